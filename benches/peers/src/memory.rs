//! The time and the peak memory of each operation, at one size and at ten times it.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicBool, AtomicIsize, Ordering::Relaxed};

use limbkit::{Error, mpn};

use crate::race::{grouped, three_digits};
use crate::work::{decimal, random};

/// The system's allocator, which counts bytes while this mode asks it to.
struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;
static IS_COUNTING: AtomicBool = AtomicBool::new(false);
static IN_USE: AtomicIsize = AtomicIsize::new(0);
static PEAK: AtomicIsize = AtomicIsize::new(0);

#[inline]
fn count(bytes: isize) {
    if IS_COUNTING.load(Relaxed) {
        PEAK.fetch_max(IN_USE.fetch_add(bytes, Relaxed) + bytes, Relaxed);
    }
}

// SAFETY: every call goes to `System` unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(layout.size() as isize);
        // SAFETY: the caller's contract is the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        count(layout.size() as isize);
        // SAFETY: as above.
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, old: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        count(size as isize - layout.size() as isize);
        // SAFETY: as above.
        unsafe { System.realloc(old, layout, size) }
    }

    unsafe fn dealloc(&self, old: *mut u8, layout: Layout) {
        count(-(layout.size() as isize));
        // SAFETY: as above.
        unsafe { System.dealloc(old, layout) }
    }
}

/// Operands of n limbs, and text that spells one.
struct Operands {
    a: Vec<u64>,
    b: Vec<u64>,
    text: String,
}

/// A call that makes its own outputs. It returns the bytes of each of its operands, and then of its
/// largest result.
type Call = fn(&Operands, usize) -> Result<(Vec<usize>, usize), Error>;

const CALLS: &[(&str, Call)] = &[
    ("`mul`, n by n", |Operands { a, b, .. }, n| {
        mpn::mul(&mut vec![0; 2 * n], a, b).map(|()| (vec![8 * n; 2], 16 * n))
    }),
    ("`sqr`", |Operands { a, .. }, n| {
        mpn::sqr(&mut vec![0; 2 * n], a).map(|()| (vec![8 * n], 16 * n))
    }),
    ("`divrem`, n by n/2", |Operands { a, b, .. }, n| {
        let (mut q, mut r) = (vec![0; n - n / 2 + 1], vec![0; n / 2]);
        mpn::divrem(&mut q, &mut r, a, &b[..n / 2]).map(|()| (vec![8 * n, 4 * n], 4 * n))
    }),
    ("`to_str`, decimal", |Operands { a, .. }, n| {
        mpn::to_str(&mut vec![0; mpn::to_str_len(a, 10)?], a, 10).map(|len| (vec![8 * n], len))
    }),
    ("`from_str`, decimal", |Operands { text, .. }, n| {
        mpn::from_str(&mut vec![0; n], text.as_bytes(), 10).map(|len| (vec![text.len()], 8 * len))
    }),
    ("`sqrtrem`", |Operands { a, .. }, n| {
        mpn::sqrtrem(&mut vec![0; n.div_ceil(2)], &mut vec![0; n], a)
            .map(|len| (vec![8 * n], 8 * len))
    }),
    ("`root`, cube", |Operands { a, .. }, n| {
        mpn::root(&mut vec![0; mpn::root_len(a, 3)?], a, 3).map(|len| (vec![8 * n], 8 * len))
    }),
    ("`gcd`", |Operands { a, b, .. }, n| {
        mpn::gcd(&mut vec![0; n], a, b).map(|len| (vec![8 * n; 2], 8 * len))
    }),
    ("`gcdext`", |Operands { a, b, .. }, n| {
        mpn::gcdext(&mut vec![0; n], &mut vec![0; n], a, b).map(|_| (vec![8 * n; 2], 8 * n))
    }),
    ("`powm`, exponent 65537", |Operands { a, b, .. }, n| {
        mpn::powm(&mut vec![0; n], a, &[65537], b).map(|()| (vec![8 * n; 2], 8 * n))
    }),
    ("`pow`, of 3", |_, n| {
        let exponent = (64.0 * n as f64 / 3f64.log2()) as u64;
        mpn::pow(&mut vec![0; mpn::pow_len(&[3], exponent)?], &[3], exponent)
            .map(|len| (vec![], 8 * len))
    }),
    ("`fib`", |_, n| {
        let index = (64.0 * n as f64 / 1.618f64.log2()) as u64;
        mpn::fib(&mut vec![0; mpn::fib_len(index)?], index).map(|len| (vec![], 8 * len))
    }),
    ("`factorial`", |_, n| {
        // By Stirling's formula, k! has about k·log2(k/e) bits.
        let bits = 64.0 * n as f64;
        let k = (0..20).fold(bits, |k, _| bits / (k / std::f64::consts::E).log2()) as u64;
        mpn::factorial(&mut vec![0; mpn::factorial_len(k)?], k).map(|len| (vec![], 8 * len))
    }),
];

pub fn markdown(setting: &str, limbs: usize) -> Result<String, Error> {
    let sizes = [limbs, 10 * limbs];
    let operands = sizes.map(|n| Operands { a: random(n, 1), b: random(n, 2), text: decimal(n) });
    let [small, large] = sizes.map(grouped);
    let mut text = format!(
        "{setting}\n\n| operation | peak, n = {small} | peak, n = {large} |\n|---|--:|--:|\n"
    );
    for (name, call) in CALLS {
        text += &format!("| {name} |");
        for (operands, n) in operands.iter().zip(sizes) {
            limbkit::release_cache();
            IN_USE.store(0, Relaxed);
            PEAK.store(0, Relaxed);
            IS_COUNTING.store(true, Relaxed);
            let (inputs, result) = call(operands, n)?;
            IS_COUNTING.store(false, Relaxed);

            let peak = PEAK.load(Relaxed) as f64 + inputs.iter().sum::<usize>() as f64;
            let largest = inputs.into_iter().fold(result, usize::max) as f64;
            text += &format!(" {} MB ({:.1}×) |", three_digits(peak / 1e6), peak / largest);
        }
        text += "\n";
    }
    Ok(text)
}
