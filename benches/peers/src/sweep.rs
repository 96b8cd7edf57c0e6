//! Every size, 5% apart: where a peer wins, and where a smaller input takes longer than a larger.

use std::iter;
use std::ops::RangeInclusive;

use crate::libraries::Slices;
use crate::race::{self, duration};
use crate::work::{Library, Op, Task};

const ROUNDS: u32 = 4;

/// What looks like a finding is timed again with this many rounds, and counts only if it stays.
const ROUNDS_TO_CONFIRM: u32 = 30;

/// A smaller difference is noise.
const TOLERANCE: f64 = 1.03;

pub fn run(
    op: Op,
    range: RangeInclusive<usize>,
    peers: &[&dyn Library],
    verbose: bool,
) -> Result<(), String> {
    println!("{}", op.title());
    let next = |&size: &usize| {
        (size < *range.end()).then(|| (size + (size / 20).max(1)).min(*range.end()))
    };
    let (mut ratios, mut findings) = (Vec::new(), 0);
    let mut smaller: Option<(Task, f64)> = None;

    for size in iter::successors(Some(*range.start()), next) {
        let task = Task::new(op, size);
        let (mut ours, mut peer, mut theirs) = against_the_best(peers, &task, ROUNDS)?;
        if ours > theirs * TOLERANCE {
            (ours, peer, theirs) = against_the_best(peers, &task, ROUNDS_TO_CONFIRM)?;
        }
        let peer_wins = ours > theirs * TOLERANCE;
        if peer_wins || verbose {
            let (ratio, verdict) = (theirs / ours, if peer_wins { ", which wins" } else { "" });
            let (ours, theirs) = (duration(ours), duration(theirs));
            println!("  {size}: {ratio:.2}×, {ours} against {theirs} for {peer}{verdict}");
        }
        findings += usize::from(peer_wins);

        if let Some((smaller, _)) = smaller.filter(|smaller| smaller.1 > ours * TOLERANCE) {
            let times =
                race::jobs(&mut [Slices.job(&smaller), Slices.job(&task)], ROUNDS_TO_CONFIRM);
            if times[0] > times[1] * TOLERANCE {
                let (slow, fast) = (duration(times[0]), duration(times[1]));
                println!("  {} takes longer than {size}: {slow} against {fast}", smaller.limbs);
                findings += 1;
            }
        }
        ratios.push((theirs / ours, size));
        smaller = Some((task, ours));
    }

    ratios.sort_by(|a, b| a.0.total_cmp(&b.0));
    let [least, median, most] = [0, ratios.len() / 2, ratios.len() - 1].map(|index| ratios[index]);
    println!(
        "  {} sizes, {findings} findings. Speed-up: least {:.2}× at {}, median {:.2}×, most {:.2}× at {}\n",
        ratios.len(),
        least.0,
        least.1,
        median.0,
        most.0,
        most.1
    );
    Ok(())
}

/// The seconds that limbkit takes, and the fastest peer with its seconds.
fn against_the_best(
    peers: &[&dyn Library],
    task: &Task,
    rounds: u32,
) -> Result<(f64, &'static str, f64), String> {
    let times = race::libraries(&[&[&Slices as &dyn Library], peers].concat(), task, rounds)?;
    let best = peers.iter().zip(&times[1..]).min_by(|a, b| a.1.total_cmp(b.1));
    let (peer, &theirs) = best.ok_or("there is no peer")?;
    Ok((times[0], peer.name(), theirs))
}
