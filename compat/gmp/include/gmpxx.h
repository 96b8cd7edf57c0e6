/* The C++ classes of GMP 6.3, as limbkit provides them. GMP's manual describes each function.

   An operator computes nothing. It returns an expression, whose type is the tree of its operations. The tree is
   evaluated once its destination is known, into the destination's limbs and at its precision.

   This file is part of limbkit, under the MIT licence or the Apache License 2.0, at your choice. */

/* Programs test this name to learn whether the classes are there. */
#ifndef __GMP_PLUSPLUS__
#define __GMP_PLUSPLUS__

#if __cplusplus < 201103L && !defined(_MSC_VER)
#error "limbkit's gmpxx.h needs C++11 or later"
#endif

/* Programs count on getting all of these, though this file does not use them all. */
#include <algorithm>
#include <cfloat>
#include <cstring>
#include <iosfwd>
#include <limits>
#include <new>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

#include "gmp.h"

/* GCC would compare the parameters of templates with the globals that a program declares later. */
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#endif

/* A value of the kind T, which is mpz_t, mpq_t or mpf_t. It is a variable if U is T, and otherwise an expression with
   the tree U. Built libraries have this form in their symbols, and other headers specialize their traits on it. */
template <class T, class U> class __gmp_expr;
template <> class __gmp_expr<mpz_t, mpz_t>;
template <> class __gmp_expr<mpq_t, mpq_t>;
template <> class __gmp_expr<mpf_t, mpf_t>;

typedef __gmp_expr<mpz_t, mpz_t> mpz_class;
typedef __gmp_expr<mpq_t, mpq_t> mpq_class;
typedef __gmp_expr<mpf_t, mpf_t> mpf_class;

/* Applies F to each builtin type, with the type that holds it as an operand. Smaller types are promoted to these. One
   template for them all would also match a program's classes that convert to a number, and hide their operators. */
#define __GMPXX_EACH_BUILTIN(F, ...)                  \
    F(int, __gmpxx::word, __VA_ARGS__)                \
    F(unsigned, __gmpxx::word, __VA_ARGS__)           \
    F(long, __gmpxx::word, __VA_ARGS__)               \
    F(unsigned long, __gmpxx::word, __VA_ARGS__)      \
    F(long long, __gmpxx::word, __VA_ARGS__)          \
    F(unsigned long long, __gmpxx::word, __VA_ARGS__) \
    F(double, double, __VA_ARGS__)

/* The smaller types are named only where a template of the standard library would otherwise match them better. */
#define __GMPXX_EACH_PROMOTED(F, ...)             \
    F(char, __gmpxx::word, __VA_ARGS__)           \
    F(signed char, __gmpxx::word, __VA_ARGS__)    \
    F(unsigned char, __gmpxx::word, __VA_ARGS__)  \
    F(short, __gmpxx::word, __VA_ARGS__)          \
    F(unsigned short, __gmpxx::word, __VA_ARGS__) \
    F(float, double, __VA_ARGS__)

/* A symbol does not show the return type. Where ours may not be GMP's, the linker must not take one for the other. */
#ifdef __GNUC__
#define __GMPXX_OWN_SYMBOL __attribute__((__abi_tag__("limbkit")))
#else
#define __GMPXX_OWN_SYMBOL
#endif

/* The C structures are in the global namespace, so an unqualified call here would also find a program's own `length`,
   `set` or `clear` through its arguments. */
namespace __gmpxx {

/* ---- Kinds and leaves ---- */

template <class T> using ptr = typename std::remove_extent<T>::type *;
template <class T> using srcptr = const typename std::remove_extent<T>::type *;
template <bool condition> using only_if = typename std::enable_if<condition, int>::type;

template <class T> struct rank : std::integral_constant<int, 0> {};
template <> struct rank<mpq_t> : std::integral_constant<int, 1> {};
template <> struct rank<mpf_t> : std::integral_constant<int, 2> {};
template <class T, class V> using wider = typename std::conditional<(rank<T>::value < rank<V>::value), V, T>::type;

/* All that appears in an expression's type is in this inner namespace, which has no functions. So a program's own call
   of `assign` or `compare` does not find ours through its arguments. */
namespace tree {

/* An integer of any builtin type. */
struct word {
    mp_limb_t magnitude;
    bool negative;

