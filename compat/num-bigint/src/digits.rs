//! Iterators over a number's digits.

use core::iter::FusedIterator;
use core::ops::Range;

use limbkit::Natural;

macro_rules! digits {
    ($($Name:ident $Digit:ident),*) => {$(
        #[doc = concat!("The `", stringify!($Digit), "` digits of a magnitude, lowest first.")]
        pub struct $Name<'a> {
            limbs: &'a [u64],
            indices: Range<usize>,
        }

        impl<'a> $Name<'a> {
            #[inline]
            pub(crate) fn new(x: &'a Natural) -> Self {
                let len = x.bit_len().div_ceil($Digit::BITS.into()) as usize;
                Self { limbs: x.limbs(), indices: 0..len }
            }

            #[inline]
            fn digit(&self, index: usize) -> $Digit {
                let per_limb = (u64::BITS / $Digit::BITS) as usize;
                let shift = (index % per_limb) as u32 * $Digit::BITS;
                (self.limbs[index / per_limb] >> shift) as $Digit
            }
        }

        impl Iterator for $Name<'_> {
            type Item = $Digit;

            #[inline]
            fn next(&mut self) -> Option<$Digit> {
                self.nth(0)
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<$Digit> {
                self.indices.nth(n).map(|index| self.digit(index))
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.indices.size_hint()
            }

            #[inline]
            fn last(mut self) -> Option<$Digit> {
                self.next_back()
            }

            #[inline]
            fn count(self) -> usize {
                self.len()
            }
        }

        impl DoubleEndedIterator for $Name<'_> {
            #[inline]
            fn next_back(&mut self) -> Option<$Digit> {
                self.indices.next_back().map(|index| self.digit(index))
            }
        }

        impl ExactSizeIterator for $Name<'_> {}

        impl FusedIterator for $Name<'_> {}
    )*};
}

digits!(U32Digits u32, U64Digits u64);
