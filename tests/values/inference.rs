//! Programs that leave a type to inference. One more implementation of a trait, or a more generic
//! parameter, would keep them from compiling, and so would a destructor on `Residue`.

use std::panic::{RefUnwindSafe, UnwindSafe};

use limbkit::{Error, Integer, Modulus, Natural, Residue};

/// It converts to a residue, and to a primitive too.
#[derive(Clone, Copy)]
struct Three<'m>(&'m Modulus);

impl<'m> From<Three<'m>> for Residue<'m> {
    fn from(three: Three<'m>) -> Self {
        three.0.residue(&3u8.into()).unwrap()
    }
}

impl From<Three<'_>> for u32 {
    fn from(_: Three) -> Self {
        3
    }
}

/// Another crate may give a residue an operator with a type of its own.
impl<'m> std::ops::Mul<Three<'m>> for Residue<'m> {
    type Output = Self;

    fn mul(self, three: Three<'m>) -> Self {
        self * Residue::from(three)
    }
}

#[test]
fn operands_need_no_annotation() -> Result<(), Error> {
    let modulus = Modulus::new(&"1001".parse()?)?;
    let (mut x, three) = (modulus.residue(&2u8.into())?, Three(&modulus));
    x = x.pow(&5u32.into())?.pow(&"1".parse()?)? * x.pow(&Default::default())?;
    x += &three.into();
    x -= &three.into();
    x *= &three.into();
    let y = (&x * &three.into()).square()? + &three.into();
    assert_eq!((&y - &x).to_natural()?, (288 * 288 + 3 - 96) % 1001);
    assert!(x != three.into() && modulus.signed_residue(&3.into())? == three.into());
    assert_eq!((x * three).to_natural()?, 288);

    let mut n = Natural::from(2u8).powm(&5u8.into(), &"1001".parse()?)?;
    n = n.sec_powm(&1u8.into(), &1001u32.into())?;
    assert_eq!(n, 32);
    assert_eq!(u32::from(three) * 2 + 1, 7);
    Ok(())
}

#[test]
#[allow(clippy::op_ref, reason = "references are under test")]
fn a_reference_on_the_left_takes_what_it_can_coerce() {
    let (mut three, mut word, mut n) = (Integer::from(3), 3u8, Natural::from(3u8));
    let (a, m, boxed) = (&Integer::ONE, &Natural::ONE, Box::new(Integer::from(2)));
    let (b, w, k) = (&mut three, &mut word, &mut n);
    assert!(a < b && a <= w && a != b && m < k && m <= w && m != k);
    assert!(a < if a.is_zero() { a } else { &boxed });
    assert!(a < if a.is_zero() { b } else { &*boxed });
    assert!(a < boxed.as_ref() && a < &5 && *a < &5 && a.cmp(&boxed).is_lt());

    let values = [2, 7, 4].map(Integer::from);
    assert_eq!(values.iter().max_by(|x, y| x.partial_cmp(y).unwrap()), Some(&values[1]));
    let mut least = None;
    for x in &values {
        if least.is_none_or(|y| x < y) {
            least = Some(x);
        }
    }
    assert_eq!(least, Some(&2.into()));
}

#[test]
#[cfg(not(feature = "primitive-cmp"))]
fn a_reference_on_the_left_makes_the_right_a_reference() {
    struct Key<'a>(&'a Integer);

    impl<'a> From<Key<'a>> for &'a Integer {
        fn from(key: Key<'a>) -> Self {
            key.0
        }
    }

    let (mut three, boxed) = (Integer::from(3), Box::new(Integer::from(2)));
    let (a, b) = (&Integer::ONE, &mut three);
    assert!(a < Key(&boxed).into());
    assert!(a < if a.is_zero() { b } else { &boxed });
    *b += 1;
    assert_eq!(three, 4);
}

#[test]
fn literals_and_conversions_keep_their_types() -> Result<(), Error> {
    let (a, n, word) = (Integer::from(-6), Natural::from(6u8), 6);
    assert!(a < word && n == word && size_of_val(&word) == 4);
    assert!(a.cmp(&"-6".parse()?).is_eq() && n.clone().max((1..5u8).sum()) == 10);
    #[cfg(not(feature = "num-bigint"))]
    assert_eq!(Natural::try_from(&"6".parse()?)?, n);
    assert_eq!(Integer::try_from(-6.5)?, a);
    assert_eq!(Integer::from(n.clone()).gcd(&a)?, -&a);
    assert_eq!([&a, &a].map(limbkit::ops::Abs::abs), [6, 6]);
    Ok(())
}

#[test]
fn a_residue_may_outlive_its_modulus_unused() {
    let mut residues = Vec::new();
    let modulus = Modulus::new(&(Natural::ONE << 200u32)).unwrap();
    residues.push(modulus.residue(&Natural::ONE).unwrap());
    assert_eq!(residues[0].to_string(), "1");
}

pub fn is_plain_data<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}

const _: [fn(); 2] = [is_plain_data::<Modulus>, is_plain_data::<Residue>];

/// A residue is covariant in its lifetime.
const _: for<'m> fn(Residue<'static>, &'m ()) -> Residue<'m> = |x, _| x;
