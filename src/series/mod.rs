//! Sums of series whose terms have a rational ratio, by binary splitting.
//!
//! A [`Series`] describes the terms. [`sum`] adds any number of them exactly, and [`approximate_sum`]
//! to a given precision. [`Natural::pi`] is made in this way, and so is e here:
//!
//! ```
//! use limbkit::Integer;
//! use limbkit::series::{self, Factor, Series};
//!
//! /// Each term of e is the one before it, divided by k.
//! struct E;
//!
//! impl Series for E {
//!     fn denominator_factors(&self) -> &[Factor] {
//!         &[Factor { slope: 1, offset: 0 }]
//!     }
//! }
//!
//! let (numerator, denominator) = series::sum(&E, 30)?;
//! let digits = numerator * Integer::from(10).pow(20)? / Integer::from(denominator);
//! assert_eq!(digits.to_string(), "271828182845904523536");
//! # Ok::<(), limbkit::Error>(())
//! ```

mod levels;
pub(crate) mod pi;
mod product;
mod quotient;
mod splitting;
#[cfg(test)]
mod tests;

use crate::{Backend, Error, Integer, Natural, Rational};

/// The series whose term k, from k = 0, is a(k) · x^k · r(1) · r(2) ⋯ r(k).
///
/// a is the [`coefficient`](Self::coefficient), and x the [`argument`](Self::argument). r(k) is the
/// product of the [`numerator_factors`](Self::numerator_factors) at k, over that of the
/// [`denominator_factors`](Self::denominator_factors), times [`other_factors`](Self::other_factors).
/// Each of these is 1 unless its method is written.
///
/// `other_factors` alone can describe any series. The sum is quicker where the rest is stated apart:
/// what the linear factors have in common is removed, and the powers of x are shared.
///
/// The methods are called in any order, and from several threads if [`set_threads`](crate::set_threads)
/// allows that. An error from one of them ends the sum with that error.
pub trait Series: Sync {
    /// a(k), for k from 0.
    fn coefficient(&self, k: u64) -> Result<Integer, Error> {
        let _ = k;
        Ok(Integer::ONE)
    }

    /// x.
    fn argument(&self) -> Result<Rational, Error> {
        Ok(Integer::ONE.into())
    }

    /// The linear factors of the numerator of r(k). A square is listed twice.
    fn numerator_factors(&self) -> &[Factor] {
        &[]
    }

    /// The linear factors of the denominator of r(k).
    fn denominator_factors(&self) -> &[Factor] {
        &[]
    }

    /// The rest of r(k), for k from 1, as a numerator and a denominator.
    fn other_factors(&self, k: u64) -> Result<(Integer, Integer), Error> {
        let _ = k;
        Ok((Integer::ONE, Integer::ONE))
    }
}

/// The linear factor `slope`·k + `offset`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Factor {
    /// What the factor grows by from one term to the next.
    pub slope: u32,
    /// Its value at k = 0.
    pub offset: i64,
}

/// The sum of the first `terms` terms, as a numerator and a denominator. They are not in lowest terms,
/// which would take longer than the sum. Takes O(M(n) log `terms`) time for a result of n limbs.
///
/// # Errors
/// [`Error::DivideByZero`] if the denominator of one of those terms is 0, and any error of `series`. It
/// also fails if memory runs out, or past the size limit.
pub fn sum(series: &dyn Series, terms: u64) -> Result<(Integer, Natural), Error> {
    splitting::sum(Backend::current(), series, terms, None)
}

/// A fraction that differs from that sum s by less than (1 + |s|)/2^`bits`. Its denominator has at most
/// `bits` + 70 bits, so the last products of [`sum`] are truncated.
///
/// # Errors
/// As [`sum`].
pub fn approximate_sum(
    series: &dyn Series,
    terms: u64,
    bits: u64,
) -> Result<(Integer, Natural), Error> {
    splitting::sum(Backend::current(), series, terms, Some(bits))
}
