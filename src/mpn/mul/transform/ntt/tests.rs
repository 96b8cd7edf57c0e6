use alloc::{vec, vec::Vec};

use num_bigint::{BigInt, BigUint};

use super::*;
use crate::mpn::mul::dot::DotPlan;
use crate::mpn::mul::long::Choice;
use crate::testing::{Rng, big, garbage, residue, uniform};

/// One backend for each kind of lanes.
fn fields() -> Vec<Backend> {
    let mut all: Vec<_> = Backend::available().chain([Backend::MODEL]).collect();
    all.dedup_by_key(|backend| backend.field_vectors());
    all
}

fn product(backend: Backend, plan: &Plan, len: usize, a: &[Limb], b: &[Limb]) -> Vec<Limb> {
    let mut r = garbage(len);
    plan.mul(backend, &mut r, Product::Operands(a, b), &mut garbage(plan.scratch_len(2)));
    r
}

/// Every shape, with parts from the shortest up to some that need a pass outside the cache.
fn plans(backend: Backend, method: Method) -> impl Iterator<Item = Plan> {
    let most = if backend.field_vectors() == Backend::MODEL.field_vectors() { 12 } else { 14 };
    (8..=most).flat_map(move |log| Plan::all(backend, 1 << log, 1, method))
}

fn whole_plans(backend: Backend) -> impl Iterator<Item = Plan> {
    plans(backend, Method::Whole).chain(plans(backend, Method::Halved))
}

#[test]
fn all_ones_at_the_capacity_of_each_shape() {
    for backend in fields() {
        for plan in whole_plans(backend) {
            let (n, half) = (plan.capacity(), plan.capacity() / 2);
            let ones = vec![Limb::MAX; n - half];
            // (B^h − 1)(B^k − 1) = B^(h + k) − B^k − B^h + 1
            let mut expected = vec![0; n];
            expected[0] = 1;
            assert_eq!(backend.sub_1_assign(&mut expected[half..], 1), 1);
            assert_eq!(backend.sub_1_assign(&mut expected[n - half..], 1), 0);
            let r = product(backend, &plan, n, &ones, &ones[..half]);
            assert!(r == expected, "{backend}, {plan:?}");
        }
        for plan in plans(backend, Method::Bnm1) {
            // −1 is all ones but for one bit, and its square is 1.
            let mut minus_one = vec![Limb::MAX; plan.capacity()];
            minus_one[0] -= 1;
            let r = product(backend, &plan, plan.capacity(), &minus_one, &minus_one);
            assert!(big(&r) == 1u8.into(), "{backend}, {plan:?}");
        }
    }
}

#[test]
fn random_operands_in_each_shape() {
    let mut rng = Rng::new(1);
    for backend in fields() {
        for plan in whole_plans(backend) {
            let len = plan.capacity() - rng.size(0, plan.capacity() / 2);
            let an = rng.below(len + 1);
            let (a, b) = (rng.limbs(an), rng.limbs(len - an));
            let r = product(backend, &plan, len, &a, &b);
            assert_eq!(residue(&[&r]), residue(&[&a, &b]), "{backend}, {plan:?}");
        }
    }
}

#[test]
fn threads_give_the_same_limbs() {
    let mut rng = Rng::new(2);
    let backend = Backend::available().last().unwrap();
    let cases = [
        (150_000, Method::Whole, [2, 7]),
        (70_000, Method::Bnm1, [3, 4]),
        (450_000, Method::Halved, [6, 64]),
    ];
    for (len, method, counts) in cases {
        for plan in Plan::all(backend, len, 1, method).filter(|plan| plan.primes == 3) {
            let (n, is_cyclic) = (plan.capacity(), method == Method::Bnm1);
            let a = uniform(&mut rng, n / 2);
            let b = rng.limbs(if is_cyclic { n } else { n - n / 2 });
            let on = |threads| product(backend.with_threads(threads), &plan, n, &a, &b);
            let alone = on(1);
            for threads in counts {
                assert!(on(threads) == alone, "{plan:?}, {threads}");
            }
            assert!(is_cyclic || residue(&[&alone]) == residue(&[&a, &b]));
        }
    }
}

#[test]
fn signed_sums_of_products() {
    let mut rng = Rng::new(3);
    for backend in fields() {
        for round in 0..24 {
            let (an, bn, count) = (rng.size(1, 900), rng.size(1, 900), rng.size(1, 12));
            let backend =
                if round % 3 == 0 { backend } else { backend.with_threshold("fft_longest", 0) };
            let plan = DotPlan::new(backend, an, bn, count).unwrap();
            let mut expected = BigInt::ZERO;
            let terms: Vec<_> = (0..count)
                .map(|_| {
                    let (subtract, is_extreme) = (rng.below(2) == 0, round < 4);
                    let subtract = if is_extreme { round % 2 == 0 } else { subtract };
                    let operands = [an, bn]
                        .map(|len| if is_extreme { vec![Limb::MAX; len] } else { rng.limbs(len) });
                    let term = BigInt::from(operands.iter().map(|x| big(x)).product::<BigUint>());
                    expected += if subtract { -term } else { term };
                    let cached = operands.map(|x| {
                        let mut cached = garbage(plan.transform_len());
                        plan.transform(backend, &mut cached, &x).unwrap();
                        cached
                    });
                    (cached, subtract)
                })
                .collect();
            let mut r = garbage(an + bn + 1 + 500 * (round % 2));
            let terms = terms.iter().map(|([a, b], subtract)| (&a[..], &b[..], *subtract));
            let negative =
                plan.dot(backend, &mut r, terms, &mut garbage(plan.scratch_len())).unwrap();
            assert_eq!((negative, &big(&r)), (expected < BigInt::ZERO, expected.magnitude()));
        }
    }
}

#[test]
fn every_length_has_a_plan_and_capacities_are_close() {
    for backend in fields() {
        let mut len = 2;
        while len <= crate::MAX_LIMBS.min(1 << 28) {
            for bn in [1, len / 40, len / 9, len / 2].into_iter().filter(|&bn| bn > 0) {
                assert!(
                    Choice::for_lengths(backend, len - bn, bn, 2, usize::MAX).is_some(),
                    "{backend}, {len}, {bn}"
                );
            }
            let capacity = Plan::bnm1(backend, len).unwrap().capacity();
            assert!(len < 1000 || capacity <= len + len / 3, "{backend}, {len}, {capacity}");
            assert_eq!(Plan::bnm1(backend, capacity).unwrap().capacity(), capacity);
            len += 1 + len / 50;
        }
    }
}

#[test]
fn a_long_product_takes_two_and_a_half_times_its_length() {
    for backend in fields() {
        let mut len = (backend.table().product.fft_longest + 1).max(1 << 18);
        while len <= crate::MAX_LIMBS.min(1 << 28) {
            let most = len / 10 * if len < 1 << 27 { 25 } else { 26 };
            for bn in [2, 3, 5, 7, 10, 13, 17, 25, 40, 100].map(|ratio| len / ratio) {
                let choice = Choice::for_lengths(backend, len - bn, bn, 2, usize::MAX).unwrap();
                assert!(choice.scratch_len() <= most, "{backend}, {len}, {bn}");
            }
            len += len / 200;
        }
    }
}
