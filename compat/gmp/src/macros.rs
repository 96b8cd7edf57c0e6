//! The forms of an exported function.

/// Defines a function and exports it. Each function that takes or returns a [`long`](crate::long) needs this.
macro_rules! export {
    (
        $symbol:expr, $(#[$doc:meta])* [$($unsafe:tt)?]
        fn $name:ident($($argument:ident: $type:ty),* $(,)?) $(-> $result:ty)? $body:block
    ) => {
        $(#[$doc])*
        #[cfg_attr(not(windows), unsafe(export_name = $symbol))]
        pub $($unsafe)? extern "C" fn $name($($argument: $type),*) $(-> $result)? $body

        #[cfg(windows)]
        #[allow(unused_imports, reason = "few functions have all three")]
        const _: () = {
            use crate::long::narrow::{Long, Size, Ulong};

            #[unsafe(export_name = $symbol)]
            $($unsafe)? extern "C" fn thunk($($argument: $type),*) $(-> $result)? {
                // SAFETY: the thunk has the function's contract.
                $($unsafe)? { $name($($argument.into()),*).into() }
            }
        };
    };
}

/// Exports safe functions of one expression each, under `prefix` and their names.
macro_rules! functions {
    ($prefix:literal: $($(#[$doc:meta])* fn $name:ident $arguments:tt $(-> $result:ty)? => $body:expr;)*) => {$(
        export!(concat!($prefix, stringify!($name)), $(#[$doc])* [] fn $name $arguments $(-> $result)? { $body });
    )*};
}

/// The same for functions on pointers, whose whole bodies rest on the manual's contract. The prefix is that of
/// `mpn` unless one is given.
macro_rules! exports {
    ($prefix:literal: $($(#[$doc:meta])* fn $name:ident $arguments:tt $(-> $result:ty)? $body:block)*) => {$(
        export!(concat!($prefix, stringify!($name)), $(#[$doc])* [unsafe] fn $name $arguments $(-> $result)? {
            // SAFETY: by the manual, each pointer has as many limbs as its length says, and they
            // overlap only as it allows, which the body provides for.
            unsafe { $body }
        });
    )*};
    ($($functions:tt)*) => { exports! { "__gmpn_": $($functions)* } };
}

/// Exports a function for each of GMP's three roundings. All have one body, in which `$rounding` is theirs.
macro_rules! each_rounding {
    ($rounding:ident: $(
        [$ceiling:ident $floor:ident $truncate:ident] $arguments:tt $(-> $result:ty)? => $body:expr;
    )*) => {$(
        each_rounding!(@one $rounding Ceiling $ceiling $arguments $(-> $result)? => $body);
        each_rounding!(@one $rounding Floor $floor $arguments $(-> $result)? => $body);
        each_rounding!(@one $rounding Truncate $truncate $arguments $(-> $result)? => $body);
    )*};
    (@one $rounding:ident $way:ident $name:ident $arguments:tt $(-> $result:ty)? => $body:expr) => {
        functions! { "__gmpz_":
            fn $name $arguments $(-> $result)? => {
                let $rounding = limbkit::internals::signed::Rounding::$way;
                $body
            };
        }
    };
}

/// Defines functions whose bodies are as in [`assign`], for operations that are often over in a few cycles.
///
/// A body reads `result, operands if [conditions] => expression`. The conditions do not limit the function.
/// Each gets a copy of the expression on a [`Bounded`](crate::number::Bounded) store, which is compiled for just
/// the operands that meet it. A last copy takes all other operands, and whatever that store refuses.
/// Several copies are kept out of line, so that none pays for the registers of another.
macro_rules! quick {
    ($(
        $(#[$doc:meta])*
        fn $name:ident $arguments:tt $(-> $result:ty)? { $($number:ident),* if $conditions:tt => $body:expr }
    )*) => {$(
        $(#[$doc])*
        #[inline(always)]
        fn $name $arguments $(-> $result)? {
            quick!(@copy any $arguments [$(-> $result)?] assign!($($number),* => $body));
            quick!(@try $arguments [$(-> $result)?] $conditions ($($number),* => $body))
        }
    )*};
    (@copy $name:ident $arguments:tt [$($result:tt)*] $body:expr) => {
        #[inline(never)]
        extern "C" fn $name $arguments $($result)* {
            $body
        }
    };
    (@try $arguments:tt $result:tt [$condition:expr] $work:tt) => {{
        if $condition && let Some(result) = try_assign! $work {
            return result;
        }
        quick!(@call any $arguments)
    }};
    (@try $arguments:tt $result:tt [$($condition:expr),*] $work:tt) => {{
        $(if $condition {
            quick!(@copy special $arguments $result quick!(@try $arguments $result [$condition] $work));
            return quick!(@call special $arguments);
        })*
        quick!(@call any $arguments)
    }};
    (@call $name:ident ($($argument:ident: $type:ty),*)) => { $name($($argument),*) };
}

/// Evaluates the expression with the first number as a store and the others as its operands, under the same
/// names. See [`Mpz::assign`](crate::Mpz::assign).
macro_rules! assign {
    ($r:ident $(, $input:ident)* => $body:expr) => {
        $r.assign([$($input),*], #[inline(always)] |$r, [$($input),*]| $body)
    };
}

/// The same for [`Mpz::try_assign`](crate::Mpz::try_assign).
macro_rules! try_assign {
    ($r:ident $(, $input:ident)* => $body:expr) => {
        $r.try_assign([$($input),*], #[inline(always)] |$r, [$($input),*]| $body)
    };
}

/// Evaluates the expression with views of the numbers, under the same names.
macro_rules! read {
    ($($input:ident),* => $body:expr) => {
        $crate::number::read([$($input),*], #[inline(always)] |[$($input),*]| $body)
    };
}
