/* The results of the mpn_sec_ and mpn_cnd_ functions. */

#include "arena.h"

/* Scratch of just the length that a side asks for. Leaving the block frees it, and so checks its bounds. */
struct scratch {
    long len;
    mp_ptr limbs;
};

static void free_scratch(struct scratch *scratch) { checked_free(scratch->limbs, 8 * scratch->len + 1); }

#define SCRATCH(function, ...) \
    __attribute__((cleanup(free_scratch))) struct scratch scratch = {ON(side, function##_itch)(__VA_ARGS__), NULL}; \
    scratch.limbs = checked_allocate(8 * scratch.len + 1)

FAMILY(constant_time) {
    LINEAR(RETURNS, mpn_cnd_add_n, x % 3 * x, r, a, b, n)
    LINEAR(RETURNS, mpn_cnd_sub_n, x % 3 * x, r, a, b, n)
    LINEAR(WRITES, mpn_cnd_swap, x % 3 * x, a, b, n)
    TRIALS(mpn_sec_add_1) {
        const mp_ptr a = any(n), r = often(a, n), x = any(1);
        ON_BOTH(SCRATCH(mpn_sec_add_1, n); value = ON(side, mpn_sec_add_1)(r, a, n, *x, scratch.limbs));
    }
    TRIALS(mpn_sec_sub_1) {
        const mp_ptr a = any(n), r = often(a, n), x = any(1);
        ON_BOTH(SCRATCH(mpn_sec_sub_1, n); value = ON(side, mpn_sec_sub_1)(r, a, n, *x, scratch.limbs));
    }
    TRIALS(mpn_sec_mul) {
        const mp_ptr a = any(n), b = often(a, m), r = any(n + m);
        ON_BOTH(SCRATCH(mpn_sec_mul, n, m); ON(side, mpn_sec_mul)(r, a, n, b, m, scratch.limbs));
    }
    TRIALS(mpn_sec_sqr) {
        const mp_ptr a = any(n), r = any(2 * n);
        ON_BOTH(SCRATCH(mpn_sec_sqr, n); ON(side, mpn_sec_sqr)(r, a, n, scratch.limbs));
    }
    TRIALS(mpn_sec_tabselect) {
        const long entries = 1 + below(9), index = below(entries);
        const mp_ptr table = any(n * entries), r = any(n);
        WRITES(mpn_sec_tabselect, r, table, n, entries, index);
    }
    TRIALS(mpn_sec_div_qr) {
        const mp_ptr a = any(n), d = nonzero_top(m), q = any(n - m);
        clobbered(a + m, n - m);
        ON_BOTH(SCRATCH(mpn_sec_div_qr, n, m); value = ON(side, mpn_sec_div_qr)(q, a, n, d, m, scratch.limbs));
    }
    TRIALS(mpn_sec_div_r) {
        const mp_ptr a = any(n), d = nonzero_top(m);
        clobbered(a + m, n - m);
        ON_BOTH(SCRATCH(mpn_sec_div_r, n, m); ON(side, mpn_sec_div_r)(a, n, d, m, scratch.limbs));
    }
    TRIALS(mpn_sec_powm) {
        const long bits = 1 + below(191), an = below(2) ? n : 1 + (long)below(m);
        const mp_ptr a = nonzero_top(an), e = any(3), modulus = odd(m), r = any(m);
        e[bits / 64] &= (1ull << bits % 64) - 1;
        ON_BOTH(SCRATCH(mpn_sec_powm, an, bits, m);
                ON(side, mpn_sec_powm)(r, a, an, e, bits, modulus, m, scratch.limbs));
    }
    TRIALS(mpn_sec_invert) {
        const mp_ptr a = clobbered(any(m), m), modulus = with(m, 2, 1), r = any(m);
        ON_BOTH(SCRATCH(mpn_sec_invert, m); value = ON(side, mpn_sec_invert)(r, a, modulus, m, 128 * m, scratch.limbs);
                clobbered(r, value ? 0 : m));
    }
}
