//! Macros that every layer may use.

/// Defines methods of one expression each, which are always inlined.
macro_rules! inlined {
    (pub(super) $($methods:tt)*) => { inlined!(@each [pub(super)] $($methods)*); };
    (@each $scope:tt $($name:ident $arguments:tt -> $result:ty = $body:expr;)*) => {
        $(inlined!(@one $scope $name $arguments -> $result = $body);)*
    };
    (@one [$($scope:tt)*] $name:ident $arguments:tt -> $result:ty = $body:expr) => {
        #[inline(always)]
        $($scope)* fn $name $arguments -> $result {
            $body
        }
    };
    ($($methods:tt)*) => { inlined!(@each [] $($methods)*); };
}

/// A `for` loop that may run at compile time.
macro_rules! repeat {
    ($i:ident in $start:tt..$end:expr => $body:expr) => {
        let mut $i = $start;
        while $i < $end {
            $body;
            $i += 1;
        }
    };
}

// An unoptimized build makes a call for each `?`, each closure and each step of an iterator, and people
// run their tests on such builds. So the short operators use these two macros, `match` and `while`.

/// `?` on an `Option`.
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

/// `?` on a `Result` with the caller's type of error.
#[cfg(feature = "alloc")]
macro_rules! ok {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}
