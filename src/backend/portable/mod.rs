//! The kernels in Rust: the portable twin of each assembly routine.
//!
//! The arithmetic is safe code, in [`linear`] and [`schoolbook`]. This file gives it the kernels'
//! calling convention, and never forms two slices over the same limbs.

pub(super) mod field;
mod gcd;
mod linear;
mod schoolbook;
mod thresholds;

use core::ptr;
use core::slice::{from_raw_parts, from_raw_parts_mut};

use super::by_length::{ByLength, ByLengths};
use super::capabilities::{Capabilities, FieldVectors};
use super::table::{Kernels, Kind, Parts, Small, Zero, needs_nothing};
use super::thresholds::Thresholds;
use crate::limb::{HalfWords, Limb, Native, Wide};
use linear::InPlace;

/// The reference, which multiplies by half-words.
pub(super) const PORTABLE: Parts = Parts {
    kind: Kind::Portable,
    is_supported: needs_nothing,
    kernels: kernels::<HalfWords>(),
    capabilities: Capabilities { field_vectors: FieldVectors::HalfWords, ..Capabilities::NONE },
    thresholds: thresholds::THRESHOLDS,
};

/// The same code on the CPU's own wide product.
pub(super) const U128: Parts = Parts {
    kind: Kind::U128,
    is_supported: needs_nothing,
    kernels: KERNELS,
    capabilities: CAPABILITIES,
    thresholds: Thresholds::DEFAULT,
};

/// The kernels of `u128`, which other backends take wherever they have no assembly.
pub(super) const KERNELS: Kernels = kernels::<Native>();
pub(super) const CAPABILITIES: Capabilities = Capabilities::NONE;

const fn kernels<W: Wide>() -> Kernels {
    Kernels {
        add_n: ByLength::new(empty, add_or_sub::<false>),
        sub_n: ByLength::new(empty, add_or_sub::<true>),
        mul_1: ByLength::new(empty, mul_1::<W>),
        addmul_1: ByLength::new(empty, addmul_or_submul::<W, false>),
        submul_1: ByLength::new(empty, addmul_or_submul::<W, true>),
        lshift: ByLength::new(empty, lshift),
        rshift: ByLength::new(empty, rshift),
        loops: super::loops::compiled_loops!(),
        mul: ByLengths::new(mul::<W>),
        sqr: ByLength::new(empty_square, sqr::<W>),
        scalar: (mul::<W>, sqr::<W>),
        scalar_spills: true,
        redc: None,
        mul_2x2: mul_2x2::<W>,
        odd_gcd: gcd::odd_gcd,
    }
}

/// Any linear kernel for the length 0, at which the pointers may be null.
extern "C" fn empty<A, B>(_: *mut Limb, _: *const Limb, _: A, _: B) -> Limb {
    0
}

extern "C" fn empty_square(_: *mut Limb, _: *const Limb, _: usize) -> Zero {
    0
}

/// Evaluates `$body` with `$r` as a slice, and each of the operands as [`InPlace`] if it starts
/// where `$r` does and as a slice otherwise.
macro_rules! on_slices {
    ($n:ident, $r:ident; $body:expr) => {{
        let $r = from_raw_parts_mut($r, $n);
        $body
    }};
    ($n:ident, $r:ident, $operand:ident $(, $rest:ident)*; $body:expr) => {
        if ptr::eq($r, $operand) {
            let $operand = InPlace;
            on_slices!($n, $r $(, $rest)*; $body)
        } else {
            let $operand = from_raw_parts($operand, $n);
            on_slices!($n, $r $(, $rest)*; $body)
        }
    };
}

/// Whether `r` starts below `a` and overlaps it, where both have `n` limbs.
#[inline(always)]
fn lies_just_below(r: *mut Limb, a: *const Limb, n: usize) -> bool {
    r.cast_const() < a && a < r.wrapping_add(n)
}

/// Where to read `a` from. If `r` slides over it, it is first moved to `r`.
///
/// # Safety
/// Both point to `n` limbs.
#[inline(always)]
unsafe fn unslide(r: *mut Limb, a: *const Limb, n: usize) -> *const Limb {
    if ptr::eq(r, a) || r.addr().abs_diff(a.addr()) >= n * size_of::<Limb>() {
        return a;
    }
    // SAFETY: both point to `n` limbs, and `copy` allows overlap.
    unsafe { ptr::copy(a, r, n) };
    r
}

