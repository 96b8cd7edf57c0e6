//! `stopping LIMBS` stops each long call at many moments, and prints the longest delay in nanoseconds.
//!
//! Another thread stops the call at moments that are spread over its first part, and at some within
//! the longest pause between its reports of progress.
//!
//! `stopping LIMBS --progress` prints the time of each call, and its progress after each quarter of
//! that. Further arguments choose the calls whose names hold them.

#[path = "../../../../tests/common/long_calls.rs"]
mod long_calls;

use std::thread;
use std::time::{Duration, Instant};

use limbkit::{Control, Error};
use long_calls::{CALLS, Call, Operands};

/// How long a call is followed at most.
const SPAN: Duration = Duration::from_millis(200);
const MOMENTS: u32 = 5;

/// Runs the call for up to `span`. Returns its time, and the progress at each report.
fn follow(call: Call, operands: &Operands, span: Duration) -> (Duration, Vec<(Duration, f64)>) {
    let (control, start, mut reports) = (Control::new(), Instant::now(), Vec::new());
    let watch = || {
        reports.push((start.elapsed(), control.progress()));
        if start.elapsed() > span {
            control.stop();
        }
    };
    let result = control.run_watched(watch, || call(operands));
    assert!(matches!(result, Ok(_) | Err(Error::Stopped)), "{result:?}");
    (start.elapsed(), reports)
}

/// The time from a stop at `moment` to the call's return, which is 0 if it has returned by then.
fn delay(call: Call, operands: &Operands, moment: Duration) -> Duration {
    let control = Control::new();
    thread::scope(|threads| {
        let stopper = threads.spawn(|| {
            thread::sleep(moment);
            control.stop();
            Instant::now()
        });
        let _either_way = control.run(|| call(operands));
        Instant::now().saturating_duration_since(stopper.join().unwrap())
    })
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let n = arguments.first().ok_or("the argument is the number of limbs")?;
    let mut state = 1u64;
    let mut limb = move || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        state ^ state >> 32
    };
    let operands = Operands::new(n.parse()?, |len| (0..len).map(|_| limb()).collect())?;
    let shows_progress = arguments.iter().any(|argument| argument == "--progress");
    let words = &arguments[1 + usize::from(shows_progress)..];
    let is_chosen = |name: &str| words.is_empty() || words.iter().any(|word| name.contains(word));
    for &(name, call) in CALLS.iter().filter(|(name, _)| is_chosen(name)) {
        if shows_progress {
            let (time, reports) = follow(call, &operands, 10 * SPAN);
            let by =
                |end| reports.iter().rfind(|(at, _)| *at <= end).map_or(0.0, |report| report.1);
            println!("{name}\t{time:.0?}\t{:.2?}", [1, 2, 3, 4].map(|i| by(time * i / 4)));
        } else {
            let (time, reports) = follow(call, &operands, SPAN);
            let ends = || reports.iter().map(|report| report.0).chain([time]);
            let pauses = [Duration::ZERO].into_iter().chain(ends()).zip(ends());
            let (from, to) = pauses.max_by_key(|&(from, to)| to - from).unwrap_or_default();
            let spread = (0..MOMENTS).map(|i| time.min(SPAN) * i / MOMENTS);
            let moments = spread.chain((0..2).map(|i| from + (to - from) * i / 2));
            let delays = moments.map(|moment| delay(call, &operands, moment));
            println!("{name}\t{}", delays.max().unwrap_or_default().as_nanos());
        }
    }
    Ok(())
}
