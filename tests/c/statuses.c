/* Bad input gets its own status, and leaves the inputs as they were. */

#include "check.h"

#define ARGUMENT(call) CHECK((call) == LK_ERR_ARGUMENT)
#define BY_ZERO(call) CHECK((call) == LK_ERR_DIVIDE_BY_ZERO)
#define SYNTAX(call) CHECK((call) == LK_ERR_SYNTAX)
#define BUFFER(call) CHECK((call) == LK_ERR_BUFFER)
#define TOO_LARGE(call) CHECK((call) == LK_ERR_TOO_LARGE)

static const lk_limb zero[2] = {0, 0}, original[4] = {6, 7, 8, 9};
static lk_limb a[4] = {6, 7, 8, 9}, r[16], s[16];
static char text[100];
static uint8_t bytes[32];
static size_t n, sn;
static uint64_t count;
static int sign;

/* With `x` as an input of 2 limbs and `out` as an output, where one is null or they overlap. */
static void bad_pointers(lk_limb *out, const lk_limb *x) {
    ARGUMENT(lk_mul(out, x, 2, original, 2));
    ARGUMENT(lk_mul(out, original, 3, x, 2));
    ARGUMENT(lk_sqr(out, x, 2));
    ARGUMENT(lk_mul_with(out, x, 2, original, 2, LK_KARATSUBA));
    ARGUMENT(lk_mul_with_scratch(out, x, 2, original, 2, s, 16));
    ARGUMENT(lk_abs_diff(out, &sign, x, 2, original, 2));
    ARGUMENT(lk_shl(out, 3, &n, x, 2, 1));
    ARGUMENT(lk_shr(out, 2, &n, x, 2, 1));
    ARGUMENT(lk_divrem_1(out, s, x, 2, 3));
    ARGUMENT(lk_rem_1(out, x, 2, 3));
    ARGUMENT(lk_divrem(out, s, x, 2, original, 1));
    ARGUMENT(lk_divrem(s, out, original, 4, x, 2));
    ARGUMENT(lk_div(out, x, 2, original, 1));
    ARGUMENT(lk_divexact(out, x, 2, original, 1));
    ARGUMENT(lk_pow(out, 3, &n, x, 2, 2));
    ARGUMENT(lk_powm(out, x, 2, original, 2, original, 2));
    ARGUMENT(lk_powm(out, original, 2, x, 2, original, 2));
    ARGUMENT(lk_powm(out, original, 2, original, 2, x, 2));
    ARGUMENT(lk_invert(out, original, 2, x, 2));
    ARGUMENT(lk_gcd(out, 2, &n, x, 2, original, 2));
    ARGUMENT(lk_gcdext(s, 2, &n, out, 2, &sn, &sign, x, 2, original, 2));
    ARGUMENT(lk_sqrtrem(out, s, &n, x, 2));
    ARGUMENT(lk_sqrtrem(s, out, &n, x, 2));
    ARGUMENT(lk_root(out, 2, &n, x, 2, 3));
    ARGUMENT(lk_digit_count(out, x, 2, 10));
    ARGUMENT(lk_to_str((char *)out, 24, &n, x, 2, 36));
    ARGUMENT(lk_from_str(out, 2, &n, (const char *)x, 16, 10));
    ARGUMENT(lk_to_bytes((uint8_t *)out, 16, x, 2, LK_BIG_ENDIAN));
    ARGUMENT(lk_from_bytes(out, 2, &n, (const uint8_t *)x, 16, LK_BIG_ENDIAN));
}

static void bad_arguments(void) {
    const unsigned bases[] = {0, 1, 37};
    for (size_t i = 0; i < 3; i++) {
        ARGUMENT(lk_to_str(text, sizeof text, &n, a, 2, bases[i]));
        ARGUMENT(lk_from_str(r, 16, &n, "0", 1, bases[i]));
        ARGUMENT(lk_digit_count(&count, a, 2, bases[i]));
        CHECK(lk_to_str_len(2, bases[i]) == 0 && lk_from_str_len(2, bases[i]) == 0);
    }
    ARGUMENT(lk_fib(r, 16, NULL, 5));
    ARGUMENT(lk_factorial(NULL, 16, &n, 5));
    ARGUMENT(lk_set_bit(NULL, 1, 0, 1));
    ARGUMENT(lk_divrem(r, r, a, 4, a, 2));
    ARGUMENT(lk_divrem(r, s, a, 1, a, 2));
    const lk_limb top_is_zero[] = {1, 0};
    ARGUMENT(lk_divrem(r, s, a, 4, top_is_zero, 2));
    ARGUMENT(lk_divisor_new(NULL, a, 2));
    ARGUMENT(lk_divisor_rem(r, a, 4, NULL));
    ARGUMENT(lk_root(r, 16, &n, a, 4, 0));
    ARGUMENT(lk_mul_with(r, a, 2, a, 2, -1));
    ARGUMENT(lk_to_bytes(bytes, 32, a, 2, 2));

    const char *backend = lk_backend();
    ARGUMENT(lk_set_backend("abacus"));
    ARGUMENT(lk_set_backend(NULL));
    CHECK(strcmp(lk_backend(), backend) == 0);
}

