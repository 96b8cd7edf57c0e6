//! Macros that shorten the vector code of every layer.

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
    ($i:ident in $start:literal..$end:expr => $body:expr) => {
        let mut $i = $start;
        while $i < $end {
            $body;
            $i += 1;
        }
    };
}
