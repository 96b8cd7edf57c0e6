//! Fibonacci numbers by doubling.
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

use super::multiply;
use super::size::{POINT, Size, write_short};
use crate::backend::kernels::sub_n_reversed;
use crate::limb::split;
use crate::mpn::linear::inspect::normalized;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::mul::{scratch_len, sqr};
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// Every Fibonacci number that fits in two limbs.
static SMALL: [u128; 187] = {
    let mut table = [0; 187];
    table[1] = 1;
    let mut n = 2;
    while n < table.len() {
        table[n] = table[n - 1] + table[n - 2];
        n += 1;
    }
    table
};

/// F(n) is φ^n/√5, rounded, where φ is the golden ratio.
#[inline]
fn size(n: u64) -> Result<Size, Error> {
    const LOG2_PHI: u128 = (0.694_241_913_630_617_3 * (1u64 << POINT) as f64) as u128;
    Size::from_log2(u128::from(n) * LOG2_PHI)
}

#[inline]
pub(crate) fn fib_len(_: Backend, n: u64) -> Result<usize, Error> {
    Ok(size(n)?.bound())
}

#[inline]
pub(crate) fn fib(backend: Backend, r: &mut [Limb], n: u64) -> Result<usize, Error> {
    if n < SMALL.len() as u64 {
        write_short(r, SMALL[n as usize])
    } else {
        by_doubling(backend, r, n)
    }
}

fn by_doubling(backend: Backend, r: &mut [Limb], n: u64) -> Result<usize, Error> {
    let size = size(n)?;
    // F(n/2) has at most half the room, and neither a square nor a sum adds over two limbs.
    let half = size.room / 2 + 2;
    let products = scratch_len(backend, half, half);
    size.compute(r, products + 4 * half, |r, scratch| {
        let (scratch, mut rest) = scratch.split_at_mut(products);
        let [f, g, x, y] = [(); 4].map(|()| take(&mut rest, half));
        let mut pair = Pair { backend, len: 0, f, g, x, y };
        pair.reach(n / 2, scratch);
        pair.finish(r, n, scratch)
    })
}

/// F(k) and F(k − 1), each in `len` limbs of `f` and `g`, and two more areas of the same size.
struct Pair<'a> {
    backend: Backend,
    len: usize,
    f: &'a mut [Limb],
    g: &'a mut [Limb],
    x: &'a mut [Limb],
    y: &'a mut [Limb],
}

impl Pair<'_> {
    /// Starts from the top bits of `k` in the table, and doubles once for each other bit.
    fn reach(&mut self, k: u64, scratch: &mut [Limb]) {
        let mut steps = k.ilog2().saturating_sub(SMALL.len().ilog2());
        steps += u32::from(k >> steps >= SMALL.len() as u64);
        let first = (k >> steps) as usize;
        (self.f[0], self.f[1]) = split(SMALL[first]);
        (self.g[0], self.g[1]) = split(SMALL[first - 1]);
        self.len = normalized(&self.f[..2]).len();
        for step in (0..steps).rev() {
            self.double(k >> step, scratch);
        }
    }

    /// Goes from the pair at `n / 2` to that at `n`.
    fn double(&mut self, n: u64, scratch: &mut [Limb]) {
        let (backend, len) = (self.backend, 2 * self.len);
        let (x, y) = (&mut self.x[..len], &mut self.y[..len]);
        sqr(backend, x, &self.f[..self.len], scratch);
        sqr(backend, y, &self.g[..self.len], scratch);

        let (above, below) = (&mut self.f[..len + 1], &mut self.g[..len + 1]);
        below[len] = backend.add_n(&mut below[..len], x, y);
        above[len] = backend.lshift(&mut above[..len], x, 2);
        above[len] -= backend.sub_n_assign(&mut above[..len], y);
        add_twice_the_sign(backend, above, n / 2);

        if n % 2 == 1 {
            assert_no_carry(sub_n_reversed(backend, below, above));
        } else {
            assert_no_carry(backend.sub_n_assign(above, below));
        }
        self.len = normalized(above).len();
    }

    /// Writes F(n) from the pair at `n / 2`, and returns its length.
    fn finish(self, r: &mut [Limb], n: u64, scratch: &mut [Limb]) -> usize {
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
        let len = multiply(backend, r, normalized(x), normalized(y), scratch);
        r[len] = 0;
        add_twice_the_sign(backend, &mut r[..=len], n / 2);
        normalized(&r[..=len]).len()
    }
}

/// `r += 2(−1)^k`.
fn add_twice_the_sign(backend: Backend, r: &mut [Limb], k: u64) {
    assert_no_carry(if k % 2 == 1 {
        backend.sub_1_assign(r, 2)
    } else {
        backend.add_1_assign(r, 2)
    });
}
