/*
 * Calls each constant-time function on operands that valgrind holds to be undefined, so that it
 * reports every branch and every address that depends on them. See `run`.
 *
 * Of a modulus or a divisor, only the top limb and the lowest bit are left defined.
 */

#include <limbkit.h>
#include <stdio.h>
#include <stdlib.h>
#include <valgrind/memcheck.h>

#define MOST 80

/* `count` limbs that valgrind holds to be undefined, though they have pseudorandom values. */
static void draw_secret(lk_limb *limbs, size_t count) {
    static uint64_t state = 1;
    for (size_t i = 0; i < count; i++) {
        state = state * 6364136223846793005u + 1442695040888963407u;
        limbs[i] = state ^ state >> 29;
    }
    VALGRIND_MAKE_MEM_UNDEFINED(limbs, count * sizeof *limbs);
}

static void draw_modulus(lk_limb *m, size_t n) {
    draw_secret(m, n);
    m[n - 1] = m[n - 1] >> n % 3 * 20 | 1;
    m[0] |= 1;
    VALGRIND_MAKE_MEM_DEFINED(&m[n - 1], sizeof *m);
}

static int failures;

/*
 * Makes a call, whose result `r` must come out undefined. That shows that the secrets reached it,
 * and so were watched all the way.
 */
#define WATCH(call)                                                                              \
    do {                                                                                         \
        unsigned before = VALGRIND_COUNT_ERRORS;                                                 \
        lk_limb undefined_bits = 0;                                                              \
        VALGRIND_MAKE_MEM_DEFINED(r, sizeof *r);                                                 \
        call;                                                                                    \
        (void)VALGRIND_GET_VBITS(r, &undefined_bits, sizeof *r);                                 \
        if (VALGRIND_COUNT_ERRORS != before || undefined_bits == 0) {                            \
            fprintf(stderr, "%s on %s with %zu limbs: %s\n", #call, lk_backend(), n,             \
                    undefined_bits ? "it depends on a secret" : "the secrets were not watched"); \
            failures++;                                                                          \
        }                                                                                        \
    } while (0)

static void succeed(lk_status status) {
    if (status != LK_OK) {
        fprintf(stderr, "a call failed: %s\n", lk_status_message(status));
        exit(EXIT_FAILURE);
    }
}

static lk_limb r[3 * MOST], a[2 * MOST], b[2 * MOST], e[2], m[MOST], scratch[1 << 15];

static void check_length(size_t n) {
    const size_t cap = sizeof scratch / sizeof *scratch;
    int exists;
    draw_secret(a, 2 * n);
    draw_secret(b, 2 * n);
    draw_secret(e, 2);
    draw_modulus(m, n);
    WATCH(succeed(lk_sec_powm(r, a, n + 1, e, n < 9 ? 2 : 1, m, n)));
    WATCH(succeed(lk_sec_powm_with_scratch(r, a, n - n / 2, e, 7, m, n, scratch, cap)));
    WATCH(succeed(lk_sec_invert(r, &exists, a, 2 * n, m, n)));
    WATCH(succeed(lk_sec_invert_with_scratch(r, &exists, a, n, m, n, scratch, cap)));
    WATCH(succeed(lk_sec_mul(r, a, n, b, n)));
    WATCH(succeed(lk_sec_mul(r, a, n - n / 2, b, 2 * n)));
    WATCH(succeed(lk_sec_sqr(r, a, n)));
    WATCH(succeed(lk_sec_divrem(r, b, 2 * n, m, n)));
    WATCH((draw_secret(r, 2 * n), succeed(lk_sec_rem(r, 2 * n, m, n))));
    WATCH(lk_cnd_add_n(e[0], r, a, b, n));
    WATCH(lk_cnd_sub_n(e[0], r, a, b, n));
    WATCH(lk_cnd_swap(e[0], r, b, n));
    WATCH(lk_sec_add_1(r, a, n, e[0]));
    WATCH(lk_sec_sub_1(r, a, n, e[0]));
    WATCH(succeed(lk_sec_tabselect(r, a, n, 2, e[0] & 1)));
}

/* Plain `lk_powm`, with one secret operand at a time, must be reported. */
static void control(void) {
    for (int secret = 0; secret < 2; secret++) {
        draw_secret(a, 4);
        draw_secret(e, 1);
        draw_modulus(m, 4);
        VALGRIND_MAKE_MEM_DEFINED(m, 4 * sizeof *m);
        VALGRIND_MAKE_MEM_DEFINED(secret ? a : e, (secret ? 4 : 1) * sizeof *a);
        unsigned before = VALGRIND_COUNT_ERRORS;
        succeed(lk_powm(r, a, 4, e, 1, m, 4));
        if (VALGRIND_COUNT_ERRORS == before) {
            fprintf(stderr, "lk_powm on %s was not reported, so nothing is shown\n", lk_backend());
            failures++;
        }
    }
}

/*
 * Valgrind runs ADX, but its CPUID denies that. Given the distance from `main` to the byte in which
 * the library keeps what CPUID said, this writes there that `avx2` can run.
 */
static void allow_avx2(const char *distance, int (*start)(int, char **)) {
    *(volatile char *)((uintptr_t)start + (uintptr_t)strtoll(distance, NULL, 10)) = 2;
}

int main(int argc, char **argv) {
    const char *backends[] = {"portable", "u128", "mulq", "avx2", "aarch64"};
    /* Every length up to 28 reaches each unrolled routine. These few reach the loops beyond. */
    const size_t longer[] = {32, 40, 64, MOST - 1};
    if (argc > 1) allow_avx2(argv[1], main);

    for (size_t i = 0; i < sizeof backends / sizeof *backends; i++) {
        if (lk_set_backend(backends[i]) != LK_OK) continue;
        for (size_t n = 1; n <= 28; n++) check_length(n);
        for (size_t j = 0; j < sizeof longer / sizeof *longer; j++) check_length(longer[j]);
        control();
        printf("%s ", backends[i]);
    }
    return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
