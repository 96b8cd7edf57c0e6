/* Each function that may allocate, as a call on a job. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "faults.h"

const char *const backends[] = {"portable", "u128", "mulq", "avx2", "ifma", "aarch64"};

static lk_status by_divisor(struct job *job, bool quotient) {
    size_t n = job->n;
    lk_divisor *divisor = NULL;
    lk_status status = lk_divisor_new(&divisor, job->b, n);
    if (status != LK_OK) return status;
    status = quotient ? lk_divisor_divrem(job->r + n, job->r, job->a, 2 * n, divisor)
                      : lk_divisor_rem(job->r, job->a, 2 * n, divisor);
    lk_divisor_free(divisor);
    return status;
}

/* Divides a * b by b. */
static lk_status exact_division(struct job *job) {
    size_t n = job->n;
    lk_limb *product = job->r + 2 * n + 1;
    lk_status status = lk_mul(product, job->a, 2 * n, job->b, n);
    return status != LK_OK ? status : lk_divexact(job->r, product, 3 * n, job->b, n);
}

/* Only next to a power of the base does the count need that power. */
static lk_status digit_count(struct job *job) {
    lk_limb ten = 10, *power = job->r + 1;
    size_t len;
    lk_status status = lk_pow(power, job->cap - 1, &len, &ten, 1, 19 * job->n);
    return status != LK_OK ? status : lk_digit_count(job->r, power, len, 10);
}

static lk_status text(struct job *job) {
    size_t len = 0;
    lk_status status = lk_to_str((char *)job->r, 8 * job->cap, &len, job->a, 2 * job->n, 10);
    job->rn = len / 8;
    return status;
}

static lk_status cofactor(struct job *job) {
    size_t n = job->n, gn;
    int negative;
    return lk_gcdext(job->r + n, n, &gn, job->r, n, &job->rn, &negative, job->a, 2 * n, job->b, n);
}

/* Leaves 0 where there is no inverse. */
static lk_status inverse(struct job *job) {
    lk_status status = lk_invert(job->r, job->a, 2 * job->n, job->b, job->n);
    if (status != LK_ERR_NOT_INVERTIBLE) return status;
    memset(job->r, 0, job->n * sizeof *job->r);
    return LK_OK;
}

/* A short power modulo b, or modulo the even a. */
static lk_status modular_power(struct job *job, bool even) {
    lk_limb exponent = job->n > 1000 ? 11 : job->b[0];
    size_t n = job->n;
    return even ? lk_powm(job->r, job->b, n, &exponent, 1, job->a, 2 * n)
                : lk_powm(job->r, job->a, 2 * n, &exponent, 1, job->b, n);
}

/* Multiplies two matrices of 2 by 2 entries, cut from a, in the fastest way or in one forced. */
static lk_status matrices(struct job *job, lk_matrix_algorithm algorithm) {
    size_t width = job->n / 4;
    lk_matrix a = {2, 2, width, job->a, NULL}, b = {2, 2, width, job->a + job->n, NULL};
    lk_matrix r = {2, 2, 2 * width + 1, job->r, NULL};
    job->rn = 4 * r.width;
    return algorithm < 0 ? lk_matrix_mul(&r, &a, &b) : lk_matrix_mul_with(&r, &a, &b, algorithm);
}