    template <class Integer> explicit word(Integer n) : magnitude(static_cast<mp_limb_t>(n)) {
        negative = std::is_signed<Integer>::value && static_cast<mp_limb_signed_t>(n) < 0;
        if (negative) magnitude = 0 - magnitude;
    }
    int sign() const { return negative ? -1 : magnitude != 0; }
};

/* The count of a shift. */
struct shift {
    mp_bitcnt_t bits;
};

/* Asks a constructor for a zero that is about to be assigned. */
struct blank {};

} // namespace tree

using tree::shift;
using tree::word;

/* A variable is its C structure and nothing more. */
template <class T> srcptr<T> raw(const __gmp_expr<T, T> &x) {
    return static_cast<srcptr<T>>(static_cast<const void *>(&x));
}

/* A read-only integer on limbs that it does not own. */
inline __mpz_struct borrow(mp_srcptr limbs, int size) { return {0, size, const_cast<mp_ptr>(limbs)}; }
static const mp_limb_t one = 1;

/* What a value asks of the precision of a float expression. A builtin asks for nothing. */
inline mp_bitcnt_t precision(mpf_srcptr x) { return static_cast<mp_bitcnt_t>(x->_mp_prec - 1) * GMP_NUMB_BITS; }
inline mp_bitcnt_t precision(word) { return 0; }
inline mp_bitcnt_t precision(double) { return 0; }
inline mp_bitcnt_t precision(shift) { return 0; }
template <class T, class U> mp_bitcnt_t precision(const __gmp_expr<T, U> &x) { return x.get_prec(); }

/* The precision at which to compute x for the destination r, which may be null. Only floats have one, and the
   least holds any double. */
inline mp_bitcnt_t precision_for(double, mpf_srcptr) { return 0; }
template <class A> mp_bitcnt_t precision_for(const A &, const void *) { return 0; }
template <class A> mp_bitcnt_t precision_for(const A &x, mpf_srcptr r) {
    return r ? __gmpxx::precision(r) : __gmpxx::precision(x);
}

/* A bound on the limbs of a value as an integer, or of either part of it as a fraction. */
constexpr unsigned unbounded = 1U << 20;
inline size_t length(word) { return 1; }
inline size_t length(double) { return (DBL_MANT_DIG - DBL_MIN_EXP) / GMP_NUMB_BITS + 1; }
inline size_t length(shift count) { return count.bits < unbounded ? count.bits / GMP_NUMB_BITS : unbounded; }
inline size_t length(mpz_srcptr x) { return mpz_size(x); }
inline size_t length(mpq_srcptr x) { return mpz_size(mpq_numref(x)) | mpz_size(mpq_denref(x)); }
inline size_t length(mpf_srcptr) { return unbounded; }
template <class T> size_t length(const __gmp_expr<T, T> &x) { return __gmpxx::length(__gmpxx::raw(x)); }
template <class T, class U> size_t length(const __gmp_expr<T, U> &x) { return x.__tree.length(); }

/* Whether writing r may change a value. An integer may be a part of r, and an expression is not searched. */
inline bool overlaps(const void *x, const void *r) { return x == r; }
inline bool overlaps(mp_bitcnt_t, const void *) { return false; }
inline bool overlaps(mpz_srcptr x, mpq_srcptr r) { return r && (x == mpq_numref(r) || x == mpq_denref(r)); }
template <class A, class R> bool depends(const A &, R *) { return false; }
template <class T, class R> bool depends(const __gmp_expr<T, T> &x, R *r) {
    return __gmpxx::overlaps(__gmpxx::raw(x), r);
}
template <class T, class U, class R> bool depends(const __gmp_expr<T, U> &, R *) { return true; }

/* ---- The C functions, under one name for the three kinds ---- */

inline void init(mpz_ptr r) { mpz_init(r); }
inline void init(mpq_ptr r) { mpq_init(r); }
inline void init(mpf_ptr r) { mpf_init(r); }

/* Makes a number that is about to be assigned, and till then may only be cleared. */
inline void init_blank(mpz_ptr r, mp_bitcnt_t) { mpz_init(r); }
inline void init_blank(mpq_ptr r, mp_bitcnt_t) { mpz_init(mpq_numref(r)), mpz_init(mpq_denref(r)); }
inline void init_blank(mpf_ptr r, mp_bitcnt_t bits) { mpf_init2(r, bits); }

/* The same for the value x. A short integer is computed sooner in a block that is there, and three limbs are the
   least that `malloc` gives. */
template <class R, class A> void init_for(R *r, const A &x) {
    __gmpxx::init_blank(r, __gmpxx::precision_for(x, srcptr<R>()));
}
template <class A> void init_for(mpz_ptr r, const A &x) {
    __gmpxx::length(x) <= 5 ? mpz_init2(r, 3 * GMP_NUMB_BITS) : mpz_init(r);
}

/* Of these two ways to make a float, the first gives it the default precision, and the second that of x. */
inline void init_set(mpz_ptr r, mpz_srcptr x) { x->_mp_size == 0 ? mpz_init(r) : mpz_init_set(r, x); }
inline void init_set(mpq_ptr r, mpq_srcptr x) {
    __gmpxx::init_set(mpq_numref(r), mpq_numref(x)), mpz_init_set(mpq_denref(r), mpq_denref(x));
}
inline void init_set(mpf_ptr r, mpf_srcptr x) { mpf_init_set(r, x); }
template <class R> void init_copy(R *r, const R *x) { __gmpxx::init_set(r, x); }
inline void init_copy(mpf_ptr r, mpf_srcptr x) { mpf_init2(r, __gmpxx::precision(x)), mpf_set(r, x); }

/* Makes the zero that a move leaves behind. Only a float needs a block for that. */
inline void vacate(mpz_ptr r) { *r = borrow(&one, 0); }
inline void vacate(mpq_ptr r) { *r = {borrow(&one, 0), borrow(&one, 1)}; }
inline void vacate(mpf_ptr r) { mpf_init2(r, __gmpxx::precision(r)); }

inline void clear(mpz_ptr x) { if (x->_mp_alloc != 0) mpz_clear(x); }
inline void clear(mpq_ptr x) { if (x->_mp_den._mp_alloc != 0 || x->_mp_num._mp_alloc != 0) mpq_clear(x); }
inline void clear(mpf_ptr x) { mpf_clear(x); }

inline int sign(mpz_srcptr x) { return mpz_sgn(x); }
inline int sign(mpq_srcptr x) { return mpq_sgn(x); }
inline int sign(mpf_srcptr x) { return mpf_sgn(x); }

inline void set(mpz_ptr r, mpz_srcptr x) { mpz_set(r, x); }
inline void set(mpz_ptr r, mpq_srcptr x) { mpz_set_q(r, x); }
inline void set(mpz_ptr r, mpf_srcptr x) { mpz_set_f(r, x); }
inline void set(mpz_ptr r, double x) { mpz_set_d(r, x); }
inline void set(mpq_ptr r, mpz_srcptr x) { mpq_set_z(r, x); }
inline void set(mpq_ptr r, mpq_srcptr x) { mpq_set(r, x); }
inline void set(mpq_ptr r, mpf_srcptr x) { mpq_set_f(r, x); }
inline void set(mpq_ptr r, double x) { mpq_set_d(r, x); }
inline void set(mpf_ptr r, mpz_srcptr x) { mpf_set_z(r, x); }
inline void set(mpf_ptr r, mpq_srcptr x) { mpf_set_q(r, x); }
inline void set(mpf_ptr r, mpf_srcptr x) { mpf_set(r, x); }
inline void set(mpf_ptr r, double x) { mpf_set_d(r, x); }

/* Negates r where it is. */
template <class R> void flip(R *r) { r->_mp_size = -r->_mp_size; }
inline void flip(mpq_ptr r) { __gmpxx::flip(mpq_numref(r)); }

/* An integer is added to a fraction with no gcd. */
inline void add_ui(mpz_ptr r, mpz_srcptr x, unsigned long n) { mpz_add_ui(r, x, n); }
inline void add_ui(mpf_ptr r, mpf_srcptr x, unsigned long n) { mpf_add_ui(r, x, n); }
inline void add_ui(mpq_ptr r, mpq_srcptr x, unsigned long n) {
    if (r != x) mpq_set(r, x);
    mpz_addmul_ui(mpq_numref(r), mpq_denref(r), n);
}
inline void sub_ui(mpz_ptr r, mpz_srcptr x, unsigned long n) { mpz_sub_ui(r, x, n); }
inline void sub_ui(mpf_ptr r, mpf_srcptr x, unsigned long n) { mpf_sub_ui(r, x, n); }
inline void sub_ui(mpq_ptr r, mpq_srcptr x, unsigned long n) {
    if (r != x) mpq_set(r, x);
    mpz_submul_ui(mpq_numref(r), mpq_denref(r), n);
}

inline int parse(mpz_ptr r, const char *text, int base) { return mpz_set_str(r, text, base); }
inline int parse(mpq_ptr r, const char *text, int base) { return mpq_set_str(r, text, base); }
inline int parse(mpf_ptr r, const char *text, int base) { return mpf_set_str(r, text, base); }

/* Programs that are built with no exceptions can include this file too. */
template <class Exception> [[noreturn]] void raise_error(const Exception &error) {
#if defined(__GNUC__) && !defined(__EXCEPTIONS) && !defined(__cpp_exceptions)
    std::fprintf(stderr, "limbkit: %s\n", error.what());
    __builtin_abort();
#else
    throw error;
#endif
}

/* Takes over the result of a `get_str` function. */
inline std::string take_string(char *text) {
    if (!text) raise_error(std::invalid_argument("get_str: the base is out of range"));
    const struct block {
        char *bytes;
        ~block() {
            void (*release)(void *, size_t);
            mp_get_memory_functions(nullptr, nullptr, &release);
            release(bytes, std::strlen(bytes) + 1);
        }
    } owned = {text};
    return owned.bytes;
}

/* ---- Operands ---- */

/* Sets r to any value. A value of another kind is computed as that kind, and then converted. */
template <class R> void assign(R *r, double x) { __gmpxx::set(r, x); }
inline void assign(mpz_ptr r, word x) {
    const __mpz_struct integer = borrow(&x.magnitude, x.sign());
    if (r->_mp_alloc <= 0) return mpz_set(r, &integer);
    r->_mp_d[0] = x.magnitude, r->_mp_size = x.sign();
}
inline void assign(mpq_ptr r, word x) { __gmpxx::assign(mpq_numref(r), x), __gmpxx::assign(mpq_denref(r), word(1)); }
inline void assign(mpf_ptr r, word x) { r->_mp_d[0] = x.magnitude, r->_mp_size = x.sign(), r->_mp_exp = x.sign() != 0; }
template <class R, class T> void assign(R *r, const __gmp_expr<T, T> &x) { __gmpxx::set(r, __gmpxx::raw(x)); }
template <class R, class T, class U> void assign(R *r, const __gmp_expr<T, U> &x) { x.__store(r); }

/* Makes t an integer as a fraction with no copy, unless writing r would change it. */
template <class R, class A> bool view(R *, const A &, R *) { return false; }
inline bool view(mpq_ptr t, const mpz_class &x, mpq_ptr r) {
    *t = {borrow(__gmpxx::raw(x)->_mp_d, __gmpxx::raw(x)->_mp_size), borrow(&one, 1)};
    return !__gmpxx::depends(x, r);
}

/* Makes t a zero on limbs from the stack, if they are enough for the given length or precision. A result is moved only
   when its block is too small, and no function asks for more than `slack` limbs past the bound of `length`. */
constexpr int part_limbs = 24, stack_limbs = 2 * part_limbs, slack = 4;
inline bool lend(mpz_ptr t, mp_ptr limbs, size_t bound, mp_bitcnt_t) {
    *t = {stack_limbs, 0, limbs};
    limbs[0] = 0;
    return bound <= stack_limbs - slack;
}
inline bool lend(mpq_ptr t, mp_ptr limbs, size_t bound, mp_bitcnt_t) {
    *t = {{part_limbs, 0, limbs}, {part_limbs, 1, limbs + part_limbs}};
    limbs[0] = 0, limbs[part_limbs] = 1;
    return bound <= part_limbs - slack;
}
inline bool lend(mpf_ptr t, mp_ptr limbs, size_t, mp_bitcnt_t bits) {
    if (bits > (stack_limbs - slack) * GMP_NUMB_BITS) return false;
    *t = {bits == 0 ? 2 : static_cast<int>((bits - 1) / GMP_NUMB_BITS) + 2, 0, 0, limbs};
    return true;
}

/* A temporary that has a block once it is asked for one. */
template <class T> struct scratch {
    T number;
    bool has_block = false;

    ~scratch() { if (has_block) __gmpxx::clear(number); }
    void allocate(mp_bitcnt_t bits) { __gmpxx::init_blank(number, bits), has_block = true; }
};

/* The value of an A as a number of the kind T, for an operation whose destination is r. A comparison has none. A value
   that must be computed goes on the stack if it is short, or else in r if that is free, or else on the heap. */
template <class T, class A> class operand {
    mp_limb_t limbs[stack_limbs];
    scratch<T> temporary;
    ptr<T> place;

public:
    explicit operand(const A &x, ptr<T> r = nullptr, bool r_is_free = false) : place(temporary.number) {
        if (__gmpxx::view(place, x, r)) return;
        const mp_bitcnt_t bits = __gmpxx::precision_for(x, r);
        if (!__gmpxx::lend(place, limbs, __gmpxx::length(x), bits)) {
            if (r_is_free) place = r;
            else temporary.allocate(bits);
        }
        __gmpxx::assign(place, x);
    }
    operand(const operand &) = delete;
    operator srcptr<T>() const { return place; }
};

template <class T> class operand<T, __gmp_expr<T, T>> {
    srcptr<T> place;

public:
    explicit operand(const __gmp_expr<T, T> &x, ptr<T> = nullptr, bool = false) : place(__gmpxx::raw(x)) {}
    operator srcptr<T>() const { return place; }
};

template <class T> class operand<T, word> {
    const word n;
    T number;

    void point(mpz_ptr t) { *t = borrow(&n.magnitude, n.sign()); }
    void point(mpq_ptr t) { *t = {borrow(&n.magnitude, n.sign()), borrow(&one, 1)}; }
    void point(mpf_ptr t) { *t = {2, n.sign(), n.magnitude != 0, const_cast<mp_ptr>(&n.magnitude)}; }

public:
    explicit operand(word x, ptr<T> = nullptr, bool = false) : n(x) { point(number); }
    operand(const operand &) = delete;
    operator srcptr<T>() const { return number; }

    /* Only where a long has 32 bits can the magnitude be too large for the functions that take one. */
    bool fits_ulong() const { return magnitude() == n.magnitude; }
    bool is_negative() const { return n.negative; }
    bool equals(unsigned value) const { return !n.negative && n.magnitude == value; }
    unsigned long magnitude() const { return n.magnitude & ULONG_MAX; }
};

template <class T> class operand<T, shift> {
    mp_bitcnt_t bits;

public:
    operand(shift count, ptr<T>, bool) : bits(count.bits) {}
    operator mp_bitcnt_t() const { return bits; }
};

/* An expression or a variable as a number of its own kind. */
template <class T, class U> using value_of = operand<T, __gmp_expr<T, U>>;

/* ---- Operations. Each is offered for the kinds for which it has an `apply`. ---- */

namespace tree {

/* The functions that take a builtin are used where they are faster. For floats they also keep GMP's guard bits. */
template <class R> using builtin = operand<R[1], word>;

struct plus {
    static void apply(mpz_ptr r, mpz_srcptr a, mpz_srcptr b) { mpz_add(r, a, b); }
    static void apply(mpq_ptr r, mpq_srcptr a, mpq_srcptr b) { mpq_add(r, a, b); }
    static void apply(mpf_ptr r, mpf_srcptr a, mpf_srcptr b) { mpf_add(r, a, b); }
    template <class R> static void apply(R *r, const builtin<R> &a, srcptr<R> b) { apply(r, b, a); }
    template <class R> static void apply(R *r, srcptr<R> a, const builtin<R> &b) {
        if (!b.fits_ulong()) return apply(r, a, srcptr<R>(b));
        b.is_negative() ? __gmpxx::sub_ui(r, a, b.magnitude()) : __gmpxx::add_ui(r, a, b.magnitude());
    }
    static void accumulate(mpz_ptr r, mpz_srcptr a, mpz_srcptr b) { mpz_addmul(r, a, b); }
};

struct minus {
    static void apply(mpz_ptr r, mpz_srcptr a, mpz_srcptr b) { mpz_sub(r, a, b); }
    static void apply(mpq_ptr r, mpq_srcptr a, mpq_srcptr b) { mpq_sub(r, a, b); }
    static void apply(mpf_ptr r, mpf_srcptr a, mpf_srcptr b) { mpf_sub(r, a, b); }
    template <class R> static void apply(R *r, const builtin<R> &a, srcptr<R> b) { apply(r, b, a), __gmpxx::flip(r); }
    template <class R> static void apply(R *r, srcptr<R> a, const builtin<R> &b) {
        if (!b.fits_ulong()) return apply(r, a, srcptr<R>(b));
        b.is_negative() ? __gmpxx::add_ui(r, a, b.magnitude()) : __gmpxx::sub_ui(r, a, b.magnitude());
    }
    static void accumulate(mpz_ptr r, mpz_srcptr a, mpz_srcptr b) { mpz_submul(r, a, b); }
};

struct times {
    static void apply(mpz_ptr r, mpz_srcptr a, mpz_srcptr b) { mpz_mul(r, a, b); }
    static void apply(mpq_ptr r, mpq_srcptr a, mpq_srcptr b) { mpq_mul(r, a, b); }
    static void apply(mpf_ptr r, mpf_srcptr a, mpf_srcptr b) { mpf_mul(r, a, b); }
    template <class R> static void apply(R *r, const builtin<R> &a, srcptr<R> b) { apply(r, b, a); }
    static void apply(mpq_ptr r, mpq_srcptr a, const builtin<__mpq_struct> &b) {
        b.equals(2) ? mpq_mul_2exp(r, a, 1) : mpq_mul(r, a, b);
    }
    static void apply(mpf_ptr r, mpf_srcptr a, const builtin<__mpf_struct> &b) {
        if (!b.fits_ulong()) return mpf_mul(r, a, b);
        mpf_mul_ui(r, a, b.magnitude());
        if (b.is_negative()) __gmpxx::flip(r);
    }
};

struct divide {
    static void apply(mpz_ptr r, mpz_srcptr a, mpz_srcptr b) { mpz_tdiv_q(r, a, b); }
    static void apply(mpq_ptr r, mpq_srcptr a, mpq_srcptr b) { mpq_div(r, a, b); }
    static void apply(mpf_ptr r, mpf_srcptr a, mpf_srcptr b) { mpf_div(r, a, b); }
    static void apply(mpq_ptr r, const builtin<__mpq_struct> &a, mpq_srcptr b) {
        a.equals(1) ? mpq_inv(r, b) : mpq_div(r, a, b);
    }
    static void apply(mpq_ptr r, mpq_srcptr a, const builtin<__mpq_struct> &b) {
        b.equals(2) ? mpq_div_2exp(r, a, 1) : mpq_div(r, a, b);
    }
    static void apply(mpf_ptr r, mpf_srcptr a, const builtin<__mpf_struct> &b) {
        if (!b.fits_ulong()) return mpf_div(r, a, b);
        mpf_div_ui(r, a, b.magnitude());
        if (b.is_negative()) __gmpxx::flip(r);
    }
};

struct shift_left {
    static void apply(mpz_ptr r, mpz_srcptr a, mp_bitcnt_t bits) { mpz_mul_2exp(r, a, bits); }
    static void apply(mpq_ptr r, mpq_srcptr a, mp_bitcnt_t bits) { mpq_mul_2exp(r, a, bits); }
    static void apply(mpf_ptr r, mpf_srcptr a, mp_bitcnt_t bits) { mpf_mul_2exp(r, a, bits); }
};

struct shift_right {
    static void apply(mpz_ptr r, mpz_srcptr a, mp_bitcnt_t bits) { mpz_fdiv_q_2exp(r, a, bits); }
    static void apply(mpq_ptr r, mpq_srcptr a, mp_bitcnt_t bits) { mpq_div_2exp(r, a, bits); }
    static void apply(mpf_ptr r, mpf_srcptr a, mp_bitcnt_t bits) { mpf_div_2exp(r, a, bits); }
};

struct identity {
    template <class R> static void apply(R *r, srcptr<R> a) { __gmpxx::set(r, a); }
};

struct negate {
    static void apply(mpz_ptr r, mpz_srcptr a) { mpz_neg(r, a); }
    static void apply(mpq_ptr r, mpq_srcptr a) { mpq_neg(r, a); }
    static void apply(mpf_ptr r, mpf_srcptr a) { mpf_neg(r, a); }
};

struct absolute {
    static void apply(mpz_ptr r, mpz_srcptr a) { mpz_abs(r, a); }
    static void apply(mpq_ptr r, mpq_srcptr a) { mpq_abs(r, a); }
    static void apply(mpf_ptr r, mpf_srcptr a) { mpf_abs(r, a); }
};

struct square_root {
    static void apply(mpz_ptr r, mpz_srcptr a) { mpz_sqrt(r, a); }
    static void apply(mpf_ptr r, mpf_srcptr a) { mpf_sqrt(r, a); }
};

struct hypotenuse {
    static void apply(mpf_ptr r, mpf_srcptr a, mpf_srcptr b) {
        scratch<mpf_t> square;
        square.allocate(mpf_get_prec(r));
        mpf_mul(square.number, a, a);
        mpf_mul(r, b, b);
        mpf_add(r, r, square.number);
        mpf_sqrt(r, r);
    }
};

struct modulo { static void apply(mpz_ptr r, mpz_srcptr a, mpz_srcptr b) { mpz_tdiv_r(r, a, b); } };
struct and_bits { static void apply(mpz_ptr r, mpz_srcptr a, mpz_srcptr b) { mpz_and(r, a, b); } };
struct or_bits { static void apply(mpz_ptr r, mpz_srcptr a, mpz_srcptr b) { mpz_ior(r, a, b); } };
struct xor_bits { static void apply(mpz_ptr r, mpz_srcptr a, mpz_srcptr b) { mpz_xor(r, a, b); } };
struct common_divisor { static void apply(mpz_ptr r, mpz_srcptr a, mpz_srcptr b) { mpz_gcd(r, a, b); } };
struct common_multiple { static void apply(mpz_ptr r, mpz_srcptr a, mpz_srcptr b) { mpz_lcm(r, a, b); } };
struct complement { static void apply(mpz_ptr r, mpz_srcptr a) { mpz_com(r, a); } };
struct round_down { static void apply(mpf_ptr r, mpf_srcptr a) { mpf_floor(r, a); } };
struct round_up { static void apply(mpf_ptr r, mpf_srcptr a) { mpf_ceil(r, a); } };
struct round_to_zero { static void apply(mpf_ptr r, mpf_srcptr a) { mpf_trunc(r, a); } };

template <class Op, class A, class B> struct binary;

} // namespace tree

/* ---- Evaluation ---- */

/* r = a op b. One operand may be computed in r, once the other has no more need of it. */
template <class Op, class R, class A, class B> void combine(R *r, const A &a, const B &b) {
    const operand<R[1], B> right(b, r, !__gmpxx::depends(a, r));
    const operand<R[1], A> left(a, r, !__gmpxx::overlaps(right, r));
    Op::apply(r, left, right);
}

template <class Op, class R, class A, class B> void evaluate(R *r, Op, const A &a, const B &b) {
    __gmpxx::combine<Op>(r, a, b);
}

/* An integer product is added to the destination, or taken from it, as it is computed. */
template <class Op, class X, class Y, class = decltype(&Op::accumulate)>
void evaluate(mpz_ptr r, Op, const mpz_class &a, const __gmp_expr<mpz_t, tree::binary<tree::times, X, Y>> &b) {
    if (__gmpxx::raw(a) != r) return __gmpxx::combine<Op>(r, a, b);
    Op::accumulate(r, operand<mpz_t, X>(b.__tree.left), operand<mpz_t, Y>(b.__tree.right));
}

/* An integer is added to a fraction, or taken from it, as a multiple of the denominator. */
template <class Op, class A, class = decltype(&Op::accumulate)>
void evaluate(mpq_ptr r, Op, const A &a, const mpz_class &b) {
    if (__gmpxx::depends(b, r)) return __gmpxx::combine<Op>(r, a, b);
    __gmpxx::assign(r, a);
    Op::accumulate(mpq_numref(r), mpq_denref(r), __gmpxx::raw(b));
}

namespace tree {

/* A tree refers to its variables, and has copies of all else, so that it may outlive the statement that made it. */
template <class A> struct held { typedef A type; };
template <class T> struct held<__gmp_expr<T, T>> { typedef const __gmp_expr<T, T> &type; };

template <class Op, class A> struct unary {
    typename held<A>::type argument;

    size_t length() const { return __gmpxx::length(argument) + 1; }
    mp_bitcnt_t precision() const { return __gmpxx::precision(argument); }
    template <class R> void evaluate(R *r) const { Op::apply(r, operand<R[1], A>(argument, r, true)); }
};

template <class Op, class A, class B> struct binary {
    typename held<A>::type left;
    typename held<B>::type right;

    size_t length() const { return __gmpxx::length(left) + __gmpxx::length(right) + 1; }
    mp_bitcnt_t precision() const { return (std::max)(__gmpxx::precision(left), __gmpxx::precision(right)); }
    template <class R> void evaluate(R *r) const { __gmpxx::evaluate(r, Op(), left, right); }
};

/* A random float of so many bits, or for 0 of as many as its destination has. */
struct random_float {
    gmp_randstate_ptr state;
    mp_bitcnt_t bits;

