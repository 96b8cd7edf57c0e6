//! Functions that neither GMP's manual nor its header has, but that GMP-ECM and FLINT look for in
//! the library and then import. Each contract is what the built library does.

use core::ffi::c_int;

use limbkit::gmp_calls::{self as calls, In, Out, Size, input, writing};

use super::{add_n, addmul_1, lshift, multiply, rshift, sub_n};
use crate::Limb;
use crate::fatal::OrFail;
use crate::limbs::{self, sum, sum_1};
use crate::temporary::with_limbs;

/// Runs `work` on the product of two operands in either order.
///
/// # Safety
/// Each has as many limbs as its length says.
unsafe fn with_product<T>(a: (In, Size), b: (In, Size), work: impl FnOnce(&[Limb]) -> T) -> T {
    let ((a, an), (b, bn)) = if a.1 < b.1 { (b, a) } else { (a, b) };
    with_limbs(an + bn, |product| {
        // SAFETY: the temporary has `an + bn` limbs, and the longer operand goes first.
        unsafe { multiply(product.as_mut_ptr(), a, an, b, bn) };
        work(product)
    })
}

/// Halves the `n` limbs at `r` with `top` above them, and returns the bit shifted out.
///
/// # Safety
/// `r` has `n >= 1` limbs.
unsafe fn halve(r: Out, n: Size, top: Limb) -> Limb {
    // SAFETY: `r` has `n >= 1` limbs.
    unsafe {
        let lowest = rshift(r, r, n, 1) >> 63;
        *r.add(n - 1) |= top << 63;
        lowest
    }
}

exports! {
    /// `r = a + b + carry`.
    fn add_nc(r: Out, a: In, b: In, n: Size, carry: Limb) -> Limb {
        add_n(r, a, b, n) + sum_1::<false>(r, r, n, carry)
    }

    /// `r = a - b - borrow`.
    fn sub_nc(r: Out, a: In, b: In, n: Size, borrow: Limb) -> Limb {
        sub_n(r, a, b, n) + sum_1::<true>(r, r, n, borrow)
    }

    /// `r = a + 2b`.
    fn addlsh1_n(r: Out, a: In, b: In, n: Size) -> Limb {
        with_limbs(n, |twice| lshift(twice.as_mut_ptr(), b, n, 1) + add_n(r, a, twice.as_ptr(), n))
    }

    /// `r = (a + b) / 2`. Returns the remainder.
    fn rsh1add_n(r: Out, a: In, b: In, n: Size) -> Limb {
        halve(r, n, add_n(r, a, b, n))
    }

    /// `r = (a - b) / 2`, in two's complement. Returns the remainder.
    fn rsh1sub_n(r: Out, a: In, b: In, n: Size) -> Limb {
        halve(r, n, sub_n(r, a, b, n))
    }

    /// Returns a limb that is 0 just if the odd `x` divides `a`, and has the same gcd with `x`.
    fn modexact_1_odd(a: In, n: Size, x: Limb) -> Limb {
        super::mod_1(a, n, x)
    }

    /// Returns a limb that is congruent to `a` modulo 2^48 - 1.
    fn mod_34lsub1(a: In, n: Size) -> Limb {
        super::mod_1(a, n, (1 << 48) - 1)
    }

    /// `r = a * b mod B^n`.
    fn mullo_n(r: Out, a: In, b: In, n: Size) {
        writing(r, n, [(a, n), (b, n)], |r| calls::mul_low(r, input(a, n), input(b, n))).or_fail()
    }

    /// Montgomery's reduction of the `2n` limbs at `u`, where `inverse * m` is -1 modulo B. Returns
    /// the carry.
    fn redc_1(r: Out, u: Out, m: In, n: Size, inverse: Limb) -> Limb {
        // Each row clears its lowest limb, which then keeps the row's carry.
        for row in (0..n).map(|at| u.add(at)) {
            row.write(addmul_1(row, m, n, row.read().wrapping_mul(inverse)));
        }
        add_n(r, u.add(n), u, n)
    }

    /// The same with an inverse of two limbs.
    fn redc_2(r: Out, u: Out, m: In, n: Size, inverse: In) -> Limb {
        redc_1(r, u, m, n, inverse.read())
    }

    /// `r = a * b mod (B^n - 1)`, for operands of at most `n` limbs. A product that is shorter than
    /// `n` is written with no padding. Only a product of 0 gives 0, and another multiple B^n - 1.
    fn mulmod_bnm1(r: Out, n: Size, a: In, an: Size, b: In, bn: Size, _scratch: Out) {
        with_product((a, an), (b, bn), |product| match product.split_at_checked(n) {
            Some((low, high)) => {
                let carry = sum::<false>(r, low.as_ptr(), n, high.as_ptr(), high.len());
                sum_1::<false>(r, r, n, carry);
            }
            None => limbs::copy(r, product.as_ptr(), product.len()),
        })
    }

    /// `r = a * b mod (B^n + 1)`. Writes `n` limbs, and returns the one above them.
    fn mul_fft(r: Out, n: Size, a: In, an: Size, b: In, bn: Size, _depth: c_int) -> Limb {
        with_product((a, an), (b, bn), |product| {
            // The blocks have alternating signs. What is carried out of `r` counts as its negative.
            let mut excess = 0;
            limbs::zero(r, n);
            for (index, block) in product.chunks(n).enumerate() {
                if index % 2 == 0 {
                    excess -= sum::<false>(r, r, n, block.as_ptr(), block.len()) as i64;
                } else {
                    excess += sum::<true>(r, r, n, block.as_ptr(), block.len()) as i64;
                }
            }
            if excess < 0 {
                excess = sum_1::<true>(r, r, n, excess.unsigned_abs()) as i64;
            }
            let is_minus_one =
                sum_1::<false>(r, r, n, excess as Limb) != 0 && sum_1::<true>(r, r, n, 1) != 0;
            if is_minus_one {
                limbs::zero(r, n);
            }
            is_minus_one.into()
        })
    }
}

/// The next length that suits `mulmod_bnm1`, which here is any.
#[unsafe(export_name = "__gmpn_mulmod_bnm1_next_size")]
pub extern "C" fn mulmod_bnm1_next_size(n: Size) -> Size {
    n
}

/// The depth to give `mul_fft`. Ours has no use for it, so this is the least that GMP's takes.
#[unsafe(export_name = "__gmpn_fft_best_k")]
pub extern "C" fn fft_best_k(_n: Size, _is_square: c_int) -> c_int {
    4
}

/// The next length that suits `mul_fft` at that depth.
#[unsafe(export_name = "__gmpn_fft_next_size")]
pub extern "C" fn fft_next_size(n: Size, depth: c_int) -> Size {
    n.next_multiple_of(1 << depth)
}
