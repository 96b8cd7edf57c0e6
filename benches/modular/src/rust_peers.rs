//! The runners of limbkit, dashu and crypto-bigint.

use crypto_bigint::modular::{BoxedMontyForm, BoxedMontyParams};
use crypto_bigint::{BoxedUint, Odd};
use dashu_int::UBig;
use dashu_int::fast_div::ConstDivisor;
use limbkit::{Error, Modulus, Natural, mpn};

use crate::{CHAIN, Operands, Runner};

/// The moduli that their residues borrow.
pub struct Prepared<'a> {
    operands: &'a Operands,
    ours: Modulus,
    dashu: ConstDivisor,
}

impl<'a> Prepared<'a> {
    pub fn new(operands: &'a Operands) -> Result<Self, Error> {
        let ours = Modulus::new(&Natural::from_limbs(&operands.m)?)?;
        Ok(Self { operands, ours, dashu: ConstDivisor::new(UBig::from_words(&operands.m)) })
    }

    pub fn limbkit_chain(&self) -> Result<Runner<'_>, Error> {
        let residue = |a| self.ours.residue(&Natural::from_limbs(a)?);
        let (x, y) = (residue(&self.operands.x)?, residue(&self.operands.y)?);
        Ok(Runner::new(
            "limbkit",
            x,
            move |x| (0..CHAIN).for_each(|_| *x *= &y),
            |x| x.to_natural().expect("memory").limbs().to_vec(),
        ))
    }

    pub fn dashu_chain(&self) -> Runner<'_> {
        let [x, y] =
            [&self.operands.x, &self.operands.y].map(|a| self.dashu.reduce(UBig::from_words(a)));
        Runner::new(
            "dashu",
            x,
            move |x| (0..CHAIN).for_each(|_| *x *= &y),
            |x| x.residue().as_words().to_vec(),
        )
    }
}

pub fn crypto_bigint_chain(Operands { m, x, y }: &Operands) -> Runner<'static> {
    let number = |a: &Vec<u64>| BoxedUint::from_words(a.iter().copied());
    let parameters = BoxedMontyParams::new(Odd::new(number(m)).expect("an odd modulus"));
    let [x, y] = [x, y].map(|a| BoxedMontyForm::new(number(a), &parameters));
    Runner::new(
        "crypto-bigint",
        x,
        move |x| (0..CHAIN).for_each(|_| *x *= &y),
        |x| x.retrieve().as_words().to_vec(),
    )
}

pub fn sec_powm(Operands { m, x, y }: &Operands) -> Runner<'_> {
    Runner::new("limbkit", m.clone(), |r| mpn::sec_powm(r, x, y, m).expect("memory"), Vec::clone)
}
