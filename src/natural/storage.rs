//! Where a number's limbs live: up to two in the value itself, and more on the heap.
//!
//! This is the only `unsafe` of the owned types. It rests on one invariant: where `tag` holds a
//! capacity, `data.heap` owns a block of that many initialized limbs, and its `len` is within that.

#![allow(unsafe_code)]

use core::marker::PhantomData;
use core::mem::{ManuallyDrop, MaybeUninit, transmute};
use core::num::NonZeroU64;
use core::ops::Deref;
use core::ptr::NonNull;

use super::Natural;
use crate::limb::{BITS, checked_len, join};
use crate::mpn::linear::inspect::normalized;
use crate::runtime::memory::copy;
use crate::runtime::memory::limbs::{LONGEST_RECYCLED, Size, allocate, free};
use crate::runtime::memory::spill::{Spill, store};
use crate::{Error, Integer, Limb, MAX_LIMBS, Rational};

/// A magnitude with no high zero limb, which is inline exactly when it is below 2^128, and a sign.
///
/// Only an `Integer` gives the sign a meaning. With it in here, both types take three words, and an
/// `Integer` can lend out its `Natural`.
pub(super) struct Storage {
    data: Data,
    /// The [`Size`] of the block on the heap, which is 0 for an inline value, plus [`INLINE`] and the sign.
    tag: NonZeroU64,
}

/// A bit that every tag has, which leaves the tag 0 to `Option` and `Result`.
const INLINE: u64 = 2;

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

impl Heap {
    #[inline(always)]
    const fn limbs(self) -> *mut [Limb] {
        core::ptr::slice_from_raw_parts_mut(self.start.as_ptr(), self.len)
    }
}

// SAFETY: a `Natural` is one `Storage`, which holds no cell and points only to the heap.
unsafe impl Spill for Natural {}
// SAFETY: a `Rational` is two of them.
unsafe impl Spill for Rational {}

// SAFETY: the value owns its block, as a `Vec<Limb>` does, and any thread may free that block.
unsafe impl Send for Storage {}
// SAFETY: nothing changes through a shared reference.
unsafe impl Sync for Storage {}

#[allow(
    clippy::transmute_int_to_non_zero,
    reason = "any other way takes an unoptimized build two calls"
)]
impl Storage {
    #[inline(always)]
    const fn new(data: Data, size: Size, sign: bool) -> Self {
        // SAFETY: the tag has the bit `INLINE`.
        Self { data, tag: unsafe { transmute::<u64, NonZeroU64>(size.0 | INLINE | sign as u64) } }
    }

    #[inline(always)]
    const fn tag(&self) -> u64 {
        // SAFETY: every `NonZeroU64` is a `u64`.
        unsafe { transmute::<NonZeroU64, u64>(self.tag) }
    }

    #[inline(always)]
    pub(super) const fn inline(x: u128, sign: bool) -> Self {
        Self::new(Data { inline: [x as Limb, (x >> BITS) as Limb] }, Size(0), sign)
    }

    #[inline(always)]
    pub(super) const fn is_inline(&self) -> bool {
        self.tag() <= INLINE | 1
    }

    /// The value, if it is inline.
    #[inline(always)]
    pub(super) const fn as_u128(&self) -> Option<u128> {
        if self.is_inline() { Some(self.low()) } else { None }
    }

    /// The lowest two limbs.
    #[inline(always)]
    pub(super) const fn low(&self) -> u128 {
        // SAFETY: `tag` tells which field is in use, and a block has more than two limbs.
        let [low, high] = unsafe {
            if self.is_inline() { self.data.inline } else { self.data.heap.start.cast().read() }
        };
        join(low, high)
    }

    #[inline(always)]
    pub(super) const fn sign(&self) -> bool {
        self.tag() & 1 == 1
    }

    #[inline(always)]
    pub(super) const fn set_sign(&mut self, sign: bool) {
        // SAFETY: the tag keeps the bit `INLINE`.
        self.tag = unsafe { transmute::<u64, NonZeroU64>(self.tag() & !1 | sign as u64) };
    }

    /// The limbs of the block on the heap, or 0 if there is none.
    #[inline(always)]
    pub(super) const fn capacity(&self) -> usize {
        Size(self.tag()).capacity()
    }

    /// The limbs, if they are on the heap.
    #[inline(always)]
    pub(super) fn heap(&self) -> Option<&[Limb]> {
        // SAFETY: `tag` holds a capacity, so `len` is within the block, by the module's invariant.
        if self.is_inline() { None } else { Some(unsafe { &*self.data.heap.limbs() }) }
    }

    /// The limbs on the heap, or else both inline ones, which may be 0.
    #[inline(always)]
    pub(super) fn wide_limbs(&self) -> &[Limb] {
        // SAFETY: `tag` tells which field is in use. On the heap, `len` is within the block.
        unsafe { if self.is_inline() { &self.data.inline } else { &*self.data.heap.limbs() } }
    }

    /// [`Self::wide_limbs`] for a call. Inline limbs are copied to `spare`, so the value can stay in registers.
    #[inline(always)]
    pub(super) fn lend<'a>(&'a self, spare: &'a mut MaybeUninit<[Limb; 2]>) -> &'a [Limb] {
        if self.is_inline() && !cfg!(unoptimized) {
            // SAFETY: `tag` holds no capacity, so the limbs are inline, and a copy of them owns nothing.
            unsafe { store(spare, &{ self.data.inline }) }
        } else {
            self.wide_limbs()
        }
    }

