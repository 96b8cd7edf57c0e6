//! Prints 51^2020, which has 3,450 digits: `cargo run --example power`.

use limbkit::{Error, Natural};

fn main() -> Result<(), Error> {
    println!("{}", Natural::from(51u32).pow(2020)?);
    Ok(())
}
