/* Races two builds of libgmp in one process, call by call, and checks that their results agree.
   usage: calls THEIRS OURS [FUNCTION...]. SIZES lists the lengths in limbs. */
#include <dlfcn.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <gmp.h>

#include "clock.h"

enum { SETS = 32, ARGUMENTS = 4, MOST_SIZES = 16 };

/* Each letter is an argument. r and s are results, as are Q (a fraction), F (a float) and T (text). a and b have n limbs
   and either sign, w has 2n, and x is a * b. m is odd, e is positive, and p is prime. q and f are a fraction and a
   float, and t is text. 5 is itself, D is 10, R is 24, B is 45 bits, and U is a word. N, H and K are 64n, 32n and 10n. */
static const struct call {
    const char *name, *arguments;
    long most_limbs;
} calls[] = {
    {"mpz_set", "ra", 1000},          {"mpz_cmp", "ab", 1000},           {"mpz_add", "rab", 1000},
    {"mpz_sub_ui", "raU", 1000},      {"mpz_xor", "rab", 1000},          {"mpz_mul_2exp", "raB", 1000},
    {"mpz_fdiv_q_2exp", "raB", 1000}, {"mpz_mul_ui", "raU", 1000},       {"mpz_mul", "rab", 100000},
    {"mpz_submul", "rab", 1000},      {"mpz_tdiv_q_ui", "raU", 1000},    {"mpz_tdiv_ui", "aU", 1000},
    {"mpz_tdiv_qr", "rswb", 100000},  {"mpz_mod", "rwm", 100000},        {"mpz_divexact", "rxb", 100000},
    {"mpz_gcd", "rab", 10000},        {"mpz_invert", "ram", 1000},       {"mpz_jacobi", "am", 10000},
    {"mpz_sqrt", "re", 100000},       {"mpz_root", "re5", 10000},        {"mpz_pow_ui", "ra5", 1000},
    {"mpz_powm", "raem", 32},         {"mpz_powm_sec", "reem", 32},      {"mpz_probab_prime_p", "pR", 8},
    {"mpz_fac_ui", "rK", 10000},      {"mpz_bin_uiui", "rNH", 10000},    {"mpz_fib_ui", "rN", 10000},
    {"mpz_get_str", "TDa", 10000},    {"mpz_set_str", "rtD", 10000},     {"mpq_add", "Qqq", 1000},
    {"mpf_mul", "Fff", 1000},         {"mpf_div", "Fff", 1000},
};

static void *libraries[2];

static void *find(int side, const char *name) {
    char symbol[64];
    snprintf(symbol, sizeof symbol, "__g%s", name);
    void *address = dlsym(libraries[side], symbol);
    if (!address) fprintf(stderr, "%s\n", dlerror()), exit(1);
    return address;
}

/* The first library prepares the operands, which both then read. */
#define GMP(function) ((__typeof__(&function))find(0, #function))

static struct results {
    mpz_t r, s;
    mpq_t fraction;
    mpf_t real;
    char *text;
    long sum;
} results[2];

/* The operands of each set, by position. */
static struct operand {
    mpz_t integer;
    mpq_t fraction;
    mpf_t real;
    char *text;
} operands[SETS][ARGUMENTS];

static mpz_ptr draw(mpz_ptr x, long limbs, int is_signed) {
    mp_limb_t *out = GMP(mpz_limbs_write)(x, limbs);
    for (long i = 0; i < limbs; i++) out[i] = (mp_limb_t)mrand48() << 32 ^ (mp_limb_t)mrand48();
    GMP(mpz_limbs_finish)(x, is_signed && lrand48() & 1024 ? -limbs : limbs);
    return x;
}

/* Draws the operand that `kind` asks for, and returns it as an argument. The one after it is already drawn. */
static long operand(char kind, struct operand *o, long n) {
    const mpz_ptr x = draw(o->integer, kind == 'w' ? 2 * n : n, !strchr("mep", kind));
    switch (kind) {
    case 'x': GMP(mpz_mul)(x, x, o[1].integer); break;
    case 'm': GMP(mpz_setbit)(x, 0); break;
    case 'p': GMP(mpz_nextprime)(x, x); break;
    case 'q':
        GMP(mpq_set_num)(o->fraction, x), draw(mpq_denref(o->fraction), n, 0), GMP(mpq_canonicalize)(o->fraction);
        return (long)o->fraction;
    case 'f': return GMP(mpf_set_prec)(o->real, 64 * n), GMP(mpf_set_z)(o->real, x), (long)o->real;
    case 't': return (long)GMP(mpz_get_str)(o->text = realloc(o->text, 20 * n + 3), 10, x);
    case 'U': return x->_mp_d[0] >> 20 | 1;
    case '5': return 5;
    case 'D': return 10;
    case 'R': return 24;
    case 'B': return 45;
    case 'N': return 64 * n;
    case 'H': return 32 * n;
    case 'K': return 10 * n;
    }
    return (long)x;
}

