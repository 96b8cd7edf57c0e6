//! The kernel of Montgomery's reduction, a limb at a time.

use super::Backend;
use super::kernels::{add_n_assign, addmul_1, check_len};
use crate::Limb;

/// Adds to `t`, which is twice as long as `m`, the multiple of `m` that clears its low half, and
/// returns the carry. The low half is left arbitrary. `inverse·m` is −1 modulo B.
#[inline]
pub(crate) fn redc(backend: Backend, t: &mut [Limb], m: &[Limb], inverse: Limb) -> Limb {
    let n = m.len();
    check_len("t", t.len(), 2 * n);
    match backend.table.kernels.redc {
        // SAFETY: `n >= 1`, and `t`, which is borrowed alone, has `2n` limbs by the check above.
        Some(kernel) if n > 0 => unsafe { kernel(t.as_mut_ptr(), m.as_ptr(), n, inverse) },
        _ => by_rows(backend, t, m, inverse),
    }
}

/// Each row's carry waits in the limb that the row cleared.
fn by_rows(backend: Backend, t: &mut [Limb], m: &[Limb], inverse: Limb) -> Limb {
    let n = m.len();
    for i in 0..n {
        let q = t[i].wrapping_mul(inverse);
        t[i] = addmul_1(backend, &mut t[i..i + n], m, q);
    }
    let (carries, high) = t.split_at_mut(n);
    add_n_assign(backend, high, carries)
}
