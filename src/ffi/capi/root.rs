//! Square roots and higher roots.

use super::args::{Span, check, input, output};
use super::lk_limb;
use super::status::{lk_status, status};
use crate::limb::join;
use crate::mpn::root::square::{short, try_sqrtrem};
use crate::{Backend, Error, mpn};

/// Sets the `(an + 1) / 2` limbs of `s` to the square root of `a`, rounded down, and `r`, which has
/// room for `an` limbs, to `a - s * s`. `*rn` gets the length of that, which is 0 just for a square.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_sqrtrem(
    s: *mut lk_limb,
    r: *mut lk_limb,
    rn: *mut usize,
    a: *const lk_limb,
    an: usize,
) -> lk_status {
    // With a constant length, the checks of a short root take half the time.
    // SAFETY: each pointer that is not null has its length, which is all that `sqrtrem` needs.
    unsafe {
        match an {
            1 => sqrtrem(s, r, rn, (a, 1), |s, r, a| Ok(short(s, r, a[0].into()))),
            2 => sqrtrem(s, r, rn, (a, 2), |s, r, a| Ok(short(s, r, join(a[0], a[1])))),
            _ => any_sqrtrem(s, r, rn, a, an),
        }
    }
}

/// # Safety
/// The header's rules for pointers.
#[inline(never)]
unsafe extern "C" fn any_sqrtrem(
    s: *mut lk_limb,
    r: *mut lk_limb,
    rn: *mut usize,
    a: *const lk_limb,
    an: usize,
) -> lk_status {
    // SAFETY: each pointer that is not null has its length, which is all that `sqrtrem` needs.
    unsafe { sqrtrem(s, r, rn, (a, an), |s, r, a| try_sqrtrem(Backend::current(), s, r, a)) }
}

/// Checks the arguments of `lk_sqrtrem`, and runs `root` on them.
///
/// # Safety
/// The header's rules for pointers.
#[inline(always)]
unsafe fn sqrtrem(
    s: *mut lk_limb,
    r: *mut lk_limb,
    rn: *mut usize,
    (a, an): (*const lk_limb, usize),
    root: impl FnOnce(&mut [lk_limb], &mut [lk_limb], &[lk_limb]) -> Result<usize, Error>,
) -> lk_status {
    status(|| {
        let sn = an.div_ceil(2);
        check([Span::limbs(s, sn), Span::limbs(r, an), Span::of(rn, 1)], [Span::limbs(a, an)])?;
        // SAFETY: by `check`, no pointer that is used is null, and no output overlaps anything.
        unsafe { rn.write(root(output(s, sn), output(r, an), input(a, an))?) };
        Ok(())
    })
}

/// Returns the length of the `k`-th root of `a`. That is 0 for a `k` of 0, and `SIZE_MAX` past the
/// size limit or for a null `a` with `an` above 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_root_len(a: *const lk_limb, an: usize, k: u64) -> usize {
    if check([], [Span::limbs(a, an)]).is_err() {
        return usize::MAX;
    }
    // SAFETY: by `check`, no operand is too long, or null unless it is empty.
    mpn::root_len(unsafe { input(a, an) }, k).unwrap_or(0)
}

/// Sets `r` to the `k`-th root of `a`, rounded down. A `k` of 0 is `LK_ERR_ARGUMENT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_root(
    r: *mut lk_limb,
    cap: usize,
    rn: *mut usize,
    a: *const lk_limb,
    an: usize,
    k: u64,
) -> lk_status {
    // SAFETY: each slice is made after a `check` of it has passed.
    status(|| unsafe {
        check([], [Span::limbs(a, an)])?;
        let room = mpn::root_len(input(a, an), k)?.min(cap);
        check([Span::limbs(r, room), Span::of(rn, 1)], [Span::limbs(a, an)])?;
        rn.write(mpn::root(output(r, room), input(a, an), k)?);
        Ok(())
    })
}
