/*
 * Shows that the functions that take scratch leave nothing on the stack that depends on a secret.
 *
 * Each runs twice, with different secrets, on a stack of our own that starts out the same. The two
 * stacks must then be equal. Those of plain `lk_powm` must differ.
 */

#include <limbkit.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ucontext.h>

#define MOST 64

enum function { SEC_POWM, SEC_INVERT, POWM };
static const char *const names[] = {"lk_sec_powm", "lk_sec_invert", "lk_powm"};

static enum function function;
static size_t n;
static lk_limb r[MOST], a[MOST], e[1], m[MOST], stack[1 << 14], first[1 << 14];

static void draw(lk_limb *limbs, size_t count) {
    static uint64_t state = 1;
    for (size_t i = 0; i < count; i++) {
        state = state * 6364136223846793005u + 1442695040888963407u;
        limbs[i] = (state ^ state >> 29) | 1;
    }
}

static void call(void) {
    static int exists;
    lk_status status = function == SEC_POWM     ? lk_sec_powm(r, a, n, e, 1, m, n)
                       : function == SEC_INVERT ? lk_sec_invert(r, &exists, a, n, m, n)
                                                : lk_powm(r, a, n, e, 1, m, n);
    if (status != LK_OK) abort();
}

/* The limbs in which the stacks of two calls differ. A call before those warms the caches up. */
static size_t differences(void) {
    static ucontext_t start, back, fresh;
    static int round;
    size_t count = 0;
    getcontext(&start);
    for (round = 0; round < 3; round++) {
        draw(a, n);
        draw(e, 1);
        if (function == SEC_INVERT) {
            /* Whether there is an inverse is a result, and for a power of two it is always the same. */
            memset(a, 0, sizeof a);
            a[(e[0] >> 8) % n] = (lk_limb)1 << (e[0] >> 58);
        }
        memcpy(first, stack, sizeof stack);
        memset(stack, 0, sizeof stack);
        fresh = start;
        fresh.uc_stack = (stack_t){.ss_sp = stack, .ss_size = sizeof stack};
        fresh.uc_link = &back;
        makecontext(&fresh, call, 0);
        /* The registers are not promised to be clear, so a call with no secret sets them alike. */
        if (lk_sec_powm(r, m, n, m, 1, m, n) != LK_OK) abort();
        swapcontext(&back, &fresh);
    }
    for (size_t i = 0; i < sizeof stack / sizeof *stack; i++) count += stack[i] != first[i];
    return count;
}

int main(void) {
    const char *backends[] = {"portable", "u128", "mulq", "avx2", "ifma", "aarch64"};
    int failed = 0;
    for (size_t i = 0; i < sizeof backends / sizeof *backends; i++) {
        if (lk_set_backend(backends[i]) != LK_OK) continue;
        for (n = 1; n <= MOST; n++) {
            draw(m, n);
            for (function = SEC_POWM; function <= (n == 4 ? POWM : SEC_INVERT); function++) {
                size_t count = differences();
                if ((count > 0) == (function == POWM)) continue;
                fprintf(stderr, "%s on %s with %zu limbs: %zu limbs of the stack differ\n",
                        names[function], backends[i], n, count);
                failed = 1;
            }
        }
        printf("%s ", backends[i]);
    }
    return failed;
}
