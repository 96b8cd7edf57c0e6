//! The default generator: MT19937, from Matsumoto and Nishimura's "Mersenne Twister" (1998).
//!
//! A seed s becomes x = (s mod (2^19937 − 20027) + 2)^0x40118124 mod (2^19937 − 20023), whose bits
//! are the state. The first 1376 outputs are discarded.

use core::ffi::c_ulong;
use core::sync::atomic::AtomicBool;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};

use super::{Generator, State, free, keep_low_bits, seed_ui};
use crate::temporary::{arbitrary, with_integers};
use crate::{Limb, Mpz, Ulong, mpz};

const WORDS: usize = 624;
const MIDDLE: usize = 397;
const BITS: Ulong = 19937;
const DISCARDED: usize = 1376;
const DEFAULT_SEED: Ulong = 5489;

static GENERATOR: Generator = Generator { seed, fill, clear: free, copy };

/// The block of a state, as GMP lays it out. So a state that one library saved serves the other.
#[derive(Clone, Copy)]
#[repr(C)]
struct Twister {
    words: [u32; WORDS],
    /// How many of the words have been given out.
    used: u32,
    padding: u32,
}

const LIMBS: usize = size_of::<Twister>() / size_of::<Limb>();
const BLANK: Twister = Twister { words: [0; WORDS], used: WORDS as u32, padding: 0 };

impl Twister {
    /// Replaces all the words. The loops avoid indices that wrap, so that they are vectorized.
    #[inline(never)]
    fn twist(&mut self) {
        let mut step = |index: usize, next: usize, middle: usize| {
            let y = self.words[index] & 0x8000_0000 | self.words[next] & 0x7fff_ffff;
            self.words[index] = self.words[middle] ^ y >> 1 ^ (y & 1).wrapping_neg() & 0x9908_b0df;
        };
        (0..WORDS - MIDDLE).for_each(|index| step(index, index + 1, index + MIDDLE));
        (WORDS - MIDDLE..WORDS - 1)
            .for_each(|index| step(index, index + 1, index + MIDDLE - WORDS));
        step(WORDS - 1, 0, MIDDLE - 1);
        self.used = 0;
    }

    #[inline(always)]
    fn next(&mut self) -> Limb {
        if self.used as usize >= WORDS {
            self.twist();
        }
        let mut y = self.words[self.used as usize];
        self.used += 1;
        y ^= y >> 11;
        y ^= y << 7 & 0x9d2c_5680;
        y ^= y << 15 & 0xefc6_0000;
        (y ^ y >> 18).into()
    }
}

fn twister(state: &State) -> *mut Twister {
    state.seed.d.get().cast()
}

extern "C" fn seed(state: &State, seed: &Mpz) {
    let mut seeded = BLANK;
    with_integers(|[x, modulus, power, high]| {
        mpz::setbit(modulus, BITS);
        mpz::sub_ui(modulus, modulus, 20027);
        mpz::modulo(x, seed, modulus);
        mpz::add_ui(x, x, 2);
        mpz::add_ui(modulus, modulus, 4);
        // The bits above the modulus fold down, which takes far less time than a division.
        mpz::set_ui(power, 1);
        for bit in (0..31).rev() {
            for factor in [power, x].into_iter().take(1 + (0x4011_8124 >> bit & 1)) {
                mpz::mul(power, power, factor);
                while power.bit_len() > BITS {
                    mpz::tdiv_q_2exp(high, power, BITS);
                    mpz::tdiv_r_2exp(power, power, BITS);
                    mpz::addmul_ui(power, high, 20023);
                }
            }
        }
        mpz::modulo(x, power, modulus);
        let word = |index: usize| (x.limb(index / 2) >> (index % 2 * 32)) as u32;
        seeded.words[0] = word(WORDS - 1) << 31;
        (1..WORDS).for_each(|index| seeded.words[index] = word(index - 1));
    });
    (0..DISCARDED.div_ceil(WORDS)).for_each(|_| seeded.twist());
    seeded.used = (DISCARDED % WORDS) as u32;
    // SAFETY: a state with this generator has a block for a `Twister`.
    unsafe { twister(state).write(seeded) };
}

#[unsafe(export_name = "__gmp_randget_mt")]
unsafe extern "C" fn fill(state: &State, out: *mut Limb, bits: c_ulong) {
    let bits = bits as Ulong;
    // SAFETY: the state holds a `Twister`, and `out` has the limbs that the bits need.
    let (twister, out) =
        unsafe { (&mut *twister(state), arbitrary(out, bits.div_ceil(64) as usize)) };
    for (index, limb) in (0..).zip(&mut *out) {
        *limb = twister.next();
        if bits - 64 * index > 32 {
            *limb |= twister.next() << 32;
        }
    }
    keep_low_bits(out, bits);
}

fn start(state: &State, value: &Twister) {
    // SAFETY: the new block has the limbs of a `Twister`.
    unsafe { state.start(&GENERATOR, LIMBS).cast::<Twister>().write(*value) };
}

#[unsafe(export_name = "__gmp_randiset_mt")]
extern "C" fn copy(r: &State, a: &State) {
    r.start_as(&GENERATOR, a, LIMBS);
}

#[unsafe(export_name = "__gmp_randinit_mt")]
pub extern "C" fn init(state: &State) {
    // The first call to finish keeps its state for the others. None waits, since the seeding
    // allocates, and the allocator may `longjmp`.
    static IS_CLAIMED: AtomicBool = AtomicBool::new(false);
    static IS_WRITTEN: AtomicBool = AtomicBool::new(false);
    static mut UNSEEDED: Twister = BLANK;
    let unseeded = &raw mut UNSEEDED;
    if IS_WRITTEN.load(Acquire) {
        // SAFETY: the only write came before the flag was set.
        return start(state, unsafe { &*unseeded });
    }
    start(state, &BLANK);
    seed_ui(state, DEFAULT_SEED);
    if !IS_CLAIMED.swap(true, Relaxed) {
        // SAFETY: `start` gave the state a `Twister`. One call gets here, and none reads before the flag is set.
        unsafe { unseeded.write(twister(state).read()) };
        IS_WRITTEN.store(true, Release);
    }
}

#[unsafe(export_name = "__gmp_randinit_default")]
pub extern "C" fn init_default(state: &State) {
    init(state);
}

/// The manual does not name this. Programs that use `__gmp_rands` start it with this function.
#[unsafe(export_name = "__gmp_randinit_mt_noseed")]
pub extern "C" fn init_shared(state: &State) {
    init(state);
}
