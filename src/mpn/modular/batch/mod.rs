//! Many modular powers at once.
//!
//! Where the backend has [`DigitVectors`], a *group* of powers takes a lane each, and costs as much as
//! its longest. So the powers are sorted by size, and those that follow one another form a group if
//! they would take longer one by one. The others go to [`powm()`], or in pairs to [`sec_powm`].
//!
//! | step | where |
//! |---|---|
//! | Arrays are cut into [`Power`]s, shared among threads, and sorted | this file |
//! | A group goes to digits, and takes a fixed window | [`group`] |
//! | Each product of that is Montgomery's | [`montgomery`] |
//! | Its inner loops sum products of a few digits | [`tiles`] |
//! | A product of two digits is an instruction or two | `backend/simd/digits/` |

mod group;
mod montgomery;
#[cfg(test)]
mod tests;
mod tiles;

use core::cmp::Reverse;

use super::{powm, sec_powm};
use crate::backend::capabilities::DigitVectors;
use crate::backend::kernels::check_len;
use crate::limb::{BITS, checked_len};
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::mpn::sec::{check_modulus, wipe_deeper};
use crate::mpn::work;
use crate::runtime::control::{Pace, expect};
use crate::runtime::memory::{SLACK, skip_to_cache_line, with_scratch};
use crate::{Backend, Error, Limb};
use group::Group;

/// The powers of arrays are sorted this many at a time, on the stack.
const SORTED_AT_ONCE: usize = 32;

/// A group's conversions take as long as this many of its products.
const CONVERSIONS: u64 = 8;

/// A power of a base of one limb takes about this many eighths of the time of any other.
const SHORT_BASE_EIGHTHS: u64 = 7;

/// The limb products that repay a thread.
const THREAD_WORK: u64 = 1 << 20;

/// One power, `r = a^e mod m`.
#[derive(Default)]
pub(crate) struct Power<'a> {
    pub(super) r: &'a mut [Limb],
    pub(super) a: &'a [Limb],
    pub(super) e: &'a [Limb],
    /// It is as long as `r`, and its top limb is not 0.
    pub(super) m: &'a [Limb],
}

