//! The three ways in which GMP rounds a quotient.

/// The `c`, `f` or `t` in the name of a division.
#[derive(Clone, Copy)]
pub(super) enum Rounding {
    Ceiling,
    Floor,
    Truncate,
}

impl Rounding {
    /// Whether an inexact quotient of that sign is rounded away from zero. Its magnitude then grows
    /// by 1, and the remainder r of the magnitudes becomes r − |d|.
    #[inline(always)]
    pub(super) fn is_away(self, negative: bool) -> bool {
        match self {
            Self::Ceiling => !negative,
            Self::Floor => negative,
            Self::Truncate => false,
        }
    }
}

/// Exports a function for each rounding. All have one body, in which `$rounding` is theirs.
macro_rules! each_rounding {
    ($rounding:ident: $(
        [$ceiling:ident $floor:ident $truncate:ident] $arguments:tt $(-> $result:ty)? = $body:expr;
    )*) => {$(
        each_rounding!(@one $rounding Ceiling $ceiling $arguments $(-> $result)? = $body);
        each_rounding!(@one $rounding Floor $floor $arguments $(-> $result)? = $body);
        each_rounding!(@one $rounding Truncate $truncate $arguments $(-> $result)? = $body);
    )*};
    (@one $rounding:ident $way:ident $name:ident $arguments:tt $(-> $result:ty)? = $body:expr) => {
        #[unsafe(export_name = concat!("__gmpz_", stringify!($name)))]
        pub extern "C" fn $name $arguments $(-> $result)? {
            let $rounding = super::rounding::Rounding::$way;
            $body
        }
    };
}

pub(super) use each_rounding;
