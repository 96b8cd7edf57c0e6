//! From residues to limbs, by the explicit Chinese remainder theorem.
//!
//! Let Q be the product of the primes, Q_i = Q/p_i, and y_i a coefficient's residue over Q_i modulo
//! p_i. The coefficient is Σ y_i·Q_i − q·Q, where q is the integer nearest to Σ y_i/p_i. The primes
//! are so close together that Σ y_i/p_0 gives the same q, and q·Q is taken off as q·p_0 from y_0.
//!
//! The Q_i are written in 2G digits of the coefficients' own width, so each coefficient gives 2G + 1
//! column sums, which line up with those of the next two. Carries wait until all are added.

use super::plan::Plan;
use crate::backend::simd::field::constants::{PRIMES, mul_mod};
use crate::backend::simd::field::{BATCH, Field};
use crate::limb::{BITS, join};
use crate::mpn::mul::transform::Method;
use crate::mpn::mul::transform::share::with_carries;
use crate::runtime::control::is_stopped;
use crate::{Backend, Limb};

/// Sets `r` from the residues of the product, which the inverse transform has multiplied by the
/// plan's count of vectors, and returns the carry out.
pub(super) fn combine<const W: usize, F: Field<W>>(
    field: F,
    backend: Backend,
    plan: &Plan,
    r: &mut [Limb],
    residues: &[[u64; W]],
) -> i64 {
    if is_stopped() {
        return 0;
    }
    let run = match plan.primes {
        2 => Combiner::<W, F, 2, 1>::run,
        3 => Combiner::<W, F, 3, 2>::run,
        4 => Combiner::<W, F, 4, 2>::run,
        _ => Combiner::<W, F, 5, 3>::run,
    };
    // A batch fills as many limbs as a coefficient has bits.
    with_carries(backend, plan.bits(), r, |first, r| {
        run(field, plan, residues, first / plan.bits(), r)
    })
}

/// The limbs of Q_i for each i, and zeros above.
const fn cofactors<const P: usize>() -> [[Limb; 6]; P] {
    let (mut all, mut step) = ([[1, 0, 0, 0, 0, 0]; P], 0);
    while step < P * P {
        let (i, other) = (step / P, step % P);
        let (mut carry, mut limb) = (0, 0);
        while i != other && limb < 4 {
            carry += all[i][limb] as u128 * PRIMES[other] as u128;
            (all[i][limb], carry, limb) = (carry as Limb, carry >> BITS, limb + 1);
        }
        step += 1;
    }
    all
}

/// What lifts each column above zero. It is borrowed from the column above.
const BIAS: u64 = 1 << 55;

/// The words in front of a batch, which hold the sums of the vector before it.
const BEFORE: usize = 8;

/// Recombines the residues modulo P primes, with G digits to a coefficient.
struct Combiner<'a, const W: usize, F: Field<W>, const P: usize, const G: usize> {
    fields: [F; P],
    residues: [&'a [[u64; W]]; P],
    /// 1/Q_i, with all the scaling that the transform has left to do.
    scales: [F::Factor; P],
    /// The low G digits and the high G digits of each Q_i.
    weights: [[[u64; P]; G]; 2],
    width: u32,
}

/// The columns of a batch of coefficients: G for their own places, G for those of the next
/// coefficients, and one for those after that.
struct Sums<const G: usize> {
    own: [[u64; BATCH]; G],
    next: [[u64; BEFORE + BATCH]; G],
    last: [u64; BEFORE + BATCH],
}

#[inline(always)]
fn at<const W: usize>(words: &mut [u64], index: usize) -> &mut [u64; W] {
    words[index..].first_chunk_mut().expect("a batch is whole vectors")
}

impl<'a, const W: usize, F: Field<W>, const P: usize, const G: usize> Combiner<'a, W, F, P, G> {
    #[inline(always)]
    fn new(field: F, plan: &Plan, all: &'a [[u64; W]]) -> Self {
        let (len, width) = (plan.vectors(), plan.width);
        let (mut fields, mut residues) = ([field; P], [all; P]);
        let (mut scales, mut weights) = ([field.factor(field.splat(0)); P], [[[0; P]; G]; 2]);
        for i in 0..P {
            let f = field.with_prime(i);
            (fields[i], residues[i]) = (f, &all[i * len..][..len]);
            let p = f.constants().p;
            let scale = mul_mod(f.constants().cofactors[P - 1], p - p / len as u64, p);
            scales[i] = f.factor(f.splat(F::FORM.encode(scale, p)));
            let cofactor = &const { cofactors::<P>() }[i];
            for (j, digits) in (0..).zip(weights.as_flattened_mut()) {
                let (limb, bit) = ((j * width / BITS) as usize, j * width % BITS);
                let digit = (join(cofactor[limb], cofactor[limb + 1]) >> bit) as u64;
                digits[i] = F::weight(digit & ((1 << width) - 1), width);
            }
        }
        Self { fields, residues, scales, weights, width }
    }

