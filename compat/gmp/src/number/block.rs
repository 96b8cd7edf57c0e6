//! An integer's block: making, growing and freeing it, and saying how much of it counts.

use core::cell::Cell;
use core::ffi::c_int;
use core::slice;

use limbkit::internals::limbs::{trimmed, zero};

use crate::temporary::result_len;
use crate::{Limb, Mpz, fatal, memory};

/// What a number with no block points to.
static NO_LIMB: Limb = 0;

impl Mpz {
    /// Zero, with no block. Once written, it must be given to [`Self::free`].
    #[inline(always)]
    pub const fn zero() -> Self {
        let d = Cell::new((&raw const NO_LIMB).cast_mut());
        Self { alloc: Cell::new(0), size: Cell::new(0), d }
    }

    /// Makes this a zero with no block, whatever it held.
    #[inline(always)]
    pub fn init(&self) {
        self.alloc.set(0);
        self.size.set(0);
        self.d.set(Self::zero().d.get());
    }

    /// Frees the block, if there is one.
    ///
    /// # Safety
    /// The number is not used again before [`Self::init`].
    #[inline(always)]
    pub unsafe fn free(&self) {
        if self.alloc.get() > 0 {
            // SAFETY: a positive `alloc` is the capacity of a block from the client's allocator.
            unsafe { memory::free(self.d.get(), 8 * self.capacity()) };
        }
    }

    /// Whether a limb lies in the block.
    #[inline(always)]
    pub(super) fn holds(&self, limb: *const Limb) -> bool {
        limb.addr().wrapping_sub(self.start().addr()) < 8 * self.capacity()
    }

    /// How many limbs may be written.
    #[inline(always)]
    pub fn capacity(&self) -> usize {
        (self.alloc.get() & c_int::MAX) as usize
    }

    /// Grows the block to at least `len` limbs, keeps the value, and returns where the limbs now are.
    /// The operands of a call may be this number, so read their pointers afterwards.
    #[inline(always)]
    pub fn reserve(&self, len: usize) -> *mut Limb {
        if len <= self.capacity() { self.d.get() } else { self.grow(len) }
    }

    #[cold]
    #[inline(never)]
    fn grow(&self, len: usize) -> *mut Limb {
        self.resize(result_len(len.max(self.kept_len())))
    }

    /// The limbs that a new block takes over. PPL marks a value that is not finite by a size at an end of
    /// the range of `int`, and later assigns to it. Such a number has no limbs.
    fn kept_len(&self) -> usize {
        let is_mark = self.len() >= c_int::MAX as usize && self.len() > self.capacity();
        if is_mark { 0 } else { self.len() }
    }

    /// Moves the number, which must fit, to a block of just `len >= 1` limbs.
    pub fn resize(&self, len: usize) -> *mut Limb {
        let Ok(alloc) = c_int::try_from(len) else { fatal::overflow() };
        let old = self.d.get();
        // SAFETY: a positive `alloc` is the capacity of a block from the client's allocator.
        // Otherwise the new block is apart from the old limbs, and no more are copied than it has.
        let new = unsafe {
            if self.alloc.get() > 0 {
                memory::reallocate(old, 8 * self.capacity(), 8 * len)
            } else {
                let new = memory::allocate::<Limb>(8 * len);
                if !self.is_zero() {
                    new.copy_from_nonoverlapping(old, self.kept_len().min(len));
                }
                new
            }
        };
        self.d.set(new);
        self.alloc.set(alloc);
        new
    }

    /// Sets the length and the sign. The first `len` limbs are written, and the top one is not 0.
    #[inline(always)]
    pub(super) fn set_len(&self, len: usize, negative: bool) {
        self.size.set(if negative { -(len as c_int) } else { len as c_int });
    }

    /// Sets the sign, and keeps the magnitude.
    #[inline(always)]
    pub fn set_sign(&self, negative: bool) {
        self.set_len(self.len(), negative);
    }

    /// Sets the sign, and the length to that of the first `len` limbs without their high zeros. The limbs
    /// from `len` to `end` are cleared, as far as the block goes.
    ///
    /// # Safety
    /// The first `len` limbs are written.
    #[inline(always)]
    pub unsafe fn finish(&self, len: usize, end: usize, negative: bool) {
        #[inline(never)]
        unsafe extern "C" fn any(r: &Mpz, len: usize, end: usize, negative: bool) {
            // SAFETY: `d` has `len` written limbs, and as many in all as the capacity says.
            unsafe {
                r.set_len(trimmed(slice::from_raw_parts(r.start(), len)).len(), negative);
                let block = slice::from_raw_parts_mut(r.start(), end.min(r.capacity()));
                zero(block.get_mut(len..).unwrap_or_default());
            }
        }
        // SAFETY: `d` has `len` written limbs.
        unsafe {
            match *slice::from_raw_parts(self.start(), len) {
                // The top limb is as often 0 as not, so it is dropped with no branch.
                [.., second, top] if second | top != 0 && end <= len => {
                    self.set_len(len - usize::from(top == 0), negative)
                }
                [top] if end <= 1 => self.set_len((top != 0).into(), negative),
                _ => any(self, len, end, negative),
            }
        }
    }

    /// Sets the number to `±magnitude`, and leaves the other limbs of the block alone.
    #[inline(always)]
    pub fn set_limb(&self, magnitude: Limb, negative: bool) {
        if self.capacity() > 0 || magnitude != 0 {
            // SAFETY: one limb is reserved.
            unsafe { self.reserve(1).write(magnitude) };
        }
        self.set_len(usize::from(magnitude != 0), negative);
    }

    /// Sets the number to `±|a|`, and leaves the other limbs of the block alone.
    #[inline(always)]
    pub fn set_with_sign(&self, a: &Self, negative: bool) {
        let len = a.len();
        if !self.is(a) {
            let out = self.reserve(len);
            self.set_len(len, negative);
            // SAFETY: `len` limbs are reserved, `a` has as many, and the copy allows any overlap.
            return unsafe { limbkit::internals::limbs::raw_copy(out, a.d.get(), len) };
        }
        self.set_len(len, negative);
    }
}
