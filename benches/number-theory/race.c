/*
 * Times limbkit's number theory beside GMP's, and stops if any two results differ.
 * The arguments are names of rows and sizes in limbs. It prints GMP's time over limbkit's.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <gmp.h>
#include <limbkit.h>

#include "../gmp/clock.h"

/* Calls take turns among so many operands that the CPU cannot learn their branches. */
enum { MOST_SETS = 4096, CAP = 1 << 16 };

static struct set { mpz_t a, b; unsigned long n, k; } sets[MOST_SETS];
static gmp_randstate_t state;

/* Each call leaves a number, or a count or verdict, or both. */
static mpz_t z;
static lk_limb r[CAP];
static size_t rn;
static uint64_t count;
static int verdict;

/* `mpz_limbs_read` would charge limbkit for a call into GMP. */
#define LIMBS(x) (x)->_mp_d, mpz_size(x)
#define OUT r, CAP, &rn

static void draw(mpz_t x, unsigned long bits) {
    mpz_urandomb(x, state, bits);
    mpz_setbit(x, bits - 1);
}

static void any(struct set *o, unsigned long bits) { draw(o->a, bits); }

static void odd(struct set *o, unsigned long bits) {
    draw(o->a, bits), draw(o->b, bits);
    mpz_setbit(o->a, 0);
}

static void prime(struct set *o, unsigned long bits) {
    mpz_t view;
    draw(o->a, bits);
    if (lk_next_prime(OUT, LIMBS(o->a)) != LK_OK) abort();
    mpz_set(o->a, mpz_roinit_n(view, r, (mp_size_t)rn));
}

static void power(struct set *o, unsigned long bits, unsigned long exponent) {
    draw(o->a, bits / exponent);
    mpz_pow_ui(o->a, o->a, exponent);
}

static void square(struct set *o, unsigned long bits) { power(o, bits, 2); }
static void any_power(struct set *o, unsigned long bits) { power(o, bits, 2 + gmp_urandomm_ui(state, 10)); }

/* Half of the number's bits are copies of the factor. */
static void multiple(struct set *o, unsigned long bits, unsigned long factor_bits) {
    draw(o->a, bits / 2), draw(o->b, factor_bits);
    mpz_pow_ui(z, o->b, bits / 2 / factor_bits);
    mpz_mul(o->a, o->a, z);
}

static void of_short(struct set *o, unsigned long bits) { multiple(o, bits, 5); }
static void of_long(struct set *o, unsigned long bits) { multiple(o, bits, bits / 6); }

/* The sequences get arguments whose results have up to an eighth fewer bits than asked. */
static unsigned long near(double n) { return (unsigned long)n - gmp_urandomm_ui(state, (unsigned long)n / 8 + 1); }

static unsigned long terms(unsigned long bits, double step) {
    double n = 1;
    for (double sum = 0; (sum += log2(n * step)) < bits;) n++;
    return near(n * step);
}

static void for_fib(struct set *o, unsigned long bits) { o->n = near(bits * 1.44); }
static void for_primorial(struct set *o, unsigned long bits) { o->n = near(bits * 0.7); }
static void for_factorial(struct set *o, unsigned long bits) { o->n = terms(bits, 1); }
static void for_double(struct set *o, unsigned long bits) { o->n = terms(bits, 2); }
static void for_triple(struct set *o, unsigned long bits) { o->n = terms(bits, 3); }
static void central(struct set *o, unsigned long bits) { o->n = near(bits), o->k = near(o->n / 2); }
static void lopsided(struct set *o, unsigned long bits) { o->k = near(bits / 11), o->n = near(o->k * 700); }
static void long_top(struct set *o, unsigned long bits) { o->k = 2 + near(sqrt(bits) / 8), draw(o->a, 65 + bits / o->k); }
static void limb_base(struct set *o, unsigned long bits) { draw(o->a, 6), o->n = near(bits / 5.6); }
static void long_base(struct set *o, unsigned long bits) { o->n = 7, draw(o->a, bits); }

/* A row has its name, the power of the size by which its cost grows, its operands, and the two calls. */
#define ROWS(X) \
    X(is_prime, 3, prime, count = !!mpz_probab_prime_p(o->a, 24), lk_is_prime(&verdict, LIMBS(o->a)); count = !!verdict) \
    X(is_prime_odd, 2, odd, count = !!mpz_probab_prime_p(o->a, 24), lk_is_prime(&verdict, LIMBS(o->a)); count = !!verdict) \
    X(next_prime, 3, any, mpz_nextprime(z, o->a), lk_next_prime(OUT, LIMBS(o->a))) \
    X(jacobi, 1, odd, count = mpz_jacobi(o->b, o->a), lk_jacobi(&verdict, LIMBS(o->b), LIMBS(o->a)); count = verdict) \
    X(square_no, 0, any, count = !!mpz_perfect_square_p(o->a), lk_is_perfect_square(&verdict, LIMBS(o->a)); count = verdict) \
    X(square_yes, 1, square, count = !!mpz_perfect_square_p(o->a), lk_is_perfect_square(&verdict, LIMBS(o->a)); count = verdict) \
    X(power_no, 1, odd, count = !!mpz_perfect_power_p(o->a), lk_perfect_power_exponent(&count, LIMBS(o->a)); count = count > 1) \
    X(power_yes, 1, any_power, count = !!mpz_perfect_power_p(o->a), lk_perfect_power_exponent(&count, LIMBS(o->a)); count = count > 1) \
    X(remove_short, 1, of_short, count = mpz_remove(z, o->a, o->b), lk_remove_factor(OUT, &count, LIMBS(o->a), LIMBS(o->b))) \
    X(remove_long, 1, of_long, count = mpz_remove(z, o->a, o->b), lk_remove_factor(OUT, &count, LIMBS(o->a), LIMBS(o->b))) \
    X(binomial, 1, central, mpz_bin_uiui(z, o->n, o->k), lk_binomial(OUT, o->n, o->k)) \
    X(binomial_few, 1, lopsided, mpz_bin_uiui(z, o->n, o->k), lk_binomial(OUT, o->n, o->k)) \
    X(binomial_big, 1, long_top, mpz_bin_ui(z, o->a, o->k), lk_binomial_big(OUT, LIMBS(o->a), o->k)) \
    X(primorial, 1, for_primorial, mpz_primorial_ui(z, o->n), lk_primorial(OUT, o->n)) \
    X(factorial, 1, for_factorial, mpz_fac_ui(z, o->n), lk_factorial(OUT, o->n)) \
    X(factorial_2, 1, for_double, mpz_2fac_ui(z, o->n), lk_double_factorial(OUT, o->n)) \
    X(factorial_3, 1, for_triple, mpz_mfac_uiui(z, o->n, 3), lk_multifactorial(OUT, o->n, 3)) \
    X(fib, 1, for_fib, mpz_fib_ui(z, o->n), lk_fib(OUT, o->n)) \
    X(lucas, 1, for_fib, mpz_lucnum_ui(z, o->n), lk_lucas(OUT, o->n)) \
    X(pow_short, 1, limb_base, mpz_pow_ui(z, o->a, o->n), lk_pow(OUT, LIMBS(o->a), o->n)) \
    X(pow_7, 1, long_base, mpz_pow_ui(z, o->a, o->n), lk_pow(OUT, LIMBS(o->a), o->n))

