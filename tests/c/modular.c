/* The prepared modulus and the constant-time functions, each against the plain ones. */

#include "check.h"

/* Whether the residue `x` stands for `a` modulo the `n` limbs of `m`. */
static int stands_for(const lk_limb *x, const lk_modulus *modulus, const lk_limb *a, size_t an,
                      const lk_limb *m, size_t n) {
    lk_limb got[300], expected[300], one = 1;
    OK(lk_modulus_get(got, x, modulus));
    OK(lk_powm(expected, a, an, &one, 1, m, n));
    return same(got, expected, n);
}

static void residues(size_t n, lk_limb parity) {
    lk_limb *m = drawn(n), *a = drawn(n), *b = drawn(n), *plain = blank(2 * n), e = 1001;
    m[0] = (m[0] & ~(lk_limb)1) | 2 | parity;
    lk_modulus *modulus = NULL;
    OK(lk_modulus_new(&modulus, m, n));
    CHECK(lk_modulus_len(modulus) == n);
    size_t len = lk_modulus_residue_len(modulus);
    lk_limb *x = blank(len), *y = blank(len), *r = blank(len), *s = blank(len);
    int equal;
    OK(lk_modulus_set(x, a, n, modulus));
    OK(lk_modulus_set(y, b, n, modulus));

    OK(lk_modulus_mul(r, x, y, modulus));
    OK(lk_mul(plain, a, n, b, n));
    CHECK(stands_for(r, modulus, plain, 2 * n, m, n));
    OK(lk_modulus_sqr(r, x, modulus));
    OK(lk_sqr(plain, a, n));
    CHECK(stands_for(r, modulus, plain, 2 * n, m, n));
    OK(lk_modulus_pow(r, x, &e, 1, modulus));
    OK(lk_powm(plain, a, n, &e, 1, m, n));
    CHECK(stands_for(r, modulus, plain, n, m, n));
    lk_status inverted = lk_invert(plain, a, n, m, n);
    CHECK(lk_modulus_invert(r, x, modulus) == inverted);
    CHECK(inverted != LK_OK || stands_for(r, modulus, plain, n, m, n));
    OK(lk_modulus_add(r, x, y, modulus));
    plain[n] = lk_add_n(plain, a, b, n);
    CHECK(stands_for(r, modulus, plain, n + 1, m, n));

    /* The result may be the first operand, the second, or both. */
    OK(lk_modulus_sub(r, r, y, modulus));
    CHECK(stands_for(r, modulus, a, n, m, n));
    OK(lk_modulus_sub(r, y, r, modulus));
    OK(lk_modulus_add(r, x, r, modulus));
    CHECK(stands_for(r, modulus, b, n, m, n));
    OK(lk_modulus_add(r, r, r, modulus));
    OK(lk_modulus_neg(s, y, modulus));
    OK(lk_modulus_add(r, r, s, modulus));
    OK(lk_modulus_equal(&equal, r, y, modulus));
    CHECK(equal == 1);
    OK(lk_modulus_sub(r, r, r, modulus));
    CHECK(stands_for(r, modulus, NULL, 0, m, n));
    OK(lk_modulus_set(s, m, 1, modulus));
    OK(lk_modulus_equal(&equal, r, s, modulus));
    CHECK(equal == (n == 1));

    CHECK(lk_modulus_mul(r, x, NULL, modulus) == LK_ERR_ARGUMENT);
    CHECK(lk_modulus_mul(r, x, y, NULL) == LK_ERR_ARGUMENT);
    CHECK(len == 1 || lk_modulus_add(r, r + 1, y, modulus) == LK_ERR_ARGUMENT);
    CHECK(lk_modulus_pow(r, r, &e, 1, modulus) == LK_ERR_ARGUMENT);
    lk_modulus_free(modulus);
    free_all();
}

