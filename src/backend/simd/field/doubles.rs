//! The field on doubles with a fused multiply-add. Every value is an integer, and exact.
//!
//! A product x·w is h + l, where h is the rounded product and l what one fused step recovers. Its
//! quotient q by p is rounded by adding a constant that leaves no bits after the point. h and 1/p
//! each err by 2^-53 of themselves, so in units of p the result is within 0.5 + |x|·|w|/8. Roots are
//! within 0.54, so that is at most 0.77, and a forward pass leaves its results within 2.82.

use super::constants::{Constants, Form, PRIMES};
use super::{Field, Window};
use crate::backend::simd::doubles::{Doubles, rounder};

static CONSTANTS: [Constants; PRIMES.len()] = Constants::all(Form::Double);

#[derive(Clone, Copy)]
pub(in crate::backend) struct Floats<D, const W: usize> {
    d: D,
    minus_p: f64,
    over_p: f64,
    constants: &'static Constants,
}

#[derive(Clone, Copy)]
pub(in crate::backend) struct Picker<V, const W: usize> {
    /// The byte at which each lane's digit starts, which is below 128.
    bytes: [usize; W],
    /// For a start at a whole byte, and for one in the middle of a byte.
    shifts: [[u64; W]; 2],
    mask: V,
}

impl<D: Doubles<W>, const W: usize> Floats<D, W> {
    pub(in crate::backend) fn new(d: D, index: usize) -> Self {
        // At compile time, since the caller's rounding mode is still in force.
        let over_p = const {
            let mut all = [0.0; PRIMES.len()];
            repeat!(i in 0..all.len() => all[i] = 1.0 / PRIMES[i] as f64);
            all
        };
        Self {
            d,
            minus_p: -(PRIMES[index] as f64),
            over_p: over_p[index],
            constants: &CONSTANTS[index],
        }
    }

    #[inline(always)]
    fn all(self, x: f64) -> D::Vector {
        self.d.splat(x.to_bits())
    }

    /// `x` less the nearest multiple of 2^`log`·p.
    #[inline(always)]
    fn remainder(self, x: D::Vector, log: u32) -> D::Vector {
        let (d, rounder) = (self.d, self.all(rounder(log)));
        let quotient = d.sub(d.mul_add(x, self.all(self.over_p), rounder), rounder);
        d.mul_add(quotient, self.all(self.minus_p), x)
    }

    /// Adds x·y to `[low, high]`, where `high` holds a [`rounder`] and `low` takes what it drops.
    #[inline(always)]
    fn accumulate(self, [low, high]: [D::Vector; 2], x: D::Vector, y: D::Vector) -> [D::Vector; 2] {
        let d = self.d;
        let next = d.mul_add(x, y, high);
        [d.add(low, d.mul_sub(x, y, d.sub(next, high))), next]
    }
}

impl<D: Doubles<W>, const W: usize> Field<W> for Floats<D, W> {
    type Vector = D::Vector;
    type Factor = D::Vector;
    type Picker = Picker<D::Vector, W>;

    const FORM: Form = Form::Double;

    inlined! {
        with_prime(self, index: usize) -> Self = Self::new(self.d, index);
        constants(self) -> &'static Constants = self.constants;
        splat(self, word: u64) -> D::Vector = self.d.splat(word);
        load(self, block: &[u64; W]) -> D::Vector = self.d.load(block);
        to_block(self, x: D::Vector) -> [u64; W] = self.d.to_block(x);
        add_words(self, x: D::Vector, y: D::Vector) -> D::Vector = self.d.add_words(x, y);
        add(self, x: D::Vector, y: D::Vector) -> D::Vector = self.d.add(x, y);
        sub(self, x: D::Vector, y: D::Vector) -> D::Vector = self.d.sub(x, y);
        lift(self, x: D::Vector) -> D::Vector = x;
        reduce(self, x: D::Vector) -> D::Vector = self.remainder(x, 0);
        trim(self, x: D::Vector) -> D::Vector = self.remainder(x, 0);
        factor(self, root: D::Vector) -> D::Vector = root;
        to_root(self, x: D::Vector) -> D::Vector = x;
    }

    #[inline(always)]
    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        self.d.enter(work)
    }

    #[inline(always)]
    fn times(self, x: D::Vector, root: D::Vector) -> D::Vector {
        let high = self.d.mul(x, root);
        self.add(self.remainder(high, 0), self.d.mul_sub(x, root, high))
    }

    /// With W <= 4 the sum is within 4·2.82·0.54·p² < 2^101, and its quotient within 2^52.
    #[inline(always)]
    fn convolve(self, a: &[u64; W], b: D::Vector, root: D::Vector, plus: bool) -> D::Vector {
        let (b, rounder) = (self.reduce(b), self.all(rounder(50)));
        let turned = self.times(b, if plus { self.sub(self.all(-0.0), root) } else { root });
        let mut sum = [self.all(-0.0), rounder];
        for (i, &x) in a.iter().enumerate() {
            sum = self.accumulate(sum, self.splat(x), self.d.slide(b, turned, i));
        }
        self.reduce(self.add(sum[0], self.remainder(self.sub(sum[1], rounder), 1)))
    }

    #[inline(always)]
    fn picker(self, first: u32, stride: u32, width: u32) -> Self::Picker {
        let bits: [u32; W] = core::array::from_fn(|lane| first + lane as u32 * stride);
        let shifts = [0, 4].map(|start| bits.map(|bit| u64::from(bit % 8 + start)));
        Picker {
            bytes: bits.map(|bit| bit as usize / 8 % 128),
            shifts,
            mask: self.splat((1 << width) - 1),
        }
    }

    #[inline(always)]
    fn pick(self, picker: &Self::Picker, window: &Window, start: u32) -> D::Vector {
        let Picker { bytes, shifts, mask } = picker;
        const { assert!(cfg!(target_endian = "little") && W.is_multiple_of(4)) };
        let mut words = [0; W];
        for lane in 0..W {
            let at = start as usize / 8 % 8 + bytes[lane];
            // SAFETY: the window has 144 bytes, and `at` is below 136.
            words[lane] = unsafe { window.as_ptr().byte_add(at).read_unaligned() };
        }
        let shifts = self.load(&shifts[start as usize / 4 % 2]);
        let (digits, rounder) =
            (self.d.extract(self.load(&words), shifts, *mask), self.all(rounder(0)));
        self.sub(self.add_words(digits, rounder), rounder)
    }

    /// The radix is below p/2, so its root is the power of two itself, and the product is exact. A
    /// digit is within 0.13.
    #[inline(always)]
    fn shift_in(self, high: D::Vector, radix: D::Vector, digit: D::Vector) -> D::Vector {
        self.add(self.remainder(self.d.mul(high, radix), 0), digit)
    }

    #[inline(always)]
    fn weight(digit: u64, _: u32) -> u64 {
        (digit as i64 as f64).to_bits()
    }

    /// The `x` sum to within 0.51, so those of one sign sum to within 4, as the rounder needs.
    #[inline(always)]
    fn weigh<const P: usize>(
        self,
        x: &[D::Vector; P],
        weights: &[u64; P],
        width: u32,
    ) -> [D::Vector; 2] {
        let mut sum = [self.all(rounder(0)), self.all(rounder(width))];
        for i in 0..P {
            sum = self.accumulate(sum, x[i], self.splat(weights[i]));
        }
        sum
    }
}
