//! An estimate of the time of each way to multiply, in units of one product of two limbs.
//!
//! It rests on the backend's thresholds: where the transform takes over a single product, it takes
//! as long as Karatsuba's method. `cargo bench --bench matrix` shows how well it chooses.

use super::{Block, MatrixAlgorithm};
use crate::Backend;
use crate::mpn::mul::dot::DotPlan;

/// With entries shorter than this, or less work than that, it is not worth the time to estimate.
const SHORT: usize = 16;
const LITTLE: usize = 40_000;

/// The time that a term of the naive product takes apart from its limbs.
const TERM: f32 = 30.0;
/// The time to allocate an entry and to free it.
const ALLOCATION: f32 = 150.0;
/// The time of an addition, for each limb.
const ADDITION: f32 = 0.7;

/// The share of a product's time that one of its transforms takes, when its image is kept.
const TRANSFORM: f32 = 0.31;
/// The share that the step between the images takes, on scalars and on vectors.
const POINTWISE: [f32; 2] = [0.12, 0.2];
/// The time of a transform apart from its limbs.
const START: f32 = 500.0;

/// Another way must promise to take less than this share of the naive product's time.
const MARGIN: f32 = 0.88;

/// The way that promises to be the fastest, where the longest entries have `an` and `bn` limbs.
pub(super) fn choose(a: Block, b: Block, (an, bn): (usize, usize)) -> MatrixAlgorithm {
    let shape = [a.rows, a.columns, b.columns];
    if an.min(bn) < SHORT
        || shape.into_iter().chain([an, bn]).fold(1, usize::saturating_mul) < LITTLE
    {
        return MatrixAlgorithm::Naive;
    }
    let model = Model::new(Backend::current(), shape, an, bn);
    let (naive, strassen) = (MARGIN * model.naive(), model.strassen());
    if naive < strassen.min(model.transform(a.is(b), [1.0; 3])) {
        return MatrixAlgorithm::Naive;
    }

    // The naive way gains from short entries, the transform from zeros, and Strassen's from neither.
    // A product takes about the geometric mean of the times of its operands' squares, or more.
    let weight = |len: usize| ((len as f32 * model.per_limb(len)) as u64).isqrt() as f32;
    let naive = naive * means(a, b, weight)[2] / (weight(an) * weight(bn));
    let transform = model.transform(a.is(b), means(a, b, |len| f32::from(len > 0)));
    if naive < transform.min(strassen) {
        MatrixAlgorithm::Naive
    } else if transform < strassen {
        MatrixAlgorithm::Transform
    } else {
        MatrixAlgorithm::Strassen
    }
}

/// The mean weight of the length of an entry of `a`, that for `b`, and the mean over all terms of
/// the product of both. That splits into sums down a column of `a` and along a row of `b`.
fn means(a: Block, b: Block, weight: impl Fn(usize) -> f32) -> [f32; 3] {
    let mean = |line: Block| {
        let total: f32 = line.entries().map(|entry| weight(entry.magnitude().limbs().len())).sum();
        total / (line.rows * line.columns) as f32
    };
    let totals = (0..a.columns).fold([0.0; 3], |[in_a, in_b, in_terms], k| {
        let (x, y) = (mean(a.part(0..a.rows, k..k + 1)), mean(b.part(k..k + 1, 0..b.columns)));
        [in_a + x, in_b + y, in_terms + x * y]
    });
    totals.map(|total| total / a.columns as f32)
}

/// A product in which every entry is as long as the longest of its factor.
#[derive(Clone, Copy)]
struct Model {
    backend: Backend,
    /// The rows of the first factor, its columns, and the columns of the second.
    shape: [usize; 3],
    an: usize,
    bn: usize,
    /// The time for each unit of [`DotPlan::cost`].
    unit: f32,
}

impl Model {
    fn new(backend: Backend, shape: [usize; 3], an: usize, bn: usize) -> Self {
        let (model, even) =
            (Self { backend, shape, an, bn, unit: 1.0 }, backend.table().product.mul_transform);
        let cost = Self { an: even, bn: even, ..model }.transformed(1);
        Self { unit: even as f32 * model.per_limb(even) / cost.unwrap_or(1.0), ..model }
    }

