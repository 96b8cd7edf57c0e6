//! Runs one interactive entry in a process of its own.
//!
//! A call into the library cannot be cancelled, but a process can. So Ctrl-C, or the system running
//! out of memory, ends only the worker, and gives back its time and memory at once.
//!
//! The session's state travels as statements of the calculator's own language. The worker reads a
//! length, and that many bytes: the state, a NUL and the entry. It writes the entry's output, and
//! on success a NUL and the new state, or `exit`.

use std::collections::HashMap;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::ops::ControlFlow;
use std::process::{self, Command, ExitStatus, Stdio};
use std::{env, thread};

use super::language::{Options, Session, unicode};
use crate::failure::Failure;
use crate::progress::Watched;

/// This variable is set in the environment of a worker.
const MARK: &str = "LIMBKIT_INTERNAL_WORKER";

pub fn is_this_process() -> bool {
    env::var_os(MARK).is_some()
}

/// Runs as the worker: reads one entry, and answers it.
pub fn serve(options: Options) -> Result<(), Failure> {
    let request = read_request().map_err(|error| super::unreadable("the entry", error))?;
    // The parent keeps the input open while it waits, so its end means that nobody is waiting.
    let _ = thread::Builder::new().spawn(|| {
        let _ = io::copy(&mut io::stdin(), &mut io::sink());
        process::exit(1);
    });

    // The state is no part of the entry, so `--verify` does not show its steps.
    let (state, entry) = request.split_once('\0').unwrap_or_default();
    let mut session = Session::new(10, Options { verify: false, ..options });
    let _ = super::run_lines(&mut session, state.as_bytes(), None)?;
    session.options = options;
    let flow = super::run_lines(&mut session, entry.as_bytes(), None)?;
    let out = &mut io::stdout().lock();
    if flow.is_break() {
        return Ok(writeln!(out, "\0exit")?);
    }
    writeln!(out, "\0base({})", session.base)?;
    for (name, value) in &session.variables {
        match value.whole() {
            Some(whole) => writeln!(out, "{name}={whole:#x}")?,
            None => writeln!(out, "{name}={:#x}/{:#x}", value.numer(), value.denom())?,
        }
    }
    Ok(())
}

fn read_request() -> io::Result<String> {
    let (input, mut len) = (&mut io::stdin().lock(), [0; 8]);
    input.read_exact(&mut len)?;
    io::read_to_string(input.take(u64::from_le_bytes(len)))
}

/// The state of the session, which the parent process keeps between entries.
pub struct State {
    /// The statement that sets the base.
    base: String,
    /// The value of each variable, in hexadecimal with its prefix.
    variables: HashMap<String, String>,
}

impl State {
    pub fn new(base: u32) -> Self {
        Self { base: format!("base({base})"), variables: HashMap::new() }
    }

    /// Runs an entry, and breaks at `exit`. The state changes only if all of the entry succeeds.
    pub fn run(&mut self, entry: &str) -> Result<ControlFlow<()>, Failure> {
        let answer = ask_worker(&self.request(entry))?;
        for statement in answer.lines() {
            match statement.split_once('=') {
                Some((name, value)) => drop(self.variables.insert(name.into(), value.into())),
                None if statement == "exit" => return Ok(ControlFlow::Break(())),
                None => self.base = statement.into(),
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    /// The entry, after the part of the state that it may use.
    fn request(&self, entry: &str) -> String {
        // A name may be split over lines that continue each other.
        let plain = unicode::folded(entry).map(|(_, c)| c);
        let letters: String = plain.filter(|&c| c != '\\' && !unicode::is_blank(c)).collect();
        let used = self.variables.iter().filter(|(name, _)| letters.contains(*name));
        let assignments = used.flat_map(|(name, value)| [name, "=", value, "\n"]);
        assignments.chain([&self.base, "\0", entry]).collect()
    }
}

/// Passes on a worker's output, and returns the state that follows it.
fn ask_worker(request: &str) -> Result<String, Failure> {
    let broken = |error| Failure::Work(format!("cannot run the calculation: {error}"));
    let mut worker = Command::new(env::current_exe().map_err(broken)?)
        .args(env::args_os().skip(1))
        .env(MARK, "1")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .map_err(broken)?;
    let out = &mut Watched::start();
    let (mut input, output) =
        worker.stdin.take().zip(worker.stdout.take()).expect("both are piped");

    // Only a worker that has died refuses its request, and its status will say why.
    let len = (request.len() as u64).to_le_bytes();
    let _ = input.write_all(&len).and_then(|()| input.write_all(request.as_bytes()));
    let mut output = BufReader::new(output);
    loop {
        let bytes = output.fill_buf().map_err(broken)?;
        let len = bytes.iter().position(|&byte| byte == 0).unwrap_or(bytes.len());
        if len == 0 {
            break;
        }
        out.write_all(&bytes[..len])?;
        output.consume(len);
    }
    let answer = io::read_to_string(output).map_err(broken)?;
    let end = worker.wait_with_output().map_err(broken)?;

    match String::from_utf8_lossy(&end.stderr).trim_end() {
        _ if end.status.success() => Ok(answer.trim_start_matches('\0').into()),
        "" if was_interrupted(end.status) => {
            // The terminal has echoed `^C`, perhaps in the middle of a number.
            writeln!(out)?;
            Err(Failure::Work("interrupted".into()))
        }
        "" => Err(Failure::Work(format!("the calculation was ended ({})", end.status))),
        message => Err(Failure::Work(message.trim_start_matches("error: ").into())),
    }
}

#[cfg(unix)]
fn was_interrupted(status: ExitStatus) -> bool {
    std::os::unix::process::ExitStatusExt::signal(&status) == Some(libc::SIGINT)
}

#[cfg(not(unix))]
fn was_interrupted(status: ExitStatus) -> bool {
    const STATUS_CONTROL_C_EXIT: u32 = 0xc000_013a;
    status.code() == Some(STATUS_CONTROL_C_EXIT as i32)
}
