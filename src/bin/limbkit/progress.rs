//! A sign of life on standard error, once work has been silent for a second.

use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

const PATIENCE: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(200);

struct Sign {
    /// When the silent work began, if there is some and the cursor is at the start of a line.
    since: Option<Instant>,
    /// The characters that are on the screen.
    width: usize,
}

static SIGN: Mutex<Sign> = Mutex::new(Sign { since: None, width: 0 });

impl Sign {
    fn lock() -> MutexGuard<'static, Self> {
        SIGN.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn draw(&mut self) {
        if let Some(time) = self.since.map(|since| since.elapsed()).filter(|&time| time >= PATIENCE)
        {
            let text = format!("working: {} s (Ctrl-C stops it)", time.as_secs());
            self.width = text.len();
            let _ = write!(io::stderr(), "\r{text}");
        }
    }

    /// Stops the sign and wipes it, along with a `^C` that the terminal may have put after it.
    fn hide(&mut self) {
        self.since = None;
        if self.width > 0 {
            let _ = write!(io::stderr(), "\r{:1$}\r", "", self.width + "^C".len());
            self.width = 0;
        }
    }
}

/// Standard output for the time of some work. The sign makes way for what is written here.
pub struct Watched(());

impl Watched {
    pub fn start() -> Self {
        static TICKER: Once = Once::new();
        TICKER.call_once(|| {
            if io::stderr().is_terminal() {
                // The work matters more than the sign, so it goes on if no thread can be had.
                let _ = thread::Builder::new().spawn(|| {
                    loop {
                        thread::sleep(TICK);
                        Sign::lock().draw();
                    }
                });
            }
        });
        Sign::lock().since = Some(Instant::now());
        Self(())
    }
}

impl Write for Watched {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut sign = Sign::lock();
        sign.hide();
        io::stdout().write_all(bytes)?;
        sign.since = bytes.ends_with(b"\n").then(Instant::now);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stdout().flush()
    }
}

impl Drop for Watched {
    fn drop(&mut self) {
        Sign::lock().hide();
    }
}
