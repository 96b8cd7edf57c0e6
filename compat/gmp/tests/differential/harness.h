/* The differential test loads GMP and our library side by side, and is linked with neither. */

#pragma once

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>

#include <gmp.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define NAME_OF(name) #name

/* system.c: what differs between Linux and Windows. */

/* These are null for a library or a symbol that is missing. */
void *open_library(const char *path);
void *find_symbol(void *library, const char *name);
/* A new file that is open for reading and writing, and that goes when it is closed. */
FILE *temporary_file(void);
/* The same, but it may lie in memory. It has room for `MOST_TEXT` bytes. */
FILE *temporary_stream(void);
enum { MOST_TEXT = 1 << 16 };
/* Gives `handler` each SIGFPE, SIGSEGV and SIGABRT. It may jump out. */
void catch_signals(void (*handler)(int));

/* main.c */

enum side { REFERENCE, OURS };

/* One side's symbol, such as "__gmpz_add". A missing one ends the test. */
void *symbol(enum side side, const char *name);

/* One side's function, with its type: ON(OURS, mpz_add)(r, a, b). */
#define ON(side, function) ((__typeof__(&function))symbol(side, NAME_OF(function)))
#define REF(function) ON(REFERENCE, function)

/* Defines a family of tests, which main runs by itself. */
#define FAMILY(name) \
    static void family_##name(void); \
    __attribute__((constructor)) static void add_##name(void) { add_family(family_##name); } \
    static void family_##name(void)
void add_family(void (*family)(void));

/* Drives the loop `for (start(name); next();)`. The trials are seeded from the name, and there are none if the
   command line names only other functions. */
void start(const char *name);
bool next(void);

bool is_testing(const char *name);
/* Whether GMP has a symbol that only some of its versions or builds have. If not, it says so. */
bool can_compare(const char *name);
/* Reports a fault in the current trial, and skips the function's other trials. */
void fail(const char *format, ...) __attribute__((format(gnu_printf, 1, 2)));
bool has_failed(void);
#define EXPECT(condition) ((condition) ? (void)0 : fail("%s:%d: %s", __FILE__, __LINE__, #condition))

enum ending { RETURNED, RAISED_SIGFPE, REFUSED_MEMORY };

/* Runs `work`, and catches SIGFPE and the allocator's longjmp. */
enum ending attempt(void (*work)(void *), void *context);
_Noreturn void leave_attempt(enum ending ending);

/* allocator.c: both sides use it. It checks each block's size and the bytes around it, and always moves a block. */

void *checked_allocate(size_t size);
void *checked_reallocate(void *block, size_t old_size, size_t size);
void checked_free(void *block, size_t size);
extern long live_blocks;
/* If this is above 0, the allocation of that number ends the attempt with REFUSED_MEMORY. */
extern long allocations_until_refusal;

/* draw.c */

mp_limb_t draw(void);
static inline mp_limb_t below(mp_limb_t bound) { return draw() % bound; }
void seed(mp_limb_t value);
/* Often 0, 1, all ones, or next to a power of two. */
mp_limb_t draw_limb(void);
/* A limb or its upper half, for an argument that is a long. */
static inline unsigned long draw_long(void) { return draw_limb() >> (sizeof(long) == 8 ? 0 : 32 * below(2)); }
/* Uniform limbs, or long runs of ones and zeros. Sometimes the low ones are 0, or all but a few. */
void draw_limbs(mp_limb_t *limbs, size_t len);
/* From 0 to `most`, and mostly below 4. */
size_t draw_len(size_t most);
/* Sets an integer of the reference to a number of either sign, or 0. */
void draw_integer(mpz_ptr x, size_t most_limbs);
/* A bit of `x`, which is mostly at or beside its highest or its lowest 1. */
mp_bitcnt_t draw_place(mpz_srcptr x);
/* Sets `x` to a number of either sign whose magnitude differs from that of `other` by a bit or by a limb. */
void draw_near(mpz_ptr x, mpz_srcptr other);
double draw_double(void);

/* signature.c */

/* What a register holds for an argument that is a long. Where that has 32 bits, the others are garbage. */
static inline int64_t as_argument(int64_t x) {
    return sizeof(long) == 8 ? x : (int64_t)((uint32_t)x | 0xdead5eedull << 32);
}

/* Calls any function whose arguments are at most five words, or a word and `real` where its second kind is d. A
   function ignores the arguments that it does not have. Returns the bits that count in the result. */
int64_t call_by_kinds(void *function, char result, const char *kinds, const int64_t *words, double real);

/* The block that an integer starts a call with: none, a tight one or a roomy one, with zeros or garbage above it. */
struct block {
    int alloc;
    bool is_zeroed;
    mp_ptr limbs;
};

struct block draw_block(mpz_srcptr x);
/* Initializes `copy` to `x`, for either side, and notes where its block is. */
void clone_integer(mpz_ptr copy, mpz_srcptr x, struct block *block);

/* GAP gives a result a zeroed block that must not move, and then reads all of it. MPFR reads as many limbs as it has
   asked for. So we leave each result at least as neat as GMP does. */
struct neatness {
    bool is_in_place;
    /* The limbs up to the end of the zeros above the result, and whether a client could count on those. */
    int reach;
    bool is_meant;
};
struct neatness neatness(mpz_srcptr x, const struct block *before);
void expect_neatness(const struct neatness found[2]);

/* Whether the sizes and the limbs are the same, so that a high zero limb counts as a difference. */
bool same_integer(mpz_srcptr a, mpz_srcptr b);

enum { MOST_ARGUMENTS = 8 };

/* The arguments of a call by position. Two integers may be one variable. */
struct arguments {
    mpz_ptr z[MOST_ARGUMENTS];
    unsigned long u[MOST_ARGUMENTS];
};

/* Compares the two sides on the function "mpz_" `name`, and also refuses it memory at each allocation in turn.

   The signature is the result, a colon and the arguments. A result is v (void), i (int), t (true or false), c (only
   its sign counts), l (long), w (64 bits) or d (double). An argument is Z (an integer that is written), N (the same,
   or null), z (an integer that is read), u (any long), b (a count of bits), e (below 12), n (below 700) or d (a double).
   `adjust` may be null. It steers the arguments to cases that chance would miss, and returns false to skip them. */
void compare_integers(const char *name, const char *signature, size_t most_limbs, bool (*adjust)(struct arguments *));
