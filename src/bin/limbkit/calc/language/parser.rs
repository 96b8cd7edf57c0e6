//! From tokens to statements, by the shunting-yard method.
//!
//! An expression becomes steps in postfix order, which are handed on as they are found. So nothing
//! recurses, here or in what runs them, and no input can overflow the stack.

use super::call::{Call, Comma, wrong_count};
use super::fault::{self, Fault, head};
use super::lexer::{Lexer, Token};
use super::literal::{GROUPING_HINT, Literal, is_number};
use super::memory;
use super::operator::{BRACKETS, Operator, Theory, is_reserved};
use super::unicode::{LOWER, is_blank};

/// The most brackets and superscripts that may be open at once.
pub const MAX_NESTING: usize = 1000;

#[derive(Debug)]
pub enum Statement<'a> {
    Empty,
    Exit,
    Print,
    Assign(&'a str),
    /// `base(…)`, with the offset of its argument.
    Base(usize),
}

/// What takes each step, with its offset in the line. Together they leave one number on a stack.
type Sink<'a, 'b> = &'b mut dyn FnMut(usize, Step<'a>);

#[derive(Debug)]
pub enum Step<'a> {
    Number(Literal<'a>),
    Variable(&'a str),
    Apply(Operator),
}

/// Reads one statement with its end, and gives `sink` the steps of its expression.
pub fn statement<'a>(lexer: &mut Lexer<'a>, sink: Sink<'a, '_>) -> Result<Statement<'a>, Fault> {
    if lexer.eat_end() {
        return Ok(Statement::Empty);
    }
    let (start, mut ahead) = (lexer.at, *lexer);
    let word = ahead.word();
    let is = |keyword: &str| word.eq_ignore_ascii_case(keyword);
    let (is_exit, is_base) = (is("exit") || is("quit"), is("base"));
    let is_name = word.starts_with(|c: char| !c.is_ascii_digit());

    let statement = if is_exit && ahead.eat_end() {
        Statement::Exit
    } else if is_base && ahead.eat("(") {
        // In the current base, every base would be 10.
        ahead.base = 10;
        let statement = Statement::Base(ahead.at);
        Parser::new(&mut ahead, sink).until_close(start)?;
        if !ahead.eat_end() {
            return Err(Fault::new(ahead.at, "`base(…)` is a statement of its own"));
        }
        statement
    } else if is_name && !ahead.rest().starts_with("==") && ahead.eat("=") {
        let refuse = |what| Err(Fault::new(start, format!("`{}` is {what}", head(word, 32))));
        if is_exit || is_base || is_reserved(word) {
            return refuse("a reserved name".into());
        } else if is("ibase") || is("obase") {
            // As a plain variable it would give a script for `bc` wrong values and no error.
            return refuse("a setting of bc: write base(N), or use --base and --obase".into());
        } else if is_number(word, lexer.base) {
            return refuse(format!("a number in base {}: start the name with `_`", lexer.base));
        }
        Parser::new(&mut ahead, sink).until_end()?;
        Statement::Assign(word)
    } else {
        ahead = *lexer;
        Parser::new(&mut ahead, sink).until_end()?;
        Statement::Print
    };
    *lexer = ahead;
    Ok(statement)
}

/// An open bracket, or a superscript.
struct Group {
    at: usize,
    /// The character that must close it.
    close: char,
    call: Option<Call>,
    /// The number of waiting operators that are outside it.
    outside: usize,
}

impl Group {
    fn never_closed(&self) -> Fault {
        let name = if self.close == ')' { "parenthesis" } else { "bracket" };
        Fault::new(self.at, format!("this {name} is never closed"))
    }
}

struct Parser<'a, 'b> {
    lexer: &'b mut Lexer<'a>,
    sink: Sink<'a, 'b>,
    /// The latest step. It is held back, since a second `!` changes it.
    last: Option<(usize, Step<'a>)>,
    /// Operators whose last operand is not yet complete.
    waiting: Vec<(usize, Operator)>,
    groups: Vec<Group>,
}

impl<'a, 'b> Parser<'a, 'b> {
    fn new(lexer: &'b mut Lexer<'a>, sink: Sink<'a, 'b>) -> Self {
        Self { lexer, sink, last: None, waiting: Vec::new(), groups: Vec::new() }
    }

