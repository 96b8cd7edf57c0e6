/* Operands that carry, cancel and sit at the edges. */

#include <math.h>
#include <string.h>

#include "harness.h"

static mp_limb_t state;

void seed(mp_limb_t value) { state = value; }

/* SplitMix64. */
mp_limb_t draw(void) {
    mp_limb_t x = state += 0x9e3779b97f4a7c15;
    x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9;
    x = (x ^ x >> 27) * 0x94d049bb133111eb;
    return x ^ x >> 31;
}

mp_limb_t draw_limb(void) {
    static const int edges[] = {15, 16, 31, 32, 63};
    const mp_limb_t near = below(3) - 1;
    switch (below(7)) {
    case 0: return near;
    case 1: return below(12);
    case 2: return (1ull << below(64)) + near;
    case 3: return (1ull << edges[below(COUNT(edges))]) + near;
    case 4: return -(1ull << below(64));
    case 5: return draw() >> below(64);
    default: return draw();
    }
}

void draw_limbs(mp_limb_t *limbs, size_t len) {
    const int style = below(4);
    mp_limb_t run = -below(2);
    for (size_t i = 0; i < len; i++) {
        if (below(len) == 0) run = ~run;
        const bool is_end = i == 0 || i == len - 1;
        limbs[i] = style == 0 ? draw() : style == 1 || (is_end && below(2)) ? draw_limb() : run;
    }
    if (len < 2 || below(5)) return;
    /* Products and quotients skip low zeros, and products also the zeros between a few limbs. */
    if (below(3)) memset(limbs, 0, 8 * (1 + below(below(2) && len > 4 ? 3 : len - 1)));
    else for (size_t i = 1, kept = below(10); i < len - 1; i++) limbs[i] = below(len) < kept ? draw_limb() : 0;
}

size_t draw_len(size_t most) {
    static const size_t bounds[] = {3, 3, 4, 4, 5, 12, 12, 40};
    const size_t bound = below(24) ? bounds[below(COUNT(bounds))] : most + 1;
    return below(bound <= most ? bound : most + 1);
}

void draw_integer(mpz_ptr x, size_t most_limbs) {
    size_t len = draw_len(most_limbs);
    if (len == 0) len = below(2);
    draw_limbs(REF(mpz_limbs_write)(x, len + 1), len);
    REF(mpz_limbs_finish)(x, len);
    if (len > 1 && below(6) == 0) {
        /* A power of two or a limb times one, or a neighbour of either. */
        REF(mpz_set_ui)(x, below(3) ? 1 : draw_limb() | 1);
        REF(mpz_mul_2exp)(x, x, 64 * (len - 1) - below(2) * below(64));
        if (below(2)) (below(2) ? REF(mpz_add_ui) : REF(mpz_sub_ui))(x, x, 1);
    }
    if (below(2)) REF(mpz_neg)(x, x);
}

mp_bitcnt_t draw_place(mpz_srcptr x) {
    const mp_bitcnt_t top = REF(mpz_sizeinbase)(x, 2) - 1, lowest = mpz_sgn(x) ? REF(mpz_scan1)(x, 0) : 0;
    const mp_bitcnt_t place = below(3) == 0 ? below(top + 1) : below(2) ? top : lowest;
    return below(2) ? place : below(2) && place > 0 ? place - 1 : place + 1;
}

void draw_near(mpz_ptr x, mpz_srcptr other) {
    REF(mpz_set)(x, other);
    if (below(2)) REF(mpz_combit)(x, draw_place(x));
    else (below(2) ? REF(mpz_add_ui) : REF(mpz_sub_ui))(x, x, draw_limb());
    if (below(2)) REF(mpz_neg)(x, x);
}

double draw_double(void) {
    static const double special[] = {0.0, -0.0, 0.5, -1.0, 5e-324, INFINITY, -INFINITY, NAN};
    if (below(8) == 0) return special[below(COUNT(special))];
    const int exponent = below(4) ? (int)below(200) - 70 : (int)below(2100) - 1140;
    return ldexp((int64_t)draw_limb(), below(3) ? exponent : 0);
}
