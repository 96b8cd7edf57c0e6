/* The mpn functions that GMP's header leaves out, and that clients declare for themselves. */

#include "arena.h"

void __gmpn_div_q(mp_ptr, mp_srcptr, long, mp_srcptr, long, mp_ptr);
void __gmpn_divexact(mp_ptr, mp_srcptr, long, mp_srcptr, long);
mp_limb_t __gmpn_add_nc(mp_ptr, mp_srcptr, mp_srcptr, long, mp_limb_t);
mp_limb_t __gmpn_sub_nc(mp_ptr, mp_srcptr, mp_srcptr, long, mp_limb_t);
mp_limb_t __gmpn_addlsh1_n(mp_ptr, mp_srcptr, mp_srcptr, long);
mp_limb_t __gmpn_rsh1add_n(mp_ptr, mp_srcptr, mp_srcptr, long);
mp_limb_t __gmpn_rsh1sub_n(mp_ptr, mp_srcptr, mp_srcptr, long);
mp_limb_t __gmpn_modexact_1_odd(mp_srcptr, long, mp_limb_t);
mp_limb_t __gmpn_mod_34lsub1(mp_srcptr, long);
void __gmpn_mullo_n(mp_ptr, mp_srcptr, mp_srcptr, long);
mp_limb_t __gmpn_redc_1(mp_ptr, mp_ptr, mp_srcptr, long, mp_limb_t);
mp_limb_t __gmpn_redc_2(mp_ptr, mp_ptr, mp_srcptr, long, mp_srcptr);
void __gmpn_mulmod_bnm1(mp_ptr, long, mp_srcptr, long, mp_srcptr, long, mp_ptr);
long __gmpn_mulmod_bnm1_next_size(long);
mp_limb_t __gmpn_mul_fft(mp_ptr, long, mp_srcptr, long, mp_srcptr, long, int);
int __gmpn_fft_best_k(long, int);
long __gmpn_fft_next_size(long, int);
typedef mp_limb_t sum(mp_ptr, mp_srcptr, mp_srcptr, long), sum_with(mp_ptr, mp_srcptr, mp_srcptr, long, mp_limb_t);
sum __gmpn_addlsh2_n, __gmpn_sublsh1_n, __gmpn_rsblsh1_n, __gmpn_rsblsh2_n;
mp_limb_t __gmpn_addlsh_n(mp_ptr, mp_srcptr, mp_srcptr, long, unsigned);
mp_limb_t __gmpn_rsblsh_n(mp_ptr, mp_srcptr, mp_srcptr, long, unsigned);
sum_with __gmpn_rsh1add_nc, __gmpn_rsh1sub_nc;
mp_limb_t __gmpn_add_n_sub_n(mp_ptr, mp_ptr, mp_srcptr, mp_srcptr, long);
mp_limb_t __gmpn_lshiftc(mp_ptr, mp_srcptr, long, unsigned);
mp_limb_t __gmpn_mul_1c(mp_ptr, mp_srcptr, long, mp_limb_t, mp_limb_t);
mp_limb_t __gmpn_mul_2(mp_ptr, mp_srcptr, long, mp_srcptr), __gmpn_addmul_2(mp_ptr, mp_srcptr, long, mp_srcptr);
mp_limb_t __gmpn_invert_limb(mp_limb_t);
mp_limb_t __gmpn_preinv_divrem_1(mp_ptr, long, mp_srcptr, long, mp_limb_t, mp_limb_t, int);
void __gmpn_mul_basecase(mp_ptr, mp_srcptr, long, mp_srcptr, long), __gmpn_mullo_basecase(mp_ptr, mp_srcptr, mp_srcptr, long);
void __gmpn_sqr_basecase(mp_ptr, mp_srcptr, long), __gmpn_sqrlo(mp_ptr, mp_srcptr, long), __gmpn_sqrlo_basecase(mp_ptr, mp_srcptr, long);
void __gmpn_redc_n(mp_ptr, mp_ptr, mp_srcptr, long, mp_srcptr);
void __gmpn_binvert(mp_ptr, mp_srcptr, long, mp_ptr);
void __gmpn_sqrmod_bnm1(mp_ptr, long, mp_srcptr, long, mp_ptr);
long __gmpn_sqrmod_bnm1_next_size(long);

