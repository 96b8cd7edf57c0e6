//! The memory of owned numbers, which is allocated without aborting and recycled when it is short.
//!
//! A capacity of up to [`LONGEST_RECYCLED`] limbs is rounded up to a *size class*, so that one
//! number's block can serve the next. Longer blocks go straight back to the allocator.

mod blocks;
mod classes;
mod free_lists;

use core::ptr::NonNull;

use crate::{Error, Limb};
use blocks::{allocate_fresh, deallocate};
use classes::{CLASSES, LONGEST_RECYCLED, class_of};
pub(super) use free_lists::release;

/// Whether a freed block of `len` limbs can serve the next number with no call of the allocator.
#[inline(always)]
pub(crate) fn is_recycled(len: usize) -> bool {
    free_lists::ENABLED && len <= LONGEST_RECYCLED
}

/// A block of at least `len` limbs with arbitrary values, and its capacity, which is at least 4.
#[inline(always)]
pub(crate) fn allocate(len: usize) -> Result<(NonNull<Limb>, usize), Error> {
    let class = class_of(len);
    let capacity = class.map_or(len, |class| CLASSES[class]);
    let start = class.and_then(free_lists::pop).or_else(|| allocate_fresh(capacity));
    Ok((start.ok_or(Error::NoMemory)?, capacity))
}

/// Gives a block back.
///
/// # Safety
/// `start` and `capacity` come from one call of [`allocate`], and the block is not used again.
#[inline]
pub(crate) unsafe fn free(start: NonNull<Limb>, capacity: usize) {
    // SAFETY: the block is ours to give away. Its capacity is that of its class, by `allocate`.
    unsafe {
        if !class_of(capacity).is_some_and(|class| free_lists::push(class, start)) {
            free_unlisted(start, capacity);
        }
    }
}

/// # Safety
/// As for [`free`].
#[inline(never)]
unsafe fn free_unlisted(start: NonNull<Limb>, capacity: usize) {
    // SAFETY: `allocate` had the block from `allocate_fresh` with this capacity, and it is ours.
    unsafe { deallocate(start, capacity) };
    free_lists::open();
}
