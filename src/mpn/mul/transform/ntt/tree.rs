//! The walk from the rows down to single vectors and back, depth first.
//!
//! Once a block fits the first-level cache, both operands' passes, the products at its leaves and
//! the passes back all run before the next block is touched.

use super::twiddles::{MOST_LAYERS, Seed, Twiddles, product};
use super::{Plan, outer, passes};
use crate::Backend;
use crate::backend::simd::field::Field;
use crate::mpn::mul::transform::share::{Strip, by_parts};
use crate::mpn::mul::transform::{Leaves, blocks};
use crate::runtime::memory::Stack;

/// The words of each table of twiddles, in a block that fits the cache.
const TABLE: usize = 1 << (MOST_LAYERS - 1);

/// Transforms the rows of `x`, and those of `y` unless it is empty.
pub(super) fn walk<const W: usize, F: Field<W>>(
    f: F,
    backend: Backend,
    plan: &Plan,
    x: &mut [[u64; W]],
    y: &mut [[u64; W]],
    leaves: Leaves,
) {
    let layers = plan.row_layers();
    by_parts(backend, 0..plan.rows(), x, y, &|backend, row, x, y| {
        let seed = outer::seed(f, plan, row >> layers);
        let seed = seed.of_node(f, plan.part_log, layers, row % (1 << layers));
        block(f, backend, seed, x, y, leaves.skip(row * x.len()));
    });
}

/// One pass, the four blocks that it leaves, and one pass back.
fn block<const W: usize, F: Field<W>>(
    f: F,
    backend: Backend,
    seed: Seed,
    x: &mut [[u64; W]],
    y: &mut [[u64; W]],
    leaves: Leaves,
) {
    let log = x.len().ilog2();
    if log <= MOST_LAYERS {
        return block_in_cache(f, seed, x, y, leaves);
    }
    if leaves.goes_down() {
        first_pass::<W, F, true>(f, backend, seed, &mut [x, y]);
    }
    by_parts(backend, 0..4, x, y, &|backend, part, x, y| {
        block(f, backend, seed.of_node(f, log, 2, part), x, y, leaves.skip(part * x.len()));
    });
    if leaves.goes_back() {
        first_pass::<W, F, false>(f, backend, seed, &mut [x]);
    }
}

fn first_pass<const W: usize, F: Field<W>, const FORWARD: bool>(
    f: F,
    backend: Backend,
    seed: Seed,
    operands: &mut [&mut [[u64; W]]],
) {
    let (len, mut twiddles) = (operands[0].len(), [[0; 16]; 3]);
    seed.twiddles(f, FORWARD, (len.ilog2(), 2), &mut twiddles);
    for operand in operands {
        Strip::<_, 4>::new(operand, len / 4).share(backend, 8, &|strip| {
            passes::across::<W, F, FORWARD, _>(f, &mut strip.rows, &twiddles);
        });
    }
}

#[inline(never)]
fn block_in_cache<const W: usize, F: Field<W>>(
    f: F,
    seed: Seed,
    x: &mut [[u64; W]],
    y: &mut [[u64; W]],
    leaves: Leaves,
) {
    let (len, log) = (x.len(), x.len().ilog2());
    let mut stack = Stack::<{ 6 * TABLE }>::new();
    let [down, back]: &mut [Twiddles<TABLE>] = stack.all().as_chunks_mut().0.as_chunks_mut().0
    else {
        unreachable!("there are six tables")
    };
    seed.twiddles(f, true, (log, log), down);
    for operand in [&mut *y, &mut *x] {
        if leaves.goes_down() && !operand.is_empty() {
            passes::whole::<W, F, true, _>(f, operand, down);
        }
    }
    let roots = &down[0][len / 4..len / 2];
    match leaves {
        Leaves::Keep => return,
        Leaves::Square => multiply(f, x, None, roots),
        Leaves::Multiply => multiply(f, x, Some(y), roots),
        Leaves::ByCached(cached, first) => multiply(f, x, Some(&blocks(cached)[first..]), roots),
        Leaves::Sum(terms, first) => {
            x.fill([0; W]);
            terms(&mut |a, b, subtract| {
                accumulate(f, x, &blocks(a)[first..], &blocks(b)[first..], subtract, roots);
            });
        }
    }
    seed.twiddles(f, false, (log, log), back);
    passes::whole::<W, F, false, _>(f, x, back);
}

/// The roots of the four leaves that a twiddle has left: each serves two, with either sign.
#[inline(always)]
fn roots_of<const W: usize, F: Field<W>>(f: F, twiddle: u64) -> [F::Factor; 2] {
    let (first, turn) = (f.factor(f.splat(twiddle)), f.splat(f.constants().roots[0].unity[1][0]));
    [first, f.factor(product(f, turn, first))]
}

/// Multiplies each leaf of `x` by that of `y`, or by itself.
fn multiply<const W: usize, F: Field<W>>(
    f: F,
    x: &mut [[u64; W]],
    y: Option<&[[u64; W]]>,
    twiddles: &[u64],
) {
    f.enter(
        #[inline(always)]
        move || {
            let y = y.map(|y| y.as_chunks::<4>().0);
            for (j, (x, &twiddle)) in x.as_chunks_mut::<4>().0.iter_mut().zip(twiddles).enumerate()
            {
                let (roots, y) = (roots_of(f, twiddle), y.map_or(&*x, |y| &y[j]));
                *x = [
                    f.to_block(f.convolve(&y[0], f.load(&x[0]), roots[0], false)),
                    f.to_block(f.convolve(&y[1], f.load(&x[1]), roots[0], true)),
                    f.to_block(f.convolve(&y[2], f.load(&x[2]), roots[1], false)),
                    f.to_block(f.convolve(&y[3], f.load(&x[3]), roots[1], true)),
                ];
            }
        },
    );
}

/// Adds the products of the leaves of `a` and `b` to those of `x`, or subtracts them.
fn accumulate<const W: usize, F: Field<W>>(
    f: F,
    x: &mut [[u64; W]],
    a: &[[u64; W]],
    b: &[[u64; W]],
    subtract: bool,
    twiddles: &[u64],
) {
    f.enter(
        #[inline(always)]
        move || {
            let operands = a.as_chunks::<4>().0.iter().zip(b.as_chunks::<4>().0);
            let nodes = x.as_chunks_mut::<4>().0.iter_mut().zip(twiddles);
            for ((x, &twiddle), (a, b)) in nodes.zip(operands) {
                let roots = roots_of(f, twiddle);
                for i in 0..4 {
                    let sum = f.load(&x[i]);
                    let term = f.convolve(&a[i], f.load(&b[i]), roots[i / 2], i % 2 == 1);
                    let sum = if subtract { f.sub(sum, term) } else { f.add(sum, term) };
                    x[i] = f.to_block(f.reduce(sum));
                }
            }
        },
    );
}
