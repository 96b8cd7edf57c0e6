//! Products, quotients and remainders by a power of two.

use limbkit::internals::signed;

use crate::{Mpz, Ulong};

quick! {
    /// The kernel runs downwards, so it must not meet a read-only `a` that is made of limbs of `r`.
    fn product(r: &Mpz, a: &Mpz, bits: Ulong) {
        r, a if [bits < 256 && a.is_within(2), bits < 256 && a.len() > 2 && a.capacity() > 0] => signed::shl(r, a, bits)
    }

    fn quotient(q: &Mpz, a: &Mpz, bits: Ulong, is_away: bool) {
        q, a if [!is_away && bits < 64, !is_away, bits < 64, true] => signed::shr(q, a, bits, is_away)
    }

    fn remainder(r: &Mpz, a: &Mpz, bits: Ulong, is_away: bool) {
        r, a if [!is_away && bits <= 64, !is_away && bits > 64, bits <= 64] => signed::low_bits(r, a, bits, is_away)
    }
}

functions! { "__gmpz_":
    fn mul_2exp(r: &Mpz, a: &Mpz, bits: Ulong) => product(r, a, bits);
}

each_rounding! { rounding:
    [cdiv_q_2exp fdiv_q_2exp tdiv_q_2exp](q: &Mpz, a: &Mpz, bits: Ulong) =>
        quotient(q, a, bits, rounding.is_away(a.is_negative(), false));
    [cdiv_r_2exp fdiv_r_2exp tdiv_r_2exp](r: &Mpz, a: &Mpz, bits: Ulong) =>
        remainder(r, a, bits, rounding.is_away(a.is_negative(), false));
}
