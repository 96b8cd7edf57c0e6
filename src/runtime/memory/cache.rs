//! Large scratch buffers, kept between calls so that their pages need not be faulted in again.
//!
//! A buffer is either in a slot or owned by one call, and moves between the two by one atomic swap.
//! So there is no lock, and a `fork` or a `longjmp` at any moment can at worst lose a buffer.

use super::Buffer;
use crate::Error;

/// Two slots serve an operation and the products within it.
const SLOTS: usize = 2;

/// The lengths worth keeping: 64 KiB, below which the allocator does as well, to 128 MiB. Where
/// each allocation must hold off signals, all shorter ones are kept too.
const KEPT: core::ops::RangeInclusive<usize> = if cfg!(gmp_abi) { 0 } else { 1 << 13 }..=1 << 24;

/// Frees the memory that is kept between calls. Later calls work as before.
///
/// The whole process keeps at most two buffers of scratch, of at most 128 MiB each. Each thread that
/// has dropped a number also keeps at most 264 KiB for its next ones. This frees the
/// calling thread's, and any other thread's are freed when it ends. Without the `std` feature
/// nothing is kept.
pub fn release_cache() {
    #[cfg(feature = "alloc")]
    super::limbs::release();
    (0..SLOTS).for_each(|slot| _ = swap(slot, None));
}

/// A buffer of at least `len` limbs. Kept ones that prove too short are freed to make room.
pub(super) fn take(len: usize) -> Result<Buffer, Error> {
    let slots = if len < *KEPT.start() { 0 } else { SLOTS };
    let kept = (0..slots).find_map(|slot| swap(slot, None).filter(|buffer| buffer.len() >= len));
    kept.map_or_else(|| Buffer::new(len), Ok)
}

/// Offers a buffer for later calls. It goes in front, so nested calls get their own ones back.
pub(super) fn keep(buffer: Buffer) {
    if KEPT.contains(&buffer.len()) {
        (0..SLOTS).try_fold(buffer, |buffer, slot| swap(slot, Some(buffer)));
    }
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
