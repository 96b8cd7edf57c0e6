//! The choice of primes, length and bits.
//!
//! A coefficient of the result is a sum of at most `count` products, each below 2^(2·bits). It is
//! recovered with its sign if it is within 0.47 of the product of the P primes, which is over
//! 0.99·2^(49P). So it is enough that 1.125·count·2^(2·bits) <= 2^(49P − 1).
//!
//! A halved product has twice as many coefficients, but they wrap around only once. So `count` is the
//! N + 1 of them that the operands have past the first N, which the factor 1.125 covers.
//!
//! Four counts of primes and three of parts give eight capacities to an octave, at most 20% apart.

use super::outer::MOST_ROWS;
use super::twiddles::MOST_LAYERS;
use crate::Backend;
use crate::backend::simd::field::constants::{MAX_PART_LOG, PRIME_BITS, PRIMES};
use crate::backend::simd::field::{BATCH, DIGIT_BITS};
use crate::limb::BITS;
use crate::mpn::mul::transform::Method;

/// The logarithm of the most words in a row. Two of 2 MiB leave room in the last cache for other threads.
const ROW_LOG: u32 = 18;

/// The shape of one transform, on one backend.
#[derive(Clone, Copy, Debug)]
pub(in crate::mpn::mul) struct Plan {
    pub(super) primes: usize,
    /// The number m of parts.
    pub(super) parts: usize,
    /// The logarithm of M, the vectors in a part.
    pub(super) part_log: u32,
    /// The number W of lanes in a vector.
    pub(super) lanes: usize,
    /// The bits in each digit of a coefficient.
    pub(super) width: u32,
    pub(super) method: Method,
    /// Whether the modulus is x^N + 1, as for the first half of a halved product.
    pub(super) is_negacyclic: bool,
}

/// The digits in a coefficient, for that many primes.
pub(super) const fn digits_for(primes: usize) -> usize {
    primes.div_ceil(2)
}

impl Plan {
    /// The cheapest plan for a sum of `terms` whole products of `len` limbs, that `fits`.
    pub(in crate::mpn::mul) fn whole(
        backend: Backend,
        len: usize,
        terms: usize,
        fits: impl Fn(&Self) -> bool,
    ) -> Option<Self> {
        Self::allowed(backend, len, terms, Method::Whole).filter(fits).min_by_key(Self::cost)
    }

    /// The cheapest plan that `fits`, for a whole product of exactly `len` limbs in two halves.
    pub(in crate::mpn::mul) fn halved(
        backend: Backend,
        len: usize,
        fits: impl Fn(&Self) -> bool,
    ) -> Option<Self> {
        let plans = Self::allowed(backend, len, 1, Method::Halved);
        plans.filter(|plan| plan.modulus() <= len && fits(plan)).min_by_key(Self::cost)
    }

    /// The cheapest plan for products modulo B^n − 1 with an n of at least `least`.
    pub(in crate::mpn::mul) fn bnm1(backend: Backend, least: usize) -> Option<Self> {
        Self::allowed(backend, least, 1, Method::Bnm1).min_by_key(Self::cost)
    }

    fn allowed(
        backend: Backend,
        len: usize,
        terms: usize,
        method: Method,
    ) -> impl Iterator<Item = Self> {
        let longest = backend.table().product.ntt_longest;
        Self::all(backend, len.min(longest), terms, method)
            .filter(move |plan| (len..=longest).contains(&plan.capacity()))
    }

    /// For each count of primes and of parts, the shortest plan with a capacity of `len` or more.
    pub(super) fn all(
        backend: Backend,
        len: usize,
        terms: usize,
        method: Method,
    ) -> impl Iterator<Item = Self> {
        let lanes = backend.field_vectors().width();
        let shapes = (2..=PRIMES.len()).flat_map(|primes| [3, 4, 5].map(|parts| (primes, parts)));
        shapes.filter_map(move |(primes, parts)| {
            // A coefficient has under 24.5 bits for each prime, and a part holds whole batches.
            let part_len = (len as u64 * u64::from(2 * BITS) / u64::from(PRIME_BITS))
                .div_ceil((primes * parts * method.halves()) as u64)
                .max(BATCH as u64);
            let least = part_len.next_power_of_two().ilog2() - lanes.ilog2();
            (least..=MAX_PART_LOG as u32)
                .map_while(|part_log| {
                    let (width, is_negacyclic) = (0, false);
                    Self { primes, parts, part_log, lanes, width, method, is_negacyclic }
                        .widest(terms)
                })
                .find(|plan| plan.capacity() >= len)
        })
    }

    /// This shape with the widest digits that the bound allows, unless those are too narrow.
    fn widest(self, terms: usize) -> Option<Self> {
        // In a whole product, the shorter operand has at most half of the coefficients.
        let count = self.coefficients() as u64 >> u32::from(self.method == Method::Whole);
        let count = count.checked_mul(terms as u64)?;
        let count_bits = count.checked_add(count / 8)?.ilog2() + 1;
        let bits = (PRIME_BITS * self.primes as u32 - 1 - count_bits) / 2;
        let digits = digits_for(self.primes) as u32;
        let width = (bits / digits).min(*DIGIT_BITS.end());
        // The product of all primes but one must fit in twice a coefficient's digits.
        let is_wide_enough = DIGIT_BITS.contains(&width)
            && 2 * digits * width >= PRIME_BITS * (self.primes as u32 - 1);
        is_wide_enough.then_some(Self { width, ..self })
    }

    /// The bits in a coefficient.
    pub(super) fn bits(&self) -> usize {
        digits_for(self.primes) * self.width as usize
    }

    pub(super) fn vectors(&self) -> usize {
        self.parts << self.part_log
    }

    /// The number N of coefficients.
    pub(super) fn coefficients(&self) -> usize {
        self.vectors() * self.lanes
    }

    /// The layers that split a part into rows: one or more, and enough for [`ROW_LOG`] if the count of
    /// rows allows. They leave an even count, unless the part is a single block.
    pub(super) fn row_layers(&self) -> u32 {
        if self.part_log <= MOST_LAYERS {
            return 0;
        }
        let wanted = (self.part_log + self.lanes.ilog2()).saturating_sub(ROW_LOG).max(1);
        let layers = wanted.min((MOST_ROWS / self.parts).ilog2() - 1);
        layers + (self.part_log + layers) % 2
    }

    /// The rows of all parts.
    pub(super) fn rows(&self) -> usize {
        self.parts << self.row_layers()
    }

    /// The limbs that its coefficients fill.
    pub(super) fn modulus(&self) -> usize {
        self.coefficients() / BITS as usize * self.bits()
    }

    /// The limbs of the longest product.
    pub(in crate::mpn::mul) fn capacity(&self) -> usize {
        if self.method == Method::Halved { 2 * self.modulus() - 1 } else { self.modulus() }
    }

    /// An estimate of the time of a product, in which a layer of butterflies takes 2 for each
    /// residue. The other steps take as long as 7 layers, and more with each prime.
    pub(in crate::mpn::mul) fn cost(&self) -> u64 {
        let per_residue = 2 * self.part_log as usize + self.parts + self.primes + 12;
        let per_part = 64 * self.lanes;
        (self.primes * self.method.halves()) as u64
            * (self.coefficients() as u64 * per_residue as u64 + (self.parts * per_part) as u64)
    }
}
