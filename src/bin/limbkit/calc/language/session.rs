//! Runs lines, and keeps the base and the variables from one to the next.

use std::collections::{HashMap, TryReserveError};
use std::io::Write;

use limbkit::Algorithm;

use super::arithmetic::{Arithmetic, Refusal};
use super::evaluation::{Context, Survey};
use super::fault::{Fault, Stop, at};
use super::lexer::Lexer;
use super::limit::Limit;
use super::parser::{self, Statement, Step};
use super::value::{Value, owned};
use super::{Variables, memory, unicode};
use crate::proof;

#[derive(Clone, Copy)]
pub struct Options {
    /// The base of the output, if it is not that of the input.
    pub obase: Option<u32>,
    pub algorithm: Option<Algorithm>,
    pub fractions: bool,
    pub verify: bool,
    pub max_digits: u64,
}

pub struct Session {
    options: Options,
    base: u32,
    variables: Variables,
    /// Within [`Self::all_or_nothing`], what each variable that has been assigned was before.
    replaced: Option<HashMap<String, Option<Value>>>,
}

impl Session {
    pub fn new(base: u32, options: Options) -> Self {
        Self { options, base, variables: Variables::new(), replaced: None }
    }

    /// Calls `work`, and puts the base and the variables back as they were if it fails.
    pub fn all_or_nothing<T, E>(
        &mut self,
        work: impl FnOnce(&mut Self) -> Result<T, E>,
    ) -> Result<T, E> {
        let base = self.base;
        self.replaced = Some(HashMap::new());
        let outcome = work(self);
        let replaced = self.replaced.take().unwrap_or_default();
        if outcome.is_err() {
            self.base = base;
            for (name, value) in replaced {
                match (self.variables.get_mut(&name), value) {
                    (Some(variable), Some(value)) => *variable = value,
                    _ => drop(self.variables.remove(&name)),
                }
            }
        }
        outcome
    }

    fn assign(&mut self, name: String, value: Value) -> Result<(), TryReserveError> {
        self.variables.try_reserve(1)?;
        if let Some(replaced) = &mut self.replaced {
            replaced.try_reserve(1)?;
            let entry = replaced.entry(memory::collect(name.chars())?);
            entry.or_insert(self.variables.insert(name, value));
        } else {
            self.variables.insert(name, value);
        }
        Ok(())
    }

    /// Runs each statement of a line, and writes the values to `out`.
    pub fn run(&mut self, line: &str, out: &mut dyn Write) -> Result<(), Stop> {
        let plain = unicode::fold(line).map_err(at(0))?;
        let mut start = 0;
        while start < plain.len() {
            start = self.run_statement(&plain, start, out).map_err(|mut stop| {
                if let Stop::Fault(fault) = &mut stop {
                    fault.at = unicode::original_offset(line, fault.at);
                }
                stop
            })?;
        }
        Ok(())
    }

    /// Runs the statement at `start`, and returns the offset of its end.
    fn run_statement(
        &mut self,
        line: &str,
        start: usize,
        out: &mut dyn Write,
    ) -> Result<usize, Stop> {
        let (base, fractions) = (self.base, self.options.fractions);
        let lexer = Lexer { line, at: start, base, fractions, variables: &self.variables };
        let mut survey = Survey::new(self.context());
        let (statement, end) = follow(lexer, |offset, step| survey.take(step).map_err(at(offset)))?;
        let evaluate = || -> Result<_, Stop> {
            let mut work = survey.into_work();
            follow(lexer, |offset, step| work.take(offset, step, out))?;
            Ok(work.stack.result()?)
        };
        match statement {
            Statement::Empty => {}
            Statement::Exit => return Err(Stop::Exit),
            Statement::Print => {
                let [sign, above, bar, below] = self.text(&*evaluate()?).map_err(at(start))?;
                writeln!(out, "{sign}{above}{bar}{below}")?;
            }
            Statement::Assign(name) => {
                let value = owned(evaluate()?).map_err(at(start))?;
                let name = memory::collect(name.chars()).map_err(at(start))?;
                self.assign(name, value).map_err(at(start))?;
            }
            Statement::Base(offset) => {
                let base = evaluate()?.whole().and_then(|base| u32::try_from(base).ok());
                let base = base.filter(|base| (2..=36).contains(base));
                self.base = base.ok_or(Fault::new(offset, "a base must be from 2 to 36"))?;
            }
        }
        Ok(end)
    }

    fn context(&self) -> Context<'_> {
        let Options { algorithm, fractions, verify, max_digits, .. } = self.options;
        let arithmetic = Arithmetic { base: self.base, algorithm, fractions };
        Context { variables: &self.variables, arithmetic, limit: Limit(max_digits), verify }
    }

    /// The text of a value, in pieces, for the output.
    fn text(&self, value: &Value) -> Result<[String; 4], Refusal> {
        let base = self.options.obase.unwrap_or(self.base);
        value.text(|part| {
            let digits = part.to_str_radix(base)?;
            memory::headroom_beside(value)?;
            if self.options.verify && !proof::digits(digits.as_bytes(), base, part.limbs()) {
                return Err(Refusal("✘ the digits of this value came out wrong".into()));
            }
            Ok(digits)
        })
    }
}

/// Reads a statement and gives `take` its steps, until one fails. Returns the statement and the
/// offset of its end. A fault in the syntax is reported before any failure of a step.
fn follow<'a, E: From<Fault>>(
    mut lexer: Lexer<'a>,
    mut take: impl FnMut(usize, Step<'a>) -> Result<(), E>,
) -> Result<(Statement<'a>, usize), E> {
    let mut outcome = Ok(());
    let statement = parser::statement(&mut lexer, &mut |offset, step| {
        if outcome.is_ok() {
            outcome = take(offset, step);
        }
    })?;
    outcome.map(|()| (statement, lexer.at))
}
