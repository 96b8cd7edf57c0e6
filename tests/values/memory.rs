//! What happens when allocations fail, on an allocator that can be told to refuse.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt::Debug;
use std::io::Write;

use limbkit::mpn::ByteOrder;
use limbkit::{Error, Integer, Natural};

thread_local! {
    /// How many more allocations this thread may make.
    static ALLOWED: Cell<usize> = const { Cell::new(usize::MAX) };
}

struct Rationed;

#[global_allocator]
static ALLOCATOR: Rationed = Rationed;

// SAFETY: it is the system's allocator, but for returning null more often.
unsafe impl GlobalAlloc for Rationed {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let allowed = ALLOWED.replace(ALLOWED.get().saturating_sub(1));
        // SAFETY: the caller's.
        if allowed == 0 { std::ptr::null_mut() } else { unsafe { System.alloc(layout) } }
    }

    unsafe fn dealloc(&self, start: *mut u8, layout: Layout) {
        // SAFETY: the caller's.
        unsafe { System.dealloc(start, layout) }
    }
}

fn with_allocations<T>(allowed: usize, work: impl FnOnce() -> T) -> T {
    ALLOWED.set(allowed);
    let result = work();
    ALLOWED.set(usize::MAX);
    result
}

/// Fails each allocation of `work` in turn, and checks that this is an error and no abort.
pub fn check_each_failure<T: Debug + PartialEq>(work: impl Fn() -> Result<T, Error>) {
    let expected = work().unwrap();
    for allowed in 0.. {
        match with_allocations(allowed, &work) {
            Err(error) => assert_eq!(error, Error::NoMemory),
            Ok(result) => return assert!(allowed > 0 && result == expected),
        }
    }
}

#[test]
fn a_failed_allocation_is_an_error() {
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
        |a, b| Ok(a.div_rem_floor(b)?.1),
        |a, b| Ok(a.gcdext(b)?.2),
        |a, b| a.powm(&Integer::from(-3), b),
        |a, b| Integer::try_product([a.try_clone()?, b.try_not()?]),
        |a, _| a.try_shl(99)?.try_shr(999),
        |a, _| a.pow(3)?.root(5),
        |_, b| b.sqrt(),
        |a, _| Integer::from_str_radix(&a.to_str_radix(10)?, 10),
    ];
    for operation in operations {
        check_each_failure(|| operation(&a, &b));
    }
    let order = ByteOrder::LittleEndian;
    check_each_failure(|| Natural::from_bytes(&a.magnitude().to_bytes(order)?, order));
    check_each_failure(|| Natural::fib(100_000)?.try_or(&Natural::factorial(5000)?));

    let mut sum = b.clone();
    assert_eq!(with_allocations(0, || sum.try_add_assign(&a)), Err(Error::NoMemory));
    assert_eq!(sum, b);
}

#[test]
fn two_limbs_need_no_allocation() {
    let mut text = [0; 39];
    let results = with_allocations(0, || {
        let x: Natural = "340282366920938463463374607431768211455".parse()?;
        write!(&mut text[..], "{x}").or(Err(Error::NoMemory))?;
        let y = Natural::from(3u8).pow(80)?;
        let mixed = x.try_sub(&y)?.try_shr(70)?.try_mul(&y.sqrt()?)?.try_shl(2)?.try_xor(&x)?;
        Ok::<_, Error>([mixed, x.div_rem(&y)?.1, Natural::fib(186)?, Natural::factorial(34)?])
    });
    let (x, y) = (u128::MAX, 3u128.pow(80));
    let fib = 332_825_110_087_067_562_321_196_029_789_634_457_848;
    let mixed = ((((x - y) >> 70) * y.isqrt()) << 2) ^ x;
    assert_eq!(results.unwrap(), [mixed, x % y, fib, (1..=34).product()]);
    assert_eq!(text, x.to_string().as_bytes());
}

#[test]
fn a_long_sum_works_in_place() {
    let mut sum = (Integer::ONE << 6400) + 1;
    let result = with_allocations(0, || (-5..1000).try_for_each(|i| sum.try_add_assign(&i.into())));
    assert_eq!((result, sum - (Integer::ONE << 6400)), (Ok(()), 499_486.into()));
}
