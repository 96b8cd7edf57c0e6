//! The kernels that are plain loops with no carries: logic, runs, counts of ones, and sums in lanes.
//!
//! The compiler turns them into vector code. A backend gets its own by compiling them with its
//! instructions enabled.

use super::Backend;
use super::kernels::check_len;
use crate::limb::Limb;
use crate::limb::mask::opaque;

/// Below this many limbs, inlined logic is done before a kernel would have started. It is in no
/// table, so that short logic need not ask for the backend.
pub(super) const KERNEL_FROM: usize = 24;

/// A function of two bits, as masks m with f(x, y) = m0 ^ m1·x ^ m2·y ^ m3·x·y.
pub(super) type Masks = [Limb; 4];

#[derive(Clone, Copy)]
pub(super) struct Loops {
    /// `(r, a, b, n, masks)`, where `r` may be `a` or `b`.
    pub(super) logic: unsafe fn(*mut Limb, *const Limb, *const Limb, usize, &Masks),
    /// See [`equal_blocks`].
    pub(super) equal_blocks: unsafe fn(&[[Limb; LANES]], Limb) -> usize,
    pub(super) popcount: unsafe fn(&[Limb]) -> u64,
    /// The slices have one length.
    pub(super) hamming_distance: unsafe fn(&[Limb], &[Limb]) -> u64,
    /// See [`fold_lanes`].
    pub(super) fold_lanes: unsafe fn(&[[Limb; LANES]], [u32; 3]) -> [Limb; LANES],
}

/// The limbs in a block of [`equal_blocks`] or [`fold_lanes`].
pub(crate) const LANES: usize = 16;

