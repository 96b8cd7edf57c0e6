//! One split of every node at one depth of a block, and the products at the leaves.

use super::complex::{Complex, butterfly};
use super::roots::{Roots, STORED};
use crate::backend::points::{Point, Points};
use crate::mpn::mul::share::rows_of;

/// The twiddles for splitting some neighbouring nodes R ways: for each W nodes, R − 1 points.
#[derive(Clone, Copy)]
pub(super) struct Twiddles<'a, const W: usize, const R: usize>(&'a [Point<W>]);

impl<'a, const W: usize, const R: usize> Twiddles<'a, W, R> {
    pub(super) const NONE: Self = Self(&[]);

    /// For the `count` nodes from `first` on, where `count` is a power of two that divides `first`,
    /// and at most [`STORED`]. They take the start of `room`.
    #[inline(always)]
    pub(super) fn new<L: Points<W>>(
        l: L,
        first: usize,
        count: usize,
        room: &mut &'a mut [Point<W>],
    ) -> Self {
        debug_assert!(count <= STORED);
        let (roots, len) = (Roots::<R>::ALL, count.div_ceil(W) * (R - 1));
        let points = room.split_off_mut(..len).expect("the room is for the longest block");
        let seeds = roots.twiddles(first);
        for i in 0..count.div_ceil(W) {
            for (p, point) in points[i * (R - 1)..][..R - 1].iter_mut().enumerate() {
                let [re, im] = &roots.stored[p];
                let stored = Complex::load(l, &[re.as_chunks().0[i], im.as_chunks().0[i]]);
                *point = stored.times(Complex::splat(l, seeds[p])).to_point();
            }
        }
        Self(points)
    }

    #[inline(always)]
    pub(super) fn of<L: Points<W>>(self, l: L, node: usize) -> [Complex<L, W>; R] {
        let mut all = [Complex::splat(l, [0; 2]); R];
        for (twiddle, [re, im]) in all.iter_mut().zip(&self.0[node / W * (R - 1)..][..R - 1]) {
            *twiddle = Complex::splat(l, [re[node % W], im[node % W]]);
        }
        all
    }

    /// Splits each of the `count` nodes that `x` consists of, or joins them again.
    #[inline(always)]
    pub(super) fn pass<L: Points<W>, const FORWARD: bool>(
        self,
        l: L,
        x: &mut [Point<W>],
        count: usize,
    ) {
        let len = x.len() >> count.trailing_zeros();
        for node in 0..count {
            columns::<W, L, R, FORWARD>(l, rows_of(&mut x[node * len..][..len]), &self.of(l, node));
        }
    }

    /// [`Self::pass`] for nodes of R points.
    #[inline(always)]
    pub(super) fn last_pass<L: Points<W>, const FORWARD: bool>(self, l: L, x: &mut [Point<W>]) {
        for (node, x) in x.as_chunks_mut::<R>().0.iter_mut().enumerate() {
            columns::<W, L, R, FORWARD>(l, rows_of(x), &self.of(l, node));
        }
    }

    /// Calls `leaf` on the leaves of `x`, `a` and `b` that the last pass left, with their root.
    #[inline(always)]
    pub(super) fn leaves<L: Points<W>>(
        self,
        l: L,
        x: &mut [Point<W>],
        [a, b]: [Option<&[Point<W>]>; 2],
        leaf: impl Fn(&Point<W>, Complex<L, W>) -> Complex<L, W>,
    ) {
        for (node, x) in x.as_chunks_mut::<R>().0.iter_mut().enumerate() {
            let twiddle = self.of(l, node)[0];
            let [a, b] =
                [a.map(|a| &a.as_chunks::<R>().0[node]), b.map(|b| &b.as_chunks::<R>().0[node])];
            macro_rules! each {
                ($($r:literal)*) => {$(
                    if let Some(own) = x.get($r) {
                        let (a, b) = (a.map_or(own, |a| &a[$r % R]), b.map_or(own, |b| &b[$r % R]));
                        let product = Complex::load(l, a).convolve(b, twiddle.of_part::<R>($r));
                        x[$r % R] = leaf(own, product).to_point();
                    }
                )*};
            }
            each!(0 1 2 3 4 5 6);
        }
    }
}

/// Runs a butterfly down each column of `rows`.
#[inline(always)]
pub(super) fn columns<const W: usize, L: Points<W>, const R: usize, const FORWARD: bool>(
    l: L,
    rows: [&mut [Point<W>]; R],
    twiddles: &[Complex<L, W>; R],
) {
    let len = rows[0].len();
    assert!(rows.iter().all(|row| row.len() == len));
    for column in 0..len {
        let mut x = *twiddles;
        for i in 0..R {
            x[i] = Complex::load(l, &rows[i][column]);
        }
        butterfly::<W, L, R, FORWARD>(&mut x, twiddles);
        for i in 0..R {
            rows[i][column] = x[i].to_point();
        }
    }
}
