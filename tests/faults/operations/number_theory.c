/* Primes, symbols, perfect powers and sequences. */

#include "family.h"

/* Puts a Mersenne prime of at most n limbs at p, and returns its length. */
static size_t prime(lk_limb *p, size_t n) {
    static const size_t exponents[] = {1279, 607, 521, 127, 61};
    const size_t *bits = exponents;
    while (*bits > 64 * n) bits++;
    memset(p, 0xff, *bits / 64 * 8);
    p[*bits / 64] = ((lk_limb)1 << *bits % 64) - 1;
    return *bits / 64 + 1;
}

static lk_status primality(struct job *job) {
    lk_limb *p = job->r + 2 * job->n + 2;
    size_t len = prime(p, job->n);
    int verdict, passes;
    TRY(lk_is_prime(&verdict, p, len));
    TRY(lk_is_strong_probable_prime(&passes, p, len, job->b, 1));
    CHECK(verdict && passes);
    lk_sub_1(p, p, len, 2);
    TRY(lk_next_prime(job->r, lk_next_prime_len(p, len), &job->rn, p, len));
    lk_add_1(p, p, len, 4);
    return lk_prev_prime(job->r, len, &job->rn, p, len);
}

/* The root of b^2. A prime of 4 limbs has a high power of 2 in p - 1, which takes another method. */
static lk_status modular_root(struct job *job) {
    static const lk_limb p224[] = {1, 0xffffffff00000000, UINT64_MAX, 0xffffffff};
    size_t n = job->n;
    lk_limb *square = job->r + n, *p = square + 2 * n;
    job->rn = n == 4 ? 4 : prime(p, n);
    TRY(lk_sqr(square, job->b, n));
    return lk_sqrtm(job->r, square, 2 * n, n == 4 ? p224 : p, job->rn);
}

/* Each function that takes a power apart, on b^4. */
static lk_status perfect_powers(struct job *job) {
    size_t n = job->n, len;
    lk_limb *r = job->r, *power = r + 4 * n;
    uint64_t exponent, count;
    int is_square;
    TRY(lk_pow(power, 4 * n, &len, job->b, n, 4));
    TRY(lk_is_perfect_square(&is_square, power, len));
    TRY(lk_remove_factor(r, 4 * n, &job->rn, &count, power, len, job->b, n));
    TRY(lk_perfect_power_exponent(&exponent, power, len));
    CHECK(is_square && count == 4 && exponent == 4);
    return lk_perfect_power(r, 4 * n, &job->rn, &exponent, power, len);
}

static lk_limb sequence_bounds(const lk_limb *a, size_t n) {
    return lk_binomial_len(9 * n, n) + lk_binomial_big_len(a, n, 4) + lk_primorial_len(n) +
           lk_double_factorial_len(n) + lk_multifactorial_len(n, 3) + lk_lucas_len(n) + lk_pi_len(n);
}

#define OPERATIONS(X)                                                                         \
    X(primality, ALLOCATES, 20, 0, primality(job))                                            \
    X(sqrtm, ALLOCATES, 20, 0, modular_root(job))                                             \
    X(perfect_powers, ALLOCATES, 2000, 0, perfect_powers(job))                                \
    X(jacobi, ALLOCATES, 2000, 1, lk_jacobi(answer, a, 2 * n, b, n))                          \
    X(kronecker, ALLOCATES, 2000, 1, lk_kronecker(answer, b, n, 1, a, 2 * n, 1))              \
    X(binomial, ALLOCATES, ANY, 0, lk_binomial(r, cap, rn, 128 * n, 50 * n))                  \
    X(binomial_big, ALLOCATES, ANY, 0, lk_binomial_big(r, cap, rn, b, n, 4))                  \
    X(primorial, ALLOCATES, ANY, 0, lk_primorial(r, cap, rn, 80 * n))                         \
    X(double_factorial, ALLOCATES, ANY, 0, lk_double_factorial(r, cap, rn, 15 * n))           \
    X(multifactorial, ALLOCATES, ANY, 0, lk_multifactorial(r, cap, rn, 20 * n, 3))            \
    X(lucas, ALLOCATES, ANY, 0, lk_lucas(r, cap, rn, 180 * n))                                \
    X(pi, ALLOCATES, 200, 0, lk_pi(r, cap, rn, 19 * n + 20))                                  \
    X(fib_pair, ALLOCATES, ANY, 0, lk_fib_pair(r, n, rn, r + n, n, &(size_t){0}, 90 * n))     \
    X(lucas_pair, ALLOCATES, ANY, 0, lk_lucas_pair(r, n, rn, r + n, n, &(size_t){0}, 90 * n)) \
    X(sequence_bounds, NO_HEAP, ANY, 1, (*r = sequence_bounds(a, n), LK_OK))

FAMILY(number_theory)
