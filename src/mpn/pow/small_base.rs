//! Short powers of an odd base below 256.
//!
//! A table has the largest power y = x^k that fits in a limb. Then x^e = y^c·x^(e mod k), and each
//! power y^j on the way gets just j limbs. So no step waits to learn the length of the one before.

use core::mem::swap;

use super::wrapping_pow;
use crate::backend::product::sqr_schoolbook;
use crate::limb::split;
use crate::mpn::fixed;
use crate::mpn::linear::inspect::normalized;
use crate::runtime::memory::Stack;
use crate::{Backend, Limb};

/// The most limbs in a result.
const LONGEST: usize = 32;

/// y and k for each odd x.
static LARGEST: [(Limb, u32); 128] = {
    let mut table = [(1, u32::MAX); 128];
    repeat!(i in 1..table.len() => {
        let x = 2 * i as Limb + 1;
        table[i] = (x.pow(Limb::MAX.ilog(x)), Limb::MAX.ilog(x));
    });
    table
};

/// Writes `x^e` to `r` and returns its length, if the odd `x` is in the table and c is at least 2, and
/// `r` has c + 1 limbs.
#[inline(always)]
pub(super) fn pow(backend: Backend, r: &mut [Limb], x: Limb, e: u64) -> Option<usize> {
    let (&(y, k), e) = (LARGEST.get(usize::try_from(x / 2).ok()?)?, u32::try_from(e).ok()?);
    let c = (e / k) as usize;
    let r = r.get_mut(..=c).filter(|_| (2..LONGEST).contains(&c))?;
    let rest = wrapping_pow(x, (e % k).into());
    let mut spare = Stack::<LONGEST>::new();
    let (mut to, mut from) = (&mut *r, spare.limbs(LONGEST));

    // The ladder starts from y² to y^5, in registers.
    let steps = (c / 3).checked_ilog2().unwrap_or(0);
    if steps % 2 == 1 {
        swap(&mut to, &mut from);
    }
    let square: [Limb; 2] = split(u128::from(y) * u128::from(y)).into();
    let mut len = c >> steps;
    if len < 4 {
        to[..2].copy_from_slice(&square);
    } else {
        to[..4].copy_from_slice(fixed::sqr(&square).as_flattened());
    }
    for step in (0..=steps).rev() {
        if len % 2 == 1 {
            to[len - 1] = backend.mul_1_assign(&mut to[..len - 1], y);
        }
        if step > 0 {
            swap(&mut to, &mut from);
            sqr_schoolbook(backend, &mut to[..2 * len], &from[..len]);
            len = c >> (step - 1);
        }
    }
    r[c] = backend.mul_1_assign(&mut r[..c], rest);
    Some(normalized(r).len())
}
