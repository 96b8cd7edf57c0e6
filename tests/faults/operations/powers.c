/* Powers, higher roots and matrices. */

#include "family.h"

/* A short power modulo b, or modulo the even a. */
static lk_status modular_power(struct job *job, bool even) {
    lk_limb exponent = job->n > 1000 ? 11 : job->b[0];
    size_t n = job->n;
    return even ? lk_powm(job->r, job->b, n, &exponent, 1, job->a, 2 * n)
                : lk_powm(job->r, job->a, 2 * n, &exponent, 1, job->b, n);
}

/* Multiplies two square matrices of `rows` rows, cut from a, in the fastest way or in one forced. */
static lk_status matrices(struct job *job, size_t rows, lk_matrix_algorithm algorithm) {
    size_t width = job->n / (rows * rows);
    lk_matrix a = {rows, rows, width, job->a, NULL}, b = {rows, rows, width, job->a + job->n, NULL};
    lk_matrix r = {rows, rows, 2 * width + 1, job->r, NULL};
    job->rn = rows * rows * r.width;
    return algorithm < 0 ? lk_matrix_mul(&r, &a, &b) : lk_matrix_mul_with(&r, &a, &b, algorithm);
}

#define OPERATIONS(X)                                                               \
    X(powm, ALLOCATES, ANY, n, modular_power(job, false))                           \
    X(powm_even, ALLOCATES, ANY, 2 * n, modular_power(job, true))                   \
    X(root, ALLOCATES, ANY, 0, lk_root(r, cap, rn, a, 2 * n, 3))                    \
    X(pow, ALLOCATES, ANY, 0, lk_pow(r, cap, rn, b, n, 5))                          \
    X(fib, ALLOCATES, ANY, 0, lk_fib(r, cap, rn, 200 * n))                          \
    X(factorial, ALLOCATES, ANY, 0, lk_factorial(r, cap, rn, 10 * n))               \
    X(matrix_mul, ALLOCATES, ANY, 0, matrices(job, 2, -1))                          \
    X(matrix_mul_4, ALLOCATES, ANY, 0, matrices(job, 4, -1))                        \
    X(strassen, ALLOCATES, ANY, 0, matrices(job, 2, LK_MATRIX_STRASSEN))

FAMILY(powers)
