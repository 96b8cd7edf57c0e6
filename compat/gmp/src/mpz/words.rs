//! Import and export of words of any size and order.

use core::ffi::{c_int, c_void};
use core::ops::Range;

use limbkit::gmp_calls::input;
use limbkit::internals::limbs::raw_copy;
use limbkit::mpn::{self, ByteOrder};

use crate::fatal::{self, OrFail};
use crate::temporary::arbitrary;
use crate::{Limb, Mpz, memory};

/// How a number is laid out in bytes.
#[derive(Clone, Copy)]
struct Layout {
    count: usize,
    size: usize,
    /// The bits of a word that hold a part of the number.
    bits: usize,
    words_descend: bool,
    bytes_descend: bool,
}

impl Layout {
    fn new(order: c_int, size: usize, endian: c_int, nails: usize) -> Self {
        let bytes_descend = if endian == 0 { cfg!(target_endian = "big") } else { endian > 0 };
        let bits = size.saturating_mul(8).saturating_sub(nails);
        Self { count: 0, size, bits, words_descend: order >= 0, bytes_descend }
    }

    /// The order of all the bytes, if they form one plain number.
    #[inline(always)]
    fn as_bytes(&self) -> Option<ByteOrder> {
        let descends = if self.size == 1 { self.words_descend } else { self.bytes_descend };
        (self.bits == 8 * self.size && descends == self.words_descend).then_some(if descends {
            ByteOrder::BigEndian
        } else {
            ByteOrder::LittleEndian
        })
    }

    /// Calls `visit` with each piece of at most 8 bytes, least significant first, and with the number of
    /// the bits in it that count. The usual sizes of word have a loop of their own.
    #[inline(always)]
    fn each_piece(&self, mut visit: impl FnMut(Range<usize>, u32)) {
        macro_rules! with_size {
            ($size:expr) => {
                for word in 0..self.count {
                    let start =
                        $size * if self.words_descend { self.count - 1 - word } else { word };
                    for low in (0..$size).step_by(8) {
                        let len = 8.min($size - low);
                        let start =
                            start + if self.bytes_descend { $size - low - len } else { low };
                        visit(
                            start..start + len,
                            self.bits.saturating_sub(8 * low).min(8 * len) as u32,
                        );
                    }
                }
            };
        }
        match self.size {
            1 => with_size!(1usize),
            2 => with_size!(2usize),
            3 => with_size!(3usize),
            4 => with_size!(4usize),
            8 => with_size!(8usize),
            size => with_size!(size),
        }
    }

    #[inline(always)]
    fn read(&self, piece: &[u8]) -> Limb {
        let mut bytes = [0; 8];
        bytes[..piece.len()].copy_from_slice(piece);
        match self.bytes_descend {
            true => Limb::from_be_bytes(bytes) >> (64 - 8 * piece.len()),
            false => Limb::from_le_bytes(bytes),
        }
    }

    #[inline(always)]
    fn write(&self, piece: &mut [u8], x: Limb) {
        let bytes = match self.bytes_descend {
            true => (x << (64 - 8 * piece.len())).to_be_bytes(),
            false => x.to_le_bytes(),
        };
        piece.copy_from_slice(&bytes[..piece.len()]);
    }

    /// Whether each word is one limb.
    #[inline(always)]
    fn has_limbs(&self) -> bool {
        self.size == 8 && self.bits == 64
    }

    /// Copies words that are limbs, in either direction, since each reversal undoes itself.
    #[inline(always)]
    fn copy_limbs(&self, to: &mut [[u8; 8]], from: &[[u8; 8]]) {
        let swap = |bytes| {
            // This keeps the loops scalar: with SSE2 alone, vectors swap bytes at half the speed.
            core::hint::black_box(());
            Limb::from_ne_bytes(bytes).swap_bytes().to_ne_bytes()
        };
        match (self.words_descend, self.bytes_descend != cfg!(target_endian = "big")) {
            (false, false) if (to.as_ptr().addr() | from.as_ptr().addr()).is_multiple_of(8) => {
                // SAFETY: both are aligned for limbs, and the copy stays within the shorter.
                unsafe {
                    raw_copy(to.as_mut_ptr().cast(), from.as_ptr().cast(), to.len().min(from.len()))
                }
            }
            (false, false) => to.copy_from_slice(from),
            (false, true) => to.iter_mut().zip(from).for_each(|(to, &from)| *to = swap(from)),
            (true, false) => {
                to.iter_mut().zip(from.iter().rev()).for_each(|(to, &from)| *to = from)
            }
            (true, true) => {
                to.iter_mut().zip(from.iter().rev()).for_each(|(to, &from)| *to = swap(from))
            }
        }
    }
}

