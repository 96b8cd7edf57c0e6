//! Numbers for `quickcheck`, and how they shrink.

use alloc::boxed::Box;

use quickcheck::{Arbitrary, Gen};

use super::{Run, from_parts, from_runs};
use crate::{Integer, Natural, Rational};

impl Arbitrary for Natural {
    /// It has up to `size` runs of limbs, with each order of magnitude about as likely.
    fn arbitrary(g: &mut Gen) -> Self {
        let size = g.size().max(1);
        let most = size >> (u32::arbitrary(g) % (size.ilog2() + 1));
        let count = usize::arbitrary(g) % most.saturating_add(1);
        from_runs((0..count).map(|_| Run::arbitrary(g)))
    }

    /// First come the number's top bits, from none of them up. Then come numbers ever nearer to it.
    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let (bits, x, y) = (self.bit_len(), self.clone(), self.clone());
        let shifts = (0..64).map(move |k| bits >> k).take_while(|&shift| shift > 0);
        let shorter = shifts.map(move |shift| &x >> shift);
        Box::new(shorter.chain((1..bits).map(move |shift| &y - (&y >> shift))))
    }
}

impl Arbitrary for Integer {
    fn arbitrary(g: &mut Gen) -> Self {
        Self::from_sign_magnitude(bool::arbitrary(g), Natural::arbitrary(g))
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let negative = self.is_negative();
        let smaller =
            self.magnitude().shrink().map(move |x| Self::from_sign_magnitude(negative, x));
        Box::new(negative.then(|| -self).into_iter().chain(smaller))
    }
}

impl Arbitrary for Rational {
    fn arbitrary(g: &mut Gen) -> Self {
        from_parts(Arbitrary::arbitrary(g))
    }

    /// One part shrinks at a time. A whole number would come back from a denominator of 0.
    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let x = self.clone();
        Box::new(self.clone().into_parts().shrink().map(from_parts).filter(move |y| *y != x))
    }
}
