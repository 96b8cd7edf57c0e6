/* Products of matrices. */

#include "check.h"

static void small_entries(void) {
    lk_limb a_limbs[] = {1, 2, 3, 4, 5, ONES}, b_limbs[] = {7, 0, 8, 0, 0, 1}, limbs[8];
    uint8_t a_negative[] = {0, 1, 1, 0, 0, 0}, negative[2];
    const lk_matrix a = {2, 3, 1, a_limbs, a_negative}, b = {3, 1, 2, b_limbs, NULL};
    const lk_matrix r = {2, 1, 4, limbs, negative};
    OK(lk_matrix_mul(&r, &a, &b));
    CHECK(negative[0] == 1 && spells(limbs, 4, "55340232221128654857"));
    CHECK(negative[1] == 0 && spells(limbs + 4, 4, "340282366920938463444927863358058659908"));

    const lk_matrix narrow = {2, 1, 1, limbs, negative}, no_signs = {2, 1, 4, limbs, NULL};
    CHECK(lk_matrix_mul(&narrow, &a, &b) == LK_ERR_BUFFER);
    CHECK(lk_matrix_mul(&no_signs, &a, &b) == LK_ERR_BUFFER);

    const lk_matrix turned = {1, 2, 4, limbs, negative}, null = {2, 1, 4, NULL, negative};
    const lk_matrix over_a = {2, 1, 3, a_limbs, negative}, over_signs = {2, 1, 4, limbs, a_negative};
    CHECK(lk_matrix_mul(&r, &b, &a) == LK_ERR_ARGUMENT);
    CHECK(lk_matrix_mul(&turned, &a, &b) == LK_ERR_ARGUMENT);
    CHECK(lk_matrix_mul(&null, &a, &b) == LK_ERR_ARGUMENT);
    CHECK(lk_matrix_mul(&over_a, &a, &b) == LK_ERR_ARGUMENT);
    CHECK(lk_matrix_mul(&over_signs, &a, &b) == LK_ERR_ARGUMENT);
    CHECK(lk_matrix_mul(&r, NULL, &b) == LK_ERR_ARGUMENT);
    CHECK(lk_matrix_mul_with(&r, &a, &b, -1) == LK_ERR_ARGUMENT);

    const lk_matrix huge = {2, 3, SIZE_MAX / 2, a_limbs, NULL};
    CHECK(lk_matrix_mul(&r, &huge, &b) == LK_ERR_TOO_LARGE);

    /* A sum of no terms is 0. */
    const lk_matrix no_columns = {2, 0, 1, NULL, NULL}, no_rows = {0, 1, 1, NULL, NULL};
    OK(lk_matrix_mul(&r, &no_columns, &no_rows));
    CHECK(lk_normalized_len(limbs, 8) == 0 && !negative[0] && !negative[1]);
}

static void every_algorithm_agrees(size_t width) {
    const size_t count = 3 * 3, wide = 2 * width + 1;
    uint8_t a_negative[] = {0, 1, 0, 0, 0, 1, 1, 0, 1}, expected_negative[9], negative[9];
    const lk_matrix a = {3, 3, width, drawn(count * width), a_negative};
    const lk_matrix expected = {3, 3, wide, blank(count * wide), expected_negative};
    OK(lk_matrix_mul(&expected, &a, &a));
    for (lk_matrix_algorithm way = LK_MATRIX_NAIVE; way <= LK_MATRIX_TRANSFORM; way++) {
        const lk_matrix r = {3, 3, wide, blank(count * wide), negative};
        OK(lk_matrix_mul_with(&r, &a, &a, way));
        CHECK(same(r.limbs, expected.limbs, count * wide));
        CHECK(memcmp(negative, expected_negative, count) == 0);
    }
    free_all();
}

void test_matrices(void) {
    small_entries();
    every_algorithm_agrees(1);
    every_algorithm_agrees(300);
}
