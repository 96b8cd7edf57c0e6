//! Square root with remainder.

use crate::backend::kernels::{check_len, check_min_len};
use crate::backend::memory::Buffer;
use crate::mpn::inspect::normalized;
use crate::mpn::sum::exact;
use crate::{Backend, Error, Limb};

#[track_caller]
pub(crate) fn try_sqrtrem(
    backend: Backend,
    s: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
) -> Result<usize, Error> {
    check_len("s", s.len(), a.len().div_ceil(2));
    check_min_len("r", r.len(), a.len());
    s.fill(0);
    backend.root(s, a, 2)?;
    let mut square = Buffer::new(2 * s.len())?;
    backend.sqr(&mut square, s)?;
    exact(backend.sub(&mut r[..a.len()], a, normalized(&square)));
    Ok(normalized(&r[..a.len()]).len())
}
