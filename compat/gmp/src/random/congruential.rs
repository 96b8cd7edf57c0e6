//! Linear congruential generators: x becomes a·x + c modulo 2^m, and its high half is the output.

use core::ffi::{c_int, c_ulong};

use limbkit::gmp_calls::input;
use limbkit::internals::signed::View;

use super::{Generator, State, free, keep_low_bits};
use crate::temporary::{arbitrary, with_integers};
use crate::{Limb, Mpz, Ulong, mpz};

static GENERATOR: Generator = Generator { seed, fill, clear: free, copy };

/// The m and a that `gmp_randinit_lc_2exp_size` chooses from, with c = 1. They are read off GMP's
/// outputs: the seeds 1 and 2^(m/2) give the high and the low half of a.
const SCHEMES: [(Ulong, &[Limb]); 13] = [
    (32, &[0x29cf535]),
    (34, &[0xa3d73ad]),
    (36, &[0x28f725c5]),
    (38, &[0xa3dd5cdd]),
    (40, &[0x28f5da175]),
    (56, &[0xaa7d735234c0dd]),
    (64, &[0xbaecd515daf0b49d]),
    (100, &[0x3329ad7e7575e2fd, 0x292787ebd]),
    (128, &[0xacbb36901308fa85, 0x48a74f367fa7b5c8]),
    (156, &[0x760f36e5d7fc7c45, 0xdc43611b527c3f1d, 0x78a7fdd]),
    (196, &[0xde6d44721e5e24f5, 0xb3520ce706a56498, 0x41ba2e104ee34c66]),
    (200, &[0x1362c114f30072c5, 0x4cd9d0bec48e8391, 0x5a24c38b981eafe8, 0x4e]),
    (256, &[0xb802303128a14cb5, 0x76982d648509973d, 0x71fd8f0742a99a0c, 0xaf66ba932aaf58a0]),
];

/// A state's block has m and c, and then a and x in as many limbs as m bits need.
const HEADER: usize = 2;

fn parameters(state: &State) -> [Ulong; HEADER] {
    // SAFETY: a state with this generator starts with the header.
    unsafe { state.seed.d.get().cast::<[Limb; HEADER]>().read() }
}

/// The limbs of a number in the block: 0 for a, and 1 for x. The place is good until the next allocation.
fn number(state: &State, index: usize) -> (*mut Limb, usize) {
    let len = parameters(state)[0].div_ceil(64) as usize;
    (state.seed.d.get().wrapping_add(HEADER + index * len), len)
}

fn load(r: &Mpz, state: &State, index: usize) {
    r.reserve(number(state, index).1);
    let (start, len) = number(state, index);
    // SAFETY: the block has those limbs, and `r` now needs no allocation for them.
    r.set_limbs(unsafe { input(start, len) }, false);
}

/// Stores `x`, which is from 0 to 2^m − 1.
fn store(state: &State, index: usize, x: &Mpz) {
    let (start, len) = number(state, index);
    // SAFETY: the block has those limbs.
    (0..len).for_each(|i| unsafe { start.add(i).write(x.limb(i)) });
}

extern "C" fn seed(state: &State, seed: &Mpz) {
    with_integers(|[x]| {
        mpz::fdiv_r_2exp(x, seed, parameters(state)[0]);
        store(state, 1, x);
    });
}

/// The outputs are joined, lowest first, m/2 bits apart. For an odd m each has one bit more. As in
/// GMP, that bit is merged with the next output, unless the next one starts a limb.
unsafe extern "C" fn fill(state: &State, out: *mut Limb, bits: c_ulong) {
    let bits = bits as Ulong;
    let [m, c] = parameters(state);
    // SAFETY: `out` has the limbs that the bits need.
    let out = unsafe { arbitrary(out, bits.div_ceil(64) as usize) };
    out.fill(0);
    with_integers(|[a, x, t]| {
        load(a, state, 0);
        load(x, state, 1);
        for start in (0..bits).step_by((m as usize / 2).max(1)) {
            mpz::mul(t, a, x);
            mpz::add_ui(t, t, c);
            mpz::fdiv_r_2exp(x, t, m);
            mpz::tdiv_q_2exp(t, x, m / 2);
            mpz::mul_2exp(t, t, start % 64);
            let rest = &mut out[(start / 64) as usize..];
            if start % 64 == 0 {
                rest[0] = 0;
            }
            t.read(|output| rest.iter_mut().zip(output.limbs).for_each(|(limb, new)| *limb |= new));
        }
        store(state, 1, x);
    });
    keep_low_bits(out, bits);
}

fn block_len(m: Ulong) -> usize {
    HEADER + 2 * m.div_ceil(64) as usize
}

extern "C" fn copy(r: &State, from: &State) {
    r.start_as(&GENERATOR, from, block_len(parameters(from)[0]));
}

functions! { "__gmp_randinit_":
    fn lc_2exp(state: &State, a: &Mpz, c: Ulong, m: Ulong) => {
        with_integers(|[reduced]| {
            mpz::fdiv_r_2exp(reduced, a, m);
            // SAFETY: the new block starts with the header.
            unsafe { state.start(&GENERATOR, block_len(m)).cast::<[Limb; HEADER]>().write([m, c]) };
            store(state, 0, reduced);
            Mpz::lend(View::ONE, |one| store(state, 1, one));
        });
    };

    fn lc_2exp_size(state: &State, size: Ulong) -> c_int => {
        let Some(&(m, a)) = SCHEMES.iter().find(|(m, _)| m / 2 >= size) else { return 0 };
        Mpz::lend(View::new(a, false), |a| lc_2exp(state, a, 1, m));
        1
    };
}
