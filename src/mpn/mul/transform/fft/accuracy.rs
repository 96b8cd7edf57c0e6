//! Tests of what the proof in [`plan`](super::plan) assumes and concludes: the errors of the roots of
//! unity, and those of the coefficients before they are rounded.
//!
//! `tests/fft-accuracy` runs the ignored tests, which leave out no root and no plan.

use alloc::{vec, vec::Vec};
use core::ops::Range;
use std::println;

use num_bigint::BigInt;

use super::negacyclic::Negacyclic;
use super::plan::Plan;
use super::roots::{NODE_BITS, Roots};
use super::tests::{extreme, one_of_each_width, plans};
use super::{digits, tree};
use crate::backend::simd::complex::{ComplexLanes, Job};
use crate::mpn::mul::transform::Method;
use crate::mpn::mul::transform::{Leaves, Product};
use crate::testing::{Rng, big, garbage};
use crate::{Algorithm, Backend, Limb};

/// The errors that the proof allows, in units of 2^-53: for the root of a node, and for the R-th roots
/// of unity that a butterfly multiplies by.
const ROOT_ERROR: f64 = 0.8;
const UNITY_ERROR: f64 = 0.74;

/// The proof keeps every coefficient within 1/2 of its integer. No operand here may come past this.
const COEFFICIENT_ERROR: f64 = 1.0 / 16.0;

/// The bits after the point in the reference values of the roots.
const POINT: u32 = 100;

/// cis(1/`order`), by Machin's formula and Taylor's series on `num-bigint`.
fn reference_root(order: u64) -> [i128; 2] {
    const BITS: u32 = 2 * POINT;
    let one = BigInt::from(1) << BITS;
    let arccot = |x: u32| -> BigInt {
        let term = |k: u32| &one / BigInt::from(x).pow(2 * k + 1) / (2 * k + 1);
        (0..50).map(|k| if k % 2 == 0 { term(k) } else { -term(k) }).sum()
    };
    let angle: BigInt = (32 * arccot(5) - 8 * arccot(239)) / order;
    let (mut sums, mut term) = ([BigInt::ZERO; 4], one);
    for i in 0..80 {
        sums[i % 4] += &term;
        term = (term * &angle / (i + 1)) >> BITS;
    }
    [0, 1].map(|i| ((&sums[i] - &sums[i + 2]) >> (BITS - POINT)).try_into().unwrap())
}

/// The product of two reference values, to within a few units of their last place.
fn times([a, b]: [i128; 2], [c, d]: [i128; 2]) -> [i128; 2] {
    const HALF: u32 = POINT / 2;
    let halves = |x: i128| (x >> HALF, x & ((1 << HALF) - 1));
    let product = |x, y| {
        let ((x1, x0), (y1, y0)) = (halves(x), halves(y));
        x1 * y1 + ((x1 * y0 + x0 * y1) >> HALF)
    };
    [product(a, c) - product(b, d), product(a, d) + product(b, c)]
}

/// The distance of a root from its reference value, in units of 2^-53.
fn distance(root: [u64; 2], reference: [i128; 2]) -> f64 {
    let scale = (1u128 << POINT) as f64;
    let [re, im] =
        [0, 1].map(|i| ((f64::from_bits(root[i]) * scale) as i128 - reference[i]) as f64);
    re.hypot(im) / (1u64 << (POINT - 53)) as f64
}

/// Checks the R-th roots of unity, and returns the largest error among the twiddles of `nodes`.
fn worst_root<const R: usize>(nodes: &[Range<usize>]) -> f64 {
    const ONE: [i128; 2] = [1 << POINT, 0];
    let powers = |root| core::iter::successors(Some(ONE), move |&power| Some(times(power, root)));
    let of_bit: Vec<_> = (0..NODE_BITS).map(|bit| reference_root((2 * R as u64) << bit)).collect();
    let mut unity = Roots::<R>::ALL.unity.into_iter().zip(powers(reference_root(R as u64)));
    assert!(unity.all(|(root, reference)| distance(root, reference) <= UNITY_ERROR), "{R} ways");
    let twiddles = nodes.iter().cloned().flatten().flat_map(|node| {
        let bits = (0..NODE_BITS).filter(|bit| node >> bit & 1 == 1);
        let first = bits.fold(ONE, |root, bit| times(root, of_bit[bit]));
        Roots::<R>::ALL.twiddles(node).into_iter().take(R - 1).zip(powers(first).skip(1))
    });
    twiddles.map(|(root, reference)| distance(root, reference)).fold(0.0, f64::max)
}

fn check_roots(nodes: &[Range<usize>]) {
    let all = [worst_root::<2>, worst_root::<3>, worst_root::<4>, worst_root::<5>, worst_root::<7>];
    let worst = all.map(|worst| worst(nodes));
    println!(
        "the largest error of a root, in units of 2^-53, for 2, 3, 4, 5 and 7 ways: {worst:.4?}"
    );
    assert!(worst.iter().all(|&error| error <= ROOT_ERROR), "{worst:?}");
}

/// The last nodes have the most bits set, so their roots take the most products.
#[test]
fn the_first_and_last_roots_are_as_accurate_as_the_proof_needs() {
    check_roots(&[0..4096, (1 << NODE_BITS) - 8192..1 << NODE_BITS]);
}

