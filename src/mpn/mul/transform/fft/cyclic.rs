//! Products modulo B^2h − 1, from those modulo B^h + 1, B^(h/2) + 1, and so on.
//!
//! What is left at the end is a short product modulo some B^n − 1. An operand's cached form is
//! its transforms for all the other factors, and then its residue modulo that last one.

use super::negacyclic::Negacyclic;
use crate::mpn::mul::bnm1::{by_halving, carry_around, join_halves, reduce};
use crate::mpn::mul::transform::{Product, share};
use crate::mpn::mul::{bnp1, is_square};
use crate::runtime::control::to_the_end;
use crate::runtime::memory::take;
use crate::{Backend, Limb};

pub(super) fn transform_len(shape: Negacyclic) -> usize {
    shape.transform_len() + shape.half().map_or(3 * shape.len(), transform_len)
}

/// The product modulo B^h − 1 and its operands take 3h limbs, and the last of those 8h + 4 more.
pub(super) fn scratch_len(shape: Negacyclic, operands: usize) -> usize {
    let rest = shape.half().map_or(8 * shape.len() + 4, |half| scratch_len(half, operands));
    (operands * shape.transform_len()).max((1 + operands) * shape.len() + rest)
}

/// Writes the cached form of `a`, which has up to 2h limbs. The end of `cached` serves as scratch.
pub(super) fn transform(mut shape: Negacyclic, backend: Backend, cached: &mut [Limb], a: &[Limb]) {
    let mut cached = &mut cached[..transform_len(shape)];
    let mut len = shape.len();
    let own = take(&mut cached, shape.transform_len());
    shape.transform(backend, own, a, &mut cached[..len]);
    let end = cached.len();
    reduce(backend, &mut cached[end - len..], a);
    while let Some(half) = shape.half() {
        let own = take(&mut cached, half.transform_len());
        let (buffer, a) = cached.split_at_mut(cached.len() - len);
        half.transform(backend, own, a, &mut buffer[..half.len()]);
        let (low, high) = a.split_at_mut(half.len());
        let carry = share::sum(backend, high, None, low, false);
        carry_around(backend, high, carry as Limb);
        (shape, len) = (half, half.len());
    }
}

/// Sets the 2h limbs of `r` to the product modulo B^2h − 1, or fewer to a whole product.
pub(super) fn mul(
    shape: Negacyclic,
    backend: Backend,
    r: &mut [Limb],
    product: Product,
    scratch: &mut [Limb],
) {
    let h = shape.len();
    let y = &mut r[..h];
    let carry = shape.mul(backend, y, product, scratch);
    let y_top = bnp1::carry_around(backend, y, carry);

    let (x, mut scratch) = scratch.split_at_mut(h);
    let rest = match product {
        Product::Operands(a, b) => {
            let a_low = reduced(backend, h, a, &mut scratch);
            let b_low = if is_square(a, b) { a_low } else { reduced(backend, h, b, &mut scratch) };
            Product::Operands(a_low, b_low)
        }
        Product::ByCached(a, cached) => Product::ByCached(
            reduced(backend, h, a, &mut scratch),
            &cached[shape.transform_len()..],
        ),
        Product::Sum(_) => unreachable!("a sum is of whole products"),
    };
    match (shape.half(), rest) {
        (Some(half), _) => mul(half, backend, x, rest, scratch),
        (None, Product::ByCached(a, cached)) => {
            to_the_end(|| by_halving(backend, x, a, &cached[cached.len() - h..], scratch))
        }
        (None, Product::Operands(a, b)) => to_the_end(|| by_halving(backend, x, a, b, scratch)),
        (None, Product::Sum(_)) => unreachable!("a sum is of whole products"),
    }

    join_halves(backend, r, y_top, x);
}

/// `a` modulo B^h − 1.
fn reduced<'a>(
    backend: Backend,
    h: usize,
    a: &'a [Limb],
    scratch: &mut &'a mut [Limb],
) -> &'a [Limb] {
    if a.len() <= h {
        return a;
    }
    let low = take(scratch, h);
    reduce(backend, low, a);
    low
}
