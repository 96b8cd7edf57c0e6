//! Products by 2×2 blocks: with eight smaller products, or with Winograd's form of Strassen's seven.
//!
//! Both work on equal quarters. An odd last row or column is peeled off and multiplied apart, which
//! takes fewer products than padding with zeros.

use core::mem::take;

use super::{Block, Matrix, naive};
use crate::Error;
use crate::runtime::control::{QUANTUM, poll};

/// A way to multiply two blocks.
pub(super) type Multiply = fn(Block, Block) -> Result<Matrix, Error>;

/// A way from the quarters of the factors to those of the product, each row after row.
type Step = fn([Block; 4], [Block; 4], Multiply) -> Result<[Matrix; 4], Error>;

/// One `step`, whose smaller products are by `multiply`. What is too thin to split is naive.
pub(super) fn split(a: Block, b: Block, step: Step, multiply: Multiply) -> Result<Matrix, Error> {
    let (m, k, n) = (a.rows / 2, a.columns / 2, b.columns / 2);
    if m.min(k).min(n) == 0 {
        return naive::product(a, b);
    }
    // The products further down may all be too short to poll.
    poll(256 * (m as u64 * k as u64).saturating_mul(n as u64).min(QUANTUM / 256))?;
    let mut quarters = step(a.quarters(), b.quarters(), multiply)?;
    let mut c = Matrix::zero(a.rows, b.columns)?;
    for (quarter, corner) in quarters.iter_mut().zip([(0, 0), (0, n), (m, 0), (m, n)]) {
        add_at(&mut c, corner, quarter)?;
    }

    let (m, k, n) = (2 * m, 2 * k, 2 * n);
    let mut peel = |corner, a, b| add_at(&mut c, corner, &mut naive::product(a, b)?);
    if k < a.columns {
        peel((0, 0), a.part(0..m, k..k + 1), b.part(k..k + 1, 0..n))?;
    }
    if n < b.columns {
        peel((0, n), a.part(0..m, 0..a.columns), b.part(0..b.rows, n..n + 1))?;
    }
    if m < a.rows {
        peel((m, 0), a.part(m..m + 1, 0..a.columns), b)?;
    }
    Ok(c)
}

/// Eight products and four additions.
pub(super) fn blocks(
    [a11, a12, a21, a22]: [Block; 4],
    [b11, b12, b21, b22]: [Block; 4],
    multiply: Multiply,
) -> Result<[Matrix; 4], Error> {
    let dot = |a1, b1, a2, b2| sum(multiply(a1, b1)?, &multiply(a2, b2)?);
    Ok([
        dot(a11, b11, a12, b21)?,
        dot(a11, b12, a12, b22)?,
        dot(a21, b11, a22, b21)?,
        dot(a21, b12, a22, b22)?,
    ])
}

/// Seven products and fifteen additions.
pub(super) fn winograd(
    [a11, a12, a21, a22]: [Block; 4],
    [b11, b12, b21, b22]: [Block; 4],
    multiply: Multiply,
) -> Result<[Matrix; 4], Error> {
    let (s1, t1) = (a21.plus(a22)?, b12.minus(b11)?);
    let (s2, t2) = (s1.block().minus(a11)?, b22.minus(t1.block())?);

    let p1 = multiply(a11, b11)?;
    let p5 = multiply(s1.block(), t1.block())?;
    let u2 = sum(multiply(s2.block(), t2.block())?, &p1)?;
    let u3 = sum(multiply(a11.minus(a21)?.block(), b22.minus(b12)?.block())?, &u2)?;

    let c11 = sum(p1, &multiply(a12, b21)?)?;
    let c12 = sum(sum(u2, &p5)?, &multiply(a12.minus(s2.block())?.block(), b22)?)?;
    let c21 = sum(multiply(a22, b21.minus(t2.block())?.block())?, &u3)?;
    Ok([c11, c12, c21, sum(u3, &p5)?])
}

/// `x + y`, in the memory of `x`.
fn sum(mut x: Matrix, y: &Matrix) -> Result<Matrix, Error> {
    x.entries.iter_mut().zip(&y.entries).try_for_each(|(x, y)| x.try_add_assign(y))?;
    Ok(x)
}

/// Adds `part` to `c` from the corner `(top, left)` on, and uses it up.
fn add_at(c: &mut Matrix, (top, left): (usize, usize), part: &mut Matrix) -> Result<(), Error> {
    for (i, row) in part.entries.chunks_mut(part.columns).enumerate() {
        for (j, term) in row.iter_mut().enumerate() {
            let entry = &mut c[(top + i, left + j)];
            if entry.is_zero() {
                *entry = take(term);
            } else {
                entry.try_add_assign(term)?;
            }
        }
    }
    Ok(())
}
