//! What happens when allocations fail, on an allocator that can be told to refuse.
//! The C files of this folder do the same for the C library: see `run`.

#![cfg(feature = "alloc")]

#[path = "../common/operands.rs"]
mod operands;

mod fractions;
mod in_place;
mod modulus;
mod powers;
mod stopping;
mod wiped;

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt::Debug;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

use limbkit::mpn::{self, ByteOrder, Divisor};
use limbkit::{Algorithm, Error, Integer, Limb, Matrix, MatrixAlgorithm, Natural};
use operands::Rng;

thread_local! {
    /// How many more allocations this thread may make.
    static ALLOWED: Cell<usize> = const { Cell::new(usize::MAX) };
    /// The bytes that it has allocated, less those that it has freed.
    static HELD: Cell<usize> = const { Cell::new(0) };
}

/// The large blocks that all threads hold. The harness of the tests takes only small ones.
static LARGE_BLOCKS: AtomicUsize = AtomicUsize::new(0);
const LARGE_BYTES: usize = 1 << 14;

struct Rationed;

#[global_allocator]
static ALLOCATOR: Rationed = Rationed;

// SAFETY: it is the system's allocator, but for returning null more often.
unsafe impl GlobalAlloc for Rationed {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if ALLOWED.replace(ALLOWED.get().saturating_sub(1)) == 0 {
            return std::ptr::null_mut();
        }
        HELD.set(HELD.get().wrapping_add(layout.size()));
        LARGE_BLOCKS.fetch_add((layout.size() >= LARGE_BYTES).into(), Relaxed);
        // SAFETY: the caller's.
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn dealloc(&self, start: *mut u8, layout: Layout) {
        HELD.set(HELD.get().wrapping_sub(layout.size()));
        LARGE_BLOCKS.fetch_sub((layout.size() >= LARGE_BYTES).into(), Relaxed);
        // SAFETY: the block is still live, and `alloc` initialized it.
        unsafe {
            wiped::inspect(start, layout.size());
            System.dealloc(start, layout);
        }
    }
}

fn with_allocations<T>(allowed: usize, work: impl FnOnce() -> T) -> T {
    // Otherwise the work could live on what earlier work has freed.
    limbkit::release_cache();
    ALLOWED.set(allowed);
    let result = work();
    ALLOWED.set(usize::MAX);
    result
}

/// Lets one test run at a time, since the cache of scratch would hand its memory to another.
fn turn() -> MutexGuard<'static, ()> {
    static TURN: Mutex<()> = Mutex::new(());
    TURN.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Fails each allocation of `work` in turn. That must be an error, leak nothing, and leave the next
/// call unharmed.
#[track_caller]
fn check_each_failure<T: Debug + PartialEq>(mut work: impl FnMut() -> Result<T, Error>) {
    let expected = work().unwrap();
    limbkit::release_cache();
    let held = HELD.get();
    for allowed in 0.. {
        let result = with_allocations(allowed, &mut work).map(|result| result == expected);
        let next = result.is_err().then(|| work().unwrap() == expected);
        limbkit::release_cache();
        assert_eq!(HELD.get(), held, "a leak after {allowed} allocations");
        if result == Ok(true) {
            return assert!(allowed > 0, "the work allocates nothing");
        }
        assert_eq!((result, next), (Err(Error::NoMemory), Some(true)));
    }
}

#[test]
fn slice_functions_report_a_failed_allocation() {
    const N: usize = 1500;
    let _turn = turn();
    let mut rng = Rng::new(1);
    let mut number = |len| -> Vec<Limb> { (0..len).map(|_| rng.bits() | 1).collect() };
    let (b, c, mut a, mut multiple) = (number(N), number(N), number(2 * N), number(2 * N));
    mpn::mul(&mut multiple, &b, &c).unwrap();
    a.copy_from_slice(&multiple);
    assert_eq!(mpn::add_1_assign(&mut a, 1), 0); // So that it is even, and has an inverse modulo b.
    let (digits, mut text) = (vec![b'7'; 30 * N], vec![0; 40 * N]);
    let (mut first, mut second) = (vec![0; 4 * N], vec![0; N + 1]);

    // The result is what the call returns, and a checksum of `r`.
    macro_rules! each {
        (|$r:ident, $s:ident| $($call:expr;)*) => {$(
            check_each_failure(|| {
                let ($r, $s) = (&mut first[..], &mut second[..]);
                $r.fill(0);
                $s.fill(0);
                Ok(($call?, mpn::rem_1(&$r[..N], Limb::MAX)?))
            });
        )*};
    }
    each! { |r, s|
        mpn::mul(&mut r[..3 * N], &a, &b);
        mpn::sqr(r, &a);
        mpn::mul_with(r, &a, &multiple, Algorithm::Karatsuba);
        mpn::sqr_with(r, &a, Algorithm::Ntt);
        mpn::divrem(s, &mut r[..N], &a, &c);
        mpn::div(&mut r[..=N], &a, &b);
        mpn::divexact(&mut r[..=N], &multiple, &b);
        Divisor::new(&b)?.divrem(s, &mut r[..N], &a);
        Divisor::new(&b)?.rem(&mut r[..N], &a);
        mpn::gcd(r, &multiple, &b);
        mpn::gcdext(s, r, &a, &b);
        mpn::invert(&mut r[..N], &a, &b);
        mpn::powm(&mut r[..N], &a[1..], &[1000], &b);
        mpn::powm(&mut r[..2 * N], &b, &[1000], &a);
        mpn::sqrtrem(&mut s[..N], &mut r[..2 * N], &a);
        mpn::root(r, &a, 3);
        mpn::pow(r, &b, 3);
        mpn::fib(r, 300_000);
        mpn::factorial(r, 20_000);
        mpn::to_str(&mut text, &a, 10);
        mpn::from_str(r, &digits, 10);
    }
}

