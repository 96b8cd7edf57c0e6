//! The field on IFMA lanes, with Montgomery's radix 2^52. The lift is 4p.

use super::digits::{Carries, Packing};
use crate::Limb;
use crate::backend::simd::field::constants::{Constants, Form, PRIME_BITS, PRIMES};
use crate::backend::simd::field::{BATCH, DIGIT_BITS, Field, Window};
use crate::backend::simd::radix52::{self, Block, Lanes};

const FORM: Form = Form::Montgomery(radix52::DIGIT_BITS);
static CONSTANTS: [Constants; PRIMES.len()] = Constants::all(FORM);

/// For each prime, minus its multiple that is nearest to a residue, by that residue's bits 48 to 51.
/// The lift changes the top one of those, so lifted residues take the halves in the other order.
static NEAREST: [[Block; 2]; PRIMES.len()] = {
    let mut table = [[[0; 8]; 2]; PRIMES.len()];
    repeat!(index in 0..PRIMES.len() => {
        repeat!(i in 0..8 => {
            let multiple = (i as u64).div_ceil(2);
            table[index][0][i] = (multiple * PRIMES[index]).wrapping_neg();
            table[index][1][i] = (4 - multiple) * PRIMES[index];
        });
    });
    table
};

#[derive(Clone, Copy)]
pub(in crate::backend) struct Digits<L> {
    l: L,
    p: u64,
    p_inverse: u64,
    nearest: &'static [Block; 2],
    constants: &'static Constants,
}

impl<L: Lanes> Digits<L> {
    pub(in crate::backend) fn new(l: L, index: usize) -> Self {
        let constants = &CONSTANTS[index];
        Self {
            l,
            p: constants.p,
            p_inverse: constants.p_inverse,
            nearest: &NEAREST[index],
            constants,
        }
    }

    #[inline(always)]
    fn shr(self, x: L::Vector, bits: u32) -> L::Vector {
        self.l.shr(x, self.splat(bits.into()))
    }

    #[inline(always)]
    fn less_nearest(self, x: L::Vector, first_half: usize) -> L::Vector {
        let table =
            [self.load(&self.nearest[first_half]), self.load(&self.nearest[1 - first_half])];
        self.add(x, self.l.look_up(table, self.shr(x, PRIME_BITS - 1)))
    }

    /// A number over 2^52 modulo p, given its high digit, and its low digit over p modulo 2^52.
    #[inline(always)]
    fn shift_down(self, high: L::Vector, quotient: L::Vector) -> L::Vector {
        self.sub(high, self.l.mul_high_add(self.l.zero(), quotient, self.splat(self.p)))
    }

    #[inline(always)]
    fn over_p(self, x: L::Vector) -> L::Vector {
        self.l.mul_low_add(self.l.zero(), x, self.splat(self.p_inverse))
    }
}

impl<L: Lanes> Field<8> for Digits<L> {
    type Vector = L::Vector;
    /// The root, and the root over p.
    type Factor = [L::Vector; 2];
    /// The bytes, the shifts and the mask.
    type Picker = [L::Vector; 3];

    const FORM: Form = FORM;

    inlined! {
        with_prime(self, index: usize) -> Self = Self::new(self.l, index);
        constants(self) -> &'static Constants = self.constants;
        splat(self, word: u64) -> L::Vector = self.l.splat(word);
        load(self, block: &Block) -> L::Vector = self.l.load(block);
        to_block(self, x: L::Vector) -> Block = self.l.to_block(x);
        add_words(self, x: L::Vector, y: L::Vector) -> L::Vector = self.l.add(x, y);
        add(self, x: L::Vector, y: L::Vector) -> L::Vector = self.l.add(x, y);
        sub(self, x: L::Vector, y: L::Vector) -> L::Vector = self.l.sub(x, y);
        lift(self, x: L::Vector) -> L::Vector = self.add(x, self.splat(4 * self.p));
        reduce(self, x: L::Vector) -> L::Vector = self.less_nearest(x, 0);
        trim(self, x: L::Vector) -> L::Vector = self.less_nearest(x, 1);
        factor(self, root: L::Vector) -> [L::Vector; 2] = [root, self.over_p(root)];
        to_root(self, x: L::Vector) -> L::Vector = self.l.min(x, self.add(x, self.splat(self.p)));
    }

