//! The first step and the last: from limbs to vectors, and back.
//!
//! Of the 2N digits, the first N are the real parts and the others the imaginary parts. Eight digits
//! fill `bits` bytes, and are a *group*.

use crate::backend::simd::complex::{
    ComplexBlock, ComplexLanes, FourDigits, Recombine, Split, UNIT,
};
use crate::runtime::memory::Stack;
use crate::{Backend, Limb};

/// Where four digits stand among the [`FourDigits`] of consecutive vectors. `part` is 0 for the
/// real parts and 1 for the imaginary parts, and `index` counts the fours of that part.
#[inline(always)]
fn place<const W: usize>(part: usize, index: usize) -> usize {
    (2 * (index / (W / 4)) + part) * (W / 4) + index % (W / 4)
}

/// Splits `a` into the digits of `len` vectors, and adds `extra` to the lowest digit. `x` takes those
/// from `first` on.
///
/// If `a` fills them all, its top bit would carry into B^h, which is −1.
pub(super) fn split<const W: usize, L: ComplexLanes<W>>(
    l: L,
    bits: usize,
    x: &mut [ComplexBlock<W>],
    (first, len): (usize, usize),
    a: &[Limb],
    extra: Limb,
) {
    l.enter(
        #[inline(always)]
        move || {
            // Copies with zeros beside them stand in for both ends of `a`.
            let (mut head, mut tail) = ([0; 5], [0; 8]);
            match (a.first_chunk::<3>(), a.last_chunk::<4>()) {
                (Some(first), Some(last)) => {
                    head[1..4].copy_from_slice(first);
                    tail[..4].copy_from_slice(last);
                }
                _ => {
                    head[1..][..a.len()].copy_from_slice(a);
                    tail[4 - a.len()..4].copy_from_slice(a);
                }
            }
            let (splitter, end) = (l.splitter(bits), size_of_val(a));
            let fours: &mut [FourDigits] =
                x.as_flattened_mut().as_flattened_mut().as_chunks_mut().0;
            let byte_of = |vector| vector * W / 8 * bits;
            for part in 0..2 {
                let (mut at, mut groups) =
                    (byte_of(part * len + first), fours.as_chunks_mut::<4>().0.iter_mut());
                let put = |group: &mut [FourDigits; 4], digits: [FourDigits; 2]| {
                    [group[place::<W>(part, 0)], group[place::<W>(part, 1)]] = digits;
                };
                if at == 0
                    && let Some(group) = groups.next()
                {
                    put(group, splitter.split(&head, 7));
                    at += bits;
                }
                while at + 31 <= end
                    && let Some(group) = groups.next()
                {
                    put(group, splitter.split(a, at - 1));
                    at += bits;
                }
                while at <= end
                    && let Some(group) = groups.next()
                {
                    put(group, splitter.split(&tail, at + 31 - end));
                    at += bits;
                }
                groups.for_each(|group| put(group, [[0; 4]; 2]));
            }
            let is_full = byte_of(2 * len) == end;
            if first == 0 && (is_full || extra > 0) {
                let top = a.last().filter(|_| is_full).map_or(0, |limb| limb >> 63);
                x[0][0][0] =
                    (f64::from_bits(x[0][0][0]) + f64::from(extra as i32 - top as i32)).to_bits();
            }
        },
    );
}

/// The pairs of groups that are recombined before their two numbers are added.
const BATCH: usize = 64;

/// Sets `r` to the low limbs of the number in `x`, from its real or its imaginary `part` on, which the
/// inverse transform has multiplied by `len`. If `r` ends with a part, the result is the carry out.
pub(super) fn recombine<const W: usize, L: ComplexLanes<W>>(
    l: L,
    backend: Backend,
    bits: usize,
    r: &mut [Limb],
    x: &[ComplexBlock<W>],
    (mut part, len): (usize, usize),
) -> i64 {
    l.enter(
        #[inline(always)]
        move || {
            let mut recombiner = l.recombiner(bits, UNIT / len as i32 as f64);
            let fours: &[FourDigits] = x.as_flattened().as_flattened().as_chunks().0;
            let pairs = fours.as_chunks::<8>().0;
            let mut stack = Stack::<{ 8 * BATCH }>::new();
            let (low, high) = stack.limbs(8 * BATCH).split_at_mut(4 * BATCH);
            let (mut index, mut rest) = (0, r);
            while !rest.is_empty() {
                let r;
                (r, rest) = rest.split_at_mut(rest.len().min(BATCH * bits / 4));
                let mut at = 0;
                while at < size_of_val(r) {
                    if index == pairs.len() {
                        (part, index) = (1, 0);
                    }
                    let four = |i| &pairs[index][place::<W>(part, i)];
                    recombiner.recombine([four(0), four(1), four(2), four(3)], [low, high], at);
                    (index, at) = (index + 1, at + 2 * bits);
                }
                recombiner.add_carry(backend.add_n(r, &low[..r.len()], &high[..r.len()]));
            }
            recombiner.left_over()
        },
    )
}
