use alloc::{vec, vec::Vec};

use num_bigint::BigUint;

use super::*;
use crate::testing::{Rng, big, garbage, limbs, residue};

/// One backend for each width of lanes, with no limit on the length but the bound's.
pub(super) fn one_of_each_width() -> Vec<Backend> {
    let mut all: Vec<_> = Backend::available().chain([Backend::MODEL]).collect();
    all.retain(|backend| backend.complex_vectors().is_some());
    all.dedup_by_key(|backend| backend.complex_vectors().map(|vectors| vectors.width()));
    all.iter().map(|backend| backend.with_threshold("fft_longest", 1 << 21)).collect()
}

/// Each plan that `new` gives for lengths up to `most`.
pub(super) fn plans(
    most: usize,
    new: impl Fn(usize) -> Option<Plan>,
) -> impl Iterator<Item = Plan> {
    core::iter::successors(new(1), move |plan| new(plan.capacity() + 1))
        .take_while(move |plan| plan.capacity() <= most)
}

fn product(backend: Backend, plan: &Plan, len: usize, a: &[Limb], b: &[Limb]) -> Vec<Limb> {
    let (mut r, operands) = (garbage(len), if core::ptr::eq(a, b) { 1 } else { 2 });
    plan.mul(backend, &mut r, Product::Operands(a, b), &mut garbage(plan.scratch_len(operands)));
    r
}

/// A number whose digits of `bits` bits are all as large as they get: ±2^(bits − 1), less 1 or so.
pub(super) fn extreme(len: usize, bits: usize, mut is_negative: impl FnMut() -> bool) -> Vec<Limb> {
    let mut limbs = vec![0; len];
    for start in (0..64 * len).step_by(bits) {
        let ones = if is_negative() { bits - 1..bits } else { 0..bits - 1 };
        for bit in ones.map(|bit| start + bit).filter(|&bit| bit < 64 * len) {
            limbs[bit / 64] |= 1 << (bit % 64);
        }
    }
    limbs
}

#[test]
fn the_largest_digits_at_the_capacity_of_each_plan() {
    let mut rng = Rng::new(1);
    for backend in one_of_each_width() {
        let whole = plans(450_000, |len| Plan::whole(backend, len, 1));
        let halved = plans(450_000, |len| Plan::halved(backend, len.max(200)));
        for plan in whole.chain(halved) {
            let (n, bits) = (plan.capacity(), plan.first.bits());
            let is_longest =
                Plan::whole(backend, n + 2, 1).is_none_or(|next| next.first.bits() < bits);
            if n > 20_000 && !is_longest && plan.is_dense() {
                continue;
            }
            let alike = extreme(n - n / 2, bits, || true);
            let mixed = extreme(n - n / 2, bits, || rng.below(2) == 0);
            let ones = vec![Limb::MAX; n - 1];
            for (a, b) in
                [(&alike[..], &alike[..n / 2]), (&mixed, &alike[..n / 2]), (&ones, &ones[..1])]
            {
                let r = product(backend, &plan, n, a, b);
                assert_eq!(residue(&[&r]), residue(&[a, b]), "{backend}, {plan:?}");
            }
            assert!(product(backend, &plan, n, &ones, &[0]).iter().all(|&limb| limb == 0));
        }
    }
}

#[test]
fn products_a_little_longer_than_a_transform() {
    let mut rng = Rng::new(4);
    for backend in one_of_each_width() {
        let whole = plans(3000, |len| Plan::whole(backend, len, 1)).skip(1);
        let halved = plans(3000, |len| Plan::halved(backend, len.max(300)));
        for plan in whole.chain(halved).filter(|plan| !plan.first.shorter().is_slow()) {
            let n = Plan { first: plan.first.shorter(), ..plan }.modulus();
            for len in [n + 1, n + 2, n + n / 12] {
                let over = len - n;
                let pairs = [
                    (rng.limbs(len - len / 2), rng.limbs(len / 2)),
                    (vec![Limb::MAX; n], vec![Limb::MAX; over]),
                    (vec![Limb::MAX; n], vec![0; over]),
                    ([vec![0; n - 1], vec![1 << 63]].concat(), limbs(&2u8.into(), over)),
                ];
                for (a, b) in pairs {
                    let short = plan.shortened(a.len(), b.len());
                    assert_eq!(short.overhang, over);
                    let r = product(backend, &short, len, &a, &b);
                    assert!(big(&r) == big(&a) * big(&b), "{backend}, {short:?}");
                }
            }
        }
    }
}

#[test]
fn products_modulo_bnm1_with_and_without_a_cached_transform() {
    let mut rng = Rng::new(2);
    for backend in one_of_each_width() {
        for plan in plans(40_000, |len| Plan::bnm1(backend, len)) {
            let n = plan.capacity();
            let modulus = (BigUint::from(1u8) << (64 * n)) - 1u8;
            let half_way = [vec![0; n / 2], vec![1]].concat();
            let operands =
                [rng.limbs(n), extreme(n, plan.first.bits(), || true), half_way, rng.limbs(3)];
            for (a, b) in operands.iter().zip(operands.iter().cycle().skip(rng.below(4))) {
                let (mut cached, mut r) = (garbage(plan.transform_len()), garbage(n));
                plan.transform(backend, &mut cached, b);
                plan.mul(
                    backend,
                    &mut r,
                    Product::ByCached(a, &cached),
                    &mut garbage(plan.scratch_len(1)),
                );
                let mut whole = garbage(a.len() + b.len());
                backend.mul_with(&mut whole, a, b, crate::Algorithm::Ntt).unwrap();
                let expected = whole.chunks(n).map(big).sum::<BigUint>() % &modulus;
                for r in [r, product(backend, &plan, n, a, b)] {
                    assert!(big(&r) % &modulus == expected, "{backend}, {plan:?}");
                }
            }
        }
    }
}

#[test]
fn threads_give_the_same_limbs() {
    let mut rng = Rng::new(3);
    for backend in one_of_each_width() {
        let cases = [
            (60_000, 41_000, Plan::whole(backend, 101_000, 1)),
            (190_000, 77_777, Plan::halved(backend, 267_777)),
        ];
        for (an, bn, plan) in cases {
            // Long runs of ones carry from one thread's share into the next.
            for (a, b) in
                [(rng.limbs(an), rng.limbs(bn)), (vec![Limb::MAX; an], vec![Limb::MAX; bn])]
            {
                for threads in [2, 3, 5, 16, 64] {
                    let r = product(backend.with_threads(threads), &plan.unwrap(), an + bn, &a, &b);
                    assert_eq!(residue(&[&r]), residue(&[&a, &b]), "{plan:?}, {threads}");
                }
            }
        }
    }
}