static long result(char kind, struct results *out) {
    void *const places[] = {out->r, out->s, out->fraction, out->real, out->text};
    const char *const kinds = "rsQFT", *found = strchr(kinds, kind);
    return found ? (long)places[found - kinds] : 0;
}

/* A function ignores the arguments that it does not have. */
typedef int any_function(long, long, long, long);

static double time_of(any_function *function, long (*arguments)[ARGUMENTS], int sets, long repeats, long *sum) {
    long positive = 0;
    const double start = now();
    for (long i = 0; i < repeats; i++)
        for (long(*a)[ARGUMENTS] = arguments; a < arguments + sets; a++)
            positive += function((*a)[0], (*a)[1], (*a)[2], (*a)[3]) > 0;
    *sum = positive;
    return now() - start;
}

static int agree(const struct call *call, const struct results *a, const struct results *b, long n) {
    switch (call->arguments[0]) {
    case 'r': return !GMP(mpz_cmp)(a->r, b->r) && !GMP(mpz_cmp)(a->s, b->s);
    case 'Q': return GMP(mpq_equal)(a->fraction, b->fraction);
    case 'F': return GMP(mpf_eq)(a->real, b->real, 64 * n - 32);
    case 'T': return !strcmp(a->text, b->text);
    default: return a->sum == b->sum;
    }
}

static double speed_up(const struct call *call, long n) {
    static long arguments[2][SETS][ARGUMENTS];
    const int sets = n > 100 ? 2 : SETS;
    any_function *functions[2];
    for (int side = 0; side < 2; side++) {
        struct results *out = &results[side];
        functions[side] = find(side, call->name);
        GMP(mpz_set_ui)(out->r, 0), GMP(mpz_set_ui)(out->s, 0), GMP(mpf_set_prec)(out->real, 64 * n);
        out->text = realloc(out->text, 20 * n + 3);
    }
    for (int set = 0; set < sets; set++)
        for (int i = strlen(call->arguments) - 1; i >= 0; i--) {
            const long input = operand(call->arguments[i], &operands[set][i], n);
            for (int side = 0; side < 2; side++) {
                const long output = result(call->arguments[i], &results[side]);
                arguments[side][set][i] = output ? output : input;
            }
        }
    double best[2] = {INFINITY, INFINITY};
    long repeats = 1;
    /* The first round warms the caches, and the second tells how many calls take 0.3 ms. */
    for (int round = 0; round < (repeats > 1 ? 14 : 4); round++) {
        for (int side = 0; side < 2; side++) {
            const double took = time_of(functions[side], arguments[side], sets, repeats, &results[side].sum);
            best[side] = fmin(best[side], took / repeats);
        }
        if (round == 1) repeats += 3e5 / best[0];
    }
    if (!agree(call, &results[0], &results[1], n)) printf("\n%s differs at %ld limbs\n", call->name, n), exit(1);
    return best[0] / best[1];
}

int main(int argc, char **argv) {
    if (argc < 3) return fputs("usage: calls THEIRS OURS [FUNCTION...]\n", stderr), 2;
    for (int side = 0; side < 2; side++)
        if (!(libraries[side] = dlopen(argv[1 + side], RTLD_NOW))) return fprintf(stderr, "%s\n", dlerror()), 1;
    if (libraries[0] == libraries[1]) return fputs("the two libraries are one\n", stderr), 1;
    for (struct results *out = results; out < results + 2; out++)
        GMP(mpz_inits)(out->r, out->s, NULL), GMP(mpq_init)(out->fraction), GMP(mpf_init)(out->real);
    for (int i = 0; i < SETS * ARGUMENTS; i++) {
        struct operand *o = &operands[i / ARGUMENTS][i % ARGUMENTS];
        GMP(mpz_init)(o->integer), GMP(mpq_init)(o->fraction), GMP(mpf_init)(o->real);
    }

    long sizes[MOST_SIZES];
    int size_count = 0;
    char *list = getenv("SIZES") ?: "1 2 4 8 32 100 1000 10000";
    printf("| limbs |");
    while (size_count < MOST_SIZES && (sizes[size_count] = strtol(list, &list, 10)) > 0)
        printf(" %ld |", sizes[size_count++]);
    printf("\n|---|");
    for (int i = 0; i < size_count; i++) printf("--:|");

    double sum_of_logs = 0;
    int rows = 0;
    for (const struct call *call = calls; call < calls + sizeof calls / sizeof *calls; call++) {
        int is_wanted = argc == 3, cells = 0;
        for (int i = 3; i < argc; i++) is_wanted |= !strcmp(argv[i], call->name);
        if (!is_wanted) continue;
        double row = 0;
        printf("\n| `%s` |", call->name);
        for (int i = 0; i < size_count; i++) {
            const double ratio = sizes[i] <= call->most_limbs ? speed_up(call, sizes[i]) : 0;
            if (ratio) row += log(ratio), cells++, printf(" %.2f", ratio);
            printf(" |");
        }
        if (cells) sum_of_logs += row / cells, rows++;
    }
    printf("\n\nThe geometric mean of the rows is %.2f.\n", exp(sum_of_logs / rows));
}
