/* Reads a format for output. A conversion of one of C's own types is handed to the C library. */

#include "text.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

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

/* A width or a precision: digits, or a star for the next argument. */
static long read_amount(const char **format, va_list *arguments) {
    if (**format == '*') {
        ++*format;
        return va_arg(*arguments, int);
    }
    long amount = 0;
    for (; isdigit((unsigned char)**format); ++*format) {
        amount = 10 * amount + (**format - '0');
        if (amount > INT_MAX) amount = INT_MAX;
    }
    return amount;
}

/* Reads what follows a percent sign. Where C and GMP differ over flags that conflict, this follows GMP. */
static struct conversion read_conversion(const char **format, va_list *arguments) {
    struct conversion how = {.padding = PAD_BEFORE, .fill = ' ', .precision = PRECISION_ABSENT};
    for (; **format != '\0' && strchr("-0+ #'", **format) != NULL; ++*format) {
        if (**format == '-') how.padding = PAD_AFTER;
        if (**format == '0') how.fill = '0';
        if (**format == '+' || **format == ' ') how.plus = **format;
        if (**format == '#') how.alternate = true;
    }
    long width = read_amount(format, arguments);
    how.width = labs(width);
    if (width < 0) how.padding = PAD_AFTER;
    if (how.fill == '0' && how.padding == PAD_BEFORE) how.padding = PAD_INSIDE;
    if (**format == '.') {
        const char *start = ++*format;
        long precision = read_amount(format, arguments);
        how.precision = *format == start ? PRECISION_EMPTY : precision < 0 ? 0 : (int)precision;
    }
    how.type = read_type(format);
    how.letter = **format;
    if (how.letter != '\0') ++*format;
    return how;
}

static bool is_among(char letter, const char *letters) {
    return letter != '\0' && strchr(letters, letter) != NULL;
}

/* Steps over the argument of a conversion that the C library has done. */
static void skip_argument(const struct conversion *how, va_list *arguments) {
    if (is_among(how->letter, "aAeEfFgG")) {
        if (how->type == 'L') (void)va_arg(*arguments, long double);
        else (void)va_arg(*arguments, double);
    } else if (is_among(how->letter, "psS")) {
        (void)va_arg(*arguments, void *);
    } else if (is_among(how->letter, "bBdiouxX") && !(how->type == 0 || is_among(how->type, "hH"))) {
        (void)va_arg(*arguments, long);
    } else if (is_among(how->letter, "bBcCdiouxX")) {
        (void)va_arg(*arguments, int);
    }
}

/* Has the C library do the conversion from `start` to `end`. `arguments` is as it was at `start`. */
static void print_by_libc(struct sink *sink, const char *start, const char *end, va_list arguments) {
    int reported = errno;
    struct text format, output;
    text_init(&format);
    text_init(&output);
    for (; start < end; start++) text_push(&format, *start == 'M' ? 'l' : *start);
    int len = 0;
    do {
        text_reserve(&output, len);
        va_list copy;
        va_copy(copy, arguments);
        errno = reported; /* %m prints it, and the allocator may have changed it. */
        len = vsnprintf(output.bytes, output.capacity, format.bytes, copy);
        va_end(copy);
    } while (len >= 0 && (size_t)len >= output.capacity);
    if (len < 0) sink->write = NULL;
    else put(sink, output.bytes, len);
    text_clear(&format);
    text_clear(&output);
}

/* Does a conversion of one of GMP's types, or %n. Returns false for any other. */
static bool print_by_gmp(struct sink *sink, const struct conversion *how, va_list *arguments) {
    bool integer = is_among(how->letter, "diouxX");
    if (how->letter == 'n') {
        store_count(how->type, arguments, sink->count);
    } else if (integer && how->type == 'Z') {
        print_rational(sink, how, va_arg(*arguments, mpz_srcptr), NULL);
    } else if (integer && how->type == 'Q') {
        mpq_srcptr x = va_arg(*arguments, mpq_srcptr);
        print_rational(sink, how, mpq_numref(x), mpq_denref(x));
    } else if (integer && how->type == 'N') {
        mpz_t view;
        mp_srcptr limbs = va_arg(*arguments, mp_srcptr);
        /* Programs pass the size as an int or as a long, and its low half is right for both. */
        print_rational(sink, how, mpz_roinit_n(view, limbs, (int)va_arg(*arguments, mp_size_t)), NULL);
    } else if (is_among(how->letter, "aAeEfgG") && how->type == 'F') {
        print_float(sink, how, va_arg(*arguments, mpf_srcptr));
    } else {
        return false;
    }
    return true;
}

int print_format(struct sink *sink, const char *format, va_list given) {
    va_list arguments;
    va_copy(arguments, given);
    while (*format != '\0' && sink->write != NULL) {
        size_t literal = strcspn(format, "%");
        put(sink, format, literal);
        format += literal;
        if (*format == '\0') break;

        va_list before;
        va_copy(before, arguments);
        const char *start = format++;
        struct conversion how = read_conversion(&format, &arguments);
        /* With no conversion after it, F is itself C's conversion of a double. */
        if (how.type == 'F' && !is_among(how.letter, "aAeEfgGn")) {
            format -= how.letter != '\0';
            how.type = 0;
            how.letter = 'F';
        }
        if (!print_by_gmp(sink, &how, &arguments)) {
            print_by_libc(sink, start, format, before);
            skip_argument(&how, &arguments);
        }
        va_end(before);
    }
    va_end(arguments);
    return sink->write != NULL ? (int)sink->count : -1;
}
