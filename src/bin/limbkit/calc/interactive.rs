//! The calculator on a terminal: line editing, history, and errors that do not end the session.

use std::io::{self, Write};
use std::ops::ControlFlow;

use rustyline::error::ReadlineError;
use rustyline::{Behavior, Config, DefaultEditor};

use super::language::Session;
use super::language::source::continued;
use crate::failure::Failure;
use crate::progress::CONTROL;

pub fn run(mut session: Session) -> Result<(), Failure> {
    let unusable =
        |error: &dyn std::error::Error| Failure::Work(format!("cannot use the terminal: {error}"));
    ctrlc::set_handler(|| CONTROL.stop()).map_err(|error| unusable(&error))?;
    // The prompt stays on the terminal when the values go to a file.
    let config = Config::builder().behavior(Behavior::PreferTerm).auto_add_history(true).build();
    let mut editor = DefaultEditor::with_config(config).map_err(|error| unusable(&error))?;

    let (version, backend) = (env!("CARGO_PKG_VERSION"), limbkit::Backend::current());
    let _ = writeln!(io::stderr(), "limbkit {version} on {backend}. Leave with `exit` or Ctrl-D.");

    loop {
        let entry = match read_entry(&mut editor) {
            Ok(entry) => entry,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(error) => return Err(unusable(&error)),
        };
        match run_entry(&mut session, &entry) {
            Ok(ControlFlow::Continue(())) => {}
            Ok(ControlFlow::Break(())) => return Ok(()),
            Err(failure @ Failure::Output(_)) => return Err(failure),
            Err(failure) => _ = failure.report(),
        }
    }
}

/// Runs an entry, and breaks at `exit`. The session changes only if all of the entry succeeds.
fn run_entry(session: &mut Session, entry: &str) -> Result<ControlFlow<()>, Failure> {
    CONTROL.reset();
    let outcome =
        session.all_or_nothing(|session| super::run_lines(session, entry.as_bytes(), None));
    limbkit::release_cache();
    if outcome.is_err() && CONTROL.is_stopped() {
        // The terminal has echoed `^C`, perhaps in the middle of a number.
        writeln!(io::stdout())?;
        return Err(Failure::Work("interrupted".into()));
    }
    outcome
}

/// Reads a line, and those that continue it.
fn read_entry(editor: &mut DefaultEditor) -> Result<String, ReadlineError> {
    let mut entry = editor.readline("> ")?;
    while entry.lines().next_back().and_then(continued).is_some() {
        entry = entry + "\n" + &editor.readline(". ")?;
    }
    Ok(entry)
}
