//! Matrices, against the definition of the product on `num-bigint`.

use limbkit::{Error, Integer, Matrix, MatrixAlgorithm, Natural};
use num_bigint::BigInt;

use super::operands::Rng;
use super::{integer, on_every_backend, oracle};

/// A matrix whose entries have from `least` to `most` limbs.
fn random(rng: &mut Rng, (rows, columns): (usize, usize), (least, most): (usize, usize)) -> Matrix {
    let entry = |_| {
        let len = rng.size(least, most);
        integer(rng, len)
    };
    Matrix::new(rows, columns, (0..rows * columns).map(entry).collect()).unwrap()
}

fn check_product(a: &Matrix, b: &Matrix) {
    let dot = |i, j| (0..a.columns()).map(|k| oracle(&a[(i, k)]) * oracle(&b[(k, j)])).sum();
    let expected: Vec<BigInt> =
        (0..a.rows()).flat_map(|i| (0..b.columns()).map(move |j| dot(i, j))).collect();
    on_every_backend(|| {
        let c = a * b;
        assert_eq!((c.rows(), c.columns()), (a.rows(), b.columns()));
        assert!(c.entries().iter().map(oracle).eq(expected.iter().cloned()));
        for &algorithm in MatrixAlgorithm::ALL {
            assert!(a.try_mul_with(b, algorithm).unwrap() == c, "{algorithm} differs");
        }
    });
}

#[test]
fn products_of_every_small_shape() {
    let mut rng = Rng::new(1);
    let shapes = (0..6 * 6 * 6).map(|i| (i % 6, i / 6 % 6, i / 36));
    for (m, k, n) in shapes.chain([(8, 8, 8), (7, 15, 11), (13, 6, 14)]) {
        for lens in [(0, 1), (0, 5)] {
            check_product(&random(&mut rng, (m, k), lens), &random(&mut rng, (k, n), lens));
        }
    }
}

#[test]
fn products_of_long_entries() {
    let mut rng = Rng::new(2);
    for ((m, k, n), a_len, b_len) in [
        ((9, 8, 7), (60, 64), (60, 64)),
        ((5, 4, 6), (300, 320), (200, 210)),
        ((2, 2, 2), (1500, 1500), (1400, 1500)),
        ((2, 3, 5), (0, 400), (390, 400)),
        ((3, 2, 1), (0, 900), (0, 90)),
    ] {
        check_product(&random(&mut rng, (m, k), a_len), &random(&mut rng, (k, n), b_len));
    }
    let square = random(&mut rng, (3, 3), (500, 520));
    check_product(&square, &square);
}

#[test]
fn sums_that_are_as_large_as_can_be_or_cancel() {
    for limbs in [1, 2, 37, 256] {
        let ones = (Integer::ONE << (64 * limbs)) - 1;
        let row = |sign: fn(i32) -> i32| (0..32).map(|k| &ones * sign(k)).collect::<Vec<_>>();
        let a = Matrix::from_rows([row(|_| 1), row(|_| -1), row(|k| k % 2 * 2 - 1)]).unwrap();
        check_product(&a, &Matrix::new(32, 1, row(|_| 1)).unwrap());
    }
}

#[test]
fn sums_and_powers() {
    let a = random(&mut Rng::new(3), (3, 3), (0, 3));
    let mut power = Matrix::identity(3).unwrap();
    for exponent in 0..20 {
        assert_eq!(a.pow(exponent).as_ref(), Ok(&power));
        assert_eq!((&power + &a)[(1, 2)], &power[(1, 2)] + &a[(1, 2)]);
        assert_eq!(&power + &a - &a, power);
        power *= &a;
    }
    let step = Matrix::from_rows([[1, 1], [1, 0]]).unwrap();
    assert_eq!(step.pow(400_001).unwrap()[(0, 1)].magnitude(), &Natural::fib(400_001).unwrap());
}

#[test]
fn a_huge_exponent_is_refused_only_if_the_entries_grow() {
    let power = |rows: [[i128; 2]; 2]| Matrix::from_rows(rows)?.pow(u64::MAX);
    assert_eq!(power([[1, 1], [1, 0]]), Err(Error::TooLarge));
    assert_eq!(power([[0, -2], [1, 0]]), Err(Error::TooLarge));
    let cycle = Matrix::from_rows([[0, 2, 0], [0, 0, 1], [1, 0, 0]]).unwrap();
    assert_eq!(cycle.pow(1 << 63), Err(Error::TooLarge));
    assert_eq!(power([[0, -1], [1, 0]]), Matrix::from_rows([[0, 1], [-1, 0]]));
    assert_eq!(power([[1, 1], [0, 1]]), Matrix::from_rows([[1, u64::MAX], [0, 1]]));
}

#[test]
fn shapes_must_match() {
    let (wide, tall) = (Matrix::zero(2, 3).unwrap(), Matrix::zero(3, 2).unwrap());
    for result in [
        wide.try_add(&tall),
        wide.try_sub(&tall),
        wide.try_mul(&wide),
        wide.try_mul_with(&wide, MatrixAlgorithm::Strassen),
        wide.pow(0),
        Matrix::new(2, 2, vec![Integer::ONE; 3]),
        Matrix::new(usize::MAX / 2 + 1, 2, vec![]),
        Matrix::from_rows([vec![1, 2], vec![3]]),
    ] {
        assert_eq!(result, Err(Error::ShapeMismatch));
    }
    let (tall, wide) = (Matrix::zero(usize::MAX, 0).unwrap(), Matrix::zero(0, usize::MAX).unwrap());
    assert_eq!(tall.try_mul(&wide), Err(Error::TooLarge));
    for &algorithm in MatrixAlgorithm::ALL {
        assert_eq!(wide.try_mul_with(&tall, algorithm), Matrix::zero(0, 0));
        assert_eq!(tall.try_mul_with(&wide, algorithm), Err(Error::TooLarge));
    }
}

#[test]
#[should_panic = "a 2×3 matrix has no entry (0, 3)"]
fn an_index_stays_within_its_row() {
    let _ = &Matrix::zero(2, 3).unwrap()[(0, 3)];
}
