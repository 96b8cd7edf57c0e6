/* Adds two numbers on the library that -DGMP or -DLIMBKIT names. With neither it is the program to compare with. */

#if defined GMP
#include <gmp.h>
#elif defined LIMBKIT
#include <limbkit.h>
#endif

static unsigned long sum(unsigned long x, unsigned long y) {
#if defined GMP
    mpz_t a, b;
    mpz_init_set_ui(a, x);
    mpz_init_set_ui(b, y);
    mpz_add(a, a, b);
    unsigned long result = mpz_get_ui(a);
    mpz_clears(a, b, NULL);
    return result;
#elif defined LIMBKIT
    lk_limb a[2] = {x, 0}, b[1] = {y};
    lk_add(a, a, 2, b, 1);
    return a[0];
#else
    return x + y;
#endif
}

int main(void) { return sum(40, 2) != 42; }