    size_t length() const { return unbounded; }
    mp_bitcnt_t precision() const { return bits != 0 ? bits : mpf_get_default_prec(); }
    void evaluate(mpf_ptr r) const { mpf_urandomb(r, state, bits != 0 ? bits : mpf_get_prec(r)); }
};

} // namespace tree

/* The types of expressions. They do not exist where the operation is not offered for the kind. */
template <class Op, class T, class A, class = decltype(Op::apply(ptr<T>(), srcptr<T>()))>
using unary = __gmp_expr<T, tree::unary<Op, A>>;
template <class Op, class T, class A, class B, class = decltype(Op::apply(ptr<T>(), srcptr<T>(), srcptr<T>()))>
using binary = __gmp_expr<T, tree::binary<Op, A, B>>;

/* ---- Comparisons. Each side is computed as its own kind, and at its own precision. ---- */

inline int order(mpz_srcptr a, mpz_srcptr b) { return mpz_cmp(a, b); }
inline int order(mpq_srcptr a, mpq_srcptr b) { return mpq_cmp(a, b); }
inline int order(mpf_srcptr a, mpf_srcptr b) { return mpf_cmp(a, b); }
inline int order(mpq_srcptr a, mpz_srcptr b) { return mpq_cmp_z(a, b); }
inline int order(mpf_srcptr a, mpz_srcptr b) { return mpf_cmp_z(a, b); }
inline int order(mpf_srcptr a, mpq_srcptr b) {
    scratch<mpf_t> rounded;
    rounded.allocate(mpf_get_default_prec());
    mpf_set_q(rounded.number, b);
    return mpf_cmp(a, rounded.number);
}
inline int order(mpz_srcptr a, mpq_srcptr b) { return -__gmpxx::order(b, a); }
inline int order(mpz_srcptr a, mpf_srcptr b) { return -__gmpxx::order(b, a); }
inline int order(mpq_srcptr a, mpf_srcptr b) { return -__gmpxx::order(b, a); }
inline int order(mpz_srcptr a, double b) { return mpz_cmp_d(a, b); }
inline int order(mpf_srcptr a, double b) { return mpf_cmp_d(a, b); }
inline int order(mpq_srcptr a, double b) {
    return b > DBL_MAX ? -1 : b < -DBL_MAX ? 1 : __gmpxx::order(a, operand<mpq_t, double>(b));
}
inline int order(mpz_srcptr a, word b) {
    if (a->_mp_size != b.sign()) return a->_mp_size < b.sign() ? -1 : 1;
    return b.sign() == 0 || a->_mp_d[0] == b.magnitude ? 0 : a->_mp_d[0] < b.magnitude ? -b.sign() : b.sign();
}
inline int order(mpq_srcptr a, word b) {
    const operand<mpq_t, word> n(b);
    if (n.equals(0)) return __gmpxx::sign(a);
    return n.equals(1) ? __gmpxx::order(mpq_numref(a), mpq_denref(a)) : __gmpxx::order(a, n);
}
inline int order(mpf_srcptr a, word b) {
    return b.sign() == 0 ? __gmpxx::sign(a) : __gmpxx::order(a, operand<mpf_t, word>(b));
}

template <class T, class U, class V, class W> int compare(const __gmp_expr<T, U> &a, const __gmp_expr<V, W> &b) {
    return __gmpxx::order(value_of<T, U>(a), value_of<V, W>(b));
}
template <class T, class U, class B> int compare(const __gmp_expr<T, U> &a, B b) {
    return __gmpxx::order(value_of<T, U>(a), b);
}

/* Fractions in lowest terms are told apart with no products. */
template <class A, class B> bool equal(const A &a, const B &b) { return __gmpxx::compare(a, b) == 0; }
template <class U, class W> bool equal(const __gmp_expr<mpq_t, U> &a, const __gmp_expr<mpq_t, W> &b) {
    return mpq_equal(value_of<mpq_t, U>(a), value_of<mpq_t, W>(b)) != 0;
}

} // namespace __gmpxx

