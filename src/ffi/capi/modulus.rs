//! A modulus that is prepared once.

use core::ffi::c_int;

use super::args::{Span, check, in_place, input, output};
use super::handle::{free, new_handle};
use super::lk_limb;
use super::status::{Failure, LK_ERR_ARGUMENT, lk_status, status};
use crate::mpn::Modulus;

/// A modulus above 0, odd or even, that is prepared for many sums and products. Threads may share
/// one. Nothing that takes it runs in constant time.
///
/// A residue is an array of `lk_modulus_residue_len(modulus)` limbs, in a form that only this modulus
/// can read. It may be copied, and limbs that are all 0 stand for 0. One value may have several
/// residues, so compare them with `lk_modulus_equal`.
pub struct lk_modulus(Modulus);

/// The modulus behind a pointer that is not null.
///
/// # Safety
/// `modulus` is null, or comes from `lk_modulus_new` and is not freed during `'a`.
#[inline(always)]
unsafe fn prepared<'a>(modulus: *const lk_modulus) -> Result<&'a Modulus, Failure> {
    // SAFETY: a pointer from `lk_modulus_new` stays valid until it is freed.
    unsafe { modulus.as_ref() }.map(|modulus| &modulus.0).ok_or(Failure(LK_ERR_ARGUMENT))
}

/// Prepares `m` on the current backend, and sets `*modulus` to what `lk_modulus_free` must free. It
/// keeps no pointer to `m`. After a failure `*modulus` is unchanged.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_modulus_new(
    modulus: *mut *mut lk_modulus,
    m: *const lk_limb,
    mn: usize,
) -> lk_status {
    // SAFETY: `check` found `modulus` not null, and `m` not null unless it is empty.
    status(|| unsafe {
        check([Span::of(modulus, 1)], [Span::limbs(m, mn)])?;
        modulus.write(new_handle(lk_modulus(Modulus::new(input(m, mn))?))?);
        Ok(())
    })
}

/// Frees a modulus from `lk_modulus_new`. A null pointer is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_modulus_free(modulus: *mut lk_modulus) {
    // SAFETY: it is null or comes from `lk_modulus_new`, and the caller gives it up.
    unsafe { free(modulus) }
}

/// Returns the length of the modulus without its high zero limbs, or 0 for a null pointer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_modulus_len(modulus: *const lk_modulus) -> usize {
    // SAFETY: it is null or comes from `lk_modulus_new`.
    unsafe { prepared(modulus) }.map_or(0, |modulus| modulus.limbs().len())
}

/// Returns the limbs of a residue, or 0 for a null pointer. It depends on the backend and on the
/// release. For a long modulus it includes the room that a product works in.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_modulus_residue_len(modulus: *const lk_modulus) -> usize {
    // SAFETY: it is null or comes from `lk_modulus_new`.
    unsafe { prepared(modulus) }.map_or(0, Modulus::residue_len)
}

/// Sets `r` to the residue of `a`, which has any length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_modulus_set(
    r: *mut lk_limb,
    a: *const lk_limb,
    an: usize,
    modulus: *const lk_modulus,
) -> lk_status {
    // SAFETY: `modulus` is null or live, and `check` found no null pointer and `r` apart from `a`.
    status(|| unsafe {
        let modulus = prepared(modulus)?;
        check([Span::limbs(r, modulus.residue_len())], [Span::limbs(a, an)])?;
        Ok(modulus.set(output(r, modulus.residue_len()), input(a, an))?)
    })
}

/// Sets the `lk_modulus_len(modulus)` limbs of `r` to the number below the modulus that the residue
/// `x` stands for.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_modulus_get(
    r: *mut lk_limb,
    x: *const lk_limb,
    modulus: *const lk_modulus,
) -> lk_status {
    // SAFETY: `modulus` is null or live, and `check` found no null pointer and `r` apart from `x`.
    status(|| unsafe {
        let modulus = prepared(modulus)?;
        let (n, len) = (modulus.limbs().len(), modulus.residue_len());
        check([Span::limbs(r, n)], [Span::limbs(x, len)])?;
        Ok(modulus.get(output(r, n), input(x, len))?)
    })
}

/// Sets `*equal` to 1 if the residues `x` and `y` stand for the same number, and otherwise to 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_modulus_equal(
    equal: *mut c_int,
    x: *const lk_limb,
    y: *const lk_limb,
    modulus: *const lk_modulus,
) -> lk_status {
    // SAFETY: `modulus` is null or live, and `check` found no null pointer and `equal` apart.
    status(|| unsafe {
        let modulus = prepared(modulus)?;
        let len = modulus.residue_len();
        check([Span::of(equal, 1)], [Span::limbs(x, len), Span::limbs(y, len)])?;
        equal.write(modulus.equal(input(x, len), input(y, len))?.into());
        Ok(())
    })
}

