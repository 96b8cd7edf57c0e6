/* Calls each replaced function with every overlap that GMP's manual allows, and prints a hash of
 * all that the manual says of its results. */
#include <stdio.h>

#include <gmp.h>

enum { ROOM = 6000 };

static mp_limb_t a[ROOM], b[ROOM], q[ROOM], r[ROOM], x[ROOM], y[ROOM];
static unsigned char text[64 * ROOM];

static void show(const char *name, const mp_limb_t *limbs, mp_size_t n, mp_limb_t returned) {
    mp_limb_t hash = 0;
    for (mp_size_t i = 0; i < n; i++) hash = (hash ^ hash >> 29 ^ limbs[i]) * 0x9e3779b97f4a7c15;
    printf("%s %ld %lx %lx\n", name, n, hash, returned);
}

/* Fresh copies of a and b in x and y, for calls that write over their operands. */
static void reset(mp_size_t an, mp_size_t bn) {
    mpn_copyi(x, a, an), mpn_copyi(y, b, bn);
}

static void kernels(mp_size_t n) {
    unsigned bits = 1 + b[0] % 63;
    reset(n, n), show("add_n", x, n, mpn_add_n(x, x, a, n));
    reset(n, n), show("sub_n", y, n, mpn_sub_n(y, a, y, n));
    for (mp_size_t slide = 0; slide < 10; slide += 1 + slide) {
        mp_size_t all = n + slide;
        reset(all, 0), show("mul_1", x, all, mpn_mul_1(x, x + slide, n, b[0]));
        reset(all, 0), show("addmul_1", x, all, mpn_addmul_1(x, x + slide, n, b[0]));
        reset(all, 0), show("submul_1", x, all, mpn_submul_1(x, x + slide, n, b[0]));
        reset(all, 0), show("lshift", x, all, mpn_lshift(x + slide, x, n, bits));
        reset(all, 0), show("rshift", x, all, mpn_rshift(x, x + slide, n, bits));
    }
}

static void products(mp_size_t an, mp_size_t bn) {
    show("mul", r, an + bn, mpn_mul(r, a, an, b, bn));
    show("mul by its own low part", r, an + bn, mpn_mul(r, a, an, a, bn));
    mpn_mul_n(r, a, b, bn), show("mul_n", r, 2 * bn, 0);
    mpn_sqr(r, a, an), show("sqr", r, 2 * an, 0);
}

static void quotients(mp_size_t an, mp_size_t bn) {
    mpn_tdiv_qr(q, r, 0, a, an, b, bn), show("tdiv_qr", q, an - bn + 1, 0), show("", r, bn, 0);
    reset(an, 0), mpn_tdiv_qr(q, x, 0, x, an, b, bn), show("in place", x, bn, q[0]);
    for (mp_size_t fraction = 0; fraction < 5; fraction += 2) {
        show("divrem_1", q, an + fraction, mpn_divrem_1(q, fraction, a, an, b[bn - 1]));
        show("of nothing", q, fraction, mpn_divrem_1(q, fraction, a, 0, b[bn - 1]));
        mpn_copyi(x + fraction, a, an);
        show("in place", x, an + fraction, mpn_divrem_1(x, fraction, x + fraction, an, b[bn - 1]));
    }
    show("mod_1", NULL, 0, mpn_mod_1(a, an - 1, b[bn - 1]));

    mp_size_t n = mpn_sqrtrem(q, r, a, an);
    show("sqrtrem", q, (an + 1) / 2, 0), show("", r, n, 0);
    reset(an, 0), n = mpn_sqrtrem(q, x, x, an), show("in place", x, n, q[0]);
    show("no remainder", q, (an + 1) / 2, mpn_sqrtrem(q, NULL, a, an) != 0);
    mpn_sqr(x, b, bn);
    show("of a square", q, bn, mpn_sqrtrem(q, NULL, x, 2 * bn - !x[2 * bn - 1]));
}

static void divisors(mp_size_t an, mp_size_t bn) {
    mp_size_t sn, n;
    reset(an, bn), y[0] |= 1, n = mpn_gcd(r, x, an, y, bn), show("gcd", r, n, 0);
    reset(an, bn), y[0] |= 1, n = mpn_gcd(y, x, an, y, bn), show("in place", y, n, 0);
    reset(an, bn), n = mpn_gcdext(r, q, &sn, x, an, y, bn);
    show("gcdext", r, n, 0), show("", q, sn < 0 ? -sn : sn, sn);
}

/* The three functions that the manual leaves out, through the calls that rest on them. */
static void integers(mp_size_t an, mp_size_t bn) {
    mpz_t u, v, e, z;
    mpz_roinit_n(u, a, an), mpz_roinit_n(v, b, bn), mpz_roinit_n(e, a, 1), mpz_init_set(z, u);
    mpz_tdiv_q(z, z, v), show("div_q", mpz_limbs_read(z), mpz_size(z), 0);
    mpz_mul(z, u, v), mpz_divexact(z, z, v), show("divexact", mpz_limbs_read(z), mpz_size(z), 0);
    mpz_powm(z, z, e, v), show("powm", mpz_limbs_read(z), mpz_size(z), 0);
    mpz_clear(z);
}

static void digits(mp_size_t n, int base) {
    reset(n, 0);
    size_t len = mpn_get_str(text, base, x, n), zeros = 0;
    while (!text[zeros]) zeros++;
    mp_limb_t hash = 0;
    for (size_t i = zeros; i < len; i++) hash = 257 * hash + text[i];
    mp_size_t rn = mpn_set_str(r, text + zeros, len - zeros, base);
    show("get_str", NULL, 0, hash), show("set_str", r, rn, 0);
}

int main(void) {
    for (mp_size_t an = 1; an < ROOM / 2; an += 1 + an / 8) {
        for (mp_size_t bn = an; bn > 0; bn = bn * 2 / 5) {
            void (*draw)(mp_ptr, mp_size_t) = (an + bn) % 3 ? mpn_random2 : mpn_random;
            draw(a, an), draw(b, bn);
            products(an, bn), quotients(an, bn), divisors(an, bn), integers(an, bn);
        }
        kernels(an);
        for (int base = 2; base <= 256; base += an < 100 ? 1 : 1 + base / 2) digits(an, base);
    }
    puts("end");
}
