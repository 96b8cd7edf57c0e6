//! The panics. Their messages are the original's, since tests and logs depend on them.

use limbkit::{Error, Natural};
use num_traits::Zero;

pub(crate) trait OrPanic<T> {
    /// The value of a call whose operands were checked, so that only memory can be lacking.
    fn or_panic(self) -> T;
}

impl<T> OrPanic<T> for Result<T, Error> {
    #[inline]
    fn or_panic(self) -> T {
        #[cold]
        fn fail(error: Error) -> ! {
            panic!("{error}")
        }
        self.unwrap_or_else(|error| fail(error))
    }
}

#[inline]
pub(crate) fn divisor(is_zero: bool) {
    assert!(!is_zero, "attempt to divide by zero");
}

#[inline]
pub(crate) fn modulus(m: &impl Zero) {
    assert!(!m.is_zero(), "attempt to calculate with zero modulus!");
}

#[inline]
pub(crate) fn difference(a: &Natural, b: &Natural) {
    assert!(a >= b, "Cannot subtract b from a because b is larger than a.");
}

#[inline]
pub(crate) fn degree(n: u32) {
    assert!(n > 0, "root degree n must be at least 1");
}

#[inline]
pub(crate) fn text_radix(radix: u32) {
    assert!((2..=36).contains(&radix), "The radix must be within 2...36");
}

#[inline]
pub(crate) fn digit_radix(radix: u32) {
    assert!((2..=256).contains(&radix), "The radix must be within 2...256");
}
