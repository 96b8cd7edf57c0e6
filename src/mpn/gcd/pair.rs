//! Two numbers that change together: the operands of a gcd, or a row of its matrix.

use super::lehmer::Small;
use crate::backend::pair::mix;
use crate::{Backend, Limb};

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

    /// Multiplies this column by the inverse of `matrix`, which takes at most 63 bits off it.
    #[inline]
    pub(super) fn reduce(&mut self, backend: Backend, &[[p, q], [r, s]]: &Small) {
        let ([x, y], len) = (&mut self.rooms, self.len);
        let (x, y) = (&mut x[..len], &mut y[..len]);
        mix::<true>(backend, x, y, &[[s, q], [r, p]]);
        self.len -= usize::from(x[len - 1] | y[len - 1] == 0);
    }

    /// Multiplies this row by `matrix`. The rooms have a limb to spare.
    #[inline]
    pub(super) fn extend(&mut self, backend: Backend, &[[p, q], [r, s]]: &Small) {
        let ([x, y], len) = (&mut self.rooms, self.len);
        [x[len], y[len]] = mix::<false>(backend, &mut x[..len], &mut y[..len], &[[p, r], [q, s]]);
        self.len += usize::from(x[len] | y[len] != 0);
    }
}