static void secrets(size_t n) {
    lk_limb *m = drawn(n), *a = drawn(2 * n), *e = drawn(1), *r = blank(3 * n), *s = blank(3 * n);
    int exists;
    m[0] |= 1;
    OK(lk_powm(s, a, 2 * n, e, 1, m, n));
    OK(lk_sec_powm(r, a, 2 * n, e, 1, m, n));
    CHECK(same(r, s, n));
    size_t cap = lk_sec_powm_scratch_len(2 * n, 64, n);
    OK(lk_sec_powm_with_scratch(r + n, a, 2 * n, e, 64, m, n, blank(cap), cap));
    CHECK(same(r + n, s, n));
    CHECK(lk_sec_powm_with_scratch(r, a, 2 * n, e, 64, m, n, blank(1), 1) == LK_ERR_BUFFER);

    int expected = lk_invert(s, a, 2 * n, m, n) == LK_OK;
    OK(lk_sec_invert(r, &exists, a, 2 * n, m, n));
    CHECK(exists == expected && (!exists || same(r, s, n)));
    cap = lk_sec_invert_scratch_len(2 * n, n);
    OK(lk_sec_invert_with_scratch(r + n, &exists, a, 2 * n, m, n, blank(cap), cap));
    CHECK(exists == expected && same(r + n, r, n));

    OK(lk_sec_mul(r, m, n, a, 2 * n));
    OK(lk_mul(s, m, n, a, 2 * n));
    CHECK(same(r, s, 3 * n));
    OK(lk_sec_sqr(r, m, n));
    OK(lk_sqr(s, m, n));
    CHECK(same(r, s, 2 * n));

    lk_limb *divided = copy(a, 2 * n), *reduced = copy(a, 2 * n);
    OK(lk_divrem(s, s + n + 1, a, 2 * n, m, n));
    OK(lk_sec_divrem(r, divided, 2 * n, m, n));
    OK(lk_sec_rem(reduced, 2 * n, m, n));
    CHECK(same(r, s, n + 1) && same(divided, s + n + 1, n) && same(reduced, divided, 2 * n));

    CHECK(lk_cnd_add_n(7, r, a, m, n) == lk_add_n(s, a, m, n) && same(r, s, n));
    CHECK(lk_cnd_sub_n(1, r, m, r, n) == lk_sub_n(s, m, s, n) && same(r, s, n));
    CHECK(lk_cnd_add_n(0, r, a, m, n) == 0 && same(r, a, n));
    CHECK(lk_sec_add_1(r, r, n, ONES) == lk_add_1(s, a, n, ONES) && same(r, s, n));
    CHECK(lk_sec_sub_1(r, a, n, ONES) == lk_sub_1(s, a, n, ONES) && same(r, s, n));
    OK(lk_sec_tabselect(r, a, n, 2, 1));
    CHECK(same(r, a + n, n));
    lk_cnd_swap(0, r, s, n);
    lk_cnd_swap(1, r, s, n);
    CHECK(same(s, a + n, n));
    free_all();
}

static void refusals(void) {
    lk_limb r[2], a[] = {5, 6}, even[] = {4}, zero[] = {0, 0}, padded[] = {7, 0};
    lk_modulus *modulus = NULL;
    int exists;
    CHECK(lk_modulus_new(&modulus, zero, 2) == LK_ERR_DIVIDE_BY_ZERO && modulus == NULL);
    CHECK(lk_modulus_new(NULL, a, 2) == LK_ERR_ARGUMENT);
    CHECK(lk_modulus_len(NULL) == 0 && lk_modulus_residue_len(NULL) == 0);
    lk_modulus_free(NULL);
    CHECK(lk_sec_powm(r, a, 2, a, 2, even, 1) == LK_ERR_ARGUMENT);
    CHECK(lk_sec_powm(r, a, 2, a, 2, zero, 2) == LK_ERR_DIVIDE_BY_ZERO);
    CHECK(lk_sec_powm(r, a, SIZE_MAX, a, 2, a, 2) == LK_ERR_TOO_LARGE);
    CHECK(lk_sec_powm_with_scratch(r, a, 2, a, 2, padded, 2, NULL, 0) == LK_ERR_ARGUMENT);
    CHECK(lk_sec_powm_scratch_len(1, UINT64_MAX, 1) == SIZE_MAX);
    CHECK(lk_sec_invert(r, &exists, a, 2, even, 1) == LK_ERR_ARGUMENT);
    CHECK(lk_sec_rem(a, 2, padded, 2) == LK_ERR_ARGUMENT);
    CHECK(lk_sec_divrem(r, a, 2, zero, 1) == LK_ERR_DIVIDE_BY_ZERO);
    CHECK(lk_sec_tabselect(r, a, 2, SIZE_MAX, 0) == LK_ERR_TOO_LARGE);
}

void test_modular(void) {
    const size_t sizes[] = {1, 2, 4, 11, 25};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        residues(sizes[i], 0);
        residues(sizes[i], 1);
        secrets(sizes[i]);
    }
    /* At this length a residue includes its scratch. */
    residues(260, 1);
    refusals();
}