unsafe extern "C" fn add_or_sub<const SUBTRACT: bool>(
    r: *mut Limb,
    a: *const Limb,
    b: *const Limb,
    n: usize,
) -> Limb {
    if lies_just_below(r, a, n) || lies_just_below(r, b, n) {
        // No slices may cover these, so each pair of limbs is read before its result is written.
        let carry = (0..n).fold(false, |carry, i| {
            // SAFETY: all three have `n` limbs, by `ByVector`.
            unsafe {
                let (limb, carry) = linear::step::<SUBTRACT>(*a.add(i), *b.add(i), carry);
                *r.add(i) = limb;
                carry
            }
        });
        return carry.into();
    }
    // SAFETY: all three have `n` limbs, and by the test above each operand is `r` or apart from it.
    unsafe { on_slices!(n, r, a, b; linear::add_or_sub::<SUBTRACT>(r, a, b)) }
}

unsafe extern "C" fn mul_1<W: Wide>(r: *mut Limb, a: *const Limb, n: usize, x: Limb) -> Limb {
    // SAFETY: after `unslide`, `a` is `r` or apart from it.
    unsafe {
        let a = unslide(r, a, n);
        on_slices!(n, r, a; linear::mul_1::<W>(r, a, x))
    }
}

unsafe extern "C" fn addmul_or_submul<W: Wide, const SUBTRACT: bool>(
    r: *mut Limb,
    a: *const Limb,
    n: usize,
    x: Limb,
) -> Limb {
    if lies_just_below(r, a, n) {
        // `r` slides over `a`, so each limb is read before a slice covers it.
        return (0..n).fold(0, |carry, i| {
            // SAFETY: both have `n` limbs.
            let (limb, r) = unsafe { (a.add(i).read(), from_raw_parts_mut(r.add(i), 1)) };
            let mut add = |y, x| linear::addmul_or_submul::<W, SUBTRACT>(r, &[y][..], x);
            add(limb, x) + add(carry, 1)
        });
    }
    // SAFETY: by `ByLimb`, `a` is now `r` or apart from it.
    unsafe { on_slices!(n, r, a; linear::addmul_or_submul::<W, SUBTRACT>(r, a, x)) }
}

unsafe extern "C" fn lshift(r: *mut Limb, a: *const Limb, n: usize, bits: u32) -> Limb {
    // SAFETY: after `unslide`, `a` is `r` or apart from it.
    unsafe {
        let a = unslide(r, a, n);
        on_slices!(n, r, a; linear::lshift(r, a, bits))
    }
}

unsafe extern "C" fn rshift(r: *mut Limb, a: *const Limb, n: usize, bits: u32) -> Limb {
    // SAFETY: after `unslide`, `a` is `r` or apart from it.
    unsafe {
        let a = unslide(r, a, n);
        on_slices!(n, r, a; linear::rshift(r, a, bits))
    }
}

unsafe extern "C" fn mul<W: Wide>(
    r: *mut Limb,
    a: *const Limb,
    an: usize,
    b: *const Limb,
    bn: usize,
) -> Zero {
    // SAFETY: by `Mul`, `r` has `an + bn` limbs and overlaps neither operand.
    unsafe {
        schoolbook::mul::<W>(
            from_raw_parts_mut(r, an + bn),
            from_raw_parts(a, an),
            from_raw_parts(b, bn),
        );
    }
    0
}

unsafe extern "C" fn sqr<W: Wide>(r: *mut Limb, a: *const Limb, n: usize) -> Zero {
    // SAFETY: by `Sqr`, `r` has `2n` limbs and does not overlap `a`.
    unsafe { schoolbook::sqr::<W>(from_raw_parts_mut(r, 2 * n), from_raw_parts(a, n)) };
    0
}

unsafe extern "C" fn mul_2x2<W: Wide>(
    x: *mut Limb,
    y: *mut Limb,
    n: usize,
    matrix: &Small,
    carries: &mut [Limb; 2],
) {
    // SAFETY: by `Mul2x2`, `x` and `y` are separate slices of `n` limbs.
    let (x, y) = unsafe { (from_raw_parts_mut(x, n), from_raw_parts_mut(y, n)) };
    *carries = gcd::mul_2x2::<W>(x, y, matrix, *carries);
}
