#include "arena.h"

#include <string.h>

enum { ARENA = 8000, GAP = 2 };

static mp_limb_t arena[ARENA], before[ARENA], expected[ARENA];
static enum __attribute__((packed)) { EXACT, CLOBBERED, ABOVE_RESULT } rules[ARENA];
static size_t used;

long n, m;

bool new_trial(void) {
    n = 1 + draw_len(MOST_LIMBS), m = 1 + draw_len(MOST_LIMBS);
    if (n < m) n += m, m = n - m, n -= m;
    used = GAP;
    return true;
}

mp_ptr any(long len) {
    const mp_ptr limbs = arena + used;
    draw_limbs(limbs, len + GAP);
    memset(rules + used, EXACT, len + GAP);
    used += len + GAP;
    return limbs;
}

mp_ptr with(long len, mp_limb_t top, mp_limb_t lowest) {
    const mp_ptr limbs = any(len);
    limbs[len - 1] |= top, limbs[0] |= lowest;
    return limbs;
}

mp_ptr clobbered(mp_ptr limbs, long len) {
    memset(rules + (limbs - arena), CLOBBERED, len);
    return limbs;
}

void above_result(mp_ptr limbs, long len) {
    memset(rules + (limbs - arena), ABOVE_RESULT, len);
}

void prepare_arena(enum side side) {
    memcpy(side == REFERENCE ? before : expected, arena, 8 * used);
    memcpy(arena, before, 8 * used);
}

void compare_arenas(const int64_t values[2]) {
    if (values[OURS] != values[REFERENCE]) fail("returned %" PRIx64 " for %" PRIx64, values[OURS], values[REFERENCE]);
    for (size_t i = 0; i < used && !has_failed(); i++)
        if (arena[i] != expected[i] && (rules[i] == EXACT || (rules[i] == ABOVE_RESULT && !(before[i] | expected[i]))))
            fail("n = %ld, m = %ld: limb %zu of the arena is %" PRIx64 " for %" PRIx64, n, m, i, arena[i], expected[i]);
}
