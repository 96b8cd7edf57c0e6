/* Lengths and exponents near the top of their types are refused before any limb is touched. */

#include "faults.h"

#define TOO_LARGE(call) CHECK((call) == LK_ERR_TOO_LARGE)
#define NO_BOUND(call) CHECK((call) == SIZE_MAX)

/* The size limit in limbs. */
#define LIMIT ((size_t)1 << (SIZE_MAX > UINT32_MAX ? 36 : 24))

static const lk_limb a[2] = {3, 5};
static lk_limb r[8], s[8], scratch[8];
static char text[64];
static size_t rn, sn;
static int sign;

/* `an` and `bn` are the lengths of two operands, of which one or both are past the limit. */
static void two_operands(size_t an, size_t bn) {
    TOO_LARGE(lk_mul(r, a, an, a, bn));
    TOO_LARGE(lk_mul_with(r, a, an, a, bn, LK_NTT));
    TOO_LARGE(lk_mul_with_scratch(r, a, an, a, bn, scratch, 8));
    TOO_LARGE(lk_abs_diff(r, &sign, a, an, a, bn));
    TOO_LARGE(lk_gcd(r, 8, &rn, a, an, a, bn));
    TOO_LARGE(lk_gcdext(r, 8, &rn, s, 8, &sn, &sign, a, an, a, bn));
    TOO_LARGE(lk_invert(r, a, an, a, bn));
    TOO_LARGE(lk_powm(r, a, an, a, 2, a, bn));
    TOO_LARGE(lk_powm(r, a, 2, a, an, a, bn));
    TOO_LARGE(lk_powm_batch(r, a, 1, a, 1, a, an, bn));
    TOO_LARGE(lk_sec_powm_batch(r, a, an, a, 1, a, 1, bn));
    TOO_LARGE(lk_powm_product(r, a, 1, a, an, a, 1, bn));
    TOO_LARGE(lk_fixed_base_new(&(lk_fixed_base *){0}, a, an, a, bn, 64));
    if (an < bn) return;
    TOO_LARGE(lk_divrem(r, s, a, an, a, bn));
    TOO_LARGE(lk_divrem_with_scratch(r, s, a, an, a, bn, scratch, 8));
    TOO_LARGE(lk_div(r, a, an, a, bn));
    TOO_LARGE(lk_divexact(r, a, an, a, bn));
    CHECK(lk_mul_scratch_len(an, bn) >= lk_mul_scratch_len(LIMIT / 2, bn < LIMIT ? bn : LIMIT / 2));
    CHECK(lk_divrem_scratch_len(an, bn) >= lk_divrem_scratch_len(LIMIT, bn < LIMIT ? bn : LIMIT / 2));
}

static void one_operand(size_t n) {
    lk_divisor *divisor;
    TOO_LARGE(lk_divisor_new(&divisor, a, n));
    CHECK(lk_divisor_new(&divisor, a, 2) == LK_OK);
    TOO_LARGE(lk_divisor_divrem(r, s, a, n, divisor));
    TOO_LARGE(lk_divisor_rem(r, a, n, divisor));
    lk_divisor_free(divisor);

    lk_matrix wide = {2, 2, n, scratch, NULL}, tall = {n, 2, 1, scratch, NULL};
    lk_matrix square = {2, 2, 1, s, NULL}, product = {2, 2, 2, r, NULL};
    TOO_LARGE(lk_matrix_mul(&product, &wide, &square));
    product.rows = n;
    TOO_LARGE(lk_matrix_mul(&product, &tall, &square));

    TOO_LARGE(lk_sqr(r, a, n));
    TOO_LARGE(lk_divrem_1(r, s, a, n, 7));
    TOO_LARGE(lk_rem_1(r, a, n, 7));
    TOO_LARGE(lk_shl(r, 8, &rn, a, n, 1));
    TOO_LARGE(lk_shr(r, 8, &rn, a, n, 1));
    TOO_LARGE(lk_set_bit(r, n, 0, 1));
    TOO_LARGE(lk_sqrtrem(r, s, &rn, a, n));
    TOO_LARGE(lk_root(r, 8, &rn, a, n, 3));
    TOO_LARGE(lk_pow(r, 8, &rn, a, n, 3));
    TOO_LARGE(lk_to_str(text, sizeof text, &rn, a, n, 10));
    TOO_LARGE(lk_digit_count(r, a, n, 10));
    TOO_LARGE(lk_to_bytes((uint8_t *)text, sizeof text, a, n, LK_BIG_ENDIAN));
    NO_BOUND(lk_shl_len(n, 1));
    NO_BOUND(lk_pow_len(a, n, 3));
    NO_BOUND(lk_to_str_len(n, 2));
    NO_BOUND(lk_to_str_len(n, 10));
}

