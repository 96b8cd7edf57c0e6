//! Where a number's limbs live: up to two in the value itself, and more on the heap.
//!
//! This is the only `unsafe` of the owned types. It rests on one invariant: where `tag` holds a
//! capacity, `data.heap` owns a block of that many initialized limbs, and its `len` is within that.

#![allow(unsafe_code)]

use core::marker::PhantomData;
use core::mem::ManuallyDrop;
use core::ops::Deref;
use core::ptr::NonNull;
use core::slice;

use crate::limb::{checked_len, join, split};
use crate::mpn::linear::inspect::normalized;
use crate::runtime::memory::copy;
use crate::runtime::memory::limbs::{allocate, free};
use crate::runtime::memory::spill::Spill;
use crate::{Error, Integer, Limb, MAX_LIMBS, Natural, Rational};

/// A magnitude with no high zero limb, which is inline exactly when it is below 2^128, and a sign.
///
/// Only an `Integer` gives the sign a meaning. With it in here, both types take three words, and an
/// `Integer` can lend out its `Natural`.
pub(super) struct Storage {
    data: Data,
    /// Twice the capacity on the heap, which is 0 for an inline value, plus the sign.
    tag: usize,
}

#[derive(Clone, Copy)]
union Data {
    inline: [Limb; 2],
    heap: Heap,
}

#[derive(Clone, Copy)]
struct Heap {
    start: NonNull<Limb>,
    len: usize,
}

// SAFETY: a `Natural` is one `Storage`, which holds no cell and points only to the heap.
unsafe impl Spill for Natural {}

// SAFETY: the value owns its block, as a `Vec<Limb>` does, and any thread may free that block.
unsafe impl Send for Storage {}
// SAFETY: nothing changes through a shared reference.
unsafe impl Sync for Storage {}

impl Storage {
    #[inline(always)]
    pub(super) const fn inline(x: u128, sign: bool) -> Self {
        let (low, high) = split(x);
        Self { data: Data { inline: [low, high] }, tag: sign as usize }
    }

    /// The value, if it is inline.
    #[inline(always)]
    pub(super) const fn as_u128(&self) -> Option<u128> {
        if self.tag > 1 {
            return None;
        }
        // SAFETY: `tag` holds no capacity, so the limbs are inline.
        let [low, high] = unsafe { self.data.inline };
        Some(join(low, high))
    }

    #[inline(always)]
    pub(super) const fn sign(&self) -> bool {
        self.tag & 1 == 1
    }

    #[inline(always)]
    pub(super) const fn set_sign(&mut self, sign: bool) {
        self.tag = self.tag & !1 | sign as usize;
    }

    /// The limbs of the block on the heap, or 0 if there is none.
    #[inline(always)]
    pub(super) const fn capacity(&self) -> usize {
        self.tag >> 1
    }

    #[inline(always)]
    pub(super) fn limbs(&self) -> &[Limb] {
        // SAFETY: `tag` tells which field is in use. On the heap, `len` is within the block's
        // capacity by the module's invariant, and all of a block's limbs are initialized.
        unsafe {
            if self.tag > 1 {
                slice::from_raw_parts(self.data.heap.start.as_ptr(), self.data.heap.len)
            } else {
                let [low, high] = self.data.inline;
                &self.data.inline[..usize::from(low | high != 0) + usize::from(high != 0)]
            }
        }
    }

    /// The limbs, if they are on the heap. Whoever makes the top one 0 must call [`Self::edit`].
    #[inline(always)]
    pub(super) fn heap_limbs(&mut self) -> Option<&mut [Limb]> {
        // SAFETY: `tag` holds a capacity, which `len` is within, and `self` is borrowed alone.
        (self.tag > 1).then(|| unsafe {
            slice::from_raw_parts_mut(self.data.heap.start.as_ptr(), self.data.heap.len)
        })
    }

    /// A copy of three limbs or more, whose top one is not 0. It tests no limb, so they may be secret.
    #[inline(always)]
    pub(super) fn copy_of(limbs: &[Limb], sign: bool) -> Result<Self, Error> {
        let mut number = Self::empty_block(limbs.len())?;
        copy(&mut number.block()[..limbs.len()], limbs);
        number.data.heap.len = limbs.len();
        number.tag |= usize::from(sign);
        Ok(number)
    }

    /// The number that `write` leaves in a new block, of which it gets `len` limbs with arbitrary
    /// values. It returns how many of them count, and the sign.
    #[inline(always)]
    pub(super) fn on_heap(
        len: usize,
        write: impl FnOnce(&mut [Limb]) -> Result<(usize, bool), Error>,
    ) -> Result<Self, Error> {
        let mut number = Self::empty_block(len)?;
        // SAFETY: the block is new, and `allocate` gave it at least `len` limbs.
        let limbs = unsafe { slice::from_raw_parts_mut(number.data.heap.start.as_ptr(), len) };
        let (len, sign) = write(limbs)?;
        number.tag |= usize::from(sign);
        match heap_len(&limbs[..len]) {
            Some(len) => number.data.heap.len = len,
            None => number.trim(len),
        }
        Ok(number)
    }

