/* Reads GMP's numbers for scanf. As in C99, it looks one byte ahead, and takes bytes while they may start a number. */

#include "text.h"

#include <stdlib.h>

/* The bytes of one conversion. `next` has been read but not taken, and is EOF once `width` bytes are taken. */
struct field {
    struct source *source;
    ptrdiff_t width;
    int next;
    struct text text;
};

static void advance(struct field *field) {
    field->next = --field->width > 0 ? source_get(field->source) : EOF;
}

static bool skip(struct field *field, int lower, int upper) {
    if (field->next != lower && field->next != upper) return false;
    advance(field);
    return true;
}

static void take_sign(struct field *field) {
    if (field->next == '-') text_push(&field->text, '-');
    skip(field, '-', '+');
}

static bool take_digits(struct field *field, int base) {
    size_t before = field->text.len;
    field->next = source_take_digits(field->source, &field->text, field->next, base, &field->width);
    return field->text.len > before;
}

/* Takes a sign, a prefix if `*base` is 0, and digits, and sets that base. A leading 0 alone means `after_zero`. */
static bool take_integer(struct field *field, int *base, int after_zero) {
    bool zero = false;
    take_sign(field);
    if (*base == 0) {
        zero = skip(field, '0', '0');
        *base = !zero ? 10 : skip(field, 'x', 'X') ? 16 : after_zero;
        zero = zero && *base != 16;
        if (zero) text_push(&field->text, '0');
    }
    return take_digits(field, *base) || zero;
}

static bool scan_rational(struct field *field, int base, mpz_ptr num, mpz_ptr den, bool fraction) {
    int num_base = base, den_base = base;
    if (!take_integer(field, &num_base, 8)) return false;
    text_push(&field->text, '\0');
    size_t second = field->text.len;
    if (!fraction || !skip(field, '/', '/')) text_push(&field->text, '1');
    else if (!take_integer(field, &den_base, 8)) return false;
    if (num != NULL) mpz_set_str(num, field->text.bytes, num_base);
    if (den != NULL) mpz_set_str(den, field->text.bytes + second, den_base);
    return true;
}

/* As in GMP, `base` only says which digits are taken. A float is decimal, unless a prefix makes it hexadecimal. */
static bool scan_float(struct field *field, int base, mpf_ptr out) {
    const bool may_have_prefix = base == 0;
    bool digits = take_integer(field, &base, 10);
    const bool is_hex = may_have_prefix && base == 16;
    const char *point = limbkit_decimal_point();
    if (field->next == (unsigned char)*point) {
        for (; *point != '\0'; point++) {
            if (!skip(field, (unsigned char)*point, (unsigned char)*point)) return false;
            text_push(&field->text, *point);
        }
        digits |= take_digits(field, base);
    }
    if (!digits) return false;

    /* The exponent of a hexadecimal float counts bits, so it is kept apart from the mantissa. */
    size_t binary_exponent = 0;
    if (is_hex ? skip(field, 'p', 'P') : skip(field, 'e', 'E')) {
        text_push(&field->text, is_hex ? '\0' : 'e');
        if (is_hex) binary_exponent = field->text.len;
        take_sign(field);
        if (!take_digits(field, 10)) return false;
    }
    if (out == NULL || mpf_set_str(out, field->text.bytes, is_hex ? -16 : -10) != 0) return true;
    if (binary_exponent > 0) {
        long bits = strtol(field->text.bytes + binary_exponent, NULL, 10);
        if (bits < 0) mpf_div_2exp(out, out, -(mp_bitcnt_t)bits);
        else mpf_mul_2exp(out, out, bits);
    }
    return true;
}

int scan_number(struct source *source, char type, int base, ptrdiff_t width, void *out) {
    struct field field = {.source = source, .width = width, .next = source_skip_space(source)};
    if (field.next == EOF) return EOF;
    text_init(&field.text);
    mpq_ptr q = out;
    bool matched;
    if (type == 'F') matched = scan_float(&field, base, out);
    else if (type == 'Q' && q != NULL) matched = scan_rational(&field, base, mpq_numref(q), mpq_denref(q), true);
    else matched = scan_rational(&field, base, out, NULL, type == 'Q');
    source_unget(source, field.next);
    text_clear(&field.text);
    return matched;
}
