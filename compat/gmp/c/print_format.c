/* Reads a format for output. All that lies between two conversions of GMP's types goes to the C library in one call,
   so positions such as %2$s work there, and count from the start of that stretch. */

#include "text.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { PRECISION_EMPTY = -1, PRECISION_ABSENT = -2 };

/* This is a flag in glibc. On Windows it starts a type. */
#ifdef _WIN32
#define LOCAL_DIGITS ""
#else
#define LOCAL_DIGITS "I"
#endif

struct conversion {
    struct layout layout;
    char type, letter;
    bool alternate;
};

void put(struct sink *sink, const char *bytes, size_t len) {
    if (sink->write == NULL || len == 0) return;
    if (len > INT_MAX - sink->count) {
        errno = EOVERFLOW;
        sink->write = NULL;
    } else if (sink->write(sink, bytes, len)) {
        sink->count += len;
    } else {
        sink->write = NULL;
    }
}

void put_repeated(struct sink *sink, char byte, size_t count) {
    char block[256];
    for (size_t len; count > 0 && sink->write != NULL; count -= len) {
        len = count < sizeof block ? count : sizeof block;
        put(sink, memset(block, byte, len), len);
    }
}

/* A width or a precision: digits, or a star for the next argument. */
static int read_amount(const char **format, va_list *arguments) {
    if (**format == '*') {
        ++*format;
        return va_arg(*arguments, int);
    }
    int64_t amount = 0;
    for (; isdigit((unsigned char)**format); ++*format) {
        amount = 10 * amount + (**format - '0');
        if (amount > INT_MAX) amount = INT_MAX;
    }
    return (int)amount;
}

/* Unrolled on a constant, this is a few comparisons. */
__attribute__((always_inline)) static inline bool is_among(char letter, const char *letters) {
#pragma GCC unroll 20
    for (size_t i = 0; i < strlen(letters); i++)
        if (letter == letters[i]) return true;
    return false;
}

/* Reads a flag, a width or a precision. Returns false if there is none. */
static bool read_modifier(struct conversion *how, const char **format, va_list *arguments) {
    struct layout *layout = &how->layout;
    char first = **format;
    if (is_among(first, "123456789*")) {
        int width = read_amount(format, arguments);
        layout->width = width < -INT_MAX ? INT_MAX : abs(width);
        if (width < 0) layout->padding = PAD_AFTER;
        return true;
    }
    if (!is_among(first, ".-0+ #'" LOCAL_DIGITS)) return false;
    const char *after = ++*format;
    if (first == '.') {
        int precision = read_amount(format, arguments);
        layout->precision = *format == after ? PRECISION_EMPTY : precision < 0 ? 0 : precision;
    }
    if (first == '-') layout->padding = PAD_AFTER;
    if (first == '0') layout->fill = '0';
    if (first == '+' || first == ' ') layout->plus = first;
    if (first == '#') how->alternate = true;
    return true;
}

/* Reads what follows a percent sign. As in GMP, and unlike C, the modifiers may also follow the type, the later of
   '+' and ' ' wins, and '-' does not cancel '0'. */
static struct conversion read_conversion(const char **format, va_list *arguments) {
    struct conversion how = {.layout = {.padding = PAD_BEFORE, .fill = ' ', .precision = PRECISION_ABSENT}};
    while (read_modifier(&how, format, arguments)) {}
    how.type = read_type(format);
    /* With no conversion after it, F is itself C's conversion of a double. */
    const char *next = *format;
    while (is_among(*next, "0123456789*.-+ #'")) next++;
    if (how.type == 'F' && !is_among(*next, "aAeEfgGn")) {
        how.type = 0;
        --*format;
    }
    while (read_modifier(&how, format, arguments)) {}
    if (how.layout.fill == '0' && how.layout.padding == PAD_BEFORE) how.layout.padding = PAD_INSIDE;
    how.letter = **format;
    if (how.letter != '\0') ++*format;
    return how;
}

/* Steps over the argument of a conversion that the C library has done. */
static void skip_argument(const struct conversion *how, va_list *arguments) {
    if (is_among(how->letter, "aAeEfFgG")) {
        if (how->type == 'L') (void)va_arg(*arguments, long double);
        else (void)va_arg(*arguments, double);
    } else if (is_among(how->letter, "psS")) {
        (void)va_arg(*arguments, void *);
    } else if (is_among(how->letter, "bBdiouxX") && !(how->type == 0 || is_among(how->type, "hH"))) {
        if (how->type == 'l') (void)va_arg(*arguments, long);
        else (void)va_arg(*arguments, int64_t);
    } else if (is_among(how->letter, "bBcCdiouxX")) {
        (void)va_arg(*arguments, int);
    }
}

