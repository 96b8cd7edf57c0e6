//! Every operation of `limbkit check`, and the in-place forms, on every backend against `portable`.
//!
//! The input picks an operation and valid operands for it, and then writes runs of limbs over them.

#![no_main]

use arbitrary::Unstructured;
use limbkit::{Backend, Limb};
use limbkit_fuzz::BACKENDS;
use limbkit_fuzz::operations::{self, Case, Draw, Operation, Output};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let input = &mut Unstructured::new(input);
    let Ok(operation) = input.choose_iter(operations::all().collect::<Vec<_>>()) else { return };
    let Ok(case) = case(operation, input) else { return };

    let result = |backend| {
        let mut out = Output::default();
        (operation.run)(backend, &case, &mut out).unwrap();
        (out, in_place(backend, &case))
    };
    let expected = result(BACKENDS[0]);
    assert_eq!((operation.law)(&case, &expected.0), Ok(true), "{} on portable", operation.name);
    // With the lowest thresholds, long operands add time and nothing else.
    let is_short = case.a.len().max(expected.0.r.len()) <= 400;
    for (index, &backend) in BACKENDS.iter().enumerate().skip(1) {
        let is_lowered = index >= BACKENDS.len() / 2;
        if is_short || !is_lowered {
            assert!(
                result(backend) == expected,
                "{} on {backend}, lowered: {is_lowered}",
                operation.name
            );
        }
    }
});

fn case(operation: &Operation, input: &mut Unstructured) -> arbitrary::Result<Case> {
    limbkit::set_threads(input.int_in_range(1..=3)?);
    let digits = (20 * operation.reach as u64) >> input.int_in_range(0..=15)?;
    let mut case =
        (operation.draw)(&mut Draw::for_test(input.arbitrary()?, &(0..=digits))).unwrap();

    // A dividend that is written over is no multiple of the divisor any more.
    while !input.is_empty() && operation.name != "divexact" {
        let operand = input.choose_iter([&mut case.a, &mut case.b, &mut case.m])?;
        // The top limb stays, since a divisor's must not be zero.
        let below_top = operand.len().saturating_sub(1);
        let end = below_top - input.int_in_range(0..=below_top)?;
        let len = input.int_in_range(0..=end)?;
        operand[end - len..end].fill(input.arbitrary()?);
    }
    Ok(case)
}

/// One number after every in-place form has had its turn at it, and the limbs that they returned.
fn in_place(backend: Backend, Case { a, b, x, .. }: &Case) -> (Vec<Limb>, [Limb; 8]) {
    let (mut r, b, bits) = (a.clone(), &b[..b.len().min(a.len())], (x % 64) as u32);
    let returned = [
        backend.add_assign(&mut r, b),
        backend.mul_1_assign(&mut r, x | 1),
        backend.sub_assign(&mut r, b),
        backend.lshift_assign(&mut r, bits),
        backend.add_1_assign(&mut r, *x),
        backend.rshift_assign(&mut r, 63 - bits),
        backend.sub_1_assign(&mut r, *x),
        backend.divrem_1_assign(&mut r, x | 2).unwrap(),
    ];
    (r, returned)
}
