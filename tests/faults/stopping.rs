//! Calls that are stopped at chosen reports of their progress.

#![cfg(feature = "std")]

#[path = "../common/long_calls.rs"]
mod long_calls;

use std::fmt::Write;
use std::panic::catch_unwind;
use std::sync::atomic::Ordering::Relaxed;
use std::thread;
use std::time::Instant;

use limbkit::{Control, Error, Integer, Modulus, Natural, Rational, mpn};
use long_calls::{CALLS, Call, Operands};

use crate::{HELD, LARGE_BLOCKS, Rng, turn};

fn number(seed: u64, len: usize) -> Vec<u64> {
    let mut rng = Rng::new(seed);
    (0..len).map(|_| rng.bits()).collect()
}

fn operands(n: usize) -> Operands {
    let mut seeds = 1..;
    Operands::new(n, |len| number(seeds.next().unwrap(), len)).unwrap()
}

/// Runs `work`, and raises the flag at the report of that number.
fn stopped_at<T>(report: usize, work: impl FnOnce() -> T) -> T {
    let (control, mut reports) = (Control::new(), 0..);
    control.run_watched(
        || {
            if reports.next() == Some(report) {
                control.stop()
            }
        },
        work,
    )
}

/// The result of a whole run and its number of reports, with a check of its progress.
fn followed(name: &str, call: Call, operands: &Operands) -> (Natural, usize) {
    let (control, mut shares) = (Control::new(), Vec::new());
    let result = control.run_watched(|| shares.push(control.progress()), || call(operands));
    assert!(shares.is_sorted(), "the progress of {name} fell");
    assert!(shares.last().is_some_and(|&last| last < 1.0), "{name} reported {:?}", shares.last());
    (result.unwrap(), shares.len())
}

/// Stops each call at its first report, at its last and between. `held` measures the memory in use.
fn check_calls(n: usize, is_chosen: impl Fn(&str) -> bool, held: impl Fn() -> usize) {
    let operands = operands(n);
    let before = operands.clone();
    for &(name, call) in CALLS.iter().filter(|(name, _)| is_chosen(name)) {
        let (expected, reports) = followed(name, call, &operands);
        limbkit::release_cache();
        let at_first = held();
        for report in [0, 1, 2, 4, 7, 11].map(|i| (reports - 1) * i / 11) {
            let result = stopped_at(report, || call(&operands));
            assert!(result == Err(Error::Stopped), "{name} went on after report {report}");
            limbkit::release_cache();
            assert_eq!(held(), at_first, "{name} leaked at report {report}");
        }
        assert!(operands == before && call(&operands) == Ok(expected), "{name} after a stop");
    }
}

#[test]
fn each_long_call_stops_and_leaks_nothing() {
    let _turn = turn();
    check_calls(6000, |_| true, || HELD.get());
}

#[test]
fn calls_on_several_threads_stop_and_leak_nothing() {
    let _turn = turn();
    let names = ["mul", "divrem", "to_str", "from_str", "factorial", "powm_batch", "powm_product"];
    limbkit::set_threads(3);
    let is_chosen = |name: &str| names.contains(&name.trim_matches('`'));
    let outcome = catch_unwind(|| check_calls(40_000, is_chosen, || LARGE_BLOCKS.load(Relaxed)));
    limbkit::set_threads(1);
    outcome.unwrap();
}

/// Only another thread can raise the flag in the middle of a transform. It lowers it again at once,
/// so a transform may skip work that no later look at the flag itself would reveal.
#[test]
fn a_flag_that_is_up_for_a_moment_never_gives_a_wrong_result() {
    let _turn = turn();
    let operands = operands(40_000);
    let names = ["`mul`", "`mul`, FFT", "`mul`, NTT", "`divrem`", "`sqrtrem`"];
    for &(name, call) in CALLS.iter().filter(|(name, _)| names.contains(name)) {
        let start = Instant::now();
        let (expected, time) = (call(&operands), start.elapsed());
        for moment in (0..12).map(|i| time * i / 12) {
            let control = Control::new();
            let result = thread::scope(|threads| {
                threads.spawn(|| {
                    thread::sleep(moment);
                    control.stop();
                    thread::sleep(time / 50);
                    control.reset();
                });
                control.run(|| call(&operands))
            });
            assert!(result == Err(Error::Stopped) || result == expected, "{name} at {moment:?}");
        }
    }
}

