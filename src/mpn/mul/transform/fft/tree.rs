//! The walk from the root down to single vectors and back, depth first.
//!
//! A node of m·2^k vectors is split four ways in each pass, and at last m ways. If k is odd, one pass
//! near the first-level cache splits it two ways. Once a node fits that cache, the rest runs on both
//! operands before the next node is touched.

use super::complex::Complex;
use super::passes::{Term, Twiddles, columns};
use super::roots::{Roots, STORED};
use crate::backend::simd::complex::{ComplexBlock, ComplexLanes};
use crate::mpn::mul::transform::share::{Strip, by_parts, parts_of};
use crate::mpn::mul::transform::{Leaves, Terms, blocks};
use crate::runtime::memory::Stack;
use crate::{Backend, Limb};

/// The node of x^N − i.
pub(super) const ROOT: usize = 2;

fn complex_blocks<const W: usize>(cached: &[Limb]) -> &[ComplexBlock<W>] {
    blocks(cached).as_chunks().0
}

/// Transforms `x`, and `y` unless it is empty. Their length is `m` times a power of two, and they are
/// the root or its four rows.
pub(super) fn walk<const W: usize, L: ComplexLanes<W>>(
    l: L,
    backend: Backend,
    (m, rows): (u8, usize),
    x: &mut [ComplexBlock<W>],
    y: &mut [ComplexBlock<W>],
    leaves: Leaves,
) {
    let block = match m {
        3 => block::<W, L, 3>,
        4 => block::<W, L, 4>,
        5 => block::<W, L, 5>,
        _ => block::<W, L, 7>,
    };
    if rows == 1 {
        return block(l, backend, ROOT, x, y, leaves);
    }
    by_parts(backend, 0..rows, x, y, &|backend, row, x, y| {
        block(l, backend, rows * ROOT + row, x, y, leaves.skip(row * x.len()));
    });
}

fn block<const W: usize, L: ComplexLanes<W>, const M: usize>(
    l: L,
    backend: Backend,
    node: usize,
    x: &mut [ComplexBlock<W>],
    y: &mut [ComplexBlock<W>],
    leaves: Leaves,
) {
    let log = (x.len() / M).ilog2();
    let fits = |len: usize| len <= M * STORED && len * size_of::<ComplexBlock<W>>() <= 32 << 10;
    if fits(x.len()) {
        block_in_cache::<W, L, M>(l, node, x, y, leaves);
    } else if log % 2 == 1 && fits(x.len() / 2) {
        long_block::<W, L, M, 2>(l, backend, node, x, y, leaves);
    } else {
        long_block::<W, L, M, 4>(l, backend, node, x, y, leaves);
    }
}

/// One pass, the R parts that it leaves, and one pass back.
fn long_block<const W: usize, L: ComplexLanes<W>, const M: usize, const R: usize>(
    l: L,
    backend: Backend,
    node: usize,
    x: &mut [ComplexBlock<W>],
    y: &mut [ComplexBlock<W>],
    leaves: Leaves,
) {
    let len = x.len() / R;
    for operand in [&mut *x, &mut *y] {
        if leaves.goes_down() && !operand.is_empty() {
            Strip::new(operand, len)
                .share(backend, 1, &|strip| first_pass::<W, L, R, true>(l, node, strip));
        }
    }
    by_parts(backend, 0..R, x, y, &|backend, part, x, y| {
        block::<W, L, M>(l, backend, R * node + part, x, y, leaves.skip(part * x.len()));
    });
    if leaves.goes_back() {
        Strip::new(x, len).share(backend, 1, &|strip| first_pass::<W, L, R, false>(l, node, strip));
    }
}

pub(super) fn first_pass<
    const W: usize,
    L: ComplexLanes<W>,
    const R: usize,
    const FORWARD: bool,
>(
    l: L,
    node: usize,
    strip: &mut Strip<ComplexBlock<W>, R>,
) {
    let parts = strip.reborrow().rows;
    l.enter(
        #[inline(always)]
        move || split::<W, L, R, FORWARD>(l, node, parts),
    );
}

