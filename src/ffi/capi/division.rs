//! Quotients and remainders.

use core::ffi::c_int;

use super::args::{Span, check, in_place, input, output, require};
use super::handle::{free, new_handle};
use super::lk_limb;
use super::prime::answer;
use super::status::{Failure, LK_ERR_ARGUMENT, LK_ERR_BUFFER, lk_status, status};
use crate::mpn::div::{by_limb, by_limb_rem, try_divrem};
use crate::mpn::linear::inspect::normalized;
use crate::mpn::{self, Divisor};
use crate::{Backend, Error, MAX_LIMBS};

/// Sets the `n` limbs of `q` to `a / x`, and `*rem` to the remainder. `q` may be `a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_divrem_1(
    q: *mut lk_limb,
    rem: *mut lk_limb,
    a: *const lk_limb,
    n: usize,
    x: lk_limb,
) -> lk_status {
    status(|| {
        let outputs = [Span::limbs(q, n), Span::limbs(rem, 1)];
        // SAFETY: each branch makes its slices only after `check` has found them not null and
        // apart.
        unsafe {
            rem.write(if core::ptr::eq(q, a) {
                check(outputs, [])?;
                by_limb::divrem_assign(Backend::current(), in_place(q, n), x)?
            } else {
                check(outputs, [Span::limbs(a, n)])?;
                by_limb::divrem(Backend::current(), output(q, n), input(a, n), x)?
            });
        }
        Ok(())
    })
}

/// Sets `*rem` to `a mod x`. On long inputs it takes a fraction of the time of `lk_divrem_1`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_rem_1(
    rem: *mut lk_limb,
    a: *const lk_limb,
    n: usize,
    x: lk_limb,
) -> lk_status {
    status(|| {
        check([Span::limbs(rem, 1)], [Span::limbs(a, n)])?;
        // SAFETY: by `check`, no pointer that is used is null, and no output overlaps anything.
        unsafe { rem.write(by_limb_rem::rem(Backend::current(), input(a, n), x)?) };
        Ok(())
    })
}

/// The checked slices `(q, a, d)` of a division that also writes to `others`.
///
/// # Safety
/// The header's rules for pointers.
#[inline(always)]
unsafe fn operands<'a, const N: usize>(
    q: *mut lk_limb,
    others: [Span; N],
    (a, an): (*const lk_limb, usize),
    (d, dn): (*const lk_limb, usize),
) -> Result<(&'a mut [lk_limb], &'a [lk_limb], &'a [lk_limb]), Failure> {
    let fit = (1..=an).contains(&dn) && an <= MAX_LIMBS && !a.is_null() && !d.is_null();
    // SAFETY: `fit` says that `d` is not null and that `dn >= 1`, so it has a top limb.
    if !fit || unsafe { d.add(dn - 1).read() } == 0 {
        // SAFETY: `a` and `d` are null or have their lengths, which is all that `refusal` needs.
        return Err(unsafe { refusal(a, an, d, dn) });
    }
    let inputs = [Span::limbs(a, an), Span::limbs(d, dn)];
    let quotient = Span::limbs(q, an - dn + 1);
    check([quotient], inputs)?;
    check(others, [quotient, inputs[0], inputs[1]])?;
    // SAFETY: by `check`, no pointer that is used is null, and no output overlaps anything.
    Ok(unsafe { (output(q, an - dn + 1), input(a, an), input(d, dn)) })
}

/// What is wrong with operands that cannot be divided.
///
/// # Safety
/// The header's rules for pointers.
#[cold]
unsafe fn refusal(a: *const lk_limb, an: usize, d: *const lk_limb, dn: usize) -> Failure {
    match check([], [Span::limbs(a, an), Span::limbs(d, dn)]) {
        Err(failure) => failure,
        // SAFETY: by `check`, no operand is too long, or null unless it is empty.
        Ok(()) if normalized(unsafe { input(d, dn) }).is_empty() => Error::DivideByZero.into(),
        Ok(()) => Failure(LK_ERR_ARGUMENT),
    }
}

