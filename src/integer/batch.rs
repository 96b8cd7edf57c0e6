//! Many modular powers at once.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use super::Integer;
use crate::runtime::memory::list::try_collect;
use crate::{Error, Natural};

impl Integer {
    /// [`Self::powm`] for each (base, exponent, modulus), as [`Natural::powm_batch`] computes them.
    /// **It does not run in constant time.**
    ///
    /// # Errors
    /// As [`Self::powm`], for any one of the powers.
    pub fn powm_batch<'a>(
        powers: impl IntoIterator<Item = (&'a Self, &'a Self, &'a Self)>,
    ) -> Result<Vec<Self>, Error> {
        let powers = try_collect(powers.into_iter().map(|(a, e, m)| Ok((base(a, e, m)?, e, m))))?;
        let powers = powers.iter().map(|(a, e, m)| (&**a, e.magnitude(), m.magnitude()));
        integers(Natural::powm_batch(powers)?)
    }

    /// The product of [`Self::powm`] for each (base, exponent), as [`Natural::powm_product`] computes it.
    /// **It does not run in constant time.**
    ///
    /// # Errors
    /// As [`Self::powm`], for any one of the powers.
    pub fn powm_product<'a>(
        powers: impl IntoIterator<Item = (&'a Self, &'a Self)>,
        modulus: &Self,
    ) -> Result<Self, Error> {
        let powers = try_collect(powers.into_iter().map(|(a, e)| Ok((base(a, e, modulus)?, e))))?;
        let powers = powers.iter().map(|(a, e)| (&**a, e.magnitude()));
        Natural::powm_product(powers, modulus.magnitude()).map(Self::from)
    }
}

/// A number whose power by |`e`| is that of `a` by `e`, modulo `m`.
fn base<'a>(a: &'a Integer, e: &Integer, m: &Integer) -> Result<Cow<'a, Natural>, Error> {
    Ok(if e.is_negative() {
        Cow::Owned(a.invert(m)?.into_magnitude())
    } else if a.is_negative() {
        Cow::Owned(a.residue(m)?)
    } else {
        Cow::Borrowed(a.magnitude())
    })
}

pub(super) fn integers(numbers: Vec<Natural>) -> Result<Vec<Integer>, Error> {
    try_collect(numbers.into_iter().map(|x| Ok(x.into())))
}
