//! From a line, in its plain form, to tokens.
//!
//! What a word means depends on the base and on the variables: `ff` is a number in base 16, and the
//! `k` of `2*k` is a variable if there is one. Where both readings are possible, neither is taken.

use super::Variables;
use super::fault::{Fault, head};
use super::literal::{self, COLON_HINT, GROUPING_HINT, Literal, is_number, starts_with_byte, word};
use super::operator::{BRACKETS, Operator, SIGNS, functions};
use super::unicode::{LOWER, RAISE, is_blank};

#[derive(Debug)]
pub enum Token<'a> {
    Number(Literal<'a>),
    Name(&'a str),
    /// An opening bracket, with the one that must close it, and the function that it calls.
    Open(char, Option<Operator>),
    /// The start of a superscript.
    Raise,
    /// A closing bracket, or the end of a superscript.
    Close(char),
    Comma,
    Sign(Operator),
    Bang,
    /// `;`, a comment, or the end of the line.
    End,
}

/// A place in a line.
#[derive(Clone, Copy)]
pub struct Lexer<'a> {
    pub line: &'a str,
    pub at: usize,
    pub base: u32,
    pub fractions: bool,
    pub variables: &'a Variables,
}

impl<'a> Lexer<'a> {
    /// Moves past blanks, and returns all that is left of the line.
    pub fn rest(&mut self) -> &'a str {
        let rest = self.line[self.at..].trim_start_matches(is_blank);
        self.at = self.line.len() - rest.len();
        rest
    }

    /// Moves past `text`, if that comes next.
    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text);
        self.at += if found { text.len() } else { 0 };
        found
    }

    /// Moves past this character, if that comes next.
    pub fn eat_char(&mut self, c: char) -> bool {
        self.eat(c.encode_utf8(&mut [0; 4]))
    }

    /// Moves past the word that comes next, which may be empty.
    pub fn word(&mut self) -> &'a str {
        let word = word(self.rest());
        self.at += word.len();
        word
    }

    /// Moves past the end of a statement, if that comes next.
    pub fn eat_end(&mut self) -> bool {
        if self.eat("#") {
            self.at = self.line.len();
        }
        self.rest().is_empty() || self.eat(";")
    }

    /// The next token, and its offset.
    pub fn token(&mut self) -> Result<(usize, Token<'a>), Fault> {
        let rest = self.rest();
        let start = self.at;
        let token = if rest.strip_prefix('#').is_some_and(|after| self.may_be_notation(after)) {
            let cause = "`#` straight after a number is ambiguous: for a primorial write \
                         primorial(13), for digits in a base write base(16); ff, and for a comment \
                         put a space before the `#`";
            return Err(Fault::new(start, cause));
        } else if self.eat_end() {
            Token::End
        } else if !word(rest).is_empty() || literal::starts_with_number(rest, self.base) {
            self.number_or_name()?
        } else if self.is_karatsuba()? {
            self.at += "*k".len();
            Token::Sign(Operator::Karatsuba)
        } else if let Some(&(sign, operator)) = SIGNS.iter().find(|row| rest.starts_with(row.0))
            // In `3!==6` the `!` is a factorial.
            && !rest.starts_with("!==")
        {
            self.at += sign.len();
            Token::Sign(operator)
        } else if let Some(&(_, close, function)) = BRACKETS.iter().find(|row| self.eat_char(row.0))
        {
            self.open(start, close, function)?
        } else if let Some(row) = BRACKETS.iter().find(|row| self.eat_char(row.1)) {
            Token::Close(row.1)
        } else if self.eat_char(RAISE) {
            Token::Raise
        } else if self.eat_char(LOWER) {
            Token::Close(LOWER)
        } else if self.eat(",") {
            Token::Comma
        } else if self.eat("!") {
            Token::Bang
        } else {
            return Err(Fault::new(start, unexpected(rest.chars().next().unwrap_or_default())));
        };
        Ok((start, token))
    }

    fn open(&self, at: usize, close: char, function: Option<Operator>) -> Result<Token<'a>, Fault> {
        match function {
            Some(function) if function.needs_fractions() && !self.fractions => {
                let cause = "needs --fractions, without which `/` has already rounded";
                Err(Fault::new(at, format!("`{}` {cause}", function.spelling())))
            }
            _ => Ok(Token::Open(close, function)),
        }
    }

    /// Whether a `#` here, with this text after it, may be a primorial or a base. It then touches an
    /// operand, and no word follows it that could only be a comment's.
    fn may_be_notation(&self, after: &str) -> bool {
        let before = self.line[..self.at].trim_end_matches(|c| is_blank(c) && !c.is_whitespace());
        let may_be_base = before.ends_with(|c: char| c.is_ascii_digit()) && !word(after).is_empty();
        let is_prose = after.trim_start_matches(is_blank).starts_with(char::is_alphabetic);
        let closes = |c| c == LOWER || BRACKETS.iter().any(|row| row.1 == c);
        before.ends_with(|c: char| c.is_ascii_alphanumeric() || matches!(c, '_' | '!') || closes(c))
            && (may_be_base || !is_prose)
    }

    fn number_or_name(&mut self) -> Result<Token<'a>, Fault> {
        let (start, base) = (self.at, self.base);
        let word = self.word();
        let fault = |cause: String| Err(Fault::new(start, format!("`{}` {cause}", head(word, 32))));

        if starts_with_byte(word) && self.line[self.at..].starts_with(':') {
            if base != 16 {
                return Err(Fault::new(self.at, COLON_HINT));
            }
        } else if word.starts_with(|c: char| !c.is_ascii_digit()) {
            let (is_variable, is_number) =
                (self.variables.contains_key(word), is_number(word, base));
            if let Some(function) = Operator::function(word)
                && let Some(row) =
                    BRACKETS.iter().find(|row| row.2.is_none() && self.eat_char(row.0))
            {
                return self.open(start, row.1, Some(function));
            } else if is_variable && is_number {
                return fault(format!(
                    "is both a variable and a number in base {base}: start the number with 0"
                ));
            } else if is_variable {
                return Ok(Token::Name(word));
            } else if !is_number {
                return fault(self.unknown(word));
            }
        }
        let (literal, end) = literal::read(self.line, start, base, self.fractions)?;
        self.at = end;
        Ok(Token::Number(literal))
    }

    /// The message for a word that means nothing.
    fn unknown(&mut self, word: &str) -> String {
        let base = self.base;
        if word.eq_ignore_ascii_case("base") {
            "is a statement of its own, such as base(16)".into()
        } else if word.eq_ignore_ascii_case("help") {
            "is not a statement: `limbkit calc --help` lists the operators and functions".into()
        } else if Operator::function(word).is_some() {
            "is a function, and needs its arguments in parentheses".into()
        } else if self.eat("(") {
            let mut names: Vec<_> = functions().map(|row| row.0).collect();
            names.sort_unstable();
            format!("is not one of the functions: {}", names.join(", "))
        } else {
            format!("is neither a variable nor a number in base {base}")
        }
    }

    /// Whether `*k` comes next as an operator, and not as a product with a variable.
    fn is_karatsuba(&self) -> Result<bool, Fault> {
        let mut ahead = *self;
        if self.base > 10 || !ahead.eat("*k") {
            return Ok(false);
        }
        let name = word(&self.line[self.at + 1..]);
        let is_variable = self.variables.contains_key(name);
        if name != "k" {
            return Ok(!is_variable && name[1..].starts_with(|c: char| c.is_ascii_digit()));
        }
        let next = ahead.rest();
        let is_signed = next.starts_with(['-', '+']);
        let sign_is_attached = is_signed && !next.chars().nth(1).is_some_and(is_blank);
        if is_variable && sign_is_attached && self.line[..self.at].ends_with(is_blank) {
            let cause = "`*k` is ambiguous while there is a variable `k`: \
                         write `* k` for the variable, or `*k (…)` for Karatsuba";
            return Err(Fault::new(self.at, cause));
        }
        let opens = BRACKETS.iter().any(|row| next.starts_with(row.0));
        let is_operand = !word(next).is_empty() || literal::starts_with_number(next, self.base);
        Ok(opens || is_operand || (is_signed && !is_variable))
    }
}

