//! The text of a number, put together in a buffer whose size is known beforehand.

use alloc::string::String;
use core::fmt;

use super::{Natural, zeroed};
use crate::{Error, mpn};

/// Text of up to this many bytes is put together on the stack. Two limbs fit in any base, and an
/// inline fraction from base 8 up.
const STACK_BYTES: usize = 129;

/// ASCII text at the start of a buffer. Its methods panic if the buffer is too short.
pub struct Text<'a> {
    buffer: &'a mut [u8],
    len: usize,
}

impl Text<'_> {
    #[inline]
    pub fn bytes(&mut self) -> &mut [u8] {
        &mut self.buffer[..self.len]
    }

    #[inline]
    pub fn push(&mut self, text: &str) {
        self.buffer[self.len..][..text.len()].copy_from_slice(text.as_bytes());
        self.len += text.len();
    }

    /// Takes up to [`digits_len`] bytes.
    #[inline]
    pub fn push_digits(&mut self, x: &Natural, base: u32) -> Result<(), Error> {
        self.len += mpn::to_str(&mut self.buffer[self.len..], x.limbs(), base)?;
        Ok(())
    }

    /// Puts `count` copies of `byte` at `position`.
    pub fn insert(&mut self, position: usize, byte: u8, count: usize) {
        self.buffer.copy_within(position..self.len, position + count);
        self.buffer[position..][..count].fill(byte);
        self.len += count;
    }

    /// Puts a point before the last `places` digits, unless there are none.
    pub fn insert_point(&mut self, places: usize) {
        self.insert(self.len - places, b'.', places.min(1));
    }

    /// Cuts the text to `len` bytes, or extends it with zeros.
    pub fn resize(&mut self, len: usize) {
        self.buffer[self.len.min(len)..len].fill(b'0');
        self.len = len;
    }
}

/// A bound on the digits of `x`.
#[inline]
pub fn digits_len(x: &Natural, base: u32) -> Result<usize, Error> {
    mpn::to_str_len(x.limbs(), base)
}

/// The text that `write` leaves in `capacity` bytes.
#[inline]
pub fn string(
    capacity: usize,
    write: impl FnOnce(&mut Text) -> Result<(), Error>,
) -> Result<String, Error> {
    let mut bytes = zeroed(capacity)?;
    let mut text = Text { buffer: &mut bytes, len: 0 };
    write(&mut text)?;
    let len = text.len;
    bytes.truncate(len);
    Ok(String::from_utf8(bytes).expect("digits are ASCII"))
}

/// Formats the magnitude that `write` leaves in `capacity` bytes, with the sign and the padding that
/// `std` gives a number. The `prefix` shows with the `#` flag.
#[inline]
pub fn print(
    f: &mut fmt::Formatter<'_>,
    negative: bool,
    prefix: &str,
    capacity: usize,
    write: impl FnOnce(&mut Text) -> Result<(), Error>,
) -> fmt::Result {
    let (mut stack, mut heap) = ([0; STACK_BYTES], None);
    let buffer = match stack.get_mut(..capacity) {
        Some(buffer) => buffer,
        None => heap.insert(zeroed(capacity).or(Err(fmt::Error))?),
    };
    let mut text = Text { buffer, len: 0 };
    write(&mut text).or(Err(fmt::Error))?;
    f.pad_integral(!negative, prefix, str::from_utf8(text.bytes()).or(Err(fmt::Error))?)
}
