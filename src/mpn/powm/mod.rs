//! Modular powers by squaring and dividing.

use super::inspect::{bit_len, normalized};
use crate::backend::kernels::check_len;
use crate::backend::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

#[track_caller]
pub(crate) fn powm(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    e: &[Limb],
    m: &[Limb],
) -> Result<(), Error> {
    check_len("r", r.len(), m.len());
    let m = normalized(m);
    let n = m.len();
    if n == 0 {
        return Err(Error::DivideByZero);
    }
    r.fill(0);
    r[0] = Limb::from(m != [1]);
    let r = &mut r[..n];
    let len = n + a.len().max(n);
    with_scratch(2 * len, |mut q| {
        let product = take(&mut q, len);
        let mut multiply = |factor: Option<&[Limb]>| {
            let factor = factor.unwrap_or(r);
            let product = &mut product[..n + factor.len()];
            backend.mul(product, r, factor)?;
            backend.divrem(&mut q[..product.len() - n + 1], r, product, m)
        };
        (0..bit_len(e)).rev().try_for_each(|i| {
            multiply(None)?;
            if e[(i / 64) as usize] >> (i % 64) & 1 == 1 { multiply(Some(a)) } else { Ok(()) }
        })
    })?
}