/* ---- The classes ---- */

/* An expression. */
template <class T, class U> class __gmp_expr {
public:
    U __tree;

    __gmp_expr(const U &tree) : __tree(tree) {}
    explicit operator bool() const { return __gmpxx::sign(__gmpxx::value_of<T, U>(*this)) != 0; }
    mp_bitcnt_t get_prec() const { return std::is_same<T, mpf_t>::value ? __tree.precision() : mpf_get_default_prec(); }

    void __store(__gmpxx::ptr<T> r) const { __tree.evaluate(r); }
    template <class R> void __store(R *r) const { __gmpxx::set(r, __gmpxx::value_of<T, U>(*this)); }
};

/* `a op= b` first converts b to the kind of a. */
#define __GMPXX_COMPOUND_WITH(Builtin, Held, name, Op) \
    __variable &name(Builtin b) { return __update(__gmpxx::tree::Op(), Held{b}); }
#define __GMPXX_COMPOUND(name, Op)                                                           \
    template <class V, class W>                                                              \
    __variable &name(const __gmp_expr<V, W> &b) { return __update(__gmpxx::tree::Op(), b); } \
    __GMPXX_EACH_BUILTIN(__GMPXX_COMPOUND_WITH, name, Op)

/* What the three classes share. A program's subclass sees even the private names, so those are reserved ones. */
template <class T> class __gmp_variable {
    typename std::remove_extent<T>::type __number;

protected:
    typedef __gmp_expr<T, T> __variable;
    typedef __gmpxx::tree::blank __blank;

    /* A constructor that may throw starts with one of these or with the default, so that the destructor runs. */
    __gmp_variable(__blank, mp_bitcnt_t bits) { __gmpxx::init_blank(__get(), bits); }
    template <class V, class W> __gmp_variable(__blank, const __gmp_expr<V, W> &x) { __gmpxx::init_for(__get(), x); }
    ~__gmp_variable() { __gmpxx::clear(__get()); }

    __gmpxx::ptr<T> __get() { return &__number; }
    __gmpxx::srcptr<T> __get() const { return &__number; }
    __variable &__self() { return static_cast<__variable &>(*this); }
    const __variable &__self() const { return static_cast<const __variable &>(*this); }

    template <class A> __variable &__assign(const A &x) { return __gmpxx::assign(__get(), x), __self(); }
    template <class Op, class B> __variable &__update(Op op, const B &b) {
        return __gmpxx::evaluate(__get(), op, __self(), b), __self();
    }
    __variable &__parse(const char *text, int base) {
        const char *const functions[] = {"mpz_set_str", "mpq_set_str", "mpf_set_str"};
        if (set_str(text, base) != 0) __gmpxx::raise_error(std::invalid_argument(functions[__gmpxx::rank<T>::value]));
        return __self();
    }

public:
    __gmp_variable() noexcept(std::is_same<T, mpz_t>::value) { __gmpxx::init(__get()); }
    __gmp_variable(const __gmp_variable &x) { __gmpxx::init_copy(__get(), x.__get()); }
    __gmp_variable(__gmp_variable &&x) noexcept { *__get() = *x.__get(), __gmpxx::vacate(x.__get()); }
    explicit __gmp_variable(__gmpxx::srcptr<T> x) { __gmpxx::init_copy(__get(), x); }

    /* A conversion that may lose a fraction is explicit. */
    template <class V, class W, __gmpxx::only_if<(__gmpxx::rank<V>::value <= __gmpxx::rank<T>::value)> = 0>
    __gmp_variable(const __gmp_expr<V, W> &x) : __gmp_variable(__blank(), x) { __assign(x); }
    template <class V, class W, __gmpxx::only_if<(__gmpxx::rank<V>::value > __gmpxx::rank<T>::value)> = 0>
    explicit __gmp_variable(const __gmp_expr<V, W> &x) : __gmp_variable(__blank(), x) { __assign(x); }

    /* The classes' own copy and move call these templates. Plain functions would also match `x = {y + z}`, and make it
       ambiguous. The deleted form, which binds no temporary, keeps the compiler from declaring them. */
    void operator=(const volatile __gmp_variable &) = delete;
    template <class Base, __gmpxx::only_if<std::is_same<Base, __gmp_variable>::value> = 0>
    __gmp_variable &operator=(const Base &x) { return __assign(x.__self()); }
    template <class Base, __gmpxx::only_if<std::is_same<Base, __gmp_variable>::value> = 0>
    __gmp_variable &operator=(Base &&x) noexcept { return swap(x.__self()), *this; }
    template <class V, class W> __variable &operator=(const __gmp_expr<V, W> &x) { return __assign(x); }
    __variable &operator=(const char *text) { return __parse(text, 0); }
    __variable &operator=(const std::string &text) { return __parse(text.c_str(), 0); }

#define __GMPXX_FROM(Builtin, Held, unused)                                                       \
    __gmp_variable(Builtin x) { __gmpxx::init_set(__get(), __gmpxx::operand<T, Held>(Held{x})); } \
    __variable &operator=(Builtin x) { return __assign(Held{x}); }
    __GMPXX_EACH_BUILTIN(__GMPXX_FROM, )

    __GMPXX_COMPOUND(operator+=, plus)
    __GMPXX_COMPOUND(operator-=, minus)
    __GMPXX_COMPOUND(operator*=, times)
    __GMPXX_COMPOUND(operator/=, divide)
    __variable &operator<<=(mp_bitcnt_t bits) { return __update(__gmpxx::tree::shift_left(), __gmpxx::shift{bits}); }
    __variable &operator>>=(mp_bitcnt_t bits) { return __update(__gmpxx::tree::shift_right(), __gmpxx::shift{bits}); }
    __variable &operator++() { return *this += 1; }
    __variable &operator--() { return *this -= 1; }
    __variable operator++(int) {
        __variable old(__self());
        ++*this;
        return old;
    }
    __variable operator--(int) {
        __variable old(__self());
        --*this;
        return old;
    }

    void swap(__variable &x) noexcept { std::swap(*__get(), *x.__get()); }
    int set_str(const char *text, int base) { return __gmpxx::parse(__get(), text, base); }
    int set_str(const std::string &text, int base) { return set_str(text.c_str(), base); }
    explicit operator bool() const { return __gmpxx::sign(__get()) != 0; }
};

