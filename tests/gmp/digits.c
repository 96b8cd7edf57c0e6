/* Prints results that take MPFR through each kind of GMP call, at short and at long sizes. */
#include <stdio.h>

#include <gmp.h>
#include <mpfr.h>

/* Prints x, and the same again after it has been read back. */
static void show(mpfr_t x, int base) {
    for (int round = 0; round < 2; round++) {
        mpfr_exp_t exponent;
        char *digits = mpfr_get_str(NULL, &exponent, base, 0, x, MPFR_RNDN);
        printf("%s @ %ld\n", digits, (long)exponent);
        mpfr_set_str(x, digits, base, MPFR_RNDN);
        mpfr_free_str(digits);
    }
}

int main(void) {
    for (mpfr_prec_t bits = 53; bits < 400000; bits = 3 * bits + 1) {
        mpfr_t pi, x;
        mpfr_inits2(bits, pi, x, (mpfr_ptr)0);
        mpfr_const_pi(pi, MPFR_RNDN);
        mpfr_log(x, pi, MPFR_RNDN), show(x, 10);
        mpfr_exp(x, pi, MPFR_RNDN), show(x, 10);
        mpfr_div(x, x, pi, MPFR_RNDN), show(x, 62);
        mpfr_sqrt(x, pi, MPFR_RNDN), show(x, 16);
        mpfr_cbrt(x, pi, MPFR_RNDN), show(x, 7);
        show(pi, 10);
        mpfr_clears(pi, x, (mpfr_ptr)0);
    }
    puts("end");
}
