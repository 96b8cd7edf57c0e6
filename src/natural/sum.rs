//! The sum or the difference of two magnitudes, of which at least one is on the heap.
//!
//! Signs are hard to predict. So where the operand to add is short, one routine adds or subtracts
//! with no branch on which, and negates the result if it turns out below 0. Longer operands are
//! compared first, and go to the kernels.

use super::limbs::{clear, push_carry};
use super::{Natural, compare, short};
use crate::backend::kernels::sub_n_reversed;
use crate::limb::split;
use crate::mpn::linear::sum::assert_no_carry;
use crate::{Backend, Error, Limb, mpn};

/// How far a sum in place has come. Most change neither the length nor the sign, and are done
/// after [`Natural::start_sum`], which touches only the limbs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Progress {
    Done,
    NotStarted,
    /// A carry is to go on top.
    Carried,
    /// The top limb has become 0.
    Shorter,
    /// The difference was negative. The limbs hold its size, perhaps with zeros on top.
    Negated,
}

impl Natural {
    /// Calls `work` on the limbs, of which an inline value gives two, even if they are 0.
    #[inline(always)]
    fn with_padded<T>(&self, work: impl FnOnce(&[Limb]) -> T) -> T {
        let inline: [Limb; 2];
        work(match self.as_u128() {
            Some(x) => {
                inline = split(x).into();
                &inline
            }
            None => self.limbs(),
        })
    }

    /// `|self ± other|` for any sizes, and whether the difference was negative.
    #[inline(always)]
    pub(crate) fn add_or_sub(&self, other: &Self, minus: bool) -> Result<(Self, bool), Error> {
        if let Some((a, b)) = self.inline_pair(other) {
            let (sum, carry) = if minus { (a.abs_diff(b), false) } else { a.overflowing_add(b) };
            let (low, high) = split(sum);
            return Ok((Self::from_array([low, high, carry.into()])?, minus && a < b));
        }
        self.with_padded(
            #[inline(always)]
            |a| {
                other.with_padded(
                    #[inline(always)]
                    |b| into_new(a, b, minus),
                )
            },
        )
    }

    /// The first step of `self = |self ± other|`.
    #[inline(always)]
    pub(crate) fn start_sum(&mut self, other: &Self, minus: bool) -> Progress {
        match self.0.heap_limbs() {
            Some(r) => other.with_padded(|b| in_place(r, b, minus)),
            None => Progress::NotStarted,
        }
    }

    /// The rest of it. Returns whether the difference was negative.
    #[inline(always)]
    pub(crate) fn finish_sum(
        &mut self,
        other: &Self,
        minus: bool,
        progress: Progress,
    ) -> Result<bool, Error> {
        match progress {
            Progress::Done => (),
            Progress::NotStarted => return self.lengthen_by_sum(other, minus),
            Progress::Carried => {
                let pushed = self.update(self.limbs().len() + 1, |r, len| push_carry(r, len, 1));
                if let (Err(error), Some(r)) = (pushed, self.0.heap_limbs()) {
                    let _borrow = mpn::sub_assign(r, other.limbs());
                    return Err(error);
                }
            }
            Progress::Shorter | Progress::Negated => self.update(0, |_, len| len)?,
        }
        Ok(progress == Progress::Negated)
    }

    /// A sum in place where `self` is inline, or is the shorter.
    #[inline(never)]
    fn lengthen_by_sum(&mut self, other: &Self, minus: bool) -> Result<bool, Error> {
        let mut is_negative = minus;
        if self.capacity() == 0 {
            (*self, is_negative) = self.add_or_sub(other, minus)?;
            return Ok(is_negative);
        }
        let b = other.limbs();
        self.update(b.len() + usize::from(!minus & may_carry(b, &[])), |r, own| {
            clear(&mut r[own..b.len()]);
            let progress = in_place(&mut r[..b.len()], b, minus);
            push_carry(r, b.len(), (progress == Progress::Carried).into())
        })?;
        Ok(is_negative)
    }
}