#[test]
#[ignore = "it takes some seconds"]
fn every_root_is_as_accurate_as_the_proof_needs() {
    check_roots(&[0..4096, 4096..1 << NODE_BITS]);
}

/// Finds how far the coefficients of a product are from integers before they are rounded.
struct Measure<'a> {
    shape: Negacyclic,
    backend: Backend,
    operands: [&'a [Limb]; 2],
    worst: &'a mut f64,
}

impl Job for Measure<'_> {
    fn run<const W: usize, L: ComplexLanes<W>>(self, l: L) {
        let Self { shape, backend, operands, worst } = self;
        let [mut x, mut y] = operands.map(|operand| {
            let mut vectors = vec![[[0; W]; 2]; shape.vectors()];
            digits::split(l, shape.bits(), &mut vectors, (0, shape.vectors()), operand, 0);
            vectors
        });
        tree::walk(l, backend.with_threads(1), (shape.m, 1), &mut x, &mut y, Leaves::Multiply);
        let scale = 1.0 / shape.vectors() as f64;
        for &bits in x.as_flattened().as_flattened() {
            let coefficient = f64::from_bits(bits);
            let error = coefficient.mul_add(scale, -(coefficient * scale).round());
            *worst = worst.max(error.abs());
        }
    }
}

/// The largest error on operands of `len` limbs whose digits are all as large as they get.
///
/// Equal signs give the largest coefficients. Signs that follow a wave put most of an operand's length
/// into a few leaves, and random signs spread it over all.
fn worst_coefficient(backend: Backend, shape: Negacyclic, len: usize, rng: &mut Rng) -> f64 {
    let count = 64 * len / shape.bits();
    let with_signs = |sign: &mut dyn FnMut(usize) -> bool| {
        let mut places = 0..;
        extreme(len, shape.bits(), || sign(places.next().unwrap()))
    };
    let half_period = 2 + rng.below(count / 2);
    let operands = [
        with_signs(&mut |_| true),
        with_signs(&mut |_| false),
        with_signs(&mut |place| place % 2 == 0),
        with_signs(&mut |place| (place / half_period).is_multiple_of(2)),
        with_signs(&mut |_| rng.below(2) == 0),
    ];
    let mut worst = 0.0;
    for (i, j) in [(0, 0), (0, 1), (2, 2), (3, 3), (4, 4)] {
        let operands = [&operands[i][..], &operands[j]];
        let job = Measure { shape, backend, operands, worst: &mut worst };
        backend.complex_vectors().unwrap().run(job);
    }
    check_product(backend, shape, &operands[0], &operands[1]);
    worst
}

/// An error of nearly 1 would look small, so the largest coefficients must give the right product too.
fn check_product(backend: Backend, shape: Negacyclic, a: &[Limb], b: &[Limb]) {
    let (h, mut whole) = (shape.len(), garbage(shape.len() * 2));
    whole[a.len() + b.len()..].fill(0);
    backend.mul_with(&mut whole[..a.len() + b.len()], a, b, Algorithm::Ntt).unwrap();
    let (mut r, mut scratch) = (garbage(h), garbage(2 * shape.transform_len()));
    let carry = shape.mul(backend, &mut r, Product::Operands(a, b), &mut scratch);
    let signed = |limbs: &[Limb]| BigInt::from(big(limbs));
    let difference = signed(&r) - carry - signed(&whole[..h]) + signed(&whole[h..]);
    assert!(difference % ((BigInt::from(1) << (64 * h)) + 1) == BigInt::ZERO, "{shape:?}");
}

/// Measures each plan for up to `most` limbs at its capacity, and prints the worst for each width.
fn check_coefficients(most: usize) {
    let (backends, mut rng) = (one_of_each_width(), Rng::new(5));
    if backends.is_empty() {
        crate::testing::not_run("the floating-point transform");
    }
    for backend in backends {
        let lanes = backend.complex_vectors().unwrap().width();
        // A whole product fills half of the digits with each operand, and any other all of them.
        for (method, share) in [(Method::Whole, 2), (Method::Bnm1, 1)] {
            let all: Vec<_> = plans(most, |len| Plan::widest(lanes, method, len, 1)).collect();
            for alike in all.chunk_by(|a, b| a.first.bits() == b.first.bits()) {
                let errors = alike.iter().map(|plan| {
                    worst_coefficient(backend, plan.first, plan.first.len() / share, &mut rng)
                });
                let (worst, last) = (errors.fold(0.0, f64::max), alike[alike.len() - 1]);
                let (bits, len) = (last.first.bits(), last.capacity());
                println!("{lanes} lanes, {method:?}, {bits} bits, up to {len} limbs: {worst:.5}");
                assert!(0.0 < worst && worst <= COEFFICIENT_ERROR, "{last:?}");
            }
        }
    }
}

#[test]
fn short_plans_stay_far_from_a_wrong_rounding() {
    check_coefficients(10_000);
}

#[test]
#[ignore = "it takes half a minute"]
fn every_plan_stays_far_from_a_wrong_rounding() {
    check_coefficients(usize::MAX);
}
