//! A divisor that is prepared once and used often.

use core::fmt;

use crate::backend::kernels::{check_len, check_min_len};
use crate::limb::checked_len;
use crate::mpn::div::prepared::Prepared;
use crate::mpn::linear::inspect::normalized;
use crate::mpn::linear::widen::widen;
use crate::mpn::work;
use crate::runtime::memory::{Buffer, take, with_scratch};
use crate::{Backend, Error, Limb};

/// A divisor with its inverse, for many divisions by the same number.
///
/// Long divisors gain the most: a division then costs about as much as one product. Such a divisor
/// holds up to 14 times its own size. Threads may share one.
///
/// ```
/// use limbkit::mpn::Divisor;
///
/// let divisor = Divisor::new(&[2, 1])?;
/// let (mut q, mut r) = ([0; 2], [0; 2]);
/// divisor.divrem(&mut q, &mut r, &[9, 10, 3])?;
/// assert_eq!((q, r), ([4, 3], [1, 0]));
/// divisor.rem(&mut r, &[5, 1])?;
/// assert_eq!(r, [3, 0]);
/// # Ok::<(), limbkit::Error>(())
/// ```
pub struct Divisor {
    backend: Backend,
    plan: Prepared,
    storage: Buffer,
}

impl Divisor {
    /// Prepares `d` on the current backend. Takes O(M(n)) time.
    ///
    /// # Errors
    /// [`Error::DivideByZero`] if `d` is zero, [`Error::TooLarge`] past the size limit, and
    /// [`Error::NoMemory`] if the memory cannot be had.
    pub fn new(d: &[Limb]) -> Result<Self, Error> {
        Self::with_backend(Backend::current(), d)
    }

    /// [`Divisor::new`] on `backend`, which then runs every division.
    ///
    /// # Errors
    /// As [`Divisor::new`].
    pub fn with_backend(backend: Backend, d: &[Limb]) -> Result<Self, Error> {
        let d = normalized(d);
        if d.is_empty() {
            return Err(Error::DivideByZero);
        }
        let plan = Prepared::new(backend, checked_len(d.len())? + 1, d.len());
        let _task = work::task(d.len(), || work::division(2 * d.len(), d.len()));
        let mut storage = Buffer::new(plan.storage_len())?;
        with_scratch(plan.scratch_len(backend, 0), |scratch| {
            plan.prepare(backend, &mut storage, d, scratch)
        })??;
        Ok(Self { backend, plan, storage })
    }

    /// The limbs of the divisor without its high zero limbs, which is the length of a remainder.
    #[must_use]
    pub fn limb_len(&self) -> usize {
        self.plan.len()
    }

    /// [`mpn::divrem`](crate::mpn::divrem()) by this divisor. Takes O(M(n)) time.
    ///
    /// # Errors
    /// [`Error::NoMemory`] if the scratch cannot be had, and [`Error::TooLarge`] past the size limit.
    ///
    /// # Panics
    /// With n as [`limb_len`](Self::limb_len): if `a` is shorter than n, `q.len()` is not
    /// `a.len() - n + 1`, or `r.len()` is not n.
    #[track_caller]
    pub fn divrem(&self, q: &mut [Limb], r: &mut [Limb], a: &[Limb]) -> Result<(), Error> {
        let Self { backend, plan, storage } = self;
        check_min_len("a", a.len(), plan.len());
        check_len("q", q.len(), a.len() - plan.len() + 1);
        check_len("r", r.len(), plan.len());
        checked_len(a.len())?;
        if plan.divrem_short(*backend, q, r, a, storage) {
            return Ok(());
        }
        let _task = work::task(a.len(), || work::division(a.len(), r.len()));
        with_scratch(plan.scratch_len(*backend, a.len()), |scratch| {
            plan.divrem(*backend, q, r, a, storage, scratch)
        })?
    }

    /// Sets `r` to the remainder of `a`, which may have any length. Takes O(M(n)) time.
    ///
    /// # Errors
    /// As [`Divisor::divrem`].
    ///
    /// # Panics
    /// If `r.len()` is not [`limb_len`](Self::limb_len).
    #[track_caller]
    pub fn rem(&self, r: &mut [Limb], a: &[Limb]) -> Result<(), Error> {
        let Self { backend, plan, storage } = self;
        check_len("r", r.len(), plan.len());
        if let Some(divisor) = plan.limb(storage) {
            r[0] = divisor.rem(*backend, a);
        } else if a.len() < r.len() {
            widen(r, a);
        } else {
            let qn = checked_len(a.len())? - r.len() + 1;
            let _task = work::task(a.len(), || work::division(a.len(), r.len()));
            with_scratch(qn + plan.scratch_len(*backend, a.len()), |mut scratch| {
                plan.divrem(*backend, take(&mut scratch, qn), r, a, storage, scratch)
            })??;
        }
        Ok(())
    }
}

impl fmt::Debug for Divisor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Divisor")
            .field("backend", &self.backend)
            .field("limb_len", &self.limb_len())
            .finish_non_exhaustive()
    }
}
