//! Two numbers that change together: the operands of a gcd, or a row of its matrix.

use crate::Limb;

/// Two numbers in buffers of one size, which hold zeros from `len` on. The longer has `len` limbs.
pub(super) struct Pair<'a> {
    pub(super) buffers: [&'a mut [Limb]; 2],
    pub(super) len: usize,
}

impl<'a> Pair<'a> {
    /// The numbers that fill these buffers.
    #[inline]
    pub(super) fn new(buffers: [&'a mut [Limb]; 2]) -> Self {
        let mut pair = Self { len: 0, buffers };
        pair.measure(usize::MAX);
        pair
    }

    /// Row `index` of the identity matrix, in the two halves of `buffer`.
    pub(super) fn unit(buffer: &'a mut [Limb], index: usize) -> Self {
        buffer.fill(0);
        let buffers: [_; 2] = buffer.split_at_mut(buffer.len() / 2).into();
        buffers[index][0] = 1;
        Self { buffers, len: 1 }
    }

    /// The two numbers, in `len` limbs each.
    #[inline]
    pub(super) fn numbers(&self) -> [&[Limb]; 2] {
        [&self.buffers[0][..self.len], &self.buffers[1][..self.len]]
    }

    /// Finds `len` after a change that left at most `most` limbs.
    #[inline]
    pub(super) fn measure(&mut self, most: usize) {
        let [x, y] = &self.buffers;
        self.len = most.min(x.len());
        while self.len > 0 && x[self.len - 1] | y[self.len - 1] == 0 {
            self.len -= 1;
        }
    }
}
