//! The digits of π.

use super::lk_limb;
use super::status::{lk_status, status};
use crate::series::pi::pi_len;
use crate::{Error, Natural};

/// Returns a capacity that is enough for `lk_pi`, and at most one limb more than the result, or
/// `SIZE_MAX` past half the size limit.
#[unsafe(no_mangle)]
pub extern "C" fn lk_pi_len(places: u64) -> usize {
    pi_len(places).unwrap_or(usize::MAX)
}

/// Sets `r` to the whole part of pi times 10^`places`, which is 3 and then that many decimal places.
/// A result past half the size limit is `LK_ERR_TOO_LARGE`, since the work multiplies two such numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_pi(
    r: *mut lk_limb,
    cap: usize,
    rn: *mut usize,
    places: u64,
) -> lk_status {
    status(|| {
        let most = pi_len(places)?;
        checked!(writes r[cap.min(most)], rn);
        if cap < most - 1 {
            return Err(Error::BufferTooSmall.into());
        }
        let digits = Natural::pi(places)?;
        let limbs = digits.limbs();
        r.get_mut(..limbs.len()).ok_or(Error::BufferTooSmall)?.copy_from_slice(limbs);
        rn.set(limbs.len());
        Ok(())
    })
}
