//! A modulus that is prepared once and used often.

use core::fmt;

use crate::backend::kernels::check_len;
use crate::limb::checked_len;
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::mpn::modular::{self, Plan};
use crate::mpn::work;
use crate::runtime::control::{expect, to_the_end};
use crate::runtime::memory::{Buffer, STACK_LIMBS, with_scratch, with_stack_scratch};
use crate::{Backend, Error, Limb};

/// A modulus above 0, odd or even, that is prepared for many sums and products. Threads may share
/// one. [`limbkit::Modulus`](crate::Modulus) is the same with owned values and operators.
///
/// A *residue* is a slice of [`residue_len`](Self::residue_len) limbs, in a form that only this
/// modulus can read. [`set`](Self::set) makes one, and [`get`](Self::get) gives its value. It may be
/// copied, and limbs that are all 0 stand for 0. One value may have several residues, so compare
/// them with [`equal`](Self::equal). Limbs that are no residue give a result that means nothing.
///
/// The methods that return no `Result` never allocate and start no thread. For that, the residues of
/// a modulus of more than about 60 limbs may include the scratch of their products.
///
/// **Nothing here runs in constant time.**
///
/// # Panics
/// Each method panics if a residue does not have [`residue_len`](Self::residue_len) limbs.
///
/// ```
/// let modulus = limbkit::mpn::Modulus::new(&[497])?;
/// let (mut x, mut y) = (vec![0; modulus.residue_len()], vec![0; modulus.residue_len()]);
/// modulus.set(&mut x, &[1000])?;
/// modulus.set(&mut y, &[100])?;
/// modulus.mul_assign(&mut x, &y);
/// let mut r = [0];
/// modulus.get(&mut r, &x)?;
/// assert_eq!(r, [103]);
/// # Ok::<(), limbkit::Error>(())
/// ```
pub struct Modulus {
    backend: Backend,
    plan: Plan,
    /// The plan's storage, and then m.
    buffer: Buffer,
    storage_len: usize,
    /// The limbs of a residue that hold its value. Any others are its scratch.
    value_len: usize,
    residue_len: usize,
    /// The scratch of a sum or a product.
    scratch_len: usize,
}

impl Modulus {
    /// Prepares `m` on the current backend. That takes O(M(n)) time, or up to that of 60 products
    /// where vector code takes a table.
    ///
    /// # Errors
    /// [`Error::DivideByZero`] if `m` is zero, [`Error::TooLarge`] past the size limit, and
    /// [`Error::NoMemory`] if the memory cannot be had.
    pub fn new(m: &[Limb]) -> Result<Self, Error> {
        Self::with_backend(Backend::current(), m)
    }

    /// [`Modulus::new`] on `backend`, which then runs every operation.
    ///
    /// # Errors
    /// As [`Modulus::new`].
    pub fn with_backend(backend: Backend, m: &[Limb]) -> Result<Self, Error> {
        let (backend, m) = (backend.with_threads(1), normalized(m));
        if checked_len(m.len())? == 0 {
            return Err(Error::DivideByZero);
        }
        let plan = Plan::new(backend, m, u64::MAX);
        let (storage_len, value_len) = (plan.storage_len(), plan.residue_len());
        let _task = work::task(m.len(), || work::gcdext(m.len(), m.len()));
        let mut buffer = Buffer::new(storage_len + m.len())?;
        let (storage, copy) = buffer.split_at_mut(storage_len);
        copy.copy_from_slice(m);
        with_scratch(plan.scratch_len(), |scratch| plan.prepare(storage, m, scratch))??;
        let scratch_len = plan.arithmetic_scratch_len();
        let residue_len = match scratch_len {
            ..=STACK_LIMBS => value_len,
            _ => value_len.next_multiple_of(8) + scratch_len.next_multiple_of(8),
        };
        Ok(Self { backend, plan, buffer, storage_len, value_len, residue_len, scratch_len })
    }

    /// The modulus, without high zero limbs.
    #[inline]
    #[must_use]
    pub fn limbs(&self) -> &[Limb] {
        &self.buffer[self.storage_len..]
    }

    /// The limbs of a residue. It depends on the backend and on the release of this library.
    #[inline]
    #[must_use]
    pub fn residue_len(&self) -> usize {
        self.residue_len
    }

