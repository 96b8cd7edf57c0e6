//! The memory of owned numbers, which is allocated without aborting and recycled when it is short.
//!
//! A capacity of up to [`LONGEST_RECYCLED`] limbs is rounded up to a *size class*, so that one
//! number's block can serve the next. Longer blocks go straight back to the allocator.

mod blocks;
mod classes;
mod free_lists;

use core::ptr::NonNull;

use crate::Limb;
use blocks::{allocate_fresh, deallocate};
pub(crate) use classes::{LONGEST_RECYCLED, Size};
pub(crate) use free_lists::IS_RECYCLING;
pub(super) use free_lists::release;

/// A block of at least `len` limbs with arbitrary values, and its size. The capacity is at least 4, and
/// `len` must be below 2^55.
#[inline(always)]
pub(crate) fn allocate(len: usize) -> Option<(NonNull<Limb>, Size)> {
    let size = Size::holding(len);
    match free_lists::pop(size.class()) {
        Some(start) => Some((start, size)),
        None => Some((some!(allocate_fresh(size.capacity())), size)),
    }
}

/// Gives a block back.
///
/// # Safety
/// `start` and `size` come from one call of [`allocate`], and the block is not used again.
#[inline]
pub(crate) unsafe fn free(start: NonNull<Limb>, size: Size) {
    // SAFETY: the block is ours to give away. Its capacity is that of its class, by `allocate`.
    unsafe {
        if !free_lists::push(size.class(), start) {
            free_unlisted(start, size);
        }
    }
}

/// # Safety
/// As for [`free`].
#[inline(never)]
unsafe fn free_unlisted(start: NonNull<Limb>, size: Size) {
    // SAFETY: `allocate` had the block from `allocate_fresh` with this capacity, and it is ours.
    unsafe { deallocate(start, size.capacity()) };
    free_lists::open();
}
