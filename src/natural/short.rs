//! Straight-line code for so few limbs that the way to a kernel would cost more than the work.

use core::array::from_fn;

use crate::Limb;
use crate::limb::{Native, Wide, shifted_left, shifted_right};

/// The most limbs in an operand.
pub(super) const MAX_LEN: usize = 8;

/// Calls `$function::<N>` with `$len` as N, which is from `$least` to [`MAX_LEN`].
macro_rules! by_length {
    ($len:expr, $($least:literal)*, $function:ident $arguments:tt) => {
        match $len {
            $($least => $function::<$least> $arguments,)*
            3 => $function::<3> $arguments,
            4 => $function::<4> $arguments,
            5 => $function::<5> $arguments,
            6 => $function::<6> $arguments,
            7 => $function::<7> $arguments,
            _ => $function::<MAX_LEN> $arguments,
        }
    };
}

/// The first N limbs of `a`, or of `r` where there is no `a`. With all limbs read before any is
/// written, the compiler keeps a carry in its flag.
#[inline(always)]
fn operand<const N: usize>(r: &[Limb], a: Option<&[Limb]>) -> [Limb; N] {
    let a = &a.unwrap_or(r)[..N];
    from_fn(|i| a[i])
}

/// Sets as many limbs of `r` as `b` has, at least two, to those of `a ± b`. `r` itself stands in
/// for a missing `a`. Returns the carry as −1, 0 or 1.
#[inline(always)]
pub(super) fn add_or_sub(r: &mut [Limb], a: Option<&[Limb]>, b: &[Limb], minus: bool) -> i64 {
    #[inline(always)]
    fn fixed<const N: usize>(r: &mut [Limb], a: Option<&[Limb]>, b: &[Limb], minus: bool) -> i64 {
        // a − b is a plus the inverse of b plus 1, and that sum carries where there is no borrow.
        let flip = Limb::from(minus).wrapping_neg();
        let (a, b) = (operand::<N>(r, a), operand::<N>(b, None).map(|limb| limb ^ flip));
        let mut carry = minus;
        for i in 0..N {
            let (sum, first) = a[i].overflowing_add(b[i]);
            let (sum, second) = sum.overflowing_add(carry.into());
            (r[i], carry) = (sum, first | second);
        }
        i64::from(carry) - i64::from(minus)
    }
    by_length!(b.len(), 2, fixed(r, a, b, minus))
}

/// `limb + carry`, and the next carry. Each carry is −1, 0 or 1.
#[inline(always)]
pub(super) fn add_signed(limb: Limb, carry: i64) -> (Limb, i64) {
    let sum = i128::from(limb) + i128::from(carry);
    (sum as Limb, (sum >> Limb::BITS) as i64)
}

/// `r = a * x` on three limbs or more, where `r` itself stands in for a missing `a`. Returns the
/// limb carried out.
#[inline(always)]
pub(super) fn mul_1(r: &mut [Limb], a: Option<&[Limb]>, x: Limb) -> Limb {
    #[inline(always)]
    fn fixed<const N: usize>(r: &mut [Limb], a: Option<&[Limb]>, x: Limb) -> Limb {
        let (a, mut carry) = (operand::<N>(r, a), 0);
        for i in 0..N {
            (r[i], carry) = Native::mul_add(a[i], x, carry, 0);
        }
        carry
    }
    by_length!(r.len(), , fixed(r, a, x))
}

/// Sets the start of `r` to `a >> bits`, for `bits` below 64 and three limbs or more. A missing `a`
/// is the limbs of `r` from `offset` on.
#[inline(always)]
pub(super) fn rshift(r: &mut [Limb], a: Option<&[Limb]>, offset: usize, bits: u32) {
    #[inline(always)]
    fn fixed<const N: usize>(r: &mut [Limb], a: Option<&[Limb]>, offset: usize, bits: u32) {
        let a = operand::<N>(&r[offset..], a);
        for i in 0..N {
            r[i] = shifted_right(a[i], if i + 1 < N { a[i + 1] } else { 0 }, bits);
        }
    }
    by_length!(r.len() - offset, , fixed(r, a, offset, bits));
}

/// Sets the limbs of `r` from `offset` on, three or more, to `a << bits`, for `bits` below 64. A
/// missing `a` is the start of `r`. Returns the bits shifted out.
#[inline(always)]
pub(super) fn lshift(r: &mut [Limb], a: Option<&[Limb]>, offset: usize, bits: u32) -> Limb {
    #[inline(always)]
    fn fixed<const N: usize>(r: &mut [Limb], a: Option<&[Limb]>, offset: usize, bits: u32) -> Limb {
        let (a, r) = (operand::<N>(r, a), &mut r[offset..]);
        for i in 0..N {
            r[i] = shifted_left(if i > 0 { a[i - 1] } else { 0 }, a[i], bits);
        }
        shifted_left(a[N - 1], 0, bits)
    }
    by_length!(r.len() - offset, , fixed(r, a, offset, bits))
}
