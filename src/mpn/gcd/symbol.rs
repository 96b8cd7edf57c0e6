//! The sign of a Jacobi symbol, carried through the steps of Euclid's algorithm.
//!
//! After Schönhage, and Möller's *Efficient computation of the Jacobi symbol*. The wanted symbol is
//! always ±(n/d), where n and d are the two numbers of the pair and d is odd. A step takes one number
//! y from the other, x:
//!
//! - If y is the denominator, the symbol stays as it is.
//! - If x is the denominator and y is odd, reciprocity first makes y the denominator.
//! - If x is the denominator and y is even, the sign changes just if y ≡ 2 and x ≡ 3 modulo 4.
//!
//! All of this depends only on the two numbers modulo 4, and four equal steps change nothing. So the
//! quotients modulo 4 are enough, and a half-gcd that sees only the top limbs can keep the sign too.

use crate::Limb;

/// Something that is told each quotient of Euclid's algorithm.
pub(super) trait Quotients {
    /// Notes that number `index` of the pair has lost `quotient` times the other.
    fn record(&mut self, index: usize, quotient: Limb);
}

impl Quotients for () {
    #[inline(always)]
    fn record(&mut self, _: usize, _: Limb) {}
}

/// Both numbers modulo 4 in bits 0 to 3, the index of the denominator in bit 4, and in bit 5 whether
/// the sign is negative.
#[derive(Clone, Copy)]
pub(super) struct Symbol(u8);

const DENOMINATOR: u8 = 4;
const NEGATIVE: u8 = 5;

/// The next state, by the index of the number that shrinks, the quotient modulo 4, and the state.
static NEXT: [[[u8; 64]; 4]; 2] = {
    let mut table = [[[0; 64]; 4]; 2];
    let mut i = 0;
    while i < 128 {
        let (index, state) = (i / 64, i % 64);
        let (mut symbol, mut quotient) = (Symbol(state as u8), 0);
        while quotient < 4 {
            table[index][quotient][state] = symbol.0;
            (symbol, quotient) = (symbol.subtract_once(index as u8), quotient + 1);
        }
        i += 1;
    }
    table
};

impl Symbol {
    /// The symbol (a/b), from the low limbs of the two numbers, of which `b` is odd.
    pub(super) fn new(a: Limb, b: Limb) -> Self {
        Self((a & 3 | (b & 3) << 2) as u8 | 1 << DENOMINATOR)
    }

    /// The index in the pair of the denominator.
    pub(super) const fn denominator(self) -> usize {
        (self.0 >> DENOMINATOR & 1) as usize
    }

    pub(super) fn is_negative(self) -> bool {
        self.0 >> NEGATIVE & 1 == 1
    }

    const fn subtract_once(self, index: u8) -> Self {
        let (x, y) = (self.0 >> (2 * index) & 3, self.0 >> (2 - 2 * index) & 3);
        let mut state = self.0 & !(3 << (2 * index)) | (x.wrapping_sub(y) & 3) << (2 * index);
        if self.denominator() == index as usize {
            state ^= (y & 1) << DENOMINATOR | ((x == 3 && y >= 2) as u8) << NEGATIVE;
        }
        Self(state)
    }
}

impl Quotients for Symbol {
    #[inline(always)]
    fn record(&mut self, index: usize, quotient: Limb) {
        self.0 = NEXT[index % 2][quotient as usize % 4][usize::from(self.0) % 64];
    }
}
