// What codecs, virtual machines and decimal types do with numbers of two to eight limbs.

/// Words of 256 bits that wrap around.
fn virtual_machine() -> String {
    let mut random = Random::new();
    let mask = (int(1) << 256usize) - word(1);
    let mut stack: Vec<Int> = (1..=64).map(|i| random.natural(4 * i)).collect();
    let mut hash = int(0);
    for _ in 0..100_000 {
        let code = random.next() as usize;
        let (a, b) = (&stack[code % 64], &stack[code / 64 % 64]);
        hash ^= match code / 4096 % 6 {
            0 => int(a + b) & &mask,
            1 => int(a - b) & &mask,
            2 => int(a * b) & &mask,
            3 => int(a / b),
            4 => int(a << (code >> 24)) & &mask,
            _ => int(a | b),
        };
        stack.swap(code % 64, code / 32_768 % 64);
    }
    hash.to_string()
}

fn base_58() -> String {
    let (mut random, mut total) = (Random::new(), int(0));
    for _ in 0..2000 {
        let (mut rest, mut digits) = (random.natural(264), Vec::new());
        while rest != int(0) {
            digits.push(low_word(&int(&rest % word(58))) as u32);
            rest /= word(58);
        }
        total += digits.iter().rev().fold(int(0), |x, &digit| x * word(58) + word(digit));
    }
    total.to_string()
}

fn trial_division() -> String {
    let (mut random, zero) = (Random::new(), int(0));
    let numbers: Vec<Int> = (60..360).map(|bits| random.natural(bits)).collect();
    let factors = |n: &Int| (3..1500).step_by(2).filter(|&d| int(n % word(d)) == zero).count();
    numbers.iter().map(factors).sum::<usize>().to_string()
}

/// Fermat's test, with powers by squaring.
fn fermat_tests() -> String {
    let (mut random, mut passes) = (Random::new(), 0);
    for bits in (70..200).cycle().take(400) {
        let (n, mut power) = (random.natural(bits) | int(1), int(1));
        for index in (0..bits).rev() {
            power = int(&power * &power) % &n;
            if bit(&n, index) {
                power = power * word(3) % &n;
            }
        }
        passes += u32::from(power == int(3));
    }
    passes.to_string()
}

/// Products of decimals with 18 to 40 places, rounded to the nearest.
fn decimals() -> String {
    let mut random = Random::new();
    let scales: Vec<Int> = (18..=40).map(|places| pow(&int(10), places)).collect();
    let (amounts, mut total) = (random.integers(300, 160), int(0));
    for (a, scale) in amounts.iter().zip(scales.iter().cycle()) {
        for b in &amounts {
            total += (int(a * b) + int(scale >> 1usize)) / scale;
        }
    }
    total.to_string()
}

/// Shamir's shares of a secret, by Horner's rule modulo 2^521 − 1.
fn secret_shares() -> String {
    let mut random = Random::new();
    let p = (int(1) << 521usize) - word(1);
    let coefficients: Vec<Int> = (0..100).map(|_| random.natural(520)).collect();
    let share = |x: u32| coefficients.iter().fold(int(0), |y, c| (y * word(x) + c) % &p);
    (1..700).fold(int(0), |sum, x| sum ^ share(x)).to_string()
}

/// The signs of determinants, as exact geometry takes them.
fn orientations() -> String {
    let points = Random::new().integers(120, 110);
    let mut left_turns = 0;
    for a in points.chunks(2).take(25) {
        for b in points.chunks(2) {
            for c in points.chunks(2) {
                let side = |p: &[Int], q: &[Int]| int(&p[0] - &a[0]) * int(&q[1] - &a[1]);
                left_turns += u32::from(side(b, c) > side(c, b));
            }
        }
    }
    left_turns.to_string()
}

fn hex_records() -> String {
    let values = Random::new().integers(20_000, 300);
    values.iter().map(|x| format!("{x:x}").len()).sum::<usize>().to_string()
}

/// The exponential by its series, with 200 to 1,000 bits after the point.
fn exponentials() -> String {
    let (mut random, mut total) = (Random::new(), int(0));
    for bits in 200..1000 {
        let x = random.natural(bits - 3);
        let mut term = x.clone();
        for k in 2.. {
            if term == int(0) {
                break;
            }
            total += &term;
            term = ((term * &x) >> bits as usize) / word(k);
        }
    }
    total.to_string()
}
