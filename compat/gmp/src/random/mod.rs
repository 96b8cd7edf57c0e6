//! Random states. A state that is seeded as one of GMP 6.3 gives the same numbers.

mod congruential;
mod draw;
mod twister;

use core::cell::Cell;
use core::ffi::{c_int, c_ulong};

use limbkit::internals::signed::View;

use crate::{Limb, Mpz, Ulong, fatal};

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
    /// `_mp_seed`. Its block holds all of the generator's state, and no pointer. Clients copy the block
    /// as an integer, and their collectors move it, so its place is read anew after each allocation.
    seed: Mpz,
    unused_algorithm: Cell<c_int>,
    generator: Cell<*const Generator>,
}

// SAFETY: by the manual, no state is used from two threads at once. Its number is private to this module and is
// no argument of any call, so a closure that holds a state still writes no operand.
unsafe impl Sync for State {}

impl State {
    /// Gives the state a block of `len` limbs, which the caller must fill.
    fn start(&self, generator: &'static Generator, len: usize) -> *mut Limb {
        self.seed.init();
        self.generator.set(generator);
        self.seed.reserve(len)
    }

    /// Makes this a copy of `other`, which has a block of `len` limbs.
    fn start_as(&self, generator: &'static Generator, other: &Self, len: usize) {
        let block = self.start(generator, len);
        // SAFETY: both blocks have `len` limbs, and one is new.
        unsafe { block.copy_from_nonoverlapping(other.seed.d.get(), len) };
    }

    fn generator(&self) -> &Generator {
        // SAFETY: by the manual, the state was initialized, which gave it a static table.
        unsafe { &*self.generator.get() }
    }

    /// Fills `out`, which has just enough limbs, with `bits` random bits.
    fn fill(&self, out: &mut [Limb], bits: u64) {
        assert_eq!(out.len() as u64, bits.div_ceil(64));
        let bits = c_ulong::try_from(bits).unwrap_or_else(|_| fatal::overflow());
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

/// Frees the block of any generator. GCL builds its own table from this, and two like it.
#[unsafe(export_name = "__gmp_randclear_mt")]
unsafe extern "C" fn free(state: &State) {
    // SAFETY: a cleared state is not used again.
    unsafe { state.seed.free() }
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

functions! { "__gmp_rand":
    fn seed_ui(state: &State, x: Ulong) => Mpz::lend(View::of_limb(&x, false), |x| seed(state, x));
}
