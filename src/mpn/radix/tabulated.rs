//! The first powers of the decimal chunk C and their inverses, which the compiler computes.
//!
//! On a few hundred limbs, finding them would take much of the time. With an inverse at hand, a
//! division is a high product for the quotient and a low product for the remainder.

use super::base::DECIMAL;
use crate::backend::kernels::sub_n_reversed;
use crate::limb::{join, split};
use crate::mpn::linear::inspect::cmp;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::mul::truncated::{mul_high, mul_low, truncated_scratch_len};
use crate::{Backend, Error, Limb};

/// The chunks in a leaf. The power of level l is C^e, with e = `LEAF`·2^l.
pub(super) const LEAF: usize = 56;
pub(super) const LEVELS: u32 = 3;

/// In a tree of more leaves than this, the table would save next to nothing.
pub(super) const MOST_LEAVES: usize = 32;

/// The e of the last power.
const LAST: usize = LEAF << (LEVELS - 1);

/// An inverse has this many limbs more than e, so its error adds under 1/B to a quotient's.
const GUARD: usize = 3;

/// The powers, one after another, each in e limbs.
pub(super) static POWERS: [Limb; 2 * LAST - LEAF] = {
    let (mut all, mut power, mut zeros) = ([0; 2 * LAST - LEAF], [0; LAST], 0);
    power[0] = 1;
    repeat!(e in 1..LAST + 1 => {
        let mut carry = 0;
        repeat!(i in zeros..e => {
            (power[i], carry) = split(power[i] as u128 * DECIMAL.chunk as u128 + carry as u128);
        });
        zeros += (power[zeros] == 0) as usize;
        if has_level(e) {
            repeat!(i in 0..e => all[e - LEAF + i] = power[i]);
        }
    });
    all
};

/// The top limbs of B^m/C^e for each level, where m is large enough to give them all.
static INVERSES: [[Limb; LAST + GUARD]; LEVELS as usize] = {
    let (mut all, mut x) = ([[0; LAST + GUARD]; LEVELS as usize], [0; 2 * LAST + GUARD]);
    let mut len = x.len();
    x[len - 1] = 1;
    repeat!(e in 1..LAST + 1 => {
        let (mut i, mut rest) = (len, 0);
        while i > 0 {
            i -= 1;
            let part = join(x[i], rest);
            x[i] = (part / DECIMAL.chunk as u128) as Limb;
            rest = (part % DECIMAL.chunk as u128) as Limb;
        }
        len -= (x[len - 1] == 0) as usize;
        if has_level(e) {
            repeat!(i in 0..e + GUARD => all[(e / LEAF).ilog2() as usize][i] = x[len - e - GUARD + i]);
        }
    });
    all
};

const fn has_level(e: usize) -> bool {
    e.is_multiple_of(LEAF) && (e / LEAF).is_power_of_two()
}

/// Whether [`divrem`] beats the other divisions. It needs a kernel that skips half of each product.
pub(super) fn inverses_pay(backend: Backend) -> bool {
    backend.partial_product(LEAF).is_some()
}

/// The inverse of the power of a level, if it is in the table.
pub(super) fn inverse(level: u32) -> Option<&'static [Limb]> {
    INVERSES.get(level as usize).map(|limbs| &limbs[..(LEAF << level) + GUARD])
}

/// Scratch for [`divrem`] by a power of `e` chunks.
pub(super) fn scratch_len(backend: Backend, e: usize) -> usize {
    e + truncated_scratch_len(backend, e + 1)
}

/// `q = a / d` and `r = a mod d`, where `d` is a power without its low zero limbs. `a` is longer than
/// `d` by at most e limbs, and by one less than the length of `q`.
pub(super) fn divrem(
    backend: Backend,
    [q, r]: [&mut [Limb]; 2],
    a: &[Limb],
    (d, inverse): (&[Limb], &[Limb]),
    scratch: &mut [Limb],
) -> Result<(), Error> {
    mul_high(backend, q, a, inverse, scratch)?;
    // The quotient is too small by at most 2, so the remainder has only one limb more than `d`.
    let (rest, scratch) = scratch.split_at_mut(a.len().min(d.len() + 1));
    mul_low(backend, rest, q, d, scratch)?;
    let _cancels_the_top = sub_n_reversed(backend, rest, &a[..rest.len()]);
    while cmp(rest, d).is_ge() {
        assert_no_carry(backend.sub_assign(rest, d));
        assert_no_carry(backend.add_1_assign(q, 1));
    }
    r.copy_from_slice(&rest[..d.len()]);
    Ok(())
}
