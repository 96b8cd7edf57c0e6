//! The [`Form`] of residues on the `ifma` backend, in radix β = 2^52.
//!
//! Let m < β^k/2^8. Up to 2^7 multiples of rows sum to under β^(k + 1)/2, so a reduction gives a
//! residue again. Where a table for all digits would not fit in the cache, a shorter one reduces the
//! top of the number in several passes, each further down.
//!
//! A column sums about 2k halves in the product and as many in the passes, so k may be up to 900.

#![forbid(unsafe_code)]

use core::slice::ChunksExact;

use super::digits::{Carries, pack, unpack, vectors_in};
use super::schoolbook::Columns;
use super::{Block, DIGIT_BITS, DIGIT_MAX, Job, Lanes};
use crate::Limb;
use crate::backend::capabilities::{Form, select_vectors};

/// The most limbs in a modulus.
const MAX_LIMBS: usize = 720;

/// The vectors of table that stay in the first-level cache beside the operands.
const CACHED: usize = 320;

/// The sizes that go with one modulus.
#[derive(Clone, Copy)]
pub(crate) struct Shape<L> {
    lanes: L,
    /// The digits that a reduction keeps.
    k: usize,
    /// The most digits that one pass takes off, a multiple of 8.
    step: usize,
    is_constant_time: bool,
}

impl<L: Lanes> Shape<L> {
    /// The shape for a modulus of `bits` bits, unless that is too long.
    pub(super) fn new(lanes: L, bits: u64) -> Option<Self> {
        (bits <= 64 * MAX_LIMBS as u64).then(|| {
            let k = (bits as usize + 8).div_ceil(DIGIT_BITS as usize);
            let step = (CACHED / k.div_ceil(8) / 8).clamp(2, 15) * 8;
            Self { lanes, k, step, is_constant_time: false }
        })
    }

    /// The vectors in a row.
    fn row_len(self) -> usize {
        self.k.div_ceil(8)
    }

    #[inline(always)]
    fn run(self, job: impl Job<Output = ()>) {
        super::run(self.lanes, job);
    }
}

impl<L: Lanes> Form for Shape<L> {
    fn in_constant_time(self) -> Self {
        Self { is_constant_time: true, ..self }
    }

    fn fewest_products(self) -> u64 {
        4
    }

    fn digit_bits(self) -> u32 {
        DIGIT_BITS
    }

    fn kept(self) -> usize {
        self.k
    }

    fn rows(self) -> usize {
        self.step.min(self.k + 1) + 1
    }

    /// The offset follows the rows of the table. The scratch holds a product's columns, and the digits of one pass.
    fn lens(self) -> [usize; 3] {
        let (rows, len) = (self.rows(), self.k / 8 + 1);
        [(rows + 1) * self.row_len(), len, 2 * len + rows / 8 + 2].map(|vectors| 8 * vectors)
    }

    fn set_row(self, table: &mut [Limb], index: usize, x: &[Limb]) {
        let len = 8 * self.row_len();
        self.unpack(&mut table[index * len..][..len], x);
    }

    fn set_offset(self, table: &mut [Limb], x: &[Limb]) {
        self.set_row(table, self.rows(), x);
    }

    fn unpack(self, residue: &mut [Limb], x: &[Limb]) {
        self.run(Unpack(residue.as_chunks_mut().0, x));
    }

    fn pack(self, r: &mut [Limb], residue: &[Limb]) {
        self.run(Pack(r, residue.as_chunks().0));
    }

    #[inline(always)]
    fn times(self, table: &[Limb], x: &mut [Limb], factor: Option<&[Limb]>, scratch: &mut [Limb]) {
        let [x, scratch] = [x, scratch].map(|limbs| limbs.as_chunks_mut().0);
        let (table, factor) = (table.as_chunks().0, factor.map(|limbs| limbs.as_chunks().0));
        self.run(Product { shape: self, table, x, factor, scratch });
    }

    fn add_or_sub(
        self,
        table: &[Limb],
        x: &mut [Limb],
        y: &[Limb],
        subtract: bool,
        scratch: &mut [Limb],
    ) {
        let [x, scratch] = [x, scratch].map(|limbs| limbs.as_chunks_mut().0);
        let (l, table, y) = (self.lanes, table.as_chunks().0, y.as_chunks().0);
        let offset = &table[self.rows() * self.row_len()..][..self.row_len()];
        l.enter(
            #[inline(always)]
            || {
                let (columns, top) = scratch.split_at_mut(x.len() + 1);
                for (i, (sum, y)) in columns.iter_mut().zip(y).enumerate() {
                    let mut y = l.load(y);
                    if subtract {
                        let digits = (1u32 << (self.k + 1 - 8 * i).min(8)) - 1;
                        let offset =
                            l.add_where(digits as u8, vector(l, offset, i), l.splat(DIGIT_MAX));
                        y = l.sub(offset, y);
                    }
                    *sum = l.to_block(l.add(l.load(&x[i]), y));
                }
                columns[x.len()] = [0; 8];
                reduce(l, self, columns, 2, table, top);
                settle(l, x, columns, self.is_constant_time);
            },
        );
    }

