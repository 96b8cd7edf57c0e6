//! limbkit's slice API, which like GMP's `mpn` layer writes into the caller's room.

use limbkit::mpn;

use crate::work::{Answer, Job, Library, Op, Task, job};

pub struct Slices;

impl Library for Slices {
    fn name(&self) -> &'static str {
        "limbkit"
    }

    fn job<'a>(&'a self, Task { op, limbs, a, b, text }: &'a Task) -> Box<dyn Job + 'a> {
        let number = |r: &Vec<u64>| Answer::numbers([r]);
        match op {
            Op::Mul => job(vec![0; 2 * limbs], |r| mpn::mul(r, a, b).unwrap(), number),
            Op::Sqr => job(vec![0; 2 * limbs], |r| mpn::sqr(r, a).unwrap(), number),
            Op::Divrem => job(
                (vec![0; limbs + 1], vec![0; *limbs]),
                |(q, r)| mpn::divrem(q, r, a, b).unwrap(),
                |(q, r)| Answer::numbers([q, r]),
            ),
            Op::ToStr => job(
                (vec![0; mpn::to_str_len(a, 10).unwrap()], 0),
                |(out, len)| *len = mpn::to_str(out, a, 10).unwrap(),
                |(out, len)| Answer::Text(out[..*len].to_vec()),
            ),
            Op::FromStr => job(
                (vec![0; mpn::from_str_len(text.len(), 10).unwrap()], 0),
                |(r, len)| *len = mpn::from_str(r, text.as_bytes(), 10).unwrap(),
                |(r, len)| Answer::numbers([&r[..*len]]),
            ),
        }
    }
}
