//! What is left of a number when a product is taken from it, for callers who know that it is short.
//!
//! A result below B^m/2 is found modulo B^m − 1 or B^m + 1, whichever is the faster. The latter is
//! a single floating-point transform.
//!
//! A [`Residual`] holds no memory. As with [`Reuse`](super::reuse::Reuse), the caller keeps one
//! factor and its image, which may be empty.

use super::reuse::Images;
#[cfg(x86_vectors)]
use super::transform::fft::PlusOne;
use super::transform::{Plan, Product};
use super::wrapped::{fold, mul_wrapped, wrapped_len, wrapped_scratch_len};
use crate::mpn::linear::inspect::normalized;
use crate::mpn::linear::sum::add_signed;
use crate::runtime::memory::take;
use crate::{Backend, Limb};

/// How to find results of one length, on one backend.
#[derive(Clone, Copy)]
pub(crate) struct Residual {
    m: usize,
    method: Method,
    has_image: bool,
}

#[derive(Clone, Copy)]
enum Method {
    Halves,
    MinusOne(Plan),
    #[cfg(x86_vectors)]
    PlusOne(PlusOne),
}

impl Residual {
    /// With an m of `least` or more, and no image.
    pub(crate) fn once(backend: Backend, least: usize) -> Self {
        let thresholds = &backend.table().product;
        if least >= thresholds.mul_ntt_wrapped.min(thresholds.mul_ntt_reused) {
            #[cfg(x86_vectors)]
            if let Some(plan) = PlusOne::new(backend, least) {
                return Self { m: plan.len(), method: Method::PlusOne(plan), has_image: false };
            }
            if let Some(plan) = Plan::modulo_primes(backend, least) {
                return Self {
                    m: plan.capacity(),
                    method: Method::MinusOne(plan),
                    has_image: false,
                };
            }
        }
        Self { m: wrapped_len(backend, least), method: Method::Halves, has_image: false }
    }

    /// The same, for many products by one factor.
    pub(crate) fn often(backend: Backend, least: usize, images: Images) -> Self {
        let plan = Self { has_image: true, ..Self::once(backend, least) };
        Self { has_image: images.allow(plan.image_len(), plan.m), ..plan }
    }

    /// m
    pub(crate) fn len(&self) -> usize {
        self.m
    }

    pub(crate) fn image_len(&self) -> usize {
        match self.method {
            Method::MinusOne(plan) if self.has_image => plan.image_len(),
            #[cfg(x86_vectors)]
            Method::PlusOne(plan) if self.has_image => plan.image_len(),
            _ => 0,
        }
    }

    /// Scratch for [`Self::subtract`] with an `a` of at most `an` limbs. [`Self::mul`] takes m less.
    pub(crate) fn scratch_len(&self, backend: Backend, an: usize) -> usize {
        let (m, operands) = (self.m, 2 - usize::from(self.has_image));
        let folded = if an > m { m } else { 0 };
        m + match self.method {
            Method::Halves => folded + wrapped_scratch_len(backend, m),
            Method::MinusOne(plan) => folded + plan.scratch_len(operands),
            #[cfg(x86_vectors)]
            Method::PlusOne(plan) => operands * plan.image_len(),
        }
    }

    /// Writes the image of the factor `b`. It must not move before it is used.
    pub(crate) fn prepare(&self, backend: Backend, image: &mut [Limb], b: &[Limb]) {
        match self.method {
            Method::MinusOne(plan) if self.has_image => plan.transform(backend, image, b),
            #[cfg(x86_vectors)]
            Method::PlusOne(plan) if self.has_image => plan.transform(backend, image, b),
            _ => {}
        }
    }

    /// Sets the low m limbs of `u`, or all if it has fewer, to `u - a * b`. That must be from 0 to
    /// B^m/2. `a` has at most 2m limbs, and `b` at most m.
    pub(crate) fn subtract(
        &self,
        backend: Backend,
        u: &mut [Limb],
        a: &[Limb],
        (b, image): (&[Limb], &[Limb]),
        scratch: &mut [Limb],
    ) {
        let (product, scratch) = scratch.split_at_mut(self.m);
        let Some((low, high)) = u.split_at_mut_checked(self.m) else {
            self.mul(backend, product, a, (b, image), scratch);
            let _no_borrow = backend.sub_n_assign(u, &product[..u.len()]);
            return;
        };
        let mut carry = -self.congruent(backend, product, a, (b, image), scratch);
        carry -= backend.sub_n_assign(low, product) as i64;
        let mut sign = 1;
        for piece in high.chunks(self.m) {
            sign *= self.radix();
            let add = if sign < 0 { Backend::sub_assign } else { Backend::add_assign };
            carry += sign * add(backend, low, piece) as i64;
        }
        self.carry_around(backend, low, carry);
    }

    /// Sets the m limbs of `r` to `a * b`, which must be below B^m/2.
    pub(crate) fn mul(
        &self,
        backend: Backend,
        r: &mut [Limb],
        a: &[Limb],
        b: (&[Limb], &[Limb]),
        scratch: &mut [Limb],
    ) {
        let carry = self.congruent(backend, r, a, b, scratch);
        self.carry_around(backend, r, carry);
    }

    /// What B^m is congruent to.
    fn radix(&self) -> i64 {
        if matches!(self.method, Method::Halves | Method::MinusOne(_)) { 1 } else { -1 }
    }

    /// Sets `r`, with the returned carry above it, to a number that is congruent to `a * b`.
    fn congruent(
        &self,
        backend: Backend,
        r: &mut [Limb],
        a: &[Limb],
        (b, image): (&[Limb], &[Limb]),
        mut scratch: &mut [Limb],
    ) -> i64 {
        let mut a = normalized(a);
        if a.is_empty() {
            r.fill(0);
            return 0;
        }
        if a.len() > self.m && self.radix() == 1 {
            let folded = take(&mut scratch, self.m);
            fold(backend, folded, a);
            a = folded;
        }
        let product =
            if self.has_image { Product::ByImage(a, image) } else { Product::Operands(a, b) };
        match self.method {
            Method::Halves => mul_wrapped(backend, r, a, b, scratch),
            Method::MinusOne(plan) => plan.mul(backend, r, product, scratch),
            #[cfg(x86_vectors)]
            Method::PlusOne(plan) => return plan.mul(backend, r, product, scratch),
        }
        0
    }

    /// Reduces `r`, with `carry` above it, to a residue that is known to be below B^m/2.
    fn carry_around(&self, backend: Backend, r: &mut [Limb], mut carry: i64) {
        for _ in 0..2 {
            carry = add_signed(backend, r, carry * self.radix());
        }
        // Zero may have turned up as B^m − 1.
        if r[self.m - 1] == Limb::MAX {
            r.fill(0);
        }
    }
}
