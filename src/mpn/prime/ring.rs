//! Arithmetic modulo an odd number, as the tests of primality need it.
//!
//! An algorithm is written once, as a [`Job`] over any [`Ring`]. A modulus of one or two limbs keeps
//! its residues in registers, and a longer one is a prepared [`ModulusRef`].

use crate::limb::checked_len;
use crate::mpn::linear::inspect::bit_len;
use crate::mpn::modular::{ModulusRef, Plan, Short};
use crate::mpn::work;
use crate::runtime::control::{Pace, expect};
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

/// The residues modulo one odd number. Each operation changes its first residue in place.
pub(super) trait Ring {
    type Residue;

    /// Sets `x` to `value`, which has no more limbs than the modulus.
    fn set(&mut self, x: &mut Self::Residue, value: &[Limb]) -> Result<(), Error>;
    /// Sets `r`, which is as long as the modulus, to the least value of `x`.
    fn get(&mut self, r: &mut [Limb], x: &Self::Residue) -> Result<(), Error>;
    fn copy(x: &mut Self::Residue, y: &Self::Residue);
    fn add(&mut self, x: &mut Self::Residue, y: &Self::Residue);
    fn sub(&mut self, x: &mut Self::Residue, y: &Self::Residue);
    fn mul(&mut self, x: &mut Self::Residue, y: &Self::Residue) -> Result<(), Error>;
    fn sqr(&mut self, x: &mut Self::Residue) -> Result<(), Error>;
    /// Raises `x` to the power `e`, which has no more bits than the modulus.
    fn pow(&mut self, x: &mut Self::Residue, e: &[Limb]) -> Result<(), Error>;
    fn equal(&mut self, x: &Self::Residue, y: &Self::Residue) -> Result<bool, Error>;
    fn is_zero(&mut self, x: &Self::Residue) -> Result<bool, Error>;
    /// Swaps the two if the `condition` holds, which is a bit of an exponent.
    fn swap_if(condition: bool, x: &mut Self::Residue, y: &mut Self::Residue);
}

/// The residues that a job may use. They start with arbitrary values.
pub(super) type Residues<R> = [<R as Ring>::Residue; 5];

/// A computation that can run in any ring.
pub(super) trait Job {
    /// `limbs` is scratch, one limb longer than the modulus.
    fn run<R: Ring>(
        self,
        ring: R,
        residues: Residues<R>,
        limbs: &mut [Limb],
    ) -> Result<bool, Error>;
}

/// Runs `job` modulo `m`, which is odd, normalized and above 1. It will take about so many `products`.
#[inline]
pub(super) fn run(
    backend: Backend,
    m: &[Limb],
    products: u64,
    job: impl Job,
) -> Result<bool, Error> {
    // Each arm gets its own copy of the job, in which the compiler knows the kind of reduction.
    match (m, Short::new(m)) {
        ([low], Some(short)) if low % 2 == 1 => job.run(short, [0; _], &mut [0; 2]),
        ([low, _], Some(short)) if low % 2 == 1 => job.run(short, [0; _], &mut [0; 3]),
        _ => {
            let n = checked_len(m.len())?;
            let _task = expect(work::modular(products + products / 2, n));
            let plan = Plan::new(backend, m, products);
            let (residue_len, scratch_len) = (plan.residue_len(), plan.pow_scratch_len(bit_len(m)));
            with_scratch(
                plan.storage_len() + 5 * residue_len + scratch_len + n + 1,
                |mut rest| {
                    let storage = take(&mut rest, plan.storage_len());
                    let residues = [(); _].map(|()| take(&mut rest, residue_len));
                    let scratch = take(&mut rest, scratch_len);
                    let modulus = plan.prepare(storage, m, scratch)?;
                    Ok(job.run(
                        LongRing { modulus, scratch, pace: Pace::default() },
                        residues,
                        rest,
                    ))
                },
            )??
        }
    }
}

struct LongRing<'a> {
    modulus: ModulusRef<'a>,
    scratch: &'a mut [Limb],
    pace: Pace,
}

impl<'a> Ring for LongRing<'a> {
    type Residue = &'a mut [Limb];

    inlined! {
        set(&mut self, x: &mut Self::Residue, value: &[Limb]) -> Result<(), Error> =
            self.modulus.set(x, value, self.scratch);
        get(&mut self, r: &mut [Limb], x: &Self::Residue) -> Result<(), Error> =
            self.modulus.get(r, x, self.scratch);
        copy(x: &mut Self::Residue, y: &Self::Residue) -> () = x.copy_from_slice(y);
        add(&mut self, x: &mut Self::Residue, y: &Self::Residue) -> () =
            self.modulus.add(x, y, self.scratch);
        sub(&mut self, x: &mut Self::Residue, y: &Self::Residue) -> () =
            self.modulus.sub(x, y, self.scratch);
        mul(&mut self, x: &mut Self::Residue, y: &Self::Residue) -> Result<(), Error> =
            self.modulus.mul(x, y, self.scratch).and_then(|()| self.modulus.count(&mut self.pace));
        sqr(&mut self, x: &mut Self::Residue) -> Result<(), Error> =
            self.modulus.sqr(x, self.scratch).and_then(|()| self.modulus.count(&mut self.pace));
        pow(&mut self, x: &mut Self::Residue, e: &[Limb]) -> Result<(), Error> =
            self.modulus.pow(x, e, self.scratch);
        equal(&mut self, x: &Self::Residue, y: &Self::Residue) -> Result<bool, Error> =
            self.modulus.equal(x, y, self.scratch);
        is_zero(&mut self, x: &Self::Residue) -> Result<bool, Error> =
            self.modulus.is_zero(x, self.scratch);
    }

    #[inline(always)]
    fn swap_if(condition: bool, x: &mut Self::Residue, y: &mut Self::Residue) {
        let (first, second) = (core::mem::take(x), core::mem::take(y));
        (*x, *y) = if condition { (second, first) } else { (first, second) };
    }
}
