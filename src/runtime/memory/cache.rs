//! Scratch buffers, kept between calls so that their pages need not be faulted in again.
//!
//! A buffer is either in a slot or owned by one call, and moves between the two by one atomic swap.
//! So there is no lock, and a `fork` or a `longjmp` at any moment can at worst lose a buffer.
//!
//! Where we stand in for GMP, scratch is mapped pages, which take far longer to get than a block from
//! `malloc`. There short buffers are kept too, in slots that few threads share.

use core::ops::Range;

use super::Buffer;
use crate::Error;

/// Two slots serve an operation and the products within it.
const LONG_SLOTS: usize = 2;

/// The longest buffer that is kept: 128 MiB.
const LONGEST: usize = 1 << 24;

/// Buffers below this many limbs are short. The allocator serves up to 64 KiB as well as we would,
/// and mapped ones are kept up to 4 MiB.
const SHORT: usize = if cfg!(gmp_abi) { 1 << 19 } else { 1 << 13 };

/// The sets of slots for short buffers, and the slots in each.
const SETS: usize = if cfg!(gmp_abi) { 32 } else { 0 };
const SET_SLOTS: usize = 4;

const SLOTS: usize = SETS * SET_SLOTS + LONG_SLOTS;

/// Frees the memory that is kept between calls. Later calls work as before.
///
/// The whole process keeps at most two buffers of scratch, of at most 128 MiB each. Each thread that
/// has dropped a number also keeps at most 264 KiB for its next ones. This frees the
/// calling thread's, and any other thread's are freed when it ends. Without the `std` feature
/// nothing is kept.
pub fn release_cache() {
    #[cfg(feature = "alloc")]
    super::limbs::release();
    release_scratch();
}

extern "C" fn release_scratch() {
    (0..SLOTS).for_each(|slot| _ = swap(slot, None));
}

/// The loader calls this when it unloads one of the C libraries.
#[cfg(any(all(unix, c_library), gmp_abi))]
#[used]
#[cfg_attr(target_vendor = "apple", unsafe(link_section = "__DATA,__mod_term_func,mod_term_funcs"))]
#[cfg_attr(windows, unsafe(link_section = ".dtors"))]
#[cfg_attr(not(any(target_vendor = "apple", windows)), unsafe(link_section = ".fini_array"))]
static AT_UNLOAD: extern "C" fn() = release_scratch;

/// The slots for buffers of `len` limbs.
fn slots(len: usize) -> Range<usize> {
    match len {
        SHORT..=LONGEST => SLOTS - LONG_SLOTS..SLOTS,
        #[cfg(gmp_abi)]
        ..SHORT => {
            // A thread-local would not do: in a library from `dlopen`, its first use calls `malloc`.
            let hash = crate::runtime::threads::current_id().wrapping_mul(0x9e37_79b9_7f4a_7c15);
            let first = (hash >> (usize::BITS - SETS.ilog2())) * SET_SLOTS;
            first..first + SET_SLOTS
        }
        _ => 0..0,
    }
}

/// A buffer of at least `len` limbs. Kept ones that prove too short are freed first.
pub(super) fn take(len: usize) -> Result<Buffer, Error> {
    let mut slots = slots(len.min(LONGEST));
    let kept = slots.find_map(|slot| swap(slot, None).filter(|buffer| buffer.len() >= len));
    match kept {
        Some(buffer) => Ok(buffer),
        // Pages cost nothing until they are touched, and numbers that grow then need few mappings.
        #[cfg(gmp_abi)]
        None if len < SHORT => Buffer::mapped(len.next_power_of_two().clamp(1 << 13, SHORT - 1)),
        #[cfg(gmp_abi)]
        None => Buffer::mapped(len),
        #[cfg(not(gmp_abi))]
        None => Buffer::new(len),
    }
}

/// Offers a buffer for later calls. It goes in front, so nested calls get their own ones back.
pub(super) fn keep(buffer: Buffer) {
    slots(buffer.len()).try_fold(buffer, |buffer, slot| swap(slot, Some(buffer)));
}

/// Puts `new` in a slot, and returns what was there.
#[cfg(feature = "std")]
fn swap(slot: usize, new: Option<Buffer>) -> Option<Buffer> {
    use core::ptr::null_mut;
    use core::sync::atomic::{AtomicPtr, Ordering::AcqRel};
    static CACHE: [AtomicPtr<super::buffer::Header>; SLOTS] =
        [const { AtomicPtr::new(null_mut()) }; SLOTS];
    let old = CACHE[slot].swap(new.map_or(null_mut(), Buffer::into_raw), AcqRel);
    // SAFETY: a slot holds null or a pointer from `into_raw`, and the swap gave it to us alone.
    unsafe { Buffer::from_raw(old) }
}

#[cfg(not(feature = "std"))]
fn swap(_: usize, _: Option<Buffer>) -> Option<Buffer> {
    None
}
