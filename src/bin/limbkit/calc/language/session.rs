//! Runs lines, and keeps the base and the variables from one to the next.

use std::borrow::Cow;
use std::io::{self, Write};

use limbkit::{Algorithm, Error, Integer, Natural, mpn};

use super::arithmetic::{Arithmetic, Refusal, owned};
use super::fault::Fault;
use super::lexer::Lexer;
use super::limit::{Bound, Limit};
use super::literal::Literal;
use super::operator::Operator;
use super::parser::{self, Expression, Statement, Step};
use super::{Variables, verify};
use crate::proof;

/// The most limbs of a number that `--verify` shows by its digits.
const SHOWN_LIMBS: usize = 2;

#[derive(Clone, Copy)]
pub struct Options {
    /// The base of the output, if it is not that of the input.
    pub obase: Option<u32>,
    pub algorithm: Option<Algorithm>,
    pub verify: bool,
    pub max_digits: u64,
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

/// Returns a function that turns an error into a fault at this offset in the line.
fn at<E: Into<Refusal>>(offset: usize) -> impl Fn(E) -> Fault {
    move |cause| Fault::new(offset, cause.into().0)
}

pub struct Session {
    pub options: Options,
    pub base: u32,
    pub variables: Variables,
}

impl Session {
    pub fn new(base: u32, options: Options) -> Self {
        Self { options, base, variables: Variables::new() }
    }

    /// Runs each statement of a line, and writes the values to `out`.
    pub fn run(&mut self, line: &str, out: &mut dyn Write) -> Result<(), Stop> {
        let mut offset = 0;
        while offset < line.len() {
            let mut lexer = Lexer { line, at: offset, base: self.base, variables: &self.variables };
            let statement = parser::statement(&mut lexer)?;
            let start = std::mem::replace(&mut offset, lexer.at);
            match statement {
                Statement::Empty => {}
                Statement::Exit => return Err(Stop::Exit),
                Statement::Print(expression) => {
                    let value = self.evaluate(expression, out)?;
                    writeln!(out, "{}", self.text(&value).map_err(at(start))?)?;
                }
                Statement::Assign(name, expression) => {
                    let value = owned(self.evaluate(expression, out)?).map_err(at(start))?;
                    self.variables.insert(name.into(), value);
                }
                Statement::Base(offset, expression) => {
                    let base = u32::try_from(&*self.evaluate(expression, out)?).ok();
                    let base = base.filter(|base| (2..=36).contains(base));
                    self.base = base.ok_or(Fault::new(offset, "a base must be from 2 to 36"))?;
                }
            }
        }
        Ok(())
    }

    fn evaluate(
        &self,
        expression: Expression,
        out: &mut dyn Write,
    ) -> Result<Cow<'_, Integer>, Stop> {
        let mut leaves = self.leaves(&expression)?.into_iter();
        let mut stack = Vec::new();
        for (offset, step) in expression {
            let value = match step {
                Step::Apply(operator) => {
                    let operands = stack.split_off(stack.len() - operator.arity());
                    Some(Cow::Owned(self.step(offset, operator, operands, out)?))
                }
                Step::Number(_) | Step::Variable(_) => leaves.next(),
            };
            stack.extend(value);
        }
        Ok(stack.pop().expect("an expression leaves one number"))
    }

    /// The values of the numbers and variables, in order. On the way it follows bounds through the
    /// whole expression, so that 9^9^9^9 is refused before 9^9^9 is computed.
    fn leaves(&self, expression: &Expression) -> Result<Vec<Cow<'_, Integer>>, Fault> {
        let (mut leaves, mut bounds) = (Vec::new(), Vec::new());
        for (offset, step) in expression {
            let leaf = match step {
                Step::Number(literal) => Cow::Owned(self.number(literal).map_err(at(*offset))?),
                Step::Variable(name) => Cow::Borrowed(&self.variables[*name]),
                Step::Apply(operator) => {
                    let operands = bounds.split_off(bounds.len() - operator.arity());
                    bounds.push(self.bound(*operator, &operands).map_err(at(*offset))?);
                    continue;
                }
            };
            bounds.push(Bound::of(&leaf));
            leaves.push(leaf);
        }
        Ok(leaves)
    }

    fn limit(&self) -> Limit {
        Limit(self.options.max_digits)
    }

    fn bound(&self, operator: Operator, operands: &[Bound]) -> Result<Bound, Refusal> {
        self.limit().admit(Bound::after(operator, operands, self.base))
    }

    fn number(&self, Literal { digits, base, .. }: &Literal) -> Result<Integer, Refusal> {
        self.limit().admit_digits(digits, *base)?;
        let number = Natural::from_str_radix(digits, *base)?;
        if self.options.verify && !proof::digits(digits.as_bytes(), *base, number.limbs()) {
            return Err(Refusal("✘ this number was read wrongly".into()));
        }
        self.limit().check(number.into())
    }

    /// Applies an operator, and if asked shows whether its result proves right.
    fn step(
        &self,
        offset: usize,
        operator: Operator,
        operands: Vec<Cow<Integer>>,
        out: &mut dyn Write,
    ) -> Result<Integer, Stop> {
        if !self.options.verify {
            return Ok(self.apply(operator, operands).map_err(at(offset))?);
        }
        let operands: Vec<&Integer> = operands.iter().map(Cow::as_ref).collect();
        let borrowed = operands.iter().copied().map(Cow::Borrowed).collect();
        let result = self.apply(operator, borrowed).map_err(at(offset))?;
        let is_right =
            verify::holds(operator, &operands, &result, self.base).map_err(at(offset))?;

        let brief = |x: &Integer| self.brief(x).map_err(at(offset));
        let shown = operands.into_iter().map(brief).collect::<Result<Vec<_>, _>>()?;
        let mark = if is_right { '✔' } else { '✘' };
        writeln!(out, "{mark} {} = {}", operator.written(&shown), brief(&result)?)?;
        if is_right {
            Ok(result)
        } else {
            Err(Fault::new(offset, "this step failed its check").into())
        }
    }

    fn apply(
        &self,
        operator: Operator,
        mut operands: Vec<Cow<Integer>>,
    ) -> Result<Integer, Refusal> {
        self.bound(operator, &operands.iter().map(|x| Bound::of(x)).collect::<Vec<_>>())?;
        self.limit().admit(Bound::from_values(operator, &operands)?)?;
        let arithmetic = Arithmetic { base: self.base, algorithm: self.options.algorithm };
        self.limit().check(arithmetic.apply(operator, operands.remove(0), &operands)?)
    }

    /// The digits of a value, for the output.
    fn text(&self, value: &Integer) -> Result<String, Refusal> {
        let base = self.options.obase.unwrap_or(self.base);
        let text = value.to_str_radix(base)?;
        let digits = &text.as_bytes()[value.is_negative().into()..];
        if self.options.verify && !proof::digits(digits, base, value.magnitude().limbs()) {
            return Err(Refusal("✘ the digits of this value came out wrong".into()));
        }
        Ok(text)
    }

    /// A value in a few characters of the input's base: its digits, or how many they are.
    fn brief(&self, value: &Integer) -> Result<String, Error> {
        let (limbs, sign) = (value.magnitude().limbs(), if value.is_negative() { "-" } else { "" });
        Ok(if limbs.len() <= SHOWN_LIMBS {
            value.to_str_radix(self.base)?
        } else {
            format!("{sign}[{} digits]", mpn::digit_count(limbs, self.base)?)
        })
    }
}