    /// Sets `x` to the residue of `a`, which may have any length. Takes O(M(n)) time.
    ///
    /// # Errors
    /// [`Error::NoMemory`] if the scratch cannot be had, and [`Error::TooLarge`] past the size limit.
    #[track_caller]
    pub fn set(&self, x: &mut [Limb], a: &[Limb]) -> Result<(), Error> {
        let (x, a) = (self.value_mut(x), normalized(a));
        let len = self.plan.set_scratch_len(checked_len(a.len())?);
        with_scratch(len, |scratch| self.view().set(x, a, scratch))?
    }

    /// Sets `r` to the number below the modulus that `x` stands for. Takes O(M(n)) time.
    ///
    /// # Errors
    /// [`Error::NoMemory`] if the scratch cannot be had.
    ///
    /// # Panics
    /// If `r` is not as long as [`limbs`](Self::limbs).
    #[track_caller]
    pub fn get(&self, r: &mut [Limb], x: &[Limb]) -> Result<(), Error> {
        check_len("r", r.len(), self.limbs().len());
        let x = self.value("x", x);
        with_scratch(self.plan.scratch_len(), |scratch| self.view().get(r, x, scratch))?
    }

    /// Whether `x` and `y` stand for the same number. Takes O(n) time.
    ///
    /// # Errors
    /// [`Error::NoMemory`] if the scratch cannot be had.
    #[track_caller]
    pub fn equal(&self, x: &[Limb], y: &[Limb]) -> Result<bool, Error> {
        let (x, y) = (self.value("x", x), self.value("y", y));
        with_scratch(self.plan.comparison_scratch_len(), |scratch| {
            self.view().equal(x, y, scratch)
        })?
    }

    /// Adds `y` to `x`. Takes O(n) time.
    #[track_caller]
    pub fn add_assign(&self, x: &mut [Limb], y: &[Limb]) {
        let y = self.value("y", y);
        self.in_place(x, |modulus, x, scratch| modulus.add(x, y, scratch));
    }

    /// Subtracts `y` from `x`. Takes O(n) time.
    #[track_caller]
    pub fn sub_assign(&self, x: &mut [Limb], y: &[Limb]) {
        let y = self.value("y", y);
        self.in_place(x, |modulus, x, scratch| modulus.sub(x, y, scratch));
    }

    /// Adds `x` to itself. Takes O(n) time.
    #[track_caller]
    pub fn double_assign(&self, x: &mut [Limb]) {
        self.in_place(x, |modulus, x, scratch| modulus.double(x, scratch));
    }

    /// Negates `x`. Takes O(n) time.
    #[track_caller]
    pub fn neg_assign(&self, x: &mut [Limb]) {
        self.in_place(x, |modulus, x, scratch| modulus.neg(x, scratch));
    }

    /// Multiplies `x` by `y`. Takes O(M(n)) time.
    #[track_caller]
    pub fn mul_assign(&self, x: &mut [Limb], y: &[Limb]) {
        let y = self.value("y", y);
        self.in_place(x, |modulus, x, scratch| to_the_end(|| modulus.mul(x, y, scratch)));
    }

    /// Squares `x`. Takes O(M(n)) time.
    #[track_caller]
    pub fn sqr_assign(&self, x: &mut [Limb]) {
        self.in_place(x, |modulus, x, scratch| to_the_end(|| modulus.sqr(x, scratch)));
    }

    /// Sets `r` to `x` to the power `e`. 0^0 is 1. Takes M(n) time for each bit of `e`.
    ///
    /// # Errors
    /// [`Error::NoMemory`] if the scratch cannot be had.
    #[track_caller]
    pub fn pow(&self, r: &mut [Limb], x: &[Limb], e: &[Limb]) -> Result<(), Error> {
        check_len("r", r.len(), self.residue_len);
        let (r, x) = (self.value_mut(r), self.value("x", x));
        let _task = expect(work::modular(bit_len(e), self.limbs().len()));
        with_scratch(self.plan.pow_scratch_len(bit_len(e)), |scratch| {
            r.copy_from_slice(x);
            self.view().pow(r, e, scratch)
        })?
    }

    /// Sets `r` to the residue whose product with `x` is 1. Takes O(M(n) log n) time.
    ///
    /// # Errors
    /// [`Error::NotInvertible`] if `x` shares a factor with the modulus, and [`Error::NoMemory`] if
    /// the scratch cannot be had.
    #[track_caller]
    pub fn invert(&self, r: &mut [Limb], x: &[Limb]) -> Result<(), Error> {
        check_len("r", r.len(), self.residue_len);
        let (r, x, m) = (self.value_mut(r), self.value("x", x), self.limbs());
        let _task = work::task(m.len(), || work::gcdext(m.len(), m.len()));
        with_scratch(self.plan.scratch_len() + m.len(), |scratch| {
            let (scratch, plain) = scratch.split_at_mut(scratch.len() - m.len());
            // A residue is at least as long as m, so `r` can hold the plain number meanwhile.
            self.view().get(&mut r[..m.len()], x, scratch)?;
            self.backend.invert(plain, &r[..m.len()], m)?;
            self.view().convert(r, plain, scratch)?;
            Ok(())
        })?
    }

