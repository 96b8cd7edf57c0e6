//! Sums that take a carry or shift an operand, and remainders by a limb.

use limbkit::gmp_calls::{In, Out, Size};

use crate::Limb;
use crate::mpn::{
    add_1, add_n, addmul_1, com, copyi, divrem_1, lshift, mod_1, mul_1, rshift, sub_1, sub_n,
};
use crate::temporary::with_limbs;

/// Below this length, a plain loop takes less time than the calls of two kernels.
const KERNELS_FROM: Size = 8;

/// `r = a ± b ± carry`, for a carry of 0 or 1. Returns the carry or the borrow.
///
/// # Safety
/// All three have `n >= 1` limbs. `r` is an operand or lies apart from it.
#[inline(always)]
unsafe fn sum<const MINUS: bool>(r: Out, a: In, b: In, n: Size, carry: Limb) -> Limb {
    #[inline(never)]
    unsafe extern "C" fn long<const MINUS: bool>(
        r: Out,
        a: In,
        b: In,
        n: Size,
        carry: Limb,
    ) -> Limb {
        // SAFETY: the kernels have the contract of `sum`.
        unsafe {
            match MINUS {
                true => sub_n(r, a, b, n) + sub_1(r, r, n, carry),
                false => add_n(r, a, b, n) + add_1(r, r, n, carry),
            }
        }
    }
    let step = if MINUS { u128::wrapping_sub } else { u128::wrapping_add };
    // SAFETY: each has `n` limbs, and a limb of `r` is written only when its operands have been read.
    unsafe {
        if n >= KERNELS_FROM {
            return long::<MINUS>(r, a, b, n, carry);
        }
        (0..n).fold(carry, |carry, i| {
            let total = step(step((*a.add(i)).into(), (*b.add(i)).into()), carry.into());
            r.add(i).write(total as Limb);
            (total >> 64) as Limb & 1
        })
    }
}

/// Halves the `n` limbs at `r` with `top` above them, and returns the bit shifted out.
///
/// # Safety
/// `r` has `n >= 1` limbs.
#[inline(always)]
unsafe fn halve(r: Out, n: Size, top: Limb) -> Limb {
    // SAFETY: `r` has `n >= 1` limbs.
    unsafe {
        if n < KERNELS_FROM {
            let step = |above: Limb, i| r.add(i).replace(*r.add(i) >> 1 | above << 63);
            return (0..n).rev().fold(top, step) & 1;
        }
        let lowest = rshift(r, r, n, 1) >> 63;
        *r.add(n - 1) |= top << 63;
        lowest
    }
}

/// Runs `work` on the `n` low limbs of `a << bits`, and on the limb above them.
///
/// # Safety
/// `a` has `n >= 1` limbs, and `bits` is from 1 to 63.
unsafe fn with_shifted(a: In, n: Size, bits: u32, work: impl FnOnce(In, Limb) -> Limb) -> Limb {
    with_limbs(n, |shifted| {
        // SAFETY: both have `n >= 1` limbs.
        let top = unsafe { lshift(shifted.as_mut_ptr(), a, n, bits) };
        work(shifted.as_ptr(), top)
    })
}

/// `r = a + (b << bits)`. Returns the limb above.
///
/// # Safety
/// All three have `n >= 1` limbs, and `bits` is from 1 to 63. `r` is an operand or lies apart from it.
#[inline(always)]
unsafe fn add_shifted(r: Out, a: In, b: In, n: Size, bits: u32) -> Limb {
    // SAFETY: each has `n` limbs, and a limb of `r` is written only when its operands have been read.
    unsafe {
        if n < KERNELS_FROM {
            (0..n).fold(0, |carry, i| {
                let addends = u128::from(*a.add(i)) + u128::from(carry);
                let sum = addends + (u128::from(*b.add(i)) << (bits % 64));
                r.add(i).write(sum as Limb);
                (sum >> 64) as Limb
            })
        } else if a == r {
            addmul_1(r, b, n, 1 << bits)
        } else {
            lshift(r, b, n, bits) + add_n(r, a, r, n)
        }
    }
}

