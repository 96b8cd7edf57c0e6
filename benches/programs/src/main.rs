//! Times everyday programs on each library's signed integer, and prints a Markdown table.
//!
//! The programs in `programs/` are compiled once for each library. Arguments choose among them.

use std::hint::black_box;
use std::process::ExitCode;
use std::time::{Duration, Instant};

/// A name, and a function that runs the program and returns its answer.
type Program = (&'static str, fn() -> String);

const PEERS: [&str; 4] = ["rug", "malachite", "dashu", "num-bigint"];

/// Each time is the best of this many, taken in turns.
const ROUNDS: usize = 11;

/// Compiles the programs for the integer type `Int`, with the calls that no operator spells.
macro_rules! programs_for {
    ($module:ident { $($item:item)* }) => {
        #[allow(clippy::useless_conversion, reason = "rug's operators on references are lazy")]
        mod $module {
            $($item)*
            include!("programs/mod.rs");
        }
    };
}

programs_for!(on_limbkit {
    type Int = limbkit::Integer;
    fn word(x: u32) -> u32 { x }
    fn gcd(a: &Int, b: &Int) -> Int { a.gcd(b).unwrap() }
    fn low_word(x: &Int) -> u64 { u64::try_from(x).unwrap() }
    fn bit(x: &Int, index: u32) -> bool { x.bit(index.into()) }
    fn set_bit(x: &mut Int, index: u32) { x.set_bit(index.into(), true).unwrap() }
});

programs_for!(on_rug {
    type Int = rug::Integer;
    fn word(x: u32) -> u32 { x }
    fn gcd(a: &Int, b: &Int) -> Int { a.gcd_ref(b).into() }
    fn low_word(x: &Int) -> u64 { u64::try_from(x).unwrap() }
    fn bit(x: &Int, index: u32) -> bool { x.get_bit(index) }
    fn set_bit(x: &mut Int, index: u32) { x.set_bit(index, true); }
});

programs_for!(on_malachite {
    use malachite_base::num::{arithmetic::traits::Gcd, logic::traits::BitAccess};
    type Int = malachite_nz::integer::Integer;
    fn word(x: u32) -> Int { x.into() }
    fn gcd(a: &Int, b: &Int) -> Int { a.unsigned_abs_ref().gcd(b.unsigned_abs_ref()).into() }
    fn low_word(x: &Int) -> u64 { u64::try_from(x).unwrap() }
    fn bit(x: &Int, index: u32) -> bool { x.get_bit(index.into()) }
    fn set_bit(x: &mut Int, index: u32) { x.set_bit(index.into()) }
});

programs_for!(on_dashu {
    use dashu_int::ops::{BitTest, Gcd};
    type Int = dashu_int::IBig;
    fn word(x: u32) -> u32 { x }
    fn gcd(a: &Int, b: &Int) -> Int { a.gcd(b).into() }
    fn low_word(x: &Int) -> u64 { u64::try_from(x).unwrap() }
    fn bit(x: &Int, index: u32) -> bool { x.bit(index as usize) }
    fn set_bit(x: &mut Int, index: u32) {
        let (sign, mut magnitude) = std::mem::take(x).into_parts();
        magnitude.set_bit(index as usize);
        *x = Int::from_parts(sign, magnitude);
    }
});

programs_for!(on_num_bigint {
    type Int = num_bigint::BigInt;
    fn word(x: u32) -> u32 { x }
    fn gcd(a: &Int, b: &Int) -> Int { num_integer::Integer::gcd(a, b) }
    fn low_word(x: &Int) -> u64 { u64::try_from(x).unwrap() }
    fn bit(x: &Int, index: u32) -> bool { x.bit(index.into()) }
    fn set_bit(x: &mut Int, index: u32) { x.set_bit(index.into(), true) }
});

/// The best time of each function, once all have given the same answer.
fn race(name: &str, runs: [fn() -> String; 5]) -> [Duration; 5] {
    let answers = runs.map(|run| run());
    assert!(answers.iter().all(|answer| *answer == answers[0]), "{name}: the answers differ");
    let mut best = [Duration::MAX; 5];
    for _ in 0..ROUNDS {
        for (best, run) in best.iter_mut().zip(runs) {
            let start = Instant::now();
            black_box(run());
            *best = start.elapsed().min(*best);
        }
    }
    best
}

fn main() -> ExitCode {
    let all = [on_limbkit::ALL, on_rug::ALL, on_malachite::ALL, on_dashu::ALL, on_num_bigint::ALL];
    let names: Vec<&str> = all[0].iter().map(|program| program.0).collect();
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    if let Some(unknown) = chosen.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("no program is called '{unknown}'; there are: {}", names.join(" "));
        return ExitCode::from(2);
    }

    println!("| program | limbkit, ms | {} | the fastest |", PEERS.join(" | "));
    println!("|---|--:|--:|--:|--:|--:|--:|");
    let print = |name: &str, time: &str, ratios: [f64; 5]| {
        println!("| {name} | {time} |{}", ratios.map(|ratio| format!(" {ratio:.2} |")).concat());
    };
    let mut rows: Vec<[f64; 5]> = Vec::new();
    for (i, name) in names.into_iter().enumerate() {
        if chosen.is_empty() || chosen.iter().any(|choice| choice == name) {
            let [ours, a, b, c, d] = race(name, all.map(|programs| programs[i].1));
            let ratios =
                [a, b, c, d, a.min(b).min(c).min(d)].map(|time| time.div_duration_f64(ours));
            print(name, &format!("{:.2}", ours.as_secs_f64() * 1e3), ratios);
            rows.push(ratios);
        }
    }
    let mean =
        |i: usize| (rows.iter().map(|row| row[i].ln()).sum::<f64>() / rows.len() as f64).exp();
    print("**geometric mean**", "", std::array::from_fn(mean));
    ExitCode::SUCCESS
}
