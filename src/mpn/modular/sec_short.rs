//! Montgomery's product in registers and in constant time, for a modulus of a few limbs.

use core::array::from_fn;

use crate::limb::mask::Mask;
use crate::limb::{Limb, Native, Wide, split};

/// `x * y / B^N mod m`, where both are below the odd `m`, and `inverse * m` is −1 modulo B.
///
/// Each row adds a limb's product and the multiple of `m` that clears the lowest limb, which it then
/// drops. The sum stays below 2m.
#[inline(always)]
pub(super) fn product<const N: usize>(
    x: [Limb; N],
    y: [Limb; N],
    m: &[Limb; N],
    inverse: Limb,
) -> [Limb; N] {
    let (mut sum, mut top) = ([0; N], 0);
    for limb in y {
        let (low, mut carry) = Native::mul_add(x[0], limb, sum[0], 0);
        let q = low.wrapping_mul(inverse);
        let mut other = Native::mul_add(m[0], q, low, 0).1;
        for i in 1..N {
            let low;
            (low, carry) = Native::mul_add(x[i], limb, sum[i], carry);
            (sum[i - 1], other) = Native::mul_add(m[i], q, low, other);
        }
        (sum[N - 1], top) = split(u128::from(top) + u128::from(carry) + u128::from(other));
    }
    let mut borrow = 0;
    let less: [Limb; N] = from_fn(|i| {
        let (low, high) =
            split(u128::from(sum[i]).wrapping_sub(u128::from(m[i]) + u128::from(borrow)));
        borrow = high & 1;
        low
    });
    let was_below_m = Mask::if_bit(borrow & !top);
    from_fn(|i| was_below_m.select(sum[i], less[i]))
}
