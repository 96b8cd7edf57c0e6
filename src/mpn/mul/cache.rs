//! When the transform of a factor is kept for several products.
//!
//! A cached transform saves a third of each product after the first. But it takes three to five times
//! the product's limbs, and the other operand's transform as many again.

use super::transform::Plan;
use crate::Backend;

/// The limbs of a transform that is small enough to cache, however short its products are.
const SMALL_TRANSFORM: usize = 1 << 16;

/// How much memory the cached transform of a factor may take.
#[derive(Clone, Copy)]
pub(crate) enum CacheLimit {
    /// At most 4 times the length of the products, or 512 KiB.
    Small,
    /// At most this many limbs. A product with nothing cached then takes the least scratch that it can.
    Within(usize),
    /// Whatever the fastest plan takes, for a caller who counts that memory itself.
    Unlimited,
}

impl CacheLimit {
    /// The limit within one call on `len` limbs: from the threshold `low_memory`, as many again.
    pub(crate) fn for_operand(backend: Backend, len: usize) -> Self {
        if len < backend.table().product.low_memory { Self::Unlimited } else { Self::Within(len) }
    }

    /// The limit for each of two transforms that are held together.
    pub(crate) fn halved(self) -> Self {
        if let Self::Within(most) = self { Self::Within(most / 2) } else { self }
    }

    /// Whether a transform of `len` limbs may be cached, for products of `capacity` limbs.
    pub(super) fn allows(self, len: usize, capacity: usize) -> bool {
        match self {
            Self::Small => len <= SMALL_TRANSFORM.max(4 * capacity),
            Self::Within(most) => len <= most,
            Self::Unlimited => true,
        }
    }
}

impl Plan {
    /// Whether its transforms are within [`CacheLimit::Small`].
    pub(super) fn is_small(&self) -> bool {
        matches!(self, Self::Ntt(_)) || self.transform_len() <= SMALL_TRANSFORM
    }
}
