/*
 * A statistical test for timing leaks, after Reparaz, Balasch and Verbauwhede, "Dude, is my code
 * constant time?". See `timing`.
 *
 * Each call gets either fixed secrets or fresh random ones, as a coin decides. Welch's t-test then
 * compares the two groups of times: all of them, and those below several percentiles, since the slow
 * tail is mostly noise. A |t| above 10 is a leak.
 */

#define _POSIX_C_SOURCE 199309L
#include <limbkit.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define MOST 64
#define BATCH 64
#define LEAK 10.0

typedef lk_status power(lk_limb *, const lk_limb *, size_t, const lk_limb *, size_t,
                        const lk_limb *, size_t);

/* What the fixed group's secrets are. */
enum fixed { ZERO_BASE, MINUS_ONE, SPARSE_EXPONENT, ALL_RANDOM, KINDS };
static const char *const names[] = {"base 0", "base m-1", "exponent 2^k", "one random pair"};

struct operands {
    lk_limb base[MOST], exponent[2];
};

struct sample {
    double time;
    int group;
};

static uint64_t draw(void) {
    static uint64_t state = 1;
    uint64_t x = state += 0x9e3779b97f4a7c15u;
    x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9u;
    x = (x ^ x >> 27) * 0x94d049bb133111ebu;
    return x ^ x >> 31;
}

static void draw_operands(struct operands *operands, size_t n) {
    for (size_t i = 0; i < n; i++) operands->base[i] = draw();
    for (size_t i = 0; i < 2; i++) operands->exponent[i] = draw();
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1e9 * (double)time.tv_sec + (double)time.tv_nsec;
}

static int by_time(const void *left, const void *right) {
    double a = ((const struct sample *)left)->time, b = ((const struct sample *)right)->time;
    return (a > b) - (a < b);
}

/* Welch's |t| for the first `count` samples. */
static double welch(const struct sample *samples, size_t count) {
    double n[2] = {0}, mean[2] = {0}, squares[2] = {0};
    for (size_t i = 0; i < count; i++) {
        int g = samples[i].group;
        double step = samples[i].time - mean[g];
        mean[g] += step / ++n[g];
        squares[g] += step * (samples[i].time - mean[g]);
    }
    if (n[0] < 2 || n[1] < 2) return INFINITY;
    return fabs(mean[0] - mean[1]) /
           sqrt(squares[0] / (n[0] - 1) / n[0] + squares[1] / (n[1] - 1) / n[1]);
}

/* The largest |t| of `count` calls of `function` with a modulus of `n` limbs. */
static double measure(power *function, size_t n, enum fixed kind, size_t count) {
    static struct operands fixed, batch[BATCH];
    struct sample *samples = malloc((count + BATCH) * sizeof *samples);
    lk_limb m[MOST], r[MOST];
    if (!samples) abort();
    for (size_t i = 0; i < n; i++) m[i] = draw() | 1;
    draw_operands(&fixed, n);
    if (kind == ZERO_BASE) memset(fixed.base, 0, sizeof fixed.base);
    if (kind == MINUS_ONE) lk_sub_1(fixed.base, m, n, 1);
    if (kind == SPARSE_EXPONENT) fixed.exponent[0] = 0, fixed.exponent[1] = (lk_limb)1 << 63;

    for (size_t done = 0; done < count; done += BATCH) {
        /* The operands are laid out beforehand, so that both groups are timed alike. */
        for (size_t i = 0; i < BATCH; i++) {
            draw_operands(&batch[i], n);
            if ((samples[done + i].group = draw() & 1)) batch[i] = fixed;
        }
        for (size_t i = 0; i < BATCH; i++) {
            double start = now();
            if (function(r, batch[i].base, n, batch[i].exponent, 2, m, n) != LK_OK) abort();
            samples[done + i].time = now() - start;
        }
    }
    qsort(samples, count, sizeof *samples, by_time);
    const double percentiles[] = {50, 75, 90, 99, 100};
    double largest = 0;
    for (size_t i = 0; i < sizeof percentiles / sizeof *percentiles; i++)
        largest = fmax(largest, welch(samples, (size_t)((double)count * percentiles[i] / 100)));
    free(samples);
    return largest;
}

int main(int argc, char **argv) {
    const size_t sizes[] = {4, 16, 32, 64}, calls = argc > 1 ? strtoul(argv[1], NULL, 10) : 0;
    int failed = 0;
    if (calls < 1000) {
        fprintf(stderr, "the number of calls must be 1000 or more\n");
        return 2;
    }
    printf("|t| on %s, of %zu calls each\n%-6s %-16s %12s %12s\n", lk_backend(), calls, "limbs",
           "fixed secrets", "lk_sec_powm", "lk_powm");
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        double control = 0;
        for (enum fixed kind = 0; kind < KINDS; kind++) {
            double t = measure(lk_sec_powm, sizes[i], kind, calls);
            double plain = measure(lk_powm, sizes[i], kind, calls / 4);
            printf("%-6zu %-16s %12.1f %12.1f%s\n", sizes[i], names[kind], t, plain,
                   t > LEAK ? "  LEAK" : "");
            failed |= t > LEAK;
            control = fmax(control, plain);
        }
        if (control <= LEAK) {
            printf("the leak of lk_powm went unseen, so this machine is too noisy\n");
            failed = 1;
        }
    }
    return failed;
}
