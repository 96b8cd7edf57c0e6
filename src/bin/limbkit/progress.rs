//! Shows the elapsed time on standard error, once work has printed nothing for a second.

use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

const PATIENCE: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(200);

struct Sign {
    /// When the work began. It is unset if none is running, or the cursor is in mid-line.
    since: Option<Instant>,
    /// The number of characters of the timer that are on the screen.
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

    /// Stops the timer and erases it, along with a `^C` that the terminal may have put after it.
    fn hide(&mut self) {
        self.since = None;
        if self.width > 0 {
            let _ = write!(io::stderr(), "\r{:1$}\r", "", self.width + "^C".len());
            self.width = 0;
        }
    }
}

/// Standard output while some work runs. The timer is erased before anything is written.
pub struct Watched(());

impl Watched {
    pub fn start() -> Self {
        static TICKER: Once = Once::new();
        TICKER.call_once(|| {
            if io::stderr().is_terminal() {
                // If no thread can be started, the work goes on without a timer.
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
