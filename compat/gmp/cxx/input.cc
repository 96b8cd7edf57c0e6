// Reads numbers from streams. Each takes the longest text that can start a number, and fails if that is not one.

#include <gmp.h>

#include <clocale>
#include <istream>
#include <locale>
#include <string>

namespace {

using std::ios;

// Takes characters from a stream, and looks at the next one without taking it.
class scanner {
    static constexpr int end = std::char_traits<char>::eof();
    std::istream &stream;
    int next = end;
    ios::iostate state = ios::goodbit;

    // As in the standard's own extractors, an exception from the buffer sets badbit, and is passed on if that is asked.
    void advance(bool take) {
        try {
            next = take ? stream.rdbuf()->snextc() : stream.rdbuf()->sgetc();
            if (next == end) state |= ios::eofbit;
        } catch (...) {
            next = end;
            try {
                stream.setstate(ios::badbit);
            } catch (const ios::failure &) {
            }
            if (stream.exceptions() & ios::badbit) throw;
        }
    }

    bool is_digit(int base) const {
        const int letter = next | 0x20;
        return (next >= '0' && next <= '9' && next - '0' < base) || (base == 16 && letter >= 'a' && letter <= 'f');
    }

public:
    // What has been taken, in the form that the `set_str` functions read.
    std::string text;

    explicit scanner(std::istream &source) : stream(source) {
        if (std::istream::sentry(stream)) advance(false);
    }

    bool skip(char wanted) {
        const bool found = next == std::char_traits<char>::to_int_type(wanted);
        if (found) advance(true);
        return found;
    }

    void take_sign() {
        if (skip('-')) text += '-';
        else skip('+');
    }

    // Returns whether there was a digit.
    bool take_digits(int base) {
        const bool found = is_digit(base);
        for (; is_digit(base); advance(true)) text += static_cast<char>(next);
        return found;
    }

    // With no one base in the stream's flags, a prefix gives it.
    bool read_integer(mpz_ptr x) {
        const ios::fmtflags field = stream.flags() & ios::basefield;
        int base = field == ios::dec ? 10 : field == ios::hex ? 16 : field == ios::oct ? 8 : 0;
        text.clear();
        take_sign();
        if (base == 0) base = !skip('0') ? 10 : skip('x') || skip('X') ? 16 : 8;
        const bool is_lone_zero = base == 8 && field != ios::oct;
        if (is_lone_zero) text += '0';
        return (take_digits(base) || is_lone_zero) && mpz_set_str(x, text.c_str(), base) == 0;
    }

    std::istream &finish(bool succeeded) {
        stream.setstate(succeeded ? state : state | ios::failbit);
        return stream;
    }
};

} // namespace

std::istream &operator>>(std::istream &stream, mpz_ptr x) {
    scanner in(stream);
    return in.finish(in.read_integer(x));
}

std::istream &operator>>(std::istream &stream, mpq_ptr x) {
    scanner in(stream);
    if (!in.read_integer(mpq_numref(x))) return in.finish(false);
    if (in.skip('/')) return in.finish(in.read_integer(mpq_denref(x)));
    mpz_set_ui(mpq_denref(x), 1);
    return in.finish(true);
}

std::istream &operator>>(std::istream &stream, mpf_ptr x) {
    scanner in(stream);
    in.take_sign();
    bool is_number = in.take_digits(10);
    if (in.skip(std::use_facet<std::numpunct<char>>(stream.getloc()).decimal_point())) {
        // The stream has its own locale, and mpf_set_str follows that of C.
        in.text += std::localeconv()->decimal_point;
        is_number |= in.take_digits(10);
    }
    if (is_number && (in.skip('e') || in.skip('E'))) {
        in.text += 'e';
        in.take_sign();
        is_number = in.take_digits(10);
    }
    return in.finish(is_number && mpf_set_str(x, in.text.c_str(), 10) == 0);
}
