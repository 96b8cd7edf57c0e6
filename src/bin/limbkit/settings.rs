//! The arguments that subcommands share. The backend and the threads may come from the environment.

use std::{env, thread};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgMatches};
use limbkit::Backend;

use crate::failure::Failure;
use crate::operations::{self, Operation};

pub fn arguments() -> [Arg; 2] {
    [
        option("backend", "NAME", "The backend to use [default: $LIMBKIT_BACKEND, or the fastest; where backends are compared, all]")
            .value_parser(backend),
        option(
            "threads",
            "N",
            "The most threads to use [default: $LIMBKIT_THREADS, or every core]",
        )
        .value_parser(threads),
    ]
    .map(|arg| arg.global(true).display_order(99))
}

/// Sets up the library, and returns the backend if the user named one.
pub fn apply(matches: &ArgMatches) -> Result<Option<Backend>, Failure> {
    let cores = || thread::available_parallelism().map_or(1, |count| count.get() as u32);
    let threads = setting(matches, "threads", "LIMBKIT_THREADS", threads)?;
    limbkit::set_threads(threads.unwrap_or_else(cores));

    let named = setting(matches, "backend", "LIMBKIT_BACKEND", backend)?;
    if let Some(backend) = named {
        backend.set_current();
    }
    Ok(named)
}

fn setting<T: Copy + Send + Sync + 'static>(
    matches: &ArgMatches,
    flag: &str,
    variable: &str,
    parse: fn(&str) -> Result<T, String>,
) -> Result<Option<T>, Failure> {
    if let Some(&value) = matches.get_one(flag) {
        return Ok(Some(value));
    }
    let Some(text) = env::var_os(variable).filter(|text| !text.is_empty()) else { return Ok(None) };
    let text = text.to_string_lossy();
    let refuse = |cause| Failure::Usage(format!("invalid value '{text}' for {variable}: {cause}"));
    parse(&text).map(Some).map_err(refuse)
}

fn backend(name: &str) -> Result<Backend, String> {
    name.parse().map_err(|error| format!("{error}; available here: {}", available_backends()))
}

fn threads(text: &str) -> Result<u32, String> {
    text.parse().ok().filter(|&count| count > 0).ok_or("it must be a whole number from 1 up".into())
}

/// The names of the backends that can run here.
pub fn available_backends() -> String {
    Backend::available().map(Backend::name).collect::<Vec<_>>().join(", ")
}

/// The value of an argument that has a default.
pub fn value<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, name: &str) -> T {
    matches.get_one(name).cloned().expect("the argument has a default")
}

/// A flag that takes a value: `--name VALUE`.
pub fn option(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    // A negative number is refused as this flag's value, and not as a flag of its own.
    Arg::new(name).long(name).value_name(value).help(help).allow_negative_numbers(true)
}

/// A flag that stands alone: `--name`.
pub fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).action(clap::ArgAction::SetTrue).help(help)
}

/// `--op NAME`, whose value is a `&Operation`.
pub fn operation(help: &'static str) -> Arg {
    let names = PossibleValuesParser::new(operations::all().map(|operation| operation.name));
    let find =
        |name: String| -> Result<&Operation, _> { operations::named(&name).ok_or("unknown") };
    option("op", "NAME", help).value_parser(names.try_map(find))
}