static void exponent(uint64_t e) {
    static const lk_limb two = 2;
    const size_t caps[] = {0, 8, SIZE_MAX};
    for (size_t i = 0; i < COUNT(caps); i++) {
        TOO_LARGE(lk_pow(r, caps[i], &rn, &two, 1, e));
        TOO_LARGE(lk_pow(r, caps[i], &rn, a, 1, e));
        TOO_LARGE(lk_pow(r, caps[i], &rn, a, 2, e));
        TOO_LARGE(lk_shl(r, caps[i], &rn, a, 2, e));
        TOO_LARGE(lk_fib(r, caps[i], &rn, e));
        TOO_LARGE(lk_pi(r, caps[i], &rn, e));
        TOO_LARGE(lk_factorial(r, caps[i], &rn, e));
    }
    /* Capacity that is claimed but not needed may seem to reach the other arguments. */
    struct { lk_limb r[8], a; size_t rn; } near = {{0}, 1, 0};
    TOO_LARGE(lk_shl(near.r, SIZE_MAX, &near.rn, &near.a, 1, e));
    near.a = 0;
    CHECK(lk_shl(near.r, SIZE_MAX, &near.rn, &near.a, 1, e) == LK_OK && near.rn == 0);
    TOO_LARGE(lk_fixed_base_new(&(lk_fixed_base *){0}, a, 2, a, 2, e));
    NO_BOUND(lk_pow_len(a, 2, e));
    NO_BOUND(lk_shl_len(2, e));
    NO_BOUND(lk_fib_len(e));
    NO_BOUND(lk_pi_len(e));
    NO_BOUND(lk_factorial_len(e));

    /* These have small results, which a count cut to 32 bits would miss. */
    CHECK(lk_shr(r, 8, &rn, a, 2, e) == LK_OK && rn == 0);
    CHECK(lk_root(r, 8, &rn, a, 2, e) == LK_OK && rn == 1 && r[0] == 1);
    CHECK(lk_test_bit(a, 2, e) == 0 && lk_scan_one(a, 2, e) == UINT64_MAX && lk_scan_zero(a, 2, e) == e);
    CHECK(lk_set_bit(r, 8, e, 1) != LK_OK);
}

/* Each power of two past the limit, and its neighbours, since those are what wraps to a small size. */
void test_lengths(void) {
    for (size_t power = LIMIT; power != 0; power *= 2) {
        const size_t lengths[] = {power + (power == LIMIT), power + 2, 2 * power - 2, 2 * power - 1};
        for (size_t i = 0; i < COUNT(lengths); i++) {
            one_operand(lengths[i]);
            two_operands(lengths[i], 2);
            two_operands(2, lengths[i]);
            two_operands(lengths[i], lengths[i]);
        }
    }
    for (uint64_t power = 128 * (uint64_t)LIMIT; power != 0; power *= 2) {
        exponent(power);
        exponent(power + 1);
        exponent(2 * power - 1);
    }

    /* Operands within the limit, whose product is not. */
    TOO_LARGE(lk_mul(r, a, LIMIT, a, 2));
    TOO_LARGE(lk_sqr(r, a, LIMIT / 2 + 1));

    for (size_t less = 0; less < 9; less++) {
        TOO_LARGE(lk_from_str(r, 8, &rn, text, SIZE_MAX - less, 10));
        TOO_LARGE(lk_from_bytes(r, 8, &rn, (uint8_t *)text, SIZE_MAX - less, LK_BIG_ENDIAN));
        NO_BOUND(lk_from_str_len(SIZE_MAX - less, 2));
        NO_BOUND(lk_from_str_len(SIZE_MAX - less, 36));
    }
}
