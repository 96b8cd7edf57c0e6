//! The choice between the two transforms, and what they share.
//!
//! [`fft`] works on complex doubles, and is the faster on short and middling lengths where the backend
//! has vectors for it. [`ntt`] works modulo primes. It takes less memory, and runs anywhere on any
//! length.
//!
//! An operand's transform can be *cached*, and then serves many products. It starts on a cache line of
//! the limbs that hold it, so those must not move before it is used.

pub(super) mod fft;
pub(super) mod ntt;
pub(super) mod share;

use crate::runtime::memory::misalignment;
use crate::{Backend, Limb};

/// How to take products of one length, on one backend.
#[derive(Clone, Copy, Debug)]
pub(super) enum Plan {
    Fft(fft::Plan),
    Ntt(ntt::Plan),
}

/// The products that a plan gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Method {
    /// Whole products, by one transform that is long enough for nothing to wrap around.
    Whole,
    /// Products modulo B^n − 1.
    Bnm1,
    /// Whole products of under 2h limbs, from those modulo B^h + 1 and B^h − 1. That takes half the
    /// scratch.
    Halved,
}

impl Method {
    fn halves(self) -> usize {
        if self == Self::Halved { 2 } else { 1 }
    }
}

/// From this many limbs, a product modulo primes is halved.
pub(super) const HALVED_FROM: usize = 1 << 18;

/// Defines methods that are those of either transform's plan.
macro_rules! of_either {
    ($($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub(super) fn $name(&self, $($argument: $type),*) -> $result {
            match self {
                Self::Fft(plan) => plan.$name($($argument),*),
                Self::Ntt(plan) => plan.$name($($argument),*),
            }
        }
    )*};
}

/// Scratch that is enough for the shortest plans.
pub(super) const LEAST_SCRATCH: usize = 1024;

impl Plan {
    /// The fastest plan that `fits`, for a sum of `terms` whole products of `len` limbs.
    #[inline]
    pub(super) fn whole(
        backend: Backend,
        len: usize,
        terms: usize,
        fits: impl Fn(&Self) -> bool,
    ) -> Option<Self> {
        let dense = fft::Plan::whole(backend, len, terms).filter(fft::Plan::is_dense);
        if let Some(plan) = dense.map(Self::Fft).filter(&fits) {
            return Some(plan);
        }
        ntt::Plan::whole(backend, len, terms, |&plan| fits(&Self::Ntt(plan))).map(Self::Ntt)
    }

    /// As [`Self::whole`], for a single product of exactly `an >= bn` limbs with nothing cached.
    #[inline]
    pub(super) fn once(
        backend: Backend,
        an: usize,
        bn: usize,
        fits: impl Fn(&Self) -> bool,
    ) -> Option<Self> {
        let len = an + bn;
        let fitting =
            |plan: Option<fft::Plan>| Some(Self::Fft(plan?.shortened(an, bn))).filter(&fits);
        let plan = fitting(fft::Plan::whole(backend, len, 1));
        if let Some(plan) = plan.or_else(|| fitting(fft::Plan::halved(backend, len))) {
            return Some(plan);
        }
        let fits = |&plan: &ntt::Plan| fits(&Self::Ntt(plan));
        if len < HALVED_FROM {
            return ntt::Plan::whole(backend, len, 1, fits).map(Self::Ntt);
        }
        ntt::Plan::halved(backend, len, fits).map(Self::Ntt)
    }

    /// The fastest plan for products modulo B^n − 1 with an n of at least `least`.
    pub(super) fn bnm1(backend: Backend, least: usize) -> Option<Self> {
        if let Some(plan) = fft::Plan::bnm1(backend, least) {
            return Some(Self::Fft(plan));
        }
        Self::modulo_primes(backend, least)
    }

    /// As [`Self::bnm1`], but always by the number-theoretic transform.
    pub(super) fn modulo_primes(backend: Backend, least: usize) -> Option<Self> {
        ntt::Plan::bnm1(backend, least).map(Self::Ntt)
    }

    of_either! {
        /// The limbs of the longest product, or the n of a plan for products modulo B^n − 1.
        fn capacity() -> usize;
        /// An estimate of the time of a product.
        fn cost() -> u64;
        /// The limbs of one operand's transform.
        fn transform_len() -> usize;
        /// The scratch for a product that has 1 or 2 operands to transform. A sum counts as 1.
        fn scratch_len(operands: usize) -> usize;
        /// Writes the transform of `a` to `cached`.
        fn transform(backend: Backend, cached: &mut [Limb], a: &[Limb]) -> ();
        /// Sets `r` to the low limbs of the product in two's complement, and it has at most the
        /// capacity. For a plan modulo B^n − 1, it has n limbs and is set to the residue.
        fn mul(backend: Backend, r: &mut [Limb], product: Product, scratch: &mut [Limb]) -> ();
    }
}

/// Calls its argument with the two cached transforms of each term of a sum, and whether to subtract
/// that term.
pub(super) type Terms<'a> = &'a (dyn Fn(&mut dyn FnMut(&'a [Limb], &'a [Limb], bool)) + Sync);

/// What a plan is to multiply.
#[derive(Clone, Copy)]
pub(super) enum Product<'a> {
    /// Two operands, which may be the same.
    Operands(&'a [Limb], &'a [Limb]),
    /// An operand, and the cached transform of the other.
    ByCached(&'a [Limb], &'a [Limb]),
    /// A sum of products of cached transforms.
    Sum(Terms<'a>),
}

/// The whole vectors of `limbs`, from its first cache line on.
pub(super) fn blocks<const W: usize>(limbs: &[Limb]) -> &[[u64; W]] {
    limbs[misalignment(limbs)..].as_chunks().0
}

pub(super) fn blocks_mut<const W: usize>(limbs: &mut [Limb]) -> &mut [[u64; W]] {
    let skipped = misalignment(limbs);
    limbs[skipped..].as_chunks_mut().0
}

/// What the walk down a transform's tree does at the leaves of `x`. A cached transform comes with the
/// index in it of the leaf that matches the first of `x`.
#[derive(Clone, Copy)]
pub(super) enum Leaves<'a> {
    /// They are the result, and the walk does not go back.
    Keep,
    /// They are squared.
    Square,
    /// They are multiplied by those of `y`.
    Multiply,
    /// They are multiplied by those of a cached transform.
    ByCached(&'a [Limb], usize),
    /// They are replaced by a sum of products, so the walk down does no work.
    Sum(Terms<'a>, usize),
}

impl Leaves<'_> {
    pub(super) fn goes_down(self) -> bool {
        !matches!(self, Self::Sum(..))
    }

    pub(super) fn goes_back(self) -> bool {
        !matches!(self, Self::Keep)
    }

    /// The same work, for the part of `x` that starts `count` leaves further on.
    pub(super) fn skip(self, count: usize) -> Self {
        match self {
            Self::ByCached(cached, first) => Self::ByCached(cached, first + count),
            Self::Sum(terms, first) => Self::Sum(terms, first + count),
            _ => self,
        }
    }
}
