//! Measures the thresholds of one backend.
//!
//!     LIMBKIT_BACKEND=avx2 cargo bench --features unstable-tuning --bench tune [-- ARGUMENT…]
//!
//! At sizes around each threshold, it times an operation with the threshold just above that size and
//! at it. Then it prints the value that loses the least time over all of those sizes.
//!
//! An argument `NAME` limits the run to that threshold. `NAME=VALUE` changes a threshold for the run,
//! so that those which depend on it can be measured with no new build. `--sizes` prints the speed-up
//! of the method that takes over, at each size. `--trace=SIZE` times nothing: it runs each side once
//! at that size, between marks, for `.ci/estimate`.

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

/// Calls `work` with two outputs that are long enough for anything, and two random operands.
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
        "rem_1_reciprocal" | "rem_1_wide" | "rem_1_wider" => {
            on(n, 1, |on, _, a, d| on.rem_1(a, d[0]))
        }
        "rem_1_lanes" => on(n, 1, |on, _, a, d| on.rem_1(a, d[0] >> 40)),
        "divisible_1_by_rem" => on(n, 1, |on, _, a, d| on.is_multiple_of(a, d)),
        "divexact_1_inverse" => on(n, 1, |on, [q, _], a, d| on.divexact(&mut q[..a.len()], a, d)),
        "div_q_halving" => on(8 * n, 4 * n, |on, [q, _], a, d| on.div(&mut q[..=d.len()], a, d)),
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
        "sqrt_alone" => on(2 * n, 0, |on, [r, _], a, _| on.root(r, a, 2).unwrap()),
        "gcd_lehmer" | "gcd_by_halves" => on(n, n, |on, [r, _], a, b| on.gcd(r, a, b).unwrap()),
        "gcd_half" => on(3 * n, 3 * n, |on, [r, _], a, b| on.gcd(r, a, b).unwrap()),
        "gcd_transformed" => on(8 * n, 8 * n, |on, [r, _], a, b| on.gcd(r, a, b).unwrap()),
        "gcdext_lehmer" | "gcdext_by_halves" => {
            on(n, n, |on, [g, s], a, b| on.gcdext(g, &mut s[..b.len()], a, b).unwrap())
        }
        "powm_table_even" => on(n, n, |on, [even, _], a, m| {
            even[..m.len()].copy_from_slice(m);
            even[0] &= !1;
            let modulus = limbkit::mpn::Modulus::with_backend(on, &even[..m.len()]).unwrap();
            let mut x = vec![0; modulus.residue_len()];
            modulus.set(&mut x, a).unwrap();
            (0..1000).for_each(|_| modulus.sqr_assign(&mut x));
        }),
        "powm_products" | "powm_mclaughlin" | "powm_table" | "powm_table_end" => {
            on(n, n, |on, [r, _], a, m| {
                on.powm(&mut r[..m.len()], a, &a[..a.len().min(8)], m).unwrap()
            })
        }
        "powm_batch_karatsuba" | "powm_batch_end" => on(8 * n, 8 * n, |on, [r, _], a, m| {
            on.powm_batch(&mut r[..m.len()], a, &a[..64], m, 8).unwrap()
        }),
        "to_str_split" | "to_str_scaled" => printing(n, 7),
        "to_decimal_scaled" | "to_decimal_split" | "to_decimal_vectors" => printing(n, 10),
        "from_str_split" => parsing(n),
        _ => return None,
    })
}

/// The best time of a call on each backend, from batches that take turns.
fn times(call: &mut Call, backends: [Backend; 2]) -> [f64; 2] {
    let mut batch = |backend, calls: u32| {
        let start = Instant::now();
        (0..calls).for_each(|_| call(black_box(backend)));
        start.elapsed()
    };
    let mut calls = 1;
    while batch(backends[0], calls) < Duration::from_micros(50) {
        calls *= 2;
    }
    let (mut best, start, mut rounds) = ([Duration::MAX; 2], Instant::now(), 0);
    while rounds < 3 || start.elapsed() < Duration::from_millis(5) {
        best = [0, 1].map(|side| best[side].min(batch(backends[side], calls)));
        rounds += 1;
    }
    best.map(|time| time.as_secs_f64())
}

