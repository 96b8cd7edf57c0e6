//! An integer as a store of limbkit's signed layer.
//!
//! A client may own the block, as GAP does: it zeroes one, passes it in, and reads all of it back. So a
//! result moves only where GMP's would, and a former value's high limbs are cleared wherever GMP's are.

use core::slice;

use limbkit::Error;
use limbkit::internals::limbs::{arbitrary, copy, trimmed, zero};
use limbkit::internals::signed::{Arg, Store, View};

use crate::temporary::{with_integers, with_limbs_inline, with_result};
use crate::{Limb, Mpz, long};

/// An integer that is being written. While this lives, nothing else reads or writes its block.
pub struct Target<'a, const GROWS: bool = true>(pub(super) &'a Mpz);

/// The same, but it refuses all that it cannot do in the block that it has, or with no call. An operation
/// on it so compiles to its usual case alone, which needs few registers and often no stack frame.
pub type Bounded<'a> = Target<'a, false>;

impl<const GROWS: bool> Target<'_, GROWS> {
    /// The whole block, grown to at least `len` limbs.
    #[inline(always)]
    fn reserve(&mut self, len: usize) -> Result<&mut [Limb], Error> {
        #[cold]
        #[inline(never)]
        fn grow(r: &Mpz, len: usize) {
            // The next result of this length may ask for a limb for its carry.
            r.reserve(len + usize::from(len < long::MOST_LIMBS));
        }
        if len > self.0.capacity() {
            Self::slow_path()?;
            grow(self.0, len);
        }
        // SAFETY: the block has as many limbs as its capacity says, and `self` is borrowed alone. They
        // come from the client's allocator, so the compiler cannot take any of them for unwritten.
        Ok(unsafe { slice::from_raw_parts_mut(self.0.start(), self.0.capacity()) })
    }

    /// Whether writing the block may change `a`.
    #[inline(always)]
    fn overlaps(&self, a: Arg) -> bool {
        a.other.is_none_or(|limbs| self.0.holds(limbs.as_ptr()))
    }
}

