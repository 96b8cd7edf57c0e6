//! An operand, read as vectors of coefficients modulo one prime.

use super::plan::{Plan, digits_for};
use crate::Limb;
use crate::backend::simd::field::{BATCH, Field, Window};
use crate::limb::BITS;

const WINDOW: usize = size_of::<Window>() / size_of::<Limb>();

/// A batch fills as many limbs as a coefficient has bits, and so fewer than this.
const SPAN: usize = 128;

/// Sets `x` to the vectors of `a` from `index` on, modulo the plan's x^N ± 1, and within 0.7. They are
/// whole batches.
pub(super) fn read<const W: usize, F: Field<W>>(
    f: F,
    plan: &Plan,
    x: &mut [[u64; W]],
    a: &[Limb],
    index: usize,
) {
    let read = match digits_for(plan.primes) {
        1 => read_unwrapped::<W, F, 1>,
        2 => read_unwrapped::<W, F, 2>,
        _ => read_unwrapped::<W, F, 3>,
    };
    read(f, plan, x, a, index);
    if a.len() <= plan.modulus() {
        return;
    }
    let mut wrapped = [[0; W]; 64];
    for (x, index) in x.chunks_mut(wrapped.len()).zip((index..).step_by(wrapped.len())) {
        read(f, plan, &mut wrapped[..x.len()], &a[plan.modulus()..], index);
        f.enter(
            #[inline(always)]
            || {
                for (x, y) in x.iter_mut().zip(&wrapped) {
                    let (low, high) = (f.load(x), f.load(y));
                    let sum = if plan.is_negacyclic { f.sub(low, high) } else { f.add(low, high) };
                    *x = f.to_block(f.reduce(sum));
                }
            },
        );
    }
}

/// [`read`] without the limbs past the modulus, for G digits to a coefficient.
fn read_unwrapped<const W: usize, F: Field<W>, const G: usize>(
    f: F,
    plan: &Plan,
    x: &mut [[u64; W]],
    a: &[Limb],
    index: usize,
) {
    f.enter(
        #[inline(always)]
        move || {
            let (bits, width) = (plan.bits(), plan.width);
            let mut pickers = [f.picker(0, bits as u32, width); G];
            for (j, picker) in (0..).zip(&mut pickers).skip(1) {
                *picker = f.picker(j * width, bits as u32, width);
            }
            let radix = f.factor(f.splat(F::FORM.encode(1 << width, f.constants().p)));
            for (batch, x) in (index * W / BATCH..).zip(x.chunks_exact_mut(BATCH / W)) {
                let (rest, mut tail) = (a.get(batch * bits..).unwrap_or_default(), None);
                if rest.is_empty() {
                    x.fill([0; W]);
                    continue;
                }
                let limbs: &[Limb; SPAN + WINDOW] = rest.first_chunk().unwrap_or_else(|| {
                    let tail = tail.insert([0; _]);
                    tail[..rest.len()].copy_from_slice(rest);
                    tail
                });
                for (x, bit) in x.iter_mut().zip((0..).step_by(W * bits)) {
                    let window = limbs[bit / BITS as usize % SPAN..].first_chunk();
                    let (window, start) = (window.expect("it fits"), bit as u32 % BITS);
                    // A single digit is small enough as it is.
                    let mut sum = f.pick(&pickers[G - 1], window, start);
                    for picker in pickers[..G - 1].iter().rev() {
                        sum = f.shift_in(sum, radix, f.pick(picker, window, start));
                    }
                    *x = f.to_block(sum);
                }
            }
        },
    );
}
