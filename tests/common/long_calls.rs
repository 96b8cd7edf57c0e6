//! One call of each kind that can be long. The tests and the benchmark of stopping share them.

use limbkit::mpn::{self, Divisor};
use limbkit::{
    Algorithm, Error, FixedBase, Integer, Limb, Matrix, MatrixAlgorithm, Modulus, Natural, Rational,
};

/// Operands of n limbs, or of what their names say.
#[derive(Clone, PartialEq)]
pub struct Operands {
    n: usize,
    a: Natural,
    b: Natural,
    double: Natural,
    square: Natural,
    text: String,
    fractions: [Rational; 2],
    long_entries: Matrix,
    short_entries: Matrix,
}

impl Operands {
    /// `limbs` gives that many random limbs.
    pub fn new(n: usize, mut limbs: impl FnMut(usize) -> Vec<Limb>) -> Result<Self, Error> {
        let mut odd = |len| Natural::from_limbs(&limbs(len)).map(|x| x | Natural::ONE);
        let (a, b, double) = (odd(n)?, odd(n)?, odd(2 * n)?);
        let text = a.limbs().iter().map(|limb| format!("{:019}", limb >> 1)).collect();
        let fractions = [Rational::from(a.clone()), Rational::from(b.clone())];
        let fractions = [fractions[0].recip()?, fractions[1].recip()?];
        let mut matrix = |size: usize, len| {
            let entries = (0..size * size).map(|_| odd(len).map(Integer::from));
            Matrix::new(size, size, entries.collect::<Result<_, _>>()?)
        };
        let (long_entries, short_entries) = (matrix(2, n / 2)?, matrix(n.isqrt() / 2, 1)?);
        Ok(Self {
            n,
            square: a.square()?,
            a,
            b,
            double,
            text,
            fractions,
            long_entries,
            short_entries,
        })
    }

    /// An odd number of `len` limbs.
    fn short(&self, len: usize) -> Natural {
        Natural::from_limbs(&self.b.limbs()[..len]).unwrap()
    }

    /// The argument at which a sequence has n limbs, if each step adds `bits`.
    fn index(&self, bits: f64) -> u64 {
        (64.0 * self.n as f64 / bits) as u64
    }

    /// A length at which a search for a prime takes about as long as the other calls.
    fn cube_root(&self) -> usize {
        (self.n as f64).cbrt() as usize / 2
    }
}

/// A call, and some part of its result.
pub type Call = fn(&Operands) -> Result<Natural, Error>;

fn first(product: Matrix) -> Natural {
    product.into_entries().swap_remove(0).into_magnitude()
}

pub const CALLS: &[(&str, Call)] = &[
    ("`mul`", |x| x.a.try_mul(&x.b)),
    ("`sqr`", |x| x.a.square()),
    ("`mul`, by 100 limbs", |x| x.double.try_mul(&x.short(100))),
    ("`mul`, schoolbook", |x| x.a.try_mul_with(&x.b, Algorithm::Schoolbook)),
    ("`sqr`, schoolbook", |x| x.a.try_mul_with(&x.a, Algorithm::Schoolbook)),
    ("`mul`, recursive", |x| x.a.try_mul_with(&x.b, Algorithm::Recursive)),
    ("`mul`, Karatsuba", |x| x.a.try_mul_with(&x.b, Algorithm::Karatsuba)),
    ("`mul`, Toom-3", |x| x.a.try_mul_with(&x.b, Algorithm::Toom3)),
    ("`mul`, FFT", |x| x.a.try_mul_with(&x.b, Algorithm::Fft)),
    ("`mul`, NTT", |x| x.a.try_mul_with(&x.b, Algorithm::Ntt)),
    ("`divrem`", |x| Ok(x.double.div_rem(&x.b)?.1)),
    ("`divrem`, by 30 limbs", |x| Ok(x.double.div_rem(&x.short(30))?.0)),
    ("`div`", |x| x.double.try_div(&x.b)),
    ("`divexact`, by 20 limbs", |x| x.double.div_exact(&x.short(20)).map(|_| Natural::ZERO)),
    ("`Divisor::new`", |x| Ok(Divisor::new(x.a.limbs())?.limb_len().into())),
    ("`to_str`", |x| {
        let mut text = vec![0; mpn::to_str_len(x.a.limbs(), 10)?];
        mpn::to_str(&mut text, x.a.limbs(), 10)?;
        Natural::from_bytes(&text[text.len() / 2..][..99], mpn::ByteOrder::BigEndian)
    }),
    ("`from_str`", |x| x.text.parse()),
    ("`pow`", |x| Natural::from(3u8).pow(x.index(1.585))),
    ("`sqrtrem`", |x| Ok(x.a.sqrt_rem()?.1)),
    ("`root`", |x| x.a.root(3)),
    ("`gcd`", |x| x.a.gcd(&x.b)),
    ("`gcdext`", |x| Ok(x.a.gcdext(&x.b)?.1.into_magnitude())),
    ("`jacobi`", |x| Ok(((mpn::jacobi(x.a.limbs(), x.b.limbs())? + 1) as u32).into())),
    ("`powm`", |x| x.a.powm(&1001u32.into(), &x.b)),
    ("`powm`, even modulus", |x| x.a.powm(&1001u32.into(), &x.b.try_shl(32 * x.n as u64)?)),
    ("`powm`, modulo 1 limb", |x| x.short(2).powm(&x.a, &x.short(1))),
    ("`powm`, modulo 4 limbs", |x| x.short(3).powm(&x.a, &x.short(4))),
    ("`powm_batch`", |x| {
        let (e, m) = (x.short(x.n / 100), x.short(16));
        Ok(Natural::powm_batch([(&x.short(15), &e, &m); 8])?.swap_remove(7))
    }),
    ("`powm_product`", |x| {
        Natural::powm_product([(&x.short(15), &x.short(x.n / 100)); 20], &x.short(16))
    }),
    ("`FixedBase::new`", |x| {
        Ok(FixedBase::new(&x.short(7), &x.short(8), 8 * x.n as u64)?.table_bytes().into())
    }),
    ("`is_prime`", |x| {
        // No prime that trial division knows divides a Fermat number that is this large.
        let fermat = (Natural::ONE << (64 * x.n.isqrt().next_power_of_two() as u64 / 4)) + 1u8;
        Ok(fermat.is_prime()?.is_probably_prime().into())
    }),
    ("`next_prime`", |x| x.short(x.cube_root()).next_prime()),
    ("`next_safe_prime`", |x| x.short(x.cube_root() / 2).next_safe_prime()),
    ("`perfect_power`", |x| Ok(x.square.perfect_power()?.0)),
    ("`fib`", |x| Natural::fib(x.index(0.694))),
    ("`lucas`", |x| Natural::lucas(x.index(0.694) | 1)),
    ("`factorial`", |x| Natural::factorial(x.index(20.0))),
    ("`binomial`", |x| Natural::binomial(x.index(1.0), x.index(2.0))),
    ("`primorial`", |x| Natural::primorial(x.index(1.443))),
    ("`Matrix`, long entries", |x| x.long_entries.try_mul(&x.long_entries).map(first)),
    ("`Matrix`, short entries", |x| x.short_entries.try_mul(&x.short_entries).map(first)),
    ("`Matrix`, Strassen", |x| {
        x.short_entries.try_mul_with(&x.short_entries, MatrixAlgorithm::Strassen).map(first)
    }),
    ("`Rational`, sum", |x| Ok(x.fractions[0].try_add(&x.fractions[1])?.into_parts().1)),
    ("`Modulus::new`", |x| Ok(Modulus::new(&x.b)?.value().bit_len().into())),
];
