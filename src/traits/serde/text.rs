//! A number in a string: decimal, or after `0x`, `0o` or `0b`.
//!
//! YAML and CSV hand over a bare integer as the text that was written, prefix and all.

use serde::de;

use super::Number;
use crate::{Integer, Natural};

pub(super) fn parse<T: Number, E: de::Error>(text: &str) -> Result<T, E> {
    let sign_len = usize::from(text.starts_with(['+', '-']));
    let base = match text.as_bytes()[sign_len..] {
        [b'0', b'x', ..] => 16,
        [b'0', b'o', ..] => 8,
        // crypto-bigint writes its words in hexadecimal with no prefix, so its 11 starts this way.
        [b'0', b'b', ..] if sign_len == 0 && text.len() >= 16 && text.len().is_multiple_of(8) => {
            return Err(E::custom(
                "this may be a binary number after `0b`, or whole words in hexadecimal; \
                 for a binary number, write one more 0 after the `0b`",
            ));
        }
        [b'0', b'b', ..] => 2,
        _ => return text.parse().map_err(E::custom),
    };
    let signed = |x| Integer::from_sign_magnitude(text.starts_with('-'), x);
    let magnitude = Natural::parse_after(text, sign_len + 2, base);
    magnitude.map(signed).and_then(T::from_integer).map_err(E::custom)
}

/// Whether the text names its base.
pub(super) fn has_prefix(text: &str) -> bool {
    matches!(text.trim_start_matches(['+', '-']).as_bytes(), [b'0', b'x' | b'o' | b'b', ..])
}
