//! limbkit's optional features, tried with the crates that they are for.

#[cfg(test)]
mod drawn;
#[cfg(test)]
mod generic;
#[cfg(test)]
mod hidden;
#[cfg(test)]
mod serialized;
#[cfg(test)]
mod wiped;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/serde.md")]
struct Serde;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/switching.md")]
struct Switching;

/// Seeded numbers of both signs, from the hard patterns.
#[cfg(test)]
fn integers(seed: u64, count: usize) -> impl Iterator<Item = limbkit::Integer> {
    drawn_by_quickcheck(seed, count)
}

#[cfg(test)]
fn drawn_by_quickcheck<T: quickcheck::Arbitrary>(
    seed: u64,
    count: usize,
) -> impl Iterator<Item = T> {
    let mut g = quickcheck::Gen::from_size_and_seed(12, seed);
    (0..count).map(move |_| T::arbitrary(&mut g))
}