/// Sets the `an - dn + 1` limbs of `q` to `a / d`, and the `dn` limbs of `r` to the remainder.
///
/// A `d` of zero is `LK_ERR_DIVIDE_BY_ZERO`, whatever the lengths. Any other needs `an >= dn` and
/// `d[dn - 1] != 0`, or it is `LK_ERR_ARGUMENT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_divrem(
    q: *mut lk_limb,
    r: *mut lk_limb,
    a: *const lk_limb,
    an: usize,
    d: *const lk_limb,
    dn: usize,
) -> lk_status {
    // SAFETY: `operands` finds `r` not null and apart from the rest before it becomes a slice.
    status(|| unsafe {
        let (q, a, d) = operands(q, [Span::limbs(r, dn)], (a, an), (d, dn))?;
        Ok(try_divrem(Backend::current(), q, output(r, dn), a, d)?)
    })
}

/// `lk_divrem` with no remainder, in less time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_div(
    q: *mut lk_limb,
    a: *const lk_limb,
    an: usize,
    d: *const lk_limb,
    dn: usize,
) -> lk_status {
    status(|| {
        // SAFETY: each pointer that is not null has its length, which is all that `operands` needs.
        let (q, a, d) = unsafe { operands(q, [], (a, an), (d, dn)) }?;
        Ok(mpn::div(q, a, d)?)
    })
}

/// `lk_div` where `d` is known to divide `a`. If it does not, `q` gets a value of no use.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_divexact(
    q: *mut lk_limb,
    a: *const lk_limb,
    an: usize,
    d: *const lk_limb,
    dn: usize,
) -> lk_status {
    status(|| {
        // SAFETY: each pointer that is not null has its length, which is all that `operands` needs.
        let (q, a, d) = unsafe { operands(q, [], (a, an), (d, dn)) }?;
        Ok(mpn::divexact(q, a, d)?)
    })
}

/// Sets the `dn` limbs of `r` to `a mod d`, for any `an`. A `d` of zero is `LK_ERR_DIVIDE_BY_ZERO`, and
/// any other needs `d[dn - 1] != 0`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_rem(
    r: *mut lk_limb,
    a: *const lk_limb,
    an: usize,
    d: *const lk_limb,
    dn: usize,
) -> lk_status {
    status(|| {
        check([Span::limbs(r, dn)], [Span::limbs(a, an), Span::limbs(d, dn)])?;
        // SAFETY: `check` found no null pointer with a length, and no overlap with `r`.
        let (r, a, d) = unsafe { (output(r, dn), input(a, an), input(d, dn)) };
        require(d.last() != Some(&0) || normalized(d).is_empty())?;
        Ok(mpn::rem(r, a, d)?)
    })
}

/// Sets `*is_multiple` to 1 if `d` divides `a`, and otherwise to 0. Only zero is a multiple of zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_is_multiple_of(
    is_multiple: *mut c_int,
    a: *const lk_limb,
    an: usize,
    d: *const lk_limb,
    dn: usize,
) -> lk_status {
    // SAFETY: each pointer that is not null has its length, which is all that `answer` needs.
    unsafe {
        answer(is_multiple, [(a, an), (d, dn)], |[a, d]| Ok(mpn::is_multiple_of(a, d)?.into()))
    }
}

/// Returns the limbs of scratch that are enough for `lk_divrem_with_scratch`, on any backend, with
/// operands of at most `an` and `dn` limbs.
#[unsafe(no_mangle)]
pub extern "C" fn lk_divrem_scratch_len(an: usize, dn: usize) -> usize {
    mpn::divrem_scratch_len(an, dn)
}

