//! `{:e}` and `{:E}`, as the primitive integers have them.

use core::fmt;

use crate::Natural;
use crate::natural::printing::{Text, digits_len, print};

/// The most bytes that are no digits of the number: a point, a letter and an `i64`.
const MARKS_LEN: usize = 22;

pub fn write(x: &Natural, f: &mut fmt::Formatter<'_>, negative: bool, letter: u8) -> fmt::Result {
    write_scaled(x, f, negative, letter, 0, f.precision())
}

/// Formats `x · 10^exponent` with one digit before the point, and so many `places` after it. With no
/// number of places, the trailing zeros are left out.
pub fn write_scaled(
    x: &Natural,
    f: &mut fmt::Formatter<'_>,
    negative: bool,
    letter: u8,
    exponent: i64,
    places: Option<usize>,
) -> fmt::Result {
    let digits = digits_len(x, 10).or(Err(fmt::Error))?.max(places.unwrap_or(0) + 1);
    print(f, negative, "", digits + MARKS_LEN, |text| {
        text.push_digits(x, 10)?;
        let exponent = exponent + text.bytes().len() as i64 - 1;
        let exponent = exponent + i64::from(round(text, places));
        let len = text.bytes().len();
        text.insert(len, letter, 1);
        text.push(if exponent < 0 { "-" } else { "" });
        text.push_digits(&exponent.unsigned_abs().into(), 10)
    })
}

/// Rounds decimal digits to one and then so many places, and returns whether that carried out of them.
fn round(text: &mut Text, places: Option<usize>) -> bool {
    let digits = text.bytes();
    let significant = digits.iter().rposition(|&digit| digit != b'0').map_or(1, |last| last + 1);
    let kept = places.map_or(significant, |places| places + 1);
    let carries = kept < significant && {
        // Ties go to even. The code of an ASCII digit has the digit's parity.
        let is_tie = digits[kept] == b'5' && significant == kept + 1;
        let rounds_up = if is_tie { digits[kept - 1] % 2 == 1 } else { digits[kept] >= b'5' };
        rounds_up && increment(&mut digits[..kept])
    };
    if carries {
        digits[0] = b'1';
    }
    text.resize(kept);
    text.insert_point(kept - 1);
    carries
}

/// Adds 1 to a decimal text, and returns whether that carried out of it.
fn increment(digits: &mut [u8]) -> bool {
    let last = digits.iter().rposition(|&digit| digit != b'9');
    digits[last.map_or(0, |last| last + 1)..].fill(b'0');
    last.map(|last| digits[last] += 1).is_none()
}