    /// The time for each limb of a product whose shorter operand has `len`.
    fn per_limb(self, len: usize) -> f32 {
        let thresholds = &self.backend.table().product;
        let len = len.min(thresholds.mul_transform);
        len.min(len.saturating_mul(thresholds.mul_karatsuba * 3 / 2).isqrt()) as f32
    }

    /// The time of one product by a transform that has room for a sum of `terms`, if there is one.
    fn transformed(self, terms: usize) -> Option<f32> {
        let plan = DotPlan::fastest(self.backend, self.an, self.bn, terms)?;
        Some(self.unit * plan.cost() as f32)
    }

    fn naive(self) -> f32 {
        let [m, k, n] = self.shape.map(|count| count as f32);
        let (long, short) = (self.an.max(self.bn), self.an.min(self.bn));
        let len = long as f32 + short as f32;
        let split = long as f32 * self.per_limb(short);
        let product = match self.transformed(1) {
            // Past the threshold, the transform's time grows a little faster than the length.
            Some(whole) if short >= self.backend.table().product.mul_transform => whole,
            whole => split.min(whole.unwrap_or(split)),
        };
        m * n * (k * (product + ADDITION * len + TERM) + 2.0 * ADDITION * len + ALLOCATION)
    }

    /// Given the shares that are not zero, of the entries of each factor and of the terms.
    fn transform(self, is_square: bool, [in_a, in_b, in_terms]: [f32; 3]) -> f32 {
        let Some(product) = self.transformed(self.shape[1]) else { return f32::INFINITY };
        let pointwise = product * POINTWISE[usize::from(self.backend.field_vectors().width() > 2)];

        let [m, k, n] = self.shape.map(|count| count as f32);
        let terms = m * k * n * in_terms;
        let cached = m * k * in_a + if is_square { 0.0 } else { k * n * in_b };
        (cached + terms.min(m * n)) * (TRANSFORM * product + START) + terms * (pointwise + TERM)
    }

    /// One step of Strassen-Winograd, whose sums may be a limb longer, and the best way below it.
    fn strassen(self) -> f32 {
        if self.shape.contains(&1) {
            return f32::INFINITY;
        }
        let shape = self.shape.map(|count| count / 2);
        let half = Self { shape, an: self.an + 1, bn: self.bn + 1, ..self };
        let peeled = self.naive() - Self { shape: shape.map(|count| 2 * count), ..self }.naive();
        let [m, k, n] = shape.map(|count| count as f32);
        let sum = |len: usize| ADDITION * len as f32 + ALLOCATION;
        let sums =
            4.0 * k * (m * sum(self.an) + n * sum(self.bn)) + 7.0 * m * n * sum(self.an + self.bn);
        let product = half.naive().min(half.strassen()).min(half.transform(false, [1.0; 3]));
        7.0 * product + sums + peeled + 20.0 * ALLOCATION
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Matrix, Natural};

    /// The choice for a square matrix times itself, given the length of each entry.
    fn choice(size: usize, len: impl Fn(usize, usize) -> usize) -> MatrixAlgorithm {
        let entry = |i, j| Ok(Natural::from_limbs(&alloc::vec![1; len(i, j)])?.into());
        let a = Matrix::from_fn(size, size, entry).unwrap();
        let a = a.block();
        choose(a, a, (a.longest(), a.longest()))
    }

    #[test]
    fn only_many_long_entries_are_transformed() {
        assert_eq!(choice(8, |_, _| 10_000), MatrixAlgorithm::Transform);
        assert_eq!(choice(8, |_, _| 2), MatrixAlgorithm::Naive);
        assert_eq!(choice(8, |i, j| if i <= j { 10_000 } else { 0 }), MatrixAlgorithm::Transform);
        assert_eq!(choice(8, |i, j| if i + j == 0 { 10_000 } else { 20 }), MatrixAlgorithm::Naive);
    }
}