#define DEFINE(name, growth, prepare, theirs, ours) \
    static void gmp_##name(const struct set *o) { theirs; } \
    static void limbkit_##name(const struct set *o) { ours; }
ROWS(DEFINE)

typedef void call(const struct set *);
#define ROW(name, growth, prepare, theirs, ours) {#name, growth, prepare, {gmp_##name, limbkit_##name}},
static const struct row {
    const char *name;
    int growth;
    void (*prepare)(struct set *, unsigned long bits);
    call *sides[2];
} rows[] = {ROWS(ROW)};

/* Runs both sides once on `o`, adds their times to `times`, and compares the results. */
static void compare(const struct row *row, const struct set *o, double times[2]) {
    mpz_t view;
    uint64_t counts[2];
    mpz_set_ui(z, 0), rn = 0;
    for (int side = 0; side < 2; side++) {
        const double start = now();
        count = 0, row->sides[side](o), counts[side] = count;
        times[side] += now() - start;
    }
    if (counts[0] != counts[1] || mpz_cmp(z, mpz_roinit_n(view, r, (mp_size_t)rn))) {
        gmp_fprintf(stderr, "%s differs for %Zd, %Zd, %lu, %lu\n", row->name, o->a, o->b, o->n, o->k);
        exit(EXIT_FAILURE);
    }
}

/* The operands are timed in batches, and the best time of each counts. A slow row has only one round. */
static double speed_up(const struct row *row, unsigned long limbs) {
    enum { BATCHES = 16 };
    const double divisor = row->growth == 3 ? 16 * pow(limbs, 1.2) : pow(limbs, row->growth == 2 ? 1.2 : row->growth);
    const int used = (int)fmax(1, MOST_SETS / divisor), batch = (used + BATCHES - 1) / BATCHES;
    double best[BATCHES][2] = {{0}}, totals[2] = {0, 0};
    gmp_randseed_ui(state, limbs);
    for (int i = 0; i < used; i++) row->prepare(&sets[i], 64 * limbs);
    const double begun = now();
    for (int i = 0; i < used; i++) compare(row, &sets[i], best[i / batch]);
    for (int round = 0; round < 10 && now() - begun < 3e8; round++) {
        for (int i = 0; i < used; i += batch) {
            for (int side = 0; side < 2; side++) {
                const double start = now();
                for (int j = i; j < i + batch && j < used; j++) row->sides[side](&sets[j]);
                best[i / batch][side] = fmin(best[i / batch][side], now() - start);
            }
        }
    }
    for (int i = 0; i < BATCHES; i++) totals[0] += best[i][0], totals[1] += best[i][1];
    if (getenv("TIMES")) printf(" [%.0f ns]", totals[1] / used);
    return totals[0] / totals[1];
}

int main(int argc, char **argv) {
    unsigned long sizes[64];
    int size_count = 0;
    for (int i = 1; i < argc && size_count < 64; i++) {
        if ((sizes[size_count] = strtoul(argv[i], NULL, 10)) > 0) size_count++;
    }
    if (size_count == 0) return fputs("usage: race [ROW...] LIMBS...\n", stderr), 2;
    gmp_randinit_default(state), mpz_init(z);
    for (struct set *o = sets; o < sets + MOST_SETS; o++) mpz_inits(o->a, o->b, NULL);

    printf("%-13s", lk_backend());
    for (int i = 0; i < size_count; i++) printf(" %6lu", 64 * sizes[i]);
    printf("   mean\n");
    for (const struct row *row = rows; row < rows + sizeof rows / sizeof *rows; row++) {
        int is_wanted = size_count == argc - 1;
        for (int i = 1; i < argc; i++) is_wanted |= !strcmp(argv[i], row->name);
        if (!is_wanted) continue;
        double logs = 0;
        printf("%-13s", row->name);
        for (int i = 0; i < size_count; i++) {
            const double ratio = speed_up(row, sizes[i]);
            printf(" %6.2f", ratio), fflush(stdout), logs += log(ratio);
        }
        printf(" %6.2f\n", exp(logs / size_count));
    }
}