/// The message for a character that starts no token.
fn unexpected(c: char) -> String {
    match c {
        '.' => "a decimal point must touch a digit".into(),
        ':' => COLON_HINT.into(),
        '&' | '|' | '~' | '¬' | '∨' | '⊕' => format!(
            "`{c}` is no operator: write and(a, b), or(a, b), xor(a, b) or not(a) for bits, and \
             abs(a) for a magnitude"
        ),
        '∧' => "`∧` is ambiguous: write a^b for a power, or and(a, b) for bits".into(),
        '≪' | '≫' => {
            format!("`{c}` is ambiguous: write << or >> to shift, and < or > to compare")
        }
        '√' | '∛' | '∜' => {
            "for a root, which is rounded down, write sqrt(x) or root(x, k)".into()
        }
        '₀'..='₉' => {
            "a subscript is ambiguous: write base(2); 101 for digits in a base, x1 for a name, \
             or 1/2 for a fraction"
                .into()
        }
        '\u{202e}' => "this mark (U+202E) shows the text after it in reverse: remove it".into(),
        '\'' | '’' => format!("an apostrophe means nothing here; {GROUPING_HINT}"),
        '=' => "`=` assigns to a name at the start of a statement; to compare, write `==`".into(),
        '\\' => "a backslash must end its line, with another line after it".into(),
        '\u{1b}' => {
            "this is a terminal's colour or control code: save the text without them".into()
        }
        char::REPLACEMENT_CHARACTER => "this is not UTF-8 or UTF-16: save the text as UTF-8".into(),
        _ if c.is_ascii_graphic() => format!("unexpected character `{c}`"),
        _ => format!("unexpected character `{}` (U+{:04X})", c.escape_debug(), u32::from(c)),
    }
}
