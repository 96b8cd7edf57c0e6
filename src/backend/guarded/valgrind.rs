//! The kernels neither branch on a limb nor index by one.
//!
//! Valgrind reports each branch and each address that depends on memory marked as undefined.

use alloc::vec::Vec;
use core::hint::black_box;

use super::cases::{self, Case};
use crate::backend::built::tables;
use crate::backend::table::Kind;
use crate::testing::{Rng, not_run};
use crate::{Backend, Limb};

const COUNT_ERRORS: usize = 0x1201;
const MAKE_UNDEFINED: usize = 0x4d43_0001;

/// One of valgrind's client requests. Without valgrind it does nothing and returns 0.
fn request(code: usize, limbs: &mut [Limb]) -> usize {
    let arguments = [code, limbs.as_mut_ptr().expose_provenance(), size_of_val(limbs), 0, 0, 0];
    let mut answer = 0;
    // SAFETY: the rotations, which valgrind knows as its signal, come full circle.
    unsafe {
        core::arch::asm!(
            "rol rdi, 3", "rol rdi, 13", "rol rdi, 61", "rol rdi, 51", "xchg rbx, rbx",
            in("rax") &arguments,
            inout("rdx") answer,
            options(nostack),
        );
    }
    answer
}

/// Whether valgrind sees the course of a call depend on its operands.
fn depends_on_data(backend: Backend, Case { lens, call, .. }: &Case) -> bool {
    let mut operands: Vec<_> = lens.iter().map(|&len| Rng::new(1).limbs(len)).collect();
    for operand in &mut operands {
        request(MAKE_UNDEFINED, operand);
    }
    let before = request(COUNT_ERRORS, &mut []);
    black_box(call(backend, &mut super::slices(&mut operands)));
    request(COUNT_ERRORS, &mut []) > before
}

#[test]
#[ignore = "needs valgrind, and a build with no overflow checks"]
fn kernels_do_not_depend_on_their_data() {
    let call = &|on: Backend, operands: &mut [&mut [Limb]]| on.normalized_len(operands[0]) as Limb;
    let control = Case { name: "normalized_len", lens: &[9], call };
    assert!(depends_on_data(Backend::current(), &control), "valgrind is not watching");

    // Valgrind has no AVX-512. It does run ADX, though its CPUID says otherwise.
    let has_avx2 = std::is_x86_feature_detected!("avx2");
    if !has_avx2 {
        not_run("the `avx2` kernels under valgrind");
    }
    let runs = |kind| kind != Kind::Ifma && (kind != Kind::Avx2 || has_avx2);
    for backend in tables().iter().filter(|table| runs(table.kind)).map(Backend::new) {
        for n in 1..=130 {
            cases::kernels(n, &mut |case| {
                let Case { name, lens, .. } = case;
                assert!(
                    !depends_on_data(backend, &case),
                    "{name} on {backend}, with {lens:?} limbs"
                );
            });
        }
        std::println!("{backend} does not depend on its data");
    }
}
