/* The mpn functions of GMP's header. */

#include <string.h>

#include "arena.h"

static void linear(void) {
    LINEAR(RETURNS, mpn_add_n, r, a, b, n)
    LINEAR(RETURNS, mpn_sub_n, r, a, b, n)
    LINEAR(RETURNS, mpn_add, r, a, n, b, m)
    LINEAR(RETURNS, mpn_sub, r, a, n, b, m)
    LINEAR(RETURNS, mpn_add_1, r, a, n, x)
    LINEAR(RETURNS, mpn_sub_1, r, a, n, x)
    LINEAR(RETURNS, mpn_neg, r, a, n)
    LINEAR(RETURNS, mpn_mul_1, r - x % 2, a, n, x)
    LINEAR(RETURNS, mpn_addmul_1, r, a, n, x)
    LINEAR(RETURNS, mpn_submul_1, r, a, n, x)
    LINEAR(RETURNS, mpn_lshift, r + m % 3, a, n, 1 + x % 63)
    LINEAR(RETURNS, mpn_rshift, r - m % 3, a, n, 1 + x % 63)
    LINEAR(WRITES, mpn_copyi, r - x % 3, a, n - 1)
    LINEAR(WRITES, mpn_copyd, r + x % 3, a, n - 1)
    LINEAR(WRITES, mpn_zero, r, n - 1)
    LINEAR(WRITES, mpn_com, r, a, n)
    LINEAR(WRITES, mpn_and_n, r, a, b, n)
    LINEAR(WRITES, mpn_ior_n, r, a, b, n)
    LINEAR(WRITES, mpn_xor_n, r, a, b, n)
    LINEAR(WRITES, mpn_andn_n, r, a, b, n)
    LINEAR(WRITES, mpn_iorn_n, r, a, b, n)
    LINEAR(WRITES, mpn_nand_n, r, a, b, n)
    LINEAR(WRITES, mpn_nior_n, r, a, b, n)
    LINEAR(WRITES, mpn_xnor_n, r, a, b, n)
    LINEAR(RETURNS, mpn_cmp, a, b, n)
    LINEAR(RETURNS, mpn_zero_p, a, n)
    LINEAR(RETURNS, mpn_popcount, a, n)
    LINEAR(RETURNS, mpn_hamdist, a, b, n)
    LINEAR(RETURNS, mpn_scan0, (a[n] = 0, a), x % (64 * n))
    LINEAR(RETURNS, mpn_scan1, (a[n] = 1, a), x % (64 * n))
    LINEAR(RETURNS, mpn_divexact_by3c, r, a, n, x % 3)
    LINEAR(RETURNS, mpn_mod_1, a, n - 1, x ? x : 1)
    LINEAR(RETURNS, mpn_preinv_mod_1, a, n, x | 1ull << 63, ~(unsigned __int128)0 / (x | 1ull << 63))
}

static void products(void) {
    TRIALS(mpn_mul) {
        const mp_ptr a = any(n), b = often(a, m), r = any(n + m);
        RETURNS(mpn_mul, r, a, n, b, m);
    }
    TRIALS(mpn_mul_n) {
        const mp_ptr a = any(n), b = often(a, n), r = any(2 * n);
        WRITES(mpn_mul_n, r, a, b, n);
    }
    TRIALS(mpn_sqr) {
        const mp_ptr a = any(n), r = any(2 * n);
        WRITES(mpn_sqr, r, a, n);
    }
    TRIALS(mpn_pow_1) {
        const long exponent = below(8), room = n * exponent + 1;
        const mp_ptr a = nonzero_top(n), r = any(room), scratch = clobbered(any(room), room);
        ON_BOTH(value = ON(side, mpn_pow_1)(r, a, n, exponent, scratch); above_result(r + value, room - value));
    }
}

static void quotients(void) {
    TRIALS(mpn_tdiv_qr) {
        const mp_ptr a = any(n), d = nonzero_top(m), q = any(n - m + 1), r = often(a, m);
        WRITES(mpn_tdiv_qr, q, r, 0, a, n, d, m);
    }
    TRIALS(mpn_divrem) {
        const long fraction = below(2) * below(4);
        const mp_ptr a = any(n), d = normalized(m), q = any(n - m + fraction);
        clobbered(a + m, n - m);
        RETURNS(mpn_divrem, q, fraction, a, n, d, m);
    }
    TRIALS(mpn_divrem_2) {
        const mp_ptr a = any(n + 1), d = normalized(2), q = any(n - 1 + m % 3);
        clobbered(a + 2, n - 1);
        RETURNS(mpn_divrem_2, q, m % 3, a, n + 1, d);
    }
    TRIALS(mpn_divrem_1) {
        const mp_limb_t x = nonzero_limb(), fraction = below(2) * below(7);
        const mp_ptr q = any(fraction + n), a = often(q + fraction, n);
        RETURNS(mpn_divrem_1, q, fraction, a, n - 1, x);
    }
    TRIALS(mpn_div_qr_1) {
        const mp_limb_t x = nonzero_limb();
        const mp_ptr a = any(n), q = often(a, n), top = any(1);
        RETURNS(mpn_div_qr_1, q, top, a, n, x);
    }
    TRIALS(mpn_div_qr_2) {
        const mp_ptr a = any(n + 1), d = nonzero_top(2), q = any(n - 1), r = any(2);
        RETURNS(mpn_div_qr_2, q, r, a, n + 1, d);
    }
    TRIALS(mpn_divexact_1) {
        const mp_limb_t x = nonzero_limb();
        const mp_ptr a = any(n + 1), q = often(a, n + 1);
        a[n] = REF(mpn_mul_1)(a, a, n, x);
        WRITES(mpn_divexact_1, q, a, n + 1, x);
    }
}

