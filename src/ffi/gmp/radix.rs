//! Conversion to and from digits, which are plain bytes in any base from 2 to 256.

use core::ffi::c_int;

use super::{In, Out, Size};
use crate::ffi::slices::{input, output};
use crate::limb::BITS;
use crate::mpn::linear::inspect::bit_len;
use crate::mpn::radix::{self, alphabet::Alphabet, base::Base};
use crate::{Backend, Error};

/// Each digit is the byte of its value.
struct Bytes;

impl Alphabet for Bytes {
    const ZERO: u8 = 0;

    fn symbols(values: u64) -> u64 {
        values
    }

    fn values(symbols: u64) -> u64 {
        symbols
    }
}

fn table(base: c_int) -> Result<&'static Base, Error> {
    Base::get(base as u32).ok_or(Error::InvalidBase { base: base as u32 })
}

fallible! {
    fn __gmpn_get_str(out: *mut u8, base: c_int, a: In, n: Size) -> usize {
        table(base).and_then(|base| {
            let a = input(a, n);
            let out = output(out, base.most_digits(bit_len(a)) as usize);
            radix::print::<Bytes>(Backend::current(), out, a, base)
        })
    }

    /// In a base that is a power of two, GMP writes and counts each limb that the digits fill, even
    /// if leading zeros leave it 0. Some callers read them all.
    fn __gmpn_set_str(r: Out, digits: *const u8, len: usize, base: c_int) -> Size {
        table(base).and_then(|base| {
            let r = output(r, base.most_limbs(len) as usize);
            let used = radix::parse::<Bytes>(Backend::current(), r, input(digits, len), base)?;
            let filled = base.digit_bits().map_or(0, |bits| len * bits as usize / BITS as usize);
            if used < filled {
                r[used..filled].fill(0);
            }
            Ok(used.max(filled))
        })
    }
}
