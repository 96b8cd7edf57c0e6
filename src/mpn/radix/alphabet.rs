//! Digits as bytes, eight at a time in the bytes of one word.

/// A word with `byte` in each of its bytes.
#[inline(always)]
pub(super) const fn each(byte: u8) -> u64 {
    u64::from_ne_bytes([byte; 8])
}

/// How the value of a digit is written as a byte, its *symbol*.
pub(crate) trait Alphabet {
    /// The symbol of 0. Those of 1 to 9 differ from it only in their low four bits.
    const ZERO: u8;

    /// The symbol of each byte of `values`.
    fn symbols(values: u64) -> u64;

    /// The value of each byte of `symbols`, which are all digits.
    fn values(symbols: u64) -> u64;
}

/// Digits and then letters, written in lower case and read in either.
pub(super) struct Ascii;

impl Alphabet for Ascii {
    const ZERO: u8 = b'0';

    #[inline(always)]
    fn symbols(values: u64) -> u64 {
        let letters = (at_least(values, 10) >> 7) & each(1);
        values + each(b'0') + letters * u64::from(b'a' - b'0' - 10)
    }

    #[inline(always)]
    fn values(symbols: u64) -> u64 {
        // The low five bits are 16 for `0`, and 1 for `a` and `A`.
        let letters = (symbols >> 6) & each(1);
        (symbols & each(0x1f)) + letters * (16 + 9) - each(16)
    }
}

/// Sets the top bit of each byte that is `least` or more. No byte may have it set before.
#[inline(always)]
fn at_least(bytes: u64, least: u8) -> u64 {
    bytes.wrapping_add(each(0x80 - least))
}

/// The offset of the first byte of `text` that is no ASCII digit of the base.
#[inline]
pub(super) fn first_invalid(text: &[u8], radix: u32) -> Option<usize> {
    /// A block is checked with no branch, which lets the compiler use vectors.
    const BLOCK: usize = 1024;

    let (digits, letters) = (radix.min(10) as u8, radix.saturating_sub(10) as u8);
    let faults = |word: &[u8; 8]| {
        let within = |word, first, count| at_least(word, first) & !at_least(word, first + count);
        let word = u64::from_ne_bytes(*word);
        word | !(within(word, b'0', digits) | within(word | each(0x20), b'a', letters))
    };
    let is_valid = |block: &[u8]| {
        block.last_chunk().is_some_and(|last| {
            let words = block.as_chunks().0.iter();
            words.fold(faults(last), |all, word| all | faults(word)) & each(0x80) == 0
        })
    };
    let start = BLOCK * text.chunks(BLOCK).position(|block| !is_valid(block))?;
    Some(start + text[start..].iter().position(|&byte| !char::from(byte).is_digit(radix))?)
}
