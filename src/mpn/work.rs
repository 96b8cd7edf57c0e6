//! Estimates of the work that each long operation reports, which turn that work into a progress.
//!
//! A length is that of the longest operand or result. The estimates affect no result.
//! `stopping --progress` in `benches/rust/` shows how near they come.

use super::modular::product_work;
pub(crate) use super::mul::work as product;
use crate::runtime::control::{QUANTUM, Task, expect};

/// Expects `work()` of an operation on `len` limbs, and spares a short one the estimate.
#[inline(always)]
pub(crate) fn task(len: usize, work: impl FnOnce() -> u64) -> Option<Task> {
    if len < 1 << 10 { None } else { expect(work()) }
}

/// `tenths` tenths of a product whose result has `len` limbs.
fn products(tenths: u64, len: usize) -> u64 {
    product(len / 2, len / 2) * tenths / 10
}

/// The levels of a tree over `len` limbs, with the short ones at its bottom counted as one.
fn levels(len: usize) -> u64 {
    (len >> 8).max(2).ilog2().into()
}

/// A division of `an` limbs by `dn`.
pub(crate) fn division(an: usize, dn: usize) -> u64 {
    product(an.saturating_sub(dn), dn) * 23 / 10
}

pub(crate) fn printing(len: usize) -> u64 {
    products(65 + 7 * levels(len), len)
}

pub(crate) fn parsing(len: usize) -> u64 {
    products(18 + 7 * levels(len), len)
}

pub(crate) fn square_root(len: usize) -> u64 {
    products(30, len)
}

/// A root of degree `k` of `len` limbs.
pub(crate) fn root(len: usize, k: u64) -> u64 {
    products(70 + 40 * u64::from(k.max(1).ilog2()), (len as u64 / k.max(1)) as usize)
}

pub(crate) fn power(len: usize) -> u64 {
    products(20, len)
}

/// A Fibonacci or Lucas number.
pub(crate) fn fibonacci(len: usize) -> u64 {
    products(30, len)
}

pub(crate) fn factorial(len: usize) -> u64 {
    products(45, len)
}

/// A result of `len` limbs from a tree of products.
pub(crate) fn product_tree(len: usize) -> u64 {
    products(10 * levels(len), len)
}

/// A gcd or a Jacobi symbol of `an` and `bn` limbs.
pub(crate) fn gcd(an: usize, bn: usize) -> u64 {
    let (long, short) = (an.max(bn), an.min(bn));
    division(long, short) + products(90 * levels(short), short)
}

/// The same with a cofactor.
pub(crate) fn gcdext(an: usize, bn: usize) -> u64 {
    gcd(an, bn) * 3 / 2
}

/// `count` products modulo `n` limbs.
#[inline]
pub(crate) fn modular(count: u64, n: usize) -> u64 {
    let parts = if product(n, n) < QUANTUM { 0 } else { 3 * product(n, n) };
    count.saturating_mul(product_work(n) + parts)
}