static void divisors_and_roots(void) {
    TRIALS(mpn_gcd) {
        const mp_ptr a = clobbered(normalized(n), n), b = clobbered(odd(m), m), r = any(m);
        ON_BOTH(value = ON(side, mpn_gcd)(r, a, n, b, m); above_result(r + value, m - value));
    }
    TRIALS(mpn_gcd_1) {
        const mp_ptr a = nonzero_top(n), x = nonzero_top(1);
        RETURNS(mpn_gcd_1, a, n, *x);
    }
    TRIALS(mpn_gcd_11) {
        const mp_ptr x = odd(1), y = odd(1);
        RETURNS(mpn_gcd_11, *x, *y);
    }
    TRIALS(mpn_gcdext) {
        const mp_ptr a = clobbered(nonzero_top(n), n + 1), b = clobbered(nonzero_top(m), m + 1);
        const mp_ptr g = any(m), s = any(m + 1);
        long *const sn = (long *)any(1);
        ON_BOTH(value = ON(side, mpn_gcdext)(g, s, sn, a, n, b, m); above_result(g + value, m - value);
                above_result(s + __GMP_ABS(*sn), m + 1 - __GMP_ABS(*sn)));
    }
    TRIALS(mpn_gcdext_1) {
        const mp_ptr x = nonzero_top(1), y = nonzero_top(1), cofactors = any(2);
        RETURNS(mpn_gcdext_1, (mp_limb_signed_t *)cofactors, (mp_limb_signed_t *)cofactors + 1, *x, *y);
    }
    TRIALS(mpn_sqrtrem) {
        const mp_ptr a = nonzero_top(n), s = any((n + 1) / 2), r = often(a, n);
        if (below(3)) ON_BOTH(value = ON(side, mpn_sqrtrem)(s, r, a, n); above_result(r + value, n - value));
        else ON_BOTH(value = ON(side, mpn_sqrtrem)(s, NULL, a, n) != 0);
    }
    TRIALS(mpn_perfect_square_p) {
        const mp_ptr root = nonzero_top(n), a = nonzero_top(2 * n);
        if (below(2)) REF(mpn_sqr)(a, root, n);
        ON_BOTH(value = !ON(side, mpn_perfect_square_p)(a, 2 * n - !a[2 * n - 1]));
        ON_BOTH(value = !ON(side, mpn_perfect_power_p)(a, 2 * n - !a[2 * n - 1]));
    }
}

static void digits(void) {
    static unsigned char text[2][64 * (MOST_LIMBS + 1) + 1];
    TRIALS(mpn_sizeinbase) {
        const mp_ptr a = nonzero_top(n);
        const int base = 2 + below(61);
        RETURNS(mpn_sizeinbase, a, n, base);
    }
    TRIALS(mpn_get_str) {
        const mp_ptr a = clobbered(nonzero_top(n), n + 1);
        const int base = 2 + below(255);
        size_t len;
        ON_BOTH(value = len = ON(side, mpn_get_str)(text[side], base, a, n));
        EXPECT(!memcmp(text[OURS], text[REFERENCE], len));
    }
    TRIALS(mpn_set_str) {
        const int base = below(2) ? 2 + below(255) : 2u << below(8);
        const mp_ptr r = any(n + 1);
        const size_t len = 8 * n - below(8);
        for (size_t i = 0; i < len; i++) text[0][i] = i ? below(base) : 1 + below(base - 1);
        /* In these bases, leading zeros count towards the length of the result. */
        if ((base & (base - 1)) == 0 && below(4) == 0) memset(text[0], 0, below(len + 1));
        ON_BOTH(value = ON(side, mpn_set_str)(r, text[0], len, base); above_result(r + value, n + 1 - value));
    }
}

FAMILY(limbs) { linear(), products(), quotients(), divisors_and_roots(), digits(); }
