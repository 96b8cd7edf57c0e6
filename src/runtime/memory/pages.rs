//! Memory straight from the kernel, for scratch where we stand in for GMP.
//!
//! GMP takes all its memory from the functions that its client names, so clients are not ready for a
//! call of `malloc`. GCL's own `malloc` collects garbage, which moves our operands, and may then jump
//! out. PARI jumps out of a signal handler, which must not happen inside the C library's. A system call
//! runs none of the client's code, and cannot be left half done.

use core::ptr::null_mut;

#[cfg(unix)]
use libc::{MAP_ANONYMOUS, MAP_FAILED, MAP_PRIVATE, PROT_READ, PROT_WRITE, mmap, munmap};

#[cfg(windows)]
use crate::runtime::windows::*;

/// Fresh pages that hold `bytes`, or null.
#[cfg(unix)]
pub(super) fn map(bytes: usize) -> *mut u8 {
    let (access, flags) = (PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS);
    // SAFETY: the kernel chooses the place, so no memory that is in use changes.
    let start = unsafe { mmap(null_mut(), bytes, access, flags, -1, 0) };
    if start == MAP_FAILED { null_mut() } else { start.cast() }
}

#[cfg(windows)]
pub(super) fn map(bytes: usize) -> *mut u8 {
    // SAFETY: the kernel chooses the place, so no memory that is in use changes.
    unsafe { VirtualAlloc(null_mut(), bytes, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE) }.cast()
}

/// # Safety
/// `start` comes from [`map`] with these `bytes`, and is not used again.
#[cfg(unix)]
pub(super) unsafe fn unmap(start: *mut u8, bytes: usize) {
    // SAFETY: the range is one whole mapping of ours.
    unsafe { munmap(start.cast(), bytes) };
}

#[cfg(windows)]
pub(super) unsafe fn unmap(start: *mut u8, _: usize) {
    // SAFETY: `start` is that of one whole mapping of ours, for which the length 0 stands.
    unsafe { VirtualFree(start.cast(), 0, MEM_RELEASE) };
}
