//! Sums and shifts, eight limbs at a time. They work on pointers, since their operands may overlap.
//!
//! The last vector is read first, and repeats some limbs of the one before it. A masked store would
//! cost as much as four vectors, and would delay a later load of its limbs.
//!
//! # Safety
//! Each needs more than 8 limbs, and the contract of its type in [`table`](crate::backend::table).

use super::{Lanes, ripple};
use crate::limb::{BITS, Limb};

/// `x ± y` as numbers of eight limbs, and the lanes that a carry entered. `carry` goes in and out.
#[inline(always)]
fn sum<L: Lanes, const SUBTRACT: bool>(
    l: L,
    [x, y]: [L::Vector; 2],
    carry: &mut u32,
) -> (L::Vector, u8) {
    let (z, making, passing, unit) = if SUBTRACT {
        (l.sub(x, y), l.less(x, y), l.equal(x, y), u64::MAX)
    } else {
        let z = l.add(x, y);
        (z, l.less(z, x), l.equal(z, l.splat(u64::MAX)), 1)
    };
    let entering = ripple(making, passing, carry);
    (l.add_where(entering, z, l.splat(unit)), entering)
}

#[inline(always)]
pub(super) unsafe fn add_or_sub<L: Lanes, const SUBTRACT: bool>(
    l: L,
    r: *mut Limb,
    a: *const Limb,
    b: *const Limb,
    n: usize,
) -> Limb {
    let (mut carry, mut entering, top_at) = (0, 0, 8 * (n - 8));
    // SAFETY: each vector lies within the `n` limbs. Since `r` is not above an operand that it
    // overlaps, no limb is written before it is read.
    unsafe {
        let top = [l.read(a, top_at, 64), l.read(b, top_at, 64)];
        for i in 0..(n - 1) / 8 {
            let operands = [l.read(a, 64 * i, 64), l.read(b, 64 * i, 64)];
            let result;
            (result, entering) = sum::<L, SUBTRACT>(l, operands, &mut carry);
            l.write(r, 64 * i, 64, result);
        }
        carry = ((carry << 8 | u32::from(entering)) >> ((n - 1) % 8 + 1)) & 1;
        l.write(r, top_at, 64, sum::<L, SUBTRACT>(l, top, &mut carry).0);
    }
    carry.into()
}

/// Works downwards.
#[inline(always)]
pub(super) unsafe fn lshift<L: Lanes>(
    l: L,
    r: *mut Limb,
    a: *const Limb,
    n: usize,
    bits: u32,
) -> Limb {
    let (keep, spill) = (l.splat(bits.into()), l.splat((BITS - bits).into()));
    // SAFETY: `n > 8`, so each vector lies within the `n` limbs, and none is read after it is written.
    unsafe {
        let out = *a.add(n - 1) >> (BITS - bits);
        let (lowest, mut left) = (l.read(a, 0, 64), n);
        while left > 8 {
            left -= 8;
            let (x, below) = (l.read(a, 8 * left, 64), l.read(a, 8 * left - 8, 64));
            l.write(r, 8 * left, 64, l.or(l.shl(x, keep), l.shr(below, spill)));
        }
        let below = l.slide(lowest, l.zero(), 1);
        l.write(r, 0, 64, l.or(l.shl(lowest, keep), l.shr(below, spill)));
        out
    }
}

/// Works upwards.
#[inline(always)]
pub(super) unsafe fn rshift<L: Lanes>(
    l: L,
    r: *mut Limb,
    a: *const Limb,
    n: usize,
    bits: u32,
) -> Limb {
    let (keep, spill) = (l.splat(bits.into()), l.splat((BITS - bits).into()));
    // SAFETY: `n > 8`, so each vector lies within the `n` limbs, and none is read after it is written.
    unsafe {
        let out = *a << (BITS - bits);
        let (top, mut done) = (l.read(a, 8 * (n - 8), 64), 0);
        while n - done > 8 {
            let (x, above) = (l.read(a, 8 * done, 64), l.read(a, 8 * done + 8, 64));
            l.write(r, 8 * done, 64, l.or(l.shr(x, keep), l.shl(above, spill)));
            done += 8;
        }
        let above = l.slide(l.zero(), top, 7);
        l.write(r, 8 * (n - 8), 64, l.or(l.shr(top, keep), l.shl(above, spill)));
        out
    }
}
