//! Continued fractions, and the approximations that they give.
//!
//! Euclid's algorithm writes x as a₀ + 1/(a₁ + 1/(a₂ + …)). The terms up to aₖ give the convergent
//! pₖ/qₖ, where pₖ = aₖ·pₖ₋₁ + pₖ₋₂ and likewise for q, from p₋₁/q₋₁ = 1/0 and p₋₂/q₋₂ = 0/1. Each step
//! keeps pₖ·qₖ₋₁ − pₖ₋₁·qₖ at ±1, so a convergent is in lowest terms with no gcd.

use core::borrow::Borrow;
use core::iter::{self, FusedIterator};
use core::mem;

use super::Rational;
use crate::runtime::control::Pace;
use crate::{Error, Integer, Natural};

/// What is left of an expansion. After the last term, `den` is 0.
struct Terms {
    num: Integer,
    den: Integer,
    pace: Pace,
}

impl Terms {
    fn of(x: &Rational) -> Result<Self, Error> {
        Ok(Self { num: x.num.try_clone()?, den: x.den.try_clone()?.into(), pace: Pace::START })
    }

    fn has_more(&self) -> bool {
        !self.den.is_zero()
    }

    fn take(&mut self) -> Result<Integer, Error> {
        self.pace.step(step_work(&self.num))?;
        let (term, remainder) = self.num.div_rem_floor(&self.den)?;
        self.num = mem::replace(&mut self.den, remainder);
        Ok(term)
    }
}

/// The last two convergents, each as a numerator and a denominator.
struct Convergents {
    last: [Integer; 2],
    before: [Integer; 2],
    pace: Pace,
}

impl Convergents {
    const START: Self = Self {
        last: [Integer::ONE, Integer::ZERO],
        before: [Integer::ZERO, Integer::ONE],
        pace: Pace::START,
    };

    fn push(&mut self, term: &Integer) -> Result<(), Error> {
        self.pace.step(step_work(&self.last[0]))?;
        for (next, last) in self.before.iter_mut().zip(&self.last) {
            next.add_mul(term, last)?;
        }
        mem::swap(&mut self.last, &mut self.before);
        Ok(())
    }
}

/// The fraction with these coprime parts.
fn fraction([num, den]: [Integer; 2]) -> Result<Rational, Error> {
    if den.is_zero() {
        return Err(Error::DivideByZero);
    }
    let num = if den.is_negative() { -num } else { num };
    Ok(Rational::from_reduced(num, den.abs().into_magnitude()))
}

/// What `item` makes of each term of `x`. It ends after an error.
fn each_term<T, F: FnMut(Integer) -> Result<T, Error>>(
    x: &Rational,
    mut item: F,
) -> impl FusedIterator<Item = Result<T, Error>> + use<T, F> {
    let mut rest = Some(Terms::of(x));
    let next = move || {
        Some(rest.take()?.and_then(|mut terms| {
            let item = item(terms.take()?)?;
            rest = terms.has_more().then_some(Ok(terms));
            Ok(item)
        }))
    };
    iter::from_fn(next).fuse()
}

