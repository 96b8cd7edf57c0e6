//! Butterflies of two layers, after one of a single layer where the count is odd.
//!
//! Forward, all values are lifted. The first input is trimmed to 0.51, and the others are multiplied by
//! the powers of the twiddle, so no output passes 3.51. Those three products do not wait for each other,
//! which makes this form a fifth faster than one layer after another.
//!
//! Backward, the steps run in the opposite order, and each layer doubles the polynomial. Inputs are
//! within 1, so sums are within 4, and each is reduced or multiplied before it leaves.

use super::twiddles::Twiddles;
use crate::backend::simd::field::Field;
use crate::mpn::mul::transform::share::parts_of;

#[inline(always)]
pub(super) fn sum_and_difference<const W: usize, F: Field<W>>(
    f: F,
    x: F::Vector,
    y: F::Vector,
) -> (F::Vector, F::Vector) {
    (f.add(x, y), f.sub(x, y))
}

/// `w` holds the powers of the twiddle, and then the root of order 4.
#[inline(always)]
fn butterfly<const W: usize, F: Field<W>, const FORWARD: bool>(
    f: F,
    x: &mut [F::Vector],
    w: &[F::Factor; 4],
) {
    let both = sum_and_difference::<W, F>;
    match (FORWARD, &*x) {
        (true, &[a, b]) => (x[0], x[1]) = both(f, f.trim(a), f.times(b, w[0])),
        (false, &[a, b]) => {
            (x[0], x[1]) = (f.reduce(f.add(a, b)), f.times(f.lift(f.sub(a, b)), w[0]));
        }
        (true, &[a, b, c, d]) => {
            let (b, d) = both(f, f.times(b, w[0]), f.times(d, w[2]));
            let (a, c) = both(f, f.trim(a), f.times(c, w[1]));
            (x[0], x[1]) = both(f, a, b);
            (x[2], x[3]) = both(f, c, f.times(f.lift(d), w[3]));
        }
        (false, &[a, b, c, d]) => {
            let ((a, b), (c, d)) = (both(f, a, b), both(f, c, d));
            let (b, d) = both(f, f.lift(b), f.times(f.lift(d), w[3]));
            let (a, c) = both(f, a, c);
            (x[0], x[2]) = (f.reduce(a), f.times(f.lift(c), w[1]));
            (x[1], x[3]) = (f.times(b, w[0]), f.times(d, w[2]));
        }
        _ => unreachable!("a node is split two ways or four"),
    }
}

/// Runs the butterfly down each column of `parts`, with the twiddles at that index.
#[inline(always)]
fn columns<const W: usize, F: Field<W>, const R: usize, const FORWARD: bool, const N: usize>(
    f: F,
    parts: [&mut [[u64; W]]; R],
    twiddles: &Twiddles<N>,
    index: usize,
) {
    let mut w = [f.factor(f.splat(f.constants().roots[usize::from(!FORWARD)].unity[1][0])); 4];
    for p in 0..R - 1 {
        w[p] = f.factor(f.splat(twiddles[p][index % N]));
    }
    let len = parts[0].len();
    assert!(parts.iter().all(|part| part.len() == len));
    for column in 0..len {
        let mut x = [f.splat(0); R];
        for i in 0..R {
            x[i] = f.load(&parts[i][column]);
        }
        butterfly::<W, F, FORWARD>(f, &mut x, &w);
        for i in 0..R {
            parts[i][column] = f.to_block(x[i]);
        }
    }
}

/// The passes in the order of the direction: the depth of each split of four, or `None` for a split of two.
#[inline(always)]
fn depths<const FORWARD: bool>(layers: u32) -> impl Iterator<Item = Option<u32>> {
    let count = layers.div_ceil(2);
    (0..count)
        .map(move |step| layers.checked_sub(2 * if FORWARD { count - step } else { step + 1 }))
}

/// Every layer of a block.
pub(super) fn whole<const W: usize, F: Field<W>, const FORWARD: bool, const N: usize>(
    f: F,
    x: &mut [[u64; W]],
    twiddles: &Twiddles<N>,
) {
    f.enter(
        #[inline(always)]
        move || {
            for depth in depths::<FORWARD>(x.len().ilog2()) {
                match depth.map(|depth| x.len() >> depth) {
                    None => columns::<W, F, 2, FORWARD, N>(f, parts_of(x), twiddles, 0),
                    Some(4) => {
                        let count = x.len() / 4;
                        for (j, node) in x.as_chunks_mut::<4>().0.iter_mut().enumerate() {
                            columns::<W, F, 4, FORWARD, N>(f, parts_of(node), twiddles, count + j);
                        }
                    }
                    Some(len) => {
                        let count = x.len() >> len.trailing_zeros();
                        for j in 0..count {
                            let node = parts_of(&mut x[j * len..][..len]);
                            columns::<W, F, 4, FORWARD, N>(f, node, twiddles, count + j);
                        }
                    }
                }
            }
        },
    );
}

/// The layers that split a block into its rows, on one strip of those.
pub(super) fn across<const W: usize, F: Field<W>, const FORWARD: bool, const N: usize>(
    f: F,
    rows: &mut [&mut [[u64; W]]],
    twiddles: &Twiddles<N>,
) {
    fn split<const W: usize, F: Field<W>, const R: usize, const FORWARD: bool, const N: usize>(
        f: F,
        rows: &mut [&mut [[u64; W]]],
        twiddles: &Twiddles<N>,
        index: usize,
    ) {
        let mut parts = parts_of::<_, R>(rows);
        for i in 0..parts[0].len() {
            let parts = parts.each_mut().map(|part| &mut *part[i]);
            f.enter(
                #[inline(always)]
                move || columns::<W, F, R, FORWARD, N>(f, parts, twiddles, index),
            );
        }
    }
    for depth in depths::<FORWARD>(rows.len().ilog2()) {
        match depth {
            None => split::<W, F, 2, FORWARD, N>(f, rows, twiddles, 0),
            Some(depth) => {
                for (j, node) in rows.chunks_exact_mut(rows.len() >> depth).enumerate() {
                    split::<W, F, 4, FORWARD, N>(f, node, twiddles, (1 << depth) + j);
                }
            }
        }
    }
}
