//! From bytes to lines, however the text was saved.
//!
//! The encoding is UTF-8 or UTF-16, with or without a byte-order mark. A line ends in LF, CRLF or
//! CR. It goes on in the next one after a backslash, as in the long numbers that `bc` prints, and
//! after a byte and a colon, as in those that `openssl` prints.

use std::char::REPLACEMENT_CHARACTER;
use std::collections::TryReserveError;
use std::io::{self, BufRead, Bytes, ErrorKind};

use super::memory;
use super::unicode::{is_blank, plain};

/// One line of input, with the lines that continue it.
pub struct Line {
    pub text: String,
    parts: Vec<Part>,
}

/// Where one of the lines that make a [`Line`] came from.
struct Part {
    /// Its offset in the text.
    start: usize,
    number: usize,
    /// The characters at its start that the text leaves out.
    indent: usize,
}

impl Line {
    /// The line and column, each from 1, of an offset in the text.
    pub fn position(&self, offset: usize) -> (usize, usize) {
        let part = &self.parts[self.parts.partition_point(|part| part.start <= offset) - 1];
        (part.number, part.indent + self.text[part.start..offset].chars().count() + 1)
    }
}

/// If the line goes on in the next one, the text that the next one follows.
pub fn continued(line: &str) -> Option<&str> {
    let line = line.trim_end_matches(is_blank);
    let (end, last) = line.char_indices().next_back()?;
    let before = line[..end].chars().rev().map(plain).take_while(char::is_ascii_alphanumeric);
    let kept = match plain(last) {
        '\\' => &line[..end],
        ':' if before.map(|c| c.is_ascii_hexdigit()).eq([true; 2]) => line,
        _ => return None,
    };
    (!kept.contains(|c| plain(c) == '#')).then_some(kept)
}

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16(fn([u8; 2]) -> u16),
}

/// The lines of a stream. It reads no further than the line asked for, so it can hold a dialogue.
pub struct Lines<R> {
    bytes: io::Chain<io::Cursor<Vec<u8>>, R>,
    encoding: Encoding,
    /// The number of the last line read.
    number: usize,
    after_carriage_return: bool,
}

impl<R: BufRead> Lines<R> {
    /// Reads two bytes to tell the encoding. Every line that has a value is that long.
    pub fn new(mut reader: R) -> io::Result<Self> {
        let start = io::Read::bytes(&mut reader).take(2).collect::<io::Result<Vec<u8>>>()?;
        let encoding = match start[..] {
            [0xff, 0xfe] | [_, 0] => Encoding::Utf16(u16::from_le_bytes),
            [0xfe, 0xff] | [0, _] => Encoding::Utf16(u16::from_be_bytes),
            _ => Encoding::Utf8,
        };
        let bytes = io::Read::chain(io::Cursor::new(start), reader);
        Ok(Self { bytes, encoding, number: 0, after_carriage_return: false })
    }

    /// The next line, or `None` at the end.
    pub fn read(&mut self) -> io::Result<Option<Line>> {
        let Some(text) = self.read_part()? else { return Ok(None) };
        let mut line =
            Line { text, parts: vec![Part { start: 0, number: self.number, indent: 0 }] };
        let mut start = 0;
        while let Some(kept) = continued(&line.text[start..]) {
            let end = start + kept.len();
            // With nothing after it the backslash or colon stays, so a number that was cut off is an error.
            let Some(part) = self.read_part()? else { break };
            if !part.trim().is_empty() {
                // A comment keeps its indent, without which it would touch the number before it.
                let is_comment = part.trim_start().starts_with(|c| plain(c) == '#');
                let rest = if is_comment { &part } else { part.trim_start() };
                let indent = part[..part.len() - rest.len()].chars().count();
                start = end;
                line.text.truncate(end);
                memory::extend(&mut line.text, rest.chars())?;
                memory::push(&mut line.parts, Part { start, number: self.number, indent })?;
            }
        }
        Ok(Some(line))
    }

    /// The text up to the next line end. What cannot be decoded becomes U+FFFD, which is an error
    /// only outside comments.
    fn read_part(&mut self) -> io::Result<Option<String>> {
        let text = match self.encoding {
            Encoding::Utf8 => self.read_units(|bytes| bytes.next().transpose())?.map(from_utf8),
            Encoding::Utf16(join) => self
                .read_units(|bytes| match bytes.next().transpose()? {
                    None => Ok(None),
                    Some(first) => match bytes.next().transpose()? {
                        None => Err(invalid("it ends in the middle of a UTF-16 character")),
                        Some(second) => Ok(Some(join([first, second]))),
                    },
                })?
                .map(from_utf16),
        };
        self.number += 1;
        Ok(text.transpose()?.map(|mut text| {
            if text.starts_with('\u{feff}') {
                text.remove(0);
            }
            text
        }))
    }

    fn read_units<U: Copy + Into<u16>>(
        &mut self,
        next: impl Fn(&mut Bytes<&mut dyn BufRead>) -> io::Result<Option<U>>,
    ) -> io::Result<Option<Vec<U>>> {
        let mut bytes = io::Read::bytes(&mut self.bytes as &mut dyn BufRead);
        let mut units = Vec::new();
        while let Some(unit) = next(&mut bytes)? {
            let is_return = unit.into() == 0x0d;
            let after_return = std::mem::replace(&mut self.after_carriage_return, is_return);
            match unit.into() {
                0 => return Err(invalid("it holds a NUL, so it is not text in UTF-8 or UTF-16")),
                0x0a if after_return => {}
                0x0a | 0x0d => return Ok(Some(units)),
                _ => memory::push(&mut units, unit)?,
            }
        }
        Ok((!units.is_empty()).then_some(units))
    }
}

fn from_utf8(units: Vec<u8>) -> Result<String, TryReserveError> {
    String::from_utf8(units).or_else(|bad| {
        memory::collect(bad.as_bytes().utf8_chunks().flat_map(|chunk| {
            chunk.valid().chars().chain(chunk.invalid().first().map(|_| REPLACEMENT_CHARACTER))
        }))
    })
}

fn from_utf16(units: Vec<u16>) -> Result<String, TryReserveError> {
    memory::collect(char::decode_utf16(units).map(|c| c.unwrap_or(REPLACEMENT_CHARACTER)))
}

fn invalid(cause: &str) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, cause)
}
