//! Making, freeing and assigning integers.

use core::ffi::{c_int, c_void};

use limbkit::internals::limbs::raw_copy;

use crate::temporary::result_len;
use crate::{Limb, Long, Mpz, Ulong, memory};

#[unsafe(export_name = "__gmpz_init")]
pub extern "C" fn init(r: &Mpz) {
    r.init();
}

exports! { "__gmpz_":
    /// Obsolete. GMP gives these integers one block that is never freed, and here each has its own.
    fn array_init(first: *const Mpz, count: Long, bits: Long) {
        for index in 0..count.max(0) as usize {
            init2(&*first.add(index), bits as Ulong + 64);
        }
    }
}

#[unsafe(export_name = "__gmpz_clear")]
pub unsafe extern "C" fn clear(r: &Mpz) {
    // SAFETY: by the manual, a cleared integer is not used again.
    unsafe { r.free() }
}

/// A value that no longer fits becomes 0.
fn set_capacity(r: &Mpz, len: usize) -> *mut c_void {
    let limbs = r.resize(len.max(1));
    if r.len() > r.capacity() {
        r.size.set(0);
    }
    limbs.cast()
}

functions! { "__gmpz_":
    fn realloc(r: &Mpz, len: Long) -> *mut c_void => set_capacity(r, result_len(len.max(1) as usize));
    /// As in GMP, this takes the largest count of bits on Windows, though that needs one limb past the limit.
    fn realloc2(r: &Mpz, bits: Ulong) => _ = set_capacity(r, bits.div_ceil(64) as usize);
    fn init2(r: &Mpz, bits: Ulong) => {
        r.init();
        realloc2(r, bits);
    };
}

#[unsafe(export_name = "__gmpz_swap")]
pub extern "C" fn swap(a: &Mpz, b: &Mpz) {
    a.alloc.swap(&b.alloc);
    a.size.swap(&b.size);
    a.d.swap(&b.d);
}

functions! { "__gmpz_":
    fn set(r: &Mpz, a: &Mpz) => r.set_with_sign(a, a.is_negative());
    fn neg(r: &Mpz, a: &Mpz) => r.set_with_sign(a, !a.is_negative());
    fn abs(r: &Mpz, a: &Mpz) => r.set_with_sign(a, false);
    fn set_ui(r: &Mpz, x: Ulong) => r.set_limb(x, false);
    fn set_si(r: &Mpz, x: Long) => r.set_limb(x.unsigned_abs(), x < 0);
}

/// Gives a new `r` a block of `len >= 1` limbs, and returns the block.
#[inline(always)]
fn init_with_block(r: &Mpz, len: usize) -> *mut Limb {
    let block = memory::allocate(8 * len);
    r.d.set(block);
    r.alloc.set(len as c_int);
    block
}

#[unsafe(export_name = "__gmpz_init_set")]
pub extern "C" fn init_set(r: &Mpz, a: &Mpz) {
    let block = init_with_block(r, a.len().max(1));
    r.size.set(a.size.get());
    // SAFETY: the block can hold the limbs of `a`.
    unsafe { raw_copy(block, a.d.get(), a.len()) };
}

functions! { "__gmpz_":
    fn init_set_ui(r: &Mpz, x: Ulong) => {
        init_with_block(r, 1);
        set_ui(r, x);
    };
    fn init_set_si(r: &Mpz, x: Long) => {
        init_with_block(r, 1);
        set_si(r, x);
    };
}
