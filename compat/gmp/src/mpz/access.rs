//! The limbs of an integer, for clients that work on them.

use core::ffi::c_int;

use limbkit::gmp_calls::{In, Out};

use crate::{Limb, Long, Mpz, text};

functions! { "__gmpz_":
    fn size(a: &Mpz) -> usize => a.len();
    fn sizeinbase(a: &Mpz, base: c_int) -> usize => text::size_in_base(a.bit_len(), base as u32);
    fn getlimbn(a: &Mpz, index: Long) -> Limb => a.limb(index as usize);
    fn limbs_read(a: &Mpz) -> In => a.d.get();
    fn limbs_modify(r: &Mpz, len: Long) -> Out => r.reserve(len.max(0) as usize);
    fn limbs_write(r: &Mpz, len: Long) -> Out => limbs_modify(r, len);
}

exports! { "__gmpz_":
    fn limbs_finish(r: &Mpz, size: Long) {
        r.finish(size.unsigned_abs() as usize, 0, size < 0)
    }

    fn roinit_n(r: &Mpz, limbs: In, size: Long) -> &Mpz {
        r.alloc.set(0);
        r.d.set(limbs.cast_mut());
        r.finish(size.unsigned_abs() as usize, 0, size < 0);
        r
    }
}
