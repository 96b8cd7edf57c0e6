/* Results that are too large, and the lengths of scratch. */

#include "harness.h"

struct growth {
    mpz_t a, r;
    unsigned long huge;
};

static void grow(void *context) {
    struct growth *p = context;
    const unsigned long huge = p->huge;
    const mpz_ptr r = p->r;
    /* The last three fit where a long has 32 bits. */
    switch (below(sizeof(long) == 8 ? 9 : 6)) {
    case 0: ON(OURS, mpz_mul_2exp)(r, p->a, huge); break;
    case 1: ON(OURS, mpz_pow_ui)(r, p->a, huge); break;
    case 2: ON(OURS, mpz_setbit)(r, huge); break;
    case 3: ON(OURS, mpz_cdiv_r_2exp)(r, p->a, huge); break;
    case 4: ON(OURS, mpz_fac_ui)(r, huge); break;
    case 5: ON(OURS, mpz_pow_ui)(p->a, p->a, huge); break;
    case 6: ON(OURS, mpz_realloc2)(r, huge); break;
    case 7: ON(OURS, mpz_fib2_ui)(r, p->a, huge); break;
    default: ON(OURS, mpz_lucnum2_ui)(r, p->a, huge);
    }
}

/* A result of too many limbs raises SIGFPE, as in GMP 6.3. Earlier ones abort. */
static void too_large(void) {
    struct growth p = {.huge = ULONG_MAX >> (sizeof(long) == 8 ? below(27) : 0)};
    REF(mpz_init_set_ui)(p.a, 3), REF(mpz_init)(p.r);
    EXPECT(attempt(grow, &p) == RAISED_SIGFPE);
    REF(mpz_clears)(p.a, p.r, NULL);
}

/* A client that sizes its scratch once, for its largest case, must have enough for every smaller one. */
static void scratch_lengths(void) {
    const long an = 1 + below(1 << below(12)), n = 1 + below(1 << below(12)), bits = 1 + below(1 << below(13));
    const long step = below(2) ? 1 : 1 + below(300);
#define GROWS(function, ...) \
    for (int i = 0; i < 3; i++) { \
        const long before = ON(OURS, function)(__VA_ARGS__); \
        const long grown[] = {an + step * (i == 0), n + step * (i == 1), bits + step * (i == 2)}; \
        const long an = grown[0], n = grown[1], bits = grown[2]; \
        (void)an, (void)n, (void)bits; \
        EXPECT(ON(OURS, function)(__VA_ARGS__) >= before); \
    }
    GROWS(mpn_sec_powm_itch, an, bits, n) GROWS(mpn_sec_invert_itch, n)
    GROWS(mpn_sec_div_qr_itch, an + 5000, n) GROWS(mpn_sec_div_r_itch, an + 5000, n)
    GROWS(mpn_sec_mul_itch, an + 5000, n) GROWS(mpn_sec_sqr_itch, n)
    GROWS(mpn_sec_add_1_itch, n) GROWS(mpn_sec_sub_1_itch, n)
}

/* The most limbs of an integer are what an int counts, and whose bits a mp_bitcnt_t counts. */
enum { MOST_LIMBS = ULONG_MAX / 64 < INT_MAX ? ULONG_MAX / 64 : INT_MAX };

struct request {
    enum side side;
    int way;
    mp_bitcnt_t bits;
    mpz_t r;
};

static void ask(void *context) {
    struct request *asked = context;
    const enum side side = asked->side;
    switch (asked->way) {
    case 0: ON(side, mpz_realloc)(asked->r, asked->bits / 64); break;
    case 1: ON(side, mpz_realloc)(asked->r, asked->bits / 64 + 1); break;
    case 2: ON(side, mpz_limbs_write)(asked->r, asked->bits / 64 + 1); break;
    case 3: ON(side, mpz_setbit)(asked->r, asked->bits); break;
    case 4: ON(side, mpz_realloc2)(asked->r, asked->bits); break;
    default: ON(side, mpz_init2)(asked->r, asked->bits);
    }
}

/* On one side of the limit a call asks the allocator, which refuses, and on the other it raises SIGFPE. */
static void at_the_limit(void) {
    struct request asked = {.way = below(6), .bits = 64ul * MOST_LIMBS + 63 - below(200)};
    enum ending endings[2];
    for (asked.side = REFERENCE; asked.side <= OURS; asked.side++) {
        REF(mpz_init)(asked.r);
        allocations_until_refusal = 1;
        endings[asked.side] = attempt(ask, &asked);
        allocations_until_refusal = 0;
    }
    if (endings[OURS] != endings[REFERENCE])
        fail("way %d, %lx bits: %d for %d", asked.way, asked.bits, endings[OURS], endings[REFERENCE]);
}

FAMILY(limits) {
    for (start("scratch_lengths"); next();) scratch_lengths();
    for (start("too_large"); next();) too_large();
    /* Before 6.3, GMP aborts there. */
    if (can_compare("__gmp_overflow_in_mpz"))
        for (start("at_the_limit"); next();) at_the_limit();
}
