//! Temporaries: on the stack when short, and otherwise from the client's allocator.
//!
//! None has a destructor, so a `longjmp` may cross them. Their blocks are then lost, as in GMP.

use core::ffi::c_int;
use core::mem::MaybeUninit;

pub use limbkit::internals::limbs::arbitrary;

use crate::{Limb, Mpz, fatal, long, memory};

/// The most limbs that [`with_limbs`] takes from the stack.
const STACK_LIMBS: usize = 384;

/// The limbs that each number of [`with_integers`] has on the stack.
const INTEGER_LIMBS: usize = 48;

/// Runs `work` on `len` arbitrary limbs.
#[inline(never)]
pub fn with_limbs<T>(len: usize, work: impl FnOnce(&mut [Limb]) -> T) -> T {
    with_limbs_inline(len, work)
}

/// [`with_limbs`] for a value that an integer is to hold, so one that is too long raises the signal.
#[inline(always)]
pub fn with_result<T>(len: usize, work: impl FnOnce(&mut [Limb]) -> T) -> T {
    with_limbs(result_len(len), work)
}

/// `len`, if an integer can have that many limbs.
#[inline(always)]
pub fn result_len(len: usize) -> usize {
    if len <= long::MOST_LIMBS { len } else { fatal::overflow() }
}

/// [`with_limbs`] in the caller's own frame, which saves a call where every path needs the limbs.
#[inline(always)]
pub fn with_limbs_inline<T>(len: usize, work: impl FnOnce(&mut [Limb]) -> T) -> T {
    let mut stack = MaybeUninit::<[Limb; STACK_LIMBS]>::uninit();
    let start = if len <= STACK_LIMBS {
        stack.as_mut_ptr().cast()
    } else {
        memory::allocate::<Limb>(len.checked_mul(8).unwrap_or_else(|| fatal::overflow()))
    };
    // SAFETY: the array or the block has `len` limbs, which only `work` sees.
    let result = work(unsafe { arbitrary(start, len) });
    if len > STACK_LIMBS {
        // SAFETY: the block was allocated above with this size, and `work` is done with it.
        unsafe { memory::free(start, 8 * len) };
    }
    result
}

/// Runs `work` on `len` arbitrary bytes.
#[inline(always)]
pub fn with_bytes<T>(len: usize, work: impl FnOnce(&mut [u8]) -> T) -> T {
    // SAFETY: the limbs have at least `len` bytes, and are reached through the bytes alone.
    with_limbs(len.div_ceil(8), |limbs| work(unsafe { arbitrary(limbs.as_mut_ptr().cast(), len) }))
}

/// Runs `work` on `N` integers that start as 0, and that allocate only when they grow long.
/// Their limbs may be on the stack, so `work` must not swap one with a number that outlives it.
#[inline(always)]
pub fn with_integers<const N: usize, T>(work: impl FnOnce(&[Mpz; N]) -> T) -> T {
    let mut stack = MaybeUninit::<[[Limb; INTEGER_LIMBS]; N]>::uninit();
    let integers = [const { Mpz::zero() }; N];
    for (index, integer) in integers.iter().enumerate() {
        // SAFETY: the array has `INTEGER_LIMBS` limbs for each index.
        let limbs = unsafe {
            let start = stack.as_mut_ptr().cast::<Limb>().add(index * INTEGER_LIMBS);
            arbitrary(start, INTEGER_LIMBS)
        };
        integer.d.set(limbs.as_mut_ptr());
        integer.alloc.set(c_int::MIN | INTEGER_LIMBS as c_int);
    }
    let result = work(&integers);
    for integer in &integers {
        // SAFETY: `work` is done with the integer.
        unsafe { integer.free() };
    }
    result
}