/* The two limbs of -1 / modulus, modulo B^2. */
static mp_ptr negated_inverse(mp_srcptr modulus) {
    const unsigned __int128 low = (unsigned __int128)modulus[1] << 64 | modulus[0];
    unsigned __int128 inverse = 1;
    while (low * inverse != 1) inverse *= 2 - low * inverse;
    const mp_ptr limbs = any(2);
    limbs[0] = -inverse, limbs[1] = -inverse >> 64;
    return limbs;
}

FAMILY(undocumented) {
    LINEAR(RETURNS, __gmpn_add_nc, r, a, b, n, x % 2)
    LINEAR(RETURNS, __gmpn_sub_nc, r, a, b, n, x % 2)
    LINEAR(RETURNS, __gmpn_addlsh1_n, r, a, b, n)
    LINEAR(RETURNS, __gmpn_rsh1add_n, r, a, b, n)
    LINEAR(RETURNS, __gmpn_rsh1sub_n, r, a, b, n)
    LINEAR(RETURNS, __gmpn_addlsh2_n, r, a, b, n)
    LINEAR(RETURNS, __gmpn_sublsh1_n, r, a, b, n)
    LINEAR(RETURNS, __gmpn_rsblsh1_n, r, a, b, n)
    LINEAR(RETURNS, __gmpn_rsblsh2_n, r, a, b, n)
    LINEAR(RETURNS, __gmpn_addlsh_n, r, a, b, n, 1 + x % 63)
    LINEAR(RETURNS, __gmpn_rsblsh_n, r, a, b, n, 1 + x % 63)
    LINEAR(RETURNS, __gmpn_rsh1add_nc, r, a, b, n, x % 2)
    LINEAR(RETURNS, __gmpn_rsh1sub_nc, r, a, b, n, x % 2)
    LINEAR(RETURNS, __gmpn_lshiftc, r, a, n, 1 + x % 63)
    LINEAR(RETURNS, __gmpn_mul_1c, r, a, n, x, x * x)
    LINEAR(RETURNS, __gmpn_invert_limb, x | 1ull << 63)
    TRIALS(__gmpn_add_n_sub_n) {
        const mp_ptr a = any(n), b = any(n), r = often(a, n), s = often(b, n);
        RETURNS(__gmpn_add_n_sub_n, r, s, a, b, n);
    }
    TRIALS(__gmpn_mul_2) {
        const mp_ptr a = any(n + 1), b = any(2), r = any(n + 2);
        RETURNS(__gmpn_mul_2, r, a, n + 1, b);
    }
    if (can_compare("__gmpn_addmul_2")) TRIALS(__gmpn_addmul_2) {
        const mp_ptr a = any(n + 1), b = any(2), r = any(n + 2);
        RETURNS(__gmpn_addmul_2, r, a, n + 1, b);
    }
    TRIALS(__gmpn_preinv_divrem_1) {
        const mp_ptr a = any(n), q = any(n + m);
        const mp_limb_t x = nonzero_limb(), shift = __builtin_clzll(x);
        RETURNS(__gmpn_preinv_divrem_1, q, m, a, n, x, ON(side, __gmpn_invert_limb)(x << shift), shift);
    }
    TRIALS(__gmpn_mul_basecase) {
        const long few = 1 + n % 12;
        const mp_ptr a = any(n + 12), b = any(m), r = any(2 * n + 24);
        WRITES(__gmpn_mul_basecase, r, a, n, b, m);
        WRITES(__gmpn_sqr_basecase, r, a, few);
        clobbered(r + few, n + 12);
        WRITES(__gmpn_mullo_basecase, r, a, a + 1, few);
        WRITES(__gmpn_sqrlo, r, a, few);
        /* Some builds of GMP have room for no limb in their own. */
        ON_BOTH((side == OURS ? ON(OURS, __gmpn_sqrlo_basecase) : REF(__gmpn_sqrlo))(r, a, few));
    }
    TRIALS(__gmpn_redc_n) {
        /* GMP's takes only long operands. */
        static mp_limb_t inverse[MOST_LIMBS + 9], scratch[20 * MOST_LIMBS];
        const long len = n + 9;
        const mp_ptr u = clobbered(any(2 * len), 2 * len), modulus = odd(len), r = any(len);
        REF(__gmpn_binvert)(inverse, modulus, len, scratch);
        WRITES(__gmpn_redc_n, r, u, modulus, len, inverse);
    }
    TRIALS(__gmpn_sqrmod_bnm1) {
        const long len = ON(OURS, __gmpn_sqrmod_bnm1_next_size)(n + below(n));
        const mp_ptr a = any(n), r = any(len), scratch = clobbered(any(2 * len + 4), 2 * len + 4);
        WRITES(__gmpn_sqrmod_bnm1, r, len, a, n, scratch);
    }
    TRIALS(__gmpn_modexact_1_odd) {
        const mp_ptr a = any(n), x = odd(1);
        ON_BOTH(const mp_limb_t rest = ON(side, __gmpn_modexact_1_odd)(a, n, *x);
                value = rest ? REF(mpn_gcd_1)(x, 1, rest) : *x);
    }
    TRIALS(__gmpn_mod_34lsub1) {
        const mp_ptr a = any(n);
        ON_BOTH(value = ON(side, __gmpn_mod_34lsub1)(a, n) % ((1ull << 48) - 1));
    }
    TRIALS(__gmpn_div_q) {
        const mp_ptr a = any(n), d = nonzero_top(m), q = any(n - m + 1), scratch = clobbered(any(n + 1), n + 1);
        WRITES(__gmpn_div_q, q, a, n, d, m, scratch);
    }
    TRIALS(__gmpn_divexact) {
        const mp_ptr q = any(n + 1), d = nonzero_top(m), a = any(n + m);
        REF(mpn_mul)(a, q, n, d, m);
        draw_limbs(q, n + 1);
        WRITES(__gmpn_divexact, q, a, n + m, d, m);
    }
    TRIALS(__gmpn_mullo_n) {
        const mp_ptr a = any(n), b = often(a, n), r = any(2 * n);
        clobbered(r + n, n);
        WRITES(__gmpn_mullo_n, r, a, b, n);
    }
    TRIALS(__gmpn_redc_1) {
        const mp_ptr u = clobbered(any(2 * n), 2 * n), modulus = odd(n), r = any(n), inverse = negated_inverse(modulus);
        RETURNS(__gmpn_redc_1, r, u, modulus, n, *inverse);
        RETURNS(__gmpn_redc_2, r, u, modulus, n, inverse);
    }
    TRIALS(__gmpn_mulmod_bnm1) {
        const long len = ON(OURS, __gmpn_mulmod_bnm1_next_size)(n + below(m));
        const mp_ptr a = any(n), b = any(m), r = any(len), scratch = clobbered(any(2 * len + 4), 2 * len + 4);
        WRITES(__gmpn_mulmod_bnm1, r, len, a, n, b, m, scratch);
    }
    TRIALS(__gmpn_mul_fft) {
        const int depth = ON(OURS, __gmpn_fft_best_k)(n, 0);
        const long len = ON(OURS, __gmpn_fft_next_size)(n - below(2) * (n > 1), depth);
        const mp_ptr a = any(n), b = any(m), r = any(len + 1);
        RETURNS(__gmpn_mul_fft, r, len, a, n, b, m, depth);
    }
}