template <> class __gmp_expr<mpz_t, mpz_t> : public __gmp_variable<mpz_t> {
    /* The argument of a function whose result would outgrow any memory before the argument outgrows a long. */
    static unsigned long __index(const mpz_class &n, const char *if_negative) {
        if (if_negative && mpz_sgn(n.__get()) < 0) __gmpxx::raise_error(std::domain_error(if_negative));
        if (mpz_cmpabs_ui(n.__get(), ULONG_MAX) > 0) __gmpxx::raise_error(std::bad_alloc());
        return mpz_get_ui(n.__get());
    }

public:
    using __gmp_variable::__gmp_variable;
    using __gmp_variable::operator=;
    __gmp_expr() noexcept {}
    explicit __gmp_expr(const char *text, int base = 0) { __parse(text, base); }
    explicit __gmp_expr(const std::string &text, int base = 0) { __parse(text.c_str(), base); }

    __GMPXX_COMPOUND(operator%=, modulo)
    __GMPXX_COMPOUND(operator&=, and_bits)
    __GMPXX_COMPOUND(operator|=, or_bits)
    __GMPXX_COMPOUND(operator^=, xor_bits)

    mpz_ptr get_mpz_t() { return __get(); }
    mpz_srcptr get_mpz_t() const { return __get(); }
    long get_si() const { return mpz_get_si(__get()); }
    unsigned long get_ui() const { return mpz_get_ui(__get()); }
    double get_d() const { return mpz_get_d(__get()); }
    std::string get_str(int base = 10) const { return __gmpxx::take_string(mpz_get_str(nullptr, base, __get())); }
    mp_bitcnt_t get_prec() const { return mpf_get_default_prec(); }
    bool fits_sshort_p() const { return mpz_fits_sshort_p(__get()) != 0; }
    bool fits_ushort_p() const { return mpz_fits_ushort_p(__get()) != 0; }
    bool fits_sint_p() const { return mpz_fits_sint_p(__get()) != 0; }
    bool fits_uint_p() const { return mpz_fits_uint_p(__get()) != 0; }
    bool fits_slong_p() const { return mpz_fits_slong_p(__get()) != 0; }
    bool fits_ulong_p() const { return mpz_fits_ulong_p(__get()) != 0; }

    __GMPXX_OWN_SYMBOL static mpz_class factorial(const mpz_class &n) {
        mpz_class r;
        mpz_fac_ui(r.__get(), __index(n, "factorial(negative)"));
        return r;
    }
    __GMPXX_OWN_SYMBOL static mpz_class primorial(const mpz_class &n) {
        mpz_class r;
        mpz_primorial_ui(r.__get(), __index(n, "primorial(negative)"));
        return r;
    }
    /* F(-n) is -F(n) for an even n, and F(n) for an odd one. */
    __GMPXX_OWN_SYMBOL static mpz_class fibonacci(const mpz_class &n) {
        mpz_class r;
        mpz_fib_ui(r.__get(), __index(n, nullptr));
        if (mpz_sgn(n.__get()) < 0 && mpz_even_p(n.__get())) mpz_neg(r.__get(), r.__get());
        return r;
    }
};

