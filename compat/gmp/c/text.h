/* What the files for formatted input and output share. None of these names leaves the library. */

#ifndef LIMBKIT_GMP_TEXT_H
#define LIMBKIT_GMP_TEXT_H

/* MinGW's own printf and scanf follow C99, as those of Windows' oldest C library do not. */
#define __USE_MINGW_ANSI_STDIO 1

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include <gmp.h>

#pragma GCC visibility push(hidden)

/* A string that grows: on the stack while it is short, and then from the client's allocator. */
struct text {
    char *bytes;
    size_t len, capacity;
    char stack[256];
};

void text_init(struct text *text);
void text_clear(struct text *text);
/* Grows the text to hold `extra` more bytes and a NUL, and returns where they go. */
char *text_reserve(struct text *text, size_t extra);
/* These leave a NUL after the text. Those for numbers are false for a base that is not allowed. */
void text_append(struct text *text, const char *bytes, size_t len);
bool text_append_integer(struct text *text, int base, mpz_srcptr x);
bool text_append_rational(struct text *text, int base, mpq_srcptr x);
static inline void text_push(struct text *text, int byte) {
    size_t len = text->len;
    char *end = len + 1 < text->capacity ? text->bytes + len : text_reserve(text, 1);
    end[0] = (char)byte, end[1] = '\0';
    text->len = len + 1;
}
/* Sets the text to the digits of mpf_get_str without their sign, and returns the exponent. */
mp_exp_t text_set_digits(struct text *text, int base, size_t count, mpf_srcptr x);

/* The most digits that mpf_get_str gives for x. */
size_t limbkit_significant_digits(mpf_srcptr x, unsigned base);
const char *limbkit_decimal_point(void);

static inline bool is_digit_in(int byte, int base) {
    unsigned decimal = base < 10 ? base : 10, upper = base < 10 ? 0 : base < 36 ? base - 10 : 26;
    unsigned lower = base > 36 ? (unsigned)base - 36 : upper;
    return ((unsigned)byte - '0' < decimal) | ((unsigned)byte - 'A' < upper) | ((unsigned)byte - 'a' < lower);
}

/* The type of a conversion is its letter, with 'H' for "hh", and 'L' for "ll" and 'q'. It is 0 if there is none.
   Those of Windows, such as "I64", give a standard type of their width. */
char read_type(const char **format);
/* Does a %n conversion. */
void store_count(char type, va_list *arguments, ptrdiff_t count);

/* Where formatted output goes. A null `write` stands for a write that has failed. */
struct sink {
    bool (*write)(struct sink *sink, const char *bytes, size_t len);
    void *target;
    size_t capacity, count;
};

/* The count of bytes, or -1. */
static inline int sink_result(const struct sink *sink) {
    return sink->write != NULL ? (int)sink->count : -1;
}

/* How a number is printed. GMP's libgmpxx fills in this structure too, so its fields and values are fixed. */
struct layout {
    int base; /* It is negative for upper case. */
    enum { FIXED = 1, SCIENTIFIC, GENERAL } style;
    const char *exponent_format; /* It takes a sign as a character, and a magnitude. */
    int binary_exponent;
    char fill;
    enum { PAD_AFTER = 1, PAD_BEFORE, PAD_INSIDE } padding;
    int precision; /* It is negative for all the digits. */
    enum { PREFIX_ALWAYS = 1, PREFIX_NEVER, PREFIX_UNLESS_ZERO } prefix;
    int always_point, trailing_zeros;
    char plus;
    int width;
};

void put(struct sink *sink, const char *bytes, size_t len);
void put_repeated(struct sink *sink, char byte, size_t count);
/* `digits` is an integer or a fraction, as mpq_get_str gives it. */
void print_rational(struct sink *sink, const struct layout *how, const char *digits);
void print_float(struct sink *sink, const struct layout *how, const char *point, mpf_srcptr x);
int print_format(struct sink *sink, const char *format, va_list arguments);

/* Where formatted input comes from: a stream, or else a string. `count` bytes have been read. */
struct source {
    FILE *stream;
    const char *string;
    ptrdiff_t count;
};

static inline int source_get(struct source *source) {
    int byte;
    if (source->stream != NULL) byte = getc(source->stream);
    else byte = source->string[source->count] != '\0' ? (unsigned char)source->string[source->count] : EOF;
    source->count += byte != EOF;
    return byte;
}

/* Appends `byte` and those after it while they are digits, and fewer than `*most` are taken. Returns the
 * next byte, or EOF if `*most` has fallen to 0. */
int source_take_digits(struct source *source, struct text *text, int byte, int base, ptrdiff_t *most);
void source_unget(struct source *source, int byte);
/* Returns the first byte that is not white space. */
int source_skip_space(struct source *source);
/* Reads a number of type 'Z', 'Q' or 'F' into `out`, which may be null. Returns 1, 0 for no match, or EOF. */
int scan_number(struct source *source, char type, int base, ptrdiff_t width, void *out);

#pragma GCC visibility pop

/* Defines a function whose last named parameter is `format`. In `call`, the others are the va_list `rest`. */
#define VARIADIC(name, parameters, call) \
    int name parameters { \
        va_list rest; \
        va_start(rest, format); \
        int result = call; \
        va_end(rest); \
        return result; \
    }

#endif
