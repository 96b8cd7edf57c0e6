/* The scanf family. A conversion of one of C's own types is handed to the C library. */

#include "text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#define flockfile _lock_file
#define funlockfile _unlock_file
#define getc_unlocked _getc_nolock
#endif

int source_take_digits(struct source *source, struct text *text, int byte, int base, ptrdiff_t *most) {
    /* Copies of the counts can stay in registers while bytes are written. */
    struct source from = *source;
    ptrdiff_t left = *most;
    while (is_digit_in(byte, base)) {
        char *out = text_reserve(text, 64), *end = out + 64;
        /* The allocator may jump out, so the stream is locked only while no text grows. */
        if (from.stream != NULL) flockfile(from.stream);
        do {
            *out++ = (char)byte;
            if (--left <= 0) byte = EOF;
            else if (from.stream == NULL) byte = source_get(&from);
            else from.count += (byte = getc_unlocked(from.stream)) != EOF;
        } while (out < end && is_digit_in(byte, base));
        if (from.stream != NULL) funlockfile(from.stream);
        *out = '\0';
        text->len = out - text->bytes;
    }
    *source = from, *most = left;
    return byte;
}

void source_unget(struct source *source, int byte) {
    if (byte == EOF) return;
    if (source->stream != NULL) ungetc(byte, source->stream);
    source->count--;
}

int source_skip_space(struct source *source) {
    int byte;
    do byte = source_get(source);
    while (isspace(byte));
    return byte;
}

/* Like the functions below, this returns 1 for a match, 0 for none, and EOF at the end of the input. */
static int scan_literal(struct source *source, char wanted) {
    int byte = source_get(source);
    if (byte == (unsigned char)wanted) return 1;
    source_unget(source, byte);
    return byte == EOF ? EOF : 0;
}

/* Has the C library do one conversion. `out` is null if it stores nothing. */
static int scan_by_libc(struct source *source, struct text *format, void *out) {
    int count = -1;
    void *first = out != NULL ? out : &count;
    text_append(format, "%n", 2);
    int result = source->stream != NULL ? fscanf(source->stream, format->bytes, first, &count)
                                        : sscanf(source->string + source->count, format->bytes, first, &count);
    if (count < 0) return result == EOF ? EOF : 0;
    source->count += count;
    return 1;
}

/* The end of a conversion whose letter is at `format`. A set may hold a closing bracket as its first member. */
static const char *conversion_end(const char *format) {
    if (*format == '[') {
        format += 1 + (format[1] == '^');
        format += *format == ']';
        format += strcspn(format, "]");
    }
    return format + (*format != '\0');
}

/* Does the conversion whose percent sign is at `*format`, and counts it in `stored` if it is assigned. */
static int scan_conversion(struct source *source, const char **format, va_list *arguments, int *stored) {
    const char *start = *format, *next = start + 1, *allocating = NULL;
    bool assign = true;
    long width = 0;
    char type = 0;
    /* As in GMP, the type and the modifiers come in any order, and the last of each kind counts. */
    for (;;) {
        char found = read_type(&next);
        if (found != 0) {
            type = found;
        } else if (isdigit((unsigned char)*next)) {
            width = strtol(next, (char **)&next, 10);
        } else {
            if (*next == '*') assign = false;
            else if (*next == 'm' || (*next == 'a' && (next[1] == 's' || next[1] == '['))) allocating = next;
            else if (*next != '\'') break;
            next++;
        }
    }
    char letter = *next;
    *format = conversion_end(next);
    if (letter == '\0') return 0;
    if (letter == '%') return scan_literal(source, '%');
    if (letter == 'n') {
        if (assign) store_count(type, arguments, source->count);
        return 1;
    }

    void *out = assign ? va_arg(*arguments, void *) : NULL;
    int result;
    if (type == 'Z' || type == 'Q' || type == 'F') {
        if (strchr("duioxXeEfgG", letter) == NULL) return 0;
        int base = strchr("du", letter) ? 10 : letter == 'o' ? 8 : strchr("xX", letter) ? 16 : 0;
        result = scan_number(source, type, base, width > 0 ? width : PTRDIFF_MAX, out);
    } else {
        struct text conversion;
        text_init(&conversion);
        /* Since C99 the flag 'a' is a conversion, and POSIX spells the flag 'm'. */
        for (; start < *format; start++) text_push(&conversion, start == allocating ? 'm' : *start);
        result = scan_by_libc(source, &conversion, out);
        text_clear(&conversion);
    }
    *stored += assign && result == 1;
    return result;
}

static int scan_format(struct source *source, const char *format, va_list given) {
    va_list arguments;
    va_copy(arguments, given);
    int stored = 0, result = 1;
    while (*format != '\0' && result == 1) {
        if (isspace((unsigned char)*format)) {
            source_unget(source, source_skip_space(source));
            format++;
        } else if (*format == '%') {
            result = scan_conversion(source, &format, &arguments, &stored);
        } else {
            result = scan_literal(source, *format++);
        }
    }
    va_end(arguments);
    return result == EOF && stored == 0 ? EOF : stored;
}

int gmp_vfscanf(FILE *stream, const char *format, va_list arguments) {
    return scan_format(&(struct source){.stream = stream}, format, arguments);
}

int gmp_vscanf(const char *format, va_list arguments) {
    return gmp_vfscanf(stdin, format, arguments);
}

int gmp_vsscanf(const char *string, const char *format, va_list arguments) {
    return scan_format(&(struct source){.string = string}, format, arguments);
}

VARIADIC(gmp_scanf, (const char *format, ...), gmp_vscanf(format, rest))
VARIADIC(gmp_fscanf, (FILE *stream, const char *format, ...), gmp_vfscanf(stream, format, rest))
VARIADIC(gmp_sscanf, (const char *string, const char *format, ...), gmp_vsscanf(string, format, rest))
