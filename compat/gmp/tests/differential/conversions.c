/* The mpz functions that initialize an integer, or that take text, bytes or limbs. */

#include <math.h>
#include <string.h>

#include "harness.h"

enum { MOST_LIMBS = 450, MOST_BYTES = 64 * MOST_LIMBS + 64 };

static mpz_t x, results[2];
/* The block of a result that starts as a copy of x. */
static struct block block;

/* Runs statements on each side, where they initialize `r`, and compares those and the values given to `value`. */
#define ON_BOTH(...) \
    do { \
        long values[2] = {0}; \
        struct neatness neat[2]; \
        block = draw_block(x); \
        const long blocks = live_blocks; \
        for (enum side side = REFERENCE; side <= OURS; side++) { \
            const mpz_ptr r = memset(results[side], 0xa5, sizeof(mpz_t)); \
            long value = 0; \
            __VA_ARGS__; \
            values[side] = value, neat[side] = neatness(r, &block), block.limbs = NULL; \
        } \
        expect_neatness(neat); \
        EXPECT(values[OURS] == values[REFERENCE]); \
        EXPECT(same_integer(results[OURS], results[REFERENCE])); \
        REF(mpz_clear)(results[REFERENCE]), ON(OURS, mpz_clear)(results[OURS]); \
        EXPECT(live_blocks == blocks); \
    } while (0)

/* The loop over the trials of `function`, each with a new `x`. */
#define TRIALS(function) for (start(#function); next() && (draw_integer(x, MOST_LIMBS), true);)

static void initializers(void) {
    TRIALS(mpz_init) ON_BOTH(ON(side, mpz_init)(r); value = r->_mp_alloc + 0 * *(volatile mp_limb_t *)r->_mp_d);
    TRIALS(mpz_init_set) ON_BOTH(ON(side, mpz_init_set)(r, x));
    TRIALS(mpz_init_set_ui) ON_BOTH(ON(side, mpz_init_set_ui)(r, REF(mpz_get_ui)(x)));
    TRIALS(mpz_init_set_si) ON_BOTH(ON(side, mpz_init_set_si)(r, REF(mpz_get_si)(x)));
    TRIALS(mpz_init2) ON_BOTH(ON(side, mpz_init2)(r, REF(mpz_get_ui)(x) % 1000); value = r->_mp_alloc);
    TRIALS(mpz_init_set_d) {
        const double real = draw_double();
        if (isfinite(real)) ON_BOTH(ON(side, mpz_init_set_d)(r, real));
    }
    TRIALS(mpz_inits) ON_BOTH({
        mpz_t second, third;
        ON(side, mpz_inits)(r, second, third, NULL);
        ON(side, mpz_set)(second, x), ON(side, mpz_add)(third, third, x), ON(side, mpz_addmul)(r, second, third);
        ON(side, mpz_clears)(second, third, NULL);
    });
    TRIALS(mpz_array_init) {
        mpz_t array[3];
        ON(OURS, mpz_array_init)(array[0], COUNT(array), 64 * REF(mpz_size)(x));
        for (size_t i = 0; i < COUNT(array); i++) {
            EXPECT(array[i]->_mp_size == 0 && array[i]->_mp_alloc > __GMP_ABS(x->_mp_size));
            ON(OURS, mpz_clear)(array[i]);
        }
    }
}

static void limbs(void) {
    TRIALS(mpz_limbs_read) EXPECT(ON(OURS, mpz_limbs_read)(x) == REF(mpz_limbs_read)(x));
    TRIALS(mpz_roinit_n) {
        mp_limb_t source[5];
        const long size = below(11) - 5;
        draw_limbs(source, COUNT(source));
        ON_BOTH(value = ON(side, mpz_roinit_n)(r, source, size) == r && r->_mp_d == source && r->_mp_alloc == 0);
        /* The manual allows neither of these, but GMP gets both right: a read-only number that is its own result,
           and one that is made of the result's higher limbs. */
        const long len = REF(mpz_size)(x), bits = 64 + below(300);
        ON_BOTH(ON(side, mpz_roinit_n)(r, x->_mp_d, x->_mp_size); ON(side, mpz_tdiv_q_2exp)(r, r, 64 * len));
        ON_BOTH({
            mpz_t high;
            ON(side, mpz_init2)(r, 64 * len + bits + 128), ON(side, mpz_set)(r, x);
            ON(side, mpz_mul_2exp)(r, ON(side, mpz_roinit_n)(high, r->_mp_d + 1, len > 0 ? len - 1 : 0), bits);
        });
    }
    TRIALS(mpz_limbs_write) ON_BOTH({
        const long len = REF(mpz_size)(x);
        ON(side, mpz_init)(r);
        mp_limb_t *out = ON(side, mpz_limbs_write)(r, len + 1);
        memcpy(out, x->_mp_d, 8 * len), out[len] = 0;
        ON(side, mpz_limbs_finish)(r, -len - 1);
    });
    TRIALS(mpz_limbs_modify) ON_BOTH({
        const long len = REF(mpz_size)(x);
        clone_integer(r, x, &block);
        ON(side, mpz_limbs_modify)(r, len + 1)[len] = 7;
        ON(side, mpz_limbs_finish)(r, len + 1);
    });
    TRIALS(mpz_get_d_2exp) {
        long exponents[2];
        EXPECT(ON(OURS, mpz_get_d_2exp)(&exponents[OURS], x) == REF(mpz_get_d_2exp)(&exponents[REFERENCE], x));
        EXPECT(exponents[OURS] == exponents[REFERENCE]);
    }
}

