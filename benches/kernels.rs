//! The kernels and products of every backend side by side: `cargo bench --bench kernels`.

use std::hint::black_box;
use std::time::Duration;

use criterion::{BenchmarkId, Criterion, criterion_group, criterion_main};
use limbkit::{Backend, Limb, mul_u64_wide, mul_u64_wide_portable};

#[path = "../tests/common/operands.rs"]
mod operands;
use operands::Rng;

fn wide_products(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("mul_u64_wide");
    let operands = || black_box((0x9e37_79b9_7f4a_7c15, 0xbf58_476d_1ce4_e5b9));
    group.bench_function("native", |bencher| {
        bencher.iter(|| mul_u64_wide(operands().0, operands().1))
    });
    group.bench_function("portable", |bencher| {
        bencher.iter(|| mul_u64_wide_portable(operands().0, operands().1));
    });
}

/// Times `call(backend, r, a, b)`, where `r` is `times` as long as the operands.
fn on_each_backend<T>(
    criterion: &mut Criterion,
    (name, times, sizes): (&str, usize, &[usize]),
    call: impl Fn(Backend, &mut [Limb], &[Limb], &[Limb]) -> T,
) {
    let (mut group, mut rng) = (criterion.benchmark_group(name), Rng::new(1));
    for &n in sizes {
        let [mut r, a, b] =
            [times * n, n, n].map(|len| (0..len).map(|_| rng.bits()).collect::<Vec<_>>());
        for backend in Backend::available() {
            group.bench_function(BenchmarkId::new(backend.name(), n), |bencher| {
                bencher.iter(|| call(backend, black_box(&mut r), &a, &b));
            });
        }
    }
}

fn kernels(c: &mut Criterion) {
    let linear = |name| (name, 1, &[8, 500][..]);
    on_each_backend(c, linear("add_n"), |on, r, a, b| on.add_n(r, a, b));
    on_each_backend(c, linear("sub_n"), |on, r, a, b| on.sub_n(r, a, b));
    on_each_backend(c, linear("mul_1"), |on, r, a, b| on.mul_1(r, a, b[0]));
    on_each_backend(c, linear("addmul_1"), |on, r, a, b| on.addmul_1(r, a, b[0]));
    on_each_backend(c, linear("submul_1"), |on, r, a, b| on.submul_1(r, a, b[0]));
    on_each_backend(c, linear("lshift"), |on, r, a, _| on.lshift(r, a, 13));
    on_each_backend(c, linear("rshift"), |on, r, a, _| on.rshift(r, a, 13));
}

fn products(c: &mut Criterion) {
    let sizes = &[4, 16, 64, 1000, 20_000][..];
    on_each_backend(c, ("mul", 2, sizes), |on, r, a, b| on.mul(r, a, b));
    on_each_backend(c, ("sqr", 2, sizes), |on, r, a, _| on.sqr(r, a));
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(400))
        .sample_size(10);
    targets = wide_products, kernels, products
}
criterion_main!(benches);
