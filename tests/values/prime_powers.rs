//! Square roots modulo prime powers.

use limbkit::{Error, Integer, Natural};

use super::{Rng, natural};

#[test]
fn the_root_is_the_least_for_every_small_residue() {
    for m in (1..70i64).chain([81, 121, 125, 128, 216, 243, 256, 343, 729, 1024]) {
        let primes = (2..=m).filter(|p| m % p == 0 && (2..*p).all(|d| p % d != 0)).count();
        for a in -3..m + 3 {
            let least = (0..m).find(|x| (x * x - a) % m == 0).ok_or(Error::NoRoot);
            let expected = if primes == 1 { least } else { Err(Error::NotPrimePower) };
            let modulus = Integer::from(if a % 3 == 0 { -m } else { m });
            let root = Integer::from(a).sqrtm_prime_power(&modulus);
            assert_eq!(root, expected.map(Integer::from), "{a} modulo {m}");
        }
    }
    assert_eq!(Integer::from(-7).sqrtm_prime_power(&1024.into()), Ok(181.into()));
    assert_eq!(Natural::ONE.sqrtm_prime_power(&Natural::ZERO), Err(Error::DivideByZero));
    assert_eq!(Natural::from(4u8).sqrtm(&9u8.into()), Err(Error::NotPrime));
}

#[test]
fn long_roots_are_found_among_very_many() -> Result<(), Error> {
    let mut rng = Rng::new(24);
    for (p, k) in [(2, 2000), (2, 129), (3, 700), (65_537, 33), (u128::MAX >> 1, 9)] {
        let p = Natural::from(p);
        let modulus = p.pow(k)?;
        for half in [0, 1, k / 4] {
            let y = natural(&mut rng, modulus.limbs().len()) * &p + 1u8;
            let (scale, period) = (p.pow(half)?, p.pow(k - 2 * half - u64::from(p == 2))?);
            let least = (&y % &period).min(&period - &y % &period) * &scale;
            let square = (y * scale).square()?;
            assert_eq!(square.sqrtm_prime_power(&modulus)?, least, "modulo {p}^{k}");
            assert_eq!((square * &p).sqrtm_prime_power(&modulus), Err(Error::NoRoot));
        }
    }
    Ok(())
}
