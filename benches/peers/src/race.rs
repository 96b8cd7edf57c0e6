//! Times jobs side by side.
//!
//! Other work can only make a call slower, so the fastest batch counts. The jobs take turns, so
//! that a slow spell of the machine hits them all.

use std::time::Duration;

use crate::work::{Job, Library, Task};

/// A batch is long enough for the clock, and short enough to fit between two interruptions.
const BATCH: Duration = Duration::from_micros(200);

/// The time after which a job gets no more turns.
const BUDGET: Duration = Duration::from_millis(150);

/// The same for its second turn, which matters more: a first call also pays for page faults and tables.
const WARM_BUDGET: Duration = Duration::from_millis(500);

/// The seconds that one call of each job takes.
pub fn jobs(jobs: &mut [Box<dyn Job + '_>], rounds: u32) -> Vec<f64> {
    let mut lanes = vec![(1, Duration::ZERO, f64::INFINITY); jobs.len()];
    for round in 0..rounds {
        let budget = if round < 2 { WARM_BUDGET } else { BUDGET };
        for (job, (calls, spent, best)) in jobs.iter_mut().zip(&mut lanes) {
            while *spent < budget {
                let time = job.time(*calls);
                *spent += time;
                if time >= BATCH {
                    *best = best.min(time.as_secs_f64() / f64::from(*calls));
                    break;
                }
                *calls *= 2;
            }
        }
    }
    lanes.into_iter().map(|(_, _, best)| best).collect()
}

/// The seconds that each library takes for a task, if their results agree.
pub fn libraries(libraries: &[&dyn Library], task: &Task, rounds: u32) -> Result<Vec<f64>, String> {
    let mut all: Vec<_> = libraries.iter().map(|library| library.job(task)).collect();
    let times = jobs(&mut all, rounds);
    let first = all[0].answer();
    match all.iter().position(|job| job.answer() != first) {
        None => Ok(times),
        Some(other) => {
            let (first, other) = (libraries[0].name(), libraries[other].name());
            Err(format!("{first} and {other} disagree. {}, n = {}", task.op.title(), task.limbs))
        }
    }
}

/// Seconds in the unit that suits them.
pub fn in_unit(seconds: f64) -> (f64, &'static str) {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (scale, unit) =
        units.into_iter().find(|unit| seconds >= 0.9995 * unit.0).unwrap_or((1e-9, "ns"));
    (seconds / scale, unit)
}

/// A time to three significant digits.
pub fn duration(seconds: f64) -> String {
    let (time, unit) = in_unit(seconds);
    format!("{} {unit}", three_digits(time))
}

pub fn three_digits(x: f64) -> String {
    format!("{x:.*}", usize::from(x < 99.95) + usize::from(x < 9.995))
}

/// A count with its digits in groups of three.
pub fn grouped(count: usize) -> String {
    if count < 1000 {
        count.to_string()
    } else {
        format!("{},{:03}", grouped(count / 1000), count % 1000)
    }
}
