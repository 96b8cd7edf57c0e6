//! The first pass over memory and the last: between the coefficients and the rows.
//!
//! Each works on one strip of columns at a time, which stays in the cache while it is read from the
//! operand, transformed across the 3 to 5 parts, and split into the rows of each part.

use super::passes::{self, sum_and_difference};
use super::twiddles::{Seed, Twiddles};
use super::{Plan, coefficients};
use crate::backend::simd::field::{BATCH, Field};
use crate::mpn::mul::transform::share::{Strip, parts_of};
use crate::{Backend, Limb};

/// The most rows of all parts together.
pub(super) const MOST_ROWS: usize = 80;

/// The seed of a part, whose modulus is y^M − ω·ζ^`part`. For a negacyclic plan ω^m is −1: ω is itself
/// −1 if m is odd, and otherwise has order 8. For other plans it is 1.
pub(super) fn seed<const W: usize>(f: impl Field<W>, plan: &Plan, part: usize) -> Seed {
    let twist = if plan.parts == 4 { 1 } else { plan.parts };
    let exponent = 2 * part + if plan.is_negacyclic { twist } else { 0 };
    Seed::one(f).turned(f, plan.parts, plan.part_log + 1, exponent)
}

/// Sets `x` to the rows of the operand `a`, lifted.
pub(super) fn split<const W: usize, F: Field<W>>(
    f: F,
    backend: Backend,
    plan: &Plan,
    x: &mut [[u64; W]],
    a: &[Limb],
) {
    let len = x.len() / plan.rows();
    by_strips(f, backend, plan, true, x, &|first, rows, twiddles| {
        for (i, row) in rows.iter_mut().enumerate() {
            coefficients::read(f, plan, row, a, i * len + first);
        }
        across_parts::<W, F, true>(f, plan, rows);
        for (rows, twiddles) in rows.chunks_exact_mut(1 << plan.row_layers()).zip(twiddles) {
            passes::across::<W, F, true, _>(f, rows, twiddles);
        }
    });
}

/// Turns rows that are within 1 back into coefficients, each multiplied by the count of rows.
pub(super) fn join<const W: usize, F: Field<W>>(
    f: F,
    backend: Backend,
    plan: &Plan,
    x: &mut [[u64; W]],
) {
    by_strips(f, backend, plan, false, x, &|_, rows, twiddles| {
        for (rows, twiddles) in rows.chunks_exact_mut(1 << plan.row_layers()).zip(twiddles) {
            passes::across::<W, F, false, _>(f, rows, twiddles);
        }
        across_parts::<W, F, false>(f, plan, rows);
    });
}

type OnStrip<'a, const W: usize> =
    &'a (dyn Fn(usize, &mut [&mut [[u64; W]]], &[Twiddles<32>]) + Sync);

/// Calls `work` with the first column and the rows of each strip, and with the twiddles of each part.
fn by_strips<const W: usize>(
    f: impl Field<W>,
    backend: Backend,
    plan: &Plan,
    is_forward: bool,
    x: &mut [[u64; W]],
    work: OnStrip<W>,
) {
    let (mut twiddles, logs) = ([[[0; _]; 3]; 5], (plan.part_log, plan.row_layers()));
    for (part, twiddles) in twiddles[..plan.parts].iter_mut().enumerate().filter(|_| logs.1 > 0) {
        seed(f, plan, part).twiddles(f, is_forward, logs, twiddles);
    }
    let len = x.len() / plan.rows();
    Strip::<_, MOST_ROWS>::new(x, len).share(backend, BATCH / W, &|columns| {
        for mut strip in columns.narrow() {
            work(strip.first, &mut strip.rows[..plan.rows()], &twiddles);
        }
    });
}

fn across_parts<const W: usize, F: Field<W>, const FORWARD: bool>(
    f: F,
    plan: &Plan,
    rows: &mut [&mut [[u64; W]]],
) {
    match plan.parts {
        3 => columns::<W, F, 3, FORWARD>(f, plan.is_negacyclic, rows),
        4 => columns::<W, F, 4, FORWARD>(f, plan.is_negacyclic, rows),
        _ => columns::<W, F, 5, FORWARD>(f, plan.is_negacyclic, rows),
    }
}

