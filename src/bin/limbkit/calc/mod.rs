//! `limbkit calc`: its arguments, and where its lines come from.

mod interactive;
mod language;

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, BufRead, BufReader, IsTerminal};
use std::ops::ControlFlow;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgMatches, Command, value_parser};
use limbkit::Algorithm;

use crate::failure::Failure;
use crate::progress::{CONTROL, Watched};
use crate::settings::{option, switch, value};
use language::source::Lines;
use language::{MAX_NESTING, Options, Session, Stop};

const LANGUAGE: &str = "\
Operators, from the tightest to the loosest:
  n!  n!!          factorial, double factorial
  ^  **            power, from the right: -2^2 is -4
  -n               sign
  *  /  %  *k      / rounds toward zero; *k forces Karatsuba, in bases up to 10
  +  -
  <<  >>           shift by bits
  == != < <= > >=  1 or 0

Functions:
  abs(x)  sqrt(x)  root(x, k)  fib(n)  gcd(a, b, ...)  powm(a, e, m)
  pi(n)                                         the whole part of π·10^n
  len(x)  low(x, m)  high(x, m)  shift(x, k)    on digits of the current base

Bits:
  bits(x)  popcount(x)                          of the magnitude
  and(a, b, ...)  or(a, b, ...)  xor(a, b, ...)  not(x)    in two's complement
  bit(x, i)  setbit(x, i)  clearbit(x, i)  flipbit(x, i)

Number theory:
  isprime(x)  nextprime(x)  prevprime(x)  jacobi(a, m)  kronecker(a, b)  sqrtm(a, m)
  issquare(x)  ispower(x)  remove(x, f)  valuation(x, f)  lcm(a, b, ...)
  binomial(n, k)  primorial(n)  multifactorial(n, m)  lucas(n)

With --fractions, / is exact, an exponent may be negative, and 1.25e-3 is a number:
  floor(x)  ceil(x)  round(x)  trunc(x)  numerator(x)  denominator(x)

Numbers and signs may be pasted:
  1_000  0xff  7e3  2¹²⁷ − 1  6·7    00:ba:0b, with --base 16

Statements, on lines of their own or between semicolons:
  EXPR    NAME = EXPR    base(N), with N in decimal    exit    # a comment";

pub fn command() -> Command {
    let base = || value_parser!(u32).range(2..=36);
    let algorithms =
        PossibleValuesParser::new(Algorithm::ALL.iter().map(|algorithm| algorithm.name()));
    Command::new("calc")
        .about("Calculate with integers and fractions of any size")
        .args([
            Arg::new("EXPR").num_args(1..).action(clap::ArgAction::Append).help(
                "Expressions, each printed on a line. With none, read --file or standard input",
            ),
            option("file", "F", "Read this file, or with `-` standard input")
                .value_parser(value_parser!(PathBuf))
                .conflicts_with("EXPR"),
            option("base", "N", "The base, from 2 to 36").value_parser(base()).default_value("10"),
            option("obase", "N", "The base of the output, if it is another").value_parser(base()),
            option("algorithm", "NAME", "Force the products of * and ^ through one algorithm")
                .value_parser(algorithms.try_map(|name| name.parse::<Algorithm>())),
            switch("fractions", "Calculate with exact fractions, so that 7/2 is not 3"),
            switch("verify", "Show each step, checked by independent means"),
            option("max-digits", "N", "The most decimal digits in a result")
                .value_parser(value_parser!(u64).range(1..))
                .default_value("1000000000"),
        ])
        .after_help(format!(
            "{LANGUAGE}\n\nLimits: a billion digits to a result unless --max-digits raises it, \
             and {MAX_NESTING} levels of nesting."
        ))
}

/// Keeps an expression such as `-2^2` from being taken for flags, while flags may still follow it.
/// It gets a byte-order mark in front, which the calculator drops from any line.
pub fn shield_minus_signs(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut arguments: Vec<_> = arguments.collect();
    let first = arguments.iter().position(|argument| argument == "calc").unwrap_or(arguments.len());
    let mut is_value = false;
    for argument in &mut arguments[first..] {
        let Some(text) = argument.to_str() else { continue };
        let is_flag = match text.as_bytes() {
            b"-" | b"-h" | b"--" => true,
            [b'-', b'-', next, ..] => next.is_ascii_alphabetic(),
            _ => false,
        };
        let follows_flag = std::mem::replace(&mut is_value, takes_value(text));
        if text.starts_with('-') && !is_flag && !follows_flag {
            *argument = format!("\u{feff}{text}").into();
        }
    }
    arguments
}

fn takes_value(flag: &str) -> bool {
    let is_it =
        |arg: &Arg| arg.get_long() == flag.strip_prefix("--") && arg.get_action().takes_values();
    flag.starts_with("--")
        && command().args(crate::settings::arguments()).get_arguments().any(is_it)
}

pub fn run(matches: &ArgMatches) -> Result<(), Failure> {
    let options = Options {
        obase: matches.get_one("obase").copied(),
        algorithm: matches.get_one("algorithm").copied(),
        fractions: matches.get_flag("fractions"),
        verify: matches.get_flag("verify"),
        max_digits: value(matches, "max-digits"),
    };
    let mut session = Session::new(value(matches, "base"), options);

    if let Some(expressions) = matches.get_many::<String>("EXPR") {
        for expression in expressions {
            if run_lines(&mut session, expression.as_bytes(), None)?.is_break() {
                break;
            }
        }
        Ok(())
    } else if let Some(path) =
        matches.get_one::<PathBuf>("file").filter(|path| path.as_os_str() != "-")
    {
        let name = path.display().to_string();
        let file = File::open(path).map_err(|error| unreadable(&name, error))?;
        run_lines(&mut session, BufReader::new(file), Some(&name)).map(drop)
    } else if io::stdin().is_terminal() {
        interactive::run(session)
    } else {
        run_lines(&mut session, io::stdin().lock(), Some("standard input")).map(drop)
    }
}

/// Runs lines up to the first fault, and breaks at `exit`. A source with a name has its faults
/// placed by line and column too.
fn run_lines(
    session: &mut Session,
    source: impl BufRead,
    name: Option<&str>,
) -> Result<ControlFlow<()>, Failure> {
    let unreadable = |error| unreadable(name.unwrap_or("the input"), error);
    let mut lines = Lines::new(source).map_err(unreadable)?;
    while let Some(line) = lines.read().map_err(unreadable)? {
        match CONTROL.run(|| session.run(&line.text, &mut Watched::start())) {
            Ok(()) => {}
            Err(Stop::Exit) => return Ok(ControlFlow::Break(())),
            Err(Stop::Output(error)) => return Err(error.into()),
            Err(Stop::Fault(fault)) => {
                let (number, column) = line.position(fault.at);
                let place = name.map(|name| format!("{name}, line {number}, column {column}: "));
                let (place, excerpt) = (place.unwrap_or_default(), fault.excerpt(&line.text));
                return Err(Failure::Work(format!("{place}{}\n{excerpt}", fault.cause)));
            }
        }
    }
    Ok(ControlFlow::Continue(()))
}

fn unreadable(name: &str, error: io::Error) -> Failure {
    Failure::Work(format!("cannot read {name}: {error}"))
}
