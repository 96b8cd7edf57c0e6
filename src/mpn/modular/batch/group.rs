//! One group: up to W powers, each in a lane and modulo its own odd number, by one fixed window.
//!
//! The numbers go to digits once and come back once. With secrets every step runs in constant time,
//! and each window reads the whole table. Otherwise a window reads only the entries that some lane
//! needs, and is skipped if it is 0 in all of them.

use core::hint::black_box;

use super::Power;
use super::montgomery::Moduli;
use super::tiles::{Columns, Piece, load, piece, unrolled};
use crate::backend::capabilities::{DigitLayout, DigitVectors};
use crate::backend::simd::digits::{DigitLanes, Job};
use crate::limb::mask::Mask;
use crate::limb::reciprocal::limb_inverse;
use crate::limb::{BITS, Limb};
use crate::mpn::div::remainder;
use crate::mpn::linear::inspect::bit_len;
use crate::mpn::modular::fixed_window::{best_width, bits_at, windows};
use crate::mpn::modular::window::product_work;
use crate::mpn::sec::linear::{add_if, sub_if};
use crate::runtime::control::Pace;
use crate::runtime::memory::take;
use crate::{Backend, Error, mpn::sec};

/// Where the exponents are public, reading an entry costs next to nothing beside a product.
const PUBLIC_PRODUCT: u64 = 1 << 10;

/// The sizes of one group.
#[derive(Clone, Copy)]
pub(super) struct Group {
    backend: Backend,
    vectors: DigitVectors,
    layout: DigitLayout,
    is_secret: bool,
    /// The limbs of the longest base.
    an: usize,
    /// The bits of the longest exponent, and of a window.
    bits: u64,
    window: u32,
}

impl Group {
    /// The group of `powers`, which are no more than there are lanes.
    pub(super) fn new(
        backend: Backend,
        vectors: DigitVectors,
        powers: &[Power],
        is_secret: bool,
    ) -> Self {
        let most = |size: &dyn Fn(&Power) -> u64| powers.iter().map(size).fold(0, u64::max);
        let m_bits = most(&|power| bit_len(power.m));
        let is_karatsuba =
            m_bits.div_ceil(BITS.into()) as usize >= backend.table().modular.powm_batch_karatsuba;
        // Montgomery's R must be at least 4m.
        let layout = vectors.layout(m_bits as usize + 2, is_karatsuba);
        let (an, bits) =
            (most(&|power| power.a.len() as u64), most(&|p| p.exponent_bits(is_secret)));
        let window = if is_secret {
            // A product takes as long as reading about this many entries.
            best_width(bits, 2 * layout.digits() as u64 + 10)
        } else if bits <= u64::from(BITS) {
            // An exponent such as 65537 has too few ones to repay a table.
            let ones = powers.iter().fold(0, |all, power| all | power.e[0]).count_ones();
            best_width(bits.min(2 * u64::from(ones)), PUBLIC_PRODUCT)
        } else {
            best_width(bits, PUBLIC_PRODUCT)
        };
        Self { backend, vectors, layout, is_secret, an: an as usize, bits, window }
    }

    /// The limbs that hold R.
    fn plain_len(&self) -> usize {
        self.layout.digits() * self.layout.bits as usize / BITS as usize + 1
    }

    /// Seven numbers of at most two vectors a digit, the table with its masks, and the conversions.
    pub(super) fn scratch_len(&self) -> usize {
        let (digits, n) = (self.layout.digits(), self.plain_len());
        let vectors = 14 * digits + ((digits + 1) << self.window);
        let division = remainder::scratch_len(self.backend, self.an + n + 1, n);
        vectors * self.vectors.width()
            + 2 * n
            + self.an
            + 1
            + if self.is_secret { 0 } else { division }
    }

    /// Writes the `powers`. The scratch is fastest where it starts on a cache line.
    #[inline(never)]
    pub(super) fn raise(&self, powers: &mut [Power], scratch: &mut [Limb]) -> Result<(), Error> {
        let mut outcome = Ok(());
        self.vectors.run(self.layout, (Raise { group: self, powers, scratch }, &mut outcome));
        outcome
    }

