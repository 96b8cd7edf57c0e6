//! Products modulo B^h + 1, which is what one transform gives.

use super::{digits, outer, tree};
use crate::backend::capabilities::ComplexVectors;
use crate::backend::simd::complex::{ComplexBlock, ComplexLanes, Job};
use crate::mpn::mul::is_square;
use crate::mpn::mul::transform::share;
use crate::mpn::mul::transform::{Leaves, Product, blocks_mut};
use crate::runtime::memory::SLACK;
use crate::{Backend, Limb};

/// Below this many limbs, a product modulo B^h + 1 does not repay a transform of its own.
const SHORTEST_HALF: usize = 28;

/// The shape of one transform: m·2^log vectors of W lanes, with two digits to a lane.
#[derive(Clone, Copy, Debug)]
pub(in crate::mpn::mul) struct Negacyclic {
    /// The number of ways that the last pass splits: 3, 4, 5 or 7.
    pub(super) m: u8,
    log: u8,
    lanes: u8,
    bits: u8,
}

impl Negacyclic {
    /// The shortest shape with an h of `len` or more.
    #[inline]
    pub(super) fn at_least(lanes: usize, bits: usize, len: usize) -> Self {
        // With more vectors than this, each shape is valid.
        let fewest = if (lanes * bits).is_multiple_of(8) { 16 } else { 32 };
        let vectors = ((32 >> lanes.ilog2()) * len as u32).div_ceil(bits as u32).max(fewest + 1);
        let log = (vectors - 1).ilog2() as u8 - 2;
        let (m, log) = match vectors.div_ceil(1 << log) as u8 {
            6 => (3, log + 1),
            8 => (4, log + 1),
            m => (m, log),
        };
        Self { m, log, lanes: lanes as u8, bits: bits as u8 }
    }

    /// Whether its vectors come in fours, and its digits fill whole limbs.
    #[inline]
    pub(super) fn is_valid(self) -> bool {
        self.log >= 2 && (self.vectors() * usize::from(self.lanes) * self.bits()).is_multiple_of(32)
    }

    /// Whether it takes about as long as the next longer shape: 7 vectors spill from the registers.
    #[inline]
    pub(super) fn is_slow(self) -> bool {
        self.m == 7
    }

    /// The shape for h/2, unless that is too short to pay.
    pub(super) fn half(self) -> Option<Self> {
        Some(Self { log: self.log - 1, ..self })
            .filter(|half| half.is_valid() && half.len() >= SHORTEST_HALF)
    }

    /// The next shorter shape, which may not be valid.
    #[inline]
    pub(super) fn shorter(self) -> Self {
        let (m, log) = match self.m {
            3 => (5, self.log - 1),
            4 => (7, self.log - 1),
            5 => (4, self.log),
            _ => (3, self.log + 1),
        };
        Self { m, log, ..self }
    }

    #[inline]
    pub(super) fn vectors(self) -> usize {
        usize::from(self.m) << self.log
    }

    pub(super) fn bits(self) -> usize {
        self.bits.into()
    }

    /// The length h of the modulus.
    #[inline]
    pub(in crate::mpn::mul) fn len(self) -> usize {
        self.vectors() * usize::from(self.lanes) * self.bits() / 32
    }

    /// The limbs of a transform, and of the scratch for each operand.
    #[inline]
    pub(in crate::mpn::mul) fn transform_len(self) -> usize {
        2 * self.vectors() * usize::from(self.lanes) + SLACK
    }

    /// Writes the transform of `a`, which has up to 2h limbs. If it has more than h, `buffer` must
    /// have h limbs to reduce it in.
    pub(in crate::mpn::mul) fn transform(
        self,
        backend: Backend,
        cached: &mut [Limb],
        a: &[Limb],
        buffer: &mut [Limb],
    ) {
        let backend = share::limit(backend, self.transform_len());
        vectors(backend).run(Transform { shape: self, backend, cached, a, buffer });
    }

