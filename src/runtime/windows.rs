//! The functions of Windows that the replacement for GMP calls.

use core::ffi::c_void;

pub(super) const MEM_COMMIT: u32 = 0x1000;
pub(super) const MEM_RESERVE: u32 = 0x2000;
pub(super) const MEM_RELEASE: u32 = 0x8000;
pub(super) const PAGE_READWRITE: u32 = 4;

#[link(name = "kernel32")]
unsafe extern "system" {
    pub(super) fn GetCurrentThreadId() -> u32;
    pub(super) fn VirtualAlloc(
        at: *mut c_void,
        bytes: usize,
        kind: u32,
        access: u32,
    ) -> *mut c_void;
    pub(super) fn VirtualFree(start: *mut c_void, bytes: usize, kind: u32) -> i32;
}
