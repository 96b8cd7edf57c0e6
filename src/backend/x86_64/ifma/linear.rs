//! Sums and shifts, eight limbs at a time. They work on pointers, since their operands may overlap.
//!
//! # Safety
//! As for the kernels' types in [`table`](crate::backend::table).

use super::{Lanes, ripple};
use crate::limb::{BITS, Limb};

#[inline(always)]
pub(super) unsafe fn add_or_sub<L: Lanes, const SUBTRACT: bool>(
    l: L,
    r: *mut Limb,
    a: *const Limb,
    b: *const Limb,
    n: usize,
) -> Limb {
    let mut carry = 0;
    macro_rules! step {
        ($at:expr, $count:expr) => {{
            // SAFETY: the bytes lie within the `n` limbs, and are read before they are written.
            let (x, y) = unsafe { (l.read(a, $at, $count), l.read(b, $at, $count)) };
            let (z, making, passing, unit) = if SUBTRACT {
                (l.sub(x, y), l.less(x, y), l.equal(x, y), u64::MAX)
            } else {
                let z = l.add(x, y);
                (z, l.less(z, x), l.equal(z, l.splat(u64::MAX)), 1)
            };
            let entering = ripple(making, passing, &mut carry);
            // SAFETY: as above.
            unsafe { l.write(r, $at, $count, l.add_where(entering, z, l.splat(unit))) };
            entering
        }};
    }
    for i in 0..n / 8 {
        step!(64 * i, 64);
    }
    match n % 8 {
        0 => carry.into(),
        rest => Limb::from(step!(n / 8 * 64, 8 * rest) >> rest) & 1,
    }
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
    // SAFETY: every access lies within the `n` limbs.
    unsafe {
        let out = *a.add(n - 1) >> (BITS - bits);
        let mut left = n;
        while left > 8 {
            left -= 8;
            let (x, below) = (l.read(a, 8 * left, 64), l.read(a, 8 * left - 8, 64));
            l.write(r, 8 * left, 64, l.or(l.shl(x, keep), l.shr(below, spill)));
        }
        let x = l.read(a, 0, 8 * left);
        l.write(r, 0, 8 * left, l.or(l.shl(x, keep), l.shr(l.slide(x, l.zero(), 1), spill)));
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
    // SAFETY: every access lies within the `n` limbs.
    unsafe {
        let out = *a << (BITS - bits);
        let mut done = 0;
        while n - done > 8 {
            let (x, above) = (l.read(a, 8 * done, 64), l.read(a, 8 * done + 8, 64));
            l.write(r, 8 * done, 64, l.or(l.shr(x, keep), l.shl(above, spill)));
            done += 8;
        }
        let (at, count) = (8 * done, 8 * (n - done));
        let x = l.read(a, at, count);
        l.write(r, at, count, l.or(l.shr(x, keep), l.shl(l.slide(l.zero(), x, 7), spill)));
        out
    }
}
