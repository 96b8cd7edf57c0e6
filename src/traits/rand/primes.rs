//! Random primes.
//!
//! Stepping on from one random start would favour the primes that follow long gaps. So a uniform prime
//! is the first among independent draws.

use alloc::vec::Vec;

use rand::Rng;

use crate::limb::{BITS, checked_len};
use crate::mpn::prime::candidates::first_prime;
use crate::mpn::prime::has_small_factor;
use crate::runtime::control;
use crate::runtime::memory::list::try_collect;
use crate::runtime::memory::with_scratch;
use crate::{Backend, Error, Limb, Natural};

/// The candidates that are tested at once. It decides how far the generator is read, so it is the same
/// on every target and backend.
const BATCH: usize = 8;

impl Natural {
    /// A uniform choice among the numbers of exactly `bits` bits that pass [`Self::is_prime`]. It
    /// tests about 0.35 · `bits` numbers. **It does not run in constant time.**
    ///
    /// It draws nothing past the prime, and so must test one number at a time.
    /// [`Self::random_primes`] tests several.
    ///
    /// # Errors
    /// [`Error::EmptyRange`] if `bits` is below 2. It also fails if memory runs out.
    pub fn random_prime<R: Rng + ?Sized>(rng: &mut R, bits: u64) -> Result<Self, Error> {
        singly(&mut || candidate(rng, bits, 1))
    }

    /// `count` independent choices like that of [`Self::random_prime`], so they may repeat. It tests
    /// its candidates in batches, which is faster where [`Self::powm_batch`] is, and leaves the
    /// generator further on. **It does not run in constant time.**
    ///
    /// # Errors
    /// As [`Self::random_prime`].
    ///
    /// ```
    /// use rand::{SeedableRng, rngs::Xoshiro256PlusPlus};
    ///
    /// let primes = limbkit::Natural::random_primes(&mut Xoshiro256PlusPlus::seed_from_u64(1), 256, 3)?;
    /// assert!(primes.len() == 3 && primes.iter().all(|p| p.bit_len() == 256));
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn random_primes<R: Rng + ?Sized>(
        rng: &mut R,
        bits: u64,
        count: usize,
    ) -> Result<Vec<Self>, Error> {
        try_collect((0..count).map(|_| in_batches(&mut || candidate(rng, bits, 1), bits)))
    }

    /// A uniform choice among the primes of `bits` bits whose top two bits are set, so that the product
    /// of two has exactly the sum of their bits. The cost is that of [`Self::random_primes`] for one.
    /// **It does not run in constant time.**
    ///
    /// For an RSA key, the caller must still check that p − 1 shares no factor with the public exponent.
    ///
    /// # Errors
    /// As [`Self::random_prime`].
    ///
    /// ```
    /// use limbkit::Natural;
    /// use rand::{SeedableRng, rngs::Xoshiro256PlusPlus};
    ///
    /// let rng = &mut Xoshiro256PlusPlus::seed_from_u64(1); // A real key needs a secure generator.
    /// let n = Natural::random_rsa_prime(rng, 256)? * Natural::random_rsa_prime(rng, 256)?;
    /// assert_eq!(n.bit_len(), 512);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn random_rsa_prime<R: Rng + ?Sized>(rng: &mut R, bits: u64) -> Result<Self, Error> {
        in_batches(&mut || candidate(rng, bits, 2), bits)
    }

    /// A prime p of exactly `bits` bits for which (p − 1)/2 is prime too. It is the
    /// [next safe prime](Self::next_safe_prime) from a random start, and costs as much.
    ///
    /// **The choice is not uniform**: each safe prime is as likely as the gap below it is long. **It
    /// does not run in constant time.**
    ///
    /// # Errors
    /// [`Error::EmptyRange`] if `bits` is below 3. It also fails if memory runs out.
    ///
    /// ```
    /// use rand::{SeedableRng, rngs::Xoshiro256PlusPlus};
    ///
    /// let p = limbkit::Natural::random_safe_prime(&mut Xoshiro256PlusPlus::seed_from_u64(1), 128)?;
    /// assert!(p.bit_len() == 128 && (p >> 1u32).is_prime()?.is_probably_prime());
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn random_safe_prime<R: Rng + ?Sized>(rng: &mut R, bits: u64) -> Result<Self, Error> {
        if bits < 3 {
            return Err(Error::EmptyRange);
        }
        loop {
            let mut start = Self::random_bits(rng, bits)?;
            start.set_bit(bits - 1, true)?;
            let prime = start.next_safe_prime()?;
            if prime.bit_len() == bits {
                return Ok(prime);
            }
        }
    }
}

/// A uniform number of `bits` bits whose top `ones` are set. It is odd unless it may be 2.
fn candidate<R: Rng + ?Sized>(rng: &mut R, bits: u64, ones: u64) -> Result<Natural, Error> {
    if bits < 2 {
        return Err(Error::EmptyRange);
    }
    // A search is a loop of short calls, whose candidates all come from here.
    control::check()?;
    let mut x = Natural::random_bits(rng, bits)?;
    (bits - ones..bits).chain((bits > 2).then_some(0)).try_for_each(|bit| x.set_bit(bit, true))?;
    Ok(x)
}

/// Draws one candidate.
type Draw<'a> = &'a mut dyn FnMut() -> Result<Natural, Error>;

/// The first prime that is drawn.
fn singly(draw: Draw) -> Result<Natural, Error> {
    loop {
        let x = draw()?;
        if x.is_prime()?.is_probably_prime() {
            return Ok(x);
        }
    }
}

/// The same, from batches of those that trial division leaves. One limb is too short to repay that.
fn in_batches(draw: Draw, bits: u64) -> Result<Natural, Error> {
    if bits <= u64::from(BITS) {
        return singly(draw);
    }
    // `first_prime` expects a spare limb above each candidate.
    let (backend, n) = (Backend::current(), checked_len(bits.div_ceil(BITS.into()))?);
    with_scratch(BATCH.saturating_mul(n + 1), |batch| {
        batch.fill(0);
        loop {
            for slot in batch.chunks_exact_mut(n + 1) {
                let mut x = draw()?;
                while has_small_factor(backend, x.limbs())? {
                    x = draw()?;
                }
                slot[..n].copy_from_slice(x.limbs());
            }
            let is_prime = |x: &[Limb]| Ok(backend.is_prime(x)?.is_probably_prime());
            if let Some(prime) = first_prime(backend, batch, n + 1, is_prime)? {
                return Natural::from_limbs(prime);
            }
        }
    })?
}