template <> class __gmp_expr<mpq_t, mpq_t> : public __gmp_variable<mpq_t> {
public:
    using __gmp_variable::__gmp_variable;
    using __gmp_variable::operator=;
    __gmp_expr() {}
    explicit __gmp_expr(const char *text, int base = 0) { __parse(text, base); }
    explicit __gmp_expr(const std::string &text, int base = 0) { __parse(text.c_str(), base); }
    __gmp_expr(const mpz_class &num, const mpz_class &den) : __gmp_variable(__blank(), 0) {
        get_num() = num, get_den() = den;
    }
    /* This takes no temporaries, and keeps a numerator of 0 from being read as a null string. */
    template <class A, class B, __gmpxx::only_if<std::is_integral<A>::value && std::is_integral<B>::value> = 0>
    __gmp_expr(A num, B den) : __gmp_variable(__blank(), 0) {
        get_num() = num, get_den() = den;
    }

    void canonicalize() { mpq_canonicalize(__get()); }
    mpq_ptr get_mpq_t() { return __get(); }
    mpq_srcptr get_mpq_t() const { return __get(); }
    mpz_ptr get_num_mpz_t() { return mpq_numref(__get()); }
    mpz_ptr get_den_mpz_t() { return mpq_denref(__get()); }
    mpz_srcptr get_num_mpz_t() const { return mpq_numref(__get()); }
    mpz_srcptr get_den_mpz_t() const { return mpq_denref(__get()); }
    mpz_class &get_num() { return *reinterpret_cast<mpz_class *>(get_num_mpz_t()); }
    mpz_class &get_den() { return *reinterpret_cast<mpz_class *>(get_den_mpz_t()); }
    const mpz_class &get_num() const { return *reinterpret_cast<const mpz_class *>(get_num_mpz_t()); }
    const mpz_class &get_den() const { return *reinterpret_cast<const mpz_class *>(get_den_mpz_t()); }
    double get_d() const { return mpq_get_d(__get()); }
    std::string get_str(int base = 10) const { return __gmpxx::take_string(mpq_get_str(nullptr, base, __get())); }
    mp_bitcnt_t get_prec() const { return mpf_get_default_prec(); }
};

