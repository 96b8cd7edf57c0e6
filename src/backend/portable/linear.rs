//! The linear kernels in safe Rust, each written once for in-place and separate operands.

#![forbid(unsafe_code)]

use crate::limb::{BITS, Limb, Wide};

/// An input as long as the output `r`.
pub(super) trait Operand: Copy {
    /// Limb `i`.
    fn at(self, r: &[Limb], i: usize) -> Limb;

    /// Limbs `i..i + N`.
    fn block<const N: usize>(self, r: &[Limb], i: usize) -> [Limb; N];
}

/// The input that is the output itself.
#[derive(Clone, Copy)]
pub(super) struct InPlace;

impl Operand for InPlace {
    #[inline(always)]
    fn at(self, r: &[Limb], i: usize) -> Limb {
        r[i]
    }

    #[inline(always)]
    fn block<const N: usize>(self, r: &[Limb], i: usize) -> [Limb; N] {
        r.block(r, i)
    }
}

impl Operand for &[Limb] {
    #[inline(always)]
    fn at(self, _: &[Limb], i: usize) -> Limb {
        self[i]
    }

    #[inline(always)]
    fn block<const N: usize>(self, _: &[Limb], i: usize) -> [Limb; N] {
        let block = &self[i..][..N];
        core::array::from_fn(|k| block[k])
    }
}

/// `x + y + carry`, or `x - y - carry`, and the next carry.
#[inline(always)]
pub(super) fn step<const SUBTRACT: bool>(x: Limb, y: Limb, carry: bool) -> (Limb, bool) {
    let op = if SUBTRACT { Limb::overflowing_sub } else { Limb::overflowing_add };
    let (partial, first) = op(x, y);
    let (total, second) = op(partial, carry as Limb);
    (total, first | second)
}

/// `r = a ± b`; returns the carry or borrow.
#[inline(always)]
pub(super) fn add_or_sub<const SUBTRACT: bool>(
    r: &mut [Limb],
    a: impl Operand,
    b: impl Operand,
) -> Limb {
    // Within a block, the compiler keeps the carry in the CPU's flag.
    const BLOCK: usize = 4;
    let (mut i, mut carry) = (0, false);
    while r.len() - i >= BLOCK {
        let (x, y) = (a.block::<BLOCK>(r, i), b.block::<BLOCK>(r, i));
        for (k, limb) in r[i..][..BLOCK].iter_mut().enumerate() {
            (*limb, carry) = step::<SUBTRACT>(x[k], y[k], carry);
        }
        i += BLOCK;
    }
    for i in i..r.len() {
        (r[i], carry) = step::<SUBTRACT>(a.at(r, i), b.at(r, i), carry);
    }
    carry as Limb
}

/// `r = a * x`; returns the limb carried out.
#[inline(always)]
pub(super) fn mul_1<W: Wide>(r: &mut [Limb], a: impl Operand, x: Limb) -> Limb {
    let mut carry = 0;
    for i in 0..r.len() {
        (r[i], carry) = W::mul_add(a.at(r, i), x, 0, carry);
    }
    carry
}

/// `r ±= a * x`; returns the limb carried or borrowed.
#[inline(always)]
pub(super) fn addmul_or_submul<W: Wide, const SUBTRACT: bool>(
    r: &mut [Limb],
    a: impl Operand,
    x: Limb,
) -> Limb {
    // The products of a longer block would not fit in x86-64's registers.
    const BLOCK: usize = 3;
    let (mut i, mut carry) = (0, 0);
    while r.len() - i >= BLOCK {
        let factors = a.block::<BLOCK>(r, i);
        carry = row::<W, SUBTRACT, BLOCK>(&mut r[i..], factors, x, carry);
        i += BLOCK;
    }
    for i in i..r.len() {
        let factor = a.at(r, i);
        carry = row::<W, SUBTRACT, 1>(&mut r[i..], [factor], x, carry);
    }
    carry
}

/// `r[..N] ±= a * x + high`; returns the next `high`. Each of its two sums keeps one carry flag.
#[inline(always)]
fn row<W: Wide, const SUBTRACT: bool, const N: usize>(
    r: &mut [Limb],
    a: [Limb; N],
    x: Limb,
    mut high: Limb,
) -> Limb {
    let products: [_; N] = core::array::from_fn(|k| W::mul(a[k], x));
    let (mut sum, mut first, mut second) = ([0; N], false, false);
    for (limb, product) in sum.iter_mut().zip(products) {
        (*limb, first) = step::<false>(product.0, high, first);
        high = product.1;
    }
    high = high.wrapping_add(first.into());
    for (limb, term) in r[..N].iter_mut().zip(sum) {
        (*limb, second) = step::<SUBTRACT>(*limb, term, second);
    }
    high.wrapping_add(second.into())
}

/// `r = a << bits` for `bits` 1 to 63; returns the bits shifted out, at the bottom of a limb.
#[inline(always)]
pub(super) fn lshift(r: &mut [Limb], a: impl Operand, bits: u32) -> Limb {
    let mut spill = 0;
    for i in 0..r.len() {
        let limb = a.at(r, i);
        (r[i], spill) = ((limb << bits) | spill, limb >> (BITS - bits));
    }
    spill
}

/// `r = a >> bits` for `bits` 1 to 63; returns the bits shifted out, at the top of a limb.
#[inline(always)]
pub(super) fn rshift(r: &mut [Limb], a: impl Operand, bits: u32) -> Limb {
    let (spill, last) = (a.at(r, 0) << (BITS - bits), r.len() - 1);
    for i in 0..last {
        r[i] = (a.at(r, i) >> bits) | (a.at(r, i + 1) << (BITS - bits));
    }
    r[last] = a.at(r, last) >> bits;
    spill
}