impl<const GROWS: bool> Store for Target<'_, GROWS> {
    type Temporary<'t> = Target<'t>;

    #[inline(always)]
    fn slow_path() -> Result<(), Error> {
        if GROWS { Ok(()) } else { Err(Error::BufferTooSmall) }
    }

    #[inline(always)]
    fn view(&self) -> View<'_> {
        // SAFETY: only a method that borrows `self` alone writes the number.
        unsafe { self.0.view() }
    }

    #[inline(always)]
    fn block(&self) -> &[Limb] {
        let len = if GROWS { self.0.capacity().max(self.0.len()) } else { self.0.capacity() };
        // SAFETY: the block has that many limbs, as in `reserve`, or else the number is read-only and has
        // its own. Only a method that borrows `self` alone writes them.
        unsafe { slice::from_raw_parts(self.0.start(), len) }
    }

    #[inline(always)]
    fn capacity(&self) -> usize {
        self.0.capacity()
    }

    #[inline(always)]
    fn edit(
        &mut self,
        capacity: usize,
        work: impl FnOnce(&mut [Limb]) -> (usize, bool),
    ) -> Result<(), Error> {
        let block = self.reserve(capacity)?;
        let (len, negative) = work(block);
        assert!(len <= block.len());
        // SAFETY: `work` has set `len` limbs, which lie in the block by the assertion.
        unsafe { self.0.finish(len, self.0.len(), negative) };
        Ok(())
    }

    #[inline(always)]
    fn fill(
        &mut self,
        capacity: usize,
        (len, negative): (usize, bool),
        work: impl FnOnce(&mut [Limb]),
    ) -> Result<(), Error> {
        let number = self.0;
        let block = self.reserve(capacity)?;
        assert!(len <= block.len());
        number.set_len(len, negative);
        work(block);
        Ok(())
    }

    /// A block is not moved for a loose bound alone.
    #[inline(always)]
    fn compute<const N: usize>(
        &mut self,
        (capacity, negative): (usize, bool),
        inputs: [Arg<'_>; N],
        work: impl FnOnce(&mut [Limb], [&[Limb]; N]) -> Result<usize, Error>,
    ) -> Result<(), Error> {
        Self::slow_path()?;
        // Only a remainder can fall far short of its bound, and for that GMP grows the block too.
        let may_fit = || self.capacity() > 0 && self.capacity() >= capacity.saturating_sub(128) / 2;
        if inputs.iter().any(|&input| self.overlaps(input))
            || self.capacity() < capacity && may_fit()
        {
            return with_result(capacity, move |out| {
                let len = work(out, inputs.map(|input| input.view(self).limbs))?;
                zero(&mut out[len..]);
                self.set_limbs(out, negative)
            });
        }
        let inputs = inputs.map(|input| input.other.unwrap_or_default());
        let block = self.reserve(capacity)?;
        // SAFETY: the block has `capacity` limbs, in which no input lies.
        let len = work(unsafe { arbitrary(block.as_mut_ptr(), capacity) }, inputs)?.min(capacity);
        // SAFETY: `work` has written `len` limbs of the block.
        unsafe { self.0.finish(len, capacity.max(self.0.len()), negative) };
        Ok(())
    }

    /// A block that must grow gets the high zeros too.
    #[inline(always)]
    fn set_limbs(&mut self, limbs: &[Limb], negative: bool) -> Result<(), Error> {
        if limbs.len() > self.capacity() && trimmed(limbs).len() > self.capacity() {
            Self::slow_path()?;
            self.0.reserve(limbs.len());
        }
        let len = limbs.len().min(self.capacity());
        self.edit(
            len,
            #[inline(always)]
            |r| {
                copy(&mut r[..len], &limbs[..len]);
                (len, negative)
            },
        )
    }

    #[inline(always)]
    fn set_array<const N: usize>(&mut self, limbs: [Limb; N], negative: bool) -> Result<(), Error> {
        /// The limbs come in registers, so that the caller needs no frame.
        #[inline(never)]
        extern "C" fn any(
            r: &Mpz,
            negative: bool,
            first: Limb,
            second: Limb,
            third: Limb,
            top: Limb,
        ) {
            let limbs = [first, second, third, top];
            let len = limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
            // Three limbs cost nothing more, since the smallest block of `malloc` has 24 bytes.
            let out = r.reserve(if len > r.capacity() { len.max(3) } else { 0 });
            let end = r.capacity().min(4);
            // SAFETY: the block has `end >= len` limbs.
            unsafe {
                (0..end).for_each(|at| out.add(at).write_volatile(limbs[at]));
                r.finish(len, if r.len() > end { r.len() } else { 0 }, negative);
            }
        }
        let len = (0..N).fold(0, |len, at| if limbs[at] != 0 { at + 1 } else { len });
        let (is_short, block) = (self.0.is_within(N as u8), self.reserve(0)?);
        if is_short && let Some(block) = block.first_chunk_mut() {
            *block = limbs;
        } else if let ([only], 2.., ..=1) = (block, N, len) {
            *only = limbs[0];
        } else {
            let limb = |at| limbs.get(at).copied().unwrap_or(0);
            if len == 0 && self.0.is_zero() {
                return Ok(());
            }
            if N > self.capacity() {
                Self::slow_path()?;
            }
            any(self.0, negative, limb(0), limb(1), limb(2), limb(3));
            return Ok(());
        }
        self.0.set_len(len, negative);
        Ok(())
    }

    #[inline(always)]
    fn set_sign(&mut self, negative: bool) {
        self.0.set_sign(negative);
    }

    #[inline(always)]
    fn with_scratch<T>(
        len: usize,
        work: impl FnOnce(&mut [Limb]) -> Result<T, Error>,
    ) -> Result<T, Error> {
        Self::slow_path()?;
        with_limbs_inline(len, work)
    }

    #[inline(always)]
    fn with_temporaries<const N: usize, T>(
        work: impl for<'t> FnOnce(&mut [Target<'t>; N]) -> T,
    ) -> T {
        with_integers(
            #[inline(always)]
            |integers: &[Mpz; N]| work(&mut core::array::from_fn(|at| Target(&integers[at]))),
        )
    }
}
