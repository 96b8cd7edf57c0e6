//! Powers modulo an odd m of n limbs, in Montgomery's form: x stands for x/B^n.
//!
//! A product t of two such numbers is reduced to (t ± q·m)/B^n, with the q that makes the division
//! exact. Residues are only kept below B^n, so a carry tells when m has to come off.

use core::mem::swap;

use super::dyadic;
use super::window::{self, Accumulator};
use crate::backend::memory::take;
use crate::backend::redc::redc;
use crate::mpn::div::remainder;
use crate::mpn::inspect::{bit_len, cmp};
use crate::mpn::mul;
use crate::mpn::mul::half::{half_scratch_len, mul_low};
use crate::mpn::mul::reuse::Reuse;
use crate::mpn::sum::exact;
use crate::{Backend, Limb};

/// A residue whose q is found a limb at a time.
struct ByLimbs<'a> {
    backend: Backend,
    m: &'a [Limb],
    /// −1/m modulo B.
    inverse: Limb,
    /// The last product, reduced, whose high half is the residue.
    current: &'a mut [Limb],
    next: &'a mut [Limb],
    scratch: &'a mut [Limb],
}

impl ByLimbs<'_> {
    #[inline(always)]
    fn times(&mut self, factor: Option<&[Limb]>) {
        let (backend, n) = (self.backend, self.m.len());
        let x = &self.current[n..];
        mul::mul(backend, self.next, x, factor.unwrap_or(x), self.scratch);
        if redc(backend, self.next, self.m, self.inverse) != 0 {
            let _cancels_the_carry = backend.sub_n_assign(&mut self.next[n..], self.m);
        }
        swap(&mut self.current, &mut self.next);
    }
}

impl Accumulator for ByLimbs<'_> {
    #[inline(always)]
    fn value(&mut self) -> &mut [Limb] {
        &mut self.current[self.m.len()..]
    }

    #[inline(always)]
    fn square(&mut self) {
        self.times(None);
    }

    #[inline(always)]
    fn multiply(&mut self, factor: &[Limb]) {
        self.times(Some(factor));
    }
}

/// The two products of a reduction, by factors that never change.
#[derive(Clone, Copy)]
struct Plan {
    by_inverse: Reuse,
    by_modulus: Reuse,
}

impl Plan {
    fn new(backend: Backend, n: usize) -> Self {
        Self {
            by_inverse: Reuse::whole(backend, n, n),
            by_modulus: Reuse::wrapped(backend, n, n, n),
        }
    }
}

/// A residue whose q is one product, with 1/m modulo B^n.
///
/// The low half of q·m is that of t, so a product that wraps around is enough to tell the high half.
struct ByProducts<'a> {
    backend: Backend,
    m: &'a [Limb],
    inverse: &'a [Limb],
    plan: Plan,
    images: [&'a [Limb]; 2],
    x: &'a mut [Limb],
    scratch: &'a mut [Limb],
}

impl ByProducts<'_> {
    fn times(&mut self, factor: Option<&[Limb]>) {
        let (backend, n, mut scratch) = (self.backend, self.m.len(), &mut *self.scratch);
        let Plan { by_inverse, by_modulus } = self.plan;
        let t = take(&mut scratch, 2 * n);
        mul::mul(backend, t, self.x, factor.unwrap_or(self.x), scratch);
        let (low, high) = t.split_at(n);

        let (q, room) = (&mut *self.x, take(&mut scratch, (2 * n).max(by_modulus.product_len())));
        if self.images[0].is_empty() {
            mul_low(backend, q, low, self.inverse, scratch);
        } else {
            by_inverse.mul(backend, &mut room[..2 * n], low, self.inverse, self.images[0], scratch);
            q.copy_from_slice(&room[..n]);
        }

        let wrapped = &mut room[..by_modulus.product_len()];
        by_modulus.mul(backend, wrapped, q, self.m, self.images[1], scratch);
        let borrow = backend.sub_assign(wrapped, low);
        exact(backend.sub_1_assign(wrapped, borrow));
        if wrapped.iter().all(|&limb| limb == Limb::MAX) {
            wrapped.fill(0);
        }
        if wrapped.len() > n {
            wrapped.rotate_left(n);
        }
        if backend.sub_n(self.x, high, &wrapped[..n]) != 0 {
            let _cancels_the_borrow = backend.add_n_assign(self.x, self.m);
        }
    }
}

impl Accumulator for ByProducts<'_> {
    fn value(&mut self) -> &mut [Limb] {
        self.x
    }

    fn square(&mut self) {
        self.times(None);
    }

    fn multiply(&mut self, factor: &[Limb]) {
        self.times(Some(factor));
    }
}

fn is_by_limbs(backend: Backend, n: usize) -> bool {
    n < backend.table().modular.powm_products
}

/// Scratch for [`raise`] with a modulus of `n` limbs and an exponent of `bits`.
pub(super) fn scratch_len(backend: Backend, bits: u64, n: usize) -> usize {
    let products = mul::scratch_len(backend, n, n);
    let own = if is_by_limbs(backend, n) {
        4 * n + products
    } else {
        let Plan { by_inverse, by_modulus } = Plan::new(backend, n);
        let reduction = half_scratch_len(backend, n)
            .max(by_inverse.scratch_len(backend))
            .max(by_modulus.scratch_len(backend));
        let work = 2 * n + products.max((2 * n).max(by_modulus.product_len()) + reduction);
        by_inverse.image_len() + by_modulus.image_len() + n + work
    };
    (own + window::table_len(bits, n)).max(2 * n + remainder::scratch_len(backend, 2 * n, n))
}

/// `x = x^e mod m`, for an odd `m` and an `e` above 0.
pub(super) fn raise(
    backend: Backend,
    x: &mut [Limb],
    e: &[Limb],
    m: &[Limb],
    mut scratch: &mut [Limb],
) {
    let n = m.len();
    let (shifted, rest) = scratch.split_at_mut(2 * n);
    shifted[..n].fill(0);
    shifted[n..].copy_from_slice(x);
    remainder::rem(backend, x, shifted, m, rest);

    let table_len = window::table_len(bit_len(e), n);
    if is_by_limbs(backend, n) {
        let [table, current, next] = [table_len, 2 * n, 2 * n].map(|len| take(&mut scratch, len));
        let inverse = dyadic::limb_inverse(m[0]).wrapping_neg();
        let mut power = ByLimbs { backend, m, inverse, current, next, scratch };
        power.value().copy_from_slice(x);
        raise_and_leave(&mut power, e, table);
        x.copy_from_slice(power.value());
    } else {
        let plan = Plan::new(backend, n);
        let lens = [plan.by_inverse.image_len(), plan.by_modulus.image_len(), n, table_len];
        let [first, second, inverse, table] = lens.map(|len| take(&mut scratch, len));
        dyadic::invert(backend, inverse, m, scratch);
        plan.by_inverse.prepare(backend, first, inverse);
        plan.by_modulus.prepare(backend, second, m);
        let images = [&*first, &*second];
        raise_and_leave(
            &mut ByProducts { backend, m, inverse, plan, images, x, scratch },
            e,
            table,
        );
    }
    if cmp(x, m).is_eq() {
        x.fill(0);
    }
}

/// Raises `x` to the power `e`, and takes it out of the form by a product with a plain 1. That
/// leaves it at m or below.
#[inline]
fn raise_and_leave(x: &mut impl Accumulator, e: &[Limb], table: &mut [Limb]) {
    window::raise(x, e, table);
    let one = &mut table[..x.value().len()];
    one.fill(0);
    one[0] = 1;
    x.multiply(one);
}
