//! Numbers as people write them: with a prefix, in groups, as bytes, with a point or an exponent.

use std::borrow::Cow;
use std::collections::TryReserveError;

use super::fault::Fault;
use super::memory;
use super::unicode::{is_blank, is_thin_space, vulgar_fraction};

pub const GROUPING_HINT: &str = "to group digits, write 1_000";

pub const COLON_HINT: &str = "a colon parts bytes of two digits, as in 00:ba:0b, and only with \
                              --base 16; to divide, write `/`";

/// A number as it is written. Its value is digits·base^scale + part.
#[derive(Clone, Copy, Debug)]
pub struct Literal<'a> {
    /// Digits that are valid in the base, and the separators between them.
    pub text: &'a str,
    pub base: u32,
    pub scale: i64,
    /// The numerator and the denominator of a character such as the `½` of `1½`.
    pub part: Option<(u8, u8)>,
}

impl<'a> Literal<'a> {
    pub fn whole(text: &'a str, base: u32) -> Self {
        Self { text, base, scale: 0, part: None }
    }

    /// The digits alone.
    pub fn digits(self) -> Result<Cow<'a, str>, TryReserveError> {
        if self.text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            return Ok(self.text.into());
        }
        memory::collect(self.text.chars().filter(char::is_ascii_alphanumeric)).map(Cow::Owned)
    }

    /// The same number with its last zeros moved into the scale, which is then negative only if the
    /// number is not whole.
    fn without_last_zeros(self) -> Self {
        let text = self.text.trim_end_matches(|c: char| c == '0' || !c.is_ascii_alphanumeric());
        if text.is_empty() {
            return Self::whole("0", self.base);
        }
        Self {
            text,
            scale: self.scale.saturating_add(digit_count(&self.text[text.len()..])),
            ..self
        }
    }
}

fn digit_count(text: &str) -> i64 {
    text.bytes().filter(u8::is_ascii_alphanumeric).count() as i64
}

fn leading_digits(text: &str, base: u32) -> usize {
    text.bytes().take_while(|&byte| char::from(byte).is_digit(base)).count()
}

/// Whether `text` starts with just three decimal digits, which may have an exponent.
pub fn starts_with_thousands(text: &str) -> bool {
    leading_digits(text, 10) == 3 && (word(&text[3..]).is_empty() || exponent(&text[3..]).is_some())
}

/// Whether `text` starts with a word of two hexadecimal digits.
pub fn starts_with_byte(text: &str) -> bool {
    word(text).len() == 2 && leading_digits(text, 16) == 2
}

/// Whether `text` starts with a digit, with a point and a digit, or with a character such as `½`.
pub fn starts_with_number(text: &str, base: u32) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit() || vulgar_fraction(c).is_some())
        || text.strip_prefix('.').is_some_and(|rest| rest.starts_with(|c: char| c.is_digit(base)))
}

/// The letters, digits and underscores at the start of `text`.
pub fn word(text: &str) -> &str {
    let end = text.bytes().position(|byte| !byte.is_ascii_alphanumeric() && byte != b'_');
    &text[..end.unwrap_or(text.len())]
}

/// Whether a word that could be a name is a number in this base, as `ff` is in base 16.
pub fn is_number(word: &str, base: u32) -> bool {
    word.split('_').all(|group| !group.is_empty() && group.chars().all(|c| c.is_digit(base)))
}

fn prefix_base(text: &str) -> Option<u32> {
    match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => Some(16),
        [b'0', b'o' | b'O', ..] => Some(8),
        [b'0', b'b' | b'B', ..] => Some(2),
        _ => None,
    }
}

/// The value and the length of the exponent at the start of `text`, such as `e-3`. One that is past
/// 63 bits is cut down, since any that large has the same effect.
fn exponent(text: &str) -> Option<(i64, usize)> {
    let signed = text.strip_prefix(['e', 'E'])?;
    let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    let len = leading_digits(digits, 10);
    let size = digits[..len].parse().unwrap_or(i64::MAX);
    let value = if signed.starts_with('-') { -size } else { size };
    (len > 0).then_some((value, text.len() - digits.len() + len))
}

/// Reads the number at `start`, and returns it with the offset of its end. Unless `fractions` is
/// set, it must be whole.
pub fn read(
    line: &str,
    start: usize,
    base: u32,
    fractions: bool,
) -> Result<(Literal<'_>, usize), Fault> {
    let mut reader = Reader { line, start, at: start, base };
    let literal = match reader.bytes()? {
        Some(bytes) => bytes,
        None => reader.positional(fractions)?,
    };
    if !fractions && (literal.scale < 0 || literal.part.is_some()) {
        return Err(Fault::new(start, "this number is not whole, so it needs --fractions"));
    }
    Ok((literal, reader.at))
}

/// A place in a number.
struct Reader<'a> {
    line: &'a str,
    start: usize,
    at: usize,
    base: u32,
}

