//! What the unit tests share.

#[path = "../tests/common/operands.rs"]
mod operands;

use alloc::vec::Vec;

pub(crate) use operands::*;

use crate::Backend;

/// Every backend that can run here, and the fastest again with each threshold at its lowest, so
/// that short operands reach every algorithm. Where `ifma` cannot run, its model stands in.
pub(crate) fn backends() -> Vec<Backend> {
    let mut all: Vec<_> = Backend::available().collect();
    let fastest = all[all.len() - 1];
    if fastest != Backend::MODEL {
        all.push(Backend::MODEL);
    }
    all.push(lowest(fastest));
    all
}

/// `backend` with each threshold at its lowest.
pub(crate) fn lowest(backend: Backend) -> Backend {
    backend.named_thresholds().fold(backend, |backend, (name, _)| backend.with_threshold(name, 0))
}

/// The current backend on many counts of threads, which it starts for short operands too. Each count
/// runs with the usual limit on memory and with the lowest.
pub(crate) fn threaded() -> Vec<Backend> {
    let eager = Backend::current().with_threshold("thread_share", 0);
    let both = [eager, eager.with_threshold("low_memory", 0)];
    [1, 2, 3, 5, 16, 64].iter().flat_map(|&count| both.map(|on| on.with_threads(count))).collect()
}

/// `len` uniformly random limbs.
pub(crate) fn uniform(rng: &mut Rng, len: usize) -> Vec<u64> {
    (0..len).map(|_| rng.bits()).collect()
}

/// The product of the `factors` modulo the prime 2^61 − 1.
pub(crate) fn residue(factors: &[&[u64]]) -> u128 {
    const P: u128 = (1 << 61) - 1;
    let of = |x: &[u64]| x.iter().rev().fold(0, |sum, &limb| ((sum << 64) | u128::from(limb)) % P);
    factors.iter().fold(1, |product, x| product * of(x) % P)
}

/// Says that a check cannot run on this CPU. It writes past the harness, which would hide the line.
pub(crate) fn not_run(what: &str) {
    use std::io::Write;
    let _ = writeln!(std::io::stderr(), "NOT RUN: {what}, since this CPU lacks the instructions");
}
