/* Times work on a million digits, printing included. */
#include <stdio.h>
#include <stdlib.h>

#include <gmp.h>
#include <mpfr.h>

#include "clock.h"

#define TIME(name, ...) \
    do { \
        double start = now(); \
        __VA_ARGS__; \
        printf(name ", ms\t%f\n", (now() - start) / 1e6); \
    } while (0)

static void print(mpfr_t x) {
    mpfr_exp_t exponent;
    mpfr_free_str(mpfr_get_str(NULL, &exponent, 10, 1000000, x, MPFR_RNDN));
}

int main(void) {
    mpfr_t x;
    mpz_t z;
    mpfr_init2(x, 3321929), mpz_init(z);
    TIME("MPFR pi", mpfr_const_pi(x, MPFR_RNDN), print(x));
    mpfr_free_cache(), mpfr_set_ui(x, 3, MPFR_RNDN);
    TIME("MPFR log(3)", mpfr_log(x, x, MPFR_RNDN), print(x));
    TIME("mpz 205022!", mpz_fac_ui(z, 205022), free(mpz_get_str(NULL, 10, z)));
}
