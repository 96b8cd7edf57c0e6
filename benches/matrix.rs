//! The default product of matrices beside each forced way: `cargo bench --bench matrix`.
//!
//! A group's name is its shape and then the limbs in an entry, so `-- 8x8/10000` runs just one.

use std::time::Duration;

use criterion::{Criterion, SamplingMode, criterion_group, criterion_main};
use limbkit::{Integer, Matrix, MatrixAlgorithm, Natural};

#[path = "../tests/common/operands.rs"]
mod operands;

/// Each count of rows and columns, with the limbs in an entry to try it at.
const SIZES: [(usize, &[usize]); 4] = [
    (2, &[1, 30, 300, 10_000]),
    (8, &[1, 10, 30, 100, 1000, 10_000]),
    (25, &[1, 10, 30, 100, 1000]),
    (64, &[1, 10, 30, 100]),
];

fn random(rng: &mut operands::Rng, size: usize, len: usize) -> Matrix {
    let entry = |_| {
        let limbs: Vec<_> = (0..len).map(|_| rng.bits()).collect();
        Integer::from_sign_magnitude(rng.below(2) == 1, Natural::from_limbs(&limbs).unwrap())
    };
    Matrix::new(size, size, (0..size * size).map(entry).collect()).unwrap()
}

fn products(criterion: &mut Criterion) {
    let mut rng = operands::Rng::new(1);
    for (size, lens) in SIZES {
        for &len in lens {
            let (a, b) = (random(&mut rng, size, len), random(&mut rng, size, len));
            let mut group = criterion.benchmark_group(format!("{size}x{size}/{len}"));
            group.sampling_mode(SamplingMode::Flat);
            group.bench_function("default", |timer| timer.iter(|| &a * &b));
            for &algorithm in MatrixAlgorithm::ALL {
                let product = || a.try_mul_with(&b, algorithm).unwrap();
                group.bench_function(algorithm.name(), |timer| timer.iter(product));
            }
        }
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_secs(1));
    targets = products
}
criterion_main!(benches);