    /// The limbs, if they are on the heap. The top one must not become 0.
    #[inline(always)]
    pub(super) fn heap_mut(&mut self) -> Option<&mut [Limb]> {
        // SAFETY: `tag` holds a capacity, so `len` is within the block, and `self` is borrowed alone.
        if self.is_inline() { None } else { Some(unsafe { &mut *self.data.heap.limbs() }) }
    }

    #[inline(always)]
    pub(super) fn limbs(&self) -> &[Limb] {
        match self.wide_limbs() {
            both @ &[low, high] if self.is_inline() => {
                &both[..(low | high != 0) as usize + (high != 0) as usize]
            }
            limbs => limbs,
        }
    }

    /// Lets `change` work on the block and the length of a number on the heap. Returns whether it did.
    #[inline(always)]
    pub(super) fn edit_within(
        &mut self,
        change: impl FnOnce(&mut [Limb], usize) -> Option<usize>,
    ) -> bool {
        if self.is_inline() {
            return false;
        }
        // SAFETY: `tag` holds a capacity, so the limbs are on the heap.
        let len = unsafe { self.data.heap.len };
        let Some(len) = change(self.block(), len) else { return false };
        assert!(len <= self.capacity());
        self.data.heap.len = len;
        true
    }

    /// A copy of three limbs or more, whose top one is not 0. It tests no limb, so they may be secret.
    #[inline(always)]
    pub(super) fn copy_of(limbs: &[Limb], sign: bool) -> Result<Self, Error> {
        let Some(mut number) = Blank::allocated(limbs.len()) else { return Err(Error::NoMemory) };
        copy(number.limbs(), limbs);
        number.0.set_sign(sign);
        Ok(number.0)
    }

    /// The number that `write` leaves in a new block, of which it gets `len` limbs with arbitrary
    /// values. It returns how many of them count, and the sign.
    #[inline(always)]
    pub(super) fn on_heap(
        len: usize,
        write: impl FnOnce(&mut [Limb]) -> Result<(usize, bool), Error>,
    ) -> Result<Self, Error> {
        let mut number = Blank::of_any_len(len)?;
        let (len, sign) = write(number.limbs())?;
        number.0.data.heap.len = number.limbs()[..len].len();
        Ok(number.finish(sign).0)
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
        let mut grown = Blank::of_any_len(ample).or_else(|_| Blank::of_any_len(least))?.0;
        grown.block()[..len].copy_from_slice(self.limbs());
        grown.data.heap.len = len;
        grown.set_sign(self.sign());
        *self = grown;
        Ok(())
    }

    /// The whole block. The value must be on the heap.
    #[inline(always)]
    fn block(&mut self) -> &mut [Limb] {
        assert!(!self.is_inline());
        // SAFETY: `tag` holds a capacity, by the assertion, and `self` is borrowed alone.
        unsafe { &mut *Heap { len: self.capacity(), ..self.data.heap }.limbs() }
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
        if !self.is_inline() {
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

/// A new block, whose limbs are still to be written.
pub(super) struct Blank(Storage);

impl Blank {
    /// `len` limbs with arbitrary values, if they are few enough for a size class and there is memory.
    #[inline(always)]
    pub(super) fn new(len: usize) -> Option<Self> {
        if len <= LONGEST_RECYCLED { Self::allocated(len) } else { None }
    }

    /// The same for up to one limb past the size limit, which a result may turn out not to need.
    #[inline(always)]
    fn of_any_len(len: usize) -> Result<Self, Error> {
        checked_len(len.saturating_sub(1))?;
        Self::allocated(len).ok_or(Error::NoMemory)
    }

    #[inline(always)]
    fn allocated(len: usize) -> Option<Self> {
        let (start, size) = some!(allocate(len));
        Some(Self(Storage::new(Data { heap: Heap { start, len } }, size, false)))
    }

    #[inline(always)]
    pub(super) fn limbs(&mut self) -> &mut [Limb] {
        // SAFETY: `allocate` gave the block at least `len` limbs, and `self` is borrowed alone.
        unsafe { &mut *self.0.data.heap.limbs() }
    }

    /// The number with these limbs. It has at least three, and all but perhaps the top one count.
    #[inline(always)]
    pub(super) fn finish_nearly_full(mut self, sign: bool) -> Natural {
        let limbs = self.limbs();
        self.0.data.heap.len = limbs.len() - (limbs[limbs.len() - 1] == 0) as usize;
        self.0.set_sign(sign);
        Natural(self.0)
    }

    /// The number with these limbs, which may end in zeros.
    #[inline(always)]
    pub(super) fn finish(mut self, sign: bool) -> Natural {
        let limbs = self.limbs();
        let (len, heap_len) = (limbs.len(), heap_len(limbs));
        self.0.set_sign(sign);
        match heap_len {
            Some(len) => self.0.data.heap.len = len,
            None => self.0.trim(len),
        }
        Natural(self.0)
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
    let len = limbs.len() - (top == 0) as usize;
    if len > 2 && second | top != 0 { Some(len) } else { None }
}

impl Drop for Storage {
    #[inline(always)]
    fn drop(&mut self) {
        if !self.is_inline() {
            // SAFETY: `tag` holds the capacity of the block, which this value owns.
            unsafe { free(self.data.heap.start, Size(self.tag())) };
        }
    }
}
