//! The field on pairs of integers, with Montgomery's radix 2^64.
//!
//! The lift is 64p, and a forward transform grows by 3 in each of at most 15 passes, so nothing needs
//! trimming.

#![forbid(unsafe_code)]

use core::marker::PhantomData;

use crate::backend::simd::field::constants::{Constants, Form, PRIME_BITS, PRIMES};
use crate::backend::simd::field::{Field, Window};
use crate::limb::{BITS, Wide, join, split};

const FORM: Form = Form::Montgomery(BITS);
static CONSTANTS: [Constants; PRIMES.len()] = Constants::all(FORM);

type Pair = [u64; 2];

#[derive(Clone, Copy)]
pub(in crate::backend) struct Scalars<M> {
    p: u64,
    p_inverse: u64,
    constants: &'static Constants,
    multiplier: PhantomData<M>,
}

impl<M: Wide> Scalars<M> {
    pub(in crate::backend) fn new(index: usize) -> Self {
        let constants = &CONSTANTS[index];
        Self { p: constants.p, p_inverse: constants.p_inverse, constants, multiplier: PhantomData }
    }

    #[inline(always)]
    fn wide(x: u64, y: u64) -> u128 {
        let (low, high) = M::mul(x, y);
        join(low, high)
    }

    /// A number over 2^64 modulo p, given its high limb, and its low limb over p modulo 2^64.
    #[inline(always)]
    fn shift_down(self, high: u64, quotient: u64) -> u64 {
        high.wrapping_sub(M::mul(quotient, self.p).1)
    }
}

#[inline(always)]
fn each(x: Pair, y: Pair, op: impl Fn(u64, u64) -> u64) -> Pair {
    [op(x[0], y[0]), op(x[1], y[1])]
}

impl<M: Wide> Field<2> for Scalars<M> {
    type Vector = Pair;
    /// The root, and the root over p.
    type Factor = (Pair, Pair);
    type Picker = [u32; 3];

    const FORM: Form = FORM;

    fn with_prime(self, index: usize) -> Self {
        Self::new(index)
    }

    #[inline(always)]
    fn constants(self) -> &'static Constants {
        self.constants
    }

    #[inline(never)]
    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }

    inlined! {
        splat(self, word: u64) -> Pair = [word; 2];
        load(self, block: &Pair) -> Pair = *block;
        to_block(self, x: Pair) -> Pair = x;
        add_words(self, x: Pair, y: Pair) -> Pair = self.add(x, y);
        add(self, x: Pair, y: Pair) -> Pair = each(x, y, u64::wrapping_add);
        sub(self, x: Pair, y: Pair) -> Pair = each(x, y, u64::wrapping_sub);
        lift(self, x: Pair) -> Pair = self.add(x, [64 * self.p; 2]);
        trim(self, x: Pair) -> Pair = x;
        factor(self, root: Pair) -> (Pair, Pair) =
            (root, each(root, [self.p_inverse; 2], u64::wrapping_mul));
        to_root(self, x: Pair) -> Pair = each(x, self.add(x, [self.p; 2]), u64::min);
        picker(self, first: u32, stride: u32, width: u32) -> [u32; 3] = [first, stride, width];
    }

    #[inline(always)]
    fn reduce(self, x: Pair) -> Pair {
        each(x, [self.p; 2], |x, p| {
            let nearest = (x as i64 + (1 << (PRIME_BITS - 1))) >> PRIME_BITS;
            x.wrapping_sub(p.wrapping_mul(nearest as u64))
        })
    }

    #[inline(always)]
    fn times(self, x: Pair, (root, over_p): (Pair, Pair)) -> Pair {
        let high = each(x, root, |x, y| M::mul(x, y).1);
        each(high, each(x, over_p, u64::wrapping_mul), |high, low| self.shift_down(high, low))
    }

    #[inline(always)]
    fn convolve(self, a: &Pair, b: Pair, root: (Pair, Pair), plus: bool) -> Pair {
        let turned = self.times(b, root)[1];
        let turned = self.p.wrapping_add(if plus { turned.wrapping_neg() } else { turned });
        let dot = |x, y| {
            let (low, high) = split(Self::wide(a[0], x) + Self::wide(a[1], y));
            self.shift_down(high, low.wrapping_mul(self.p_inverse))
        };
        self.reduce([dot(b[0], turned), dot(b[1], b[0])])
    }

    #[inline(always)]
    fn pick(self, &[first, stride, width]: &[u32; 3], window: &Window, start: u32) -> Pair {
        let digit = |bit: u32| {
            let at = (bit / BITS) as usize % 8;
            (join(window[at], window[at + 1]) >> (bit % BITS)) as u64 & ((1 << width) - 1)
        };
        [digit(start + first), digit(start + first + stride)]
    }

    #[inline(always)]
    fn weight(digit: u64, width: u32) -> u64 {
        digit << (BITS - width)
    }

    #[inline(always)]
    fn weigh<const P: usize>(self, x: &[Pair; P], weights: &[u64; P], width: u32) -> [Pair; 2] {
        let [mut low, mut high] = [[0; 2]; 2];
        for i in 0..P {
            for lane in 0..2 {
                let product = M::mul(self.lift(x[i])[lane], weights[i]);
                low[lane] += product.0 >> (BITS - width);
                high[lane] += product.1;
            }
        }
        [low, high]
    }
}
