//! Everyday programs on each library's signed integer. They are compiled once for each library.

use limbkit_benches::Race;

/// A name, and a function that runs the program and returns its answer.
pub type Program = (&'static str, fn() -> String);

pub fn enter(race: &mut Race) {
    let libraries = [
        ("limbkit", on_limbkit::ALL),
        ("rug", on_rug::ALL),
        ("malachite", on_malachite::ALL),
        ("dashu", on_dashu::ALL),
        ("num-bigint", on_num_bigint::ALL),
    ];
    enter_all(race, libraries);
}

/// Enters each library's copy of the program that is asked for.
pub fn enter_all(race: &mut Race, libraries: [(&'static str, &'static [Program]); 5]) {
    if let Some(index) = libraries[0].1.iter().position(|program| race.is(program.0)) {
        for (library, programs) in libraries {
            race.enter(
                library,
                String::new(),
                move |answer| *answer = programs[index].1(),
                String::clone,
            );
        }
    }
}

macro_rules! named {
    ($($function:ident),*) => { [$((stringify!($function), $function)),*] };
}
pub(crate) use named;

/// Compiles the programs for the integer type `Int`, with the calls that no operator spells.
macro_rules! programs_for {
    ($module:ident { $($item:item)* }) => {
        #[allow(clippy::useless_conversion, reason = "rug's operators on references are lazy")]
        mod $module {
            $($item)*
            include!("common.rs");
        }
    };
}

programs_for!(on_limbkit {
    type Int = limbkit::Integer;
    fn word(x: u32) -> u32 { x }
    fn gcd(a: &Int, b: &Int) -> Int { a.gcd(b).unwrap() }
    fn pow(x: &Int, exponent: u32) -> Int { x.pow(exponent.into()).unwrap() }
    fn low_word(x: &Int) -> u64 { u64::try_from(x).unwrap() }
    fn bit(x: &Int, index: u32) -> bool { x.bit(index.into()) }
    fn set_bit(x: &mut Int, index: u32) { x.set_bit(index.into(), true).unwrap() }
});

programs_for!(on_rug {
    type Int = rug::Integer;
    fn word(x: u32) -> u32 { x }
    fn gcd(a: &Int, b: &Int) -> Int { a.gcd_ref(b).into() }
    fn pow(x: &Int, exponent: u32) -> Int { rug::ops::Pow::pow(x, exponent).into() }
    fn low_word(x: &Int) -> u64 { u64::try_from(x).unwrap() }
    fn bit(x: &Int, index: u32) -> bool { x.get_bit(index) }
    fn set_bit(x: &mut Int, index: u32) { x.set_bit(index, true); }
});

programs_for!(on_malachite {
    use malachite_base::num::{arithmetic::traits::{Gcd, Pow}, logic::traits::BitAccess};
    type Int = malachite_nz::integer::Integer;
    fn word(x: u32) -> Int { x.into() }
    fn gcd(a: &Int, b: &Int) -> Int { a.unsigned_abs_ref().gcd(b.unsigned_abs_ref()).into() }
    fn pow(x: &Int, exponent: u32) -> Int { x.pow(exponent.into()) }
    fn low_word(x: &Int) -> u64 { u64::try_from(x).unwrap() }
    fn bit(x: &Int, index: u32) -> bool { x.get_bit(index.into()) }
    fn set_bit(x: &mut Int, index: u32) { x.set_bit(index.into()) }
});

programs_for!(on_dashu {
    use dashu_int::ops::{BitTest, Gcd};
    type Int = dashu_int::IBig;
    fn word(x: u32) -> u32 { x }
    fn gcd(a: &Int, b: &Int) -> Int { a.gcd(b).into() }
    fn pow(x: &Int, exponent: u32) -> Int { x.pow(exponent as usize) }
    fn low_word(x: &Int) -> u64 { u64::try_from(x).unwrap() }
    fn bit(x: &Int, index: u32) -> bool { x.bit(index as usize) }
    fn set_bit(x: &mut Int, index: u32) {
        let (sign, mut magnitude) = std::mem::take(x).into_parts();
        magnitude.set_bit(index as usize);
        *x = Int::from_parts(sign, magnitude);
    }
});

programs_for!(on_num_bigint {
    type Int = num_bigint_0_5::BigInt;
    fn word(x: u32) -> u32 { x }
    fn gcd(a: &Int, b: &Int) -> Int { num_integer::Integer::gcd(a, b) }
    fn pow(x: &Int, exponent: u32) -> Int { x.pow(exponent) }
    fn low_word(x: &Int) -> u64 { u64::try_from(x).unwrap() }
    fn bit(x: &Int, index: u32) -> bool { x.bit(index.into()) }
    fn set_bit(x: &mut Int, index: u32) { x.set_bit(index.into(), true) }
});
