//! How the command ends when it cannot do what was asked.

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

#[derive(Debug)]
pub enum Failure {
    /// The command was called wrongly.
    Usage(String),
    /// A calculation or a check failed.
    Work(String),
    /// Standard output could not be written.
    Output(io::Error),
}

impl Failure {
    /// Tells the user, and returns the exit status.
    pub fn report(self) -> ExitCode {
        let (status, message) = match self {
            Self::Usage(message) => (2, message),
            Self::Work(message) => (1, message),
            // A reader such as `head` closed the pipe because it had read enough.
            Self::Output(error) if error.kind() == ErrorKind::BrokenPipe => {
                return ExitCode::SUCCESS;
            }
            Self::Output(error) => (1, format!("cannot write the output: {error}")),
        };
        // If standard error is closed too, only the exit status reports the failure.
        let _ = writeln!(io::stderr(), "error: {message}");
        ExitCode::from(status)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl From<limbkit::Error> for Failure {
    fn from(error: limbkit::Error) -> Self {
        Self::Work(error.to_string())
    }
}
