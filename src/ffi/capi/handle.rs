//! Values that C holds by a pointer.

use alloc::alloc::{Layout, alloc};
use alloc::boxed::Box;

use crate::Error;

/// Moves `value` to the heap. `Box::new` would abort where this fails.
pub(super) fn new_handle<T>(value: T) -> Result<*mut T, Error> {
    const { assert!(size_of::<T>() > 0) };
    // SAFETY: the layout is not empty, by the assertion above.
    let handle = unsafe { alloc(Layout::new::<T>()) }.cast::<T>();
    if handle.is_null() {
        return Err(Error::NoMemory);
    }
    // SAFETY: the allocation succeeded, and has the layout of a `T`.
    unsafe { handle.write(value) };
    Ok(handle)
}

/// Drops the value of a handle, and frees it.
///
/// # Safety
/// `handle` is null, or comes from [`new_handle`] and is not used again.
pub(super) unsafe fn free<T>(handle: *mut T) {
    if !handle.is_null() {
        // SAFETY: `new_handle` allocated it as a `Box` would.
        drop(unsafe { Box::from_raw(handle) });
    }
}
