//! Calls that leave their operands in registers.
//!
//! Once a variable's address has gone to a function, the compiler keeps that variable in memory
//! everywhere, and each inlined operation on it waits for loads and stores. So the rare call gets
//! the address of a copy. The copy is made a word at a time, by volatile accesses that the compiler
//! may not merge: a vector load of two words that were just stored apart stalls the CPU.

use core::mem::MaybeUninit;

use crate::Error;
use crate::limb::unlikely;

type Word = MaybeUninit<usize>;

/// A value that behaves the same at any address.
///
/// # Safety
/// The type does not change through a shared reference, and holds no pointer to itself. So a copy
/// that is only lent and never dropped can stand in for the value.
pub(crate) unsafe trait Spill: Sized {
    /// Calls `work` on a copy of the value's words.
    #[inline(always)]
    fn spilled<T>(&self, work: impl FnOnce(&Self) -> T) -> T {
        if cfg!(unoptimized) {
            return work(self);
        }
        let mut copy = MaybeUninit::uninit();
        // SAFETY: `store` fills the copy, which is lent while `self` is borrowed and is not dropped.
        work(unsafe { store(&mut copy, self) })
    }

    /// Moves the value that `work` makes out of the memory in which it is returned.
    #[inline(always)]
    fn returned(work: impl FnOnce() -> Result<Self, Error>) -> Result<Self, Error> {
        if cfg!(unoptimized) {
            return work();
        }
        unlikely();
        let result = work();
        let moved = match &result {
            // SAFETY: `result` is forgotten below, so the value moves out of it.
            Ok(value) => Ok(unsafe { load(value) }),
            Err(error) => Err(*error),
        };
        core::mem::forget(result);
        moved
    }

    /// Calls `work` on a copy of the value's words, and takes its changes back.
    #[inline(always)]
    fn spilled_mut<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        if cfg!(unoptimized) {
            return work(self);
        }
        unlikely();
        let mut slot = MaybeUninit::uninit();
        // SAFETY: `Moved` keeps the original out of reach until it has moved the value back.
        let moved = Moved { copy: unsafe { store(&mut slot, self) }, original: self };
        work(moved.copy)
    }
}

/// A value that has moved to a copy, and moves back when this is dropped, in a panic too.
struct Moved<'a, T> {
    copy: &'a mut T,
    original: &'a mut T,
}

impl<T> Drop for Moved<'_, T> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: the copy is not used again, and the original's old words own nothing.
        unsafe { core::ptr::write(self.original, load(self.copy)) };
    }
}

const fn words_in<T>() -> usize {
    assert!(align_of::<T>() >= align_of::<Word>());
    size_of::<T>() / size_of::<Word>()
}

/// Copies the words of `value` to `slot`.
///
/// # Safety
/// At most one of the two is changed or dropped afterwards, and then the other is no longer used.
#[inline(always)]
pub(crate) unsafe fn store<'a, T>(slot: &'a mut MaybeUninit<T>, value: &T) -> &'a mut T {
    let (from, to) = (core::ptr::from_ref(value).cast::<Word>(), slot.as_mut_ptr().cast::<Word>());
    // SAFETY: both are aligned for words and hold `words_in` of them, which make up a whole `T`.
    unsafe {
        for i in 0..const { words_in::<T>() } {
            to.add(i).write_volatile(from.add(i).read());
        }
        slot.assume_init_mut()
    }
}

/// Moves `value` out.
///
/// # Safety
/// `value` is not used again, and is not dropped.
#[inline(always)]
unsafe fn load<T>(value: &T) -> T {
    let mut copy = MaybeUninit::<T>::uninit();
    let (from, to) = (core::ptr::from_ref(value).cast::<Word>(), copy.as_mut_ptr().cast::<Word>());
    // SAFETY: both are aligned for words and hold `words_in` of them, which make up a whole `T`.
    unsafe {
        for i in 0..const { words_in::<T>() } {
            to.add(i).write(from.add(i).read_volatile());
        }
        copy.assume_init()
    }
}
