//! The capacities to which short blocks are rounded up.

/// The capacities of the size classes. From the third on, each is at most 1.5 times the one before.
pub(super) const CLASSES: [usize; 16] =
    [4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024];

/// The most limbs in a block that is recycled.
pub(crate) const LONGEST_RECYCLED: usize = CLASSES[CLASSES.len() - 1];

/// The capacity of a block and its class, in one word. The lowest four bits are left to the block's owner.
#[derive(Clone, Copy)]
pub(crate) struct Size(pub(crate) u64);

impl Size {
    /// The values that the bits of a class can have. Those past the last class stand for none.
    pub(super) const CLASS_COUNT: usize = 32;

    const fn new(capacity: usize, class: usize) -> Self {
        Self((capacity as u64) << 9 | (class as u64) << 4)
    }

    /// The smallest class that holds `len` limbs, or else just that many. `len` is below 2^55.
    #[inline(always)]
    pub(super) fn holding(len: usize) -> Self {
        static BY_QUARTER: [u32; LONGEST_RECYCLED / 4 + 1] = {
            let (mut table, mut class) = ([0; _], 0);
            repeat!(i in 0..table.len() => {
                class += (4 * i > CLASSES[class]) as usize;
                table[i] = Size::new(CLASSES[class], class).0 as u32;
            });
            table
        };
        if len <= LONGEST_RECYCLED {
            Self(BY_QUARTER[(len + 3) >> 2] as u64)
        } else {
            Self::new(len, CLASSES.len())
        }
    }

    #[inline(always)]
    pub(crate) const fn capacity(self) -> usize {
        (self.0 >> 9) as usize
    }

    #[inline(always)]
    pub(super) const fn class(self) -> usize {
        (self.0 >> 4) as usize % Self::CLASS_COUNT
    }
}