/// `|a ± b|`, and whether the difference was negative. Each has two limbs or more, and one that
/// has more has no high zero limb.
#[inline(always)]
fn into_new(a: &[Limb], b: &[Limb], minus: bool) -> Result<(Natural, bool), Error> {
    let mut is_negative = minus & (a.len() < b.len());
    let (mut a, mut b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let len = a.len() + usize::from(!minus & may_carry(a, b));
    let sum = if a.len() <= short::MAX_LEN {
        Natural::on_heap(len, |r| {
            let mut carry = short::add_or_sub(r, Some(a), b, minus);
            for (r, &a) in r.iter_mut().zip(a).skip(b.len()) {
                (*r, carry) = short::add_signed(a, carry);
            }
            if carry < 0 {
                is_negative = true;
                negate(r);
            } else {
                push_carry(r, a.len(), carry as Limb);
            }
        })
    } else if minus {
        // Equal top limbs cancel, and take no memory in the result.
        while a.len() == b.len() && !a.is_empty() && a.last() == b.last() {
            (a, b) = (&a[..a.len() - 1], &b[..b.len() - 1]);
        }
        if a.len() == b.len() && a.last() < b.last() {
            (a, b, is_negative) = (b, a, true);
        }
        Natural::on_heap(a.len(), |r| assert_no_carry(mpn::sub(r, a, b)))
    } else {
        Natural::on_heap(len, |r| {
            let carry = mpn::add(&mut r[..a.len()], a, b);
            push_carry(r, a.len(), carry);
        })
    };
    Ok((sum?, is_negative))
}

/// `r = |r ± b|` but for a carry, unless `b` is the longer. `b` has two limbs or more.
#[inline(never)]
fn in_place(r: &mut [Limb], b: &[Limb], minus: bool) -> Progress {
    if b.len() > r.len() {
        return Progress::NotStarted;
    }
    if !(2..=short::MAX_LEN).contains(&b.len()) {
        return by_kernels(r, b, minus);
    }
    let carry = short::add_or_sub(r, None, b, minus);
    propagate(r, b.len(), carry)
}

#[inline(never)]
fn by_kernels(r: &mut [Limb], b: &[Limb], minus: bool) -> Progress {
    let carry = if !minus {
        mpn::add_n_assign(&mut r[..b.len()], b) as i64
    } else if compare(r, b).is_ge() {
        -(mpn::sub_n_assign(&mut r[..b.len()], b) as i64)
    } else {
        assert_no_carry(sub_n_reversed(Backend::current(), r, b));
        return Progress::Negated;
    };
    propagate(r, b.len(), carry)
}

/// Adds a carry of −1, 0 or 1 to the limbs of `r` from `start` on.
#[inline(always)]
fn propagate(r: &mut [Limb], start: usize, mut carry: i64) -> Progress {
    for limb in &mut r[start..] {
        (*limb, carry) = short::add_signed(*limb, carry);
        if carry == 0 {
            break;
        }
    }
    match (carry, r.last()) {
        (0, Some(0)) => Progress::Shorter,
        (0, _) => Progress::Done,
        (1.., _) => Progress::Carried,
        _ => {
            negate(r);
            Progress::Negated
        }
    }
}

/// `r = B^n − r` for n limbs, in one loop with no branch inside.
#[inline(always)]
fn negate(r: &mut [Limb]) {
    let mut borrow = false;
    for limb in r {
        (*limb, borrow) = ((!*limb).wrapping_add((!borrow).into()), borrow | (*limb != 0));
    }
}

/// Whether the top limbs allow `a + b` to be longer than `a`, which is no shorter than `b`.
#[inline(always)]
fn may_carry(a: &[Limb], b: &[Limb]) -> bool {
    let top = a.len() - 1;
    a[top] >= !b.get(top).copied().unwrap_or(0)
}
