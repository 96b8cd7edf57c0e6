//! Random states. A state that is seeded as one of GMP 6.3 gives the same numbers.

mod congruential;
mod draw;
mod twister;

use core::cell::Cell;
use core::ffi::{c_int, c_ulong};

use crate::{Limb, Mpz};

/// What a generator can do. The order is that of GMP's table, which some programs call through.
#[repr(C)]
struct Generator {
    seed: extern "C" fn(&State, &Mpz),
    /// Fills as many limbs as the bits need, and leaves the spare bits 0.
    fill: unsafe extern "C" fn(&State, *mut Limb, c_ulong),
    clear: unsafe extern "C" fn(&State),
    /// Makes the first state a copy of the second.
    copy: extern "C" fn(&State, &State),
}

/// `__gmp_randstate_struct`.
#[repr(C)]
pub struct State {
    unused_sizes: Cell<[c_int; 2]>,
    /// The generator's own structure, in a block from the client's allocator.
    data: Cell<*mut u8>,
    unused_algorithm: Cell<c_int>,
    generator: Cell<*const Generator>,
}

impl State {
    fn start<T>(&self, generator: &'static Generator, data: *mut T) {
        self.data.set(data.cast());
        self.generator.set(generator);
    }

    fn generator(&self) -> &Generator {
        // SAFETY: by the manual, the state was initialized, which gave it a static table.
        unsafe { &*self.generator.get() }
    }

    /// Fills `out`, which has just enough limbs, with `bits` random bits.
    fn fill(&self, out: &mut [Limb], bits: u64) {
        assert_eq!(out.len() as u64, bits.div_ceil(64));
        // SAFETY: `out` has the limbs that the bits need, by the assertion above.
        unsafe { (self.generator().fill)(self, out.as_mut_ptr(), bits) }
    }

    /// Up to 64 random bits.
    fn limb(&self, bits: u64) -> Limb {
        let mut limb = [0];
        self.fill(&mut limb[..usize::from(bits > 0)], bits);
        limb[0]
    }
}

/// Clears the bits of the last limb that lie beyond the first `bits` bits of `limbs`.
fn keep_low_bits(limbs: &mut [Limb], bits: u64) {
    if let Some(last) = limbs.last_mut() {
        *last &= Limb::MAX >> (bits.wrapping_neg() % 64);
    }
}

#[unsafe(export_name = "__gmp_randinit_set")]
pub extern "C" fn init_set(r: &State, a: &State) {
    (a.generator().copy)(r, a);
}

#[unsafe(export_name = "__gmp_randclear")]
pub unsafe extern "C" fn clear(state: &State) {
    // SAFETY: by the manual, a cleared state is not used again.
    unsafe { (state.generator().clear)(state) }
}

#[unsafe(export_name = "__gmp_randseed")]
pub extern "C" fn seed(state: &State, seed: &Mpz) {
    (state.generator().seed)(state, seed);
}

#[unsafe(export_name = "__gmp_randseed_ui")]
pub extern "C" fn seed_ui(state: &State, x: c_ulong) {
    Mpz::view(&[x], false, |x| seed(state, x));
}