    /// Reads an expression and the end of its statement.
    fn until_end(self) -> Result<(), Fault> {
        self.expression(false)
    }

    /// Reads an expression and the `)` for a parenthesis that was opened at `at`.
    fn until_close(mut self, at: usize) -> Result<(), Fault> {
        self.open(at, ')', None)?;
        self.expression(true)
    }

    fn expression(mut self, ends_with_group: bool) -> Result<(), Fault> {
        self.operand()?;
        loop {
            let (at, token) = self.lexer.token()?;
            match token {
                Token::Sign(operator) => self.infix(at, operator)?,
                Token::Comma => self.comma(at)?,
                Token::Bang => self.bang(at)?,
                Token::Raise => {
                    self.open(at, LOWER, None)?;
                    self.operand()?;
                }
                Token::Close(close) => {
                    self.close(at, close)?;
                    if ends_with_group && self.groups.is_empty() {
                        break;
                    }
                }
                Token::End => {
                    if let Some(group) = self.groups.last() {
                        return Err(group.never_closed());
                    }
                    self.release(0);
                    break;
                }
                Token::Number(_) if matches!(self.last, Some((_, Step::Number(_)))) => {
                    let cause = format!(
                        "an operator is missing between two numbers: a space groups only decimal \
                         digits in threes; {GROUPING_HINT}"
                    );
                    return Err(Fault::new(at, cause));
                }
                _ => return Err(Fault::new(at, "an operator is missing before this")),
            }
        }
        self.flush();
        Ok(())
    }

    /// Reads signs and opening parentheses, and then a number or a variable.
    fn operand(&mut self) -> Result<(), Fault> {
        let (at, step) = loop {
            match self.lexer.token()? {
                (at, Token::Number(literal)) => break (at, Step::Number(literal)),
                (at, Token::Name(name)) => break (at, Step::Variable(name)),
                (at, Token::Open(close, Some(function))) if self.lexer.eat_char(close) => {
                    let none = function.identity().ok_or_else(|| wrong_count(at, function))?;
                    break (at, Step::Number(Literal::whole(none, 10)));
                }
                (at, Token::Open(close, function)) => self.open(at, close, function)?,
                (at, Token::Sign(Operator::Sub)) => self.wait(at, Operator::Negate)?,
                (_, Token::Sign(Operator::Add)) => {}
                (at, Token::End) => return Err(Fault::new(at, "a number is missing at the end")),
                (at, Token::Raise) => {
                    return Err(Fault::new(
                        at,
                        "a superscript must follow the number that it raises",
                    ));
                }
                (at, Token::Close(LOWER)) => {
                    return Err(Fault::new(
                        at,
                        "a number is missing at the end of this superscript",
                    ));
                }
                (at, _) => return Err(Fault::new(at, "a number is missing before this")),
            }
        };
        self.emit(at, step);
        Ok(())
    }

    fn infix(&mut self, at: usize, operator: Operator) -> Result<(), Fault> {
        self.refuse_two_readings(at, operator)?;
        let precedence = operator.precedence();
        if let Operator::Compare(_) = operator {
            self.release(precedence + 1);
            if self.waiting.len() > self.outside() {
                return Err(Fault::new(at, "comparisons do not chain: put one in parentheses"));
            }
        }
        // Only a power groups from the right.
        self.release(precedence + u8::from(operator == Operator::Pow));
        self.wait(at, operator)?;
        self.operand()
    }

