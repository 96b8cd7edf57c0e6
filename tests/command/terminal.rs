//! The calculator on a real pseudo-terminal. Each step waits for its answer, and none for a time.

use rexpect::process::wait::WaitStatus;
use rexpect::session::{PtySession, spawn_command};

use crate::limbkit;

/// Long enough for a machine that is busy with much else.
const TIMEOUT_MS: u64 = 120_000;

/// It would take days, in little memory.
const ENDLESS: &str = "powm(3, 1 << 10^8, (1 << 10^6) - 3)";

struct Terminal(PtySession);

impl Terminal {
    fn start(arguments: &[&str]) -> Self {
        let mut command = limbkit(&[&["calc", "--threads", "1"], arguments].concat());
        command.env("TERM", "xterm");
        Self(spawn_command(command, Some(TIMEOUT_MS)).unwrap())
    }

    #[track_caller]
    fn expect(&mut self, text: &str) -> &mut Self {
        self.0.exp_string(text).unwrap();
        self
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
        self
    }

    /// Waits for a new prompt, and types at it. The editor turns on bracketed paste when it has
    /// taken over the terminal, which tells a new prompt from one that is drawn again.
    #[track_caller]
    fn enter(&mut self, keys: &str) -> &mut Self {
        self.expect("\x1b[?2004h").press(keys)
    }

    #[track_caller]
    fn assert_success(&mut self) {
        self.0.exp_eof().unwrap();
        assert!(matches!(self.0.process.wait(), Ok(WaitStatus::Exited(_, 0))));
    }
}

#[test]
fn lines_can_be_edited_and_recalled() {
    let (left, up, home, backspace) = ("\x1b[D", "\x1b[A", "\x01", "\x7f");
    let mut terminal = Terminal::start(&[]);
    terminal.enter(&format!("2^9{left}{left}{backspace}3\r")).expect("19683\r\n");
    terminal.enter(&format!("{up}{home}1-\r")).expect("-19682\r\n");
    terminal.enter("12\\\r").enter("34*2\r").expect("2468\r\n");
    terminal.enter("junk\x03").enter("111*3\r").expect("333\r\n");
    terminal.enter("\x04").assert_success();
}

#[test]
fn an_error_leaves_the_variables_and_the_base_as_they_were() {
    let mut terminal = Terminal::start(&["--base", "8"]);
    terminal.enter("x = -777; zero = 0\r");
    terminal.enter("x = 1; base(10); 1/zero\r").expect("error: division by zero");
    terminal.enter("x - 1\r").expect("-1000\r\n");
    terminal.enter("base(16)\r").enter("x\r").expect("-1ff\r\n");
    terminal.enter("exit\r").assert_success();
}

#[test]
fn fractions_and_pasted_text_last_from_one_entry_to_the_next() {
    let mut terminal = Terminal::start(&["--fractions", "--base", "16"]);
    terminal.enter("n = -00:\r").enter("  0b / 4\r");
    terminal.enter("2ⁿ⁻ⁿ·𝑛\r").expect("-b/4\r\n");
    terminal.enter("exit\r").assert_success();
}

#[test]
fn verify_shows_the_steps_of_the_entry_alone() {
    let mut terminal = Terminal::start(&["--verify"]);
    terminal.enter("x = 2 - 9\r").expect("2 - 9 = -7\r\n");
    let before = terminal.enter("x * x\r").0.exp_string("(-7) * (-7) = 49\r\n").unwrap();
    assert!(!before.contains('='), "{before}");
    terminal.enter("exit\r").assert_success();
}

#[test]
fn ctrl_c_stops_a_long_calculation_and_keeps_the_session() {
    let mut terminal = Terminal::start(&[]);
    terminal.enter("x = 2^100\r");
    for _ in 0..2 {
        terminal.enter(&format!("x = {ENDLESS}\r")).expect("working: ");
        terminal.press("\x03").expect("interrupted");
    }
    terminal.enter("x\r").expect("1267650600228229401496703205376\r\n");
    terminal.enter("exit\r").assert_success();
}

#[test]
fn ctrl_c_undoes_the_whole_entry_and_the_bar_shows_a_share() {
    let mut terminal = Terminal::start(&["--algorithm", "schoolbook"]);
    terminal.enter("x = 5\r");
    terminal.enter("x = 6; y = (1 << 10^8) - 3; base(16); y * y > 0\r").expect("% (Ctrl-C");
    terminal.press("\x03").expect("interrupted");
    terminal.enter("x + 10\r").expect("15\r\n");
    terminal.enter("y\r").expect("error: ");
    terminal.enter("exit\r").assert_success();
}

#[test]
fn an_expression_on_the_command_line_shows_progress_too() {
    // Not ended by Ctrl-C, since a test run in the background passes on an ignored SIGINT.
    let mut terminal = Terminal::start(&[ENDLESS]);
    terminal.expect("working: ");
    assert!(matches!(terminal.0.process.exit(), Ok(WaitStatus::Signaled(..))));
}