    /// Sets `r` to the low limbs of the product. If `r` has h limbs the operands may have up to 2h,
    /// and modulo B^h + 1 the product is `r` minus the carry that is returned.
    #[inline]
    pub(in crate::mpn::mul) fn mul(
        self,
        backend: Backend,
        r: &mut [Limb],
        product: Product,
        scratch: &mut [Limb],
    ) -> i64 {
        let (backend, mut carry) = (share::limit(backend, self.transform_len()), 0);
        vectors(backend).run(Multiply {
            shape: self,
            backend,
            r,
            product,
            scratch,
            carry: &mut carry,
        });
        carry
    }

    fn split<const W: usize>(
        self,
        l: impl ComplexLanes<W>,
        backend: Backend,
        x: &mut [ComplexBlock<W>],
        a: &[Limb],
        buffer: &mut [Limb],
    ) {
        let (a, borrow) = match a.split_at_checked(self.len()) {
            Some((low, high @ [_, ..])) => {
                let carry = share::sum(backend, buffer, Some(low), high, true);
                (&*buffer, carry.unsigned_abs())
            }
            _ => (a, 0),
        };
        if outer::is_long(x) {
            outer::split(l, backend, self.bits(), x, a, borrow);
        } else {
            digits::split(l, self.bits(), x, (0, x.len()), a, borrow);
        }
    }

    /// Walks the tree from where [`Self::split`] has left it.
    fn walk<const W: usize>(
        self,
        l: impl ComplexLanes<W>,
        backend: Backend,
        x: &mut [ComplexBlock<W>],
        y: &mut [ComplexBlock<W>],
        leaves: Leaves,
    ) {
        tree::walk(l, backend, (self.m, if outer::is_long(x) { 4 } else { 1 }), x, y, leaves);
    }
}

/// The lanes of a backend for which a plan was made.
#[inline(always)]
fn vectors(backend: Backend) -> ComplexVectors {
    backend.complex_vectors().expect("a plan is made only where there are lanes")
}

struct Transform<'a> {
    shape: Negacyclic,
    backend: Backend,
    cached: &'a mut [Limb],
    a: &'a [Limb],
    buffer: &'a mut [Limb],
}

impl Job for Transform<'_> {
    fn run<const W: usize, L: ComplexLanes<W>>(self, l: L) {
        let Self { shape, backend, cached, a, buffer } = self;
        let x = &mut blocks_mut(cached).as_chunks_mut().0[..shape.vectors()];
        shape.split(l, backend, x, a, buffer);
        shape.walk(l, backend, x, &mut [], Leaves::Keep);
    }
}

struct Multiply<'a, 'b> {
    shape: Negacyclic,
    backend: Backend,
    r: &'a mut [Limb],
    product: Product<'b>,
    scratch: &'a mut [Limb],
    carry: &'a mut i64,
}

impl Job for Multiply<'_, '_> {
    fn run<const W: usize, L: ComplexLanes<W>>(self, l: L) {
        let Self { shape, backend, r, product, scratch, carry } = self;
        let (x, spare) = blocks_mut(scratch).as_chunks_mut().0.split_at_mut(shape.vectors());
        if let Product::Operands(a, _) | Product::ByCached(a, _) = product {
            shape.split(l, backend, x, a, r);
        }
        let (y, leaves) = match product {
            Product::Operands(a, b) if is_square(a, b) => (&mut [][..], Leaves::Square),
            Product::Operands(_, b) => {
                shape.split(l, backend, &mut spare[..x.len()], b, r);
                (&mut spare[..x.len()], Leaves::Multiply)
            }
            Product::ByCached(_, cached) => (&mut [][..], Leaves::ByCached(cached, 0)),
            Product::Sum(terms) => (&mut [][..], Leaves::Sum(terms, 0)),
        };
        shape.walk(l, backend, x, y, leaves);
        *carry = if outer::is_long(x) {
            outer::recombine(l, backend, shape.bits(), r, x)
        } else {
            digits::recombine(l, backend, shape.bits(), r, x, (0, x.len()))
        };
    }
}
