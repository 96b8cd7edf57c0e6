//! Making, freeing and assigning integers.

use core::ffi::{c_long, c_ulong, c_void};

use crate::Mpz;

#[unsafe(export_name = "__gmpz_init")]
pub extern "C" fn init(r: &Mpz) {
    r.init();
}

#[unsafe(export_name = "__gmpz_init2")]
pub extern "C" fn init2(r: &Mpz, bits: c_ulong) {
    r.init();
    realloc2(r, bits);
}

/// Obsolete. GMP gives these integers one block that is never freed, and here each has its own.
#[unsafe(export_name = "__gmpz_array_init")]
pub unsafe extern "C" fn array_init(first: *const Mpz, count: c_long, bits: c_long) {
    for index in 0..count.max(0) as usize {
        // SAFETY: by the manual, the array has `count` integers.
        init2(unsafe { &*first.add(index) }, bits as c_ulong + 64);
    }
}

#[unsafe(export_name = "__gmpz_clear")]
pub unsafe extern "C" fn clear(r: &Mpz) {
    // SAFETY: by the manual, a cleared integer is not used again.
    unsafe { r.free() }
}

/// A value that no longer fits becomes 0.
#[unsafe(export_name = "__gmpz_realloc")]
pub extern "C" fn realloc(r: &Mpz, len: c_long) -> *mut c_void {
    let len = len.max(1) as usize;
    let limbs = r.resize(len);
    if r.len() > len {
        r.size.set(0);
    }
    limbs.cast()
}

#[unsafe(export_name = "__gmpz_realloc2")]
pub extern "C" fn realloc2(r: &Mpz, bits: c_ulong) {
    realloc(r, bits.div_ceil(64) as c_long);
}

#[unsafe(export_name = "__gmpz_swap")]
pub extern "C" fn swap(a: &Mpz, b: &Mpz) {
    a.alloc.swap(&b.alloc);
    a.size.swap(&b.size);
    a.d.swap(&b.d);
}

#[unsafe(export_name = "__gmpz_set")]
pub extern "C" fn set(r: &Mpz, a: &Mpz) {
    let out = r.reserve(a.len().max(1));
    // SAFETY: `r` has room for the limbs of `a`, and the copy allows the two to be one.
    unsafe { out.copy_from(a.d.get(), a.len()) };
    r.size.set(a.size.get());
}

#[unsafe(export_name = "__gmpz_set_ui")]
pub extern "C" fn set_ui(r: &Mpz, x: c_ulong) {
    r.set_limb(x, false);
}

#[unsafe(export_name = "__gmpz_set_si")]
pub extern "C" fn set_si(r: &Mpz, x: c_long) {
    r.set_limb(x.unsigned_abs(), x < 0);
}
