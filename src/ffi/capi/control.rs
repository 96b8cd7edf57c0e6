//! Stopping calls, and following their progress.

use core::ffi::{c_int, c_void};

use super::args::require;
use super::handle::{free, new_handle};
use super::status::{Failure, lk_status, status};
use crate::Control;

/// A flag that stops long calls, and a measure of their progress. Any thread may use it at any time.
pub struct lk_control(Control);

/// Sets `*control` to a new control whose flag is down, or to null after an error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_control_new(control: *mut *mut lk_control) -> lk_status {
    status(|| {
        require(!control.is_null())?;
        let handle = new_handle(lk_control(Control::new()));
        // SAFETY: it is not null, by the check above, and the caller lends it to be written.
        unsafe { control.write(handle.unwrap_or(core::ptr::null_mut())) };
        Ok(handle.map(drop)?)
    })
}

/// Frees a control that nothing uses any more. A null pointer is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_control_free(control: *mut lk_control) {
    // SAFETY: it is null, or comes from `lk_control_new` and the caller gives it up.
    unsafe { free(control) }
}

/// Calls `work(context)` and returns its status. The control governs the calls that `work` makes on
/// this thread: once its flag is up, a long one soon returns `LK_ERR_STOPPED`, with its inputs unchanged
/// and arbitrary values in its outputs. The kernels, the other functions that return no status, and the
/// constant-time functions are never stopped.
///
/// Unless `watch` is null, long calls also call `watch(context)` on this thread, up to some 40,000
/// times a second. It may read the progress or stop the call. Both functions must return: neither may
/// leave by `longjmp` or by an exception.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_control_run(
    control: *const lk_control,
    work: Option<unsafe extern "C" fn(context: *mut c_void) -> lk_status>,
    watch: Option<unsafe extern "C" fn(context: *mut c_void)>,
    context: *mut c_void,
) -> lk_status {
    // SAFETY: it is null, or comes from `lk_control_new` and outlives the call.
    let control = unsafe { control.as_ref() };
    let (Some(lk_control(control)), Some(work)) = (control, work) else {
        return super::status::LK_ERR_ARGUMENT;
    };
    // SAFETY: the caller gives both functions for this context.
    let done =
        unsafe { control.try_run(|| watch.map_or((), |watch| watch(context)), || work(context)) };
    done.unwrap_or_else(|error| Failure::from(error).0)
}

/// Raises the flag. A signal handler may call this. A null pointer is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_control_stop(control: *const lk_control) {
    // SAFETY: it is null, or comes from `lk_control_new` and outlives the call.
    unsafe { control.as_ref() }.inspect(|control| control.0.stop());
}

/// Lowers the flag for the next `lk_control_run`. One that has seen the flag stays stopped. A null
/// pointer is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_control_reset(control: *const lk_control) {
    // SAFETY: it is null, or comes from `lk_control_new` and outlives the call.
    unsafe { control.as_ref() }.inspect(|control| control.0.reset());
}

/// Returns 1 if the flag is up, and 0 if it is down or the pointer is null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_control_is_stopped(control: *const lk_control) -> c_int {
    // SAFETY: it is null, or comes from `lk_control_new` and outlives the call.
    unsafe { control.as_ref() }.is_some_and(|control| control.0.is_stopped()).into()
}

/// Returns an estimate of the share that is done of the latest long call, from 0 to 1, or 0 for a null
/// pointer. It never falls during a call, and starts from 0 again with each run and each long call.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_control_progress(control: *const lk_control) -> f64 {
    // SAFETY: it is null, or comes from `lk_control_new` and outlives the call.
    unsafe { control.as_ref() }.map_or(0.0, |control| control.0.progress())
}
