//! Scratch memory: from the stack when small, and otherwise from the heap, where it may fail.
//!
//! Scratch is never cleared. It holds arbitrary limbs, and starts on a cache line.

mod buffer;
mod cache;

use core::mem::MaybeUninit;

use crate::{Error, Limb};
pub(crate) use buffer::Buffer;
pub use cache::release_cache;

/// The most limbs that one call of [`with_scratch`] takes from the stack: 8 KiB.
const STACK_LIMBS: usize = 1024;

/// Calls `work` with `len` limbs of scratch.
///
/// Its frame is over 8 KiB and the whole stack must stay under 64 KiB, so a recursive algorithm
/// takes its scratch once, at the top.
#[inline(never)]
pub(crate) fn with_scratch<T>(len: usize, work: impl FnOnce(&mut [Limb]) -> T) -> Result<T, Error> {
    let mut stack = Stack::<STACK_LIMBS>::new();
    let mut heap = None;
    let scratch = if len <= STACK_LIMBS {
        stack.limbs(len)
    } else {
        &mut heap.insert(cache::take(len)?)[..len]
    };
    let result = work(scratch);
    if let Some(buffer) = heap {
        cache::keep(buffer);
    }
    Ok(result)
}

/// Cuts the first `len` limbs off `scratch`.
#[inline(always)]
pub(crate) fn take<'a>(scratch: &mut &'a mut [Limb], len: usize) -> &'a mut [Limb] {
    let taken;
    (taken, *scratch) = core::mem::take(scratch).split_at_mut(len);
    taken
}

/// Room for `N` limbs on the stack, which costs nothing to set up.
#[repr(align(64))]
pub(crate) struct Stack<const N: usize>(MaybeUninit<[Limb; N]>);

impl<const N: usize> Stack<N> {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self(MaybeUninit::uninit())
    }

    /// The first `len` limbs, with arbitrary values.
    #[inline(always)]
    pub(crate) fn limbs(&mut self, len: usize) -> &mut [Limb] {
        assert!(len <= N);
        // SAFETY: the array has `N >= len` limbs, and is borrowed alone.
        unsafe { arbitrary(self.0.as_mut_ptr().cast(), len) }
    }
}

/// A slice over `len` limbs or bytes that may never have been written, and that get arbitrary values.
///
/// # Safety
/// `T` is an integer. `limbs` is not null, is aligned, and may be read and written alone for `'a`.
#[inline(always)]
pub(crate) unsafe fn arbitrary<'a, T: Into<Limb>>(limbs: *mut T, len: usize) -> &'a mut [T] {
    // SAFETY: the caller's. The compiler must assume that the assembly block wrote every limb, so
    // they count as initialized. Where there is no such block, they are cleared.
    unsafe {
        #[cfg(all(any(target_arch = "x86_64", target_arch = "aarch64"), not(miri)))]
        core::arch::asm!("/* {} */", in(reg) limbs, options(nostack, preserves_flags));
        #[cfg(not(all(any(target_arch = "x86_64", target_arch = "aarch64"), not(miri))))]
        limbs.write_bytes(0, len);
        core::slice::from_raw_parts_mut(limbs, len)
    }
}