/* An assignment keeps the precision of the destination. A move and a swap carry that of the source along. */
template <> class __gmp_expr<mpf_t, mpf_t> : public __gmp_variable<mpf_t> {
public:
    using __gmp_variable::__gmp_variable;
    using __gmp_variable::operator=;
    __gmp_expr() {}
    explicit __gmp_expr(const char *text) { __parse(text, 0); }
    explicit __gmp_expr(const std::string &text) { __parse(text.c_str(), 0); }

    __gmp_expr(const char *text, mp_bitcnt_t bits, int base = 0) : __gmp_variable(__blank(), bits) {
        __parse(text, base);
    }
    __gmp_expr(const std::string &text, mp_bitcnt_t bits, int base = 0) : __gmp_expr(text.c_str(), bits, base) {}
    __gmp_expr(mpf_srcptr x, mp_bitcnt_t bits) : __gmp_variable(__blank(), bits) { mpf_set(__get(), x); }
    template <class V, class W>
    __gmp_expr(const __gmp_expr<V, W> &x, mp_bitcnt_t bits) : __gmp_variable(__blank(), bits) { __assign(x); }
#define __GMPXX_FLOAT_FROM(Builtin, Held, unused) \
    __gmp_expr(Builtin x, mp_bitcnt_t bits) : __gmp_variable(__blank(), bits) { __assign(Held{x}); }
    __GMPXX_EACH_BUILTIN(__GMPXX_FLOAT_FROM, )

    mpf_ptr get_mpf_t() { return __get(); }
    mpf_srcptr get_mpf_t() const { return __get(); }
    long get_si() const { return mpf_get_si(__get()); }
    unsigned long get_ui() const { return mpf_get_ui(__get()); }
    double get_d() const { return mpf_get_d(__get()); }
    std::string get_str(mp_exp_t &exponent, int base = 10, size_t digits = 0) const {
        return __gmpxx::take_string(mpf_get_str(nullptr, &exponent, base, digits, __get()));
    }
    mp_bitcnt_t get_prec() const { return __gmpxx::precision(__get()); }
    void set_prec(mp_bitcnt_t bits) { mpf_set_prec(__get(), bits); }
    void set_prec_raw(mp_bitcnt_t bits) { mpf_set_prec_raw(__get(), bits); }
    bool fits_sshort_p() const { return mpf_fits_sshort_p(__get()) != 0; }
    bool fits_ushort_p() const { return mpf_fits_ushort_p(__get()) != 0; }
    bool fits_sint_p() const { return mpf_fits_sint_p(__get()) != 0; }
    bool fits_uint_p() const { return mpf_fits_uint_p(__get()) != 0; }
    bool fits_slong_p() const { return mpf_fits_slong_p(__get()) != 0; }
    bool fits_ulong_p() const { return mpf_fits_ulong_p(__get()) != 0; }
};

class gmp_randclass {
    gmp_randstate_t __state;

public:
    gmp_randclass(void (*init)(gmp_randstate_ptr)) { init(__state); }
    gmp_randclass(void (*init)(gmp_randstate_ptr, mpz_srcptr, unsigned long, mp_bitcnt_t), const mpz_class &multiplier,
                  unsigned long addend, mp_bitcnt_t bits) {
        init(__state, multiplier.get_mpz_t(), addend, bits);
    }
    gmp_randclass(int (*init)(gmp_randstate_ptr, mp_bitcnt_t), mp_bitcnt_t bits) {
        if (init(__state, bits) == 0) __gmpxx::raise_error(std::length_error("gmp_randinit_lc_2exp_size"));
    }
    gmp_randclass(gmp_randalg_t, mp_bitcnt_t bits) : gmp_randclass(gmp_randinit_lc_2exp_size, bits) {}
    gmp_randclass(const gmp_randclass &) = delete;
    gmp_randclass &operator=(const gmp_randclass &) = delete;
    ~gmp_randclass() { gmp_randclear(__state); }

    void seed(unsigned long value) { gmp_randseed_ui(__state, value); }
    void seed(const mpz_class &value) { gmp_randseed(__state, value.get_mpz_t()); }

    __GMPXX_OWN_SYMBOL mpz_class get_z_bits(mp_bitcnt_t bits) {
        mpz_class r;
        mpz_urandomb(r.get_mpz_t(), __state, bits);
        return r;
    }
    __GMPXX_OWN_SYMBOL mpz_class get_z_bits(const mpz_class &bits) { return get_z_bits(bits.get_ui()); }
    __GMPXX_OWN_SYMBOL mpz_class get_z_range(const mpz_class &end) {
        mpz_class r;
        mpz_urandomm(r.get_mpz_t(), __state, end.get_mpz_t());
        return r;
    }
    __GMPXX_OWN_SYMBOL __gmp_expr<mpf_t, __gmpxx::tree::random_float> get_f(mp_bitcnt_t bits = 0) {
        return __gmpxx::tree::random_float{__state, bits};
    }
};

/* ---- Operators and functions ---- */

#define __GMPXX_UNARY(name, Op) \
    template <class T, class U> \
    __gmpxx::unary<__gmpxx::tree::Op, T, __gmp_expr<T, U>> name(const __gmp_expr<T, U> &a) { return {{a}}; }

__GMPXX_UNARY(operator+, identity)
__GMPXX_UNARY(operator-, negate)
__GMPXX_UNARY(operator~, complement)
__GMPXX_UNARY(abs, absolute)
__GMPXX_UNARY(sqrt, square_root)
__GMPXX_UNARY(floor, round_down)
__GMPXX_UNARY(ceil, round_up)
__GMPXX_UNARY(trunc, round_to_zero)

#define __GMPXX_BINARY_WITH(Builtin, Held, name, Op)                                            \
    template <class T, class U>                                                                 \
    __gmpxx::binary<Op, T, __gmp_expr<T, U>, Held> name(const __gmp_expr<T, U> &a, Builtin b) { \
        return {{a, Held{b}}};                                                                  \
    }                                                                                           \
    template <class T, class U>                                                                 \
    __gmpxx::binary<Op, T, Held, __gmp_expr<T, U>> name(Builtin a, const __gmp_expr<T, U> &b) { \
        return {{Held{a}, b}};                                                                  \
    }
#define __GMPXX_BINARY(name, Op)                                                                 \
    template <class T, class U, class V, class W>                                                \
    __gmpxx::binary<__gmpxx::tree::Op, __gmpxx::wider<T, V>, __gmp_expr<T, U>, __gmp_expr<V, W>> \
    name(const __gmp_expr<T, U> &a, const __gmp_expr<V, W> &b) { return {{a, b}}; }              \
    __GMPXX_EACH_BUILTIN(__GMPXX_BINARY_WITH, name, __gmpxx::tree::Op)

