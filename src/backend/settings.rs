//! The two settings of the whole process: the current backend and the number of threads.
//!
//! Each is one atomic word, filled at first use. There is no lock, so a `fork` or a `longjmp` at
//! any moment leaves both usable.

use core::ptr;
use core::sync::atomic::{AtomicPtr, AtomicU32, Ordering::Relaxed};

use super::Backend;
use super::table::{self, Table};

/// Null, or an immutable static table that the CPU can run.
static CURRENT: AtomicPtr<Table> = AtomicPtr::new(ptr::null_mut());

/// 0 until it is first read or set.
static THREADS: AtomicU32 = AtomicU32::new(0);

/// More threads than this gain nothing, so a larger request is cut down to it.
const MAX_THREADS: u32 = 256;

/// Writes a setting's default, unless another thread has meanwhile set it.
macro_rules! initialize {
    ($setting:ident, $unset:expr, $default:expr) => {
        #[cfg(target_has_atomic = "ptr")]
        let _ = $setting.compare_exchange($unset, $default, Relaxed, Relaxed);
        #[cfg(not(target_has_atomic = "ptr"))]
        $setting.store($default, Relaxed);
    };
}

impl Backend {
    /// The backend that the functions of [`mpn`](crate::mpn) use.
    ///
    /// At first it is the one that the environment variable `LIMBKIT_BACKEND` names, if this CPU
    /// can run it, and otherwise the fastest.
    #[inline]
    #[must_use]
    pub fn current() -> Self {
        Self::chosen().unwrap_or_else(Self::choose)
    }

    /// Makes this the current backend of the whole process. Calls under way are not disturbed.
    pub fn set_current(self) {
        CURRENT.store(ptr::from_ref(self.table).cast_mut(), Relaxed);
    }

    /// The current backend, if one has been chosen yet.
    #[inline(always)]
    pub(crate) fn chosen() -> Option<Self> {
        // SAFETY: `CURRENT` holds null or a `&'static Table`.
        unsafe { CURRENT.load(Relaxed).as_ref() }.map(Self::new)
    }

    #[cold]
    fn choose() -> Self {
        let named = from_environment(c"LIMBKIT_BACKEND");
        let best = named.or_else(|| Self::available().last().filter(|_| table::HAS_WIDE_MULTIPLY));
        let best = best.map_or(&table::PORTABLE, Self::table);
        initialize!(CURRENT, ptr::null_mut(), ptr::from_ref(best).cast_mut());
        Self::chosen().unwrap_or(Self::new(best))
    }
}

/// The most threads that one call may use, the caller's included.
///
/// At first it is what the environment variable `LIMBKIT_THREADS` says, and otherwise 1.
#[must_use]
pub fn threads() -> u32 {
    if THREADS.load(Relaxed) == 0 {
        let named: u32 = from_environment(c"LIMBKIT_THREADS").unwrap_or(1);
        initialize!(THREADS, 0, named.clamp(1, MAX_THREADS));
    }
    THREADS.load(Relaxed)
}

/// Lets each large operation in the process use up to `count` threads, the caller's included.
///
/// 0 counts as 1, and more than 256 as 256. No thread outlives the call that started it. Where
/// one cannot be started, as without the `std` feature, the work goes on without it.
pub fn set_threads(count: u32) {
    THREADS.store(count.clamp(1, MAX_THREADS), Relaxed);
}

/// The value of an environment variable, if it is set and parses.
fn from_environment<T: core::str::FromStr>(name: &core::ffi::CStr) -> Option<T> {
    // `std::env` locks and allocates, and aborts if that fails. `getenv` does none of these.
    #[cfg(all(feature = "std", unix))]
    {
        use core::ffi::{CStr, c_char};
        unsafe extern "C" {
            fn getenv(name: *const c_char) -> *const c_char;
        }
        // SAFETY: `name` ends in NUL, and so does a value that is not null. Whoever changes the
        // environment must see to it that no thread is reading it.
        let value = unsafe {
            let value = getenv(name.as_ptr());
            (!value.is_null()).then(|| CStr::from_ptr(value))
        };
        value?.to_str().ok()?.parse().ok()
    }
    #[cfg(all(feature = "std", not(unix)))]
    {
        std::env::var(name.to_str().ok()?).ok()?.parse().ok()
    }
    #[cfg(not(feature = "std"))]
    {
        let _ = name;
        None
    }
}