#[test]
fn matrices_report_a_failed_allocation() {
    let _turn = turn();
    let mut rng = Rng::new(4);
    let mut random = |size: usize, len| {
        let entry = |_| Natural::from_limbs(&rng.limbs(len)).unwrap().into();
        Matrix::new(size, size, (0..size * size).map(entry).collect()).unwrap()
    };
    let (a, long) = (random(3, 6), random(2, 900));
    for &algorithm in MatrixAlgorithm::ALL {
        check_each_failure(|| a.try_mul_with(&a, algorithm));
    }
    check_each_failure(|| long.try_mul(&long));
    check_each_failure(|| {
        Matrix::identity(3)?.try_add(&a.try_clone()?)?.try_sub(&Matrix::zero(3, 3)?)
    });
    check_each_failure(|| Matrix::from_rows([[3, 1], [1, 2]])?.pow(200));
}

#[test]
fn numbers_report_a_failed_allocation() {
    let _turn = turn();
    let (a, b) = (Integer::from(-3).pow(30_001).unwrap(), Integer::from(7).pow(5000).unwrap());
    type Operation = fn(&Integer, &Integer) -> Result<Integer, Error>;
    let operations: &[Operation] = &[
        Integer::try_add,
        Integer::try_sub,
        Integer::try_mul,
        Integer::try_div,
        Integer::try_rem,
        Integer::try_and,
        Integer::try_or,
        Integer::try_xor,
        Integer::invert,
        Integer::lcm,
        |a, _| a.square()?.div_exact(a),
        |a, b| Ok(a.div_rem_floor(b)?.1),
        |a, b| Ok(a.div_rem_euclid(b)?.0),
        |a, b| a.try_mul(b)?.gcd(b),
        |a, b| Ok(a.gcdext(b)?.2),
        |a, b| a.powm(&Integer::from(-3), b),
        |a, b| Integer::try_product([a.try_clone()?, b.try_not()?]),
        |a, _| a.try_shl(99)?.try_shr(999),
        |a, _| a.pow(3)?.root(5),
        |_, b| b.sqrt(),
        |a, _| Integer::from_str_radix(&a.to_str_radix(10)?, 10),
        |_, _| Integer::from_str_lenient("-0x1_0000000000000000_0000000000000000_0000000000000000"),
        |_, _| Integer::from(-7).sqrtm_prime_power(&Integer::from(11).pow(200)?),
        |a, b| Ok(b.sqrt_rem()?.0.into_magnitude().gcdext(a.magnitude())?.1),
        |a, b| Integer::powm_product([(a, &Integer::from(-3)), (a, &Integer::ONE)], b),
        |a, b| Ok(Integer::powm_batch([(a, &Integer::from(3), b)])?.remove(0)),
        |a, b| {
            a.checked_div_euclid(b)
                .and_then(|q| q.checked_next_multiple_of(b))
                .ok_or(Error::NoMemory)
        },
    ];
    for operation in operations {
        check_each_failure(|| operation(&a, &b));
    }
    let order = ByteOrder::LittleEndian;
    check_each_failure(|| Natural::from_bytes(&a.magnitude().to_bytes(order)?, order));
    check_each_failure(|| Natural::pi(3000));
    check_each_failure(|| Natural::fib(100_000)?.try_or(&Natural::factorial(5000)?));

    check_each_failure(|| Natural::from_digits(&a.magnitude().to_digits(99, order)?, 99, order));
    check_each_failure(|| Integer::from_signed_bytes(&a.to_signed_bytes(order)?, order));
}