    #[inline(always)]
    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        self.l.enter(work)
    }

    #[inline(always)]
    fn times(self, x: L::Vector, [root, over_p]: [L::Vector; 2]) -> L::Vector {
        let l = self.l;
        self.shift_down(l.mul_high_add(l.zero(), x, root), l.mul_low_add(l.zero(), x, over_p))
    }

    /// Sums the eight products of each lane before it reduces them.
    #[inline(always)]
    fn convolve(self, a: &Block, b: L::Vector, root: [L::Vector; 2], plus: bool) -> L::Vector {
        let (l, p) = (self.l, self.splat(self.p));
        let turned = self.times(b, root);
        let turned = if plus { l.sub(p, turned) } else { l.add(p, turned) };
        let (mut low, mut high) = (l.zero(), l.zero());
        for (i, &x) in a.iter().enumerate() {
            let (x, y) = (l.splat(x), l.slide(b, turned, i));
            (low, high) = (l.mul_low_add(low, x, y), l.mul_high_add(high, x, y));
        }
        // This is below 2^55. Each 2^49 in it is worth 2^49 − p, which leaves it below 1.13p.
        let high = l.add(high, self.shr(low, radix52::DIGIT_BITS));
        let (rest, worth) = (l.splat((1 << PRIME_BITS) - 1), l.splat((1 << PRIME_BITS) - self.p));
        let high = l.mul_low_add(l.and(high, rest), self.shr(high, PRIME_BITS), worth);
        self.reduce(self.shift_down(high, self.over_p(low)))
    }

    #[inline(always)]
    fn picker(self, first: u32, stride: u32, width: u32) -> [L::Vector; 3] {
        let l = self.l;
        let lanes = l.load(&[0, 1, 2, 3, 4, 5, 6, 7]);
        let bits = l.mul_low_add(l.splat(first.into()), lanes, l.splat(stride.into()));
        let lowest_bytes = l.load(
            &const { [0, 1, 2, 3, 4, 5, 6, 7] }.map(|lane: u64| lane * 0x0808_0808_0808_0808),
        );
        let starts = l.permute_bytes(u64::MAX, self.shr(bits, 3), lowest_bytes);
        [
            l.add(starts, l.splat(0x0706_0504_0302_0100)),
            l.and(bits, l.splat(7)),
            l.splat((1 << width) - 1),
        ]
    }

    #[inline(always)]
    fn pick(
        self,
        &[bytes, shifts, mask]: &[L::Vector; 3],
        window: &Window,
        start: u32,
    ) -> L::Vector {
        let (l, at) = (self.l, start as usize / 8 % 8);
        // SAFETY: the window has 144 bytes, and `at` is below 8.
        let table =
            unsafe { [l.read(window.as_ptr(), at, 64), l.read(window.as_ptr(), at + 64, 64)] };
        l.and(l.shr(l.look_up_bytes(table, bytes), shifts), mask)
    }

    #[inline(always)]
    fn weight(digit: u64, width: u32) -> u64 {
        digit << (radix52::DIGIT_BITS - width)
    }

    #[inline(always)]
    fn weigh<const P: usize>(
        self,
        x: &[L::Vector; P],
        weights: &[u64; P],
        width: u32,
    ) -> [L::Vector; 2] {
        let l = self.l;
        let (mut low, mut high) = (l.zero(), l.zero());
        for i in 0..P {
            let (x, weight) = (self.lift(x[i]), l.splat(weights[i]));
            (low, high) = (l.mul_low_add(low, x, weight), l.mul_high_add(high, x, weight));
        }
        [self.shr(low, radix52::DIGIT_BITS - width), high]
    }

    #[inline(always)]
    fn pack<const G: usize>(
        self,
        r: &mut [Limb],
        columns: &[[u64; BATCH]; G],
        width: u32,
        carry: u64,
    ) -> u64 {
        let l = self.l;
        let packing = &PACKINGS[(width - DIGIT_BITS.start()) as usize];
        let mut carries = Carries::starting_with(l, carry);
        for t in 0..BATCH / 8 {
            for (k, steps) in const { &weaving::<G>() }.iter().enumerate() {
                let mut woven = l.load(&columns[0].as_chunks().0[t]);
                for j in 1..G {
                    let next = l.load(&columns[j].as_chunks().0[t]);
                    woven = l.look_up([woven, next], l.load(&steps[j]));
                }
                let bytes = packing.gather(l, carries.propagate_to(l, woven, width));
                l.store_bytes(r, (G * t + k) * width as usize, width as usize, bytes);
            }
        }
        carries.left_over(l)
    }
}

/// How to pack digits of each width.
static PACKINGS: [Packing; (*DIGIT_BITS.end() - *DIGIT_BITS.start() + 1) as usize] = {
    let mut all = [const { Packing::new(*DIGIT_BITS.start()) }; _];
    repeat!(i in 1..all.len() => all[i] = Packing::new(*DIGIT_BITS.start() + i as u32));
    all
};

/// For vector k of G interleaved columns, at `[k][j]`, the indices that bring column j in.
const fn weaving<const G: usize>() -> [[Block; G]; G] {
    let mut indices = [[[0; 8]; G]; G];
    repeat!(place in 0..8 * G => {
        let (k, lane, from) = (place / 8, place % 8, place / G);
        repeat!(j in 1..G => {
            let kept = if j == 1 { from } else { lane };
            indices[k][j][lane] = if place % G == j { 8 + from } else { kept } as u64;
        });
    });
    indices
}
