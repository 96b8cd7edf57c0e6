/* The functions that take a list of variables, and gmp_randinit. Stable Rust cannot define a variadic function. */

#include <stdarg.h>

#include <gmp.h>

#define FOR_EACH(name, pointer, action) \
    void name(pointer first, ...) { \
        va_list rest; \
        va_start(rest, first); \
        for (pointer x = first; x != NULL; x = va_arg(rest, pointer)) action(x); \
        va_end(rest); \
    }

FOR_EACH(mpz_inits, mpz_ptr, mpz_init)
FOR_EACH(mpz_clears, mpz_ptr, mpz_clear)
FOR_EACH(mpq_inits, mpq_ptr, mpq_init)
FOR_EACH(mpq_clears, mpq_ptr, mpq_clear)
FOR_EACH(mpf_inits, mpf_ptr, mpf_init)
FOR_EACH(mpf_clears, mpf_ptr, mpf_clear)

void gmp_randinit(gmp_randstate_ptr state, gmp_randalg_t algorithm, ...) {
    va_list rest;
    va_start(rest, algorithm);
    if (algorithm != GMP_RAND_ALG_LC) gmp_errno |= GMP_ERROR_UNSUPPORTED_ARGUMENT;
    else if (!gmp_randinit_lc_2exp_size(state, va_arg(rest, unsigned long))) gmp_errno |= GMP_ERROR_INVALID_ARGUMENT;
    va_end(rest);
}