exports! {
    /// `r = a + b + carry`.
    fn add_nc(r: Out, a: In, b: In, n: Size, carry: Limb) -> Limb {
        sum::<false>(r, a, b, n, carry)
    }

    /// `r = a - b - borrow`.
    fn sub_nc(r: Out, a: In, b: In, n: Size, borrow: Limb) -> Limb {
        sum::<true>(r, a, b, n, borrow)
    }

    /// `r = a + b` and `s = a - b`. Returns twice the carry, plus the borrow.
    fn add_n_sub_n(r: Out, s: Out, a: In, b: In, n: Size) -> Limb {
        if a != r && b != r {
            return 2 * add_n(r, a, b, n) + sub_n(s, a, b, n);
        }
        with_limbs(n, |sum| {
            let carries = 2 * add_n(sum.as_mut_ptr(), a, b, n) + sub_n(s, a, b, n);
            copyi(r, sum.as_ptr(), n);
            carries
        })
    }

    /// `r = a + (b << bits)`.
    fn addlsh_n(r: Out, a: In, b: In, n: Size, bits: u32) -> Limb {
        add_shifted(r, a, b, n, bits)
    }

    fn addlsh1_n(r: Out, a: In, b: In, n: Size) -> Limb {
        add_shifted(r, a, b, n, 1)
    }

    fn addlsh2_n(r: Out, a: In, b: In, n: Size) -> Limb {
        add_shifted(r, a, b, n, 2)
    }

    /// `r = a - 2b`.
    fn sublsh1_n(r: Out, a: In, b: In, n: Size) -> Limb {
        with_shifted(b, n, 1, |b, top| top + sub_n(r, a, b, n))
    }

    /// `r = (b << bits) - a`. Returns the limb above, in two's complement.
    fn rsblsh_n(r: Out, a: In, b: In, n: Size, bits: u32) -> Limb {
        with_shifted(b, n, bits, |b, top| top.wrapping_sub(sub_n(r, b, a, n)))
    }

    fn rsblsh1_n(r: Out, a: In, b: In, n: Size) -> Limb {
        rsblsh_n(r, a, b, n, 1)
    }

    fn rsblsh2_n(r: Out, a: In, b: In, n: Size) -> Limb {
        rsblsh_n(r, a, b, n, 2)
    }

    /// `r = (a + b + carry) / 2`. Returns the remainder.
    fn rsh1add_nc(r: Out, a: In, b: In, n: Size, carry: Limb) -> Limb {
        halve(r, n, sum::<false>(r, a, b, n, carry))
    }

    /// `r = (a - b - borrow) / 2`, in two's complement. Returns the remainder.
    fn rsh1sub_nc(r: Out, a: In, b: In, n: Size, borrow: Limb) -> Limb {
        halve(r, n, sum::<true>(r, a, b, n, borrow))
    }

    fn rsh1add_n(r: Out, a: In, b: In, n: Size) -> Limb {
        rsh1add_nc(r, a, b, n, 0)
    }

    fn rsh1sub_n(r: Out, a: In, b: In, n: Size) -> Limb {
        rsh1sub_nc(r, a, b, n, 0)
    }

    /// `r = !(a << bits)`. Returns the bits shifted out, as they were.
    fn lshiftc(r: Out, a: In, n: Size, bits: u32) -> Limb {
        let top = lshift(r, a, n, bits);
        com(r, r, n);
        top
    }

    /// `r = a * x + carry`.
    fn mul_1c(r: Out, a: In, n: Size, x: Limb, carry: Limb) -> Limb {
        mul_1(r, a, n, x) + add_1(r, r, n, carry)
    }

    /// `r = a * b`, for two limbs of `b`. Writes `n + 1` limbs, and returns the one above them.
    fn mul_2(r: Out, a: In, n: Size, b: In) -> Limb {
        r.add(n).write(mul_1(r, a, n, b.read()));
        addmul_1(r.add(1), a, n, b.add(1).read())
    }

    /// The same, with the first `n` limbs of `r` added.
    fn addmul_2(r: Out, a: In, n: Size, b: In) -> Limb {
        r.add(n).write(addmul_1(r, a, n, b.read()));
        addmul_1(r.add(1), a, n, b.add(1).read())
    }

    fn preinv_divrem_1(q: Out, fraction: Size, a: In, n: Size, x: Limb, _inverse: Limb, _shift: i32) -> Limb {
        divrem_1(q, fraction, a, n, x)
    }

    /// Returns a limb that is 0 just if the odd `x` divides `a`, and has the same gcd with `x`.
    fn modexact_1_odd(a: In, n: Size, x: Limb) -> Limb {
        mod_1(a, n, x)
    }

    /// Returns a limb that is congruent to `a` modulo 2^48 - 1.
    fn mod_34lsub1(a: In, n: Size) -> Limb {
        mod_1(a, n, (1 << 48) - 1)
    }
}

/// `(B² - 1) / x - B`, for an `x` whose top bit is set.
#[unsafe(export_name = "__gmpn_invert_limb")]
pub extern "C" fn invert_limb(x: Limb) -> Limb {
    (u128::MAX / u128::from(x | 1 << 63)) as Limb
}