/// The backend with the threshold just above size `n`, and with it at that size.
fn sides(mut backend: Backend, name: &str, n: usize) -> [Backend; 2] {
    // These are reached through Barrett's division, which may otherwise start later than they do.
    let by_barrett =
        ["mul_partial", "mul_bnm1_halving", "mul_bnm1_transform", "mul_transform_cached"];
    if by_barrett.contains(&name) {
        backend = backend.with_threshold("div_barrett", 0);
    }
    if by_barrett.contains(&name) || ["div_barrett", "inverse_newton"].contains(&name) {
        backend = backend.with_threshold("div_barrett_balanced", 0);
    }
    let values = match name {
        // A limit on a length must allow for the plan's rounding.
        "fft_longest" => [2 * n, 0],
        // This is an asymptote, which a product must clear by a little.
        "mul_transform_unbalanced" => [n + 1, n - n / 16 - 1],
        _ => [n + 1, n],
    };
    values.map(|value| backend.with_threshold(name, value))
}

/// For sizes from a third of `now` to three times it, the speed-up of the method that takes over.
fn speed_ups(backend: Backend, name: &str, now: usize) -> Option<Vec<(usize, f64)>> {
    let sizes = std::iter::successors(Some((now / 3).max(2)), |&n| Some(n + n.div_ceil(12)));
    let speed_up = |n| {
        let [old, new] = times(&mut operation(name, n)?, sides(backend, name, n));
        Some((n, old / new))
    };
    sizes.take_while(|&n| n <= 3 * now).map(speed_up).collect()
}

/// Runs each side once, after a call that warms it up, between two calls of `trace_mark`.
fn trace(backend: Backend, name: &str, n: usize) -> Result<(), String> {
    #[inline(never)]
    #[unsafe(no_mangle)]
    extern "C" fn trace_mark() {
        black_box(());
    }
    let mut call = operation(name, n).ok_or(format!("no operation measures `{name}`"))?;
    for side in sides(backend, name, n) {
        call(side);
        trace_mark();
        call(side);
        trace_mark();
    }
    Ok(())
}

/// The value that loses the least, and how many times as long a call takes at worst with `now`.
fn judge(speed_ups: &[(usize, f64)], now: usize) -> (usize, f64) {
    let (mut best, mut loss, mut least, mut worst) = (now, 0.0, f64::INFINITY, 1f64);
    for &(n, speed_up) in speed_ups {
        if loss < least {
            (best, least) = (n, loss);
        }
        loss += speed_up.ln();
        worst = worst.max(if n < now { speed_up } else { speed_up.recip() });
    }
    (if least <= loss { best } else { 3 * now }, worst)
}

fn main() -> Result<(), String> {
    let (mut backend, mut names, mut show_sizes) = (Backend::current(), Vec::new(), false);
    let mut traced = None;
    for word in std::env::args().skip(1).filter(|word| word != "--bench") {
        if let Some((name, value)) = word.split_once('=') {
            let value = value.parse().map_err(|_| format!("`{value}` is not a length"))?;
            match name {
                "--trace" => traced = Some(value),
                _ => backend = backend.with_threshold(name, value),
            }
        } else if word == "--sizes" {
            show_sizes = true;
        } else if backend.thresholds().any(|(name, _)| name == word) {
            names.push(word);
        } else {
            return Err(format!("`{backend}` uses no threshold called `{word}`"));
        }
    }
    if let Some(n) = traced {
        return names.iter().try_for_each(|name| trace(backend, name, n));
    }
    println!("{backend:<26} {:>8} {:>8} {:>12}", "now", "best", "worst loss");
    let is_wanted = |name| names.is_empty() || names.iter().any(|wanted| wanted == name);
    for (name, now) in backend.thresholds().filter(|&(name, _)| is_wanted(name)) {
        let Some(speed_ups) = speed_ups(backend, name, now) else {
            println!("{name:<26} {now:>8} {:>8}", "-");
            continue;
        };
        let (best, worst) = judge(&speed_ups, now);
        println!("{name:<26} {now:>8} {best:>8} {worst:>12.2}");
        if show_sizes {
            let cells: Vec<_> =
                speed_ups.iter().map(|(n, gain)| format!("{n}:{gain:.2}")).collect();
            println!("    {}", cells.join(" "));
        }
    }
    Ok(())
}
