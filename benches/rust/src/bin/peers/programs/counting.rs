// Recurrences of combinatorics, where one operand is mostly a word.

fn catalan() -> String {
    (0..6000).fold(int(1), |c, k| c * word(4 * k + 2) / word(k + 2)).to_string()
}

/// Stirling's numbers of the second kind, by rows.
fn stirling() -> String {
    let mut row = vec![int(1)];
    for n in 1..400 {
        row.push(int(0));
        for k in (1..=n).rev() {
            row[k] = int(&row[k] * word(k as u32)) + &row[k - 1];
        }
        row[0] = int(0);
    }
    row[100].to_string()
}

/// The ways to pay each sum with 250 kinds of coins.
fn coin_change() -> String {
    let mut ways = vec![int(1); 3000];
    for coin in 2..250 {
        for sum in coin..ways.len() {
            let fewer = ways[sum - coin].clone();
            ways[sum] += fewer;
        }
    }
    ways[2999].to_string()
}

fn derangements() -> String {
    let step = |d: Int, n: u32| if n.is_multiple_of(2) { d * word(n) + word(1) } else { d * word(n) - word(1) };
    (20..500).map(|last| (1..last).fold(int(1), step)).fold(int(0), |sum, d| sum + d).to_string()
}

/// Walks in a graph, by powers of its matrix.
fn matrix_powers() -> String {
    let mut random = Random::new();
    let step = random.integers(64, 40);
    let mut power = step.clone();
    for _ in 0..150 {
        let entry = |at: usize| (0..8).fold(int(0), |sum, k| sum + &power[at / 8 * 8 + k] * &step[k * 8 + at % 8]);
        power = (0..64).map(entry).collect();
    }
    power[9].to_string()
}

fn sums_of_powers() -> String {
    let terms = (1..40).flat_map(|exponent| (1..1500u32).map(move |base| pow(&int(base), exponent)));
    terms.fold(int(0), |sum, term| sum + term).to_string()
}

fn common_multiples() -> String {
    let lcm = |all: Int, k: u32| {
        let common = gcd(&all, &int(k));
        all / common * word(k)
    };
    (0..40).fold(int(0), |sum, from| sum + (from * 100 + 1..from * 100 + 400).fold(int(1), lcm)).to_string()
}