/// The kernels, with the attributes given.
macro_rules! compiled_loops {
    ($(#[$attribute:meta])*) => {{
        use $crate::Limb;
        use $crate::backend::loops::{LANES, Loops, Masks, zip};

        $(#[$attribute])*
        unsafe fn logic(r: *mut Limb, a: *const Limb, b: *const Limb, n: usize, &m: &Masks) {
            // SAFETY: the kernel's type has the contract of `zip`.
            unsafe { zip(r, a, b, n, |x, y| x & (y & m[3] ^ m[1]) ^ y & m[2] ^ m[0]) }
        }
        $(#[$attribute])*
        fn equal_blocks(blocks: &[[Limb; LANES]], value: Limb) -> usize {
            let differs = |block: &[Limb; LANES]| block.iter().fold(0, |any, x| any | x ^ value) != 0;
            blocks.iter().position(differs).unwrap_or(blocks.len())
        }
        $(#[$attribute])*
        fn popcount(a: &[Limb]) -> u64 {
            a.iter().map(|x| u64::from(x.count_ones())).sum()
        }
        $(#[$attribute])*
        fn hamming_distance(a: &[Limb], b: &[Limb]) -> u64 {
            a.iter().zip(b).map(|(x, y)| u64::from((x ^ y).count_ones())).sum()
        }
        $(#[$attribute])*
        fn fold_lanes(blocks: &[[Limb; LANES]], [half, low, high]: [u32; 3]) -> [Limb; LANES] {
            let times = |x: Limb, y: u32| Limb::from(x as u32) * Limb::from(y);
            blocks.iter().rev().fold([0; LANES], |sums, block| {
                core::array::from_fn(|i| {
                    let limb = times(block[i], 1) + times(block[i] >> 32, half);
                    limb + times(sums[i], low) + times(sums[i] >> 32, high)
                })
            })
        }
        Loops { logic, equal_blocks, popcount, hamming_distance, fold_lanes }
    }};
}
pub(super) use compiled_loops;

/// Sets each limb of `r` to `operation` of those of `a` and `b`. Each block is read before it is
/// written, so it takes vectors even where `r` is an operand.
///
/// # Safety
/// All three have `n` limbs, and `r` is an operand itself or lies apart from it.
#[inline(always)]
pub(super) unsafe fn zip(
    r: *mut Limb,
    a: *const Limb,
    b: *const Limb,
    n: usize,
    operation: impl Fn(Limb, Limb) -> Limb,
) {
    macro_rules! block {
        ($len:literal, $at:expr) => {{
            let mut limbs = a.add($at).cast::<[Limb; $len]>().read();
            let others = b.add($at).cast::<[Limb; $len]>().read();
            for i in 0..$len {
                limbs[i] = operation(limbs[i], others[i]);
            }
            r.add($at).cast::<[Limb; $len]>().write(limbs);
        }};
    }
    // SAFETY: the blocks tile the `n` limbs: eights, and then one for each low bit of `n`.
    unsafe {
        for index in 0..n / 8 {
            // Left to itself, the compiler takes a limb from each of several blocks to a vector.
            block!(8, opaque(8 * index as Limb) as usize);
        }
        if n & 4 != 0 {
            block!(4, n & !7);
        }
        if n & 2 != 0 {
            block!(2, n & !3);
        }
        if n & 1 != 0 {
            block!(1, n - 1);
        }
    }
}

/// [`zip`] for an `operation` that treats all bits alike. It asks for the backend only if it needs one.
///
/// # Safety
/// As [`zip`].
#[inline(always)]
pub(crate) unsafe fn raw_logic(
    backend: impl FnOnce() -> Backend,
    (r, a, b): (*mut Limb, *const Limb, *const Limb),
    n: usize,
    operation: impl Fn(Limb, Limb) -> Limb,
) {
    let [none, x, y, both] = [(0, 0), (!0, 0), (0, !0), (!0, !0)].map(|(x, y)| operation(x, y));
    // SAFETY: both have this function's contract, and a `Backend` holds only kernels that the CPU can run.
    unsafe {
        if n < KERNEL_FROM {
            zip(r, a, b, n, operation);
        } else {
            let masks = [none, none ^ x, none ^ y, none ^ x ^ y ^ both];
            (backend().table.linear.loops.logic)(r, a, b, n, &masks);
        }
    }
}

/// Sets each limb of `r` to `operation` of those of `a` and `b`, which must treat all bits alike. `r`
/// itself stands in for a missing operand.
#[inline(always)]
#[track_caller]
pub(crate) fn logic(
    backend: Backend,
    r: &mut [Limb],
    [a, b]: [Option<&[Limb]>; 2],
    operation: impl Fn(Limb, Limb) -> Limb,
) {
    let (n, r) = (r.len(), r.as_mut_ptr());
    if let (Some(a), Some(b)) = (a, b) {
        check_len("b", b.len(), a.len());
    }
    check_len("r", n, a.or(b).map_or(n, <[_]>::len));
    let [a, b] = [a, b].map(|operand| operand.map_or(r.cast_const(), <[_]>::as_ptr));
    // SAFETY: the lengths are equal by the checks above, and `r` is borrowed alone.
    unsafe { raw_logic(|| backend, (r, a, b), n, operation) }
}

/// How many of the first `blocks` hold nothing but `value`.
#[inline]
pub(crate) fn equal_blocks(backend: Backend, blocks: &[[Limb; LANES]], value: Limb) -> usize {
    // SAFETY: a `Backend` holds only kernels that the CPU can run.
    unsafe { (backend.table.linear.loops.equal_blocks)(blocks, value) }
}

#[inline]
pub(crate) fn popcount(backend: Backend, a: &[Limb]) -> u64 {
    // SAFETY: a `Backend` holds only kernels that the CPU can run.
    unsafe { (backend.table.linear.loops.popcount)(a) }
}

/// The number of bits in which `a` and `b` differ, where the shorter has zeros above it.
#[inline]
pub(crate) fn hamming_distance(backend: Backend, a: &[Limb], b: &[Limb]) -> u64 {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let (low, high) = a.split_at(b.len());
    // SAFETY: a `Backend` holds only kernels that the CPU can run.
    let common = unsafe { (backend.table.linear.loops.hamming_distance)(low, b) };
    common + if high.is_empty() { 0 } else { popcount(backend, high) }
}

/// One block that is congruent to all the `blocks` modulo some x below 2^30, by Horner's rule in each
/// lane. The `powers` are 2^32, B^[`LANES`] and the product of those two, each reduced modulo x.
#[inline]
pub(crate) fn fold_lanes(
    backend: Backend,
    blocks: &[[Limb; LANES]],
    powers: [Limb; 3],
) -> [Limb; LANES] {
    // SAFETY: a `Backend` holds only kernels that the CPU can run.
    unsafe { (backend.table.linear.loops.fold_lanes)(blocks, powers.map(|power| power as u32)) }
}
