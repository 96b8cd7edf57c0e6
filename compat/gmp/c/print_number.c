/* Lays out GMP's numbers for printf. Each is a list of pieces, which is measured and then padded. */

#include "text.h"

#include <string.h>

/* `len` bytes, or that many zeros where `bytes` is null. */
struct piece {
    const char *bytes;
    size_t len;
};

static struct piece string(const char *bytes) {
    return (struct piece){bytes, strlen(bytes)};
}

static struct piece zeros(long count) {
    return (struct piece){NULL, count > 0 ? count : 0};
}

static void repeat(struct sink *sink, char byte, size_t count) {
    char block[256];
    memset(block, byte, sizeof block);
    for (size_t len; count > 0 && sink->write != NULL; count -= len) {
        len = count < sizeof block ? count : sizeof block;
        put(sink, block, len);
    }
}

static void print_pieces(struct sink *sink, const struct conversion *how, bool negative, const char *prefix,
                         const struct piece *pieces, size_t count) {
    char sign = negative ? '-' : how->plus;
    size_t len = (sign != '\0') + strlen(prefix);
    for (size_t i = 0; i < count; i++) len += pieces[i].len;
    size_t padding = how->width > len ? how->width - len : 0;

    if (how->padding == PAD_BEFORE) repeat(sink, how->fill, padding);
    put(sink, &sign, sign != '\0');
    put(sink, prefix, strlen(prefix));
    if (how->padding == PAD_INSIDE) repeat(sink, how->fill, padding);
    for (size_t i = 0; i < count; i++) {
        if (pieces[i].bytes != NULL) put(sink, pieces[i].bytes, pieces[i].len);
        else repeat(sink, '0', pieces[i].len);
    }
    if (how->padding == PAD_AFTER) repeat(sink, how->fill, padding);
}

void print_rational(struct sink *sink, const struct conversion *how, mpz_srcptr num, mpz_srcptr den) {
    int base = 10;
    const char *prefix = "";
    if (how->letter == 'o') base = 8, prefix = "0";
    if (how->letter == 'x') base = 16, prefix = "0x";
    if (how->letter == 'X') base = -16, prefix = "0X";
    if (!how->alternate) prefix = "";

    bool negative = mpz_sgn(num) < 0, fraction = den != NULL && mpz_cmp_ui(den, 1) != 0;
    struct text text;
    text_init(&text);
    if (mpz_sgn(num) != 0 || how->precision != 0) text_append_integer(&text, base, num);
    size_t slash = text.len;
    if (fraction) {
        text_push(&text, '/');
        text_append_integer(&text, base, den);
    }
    const char *digits = text.bytes + negative;
    struct piece pieces[] = {
        zeros(how->precision - (long)(text.len - negative)),
        {digits, slash + fraction - negative},
        string(fraction && mpz_sgn(den) != 0 ? prefix : ""),
        string(text.bytes + slash + fraction),
    };
    print_pieces(sink, how, negative, *digits == '0' ? "" : prefix, pieces, sizeof pieces / sizeof *pieces);
    text_clear(&text);
}

/* Sets `digits` to those of x, rounded to `places` after the point, and returns their exponent.

   Like GMP, this rounds twice: first to two digits more than a bound on those wanted. So the float just below 0.15
   that the text "0.15" gives is printed as 0.2. */
static mp_exp_t fixed_digits(struct text *digits, mpf_srcptr x, int places) {
    long limbs = x->_mp_exp < -INT_MAX ? -INT_MAX : x->_mp_exp > INT_MAX ? INT_MAX : x->_mp_exp;
    long bound = places + 2L + limbs * (limbs < 0 ? 19 : 20);
    mp_exp_t exponent = text_set_digits(digits, 10, bound > 1 ? bound : 1, x);
    if (exponent >= (long)digits->len - places) return exponent;

    long len = exponent + places;
    if (len >= 0 && digits->bytes[len] >= '5') {
        while (len > 0 && digits->bytes[len - 1] == '9') len--;
        if (len == 0) digits->bytes[len++] = '0', exponent++;
        digits->bytes[len - 1]++;
    }
    digits->len = len > 0 ? len : 0;
    return len > 0 ? exponent : 0;
}

/* What an empty precision stands for in %g. In GMP 6.3 it is the digits of a float of 10 limbs, in the base that is
   x's precision in limbs. That base cannot pass 256, and there the digits of x itself take over. */
static long general_precision(mpf_srcptr x) {
    if (x->_mp_prec > 256) return limbkit_significant_digits(x, 10);
    return limbkit_significant_digits(&(__mpf_struct){._mp_prec = 10}, x->_mp_prec);
}

void print_float(struct sink *sink, const struct conversion *how, mpf_srcptr x) {
    char style = (char)(how->letter | 0x20);
    bool upper = style != how->letter;
    long precision = how->precision != PRECISION_ABSENT ? how->precision : style == 'a' ? PRECISION_EMPTY : 6;

    struct text digits;
    text_init(&digits);
    mp_exp_t exponent;
    if (style == 'f' && precision >= 0) {
        exponent = fixed_digits(&digits, x, (int)precision);
    } else {
        size_t count = precision < 0 ? 0 : style == 'g' && precision > 0 ? precision : precision + 1;
        exponent = text_set_digits(&digits, style != 'a' ? 10 : upper ? -16 : 16, count, x);
    }
    if (style == 'g' && precision < 0) precision = general_precision(x);
    bool scientific = style == 'g' ? exponent < -3 || exponent > (precision > 0 ? precision : 1) : style != 'f';

    char suffix[32] = "";
    if (scientific) {
        long power = digits.len > 0 ? exponent - 1 : 0;
        if (style == 'a') snprintf(suffix, sizeof suffix, "%c%+ld", upper ? 'P' : 'p', (long)(4UL * power));
        else snprintf(suffix, sizeof suffix, "%c%+03ld", upper ? 'E' : 'e', power);
        exponent = 1;
    }

    /* The digits are split by the point, with zeros between them and it where it lies outside them. */
    size_t whole = exponent <= 0 ? 0 : (size_t)exponent < digits.len ? (size_t)exponent : digits.len;
    struct piece before = zeros(exponent <= 0 ? 1 : exponent - (long)whole), after = zeros(-exponent);
    size_t fraction = after.len + digits.len - whole;
    long shown = fraction + (style == 'g' ? whole + before.len : 0);
    struct piece trailing = zeros(style != 'g' || how->alternate ? precision - shown : 0);
    bool point = fraction + trailing.len > 0 || (how->alternate && style != 'a');
    struct piece pieces[] = {
        {digits.bytes, whole}, before, string(point ? decimal_point() : ""), after,
        {digits.bytes + whole, digits.len - whole}, trailing, string(suffix),
    };
    const char *prefix = style != 'a' ? "" : upper ? "0X" : "0x";
    print_pieces(sink, how, mpf_sgn(x) < 0, prefix, pieces, sizeof pieces / sizeof *pieces);
    text_clear(&digits);
}
