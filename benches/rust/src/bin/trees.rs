//! Times the product tree of `Iterator::product`, on as many threads as `LIMBKIT_THREADS` gives.

use limbkit::Natural;
use limbkit_benches::{Race, Random};

fn main() {
    let mut race = Race::from_arguments(limbkit::Backend::current().name());
    if race.is("product") {
        let factors = &*Random::new(1).limbs(race.size[0]);
        let call = |r: &mut Natural| *r = factors.iter().copied().map(Natural::from).product();
        race.enter("limbkit", Natural::ONE, call, Natural::clone);
    }
    race.run();
}
