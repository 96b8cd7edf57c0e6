//! Square roots modulo a prime power p^k.
//!
//! Write the residue as p^v·u, where p does not divide u. It is a square only if v is even, and its
//! roots are then p^(v/2)·y for the roots y of u modulo q = p^(k − v). So the least y gives the least
//! root. For an odd p the roots of u are ±y modulo q, and for p = 2 they are ±y modulo q/2.
//!
//! Newton's step z ← z − z·(u·z² − 1)/2 lifts an inverse root z of u from p^e to p^(2e), and from 2^e
//! to 2^(2e − 2). Then y is u·z.

use super::Natural;
use crate::Error;

impl Natural {
    /// The least square root of `self` modulo a prime or a power of one. Takes O(M(n) log n) time,
    /// beside that of [`Self::sqrtm`] modulo the prime.
    ///
    /// # Errors
    /// [`Error::NoRoot`] if there is none, [`Error::DivideByZero`] if the modulus is 0, and
    /// [`Error::NotPrimePower`] if it is 1 or has two prime factors that differ. It also fails if
    /// memory runs out.
    ///
    /// ```
    /// use limbkit::Natural;
    ///
    /// assert_eq!(Natural::from(17u8).sqrtm_prime_power(&64u8.into())?, 9);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn sqrtm_prime_power(&self, modulus: &Self) -> Result<Self, Error> {
        let residue = self.try_rem(modulus)?;
        let (p, k) = modulus.perfect_power()?;
        let (u, v) = residue.remove_factor(&p)?;
        let root = u.sqrtm(&p).map_err(|error| match error {
            Error::NotPrime => Error::NotPrimePower,
            other => other,
        })?;
        if k == 1 || u.is_zero() {
            return Ok(root);
        }
        let (e, is_two) = (k - v, p == 2);
        // Every odd square is 1 modulo 8.
        if v % 2 == 1 || is_two && u.limbs()[0] % (1 << e.min(3)) != 1 {
            return Err(Error::NoRoot);
        }
        let period = p.pow(if is_two && e > 1 { e - 1 } else { e })?;
        let y = inverse_root(&u, &p, e, root.invert(&p)?)?.try_mul(&u)?.try_rem(&period)?;
        period.try_sub(&y)?.min(y).try_mul(&p.pow(v / 2)?)
    }
}

/// A z for which u·z² is 1 modulo p^e, from one for which that holds modulo p, or modulo 8 if p is 2.
fn inverse_root(u: &Natural, p: &Natural, e: u64, first: Natural) -> Result<Natural, Error> {
    let half = e.div_ceil(2) + u64::from(*p == 2);
    if half >= e {
        return Ok(first);
    }
    let q = p.pow(e)?;
    let u = u.try_rem(&q)?;
    let z = inverse_root(&u, p, half, first)?;
    let mut excess = z.square()?.try_mul(&u)?.try_sub(&Natural::ONE)?.try_rem(&q)?;
    // It is odd only where q is, and adding q then lets it be halved.
    if excess.bit(0) {
        excess.try_add_assign(&q)?;
    }
    let step = excess.try_shr(1)?.try_mul(&z)?.try_rem(&q)?;
    z.try_add(&q)?.try_sub(&step)?.try_rem(&q)
}
