//! `Modulus` and `Residue`, and the constant-time power on owned values.

use limbkit::{Error, Integer, Modulus, Natural, Residue};
use num_bigint::{BigInt, BigUint};

use crate::operands::{Rng, big};
use crate::{integer, on_every_backend, oracle};

fn natural(rng: &mut Rng, len: usize) -> Natural {
    Natural::from_limbs(&rng.limbs(len)).unwrap()
}

fn value(x: &Residue) -> BigUint {
    big(x.to_natural().unwrap().limbs())
}

#[test]
fn every_operation_agrees_with_the_oracle() {
    on_every_backend(|| {
        let mut rng = Rng::new(1);
        for n in (0..=12).cycle().take(78).chain([1, 2].repeat(40)).chain([17, 33, 90, 260]) {
            let m = natural(&mut rng, n) + 1u32;
            let (modulus, m) = (Modulus::new(&m).unwrap(), &big(m.limbs()));
            let (an, e) = (rng.size(0, 3 * n), Natural::from(rng.below(40)));
            let (a, b) = (natural(&mut rng, an), natural(&mut rng, n));
            let (x, y) = (modulus.residue(&a).unwrap(), modulus.residue(&b).unwrap());
            let (a, b) = (&(big(a.limbs()) % m), &(big(b.limbs()) % m));

            macro_rules! each_form {
                ($op:tt, $assign:tt, $expected:expr) => {
                    let mut z = x.clone();
                    z $assign y.clone();
                    for z in [z, &x $op &y, x.clone() $op &y, &x $op y.clone(), x.clone() $op y.clone()] {
                        assert_eq!(value(&z), $expected % m, "{x:?} {} {y:?}", stringify!($op));
                    }
                };
            }
            each_form!(+, +=, (a + b));
            each_form!(-, -=, (a + m - b));
            each_form!(*, *=, (a * b));
            assert_eq!(value(&-&x), (m - a) % m);
            assert_eq!(value(&x.square().unwrap()), a * a % m);
            assert_eq!(value(&x.pow(&e).unwrap()), a.modpow(&big(e.limbs()), m));
            assert_eq!(x.invert().map(|x| value(&x)), a.modinv(m).ok_or(Error::NotInvertible));
            assert!((x == y) == (a == b) && &x + &y - &y == x);
            assert_eq!(x.to_string(), a.to_string());
        }
    });
}

#[test]
fn a_negative_number_has_the_residue_of_its_sum_with_the_modulus() {
    let modulus = Modulus::new(&Natural::from(10u8)).unwrap();
    let x = modulus.signed_residue(&Integer::from(-23)).unwrap();
    assert_eq!(format!("{x:?}"), "7 mod 10");
    assert_eq!(x.modulus().value(), &Natural::from(10u8));
}

#[test]
fn threads_share_a_modulus() {
    let m = (Natural::ONE << 1279u32) - 1u32;
    let modulus = &Modulus::new(&m).unwrap();
    let exponent = &(m - 1u32);
    std::thread::scope(|scope| {
        for base in 2..6u32 {
            let x = modulus.residue(&base.into()).unwrap();
            scope.spawn(move || assert_eq!(x.pow(exponent).unwrap().to_string(), "1"));
        }
    });
}

#[test]
fn zero_is_no_modulus() {
    assert_eq!(Modulus::new(&Natural::ZERO).unwrap_err(), Error::DivideByZero);
}

#[test]
#[should_panic = "the two residues belong to different moduli"]
fn mixing_two_moduli_panics() {
    let [first, second] = [7u8, 11].map(|m| Modulus::new(&m.into()).unwrap());
    let _ = first.residue(&Natural::ONE).unwrap() * second.residue(&Natural::ONE).unwrap();
}

#[test]
fn the_constant_time_power_agrees_with_the_plain_one() {
    let (mut rng, mut refused) = (Rng::new(2), 0);
    for round in 0..400 {
        let (a, e) = (integer(&mut rng, round % 13), integer(&mut rng, round % 3));
        let m: Integer = integer(&mut rng, round % 11) * 2 + 1;
        let power = a.sec_powm(&e, &m);
        assert_eq!(power, a.powm(&e, &m), "{a} ^ {e} mod {m}");
        refused += usize::from(power.is_err());

        let [a, e, m] = [a, e, m].map(|x| x.magnitude().clone());
        let expected = big(a.limbs()).modpow(&big(e.limbs()), &big(m.limbs()));
        assert_eq!(oracle(&a.sec_powm(&e, &m).unwrap().into()), BigInt::from(expected));
    }
    assert!((1..200).contains(&refused));
    let one = Integer::ONE;
    assert_eq!(one.sec_powm(&-&one, &Integer::from(4)), Err(Error::EvenModulus));
    assert_eq!(one.sec_powm(&one, &Integer::ZERO), Err(Error::DivideByZero));
}
