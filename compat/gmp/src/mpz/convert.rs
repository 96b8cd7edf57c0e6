//! Conversion to and from C's numbers.

use core::ffi::{c_int, c_long, c_short, c_uint, c_ulong, c_ushort};

use limbkit::internals::signed::double;

use crate::{Long, Mpz, Ulong, long};

functions! { "__gmpz_":
    fn get_ui(a: &Mpz) -> Ulong => a.low();
    fn get_si(a: &Mpz) -> Long => long::with_sign(a.low(), a.is_negative());
    fn get_d(a: &Mpz) -> f64 => read!(a => double::truncate(a, 0));
}

#[unsafe(export_name = "__gmpz_get_d_2exp")]
pub unsafe extern "C" fn get_d_2exp(exponent: *mut c_long, a: &Mpz) -> f64 {
    let bits = a.bit_len() as Long;
    // SAFETY: by the manual, `exponent` points to a `long`.
    unsafe { exponent.write(bits as c_long) };
    read!(a => double::truncate(a, -bits))
}

#[unsafe(export_name = "__gmpz_set_d")]
pub extern "C" fn set_d(r: &Mpz, x: f64) {
    assign!(r => double::set(r, x));
}

#[unsafe(export_name = "__gmpz_init_set_d")]
pub extern "C" fn init_set_d(r: &Mpz, x: f64) {
    r.init();
    set_d(r, x);
}

macro_rules! fits {
    ($($name:ident: $type:ty),*) => {$(
        #[unsafe(export_name = concat!("__gmpz_", stringify!($name)))]
        pub extern "C" fn $name(a: &Mpz) -> c_int {
            let bound = if a.is_negative() { <$type>::MIN } else { <$type>::MAX };
            (a.len() <= 1 && a.low() <= u64::from(bound.abs_diff(0))).into()
        }
    )*};
}

fits! {
    fits_ulong_p: c_ulong, fits_uint_p: c_uint, fits_ushort_p: c_ushort,
    fits_slong_p: c_long, fits_sint_p: c_int, fits_sshort_p: c_short
}
