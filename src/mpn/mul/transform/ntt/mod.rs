//! Multiplication by a number-theoretic transform.
//!
//! An operand is cut into coefficients of some 40 to 120 bits, and the polynomials are multiplied
//! modulo x^N ± 1 and each of two to five primes. With W lanes to a vector, put y = x^W and
//! N = W·m·M, where m is 3, 4 or 5 and M a power of two. Then:
//!
//! - [`outer`] reads the [`coefficients`], reduces them modulo m factors y^M − w, the *parts*, and
//!   splits those into up to 80 *rows*;
//! - [`tree`] splits each y^4h − w⁴ into four factors y^h − i^k·w, down to single vectors;
//! - those are polynomials modulo x^W − w, and are multiplied as such. So no pass works across the
//!   lanes, and every twiddle is one word;
//! - the same steps run backwards, and [`combine`] joins the primes' results into limbs.
//!
//! While a row fits the cache, that makes three passes over memory for each prime: into the rows, through
//! them, and back.
//!
//! A cached transform holds an operand's residues for every prime. [`plan`] picks the shape and bounds
//! the coefficients, and [`passes`] bounds the lazy residues.

mod coefficients;
mod combine;
mod outer;
mod passes;
mod plan;
#[cfg(test)]
mod tests;
mod tree;
mod twiddles;

use super::{Leaves, Method, Product, blocks, blocks_mut, share};
use crate::backend::simd::field::{Field, Job};
use crate::mpn::linear::sum::add_signed;
use crate::mpn::mul::polled::{TRANSFORM, transforms_in};
use crate::mpn::mul::{bnm1, bnp1, is_square};
use crate::runtime::control::poll;
use crate::runtime::memory::SLACK;
use crate::{Backend, Limb};
pub(in crate::mpn::mul) use plan::Plan;

impl Plan {
    pub(in crate::mpn::mul) fn transform_len(&self) -> usize {
        self.primes * self.coefficients() + SLACK
    }

    /// A second operand is transformed one prime at a time. The second half of a halved product then
    /// takes its place.
    pub(in crate::mpn::mul) fn scratch_len(&self, operands: usize) -> usize {
        let second_half = if self.method == Method::Halved { self.modulus() } else { 0 };
        self.transform_len() + second_half.max((operands - 1) * self.coefficients())
    }

    pub(in crate::mpn::mul) fn transform(&self, backend: Backend, cached: &mut [Limb], a: &[Limb]) {
        self.run(backend, Step::Transform(cached, a));
    }

    pub(in crate::mpn::mul) fn mul(
        &self,
        backend: Backend,
        r: &mut [Limb],
        product: Product,
        scratch: &mut [Limb],
    ) {
        if self.method != Method::Halved {
            self.run(backend, Step::Multiply(scratch, product));
            return self.combine(backend, r, scratch);
        }
        let (first, y) = (Self { is_negacyclic: true, ..*self }, &mut r[..self.modulus()]);
        first.run(backend, Step::Multiply(scratch, product));
        let mut carry = 0;
        first.run(backend, Step::Combine(y, scratch, &mut carry));
        let y_top = bnp1::carry_around(backend, y, carry);

        self.run(backend, Step::Multiply(scratch, product));
        let (residues, x) = scratch.split_at_mut(self.transform_len());
        let x = &mut x[..self.modulus()];
        self.combine(backend, x, residues);
        bnm1::join_halves(backend, r, y_top, x);
    }

    /// Sets `r` from the residues of a product modulo x^N − 1.
    fn combine(&self, backend: Backend, r: &mut [Limb], residues: &[Limb]) {
        let mut carry = 0;
        self.run(backend, Step::Combine(r, residues, &mut carry));
        if self.method != Method::Whole {
            while carry < 0 {
                carry = add_signed(backend, r, carry);
            }
            bnm1::carry_around(backend, r, carry as Limb);
        }
    }

    /// Adds `count` transforms modulo one prime to the caller's progress.
    fn report(&self, count: u64) {
        let _seen_later = poll(count * TRANSFORM * (self.modulus() / self.primes) as u64);
    }

    fn run(&self, backend: Backend, step: Step) {
        let backend = share::limit(backend, self.coefficients());
        backend.field_vectors().run(Work { plan: self, backend, step });
    }
}

enum Step<'a, 'b> {
    /// Writes the cached transform of an operand.
    Transform(&'a mut [Limb], &'a [Limb]),
    /// Leaves the residues of a product at the start of the scratch.
    Multiply(&'a mut [Limb], Product<'b>),
    /// Sets limbs and their carry out from those residues.
    Combine(&'a mut [Limb], &'a [Limb], &'a mut i64),
}

struct Work<'a, 'b> {
    plan: &'a Plan,
    backend: Backend,
    step: Step<'a, 'b>,
}

impl Job for Work<'_, '_> {
    fn run<const W: usize, F: Field<W>>(self, field: F) {
        let Self { plan, backend, step } = self;
        let len = plan.vectors();
        match step {
            Step::Transform(cached, a) => {
                let cached = &mut blocks_mut(cached)[..plan.primes * len];
                for (prime, x) in cached.chunks_exact_mut(len).enumerate() {
                    let f = field.with_prime(prime);
                    outer::split(f, backend, plan, x, a);
                    tree::walk(f, backend, plan, x, &mut [], Leaves::Keep);
                    plan.report(1);
                }
            }
            Step::Multiply(scratch, product) => {
                let (residues, spare) = blocks_mut(scratch).split_at_mut(plan.primes * len);
                for (prime, x) in residues.chunks_exact_mut(len).enumerate() {
                    multiply(
                        field.with_prime(prime),
                        backend,
                        plan,
                        x,
                        spare,
                        product,
                        prime * len,
                    );
                    plan.report(transforms_in(product));
                }
            }
            Step::Combine(r, residues, carry) => {
                *carry = combine::combine(field, backend, plan, r, blocks(residues));
            }
        }
    }
}

/// Sets `x` to the product modulo one prime, whose leaves start at `first` in a cached transform.
fn multiply<const W: usize, F: Field<W>>(
    f: F,
    backend: Backend,
    plan: &Plan,
    x: &mut [[u64; W]],
    spare: &mut [[u64; W]],
    product: Product,
    first: usize,
) {
    if let Product::Operands(a, _) | Product::ByCached(a, _) = product {
        outer::split(f, backend, plan, x, a);
    }
    let (y, leaves) = match product {
        Product::Operands(a, b) if is_square(a, b) => (&mut [][..], Leaves::Square),
        Product::Operands(_, b) => {
            outer::split(f, backend, plan, &mut spare[..x.len()], b);
            (&mut spare[..x.len()], Leaves::Multiply)
        }
        Product::ByCached(_, cached) => (&mut [][..], Leaves::ByCached(cached, first)),
        Product::Sum(terms) => (&mut [][..], Leaves::Sum(terms, first)),
    };
    tree::walk(f, backend, plan, x, y, leaves);
    outer::join(f, backend, plan, x);
}
