//! Shows the elapsed time and the progress on standard error, once work has printed nothing for a
//! second.

use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use limbkit::{Control, Error};

/// The control that calculations run under.
pub static CONTROL: Control = Control::new();

/// Fails once Ctrl-C has been pressed, for loops of calls that are too short to notice it.
pub fn check() -> Result<(), Error> {
    if CONTROL.is_stopped() { Err(Error::Stopped) } else { Ok(()) }
}

/// The characters of the progress bar.
const BAR: usize = 20;

/// The most bytes that are written without a look at [`CONTROL`].
const WRITTEN_AT_ONCE: usize = 1 << 14;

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
            let text = format!(
                "working: {} s {}(Ctrl-C stops it)",
                time.as_secs(),
                bar(CONTROL.progress())
            );
            self.width = self.width.max(text.len());
            let _ = write!(io::stderr(), "\r{text:0$}", self.width);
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

/// The bar for a call that is under way, and otherwise nothing.
fn bar(progress: f64) -> String {
    if progress <= 0.0 || progress >= 1.0 {
        return String::new();
    }
    let done = "#".repeat((progress * BAR as f64) as usize);
    format!("[{done:BAR$}] {}% ", (100.0 * progress) as u32)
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
        check().map_err(io::Error::other)?;
        let (bytes, mut sign) = (&bytes[..bytes.len().min(WRITTEN_AT_ONCE)], Sign::lock());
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
