//! The memory of owned numbers, which is allocated without aborting and recycled when it is short.
//!
//! A capacity of up to [`LONGEST_RECYCLED`] limbs is rounded up to a *size class*, so that one
//! number's block can serve the next. Longer blocks go straight back to the allocator.

use core::alloc::Layout;
use core::ptr::NonNull;

use super::buffer::{self, LINE};
use super::{arbitrary, free_lists};
use crate::{Error, Limb};

/// The capacities of the size classes. From the third on, each is at most 1.5 times the one before.
pub(super) const CLASSES: [usize; 16] =
    [4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024];

/// The most limbs in a block that is recycled.
pub(super) const LONGEST_RECYCLED: usize = CLASSES[CLASSES.len() - 1];

/// Blocks of this many limbs or more start on a cache line, which the vector kernels run faster on.
/// They take a line more from the allocator, and the limb before the start holds their offset.
const ALIGNED: usize = 64;

/// The smallest class that holds `len` limbs, if there is one.
#[inline(always)]
fn class_of(len: usize) -> Option<usize> {
    static BY_QUARTER: [u8; LONGEST_RECYCLED / 4 + 1] = {
        let (mut table, mut i) = ([0; LONGEST_RECYCLED / 4 + 1], 1);
        while i < table.len() {
            table[i] = table[i - 1] + (4 * i > CLASSES[table[i - 1] as usize]) as u8;
            i += 1;
        }
        table
    };
    (len <= LONGEST_RECYCLED).then(|| usize::from(BY_QUARTER[len.div_ceil(4)]) % CLASSES.len())
}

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
    // SAFETY: this function's contract is that of `deallocate`.
    unsafe { deallocate(start, capacity) };
    free_lists::open();
}

fn layout(capacity: usize) -> Option<Layout> {
    let padding = if capacity < ALIGNED { 0 } else { LINE };
    let bytes = capacity.checked_mul(size_of::<Limb>())?.checked_add(padding)?;
    Layout::from_size_align(bytes, size_of::<Limb>()).ok()
}

#[inline(never)]
fn allocate_fresh(capacity: usize) -> Option<NonNull<Limb>> {
    let base = NonNull::new(buffer::allocate(layout(capacity)?))?;
    let offset = if capacity < ALIGNED { 0 } else { LINE - base.addr().get() % LINE };
    // SAFETY: `offset` is a whole number of limbs within the padding of `layout`. So the allocation
    // holds `capacity` limbs from `start`, and one before it if `offset` is not 0.
    unsafe {
        let start = base.add(offset).cast::<Limb>();
        if offset != 0 {
            start.sub(1).write(offset as Limb);
        }
        arbitrary(start.as_ptr(), capacity);
        Some(start)
    }
}

/// Returns a block to the allocator.
///
/// # Safety
/// As for [`free`].
pub(super) unsafe fn deallocate(start: NonNull<Limb>, capacity: usize) {
    if let Some(layout) = layout(capacity) {
        // SAFETY: `allocate_fresh` made the block with this layout, and stored its offset.
        unsafe {
            let offset = if capacity < ALIGNED { 0 } else { start.sub(1).read() as usize };
            buffer::deallocate(start.cast::<u8>().sub(offset).as_ptr(), layout);
        }
    }
}
