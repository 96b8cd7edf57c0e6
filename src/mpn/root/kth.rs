//! The k-th root, by Newton's iteration on powers that are cut to the precision at hand.
//!
//! Let y be within 2 of the root's top t bits, and z be y shifted to t′ bits. Then
//! ((k − 1)·z + a/z^(k−1))/k is too large by at most about 4k·2^(t′−2t), which is below 1/4 for
//! t′ ≤ 2t − log k − 5, and rounding moves it by less than 5/3. The first bits come from a
//! [`logarithm`], and from there on each step gains, since k is below 2^42.
//!
//! The root is found with some bits of fraction. Only where that is next to a whole number, as for a
//! perfect power, is a power as long as `a` needed.

use super::{logarithm, without_remainder};
use crate::limb::{BITS, checked_len, shifted_left, shifted_right};
use crate::mpn::div::quotient::try_estimate;
use crate::mpn::linear::inspect::{bit_len, cmp, normalized, trailing_zeros};
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::pow::size::write;
use crate::mpn::work;
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

const LIMB: u64 = BITS as u64;

/// The limbs that a power keeps beyond those of the root. Its error grows with k, which is below B.
const GUARD: usize = 3;

/// A bound on the error of each approximation.
const ERROR: Limb = 2;

/// The bits of fraction in a root that Newton's steps find, and the fewest in one from a logarithm.
const FRACTION: u32 = 16;
const SHORT_FRACTION: u64 = 5;

pub(crate) fn root_len(_: Backend, a: &[Limb], k: u64) -> Result<usize, Error> {
    if k == 0 {
        return Err(Error::ZeroDegree);
    }
    Ok(bit_len(a).div_ceil(k).div_ceil(LIMB) as usize)
}

#[inline]
pub(crate) fn root(backend: Backend, r: &mut [Limb], a: &[Limb], k: u64) -> Result<usize, Error> {
    Ok(root_and_exactness(backend, r, a, k)?.0)
}

/// [`root`], which also returns whether the root is exact.
#[inline]
pub(crate) fn root_and_exactness(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    k: u64,
) -> Result<(usize, bool), Error> {
    let a = normalized(a);
    checked_len(a.len())?;
    match k {
        0 => Err(Error::ZeroDegree),
        1 => Ok((write(r, a)?, true)),
        _ if bit_len(a) <= k => Ok((write(r, &[1][..a.len().min(1)])?, bit_len(a) <= 1)),
        2 => {
            let r = r.get_mut(..a.len().div_ceil(2)).ok_or(Error::BufferTooSmall)?;
            Ok((r.len(), without_remainder::sqrt(backend, r, a)?))
        }
        _ => higher(backend, r, a, k),
    }
}

#[inline(never)]
fn higher(backend: Backend, r: &mut [Limb], a: &[Limb], k: u64) -> Result<(usize, bool), Error> {
    let root = Root { backend, a, k, bits: bit_len(a).div_ceil(k) };
    let n = root.bits.div_ceil(LIMB) as usize;
    let r = r.get_mut(..n).ok_or(Error::BufferTooSmall)?;
    // The root of a power of two is another just if it is exact.
    let log = bit_len(a) - 1;
    if a[a.len() - 1].is_power_of_two() && log.is_multiple_of(k) && trailing_zeros(a) == Some(log) {
        return Ok((backend.shl(r, &[1], log / k)?, true));
    }
    let _task = work::task(a.len(), || work::root(a.len(), k));
    let is_near = if root.bits + SHORT_FRACTION <= logarithm::BITS {
        root.estimate_short(&mut r[0])
    } else {
        with_scratch(8 * (n + 2 + GUARD), |scratch| root.estimate(r, scratch))??
    };
    if !is_near {
        return Ok((n, false));
    }
    let order = with_scratch(a.len() + 2, |power| {
        backend.pow(power, normalized(r), k).map(|len| cmp(&power[..len], a))
    })??;
    assert_no_carry(backend.sub_1_assign(r, order.is_gt().into()));
    Ok((n, order.is_eq()))
}

/// The `k`-th root of `a`, which has `bits` bits, for `3 <= k < bit_len(a)`.
struct Root<'a> {
    backend: Backend,
    a: &'a [Limb],
    k: u64,
    bits: u64,
}

