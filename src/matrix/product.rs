//! The choice of a way to multiply.

use core::{fmt, str::FromStr};

use super::recursive::{blocks, split, winograd};
use super::{Block, Matrix, cost, naive, transform};
use crate::Error;

/// A way to multiply matrices, for [`Matrix::try_mul_with`]. The costs are for n rows and columns.
///
/// ```
/// let algorithm: limbkit::MatrixAlgorithm = "strassen".parse()?;
/// assert_eq!(algorithm, limbkit::MatrixAlgorithm::Strassen);
/// # Ok::<(), limbkit::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MatrixAlgorithm {
    /// Each row by each column: n³ products of entries.
    Naive,
    /// Eight products of 2×2 blocks, down to single rows: n³ products of entries.
    Blocks,
    /// Strassen-Winograd, with seven products of blocks and fifteen additions, down to single rows:
    /// n^2.807 products of entries.
    Strassen,
    /// One transform for each entry of the factors and of the product: 3n² of
    /// those, and n³ steps of linear time. Its scratch is up to some 12 times the size of a factor whose
    /// entries are all as long as the longest.
    Transform,
}

impl MatrixAlgorithm {
    /// Every algorithm, from the simplest to the one for the longest entries.
    pub const ALL: &[Self] = &[Self::Naive, Self::Blocks, Self::Strassen, Self::Transform];

    /// The name that [`FromStr`] takes, such as `"naive"`.
    #[must_use]
    pub fn name(self) -> &'static str {
        match self {
            Self::Naive => "naive",
            Self::Blocks => "blocks",
            Self::Strassen => "strassen",
            Self::Transform => "transform",
        }
    }
}

impl FromStr for MatrixAlgorithm {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let mut all = Self::ALL.iter().copied();
        all.find(|algorithm| algorithm.name() == name).ok_or(Error::UnknownAlgorithm)
    }
}

impl fmt::Display for MatrixAlgorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

pub(super) fn forced(a: Block, b: Block, algorithm: MatrixAlgorithm) -> Result<Matrix, Error> {
    match algorithm {
        MatrixAlgorithm::Naive => naive::product(a, b),
        MatrixAlgorithm::Blocks => {
            split(a, b, blocks, |a, b| forced(a, b, MatrixAlgorithm::Blocks))
        }
        MatrixAlgorithm::Strassen => {
            split(a, b, winograd, |a, b| forced(a, b, MatrixAlgorithm::Strassen))
        }
        MatrixAlgorithm::Transform => transform::product(a, b),
    }
}

pub(super) fn fastest(a: Block, b: Block) -> Result<Matrix, Error> {
    let longest = (a.longest(), b.longest());
    match cost::choose(a, b, longest) {
        MatrixAlgorithm::Naive => naive::product_within(a, b, longest),
        MatrixAlgorithm::Strassen => split(a, b, winograd, fastest),
        algorithm => forced(a, b, algorithm),
    }
}

/// About the work of a product of m × k entries of `an` limbs by k × n of `bn`.
pub(super) fn work([m, k, n]: [usize; 3], an: usize, bn: usize) -> u64 {
    let [m, k, n] = [m, k, n].map(|count| count as u128);
    let each = crate::mpn::work::product(an, bn);
    // Each of the two matrices exists, so only the result can have more than 2^64 entries.
    let (terms, transforms) = (m * k * n, (m * n).saturating_mul(2).saturating_add(m * k + k * n));
    let times = |count: u128, work| u64::try_from(count).unwrap_or(u64::MAX).saturating_mul(work);
    let (by_terms, by_transforms) = (times(terms, naive::TERM + each), times(transforms, each / 3));
    if each < crate::runtime::control::QUANTUM { by_terms } else { by_transforms }
}
