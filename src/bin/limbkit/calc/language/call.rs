//! The arguments of a call: how many a function takes, and which commas may be digit separators.

use super::fault::Fault;
use super::literal::{GROUPING_HINT, starts_with_thousands};
use super::operator::Operator;

/// A comma, with what its neighbours suggest about it.
#[derive(Clone, Copy)]
pub struct Comma {
    at: usize,
    /// Whether it touches a digit on both sides.
    between_digits: bool,
    /// Whether it could part the thousands of one number, as in `1,234`.
    may_group: bool,
    /// Whether it can hardly be anything else, as in `1,000`.
    surely_groups: bool,
    has_space_after: bool,
}

impl Comma {
    pub fn new(line: &str, at: usize) -> Self {
        let after = &line[at + 1..];
        let digits_before = line[..at].bytes().rev().take(4).take_while(u8::is_ascii_digit).count();
        let between_digits = digits_before > 0 && after.starts_with(|c: char| c.is_ascii_digit());
        let before_thousands = between_digits && starts_with_thousands(after);
        Self {
            at,
            between_digits,
            may_group: before_thousands && digits_before <= 3,
            surely_groups: before_thousands && after.starts_with('0'),
            has_space_after: after.starts_with(char::is_whitespace),
        }
    }

    /// The fault of a comma that is in no function's parentheses.
    pub fn outside_a_call(self) -> Fault {
        if self.between_digits {
            return self.ambiguous();
        }
        Fault::new(self.at, "a comma belongs only between the arguments of a function")
    }

    fn ambiguous(self) -> Fault {
        let cause = "a comma between digits is ambiguous: for a decimal point, write 1.5 with \
                     --fractions";
        Fault::new(self.at, format!("{cause}; {GROUPING_HINT}"))
    }
}

/// A call whose `)` has not come yet.
#[derive(Clone, Copy)]
pub struct Call {
    pub function: Operator,
    arguments: usize,
    /// The first of its commas that could part thousands.
    grouping: Option<Comma>,
    /// Whether any of its commas has a space after it.
    is_spaced: bool,
}

impl Call {
    pub fn new(function: Operator) -> Self {
        Self { function, arguments: 1, grouping: None, is_spaced: false }
    }

    /// Counts the argument that follows `comma`.
    pub fn add_argument(&mut self, comma: Comma) -> Result<(), Fault> {
        self.grouping = self.grouping.or(comma.may_group.then_some(comma));
        self.is_spaced |= comma.has_space_after;
        self.arguments += 1;
        let takes_any_number = self.function.is_variadic();
        if !takes_any_number && self.arguments > self.function.arity() {
            let mut fault = wrong_count(comma.at, self.function);
            if let Some(comma) = self.grouping {
                fault.cause = format!("{}, and {}", fault.cause, comma.ambiguous().cause);
            }
            return Err(fault);
        }
        match self.grouping {
            _ if comma.surely_groups => Err(comma.ambiguous()),
            // No count of arguments shows that gcd(1,234, 56) was meant to have two.
            Some(comma) if takes_any_number && self.is_spaced => Err(comma.ambiguous()),
            _ => Ok(()),
        }
    }

    /// The operator that the call applies to its arguments, and how often. The `)` is at `at`.
    pub fn close(self, at: usize) -> Result<(Operator, usize), Fault> {
        match (self.function.identity(), self.arguments) {
            (Some(_), 1) => Ok((Operator::Abs, 1)),
            (_, count) if count < self.function.arity() => Err(wrong_count(at, self.function)),
            (_, count) => Ok((self.function, count + 1 - self.function.arity())),
        }
    }
}

pub fn wrong_count(at: usize, function: Operator) -> Fault {
    let count = ["one argument", "two arguments", "three arguments"][function.arity() - 1];
    let more = if function.is_variadic() { " or more" } else { "" };
    Fault::new(at, format!("`{}` takes {count}{more}", function.spelling()))
}
