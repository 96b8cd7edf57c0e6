//! The backend that the whole process uses.

use core::ptr;
use core::sync::atomic::{AtomicPtr, Ordering::Relaxed};

use super::table::Table;
use super::{Backend, built};
use crate::runtime::settings::{from_environment, initialize};

/// Null, or an immutable static table that the CPU can run.
static CURRENT: AtomicPtr<Table> = AtomicPtr::new(ptr::null_mut());

impl Backend {
    /// The backend that the functions of [`mpn`](crate::mpn) use.
    ///
    /// At first it is the one that the environment variable `LIMBKIT_BACKEND` names, if this CPU
    /// can run it, and otherwise the fastest.
    #[inline(always)]
    #[must_use]
    pub fn current() -> Self {
        if let Some(backend) = Self::chosen() { backend } else { Self::choose() }
    }

    /// Makes this the current backend of the whole process. Calls under way are not disturbed.
    pub fn set_current(self) {
        CURRENT.store(ptr::from_ref(self.table).cast_mut(), Relaxed);
    }

    /// The current backend, if one has been chosen yet.
    #[inline(always)]
    pub(crate) fn chosen() -> Option<Self> {
        // SAFETY: `CURRENT` holds null or a `&'static Table`.
        Some(Self::new(some!(unsafe { CURRENT.load(Relaxed).as_ref() })))
    }

    #[cold]
    fn choose() -> Self {
        let named = from_environment(c"LIMBKIT_BACKEND");
        let best = named.or_else(|| Self::available().last().filter(|_| built::HAS_WIDE_MULTIPLY));
        let best = best.map_or(&built::tables()[0], Self::table);
        initialize!(CURRENT, ptr::null_mut(), ptr::from_ref(best).cast_mut());
        Self::chosen().unwrap_or(Self::new(best))
    }
}