#[inline(always)]
fn split<const W: usize, L: ComplexLanes<W>, const R: usize, const FORWARD: bool>(
    l: L,
    node: usize,
    parts: [&mut [ComplexBlock<W>]; R],
) {
    let mut twiddles = [Complex::splat(l, [0; 2]); R];
    for (twiddle, bits) in twiddles.iter_mut().zip(Roots::<R>::ALL.twiddles(node)) {
        *twiddle = Complex::splat(l, bits);
    }
    columns::<W, L, R, FORWARD>(l, parts, &twiddles);
}

/// The limbs of all twiddles of a block that fits the cache: up to 6 for a last node, and three passes of 3.
const TWIDDLE_LIMBS: usize = 2 * (6 * STORED + 3 * (STORED / 4 + 16));

fn block_in_cache<const W: usize, L: ComplexLanes<W>, const M: usize>(
    l: L,
    node: usize,
    x: &mut [ComplexBlock<W>],
    y: &mut [ComplexBlock<W>],
    leaves: Leaves,
) {
    l.enter(
        #[inline(always)]
        move || {
            let log = (x.len() / M).ilog2() as usize;
            let mut stack = Stack::<TWIDDLE_LIMBS>::new();
            let buffer =
                &mut stack.limbs(TWIDDLE_LIMBS).as_chunks_mut::<W>().0.as_chunks_mut::<2>().0;
            let last = Twiddles::<W, M>::new(l, node << log, 1 << log, buffer);
            let mut fours = [(Twiddles::<W, 4>::NONE, 0); 3];
            let fours = &mut fours[..log / 2];
            for (i, pass) in fours.iter_mut().enumerate() {
                let depth = 2 * i + log % 2;
                *pass = (Twiddles::new(l, node << depth, 1 << depth, buffer), 1 << depth);
            }

            for operand in [&mut *y, &mut *x] {
                if leaves.goes_down() && !operand.is_empty() {
                    if log % 2 == 1 {
                        split::<W, L, 2, true>(l, node, parts_of(operand));
                    }
                    for &(twiddles, count) in &*fours {
                        twiddles.pass::<L, true>(l, operand, count);
                    }
                    last.last_pass::<L, true>(l, operand);
                }
            }
            match leaves {
                Leaves::Keep => return,
                Leaves::Sum(terms, first) => sum(l, last, x, terms, first),
                _ => {
                    let other = match leaves {
                        Leaves::ByCached(cached, first) => Some(&complex_blocks(cached)[first..]),
                        _ => (!y.is_empty()).then_some(&*y),
                    };
                    last.multiply(l, x, other);
                }
            }
            last.last_pass::<L, false>(l, x);
            for &(twiddles, count) in fours.iter().rev() {
                twiddles.pass::<L, false>(l, x, count);
            }
            if log % 2 == 1 {
                split::<W, L, 2, false>(l, node, parts_of(x));
            }
        },
    );
}

/// The terms that are summed in one pass. The hardware follows about twice as many streams.
const BATCH: usize = 8;

/// Sets the leaves of `x` to the sum of the terms' products, from their vector `first` on.
#[inline(never)]
fn sum<const W: usize, L: ComplexLanes<W>, const M: usize>(
    l: L,
    twiddles: Twiddles<W, M>,
    x: &mut [ComplexBlock<W>],
    terms: Terms,
    first: usize,
) {
    x.fill([[0; W]; 2]);
    let len = x.len();
    let mut add = |batch: &[Term<W>]| {
        l.enter(
            #[inline(always)]
            || twiddles.add_terms(l, x, batch),
        );
    };
    let (mut batch, mut count) = ([(&[][..], &[][..], 0); BATCH], 0);
    terms(&mut |a, b, subtract| {
        let [a, b] = [a, b].map(|cached| &complex_blocks(cached)[first..][..len]);
        batch[count] = (a, b, if subtract { -1f64 } else { 1.0 }.to_bits());
        count = (count + 1) % BATCH;
        if count == 0 {
            add(&batch);
        }
    });
    if count > 0 {
        add(&batch[..count]);
    }
}
