//! Logical operations, searches and counts.

use limbkit::gmp_calls::{In, Out, Size, in_place, input, operand};
use limbkit::internals::limbs::zip;
use limbkit::mpn;

use crate::{Limb, Ulong};

macro_rules! logical {
    ($($name:ident = $operation:expr;)*) => {
        exports! {$(
            fn $name(r: Out, a: In, b: In, n: Size) {
                zip(in_place(r, n), [operand(r, a, n), operand(r, b, n)], $operation)
            }
        )*}
    };
}

logical! {
    and_n = |x, y| x & y;
    ior_n = |x, y| x | y;
    xor_n = |x, y| x ^ y;
    andn_n = |x, y| x & !y;
    iorn_n = |x, y| x | !y;
    nand_n = |x, y| !(x & y);
    nior_n = |x, y| !(x | y);
    xnor_n = |x, y| !(x ^ y);
}

/// The first bit at or above `from` that differs from those of `skipped`.
///
/// # Safety
/// `a` has such a bit.
#[inline(always)]
unsafe fn scan(a: In, from: Ulong, skipped: Limb) -> Ulong {
    let (mut at, mut mask) = (from / 64, Limb::MAX << (from % 64));
    loop {
        // SAFETY: the bit has not been found yet, so `a` reaches at least this far.
        let limb = (unsafe { a.add(at as usize).read() } ^ skipped) & mask;
        if limb != 0 {
            return 64 * at + u64::from(limb.trailing_zeros());
        }
        (at, mask) = (at + 1, Limb::MAX);
    }
}

exports! {
    fn com(r: Out, a: In, n: Size) {
        zip(in_place(r, n), [operand(r, a, n); 2], |x, _| !x)
    }

    fn scan0(a: In, from: Ulong) -> Ulong {
        scan(a, from, Limb::MAX)
    }

    fn scan1(a: In, from: Ulong) -> Ulong {
        scan(a, from, 0)
    }

    fn popcount(a: In, n: Size) -> Ulong {
        mpn::popcount(input(a, n))
    }

    fn hamdist(a: In, b: In, n: Size) -> Ulong {
        mpn::hamming_distance(input(a, n), input(b, n))
    }
}
