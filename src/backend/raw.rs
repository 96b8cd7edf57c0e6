//! The linear kernels on pointers, for callers whose operands may overlap, or who count
//! instructions.
//!
//! # Safety
//! Each pointer has as many limbs as its length says, and they overlap only as the kernel's type in
//! [`table`](super::table) allows. With a length of 0 a pointer may be null. This is called the
//! contract below. A `Backend` holds only kernels that the CPU can run.

use super::Backend;
use crate::limb::{BITS, Limb};

macro_rules! kernels {
    ($($name:ident($($argument:ident: $type:ty),*) over $n:ident;)*) => {$(
        #[inline(always)]
        pub(crate) unsafe fn $name(backend: Backend, $($argument: $type),*) -> Limb {
            // SAFETY: `at` gives the kernel for this length. By the module's contract each pointer
            // has that many limbs, and they overlap only as the kernel's type allows.
            unsafe { backend.table.linear.$name.at($n)($($argument),*) }
        }
    )*};
}

kernels! {
    add_n(r: *mut Limb, a: *const Limb, b: *const Limb, n: usize) over n;
    sub_n(r: *mut Limb, a: *const Limb, b: *const Limb, n: usize) over n;
    mul_1(r: *mut Limb, a: *const Limb, n: usize, x: Limb) over n;
    addmul_1(r: *mut Limb, a: *const Limb, n: usize, x: Limb) over n;
    submul_1(r: *mut Limb, a: *const Limb, n: usize, x: Limb) over n;
}

macro_rules! shifts {
    ($($name:ident),*) => {$(
        /// `bits` counts modulo 64.
        #[inline(always)]
        pub(crate) unsafe fn $name(
            backend: Backend,
            r: *mut Limb,
            a: *const Limb,
            n: usize,
            bits: u32,
        ) -> Limb {
            let bits = bits % BITS;
            if bits == 0 {
                // SAFETY: both pointers have `n` limbs, by the contract.
                return unsafe { copy(r, a, n) };
            }
            // SAFETY: the kernel is the one for this length, and `bits` is 1 to 63.
            unsafe { backend.table.linear.$name.at(n)(r, a, n, bits) }
        }
    )*};
}

shifts!(lshift, rshift);

/// A shift by no bits.
#[inline(never)]
unsafe extern "C" fn copy(r: *mut Limb, a: *const Limb, n: usize) -> Limb {
    if n > 0 && !core::ptr::eq(r, a) {
        // SAFETY: both pointers have `n` limbs, by the contract, and the copy allows overlap.
        unsafe { crate::runtime::memory::raw_copy(r, a, n) };
    }
    // If the compiler knew the result, it would give each caller a frame to return it.
    core::hint::black_box(0)
}
