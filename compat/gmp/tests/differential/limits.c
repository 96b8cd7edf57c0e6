/* Results that are too large, and memory that runs out. */

#include <sys/resource.h>
#include <unistd.h>

#include "harness.h"

struct product {
    mpz_t a, b, r;
};

static void multiply(void *context) {
    struct product *p = context;
    ON(OURS, mpz_mul)(p->r, p->a, p->b);
}

/* Scratch comes from malloc. When that fails, the client's allocator is the one to end the call. */
static void no_scratch(void) {
    enum { BITS = 64 << 20 };
    struct product p;
    REF(mpz_inits)(p.a, p.b, NULL), REF(mpz_init2)(p.r, 2 * BITS + 128);
    REF(mpz_setbit)(p.a, BITS), REF(mpz_sub_ui)(p.a, p.a, 1), REF(mpz_sub_ui)(p.b, p.a, 2);

    unsigned long pages = 0;
    FILE *usage = fopen("/proc/self/statm", "r");
    EXPECT(usage && fscanf(usage, "%lu", &pages) == 1 && !fclose(usage));
    struct rlimit old;
    getrlimit(RLIMIT_AS, &old);
    EXPECT(!setrlimit(RLIMIT_AS, &(struct rlimit){pages * sysconf(_SC_PAGESIZE) + (1 << 20), old.rlim_max}));
    const enum ending ending = attempt(multiply, &p);
    setrlimit(RLIMIT_AS, &old);
    EXPECT(ending == REFUSED_MEMORY);

    ON(OURS, mpz_mul_ui)(p.r, p.a, 1);
    EXPECT(same_integer(p.r, p.a));
    REF(mpz_clears)(p.a, p.b, p.r, NULL);
}

static void grow(void *context) {
    struct product *p = context;
    const unsigned long huge = REF(mpz_get_ui)(p->b);
    const mpz_ptr r = p->r;
    switch (below(6)) {
    case 0: ON(OURS, mpz_mul_2exp)(r, p->a, huge); break;
    case 1: ON(OURS, mpz_pow_ui)(r, p->a, huge); break;
    case 2: ON(OURS, mpz_setbit)(r, huge); break;
    case 3: ON(OURS, mpz_realloc2)(r, huge); break;
    case 4: ON(OURS, mpz_fac_ui)(r, huge); break;
    default: ON(OURS, mpz_cdiv_r_2exp)(r, p->a, huge);
    }
}

/* A result of more limbs than an int can count raises SIGFPE, as in GMP 6.3. Earlier ones abort. */
static void too_large(void) {
    struct product p;
    REF(mpz_init_set_ui)(p.a, 3), REF(mpz_init_set_ui)(p.b, ~0ul >> below(26)), REF(mpz_init)(p.r);
    EXPECT(attempt(grow, &p) == RAISED_SIGFPE);
    REF(mpz_clears)(p.a, p.b, p.r, NULL);
}

FAMILY(limits) {
    for (start("too_large"); next();) too_large();
    start("no_scratch");
    if (next()) no_scratch();
}
