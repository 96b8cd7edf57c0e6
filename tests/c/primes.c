/* Primes, symbols, perfect powers and the sequences of combinatorics. */

#include "check.h"

static int verdict(lk_limb low, lk_limb high) {
    const lk_limb a[] = {low, high};
    int found = -1;
    OK(lk_is_prime(&found, copy(a, 2), 2));
    return found;
}

static void primes(void) {
    const lk_limb last[] = {ONES - 58}, two[] = {2}, three[] = {3}, liar[] = {2047};
    lk_limb *r = blank(2);
    size_t n;
    int found;
    CHECK(lk_is_prime(&found, NULL, 0) == LK_OK && found == 0);
    CHECK(verdict(1, 0) == 0 && verdict(2, 0) == 2 && verdict(3825123056546413051u, 0) == 0);
    CHECK(verdict(ONES - 58, 0) == 2 && verdict(ONES, ONES >> 1) == 1 && verdict(1, 1) == 0);
    CHECK(lk_is_strong_probable_prime(&found, liar, 1, two, 1) == LK_OK && found == 1);
    CHECK(lk_is_strong_probable_prime(&found, liar, 1, three, 1) == LK_OK && found == 0);

    CHECK(lk_next_prime_len(last, 1) == 2 && lk_next_prime_len(NULL, 1) == SIZE_MAX);
    CHECK(lk_next_prime(r, 1, &n, NULL, 0) == LK_OK && spells(r, n, "2"));
    CHECK(lk_next_prime(r, 1, &n, last, 1) == LK_ERR_BUFFER);
    CHECK(lk_next_prime(r, SIZE_MAX, &n, last, 1) == LK_OK && spells(r, n, "18446744073709551629"));
    lk_limb *back = blank(1);
    CHECK(lk_prev_prime(back, 1, &n, r, 2) == LK_OK && n == 1 && back[0] == last[0]);
    CHECK(lk_prev_prime(back, 1, &n, two, 1) == LK_OK && n == 0);

    CHECK(lk_is_prime(NULL, two, 1) == LK_ERR_ARGUMENT);
    CHECK(lk_is_prime(&found, two, SIZE_MAX) == LK_ERR_TOO_LARGE);
    CHECK(lk_next_prime(r, 2, &n, r, 2) == LK_ERR_ARGUMENT);
    CHECK(lk_prev_prime(r, 2, NULL, two, 1) == LK_ERR_ARGUMENT);
    free_all();
}

static void residues(void) {
    const lk_limb two[] = {2}, three[] = {3}, four[] = {4}, nine[] = {9}, seventeen[] = {17, 0};
    const lk_limb p224[] = {1, ONES << 32, ONES, ONES >> 32};
    lk_limb *r = blank(4);
    int symbol;
    CHECK(lk_jacobi(&symbol, two, 1, seventeen, 2) == LK_OK && symbol == 1);
    CHECK(lk_jacobi(&symbol, three, 1, seventeen, 2) == LK_OK && symbol == -1);
    CHECK(lk_jacobi(&symbol, three, 1, nine, 1) == LK_OK && symbol == 0);
    CHECK(lk_jacobi(&symbol, three, 1, four, 1) == LK_ERR_ARGUMENT);
    CHECK(lk_jacobi(&symbol, three, 1, NULL, 0) == LK_ERR_DIVIDE_BY_ZERO);
    CHECK(lk_kronecker(&symbol, three, 1, 1, two, 1, 0) == LK_OK && symbol == -1);
    CHECK(lk_kronecker(&symbol, three, 1, 1, two, 1, 1) == LK_OK && symbol == 1);

    CHECK(lk_sqrtm(r, four, 1, p224, 4) == LK_OK && spells(r, 4, "2"));
    CHECK(lk_sqrtm(r, two, 1, seventeen, 2) == LK_OK && spells(r, 2, "6"));
    CHECK(lk_sqrtm(r, three, 1, seventeen, 2) == LK_ERR_NO_ROOT);
    CHECK(lk_sqrtm(r, two, 1, nine, 1) == LK_ERR_NO_ROOT);
    CHECK(lk_sqrtm(NULL, two, 1, NULL, 0) == LK_ERR_DIVIDE_BY_ZERO);
    CHECK(lk_sqrtm(r, r, 1, seventeen, 2) == LK_ERR_ARGUMENT);
    CHECK(LK_ERR_NO_ROOT == 8 && strstr(lk_status_message(LK_ERR_NO_ROOT), "root"));
    free_all();
}

