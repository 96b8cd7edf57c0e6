//! Tests of the backends as wholes.

use alloc::vec::Vec;
use alloc::{format, vec};

use super::built::tables;
use crate::testing::{Rng, lowest, not_run};
use crate::{Backend, Limb, mpn};

/// The other tests loop over the backends that can run, so this one names those that they miss.
#[test]
fn each_backend_that_goes_untested_is_named() {
    for table in tables() {
        let name = table.kind.name();
        let parsed = name.parse::<Backend>();
        assert_eq!(parsed.is_ok(), (table.is_supported)(), "{name}");
        if parsed.is_err() {
            not_run(&format!("every test of the `{name}` backend's own instructions"));
        }
    }
}

#[cfg(x86_vectors)]
#[test]
fn detection_agrees_with_the_standard_library() {
    macro_rules! has {
        ($($feature:tt)*) => { $(std::is_x86_feature_detected!($feature))&&* };
    }
    let avx2 = has!("avx2" "fma" "bmi2" "adx");
    let ifma = avx2 && has!("avx512f" "avx512vl" "avx512bw" "avx512dq" "avx512vbmi" "avx512ifma");
    assert_eq!(["avx2", "ifma"].map(|name| name.parse::<Backend>().is_ok()), [avx2, ifma]);
}

/// The results of each operation that has thresholds, where `a` is the longer and `b` is odd.
fn results(on: Backend, a: &[Limb], b: &[Limb]) -> Vec<Vec<Limb>> {
    let (an, bn) = (a.len(), b.len());
    let lens = [an + bn, 2 * an, an - bn + 1, bn, an + 1, an.div_ceil(2), an, bn, an, bn, an + 1];
    let mut all = lens.map(|len| vec![0; len]);
    let [product, square, q, r, exact, root, rest, g, cofactors_g, power, parsed] = &mut all;
    on.mul(product, a, b).unwrap();
    on.sqr(square, a).unwrap();
    on.divrem(q, r, a, b).unwrap();
    on.divexact(exact, product, b).unwrap();
    let len = on.sqrtrem(root, rest, a).unwrap();
    rest.truncate(len);
    let len = on.gcd(g, a, b).unwrap();
    g.truncate(len);
    on.gcdext(cofactors_g, power, a, b).unwrap();
    cofactors_g.truncate(len);
    on.powm(power, a, &[a[0] | 1 << 63], b).unwrap();
    let mut text = vec![0; mpn::to_str_len(a, 10).unwrap()];
    let len = on.to_str(&mut text, a, 10).unwrap();
    let parsed_len = on.from_str(parsed, &text[..len], 10).unwrap();
    assert_eq!(&parsed[..parsed_len], a);
    *parsed = text[..len].iter().map(|&digit| digit.into()).collect();
    all.into()
}

/// Low thresholds bring short operands to each backend's own vector code and deep recursion.
#[test]
fn every_backend_agrees_with_its_thresholds_at_their_lowest() {
    let backends: Vec<_> = Backend::available().map(lowest).collect();
    let (reference, mut rng) = ("u128".parse().unwrap(), Rng::new(12));
    for _ in 0..40 {
        let an = rng.size(2, 300);
        let bn = rng.size(an.div_ceil(8), an.min(120));
        let (mut a, mut b) = (rng.limbs(an), rng.limbs(bn));
        (a[an - 1], b[bn - 1]) = (a[an - 1].max(1), b[bn - 1].max(1));
        b[0] |= 1;
        let expected = results(reference, &a, &b);
        for &backend in &backends {
            assert!(results(backend, &a, &b) == expected, "{backend}, with {an} and {bn} limbs");
        }
    }
}