__GMPXX_BINARY(operator+, plus)
__GMPXX_BINARY(operator-, minus)
__GMPXX_BINARY(operator*, times)
__GMPXX_BINARY(operator/, divide)
__GMPXX_BINARY(operator%, modulo)
__GMPXX_BINARY(operator&, and_bits)
__GMPXX_BINARY(operator|, or_bits)
__GMPXX_BINARY(operator^, xor_bits)
__GMPXX_BINARY(gcd, common_divisor)
__GMPXX_BINARY(lcm, common_multiple)
__GMPXX_BINARY(hypot, hypotenuse)
__GMPXX_EACH_PROMOTED(__GMPXX_BINARY_WITH, gcd, __gmpxx::tree::common_divisor)
__GMPXX_EACH_PROMOTED(__GMPXX_BINARY_WITH, lcm, __gmpxx::tree::common_multiple)

#define __GMPXX_SHIFT(name, Op)                                                               \
    template <class T, class U>                                                               \
    __gmp_expr<T, __gmpxx::tree::binary<__gmpxx::tree::Op, __gmp_expr<T, U>, __gmpxx::shift>> \
    name(const __gmp_expr<T, U> &a, mp_bitcnt_t bits) { return {{a, {bits}}}; }

__GMPXX_SHIFT(operator<<, shift_left)
__GMPXX_SHIFT(operator>>, shift_right)

/* `test` is written before the two operands, and `mirrored` before them where they have changed places. */
#define __GMPXX_COMPARISON_WITH(Builtin, Held, Result, name, test, mirrored)                                   \
    template <class T, class U> Result name(const __gmp_expr<T, U> &a, Builtin b) { return test(a, Held{b}); } \
    template <class T, class U> Result name(Builtin a, const __gmp_expr<T, U> &b) { return mirrored(b, Held{a}); }
#define __GMPXX_COMPARISON(Result, name, test, mirrored)                                     \
    template <class T, class U, class V, class W>                                            \
    Result name(const __gmp_expr<T, U> &a, const __gmp_expr<V, W> &b) { return test(a, b); } \
    __GMPXX_EACH_BUILTIN(__GMPXX_COMPARISON_WITH, Result, name, test, mirrored)

__GMPXX_COMPARISON(int, cmp, __gmpxx::compare, -__gmpxx::compare)
__GMPXX_COMPARISON(bool, operator==, __gmpxx::equal, __gmpxx::equal)
__GMPXX_COMPARISON(bool, operator!=, !__gmpxx::equal, !__gmpxx::equal)
__GMPXX_COMPARISON(bool, operator<, 0 > __gmpxx::compare, 0 < __gmpxx::compare)
__GMPXX_COMPARISON(bool, operator>, 0 < __gmpxx::compare, 0 > __gmpxx::compare)
__GMPXX_COMPARISON(bool, operator<=, 0 >= __gmpxx::compare, 0 <= __gmpxx::compare)
__GMPXX_COMPARISON(bool, operator>=, 0 <= __gmpxx::compare, 0 >= __gmpxx::compare)

template <class T, class U> int sgn(const __gmp_expr<T, U> &x) { return __gmpxx::sign(__gmpxx::value_of<T, U>(x)); }
template <class U> mpz_class factorial(const __gmp_expr<mpz_t, U> &n) { return mpz_class::factorial(n); }
template <class U> mpz_class primorial(const __gmp_expr<mpz_t, U> &n) { return mpz_class::primorial(n); }
template <class U> mpz_class fibonacci(const __gmp_expr<mpz_t, U> &n) { return mpz_class::fibonacci(n); }

/* Some programs define this for one class, which only a template allows. */
template <class T> void swap(__gmp_expr<T, T> &a, __gmp_expr<T, T> &b) noexcept { a.swap(b); }

template <class T, class U> std::ostream &operator<<(std::ostream &stream, const __gmp_expr<T, U> &x) {
    return ::operator<<(stream, static_cast<__gmpxx::srcptr<T>>(__gmpxx::value_of<T, U>(x)));
}
template <class T> std::istream &operator>>(std::istream &stream, __gmp_expr<T, T> &x) {
    return ::operator>>(stream, const_cast<__gmpxx::ptr<T>>(__gmpxx::raw(x)));
}

namespace __gmpxx {
/* The text of a literal without the separators that C++14 allows between its digits. */
inline std::string digits_of(std::string literal) {
    literal.erase(std::remove(literal.begin(), literal.end(), '\''), literal.end());
    return literal;
}
} // namespace __gmpxx

inline mpz_class operator""_mpz(const char *literal) { return mpz_class(__gmpxx::digits_of(literal)); }
inline mpq_class operator""_mpq(const char *literal) { return operator""_mpz(literal); }
inline mpf_class operator""_mpf(const char *literal) { return mpf_class(__gmpxx::digits_of(literal)); }

/* ---- Traits ---- */

/* A program that specializes its own traits on one form of expression knows the forms by these names. */
template <class A, class Op> using __gmp_unary_expr = __gmpxx::tree::unary<Op, A>;
template <class A, class B, class Op> using __gmp_binary_expr = __gmpxx::tree::binary<Op, A, B>;
typedef __gmpxx::tree::negate __gmp_unary_minus;
typedef __gmpxx::tree::plus __gmp_binary_plus;
typedef __gmpxx::tree::minus __gmp_binary_minus;
typedef __gmpxx::tree::times __gmp_binary_multiplies;
typedef __gmpxx::tree::divide __gmp_binary_divides;

namespace std {

template <class T, class U> struct common_type<__gmp_expr<T, U>> { typedef __gmp_expr<T, T> type; };
template <class T, class U, class V, class W>
struct common_type<__gmp_expr<T, U>, __gmp_expr<V, W>> : common_type<__gmp_expr<__gmpxx::wider<T, V>, U>> {};
#define __GMPXX_COMMON_TYPE(Builtin, Held, unused)                                                                \
    template <class T, class U> struct common_type<__gmp_expr<T, U>, Builtin> : common_type<__gmp_expr<T, U>> {}; \
    template <class T, class U> struct common_type<Builtin, __gmp_expr<T, U>> : common_type<__gmp_expr<T, U>> {};
__GMPXX_EACH_BUILTIN(__GMPXX_COMMON_TYPE, )
__GMPXX_EACH_PROMOTED(__GMPXX_COMMON_TYPE, )

/* No class has bounds, so each such member is 0. For programs older than C++17, libgmpxx defines the constants. */
template <class T> class numeric_limits<__gmp_expr<T, T>> {
public:
    static constexpr bool is_specialized = true, is_signed = true, is_integer = is_same<T, mpz_t>::value,
                          is_exact = !is_same<T, mpf_t>::value, is_bounded = false, is_modulo = false,
                          is_iec559 = false, has_infinity = false, has_quiet_NaN = false, has_signaling_NaN = false,
                          has_denorm_loss = false, traps = false, tinyness_before = false;
    static constexpr int radix = 2, digits = 0, digits10 = 0, max_digits10 = 0, min_exponent = 0, min_exponent10 = 0,
                         max_exponent = 0, max_exponent10 = 0;
    static constexpr float_denorm_style has_denorm = denorm_absent;
    static constexpr float_round_style round_style = is_exact ? round_toward_zero : round_indeterminate;

    static __gmp_expr<T, T>(min)() { return {}; }
    static __gmp_expr<T, T>(max)() { return {}; }
    static __gmp_expr<T, T> lowest() { return {}; }
    static __gmp_expr<T, T> epsilon() { return {}; }
    static __gmp_expr<T, T> round_error() { return {}; }
    static __gmp_expr<T, T> infinity() { return {}; }
    static __gmp_expr<T, T> quiet_NaN() { return {}; }
    static __gmp_expr<T, T> signaling_NaN() { return {}; }
    static __gmp_expr<T, T> denorm_min() { return {}; }
};

} // namespace std

#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

#endif