    /// `r = a * R mod m`, where `r` is as long as `m`.
    fn convert(
        &self,
        r: &mut [Limb],
        a: &[Limb],
        m: &[Limb],
        mut scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let (n, bits) = (self.plain_len(), self.layout.digits() as u32 * self.layout.bits % BITS);
        let long = take(&mut scratch, n + a.len());
        long[..n - 1].fill(0);
        long[n - 1 + a.len()] = self.backend.lshift(&mut long[n - 1..][..a.len()], a, bits);
        if self.is_secret {
            sec::div::rem(self.backend, long, m);
            r.copy_from_slice(&long[..m.len()]);
        } else {
            remainder::rem(self.backend, r, long, m, scratch)?;
        }
        Ok(())
    }
}

/// The work of [`Group::raise`], which the backend calls back with its lanes.
struct Raise<'a, 'b> {
    group: &'a Group,
    powers: &'a mut [Power<'b>],
    scratch: &'a mut [Limb],
}

impl Job for (Raise<'_, '_>, &mut Result<(), Error>) {
    fn run<L: DigitLanes<W>, const W: usize, const T: usize, const E: usize>(self, l: L) {
        *self.1 = self.0.on::<L, W, T, E>(l);
    }
}

impl Raise<'_, '_> {
    fn on<L: DigitLanes<W>, const W: usize, const T: usize, const E: usize>(
        self,
        l: L,
    ) -> Result<(), Error> {
        let Self { group, powers, mut scratch } = self;
        let n = group.layout.pieces;
        let [x, y, m, inverse, work] = [n, n, n, n, 3 * n]
            .map(|len| take(&mut scratch, len * E * W).as_chunks_mut().0.as_chunks_mut::<E>().0);
        let table = take(&mut scratch, (n * T * W) << group.window).as_chunks_mut().0;
        let masks = take(&mut scratch, W << group.window).as_chunks_mut().0;
        let mut table = Table::<L, W, T> { lanes: l, entries: table.as_chunks_mut().0, masks };
        let plain = take(&mut scratch, group.plain_len());

        // Lanes with no power hold zeros.
        let mut numbers = [&mut *x, &mut *y, &mut *m, &mut *inverse];
        numbers.iter_mut().for_each(|number| number.fill([[0; W]; E]));
        for (lane, power) in powers.iter().enumerate() {
            let [x, y, m, inverse] = &mut numbers;
            for (number, a) in [(x, &[1][..]), (y, power.a)] {
                group.convert(&mut plain[..power.m.len()], a, power.m, scratch)?;
                write_lane::<W, T, E>(number, lane, &plain[..power.m.len()], l.bits());
            }
            write_lane::<W, T, E>(m, lane, power.m, l.bits());
            negated_inverse(group.backend, plain, power.m, scratch);
            write_lane::<W, T, E>(inverse, lane, plain, l.bits());
        }
        numbers.into_iter().for_each(|number| to_digits::<L, W, T, E>(l, number));
        let mut moduli = Moduli::<L, W, T, E> { lanes: l, m, inverse, scratch: work };

        table.set(0, x);
        x.copy_from_slice(y);
        table.set(1, x);
        for index in 2..1 << group.window {
            moduli.mul(x, y);
            table.set(index, x);
        }
        let (mut pace, work) =
            (Pace::default(), powers.len() as u64 * product_work(group.plain_len()));
        for (i, (start, width)) in windows(group.bits, group.window).enumerate() {
            let mut chosen = [1; W];
            for (bit, power) in chosen.iter_mut().zip(&*powers) {
                *bit <<= bits_at(power.e, start, width);
            }
            let all = Limb::MAX >> (BITS - (1 << group.window));
            let read =
                if group.is_secret { all } else { chosen.iter().fold(0, |any, bit| any | bit) };
            if i == 0 {
                table.get(x, &chosen, read);
                continue;
            }
            moduli.sqr(x, width);
            if !group.is_secret {
                pace.step(u64::from(width + 1) * work)?;
            }
            if read != 1 {
                table.get(y, &chosen, read);
                moduli.mul(x, y);
            }
        }

        // A product with a plain 1 takes a residue out of Montgomery's form, to between −m and m.
        y.fill([[0; W]; E]);
        y[0][0] = [1; W];
        to_digits::<L, W, T, E>(l, y);
        moduli.mul(x, y);
        l.enter(
            #[inline(always)]
            || x.as_flattened_mut().iter_mut().for_each(|x| *x = l.to_block(l.to_word(l.load(x)))),
        );
        for (lane, power) in powers.iter_mut().enumerate() {
            let digits = x.iter().flat_map(|piece| &piece[..T]).map(|digit| digit[lane]);
            read_lane(power.r, digits, l.bits(), power.m);
        }
        Ok(())
    }
}

