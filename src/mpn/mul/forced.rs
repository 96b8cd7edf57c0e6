//! Multiplication by one algorithm that the caller names.

use core::{fmt, str::FromStr};

use super::long::Choice;
use super::{
    is_schoolbook, is_square, karatsuba, longer_first, recursive, splitting_scratch_len, tiles,
    toom, try_long, unbalanced, work,
};
use crate::backend::kernels::check_len;
use crate::backend::product::schoolbook;
use crate::limb::checked_len;
use crate::runtime::control::{QUANTUM, expect, poll};
use crate::runtime::memory::with_scratch;
use crate::{Backend, Error, Limb};

/// A way to multiply, for [`mpn::mul_with`](crate::mpn::mul_with).
///
/// An algorithm that splits its operands does so at least once, if they are long enough to split.
/// It then recurses until the backend's schoolbook kernel is the faster.
///
/// ```
/// let algorithm: limbkit::Algorithm = "karatsuba".parse()?;
/// assert_eq!(algorithm, limbkit::Algorithm::Karatsuba);
/// # Ok::<(), limbkit::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// Every limb by every limb: O(n²).
    Schoolbook,
    /// Four products of half the size: O(n²).
    Recursive,
    /// Three products of half the size: O(n^1.585).
    Karatsuba,
    /// Five products of a third of the size: O(n^1.465).
    Toom3,
    /// A number-theoretic transform: O(n log n).
    Ntt,
    /// A transform on complex doubles, with digits so short that it is exact: O(n log n).
    ///
    /// [`Self::Ntt`] stands in for it on a backend with no vectors of doubles, and for a product of
    /// over a million limbs or so, where its rounding errors are no longer provably small enough.
    Fft,
}

impl Algorithm {
    /// Every algorithm, from the one for the shortest operands to the one for the longest.
    pub const ALL: &[Self] =
        &[Self::Schoolbook, Self::Recursive, Self::Karatsuba, Self::Toom3, Self::Fft, Self::Ntt];

    /// The name that [`FromStr`] takes, such as `"toom3"`.
    #[must_use]
    pub fn name(self) -> &'static str {
        match self {
            Self::Schoolbook => "schoolbook",
            Self::Recursive => "recursive",
            Self::Karatsuba => "karatsuba",
            Self::Toom3 => "toom3",
            Self::Fft => "fft",
            Self::Ntt => "ntt",
        }
    }
}

impl FromStr for Algorithm {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL
            .iter()
            .copied()
            .find(|algorithm| algorithm.name() == name)
            .ok_or(Error::UnknownAlgorithm)
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

#[track_caller]
pub(crate) fn mul(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    algorithm: Algorithm,
) -> Result<(), Error> {
    check_len("r", r.len(), a.len() + b.len());
    checked_len(r.len())?;
    let (a, b) = longer_first(a, b);
    if matches!(algorithm, Algorithm::Fft | Algorithm::Ntt) && !b.is_empty() {
        let by_fft = (algorithm == Algorithm::Fft).then(|| Choice::fft(backend, a, b)).flatten();
        return try_long(backend, r, a, b, by_fft.or_else(|| Choice::ntt(backend, r.len())));
    }
    let scratch_len = if algorithm == Algorithm::Schoolbook {
        0
    } else {
        splitting_scratch_len(a.len(), b.len())
    };
    let _task = expect(expected_work(algorithm, a, b));
    with_scratch(scratch_len, |scratch| split(algorithm, backend, r, a, b, scratch))?
}

#[track_caller]
pub(crate) fn sqr(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    algorithm: Algorithm,
) -> Result<(), Error> {
    mul(backend, r, a, a, algorithm)
}

/// About the work that [`split`] reports, where `a` is the longer operand.
fn expected_work(algorithm: Algorithm, a: &[Limb], b: &[Limb]) -> u64 {
    let (products, parts) = match algorithm {
        Algorithm::Recursive => (4, 2),
        Algorithm::Karatsuba => (3, 2),
        Algorithm::Toom3 => (5, 3),
        _ => return (a.len() as u64).saturating_mul(b.len() as u64) >> u32::from(is_square(a, b)),
    };
    let (mut total, mut count, mut n) = (0u64, a.len() as u64, b.len());
    while work(n, n) >= QUANTUM {
        total = total.saturating_add(count.saturating_mul(work(n, n)) / b.len() as u64);
        (count, n) = (count.saturating_mul(products), n.div_ceil(parts));
    }
    total
}

/// One step of `algorithm`, or of the nearest simpler one that fits the lengths.
pub(super) fn split(
    algorithm: Algorithm,
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    let (a, b) = longer_first(a, b);
    let again = |backend, r: &mut _, a: &_, b: &_, scratch: &mut _| {
        split(algorithm, backend, r, a, b, scratch)
    };
    let smaller = |backend, r: &mut _, a: &_, b: &_, scratch: &mut _| {
        if is_schoolbook(backend, a, b) {
            schoolbook(backend, r, a, b)
        } else {
            again(backend, r, a, b, scratch)?
        }
        Ok(())
    };
    if algorithm == Algorithm::Schoolbook || b.len() < 2 {
        return tiles::mul(backend, r, a, b);
    }
    poll(work(a.len(), b.len()))?;
    if !karatsuba::fits(a.len(), b.len()) {
        unbalanced::mul(backend, r, a, b, scratch, again)?;
    } else if algorithm == Algorithm::Recursive {
        recursive::mul(backend, r, a, b, scratch, smaller)?;
    } else if algorithm == Algorithm::Toom3 && toom::fits_3x3(a.len(), b.len()) {
        toom::mul_3x3(backend, r, a, b, scratch, smaller)?;
    } else {
        karatsuba::mul(backend, r, a, b, scratch, smaller)?;
    }
    Ok(())
}
