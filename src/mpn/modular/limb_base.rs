//! Powers of a base of one limb, such as the 2 of a test for primes.
//!
//! The sliding window is kept so narrow that each odd power of the base is a limb too. A residue times a
//! plain limb is a residue again, in Montgomery's form as well. So a window costs no product of
//! residues, but only two passes: one that multiplies, and one that takes off a multiple of m.

use super::plan::{Plan, Reduction};
use super::{ModulusRef, window};
use crate::limb::reciprocal::Reciprocal2;
use crate::limb::{join, shifted_left};
use crate::runtime::control::Pace;
use crate::{Backend, Error, Limb};

/// No wider window has only limbs for its powers.
const WIDEST: u32 = 6;

/// What a window costs beside its passes, in limb products.
const OVERHEAD: usize = 16;

/// The odd powers of a base that fit in a limb.
pub(super) struct LimbBase {
    width: u32,
    powers: [Limb; 1 << (WIDEST - 1)],
}

impl LimbBase {
    /// Prepares the base `a`, which is above 1, if this way is the fastest for `bits` bits of exponent.
    pub(super) fn new(plan: &Plan, a: &[Limb], bits: u64) -> Option<Self> {
        let (&[base], Reduction::Montgomery(_) | Reduction::Division(_)) = (a, &plan.reduction)
        else {
            return None;
        };
        let width = (1..=WIDEST).rfind(|width| base.checked_pow((1 << width) - 1).is_some())?;
        // A window of w bits comes every w + 1 bits.
        let by_limb = (2 * plan.n + OVERHEAD) / (width as usize + 1);
        if by_limb / plan.n > 2 * plan.n / (window::best_width(bits) as usize + 1) {
            return None;
        }
        let mut powers = [base; 1 << (WIDEST - 1)];
        (1..1 << (width - 1)).for_each(|i| powers[i] = powers[i - 1] * base * base);
        Some(Self { width, powers })
    }

    /// Takes the low `end` bits of `e`, where the residue `x` is the power for the bits above them.
    pub(super) fn raise(
        &self,
        modulus: &ModulusRef,
        x: &mut [Limb],
        (e, mut end): (&[Limb], u64),
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let (divisor, mut pace) = (Divisor::new(modulus.m), Pace::default());
        while end > 0 {
            let window = window::next(e, end, self.width);
            let place = window.map_or(0, |(place, _)| place);
            for _ in place..end {
                modulus.times(x, None, scratch)?;
                modulus.count(&mut pace)?;
            }
            if let Some((_, index)) = window {
                divisor.times(modulus.plan.backend, x, self.powers[index]);
            }
            end = place;
        }
        Ok(())
    }
}

/// An m of three limbs or more, prepared for quotients of one limb.
struct Divisor<'a> {
    m: &'a [Limb],
    shift: u32,
    reciprocal: Reciprocal2,
}

/// The top two limbs of `x` after a shift to the left, and the bits shifted out.
fn top_limbs(x: &[Limb], shift: u32) -> [Limb; 3] {
    let [.., low, middle, high] = *x else { unreachable!("a shorter modulus stays in registers") };
    [(low, middle), (middle, high), (high, 0)].map(|(low, high)| shifted_left(low, high, shift))
}

impl<'a> Divisor<'a> {
    fn new(m: &'a [Limb]) -> Self {
        let shift = m[m.len() - 1].leading_zeros();
        let [low, high, _] = top_limbs(m, shift);
        Self { m, shift, reciprocal: Reciprocal2::new(low, high) }
    }

    /// `x = x * factor mod m`, for an `x` below m. The top limbs give the quotient, or one more.
    fn times(&self, backend: Backend, x: &mut [Limb], factor: Limb) {
        let carry = backend.mul_1_assign(x, factor);
        let [low, middle, high] = top_limbs(x, self.shift);
        let (q, _) = self.reciprocal.divrem(low, join(middle, high | carry << self.shift));
        if backend.submul_1(x, self.m, q) > carry {
            let _cancels_the_borrow = backend.add_n_assign(x, self.m);
        }
    }
}
