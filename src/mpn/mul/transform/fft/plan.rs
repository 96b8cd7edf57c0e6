//! The choice of length and bits, and the proof that rounding gives the exact product.
//!
//! Let u = 2^-53, and |a| the Euclidean length of an operand's digits. Following Percival (*Rapid
//! multiplication modulo the sum and difference of highly composite numbers*), a coefficient errs by
//! at most |a|·|b|·E·u, where E·u sums the relative errors of all steps: in Euclidean length on the
//! way down, and along any one path on the way back. In units of u:
//!
//! - A twiddle is the product of two roots, which err by 0.8 at most, so it errs by under 3.6. A
//!   complex product by fused multiply-adds errs by 2 (Jeannerod, Kornerup, Louvet and Muller), and a
//!   sum by 1.
//! - So a pass errs by 7.6, and by under 23 in all three transforms.
//! - In the last pass, whose own roots err by 0.74 at most, a result errs by 6√2 times the sum of its
//!   inputs' sizes. That is under 8.5 on the way back, and 8.5·√7 < 22.5 on the way down. With the
//!   twiddles it makes 70.3.
//! - At a leaf, the root and the product by it err by 8.4, and the convolution by 9√2 < 12.8.
//! - The scaling adds 1, and so does a single product. A sum of t products takes 2√2·t + 7 for its
//!   convolutions and 1 for each batch of 8, so each term past the first adds under 3.
//!
//! So E < 23·passes + 94 + 3·terms, with 0.8% to spare for the terms of second order. Digits are within
//! 2^(bits − 1), so |a|·|b| <= count·2^(2·bits − 2), where `count` is 2N, or N for a whole product.
//! The error is then below 1/2 if terms·count·E <= 2^(54 − 2·bits).
//!
//! The tests in `accuracy.rs` check the errors of the roots, and measure those of the coefficients.

use super::negacyclic::Negacyclic;
use crate::Backend;
use crate::backend::simd::complex::DIGIT_BITS;
use crate::mpn::mul::transform::Method;

/// No plan for more limbs than this is exact, so the arithmetic on shapes cannot overflow.
const LONGEST: usize = 1 << 21;

/// The shape of a product by this transform, on one backend.
#[derive(Clone, Copy, Debug)]
pub(in crate::mpn::mul) struct Plan {
    /// The first transform, or the only one. It gives products modulo B^h + 1.
    pub(super) first: Negacyclic,
    pub(super) method: Method,
    /// The limbs by which the product is longer than the modulus. A low product gives those.
    pub(super) overhang: usize,
}

impl Plan {
    #[inline]
    pub(in crate::mpn::mul) fn whole(backend: Backend, len: usize, terms: usize) -> Option<Self> {
        Self::new(backend, Method::Whole, len, terms)
    }

    /// The next shorter plan, if that and a low product are the faster way to a product of `an >= bn`
    /// limbs. Otherwise it is this plan.
    #[inline]
    pub(in crate::mpn::mul) fn shortened(self, an: usize, bn: usize) -> Self {
        // This length costs about a sixth more. Its count bounds the error for the shorter one too.
        let shorter = Self { first: self.first.shorter(), ..self };
        let (n, overhang) = (shorter.modulus(), (an + bn).saturating_sub(shorter.modulus()));
        let pays =
            overhang <= n / 12 || overhang <= n / 5 && overhang < 64 && overhang.pow(2) <= 5 * n;
        let is_valid = shorter.first.is_valid() && an <= 2 * shorter.first.len();
        if overhang > 0 && pays && is_valid && !shorter.first.is_slow() {
            Self { overhang, ..shorter }
        } else {
            self
        }
    }

    pub(in crate::mpn::mul) fn halved(backend: Backend, len: usize) -> Option<Self> {
        Self::new(backend, Method::Halved, len, 1).filter(|plan| plan.first.len() <= len)
    }

    pub(in crate::mpn::mul) fn bnm1(backend: Backend, least: usize) -> Option<Self> {
        Self::new(backend, Method::Bnm1, least, 1).filter(Self::is_dense)
    }

    /// As [`Self::whole`] for a single product, even where the other transform is the faster.
    pub(in crate::mpn::mul) fn forced(backend: Backend, len: usize) -> Option<Self> {
        Self::widest(backend.complex_vectors()?.width(), Method::Whole, len, 1)
    }

    /// [`Self::widest`], within the lengths at which this transform is the faster.
    #[inline]
    fn new(backend: Backend, method: Method, len: usize, terms: usize) -> Option<Self> {
        let longest = backend.table().product.fft_longest;
        let lanes = backend.complex_vectors().filter(|_| len <= longest)?.width();
        Self::widest(lanes, method, len, terms).filter(|plan| plan.capacity() <= longest)
    }

    /// The plan with the widest digits that are exact, for a capacity of `len` or more.
    #[inline]
    pub(super) fn widest(lanes: usize, method: Method, len: usize, terms: usize) -> Option<Self> {
        if len > LONGEST {
            return None;
        }
        let (h, digits_each) = match method {
            Method::Whole => (len, 1),
            Method::Bnm1 => (len.div_ceil(2), 2),
            Method::Halved => (len / 2 + 1, 2),
        };
        for bits in DIGIT_BITS.rev() {
            let first = Negacyclic::at_least(lanes, bits, h);
            let passes = first.vectors().ilog2() as usize / 2;
            let error =
                terms.saturating_mul(3).saturating_add(23 * passes + 94).saturating_mul(terms);
            let count = digits_each * lanes * first.vectors();
            if (count as u64).saturating_mul(error as u64) <= 1 << (54 - 2 * bits) {
                return Some(Self { first, method, overhang: 0 });
            }
        }
        None
    }

    /// Whether its digits are wider than the narrowest. Those take so much memory that they serve only
    /// for a single whole product, which can be halved.
    #[inline]
    pub(in crate::mpn::mul) fn is_dense(&self) -> bool {
        self.first.bits() > *DIGIT_BITS.start()
    }

    /// The limbs of the longest product. A plan with an overhang serves only that length.
    #[inline]
    pub(in crate::mpn::mul) fn capacity(&self) -> usize {
        self.modulus() + self.overhang
            - usize::from(self.method == Method::Halved && self.overhang == 0)
    }

    /// The n of its modulus B^n ± 1.
    #[inline]
    pub(super) fn modulus(&self) -> usize {
        self.first.len() << u32::from(self.is_cyclic())
    }

    #[inline]
    pub(super) fn is_cyclic(&self) -> bool {
        self.method != Method::Whole
    }

    /// An estimate of the time of a product, in the units of the other transform's cost.
    pub(in crate::mpn::mul) fn cost(&self) -> u64 {
        let halves = if self.is_cyclic() { 2 } else { 1 };
        let layers = u64::from(self.first.vectors().ilog2());
        halves * self.first.transform_len() as u64 * (layers + 6) * 3 / 4
    }
}