impl Rational {
    /// The terms of the continued fraction. The first is the floor, the others are above 0, and the
    /// last of those is above 1. A short term takes O(n) time, and all of them O(n²).
    ///
    /// An item is an error only if memory runs out, and is then the last.
    ///
    /// ```
    /// use limbkit::Rational;
    ///
    /// let x: Rational = "415/93".parse()?;
    /// let terms = x.continued_fraction().collect::<Result<Vec<_>, _>>()?;
    /// assert_eq!(terms, [4, 2, 6, 7]);
    /// assert_eq!(Rational::from_continued_fraction(terms)?, x);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn continued_fraction(&self) -> impl FusedIterator<Item = Result<Integer, Error>> + use<> {
        each_term(self, Ok)
    }

    /// The values of the first term of the [continued fraction](Self::continued_fraction), of the
    /// first two, and so on up to `self`. Costs and errors are those of the terms.
    pub fn convergents(&self) -> impl FusedIterator<Item = Result<Self, Error>> + use<> {
        let mut convergents = Convergents::START;
        each_term(self, move |term| {
            convergents.push(&term)?;
            let [num, den] = &convergents.last;
            fraction([num.try_clone()?, den.try_clone()?])
        })
    }

    /// The value of a₀ + 1/(a₁ + 1/(a₂ + …)), for terms of any sign. Takes O(n²) time.
    ///
    /// # Errors
    /// [`Error::DivideByZero`] if there is no term, or if the value is infinite, as that of
    /// `[1, 0]` is. It also fails if memory runs out.
    pub fn from_continued_fraction(
        terms: impl IntoIterator<Item: Borrow<Integer>>,
    ) -> Result<Self, Error> {
        let mut convergents = Convergents::START;
        terms.into_iter().try_for_each(|term| convergents.push(term.borrow()))?;
        fraction(convergents.last)
    }

    /// The simplest fraction from `self` to `other`, with both included and in either order. It has
    /// the least denominator, and of those is the nearest to 0. Takes O(n²) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    pub fn simplest_between(&self, other: &Self) -> Result<Self, Error> {
        if self.is_negative() != other.is_negative() {
            return Ok(Self::ZERO);
        }
        let [mut a, mut b] = [Terms::of(self)?, Terms::of(other)?];
        (a.num, b.num) = (a.num.abs(), b.num.abs());
        let mut convergents = Convergents::START;
        // The ends share their terms until a whole number lies between what is left of them. The
        // least such number is the last term.
        let last = loop {
            let (s, t) = ((a.take()?, a.has_more()), (b.take()?, b.has_more()));
            if s != t || !s.1 {
                let (floor, is_above_floor) = s.min(t);
                break floor.try_add(&is_above_floor.into())?;
            }
            convergents.push(&s.0)?;
        };
        convergents.push(&last)?;
        let magnitude = fraction(convergents.last)?;
        Ok(if self.is_negative() { -magnitude } else { magnitude })
    }

    /// The [simplest](Self::simplest_between) fraction in `self ± tolerance`. Takes O(n²) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    ///
    /// ```
    /// let pi = limbkit::Rational::try_from(std::f64::consts::PI)?;
    /// assert_eq!(pi.simplest_within(&"0.001".parse()?)?.to_string(), "201/64");
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn simplest_within(&self, tolerance: &Self) -> Result<Self, Error> {
        self.try_sub(tolerance)?.simplest_between(&self.try_add(tolerance)?)
    }

    /// The nearest fraction whose denominator is at most `most`. Of two that are equally near, it is
    /// the one with the smaller denominator, or else the lower one. Takes O(n²) time.
    ///
    /// # Errors
    /// [`Error::DivideByZero`] if `most` is 0. It also fails if memory runs out.
    ///
    /// ```
    /// let pi = limbkit::Rational::try_from(std::f64::consts::PI)?;
    /// assert_eq!(pi.limit_denominator(&1000u32.into())?.to_string(), "355/113");
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn limit_denominator(&self, most: &Natural) -> Result<Self, Error> {
        if most.is_zero() {
            return Err(Error::DivideByZero);
        } else if self.den <= *most {
            return self.try_clone();
        }
        let (mut terms, mut convergents) = (Terms::of(self)?, Convergents::START);
        while convergents.last[1].magnitude() <= most {
            convergents.push(&terms.take()?)?;
        }
        // The answer is the convergent that still fits, or its neighbour on the other side of `self`.
        // That is the one that does not fit, with its last term cut down until it does.
        let Convergents { last: mut neighbour, before: convergent, .. } = convergents;
        let excess = Integer::from(neighbour[1].magnitude().try_sub(most)?);
        let minus_cut = (-excess).div_rem_floor(&convergent[1])?.0;
        for (part, step) in neighbour.iter_mut().zip(&convergent) {
            part.add_mul(&minus_cut, step)?;
        }
        // The two are 1/(q·q') apart, and the convergent is r/(q·den) from `self`, where r is the
        // remainder that its last term left.
        let distance = terms.num.magnitude().try_mul(neighbour[1].magnitude())?;
        fraction(if distance <= self.den.try_shr(1)? { convergent } else { neighbour })
    }
}

/// About the work of one step of Euclid's algorithm on `x`.
fn step_work(x: &Integer) -> u64 {
    4 * x.magnitude().limbs().len() as u64
}
