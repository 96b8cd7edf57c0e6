//! One modular power: the special cases, and the choice of method for the rest.

use super::planned::PlannedPower;
use super::size::Size;
use super::{even, few_products, short};
use crate::backend::kernels::check_len;
use crate::limb::checked_len;
use crate::mpn::div::low_memory;
use crate::mpn::linear::inspect::{bit_len, cmp, normalized};
use crate::mpn::linear::widen::widen;
use crate::mpn::work;
use crate::runtime::memory::{take, with_scratch};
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
    let (a, e, m) = (normalized(a), normalized(e), normalized(m));
    let (r, above) = r.split_at_mut(checked_len(m.len())?);
    let _task = work::task(a.len().max(e.len().saturating_mul(m.len()).saturating_mul(8)), || {
        work::modular(bit_len(e), m.len()).saturating_add(work::division(a.len(), m.len()))
    });
    if m.is_empty() {
        return Err(Error::DivideByZero);
    } else if e.is_empty() || m == [1] {
        r.fill(0);
        r[0] = Limb::from(m != [1]);
    } else if m.len() <= 2 && a.len() <= m.len() && e != [1] && !matches!(a, [] | [1]) {
        short::store(r, short::powm(a, e, m)?);
    } else if cmp(a, m).is_lt() {
        of_reduced(backend, r, a, e, m)?;
    } else if e == [1] {
        backend.rem(r, a, m)?;
    } else {
        let len = m.len() + low_memory::rem_scratch_len(backend, checked_len(a.len())?, m.len());
        with_scratch(len, |mut scratch| {
            let base = take(&mut scratch, m.len());
            low_memory::rem(backend, base, a, m, scratch)?;
            of_reduced(backend, r, normalized(base), e, m)
        })??;
    }
    above.iter_mut().for_each(|limb| *limb = 0);
    Ok(())
}

/// [`powm`] for an `a` below `m`, and an `e` above 0.
fn of_reduced(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    e: &[Limb],
    m: &[Limb],
) -> Result<(), Error> {
    if matches!(a, [] | [1]) || e == [1] {
        widen(r, a);
        return Ok(());
    } else if m.len() <= 2 {
        short::store(r, short::powm(a, e, m)?);
        return Ok(());
    }
    let (top, bits) = few_products::plain_start(a, e, m);
    if few_products::suits(backend, a, e, bits, m) {
        let len = few_products::plain_power(backend, r, a, top)?;
        return few_products::finish(backend, (r, len), a, (e[0], bits), m);
    }
    let (bits, size) = (bit_len(e), Size::of(m));
    if even::suits(backend, bits, size) {
        return with_scratch(even::scratch_len(backend, bits, size), |scratch| {
            widen(r, a);
            even::raise(backend, r, e, m, scratch)
        })?;
    }
    let power = PlannedPower::new(backend, bits, size);
    with_scratch(power.scratch_len(), |scratch| {
        widen(r, a);
        power.raise(r, e, m, scratch)
    })?
}