#[test]
fn a_stopped_assignment_leaves_its_target() {
    let _turn = turn();
    let [a, b] =
        [(1, 9000), (2, 4000)].map(|(seed, len)| Natural::from_limbs(&number(seed, len)).unwrap());
    let (a, b) = (-Integer::from(a), Integer::from(b));
    let assignments: [fn(&mut Integer, &Integer) -> Result<(), Error>; 5] = [
        Integer::try_mul_assign,
        Integer::try_div_assign,
        Integer::try_rem_assign,
        |x, b| x.add_mul(b, b),
        |x, b| x.sub_mul(b, b),
    ];
    for (assign, spare_bits) in assignments.into_iter().flat_map(|f| [(f, 0u64), (f, 1 << 20)]) {
        // The shifts leave the target with room for the result, or without.
        let mut x = &a << spare_bits;
        x >>= spare_bits;
        assert_eq!(stopped_at(0, || assign(&mut x, &b)), Err(Error::Stopped));
        assert!(x == a);
    }
    let fraction = Rational::from(a).recip().unwrap();
    let mut x = fraction.clone();
    assert_eq!(stopped_at(3, || x.try_mul_assign(&b.into())), Err(Error::Stopped));
    assert!(x == fraction);
}

#[test]
fn a_run_stays_stopped_and_an_outer_flag_reaches_an_inner_run() {
    let _turn = turn();
    let (outer, inner, call) = (Control::new(), Control::new(), || Natural::fib(1_000_000).err());
    outer.stop();
    outer.run(|| {
        assert_eq!(inner.run(call), Some(Error::Stopped));
        outer.reset();
        assert_eq!(call(), Some(Error::Stopped));
    });
    assert_eq!((outer.run(call), outer.progress()), (None, 1.0));
    outer.stop();
    assert_eq!(call(), None);
}

#[test]
fn a_watch_is_called_within_one_product_and_within_an_inner_run() {
    let _turn = turn();
    let (outer, inner, mut calls) = (Control::new(), Control::new(), 0);
    let (a, mut r) = (number(1, 100_000), vec![0; 200_000]);
    outer.run_watched(|| calls += 1, || inner.run(|| mpn::sqr(&mut r, &a))).unwrap();
    assert!(calls >= 20, "{calls}");
}

#[test]
fn fractions_are_compared_under_a_raised_flag() {
    let _turn = turn();
    let [a, b] = [200_000, 200_001].map(|n| Integer::from(Natural::fib(n).unwrap()));
    let (x, y) = (Rational::from(a.clone()) / Rational::from(b.clone()), Rational::from(&b - &a));
    let (y, control) = (y / Rational::from(a), Control::new());
    let expected = x.cmp(&y);
    control.stop();
    assert_eq!(control.run(|| x.cmp(&y)), expected);
}

#[test]
fn a_watcher_may_compute_and_may_panic() {
    let _turn = turn();
    let (control, call) = (Control::new(), || Natural::fib(500_000));
    let watch = || {
        control.stop();
        assert!(call().is_ok());
    };
    assert_eq!(control.run_watched(watch, call), Err(Error::Stopped));
    control.reset();
    assert!(catch_unwind(|| control.run_watched(|| panic!("in the watcher"), call)).is_err());
    control.stop();
    assert!(call().is_ok());
}

#[test]
fn what_has_no_error_to_return_finishes_or_panics() {
    let _turn = turn();
    let (a, control) = (number(1, 3000), Control::new());
    let x = Natural::from_limbs(&a).unwrap() | Natural::ONE;
    let (modulus, m) = (Modulus::new(&x).unwrap(), &x.limbs()[..24]);
    let residue = modulus.residue(&(&x >> 1u8)).unwrap();
    let results = || {
        let (mut product, mut powers) = (vec![0; 6000], vec![0; 9 * 24]);
        mpn::mul_with_scratch(&mut product, &a, &a, &mut vec![0; mpn::mul_scratch_len(3000, 3000)]);
        let (single, batch) = powers.split_at_mut(24);
        mpn::sec_powm(single, &a, &a[..24], m).unwrap();
        mpn::sec_powm_batch(batch, &a[..8 * 24], &a[..8 * 24], &m.repeat(8), 8).unwrap();
        mpn::SecFixedBase::new(&a[..24], m, 1536).unwrap().pow(&mut product[..24], m).unwrap();
        (product, powers, &residue * &residue)
    };
    control.stop();
    assert!(control.run(results) == results());

    assert_eq!(control.run(|| residue.square().err()), Some(Error::Stopped));
    assert!(control.run(|| write!(String::new(), "{x}")).is_err());
    let message = catch_unwind(|| control.run(|| &x * &x)).unwrap_err();
    assert_eq!(message.downcast_ref(), Some(&Error::Stopped.to_string()));
}
