//! Two numbers that change together: the operands of a gcd, or a row of its matrix.

use crate::Limb;

/// Two numbers in equal rooms, which hold zeros from `len` on. One of the two needs `len` limbs.
pub(super) struct Pair<'a> {
    pub(super) rooms: [&'a mut [Limb]; 2],
    pub(super) len: usize,
}

impl<'a> Pair<'a> {
    /// The numbers that fill these rooms.
    #[inline]
    pub(super) fn new(rooms: [&'a mut [Limb]; 2]) -> Self {
        let mut pair = Self { len: 0, rooms };
        pair.measure(usize::MAX);
        pair
    }

    /// Row `index` of the identity matrix, in the two halves of `room`.
    pub(super) fn unit(room: &'a mut [Limb], index: usize) -> Self {
        room.fill(0);
        let rooms: [_; 2] = room.split_at_mut(room.len() / 2).into();
        rooms[index][0] = 1;
        Self { rooms, len: 1 }
    }

    /// The two numbers, in `len` limbs each.
    #[inline]
    pub(super) fn numbers(&self) -> [&[Limb]; 2] {
        [&self.rooms[0][..self.len], &self.rooms[1][..self.len]]
    }

    /// Finds `len` after a change that left at most `most` limbs.
    #[inline]
    pub(super) fn measure(&mut self, most: usize) {
        let [x, y] = &self.rooms;
        self.len = most.min(x.len());
        while self.len > 0 && x[self.len - 1] | y[self.len - 1] == 0 {
            self.len -= 1;
        }
    }
}
