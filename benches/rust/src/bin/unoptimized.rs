//! Times single operators beside num-bigint's. `benches/build` compiles it all as `cargo build` would.

use std::hint::black_box;

use limbkit_benches::{Race, Random};

/// Enters each operation for one type. `a` and `b` have the race's length, and `long` twice that.
macro_rules! enter {
    ($race:ident, $library:literal, $type:ty) => {{
        let mut random = Random::new(2026);
        let mut draw = |limbs| random.digits_within(limbs).parse::<$type>().unwrap();
        let operands = [1, 1, 2].map(|times| draw(times * $race.size[0]));
        let operations: [(_, fn(&[$type; 3]) -> $type); _] = [
            ("add", |[a, b, _]| a + b),
            ("sub", |[a, b, _]| a - b),
            ("mul", |[a, b, _]| a * b),
            ("div", |[a, _, long]| long / a),
            ("rem", |[a, _, long]| long % a),
            ("mul_word", |[a, ..]| a * 77u32),
            ("div_word", |[a, ..]| a / 77u32),
            ("shl", |[a, ..]| a << 77u32),
            ("and", |[a, b, _]| a & b),
            ("clone", |[a, ..]| a.clone()),
        ];
        for (name, operation) in operations {
            if $race.is(name) {
                let call = move |operands: &mut _| drop(black_box(operation(operands)));
                $race.enter($library, operands.clone(), call, |all| operation(all).to_string());
            }
        }
    }};
}

fn main() {
    let mut race = Race::from_arguments(limbkit::Backend::current().name());
    enter!(race, "limbkit", limbkit::Integer);
    enter!(race, "num-bigint", num_bigint::BigInt);
    race.run();
}