/// Part i is first multiplied by ω^i. The inverse is the same transform, with its outputs in the opposite
/// order, and then divides by that.
fn columns<const W: usize, F: Field<W>, const M: usize, const FORWARD: bool>(
    f: F,
    is_negacyclic: bool,
    rows: &mut [&mut [[u64; W]]],
) {
    let mut parts = parts_of::<_, M>(rows);
    for row in 0..parts[0].len() {
        let rows = parts.each_mut().map(|part| &mut *part[row]);
        f.enter(
            #[inline(always)]
            move || {
                let (k, len) = (factors(f, M), rows[0].len());
                assert!(rows.iter().all(|row| row.len() == len));
                let roots = &f.constants().roots[usize::from(!FORWARD)];
                let mut powers = k;
                for i in 1..4 {
                    powers[i] = f.factor(f.splat(roots.twiddles[i - 1][1]));
                }
                for column in 0..len {
                    let mut x = [f.splat(0); M];
                    for i in 0..M {
                        x[i] = f.load(&rows[i][column]);
                        x[i] = if FORWARD { x[i] } else { f.reduce(x[i]) };
                    }
                    if FORWARD && is_negacyclic {
                        twist(f, &mut x, &powers);
                    }
                    transform(f, &mut x, &k);
                    if !FORWARD {
                        x[1..].reverse();
                        if is_negacyclic {
                            twist(f, &mut x, &powers);
                        }
                    }
                    for i in 0..M {
                        rows[i][column] = f.to_block(if FORWARD { f.lift(x[i]) } else { x[i] });
                    }
                }
            },
        );
    }
}

/// Multiplies `x[i]` by ω^i, which for an even count of parts is `powers[i]`.
#[inline(always)]
fn twist<const W: usize, F: Field<W>>(f: F, x: &mut [F::Vector], powers: &[F::Factor; 4]) {
    for i in 1..x.len() {
        if x.len() == 4 {
            x[i] = f.times(f.lift(x[i]), powers[i]);
        } else if i % 2 == 1 {
            x[i] = f.sub(f.splat(0), x[i]);
        }
    }
}

/// The factors for [`transform`].
#[inline(always)]
fn factors<const W: usize, F: Field<W>>(f: F, m: usize) -> [F::Factor; 4] {
    let constants = f.constants();
    let [a, b, c, d] =
        if m == 5 { constants.five } else { [constants.roots[0].unity[m - 3][0]; 4] };
    [f.factor(f.splat(a)), f.factor(f.splat(b)), f.factor(f.splat(c)), f.factor(f.splat(d))]
}

/// Replaces `x[r]` by Σ `x[i]`·ζ^(r·i). Inputs are within 0.7, or 1 if a product has
/// twisted them, and outputs within 3.7.
#[inline(always)]
fn transform<const W: usize, F: Field<W>>(f: F, x: &mut [F::Vector], k: &[F::Factor; 4]) {
    macro_rules! times {
        ($x:expr, $k:literal) => {
            f.times(f.lift($x), k[$k])
        };
    }
    let both = sum_and_difference::<W, F>;
    match *x {
        [a, b, c] => {
            let t = times!(f.sub(b, c), 0);
            x[0] = f.add(a, f.add(b, c));
            (x[1], x[2]) = (f.add(f.sub(a, c), t), f.sub(f.sub(a, b), t));
        }
        [a, b, c, d] => {
            let ((s0, d0), (s1, d1)) = (both(f, a, c), both(f, b, d));
            (x[0], x[2]) = both(f, s0, s1);
            (x[1], x[3]) = both(f, d0, times!(d1, 0));
        }
        [a, b, c, d, e] => {
            let ((s1, d1), (s2, d2)) = (both(f, b, e), both(f, c, d));
            let (sum, difference) = both(f, s1, s2);
            let (first, second) =
                both(f, f.reduce(f.add(a, times!(sum, 0))), times!(difference, 1));
            x[0] = f.add(a, sum);
            (x[1], x[4]) = both(f, first, f.add(times!(d1, 2), times!(d2, 3)));
            (x[2], x[3]) = both(f, second, f.sub(times!(d1, 3), times!(d2, 2)));
        }
        _ => unreachable!("a plan has 3 to 5 parts"),
    }
}