impl<'a> Reader<'a> {
    fn rest(&self) -> &'a str {
        &self.line[self.at..]
    }

    /// Reads bytes as a certificate shows them, if they come next: `00:ba:0b` or `00 ba 0b`.
    fn bytes(&mut self) -> Result<Option<Literal<'a>>, Fault> {
        if self.base != 16 || !starts_with_byte(self.rest()) {
            return Ok(None);
        }
        let offset = |rest: &str| self.line.len() - rest.len();
        let mut rest = &self.rest()[2..];
        if rest.starts_with(':') {
            while let Some(next) = rest.strip_prefix(':').map(|r| r.trim_start_matches(is_blank)) {
                if word(next).is_empty() {
                    let cause = "these bytes end in a colon, so they may have been cut off: add \
                                 the rest, or drop the colon if there are no more";
                    return Err(Fault::new(offset(rest), cause));
                } else if !starts_with_byte(next) {
                    return Err(Fault::new(offset(next), "a byte has two hexadecimal digits"));
                }
                rest = &next[2..];
            }
        } else {
            while let Some(next) = rest.strip_prefix(' ').filter(|next| starts_with_byte(next)) {
                rest = &next[2..];
            }
            // Two bytes are as likely to be two numbers that lack an operator.
            if offset(rest) - self.start < "00 ba 0b".len() {
                return Ok(None);
            }
        }
        self.at = offset(rest);
        Ok(Some(Literal::whole(&self.line[self.start..self.at], 16)))
    }

    /// Reads digits, with any prefix before them and any point, exponent or `½` after them.
    fn positional(&mut self, fractions: bool) -> Result<Literal<'a>, Fault> {
        if let Some(named) = prefix_base(self.rest()).filter(|_| self.base == 10) {
            self.base = named;
            self.at += 2 + usize::from(self.rest()[2..].starts_with('_'));
        }
        let first = self.at;
        self.groups(false)?;
        let point = self.at;
        if self.rest().starts_with('.') {
            self.at += 1;
            self.groups(true)?;
        }
        let (has_point, text) = (self.at > point, &self.line[first..self.at]);
        let places = digit_count(&self.line[point..self.at]);
        let exponent = exponent(self.rest()).filter(|_| self.base == 10);
        let (power, len) = exponent.unwrap_or_default();
        self.at += len;

        if !word(self.rest()).is_empty() {
            return Err(self.not_a_digit());
        } else if self.rest().starts_with('.') {
            let cause = "a number has only one point, before any exponent";
            return Err(Fault::new(self.at, format!("{cause}; {GROUPING_HINT}")));
        } else if first > self.start && digit_count(text) == 0 {
            return Err(Fault::new(first, "digits must follow the prefix"));
        } else if has_point && exponent.is_none() && !fractions {
            // Even `7.0` is refused, since whoever writes 7.0/2 does not want 3.
            let cause = format!("a decimal point needs --fractions; {GROUPING_HINT}");
            return Err(Fault::new(point, cause));
        }
        let literal = Literal::whole(if text.is_empty() { "0" } else { text }, self.base);
        Ok(if has_point || exponent.is_some() {
            Literal { scale: power.saturating_sub(places), ..literal }.without_last_zeros()
        } else {
            Literal { part: self.part(), ..literal }
        })
    }

    /// Moves past digits and the separators between them. There may be none.
    fn groups(&mut self, is_after_point: bool) -> Result<(), Fault> {
        let (first, base) = (self.at, self.base);
        // A plain space may also part two numbers, so it counts only between decimal groups of three.
        let mut in_threes = base == 10;
        loop {
            let (len, is_first) = (leading_digits(self.rest(), base), self.at == first);
            in_threes &= len == 3 || is_first && !is_after_point && (1..3).contains(&len);
            self.at += len;

            let mut after = self.rest().chars();
            let Some(gap) = after.next() else { return Ok(()) };
            let next = after.as_str();
            let joins = match gap {
                // The last group after a point may be short, as in 6.626 070 15.
                ' ' if is_after_point && !is_first => {
                    in_threes && (1..=3).contains(&leading_digits(next, 10))
                }
                ' ' => in_threes && starts_with_thousands(next),
                _ => {
                    let is_gap = gap == '_' || is_thin_space(gap);
                    is_gap && len > 0 && next.starts_with(|c: char| c.is_digit(base))
                }
            };
            if joins {
                self.at += gap.len_utf8();
            } else if gap != '_' {
                return Ok(());
            } else if next.starts_with(|c: char| c.is_ascii_alphanumeric() && !c.is_digit(base)) {
                self.at += 1;
                return Err(self.not_a_digit());
            } else {
                return Err(Fault::new(self.at, "`_` must stand between two digits"));
            }
        }
    }

    /// Reads a character such as `½`, if that comes next or after one space.
    fn part(&mut self) -> Option<(u8, u8)> {
        let mut rest = self.rest().strip_prefix(is_blank).unwrap_or(self.rest()).chars();
        let part = vulgar_fraction(rest.next()?)?;
        self.at = self.line.len() - rest.as_str().len();
        Some(part)
    }

    fn not_a_digit(&self) -> Fault {
        let hint = if self.at == self.start + 1 && prefix_base(&self.line[self.start..]).is_some() {
            ": prefixes are read only in base 10"
        } else if self.base != 10 && exponent(self.rest()).is_some() {
            ": exponents are read only in base 10"
        } else {
            ""
        };
        let (c, base) = (&self.rest()[..1], self.base);
        Fault::new(self.at, format!("`{c}` is not a digit in base {base}{hint}"))
    }
}
