//! Products and sums of many operands, as balanced trees.

use alloc::vec::Vec;

use super::Natural;
use crate::Error;
use crate::runtime::control::Pace;

/// Combines all the `items` by a commutative operation, whose cost grows with their `len` in limbs. It
/// pairs operands of like lengths.
#[inline]
pub(crate) fn fold_as_tree<T>(
    items: impl IntoIterator<Item = T>,
    identity: impl Fn() -> T,
    len: impl Fn(&T) -> usize,
    combine: impl Fn(&mut T, &T) -> Result<(), Error>,
) -> Result<T, Error> {
    /// Below this many limbs a tree gains nothing, so items are taken in turn.
    const LEAF: usize = 16;

    // Each partial result is over twice as long as the next.
    let (mut partial, mut leaf) = (Vec::new(), identity());
    let mut pace = Pace::default();
    for item in items {
        pace.step(64 + len(&item) as u64)?;
        combine(&mut leaf, &item)?;
        if len(&leaf) >= LEAF {
            let mut top = core::mem::replace(&mut leaf, identity());
            while let Some(last) = partial.pop_if(|x| len(x) <= 2 * len(&top)) {
                combine(&mut top, &last)?;
            }
            partial.try_reserve(1).or(Err(Error::NoMemory))?;
            partial.push(top);
        }
    }
    while let Some(last) = partial.pop() {
        combine(&mut leaf, &last)?;
    }
    Ok(leaf)
}

impl Natural {
    /// The product of all the factors, as a balanced tree. Takes O(M(n) log n) time, where
    /// multiplying them in turn would take O(n²). [`Iterator::product`] does the same.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    pub fn try_product(factors: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        fold_as_tree(factors, || Self::ONE, |x| x.limbs().len(), Self::try_mul_assign)
    }
}
