/* usage: differential GMP OURS TRIALS SEED [FUNCTION...] */

#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "harness.h"

static void *libraries[2];
static void (*families[32])(void);
static size_t family_count;

static char **wanted;
static long trials, first_seed;
static long trial, last_trial, functions, failures;
static char current[64];
static bool failed;

static jmp_buf *exit_of_attempt;

void *symbol(enum side side, const char *name) {
    void *address = find_symbol(libraries[side], name);
    if (!address) {
        fprintf(stderr, "%s lacks %s\n", side == OURS ? "our library" : "GMP", name);
        exit(1);
    }
    return address;
}

bool can_compare(const char *name) {
    const bool is_there = find_symbol(libraries[REFERENCE], name) != NULL;
    if (!is_there) printf("NOT RUN: the comparison of %s, since this GMP lacks it\n", name + strlen("__g"));
    return is_there;
}

void add_family(void (*family)(void)) {
    if (family_count == COUNT(families)) abort();
    families[family_count++] = family;
}

void start(const char *name) {
    if (!strncmp(name, "__gmp", 5)) name += 3;
    bool is_wanted = !*wanted;
    for (char **other = wanted; *other; other++) is_wanted |= !strcmp(*other, name);
    mp_limb_t hash = first_seed;
    for (const char *letter = name; *letter; letter++) hash = hash * 131 + *letter;
    seed(hash);
    snprintf(current, sizeof current, "%s", name);
    trial = 0, last_trial = is_wanted ? trials : 0, failed = false;
    functions += is_wanted;
}

bool next(void) { return !failed && trial++ < last_trial; }

bool is_testing(const char *name) { return !strcmp(current, name); }

bool has_failed(void) { return failed; }

void fail(const char *format, ...) {
    va_list rest;
    va_start(rest, format);
    fprintf(stderr, "%s, trial %ld: ", current, trial);
    vfprintf(stderr, format, rest);
    fputc('\n', stderr);
    va_end(rest);
    failures += !failed;
    failed = true;
}

void leave_attempt(enum ending ending) {
    if (!exit_of_attempt) abort();
    longjmp(*exit_of_attempt, ending);
}

static void on_signal(int number) {
    if (number == SIGFPE && exit_of_attempt) leave_attempt(RAISED_SIGFPE);
    fail("signal %d", number);
    _Exit(1);
}

enum ending attempt(void (*work)(void *), void *context) {
    jmp_buf here;
    volatile enum ending ending = RETURNED;
    exit_of_attempt = &here;
    switch (setjmp(here)) {
    case RETURNED: work(context); break;
    case RAISED_SIGFPE: ending = RAISED_SIGFPE; break;
    default: ending = REFUSED_MEMORY;
    }
    exit_of_attempt = NULL;
    return ending;
}

int main(int argc, char **argv) {
    if (argc < 5) return fputs("usage: differential GMP OURS TRIALS SEED [FUNCTION...]\n", stderr), 2;
    for (enum side side = REFERENCE; side <= OURS; side++) {
        libraries[side] = open_library(argv[1 + side]);
        if (!libraries[side]) return fprintf(stderr, "cannot load %s\n", argv[1 + side]), 1;
        ON(side, mp_set_memory_functions)(checked_allocate, checked_reallocate, checked_free);
    }
    if (libraries[REFERENCE] == libraries[OURS]) return fputs("the two libraries are one\n", stderr), 1;
    trials = atol(argv[3]), first_seed = atol(argv[4]), wanted = argv + 5;

    catch_signals(on_signal);
    for (size_t i = 0; i < family_count; i++) families[i]();
    printf("%ld of %ld functions agree with GMP %s, in %ld trials each from seed %ld\n", functions - failures,
           functions, *(const char **)symbol(REFERENCE, "__gmp_version"), trials, first_seed);
    return failures > 0 || functions == 0;
}
