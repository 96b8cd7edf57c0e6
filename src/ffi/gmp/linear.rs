//! The linear kernels. They already take GMP's arguments and allow its overlaps.
//!
//! On a few limbs each instruction counts, so an export is one jump through a pointer of its own.
//! Nothing changes the backend of this library once it is chosen.

use core::ffi::c_uint;
use core::sync::atomic::{AtomicPtr, Ordering::Relaxed};

use super::{In, Out, Size};
use crate::{Backend, Limb};

macro_rules! kernels {
    ($($name:ident = $kernel:ident($($argument:ident: $type:ty),*);)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name($($argument: $type),*) -> Limb {
            static TARGET: AtomicPtr<core::ffi::c_void> = AtomicPtr::new(first_call as *mut _);

            unsafe extern "C" fn first_call($($argument: $type),*) -> Limb {
                let kernel = Backend::current().table().kernels.$kernel;
                TARGET.store(kernel as *mut _, Relaxed);
                // SAFETY: the arguments meet GMP's contract, which is no wider than the kernel's.
                unsafe { kernel($($argument),*) }
            }
            // SAFETY: `TARGET` holds `first_call` or the kernel. Both have this signature, and ask no
            // more than GMP's contract.
            unsafe { call!(TARGET.load(Relaxed), ($($argument: $type),*) -> Limb) }
        }
    )*};
}

kernels! {
    __gmpn_add_n = add_n(r: Out, a: In, b: In, n: Size);
    __gmpn_sub_n = sub_n(r: Out, a: In, b: In, n: Size);
    __gmpn_mul_1 = mul_1(r: Out, a: In, n: Size, x: Limb);
    __gmpn_addmul_1 = addmul_1(r: Out, a: In, n: Size, x: Limb);
    __gmpn_submul_1 = submul_1(r: Out, a: In, n: Size, x: Limb);
    __gmpn_lshift = lshift(r: Out, a: In, n: Size, bits: c_uint);
    __gmpn_rshift = rshift(r: Out, a: In, n: Size, bits: c_uint);
}
