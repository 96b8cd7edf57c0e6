//! Wiping a number that held a secret.

use zeroize::Zeroize;

use crate::{Integer, Natural, Rational};

macro_rules! wiped {
    ($($T:ident)*) => {$(
        /// Overwrites all the storage that this value owns, spare capacity included, and leaves 0.
        ///
        /// It cannot reach the copies that moves, growth and arithmetic have left behind, on the
        /// stack or in freed buffers, some of which the library keeps to use again.
        impl Zeroize for $T {
            fn zeroize(&mut self) {
                self.wipe();
            }
        }
    )*};
}

wiped!(Natural Integer Rational);