impl<'a> Power<'a> {
    /// Checks the operands, and clears the limbs of `r` that lie above the modulus.
    pub(crate) fn new(
        r: &'a mut [Limb],
        [a, e, m]: [&'a [Limb]; 3],
        is_secret: bool,
    ) -> Result<Self, Error> {
        checked_len(a.len().max(e.len()).max(m.len()))?;
        let m = checked_modulus(m, is_secret)?;
        let (r, above) = r.split_at_mut(m.len());
        above.fill(0);
        let [a, e] = [a, e].map(|x| if is_secret { x } else { normalized(x) });
        Ok(Self { r, a, e, m })
    }

    /// About the work of a power that is no secret.
    fn work(&self) -> u64 {
        work::modular(bit_len(self.e) + 1, self.m.len()).saturating_add(self.a.len() as u64)
    }

    fn exponent_bits(&self, is_secret: bool) -> u64 {
        if is_secret { self.e.len() as u64 * u64::from(BITS) } else { bit_len(self.e) }
    }

    /// About the modular products that it takes alone, or 0 if the lanes cannot take it.
    fn products(&self, backend: Backend, is_secret: bool) -> u64 {
        let bits = self.exponent_bits(is_secret);
        if self.m[0] & 1 == 0 || self.m.len() >= lanes_end(backend) {
            0
        } else if is_secret || self.a.len() > 1 {
            bits
        } else if matches!(self.a, [] | [1]) {
            0
        } else {
            // The first squares of a short base are short too, and all other products are.
            let short_squares = (bit_len(self.m) / bit_len(self.a)).max(1).ilog2();
            bits.saturating_sub(short_squares.into()) * SHORT_BASE_EIGHTHS / 8
        }
    }
}

fn checked_modulus(m: &[Limb], is_secret: bool) -> Result<&[Limb], Error> {
    let m = normalized(m);
    if is_secret || m.is_empty() {
        check_modulus(m)?;
    }
    Ok(m)
}

/// The body of [`mpn::powm_batch`](crate::mpn::powm_batch()), and of its form for secrets.
#[track_caller]
pub(crate) fn of_arrays<const SECRET: bool>(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    e: &[Limb],
    m: &[Limb],
    count: usize,
) -> Result<(), Error> {
    check_len("r", r.len(), m.len());
    let lens = [("a", a), ("e", e), ("m", m)].map(|(name, x)| each_len(name, x, count));
    (0..count).try_for_each(|i| checked_modulus(&m[i * lens[2]..][..lens[2]], SECRET).map(drop))?;
    let _task =
        expect(work::modular(if SECRET { 0 } else { e.len() as u64 * u64::from(BITS) }, lens[2]));
    if count == 0 { Ok(()) } else { split_arrays(backend, r, [a, e, m], lens, SECRET) }
}

/// The limbs of each of the `count` numbers in the array called `name`.
#[track_caller]
pub(super) fn each_len(name: &str, array: &[Limb], count: usize) -> usize {
    let len = array.len();
    assert!(
        len.is_multiple_of(count),
        "`{name}` has {len} limbs, but must have a multiple of {count}"
    );
    len / count.max(1)
}

/// Writes the powers of the arrays of bases, exponents and moduli, whose numbers have these `lens`.
fn split_arrays(
    backend: Backend,
    r: &mut [Limb],
    operands: [&[Limb]; 3],
    lens: [usize; 3],
    is_secret: bool,
) -> Result<(), Error> {
    let (count, n) = (r.len() / lens[2], lens[2]);
    let part =
        |from: usize, to: usize| [0, 1, 2].map(|k| &operands[k][from * lens[k]..to * lens[k]]);
    if let Some(half) = thread_share(backend, count, n, lens[1]) {
        let (first, second) = r.split_at_mut(half * n);
        let (first, second) = backend.join(
            |backend| split_arrays(backend, first, part(0, half), lens, is_secret),
            |backend| split_arrays(backend, second, part(half, count), lens, is_secret),
        );
        return first.and(second);
    }
    let mut pace = Pace::default();
    for (i, r) in r.chunks_mut(SORTED_AT_ONCE * n).enumerate() {
        let (mut powers, count) = (<[Power; SORTED_AT_ONCE]>::default(), r.len() / n);
        for ((power, r), i) in powers.iter_mut().zip(r.chunks_mut(n)).zip(SORTED_AT_ONCE * i..) {
            *power = Power::new(r, part(i, i + 1), is_secret)?;
        }
        raise_all(backend, &mut powers[..count], is_secret)?;
        if !is_secret {
            pace.step(powers.iter().map(Power::work).fold(0, u64::saturating_add))?;
        }
    }
    Ok(())
}

/// How many of `count` powers this thread keeps, if another one should take the rest. Their moduli
/// have `n` limbs and their exponents `en`.
fn thread_share(backend: Backend, count: usize, n: usize, en: usize) -> Option<usize> {
    let products = (count as u64).saturating_mul(en as u64 * u64::from(BITS));
    (count > 1 && repays_a_thread(backend, n, products)).then(|| {
        let width = backend.digit_vectors().map_or(1, DigitVectors::width);
        let share = count - count / backend.threads() as usize * (backend.threads() as usize / 2);
        Some(share.next_multiple_of(width))
            .filter(|&share| share < count)
            .unwrap_or(count.div_ceil(2))
    })
}

/// Whether there is a second thread, and so many `products` modulo a number of `n` limbs repay it.
pub(super) fn repays_a_thread(backend: Backend, n: usize, products: u64) -> bool {
    backend.threads() > 1
        && (n as u64).saturating_pow(2).saturating_mul(products) >= 2 * THREAD_WORK
}

/// The fewest powers of a short base, with exponents as long as their odd moduli of `n` limbs, that
/// keep the lanes and the threads busy.
pub(crate) fn best_count(backend: Backend, n: usize) -> usize {
    // A full group must take under nine tenths of the time of its powers one by one.
    let pays = |vectors: &DigitVectors| {
        let alone = SHORT_BASE_EIGHTHS * vectors.width() as u64;
        n < lanes_end(backend) && 8 * vectors.cost_in_tenths(n) < 9 * alone
    };
    let lanes = backend.digit_vectors().filter(pays).map_or(1, DigitVectors::width);
    let products = (2 * lanes * n) as u64 * u64::from(BITS);
    lanes * if repays_a_thread(backend, n, products) { backend.threads() as usize } else { 1 }
}

/// The moduli of the lanes have fewer limbs than this.
fn lanes_end(backend: Backend) -> usize {
    backend.table().modular.powm_batch_end.min(DigitVectors::END)
}

/// Writes all the `powers`, and leaves them in another order.
pub(crate) fn raise_all(
    backend: Backend,
    powers: &mut [Power],
    is_secret: bool,
) -> Result<(), Error> {
    let _task = expect(if is_secret {
        0
    } else {
        powers.iter().map(Power::work).fold(0, u64::saturating_add)
    });
    powers.sort_unstable_by_key(|power| {
        let products = power.products(backend, is_secret);
        Reverse((products > 0, power.m.len(), products))
    });
    raise_sorted(backend, powers, is_secret)
}

fn raise_sorted(backend: Backend, mut powers: &mut [Power], is_secret: bool) -> Result<(), Error> {
    if let Some(middle) = powers.get(powers.len() / 2)
        && let Some(half) = thread_share(backend, powers.len(), middle.m.len(), middle.e.len())
    {
        let (first, second) = powers.split_at_mut(half);
        let (first, second) = backend.join(
            |backend| raise_sorted(backend, first, is_secret),
            |backend| raise_sorted(backend, second, is_secret),
        );
        return first.and(second);
    }
    let mut pace = Pace::default();
    while !powers.is_empty() {
        if !is_secret {
            pace.step(powers[0].work())?;
        }
        let done = match as_group(backend, powers, is_secret) {
            Some(Ok(count)) => count,
            Some(Err(error)) => return Err(error),
            None if is_secret => sec_powm::one_or_two(backend, powers)?,
            None => {
                let Power { r, a, e, m } = &mut powers[0];
                powm(backend, r, a, e, m).map(|()| 1)?
            }
        };
        powers = &mut powers[done..];
    }
    Ok(())
}

/// Writes the first few `powers` as one group, and returns how many, if that pays and its memory
/// can be had. The error is that of a stop.
fn as_group(
    backend: Backend,
    powers: &mut [Power],
    is_secret: bool,
) -> Option<Result<usize, Error>> {
    let vectors = backend.digit_vectors()?;
    let fit =
        powers.iter().take(vectors.width()).take_while(|p| p.products(backend, is_secret) > 0);
    let (count, n) = (fit.clone().count(), powers[0].m.len() as u64);
    let longest = fit.clone().map(|power| power.exponent_bits(is_secret)).max()?;
    let alone = fit.map(|power| {
        (power.m.len() as u64).pow(2) * (power.products(backend, is_secret) + CONVERSIONS / 2)
    });
    let tenths = vectors.cost_in_tenths(n as usize);
    if 10 * alone.sum::<u64>() < tenths * n * n * (longest + CONVERSIONS) {
        return None;
    }
    let powers = &mut powers[..count];
    let group = Group::new(backend, vectors, powers, is_secret);
    let done = with_scratch(SLACK + group.scratch_len(), |mut scratch| {
        skip_to_cache_line(&mut scratch);
        let done = group.raise(powers, scratch);
        if is_secret {
            wipe_deeper(scratch);
        }
        done.map(|()| count)
    });
    done.ok()
}
