/* For tests of the mpn functions. All operands lie in one arena, which each side gets in the same state and must leave
   in the same state. So a write outside a result counts as a difference too. */

#pragma once

#include "harness.h"

enum { MOST_LIMBS = 200 };

/* Two lengths for each trial, with n >= m >= 1. */
extern long n, m;

bool new_trial(void);
#define TRIALS(function) for (start(#function); next() && new_trial();)

/* Takes `len` random limbs from the arena. Two more on each side may be written. */
mp_ptr any(long len);
/* The same, with these bits set in the top limb and in the lowest one. */
mp_ptr with(long len, mp_limb_t top, mp_limb_t lowest);
/* Marks limbs in which a function may leave anything. */
mp_ptr clobbered(mp_ptr limbs, long len);
/* The same, but for those that were 0 and that GMP leaves so. */
void above_result(mp_ptr limbs, long len);

static inline mp_ptr nonzero_top(long len) { return with(len, 1ull << below(2) * below(64), 0); }
static inline mp_ptr normalized(long len) { return with(len, 1ull << 63, 0); }
static inline mp_ptr odd(long len) { return with(len, 1ull << below(64), 1); }
static inline mp_ptr often(mp_ptr same, long len) { return below(2) ? same : any(len); }
static inline mp_limb_t nonzero_limb(void) { return draw_limb() | 1ull << below(64); }

void prepare_arena(enum side side);
void compare_arenas(const int64_t values[2]);

/* Runs statements on each side, and compares the arena and the values given to `value`. */
#define ON_BOTH(...) \
    do { \
        int64_t values[2]; \
        for (enum side side = REFERENCE; side <= OURS; side++) { \
            int64_t value = 0; \
            prepare_arena(side); \
            __VA_ARGS__; \
            values[side] = value; \
        } \
        compare_arenas(values); \
    } while (0)

#define RETURNS(function, ...) ON_BOTH(value = ON(side, function)(__VA_ARGS__))
#define WRITES(function, ...) ON_BOTH(ON(side, function)(__VA_ARGS__))

/* Defines the trials of a function whose operands `a`, `b` and result `r` have n limbs, and may be the same. */
#define LINEAR(how, function, ...) \
    for (start(#function); next() && new_trial();) { \
        const mp_ptr a = any(n), b = below(8) ? any(n) : a, r = below(2) ? often(a, n) : often(b, n); \
        const mp_limb_t x = draw_limb(); \
        (void)r, (void)x; \
        how(function, __VA_ARGS__); \
    }
