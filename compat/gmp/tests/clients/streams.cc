// Prints numbers through the system's libgmpxx, with each combination of a stream's flags.
#include <gmpxx.h>
#include <iomanip>
#include <iostream>
#include <sstream>

template <class Number> static void print(const char *text) {
    using std::ios;
    Number x;
    std::istringstream(text) >> x;
    const ios::fmtflags none{}, switches[] = {ios::showbase, ios::showpoint, ios::showpos, ios::uppercase};
    for (auto base : {ios::dec, ios::hex, ios::oct})
        for (auto style : {none, ios::fixed, ios::scientific})
            for (auto side : {ios::left, ios::right, ios::internal})
                for (int chosen = 0; chosen < 16; chosen++) {
                    std::cout.flags(base | style | side);
                    for (int i = 0; i < 4; i++) std::cout.setf(chosen >> i & 1 ? switches[i] : none);
                    for (int precision : {0, 1, 2, 7, 30})
                        std::cout << std::setfill('*') << std::setw(14) << std::setprecision(precision) << x << ' ';
                    std::cout << Number(x * x - 1) << std::setw(300 * !chosen) << x << '\n';
                }
}

int main() {
    for (auto text : {"0", "-255", "123456789012345678901234567890"}) print<mpz_class>(text);
    for (auto text : {"0", "-8/17", "1/18446744073709551616"}) print<mpq_class>(text);
    for (auto text : {"0", "0.15", "-9.999", "0.6", "255.998", "1e-7", "-3.14159e40"}) print<mpf_class>(text);
}
