//! The remainder alone, of a number of any length.

use super::{divrem, scratch_len as divrem_scratch_len};
use crate::{Backend, Limb};

/// Scratch for [`rem`] with at most `an` and `dn` limbs.
pub(crate) fn scratch_len(backend: Backend, an: usize, dn: usize) -> usize {
    an + divrem_scratch_len(backend, an, dn)
}

/// `r = a mod d`, where `r` is as long as `d`, whose top limb is not 0.
pub(crate) fn rem(backend: Backend, r: &mut [Limb], a: &[Limb], d: &[Limb], scratch: &mut [Limb]) {
    if a.len() < d.len() {
        r[..a.len()].copy_from_slice(a);
        return r[a.len()..].fill(0);
    }
    let (q, scratch) = scratch.split_at_mut(a.len() - d.len() + 1);
    divrem(backend, q, r, a, d, scratch);
}
