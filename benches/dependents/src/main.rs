//! Races two builds of the same programs: on num-bigint, and on the drop-in.
//!
//! `time PROGRAM DIGITS` prints one program's time and a hash of its results. `race OTHER DIGITS...`
//! asks that of this binary and of the other in turn, and prints how many times faster this one is.

mod programs;

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::process::{Command, ExitCode};
use std::time::{Duration, Instant};
use std::{env, hint};

use programs::PROGRAMS;

/// The operands' decimal digits. The first two fit in one limb.
const SIZES: [usize; 8] = [9, 19, 38, 100, 300, 1000, 10_000, 100_000];

/// How long one binary repeats a program before the other's turn.
const TURN: Duration = Duration::from_millis(15);

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let sizes: Result<Vec<usize>, _> = arguments.iter().skip(2).map(|size| size.parse()).collect();
    match (&arguments[..], sizes.as_deref()) {
        (["time", name, _], Ok(&[digits])) => time(name, digits),
        (["race", other], _) => race(other.as_ref(), &SIZES),
        (["race", other, ..], Ok(sizes)) => race(other.as_ref(), sizes),
        _ => {
            eprintln!("usage: time PROGRAM DIGITS, or: race OTHER_BINARY [DIGITS...]");
            return ExitCode::from(2);
        }
    }
    ExitCode::SUCCESS
}

fn time(name: &str, digits: usize) {
    let (_, prepare) = PROGRAMS.iter().find(|(known, _)| *known == name).expect("a program's name");
    let (program, start) = (prepare(digits), Instant::now());
    let mut best = Duration::MAX;
    let results = loop {
        let lap = Instant::now();
        let results = hint::black_box(program());
        best = best.min(lap.elapsed());
        if start.elapsed() > TURN {
            break results;
        }
    };
    let mut hasher = DefaultHasher::new();
    results.iter().for_each(|x| x.to_signed_bytes_le().hash(&mut hasher));
    println!("{} {}", best.as_secs_f64(), hasher.finish());
}

/// The seconds and the hash that a binary prints.
fn ask(binary: &Path, name: &str, digits: usize) -> (f64, String) {
    let output = Command::new(binary).args(["time", name, &digits.to_string()]).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = String::from_utf8(output.stdout).unwrap();
    let (seconds, hash) = text.split_once(' ').unwrap();
    (seconds.parse().unwrap(), hash.to_owned())
}

/// The other binary's best time over ours, from three turns each, or one if it is long.
fn speed_up(other: &Path, name: &str, digits: usize) -> f64 {
    let (mut ours, mut theirs) = (f64::MAX, f64::MAX);
    for _ in 0..3 {
        let (a, b) = (ask(&env::current_exe().unwrap(), name, digits), ask(other, name, digits));
        assert_eq!(a.1, b.1, "{name} has other results at {digits} digits");
        (ours, theirs) = (ours.min(a.0), theirs.min(b.0));
        if theirs > 0.2 {
            break;
        }
    }
    theirs / ours
}

fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

fn print_row(name: &str, ratios: &[f64]) {
    let cell = |&ratio: &f64| {
        format!(" {ratio:.*} |", usize::from(ratio < 100.0) + usize::from(ratio < 10.0))
    };
    println!("| {name} |{}", ratios.iter().map(cell).collect::<String>());
}

fn race(other: &Path, sizes: &[usize]) {
    println!("| digits |{}", sizes.iter().map(|size| format!(" {size} |")).collect::<String>());
    println!("|---|{}", "---|".repeat(sizes.len()));
    let rows = PROGRAMS.map(|(name, _)| {
        let row: Vec<_> = sizes.iter().map(|&digits| speed_up(other, name, digits)).collect();
        print_row(name, &row);
        row
    });
    let columns = (0..sizes.len()).map(|i| geometric_mean(&rows.each_ref().map(|row| row[i])));
    let means: Vec<_> = columns.collect();
    print_row("geometric mean", &means);
    println!("\nThe geometric mean of all is {:.2}.", geometric_mean(&means));
}
