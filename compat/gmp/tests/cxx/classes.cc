// Tests gmpxx.h against the C functions, under an allocator that counts its calls and knows its blocks.

// A program may have functions with the names of the header's helpers. To consider one of these is an error.
template <class... A> struct found {
    static_assert(sizeof...(A) == 0, "an unqualified call in gmpxx.h finds a program's function");
};
#define TRAP(name) template <class... A> typename found<A...>::type name(const A &...);
TRAP(add_ui) TRAP(assign) TRAP(clear) TRAP(combine) TRAP(depends) TRAP(equal) TRAP(evaluate) TRAP(flip) TRAP(init)
TRAP(init_blank) TRAP(init_copy) TRAP(init_for) TRAP(init_set) TRAP(lend) TRAP(length) TRAP(order) TRAP(overlaps)
TRAP(parse) TRAP(precision) TRAP(precision_for) TRAP(raw) TRAP(set) TRAP(sign) TRAP(sub_ui) TRAP(vacate) TRAP(view)

#include <gmpxx.h>

#include <cmath>
#include <cstdlib>
#include <map>
#include <numeric>
#include <sstream>
#include <typeinfo>
#include <vector>

#define CHECK(...) ((__VA_ARGS__) ? void() : fail(__LINE__, #__VA_ARGS__))
#define THROWS(Exception, ...)                          \
    try {                                               \
        static_cast<void>(__VA_ARGS__);                 \
        fail(__LINE__, "no " #Exception " was thrown"); \
    } catch (const Exception &) {                       \
    }
#define ALLOCATES_NOTHING(...) (calls = 0, static_cast<void>(__VA_ARGS__), CHECK(calls == 0))

[[noreturn]] static void fail(int line, const char *what) {
    std::fprintf(stderr, "classes.cc:%d: %s\n", line, what);
    std::exit(1);
}

static std::map<void *, size_t> blocks;
static long calls;
// Whether the libraries are ours. On GMP's, what only ours promise is left out.
static bool is_ours;

static void *allocate(size_t size) {
    void *block = std::malloc(size);
    calls++, blocks[block] = size;
    return block;
}

static void release(void *block, size_t size) {
    CHECK(blocks.count(block) == 1 && blocks[block] == size);
    blocks.erase(block), std::free(block);
}

static void *reallocate(void *old, size_t old_size, size_t size) {
    void *block = std::memcpy(allocate(size), old, std::min(old_size, size));
    release(old, old_size);
    return block;
}

using std::is_constructible;
using std::is_convertible;
using std::is_same;
typedef decltype(mpz_class() + 1) integer_sum;
typedef decltype(mpz_class() + mpq_class()) fraction_sum;

static_assert(sizeof(mpz_class) == sizeof(mpz_t) && sizeof(mpq_class) == sizeof(mpq_t), "");
static_assert(sizeof(mpf_class) == sizeof(mpf_t) && sizeof(gmp_randclass) == sizeof(gmp_randstate_t), "");
static_assert(is_convertible<integer_sum, mpf_class>::value && is_convertible<char, mpq_class>::value, "");
static_assert(!is_convertible<fraction_sum, mpz_class>::value && is_constructible<mpz_class, fraction_sum>::value, "");
static_assert(!is_convertible<mpf_class, mpq_class>::value && is_constructible<mpq_class, mpf_class>::value, "");
static_assert(!is_convertible<const char *, mpz_class>::value && !is_convertible<mpz_ptr, mpz_class>::value, "");
static_assert(!is_convertible<mpz_class, bool>::value && !is_constructible<mpz_class, void *>::value, "");
static_assert(!is_constructible<mpz_class, long double>::value && !is_constructible<long, mpz_class>::value, "");
static_assert(is_same<std::common_type<integer_sum, fraction_sum>::type, mpq_class>::value, "");
static_assert(is_same<std::common_type<double, integer_sum>::type, mpz_class>::value, "");
static_assert(is_same<std::common_type<fraction_sum, short, float>::type, mpq_class>::value, "");
static_assert(std::numeric_limits<mpz_class>::is_integer && !std::numeric_limits<mpf_class>::is_exact, "");
typedef __gmp_binary_expr<mpz_class, mpq_class, __gmp_binary_plus> sum_tree;
static_assert(is_same<fraction_sum, __gmp_expr<mpq_t, sum_tree>>::value, "");

// What other projects' headers declare beside ours.
inline void swap(mpq_class &a, mpq_class &b) { mpq_swap(a.get_mpq_t(), b.get_mpq_t()); }
static mpz_class floor(const mpq_class &x) { return x.get_num() / x.get_den(); }
template <class T, class U> static __gmp_expr<T, T> twice(const __gmp_expr<T, U> &x) { return x + x; }
template <class A, class B> static int compare(const A &, const B &) { return 42; }
struct meters {
    operator double() const { return 2; }
};
struct feet : meters {};
template <class A> static int operator*(const A &, const feet &) { return 42; }
struct counter : mpz_class {
    using mpz_class::mpz_class;
};

static void test_clients() {
    mpz_class a = 5;
    mpq_class p(7, 2), q(0, 1);
    enum { three = 3 };
    swap(p, q);
    CHECK(floor(q + 1) == 4 && twice(a * q) == 35 && compare(a + 1, a) == 42);
    CHECK(a + meters() == 7 && a * feet() == 42 && a * three == 15 && counter(4) + a == 9);
    CHECK((a > 0 ? -a : a) == -5 && std::max<mpq_class>(a, q * 2) == 7 && (a & 1) && !(a % 5));
    const std::vector<mpq_class> parts = {1, q, mpq_class("1/3")};
    CHECK(std::accumulate(parts.begin(), parts.end(), mpq_class()) == mpq_class(29, 6));
    const auto later = (a + 1) * (a - 2.0);
    a = 10;
    CHECK(later == 88);
    CHECK((p = {a}) == 10 && (p = {a, 3}) == mpq_class(10, 3) && (a = {a + 2}) == 12);
    {
        using namespace std;
        const short six = 6;
        CHECK(gcd(a + 3, six) == 3 && lcm(six, -a) == 12);
    }
    const bool *volatile defined = &std::numeric_limits<mpq_class>::is_exact;
    CHECK(*defined);
    CHECK(std::string(typeid(mpz_class).name()) == "10__gmp_exprIA1_12__mpz_structS1_E");
}

// PPL marks a value that is not finite by its size, and later assigns to it.
static void test_marked_destinations() {
    typedef void binary(mpz_ptr, mpz_srcptr, mpz_srcptr);
    binary *const functions[] = {
        mpz_add, mpz_sub, mpz_mul, mpz_cdiv_q, mpz_fdiv_r, mpz_tdiv_q, mpz_gcd, mpz_lcm, mpz_and, mpz_xor,
        [](mpz_ptr r, mpz_srcptr a, mpz_srcptr) { mpz_neg(r, a); },
        [](mpz_ptr r, mpz_srcptr a, mpz_srcptr) { mpz_sqrt(r, a); },
        [](mpz_ptr r, mpz_srcptr a, mpz_srcptr) { mpz_mul_2exp(r, a, 70); },
        [](mpz_ptr r, mpz_srcptr a, mpz_srcptr) { mpz_fdiv_q_2exp(r, a, 70); },
        [](mpz_ptr r, mpz_srcptr a, mpz_srcptr) { mpz_divexact(r, a, a); },
        [](mpz_ptr r, mpz_srcptr a, mpz_srcptr) { mpz_mul_si(r, a, -3); },
        [](mpz_ptr r, mpz_srcptr a, mpz_srcptr) { mpz_add_ui(r, a, 3); },
        [](mpz_ptr r, mpz_srcptr a, mpz_srcptr) { mpz_set_d(r, mpz_get_d(a)); },
        [](mpz_ptr r, mpz_srcptr, mpz_srcptr) { mpz_set_si(r, -1); },
        [](mpz_ptr r, mpz_srcptr, mpz_srcptr) { mpz_set_str(r, "123456789012345678901234567890", 10); },
    };
    for (binary *function : functions)
        for (int mark : {INT_MAX, INT_MIN, INT_MIN + 1})
            for (unsigned bits : {3u, 100u, 300u, 900u})
                for (mpz_class r : {mpz_class(), mpz_class(1), mpz_class(1_mpz << 400)}) {
                    const mpz_class a = (1_mpz << bits) + 5, b = -(1_mpz << bits / 2) - 1;
                    mpz_class fresh, expected;
                    function(expected.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
                    for (mpz_class *marked : {&r, &fresh}) {
                        marked->get_mpz_t()->_mp_size = mark;
                        function(marked->get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
                        CHECK(*marked == expected && marked->get_mpz_t()->_mp_alloc < 40);
                    }
                }
}

template <class Builtin> static void test_builtin() {
    for (Builtin n : {std::numeric_limits<Builtin>::min(), Builtin(1), std::numeric_limits<Builtin>::max()}) {
        const mpz_class exact(std::to_string(+n)), z = -1000003;
        const mpq_class q(-7, 3);
        const mpf_class f(-2.5, 256);
        CHECK(mpz_class(n) == exact && mpq_class(n) == exact && mpf_class(n) == exact && n == exact && !(exact < n));
        CHECK(n - z == exact - z && n / z == exact / z && (z & n) == (z & exact) && q * n == q * exact);
        CHECK(n - f == exact - f && f * n == f * exact && n + f == exact + f && (n == 0 || f * n / n == f));
    }
}

static void test_functions() {
    const mpz_class a = -17;
    CHECK(a / 5 == -3 && a % 5 == -2 && (a >> 1) == -9 && (a << 2) == -68 && ~a == 16);
    CHECK((a | 4) == -17 && (a ^ 1) == -18);
    CHECK(abs(a) == 17 && sqrt(-a) == 4 && gcd(a * 2, 6) == 2 && lcm(4, a) == 68 && sgn(+a) == -1 && cmp(3, a) > 0);
    CHECK(factorial(a + 22) == 120 && mpz_class::primorial(10) == 210);
    CHECK(fibonacci(a) == 1597 && fibonacci(a + 1) == -987);
    CHECK(a < -16.5 && a > -17.5 && a < HUGE_VAL && a.get_str(-36) == "-H" && a.fits_sshort_p() && !a.fits_ulong_p());
    CHECK(0x10_mpz == 16 && -1_mpq / 2 == -0.5 && 2.5e-1_mpf == 0.25);
    CHECK(mpz_class("010") == 8 && mpz_class("z", 36) == 35);
    const mpf_class f = -2.5;
    CHECK(floor(f) == -3 && ceil(f) == -2 && trunc(f) == -2 && hypot(f * 2, 12) == 13 && sqrt(f * f) == 2.5);
    mp_exp_t exponent;
    CHECK(f.get_str(exponent) == "-25" && exponent == 1 && f.get_si() == -2 && mpz_class(f) == -2);
    mpq_class q(6, -4);
    q.canonicalize();
    CHECK(q.get_num() == -3 && q++ == -1.5 && --q == -1.5 && (q >>= 1) == -0.75 && q > -HUGE_VAL);
    mpz_class n = 7;
    CHECK((n *= mpq_class(5, 2)) == 14 && (n %= 9.5) == 5 && (n = q * 3) == -2 && n.set_str("8", 8) == -1);

    THROWS(std::invalid_argument, mpz_class("12x"))
    THROWS(std::invalid_argument, mpf_class("1e", 100))
    THROWS(std::invalid_argument, q = std::string("1/x"))
    THROWS(std::invalid_argument, a.get_str(63))
    THROWS(std::domain_error, factorial(a))
    THROWS(std::bad_alloc, fibonacci(a << 64))
    THROWS(std::length_error, gmp_randclass(gmp_randinit_lc_2exp_size, 1000))
}

// Each intermediate value is named in the reference. The lengths pass those at which the stack stops holding one.
template <class Number> static void test_aliasing(const Number &a, const Number &b, const Number &c) {
    const Number ab = a * b, ac = a * c, bc = b * c, sum = a + b, ratio = ab / c, shifted = sum << 200;
    Number r;
    CHECK((r = a, r = b - r * c) == Number(b - ac));
    CHECK((r = a, r = r * c - r) == Number(ac - a));
    CHECK((r = a, r = (r + b) * (r * c)) == Number(sum * ac));
    CHECK((r = a, r = r * b / c - -r) == Number(ratio + a));
    CHECK((r = a, r -= r * b) == Number(a - ab));
    CHECK((r = a, r += c * (r + b)) == a + Number(c * sum));
    CHECK((r = c, r = a + b * r) == Number(a + bc));
    CHECK((r = a, r = ((r + b) << 200) - r) == Number(shifted - a));
    CHECK((r = a, r = abs(r * b) + (r >> 70)) == Number(abs(ab)) + Number(a >> 70));
}

static void test_lengths() {
    gmp_randclass random(gmp_randinit_mt);
    const auto draw = [&](unsigned limbs) -> mpz_class { return (1_mpz << 64 * limbs) - 1 - random.get_z_bits(60); };
    for (unsigned m = 1; m < 50; m++)
        for (unsigned n : {1u, 2u, m / 2 + 1, m}) {
            const mpz_class a = draw(m), b = -draw(n), c = draw(n);
            const mpq_class p = mpq_class(a) / c, q = mpq_class(b) / draw(m);
            test_aliasing(a, b, c);
            test_aliasing<mpq_class>(p, q, 1 / p + 1);
            CHECK(lcm(a, b) * gcd(a, b) == abs(a * b) && sqrt(a * a) == a && a / b * b + a % b == a);
            CHECK((a & b) + (a | b) == a + b && (a ^ b) + ~(a ^ b) == -1);

            mpq_class r;
            CHECK((r = p, r += r.get_num()) == p + p.get_num());
            CHECK((r = p, r = (r * q) - a) == p * q - mpq_class(a) && (r = q, r = 3 - (r + 2) / 2) == 2 - q / 2);
            CHECK((r = p, r = r.get_den() * (q + r)) == p.get_den() * (q + p));
            CHECK((r = p, r = r.get_num() - r.get_den() * r.get_num()) == p.get_num() * (1 - p.get_den()));
            mpf_set_default_prec(64 * m);
            test_aliasing<mpf_class>(p, q, c);
        }
    mpf_set_default_prec(64);
    for (double x : {DBL_MAX, -DBL_MIN, DBL_MIN * DBL_EPSILON, 1 - DBL_EPSILON, 0.0})
        CHECK(1_mpq * x == mpq_class(x) && 1_mpz * x == mpz_class(x) && 1_mpf * x == mpf_class(x));
}

static void test_no_temporaries() {
    for (unsigned bits : {50u, 5000u}) {
        const mpz_class b = (1_mpz << bits) + 1, c = b - 7;
        mpz_class a = b << 4 * bits;
        ALLOCATES_NOTHING(a = b + c, a += b * c, a -= b * c, a += 3 * b, a = a - b * -3L, a = b - c * b);
        ALLOCATES_NOTHING(a = (b + c) * 5 + 1, a = -(b << 3), a += 1e30, ++a, a > 3 && b == c);
    }
    const mpq_class p(2, 3), q(-5, 7);
    const mpz_class z = 11;
    mpq_class r(1_mpz << 500, 1_mpz << 500);
    ALLOCATES_NOTHING(r = p + q, r += p * q, r = (p - q) * (p + q) - r / 3, r *= z, r -= 0.25, p * q < r + z);
    const mpf_class g(3, 1000), h(7, 1000);
    mpf_class f(0, 1000);
    ALLOCATES_NOTHING(f = g + h, f += g * h, f = g * h - f * 0.5, f *= 3);
    mpf_class wide(3, 6400);
    ALLOCATES_NOTHING(wide *= 0.5, wide += 0.25);
    CHECK(wide == 1.75);
}

template <class Number> static void test_moves() {
    static_assert(std::is_nothrow_move_constructible<Number>::value, "");
    static_assert(std::is_nothrow_move_assignable<Number>::value, "");
    Number a = 3;
    const auto vacated = [&]() -> Number & { return static_cast<void>(Number(std::move(a))), a; };
    Number b = std::move(a);
    CHECK(b == 3 && a == 0 && (vacated() = 5) == 5 && (vacated() = b * b - b) == 6 && (vacated() = b) == 3);
    if (is_ours) CHECK((vacated() += b) == 3 && (vacated() = b / 3 - a) == 1 && --vacated() == -1);
    CHECK((vacated() = "7") == 7 && (vacated() = 8_mpz) == 8 && (vacated() = 9.0) == 9 && (vacated() >>= 3) == 0);
    ALLOCATES_NOTHING(a = std::move(b), swap(a, b), a.swap(b));
    CHECK(a == 3);
    if (std::numeric_limits<Number>::is_exact) ALLOCATES_NOTHING(std::swap(a, b));
}

static void test_precision() {
    const mpf_class one(1, 64), three(3, 64), wide(3, 640);
    CHECK(mpf_class(one + wide).get_prec() == 640 && mpf_class(-one * 0.1).get_prec() == 64);
    mpf_class source = wide, moved = std::move(source), target = one;
    CHECK(source.get_prec() == 640 && moved.get_prec() == 640 && (target = wide).get_prec() == 64);
    CHECK((target = std::move(moved)).get_prec() == 640 && mpf_class(wide.get_mpf_t()).get_prec() == 640);
    for (mp_bitcnt_t bits : {640u, 6400u}) {
        mpf_class f(0, bits), third(0, bits);
        mpf_div(third.get_mpf_t(), one.get_mpf_t(), three.get_mpf_t());
        f = one / three + one / three * (one / three);
        CHECK(f.get_prec() == bits && f == third + third * third && abs(f * 9 - 4) < one >> (bits - 4));
        CHECK((f = 0, f += one / three) == third && (f = one * mpq_class(1, 3)) == third);
        gmp_randclass random(gmp_randinit_default);
        CHECK(mpf_size((f = random.get_f()).get_mpf_t()) == bits / 64);
        CHECK(mpf_size((f = random.get_f(64)).get_mpf_t()) == 1 && f.get_prec() == bits);
    }
}

// A stream's own failures are reported as they are for a builtin number.
static void test_failing_streams() {
    struct broken : std::streambuf {
        int_type underflow() override { throw std::range_error("underflow"); }
    } buffer;
    std::iostream stream(&buffer);
    mpq_class x = 5;
    CHECK((stream << x).bad());
    stream.clear(), stream.unsetf(std::ios::skipws);
    CHECK((stream >> x).bad() && x == 5);
    stream.clear(), stream.exceptions(std::ios::badbit);
    THROWS(std::range_error, stream >> x)
    std::istringstream text("x");
    text.exceptions(std::ios::failbit);
    THROWS(std::ios::failure, text >> x)
}

int main(int count, char **) {
    is_ours = count == 1;
    mp_set_memory_functions(allocate, reallocate, release);
    test_clients();
    test_builtin<signed char>(), test_builtin<int>(), test_builtin<unsigned long>(), test_builtin<long long>();
    test_functions();
    test_lengths();
    test_moves<mpz_class>(), test_moves<mpq_class>(), test_moves<mpf_class>();
    test_precision();
    if (is_ours) test_marked_destinations(), test_no_temporaries(), test_failing_streams();
    CHECK(blocks.empty());
}
