//! The primes of the transform and their roots of unity, computed at compile time.

#![forbid(unsafe_code)]

/// Each prime is below 2^49, by under 0.2%. So ±4p fits in a 52-bit multiplier.
pub(crate) const PRIME_BITS: u32 = 49;

/// The five largest primes below 2^49 that are 1 modulo 15·2^30.
pub(crate) const PRIMES: [u64; 5] = [
    0x1_fffe_0000_0001,
    0x1_ffeb_4000_0001,
    0x1_ffe3_c000_0001,
    0x1_ffba_8000_0001,
    0x1_ffa0_4000_0001,
];

/// The logarithm of the longest part of a transform that has its roots here.
pub(crate) const MAX_PART_LOG: usize = 26;

/// The nodes whose twiddles are stored, from which all others take one product.
pub(crate) const STORED: usize = 64;

pub(crate) const fn mul_mod(x: u64, y: u64, p: u64) -> u64 {
    (x as u128 * y as u128 % p as u128) as u64
}

const fn pow_mod(mut x: u64, mut exponent: u64, p: u64) -> u64 {
    let mut power = 1;
    while exponent > 0 {
        if exponent & 1 == 1 {
            power = mul_mod(power, x, p);
        }
        (x, exponent) = (mul_mod(x, x, p), exponent >> 1);
    }
    power
}

const fn invert(x: u64, p: u64) -> u64 {
    pow_mod(x, p - 2, p)
}

/// The least number that is no square, cube or fifth power, so that its powers hold every root.
const fn generator(p: u64) -> u64 {
    let mut g = 2;
    while pow_mod(g, p / 2, p) == 1 || pow_mod(g, p / 3, p) == 1 || pow_mod(g, p / 5, p) == 1 {
        g += 1;
    }
    g
}

/// How some lanes write a root in a word.
#[derive(Clone, Copy)]
pub(crate) enum Form {
    /// Times the radix 2^n, from 0 to p − 1.
    Montgomery(u32),
    /// As an `f64` from −p/2 to p/2. The radix is 1.
    Double,
}

impl Form {
    const fn times_radix(self, x: u64, p: u64) -> u64 {
        match self {
            Self::Montgomery(bits) => (((x as u128) << bits) % p as u128) as u64,
            Self::Double => x,
        }
    }

    /// The word for the root `x`, which is below `p`.
    pub(crate) const fn encode(self, x: u64, p: u64) -> u64 {
        match self {
            Self::Montgomery(_) => self.times_radix(x, p),
            Self::Double => ((x as i64 - if x > p / 2 { p as i64 } else { 0 }) as f64).to_bits(),
        }
    }
}

/// The roots of one direction of the transform. Those of the other are their inverses.
pub(crate) struct Roots {
    /// `unity[m - 3][k]` has order m·2^k, and is the square of the next.
    pub(crate) unity: [[u64; MAX_PART_LOG + 2]; 3],
    /// The first three powers of the product of `unity[1][k + 1]` over the bits k of the index.
    pub(crate) twiddles: [[u64; STORED]; 3],
}

/// What the transform needs of one prime, with the roots in one [`Form`].
pub(crate) struct Constants {
    pub(crate) p: u64,
    /// 1/p modulo 2^64.
    pub(crate) p_inverse: u64,
    /// Forward, and inverse.
    pub(crate) roots: [Roots; 2],
    /// With ζ of order 5: −1/4, (ζ − ζ² − ζ³ + ζ⁴)/4, (ζ − ζ⁴)/2 and (ζ² − ζ³)/2.
    pub(crate) five: [u64; 4],
    /// At index i, the form's radix over the product of the other primes up to the ith. No roots.
    pub(crate) cofactors: [u64; PRIMES.len()],
}

impl Roots {
    const fn new(form: Form, g: u64, p: u64) -> Self {
        const LOG: usize = MAX_PART_LOG + 1;
        let mut unity = [[0; LOG + 1]; 3];
        repeat!(kind in 0..3 => {
            let mut root = pow_mod(g, (p >> LOG) / (kind as u64 + 3), p);
            repeat!(squarings in 0..LOG + 1 => {
                unity[kind][LOG - squarings] = root;
                root = mul_mod(root, root, p);
            });
        });
        let (mut first, mut twiddles) = ([1; STORED], [[0; STORED]; 3]);
        repeat!(j in 1..STORED => {
            first[j] = mul_mod(first[j & (j - 1)], unity[1][j.trailing_zeros() as usize + 1], p)
        });
        repeat!(i in 0..3 * STORED => {
            let (power, j) = (i / STORED, i % STORED);
            twiddles[power][j] = form.encode(pow_mod(first[j], power as u64 + 1, p), p);
        });
        let all = unity.as_flattened_mut();
        repeat!(i in 0..all.len() => all[i] = form.encode(all[i], p));
        Self { unity, twiddles }
    }
}

impl Constants {
    /// The constants of every prime.
    pub(in crate::backend) const fn all(form: Form) -> [Self; PRIMES.len()] {
        [
            Self::new(form, 0),
            Self::new(form, 1),
            Self::new(form, 2),
            Self::new(form, 3),
            Self::new(form, 4),
        ]
    }

    const fn new(form: Form, index: usize) -> Self {
        let p = PRIMES[index];
        let g = generator(p);

        let mut z = [0; 5];
        repeat!(i in 1..5 => z[i] = pow_mod(g, p / 5 * i as u64, p));
        let (half, quarter) = (p - p / 2, p - p / 4);
        let mut five = [
            p - quarter,
            mul_mod(2 * p + z[1] - z[2] - z[3] + z[4], quarter, p),
            mul_mod(p + z[1] - z[4], half, p),
            mul_mod(p + z[2] - z[3], half, p),
        ];
        repeat!(i in 0..4 => five[i] = form.encode(five[i], p));

        let (mut cofactors, mut product) = ([0; PRIMES.len()], 1);
        repeat!(i in 0..PRIMES.len() => {
            if i != index {
                product = mul_mod(product, PRIMES[i], p);
            }
            cofactors[i] = form.times_radix(invert(product, p), p);
        });

        Self {
            p,
            // p = 1 + e with e³ = 0 modulo 2^64, so its inverse is 1 − e + e².
            p_inverse: (p - 1).wrapping_mul(p - 2).wrapping_add(1),
            roots: [Roots::new(form, g, p), Roots::new(form, invert(g, p), p)],
            five,
            cofactors,
        }
    }
}

#[test]
fn the_primes_are_what_the_bounds_assume() {
    for p in PRIMES {
        assert_eq!(p % (15 << 30), 1);
        assert!((1 << PRIME_BITS) - p < p / 500);
        // Proth's theorem, since 2^30 exceeds the rest of p − 1.
        assert_eq!(pow_mod(generator(p), p / 2, p), p - 1);
    }
}
