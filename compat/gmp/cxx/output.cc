// Writes numbers to streams. The stream's flags become a layout, which libgmp follows as it does for printf.

#include <gmpxx.h>

#include <locale>
#include <ostream>

extern "C" {
#include "../c/libgmpxx.h"
}

namespace {

using std::ios;

// The base is negative for upper case, as in mpz_get_str.
int base_of(const ios &stream) {
    const ios::fmtflags field = stream.flags() & ios::basefield;
    if (field == ios::hex) return stream.flags() & ios::uppercase ? -16 : 16;
    return field == ios::oct ? 8 : 10;
}

int saturated(std::streamsize n) { return n < 0 ? 0 : n > INT_MAX ? INT_MAX : static_cast<int>(n); }

layout layout_of(const ios &stream) {
    const ios::fmtflags flags = stream.flags(), side = flags & ios::adjustfield;
    layout how = {};
    how.base = base_of(stream);
    how.fill = stream.fill();
    how.width = saturated(stream.width());
    how.padding = side == ios::left ? layout::PAD_AFTER : layout::PAD_BEFORE;
    if (side == ios::internal) how.padding = layout::PAD_INSIDE;
    how.plus = flags & ios::showpos ? '+' : '\0';
    how.precision = -1;
    // The prefix of an octal number is a zero, which is not doubled.
    how.prefix = !(flags & ios::showbase) ? layout::PREFIX_NEVER
                 : how.base == 8          ? layout::PREFIX_UNLESS_ZERO
                                          : layout::PREFIX_ALWAYS;
    return how;
}

layout float_layout_of(const ios &stream) {
    const ios::fmtflags flags = stream.flags(), style = flags & ios::floatfield;
    layout how = layout_of(stream);
    how.style = style == ios::fixed ? layout::FIXED : style == ios::scientific ? layout::SCIENTIFIC : layout::GENERAL;
    how.precision = saturated(stream.precision());
    if (how.precision == 0 && how.style != layout::FIXED) how.precision = 6;
    how.always_point = (flags & ios::showpoint) != 0;
    how.trailing_zeros = how.always_point || how.style != layout::GENERAL;
    // An `e` would be a digit in base 16.
    how.exponent_format = __GMP_ABS(how.base) == 16 ? "@%c%02ld" : flags & ios::uppercase ? "E%c%02ld" : "e%c%02ld";
    return how;
}

// The pieces are gathered, so that the stream gets one write, and none of its exceptions passes through libgmp.
int append(void *text, const char *bytes, size_t len) {
    try {
        static_cast<std::string *>(text)->append(bytes, len);
        return 0;
    } catch (const std::exception &) {
        return -1;
    }
}

const writers to_string = {nullptr, append};

std::ostream &write(std::ostream &stream, const std::string &text, int result) {
    stream.width(0);
    if (result == -1) stream.setstate(ios::badbit);
    return stream.write(text.data(), static_cast<std::streamsize>(text.size()));
}

std::ostream &write_digits(std::ostream &stream, char *digits) {
    const layout how = layout_of(stream);
    std::string text;
    const int result = __gmp_doprnt_integer(&to_string, &text, &how, __gmpxx::take_string(digits).c_str());
    return write(stream, text, result);
}

} // namespace

std::ostream &operator<<(std::ostream &stream, mpz_srcptr x) {
    return write_digits(stream, mpz_get_str(nullptr, base_of(stream), x));
}

std::ostream &operator<<(std::ostream &stream, mpq_srcptr x) {
    return write_digits(stream, mpq_get_str(nullptr, base_of(stream), x));
}

std::ostream &operator<<(std::ostream &stream, mpf_srcptr x) {
    const layout how = float_layout_of(stream);
    const char point[] = {std::use_facet<std::numpunct<char>>(stream.getloc()).decimal_point(), '\0'};
    std::string text;
    const int result = __gmp_doprnt_mpf2(&to_string, &text, &how, point, x);
    return write(stream, text, result);
}
