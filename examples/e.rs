//! Prints e to a number of decimal places, by binary splitting: `cargo run --example e -- 1000`.

use std::{env, error::Error, process::ExitCode};

use limbkit::Natural;
use limbkit::series::{self, Factor, Series};

/// e = 1/0! + 1/1! + 1/2! + …, so each term is the one before it, divided by k.
struct E;

impl Series for E {
    fn denominator_factors(&self) -> &[Factor] {
        &[Factor { slope: 1, offset: 0 }]
    }
}

/// The whole part of e·10^places.
fn e(places: u64) -> Result<Natural, limbkit::Error> {
    let scale = Natural::from(10u8).pow(places)?;
    let (mut terms, mut digits_of_factorial, mut guard) = (1, 0.0, 10.0);
    loop {
        while digits_of_factorial < places as f64 + guard {
            digits_of_factorial += (terms as f64).log10();
            terms += 1;
        }
        // The denominator divides (terms − 1)!, and the other terms add up to less than 1 over that. So
        // the last digit is certain unless 1 more in the numerator would change it.
        let (numerator, denominator) = series::sum(&E, terms)?;
        let (digits, rest) = numerator.magnitude().try_mul(&scale)?.div_rem(&denominator)?;
        if rest.try_add(&scale)? <= denominator {
            return Ok(digits);
        }
        guard *= 2.0;
    }
}

fn print_e(places: &str) -> Result<(), Box<dyn Error>> {
    let digits = e(places.parse()?)?.to_str_radix(10)?;
    println!("{}.{}", &digits[..1], &digits[1..]);
    Ok(())
}

fn main() -> ExitCode {
    let places = env::args().nth(1).unwrap_or("1000".into());
    let result =
        print_e(&places).inspect_err(|error| eprintln!("no {places} places of e: {error}"));
    if result.is_ok() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
