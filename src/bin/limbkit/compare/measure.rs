//! Timing that holds up on a busy machine.
//!
//! Other work can only make a run slower, so the fastest batch counts. The contenders take turns,
//! so that a slow spell of the machine hits them all.

use std::hint::black_box;
use std::time::{Duration, Instant};

use limbkit::Error;

use crate::failure::Failure;
use crate::operations::{Case, Output};

const ROUNDS: usize = 9;

/// A batch is long enough for the clock, and short enough to fit between two interruptions.
const BATCH: Duration = Duration::from_micros(500);

/// The time after which a contender gets no more turns at one size.
const BUDGET: Duration = Duration::from_millis(200);

type Run = dyn Fn(&Case, &mut Output) -> Result<(), Error>;

/// One way to do an operation.
pub struct Contender {
    pub name: &'static str,
    run: Box<Run>,
}

impl Contender {
    pub fn new(
        name: &'static str,
        run: impl Fn(&Case, &mut Output) -> Result<(), Error> + 'static,
    ) -> Self {
        Self { name, run: Box::new(run) }
    }
}

struct Lane<'a> {
    contender: &'a Contender,
    output: Output,
    calls: u32,
    spent: Duration,
    best: f64,
}

impl Lane<'_> {
    /// Times one batch, and returns whether it was long enough to count.
    fn batch(&mut self, case: &Case) -> Result<bool, Error> {
        let start = Instant::now();
        for _ in 0..self.calls {
            (self.contender.run)(black_box(case), &mut self.output)?;
        }
        let time = start.elapsed();
        self.spent += time;
        if time >= BATCH {
            self.best = self.best.min(time.as_secs_f64() * 1e9 / f64::from(self.calls));
        } else {
            self.calls *= 2;
        }
        Ok(time >= BATCH)
    }
}

/// The nanoseconds that each contender takes for `case`, once their results have agreed.
pub fn side_by_side(
    contenders: &[Contender],
    case: &Case,
    size: usize,
) -> Result<Vec<f64>, Failure> {
    let mut lanes = Vec::<Lane>::new();
    for contender in contenders {
        let (output, spent) = (Output::default(), Duration::ZERO);
        let mut lane = Lane { contender, output, calls: 1, spent, best: f64::INFINITY };
        lane.batch(case)?;
        if let Some(first) = lanes.first().filter(|first| first.output != lane.output) {
            let (first, other) = (first.contender.name, contender.name);
            return Err(Failure::Work(format!("{other} and {first} disagree at {size} limbs")));
        }
        lanes.push(lane);
    }
    for _ in 0..ROUNDS {
        for lane in lanes.iter_mut().filter(|lane| lane.spent < BUDGET) {
            while !lane.batch(case)? {}
        }
    }
    Ok(lanes.iter().map(|lane| lane.best).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_that_differ_are_not_timed() {
        let giving = |name, x| {
            Contender::new(name, move |_, out| {
                out.x = x;
                Ok(())
            })
        };
        let contenders = [giving("right", 1), giving("also right", 1), giving("wrong", 2)];
        let Err(Failure::Work(message)) = side_by_side(&contenders, &Case::default(), 7) else {
            panic!("the disagreement went unnoticed");
        };
        assert_eq!(message, "wrong and right disagree at 7 limbs");
    }
}
