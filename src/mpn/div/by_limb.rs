//! Division by one limb.

use crate::backend::kernels::check_len;
use crate::limb::reciprocal::div_wide;
use crate::{Backend, Error, Limb};

#[track_caller]
pub(crate) fn divrem(backend: Backend, q: &mut [Limb], a: &[Limb], x: Limb) -> Result<Limb, Error> {
    check_len("q", q.len(), a.len());
    q.copy_from_slice(a);
    divrem_assign(backend, q, x)
}

pub(crate) fn divrem_assign(_: Backend, a: &mut [Limb], x: Limb) -> Result<Limb, Error> {
    if x == 0 {
        return Err(Error::DivideByZero);
    }
    let mut r = 0;
    for limb in a.iter_mut().rev() {
        (*limb, r) = div_wide(*limb, r, x);
    }
    Ok(r)
}

pub(crate) fn rem(_: Backend, a: &[Limb], x: Limb) -> Result<Limb, Error> {
    if x == 0 {
        return Err(Error::DivideByZero);
    }
    Ok(a.iter().rev().fold(0, |r, &limb| div_wide(limb, r, x).1))
}
