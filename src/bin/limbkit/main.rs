//! The `limbkit` command: a calculator, and tools to check and to time the library.

#![forbid(unsafe_code)]

mod calc;
mod check;
mod compare;
mod failure;
mod info;
mod operations;
mod progress;
mod proof;
mod settings;
mod table;

use std::process::ExitCode;

use clap::{ArgMatches, Command};

use failure::Failure;

fn command() -> Command {
    Command::new("limbkit")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Calculate with big integers, and check and time the kernels that do it")
        .after_help(
            "The exit status is 0 for success, 1 for a failed calculation or check, \
             and 2 for wrong usage.",
        )
        .args(settings::arguments())
        .subcommands([calc::command(), check::command(), compare::command(), info::command()])
        .subcommand_required(true)
        .arg_required_else_help(true)
}

fn run(matches: &ArgMatches) -> Result<(), Failure> {
    let named = settings::apply(matches)?;
    match matches.subcommand() {
        Some(("calc", matches)) => calc::run(matches),
        Some(("check", matches)) => check::run(matches, named),
        Some(("compare", matches)) => compare::run(matches, named),
        _ => info::run(),
    }
}

fn main() -> ExitCode {
    let arguments = calc::shield_minus_signs(std::env::args_os());
    run(&command().get_matches_from(arguments)).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}
