//! What is wrong with a line, and how that is shown.

use std::io;

use unicode_width::UnicodeWidthStr;

use super::arithmetic::Refusal;
use super::unicode::is_blank;

/// The characters that an excerpt shows on either side of the place.
const CONTEXT: usize = 32;

/// A cause, and the place in the line that it is about.
#[derive(Debug)]
pub struct Fault {
    /// An offset in the line, in bytes.
    pub at: usize,
    pub cause: String,
}

impl Fault {
    pub fn new(at: usize, cause: impl Into<String>) -> Self {
        Self { at, cause: cause.into() }
    }

    /// Two lines: the text around the place, and a caret under it.
    pub fn excerpt(&self, line: &str) -> String {
        let (before, after) = line.split_at(self.at);
        let (before, after) = (visible(&tail(before, CONTEXT)), visible(&head(after, CONTEXT)));
        format!("  {before}{after}\n  {:1$}^", "", before.width())
    }
}

/// Returns a function that turns an error into a fault at this offset in the line.
pub fn at<E: Into<Refusal>>(offset: usize) -> impl Fn(E) -> Fault {
    move |cause| Fault::new(offset, cause.into().0)
}

/// Why a line did not run to its end.
#[derive(Debug)]
pub enum Stop {
    Exit,
    Fault(Fault),
    Output(io::Error),
}

impl From<Fault> for Stop {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

/// The first `count` characters, with an ellipsis if there were more.
pub fn head(text: &str, count: usize) -> String {
    let cut = text.char_indices().nth(count);
    cut.map_or_else(|| text.into(), |(end, _)| format!("{}…", &text[..end]))
}

fn tail(text: &str, count: usize) -> String {
    let cut = text.char_indices().nth_back(count);
    cut.map_or_else(|| text.into(), |(at, last)| format!("…{}", &text[at + last.len_utf8()..]))
}

/// The text with nothing in it that would move the caret or command the terminal.
fn visible(text: &str) -> String {
    let is_hidden = |c: char| c.is_control() || is_blank(c) || c == '\u{202e}';
    text.chars().map(|c| if is_hidden(c) { ' ' } else { c }).collect()
}
