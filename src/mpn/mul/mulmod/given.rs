//! Single products modulo B^n ± 1 for an n that the caller gives, which is the length of the result.
//!
//! They take a transform of that very length where there is one, and so about half the time of a whole product.

pub(crate) use super::any_length::bnm1_len;
use super::any_length::{bnm1_scratch_len, mulmod_bnm1};
use super::bnp1::{carry_around, mulmod_bnp1};
use super::{Product, fft};
use crate::mpn::linear::inspect::normalized;
use crate::mpn::linear::runs::low_zeros;
use crate::mpn::mul::{is_square, scratch_len};
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

/// `r = a * b mod (B^n − 1)`, where neither operand is longer than `r`. Only a product of 0 gives 0, and
/// another multiple of the modulus gives the modulus.
pub(crate) fn mul_bnm1(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
) -> Result<(), Error> {
    let (a, b) = (normalized(a), normalized(b));
    if a.is_empty() || b.is_empty() {
        r.fill(0);
        return Ok(());
    }
    with_scratch(bnm1_scratch_len(backend, r.len()), |scratch| {
        mulmod_bnm1(backend, r, a, b, scratch)
    })??;
    if low_zeros(r) == r.len() {
        r.fill(Limb::MAX);
    }
    Ok(())
}

/// `r = a * b mod (B^n + 1)`, for operands of any length. Returns 1 if the result is B^n.
pub(crate) fn mul_bnp1(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
) -> Result<Limb, Error> {
    let (n, padded) = (r.len(), (r.len() + 1).next_multiple_of(8));
    let suits = n >= backend.table().product.mul_bnm1_transform;
    let plan = suits.then(|| fft::Plan::bnp1(backend, n)).flatten().filter(|plan| plan.len() == n);
    let len = plan.map_or(2 * n + scratch_len(backend, n, n), |plan| 2 * plan.transform_len());
    with_scratch(2 * padded + len, |mut scratch| {
        let [first, second] = [(); 2].map(|()| &mut take(&mut scratch, padded)[..=n]);
        let x = residue(backend, first, a);
        let y = if is_square(a, b) { x } else { residue(backend, second, b) };
        let Some(plan) = plan else { return mulmod_bnp1(backend, r, x, y, scratch) };
        let carry = plan.try_mul(backend, r, Product::Operands(x, y), scratch)?;
        Ok(carry_around(backend, r, carry))
    })?
}

/// `x mod (B^n + 1)`, where `buffer` has n + 1 limbs. The blocks of n limbs have alternating signs.
fn residue<'a>(backend: Backend, buffer: &'a mut [Limb], x: &'a [Limb]) -> &'a [Limb] {
    let n = buffer.len() - 1;
    let Some((first, rest @ [_, ..])) = x.split_at_checked(n) else { return x };
    let (low, mut carry) = (&mut buffer[..n], 0);
    low.copy_from_slice(first);
    for (index, block) in rest.chunks(n).enumerate() {
        carry += match index % 2 {
            0 => -(backend.sub_assign(low, block) as i64),
            _ => backend.add_assign(low, block) as i64,
        };
    }
    buffer[n] = carry_around(backend, low, carry);
    &buffer[..n + buffer[n] as usize]
}

#[test]
fn both_follow_the_oracle_at_any_length() {
    use crate::testing::{Rng, backends, big, garbage};
    let mut rng = Rng::new(1);
    for (backend, least) in backends().into_iter().flat_map(|on| [1, 7, 40, 700].map(|n| (on, n))) {
        let suited = fft::Plan::bnp1(backend, least).map_or(least, |plan| plan.len());
        for n in [least, bnm1_len(backend, least), suited] {
            let (power, mut r) = (big(&[1]) << (64 * n), garbage(n));
            let minus_one = (power.clone()).to_u64_digits();
            for a in [
                rng.limbs(n),
                alloc::vec![Limb::MAX; n],
                alloc::vec![0; n],
                minus_one,
                rng.limbs(3 * n + 1),
            ] {
                let bn = rng.size(1, n);
                let b = rng.limbs(bn);
                for b in [&a, &b] {
                    let (product, top) =
                        (big(&a) * big(b), mul_bnp1(backend, &mut r, &a, b).unwrap());
                    assert_eq!(big(&r) + &power * top, &product % (&power + 1u8), "{backend}, {n}");
                    if a.len() <= n {
                        mul_bnm1(backend, &mut r, &a, b).unwrap();
                        let expected = if product.bits() == 0 {
                            product
                        } else {
                            (product - 1u8) % (&power - 1u8) + 1u8
                        };
                        assert_eq!(big(&r), expected, "{backend}, {n}");
                    }
                }
            }
        }
    }
}
