//! The first pass over a long transform and the last: between limbs and the four rows of the root.
//!
//! Each works on one strip of columns at a time, which stays in the cache between its digits and its
//! butterflies. The real and the imaginary parts of the rows give eight rows of limbs, each with a carry
//! of its own.

use super::{digits, tree};
use crate::backend::simd::complex::{ComplexBlock, ComplexLanes};
use crate::mpn::linear::sum::add_signed;
use crate::mpn::mul::transform::share::Strip;
use crate::{Backend, Limb};

/// The digits of this many vectors fill whole limbs.
const UNIT: usize = 16;

/// Whether `x` is so long that a pass over it leaves the second-level cache. Its rows are whole units.
pub(super) fn is_long<const W: usize>(x: &[ComplexBlock<W>]) -> bool {
    size_of_val(x) > 256 << 10
}

/// Sets `x` to the rows of `a` plus `extra`.
#[inline(never)]
pub(super) fn split<const W: usize, L: ComplexLanes<W>>(
    l: L,
    backend: Backend,
    bits: usize,
    x: &mut [ComplexBlock<W>],
    a: &[Limb],
    extra: Limb,
) {
    let len = x.len();
    Strip::<_, 4>::new(x, len / 4).share(backend, UNIT, &|columns| {
        for mut strip in columns.narrow() {
            for (i, row) in strip.rows.iter_mut().enumerate() {
                digits::split(l, bits, row, (i * len / 4 + strip.first, len), a, extra);
            }
            tree::first_pass::<W, L, 4, true>(l, tree::ROOT, &mut strip);
        }
    });
}

/// Joins the rows of `x`, and then does as [`digits::recombine`].
#[inline(never)]
pub(super) fn recombine<const W: usize, L: ComplexLanes<W>>(
    l: L,
    backend: Backend,
    bits: usize,
    r: &mut [Limb],
    x: &mut [ComplexBlock<W>],
) -> i64 {
    let len = x.len();
    let mut r = Strip::new(r, limbs_of::<W>(bits, len / 4));
    let carries = share(l, backend, (bits, len), r.reborrow(), Strip::new(x, len / 4));
    r.rows
        .iter_mut()
        .zip(carries)
        .fold(0, |below, (row, own)| own + add_signed(backend, row, below))
}

/// The limbs that one digit from each lane of some vectors fills.
fn limbs_of<const W: usize>(bits: usize, vectors: usize) -> usize {
    vectors / UNIT * (W * bits / 4)
}

/// [`recombine`] for some columns, with the carry out of each row of limbs.
fn share<const W: usize, L: ComplexLanes<W>>(
    l: L,
    backend: Backend,
    (bits, len): (usize, usize),
    mut r: Strip<Limb, 8>,
    mut x: Strip<ComplexBlock<W>, 4>,
) -> [i64; 8] {
    if let Some(ours) = x.first_share(backend, UNIT) {
        let (low_r, low_x) = (r.cut_off(limbs_of::<W>(bits, ours)), x.cut_off(ours));
        let high_r = r.reborrow();
        let (below, own) = backend.join(
            |backend| share(l, backend, (bits, len), low_r, low_x),
            |backend| share(l, backend, (bits, len), high_r, x),
        );
        return core::array::from_fn(|i| own[i] + add_signed(backend, r.rows[i], below[i]));
    }
    let mut carries = [0; 8];
    for mut strip in x.narrow() {
        tree::first_pass::<W, L, 4, false>(l, tree::ROOT, &mut strip);
        let limbs = r.cut_off(limbs_of::<W>(bits, strip.width()));
        for (i, (row, carry)) in limbs.rows.into_iter().zip(&mut carries).enumerate() {
            let own = digits::recombine(l, backend, bits, row, strip.rows[i % 4], (i / 4, len));
            *carry = own + add_signed(backend, row, *carry);
        }
    }
    carries
}
