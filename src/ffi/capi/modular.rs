//! Greatest common divisors, modular inverses and modular powers.

use core::ffi::c_int;

use super::args::{Span, check, input, output};
use super::lk_limb;
use super::status::{lk_status, status};
use crate::{Backend, mpn};

/// Returns room that is enough for `lk_gcd`: the length of the shorter operand, or of the other if
/// one is zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_gcd_len(
    a: *const lk_limb,
    an: usize,
    b: *const lk_limb,
    bn: usize,
) -> usize {
    match check([], [Span::limbs(a, an), Span::limbs(b, bn)]) {
        // SAFETY: by `check`, no operand is too long, or null unless it is empty.
        Ok(()) => unsafe { mpn::gcd_len(input(a, an), input(b, bn)) },
        Err(_) => usize::MAX,
    }
}

/// Writes the greatest common divisor of `a` and `b` to `r`, which has room for `cap` limbs, and
/// its length to `*rn`. That of 0 and 0 is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_gcd(
    r: *mut lk_limb,
    cap: usize,
    rn: *mut usize,
    a: *const lk_limb,
    an: usize,
    b: *const lk_limb,
    bn: usize,
) -> lk_status {
    // With constant lengths, the checks of a short gcd take half the time.
    // SAFETY: each pointer that is not null has its length, which is all that `gcd` needs.
    unsafe {
        match (an, bn) {
            (1, 1) => gcd((r, cap, rn), (a, 1), (b, 1)),
            _ => gcd((r, cap, rn), (a, an), (b, bn)),
        }
    }
}

/// # Safety
/// Each pointer is null or has its length.
#[inline(always)]
unsafe fn gcd(
    (r, cap, rn): (*mut lk_limb, usize, *mut usize),
    (a, an): (*const lk_limb, usize),
    (b, bn): (*const lk_limb, usize),
) -> lk_status {
    // SAFETY: each slice is made only after `check` has found it not null and apart from the outputs.
    status(|| unsafe {
        let operands = [Span::limbs(a, an), Span::limbs(b, bn)];
        check([], operands)?;
        let (a, b) = (input(a, an), input(b, bn));
        let (backend, cap) = (Backend::current(), cap.min(mpn::gcd_len(a, b)));
        check([Span::limbs(r, cap), Span::of(rn, 1)], operands)?;
        rn.write(mpn::gcd::gcd(backend, output(r, cap), a, b)?);
        Ok(())
    })
}

/// Writes the greatest common divisor of `a` and `b` to `g`, as `lk_gcd` does, and the cofactor in
/// g = a*s + b*t to `s`: its magnitude, its length in `*sn`, and in `*s_negative` 1 if it is below
/// 0 and otherwise 0. For `s`, room for `bn` limbs is enough, or for 1 if `bn` is 0.
///
/// The cofactor is the one with -b/2g < s <= b/2g, as in GMP: it is 0 just when `b` divides `a`.
/// For a `b` of 0 it is 1, or 0 if `a` is 0 too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_gcdext(
    g: *mut lk_limb,
    g_cap: usize,
    gn: *mut usize,
    s: *mut lk_limb,
    s_cap: usize,
    sn: *mut usize,
    s_negative: *mut c_int,
    a: *const lk_limb,
    an: usize,
    b: *const lk_limb,
    bn: usize,
) -> lk_status {
    status(|| {
        // SAFETY: each slice is made only after `check` has found it not null and apart from the
        // outputs.
        unsafe {
            let g_cap = g_cap.min(lk_gcd_len(a, an, b, bn)).min(an.max(bn));
            let s_cap = s_cap.min(bn.max(1));
            let (g_span, s_span) = (Span::limbs(g, g_cap), Span::limbs(s, s_cap));
            check(
                [g_span, s_span, Span::of(gn, 1), Span::of(sn, 1), Span::of(s_negative, 1)],
                [Span::limbs(a, an), Span::limbs(b, bn)],
            )?;
            let found =
                mpn::gcdext(output(g, g_cap), output(s, s_cap), input(a, an), input(b, bn))?;
            gn.write(found.g_len);
            sn.write(found.s_len);
            s_negative.write(found.s_negative.into());
        }
        Ok(())
    })
}

/// Sets the `mn` limbs of `r` to the number below `m` whose product with `a` is 1 modulo `m`.
/// Modulo 1 that is 0. If `a` shares a factor with `m`, it is `LK_ERR_NOT_INVERTIBLE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_invert(
    r: *mut lk_limb,
    a: *const lk_limb,
    an: usize,
    m: *const lk_limb,
    mn: usize,
) -> lk_status {
    status(|| {
        check([Span::limbs(r, mn)], [Span::limbs(a, an), Span::limbs(m, mn)])?;
        // SAFETY: by `check`, no pointer that is used is null, and no output overlaps anything.
        Ok(unsafe { mpn::invert(output(r, mn), input(a, an), input(m, mn)) }?)
    })
}

/// Sets the `mn` limbs of `r` to `a` to the power `e`, modulo `m`, for any `a` and any `m` above 0,
/// odd or even. 0^0 is 1.
///
/// It does NOT run in constant time. Its time and the memory it touches depend on all three
/// operands, so do not give it a secret key where someone else can watch either.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_powm(
    r: *mut lk_limb,
    a: *const lk_limb,
    an: usize,
    e: *const lk_limb,
    en: usize,
    m: *const lk_limb,
    mn: usize,
) -> lk_status {
    status(|| {
        check([Span::limbs(r, mn)], [Span::limbs(a, an), Span::limbs(e, en), Span::limbs(m, mn)])?;
        // SAFETY: by `check`, no pointer that is used is null, and no output overlaps anything.
        Ok(unsafe { mpn::powm(output(r, mn), input(a, an), input(e, en), input(m, mn)) }?)
    })
}
