//! `Zeroize`, as the allocator sees it.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use limbkit::{Integer, Natural, Rational};
use zeroize::Zeroize;

const SECRET: u64 = 0x5ec2_e75e_c2e7_5ec2;

/// How many secret limbs have gone back to the allocator.
static LEAKED: AtomicUsize = AtomicUsize::new(0);

struct Watchful;

// SAFETY: the blocks are the system's.
unsafe impl GlobalAlloc for Watchful {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the contract is the same.
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn dealloc(&self, start: *mut u8, layout: Layout) {
        // SAFETY: the block is still live, and it started as zeros.
        unsafe {
            let limbs = (0..layout.size() / 8).map(|i| start.cast::<u64>().add(i).read_unaligned());
            LEAKED.fetch_add(limbs.filter(|&limb| limb == SECRET).count(), Relaxed);
            System.dealloc(start, layout);
        }
    }
}

#[global_allocator]
static ALLOCATOR: Watchful = Watchful;

#[test]
fn wiping_reaches_the_spare_capacity() {
    // A block this long is not recycled. After the shift most of it is spare.
    static LIMBS: [u64; 5000] = [SECRET; 5000];
    let secret = || -Integer::from(Natural::from_limbs(&LIMBS).unwrap() >> (64 * 3000));

    let (mut integer, mut natural) = (secret(), secret().into_magnitude());
    integer.zeroize();
    natural.zeroize();
    assert_eq!((integer, natural), (Integer::ZERO, Natural::ZERO));
    assert_eq!(LEAKED.load(Relaxed), 0);

    let mut fraction = Rational::from(secret());
    fraction.zeroize();
    assert_eq!((fraction, LEAKED.load(Relaxed)), (Rational::ZERO, 0));

    // Making this one may free copies, so only what its wiping frees is counted.
    let mut reciprocal = Rational::from(secret()).recip().unwrap();
    limbkit::release_cache();
    LEAKED.store(0, Relaxed);
    reciprocal.zeroize();
    limbkit::release_cache();
    assert_eq!((reciprocal, LEAKED.load(Relaxed)), (Rational::ZERO, 0));

    drop(secret());
    assert_eq!(LEAKED.load(Relaxed), LIMBS.len(), "without wiping, the whole block shows");
}
