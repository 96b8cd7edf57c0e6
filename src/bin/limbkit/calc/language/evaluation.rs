//! The two passes over the steps of an expression: a survey, and then the work.
//!
//! Neither keeps the steps. So the memory that an expression takes depends on how many of its
//! operands wait at once, and not on its length.

use std::borrow::Cow;
use std::io::Write;
use std::{mem, vec};

use limbkit::{Error, Natural, Rational, mpn};

use super::arithmetic::{Arithmetic, Refusal};
use super::fault::{Fault, Stop, at};
use super::limit::{Bound, Limit};
use super::literal::Literal;
use super::operator::Operator;
use super::parser::Step;
use super::stack::Stack;
use super::value::Value;
use super::{Variables, memory, verify};
use crate::progress;
use crate::proof;

/// The most limbs of a number that `--verify` shows by its digits.
const SHOWN_LIMBS: usize = 2;

/// A number of more characters than this is kept from the survey, and a shorter one is read again.
const SHORT_LITERAL: usize = 200;

/// What a value depends on, besides its expression.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub variables: &'a Variables,
    pub arithmetic: Arithmetic,
    pub limit: Limit,
    pub verify: bool,
}

/// Follows bounds through the whole expression, so that 9^9^9^9 is refused before 9^9^9 is computed.
pub struct Survey<'a> {
    context: Context<'a>,
    bounds: Vec<Bound>,
    long_numbers: Vec<Value>,
}

impl<'a> Survey<'a> {
    pub fn new(context: Context<'a>) -> Self {
        Self { context, bounds: Vec::new(), long_numbers: Vec::new() }
    }

    pub fn take(&mut self, step: Step) -> Result<(), Refusal> {
        let bound = match step {
            Step::Number(literal) => {
                let number = self.context.digits(literal)?;
                let bound = self.context.limit.admit_scale(&number, literal)?;
                if literal.text.len() > SHORT_LITERAL {
                    memory::headroom_beside(&number)?;
                    memory::push(&mut self.long_numbers, number)?;
                }
                bound
            }
            Step::Variable(name) => Bound::of(&self.context.variables[name]),
            Step::Apply(operator) => {
                let first = self.bounds.len() - operator.arity();
                let bound = self.context.bound(operator, &self.bounds[first..])?;
                self.bounds.truncate(first);
                bound
            }
        };
        Ok(memory::push(&mut self.bounds, bound)?)
    }

    /// The second pass, which must get the same steps.
    pub fn into_work(self) -> Work<'a> {
        let Self { context, long_numbers, .. } = self;
        let stack = Stack::new(context.arithmetic);
        Work { context, stack, long_numbers: long_numbers.into_iter() }
    }
}

/// Computes the value.
pub struct Work<'a> {
    context: Context<'a>,
    pub stack: Stack<'a>,
    long_numbers: vec::IntoIter<Value>,
}

impl Work<'_> {
    /// Takes the step at this offset in the line. `--verify` shows it on `out`.
    pub fn take(&mut self, offset: usize, step: Step, out: &mut dyn Write) -> Result<(), Stop> {
        let Self { context, stack, long_numbers } = self;
        progress::check().map_err(at(offset))?;
        match step {
            Step::Number(literal) => {
                let digits = if literal.text.len() > SHORT_LITERAL {
                    long_numbers.next().expect("the survey kept it")
                } else {
                    context.digits(literal).map_err(at(offset))?
                };
                let number = context.number(digits, literal).map_err(at(offset))?;
                stack.push(offset, Cow::Owned(number))?
            }
            Step::Variable(name) => stack.push(offset, Cow::Borrowed(&context.variables[name]))?,
            Step::Apply(operator) if context.verify => {
                stack.replace(offset, operator.arity(), |operands| {
                    context.apply_and_show(offset, operator, operands, out)
                })?
            }
            // A product that may pass the limit is taken at once, so that it fails in its turn.
            Step::Apply(operator @ (Operator::Mul | Operator::Karatsuba))
                if context.limit.surely_admits_bits(stack.product_bits()) =>
            {
                stack.multiply(offset, operator)?
            }
            Step::Apply(operator) => stack.replace(offset, operator.arity(), |operands| {
                let first = mem::take(&mut operands[0]);
                context.apply(operator, first, &operands[1..]).map_err(at(offset))
            })?,
        }
        Ok(())
    }
}

