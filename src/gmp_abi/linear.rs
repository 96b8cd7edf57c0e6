//! The linear kernels. They already take GMP's arguments and allow its overlaps.

use core::ffi::c_uint;

use super::{In, Out, Size};
use crate::Limb;
use crate::backend::foreign::on_current;
use crate::backend::raw;

macro_rules! kernels {
    ($($name:ident = $kernel:ident($($argument:ident: $type:ty),*);)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name($($argument: $type),*) -> Limb {
            // SAFETY: the caller keeps to GMP's contract, which is no wider than the kernel's.
            unsafe {
                on_current!($name($($argument: $type),*) -> Limb,
                    |backend| raw::$kernel(backend, $($argument),*))
            }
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
