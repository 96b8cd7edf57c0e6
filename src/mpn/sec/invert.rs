//! Inverses modulo an odd m in constant time, by the division steps of Bernstein and Yang.
//!
//! A step maps (δ, f, g) to (1 − δ, g, (g − f)/2) if δ > 0 and g is odd, and otherwise to
//! (1 + δ, f, (g + (g mod 2)·f)/2). From (1, m, a) with numbers of b bits, (49b + 80)/17 steps reach
//! g = 0, and f is then the gcd or its negative. The numbers d and e follow f and g so that
//! d·a ≡ f and e·a ≡ g modulo m.
//!
//! The next 62 steps depend only on the low limbs of f and g. They are found there as a matrix, which
//! is then applied to the whole numbers. Those have one limb more than m, in two's complement.

use super::div::{check_top_limb, reduced};
use super::linear::{add_1_assign, add_if, sub_if};
use super::{check_modulus, wipe};
use crate::backend::kernels::{check_len, check_min_len};
use crate::limb::mask::Mask;
use crate::limb::reciprocal::limb_inverse;
use crate::limb::{BITS, checked_len, shifted_right};
use crate::mpn::linear::inspect::normalized;
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

/// The steps in one matrix. The magnitudes in each of its rows sum to at most 2^62.
const STEPS: u32 = 62;

/// The five numbers, and a copy of `a`.
pub(crate) fn scratch_len(_: Backend, an: usize, mn: usize) -> Result<usize, Error> {
    Ok(5 * (checked_len(mn)? + 1) + checked_len(an)?.max(mn))
}

#[track_caller]
pub(crate) fn invert(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    m: &[Limb],
) -> Result<bool, Error> {
    check_len("r", r.len(), m.len());
    let m = normalized(m);
    check_modulus(m)?;
    let (r, above) = r.split_at_mut(m.len());
    // The outcome is secret, so it stays out of the `Result`, whose tag is branched on.
    let mut exists = false;
    with_scratch(scratch_len(backend, a.len(), m.len())?, |scratch| {
        exists = solve(backend, r, a, m, scratch);
        wipe(scratch);
    })?;
    above.fill(0);
    Ok(exists)
}

#[track_caller]
pub(crate) fn invert_with_scratch(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    m: &[Limb],
    scratch: &mut [Limb],
) -> Result<bool, Error> {
    check_len("r", r.len(), m.len());
    check_top_limb("m", m)?;
    check_modulus(m)?;
    let len = scratch_len(backend, a.len(), m.len())?;
    check_min_len("scratch", scratch.len(), len);
    let exists = solve(backend, r, a, m, scratch);
    wipe(&mut scratch[..len]);
    Ok(exists)
}

/// Sets `r` to the inverse of `a`, or to 0 if it has none, and returns whether it has one.
#[inline(never)]
fn solve(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    m: &[Limb],
    mut scratch: &mut [Limb],
) -> bool {
    let n = m.len();
    scratch[..5 * (n + 1)].fill(0);
    let [f, g, d, e, modulus] = [(); 5].map(|()| take(&mut scratch, n + 1));
    modulus[..n].copy_from_slice(m);
    f.copy_from_slice(modulus);
    g[..n].copy_from_slice(reduced(backend, a, m, scratch));
    e[0] = Limb::from(n > 1 || m[0] != 1);

    let (inverse, mut delta) = (limb_inverse(m[0]).wrapping_neg(), 1);
    for _ in 0..(49 * u64::from(BITS) * n as u64 + 80).div_ceil(17 * u64::from(STEPS)) {
        let matrix = steps(&mut delta, f[0], g[0]);
        apply(matrix, f, g, [0, 0], modulus);
        // These multiples of m make the division by 2^62 exact.
        let multiples = matrix.map(|[u, v]| {
            let low = d[0].wrapping_mul(u as Limb).wrapping_add(e[0].wrapping_mul(v as Limb));
            low.wrapping_mul(inverse) & ((1 << STEPS) - 1)
        });
        apply(matrix, d, e, multiples, modulus);
        for x in [&mut *d, &mut *e] {
            // It is now between −m and 2m.
            sub_if(sign(x).not(), x, modulus);
            add_if(sign(x), x, modulus);
        }
    }

    let negative = sign(f);
    for x in [&mut *f, &mut *d] {
        x.iter_mut().for_each(|limb| *limb ^= negative.keep(Limb::MAX));
        add_1_assign(backend, x, negative.keep(1));
    }
    add_if(sign(d), d, modulus);
    let exists = Mask::if_equal(f[1..].iter().fold(f[0] ^ 1, |all, limb| all | limb), 0);
    r.iter_mut().zip(d).for_each(|(r, d)| *r = exists.keep(*d));
    exists.keep(1) == 1
}

/// Set if `x` is negative.
fn sign(x: &[Limb]) -> Mask {
    Mask::if_bit(x[x.len() - 1] >> (BITS - 1))
}

/// Takes [`STEPS`] steps from the low limbs of f and g, and returns 2^62 times their matrix.
fn steps(delta: &mut Limb, f: Limb, g: Limb) -> [[i64; 2]; 2] {
    // Each row holds a number, and its two coefficients.
    let (mut upper, mut lower) = ([f, 1, 0], [g, 0, 1]);
    for _ in 0..STEPS {
        let odd = Mask::if_bit(lower[0] & 1);
        let swap = Mask::if_bit(lower[0] & (delta.wrapping_neg() >> (BITS - 1)));
        let negated = |x: Limb| (x ^ swap.keep(Limb::MAX)).wrapping_sub(swap.keep(Limb::MAX));
        *delta = negated(*delta).wrapping_add(1);
        for (x, y) in upper.iter_mut().zip(&mut lower) {
            (*x, *y) = (swap.select(*y, *x), y.wrapping_add(odd.keep(negated(*x))));
        }
        (lower[0], upper[1], upper[2]) = (lower[0] >> 1, upper[1] << 1, upper[2] << 1);
    }
    [upper, lower].map(|[_, u, v]| [u.cast_signed(), v.cast_signed()])
}

/// Replaces x and y by (u·x + v·y + k·m)/2^62, each for its own row (u, v) and multiple k.
#[inline(always)]
fn apply(matrix: [[i64; 2]; 2], x: &mut [Limb], y: &mut [Limb], multiples: [Limb; 2], m: &[Limb]) {
    let (mut sums, mut before) = ([0i128; 2], [0; 2]);
    for i in 0..m.len() {
        let (old_x, old_y) = (i128::from(x[i]), i128::from(y[i]));
        for (row, new) in [&mut *x, &mut *y].into_iter().enumerate() {
            let ([u, v], k) = (matrix[row].map(i128::from), i128::from(multiples[row]));
            let sum = sums[row] + u * old_x + v * old_y + k * i128::from(m[i]);
            if i > 0 {
                new[i - 1] = shifted_right(before[row], sum as Limb, STEPS);
            }
            (before[row], sums[row]) = (sum as Limb, sum >> BITS);
        }
    }
    [x[m.len() - 1], y[m.len() - 1]] = before.map(|top| (top.cast_signed() >> STEPS) as Limb);
}
