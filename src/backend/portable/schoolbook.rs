//! The schoolbook product and square in safe Rust.
//!
//! A strip is K rows taken at once, and summed column by column. So a limb of the result is loaded
//! and stored once for K products, and no product waits for the carry of another.

#![forbid(unsafe_code)]

use super::linear::{mul_1, step};
use crate::limb::{BITS, Limb, Wide, join, split};

/// Whether a sum of three limbs takes three instructions. Without a carry flag it takes eight.
const HAS_CARRY_FLAG: bool = !cfg!(any(
    target_arch = "riscv64",
    target_arch = "loongarch64",
    target_arch = "mips64",
    target_family = "wasm",
));

/// What one column of a strip carries into the next.
#[derive(Default)]
struct Column(u128);

impl Column {
    /// Adds `onto` and `a[last]·b[0] + a[last − 1]·b[1] + …`. Returns the column's limb, and carries
    /// the rest into the next column.
    #[inline(always)]
    fn sum<W: Wide>(&mut self, onto: Limb, a: &[Limb], b: &[Limb]) -> Limb {
        // The sum is `lows + highs·B`, or with a carry flag `lows + tops·B²`.
        let (mut lows, mut highs, mut tops) = (self.0.wrapping_add(onto.into()), 0u128, 0 as Limb);
        for (&x, &y) in a.iter().rev().zip(b) {
            let (low, high) = W::mul(x, y);
            if HAS_CARRY_FLAG {
                let (first, carry) = step::<false>(split(lows).0, low, false);
                let (second, carry) = step::<false>(split(lows).1, high, carry);
                (lows, tops) = (join(first, second), step::<false>(tops, 0, carry).0);
            } else {
                (lows, highs) = (lows.wrapping_add(low.into()), highs.wrapping_add(high.into()));
            }
        }
        let (limb, carry) = split(lows);
        self.0 = highs.wrapping_add(join(carry, tops));
        limb
    }
}

/// What a strip does with the limbs of `r` that are beside `a`.
#[derive(Clone, Copy, PartialEq)]
enum Strip {
    /// It writes over them.
    First,
    /// It adds to them.
    Next,
    /// It adds to them, and row `j` leaves out `a[..j]`, as in the triangle of a square.
    Slanted,
}

impl Strip {
    /// Puts `a * b` in `r[..a.len() + K]`. Needs K − 1 limbs in `a`, or twice that if slanted.
    #[inline(always)]
    fn run<W: Wide, const K: usize>(self, r: &mut [Limb], a: &[Limb], b: &[Limb; K]) {
        // A row starts this many columns after the one before it.
        let stride = if self == Self::Slanted { 2 } else { 1 };
        let onto = |limb| if self == Self::First { 0 } else { limb };
        let (n, start) = (a.len(), stride * (K - 1));
        let (r, tail) = r[..n + K].split_at_mut(n);
        let (head, body) = r.split_at_mut(start);

        let mut column = Column::default();
        for (i, limb) in head.iter_mut().enumerate() {
            *limb = column.sum::<W>(onto(*limb), &a[..i + 1], &b[..i / stride + 1]);
        }
        for (limb, window) in body.iter_mut().zip(a[start + 1 - K..].windows(K)) {
            *limb = column.sum::<W>(onto(*limb), window, b);
        }
        for (i, limb) in tail.iter_mut().enumerate() {
            *limb = column.sum::<W>(0, &a[n + 1 - K..], &b[i + 1..]);
        }
    }
}

/// `r = a * b`, for a `b` that is not empty and not the longer.
#[inline(always)]
pub(super) fn mul<W: Wide>(r: &mut [Limb], a: &[Limb], b: &[Limb]) {
    let (first, rest) = b.split_at((b.len() - 1) % 4 + 1);
    match *first {
        [x, y, z, w] => Strip::First.run::<W, 4>(r, a, &[x, y, z, w]),
        [x, y, z] => Strip::First.run::<W, 3>(r, a, &[x, y, z]),
        [x, y] => Strip::First.run::<W, 2>(r, a, &[x, y]),
        _ => r[a.len()] = mul_1::<W>(&mut r[..a.len()], a, b[0]),
    }
    for (i, rows) in rest.as_chunks().0.iter().enumerate() {
        Strip::Next.run::<W, 4>(&mut r[first.len() + 4 * i..], a, rows);
    }
}

/// `r = a * a`: the products `a[i] * a[j]` with `i < j` once, then doubled, plus the diagonal.
#[inline(always)]
pub(super) fn sqr<W: Wide>(r: &mut [Limb], a: &[Limb]) {
    let n = a.len();
    (r[0], r[2 * n - 1]) = (0, 0);
    r[n] = mul_1::<W>(&mut r[1..n], &a[1..], a[0]);
    let mut i = 1;
    while let [x, y, z, w, _, _, _, ..] = a[i..] {
        Strip::Slanted.run::<W, 4>(&mut r[2 * i + 1..], &a[i + 1..], &[x, y, z, w]);
        i += 4;
    }
    while let [x, y, _, ..] = a[i..] {
        Strip::Slanted.run::<W, 2>(&mut r[2 * i + 1..], &a[i + 1..], &[x, y]);
        i += 2;
    }
    if let [x, y] = a[i..] {
        Strip::Slanted.run::<W, 1>(&mut r[2 * i + 1..], &[y], &[x]);
    }

    let (mut spill, mut carry) = (0, false);
    for (pair, &x) in r.as_chunks_mut::<2>().0.iter_mut().zip(a) {
        let [low, high] = *pair;
        let square = W::mul(x, x);
        (pair[0], carry) = step::<false>((low << 1) | spill, square.0, carry);
        (pair[1], carry) = step::<false>((high << 1) | (low >> (BITS - 1)), square.1, carry);
        spill = high >> (BITS - 1);
    }
}
