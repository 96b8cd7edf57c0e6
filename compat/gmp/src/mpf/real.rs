//! One view of any operand of a float function, and the ways to write a float. All the aliasing is settled
//! here, so that the functions themselves are safe code on slices.

use core::cell::Cell;
use core::cmp::Ordering;
use core::ffi::{c_int, c_long};
use core::marker::PhantomData;
use core::slice;

use limbkit::internals::limbs::{cmp_n, copy, low_zeros, raw_copy, trimmed, zero};
use limbkit::internals::signed::{View, double};

use crate::fatal::{self, OrFail};
use crate::temporary::with_limbs;
use crate::{Limb, Mpf, Mpz, long};

/// The value of a float, an integer or a limb, or its leading limbs. The top limb is not 0.
///
/// The limb in place k has the weight B^k. This holds a pointer and not a slice, because the limbs
/// may be the result's own. It is not read once that result has been written.
#[derive(Clone, Copy)]
pub struct Real<'a> {
    start: *const Limb,
    /// The number of limbs.
    pub(crate) len: usize,
    /// The place just above the top limb.
    pub(crate) exp: i64,
    /// Whether the number is below 0. It means nothing in a zero.
    pub(crate) negative: bool,
    limbs: PhantomData<&'a [Limb]>,
}

impl<'a> Real<'a> {
    /// `±limbs·B^bottom`. The limbs may have high zeros.
    #[inline(always)]
    pub fn new(limbs: &'a [Limb], bottom: i64, negative: bool) -> Self {
        let len = trimmed(limbs).len();
        let exp = bottom.wrapping_add(len as i64);
        Self { start: limbs.as_ptr(), len, exp, negative, limbs: PhantomData }
    }

    /// The value of a limb.
    #[inline(always)]
    pub fn limb(x: &'a Limb) -> Self {
        Self::new(slice::from_ref(x), 0, false)
    }

    /// The value of an integer.
    #[inline(always)]
    pub fn integer(a: &'a Mpz) -> Self {
        let (len, negative) = (a.len(), a.is_negative());
        Self { start: a.d.get(), len, exp: len as i64, negative, limbs: PhantomData }
    }

