/* Runs every test on every backend that this CPU has, and prints the names of those. */

#include <stdio.h>
#include <stdlib.h>

#include "check.h"

static lk_limb *held[64];
static size_t held_count;

void fail(const char *file, int line, const char *condition) {
    fprintf(stderr, "%s:%d: on %s, this is false: %s\n", file, line, lk_backend(), condition);
    exit(EXIT_FAILURE);
}

lk_limb *blank(size_t n) {
    if (n == 0) return NULL;
    lk_limb *limbs = (lk_limb *)malloc(n * sizeof *limbs);
    CHECK(limbs && held_count < sizeof held / sizeof *held);
    return held[held_count++] = limbs;
}

lk_limb *copy(const lk_limb *a, size_t n) {
    return n ? (lk_limb *)memcpy(blank(n), a, n * sizeof *a) : NULL;
}

lk_limb *drawn(size_t n) {
    static uint64_t state = 1;
    lk_limb *limbs = blank(n);
    for (size_t i = 0; i < n; i++) {
        state = state * 6364136223846793005u + 1442695040888963407u;
        limbs[i] = state >> 62 == 0 ? ONES : state >> 61 == 2 && i + 1 < n ? 0 : state;
    }
    return limbs;
}

void free_all(void) {
    while (held_count) free(held[--held_count]);
}

int same(const lk_limb *a, const lk_limb *b, size_t n) {
    return n == 0 || memcmp(a, b, n * sizeof *a) == 0;
}

int spells(const lk_limb *a, size_t n, const char *digits) {
    char text[200];
    size_t len;
    OK(lk_to_str(text, sizeof text, &len, a, n, 10));
    return len == strlen(digits) && strcmp(text, digits) == 0;
}

int main(void) {
    const char *backends[] = {"portable", "u128", "mulq", "avx2", "ifma", "aarch64"};

    /* The first call needs no set-up, and chooses a backend. */
    lk_limb x = 2;
    CHECK(lk_add_n(&x, &x, &x, 1) == 0 && x == 4);
    OK(lk_set_backend(lk_backend()));

    for (size_t i = 0; i < sizeof backends / sizeof *backends; i++) {
        if (lk_set_backend(backends[i]) != LK_OK) continue;
        CHECK(strcmp(lk_backend(), backends[i]) == 0);
        test_kernels();
        test_functions();
        test_modular();
        test_batches();
        test_primes();
        test_matrices();
        test_control();
        test_statuses();
        printf("%s ", backends[i]);
    }
    lk_release_cache();
    printf("of version %s\n", lk_version());
    return EXIT_SUCCESS;
}
