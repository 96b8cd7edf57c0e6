//! Conversion to and from digits.

use core::ffi::c_int;

use limbkit::gmp_calls::{self as calls, In, Out, Size, input};
use limbkit::mpn;

use crate::fatal::OrFail;
use crate::text::size_in_base;

exports! {
    fn get_str(out: *mut u8, base: c_int, a: In, n: Size) -> usize {
        calls::get_str(out, base, a, n).or_fail()
    }

    fn set_str(r: Out, digits: *const u8, len: usize, base: c_int) -> Size {
        calls::set_str(r, digits, len, base).or_fail()
    }

    fn sizeinbase(a: In, n: Size, base: c_int) -> usize {
        size_in_base(mpn::bit_len(input(a, n)), base as u32)
    }
}