    /// Runs `work` on the exact value of a finite double.
    pub fn with_double<T>(x: f64, work: impl FnOnce(Real<'_>) -> T) -> T {
        let (mantissa, exponent) = double::split(x).or_fail();
        let wide = u128::from(mantissa) << (exponent & 63);
        let bottom = if mantissa == 0 { 0 } else { exponent >> 6 };
        work(Real::new(&[wide as Limb, (wide >> 64) as Limb], bottom, x.is_sign_negative()))
    }

    /// Runs `work` on the limbs of each. `Send` keeps it from holding a number, so it cannot write one.
    #[inline(always)]
    pub fn read_all<const N: usize, T>(
        reals: [Self; N],
        work: impl FnOnce([&[Limb]; N]) -> T + Send,
    ) -> T {
        // SAFETY: each has `len` limbs at its start, and by its bound `work` does not write them.
        work(reals.map(|real| unsafe { slice::from_raw_parts(real.start, real.len) }))
    }

    /// [`Self::read_all`] for one number.
    #[inline(always)]
    pub fn read<T>(self, work: impl FnOnce(&[Limb]) -> T + Send) -> T {
        Self::read_all(
            [self],
            #[inline(always)]
            |[limbs]| work(limbs),
        )
    }

    /// Runs `work` on a read-only integer with these limbs and this sign.
    #[inline(always)]
    pub fn lend<T>(self, work: impl FnOnce(&Mpz) -> T) -> T {
        let size = if self.negative { -(self.len as c_int) } else { self.len as c_int };
        work(&Mpz {
            alloc: Cell::new(0),
            size: Cell::new(size),
            d: Cell::new(self.start.cast_mut()),
        })
    }

    /// The double that is nearest to `±limbs·2^exponent`, toward zero.
    #[inline(always)]
    pub fn to_double(self, exponent: i64) -> f64 {
        let negative = self.negative;
        self.read(|limbs| double::truncate(View::new(limbs, negative), exponent))
    }

    /// Whether the number is 0.
    #[inline(always)]
    pub fn is_zero(self) -> bool {
        self.len == 0
    }

    /// -1, 0 or 1.
    #[inline(always)]
    pub fn signum(self) -> c_int {
        c_int::from(!self.is_zero()) * if self.negative { -1 } else { 1 }
    }

    /// The place of the lowest limb.
    #[inline(always)]
    pub fn bottom(self) -> i64 {
        self.exp.wrapping_sub(self.len as i64)
    }

    /// The limb in a place, which is 0 outside the mantissa.
    #[inline(always)]
    pub fn at(self, place: i64) -> Limb {
        let index = place.wrapping_sub(self.bottom()) as usize;
        self.read(|limbs| limbs.get(index).copied().unwrap_or(0))
    }

    /// The same magnitude with the given sign.
    #[inline(always)]
    pub fn with_sign(self, negative: bool) -> Self {
        Self { negative, ..self }
    }

    /// The same magnitude with the other sign.
    #[inline(always)]
    pub fn negated(self) -> Self {
        self.with_sign(!self.negative)
    }

    /// The number times B^`places`.
    #[inline(always)]
    pub fn shifted(self, places: i64) -> Self {
        Self { exp: self.exp.wrapping_add(places), ..self }
    }

    /// The highest limb, or 0 for zero.
    #[inline(always)]
    pub fn top_limb(self) -> Limb {
        self.read(|limbs| limbs.last().copied().unwrap_or(0))
    }

    /// The number truncated to its top `len` limbs.
    #[inline(always)]
    pub fn top(self, len: usize) -> Self {
        let len = len.min(self.len);
        Self { start: self.start.wrapping_add(self.len - len), len, ..self }
    }

    /// The number less its top `len` limbs. What is left may have high zeros.
    #[inline(always)]
    pub fn without_top(self, len: usize) -> Self {
        Self { len: self.len - len, exp: self.exp - len as i64, ..self }
    }

    /// The same number with no high zeros.
    #[inline(always)]
    pub fn normalized(self) -> Self {
        self.without_top(self.len - self.read(|limbs| trimmed(limbs).len()))
    }

    /// The number truncated to its limbs in `place` and above.
    #[inline(always)]
    pub fn down_to(self, place: i64) -> Self {
        self.top(self.exp.saturating_sub(place).max(0) as usize)
    }

    /// Whether truncating to the top `len` limbs changes the value.
    #[inline(always)]
    pub fn exceeds(self, len: usize) -> bool {
        let below = self.len.saturating_sub(len);
        self.read(|limbs| low_zeros(&limbs[..below]) < below)
    }

    /// Compares the magnitudes of two numbers that are not 0.
    #[inline]
    pub fn cmp_abs(self, other: Self) -> Ordering {
        let len = self.len.min(other.len);
        (self.exp.cmp(&other.exp))
            .then_with(|| Real::read_all([self.top(len), other.top(len)], |[a, b]| cmp_n(a, b)))
            .then_with(|| self.exceeds(len).cmp(&other.exceeds(len)))
    }
}

/// Runs `work` on just `len` limbs: the top ones of `a`, with zeros below if there are too few.
#[inline(always)]
pub(super) fn with_len<T>(a: &[Limb], len: usize, work: impl FnOnce(&[Limb]) -> T) -> T {
    if len <= a.len() {
        return work(&a[a.len() - len..]);
    }
    crate::temporary::with_limbs_inline(len, |padded| {
        let (zeros, own) = padded.split_at_mut(len - a.len());
        zero(zeros);
        copy(own, a);
        work(padded)
    })
}

impl Mpf {
    /// Runs `work` on a zero with a precision of `prec` limbs.
    #[inline(always)]
    pub fn temporary<T>(prec: usize, work: impl FnOnce(&Self) -> T) -> T {
        let Ok(field) = c_int::try_from(prec) else { fatal::overflow() };
        with_limbs(prec + 1, |limbs| {
            let d = Cell::new(limbs.as_mut_ptr());
            work(&Self { prec: Cell::new(field), size: Cell::new(0), exp: Cell::new(0), d })
        })
    }

