// Prints how numbers are written to streams and read from them, and what expressions give. The output must be the same
// with GMP's header and libraries as with ours.
#include <gmpxx.h>
#include <iomanip>
#include <iostream>
#include <sstream>

using std::cout;
using std::ios;

static const ios::fmtflags none{};

struct comma : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
    std::string do_grouping() const override { return "\3"; }
};

template <class Number> static void write(const char *text) {
    const Number x(text);
    const ios::fmtflags switches[] = {ios::showbase, ios::showpoint, ios::showpos, ios::uppercase};
    for (auto base : {ios::dec, ios::hex, ios::oct, ios::hex | ios::oct})
        for (auto style : {none, ios::fixed, ios::scientific, ios::floatfield})
            for (auto side : {ios::left, ios::right, ios::internal, ios::adjustfield})
                for (int chosen = 0; chosen < 16; chosen++) {
                    std::ostringstream out;
                    if (chosen == 3) out.imbue(std::locale(out.getloc(), new comma));
                    out.flags(base | style | side);
                    for (int i = 0; i < 4; i++) out.setf(chosen >> i & 1 ? switches[i] : none);
                    for (int precision : {-1, 0, 1, 2, 7, 30})
                        out << std::setfill('*') << std::setw(14) << std::setprecision(precision) << x << ' ';
                    out << x * x - 1 << std::setw(300 * !chosen) << x << x;
                    cout << out.flags() << ' ' << out.str() << '\n';
                }
}

// These print all that a number holds: a float's guard bits, and the parts of a fraction that is not canonical.
static void show(const mpf_class &x) { cout << x.get_prec() << ':' << mpq_class(x).get_str(32) << ' '; }
static void show(const mpq_class &x) { cout << x.get_num() << '/' << x.get_den() << ' '; }
static void show(const mpz_class &x) { cout << x << ' '; }

// Reads every text of up to `more` further characters.
template <class Number> static void read(const std::string &text, const char *alphabet, int more) {
    static const std::locale with_comma(std::locale::classic(), new comma);
    static std::istringstream in;
    cout << '[' << text << ']';
    for (auto flags : {none, ios::dec | ios::skipws, ios::hex, ios::oct, ios::basefield | ios::skipws}) {
        in.str(text), in.clear(), in.flags(flags);
        in.imbue(flags == ios::oct ? with_comma : std::locale::classic());
        Number x = 77;
        in >> x;
        show(x);
        cout << in.rdstate() << ':' << in.rdbuf()->in_avail() << ' ';
    }
    cout << '\n';
    for (const char *next = alphabet; more > 0 && *next; next++) read<Number>(text + *next, alphabet, more - 1);
}

template <class Number, class A, class B> static void mix(Number r, const A &a, const B &b) {
    show(r = a + b), show(r = b + a), show(r = a - b), show(r = b - a), show(r = a * b), show(r = b * a);
    show(r = b / a), show(r = a / b), show(Number(a * b - a / b));
    show(r += b), show(r *= b), show(r -= a * b), show(r /= b);
    cout << (a < b) << (b <= a) << (a == b) << (a * b > b) << '\n';
}

int main() {
    for (auto text : {"0", "-255", "123456789012345678901234567890"}) write<mpz_class>(text);
    for (auto text : {"0", "-8/17", "1/18446744073709551616"}) write<mpq_class>(text);
    for (auto text : {"0", "0.15", "-9.999", "0.6", "255.998", "1e-7", "-3.14159e40"}) write<mpf_class>(text);
    read<mpz_class>("", " +-018fxX", 4);
    read<mpq_class>("", " -08fx/", 5);
    read<mpf_class>("", " +-07.,eE", 4);

    gmp_randclass random(gmp_randinit_default);
    for (unsigned long bits = 40; bits < 400; bits += 23) {
        const mpz_class z = random.get_z_bits(bits) + 1, y = -random.get_z_range(z) - 1;
        const mpq_class q = mpq_class(z) / y - 7;
        const mpf_class f = random.get_f(bits) * 1000 - 500, g(q, 2 * bits), r(0, 192);
        const long n = -1 - 2 * mpz_class(z % 1000000).get_si();
        mix(z, z, y), mix(z, z, n), mix(z, y, 1e20), mix(q, q, z), mix(q, q, n), mix(q, q, -0.3), mix(q, z, q);
        mix(r, f, g), mix(r, g, n), mix(r, f, -n), mix(r, g, 0.3), mix(r, f, z), mix(r, g, q);
    }
}