    /// Lets `change` work in place on a block of at least `least` limbs. It gets the whole block, and
    /// returns how many limbs count, and the sign.
    #[inline(always)]
    pub(super) fn edit(
        &mut self,
        least: usize,
        change: impl FnOnce(&mut [Limb]) -> (usize, bool),
    ) -> Result<(), Error> {
        if self.capacity() < least.max(1) {
            self.grow(least)?;
        }
        let block = self.block();
        let (len, sign) = change(block);
        let heap_len = heap_len(&block[..len]);
        self.set_sign(sign);
        match heap_len {
            Some(len) => self.data.heap.len = len,
            None => self.trim_apart(len),
        }
        Ok(())
    }

    /// Moves the limbs to a block of at least `least`, and at least half again as large as before.
    #[cold]
    #[inline(never)]
    fn grow(&mut self, least: usize) -> Result<(), Error> {
        let (least, len) = (checked_len(least)?, self.limbs().len());
        let ample = (self.capacity() + self.capacity() / 2).clamp(least, MAX_LIMBS);
        let mut grown = Self::empty_block(ample).or_else(|_| Self::empty_block(least))?;
        grown.block()[..len].copy_from_slice(self.limbs());
        grown.data.heap.len = len;
        grown.set_sign(self.sign());
        *self = grown;
        Ok(())
    }

    /// A value on the heap that waits for its length.
    #[inline(always)]
    fn empty_block(least: usize) -> Result<Self, Error> {
        let (start, capacity) = allocate(least)?;
        Ok(Self { data: Data { heap: Heap { start, len: 0 } }, tag: capacity << 1 })
    }

    /// The whole block. The value must be on the heap.
    #[inline(always)]
    fn block(&mut self) -> &mut [Limb] {
        assert!(self.tag > 1);
        // SAFETY: `tag` holds a capacity, by the assertion, and `self` is borrowed alone.
        unsafe { slice::from_raw_parts_mut(self.data.heap.start.as_ptr(), self.capacity()) }
    }

    /// [`Self::trim`] out of line, for a value that is in memory already.
    #[inline(never)]
    fn trim_apart(&mut self, len: usize) {
        self.trim(len);
    }

    /// Takes the first `len` limbs of the block for the number, and moves it inline if it fits.
    #[inline(always)]
    fn trim(&mut self, len: usize) {
        let sign = self.sign();
        *self = match *normalized(&self.block()[..len]) {
            [] => Self::inline(0, false),
            [low] => Self::inline(low.into(), sign),
            [low, high] => Self::inline(join(low, high), sign),
            ref limbs => return self.data.heap.len = limbs.len(),
        };
    }

    /// Overwrites every limb, the spare ones too, by writes that the compiler may not leave out.
    #[cfg(feature = "zeroize")]
    pub(super) fn wipe(&mut self) {
        if self.tag > 1 {
            for limb in self.block() {
                // SAFETY: a reference is valid for a write.
                unsafe { core::ptr::write_volatile(limb, 0) };
            }
        }
        *self = Self::inline(0, false);
        // SAFETY: a reference is valid for a write, and the value is inline.
        unsafe { core::ptr::write_volatile(&mut self.data, Data { inline: [0; 2] }) };
        core::sync::atomic::compiler_fence(core::sync::atomic::Ordering::SeqCst);
    }
}

/// A number as a value of a wider type, which shares its limbs and is never dropped.
pub(crate) struct Widened<'a, T>(ManuallyDrop<T>, PhantomData<&'a Natural>);

impl<T> Deref for Widened<'_, T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0
    }
}

impl Natural {
    /// The integer with this magnitude and this sign.
    #[inline(always)]
    pub(crate) fn as_integer(&self, negative: bool) -> Widened<'_, Integer> {
        // The second owner of the block is only read, while `self` is borrowed, and is not dropped.
        let alias = Self(Storage { data: self.0.data, tag: self.0.tag });
        Widened(ManuallyDrop::new(Integer::from_sign_magnitude(negative, alias)), PhantomData)
    }

    /// The same as a fraction.
    #[inline(always)]
    pub(crate) fn as_rational(&self, negative: bool) -> Widened<'_, Rational> {
        let whole = ManuallyDrop::into_inner(self.as_integer(negative).0);
        Widened(ManuallyDrop::new(Rational::from_reduced(whole, Self::ONE)), PhantomData)
    }
}

/// The length of the number with these limbs, if they are nearly normalized and belong on the heap.
#[inline(always)]
fn heap_len(limbs: &[Limb]) -> Option<usize> {
    // The top limb of a sum or a product is as often 0 as not, so it is dropped with no branch.
    let [_, .., second, top] = *limbs else { return None };
    ((top != 0) | (second != 0) & (limbs.len() > 3)).then_some(limbs.len() - usize::from(top == 0))
}

impl Drop for Storage {
    #[inline(always)]
    fn drop(&mut self) {
        /// Out of line, so that a drop costs its caller only a test and a call.
        #[inline(never)]
        unsafe fn free_block(start: NonNull<Limb>, tag: usize) {
            // SAFETY: the one call below passes a block that it owns, and that block's `tag`.
            unsafe { free(start, tag >> 1) }
        }
        if self.tag > 1 {
            // SAFETY: `tag` holds the capacity of the block, which this value owns.
            unsafe { free_block(self.data.heap.start, self.tag) };
        }
    }
}
