//! The k-th root, a bit at a time.

use crate::backend::memory::Buffer;
use crate::mpn::inspect::{bit_len, cmp, normalized};
use crate::{Backend, Error, Limb};

pub(crate) fn root_len(_: Backend, a: &[Limb], k: u64) -> Result<usize, Error> {
    if k == 0 {
        return Err(Error::ZeroDegree);
    }
    Ok(bit_len(a).div_ceil(k).div_ceil(64) as usize)
}

pub(crate) fn root(backend: Backend, r: &mut [Limb], a: &[Limb], k: u64) -> Result<usize, Error> {
    let r = r.get_mut(..root_len(backend, a, k)?).ok_or(Error::BufferTooSmall)?;
    r.fill(0);
    let (mut power, mut next) = (Buffer::new(2 * a.len() + 1)?, Buffer::new(2 * a.len() + 1)?);
    for bit in (0..bit_len(a).div_ceil(k)).rev() {
        r[(bit / 64) as usize] ^= 1 << (bit % 64);
        power[0] = 1;
        let mut len = 1;
        for _ in 0..k.min(bit_len(a)) {
            backend.mul(&mut next[..len + r.len()], &power[..len], r)?;
            len = normalized(&next[..len + r.len()]).len();
            core::mem::swap(&mut power, &mut next);
            if cmp(&power[..len], a).is_gt() {
                r[(bit / 64) as usize] ^= 1 << (bit % 64);
                break;
            }
        }
    }
    Ok(r.len())
}
