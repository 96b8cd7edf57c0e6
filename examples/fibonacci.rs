//! Prints the Fibonacci number F(n) by a matrix power: `cargo run --example fibonacci -- 1000`.
//!
//! ```text
//! | 1 1 |^n     | F(n + 1)  F(n)     |
//! | 1 0 |    =  | F(n)      F(n − 1) |
//! ```

use std::{env, error::Error, process::ExitCode};

use limbkit::{Matrix, Natural};

fn print_fibonacci(n: &str) -> Result<(), Box<dyn Error>> {
    let n = n.parse()?;
    let power = Matrix::from_rows([[1, 1], [1, 0]])?.pow(n)?;
    // The library's own way gives the same, in fewer products.
    assert_eq!(power[(0, 1)].magnitude(), &Natural::fib(n)?);
    println!("{}", power[(0, 1)]);
    Ok(())
}

fn main() -> ExitCode {
    let n = env::args().nth(1).unwrap_or("1000".into());
    let result = print_fibonacci(&n).inspect_err(|error| eprintln!("no F({n}): {error}"));
    if result.is_ok() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
