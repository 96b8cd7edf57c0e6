//! The inner loops of division. Unlike the kernels they branch on their data, to make corrections.
//! Their twins in Rust are in `mpn::div`.

use core::ops::RangeInclusive;

use crate::Limb;
use crate::backend::kernels::check_len;
use crate::limb::reciprocal::{ApproximateReciprocal, Reciprocal};

/// `(u, steps, state, B² mod d, v, d)`
type LimbDivisionKernel = unsafe extern "C" fn(*mut Limb, usize, *mut [Limb; 4], Limb, Limb, Limb);

/// See [`Backend::limb_division`](crate::Backend::limb_division).
#[derive(Clone, Copy)]
pub(crate) struct LimbDivision(pub(in crate::backend) LimbDivisionKernel);

impl LimbDivision {
    /// Takes the steps of division by one limb that read all but the top two limbs of `u`, on the
    /// state `[u0, u1, pending, pending]`.
    #[inline(always)]
    pub(crate) fn run(self, u: &mut [Limb], state: &mut [Limb; 4], reciprocal: Reciprocal) {
        assert!(u.len() > 2);
        let Reciprocal { d, v } = reciprocal;
        let m = v.wrapping_mul(d).wrapping_neg();
        // SAFETY: there is at least one step, and `u` has two limbs more than there are steps.
        unsafe { self.0(u.as_mut_ptr(), u.len() - 2, state, m, v, d) }
    }
}

/// `(q, a, qn, d, n, r)`
type ShortDivisionKernel =
    unsafe extern "C" fn(*mut Limb, *const Limb, usize, *const Limb, usize, *mut Limb);

/// See [`Backend::short_division`](crate::Backend::short_division).
#[derive(Clone, Copy)]
pub(crate) struct ShortDivision(pub(in crate::backend) ShortDivisionKernel);

impl ShortDivision {
    /// The lengths that the divisor may have.
    pub(super) const LENGTHS: RangeInclusive<usize> = 2..=16;

    /// `q = a / d` and `r = a mod d`, with the lengths of [`mpn::divrem`](crate::mpn::divrem()).
    #[inline(always)]
    pub(crate) fn divrem(self, q: &mut [Limb], r: &mut [Limb], a: &[Limb], d: &[Limb]) {
        let (qn, n) = (q.len(), d.len());
        assert!(Self::LENGTHS.contains(&n) && qn > 0 && a.len() == qn + n - 1);
        assert!(r.len() == n && d[n - 1] != 0);
        // SAFETY: the assertions above are the kernel's contract, and `q` and `r` are borrowed alone.
        unsafe { self.0(q.as_mut_ptr(), a.as_ptr(), qn, d.as_ptr(), n, r.as_mut_ptr()) }
    }
}

/// `(q, u, qn, d, n, reciprocal)`
type SchoolbookDivisionKernel =
    unsafe extern "C" fn(*mut Limb, *mut Limb, usize, *const Limb, usize, *const u128);

/// See [`Backend::schoolbook_division`](crate::Backend::schoolbook_division).
#[derive(Clone, Copy)]
pub(crate) struct SchoolbookDivision(pub(in crate::backend) SchoolbookDivisionKernel);

impl SchoolbookDivision {
    /// The lengths that the divisor may have.
    pub(super) const LENGTHS: RangeInclusive<usize> = 2..=128;

    /// Sets `q` to `u / d` and the low limbs of `u` to the remainder. `u` is as long as `q` and `d`
    /// together, and its top limbs are below `d`, which is normalized.
    #[inline(always)]
    pub(crate) fn divide(
        self,
        q: &mut [Limb],
        u: &mut [Limb],
        d: &[Limb],
        reciprocal: ApproximateReciprocal,
    ) {
        let (qn, n) = (q.len(), d.len());
        assert!(Self::LENGTHS.contains(&n));
        check_len("u", u.len(), qn + n);
        if qn > 0 {
            // SAFETY: the checks above give the kernel's lengths, and `q` and `u` are borrowed alone.
            unsafe { self.0(q.as_mut_ptr(), u.as_mut_ptr(), qn, d.as_ptr(), n, &reciprocal.0) }
        }
    }
}

/// The limbs of fraction in the inverse that [`VectorDivision`] takes. No divisor is shorter.
pub(crate) const INVERSE_PLACES: usize = 6;

/// The operands of a [`VectorDivision`].
#[cfg_attr(not(x86_vectors), allow(dead_code, reason = "no backend of this target reads them"))]
pub(crate) struct LongDivision<'a> {
    pub(crate) q: &'a mut [Limb],
    /// As long as `q` and `d` together, with a top that is below `d`.
    pub(crate) u: &'a mut [Limb],
    /// Its top bit is set.
    pub(crate) d: &'a [Limb],
    /// B^(INVERSE_PLACES + d.len())/d, or up to 8 less.
    pub(crate) inverse: &'a [Limb; INVERSE_PLACES + 1],
    pub(crate) scratch: &'a mut [Limb],
}

/// See [`Backend::vector_division`](crate::Backend::vector_division).
#[derive(Clone, Copy)]
pub(crate) struct VectorDivision {
    /// It is unsafe only on the wrong CPU.
    pub(in crate::backend) kernel: unsafe fn(LongDivision),
    pub(in crate::backend) scratch_len: fn(usize, usize) -> usize,
    /// The most limbs in the divisor.
    pub(in crate::backend) max_len: usize,
}

impl VectorDivision {
    /// Scratch for at most `qn` limbs of quotient and `dn` of divisor.
    #[inline]
    pub(crate) fn scratch_len(self, qn: usize, dn: usize) -> usize {
        (self.scratch_len)(qn, dn)
    }

    /// Sets `q` to `u / d` and the low limbs of `u` to the remainder.
    #[inline]
    pub(crate) fn divide(self, operands: LongDivision) {
        assert!(operands.d.len() <= self.max_len);
        // SAFETY: `self` came from a `Backend`, which holds only kernels that the CPU can run.
        unsafe { (self.kernel)(operands) }
    }
}
