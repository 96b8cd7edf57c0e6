//! `limbkit check`: random tests of each operation on each backend.
//!
//! The result of `portable` must pass the operation's own check, and every other backend must give that
//! same result. Each case has a seed of its own, so that one can be repeated alone.

use std::hash::{BuildHasher, RandomState};
use std::io::Write;
use std::ops::RangeInclusive;
use std::panic::{AssertUnwindSafe, catch_unwind};

use clap::{ArgMatches, Command, value_parser};
use limbkit::Backend;

use crate::failure::Failure;
use crate::operations::{self, Draw, Operation, Output};
use crate::progress::Watched;
use crate::proof::portable;
use crate::settings::{self, option, value};

const MAX_DIGITS: u64 = 1_000_000_000;

/// A limb holds a little under 20 decimal digits.
const DIGITS_IN_LIMB: u64 = 20;

/// Products get a few more cases, at sizes that are too slow for many. Only there do they use
/// threads, and pass from one transform to the other.
const LONG_PRODUCTS: [(u64, RangeInclusive<u64>); 2] =
    [(4, 200_000..=2_000_000), (1, 12_100_000..=12_500_000)];

pub fn command() -> Command {
    let digits = || value_parser!(u64).range(..=MAX_DIGITS);
    Command::new("check").about("Run random tests of each backend against `portable`").args([
        settings::operation("Test this operation alone"),
        option("num", "N", "The cases for each operation")
            .value_parser(value_parser!(u64).range(1..))
            .default_value("100"),
        option("min", "N", "The fewest decimal digits in an operand")
            .value_parser(digits())
            .default_value("0"),
        option("max", "N", "The most decimal digits [default: enough to reach every algorithm]")
            .value_parser(digits()),
        option("seed", "N", "The seed of the first case [default: a random one]")
            .value_parser(value_parser!(u64)),
    ])
}

/// Which cases to run, and where.
struct Plan {
    /// `portable`, and then the others.
    backends: Vec<Backend>,
    seed: u64,
    count: u64,
    min: u64,
    max: Option<u64>,
}

pub fn run(matches: &ArgMatches, named: Option<Backend>) -> Result<(), Failure> {
    let plan = Plan::new(matches, named);
    if let Some(max) = plan.max.filter(|&max| max < plan.min) {
        return Err(Failure::Usage(format!("--min {} is above --max {max}", plan.min)));
    }
    let chosen = matches.get_one::<&Operation>("op");
    let operations = chosen.map_or_else(|| operations::all().collect(), |&only| vec![only]);
    plan.run(&operations, &mut Watched::start())
}

impl Plan {
    fn new(matches: &ArgMatches, named: Option<Backend>) -> Self {
        let random = || RandomState::new().hash_one(()) >> 32;
        Self {
            backends: operations::backends(named),
            seed: matches.get_one("seed").copied().unwrap_or_else(random),
            count: value(matches, "num"),
            min: value(matches, "min"),
            max: matches.get_one("max").copied(),
        }
    }

    fn run(&self, operations: &[&Operation], out: &mut dyn Write) -> Result<(), Failure> {
        let names: Vec<_> = self.backends.iter().map(|backend| backend.name()).collect();
        writeln!(out, "seed {}\nbackends {}", self.seed, names.join(", "))?;
        let mut mismatches = Vec::new();
        for operation in operations {
            for (count, digits) in self.rounds(operation) {
                let mut seeds = (0..count).map(|index| self.seed.wrapping_add(index));
                let mismatch = seeds.find_map(|seed| self.mismatch(operation, seed, &digits));
                let mark = if mismatch.is_none() { '✔' } else { '✘' };
                let (name, plural) = (operation.name, if count == 1 { "" } else { "s" });
                let (min, max) = digits.into_inner();
                writeln!(out, "{mark} {name:<10} {count} case{plural} of {min} to {max} digits")?;
                mismatches.extend(mismatch);
            }
        }
        if mismatches.is_empty() { Ok(()) } else { Err(Failure::Work(mismatches.join("\n"))) }
    }

    /// The counts of cases, each with the digits of its operands.
    fn rounds(&self, operation: &Operation) -> Vec<(u64, RangeInclusive<u64>)> {
        let reach = operation.reach as u64 * DIGITS_IN_LIMB;
        let mut rounds = vec![(self.count, self.min..=self.max.unwrap_or(self.min.max(reach)))];
        if self.max.is_none() && matches!(operation.name, "mul" | "sqr") {
            let long = LONG_PRODUCTS.into_iter().filter(|(_, digits)| self.min <= *digits.start());
            rounds.extend(long.map(|(count, digits)| (self.count.min(count), digits)));
        }
        rounds
    }

    /// What went wrong in one case, and how to repeat it.
    fn mismatch(
        &self,
        operation: &Operation,
        seed: u64,
        digits: &RangeInclusive<u64>,
    ) -> Option<String> {
        let mut suspect = portable();
        let mut draw = Draw::for_test(seed, digits);
        let cause = match catch_unwind(AssertUnwindSafe(|| {
            self.test(operation, &mut draw, &mut suspect)
        })) {
            Ok(Ok(None)) => return None,
            Ok(Ok(Some(cause))) => cause.into(),
            Ok(Err(error)) => format!("fails: {error}"),
            Err(_) => "panics".into(),
        };
        let (name, min, max, threads) =
            (operation.name, digits.start(), digits.end(), limbkit::threads());
        Some(format!(
            "{name} on {suspect} {cause}. To repeat it:\n  limbkit check --op {name} \
             --backend {suspect} --threads {threads} --min {min} --max {max} --num 1 --seed {seed}"
        ))
    }

