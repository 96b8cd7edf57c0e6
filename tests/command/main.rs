//! The `limbkit` command, run as a process.

mod calc;
mod fractions;
mod input;
#[cfg(target_os = "linux")]
mod limits;
#[cfg(unix)]
mod manual;
mod pasted;
#[cfg(unix)]
mod terminal;
mod tools;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::{fs, thread};

const PROGRAM: &str = env!("CARGO_BIN_EXE_limbkit");

fn limbkit(arguments: &[&str]) -> Command {
    let mut command = Command::new(PROGRAM);
    command.args(arguments).env_remove("LIMBKIT_BACKEND").env_remove("LIMBKIT_THREADS");
    command
}

/// How a run ended.
#[derive(Debug)]
struct Ending {
    status: Option<i32>,
    out: String,
    errors: String,
}

impl Ending {
    fn of(command: &mut Command, input: &[u8]) -> Self {
        let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = piped.spawn().unwrap();
        let mut pipe = child.stdin.take().unwrap();
        let end = thread::scope(|scope| {
            // A run that fails need not read all of its input.
            scope.spawn(move || pipe.write_all(input));
            child.wait_with_output().unwrap()
        });
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { status: end.status.code(), out: text(end.stdout), errors: text(end.stderr) }
    }

    /// The output of a run that must have succeeded, with nothing on standard error.
    #[track_caller]
    fn output(self) -> String {
        assert!(self.status == Some(0) && self.errors.is_empty(), "{self:?}");
        self.out
    }

    #[track_caller]
    fn assert_failed(&self, status: i32, cause: &str) {
        assert!(
            self.status == Some(status) && self.errors.contains(cause),
            "no {cause:?} in {self:?}"
        );
    }
}

fn run(arguments: &[&str]) -> Ending {
    Ending::of(&mut limbkit(arguments), b"")
}

/// Runs the calculator on its standard input.
fn feed(flags: &[&str], input: impl AsRef<[u8]>) -> Ending {
    Ending::of(limbkit(&["calc"]).args(flags), input.as_ref())
}

/// An empty folder for one test.
fn folder(name: &str) -> PathBuf {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("command").join(name);
    let _ = fs::remove_dir_all(&path);
    fs::create_dir_all(&path).unwrap();
    path
}
