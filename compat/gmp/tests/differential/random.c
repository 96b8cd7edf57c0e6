/* Random states, and all that draws from them. The state's next output is compared too, so each draws as GMP does. */

#include <string.h>

#include "mixed.h"

/* Initializes a state whose kind and parameters are taken from the bits of `choice`. */
static void initialize(enum side side, gmp_randstate_ptr state, mp_limb_t choice, mpz_srcptr x) {
    switch (choice % 16) {
    case 0: ON(side, gmp_randinit_mt)(state); break;
    case 1: ON(side, gmp_randinit)(state, GMP_RAND_ALG_LC, (unsigned long)(choice / 16 % 129)); break;
    default: ON(side, gmp_randinit_lc_2exp)(state, x, choice >> choice / 16 % 64, 2 + choice / 1024 % 300);
    }
}

static void states(void) {
    mpz_t a, x, drawn[2];
    REF(mpz_inits)(a, x, drawn[0], drawn[1], NULL);
    for (start("gmp_randseed"); next();) {
        const mp_limb_t choice = draw(), bits = below(choice % 16 ? 500 : 50000);
        draw_integer(a, 6), draw_integer(x, 400);
        for (enum side side = REFERENCE; side <= OURS; side++) {
            gmp_randstate_t first, copy;
            initialize(side, first, choice, a);
            ON(side, gmp_urandomb_ui)(first, 9);
            if (choice >> 62) ON(side, gmp_randseed)(first, x);
            ON(side, gmp_randinit_set)(copy, first), ON(side, gmp_randclear)(first);
            ON(side, mpz_urandomb)(drawn[side], copy, bits), ON(side, gmp_randclear)(copy);
        }
        /* With an odd modulus exponent, GMP may set a bit more than was asked for. */
        REF(mpz_fdiv_r_2exp)(drawn[REFERENCE], drawn[REFERENCE], bits);
        EXPECT(same_integer(drawn[REFERENCE], drawn[OURS]));
    }
    REF(mpz_clears)(a, x, drawn[0], drawn[1], NULL);

    for (start("gmp_randinit"); next();) {
        const int algorithm = below(3);
        int *errors[] = {symbol(REFERENCE, "__gmp_errno"), symbol(OURS, "__gmp_errno")};
        for (enum side side = REFERENCE; side <= OURS; side++)
            *errors[side] = 0, ON(side, gmp_randinit)(NULL, algorithm, 129ul);
        EXPECT(*errors[OURS] == *errors[REFERENCE]);
    }
}

/* SWI-Prolog stores a state as the limbs of `_mp_seed`, and GCL's collector moves them. */
static void moved_states(void) {
    for (start("gmp_randstate_t"); next();) {
        const mp_limb_t seed = draw(), skipped = below(1500);
        gmp_randstate_t states[2];
        for (enum side side = REFERENCE; side <= OURS; side++) {
            ON(side, gmp_randinit_default)(states[side]), ON(side, gmp_randseed_ui)(states[side], seed);
            for (mp_limb_t i = 0; i < skipped; i++) ON(side, gmp_urandomb_ui)(states[side], 32);
        }
        const mpz_ptr theirs = states[REFERENCE]->_mp_seed, ours = states[OURS]->_mp_seed;
        const size_t bytes = 8 * theirs->_mp_alloc;
        EXPECT(ours->_mp_alloc == theirs->_mp_alloc);
        if (has_failed()) return;
        /* The last four bytes are padding. */
        EXPECT(!memcmp(ours->_mp_d, theirs->_mp_d, bytes - 4));
        const mp_ptr moved = memcpy(checked_allocate(bytes), theirs->_mp_d, bytes);
        checked_free(memset(ours->_mp_d, 0, bytes), bytes), ours->_mp_d = moved;
        for (int i = 0; i < 700; i++)
            EXPECT(ON(OURS, gmp_urandomb_ui)(states[OURS], 32) == REF(gmp_urandomb_ui)(states[REFERENCE], 32));
        for (enum side side = REFERENCE; side <= OURS; side++) ON(side, gmp_randclear)(states[side]);
    }
}

/* These share one state in each library. A call that is refused memory would draw on one side alone. */
static void shared_state(void) {
    mpz_t z[2];
    mpf_t f[2];
    for (enum side side = REFERENCE; side <= OURS; side++) REF(mpz_init)(z[side]), REF(mpf_init2)(f[side], 300);
#define DRAWS(function, compared, ...) \
    for (start(#function); next();) { \
        const long size = (long)below(17) - 8, other = (long)below(99) - 49; \
        mp_limb_t limbs[2][9] = {{other}, {other}}; \
        for (enum side side = REFERENCE; side <= OURS; side++) ON(side, function)(__VA_ARGS__); \
        EXPECT(compared && !memcmp(limbs[0], limbs[1], sizeof *limbs)); \
    }
    DRAWS(mpz_random, same_integer(z[0], z[1]), z[side], size)
    DRAWS(mpz_random2, same_integer(z[0], z[1]), z[side], size)
    DRAWS(mpf_random2, REF(mpf_cmp)(f[0], f[1]) == 0, f[side], size, other)
    DRAWS(mpn_random, true, limbs[side], 1 + __GMP_ABS(size))
    DRAWS(mpn_random2, true, limbs[side], 1 + __GMP_ABS(size))
    REF(mpz_clears)(z[0], z[1], NULL), REF(mpf_clears)(f[0], f[1], NULL);
}

FAMILY(random) {
    COMPARE_EACH(NULL, "l:Rb", "gmp_urandomb_ui");
    COMPARE_EACH(NULL, "l:Ru", "gmp_urandomm_ui");
    COMPARE_EACH(NULL, "v:Ru", "gmp_randseed_ui");
    COMPARE_EACH(NULL, "v:ZRb", "mpz_urandomb", "mpz_rrandomb");
    COMPARE_EACH(NULL, "v:ZRz", "mpz_urandomm");
    COMPARE_EACH(NULL, "v:FRb", "mpf_urandomb");
    states();
    moved_states();
    shared_state();
}
