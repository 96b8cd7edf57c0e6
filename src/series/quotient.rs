//! A long quotient in a few blocks, so that it never holds a numerator of twice the length.

use crate::limb::BITS;
use crate::runtime::control::check;
use crate::{Error, Natural};

/// More blocks would take less scratch for each division, and more products by the whole divisor.
const BLOCKS: u64 = 3;

/// a·B^shift/d, less something below 1 + 2/B.
///
/// A block divides the top of the remainder by the top of d, which is rounded up and has two limbs more
/// than the block. So it falls short by less than 1 + 2/B, and the next block makes up for that.
pub(super) fn quotient(mut a: Natural, shift: i64, mut d: Natural) -> Result<Natural, Error> {
    let bits = |limbs: u64| limbs * u64::from(BITS);
    d.try_shl_assign(bits(shift.min(0).unsigned_abs()))?;
    let mut q = Natural::ZERO;
    for later in (0..BLOCKS).rev() {
        let step = bits((shift.max(0).unsigned_abs() + later) / BLOCKS);
        a = a.try_shl(step)?;
        check()?;
        let block_len = (a.limbs().len() + 1).saturating_sub(d.limbs().len());
        let cut = bits(d.limbs().len().saturating_sub(block_len + 2) as u64);
        let mut top = d.try_shr(cut)?;
        top.try_add_assign(&u8::from(cut > 0).into())?;
        let block = a.try_shr(cut)?.try_div(&top)?;
        drop(top);
        if later > 0 {
            a.try_sub_assign(&block.try_mul(&d)?)?;
        }
        check()?;
        q = q.try_shl(step)?.try_add(&block)?;
    }
    Ok(q)
}