/* The operations, as: a name, the length of the result unless the call sets it, and the call. */
#define OPERATIONS(X)                                                           \
    X(mul, 3 * n, lk_mul(r, a, 2 * n, b, n))                                    \
    X(sqr, 2 * n, lk_sqr(r, b, n))                                              \
    X(recursive, 2 * n, lk_mul_with(r, a, n, b, n, LK_RECURSIVE))               \
    X(karatsuba, 2 * n, lk_mul_with(r, a, n, b, n, LK_KARATSUBA))               \
    X(toom3, 2 * n, lk_mul_with(r, a, n, b, n, LK_TOOM3))                       \
    X(ntt, 2 * n, lk_mul_with(r, a, n, b, n, LK_NTT))                           \
    X(divrem, 2 * n + 1, lk_divrem(r + n, r, a, 2 * n, b, n))                   \
    X(div, n + 1, lk_div(r, a, 2 * n, b, n))                                    \
    X(divexact, 2 * n + 1, exact_division(job))                                 \
    X(divisor_divrem, 2 * n + 1, by_divisor(job, true))                         \
    X(divisor_rem, n, by_divisor(job, false))                                   \
    X(gcd, 0, lk_gcd(r, cap, rn, a, 2 * n, b, n))                               \
    X(gcdext, 0, cofactor(job))                                                 \
    X(invert, n, inverse(job))                                                  \
    X(powm, n, modular_power(job, false))                                       \
    X(powm_even, 2 * n, modular_power(job, true))                               \
    X(sqrtrem, 0, lk_sqrtrem(r + 2 * n, r, rn, a, 2 * n))                       \
    X(root, 0, lk_root(r, cap, rn, a, 2 * n, 3))                                \
    X(pow, 0, lk_pow(r, cap, rn, b, n, 5))                                      \
    X(fib, 0, lk_fib(r, cap, rn, 200 * n))                                      \
    X(factorial, 0, lk_factorial(r, cap, rn, 10 * n))                           \
    X(matrix_mul, 0, matrices(job, -1))                                         \
    X(strassen, 0, matrices(job, LK_MATRIX_STRASSEN))                           \
    X(to_str, 0, text(job))                                                     \
    X(from_str, 0, lk_from_str(r, cap, rn, job->digits, 16 * n, 10))            \
    X(digit_count, 1, digit_count(job))

#define NAME(name, len, call) #name,
#define NUMBER(name, len, call) name##_number,
#define CASE(name, len, call) case name##_number: *rn = len; return call;

static const char *const names[] = {OPERATIONS(NAME)};
enum { OPERATIONS(NUMBER) };
const size_t operation_count = COUNT(names);
const size_t threaded[] = {mul_number, divrem_number, to_str_number, from_str_number};

static _Thread_local const char *last_name;
static _Thread_local size_t last_size;

lk_status attempt(size_t operation, struct job *job) {
    size_t n = job->n, cap = job->cap, *rn = &job->rn;
    lk_limb *r = job->r;
    const lk_limb *a = job->a, *b = job->b;
    last_name = names[operation], last_size = n;
    memset(r, 0xa5, cap * sizeof *r);
    switch (operation) { OPERATIONS(CASE) }
    abort();
}

void fail(const char *file, int line, const char *condition) {
    fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
    if (last_name) fprintf(stderr, "after %s of %zu limbs on %s\n", last_name, last_size, lk_backend());
    _Exit(1);
}

static uint64_t hash(const lk_limb *limbs, size_t n) {
    uint64_t sum = n;
    while (n--) sum = (sum ^ sum >> 29 ^ *limbs++) * 0x9e3779b97f4a7c15;
    return sum;
}

uint64_t perform(size_t operation, struct job *job) {
    CHECK(attempt(operation, job) == LK_OK && job->rn > 0);
    return hash(job->r, job->rn);
}

uint64_t hash_of_inputs(const struct job *job) { return hash(job->a, 5 * job->n); }

struct job job_new(size_t n) {
    size_t cap = 6 * n + 8;
    lk_limb *a = malloc((5 * n + cap) * sizeof *a), *b = a + 2 * n, state = n;
    CHECK(a != NULL);
    struct job job = {n, a, b, (char *)(b + n), b + 3 * n, cap, 0};
    for (size_t i = 0; i < 3 * n; i++) a[i] = state = hash(&state, 1);
    for (size_t i = 0; i < 16 * n; i++) job.digits[i] = '0' + (state = hash(&state, 1)) % 10;
    a[0] &= ~(lk_limb)1;
    b[0] |= 1;
    return job;
}

void job_free(struct job job) { free(job.a); }
