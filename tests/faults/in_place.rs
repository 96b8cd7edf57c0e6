//! Operators that assign or consume work in their value's storage, and allocate only to grow.

use std::io::Write;

use limbkit::{Error, Integer, Natural};

use super::{ALLOWED, HELD, turn, with_allocations};

/// The allocations that `work` makes, when no freed block is at hand to begin with.
pub fn allocations(work: impl FnOnce()) -> usize {
    with_allocations(usize::MAX, || {
        work();
        usize::MAX - ALLOWED.get()
    })
}

#[test]
fn two_limbs_need_no_allocation() {
    let _turn = turn();
    let mut text = [0; 39];
    let results = with_allocations(0, || {
        let x: Natural = "340282366920938463463374607431768211455".parse()?;
        write!(&mut text[..], "{x}").or(Err(Error::NoMemory))?;
        let y = Natural::from(3u8).pow(80)?;
        let mixed = x.try_sub(&y)?.try_shr(70)?.try_mul(&y.sqrt()?)?.try_shl(2)?.try_xor(&x)?;
        let mixed = mixed.try_or(&Natural::ZERO.try_shl(60_000)?)?;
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
    let _turn = turn();
    let mut sum = (Integer::ONE << 6400) + 1;
    let result = with_allocations(0, || (-5..1000).try_for_each(|i| sum.try_add_assign(&i.into())));
    assert_eq!((result, sum - (Integer::ONE << 6400)), (Ok(()), 499_486.into()));
}

/// At 3,000 limbs no block is recycled, so any copy would show.
#[test]
fn operators_that_need_no_more_limbs_allocate_nothing() {
    let _turn = turn();
    macro_rules! check {
        ($T:ident, $start:expr) => {
            for limbs in [5u32, 40, 3000] {
                let source = $start((($T::ONE << (64 * limbs + 9)) - 1u8) / 7u8);
                // Like a value that has grown, it has a few limbs to spare.
                let (mut x, short) = (&source << 200u8 >> 200u8, ($T::ONE << 130u8) + 5u8);
                let count = allocations(|| {
                    x *= 10;
                    x /= 10;
                    x <<= 1;
                    x >>= 1;
                    x |= &short;
                    x ^= 1;
                    x &= !2;
                    x -= &short;
                    x >>= 70;
                    x <<= 64;
                    x.clone_from(&source);
                    x.add_mul(&short, &3u8.into()).unwrap();
                    x = 2u8 + (&short + std::mem::take(&mut x) * 3 + 1);
                    assert!((&x & 1 == 1) == x.bit(0) && &x % 1000 < 1000 && x != short);
                });
                assert_eq!(count, 0, "at {limbs} limbs");
                if limbs < 100 {
                    // These would rather swap their block, but do without memory.
                    let divide = || x.try_div_assign(&short).and(x.try_rem_assign(&short));
                    assert_eq!(with_allocations(0, divide), Ok(()));
                }
            }
        };
    }
    check!(Natural, |x: Natural| x);
    check!(Integer, |x: Integer| x);
    check!(Integer, |x: Integer| -x);
}

#[test]
fn a_value_grows_by_a_factor() {
    let _turn = turn();
    let wide = Integer::ONE << 140;
    let steps: [&dyn Fn(&mut Integer, u64); 5] = [
        &|x, i| x.set_bit(64 * i, true).unwrap(),
        &|x, _| *x *= u64::MAX,
        &|x, _| *x <<= 63,
        &|x, _| *x = std::mem::take(x) * u64::MAX + 1,
        &|x, _| x.add_mul(&wide, &wide).and_then(|()| x.try_shl_assign(64)).unwrap(),
    ];
    for step in steps {
        let mut x = Integer::ONE;
        let count = allocations(|| (0..5000).for_each(|i| step(&mut x, i)));
        assert!(x.magnitude().limbs().len() > 4900 && count < 30, "{count} allocations");
    }
}

#[test]
fn a_failure_leaves_the_value_as_it_was() {
    let _turn = turn();
    let long = Integer::from(-3).pow(3001).unwrap();
    let operations: [fn(&mut Integer, &Integer) -> Result<(), Error>; 9] = [
        Integer::try_add_assign,
        Integer::try_sub_assign,
        Integer::try_mul_assign,
        Integer::try_xor_assign,
        |x, y| x.add_mul(y, y),
        |x, y| x.sub_mul(y, &7.into()),
        |x, _| x.try_shl_assign(5000),
        |x, _| x.set_bit(5000, !x.is_negative()),
        |x, y| if x.is_negative() { x.try_and_assign(y) } else { x.try_mul_assign(y) },
    ];
    for start in [Integer::from(5), Integer::from(-5), Integer::ONE << 200, -Integer::ONE << 200] {
        for operation in operations {
            let mut x = start.clone();
            assert_eq!(with_allocations(0, || operation(&mut x, &long)), Err(Error::NoMemory));
            assert_eq!(x, start);
        }
    }
}

#[test]
#[cfg(all(feature = "std", not(any(feature = "capi", feature = "gmp-abi"))))]
fn freed_blocks_are_recycled_within_their_bound() {
    let _turn = turn();
    let x = Natural::ONE << 500;
    assert!(allocations(|| (0..1000).for_each(|_| drop(&x * &x + &x))) <= 2);

    limbkit::release_cache();
    let held = HELD.get();
    drop(
        (0..1100u32)
            .flat_map(|i| vec![&x << (64 * i); 600 / (i as usize + 1) + 2])
            .collect::<Vec<_>>(),
    );
    assert!((1..=264 << 10).contains(&HELD.get().wrapping_sub(held)));
    limbkit::release_cache();
    assert_eq!(HELD.get(), held);
}

#[test]
fn memory_is_given_back_on_request() {
    let _turn = turn();
    let mut x = -Integer::ONE << 640_000;
    x >>= 639_800;
    let held = HELD.get();
    x.shrink_to_fit();
    assert!(held.wrapping_sub(HELD.get()) > 79_000 && x == -Integer::ONE << 200);
}
