//! Modular powers: the choice of method by the modulus and the exponent.
//!
//! Each method raises a residue in place, in a form of its own, mostly by the sliding [`window`].

mod dyadic;
mod even;
mod folded;
mod halves;
mod montgomery;
mod short;
#[cfg(test)]
mod tests;
mod window;

use super::div::low_memory;
use crate::backend::kernels::check_len;
use crate::limb::{BITS, checked_len, join, split};
use crate::mpn::linear::inspect::{bit_len, normalized, trailing_zeros};
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

/// Up to this many bits of exponent, no form of residues repays the way into it.
const FEW_BITS: u64 = 3;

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
    match (a, e, m) {
        (_, _, []) => return Err(Error::DivideByZero),
        (_, [], _) | (_, _, [1]) => {
            r.fill(0);
            r[0] = Limb::from(m != [1]);
        }
        (&[a], _, &[m]) if m & 1 == 1 => r[0] = short::one_limb(a, e, m),
        _ => {
            let len = scratch_len(backend, checked_len(a.len())?, bit_len(e), m);
            with_scratch(len, |scratch| power(backend, r, a, e, m, scratch))?;
        }
    }
    above.iter_mut().for_each(|limb| *limb = 0);
    Ok(())
}

/// Scratch for [`power`] with a base of `an` limbs and an exponent of `bits`.
fn scratch_len(backend: Backend, an: usize, bits: u64, m: &[Limb]) -> usize {
    raise_scratch_len(backend, bits, Size::of(m)).max(low_memory::rem_scratch_len(
        backend,
        an,
        m.len(),
    ))
}

/// `r = a^e mod m`, for `e` above 0 and `m` above 1, neither with high zero limbs.
fn power(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    e: &[Limb],
    m: &[Limb],
    scratch: &mut [Limb],
) {
    low_memory::rem(backend, r, a, m, scratch);
    raise(backend, r, e, m, scratch);
}

/// What the choice of method needs to know of a modulus.
#[derive(Clone, Copy)]
struct Size {
    bits: u64,
    /// Its factors of 2.
    twos: u64,
}

impl Size {
    fn of(m: &[Limb]) -> Self {
        Self { bits: bit_len(m), twos: trailing_zeros(m).unwrap_or(0) }
    }

    /// Its limbs.
    fn len(self) -> usize {
        self.bits.div_ceil(BITS.into()) as usize
    }
}

/// The ways to raise a residue.
enum Method {
    Dividing,
    Vectors(crate::backend::capabilities::ResidueForm),
    Even,
    Short,
    Montgomery,
}

impl Method {
    /// The fastest for an exponent of `bits`.
    fn new(backend: Backend, bits: u64, m: Size) -> Self {
        if let Some(form) = folded::form(backend, bits, m) {
            return Self::Vectors(form);
        }
        match m.len() {
            _ if bits <= FEW_BITS => Self::Dividing,
            _ if m.twos > 0 => Self::Even,
            1 | 2 => Self::Short,
            _ => Self::Montgomery,
        }
    }
}

/// Scratch for [`raise`] with an exponent of `bits`.
fn raise_scratch_len(backend: Backend, bits: u64, m: Size) -> usize {
    let n = m.len();
    match Method::new(backend, bits, m) {
        Method::Dividing => {
            3 * n
                + halves::scratch_len(backend, n).max(low_memory::reduce_scratch_len(backend, n, n))
        }
        Method::Vectors(form) => folded::scratch_len(backend, form, bits, n),
        Method::Even => even::scratch_len(backend, bits, m),
        Method::Short => 0,
        Method::Montgomery => montgomery::scratch_len(backend, bits, n),
    }
}

/// `x = x^e mod m`, for an `m` above both 1 and `x`, and an `e` above 0.
fn raise(backend: Backend, x: &mut [Limb], e: &[Limb], m: &[Limb], scratch: &mut [Limb]) {
    match Method::new(backend, bit_len(e), Size::of(m)) {
        Method::Dividing => raise_by_dividing(backend, x, e[0], m, scratch),
        Method::Vectors(form) => folded::raise(backend, form, x, e, m, scratch),
        Method::Even => even::raise(backend, x, e, m, scratch),
        Method::Short if m.len() == 1 => x[0] = short::one_limb(x[0], e, m[0]),
        Method::Short => {
            (x[0], x[1]) = split(short::two_limbs(join(x[0], x[1]), e, join(m[0], m[1])));
        }
        Method::Montgomery => montgomery::raise(backend, x, e, m, scratch),
    }
}

/// `x = x^e mod m`, with a division after each product.
fn raise_by_dividing(
    backend: Backend,
    x: &mut [Limb],
    e: Limb,
    m: &[Limb],
    mut scratch: &mut [Limb],
) {
    let (base, product) = (take(&mut scratch, m.len()), take(&mut scratch, 2 * m.len()));
    base.copy_from_slice(x);
    let mut times = |factor: Option<&[Limb]>| {
        let own = normalized(x);
        let factor = factor.map_or(own, normalized);
        let (used, above) = product.split_at_mut(own.len() + factor.len());
        halves::product(backend, used, [own, factor], m.len(), scratch);
        above.fill(0);
        low_memory::reduce(backend, used, m, m.len(), scratch);
        x.copy_from_slice(&product[..m.len()]);
    };
    for bit in (0..e.ilog2()).rev() {
        times(None);
        if e >> bit & 1 == 1 {
            times(Some(base));
        }
    }
}
