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

static lk_status cube(void *context) {
    struct job *job = context;
    return lk_pow(job->r, job->cap, &job->rn, job->b, job->n, 3);
}

/* A power under a raised flag, which a short one ignores, and then under a lowered one. */
static lk_status controlled(struct job *job) {
    lk_control *control;
    lk_status status = lk_control_new(&control);
    if (status != LK_OK) return status;
    lk_control_stop(control);
    status = lk_control_run(control, cube, NULL, job);
    lk_control_reset(control);
    if (status == LK_OK || status == LK_ERR_STOPPED) status = lk_control_run(control, cube, NULL, job);
    CHECK(!lk_control_is_stopped(control) && lk_control_progress(control) <= 1);
    lk_control_free(control);
    return status;
}

#define OPERATIONS(X)                                                               \
    X(powm, ALLOCATES, ANY, n, modular_power(job, false))                           \
    X(powm_even, ALLOCATES, ANY, 2 * n, modular_power(job, true))                   \
    X(root, ALLOCATES, ANY, 0, lk_root(r, cap, rn, a, 2 * n, 3))                    \
    X(pow, ALLOCATES, ANY, 0, lk_pow(r, cap, rn, b, n, 5))                          \
    X(controlled, ALLOCATES, ANY, 0, controlled(job))                               \
    X(fib, ALLOCATES, ANY, 0, lk_fib(r, cap, rn, 200 * n))                          \
    X(factorial, ALLOCATES, ANY, 0, lk_factorial(r, cap, rn, 10 * n))               \
    X(matrix_mul, ALLOCATES, ANY, 0, matrices(job, 2, -1))                          \
    X(matrix_mul_4, ALLOCATES, ANY, 0, matrices(job, 4, -1))                        \
    X(strassen, ALLOCATES, ANY, 0, matrices(job, 2, LK_MATRIX_STRASSEN))

FAMILY(powers)