impl Context<'_> {
    fn bound(self, operator: Operator, operands: &[Bound]) -> Result<Bound, Refusal> {
        self.limit.admit(Bound::after(operator, operands, self.arithmetic.base))
    }

    /// The value of the digits of a literal, without its scale and its part.
    fn digits(self, literal: Literal) -> Result<Value, Refusal> {
        let (digits, base) = (literal.digits()?, literal.base);
        self.limit.admit_digits(&digits, base)?;
        let number = Natural::from_str_radix(&digits, base)?;
        if self.verify && !proof::digits(digits.as_bytes(), base, number.limbs()) {
            return Err(misread());
        }
        self.limit.check(Value::Whole(number.into()))
    }

    /// The value of a literal, from that of its digits.
    fn number(self, digits: Value, literal: Literal) -> Result<Value, Refusal> {
        let step = |operator, a, b| {
            let operands = [Cow::Owned(a), Cow::Owned(b)];
            let result = self.apply(operator, Cow::Borrowed(&operands[0]), &operands[1..])?;
            if self.verify && !verify::holds(self.arithmetic, operator, &operands, &result)? {
                return Err(misread());
            }
            Ok(result)
        };
        if let Some((numerator, denominator)) = literal.part {
            step(Operator::Add, digits, Rational::new(numerator.into(), denominator.into())?.into())
        } else if literal.scale != 0 {
            let [base, scale] =
                [literal.base.into(), literal.scale].map(|x| Value::Whole(x.into()));
            step(Operator::Mul, digits, step(Operator::Pow, base, scale)?)
        } else {
            Ok(digits)
        }
    }

    fn apply(
        self,
        operator: Operator,
        first: Cow<Value>,
        rest: &[Cow<Value>],
    ) -> Result<Value, Refusal> {
        let last = rest.last().unwrap_or(&first);
        self.bound(operator, &[Bound::of(&first), Bound::of(last)])?;
        self.limit.admit(Bound::from_values(operator, &first, last)?)?;
        self.limit.check(self.arithmetic.apply(operator, first, rest)?)
    }

    /// Applies an operator, and shows whether its result proves right.
    fn apply_and_show(
        self,
        offset: usize,
        operator: Operator,
        operands: &[Cow<Value>],
        out: &mut dyn Write,
    ) -> Result<Value, Stop> {
        let result = self.apply(operator, Cow::Borrowed(&operands[0]), &operands[1..]);
        let result = result.map_err(at(offset))?;
        memory::headroom_beside(&result).map_err(at(offset))?;
        let is_right =
            verify::holds(self.arithmetic, operator, operands, &result).map_err(at(offset))?;

        // A check that was cut short has no verdict.
        progress::check().map_err(at(offset))?;
        let brief = |x: &Value| self.brief(x).map_err(at(offset));
        let shown = operands.iter().map(|x| brief(x)).collect::<Result<Vec<_>, _>>()?;
        let mark = if is_right { '✔' } else { '✘' };
        writeln!(out, "{mark} {} = {}", operator.written(&shown), brief(&result)?)?;
        if is_right {
            Ok(result)
        } else {
            Err(Fault::new(offset, "this step failed its check").into())
        }
    }

    /// A value in a few characters of the input's base: its digits, or how many they are.
    fn brief(self, value: &Value) -> Result<String, Error> {
        let base = self.arithmetic.base;
        let pieces = value.text(|part| match part.limbs() {
            short if short.len() <= SHOWN_LIMBS => part.to_str_radix(base),
            long => Ok(format!("[{} digits]", mpn::digit_count(long, base)?)),
        });
        Ok(pieces?.concat())
    }
}

fn misread() -> Refusal {
    Refusal("✘ this number was read wrongly".into())
}