    /// The precision in limbs.
    #[inline(always)]
    pub fn precision(&self) -> usize {
        self.prec.get() as usize
    }

    /// The value.
    #[inline(always)]
    pub fn real(&self) -> Real<'_> {
        let (size, exp) = (self.size.get(), long::widened(self.exp.get()));
        let len = size.unsigned_abs() as usize;
        Real { start: self.d.get(), len, exp, negative: size < 0, limbs: PhantomData }
    }

    #[inline(always)]
    fn describe(&self, a: Real<'_>) {
        self.size.set(if a.negative { -(a.len as c_int) } else { a.len as c_int });
        self.exp.set(if a.is_zero() { 0 } else { a.exp as c_long });
    }

    /// Has `work` write the block of p + 1 limbs, and return the length, the exponent and the sign of a
    /// value whose top limb is not 0.
    #[inline(always)]
    pub fn fill(&self, work: impl FnOnce(&mut [Limb]) -> (usize, i64, bool) + Send) {
        // SAFETY: the block has p + 1 limbs, and by its bound `work` reads no number.
        let block = unsafe { slice::from_raw_parts_mut(self.d.get(), self.precision() + 1) };
        let (len, exp, negative) = work(block);
        let len = block[..len].len() as c_int;
        self.size.set(if negative { -len } else { len });
        self.exp.set(exp as c_long);
    }

    /// Whether the limbs of `a` lie in the float's block.
    #[inline(always)]
    pub fn holds(&self, a: Real<'_>) -> bool {
        a.start.addr().wrapping_sub(self.d.get().addr()) <= 8 * (self.precision() + 1)
    }

    /// Sets the float to the top p + 1 limbs of `a`, which may be its own.
    #[inline(always)]
    pub fn store(&self, a: Real<'_>) {
        let a = a.top(self.precision() + 1);
        // SAFETY: the block has p + 1 limbs, and the copy allows the two to overlap.
        unsafe { raw_copy(self.d.get(), a.start, a.len) };
        self.describe(a);
    }

    /// Sets the float to the top p + 1 limbs of `±out·B^bottom`, where `work` fills the `len` limbs of
    /// `out`, high zeros allowed. An input comes with the place in `out` where it may be worked on in place.
    /// If it stands there already, `work` gets `None` for it.
    #[inline(always)]
    pub fn edit<const N: usize>(
        &self,
        (len, bottom, negative): (usize, i64, bool),
        inputs: [(Real<'_>, Option<usize>); N],
        work: impl FnOnce(&mut [Limb], [Option<&[Limb]>; N]) + Send,
    ) {
        let block = self.d.get();
        let is_in_place = |a: Real<'_>, place: Option<usize>| {
            place.is_some_and(|at| a.start == block.wrapping_add(at))
        };
        // SAFETY: `a` has `len` limbs at its start, and this is called only where `work` cannot write them.
        let limbs = |a: Real<'_>| unsafe { slice::from_raw_parts(a.start, a.len) };
        if len > self.precision() + 1
            || inputs.iter().any(|&(a, place)| self.holds(a) && !is_in_place(a, place))
        {
            return with_limbs(len, move |out| {
                work(out, inputs.map(|(a, _)| Some(limbs(a))));
                self.store(Real::new(out, bottom, negative));
            });
        }
        // SAFETY: the block has `len` limbs or more, in which no input lies that becomes a slice.
        let out = unsafe { slice::from_raw_parts_mut(block, len) };
        work(out, inputs.map(|(a, place)| (!is_in_place(a, place)).then(|| limbs(a))));
        self.describe(Real::new(out, bottom, negative));
    }

    /// [`Self::edit`] where no input can be worked on in place.
    #[inline(always)]
    pub fn compute<const N: usize>(
        &self,
        shape: (usize, i64, bool),
        inputs: [Real<'_>; N],
        work: impl FnOnce(&mut [Limb], [&[Limb]; N]) + Send,
    ) {
        self.edit(
            shape,
            inputs.map(|a| (a, None)),
            #[inline(always)]
            move |out, inputs| work(out, inputs.map(Option::unwrap_or_default)),
        );
    }
}
