/* Numbers on streams, as text and in the raw format. Each function returns a count of bytes, or 0 for an error. */

#include "text.h"

#include <ctype.h>
#include <string.h>

/* Writes the text, and clears it. */
static size_t flush(struct text *text, FILE *stream) {
    if (stream == NULL) stream = stdout;
    bool written = fwrite(text->bytes, 1, text->len, stream) == text->len && !ferror(stream);
    text_clear(text);
    return written ? text->len : 0;
}

size_t mpz_out_str(FILE *stream, int base, mpz_srcptr x) {
    struct text text;
    text_init(&text);
    text_append_integer(&text, base, x);
    return flush(&text, stream);
}

size_t mpq_out_str(FILE *stream, int base, mpq_srcptr x) {
    struct text text;
    text_init(&text);
    text_append_rational(&text, base, x);
    return flush(&text, stream);
}

size_t mpf_out_str(FILE *stream, int base, size_t count, mpf_srcptr x) {
    if (base < -36 || base > 62) return 0;
    if (base >= -1 && base <= 1) base = 10;
    struct text text, digits;
    text_init(&text);
    text_init(&digits);
    mp_exp_t exponent = text_set_digits(&digits, base, count, x);
    if (mpf_sgn(x) < 0) text_push(&text, '-');
    text_push(&text, '0');
    text_append(&text, limbkit_decimal_point(), strlen(limbkit_decimal_point()));
    text_append(&text, digits.bytes, digits.len);
    text_clear(&digits);
    char suffix[32];
    text_append(&text, suffix, snprintf(suffix, sizeof suffix, "%c%ld", base <= 10 ? 'e' : '@', exponent));
    return flush(&text, stream);
}

void mpz_dump(mpz_srcptr x) {
    gmp_printf("%Zd\n", x);
}

void mpf_dump(mpf_srcptr x) {
    mpf_out_str(stdout, 10, 0, x);
    putchar('\n');
}

/* Reads an integer whose first byte has been read already. A prefix with no digits after it is 0. */
static bool read_integer(mpz_ptr r, struct source *source, int byte, int base) {
    if (base < 0 || base > 62) return false;
    bool negative = byte == '-';
    if (negative) byte = source_get(source);
    if (!is_digit_in(byte, base != 0 ? base : 10)) return false;
    if (base == 0 && byte == '0') {
        byte = source_get(source);
        base = byte == 'x' || byte == 'X' ? 16 : byte == 'b' || byte == 'B' ? 2 : 8;
        if (base != 8) byte = source_get(source);
    }
    if (base == 0) base = 10;

    struct text text;
    text_init(&text);
    text_append(&text, negative ? "-0" : "0", 1 + negative);
    source_unget(source, source_take_digits(source, &text, byte, base, &(ptrdiff_t){PTRDIFF_MAX}));
    mpz_set_str(r, text.bytes, base > 1 ? base : 2);
    text_clear(&text);
    return true;
}

size_t mpz_inp_str(mpz_ptr r, FILE *stream, int base) {
    struct source source = {.stream = stream != NULL ? stream : stdin};
    return read_integer(r, &source, source_skip_space(&source), base) ? source.count : 0;
}

size_t mpq_inp_str(mpq_ptr r, FILE *stream, int base) {
    struct source source = {.stream = stream != NULL ? stream : stdin};
    mpz_set_ui(mpq_denref(r), 1);
    if (!read_integer(mpq_numref(r), &source, source_skip_space(&source), base)) return 0;
    int byte = source_get(&source);
    if (byte != '/') {
        source_unget(&source, byte);
    } else if (!read_integer(mpq_denref(r), &source, source_get(&source), base)) {
        mpz_set_ui(mpq_numref(r), 0);
        return 0;
    }
    return source.count;
}

size_t mpf_inp_str(mpf_ptr r, FILE *stream, int base) {
    struct source source = {.stream = stream != NULL ? stream : stdin};
    struct text text;
    text_init(&text);
    int byte = source_skip_space(&source);
    for (; byte != EOF && !isspace(byte); byte = source_get(&source)) text_push(&text, byte);
    source_unget(&source, byte);
    bool parsed = mpf_set_str(r, text.bytes, base) == 0;
    text_clear(&text);
    return parsed ? source.count : 0;
}

/* The raw format is the count of bytes, with the number's sign, in 4 bytes, and then the magnitude. Both have their
   most significant byte first. */
size_t mpz_out_raw(FILE *stream, mpz_srcptr x) {
    size_t len = mpz_sgn(x) != 0 ? (mpz_sizeinbase(x, 2) + 7) / 8 : 0;
    if (len > INT32_MAX) return 0;
    uint32_t size = (uint32_t)(mpz_sgn(x) < 0 ? -len : len);
    struct text text;
    text_init(&text);
    for (int shift = 24; shift >= 0; shift -= 8) text_push(&text, size >> shift & 0xff);
    mpz_export(text_reserve(&text, len), NULL, 1, 1, 1, 0, x);
    text.len += len;
    return flush(&text, stream);
}

size_t mpz_inp_raw(mpz_ptr r, FILE *stream) {
    if (stream == NULL) stream = stdin;
    unsigned char head[4];
    if (fread(head, sizeof head, 1, stream) != 1) return 0;
    int64_t size = (int32_t)((uint32_t)head[0] << 24 | head[1] << 16 | head[2] << 8 | head[3]);
    size_t len = __GMP_ABS(size);

    /* The buffer grows with the bytes that arrive, so a damaged count cannot claim gigabytes. They start some way
       into it, since glibc copies slowly between two blocks that start at one place in their pages. */
    enum { START = 128 };
    struct text text;
    text_init(&text);
    memset(text.bytes, 0, text.len = START);
    bool whole = true;
    for (size_t left = len; whole && left > 0;) {
        size_t most = text.len + (1 << 20), step = most < left ? most : left;
        whole = fread(text_reserve(&text, step), 1, step, stream) == step;
        text.len += step, left -= step;
    }
    if (whole) {
        mpz_import(r, len, 1, 1, 1, 0, text.bytes + START);
        if (size < 0) mpz_neg(r, r);
    }
    text_clear(&text);
    return whole ? sizeof head + len : 0;
}
