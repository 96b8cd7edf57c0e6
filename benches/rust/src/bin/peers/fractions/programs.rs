// Programs on exact fractions. They use operators as a user would. `exact` completes an expression, which
// rug leaves lazy.

pub const ALL: &[Program] = &named![
    midpoints, polygon_areas, simplex_pivots, markov_chain, interest, basel_sum, medians, interpolation,
    egyptian_fractions, continued_fraction, integer_values, logistic_map
];

fn exact<T>(x: T) -> Fraction where Fraction: From<T> {
    Fraction::from(x)
}

/// Fractions of either sign, whose parts have up to `bits` bits.
fn draw(count: usize, bits: u32) -> Vec<Fraction> {
    let mut random = limbkit_benches::Random::new(2026);
    let mut part = || (i64::from(random.word()) << 32 | i64::from(random.word())) >> (63 - bits);
    (0..count).map(|_| fraction(part(), part().abs() + 1)).collect()
}

/// Bisection for cube roots, where every denominator is a power of two.
fn midpoints() -> String {
    let (half, mut total) = (fraction(1, 2), fraction(0, 1));
    for n in 2..100 {
        let (mut low, mut high, n) = (fraction(1, 1), fraction(5, 1), fraction(n, 1));
        for _ in 0..100 {
            let middle = exact(&low + &high) * &half;
            if exact(&middle * &middle) * &middle < n { low = middle } else { high = middle }
        }
        total += low;
    }
    total.to_string()
}

fn polygon_areas() -> String {
    let area = |corners: &[Fraction]| {
        let cross = |i: usize| exact(&corners[i] * &corners[(i + 3) % 8]) - exact(&corners[i + 1] * &corners[(i + 2) % 8]);
        cross(0) + cross(2) + cross(4) + cross(6)
    };
    draw(4000, 16).windows(8).map(area).max().unwrap().to_string()
}

/// Gauss-Jordan pivots on small tables of small entries.
fn simplex_pivots() -> String {
    let (zero, mut corners) = (fraction(0, 1), Vec::new());
    for table in draw(40 * 80, 4).chunks_mut(80) {
        for pivot in 0..8 {
            if table[pivot * 11] == zero {
                continue;
            }
            let row: Vec<_> = (0..10).map(|j| exact(&table[pivot * 10 + j] / &table[pivot * 11])).collect();
            for i in (0..8).filter(|&i| i != pivot) {
                let factor = table[i * 10 + pivot].clone();
                (0..10).for_each(|j| table[i * 10 + j] -= exact(&factor * &row[j]));
            }
        }
        corners.push(table[79].clone());
    }
    corners.iter().max().unwrap().to_string()
}

/// A walk on a ring.
fn markov_chain() -> String {
    let (left, stay, right) = (fraction(1, 6), fraction(1, 2), fraction(1, 3));
    let mut chances: Vec<_> = (0..20).map(|at| fraction((at == 0).into(), 1)).collect();
    for _ in 0..250 {
        let next = |at: usize| {
            exact(&chances[(at + 1) % 20] * &left) + exact(&chances[at] * &stay) + exact(&chances[(at + 19) % 20] * &right)
        };
        chances = (0..20).map(next).collect();
    }
    chances[7].to_string()
}

/// Loans that are paid off by the month.
fn interest() -> String {
    let debt = |points: i64| {
        let (rate, payment) = (fraction(120_000 + points, 120_000), fraction(123_456, 100));
        (0..240).fold(fraction(200_000, 1), |debt, _| debt * &rate - &payment)
    };
    (300..330).map(debt).max().unwrap().to_string()
}

fn basel_sum() -> String {
    (1..4000).fold(fraction(0, 1), |sum, k| sum + fraction(1, k * k)).to_string()
}

fn medians() -> String {
    let values = draw(4000, 40);
    let mut products: Vec<_> = values.windows(3).map(|v| exact(&v[0] * &v[1]) + &v[2]).collect();
    products.sort();
    products[2000].to_string()
}

/// Newton's divided differences.
fn interpolation() -> String {
    let (mut values, at) = (draw(90, 10), |i: usize| fraction((i * i) as i64, 7));
    for order in 1..90 {
        for i in (order..90).rev() {
            values[i] = exact(&values[i] - &values[i - 1]) / (at(i) - at(i - order));
        }
    }
    values[89].to_string()
}

/// Unit fractions are taken away while they fit.
fn egyptian_fractions() -> String {
    let mut count = 0;
    for numerator in 1..200 {
        let mut rest = fraction(numerator, 211);
        for unit in (2..400).map(|k| fraction(1, k)) {
            if unit <= rest {
                rest -= unit;
                count += 1;
            }
        }
    }
    count.to_string()
}

fn continued_fraction() -> String {
    let one = fraction(1, 1);
    (1..3000).fold(one.clone(), |tail, k| fraction(k % 7 + 1, 1) + &one / tail).to_string()
}

/// An interpreter's numbers, which are nearly all whole.
fn integer_values() -> String {
    let values: Vec<_> = (0..300).map(|k| fraction(k * 7919 % 1000 - 500, 1)).collect();
    let mut total = fraction(0, 1);
    for a in &values {
        values.iter().for_each(|b| total += exact(a * b) - b);
    }
    total.to_string()
}

fn logistic_map() -> String {
    let (rate, one) = (fraction(37, 10), fraction(1, 1));
    (0..14).fold(fraction(2, 7), |x, _| exact(&one - &x) * x * &rate).to_string()
}
