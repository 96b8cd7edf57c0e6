/* A prepared modulus, and the functions that run in constant time. */

#include "family.h"

/* Sets r to a formula in a and b, modulo the prepared number. */
static lk_status formula(struct job *job, const lk_modulus *modulus, lk_limb *x) {
    lk_limb *y = x + lk_modulus_residue_len(modulus), exponent = job->n > 300 ? 11 : job->b[0];
    int equal;
    TRY(lk_modulus_set(x, job->a, 2 * job->n, modulus));
    TRY(lk_modulus_sqr(y, x, modulus));
    TRY(lk_modulus_add(y, y, x, modulus));
    TRY(lk_modulus_mul(x, x, y, modulus));
    TRY(lk_modulus_neg(y, y, modulus));
    TRY(lk_modulus_sub(x, x, y, modulus));
    TRY(lk_modulus_pow(y, x, &exponent, 1, modulus));
    TRY(lk_modulus_equal(&equal, x, y, modulus));
    lk_status status = lk_modulus_invert(x, y, modulus);
    if (status != LK_OK && status != LK_ERR_NOT_INVERTIBLE) return status;
    return lk_modulus_get(job->r, status == LK_OK ? x : y, modulus);
}

static lk_status by_modulus(struct job *job, const lk_limb *m) {
    lk_modulus *modulus;
    TRY(lk_modulus_new(&modulus, m, job->n));
    lk_limb *residues = __real_malloc(16 * lk_modulus_residue_len(modulus));
    CHECK(residues && lk_modulus_len(modulus) == job->n);
    lk_status status = formula(job, modulus, residues);
    __real_free(residues);
    lk_modulus_free(modulus);
    return status;
}

/* Each takes up what the one before it left in the 2n limbs of r. */
static lk_status secret_arithmetic(lk_limb *r, const lk_limb *a, const lk_limb *b, size_t n) {
    lk_limb *t = r + 2 * n;
    TRY(lk_sec_mul(r, a, n, b, n));
    lk_cnd_add_n(1, r, r, a, 2 * n), lk_cnd_sub_n(0, r, r, a, 2 * n), lk_cnd_swap(1, r, r + n, n);
    lk_sec_add_1(r, r, n, *a), lk_sec_sub_1(r, r, n, *b);
    TRY(lk_sec_divrem(t, r, 2 * n, b, n));
    TRY(lk_sec_sqr(r, t, n));
    TRY(lk_sec_rem(r, 2 * n, b, n));
    return lk_sec_tabselect(r + n, a, n, 2, *r % 2);
}

/* An inverse and a power, in scratch of the caller's. */
static lk_status secrets_with_scratch(lk_limb *r, const lk_limb *a, const lk_limb *b, size_t n) {
    size_t cap = lk_sec_invert_scratch_len(n, n) + lk_sec_powm_scratch_len(n, 64, n);
    lk_limb *scratch = __real_malloc(8 * cap);
    int exists;
    CHECK(scratch && lk_sec_invert_with_scratch(r, &exists, a, n, b, n, scratch, cap) == LK_OK);
    if (!exists) memset(r, 0, 8 * n);
    lk_status status = lk_sec_powm_with_scratch(r + n, a, n, b, 64, b, n, scratch, cap);
    __real_free(scratch);
    return status;
}

#define OPERATIONS(X)                                                                \
    X(odd_modulus, ALLOCATES, ANY, n, by_modulus(job, b))                            \
    X(even_modulus, ALLOCATES, ANY, n, by_modulus(job, a))                           \
    X(sec_powm, ALLOCATES, 100, n, lk_sec_powm(r, a, 2 * n, b, 1, b, n))             \
    X(sec_invert, MAY_ALLOCATE, 40, 1, lk_sec_invert(r + 1, answer, a, 2 * n, b, n)) \
    X(sec_arithmetic, NO_HEAP, 200, 2 * n, secret_arithmetic(r, a, b, n))            \
    X(sec_with_scratch, NO_HEAP, 40, 2 * n, secrets_with_scratch(r, a, b, n))

FAMILY(modular)
