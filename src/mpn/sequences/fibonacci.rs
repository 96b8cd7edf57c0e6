//! Fibonacci numbers, from a table and then by doubling.
//!
//! The table holds F(m) and F(m − 1) for every 92nd m. The numbers between are
//! F(m + j) = F(m)·F(j + 1) + F(m − 1)·F(j), where the factors F(j) have one limb.
//!
//! From f = F(k) and g = F(k − 1), two squares give the pair at 2k or at 2k + 1:
//!
//! ```text
//! F(2k − 1) = f² + g²      F(2k + 1) = 4f² − g² + 2(−1)^k      F(2k) = their difference
//! ```
//!
//! The last step needs only one number, which is one product:
//!
//! ```text
//! F(2k) = f·(f + 2g)       F(2k + 1) = (2f + g)(2f − g) + 2(−1)^k
//! ```

use super::tables::{FIBONACCI, FIBONACCI_ENTRIES, FIBONACCI_STEP, fibonacci_pair};
use crate::backend::kernels::sub_n_reversed;
use crate::mpn::linear::inspect::normalized;
use crate::mpn::linear::sum::{add_signed, assert_no_carry};
use crate::mpn::mul::{scratch_len, sqr};
use crate::mpn::pow::multiply;
use crate::mpn::pow::size::{Size, write, write_carry, write_short};
use crate::mpn::work;
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

/// The logarithm of the golden ratio φ, in the fixed point of [`Size`].
const LOG2_PHI: u128 = 0xb1b9_d68a_8e53;

/// The numbers below this come from the tables.
pub(super) const TABULATED: u64 = (FIBONACCI_STEP * (FIBONACCI_ENTRIES + 1)) as u64;

/// The size of F(n), which is φ^n/√5 rounded, and also of L(n), which is φ^n rounded.
#[inline]
pub(super) fn size(n: u64) -> Result<Size, Error> {
    Size::from_log2(u128::from(n) * LOG2_PHI)
}

/// This serves the Lucas numbers too, which outgrow two limbs two places earlier.
#[inline]
pub(crate) fn fib_len(_: Backend, n: u64) -> Result<usize, Error> {
    if n < FIBONACCI.len() as u64 - 2 { Ok(2) } else { Ok(size(n)?.bound()) }
}

#[inline(always)]
pub(crate) fn fib(backend: Backend, r: &mut [Limb], n: u64) -> Result<usize, Error> {
    if n < FIBONACCI.len() as u64 {
        write_short(r, FIBONACCI[n as usize])
    } else {
        long(backend, r, n)
    }
}

#[inline(never)]
fn long(backend: Backend, r: &mut [Limb], n: u64) -> Result<usize, Error> {
    if n < TABULATED {
        from_table(backend, r, n as usize, |j| FIBONACCI[j])
    } else {
        by_doubling(backend, r, n)
    }
}

#[inline]
pub(crate) fn fib_pair(
    backend: Backend,
    r: &mut [Limb],
    s: &mut [Limb],
    n: u64,
) -> Result<(usize, usize), Error> {
    if n < TABULATED {
        return Ok((fib(backend, r, n)?, fib(backend, s, n.abs_diff(1))?));
    }
    with_pair(backend, [r, s], n, |[r, s], pair| {
        let len = pair.len;
        Ok((write(r, &pair.f[..len])?, write(s, normalized(&pair.g[..len]))?))
    })
}

/// Term `n` of any sequence with Fibonacci's recurrence, whose terms up to 92 fit in a limb. Its term
/// m + j is F(m)·`term`(j + 1) + F(m − 1)·`term`(j).
pub(super) fn from_table(
    backend: Backend,
    r: &mut [Limb],
    n: usize,
    term: impl Fn(usize) -> u128,
) -> Result<usize, Error> {
    let (len, j) = (n / FIBONACCI_STEP, n % FIBONACCI_STEP);
    let (f, g) = fibonacci_pair(len);
    let low = r.get_mut(..len).ok_or(Error::BufferTooSmall)?;
    let carry =
        backend.mul_1(low, f, term(j + 1) as Limb) + backend.addmul_1(low, g, term(j) as Limb);
    write_carry(r, len, carry)
}

fn by_doubling(backend: Backend, r: &mut [Limb], n: u64) -> Result<usize, Error> {
    let size = size(n)?;
    let (half, products) = Pair::lens(backend, size.capacity / 2);
    let _task = work::task(size.capacity, || work::fibonacci(size.capacity));
    size.compute(r, products + 4 * half, |r, scratch| {
        let (scratch, storage) = scratch.split_at_mut(products);
        Pair::new(backend, storage, n / 2, scratch)?.finish(r, n, scratch)
    })
}

