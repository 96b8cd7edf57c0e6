//! Tests of the assembly and the vector code under guard: between pages that fault, and under
//! valgrind. The registers are watched in every unit test, by `assembly::trampoline`.

mod cases;
mod fence;
#[cfg(target_arch = "x86_64")]
mod valgrind;

use alloc::vec::Vec;

use crate::Limb;
use crate::testing::{Rng, backends};
use cases::{Case, Cases};
use fence::{Fenced, Place};

fn slices(operands: &mut [Vec<Limb>]) -> Vec<&mut [Limb]> {
    operands.iter_mut().map(Vec::as_mut_slice).collect()
}

/// Runs each case of each length on every backend and in every place, against `portable`.
fn check(cases: Cases, lengths: impl IntoIterator<Item = usize>) {
    let (backends, mut rng) = (backends(), Rng::new(6));
    let mut pages = [(); 4].map(|()| Fenced::new());
    for n in lengths {
        cases(n, &mut |Case { name, lens, call }| {
            for place in 0..Place::COUNT {
                let inputs: Vec<_> = lens.iter().map(|&len| rng.limbs(len)).collect();
                let mut outputs = inputs.clone();
                let expected = call(backends[0], &mut slices(&mut outputs));
                for &backend in &backends {
                    let mut operands: Vec<_> = (pages.iter_mut().zip(&inputs).enumerate())
                        .map(|(i, (pages, limbs))| pages.put(limbs, Place::new(place, i)))
                        .collect();
                    assert!(
                        call(backend, &mut operands) == expected
                            && pages.iter().zip(&outputs).all(|(pages, limbs)| pages.holds(limbs)),
                        "{name} on {backend}, with {lens:?} limbs in place {place}"
                    );
                }
            }
        });
    }
}

#[test]
fn kernels_keep_to_their_operands() {
    check(cases::kernels, 0..=130);
}

#[test]
fn inner_loops_keep_to_their_operands() {
    check(cases::inner_loops, 1..=130);
}

#[test]
fn long_products_keep_to_their_operands() {
    check(cases::long_products, [49, 131, 257, 450, 700]);
}

/// A routine that the cases do not reach would be tested with no guard.
#[cfg(all(asm_kernels, not(asm_inline), target_os = "linux"))]
#[test]
#[ignore = "needs a CPU that can run all the assembly"]
fn the_cases_reach_every_routine() {
    use super::assembly::trampoline::CALLED;
    use std::{format, string::String};

    CALLED.set(Some([].into()));
    check(cases::kernels, 1..=20);
    check(cases::inner_loops, (1..=20).chain([130]));
    let called = CALLED.take().unwrap();
    // Every routine that Rust can call is named in the index of the archive, which comes first.
    let prefix = env!("LIMBKIT_ASM_PREFIX");
    let archive = format!("{}/lib{}.a", env!("OUT_DIR"), prefix.trim_end_matches('_'));
    let archive = String::from_utf8_lossy(&std::fs::read(archive).unwrap()).into_owned();
    let index = archive.split("`\n").nth(1).unwrap();
    let names: Vec<_> =
        index.split(prefix).filter_map(|rest| rest.split_once('\0')).skip(1).collect();
    assert!(names.len() >= 9, "the index names only {names:?}");
    for (name, _) in names {
        assert!(called.contains(name), "no case calls {name}");
    }
}
