//! From text as it was typeset to the few characters that the lexer knows.
//!
//! Every script's digits become `0` to `9`, and every form of a letter or a sign becomes its plain
//! form. A superscript becomes plain text between [`RAISE`] and [`LOWER`]. Each character keeps the
//! offset that it came from, so that a fault is shown in the text as it was written.

use std::borrow::Cow;
use std::collections::TryReserveError;
use std::iter;

use super::memory;

/// The start of a superscript in folded text. Nothing else folds to it.
pub const RAISE: char = '⁽';

/// The end of a superscript in folded text. Nothing else folds to it.
pub const LOWER: char = '⁾';

/// The zero of each set of decimal digits in Unicode 18, in order. The other nine follow it.
#[rustfmt::skip]
const ZEROS: &[u32] = &[
    0x30, 0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xde6,
    0xe50, 0xed0, 0xf20, 0x1040, 0x1090, 0x17e0, 0x1810, 0x1946, 0x19d0, 0x1a80, 0x1a90, 0x1b50,
    0x1bb0, 0x1c40, 0x1c50, 0xa620, 0xa8d0, 0xa900, 0xa9d0, 0xa9f0, 0xaa50, 0xabf0, 0xff10, 0x104a0,
    0x10d30, 0x10d40, 0x11066, 0x110f0, 0x11136, 0x111d0, 0x112f0, 0x11450, 0x114d0, 0x11650,
    0x116c0, 0x116d0, 0x116da, 0x11730, 0x118e0, 0x11950, 0x11bf0, 0x11c50, 0x11d50, 0x11da0,
    0x11de0, 0x11f50, 0x16130, 0x16a60, 0x16ac0, 0x16b50, 0x16d70, 0x1ccf0, 0x1d7ce, 0x1d7d8,
    0x1d7e2, 0x1d7ec, 0x1d7f6, 0x1e140, 0x1e2f0, 0x1e4f0, 0x1e5f1, 0x1e950, 0x1fbf0,
];

/// The superscripts, and in the same order what they stand for.
const SUPERSCRIPTS: [&str; 2] = [
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂ",
    "0123456789+-()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVW",
];

/// The text as the lexer reads it.
pub fn fold(text: &str) -> Result<Cow<'_, str>, TryReserveError> {
    if text.is_ascii() {
        return Ok(text.into());
    }
    memory::collect(folded(text).map(|(_, c)| c)).map(Cow::Owned)
}

/// The offset in `text` that gave this offset in its folded form.
pub fn original_offset(text: &str, offset: usize) -> usize {
    let mut end = 0;
    let found = folded(text).find(|(_, c)| {
        end += c.len_utf8();
        end > offset
    });
    found.map_or(text.len(), |(at, _)| at)
}

/// The folded characters, each with the offset that it came from.
pub fn folded(text: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut at, mut last, mut is_raised) = (0, ' ', false);
    let next = move || {
        let (start, c) = (at, text[at..].chars().next()?);
        at += c.len_utf8();
        let mut all = [None, Some(plain(c)), None];
        if let Some(lowered) = superscript(c) {
            let was_raised = is_raised;
            is_raised = text[at..].chars().find(|&c| !is_blank(c)).and_then(superscript).is_some();
            all = [(!was_raised).then_some(RAISE), Some(lowered), (!is_raised).then_some(LOWER)];
        } else if is_invisible(c) {
            // These marks are a blank, except inside a number, which looks whole to its reader.
            // Before a numerator, as in 3 1⁄2, they part two numbers.
            let rest = text[at..].trim_start_matches(is_invisible);
            at = text.len() - rest.len();
            let is_inside = (last.is_ascii_hexdigit() || last == ':')
                && rest.starts_with(|c| superscript(c).unwrap_or(plain(c)).is_ascii_alphanumeric())
                && !rest.trim_start_matches(char::is_numeric).starts_with('⁄');
            all[1] = (!is_inside).then_some('\u{200b}');
        }
        last = all[2].or(all[1]).unwrap_or(last);
        Some(all.into_iter().flatten().map(move |c| (start, c)))
    };
    iter::from_fn(next).flatten()
}

