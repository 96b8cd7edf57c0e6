/* Prints results from each part of the replacement for GMP that leans on the C library: its heap, its pages, its
   threads and their stacks, its streams and its formats. */

#include <stdio.h>
#include <stdlib.h>
#include <gmp.h>

static void show(const char *name, mpz_srcptr x) {
    printf("%s: %zu bits, %lu\n", name, mpz_sizeinbase(x, 2), mpz_fdiv_ui(x, 4294967291));
}

static void long_numbers(mp_bitcnt_t bits) {
    gmp_randstate_t state;
    mpz_t a, b, r;
    gmp_randinit_default(state);
    mpz_inits(a, b, r, NULL);
    mpz_urandomb(a, state, bits);
    mpz_urandomb(b, state, bits / 2);
    mpz_mul(r, a, b), show("product", r);
    mpz_tdiv_q(r, a, b), show("quotient", r);
    mpz_sqrt(r, a), show("root", r);
    mpz_fac_ui(r, bits / 32), show("factorial", r);
    char *digits = mpz_get_str(NULL, 10, a);
    mpz_set_str(r, digits + 1, 10), show("digits", r);
    free(digits);
    mpz_clears(a, b, r, NULL);
    gmp_randclear(state);
}

static void formats(void) {
    mpz_t z;
    mpq_t q;
    mpf_t f;
    double d = 0;
    mpz_init(z), mpq_init(q), mpf_init2(f, 200);
    FILE *stream = tmpfile();
    mpz_ui_pow_ui(z, 7, 20000);
    gmp_fprintf(stream, "%#Zx  -22/7 3.25e-7 %g", z, 1.5);
    rewind(stream);
    int count = gmp_fscanf(stream, "%Zi %Qd %Ff %lf", z, q, f, &d);
    gmp_printf("%d: %Qd %.30Fe %g\n", count, q, f, d), show("stream", z);
    count = gmp_sscanf(" 0.5 -0x1f", "%lf %Zi", &d, z);
    gmp_printf("%d: %g %12Zd\n", count, d, z);
    fclose(stream);
    mpz_clear(z), mpq_clear(q), mpf_clear(f);
}

int main(void) {
    for (mp_bitcnt_t bits = 200; bits <= 20000000; bits *= 10) long_numbers(bits);
    formats();
    return 0;
}
