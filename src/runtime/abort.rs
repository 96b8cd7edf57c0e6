//! Ending the process, where a C function has no way to return an error.

use core::fmt::{self, Arguments, Write};

/// A line on the stack, since the heap may be what has failed. What does not fit is left out.
struct Line {
    bytes: [u8; 256],
    len: usize,
}

impl Write for Line {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for (place, byte) in self.bytes[..255].iter_mut().skip(self.len).zip(text.bytes()) {
            (*place, self.len) = (byte, self.len + 1);
        }
        Ok(())
    }
}

/// Prints one line on standard error, and aborts.
#[cold]
pub fn abort(message: Arguments) -> ! {
    let mut line = Line { bytes: [b'\n'; _], len: 0 };
    let _ = write!(line, "limbkit: {message}");
    let line = &line.bytes[..=line.len.min(255)];
    #[cfg(unix)]
    // SAFETY: the pointer and the length are those of one slice.
    unsafe {
        libc::write(libc::STDERR_FILENO, line.as_ptr().cast(), line.len());
        libc::abort()
    }
    #[cfg(not(unix))]
    {
        let _ = std::io::Write::write_all(&mut std::io::stderr(), line);
        std::process::abort()
    }
}