/// The plain form of a digit, a letter, a sign or a space. Any other character is its own.
pub fn plain(c: char) -> char {
    let code = u32::from(c);
    let ascii = |first: u8, index: u32| char::from(first + index as u8);
    match c {
        '\0'..='\x7f' => c,
        // These are the full-width forms.
        '\u{ff01}'..='\u{ff5e}' => ascii(b'!', code - 0xff01),
        // These are the letters of equations, in alphabets of 52. The italic one lacks its h.
        '\u{1d400}'..='\u{1d6a3}' => match (code - 0x1d400) % 52 {
            capital @ ..26 => ascii(b'A', capital),
            small => ascii(b'a', small - 26),
        },
        'ℎ' => 'h',
        '\u{2000}'..='\u{2005}' | '\u{205f}' | '\u{3000}' => ' ',
        '−' | '\u{2010}'..='\u{2015}' | '˗' | '➖' | '﹘' | '﹣' => '-',
        '˖' | '➕' | '﬩' | '﹢' => '+',
        // Two of these are no power, so they do not become asterisks.
        '·' | '\u{387}' | '⋅' | '∙' | '•' | '・' | '･' => '×',
        '✕' | '✖' | '⨉' | '⨯' | '\u{2062}' => '×',
        '∗' | '⁎' | '✱' | '﹡' => '*',
        '÷' | '∕' | '➗' | '⟋' | '⧸' => '/',
        '٪' | '﹪' => '%',
        'ˆ' => '^',
        '﹗' => '!',
        '﹦' => '=',
        '﹤' => '<',
        '﹥' => '>',
        '≦' | '⩽' => '≤',
        '≧' | '⩾' => '≥',
        '❨' | '❪' | '⟮' | '⦅' | '﹙' | '｟' => '(',
        '❩' | '❫' | '⟯' | '⦆' | '﹚' | '｠' => ')',
        '【' | '〔' | '❲' | '﹝' => '[',
        '】' | '〕' | '❳' | '﹞' => ']',
        '❴' | '﹛' => '{',
        '❵' | '﹜' => '}',
        '،' | '、' | '､' | '﹐' | '\u{2063}' => ',',
        '؛' | '\u{37e}' | '﹔' => ';',
        '∶' | '﹕' => ':',
        '٫' | '﹒' => '.',
        '٬' => '_',
        _ => match code - ZEROS[ZEROS.partition_point(|&zero| zero <= code) - 1] {
            digit @ ..10 => ascii(b'0', digit),
            _ => c,
        },
    }
}

fn superscript(c: char) -> Option<char> {
    let [raised, lowered] = SUPERSCRIPTS;
    if c.is_ascii() {
        return None;
    }
    iter::zip(raised.chars(), lowered.chars()).find(|pair| pair.0 == c).map(|pair| pair.1)
}

/// The numerator and the denominator of a character such as `½`.
pub fn vulgar_fraction(c: char) -> Option<(u8, u8)> {
    #[rustfmt::skip]
    const ALL: &[(char, u8, u8)] = &[
        ('½', 1, 2), ('↉', 0, 3), ('⅓', 1, 3), ('⅔', 2, 3), ('¼', 1, 4), ('¾', 3, 4), ('⅕', 1, 5),
        ('⅖', 2, 5), ('⅗', 3, 5), ('⅘', 4, 5), ('⅙', 1, 6), ('⅚', 5, 6), ('⅐', 1, 7), ('⅛', 1, 8),
        ('⅜', 3, 8), ('⅝', 5, 8), ('⅞', 7, 8), ('⅑', 1, 9), ('⅒', 1, 10),
    ];
    if c.is_ascii() {
        return None;
    }
    ALL.iter().find(|row| row.0 == c).map(|row| (row.1, row.2))
}

/// Whether a character is white space, or an invisible mark.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_invisible(c)
}

/// Whether a character is one of the marks that editors and web pages leave behind. U+202E is not
/// among them, since it shows the digits after it in reverse.
fn is_invisible(c: char) -> bool {
    matches!(c, '\u{1a}' | '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{feff}')
        || matches!(c, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202d}' | '\u{2060}' | '\u{2061}')
        || matches!(c, '\u{2066}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}')
}

/// Whether a character is a space that typesetting and spreadsheets put between groups of digits.
pub fn is_thin_space(c: char) -> bool {
    matches!(c, '\u{a0}' | '\u{2006}'..='\u{200a}' | '\u{202f}')
}

#[test]
fn the_tables_are_in_order() {
    assert!(ZEROS.windows(2).all(|pair| pair[0] + 10 <= pair[1]));
    assert_eq!(SUPERSCRIPTS[0].chars().count(), SUPERSCRIPTS[1].len());
}
