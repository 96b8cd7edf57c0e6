//! The choice of length and bits, and the proof that rounding gives the exact product.
//!
//! Let u = 2^-53, and |a| the Euclidean length of an operand's digits. Following Percival (*Rapid
//! multiplication modulo the sum and difference of highly composite numbers*), a coefficient errs by
//! at most |a|·|b|·E·u, where E·u sums the relative errors of all steps: in Euclidean length on the
//! way down, and along any one path on the way back. In units of u:
//!
//! - A twiddle is the product of two rounded roots, and errs by 2/√2 + 2 < 3.5. A complex product by
//!   fused multiply-adds errs by 2 (Jeannerod, Kornerup, Louvet and Muller), and a sum by 1.
//! - So a pass errs by 7.5, and by under 23 in all three transforms.
//! - In the last pass a result errs by 6√2 times the sum of its inputs' sizes. That is under 8.5 on
//!   the way back, and 8.5·√7 < 22.5 on the way down. With the twiddles it makes 70.
//! - At a leaf, the root and the product by it err by 8.3, and the convolution by 9√2 < 12.8.
//! - Each term of a sum adds 1, and so does the scaling.
//!
//! So E < 23·passes + 96 + terms, with 1% to spare for the terms of second order. Digits are within
//! 2^(bits − 1), so |a|·|b| <= count·2^(2·bits − 2), where `count` is 2N, or N for a whole product.
//! The error is then below 1/2 if terms·count·E <= 2^(54 − 2·bits).

use super::negacyclic::Negacyclic;
use crate::Backend;
use crate::backend::points::DIGIT_BITS;

/// The shape of a product by this transform, on one backend.
#[derive(Clone, Copy, Debug)]
pub(in crate::mpn::mul) struct Plan {
    /// For products modulo B^h + 1.
    pub(super) first: Negacyclic,
    pub(super) method: Method,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Method {
    /// Whole products of up to h limbs.
    Whole,
    /// Products modulo B^2h − 1.
    Wrapped,
    /// Whole products of under 2h limbs, by the same means. That takes half the scratch.
    Halved,
    /// Whole products of just h limbs and this many more, which a low half product gives.
    Overhanging(usize),
}

impl Plan {
    #[inline]
    pub(in crate::mpn::mul) fn whole(backend: Backend, len: usize, terms: usize) -> Option<Self> {
        Self::new(backend, Method::Whole, len, terms)
    }

    /// This plan for whole products, or for one of `len` limbs a shorter one that is faster.
    #[inline]
    pub(in crate::mpn::mul) fn shortened(self, len: usize) -> Self {
        // The next length costs a sixth more or so. Its count bounds the error for this one too.
        let first = self.first.shorter();
        let (h, over) = (first.len(), len.saturating_sub(first.len()));
        let pays = over <= h / 12 || over <= h / 5 && over < 64 && over * over <= 5 * h;
        if over > 0 && pays && first.is_valid() {
            Self { first, method: Method::Overhanging(over) }
        } else {
            self
        }
    }

    pub(in crate::mpn::mul) fn halved(backend: Backend, len: usize) -> Option<Self> {
        Self::new(backend, Method::Halved, len, 1).filter(|plan| plan.first.len() <= len)
    }

    pub(in crate::mpn::mul) fn wrapped(backend: Backend, least: usize) -> Option<Self> {
        Self::new(backend, Method::Wrapped, least, 1)
    }

    /// The plan with the widest digits that are exact, for a capacity of `len` or more.
    #[inline]
    fn new(backend: Backend, method: Method, len: usize, terms: usize) -> Option<Self> {
        let (lanes, longest) = (backend.points_width()?, backend.table().product.fft_longest);
        if len > longest {
            return None;
        }
        let (h, digits_each) = match method {
            Method::Whole | Method::Overhanging(_) => (len, 1),
            Method::Wrapped => (len.div_ceil(2), 2),
            Method::Halved => (len / 2 + 1, 2),
        };
        let first = DIGIT_BITS.rev().find_map(|bits| {
            let first = Negacyclic::at_least(lanes, bits, h);
            let passes = first.points().ilog2() as usize / 2;
            let error = terms.saturating_add(23 * passes + 96).saturating_mul(terms);
            let count = digits_each * lanes * first.points();
            ((count as u64).saturating_mul(error as u64) <= 1 << (54 - 2 * bits)).then_some(first)
        })?;
        Some(Self { first, method }).filter(|plan| plan.capacity() <= longest)
    }

    #[inline]
    pub(in crate::mpn::mul) fn capacity(&self) -> usize {
        match self.method {
            Method::Whole => self.first.len(),
            Method::Overhanging(over) => self.first.len() + over,
            Method::Wrapped => 2 * self.first.len(),
            Method::Halved => 2 * self.first.len() - 1,
        }
    }

    #[inline]
    pub(super) fn is_cyclic(&self) -> bool {
        matches!(self.method, Method::Wrapped | Method::Halved)
    }

    /// In the units of the other transform's cost.
    pub(in crate::mpn::mul) fn cost(&self) -> u64 {
        let halves = if self.is_cyclic() { 2 } else { 1 };
        let layers = u64::from(self.first.points().ilog2());
        halves * self.first.image_len() as u64 * (layers + 6) * 3 / 4
    }
}
