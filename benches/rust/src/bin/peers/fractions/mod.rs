//! Programs on each library's exact fraction. They are compiled once for each library.

use limbkit_benches::Race;

use crate::programs::{Program, enter_all, named};

pub fn enter(race: &mut Race) {
    let libraries = [
        ("limbkit", on_limbkit::ALL),
        ("rug", on_rug::ALL),
        ("malachite", on_malachite::ALL),
        ("dashu", on_dashu::ALL),
        ("num-rational", on_num_rational::ALL),
    ];
    enter_all(race, libraries);
}

/// Compiles the programs for one type, with the way to make it of two words.
macro_rules! programs_for {
    ($module:ident, $type:ty, |$num:ident, $den:ident| $new:expr) => {
        #[allow(clippy::useless_conversion, reason = "rug's operators on references are lazy")]
        mod $module {
            use super::{Program, named};

            type Fraction = $type;

            fn fraction($num: i64, $den: i64) -> Fraction {
                $new
            }

            include!("programs.rs");
        }
    };
}

programs_for!(on_limbkit, limbkit::Rational, |n, d| Fraction::new(n.into(), d.into()).unwrap());
programs_for!(on_rug, rug::Rational, |n, d| (n, d).into());
programs_for!(on_malachite, malachite_q::Rational, |n, d| Fraction::from_signeds(n, d));
programs_for!(on_dashu, dashu_ratio::RBig, |n, d| Fraction::from_parts_signed(n.into(), d.into()));
programs_for!(on_num_rational, num_rational::BigRational, |n, d| Fraction::new(n.into(), d.into()));