/// Has `finish` fill the two `outputs` from the pair at `n`, unless one is certainly too short.
pub(super) fn with_pair(
    backend: Backend,
    outputs: [&mut [Limb]; 2],
    n: u64,
    finish: impl FnOnce([&mut [Limb]; 2], Pair) -> Result<(usize, usize), Error>,
) -> Result<(usize, usize), Error> {
    let size = size(n)?;
    outputs.iter().try_for_each(|r| size.check(r))?;
    let (len, products) = Pair::lens(backend, size.capacity);
    let _task = work::task(size.capacity, || work::fibonacci(size.capacity));
    with_scratch(products + 4 * len, |scratch| {
        let (scratch, storage) = scratch.split_at_mut(products);
        finish(outputs, Pair::new(backend, storage, n, scratch)?)
    })?
}

/// F(k) and F(k − 1), each in `len` limbs of `f` and `g`, and two more areas of the same size.
pub(super) struct Pair<'a> {
    backend: Backend,
    pub(super) len: usize,
    pub(super) f: &'a mut [Limb],
    pub(super) g: &'a mut [Limb],
    pub(super) x: &'a mut [Limb],
    pub(super) y: &'a mut [Limb],
}

impl<'a> Pair<'a> {
    /// For an F(k) of at most `len` limbs, the limbs of each of the four areas, and the scratch for
    /// a product of two. Neither a square nor a sum takes more than two limbs beyond the number.
    pub(super) fn lens(backend: Backend, len: usize) -> (usize, usize) {
        (len + 2, scratch_len(backend, len + 2, len + 2))
    }

    /// The pair at `k >= 1`. It looks up the top bits of `k`, and doubles once for each other bit.
    pub(super) fn new(
        backend: Backend,
        mut storage: &'a mut [Limb],
        k: u64,
        scratch: &mut [Limb],
    ) -> Result<Self, Error> {
        let area = storage.len() / 4;
        let [f, g, x, y] = [(); 4].map(|()| take(&mut storage, area));
        let mut steps = k.ilog2().saturating_sub(TABULATED.ilog2());
        steps += u32::from(k >> steps >= TABULATED);
        let len = fib(backend, f, k >> steps)?;
        let below = fib(backend, g, (k >> steps) - 1)?;
        g[below] = 0;
        let mut pair = Self { backend, len, f, g, x, y };
        for step in (0..steps).rev() {
            pair.double(k >> step, scratch)?;
        }
        Ok(pair)
    }

    /// Goes from the pair at `n / 2` to the pair at `n`.
    fn double(&mut self, n: u64, scratch: &mut [Limb]) -> Result<(), Error> {
        let (backend, len) = (self.backend, 2 * self.len);
        let (x, y) = (&mut self.x[..len], &mut self.y[..len]);
        sqr(backend, x, &self.f[..self.len], scratch)?;
        sqr(backend, y, &self.g[..self.len], scratch)?;

        let (above, below) = (&mut self.f[..len + 1], &mut self.g[..len + 1]);
        below[len] = backend.add_n(&mut below[..len], x, y);
        above[len] = backend.lshift(&mut above[..len], x, 2);
        above[len] -= backend.sub_n_assign(&mut above[..len], y);
        add_signed(backend, above, 2 * sign(n / 2));

        if n % 2 == 1 {
            assert_no_carry(sub_n_reversed(backend, below, above));
        } else {
            assert_no_carry(backend.sub_n_assign(above, below));
        }
        self.len = normalized(above).len();
        Ok(())
    }

    /// Writes F(n) from the pair at `n / 2`, and returns its length.
    fn finish(self, r: &mut [Limb], n: u64, scratch: &mut [Limb]) -> Result<usize, Error> {
        let Self { backend, len, f, g, x, y } = self;
        let (f, g, x, y) = (&f[..len], &g[..len], &mut x[..len + 1], &mut y[..len + 1]);
        if n.is_multiple_of(2) {
            x[len] = backend.lshift(&mut x[..len], g, 1);
            assert_no_carry(backend.add_assign(x, f));
            return multiply(backend, r, normalized(x), f, scratch);
        }
        y[len] = backend.lshift(&mut y[..len], f, 1);
        assert_no_carry(backend.add(x, y, g));
        assert_no_carry(backend.sub_assign(y, g));
        let len = multiply(backend, r, normalized(x), normalized(y), scratch)?;
        Ok(add_small(backend, r, len, 2 * sign(n / 2)))
    }
}

/// (−1)^k.
pub(super) fn sign(k: u64) -> i64 {
    if k % 2 == 1 { -1 } else { 1 }
}

/// Adds `x` to the `len` limbs at the start of `r`, and returns the length of the sum, which is not
/// negative.
pub(super) fn add_small(backend: Backend, r: &mut [Limb], len: usize, x: i64) -> usize {
    r[len] = 0;
    add_signed(backend, &mut r[..=len], x);
    normalized(&r[..=len]).len()
}
