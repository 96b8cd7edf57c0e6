//! The ring of a modulus of one or two limbs, whose residues stay in registers.

use core::hint::select_unpredictable;

use super::ring::Ring;
use crate::limb::{join, split};
use crate::mpn::modular::Short;
use crate::{Error, Limb};

impl Ring for Short {
    type Residue = u128;

    inlined! {
        set(&mut self, x: &mut u128, value: &[Limb]) -> Result<(), Error> = {
            *x = self.residue(value.iter().rev().fold(0, |high, &low| join(low, high as Limb)));
            Ok(())
        };
        get(&mut self, r: &mut [Limb], x: &u128) -> Result<(), Error> = {
            r.copy_from_slice(&<[_; 2]>::from(split(self.product(*x, 1)))[..r.len()]);
            Ok(())
        };
        copy(x: &mut u128, y: &u128) -> () = *x = *y;
        add(&mut self, x: &mut u128, y: &u128) -> () = *x = self.sum(*x, *y);
        sub(&mut self, x: &mut u128, y: &u128) -> () = *x = self.difference(*x, *y);
        mul(&mut self, x: &mut u128, y: &u128) -> Result<(), Error> = {
            *x = self.product(*x, *y);
            Ok(())
        };
        sqr(&mut self, x: &mut u128) -> Result<(), Error> = {
            *x = self.product(*x, *x);
            Ok(())
        };
        equal(&mut self, x: &u128, y: &u128) -> Result<bool, Error> = Ok(x == y);
        is_zero(&mut self, x: &u128) -> Result<bool, Error> = Ok(*x == 0);
        pow(&mut self, x: &mut u128, e: &[Limb]) -> Result<(), Error> = {
            let mut limbs: [_; 2] = split(*x).into();
            Short::pow(self, &mut limbs, e)?;
            *x = join(limbs[0], limbs[1]);
            Ok(())
        };
        swap_if(condition: bool, x: &mut u128, y: &mut u128) -> () =
            (*x, *y) = select_unpredictable(condition, (*y, *x), (*x, *y));
    }
}
