//! Multifactorials: the product n·(n − m)·(n − 2m)… of the c = ⌈n/m⌉ terms that are above 0.
//!
//! A factor g that n and m share leaves the product as g^c. What remains is a factorial if m/g is 1,
//! and an odd double factorial if it is 2. Both have faster methods than a product of their terms.

use super::factorial::{from_parts, log2_factorial, odd_double_factorial, shifted_odd_part};
use super::product::{product_of, short_progression};
use super::tables::{
    DOUBLE_FACTORIALS, FACTORIAL_LIMIT, factorial_parts, factorial_twos, odd_double_factorial_parts,
};
use crate::limb::BITS;
use crate::mpn::linear::inspect::normalized;
use crate::mpn::pow::size::{POINT, Size, log2, write_carry, write_short};
use crate::mpn::work;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// Up to this many terms, the size is bounded as if all were as large as the first.
const FEW_TERMS: u64 = 128;

/// The number of terms, and the size of their product.
#[inline]
fn measure(n: u64, step: u64) -> Result<(u64, Size), Error> {
    if step == 0 {
        return Err(Error::DivideByZero);
    }
    let count = n.div_ceil(step);
    if count <= FEW_TERMS {
        let bits = count * u64::from(BITS - n.leading_zeros());
        return Ok((count, Size::between(0, bits.into())?));
    }
    // The term that is i places from the last lies between i·m and (i + 1)·m.
    let log = (u128::from(count) * log2(&[step], count) + log2_factorial(count)) >> POINT;
    Ok((count, Size::between(log.saturating_sub(u128::from(BITS) + 4), log + 8)?))
}

/// It must not fall as `n` grows, so it is no less than the loose bound for [`FEW_TERMS`].
#[inline]
pub(crate) fn multifactorial_len(_: Backend, n: u64, step: u64) -> Result<usize, Error> {
    let bound = |n| measure(n, step).map(|(_, size)| size.bound());
    let few = step.saturating_mul(FEW_TERMS);
    if n <= few { bound(n) } else { Ok(bound(n)?.max(bound(few)?)) }
}

pub(crate) fn multifactorial(
    backend: Backend,
    r: &mut [Limb],
    n: u64,
    step: u64,
) -> Result<usize, Error> {
    match step {
        1 => return backend.factorial(r, n),
        2 => return double_factorial(backend, r, n),
        _ => {}
    }
    let (count, size) = measure(n, step)?;
    if count <= FEW_TERMS && r.len() >= size.capacity {
        return Ok(short_progression(backend, r, n, step, count));
    }
    if count > FEW_TERMS {
        let mut shared = [0];
        backend.gcd(&mut shared, &[n], &[step])?;
        if shared != [1] {
            return with_shared_factor(backend, r, size, [n, step], shared[0]);
        }
    }
    product_of(backend, r, size, 0, |factors, _| {
        factors.push_progression(n, step, count);
        Ok(())
    })
}

#[inline]
pub(crate) fn double_factorial_len(backend: Backend, n: u64) -> Result<usize, Error> {
    if n < DOUBLE_FACTORIALS.len() as u64 { Ok(2) } else { multifactorial_len(backend, n, 2) }
}

#[inline]
pub(crate) fn double_factorial(backend: Backend, r: &mut [Limb], n: u64) -> Result<usize, Error> {
    if n < DOUBLE_FACTORIALS.len() as u64 {
        write_short(r, DOUBLE_FACTORIALS[n as usize])
    } else {
        long_double_factorial(backend, r, n)
    }
}

/// For an even n, this is (n/2)! shifted left by n/2 bits.
fn long_double_factorial(backend: Backend, r: &mut [Limb], n: u64) -> Result<usize, Error> {
    let (half, size) = (n / 2, || measure(n, 2).map(|(_, size)| size));
    match n % 2 {
        1 if n < FACTORIAL_LIMIT - 1 => from_parts(backend, r, odd_double_factorial_parts(n)),
        1 => odd_double_factorial(backend, r, size()?, n),
        _ if half < FACTORIAL_LIMIT => {
            let (zeros, limbs, factor) = factorial_parts(half);
            let zeros = zeros + (half / u64::from(BITS)) as usize;
            let len = from_parts(backend, r, (zeros, limbs, factor))?;
            let carry = backend.lshift_assign(&mut r[zeros..len], half as u32 % BITS);
            write_carry(r, len, carry)
        }
        _ => shifted_odd_part(backend, r, size()?, half, factorial_twos(half) + half),
    }
}

/// The product, where `shared` divides both `n` and `step`.
fn with_shared_factor(
    backend: Backend,
    r: &mut [Limb],
    size: Size,
    [n, step]: [u64; 2],
    shared: u64,
) -> Result<usize, Error> {
    let (count, n, step) = (n.div_ceil(step), n / shared, step / shared);
    let _task = work::task(size.capacity, || work::product_tree(size.capacity));
    let power_len = backend.pow_len(&[shared], count)?;
    let rest_len = multifactorial_len(backend, n, step)?;
    size.compute(r, power_len + rest_len, |r, mut rest| {
        let power = take(&mut rest, power_len);
        let rest_len = multifactorial(backend, rest, n, step)?;
        if shared.is_power_of_two() {
            return backend.shl(r, &rest[..rest_len], count * u64::from(shared.ilog2()));
        }
        let power_len = backend.pow(power, &[shared], count)?;
        let r = &mut r[..power_len + rest_len];
        backend.mul(r, &power[..power_len], &rest[..rest_len])?;
        Ok(normalized(r).len())
    })
}