#[inline(always)]
fn low_bits(x: Limb, bits: u32) -> Limb {
    x & Limb::MAX.unbounded_shr(64 - bits)
}

#[inline(never)]
fn pack(out: &mut [Limb], data: &[u8], layout: Layout) {
    let (mut len, mut pending, mut held) = (0, 0, 0);
    layout.each_piece(
        #[inline(always)]
        |piece, bits| {
            let x = low_bits(layout.read(&data[piece]), bits);
            pending |= x << held;
            if held + bits >= 64 {
                out[len] = pending;
                (len, pending) = (len + 1, x >> 1 >> (63 - held));
            }
            held = (held + bits) % 64;
        },
    );
    if held > 0 {
        out[len] = pending;
    }
}

#[inline(never)]
fn unpack(out: &mut [u8], a: &[Limb], layout: Layout) {
    let (mut limbs, mut pending, mut held) = (a.iter().copied(), 0, 0);
    layout.each_piece(
        #[inline(always)]
        |piece, bits| {
            let mut x = pending;
            if held < bits {
                let limb = limbs.next().unwrap_or(0);
                (x, pending) = (x | limb << held, limb >> 1 >> (bits - held - 1));
            } else {
                pending >>= bits;
            }
            held = held.wrapping_sub(bits) % 64;
            layout.write(&mut out[piece], low_bits(x, bits));
        },
    );
}

#[unsafe(export_name = "__gmpz_import")]
pub unsafe extern "C" fn import(
    r: &Mpz,
    count: usize,
    order: c_int,
    size: usize,
    endian: c_int,
    nails: usize,
    data: *const c_void,
) {
    let layout = Layout { count, ..Layout::new(order, size, endian, nails) };
    let bits = count.checked_mul(layout.bits).unwrap_or_else(|| fatal::overflow());
    let (len, end) = (bits.div_ceil(64), r.len());
    // SAFETY: `len` limbs are reserved, and by the manual `data` has `count` words of `size` bytes.
    let (out, data) =
        unsafe { (arbitrary(r.reserve(len), len), input(data.cast::<u8>(), count * size)) };
    let written = if layout.has_limbs() {
        // SAFETY: these are the bytes of `out`, which is not used meanwhile.
        let bytes = unsafe { arbitrary(out.as_mut_ptr().cast::<u8>(), 8 * out.len()) };
        layout.copy_limbs(bytes.as_chunks_mut().0, data.as_chunks().0);
        len
    } else if let Some(order) = layout.as_bytes() {
        mpn::from_bytes(out, data, order).or_fail()
    } else {
        pack(out, data, layout);
        len
    };
    // SAFETY: each way has written as many limbs as it says.
    unsafe { r.finish(written, len.max(end), false) };
}

#[unsafe(export_name = "__gmpz_export")]
pub unsafe extern "C" fn export(
    data: *mut c_void,
    count: *mut usize,
    order: c_int,
    size: usize,
    endian: c_int,
    nails: usize,
    a: &Mpz,
) -> *mut c_void {
    let mut layout = Layout::new(order, size, endian, nails);
    if !a.is_zero() {
        if layout.bits == 0 {
            fatal::divide_by_zero();
        }
        layout.count =
            if layout.bits == 64 { a.len() } else { (a.bit_len() as usize).div_ceil(layout.bits) };
    }
    if !count.is_null() {
        // SAFETY: by the manual, `count` is null or points to a `size_t`.
        unsafe { count.write(layout.count) };
    }
    if a.is_zero() {
        return data;
    }
    let data = if data.is_null() { memory::allocate(layout.count * size) } else { data };
    // SAFETY: the new block can hold the words, and by the manual so can the client's.
    let out = unsafe { arbitrary(data.cast::<u8>(), layout.count * size) };
    if layout.has_limbs() {
        // SAFETY: these are the bytes of `a`, which nothing writes meanwhile.
        let bytes = unsafe { input(a.d.get().cast::<u8>(), 8 * a.len()) };
        layout.copy_limbs(out.as_chunks_mut().0, bytes.as_chunks().0);
    } else if let Some(order) = layout.as_bytes() {
        read!(a => mpn::to_bytes(out, a.limbs, order)).or_fail();
    } else {
        read!(a => unpack(out, a.limbs, layout));
    }
    data
}