    fn select(self, x: &mut [Limb], residues: &[Limb], index: usize) {
        self.lanes.enter(
            #[inline(always)]
            || select_vectors::<8>(x, residues, index),
        );
    }
}

/// Sets the vectors to the digits of the limbs.
struct Unpack<'a>(&'a mut [Block], &'a [Limb]);

impl Job for Unpack<'_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self, l: L) {
        for (index, block) in self.0.iter_mut().enumerate() {
            *block = l.to_block(unpack(l, self.1, index));
        }
    }
}

/// Sets the limbs to the number whose digits are in the vectors.
struct Pack<'a>(&'a mut [Limb], &'a [Block]);

impl Job for Pack<'_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self, l: L) {
        for index in 0..vectors_in(self.0.len()) {
            pack(l, self.0, index, vector(l, self.1, index));
        }
    }
}

/// Multiplies the residue `x` by `factor`, or by itself.
struct Product<'a, M> {
    shape: Shape<M>,
    table: &'a [Block],
    x: &'a mut [Block],
    factor: Option<&'a [Block]>,
    scratch: &'a mut [Block],
}

impl<M: Lanes> Job for Product<'_, M> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self, l: L) {
        let Self { shape, table, x, factor, scratch } = self;
        let (columns, top) = scratch.split_at_mut(2 * x.len());
        match factor {
            Some(y) => multiply(l, columns, x, y, shape.k + 1),
            None => square(l, columns, x, shape.k + 1),
        }
        // The number is below β^(k + 1 + excess).
        let mut excess = shape.k + 1;
        while excess > 0 {
            let left = excess.saturating_sub(shape.step).next_multiple_of(8);
            reduce(l, shape, &mut columns[left / 8..], excess - left + 1, table, top);
            excess = left;
        }
        settle(l, x, columns, shape.is_constant_time);
    }
}

/// Vector `index` of a number, which has zeros on both sides.
#[inline(always)]
fn vector<L: Lanes>(l: L, x: &[Block], index: usize) -> L::Vector {
    l.load(x.get(index).unwrap_or(&[0; 8]))
}

/// The columns of `x * y`, where both have `digits` digits.
#[inline(always)]
fn multiply<L: Lanes>(l: L, r: &mut [Block], x: &[Block], y: &[Block], digits: usize) {
    let (mut columns, full) = (Columns::new(l), digits / 8);
    for (k, r) in r.iter_mut().enumerate() {
        if let (Some(x), Some(y)) = (x.get(k.wrapping_sub(full)), y.get(full)) {
            columns.add_tile(l, l.load(x), y, digits % 8);
        }
        for i in (k + 1).saturating_sub(full)..x.len().min(k + 1) {
            columns.add_tile(l, l.load(&x[i]), &y[k - i], 8);
        }
        *r = l.to_block(columns.finish(l));
    }
}

/// The columns of `x * x`, where `x` has `digits` digits.
///
/// Lane c sums x[c − i]·x[c + i] for column 2c, and x[c − i]·x[c + i + 1] for column 2c + 1. So each
/// pair of digits meets just once, and the sums need not slide.
#[inline(always)]
fn square<L: Lanes>(l: L, r: &mut [Block], x: &[Block], digits: usize) {
    let mut odd_high_before = l.zero();
    for (j, (r, middle)) in r.as_chunks_mut().0.iter_mut().zip(x).enumerate() {
        let middle = l.load(middle);
        // Two sets take turns, so that no sum waits for its last product.
        let mut sums = [[l.zero(); 4]; 2];
        let mut steps = (8 * j + 8).min(digits - 1 - 8 * j).min(digits / 2);
        let (mut lower, mut upper, mut distance) = (middle, middle, 1);
        'vectors: loop {
            let (below, above) =
                (vector(l, x, j.wrapping_sub(distance)), vector(l, x, j + distance));
            let mut down = lower;
            macro_rules! steps {
                ($($i:literal)*) => {$(
                    if steps < $i {
                        break 'vectors;
                    }
                    let [even_low, even_high, odd_low, odd_high] = &mut sums[$i % 2];
                    let up = l.slide(above, upper, 8 - $i);
                    *odd_low = l.mul_low_add(*odd_low, down, up);
                    *odd_high = l.mul_high_add(*odd_high, down, up);
                    down = l.slide(lower, below, $i);
                    *even_low = l.mul_low_add(*even_low, down, up);
                    *even_high = l.mul_high_add(*even_high, down, up);
                )*};
            }
            steps!(1 2 3 4 5 6 7 8);
            (lower, upper, distance, steps) = (below, above, distance + 1, steps - 8);
        }
        let [a, b] = sums;
        let odd_high = l.add(a[3], b[3]);
        let even = l.add(l.add(a[0], b[0]), l.slide(odd_high, odd_high_before, 1));
        let odd = l.add(l.add(a[1], b[1]), l.add(a[2], b[2]));
        odd_high_before = odd_high;
        let both = [
            l.add(even, l.mul_low_add(even, middle, middle)),
            l.add(odd, l.mul_high_add(odd, middle, middle)),
        ];
        *r = [
            l.to_block(l.look_up(both, l.load(&[0, 8, 1, 9, 2, 10, 3, 11]))),
            l.to_block(l.look_up(both, l.load(&[4, 12, 5, 13, 6, 14, 7, 15]))),
        ];
    }
}

