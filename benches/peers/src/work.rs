//! What every library is asked to do, and the shape in which it answers.

use std::hint::black_box;
use std::time::{Duration, Instant};

use clap::ValueEnum;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
#[value(rename_all = "snake_case")]
pub enum Op {
    Mul,
    Sqr,
    Divrem,
    ToStr,
    FromStr,
}

impl Op {
    pub fn title(self) -> &'static str {
        match self {
            Self::Mul => "Product of n by n limbs",
            Self::Sqr => "Square of n limbs",
            Self::Divrem => "Division of 2n by n limbs",
            Self::ToStr => "n limbs to decimal text",
            Self::FromStr => "Decimal text to n limbs",
        }
    }
}

/// One operation on operands of one size.
pub struct Task {
    pub op: Op,
    pub limbs: usize,
    pub a: Vec<u64>,
    pub b: Vec<u64>,
    /// The digits to read, for [`Op::FromStr`].
    pub text: String,
}

impl Task {
    pub fn new(op: Op, limbs: usize) -> Self {
        let a = random(if op == Op::Divrem { 2 * limbs } else { limbs }, 1);
        let text = if op == Op::FromStr { decimal(limbs) } else { String::new() };
        Self { op, limbs, a, b: random(limbs, 2), text }
    }
}

/// Uniform limbs by SplitMix64, of which the top one is not zero.
pub fn random(len: usize, seed: u64) -> Vec<u64> {
    let limb = |index: usize| {
        let x = (index as u64 + (seed << 40)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let x = (x ^ (x >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (x ^ (x >> 31)).max(1)
    };
    (0..len).map(limb).collect()
}

/// As many random digits as always fit in that many limbs.
pub fn decimal(limbs: usize) -> String {
    let digits = (64.0 * std::f64::consts::LOG10_2 * limbs as f64) as usize;
    let mut text: String = random(digits.div_ceil(18), 3)
        .iter()
        .map(|x| format!("{:018}", x % 10u64.pow(18)))
        .collect();
    text.truncate(digits);
    text.replace_range(..1, "7");
    text
}

/// A result in a form that all libraries share.
#[derive(PartialEq)]
pub enum Answer {
    Numbers(Vec<Vec<u64>>),
    Text(Vec<u8>),
}

impl Answer {
    pub fn numbers<const N: usize>(numbers: [&[u64]; N]) -> Self {
        Self::Numbers(numbers.map(|x| x[..limbkit::mpn::normalized_len(x)].to_vec()).into())
    }
}

/// A task that one library is ready to run, with its operands already in that library's form.
pub trait Job {
    fn time(&mut self, calls: u32) -> Duration;

    /// The result of the last call.
    fn answer(&self) -> Answer;
}

/// A job that runs `call` on `state`. The loop is compiled for each job, so it adds no indirection.
pub fn job<'a, S: 'a>(
    state: S,
    call: impl Fn(&mut S) + 'a,
    answer: fn(&S) -> Answer,
) -> Box<dyn Job + 'a> {
    struct Parts<S, F>(S, F, fn(&S) -> Answer);

    impl<S, F: Fn(&mut S)> Job for Parts<S, F> {
        fn time(&mut self, calls: u32) -> Duration {
            let start = Instant::now();
            for _ in 0..calls {
                black_box(&self.1)(black_box(&mut self.0));
            }
            start.elapsed()
        }

        fn answer(&self) -> Answer {
            self.2(&self.0)
        }
    }
    Box::new(Parts(state, call, answer))
}

pub trait Library {
    fn name(&self) -> &'static str;

    fn job<'a>(&'a self, task: &'a Task) -> Box<dyn Job + 'a>;
}