/// The powers of each lane's base, without the sums of their digits.
struct Table<'a, L, const W: usize, const T: usize> {
    lanes: L,
    entries: &'a mut [Piece<W, T>],
    masks: &'a mut [[u64; W]],
}

impl<L: DigitLanes<W>, const W: usize, const T: usize> Table<'_, L, W, T> {
    /// The same piece of all entries lies together, since that is how they are read.
    fn set<const E: usize>(&mut self, index: usize, x: &[Piece<W, E>]) {
        for (pieces, x) in self.entries.chunks_exact_mut(self.masks.len()).zip(x) {
            pieces[index].copy_from_slice(&x[..T]);
        }
    }

    /// Gives each lane of `x` the entry whose bit it has `chosen`. It reads those that `read` has.
    #[inline(never)]
    fn get<const E: usize>(&mut self, x: &mut [Piece<W, E>], chosen: &[u64; W], read: u64) {
        let l = self.lanes;
        let indices = || {
            let rest = core::iter::successors(Some(read), |rest| Some(rest & rest.wrapping_sub(1)));
            rest.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
        };
        l.enter(
            #[inline(always)]
            || {
                for (mask, i) in self.masks.iter_mut().zip(indices()) {
                    *mask = chosen.map(|bit| (bit >> i & 1).wrapping_neg());
                }
                // If the compiler knew these for masks, it could make the loads depend on them.
                let masks = black_box(&*self.masks);
                for (pieces, x) in self.entries.chunks_exact(masks.len()).zip(x) {
                    let mut digits = [l.splat(0); T];
                    for (mask, i) in masks.iter().zip(indices()) {
                        let entry = load::<L, W, T>(l, &pieces[i]);
                        unrolled!(j in 0..T => digits[j] = l.merge(digits[j], entry[j], l.load(mask)));
                    }
                    *x = piece(l, digits);
                }
            },
        );
    }
}

/// Sets `x` to −1/m modulo B^`x.len()`, where `m` is no longer, a limb at a time.
fn negated_inverse(backend: Backend, x: &mut [Limb], m: &[Limb], scratch: &mut [Limb]) {
    let (n, inverse) = (x.len(), limb_inverse(m[0]).wrapping_neg());
    // This holds 1 + x·m.
    let sum = &mut scratch[..n];
    sum.fill(0);
    sum[0] = 1;
    for i in 0..n {
        let len = m.len().min(n - i);
        x[i] = sum[i].wrapping_mul(inverse);
        let carry = backend.addmul_1(&mut sum[i..i + len], &m[..len], x[i]);
        if let Some(next) = sum.get_mut(i + len) {
            *next = carry;
        }
    }
}

/// Sets the columns of one lane to the low digits of `a`.
fn write_lane<const W: usize, const T: usize, const E: usize>(
    x: &mut [Piece<W, E>],
    lane: usize,
    a: &[Limb],
    bits: u32,
) {
    for (i, column) in x.iter_mut().flat_map(|piece| &mut piece[..T]).enumerate() {
        column[lane] = bits_at(a, i as u64 * u64::from(bits), bits);
    }
}

/// Turns columns into the lanes' own digits.
#[inline(never)]
fn to_digits<L: DigitLanes<W>, const W: usize, const T: usize, const E: usize>(
    l: L,
    x: &mut [Piece<W, E>],
) {
    l.enter(
        #[inline(always)]
        || {
            let mut columns = Columns::<L, W, T, E>::new(l);
            x.iter_mut().for_each(|x| *x = columns.split(load(l, x)));
        },
    );
}

/// Sets `r` to the number with these signed `digits`, which is between −m and m, modulo `m`.
fn read_lane(r: &mut [Limb], mut digits: impl Iterator<Item = u64>, bits: u32, m: &[Limb]) {
    let (mut sum, mut filled) = (0i128, 0);
    let mut next_limb = || {
        while filled < BITS {
            sum += i128::from(digits.next().unwrap_or(0).cast_signed()) << filled;
            filled += bits;
        }
        let limb = sum as Limb;
        (sum, filled) = (sum >> BITS, filled - BITS);
        limb
    };
    r.fill_with(&mut next_limb);
    add_if(Mask::if_bit(next_limb() & 1), r, m);
    let was_below_m = sub_if(Mask::if_bit(1), r, m);
    add_if(Mask::if_bit(was_below_m), r, m);
}