    /// Refuses an operator whose operands are not plain from how it was typeset.
    fn refuse_two_readings(&self, at: usize, operator: Operator) -> Result<(), Fault> {
        let (before, after) = self.lexer.line.split_at(at);
        let mut waiting = self.waiting[self.outside()..].iter().rev().map(|row| row.1);
        if operator == Operator::Pow && before.trim_end_matches(is_blank).ends_with(LOWER) {
            let cause = "a power after a superscript is ambiguous: write (a^b)^c or a^(b^c)";
            Err(Fault::new(at, cause))
        } else if after.starts_with('⁄')
            && let Some(left @ (Operator::Div | Operator::Rem | Operator::Pow)) =
                waiting.find(|&operator| operator != Operator::Negate)
        {
            let sign = left.spelling();
            let cause = format!("this fraction is ambiguous: write a{sign}(b/c) or (a{sign}b)/c");
            Err(Fault::new(at, cause))
        } else if after.starts_with('⁄')
            && let Some((at, Step::Number(literal))) = self.last
            && literal.text.contains(is_blank)
        {
            let cause = "a space before a fraction is ambiguous: for a mixed number write \
                         (3 + 1/2)";
            Err(Fault::new(at, format!("{cause}; {GROUPING_HINT}")))
        } else {
            Ok(())
        }
    }

    fn open(&mut self, at: usize, close: char, function: Option<Operator>) -> Result<(), Fault> {
        if self.groups.len() == MAX_NESTING {
            return Err(Fault::new(at, format!("more than {MAX_NESTING} levels of nesting")));
        }
        let group = Group { at, close, call: function.map(Call::new), outside: self.waiting.len() };
        memory::push(&mut self.groups, group).map_err(fault::at(at))
    }

    /// Reads a `!`. One that follows another makes the two a double factorial.
    fn bang(&mut self, at: usize) -> Result<(), Fault> {
        if !self.lexer.line[..at].ends_with('!') {
            self.emit(at, Step::Apply(Operator::Factorial));
        } else if let Some((_, Step::Apply(last @ Operator::Factorial))) = &mut self.last {
            *last = Operator::Theory(Theory::DoubleFactorial);
        } else {
            return Err(Fault::new(at, "`!!!` is ambiguous: write multifactorial(n, 3) or (n!!)!"));
        }
        Ok(())
    }

    fn comma(&mut self, at: usize) -> Result<(), Fault> {
        self.release(0);
        let comma = Comma::new(self.lexer.line, at);
        match self.groups.last_mut() {
            Some(Group { call: Some(call), .. }) => call.add_argument(comma)?,
            _ => return Err(comma.outside_a_call()),
        }
        self.operand()
    }

    fn close(&mut self, at: usize, close: char) -> Result<(), Fault> {
        self.release(0);
        let Some(group) = self.groups.pop_if(|group| group.close == close) else {
            return Err(match (self.groups.last(), BRACKETS.iter().find(|row| row.1 == close)) {
                (Some(group), None) => group.never_closed(),
                (_, row) => {
                    let open = row.map_or('(', |row| row.0);
                    Fault::new(at, format!("this `{close}` has no `{open}`"))
                }
            });
        };
        if close == LOWER {
            self.emit(group.at, Step::Apply(Operator::Pow));
        }
        let Some(call) = group.call else { return Ok(()) };
        let (operator, count) = call.close(at)?;
        if operator != call.function
            && let Some((at, Step::Number(literal))) = self.last
            && literal.text.contains(' ')
        {
            let cause = "digits in groups are ambiguous as the only argument: put commas between \
                         arguments, and";
            return Err(Fault::new(at, format!("{cause} {GROUPING_HINT}")));
        }
        (0..count).for_each(|_| self.emit(group.at, Step::Apply(operator)));
        Ok(())
    }

    fn wait(&mut self, at: usize, operator: Operator) -> Result<(), Fault> {
        memory::push(&mut self.waiting, (at, operator)).map_err(fault::at(at))
    }

    fn emit(&mut self, at: usize, step: Step<'a>) {
        self.flush();
        self.last = Some((at, step));
    }

    fn flush(&mut self) {
        if let Some((at, step)) = self.last.take() {
            (self.sink)(at, step);
        }
    }

    fn outside(&self) -> usize {
        self.groups.last().map_or(0, |group| group.outside)
    }

    /// Applies the operators that wait in the innermost group and bind at least this tightly.
    fn release(&mut self, precedence: u8) {
        while self.waiting.len() > self.outside()
            && let Some((at, operator)) =
                self.waiting.pop_if(|top| top.1.precedence() >= precedence)
        {
            self.emit(at, Step::Apply(operator));
        }
    }
}