impl Root<'_> {
    /// Sets `r` to the root. If it returns true, `r` may be one more, and otherwise it is not exact.
    fn estimate(&self, r: &mut [Limb], mut scratch: &mut [Limb]) -> Result<bool, Error> {
        let (y, t) = (take(&mut scratch, r.len() + 2), self.bits + u64::from(FRACTION));
        y.fill(0);
        self.approximate(y, t, scratch)?;
        assert_no_carry(self.backend.add_1_assign(y, ERROR));
        if bit_len(y) > t {
            // The root is below 2^bits.
            assert_no_carry(self.backend.sub_1_assign(y, 2 * ERROR + 1));
        }
        for (i, limb) in r.iter_mut().enumerate() {
            *limb = shifted_right(y[i], y[i + 1], FRACTION);
        }
        Ok(y[0] % (1 << FRACTION) <= 2 * ERROR)
    }

    /// [`Self::estimate`] for a root whose bits all come from the logarithm.
    fn estimate_short(&self, r: &mut Limb) -> bool {
        let t = if 2 * self.bits <= logarithm::FEW_BITS {
            logarithm::FEW_BITS
        } else {
            logarithm::BITS
        };
        let (y, fraction) = ((self.by_logarithm(t) + ERROR).min((1 << t) - 1), t - self.bits);
        *r = y >> fraction;
        y % (1 << fraction) <= ERROR
    }

    /// The power of 2 that scales `a` to the number whose root has `t` bits.
    fn scale(&self, t: u64) -> i64 {
        (t as i64 - self.bits as i64) * self.k as i64
    }

    /// Sets `y`, which is zero, to within [`ERROR`] of the root's top `t` bits.
    fn approximate(&self, y: &mut [Limb], t: u64, mut scratch: &mut [Limb]) -> Result<(), Error> {
        let Self { backend, k, .. } = *self;
        if t <= logarithm::BITS {
            y[0] = self.by_logarithm(t);
            return Ok(());
        }
        let before = (t + u64::from(k.ilog2()) + 6).div_ceil(2);
        self.approximate(y, before, scratch)?;

        let n = t.div_ceil(LIMB) as usize + 1;
        let kept = n - 1 + GUARD;
        let (buffer, z) = (take(&mut scratch, kept), take(&mut scratch, n));
        let (power, dropped) = self.power(buffer, normalized(&y[..n]), k - 1, scratch)?;
        z.fill(0);
        backend.shl(z, &y[..n], t - before)?;

        let (q, top) = (take(&mut scratch, n + 1), take(&mut scratch, n + power.len()));
        let shift = self.scale(t) - ((t - before) * (k - 1) + dropped) as i64;
        self.shifted(top, shift)?;
        try_estimate(backend, q, top, power)?;
        q[n] += backend.addmul_1(&mut q[..n], z, k - 1);
        backend.divrem_1_assign(q, k)?;
        y[..n].copy_from_slice(&q[..n]);
        Ok(())
    }

    /// The root's top `t <= logarithm::BITS` bits. They are never too large, and
    /// fall short by less than [`ERROR`].
    fn by_logarithm(&self, t: u64) -> Limb {
        let mut top = self.a.iter().rev().copied();
        let (high, low) = (top.next().unwrap_or(1), top.next().unwrap_or(0));
        let mantissa = shifted_left(low, high, high.leading_zeros());
        logarithm::root(mantissa, (bit_len(self.a) - 1) % self.k, self.k, t) >> (LIMB - t)
    }

    /// `r = a * 2^bits`, rounded down.
    fn shifted(&self, r: &mut [Limb], bits: i64) -> Result<(), Error> {
        let shift = if bits < 0 { Backend::shr } else { Backend::shl };
        let len = shift(self.backend, r, self.a, bits.unsigned_abs())?;
        r[len..].fill(0);
        Ok(())
    }

    /// The top limbs of `x^e`, as many as `buffer` holds, and the bits that were dropped below them.
    /// `product` holds any product on the way.
    fn power<'r>(
        &self,
        buffer: &'r mut [Limb],
        x: &[Limb],
        e: u64,
        product: &mut [Limb],
    ) -> Result<(&'r [Limb], u64), Error> {
        let (mut len, mut dropped) = (x.len(), 0);
        buffer[..len].copy_from_slice(x);
        let mut times = |factor: Option<&[Limb]>| {
            let (power, doubling) = (&buffer[..len], 1 + u64::from(factor.is_none()));
            let factor = factor.unwrap_or(power);
            let product = &mut product[..len + factor.len()];
            self.backend.mul(product, power, factor)?;
            let product = normalized(product);
            len = product.len().min(buffer.len());
            buffer[..len].copy_from_slice(&product[product.len() - len..]);
            dropped = doubling * dropped + (product.len() - len) as u64 * LIMB;
            Ok(())
        };
        for bit in (0..e.ilog2()).rev() {
            times(None)?;
            if e >> bit & 1 == 1 {
                times(Some(x))?;
            }
        }
        Ok((&buffer[..len], dropped))
    }
}
