//! Times limbkit beside rug, malachite, dashu, num-bigint and crypto-bigint.

mod arithmetic;
mod fixed;
#[cfg(feature = "gmp")]
mod fractions;
#[cfg(feature = "gmp")]
mod gmp;
mod matrices;
mod modular;
#[cfg(feature = "gmp")]
mod programs;

fn main() {
    let mut race = limbkit_benches::Race::from_arguments(limbkit::Backend::current().name());
    arithmetic::enter(&mut race);
    fixed::enter(&mut race);
    matrices::enter(&mut race);
    modular::enter(&mut race);
    #[cfg(feature = "gmp")]
    programs::enter(&mut race);
    #[cfg(feature = "gmp")]
    fractions::enter(&mut race);
    race.run();
}