/// Sets `r` to the residue `x`, which it may already be, and lets `work` change it. `other` is the
/// second operand, or `None` if there is none or it is `x` again.
///
/// # Safety
/// `modulus` is null or live, and each other pointer is null or has the limbs of a residue.
#[inline(always)]
unsafe fn in_result(
    r: *mut lk_limb,
    x: *const lk_limb,
    other: Option<*const lk_limb>,
    modulus: *const lk_modulus,
    work: impl FnOnce(&Modulus, &mut [lk_limb], Option<&[lk_limb]>),
) -> lk_status {
    // SAFETY: each slice is made after `check` found no null pointer, and `r` apart from the others.
    status(|| unsafe {
        let modulus = prepared(modulus)?;
        let len = modulus.residue_len();
        let other_span = other.map_or(Span::limbs(x, 0), |y| Span::limbs(y, len));
        check([Span::limbs(r, len)], [other_span])?;
        if r.cast_const() != x {
            check([Span::limbs(r, len)], [Span::limbs(x, len)])?;
            modulus.copy(output(r, len), input(x, len));
        }
        work(modulus, in_place(r, len), other.map(|y| input(y, len)));
        Ok(())
    })
}

/// The operand to start from and the other one, such that the other is not `r`.
#[inline(always)]
fn ordered(
    r: *mut lk_limb,
    x: *const lk_limb,
    y: *const lk_limb,
) -> (*const lk_limb, Option<*const lk_limb>) {
    if r.cast_const() == y { (y, (x != y).then_some(x)) } else { (x, (x != y).then_some(y)) }
}

/// Sets the residue `r` to `x + y`. Here, and in a difference, negative, product or square, `r` may
/// be either operand or both, and nothing is allocated.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_modulus_add(
    r: *mut lk_limb,
    x: *const lk_limb,
    y: *const lk_limb,
    modulus: *const lk_modulus,
) -> lk_status {
    let (first, other) = ordered(r, x, y);
    // SAFETY: the pointers are null, or a live modulus and its residues.
    unsafe {
        in_result(r, first, other, modulus, |modulus, r, other| match other {
            Some(other) => modulus.add_assign(r, other),
            None => modulus.double_assign(r),
        })
    }
}

/// Sets the residue `r` to `x - y`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_modulus_sub(
    r: *mut lk_limb,
    x: *const lk_limb,
    y: *const lk_limb,
    modulus: *const lk_modulus,
) -> lk_status {
    let (first, other) = ordered(r, x, y);
    // SAFETY: the pointers are null, or a live modulus and its residues.
    unsafe {
        in_result(r, first, other, modulus, |modulus, r, other| match other {
            Some(other) if first == x => modulus.sub_assign(r, other),
            Some(other) => {
                modulus.sub_assign(r, other);
                modulus.neg_assign(r);
            }
            None => r.fill(0),
        })
    }
}

/// Sets the residue `r` to `-x`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_modulus_neg(
    r: *mut lk_limb,
    x: *const lk_limb,
    modulus: *const lk_modulus,
) -> lk_status {
    // SAFETY: the pointers are null, or a live modulus and its residues.
    unsafe { in_result(r, x, None, modulus, |modulus, r, _| modulus.neg_assign(r)) }
}

/// Sets the residue `r` to `x * y`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_modulus_mul(
    r: *mut lk_limb,
    x: *const lk_limb,
    y: *const lk_limb,
    modulus: *const lk_modulus,
) -> lk_status {
    let (first, other) = ordered(r, x, y);
    // SAFETY: the pointers are null, or a live modulus and its residues.
    unsafe {
        in_result(r, first, other, modulus, |modulus, r, other| match other {
            Some(other) => modulus.mul_assign(r, other),
            None => modulus.sqr_assign(r),
        })
    }
}

/// Sets the residue `r` to `x * x`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_modulus_sqr(
    r: *mut lk_limb,
    x: *const lk_limb,
    modulus: *const lk_modulus,
) -> lk_status {
    // SAFETY: the pointers are null, or a live modulus and its residues.
    unsafe { lk_modulus_mul(r, x, x, modulus) }
}

/// Sets the residue `r` to `x` to the power `e`, which is a plain number. 0^0 is 1. `r` must not
/// overlap `x`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_modulus_pow(
    r: *mut lk_limb,
    x: *const lk_limb,
    e: *const lk_limb,
    en: usize,
    modulus: *const lk_modulus,
) -> lk_status {
    // SAFETY: `modulus` is null or live, and `check` found no null pointer and `r` apart.
    status(|| unsafe {
        let modulus = prepared(modulus)?;
        let len = modulus.residue_len();
        check([Span::limbs(r, len)], [Span::limbs(x, len), Span::limbs(e, en)])?;
        Ok(modulus.pow(output(r, len), input(x, len), input(e, en))?)
    })
}

/// Sets `r` to the residue whose product with `x` is 1. `r` must not overlap `x`. If `x` shares a
/// factor with the modulus, it is `LK_ERR_NOT_INVERTIBLE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_modulus_invert(
    r: *mut lk_limb,
    x: *const lk_limb,
    modulus: *const lk_modulus,
) -> lk_status {
    // SAFETY: `modulus` is null or live, and `check` found no null pointer and `r` apart from `x`.
    status(|| unsafe {
        let modulus = prepared(modulus)?;
        let len = modulus.residue_len();
        check([Span::limbs(r, len)], [Span::limbs(x, len)])?;
        Ok(modulus.invert(output(r, len), input(x, len))?)
    })
}
