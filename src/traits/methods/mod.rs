//! The methods of `std`'s integers, written once for [`Natural`](crate::Natural) and
//! [`Integer`](crate::Integer).
//!
//! An inherent method hides a trait's. So where `num-traits` or `num-integer` has a name, the method
//! keeps that signature, and panics where it cannot return an error.

/// Defines methods on both types. They read a number through `is_negative` and `magnitude`.
macro_rules! on_both_types {
    ($($methods:tt)*) => {
        impl crate::Natural {
            $($methods)*
        }

        impl crate::Integer {
            $($methods)*
        }
    };
}

mod arithmetic;
mod bits;
mod checked;
mod division;
mod lenient;
mod logarithm;
mod primitives;
mod word;
