//! The growth of the measured times, and the growth that theory predicts.

use limbkit::Algorithm;

/// The k of an algorithm's O(n^k). A transform has a factor of log n besides.
pub fn exponent(algorithm: Algorithm) -> Option<f64> {
    match algorithm {
        Algorithm::Schoolbook | Algorithm::Recursive => Some(2.0),
        Algorithm::Karatsuba => Some(3f64.log(2.0)),
        Algorithm::Toom3 => Some(5f64.log(3.0)),
        Algorithm::Fft | Algorithm::Ntt => Some(1.0),
        _ => None,
    }
}

/// The index of the first size that a fit uses. Fixed costs hide the growth at small sizes, so it
/// takes the largest third, and at least three.
pub fn fit_start(sizes: &[usize]) -> usize {
    sizes.len().saturating_sub(sizes.len().div_ceil(3).max(3))
}

/// The slope of log time against log size, by least squares. It needs two sizes or more.
pub fn fitted_exponent(sizes: &[usize], times: &[f64]) -> Option<f64> {
    let points = sizes.iter().zip(times).skip(fit_start(sizes));
    let points: Vec<_> = points.map(|(&size, time)| ((size as f64).ln(), time.ln())).collect();
    let mean = points.iter().map(|(x, _)| x).sum::<f64>() / points.len() as f64;
    let covariance: f64 = points.iter().map(|(x, y)| (x - mean) * y).sum();
    let variance: f64 = points.iter().map(|(x, _)| (x - mean).powi(2)).sum();
    (points.len() > 1).then(|| covariance / variance)
}

/// The size from which `new` stays faster than `old`, read off the log-log chart between the sizes
/// that were timed. There is none if `old` wins at the largest.
pub fn crossover(sizes: &[usize], old: &[f64], new: &[f64]) -> Option<usize> {
    let lead = |index: usize| (old[index] / new[index]).ln();
    let Some(last_loss) = (0..sizes.len()).rfind(|&index| lead(index) <= 0.0) else {
        return sizes.first().copied();
    };
    let (below, above) = (sizes[last_loss] as f64, *sizes.get(last_loss + 1)? as f64);
    let fraction = lead(last_loss) / (lead(last_loss) - lead(last_loss + 1));
    Some((below * (above / below).powf(fraction)).round() as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    const SIZES: [usize; 8] = [1, 4, 16, 64, 256, 1024, 4096, 16384];

    fn times(factor: f64, exponent: f64) -> [f64; 8] {
        SIZES.map(|size| factor * (size as f64).powf(exponent))
    }

    #[test]
    fn a_fit_finds_the_exponent_under_a_fixed_cost() {
        let fitted = fitted_exponent(&SIZES, &times(3.0, 1.585).map(|time| time + 50.0));
        assert!((fitted.unwrap() - 1.585).abs() < 0.001, "{fitted:?}");
        assert_eq!(fitted_exponent(&[8], &[1.0]), None);
    }

    #[test]
    fn a_crossover_is_where_the_lines_meet() {
        let square = times(1.0, 2.0);
        assert_eq!(crossover(&SIZES, &square, &times(10.0, 1.5)), Some(100));
        assert_eq!(crossover(&SIZES, &square, &times(0.5, 2.0)), Some(1));
        assert_eq!(crossover(&SIZES, &square, &times(2.0, 2.0)), None);
    }
}
