//! Making, freeing and assigning floats, and their precision.

use core::ffi::{c_int, c_long};
#[cfg(windows)]
use core::sync::atomic::AtomicI32 as AtomicLong;
#[cfg(not(windows))]
use core::sync::atomic::AtomicI64 as AtomicLong;
use core::sync::atomic::Ordering::Relaxed;

use super::Real;
use super::product::divide;
use crate::{Long, Mpf, Mpq, Mpz, Ulong, fatal, memory};

/// The precision that `mpf_init` gives, in limbs.
#[unsafe(export_name = "__gmp_default_fp_limb_precision")]
static DEFAULT_PRECISION: AtomicLong = AtomicLong::new(2);

/// The limbs that hold `bits` bits even when the top limb has only one.
fn limbs_for(bits: Ulong) -> c_int {
    match c_int::try_from(bits.max(1).div_ceil(64) + 2) {
        Ok(capacity) => capacity - 1,
        Err(_) => fatal::overflow(),
    }
}

fn block_size(prec: c_int) -> usize {
    8 * (prec as usize + 1)
}

functions! { "__gmpf_":
    fn set_default_prec(bits: Ulong) => DEFAULT_PRECISION.store(limbs_for(bits) as c_long, Relaxed);
    fn get_default_prec() -> Ulong => 64 * (DEFAULT_PRECISION.load(Relaxed) as Ulong - 1);
    fn get_prec(a: &Mpf) -> Ulong => 64 * (a.precision() as Ulong - 1);

    fn set_prec(r: &Mpf, bits: Ulong) => {
        let (old, new) = (r.prec.get(), limbs_for(bits));
        if new < old {
            r.store(r.real().top(new as usize + 1));
        }
        if new != old {
            // SAFETY: by the manual, `old` is the precision that the block was allocated for.
            r.d.set(unsafe { memory::reallocate(r.d.get(), block_size(old), block_size(new)) });
            r.prec.set(new);
        }
    };

    fn init2(r: &Mpf, bits: Ulong) => {
        let prec = limbs_for(bits);
        r.d.set(memory::allocate(block_size(prec)));
        r.prec.set(prec);
        r.size.set(0);
        r.exp.set(0);
    };
}

export!("__gmpf_set_prec_raw", [unsafe] fn set_prec_raw(r: &Mpf, bits: Ulong) {
    r.prec.set(limbs_for(bits));
});

#[unsafe(export_name = "__gmpf_init")]
pub extern "C" fn init(r: &Mpf) {
    init2(r, get_default_prec());
}

#[unsafe(export_name = "__gmpf_clear")]
pub unsafe extern "C" fn clear(r: &Mpf) {
    // SAFETY: by the manual, the block was allocated for this precision and is not used again.
    unsafe { memory::free(r.d.get(), block_size(r.prec.get())) }
}

#[unsafe(export_name = "__gmpf_swap")]
pub extern "C" fn swap(a: &Mpf, b: &Mpf) {
    a.prec.swap(&b.prec);
    a.size.swap(&b.size);
    a.exp.swap(&b.exp);
    a.d.swap(&b.d);
}

functions! { "__gmpf_":
    fn set(r: &Mpf, a: &Mpf) => r.store(a.real());
    fn set_ui(r: &Mpf, x: Ulong) => r.store(Real::limb(&x));
    fn set_si(r: &Mpf, x: Long) => r.store(Real::limb(&x.unsigned_abs()).with_sign(x < 0));
    fn set_d(r: &Mpf, x: f64) => Real::with_double(x, |x| r.store(x));
    fn set_z(r: &Mpf, a: &Mpz) => r.store(Real::integer(a));
    fn set_q(r: &Mpf, a: &Mpq) => divide(r, Real::integer(&a.num), Real::integer(&a.den));
}

#[unsafe(export_name = "__gmpf_init_set")]
pub extern "C" fn init_set(r: &Mpf, a: &Mpf) {
    init(r);
    set(r, a);
}

functions! { "__gmpf_":
    fn init_set_ui(r: &Mpf, x: Ulong) => {
        init(r);
        set_ui(r, x);
    };

    fn init_set_si(r: &Mpf, x: Long) => {
        init(r);
        set_si(r, x);
    };
}

#[unsafe(export_name = "__gmpf_init_set_d")]
pub extern "C" fn init_set_d(r: &Mpf, x: f64) {
    init(r);
    set_d(r, x);
}

/// In place, this keeps limbs beyond the precision, which `mpf_set_prec_raw` can leave.
fn set_with_sign(r: &Mpf, a: &Mpf, negative: bool) {
    if !core::ptr::eq(r, a) {
        set(r, a);
    }
    r.size.set(r.size.get().abs() * if negative { -1 } else { 1 });
}

functions! { "__gmpf_":
    fn neg(r: &Mpf, a: &Mpf) => set_with_sign(r, a, !a.real().negative);
    fn abs(r: &Mpf, a: &Mpf) => set_with_sign(r, a, false);
}