/* Has the C library print `format`, and empties it. */
static void print_by_libc(struct sink *sink, struct text *format, va_list arguments, int error) {
    struct text output;
    text_init(&output);
    int len = 0;
    do {
        text_reserve(&output, len);
        va_list copy;
        va_copy(copy, arguments);
        errno = error; /* %m prints it, and the allocator may have changed it. */
        len = vsnprintf(output.bytes, output.capacity, format->bytes, copy);
        va_end(copy);
    } while (len >= 0 && (size_t)len >= output.capacity);
    if (len < 0) sink->write = NULL;
    else put(sink, output.bytes, len);
    text_clear(&output);
    format->len = 0;
}

static void convert_integer(struct sink *sink, struct conversion *how, va_list *arguments) {
    int base = how->letter == 'o' ? 8 : how->letter == 'x' ? 16 : how->letter == 'X' ? -16 : 10;
    how->layout.base = base;
    how->layout.prefix = how->alternate ? PREFIX_UNLESS_ZERO : PREFIX_NEVER;
    struct text digits;
    text_init(&digits);
    const void *x = va_arg(*arguments, const void *);
    mpz_t view;
    /* Programs pass the size of an array as an int or as a long, and its low half is right for both. */
    if (how->type == 'N') x = mpz_roinit_n(view, x, (int)va_arg(*arguments, mp_size_t));
    if (how->type == 'Q') text_append_rational(&digits, base, x);
    else text_append_integer(&digits, base, x);
    print_rational(sink, &how->layout, digits.bytes);
    text_clear(&digits);
}

static void convert_float(struct sink *sink, struct conversion *how, mpf_srcptr x) {
    struct layout *layout = &how->layout;
    bool hex = is_among(how->letter, "aA"), upper = how->letter < 'a';
    layout->base = !hex ? 10 : upper ? -16 : 16;
    layout->style = how->letter == 'f' ? FIXED : is_among(how->letter, "gG") ? GENERAL : SCIENTIFIC;
    layout->exponent_format = hex ? (upper ? "P%c%ld" : "p%c%ld") : (upper ? "E%c%02ld" : "e%c%02ld");
    layout->binary_exponent = hex;
    layout->prefix = hex ? PREFIX_ALWAYS : PREFIX_NEVER;
    layout->always_point = how->alternate && !hex;
    layout->trailing_zeros = how->alternate || layout->style != GENERAL;
    if (layout->precision == PRECISION_ABSENT && !hex) layout->precision = 6;
    print_float(sink, layout, limbkit_decimal_point(), x);
}

int print_format(struct sink *sink, const char *format, va_list given) {
    const int error = errno;
    /* `stretch` is the format that waits for the C library, and `before` its arguments. */
    struct text stretch;
    va_list arguments, before;
    text_init(&stretch);
    va_copy(arguments, given);
    va_copy(before, given);
    while (*format != '\0' && sink->write != NULL) {
        size_t literal = *format == '%' ? 0 : strcspn(format, "%");
        if (stretch.len > 0) text_append(&stretch, format, literal);
        else put(sink, format, literal);
        format += literal;
        if (*format == '\0') break;

        const char *start = format++;
        struct conversion how = read_conversion(&format, &arguments);
        bool is_integer = (how.type == 'Z' || how.type == 'Q' || how.type == 'N') && is_among(how.letter, "diouxX");
        if (!is_integer && how.type != 'F' && how.letter != 'n') {
            for (; start < format; start++) {
                if (*start == 'M') text_append(&stretch, "ll", 2);
                else text_push(&stretch, *start);
            }
            skip_argument(&how, &arguments);
            continue;
        }
        if (stretch.len > 0) print_by_libc(sink, &stretch, before, error);
        if (how.letter == 'n') store_count(how.type, &arguments, sink->count);
        else if (is_integer) convert_integer(sink, &how, &arguments);
        else convert_float(sink, &how, va_arg(arguments, mpf_srcptr));
        va_end(before);
        va_copy(before, arguments);
    }
    if (stretch.len > 0) print_by_libc(sink, &stretch, before, error);
    va_end(before);
    va_end(arguments);
    text_clear(&stretch);
    return sink_result(sink);
}
