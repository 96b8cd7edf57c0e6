//! The backend's table of kernels: vector code for long operands, and scalar code for short ones.

use core::slice::{from_raw_parts, from_raw_parts_mut};

use super::schoolbook::{self, MAX_LIMBS};
use super::{Lanes, linear};
use crate::Limb;
use crate::backend::capabilities::PartialProduct;
use crate::backend::table::{Kernels, Zero};

/// Vectors take over sums and shifts from this many limbs.
const LINEAR_FROM: usize = 8;
/// Vectors take over squares from this many limbs.
const SQUARE_FROM: usize = 16;

/// Whether vectors are the faster for `an >= bn` limbs.
#[inline(always)]
fn suits_vectors(an: usize, bn: usize) -> bool {
    an > 8 && bn >= 3 && an.saturating_mul(bn - 2) >= 70
}

/// The product of any two lengths, with `b` in pieces if it is too long for one pass.
#[inline(always)]
fn mul<L: Lanes>(l: L, r: &mut [Limb], a: &[Limb], b: &[Limb]) {
    let (first, rest) = b.split_at(b.len().min(MAX_LIMBS));
    schoolbook::mul::<L, false>(l, &mut r[..a.len() + first.len()], a, first, 0);
    if !rest.is_empty() {
        add_pieces(l, &mut r[MAX_LIMBS..], a, rest);
    }
}

#[cold]
#[inline(never)]
fn add_pieces<L: Lanes>(l: L, r: &mut [Limb], a: &[Limb], b: &[Limb]) {
    for (i, piece) in b.chunks(MAX_LIMBS).enumerate() {
        let r = &mut r[i * MAX_LIMBS..][..a.len() + piece.len()];
        l.enter(
            #[inline(always)]
            || schoolbook::mul::<L, true>(l, r, a, piece, 0),
        );
    }
}

pub(super) const fn partial_product<L: Lanes>() -> PartialProduct {
    unsafe fn kernel<L: Lanes>(r: &mut [Limb], a: &[Limb], b: &[Limb], from: usize) {
        // SAFETY: the kernel is in a table that is used only on a CPU with the lanes.
        let l = unsafe { L::new() };
        l.enter(
            #[inline(always)]
            move || schoolbook::mul::<_, false>(l, r, a, b, schoolbook::vectors_below(from)),
        );
    }
    PartialProduct { kernel: kernel::<L>, max_len: MAX_LIMBS }
}

/// Defines a kernel that runs `$body` on `$lanes` where `$suits`, and else jumps to its scalar twin.
macro_rules! kernel {
    ($wrap:path, $scalar:expr, $lanes:ty;
     $name:ident($($argument:ident: $type:ty),*) -> $result:ty, $suits:expr, |$l:ident| $body:expr
    ) => {{
        $wrap! {
            unsafe extern "C" fn on_vectors($($argument: $type),*) -> $result {
                // SAFETY: the kernel's contract, and its table is used only on a CPU with the lanes.
                unsafe {
                    let $l = <$lanes>::new();
                    $body
                }
            }
        }
        unsafe extern "C" fn $name($($argument: $type),*) -> $result {
            // SAFETY: as above.
            unsafe { if $suits { on_vectors($($argument),*) } else { ($scalar.$name)($($argument),*) } }
        }
        $name
    }};
}

macro_rules! kernels {
    ($wrap:path, $scalar:expr, $lanes:ty) => {
        Kernels {
            add_n: kernel!($wrap, $scalar, $lanes;
                add_n(r: *mut Limb, a: *const Limb, b: *const Limb, n: usize) -> Limb,
                n >= LINEAR_FROM, |l| linear::add_or_sub::<_, false>(l, r, a, b, n)),
            sub_n: kernel!($wrap, $scalar, $lanes;
                sub_n(r: *mut Limb, a: *const Limb, b: *const Limb, n: usize) -> Limb,
                n >= LINEAR_FROM, |l| linear::add_or_sub::<_, true>(l, r, a, b, n)),
            lshift: kernel!($wrap, $scalar, $lanes;
                lshift(r: *mut Limb, a: *const Limb, n: usize, bits: u32) -> Limb,
                n >= LINEAR_FROM, |l| linear::lshift(l, r, a, n, bits)),
            rshift: kernel!($wrap, $scalar, $lanes;
                rshift(r: *mut Limb, a: *const Limb, n: usize, bits: u32) -> Limb,
                n >= LINEAR_FROM, |l| linear::rshift(l, r, a, n, bits)),
            mul: kernel!($wrap, $scalar, $lanes;
                mul(r: *mut Limb, a: *const Limb, an: usize, b: *const Limb, bn: usize) -> Zero,
                suits_vectors(an, bn), |l| {
                    let (a, b) = (from_raw_parts(a, an), from_raw_parts(b, bn));
                    self::mul(l, from_raw_parts_mut(r, an + bn), a, b);
                    0
                }),
            sqr: kernel!($wrap, $scalar, $lanes;
                sqr(r: *mut Limb, a: *const Limb, n: usize) -> Zero,
                n >= SQUARE_FROM, |l| {
                    let (r, a) = (from_raw_parts_mut(r, 2 * n), from_raw_parts(a, n));
                    if n <= MAX_LIMBS {
                        schoolbook::sqr(l, r, a);
                    } else {
                        r[..n].fill(0);
                        add_pieces(l, r, a, a);
                    }
                    0
                }),
            ..$scalar
        }
    };
}

#[cfg(x86_vectors)]
pub(super) const AVX512: Kernels =
    kernels!(super::lanes::with_avx512, crate::backend::x86_64::scalar::KERNELS, super::Avx512);

#[cfg(test)]
macro_rules! as_it_is {
    ($function:item) => {
        $function
    };
}

#[cfg(test)]
pub(super) const MODEL: Kernels =
    kernels!(as_it_is, crate::backend::portable::KERNELS, super::Model);