/// Sets `r` to the digits of as many vectors of `columns`, which carry nothing out.
#[inline(always)]
fn settle<L: Lanes>(l: L, r: &mut [Block], columns: &[Block], is_constant_time: bool) {
    if is_constant_time {
        let mut carries = Carries::new(l);
        for (r, columns) in r.iter_mut().zip(columns) {
            *r = l.to_block(carries.settle(l, l.load(columns)));
        }
        return;
    }
    let (max, mut before, mut all) = (l.splat(DIGIT_MAX), l.zero(), l.zero());
    for (r, columns) in r.iter_mut().zip(columns) {
        let excess = l.shr(l.load(columns), l.splat(DIGIT_BITS.into()));
        let digits = l.add(l.and(l.load(columns), max), l.slide(excess, before, 1));
        (*r, before, all) = (l.to_block(digits), excess, l.or(all, digits));
    }
    // A second carry is rare, and as a branch it keeps nothing waiting.
    if l.less(max, all) != 0 {
        let mut carries = Carries::new(l);
        for r in r {
            *r = l.to_block(carries.settle(l, l.load(r)));
        }
    }
}

/// Reduces the `count` digits from k up, which are the top of `columns`.
#[inline(always)]
fn reduce<L: Lanes>(
    l: L,
    shape: Shape<impl Lanes>,
    columns: &mut [Block],
    count: usize,
    table: &[Block],
    top: &mut [Block],
) {
    let (last, kept, row_len) = (shape.k / 8, shape.k % 8, shape.row_len());
    let top = &mut top[..(kept + count).div_ceil(8)];
    settle(l, top, &columns[last..], shape.is_constant_time);
    columns[last] = l.to_block(l.add_where((1 << kept) - 1, l.zero(), l.load(&top[0])));
    let digits = &top.as_flattened()[kept..][..count];

    let (mut start, mut high) = (0, l.zero());
    while start < row_len {
        let (columns, rows) = (&mut columns[start..], table.chunks_exact(row_len));
        macro_rules! by_width {
            ($($left:pat => $width:literal),*) => {
                match row_len - start {
                    $($left => add_rows::<L, $width>(l, columns, digits, rows, start, &mut high),)*
                }
            };
        }
        start += by_width!(1 => 1, 2 => 2, 3 => 3, 4 | 8 => 4, 6 | 12 => 6, 7 => 7, _ => 5);
    }
    if kept == 0 {
        columns[last] = l.to_block(l.slide(l.zero(), high, 1));
    }
}

/// Adds to `WIDTH` vectors of columns each digit times its row, and returns `WIDTH`. `before` holds
/// the high halves of the vector below, and gets those of the last one.
#[inline(always)]
fn add_rows<L: Lanes, const WIDTH: usize>(
    l: L,
    columns: &mut [Block],
    digits: &[u64],
    rows: ChunksExact<Block>,
    start: usize,
    before: &mut L::Vector,
) -> usize {
    let (mut low, mut high) = ([l.zero(); WIDTH], [l.zero(); WIDTH]);
    for i in 0..WIDTH {
        low[i] = l.load(&columns[i]);
    }
    for (row, &digit) in rows.zip(digits) {
        let (row, digit) = (&row[start..][..WIDTH], l.splat(digit));
        for i in 0..WIDTH {
            low[i] = l.mul_low_add(low[i], digit, l.load(&row[i]));
            high[i] = l.mul_high_add(high[i], digit, l.load(&row[i]));
        }
    }
    for i in 0..WIDTH {
        columns[i] = l.to_block(l.add(low[i], l.slide(high[i], *before, 1)));
        *before = high[i];
    }
    WIDTH
}