/// `lk_divrem` on the caller's `cap` limbs of scratch, so it never allocates. Too little scratch is
/// `LK_ERR_BUFFER`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_divrem_with_scratch(
    q: *mut lk_limb,
    r: *mut lk_limb,
    a: *const lk_limb,
    an: usize,
    d: *const lk_limb,
    dn: usize,
    scratch: *mut lk_limb,
    cap: usize,
) -> lk_status {
    // SAFETY: `operands` finds `r` and `scratch` not null and apart from the rest before they
    // become slices.
    status(|| unsafe {
        let backend = Backend::current();
        let needed = backend.divrem_scratch_len(an, dn);
        let others = [Span::limbs(r, dn), Span::of(scratch, needed.min(cap))];
        let (q, a, d) = operands(q, others, (a, an), (d, dn))?;
        if cap < needed {
            return Err(Failure(LK_ERR_BUFFER));
        }
        Ok(backend.divrem_with_scratch(q, output(r, dn), a, d, output(scratch, needed))?)
    })
}

/// A divisor with its inverse, for many divisions by the same number. Threads may share one.
pub struct lk_divisor(Divisor);

/// Prepares `d` on the current backend, and sets `*divisor` to what `lk_divisor_free` must free. It
/// keeps no pointer to `d`, and holds up to 14 times its size. After a failure `*divisor` is
/// unchanged.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_divisor_new(
    divisor: *mut *mut lk_divisor,
    d: *const lk_limb,
    dn: usize,
) -> lk_status {
    // SAFETY: `check` found `divisor` not null, and `d` not null unless it is empty.
    status(|| unsafe {
        check([Span::of(divisor, 1)], [Span::limbs(d, dn)])?;
        divisor.write(new_handle(lk_divisor(Divisor::new(input(d, dn))?))?);
        Ok(())
    })
}

/// Frees a divisor from `lk_divisor_new`. A null pointer is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_divisor_free(divisor: *mut lk_divisor) {
    // SAFETY: it is null or comes from `lk_divisor_new`, and the caller gives it up.
    unsafe { free(divisor) }
}

/// Returns the length of the divisor without its high zero limbs, or 0 for a null pointer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_divisor_len(divisor: *const lk_divisor) -> usize {
    // SAFETY: `divisor` is null, or came from `lk_divisor_new` and has not been freed.
    unsafe { divisor.as_ref() }.map_or(0, |divisor| divisor.0.limb_len())
}

/// `lk_divrem` by a prepared divisor, where `dn` is `lk_divisor_len(divisor)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_divisor_divrem(
    q: *mut lk_limb,
    r: *mut lk_limb,
    a: *const lk_limb,
    an: usize,
    divisor: *const lk_divisor,
) -> lk_status {
    // SAFETY: `divisor` is null or came from `lk_divisor_new`, and `check` passes before any slice
    // is made.
    status(|| unsafe {
        let divisor = &divisor.as_ref().ok_or(Failure(LK_ERR_ARGUMENT))?.0;
        let dn = divisor.limb_len();
        require(an >= dn)?;
        check([Span::limbs(q, an - dn + 1), Span::limbs(r, dn)], [Span::limbs(a, an)])?;
        Ok(divisor.divrem(output(q, an - dn + 1), output(r, dn), input(a, an))?)
    })
}

/// Sets the `lk_divisor_len(divisor)` limbs of `r` to the remainder of `a`, which has any length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_divisor_rem(
    r: *mut lk_limb,
    a: *const lk_limb,
    an: usize,
    divisor: *const lk_divisor,
) -> lk_status {
    // SAFETY: `divisor` is null or came from `lk_divisor_new`, and `check` passes before any slice
    // is made.
    status(|| unsafe {
        let divisor = &divisor.as_ref().ok_or(Failure(LK_ERR_ARGUMENT))?.0;
        check([Span::limbs(r, divisor.limb_len())], [Span::limbs(a, an)])?;
        Ok(divisor.rem(output(r, divisor.limb_len()), input(a, an))?)
    })
}