static void bad_values(void) {
    lk_divisor *divisor = NULL;
    BY_ZERO(lk_divrem_1(a, r, a, 4, 0));
    BY_ZERO(lk_rem_1(r, a, 4, 0));
    for (size_t len = 0; len <= 2; len++) {
        BY_ZERO(lk_divrem(r, s, a, 4, zero, len));
        BY_ZERO(lk_div(r, a, 4, zero, len));
        BY_ZERO(lk_rem(r, a, 4, zero, len));
        BY_ZERO(lk_divexact(r, a, 4, zero, len));
        BY_ZERO(lk_powm(r, a, 4, a, 1, zero, len));
        BY_ZERO(lk_invert(r, a, 4, zero, len));
        BY_ZERO(lk_divisor_new(&divisor, zero, len));
    }
    CHECK(divisor == NULL);
    lk_divisor_free(divisor);
    CHECK(lk_invert(r, a, 1, a + 3, 1) == LK_ERR_NOT_INVERTIBLE);

    SYNTAX(lk_from_str(r, 16, &n, "", 0, 10));
    SYNTAX(lk_from_str(r, 16, &n, "-1", 2, 10));
    SYNTAX(lk_from_str(r, 16, &n, "12a4", 4, 10));
    CHECK(n == 2);
}

static void too_little_room(void) {
    BUFFER(lk_pow(r, 2, &n, a, 2, 2));
    BUFFER(lk_fib(r, 1, &n, 94));
    BUFFER(lk_factorial(NULL, 0, &n, 0));
    BUFFER(lk_shl(r, 4, &n, a, 4, 61));
    BUFFER(lk_shr(r, 3, &n, a, 4, 3));
    BUFFER(lk_gcd(r, 3, &n, a, 4, a, 4));
    BUFFER(lk_root(r, 1, &n, a, 4, 2));
    BUFFER(lk_set_bit(a, 4, 256, 1));
    BUFFER(lk_to_str(text, 1, &n, a, 1, 10));
    BUFFER(lk_from_str(r, 1, &n, "18446744073709551616", 20, 10));
    BUFFER(lk_to_bytes(bytes, 8, a, 2, LK_LITTLE_ENDIAN));
    BUFFER(lk_from_bytes(r, 1, &n, (const uint8_t *)"123456789", 9, LK_BIG_ENDIAN));

    const lk_limb *x = drawn(600);
    BUFFER(lk_mul_with_scratch(blank(1200), x, 600, x, 600, s, 16));
    BUFFER(lk_divrem_with_scratch(blank(301), blank(300), x, 600, x + 300, 300, s, 16));
    free_all();
}

static void past_the_limit(void) {
    TOO_LARGE(lk_pow(r, 16, &n, a, 1, 999999999999999));
    TOO_LARGE(lk_fib(r, SIZE_MAX, &n, UINT64_MAX));
    TOO_LARGE(lk_factorial(r, 16, &n, UINT64_MAX));
    TOO_LARGE(lk_shl(r, 16, &n, a, 1, UINT64_MAX));
    TOO_LARGE(lk_mul(r, a, SIZE_MAX, a, 2));
    TOO_LARGE(lk_sqr(r, a, SIZE_MAX / 2 + 1));
    TOO_LARGE(lk_divrem(r, s, a, SIZE_MAX, a, 2));
    TOO_LARGE(lk_gcd(r, 16, &n, a, SIZE_MAX, a, 2));
    TOO_LARGE(lk_sqrtrem(r, s, &n, a, SIZE_MAX));
    TOO_LARGE(lk_to_str(text, sizeof text, &n, a, SIZE_MAX, 10));
    CHECK(lk_pow_len(a, 1, UINT64_MAX) == SIZE_MAX && lk_shl_len(1, UINT64_MAX) == SIZE_MAX);
    CHECK(lk_fib_len(UINT64_MAX) == SIZE_MAX && lk_factorial_len(UINT64_MAX) == SIZE_MAX);
    CHECK(lk_to_str_len(SIZE_MAX, 10) == SIZE_MAX && lk_from_str_len(SIZE_MAX, 10) == SIZE_MAX);
}

/* The values are kept for good, and each has a message of its own. */
static void codes(void) {
    const lk_status all[] = {LK_OK,         LK_ERR_ARGUMENT,  LK_ERR_DIVIDE_BY_ZERO,
                             LK_ERR_SYNTAX, LK_ERR_BUFFER,    LK_ERR_TOO_LARGE,
                             LK_ERR_NO_MEMORY, LK_ERR_NOT_INVERTIBLE, LK_ERR_NO_ROOT,
                             LK_ERR_STOPPED};
    for (int i = 0; i < 10; i++) {
        CHECK(all[i] == i);
        for (int j = -1; j < i; j++) CHECK(strcmp(lk_status_message(i), lk_status_message(j)));
    }
}

void test_statuses(void) {
    bad_pointers(r, NULL);
    bad_pointers(NULL, a);
    bad_pointers(a + 1, a);
    bad_arguments();
    bad_values();
    too_little_room();
    past_the_limit();
    codes();
    CHECK(same(a, original, 4));
}