/* Writes text that is a number, or nearly one, and returns a base to read it in. */
static int draw_text(char *text) {
    static const char *const starts[] = {"", "", "", "", " \t", "-", "+", "0", "0x", "-0X", "0b", "000", "- "};
    static const char noise[] = " \n\v\f\r0189afgzAFZ-+._/:@[`{\x80\xff";
    const int base = below(3) ? 2 + below(61) : below(2) ? 10 : 16;
    strcpy(text, starts[below(COUNT(starts))]);
    REF(mpz_get_str)(text + strlen(text), base, x);
    for (int i = below(2) * below(3); i > 0; i--) text[below(strlen(text))] = noise[below(strlen(noise))];
    if (below(16) == 0) text[below(3)] = 0;
    return below(4) ? base : below(2) ? 0 : (int)below(67) - 2;
}

static void text(void) {
    static char buffer[MOST_BYTES];
    TRIALS(mpz_set_str) {
        const int base = draw_text(buffer);
        if (below(2)) draw_integer(x, 2);
        ON_BOTH(clone_integer(r, x, &block); value = ON(side, mpz_set_str)(r, buffer, base));
    }
    TRIALS(mpz_init_set_str) {
        const int base = draw_text(buffer);
        ON_BOTH(value = ON(side, mpz_init_set_str)(r, buffer, base));
    }
    TRIALS(mpz_get_str) {
        const int base = below(3) ? (int)below(103) - 38 : 10;
        char *expected = REF(mpz_get_str)(NULL, base, x), *allocated = ON(OURS, mpz_get_str)(NULL, base, x);
        EXPECT(!expected == !allocated);
        if (!expected || !allocated) continue;
        const size_t room = REF(mpz_sizeinbase)(x, __GMP_ABS(base) < 2 ? 10 : __GMP_ABS(base)) + 2;
        char *given = checked_allocate(room);
        EXPECT(ON(OURS, mpz_get_str)(given, base, x) == given);
        EXPECT(!strcmp(allocated, expected) && !strcmp(given, expected));
        checked_free(given, room);
        checked_free(expected, strlen(expected) + 1), checked_free(allocated, strlen(allocated) + 1);
    }
}

struct layout {
    int order, endian;
    size_t size, nails;
};

static struct layout draw_layout(void) {
    const size_t size = below(2) ? 1u << below(4) : 1 + below(20);
    return (struct layout){below(2) ? 1 : -1, (int)below(3) - 1, size, below(2) * below(8 * size)};
}

static void words(void) {
    TRIALS(mpz_import) {
        mp_limb_t data[128];
        draw_limbs(data, COUNT(data));
        const struct layout as = draw_layout();
        const size_t count = draw_len(50), offset = below(2) * below(8);
        ON_BOTH(clone_integer(r, x, &block);
                ON(side, mpz_import)(r, count, as.order, as.size, as.endian, as.nails, (char *)data + offset));
    }
    TRIALS(mpz_export) {
        const struct layout as = draw_layout();
        size_t count, our_count;
        void *expected = REF(mpz_export)(NULL, &count, as.order, as.size, as.endian, as.nails, x);
        void *allocated = ON(OURS, mpz_export)(NULL, &our_count, as.order, as.size, as.endian, as.nails, x);
        EXPECT(our_count == count && !expected == !allocated);
        if (!expected || has_failed()) continue;
        const size_t len = count * as.size;
        void *given = checked_allocate(len);
        EXPECT(ON(OURS, mpz_export)(given, NULL, as.order, as.size, as.endian, as.nails, x) == given);
        EXPECT(!memcmp(allocated, expected, len) && !memcmp(given, expected, len));
        checked_free(expected, len), checked_free(allocated, len), checked_free(given, len);
    }
}

FAMILY(conversions) {
    REF(mpz_init)(x);
    initializers(), limbs(), text(), words();
    REF(mpz_clear)(x);
}
