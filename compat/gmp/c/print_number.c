/* Lays out GMP's numbers for printf. Each is a list of pieces, which is measured and then padded. */

#include "text.h"

#include <string.h>

/* `len` bytes, or that many zeros where `bytes` is null. */
struct piece {
    const char *bytes;
    size_t len;
};

static struct piece string(const char *bytes) {
    return (struct piece){bytes, *bytes != '\0' ? strlen(bytes) : 0};
}

static struct piece zeros(int64_t count) {
    return (struct piece){NULL, count > 0 ? count : 0};
}

/* The prefix of a number whose digits start with `first`. */
static const char *base_prefix(const struct layout *how, char first) {
    if (how->prefix == PREFIX_NEVER || (how->prefix == PREFIX_UNLESS_ZERO && first == '0')) return "";
    return how->base == 16 ? "0x" : how->base == -16 ? "0X" : how->base == 8 ? "0" : "";
}

static void print_pieces(struct sink *sink, const struct layout *how, bool negative, const char *prefix,
                         const struct piece *pieces, size_t count) {
    char sign = negative ? '-' : how->plus;
    const size_t prefix_len = string(prefix).len;
    int64_t padding = how->width - (int64_t)prefix_len - (sign != '\0');
    for (size_t i = 0; i < count && padding > 0; i++) padding -= pieces[i].len;
    if (padding < 0) padding = 0;

    if (how->padding == PAD_BEFORE) put_repeated(sink, how->fill, padding);
    put(sink, &sign, sign != '\0');
    put(sink, prefix, prefix_len);
    if (how->padding == PAD_INSIDE) put_repeated(sink, how->fill, padding);
    for (size_t i = 0; i < count; i++) {
        if (pieces[i].len == 0) continue;
        if (pieces[i].bytes != NULL) put(sink, pieces[i].bytes, pieces[i].len);
        else put_repeated(sink, '0', pieces[i].len);
    }
    if (how->padding == PAD_AFTER) put_repeated(sink, how->fill, padding);
}

void print_rational(struct sink *sink, const struct layout *how, const char *digits) {
    bool negative = *digits == '-';
    digits += negative;
    digits += *digits == '0' && how->precision == 0;
    size_t len = strlen(digits);
    const char *slash = memchr(digits, '/', len), *den = slash != NULL ? slash + 1 : digits + len;
    struct piece pieces[] = {
        zeros(how->precision - (int64_t)len),
        {digits, den - digits},
        string(slash != NULL ? base_prefix(how, *den) : ""),
        string(den),
    };
    print_pieces(sink, how, negative, base_prefix(how, *digits), pieces, sizeof pieces / sizeof *pieces);
}

/* Sets `digits` to those of x in base 8, 10 or 16, rounded to `places` after the point, and returns their exponent.

   Like GMP, this rounds twice: first to three digits more than a bound on those wanted. So the float just below 0.15
   that the text "0.15" gives is printed as 0.2. */
static mp_exp_t fixed_digits(struct text *digits, int base, mpf_srcptr x, int places) {
    int radix = __GMP_ABS(base), per_limb = radix == 8 ? 21 : radix == 10 ? 19 : 16;
    int64_t limbs = x->_mp_exp < -INT_MAX ? -INT_MAX : x->_mp_exp > INT_MAX ? INT_MAX : x->_mp_exp;
    int64_t bound = limbs * (per_limb + (limbs > 0)) + places + 3;
    mp_exp_t exponent = text_set_digits(digits, base, bound > 1 ? bound : 1, x);
    if (exponent >= (int64_t)digits->len - places) return exponent;

    int64_t len = (int64_t)exponent + places;
    if (len >= 0 && !is_digit_in(digits->bytes[len], radix / 2)) {
        while (len > 0 && !is_digit_in(digits->bytes[len - 1], radix - 1)) len--;
        if (len == 0) digits->bytes[len++] = '0', exponent++;
        char *last = &digits->bytes[len - 1];
        *last = *last != '9' ? *last + 1 : base < 0 ? 'A' : 'a';
    }
    digits->len = len > 0 ? len : 0;
    return len > 0 ? exponent : 0;
}

/* What an empty precision stands for in %g. In GMP 6.3 it is the digits of a float of 10 limbs, in the base that is
   x's precision in limbs. That base cannot pass 256, and there the digits of x itself take over. */
static int64_t general_precision(mpf_srcptr x) {
    if (x->_mp_prec > 256) return limbkit_significant_digits(x, 10);
    return limbkit_significant_digits(&(__mpf_struct){._mp_prec = 10}, x->_mp_prec);
}

void print_float(struct sink *sink, const struct layout *how, const char *point, mpf_srcptr x) {
    bool general = how->style == GENERAL;
    int64_t precision = how->precision;
    struct text digits;
    text_init(&digits);
    size_t count = precision < 0 ? 0 : general && precision > 0 ? precision : precision + 1;
    int64_t exponent = how->style == FIXED && precision >= 0 ? fixed_digits(&digits, how->base, x, how->precision)
                                                             : text_set_digits(&digits, how->base, count, x);
    if (general && precision < 0) precision = general_precision(x);

    char suffix[32] = "";
    if (general ? exponent < -3 || exponent > (precision > 0 ? precision : 1) : how->style == SCIENTIFIC) {
        int64_t power = digits.len > 0 ? exponent - 1 : 0;
        unsigned long magnitude = (how->binary_exponent ? 4UL : 1UL) * __GMP_ABS(power);
        snprintf(suffix, sizeof suffix, how->exponent_format, power < 0 ? '-' : '+', magnitude);
        exponent = 1;
    }

    /* The digits are split by the point, with zeros between them and it where it lies outside them. */
    size_t whole = exponent <= 0 ? 0 : (size_t)exponent < digits.len ? (size_t)exponent : digits.len;
    struct piece before = zeros(exponent <= 0 ? 1 : exponent - (int64_t)whole), after = zeros(-exponent);
    size_t fraction = after.len + digits.len - whole;
    int64_t shown = fraction + (general ? whole + before.len : 0);
    struct piece trailing = zeros(how->trailing_zeros ? precision - shown : 0);
    struct piece pieces[] = {
        {digits.bytes, whole},
        before,
        string(fraction + trailing.len > 0 || how->always_point ? point : ""),
        after,
        {digits.bytes + whole, digits.len - whole},
        trailing,
        string(suffix),
    };
    const char *prefix = base_prefix(how, digits.len > 0 ? digits.bytes[0] : '0');
    print_pieces(sink, how, mpf_sgn(x) < 0, prefix, pieces, sizeof pieces / sizeof *pieces);
    text_clear(&digits);
}