    /// Runs one case, with `suspect` set to the backend at work.
    fn test(
        &self,
        operation: &Operation,
        draw: &mut Draw,
        suspect: &mut Backend,
    ) -> Result<Option<&'static str>, limbkit::Error> {
        // The operands and the check must not depend on a backend that is under test.
        portable().set_current();
        let case = (operation.draw)(draw)?;
        let mut expected = Output::default();
        (operation.run)(portable(), &case, &mut expected)?;
        if !(operation.law)(&case, &expected)? {
            return Ok(Some("gives a wrong result"));
        }
        for &backend in &self.backends[1..] {
            *suspect = backend;
            let mut output = Output::default();
            (operation.run)(backend, &case, &mut output)?;
            if output != expected {
                return Ok(Some("differs from portable"));
            }
        }
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn failure(plan: &Plan, operation: &Operation) -> Option<String> {
        match plan.run(&[operation], &mut Vec::new()) {
            Ok(()) => None,
            Err(Failure::Work(message)) => Some(message),
            Err(other) => panic!("{other:?}"),
        }
    }

    fn plan() -> Plan {
        Plan { backends: operations::backends(None), seed: 1, count: 100, min: 0, max: Some(2000) }
    }

    #[test]
    fn a_carry_lost_on_one_backend_is_caught_and_repeated() {
        let add = operations::named("add").unwrap();
        // Uniform operands would never show this fault: it needs a carry through a limb of ones.
        let faulty = Operation {
            run: |backend, case, out| {
                (operations::named("add").unwrap().run)(backend, case, out)?;
                if backend.name() == "u128" && out.r.get(9) == Some(&0) && case.a[9] == u64::MAX {
                    out.r[9] = u64::MAX;
                }
                Ok(())
            },
            ..*add
        };
        assert_eq!(failure(&plan(), add), None);
        let message = failure(&plan(), &faulty).expect("the fault is caught");
        assert!(message.starts_with("add on u128 differs from portable"), "{message}");

        let words = message.lines().last().unwrap().split_whitespace();
        let matches = crate::command().get_matches_from(words);
        let matches = matches.subcommand_matches("check").unwrap();
        let repeat = Plan::new(matches, matches.get_one("backend").copied());
        assert_eq!(repeat.count, 1);
        assert_eq!(failure(&repeat, &faulty), Some(message));
    }

    #[test]
    fn a_fault_that_all_backends_share_is_caught() {
        let faulty = Operation { run: |_, _, _| Ok(()), ..*operations::named("cmp").unwrap() };
        let message = failure(&plan(), &faulty).expect("the fault is caught");
        assert!(message.starts_with("cmp on portable gives a wrong result"), "{message}");
    }

    #[test]
    fn every_law_refuses_one_wrong_bit() {
        for operation in operations::all() {
            // The two sizes lie on either side of the change from whole numbers to residues.
            for (seed, digits) in [(1, 100), (2, 100), (3, 6000)] {
                let case = (operation.draw)(&mut Draw::for_test(seed, &(digits..=digits))).unwrap();
                let mut out = Output::default();
                (operation.run)(Backend::current(), &case, &mut out).unwrap();
                assert_eq!((operation.law)(&case, &out), Ok(true), "{}", operation.name);
                match (out.r.first_mut(), out.text.last_mut()) {
                    (Some(limb), _) => *limb ^= 2,
                    (_, Some(digit)) => *digit ^= 1,
                    _ if operation.name == "matmul" => out.entries[0] += 1,
                    _ if operation.name == "invert" => out.r.push(1),
                    _ => out.x ^= 1,
                }
                assert_eq!((operation.law)(&case, &out), Ok(false), "{}", operation.name);
            }
        }
    }

    #[test]
    fn the_longest_products_lie_past_the_floating_point_transform() {
        let rounds = Plan { max: None, ..plan() }.rounds(operations::named("sqr").unwrap());
        let product_limbs = 2 * rounds.last().unwrap().1.start() / DIGITS_IN_LIMB;
        let thresholds = Backend::available().flat_map(Backend::thresholds);
        let longest = thresholds.filter(|row| row.0 == "fft_longest").map(|row| row.1).max();
        assert!(product_limbs > longest.unwrap() as u64);
    }

    #[test]
    fn operands_have_the_digits_asked_for() {
        for (seed, digits) in
            (0..300).map(|seed| (seed, seed % 60 + 1..=seed % 60 + 1 + seed / 60 * 9))
        {
            let mut draw = Draw::for_test(seed, &digits);
            for operand in [draw.long().unwrap(), draw.other().unwrap()] {
                assert!(digits.contains(&limbkit::mpn::digit_count(&operand, 10).unwrap()));
            }
        }
    }
}
