//! Two gcds of single limbs at once, as a product of fractions needs. Each of Stein's steps waits
//! for the one before it, so a step of a second gcd beside it is nearly free.

use super::limb_gcd;
use crate::{Backend, Limb};

/// The gcd of each pair of limbs above 0.
#[inline(always)]
pub(crate) fn gcd_pair(backend: Backend, pairs: [(Limb, Limb); 2]) -> [Limb; 2] {
    let odd = |x: Limb| x >> x.trailing_zeros();
    let step = |a: Limb, b: Limb| (a.abs_diff(b) >> a.wrapping_sub(b).trailing_zeros(), a.min(b));
    let [(mut a, mut b), (mut c, mut d)] = pairs.map(|(x, y)| (odd(x), odd(y)));
    // Where the sizes are far apart, `limb_gcd` starts with a division.
    let is_balanced = |x: Limb, y: Limb| x.max(y) >> 8 < x.min(y) && x.min(y) > 1;
    let is_worthwhile = is_balanced(a, b) & is_balanced(c, d);
    while is_worthwhile && a != b && c != d {
        ((a, b), (c, d)) = (step(a, b), step(c, d));
    }
    let finish = |(x, y): (Limb, Limb), a: Limb, b: Limb| {
        (if a == b { a } else { limb_gcd(backend, a, b) }) << (x | y).trailing_zeros()
    };
    [finish(pairs[0], a, b), finish(pairs[1], c, d)]
}
