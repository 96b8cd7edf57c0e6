//! Measures the thresholds of one backend.
//!
//!     LIMBKIT_BACKEND=avx2 cargo bench --features unstable-tuning --bench tune [-- NAME…]
//!
//! At sizes around each threshold, it times an operation with the threshold just above that size and
//! at it. Then it prints the value that loses the least time over all of those sizes.

use std::hint::black_box;
use std::time::{Duration, Instant};

use limbkit::{Backend, Limb};

#[path = "../tests/common/operands.rs"]
mod operands;
use operands::Rng;

type Call = Box<dyn FnMut(Backend)>;

fn random(len: usize) -> Vec<Limb> {
    let mut rng = Rng::new(len as u64);
    (0..len).map(|_| rng.bits() | 1).collect()
}

/// Calls `work` with two outputs that have room for anything, and two random operands.
fn on<T: 'static>(
    an: usize,
    bn: usize,
    work: fn(Backend, [&mut [Limb]; 2], &[Limb], &[Limb]) -> T,
) -> Call {
    let (a, b) = (random(an), random(bn + 1));
    let (mut first, mut second) = (vec![0; 2 * an + bn], vec![0; an + bn]);
    Box::new(move |backend| drop(black_box(work(backend, [&mut first, &mut second], &a, &b[1..]))))
}

fn product(an: usize, bn: usize) -> Call {
    on(an, bn, |on, [r, _], a, b| on.mul(&mut r[..a.len() + b.len()], a, b).unwrap())
}

fn division(an: usize, dn: usize) -> Call {
    on(an, dn, |on, [q, r], a, d| {
        on.divrem(&mut q[..=a.len() - d.len()], &mut r[..d.len()], a, d).unwrap()
    })
}

fn printing(n: usize, base: u32) -> Call {
    let (a, mut text) = (random(n), vec![0; 64 * n]);
    Box::new(move |backend| assert!(backend.to_str(&mut text, &a, base).is_ok()))
}

fn parsing(n: usize) -> Call {
    let (text, mut r) = (vec![b'7'; 19 * n], vec![0; n]);
    Box::new(move |backend| assert!(backend.from_str(&mut r, &text, 10).is_ok()))
}

/// An operation whose time the threshold of that name decides at size `n`. The others depend on the
/// threads or on memory, and are chosen.
fn operation(name: &str, n: usize) -> Option<Call> {
    Some(match name {
        "mul_karatsuba" | "mul_toom3" | "mul_transform" => product(n, n),
        "sqr_karatsuba" | "sqr_toom3" | "sqr_transform" => {
            on(n, 0, |on, [r, _], a, _| on.sqr(r, a).unwrap())
        }
        "mul_toom32" => product(3 * n / 2, n),
        "mul_transform_unbalanced" => product(200 * n, n),
        "fft_longest" => product(n / 2, n / 2),
        "div_1_reciprocal" => on(n, 1, |on, [q, _], a, d| on.divrem_1(&mut q[..a.len()], a, d[0])),
        "rem_1_wide" => on(n, 1, |on, _, a, d| on.rem_1(a, d[0])),
        "div_short_end" => division(n + 7, 8),
        "div_shifted" => division(n + 30, 31),
        "div_vectors" | "div_recursive" | "div_barrett_balanced" => division(2 * n, n),
        "div_barrett"
        | "mul_partial"
        | "mul_bnm1_halving"
        | "mul_bnm1_transform"
        | "mul_transform_cached" => division(20 * n, n),
        "inverse_newton" => division(8 * n, 2 * n),
        "divexact_both_ends" | "divexact_from_top" => on(n, n, |on, [a, q], x, d| {
            on.mul(&mut a[..2 * d.len()], x, d).unwrap();
            on.divexact(&mut q[..=d.len()], &a[..2 * d.len()], d).unwrap();
        }),
        "sqrt_karatsuba" | "sqrt_newton" => {
            on(2 * n, 0, |on, [s, r], a, _| on.sqrtrem(&mut s[..a.len() / 2], r, a).unwrap())
        }
        "gcd_by_halves" => on(n, n, |on, [r, _], a, b| on.gcd(r, a, b).unwrap()),
        "gcd_half" => on(3 * n, 3 * n, |on, [r, _], a, b| on.gcd(r, a, b).unwrap()),
        "gcd_transformed" => on(8 * n, 8 * n, |on, [r, _], a, b| on.gcd(r, a, b).unwrap()),
        "gcdext_by_halves" => {
            on(n, n, |on, [g, s], a, b| on.gcdext(g, &mut s[..b.len()], a, b).unwrap())
        }
        "powm_products" | "powm_table" | "powm_table_end" => on(n, n, |on, [r, _], a, m| {
            on.powm(&mut r[..m.len()], a, &a[..a.len().min(8)], m).unwrap()
        }),
        "to_str_split" => printing(n, 7),
        "to_decimal_split" => printing(n, 10),
        "from_str_split" => parsing(n),
        _ => return None,
    })
}

/// The best time of a call on each backend, from batches that take turns.
fn times(call: &mut Call, backends: [Backend; 2]) -> [f64; 2] {
    let mut best = [f64::INFINITY; 2];
    for side in (0..2).cycle().take(10) {
        let (start, mut calls) = (Instant::now(), 0);
        while start.elapsed() < Duration::from_micros(500) {
            call(black_box(backends[side]));
            calls += 1;
        }
        best[side] = best[side].min(start.elapsed().as_secs_f64() / f64::from(calls));
    }
    best
}

/// The best value from a third of `now` to three times it, and how many times as long a call takes
/// at worst with `now`.
fn measure(backend: Backend, name: &str, now: usize) -> Option<(usize, f64)> {
    let sizes = std::iter::successors(Some((now / 3).max(2)), |&n| Some(n + n.div_ceil(12)));
    let (mut best, mut loss, mut least, mut worst) = (None, 0.0, f64::INFINITY, 1f64);
    for n in sizes.take_while(|&n| n <= 3 * now) {
        // A limit on a length has room for the plan's rounding.
        let (at, above) = if name.ends_with("longest") { (0, 2 * n) } else { (n, n + 1) };
        let sides = [above, at].map(|value| backend.with_threshold(name, value));
        let [old, new] = times(&mut operation(name, n)?, sides);
        if loss < least {
            (best, least) = (Some(n), loss);
        }
        loss += (old / new).ln();
        worst = worst.max(if n < now { old / new } else { new / old });
    }
    Some((best.filter(|_| least <= loss).unwrap_or(3 * now), worst))
}

fn main() {
    let names: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let backend = Backend::current();
    println!("{backend:<22} {:>8} {:>8} {:>12}", "now", "best", "worst loss");
    for (name, now) in backend.thresholds() {
        if names.is_empty() || names.iter().any(|wanted| wanted == name) {
            match measure(backend, name, now) {
                Some((best, worst)) => println!("{name:<22} {now:>8} {best:>8} {worst:>12.2}"),
                None => println!("{name:<22} {now:>8} {:>8}", "-"),
            }
        }
    }
}
