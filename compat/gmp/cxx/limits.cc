// Before C++17, a program that takes the address of a constant in numeric_limits needs a definition of it.

#include <gmpxx.h>

#define DEFINE(Type, name)                                                         \
    template <class T> constexpr Type std::numeric_limits<__gmp_expr<T, T>>::name; \
    template const Type std::numeric_limits<mpz_class>::name;                      \
    template const Type std::numeric_limits<mpq_class>::name;                      \
    template const Type std::numeric_limits<mpf_class>::name;

DEFINE(bool, is_specialized)
DEFINE(bool, is_signed)
DEFINE(bool, is_integer)
DEFINE(bool, is_exact)
DEFINE(bool, is_bounded)
DEFINE(bool, is_modulo)
DEFINE(bool, is_iec559)
DEFINE(bool, has_infinity)
DEFINE(bool, has_quiet_NaN)
DEFINE(bool, has_signaling_NaN)
DEFINE(bool, has_denorm_loss)
DEFINE(bool, traps)
DEFINE(bool, tinyness_before)
DEFINE(int, radix)
DEFINE(int, digits)
DEFINE(int, digits10)
DEFINE(int, max_digits10)
DEFINE(int, min_exponent)
DEFINE(int, min_exponent10)
DEFINE(int, max_exponent)
DEFINE(int, max_exponent10)
DEFINE(std::float_denorm_style, has_denorm)
DEFINE(std::float_round_style, round_style)
