"""Prints the results of gmpy2's integers, rationals, reals and random states, from one limb to thousands."""

import gmpy2 as g

state: object = g.random_state(42)


def integers(limbs: int) -> None:
    a, b = -g.mpz_rrandomb(state, 128 * limbs), g.mpz_urandomb(state, 64 * limbs) | 1
    print(a * b, a * a, a + b, a & b, a | b, a ^ b, ~a, a >> 77, b << 77, b**3, hash(a), g.mpz_random(state, b))
    print(g.c_divmod(a, b), g.f_divmod(a, b), g.t_divmod(a, b), g.divexact(a * b, b), g.c_divmod_2exp(a, 99))
    print(g.gcd(a, b), g.gcdext(a, b), g.lcm(a, b), g.jacobi(a, b), g.kronecker(b, a), g.remove(b * 3**50, 3))
    print(g.isqrt_rem(-a), g.iroot_rem(-a, 7), g.is_square(b * b), g.is_power(b**3), g.invert(2, b))
    print(a.digits(62), g.mpz(a.digits(7), 7) == a, g.to_binary(a).hex(), g.popcount(b), g.hamdist(b, -a))
    print(a.num_digits(10), a.bit_scan0(5), a.bit_scan1(5), a.bit_flip(70), g.unpack(b, 1000)[:3])
    p, q = g.mpq(a, b), g.mpq(b, 1 - a)
    print(p + q, p - q, p * q, p / q, p < q, round(p), hash(p), g.mpq(str(p)) == p)
    if limbs <= 70:
        print(g.powmod(a, b, b + 1), g.powmod(2, -b, b))
    if limbs <= 8:
        print(g.next_prime(b), g.is_prime(b), g.is_strong_bpsw_prp(g.next_prime(b)), float(p))


def sequences(n: int) -> None:
    print(g.fac(n), g.double_fac(n), g.multi_fac(n, 3), g.primorial(n), g.fib2(n), g.lucas2(n), g.comb(n, n // 3))


def reals(bits: int) -> None:
    g.get_context().precision = bits
    x, z = g.mpfr_random(state), g.mpc_random(state)
    print(g.const_pi(), g.exp(x), g.log(x), g.sqrt(x), g.sin(x), 1 / x, g.mpq(x), z * z, g.exp(z), f"{x:.30e}")


for size in (1, 2, 3, 5, 8, 13, 30, 70, 200, 600, 3000):
    for _ in range(3):
        integers(size)
    sequences(7 * size)
    reals(20 * size + 33)