    /// The y_i of one vector of coefficients, with q taken off.
    #[inline(always)]
    fn shares(&self, index: usize) -> [F::Vector; P] {
        let first = self.fields[0];
        let mut y = [first.splat(0); P];
        for (i, y) in y.iter_mut().enumerate() {
            let f = self.fields[i];
            *y = f.times(f.lift(f.load(&self.residues[i][index])), self.scales[i]);
            if P > 4 && i >= 2 {
                *y = f.reduce(*y);
            }
        }
        let mut others = y[1];
        for &y in &y[2..] {
            others = first.add(others, y);
        }
        y[0] = first.sub(first.reduce(first.add(y[0], others)), others);
        y
    }

    /// Writes the columns of one vector, which starts at `place` of the sums, counting the words
    /// in front of the batch.
    #[inline(always)]
    fn weigh(&self, y: &[F::Vector; P], sums: &mut Sums<G>, place: usize) {
        let f = self.fields[0];
        let mut below = f.splat(0);
        for j in 0..G {
            let [low, high] = f.weigh(y, &self.weights[0][j], self.width);
            *at(&mut sums.own[j], place.saturating_sub(BEFORE)) =
                f.to_block(f.add_words(low, below));
            below = high;
        }
        for j in 0..G {
            let [low, high] = f.weigh(y, &self.weights[1][j], self.width);
            *at(&mut sums.next[j], place) = f.to_block(f.add_words(low, below));
            below = high;
        }
        *at(&mut sums.last, place) = f.to_block(below);
    }

    /// Sets `r` from the batches from `first` on, and returns the carry out of the last.
    fn run(field: F, plan: &Plan, residues: &'a [[u64; W]], first: usize, r: &mut [Limb]) -> i64 {
        field.enter(
            #[inline(always)]
            move || {
                let (f, this) = (field, Self::new(field, plan, residues));
                let (width, bits) = (plan.width, plan.bits());
                let mut sums = Sums { own: [[0; BATCH]; G], next: [[0; _]; G], last: [0; _] };

                // Zeros show the offsets of `weigh`, and are what stands before a whole product.
                this.weigh(&[f.splat(0); P], &mut sums, BEFORE - W);
                let offsets =
                    (sums.next.each_ref().map(|next| next[BEFORE - 1]), sums.last[BEFORE - 1]);
                let mut biases = [BIAS - (BIAS >> width); G];
                for (j, bias) in biases.iter_mut().enumerate() {
                    *bias = bias.wrapping_sub(sums.own[j][0]).wrapping_sub(offsets.0[j]);
                }
                biases[0] = biases[0].wrapping_sub(offsets.1);
                let mut index = first * (BATCH / W);
                if first > 0 || plan.method != Method::Whole {
                    let before = index.checked_sub(1).unwrap_or(plan.vectors() - 1);
                    this.weigh(&this.shares(before), &mut sums, BEFORE - W);
                }
                if first == 0 && plan.is_negacyclic {
                    let spilled = sums.next.iter_mut().zip(offsets.0);
                    for (words, offset) in spilled.chain([(&mut sums.last, offsets.1)]) {
                        for word in &mut words[BEFORE - W..BEFORE] {
                            *word = offset.wrapping_mul(2).wrapping_sub(*word);
                        }
                    }
                }

                let mut carry = BIAS >> width;
                // Vector units overlap the long chains of steps only if those are cut in two.
                let group = if W > 2 { BATCH / W } else { 1 };
                let mut shares = [[f.splat(0); P]; BATCH / 4];
                let mut spare = [0; 2 * BITS as usize];
                for (batch, limbs) in r.chunks_mut(bits).enumerate() {
                    if batch % 256 == 255 && is_stopped() {
                        break;
                    }
                    for place in (BEFORE..BEFORE + BATCH).step_by(group * W) {
                        for y in &mut shares[..group] {
                            (*y, index) = (this.shares(index), index + 1);
                        }
                        for (y, place) in shares[..group].iter().zip((place..).step_by(W)) {
                            this.weigh(y, &mut sums, place);
                        }
                    }
                    sums.overlap(f, &biases);
                    let is_whole = limbs.len() == bits;
                    carry = f.pack(
                        if is_whole { limbs } else { &mut spare[..bits] },
                        &sums.own,
                        width,
                        carry,
                    );
                    if !is_whole {
                        limbs.copy_from_slice(&spare[..limbs.len()]);
                    }
                }
                carry.wrapping_sub(BIAS >> width) as i64
            },
        )
    }
}

impl<const G: usize> Sums<G> {
    /// Adds to each coefficient's own columns its bias, and the columns of the two before it.
    #[inline(always)]
    fn overlap<const W: usize>(&mut self, f: impl Field<W>, biases: &[u64; G]) {
        for (j, &bias) in biases.iter().enumerate() {
            for t in (0..BATCH).step_by(W) {
                let mut sum = f.add_words(f.load(at(&mut self.own[j], t)), f.splat(bias));
                sum = f.add_words(sum, f.load(at(&mut self.next[j], BEFORE + t - 1)));
                if j == 0 {
                    sum = f.add_words(sum, f.load(at(&mut self.last, BEFORE + t - 2)));
                }
                *at(&mut self.own[j], t) = f.to_block(sum);
            }
            self.next[j].copy_within(BATCH.., 0);
        }
        self.last.copy_within(BATCH.., 0);
    }
}
