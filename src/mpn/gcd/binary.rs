//! Stein's binary gcd, for one and two limbs.
//!
//! Of two odd numbers, the larger gives way to their difference without its low zeros. Those are
//! counted before the difference's sign is known, and no branch depends on that sign.

use core::hint::select_unpredictable;

use crate::limb::{BITS, Limb, join, split};

/// The gcd of two numbers above 0.
#[inline]
pub(super) fn gcd(a: u128, b: u128) -> u128 {
    let twos = (a | b).trailing_zeros();
    let (mut a, mut b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    while split(a | b).1 != 0 {
        let (difference, less) = a.overflowing_sub(b);
        let (low, high) = split(select_unpredictable(less, b.wrapping_sub(a), difference));
        b = select_unpredictable(less, a, b);
        a = match split(difference).0 {
            0 if high == 0 => return b << twos,
            0 => (high >> high.trailing_zeros()).into(),
            either_sign => {
                let zeros = either_sign.trailing_zeros();
                join(low >> zeros | high << ((BITS - zeros) % BITS), high >> zeros)
            }
        };
    }
    u128::from(odd_gcd(split(a).0, split(b).0)) << twos
}

/// The gcd of two limbs above 0.
#[inline]
pub(super) fn gcd_1(a: Limb, b: Limb) -> Limb {
    odd_gcd(a >> a.trailing_zeros(), b >> b.trailing_zeros()) << (a | b).trailing_zeros()
}

#[inline]
fn odd_gcd(mut a: Limb, mut b: Limb) -> Limb {
    while a != b {
        let zeros = a.wrapping_sub(b).trailing_zeros();
        (a, b) = (a.abs_diff(b) >> zeros, a.min(b));
    }
    a
}
