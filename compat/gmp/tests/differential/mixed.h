/* Compares the two sides on functions whose arguments mix rationals, floats, random states, text and streams. */

#pragma once

#include "harness.h"

/* One argument. A number is held in the member of its kind, and anything that fits a register in `word`. */
struct operand {
    union {
        __mpz_struct z;
        __mpq_struct q;
        __mpf_struct f;
        __gmp_randstate_struct state;
    };
    /* The blocks of an integer or a rational, and how the call left them on each side. */
    struct block blocks[2];
    struct neatness neatness[2][2];
    int64_t word;
    char text[MOST_TEXT];
    /* The argument that this one is the same variable as, which is usually itself. */
    size_t variable;
};

/* The signature is the result, a colon and the arguments.

   A result is v, i, t, c, l, w or d as for compare_integers, or s (a string from the allocator, or null).
   An argument is Z, Q or F (a number that is written), z, q or f (one that is read), P or G (a rational or a float
   that is initialized), R (a random state), u (any long), w (any 64 bits), b (a count of bits), e (below 40), B (a
   base, seldom out of range), d (a double), 0 (zero), L (a long that is written), s (a string), o (a buffer that is
   written), A (a string that is allocated), I (a stream that holds the operand's text) or O (a stream that is written).

   `adjust` may be null. It gives strings their text, and steers the rest. */
void compare_mixed(const char *name, const char *signature, void (*adjust)(struct operand *));

/* Does so for each of the names that follow the signature. */
#define COMPARE_EACH(adjust, signature, ...) \
    for (const char *const *name = (const char *const[]){__VA_ARGS__, NULL}; *name; name++) \
    compare_mixed(*name, signature, adjust)

/* Closes a temporary stream, and returns the count of the bytes before its position, which it reads into `text`. */
size_t read_back(FILE *stream, char text[MOST_TEXT]);

/* Appends one of the words of `choices`, which are separated by bars. */
void append_one_of(char *text, const char *choices);
/* Appends up to `most` digits of a base up to 62, often in runs. */
void append_digits(char *text, int base, size_t most);
