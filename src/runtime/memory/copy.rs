//! Copying and clearing limbs. A few take no call, and more go to the C library.
//!
//! From 2 KiB until the cache is full, glibc takes x86's string instruction. On Zen 3 that is twenty times
//! slower if the two addresses are nearly equal modulo a page, as those of long blocks tend to be. So
//! such a copy goes in shorter pieces, which costs nothing elsewhere.

use core::ops::Range;
use core::ptr;

use crate::Limb;

const PIECE: usize = 248;
const IN_PIECES: Range<usize> = PIECE + 1..1 << 16;

/// Copies `n` limbs, with any overlap.
///
/// # Safety
/// Both pointers have `n` limbs.
#[inline(always)]
pub unsafe fn raw_copy(r: *mut Limb, a: *const Limb, n: usize) {
    /// Copies from `N` to `2N` limbs by two moves that may overlap.
    #[inline(always)]
    unsafe fn both_ends<const N: usize>(r: *mut Limb, a: *const Limb, n: usize) {
        // SAFETY: with `n >= N` both pieces lie within the limbs, and both are read before one is written.
        unsafe {
            // Read as whole arrays, they would pass through the stack.
            let (mut first, mut last) = ([0; N], [0; N]);
            for i in 0..N {
                (first[i], last[i]) = (a.add(i).read(), a.add(n - N + i).read());
            }
            (0..N).for_each(|i| r.add(i).write(first[i]));
            (0..N).for_each(|i| r.add(n - N + i).write(last[i]));
        }
    }
    #[inline(never)]
    unsafe extern "C" fn in_pieces(r: *mut Limb, a: *const Limb, n: usize) {
        for at in (0..n).step_by(PIECE) {
            // SAFETY: each piece lies within the `n` limbs, and none overwrites a later one's source.
            unsafe { ptr::copy(a.add(at), r.add(at), PIECE.min(n - at)) };
        }
    }
    let is_upwards = || r.addr().wrapping_sub(a.addr()) >= n * size_of::<Limb>();
    // SAFETY: both have `n` limbs, and go from the lowest piece up only if `r` does not start within `a`.
    unsafe {
        if cfg!(unoptimized) && n > 0 {
            ptr::copy(a, r, n);
        } else if n <= 2 {
            if n > 0 {
                both_ends::<1>(r, a, n);
            }
        } else if n <= 4 {
            both_ends::<2>(r, a, n);
        } else if n <= 8 {
            both_ends::<4>(r, a, n);
        } else if cfg!(target_arch = "x86_64") && IN_PIECES.contains(&n) && is_upwards() {
            in_pieces(r, a, n);
        } else {
            ptr::copy(a, r, n);
        }
    }
}

/// [`raw_copy`] on slices of one length.
#[inline(always)]
#[track_caller]
pub fn copy(r: &mut [Limb], a: &[Limb]) {
    assert!(r.len() == a.len());
    // SAFETY: the lengths are equal, by the assertion above.
    unsafe { raw_copy(r.as_mut_ptr(), a.as_ptr(), a.len()) }
}

/// Sets the limbs to 0.
#[cfg(feature = "alloc")]
#[inline(always)]
pub fn zero(r: &mut [Limb]) {
    match r.len() {
        0 => {}
        n @ 1..=3 => (r[0], r[n / 2], r[n - 1]) = (0, 0, 0),
        _ => r.fill(0),
    }
}

#[test]
fn a_copy_may_overlap_in_either_direction() {
    for n in (1..=9).chain([PIECE, PIECE + 1, 2 * PIECE, 1000]) {
        for (to, from) in [(0, 1), (1, 0), (0, n), (n, 0), (n - 1, 0), (0, n - 1)] {
            let mut limbs: alloc::vec::Vec<Limb> = (0..=2 * n as Limb).collect();
            let (mut expected, start) = (limbs.clone(), limbs.as_mut_ptr());
            expected.copy_within(from..from + n, to);
            // SAFETY: both ranges lie within the limbs.
            unsafe { raw_copy(start.add(to), start.add(from), n) };
            assert_eq!(limbs, expected, "{n} limbs from {from} to {to}");
        }
    }
}