    #[inline(always)]
    fn view(&self) -> modular::ModulusRef<'_> {
        let (storage, m) = self.buffer.split_at(self.storage_len);
        self.plan.prepared(storage, m)
    }

    #[inline(always)]
    #[track_caller]
    fn value<'a>(&self, name: &str, x: &'a [Limb]) -> &'a [Limb] {
        check_len(name, x.len(), self.residue_len);
        &x[..self.value_len]
    }

    #[inline(always)]
    #[track_caller]
    fn value_mut<'a>(&self, x: &'a mut [Limb]) -> &'a mut [Limb] {
        check_len("x", x.len(), self.residue_len);
        &mut x[..self.value_len]
    }

    /// Calls `work` with the value of `x`, and with scratch from the stack or from the rest of `x`.
    #[inline(always)]
    #[track_caller]
    fn in_place<T>(
        &self,
        x: &mut [Limb],
        work: impl Fn(modular::ModulusRef, &mut [Limb], &mut [Limb]) -> T,
    ) -> T {
        check_len("x", x.len(), self.residue_len);
        let (x, rest) = x.split_at_mut(self.value_len);
        if rest.len() >= self.scratch_len {
            let to_cache_line = rest.len() % 8;
            work(self.view(), x, &mut rest[to_cache_line..])
        } else {
            with_stack_scratch(self.scratch_len, |scratch| work(self.view(), x, scratch))
        }
    }
}

/// What only the owned values need.
#[cfg(feature = "alloc")]
impl Modulus {
    pub(crate) fn try_clone(&self) -> Result<Self, Error> {
        let mut buffer = Buffer::new(self.buffer.len())?;
        buffer.copy_from_slice(&self.buffer);
        Ok(Self { buffer, ..*self })
    }

    /// Multiplies `x` by a residue or by itself. A stop leaves arbitrary limbs in `x`.
    pub(crate) fn try_times(&self, x: &mut [Limb], factor: Option<&[Limb]>) -> Result<(), Error> {
        self.in_place(x, |modulus, x, scratch| match factor {
            Some(y) => modulus.mul(x, self.value("y", y), scratch),
            None => modulus.sqr(x, scratch),
        })
    }

    /// Copies the residue `x` to `r`, without any scratch that it includes.
    pub(crate) fn copy(&self, r: &mut [Limb], x: &[Limb]) {
        self.value_mut(r).copy_from_slice(self.value("x", x));
    }

    /// The same in new limbs.
    #[inline(never)]
    pub(crate) fn copied(&self, x: &[Limb]) -> Result<Buffer, Error> {
        let mut copy = Buffer::new(self.residue_len)?;
        self.copy(&mut copy, x);
        Ok(copy)
    }

    /// Whether `x` stands for 0.
    pub(crate) fn is_zero(&self, x: &[Limb]) -> Result<bool, Error> {
        let x = self.value("x", x);
        with_scratch(self.plan.comparison_scratch_len(), |scratch| self.view().is_zero(x, scratch))?
    }

    /// Whether each can read the other's residues. A form follows from m and the backend's table.
    pub(crate) fn has_form_of(&self, other: &Self) -> bool {
        core::ptr::eq(self.backend.table(), other.backend.table()) && self.limbs() == other.limbs()
    }

    /// The residue of the number that `x` stands for under the modulus `from`.
    #[cold]
    pub(crate) fn converted(&self, x: &[Limb], from: &Self) -> Result<Buffer, Error> {
        let mut residue = Buffer::new(self.residue_len)?;
        with_scratch(from.limbs().len(), |plain| {
            from.get(plain, x)?;
            self.set(&mut residue, plain)
        })??;
        Ok(residue)
    }

    /// The modulus in registers, if it has one or two limbs.
    #[inline(always)]
    pub(crate) fn short(&self) -> Option<&modular::Short> {
        self.plan.short()
    }
}

impl fmt::Debug for Modulus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Modulus")
            .field("backend", &self.backend)
            .field("limbs", &self.limbs())
            .finish_non_exhaustive()
    }
}