static void powers(void) {
    const lk_limb ten[] = {10};
    lk_limb *a = blank(4), *r = blank(1);
    size_t an, n;
    uint64_t count;
    int is_square;
    OK(lk_pow(a, 4, &an, ten, 1, 60));
    CHECK(lk_is_perfect_square(&is_square, a, an) == LK_OK && is_square == 1);
    CHECK(lk_is_perfect_square(&is_square, ten, 1) == LK_OK && is_square == 0);
    CHECK(lk_perfect_power(r, 1, &n, &count, a, an) == LK_OK && spells(r, n, "10") && count == 60);
    CHECK(lk_perfect_power(NULL, 0, &n, &count, NULL, 0) == LK_OK && n == 0 && count == 1);
    CHECK(lk_perfect_power(r, 1, &n, NULL, a, an) == LK_ERR_ARGUMENT);
    CHECK(lk_remove_factor(r, 1, &n, &count, a, an, ten, 1) == LK_OK && r[0] == 1 && count == 60);
    CHECK(lk_remove_factor(r, 1, &n, &count, a, an, NULL, 0) == LK_ERR_DIVIDE_BY_ZERO);
    a[0]++;
    CHECK(lk_perfect_power_exponent(&count, a, an) == LK_OK && count == 1);
    CHECK(lk_perfect_power(r, 1, &n, &count, a, an) == LK_ERR_BUFFER);
    free_all();
}

static void sequences(void) {
    const lk_limb two_to_the_64[] = {0, 1};
    lk_limb *r = blank(2), *s = blank(2);
    size_t n, sn;
    CHECK(lk_binomial(r, 2, &n, 100, 50) == LK_OK && spells(r, n, "100891344545564193334812497256"));
    CHECK(lk_binomial(NULL, 0, &n, 5, 6) == LK_OK && n == 0);
    CHECK(lk_binomial(r, 1, &n, ONES, ONES - 1) == LK_OK && n == 1 && r[0] == ONES);
    CHECK(lk_binomial(r, 2, &n, 1000, 500) == LK_ERR_BUFFER && lk_binomial_len(1000, 500) >= 16);
    CHECK(lk_binomial(r, 2, &n, ONES, ONES / 2) == LK_ERR_TOO_LARGE);
    CHECK(lk_binomial_big(r, 2, &n, two_to_the_64, 2, 2) == LK_OK && r[1] == ONES >> 1);
    CHECK(lk_binomial_big_len(two_to_the_64, 2, ONES / 2) == SIZE_MAX);
    CHECK(lk_primorial(r, 1, &n, 30) == LK_OK && spells(r, n, "6469693230"));
    CHECK(lk_double_factorial(r, 1, &n, 15) == LK_OK && spells(r, n, "2027025"));
    CHECK(lk_multifactorial(r, 1, &n, 17, 5) == LK_OK && spells(r, n, "2856"));
    CHECK(lk_multifactorial(r, 1, &n, 17, 0) == LK_ERR_DIVIDE_BY_ZERO);
    CHECK(lk_lucas(r, 2, &n, 100) == LK_OK && spells(r, n, "792070839848372253127"));
    CHECK(lk_fib_pair(r, 1, &n, s, 1, &sn, 12) == LK_OK && r[0] == 144 && s[0] == 89);
    CHECK(lk_lucas_pair(r, 1, &n, s, 1, &sn, 10) == LK_OK && r[0] == 123 && s[0] == 76);
    CHECK(lk_fib_pair(r, 1, &n, r, 1, &sn, 12) == LK_ERR_ARGUMENT);
    CHECK(lk_pi(r, 2, &n, 30) == LK_OK && spells(r, n, "3141592653589793238462643383279"));
    CHECK(lk_pi(r, 1, &n, 18) == LK_OK && n == 1 && lk_pi(r, 1, &n, 19) == LK_ERR_BUFFER);
    CHECK(lk_pi(r, 2, &n, 100000000) == LK_ERR_BUFFER && lk_pi(NULL, 1, &n, 0) == LK_ERR_ARGUMENT);
    CHECK(lk_pi(r, 2, &n, ONES) == LK_ERR_TOO_LARGE && lk_pi_len(ONES) == SIZE_MAX);
    CHECK(lk_primorial_len(ONES) == SIZE_MAX && lk_double_factorial_len(ONES) == SIZE_MAX);
    CHECK(lk_multifactorial_len(ONES, 3) == SIZE_MAX && lk_lucas_len(ONES) == SIZE_MAX);
    free_all();
}

void test_primes(void) {
    primes();
    residues();
    powers();
    sequences();
}
