/* Times work on 1 to 8 limbs. Each figure is the mean of one call over those lengths. */
#include <stdio.h>

#include <gmp.h>
#include <mpfr.h>

#include "clock.h"

enum { COUNT = 8 * 32 };

#define TIME(name, call) \
    do { \
        double best = 1e30; \
        for (double end = now() + 1e7, start; (start = now()) < end;) { \
            for (int i = 0; i < COUNT; i++) call; \
            double took = now() - start; \
            if (took < best) best = took; \
        } \
        printf(name ", ns\t%f\n", best / COUNT); \
    } while (0)

int main(void) {
    static mpz_t a[COUNT], b[COUNT], half[COUNT], multiple[COUNT], q, r;
    static mpfr_t x[COUNT], y[COUNT], z[COUNT];
    static char text[COUNT][200];
    gmp_randstate_t state;
    gmp_randinit_default(state), mpz_inits(q, r, NULL);
    for (int i = 0; i < COUNT; i++) {
        int bits = 64 * (1 + 8 * i / COUNT);
        mpz_inits(a[i], b[i], half[i], multiple[i], NULL);
        mpz_urandomb(a[i], state, bits), mpz_urandomb(b[i], state, bits), mpz_setbit(b[i], 0);
        mpz_urandomb(half[i], state, bits / 2);
        mpz_tdiv_r(r, a[i], half[i]), mpz_sub(multiple[i], a[i], r);
        mpfr_inits2(bits, x[i], y[i], z[i], (mpfr_ptr)0);
        mpfr_urandomb(x[i], state), mpfr_urandomb(y[i], state);
    }
    TIME("mpz_add", mpz_add(r, a[i], b[i]));
    TIME("mpz_sub", mpz_sub(r, a[i], b[i]));
    TIME("mpz_mul", mpz_mul(r, a[i], b[i]));
    TIME("mpz_mul, square", mpz_mul(r, a[i], a[i]));
    TIME("mpz_mul_ui", mpz_mul_ui(r, a[i], 1000003));
    TIME("mpz_addmul_ui", (mpz_set(r, b[i]), mpz_addmul_ui(r, a[i], 1000003)));
    TIME("mpz_mul_2exp", mpz_mul_2exp(r, a[i], 13));
    TIME("mpz_tdiv_q_2exp", mpz_tdiv_q_2exp(r, a[i], 13));
    TIME("mpz_tdiv_q_ui", mpz_tdiv_q_ui(q, a[i], 1000003));
    TIME("mpz_tdiv_r_ui", mpz_tdiv_r_ui(r, a[i], 1000003));
    TIME("mpz_tdiv_qr", mpz_tdiv_qr(q, r, a[i], half[i]));
    TIME("mpz_tdiv_q", mpz_tdiv_q(q, a[i], half[i]));
    TIME("mpz_divexact", mpz_divexact(q, multiple[i], half[i]));
    TIME("mpz_sqrt", mpz_sqrt(q, a[i]));
    TIME("mpz_sqrtrem", mpz_sqrtrem(q, r, a[i]));
    TIME("mpz_gcd", mpz_gcd(r, a[i], b[i]));
    TIME("mpz_gcdext", mpz_gcdext(r, q, NULL, a[i], b[i]));
    TIME("mpz_powm", mpz_powm(r, a[i], half[i], b[i]));
    TIME("mpz_get_str", mpz_get_str(text[i], 10, a[i]));
    TIME("mpz_set_str", mpz_set_str(r, text[i], 10));
    TIME("mpfr_add", mpfr_add(z[i], x[i], y[i], MPFR_RNDN));
    TIME("mpfr_mul", mpfr_mul(z[i], x[i], y[i], MPFR_RNDN));
    TIME("mpfr_div", mpfr_div(z[i], x[i], y[i], MPFR_RNDN));
    TIME("mpfr_sqrt", mpfr_sqrt(z[i], x[i], MPFR_RNDN));
    TIME("mpfr_exp", mpfr_exp(z[i], x[i], MPFR_RNDN));
    TIME("mpfr_log", mpfr_log(z[i], x[i], MPFR_RNDN));
}
