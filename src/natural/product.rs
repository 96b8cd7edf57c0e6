//! Products and sums of many operands, as balanced trees.
//!
//! Items are combined as they come, so that few are held at a time. With more than one thread, a long run
//! of them is collected in batches instead, and the halves of each batch run side by side.

use alloc::vec::Vec;

use super::Natural;
use crate::runtime::control::Pace;
use crate::runtime::threads::allowing;
use crate::{Backend, Error};

/// Below this many limbs a tree gains nothing, so items are taken in turn.
const LEAF: usize = 16;

/// A batch has this many times the limbs of the longest subtree before it.
const BATCH: usize = 4;

/// A commutative operation, whose cost grows with the `len` of its operands in limbs.
pub(crate) struct Operation<I, L, C> {
    pub(crate) identity: I,
    pub(crate) len: L,
    pub(crate) combine: C,
}

/// The items so far.
struct Partial<T> {
    /// Each of these is over twice as long as the next.
    subtrees: Vec<T>,
    leaf: T,
    pace: Pace,
}

impl<T: Send + Sync, I, L, C> Operation<I, L, C>
where
    I: Fn() -> T + Sync,
    L: Fn(&T) -> usize + Sync,
    C: Fn(&mut T, &T) -> Result<(), Error> + Sync,
{
    /// Combines all the `items`, and pairs operands of like lengths.
    #[inline]
    pub(crate) fn fold(
        &self,
        backend: Backend,
        items: impl IntoIterator<Item = T>,
    ) -> Result<T, Error> {
        let (mut partial, mut items) = (self.start(), items.into_iter().fuse());
        while let Some(item) = items.next() {
            if !self.add(&mut partial, &item)? {
                continue;
            }
            // A batch is a few times as long as the result so far, which bounds its memory.
            let len = (self.len)(&partial.subtrees[0]);
            if backend.is_worth_a_thread(2 * len) {
                let batch = self.batch(&mut items, BATCH * len)?;
                self.push(&mut partial, self.by_halves(backend, &batch)?)?;
            }
        }
        self.finish(partial)
    }

    #[inline]
    fn start(&self) -> Partial<T> {
        Partial { subtrees: Vec::new(), leaf: (self.identity)(), pace: Pace::default() }
    }

    /// Adds an item, and returns whether it has filled the leaf.
    #[inline]
    fn add(&self, partial: &mut Partial<T>, item: &T) -> Result<bool, Error> {
        partial.pace.step(64 + (self.len)(item) as u64)?;
        (self.combine)(&mut partial.leaf, item)?;
        let is_full = (self.len)(&partial.leaf) >= LEAF;
        if is_full {
            let leaf = core::mem::replace(&mut partial.leaf, (self.identity)());
            self.push(partial, leaf)?;
        }
        Ok(is_full)
    }

    fn push(&self, partial: &mut Partial<T>, mut top: T) -> Result<(), Error> {
        while let Some(last) = partial.subtrees.pop_if(|x| (self.len)(x) <= 2 * (self.len)(&top)) {
            (self.combine)(&mut top, &last)?;
        }
        partial.subtrees.try_reserve(1).or(Err(Error::NoMemory))?;
        partial.subtrees.push(top);
        Ok(())
    }

    #[inline]
    fn finish(&self, Partial { mut subtrees, mut leaf, .. }: Partial<T>) -> Result<T, Error> {
        while let Some(last) = subtrees.pop() {
            (self.combine)(&mut leaf, &last)?;
        }
        Ok(leaf)
    }

    /// The limbs that an item counts as. One of none still takes memory and time.
    fn weight(&self, item: &T) -> usize {
        (self.len)(item).max(1)
    }

    /// The next items, until they weigh `len` limbs.
    fn batch(&self, items: &mut impl Iterator<Item = T>, mut len: usize) -> Result<Vec<T>, Error> {
        let (mut batch, mut pace) = (Vec::new(), Pace::default());
        while len > 0
            && let Some(item) = items.next()
        {
            pace.step(64)?;
            len = len.saturating_sub(self.weight(&item));
            batch.try_reserve(1).or(Err(Error::NoMemory))?;
            batch.push(item);
        }
        Ok(batch)
    }

    /// Combines the `items` on the threads of `backend`, each of which gets a like share of their limbs.
    fn by_halves(&self, backend: Backend, items: &[T]) -> Result<T, Error> {
        let (threads, len) =
            (backend.threads(), items.iter().map(|x| self.weight(x)).sum::<usize>());
        if items.len() < 2 || !backend.is_worth_a_thread(len / 2) {
            return allowing(threads, || {
                let mut partial = self.start();
                items.iter().try_for_each(|item| self.add(&mut partial, item).map(drop))?;
                self.finish(partial)
            });
        }
        let mut ours = len / threads as usize * threads.div_ceil(2) as usize;
        let fitting =
            items.iter().map_while(|x| ours.checked_sub(self.weight(x)).map(|left| ours = left));
        let (left, right) = items.split_at(fitting.count().clamp(1, items.len() - 1));
        let half = |items| move |backend| self.by_halves(backend, items);
        let (mut left, right) = backend.try_join(len / 2, half(left), half(right))?;
        allowing(threads, || (self.combine)(&mut left, &right))?;
        Ok(left)
    }
}

impl Natural {
    /// The product of all the factors, as a balanced tree. Takes O(M(n) log n) time, where
    /// multiplying them in turn would take O(n²). [`Iterator::product`] does the same. With
    /// [more threads](crate::set_threads), the halves of a long tree run side by side.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    pub fn try_product(factors: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        let len = |x: &Self| x.limbs().len();
        Operation { identity: || Self::ONE, len, combine: Self::try_mul_assign }
            .fold(Backend::current(), factors)
    }
}

#[test]
fn any_count_of_threads_gives_the_same_and_keeps_to_its_share() {
    use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

    use crate::Rational;
    use crate::runtime::threads::allowed;
    use crate::testing::{Rng, threaded};

    let mut rng = Rng::new(1);
    let factors: Vec<_> = (0..600)
        .map(|i| Natural::from_limbs(&rng.limbs([1, 1, 3, 40][i % 4] / (1 + i % 7))).unwrap() + 1u8)
        .collect();
    let terms: Vec<_> = (1..3000u32).map(|i| Rational::from(i).pow(-2).unwrap()).collect();
    let product = factors.iter().fold(Natural::ONE, |product, x| product * x);
    let sum = terms.iter().fold(Rational::ZERO, |sum, x| sum + x);
    for backend in threaded() {
        let (threads, in_use) = (backend.threads(), AtomicU32::new(0));
        let combine = |x: &mut Natural, y: &Natural| {
            assert!(in_use.fetch_add(allowed(), Relaxed) + allowed() <= threads);
            let result = x.try_mul_assign(y);
            in_use.fetch_sub(allowed(), Relaxed);
            result
        };
        let times =
            Operation { identity: || Natural::ONE, len: |x: &Natural| x.limbs().len(), combine };
        assert_eq!(allowing(threads, || times.fold(backend, factors.clone())).unwrap(), product);
        let len = |x: &Rational| x.denom().limbs().len();
        let plus =
            Operation { identity: || Rational::ZERO, len, combine: Rational::try_add_assign };
        assert_eq!(plus.fold(backend, terms.clone()).unwrap(), sum);
    }
}
