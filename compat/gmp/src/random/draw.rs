//! Random numbers of each type. Each function draws the bits that GMP's draws, in the same order.

use core::cell::Cell;
use core::ffi::c_long;
use core::ptr;
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

use limbkit::mpn;

use super::{State, twister};
use crate::temporary::arbitrary;
use crate::{Limb, Long, Mpf, Mpz, Ulong, fatal, long};

/// A draw below a bound is tried this often, so that a poor generator cannot loop for ever. The
/// last try then has the bound subtracted.
const TRIES: usize = 80;

// The state of the functions that take none. The manual does not name these, but GMP exports them.
#[unsafe(export_name = "__gmp_rands")]
static SHARED: State =
    State { seed: Mpz::zero(), unused_algorithm: Cell::new(0), generator: Cell::new(ptr::null()) };
#[unsafe(export_name = "__gmp_rands_initialized")]
static SHARED_IS_STARTED: AtomicU8 = AtomicU8::new(0);

fn shared() -> &'static State {
    if SHARED_IS_STARTED.load(Relaxed) == 0 {
        twister::init(&SHARED);
        SHARED_IS_STARTED.store(1, Relaxed);
    }
    &SHARED
}

/// Fills `out`, which has just enough limbs, with `bits` bits in runs, starting with ones at the
/// top. The longest run is a whole, a half, a third or a quarter of the bits.
fn fill_with_runs(state: &State, out: &mut [Limb], bits: u64) {
    if bits == 0 {
        return;
    }
    out.fill(0);
    let longest = (bits / (state.limb(32) % 4 + 1)).max(1);
    let (mut end, mut has_ones) = (bits, true);
    while end > 0 {
        let start = end.saturating_sub(1 + state.limb(32) % longest);
        if has_ones {
            // The run's top limb keeps the runs above it.
            let (first, last) = ((start / 64) as usize, ((end - 1) / 64) as usize);
            out[first..last].fill(Limb::MAX);
            out[last] |= Limb::MAX >> (end.wrapping_neg() % 64);
            out[first] &= Limb::MAX << (start % 64);
        }
        (end, has_ones) = (start, !has_ones);
    }
}

/// Fills `out` with runs, so that its top limb has from 1 to 64 bits.
fn fill_limbs_with_runs(out: &mut [Limb]) {
    if !out.is_empty() {
        let bits = 64 * out.len() as u64 - shared().limb(32) % 64;
        fill_with_runs(shared(), out, bits);
    }
}

/// Sets `r` to the `len` limbs that `fill` writes. MPFR reads all of them, whatever the size says.
fn set_filled(r: &Mpz, len: u64, negative: bool, fill: impl FnOnce(&mut [Limb]) + Send) {
    r.reserve(len as usize);
    r.compute((len as usize, negative), [], |out, []| {
        fill(out);
        Ok(out.len())
    });
}

functions! { "__gmp_":
    fn urandomb_ui(state: &State, bits: Ulong) -> Ulong => state.limb(bits.min(long::BITS.into()));

    fn urandomm_ui(state: &State, bound: Ulong) -> Ulong => {
        if bound == 0 {
            fatal::divide_by_zero();
        }
        let bits = u64::from(Limb::BITS - (bound - 1).leading_zeros());
        let mut x = 0;
        for _ in 0..TRIES {
            x = state.limb(bits);
            if x < bound {
                return x;
            }
        }
        x - bound
    };
}

functions! { "__g":
    fn mpz_urandomb(r: &Mpz, state: &State, bits: Ulong) => {
        set_filled(r, bits.div_ceil(64), false, |out| state.fill(out, bits));
    };
}

#[unsafe(export_name = "__gmpz_urandomm")]
pub extern "C" fn mpz_urandomm(r: &Mpz, state: &State, bound: &Mpz) {
    if bound.is_zero() {
        fatal::divide_by_zero();
    }
    let bits = bound.read(|n| n.bit_len() - u64::from(n.scan(0, true) + 1 == n.bit_len()));
    // GMP writes as many limbs as the bound has, which for a power of B is one more than it draws.
    let capacity = if bits == 0 { 0 } else { bound.len() };
    r.reserve(capacity);
    r.compute((capacity, false), [bound], |out, [bound]| {
        let out = &mut out[..bits.div_ceil(64) as usize];
        let found = (0..TRIES).any(|_| {
            state.fill(out, bits);
            mpn::cmp(out, bound).is_lt()
        });
        if !found {
            let borrow = mpn::sub_assign(out, bound);
            debug_assert_eq!(borrow, 0);
        }
        Ok(out.len())
    });
}

functions! { "__g":
    fn mpz_rrandomb(r: &Mpz, state: &State, bits: Ulong) => {
        set_filled(r, bits.div_ceil(64), false, |out| fill_with_runs(state, out, bits));
    };

    fn mpz_random(r: &Mpz, size: Long) => {
        mpz_urandomb(r, shared(), size.unsigned_abs().saturating_mul(64));
        r.set_sign(size < 0);
    };

    fn mpz_random2(r: &Mpz, size: Long) => set_filled(r, size.unsigned_abs(), size < 0, fill_limbs_with_runs);
}

exports! { "__g":
    fn mpn_random(out: *mut Limb, len: Long) {
        if len > 0 {
            let out = arbitrary(out, len as usize);
            shared().fill(out, 64 * len as u64);
            while let [.., top @ 0] = out {
                *top = shared().limb(64);
            }
        }
    }

    fn mpn_random2(out: *mut Limb, len: Long) {
        if len > 0 {
            fill_limbs_with_runs(arbitrary(out, len as usize));
        }
    }
}

functions! { "__g":
    /// A count of 0 bits, like one that is too large, fills all the limbs that `r` has.
    fn mpf_urandomb(r: &Mpf, state: &State, bits: Ulong) => {
        let most = 64 * (r.precision() as u64 + 1);
        let bits = if bits == 0 { most } else { bits.min(most) };
        let len = bits.div_ceil(64);
        r.compute((len as usize, -(len as i64), false), [], |out, []| {
            state.fill(out, bits);
            let lost = mpn::lshift_assign(out, (64 * len - bits) as u32);
            debug_assert_eq!(lost, 0);
        });
    };

    fn mpf_random2(r: &Mpf, size: Long, exp: Long) => {
        let len = (size.unsigned_abs() as usize).min(r.precision() + 1);
        r.compute((len, 0, size < 0), [], |out, []| fill_limbs_with_runs(out));
        if len > 0 {
            let reach = exp.unsigned_abs();
            r.exp.set((shared().limb(64) % (reach << 1 | 1)).wrapping_sub(reach) as c_long);
        }
    };
}
