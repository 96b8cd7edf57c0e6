//! The functions whose time and memory accesses depend only on lengths and addresses. None allocates.

use core::ffi::c_int;

use limbkit::gmp_calls::{In, Out, Size, cnd_sum, in_place, input};
use limbkit::internals::limbs::{arbitrary, raw_copy, zero};
use limbkit::mpn;

use crate::fatal::OrFail;
use crate::{Limb, Ulong};

/// Has `work` write its result at the start of the scratch, and moves that to the `n` limbs at `r`.
/// So `r` may lie over an operand, and may be longer than the result.
///
/// # Safety
/// `r` has `n >= len` limbs, and `scratch` has `scratch_len >= len` that lie apart from all else.
unsafe fn by_scratch<T>(
    (r, n): (Out, Size),
    (scratch, scratch_len): (Out, Size),
    len: Size,
    work: impl FnOnce(&mut [Limb], &mut [Limb]) -> T,
) -> T {
    // SAFETY: the scratch has `scratch_len` limbs, and `r` is written once `work` is done.
    unsafe {
        let (result, rest) = arbitrary(scratch, scratch_len).split_at_mut(len);
        let value = work(result, rest);
        raw_copy(r, result.as_ptr(), len);
        zero(arbitrary(r.add(len), n - len));
        value
    }
}

/// The `n` limbs of a modulus, without its high zeros. Its length is not secret.
unsafe fn modulus<'a>(m: In, n: Size) -> &'a [Limb] {
    // SAFETY: by the manual, `m` has `n` limbs.
    let m = unsafe { input(m, n) };
    &m[..mpn::normalized_len(m)]
}

exports! {
    fn cnd_add_n(condition: Limb, r: Out, a: In, b: In, n: Size) -> Limb {
        cnd_sum::<false>(condition, r, a, b, n)
    }

    fn cnd_sub_n(condition: Limb, r: Out, a: In, b: In, n: Size) -> Limb {
        cnd_sum::<true>(condition, r, a, b, n)
    }

    fn cnd_swap(condition: Limb, a: Out, b: Out, n: Size) {
        if a != b {
            mpn::cnd_swap(condition, in_place(a, n), in_place(b, n));
        }
    }

    fn sec_add_1(r: Out, a: In, n: Size, x: Limb, _scratch: Out) -> Limb {
        raw_copy(r, a, n);
        mpn::sec_add_1_assign(in_place(r, n), x)
    }

    fn sec_sub_1(r: Out, a: In, n: Size, x: Limb, _scratch: Out) -> Limb {
        raw_copy(r, a, n);
        mpn::sec_sub_1_assign(in_place(r, n), x)
    }

    fn sec_mul(r: Out, a: In, an: Size, b: In, bn: Size, _scratch: Out) {
        mpn::sec_mul(arbitrary(r, an + bn), input(a, an), input(b, bn))
    }

    fn sec_sqr(r: Out, a: In, n: Size, _scratch: Out) {
        mpn::sec_sqr(arbitrary(r, 2 * n), input(a, n))
    }

    fn sec_tabselect(r: Out, table: In, n: Size, entries: Size, index: Size) {
        mpn::sec_tabselect(arbitrary(r, n), input(table, n * entries), index)
    }

    /// The top limb of the quotient is returned.
    fn sec_div_qr(q: Out, a: Out, an: Size, d: In, dn: Size, scratch: Out) -> Limb {
        let quotient = arbitrary(scratch, an + 1 - dn);
        mpn::sec_divrem_assign(quotient, in_place(a, an), input(d, dn)).or_fail();
        raw_copy(q, quotient.as_ptr(), an - dn);
        quotient[an - dn]
    }

    fn sec_div_r(a: Out, an: Size, d: In, dn: Size, _scratch: Out) {
        mpn::sec_rem_assign(in_place(a, an), input(d, dn)).or_fail()
    }

    fn sec_powm(r: Out, a: In, an: Size, e: In, bits: Ulong, m: In, n: Size, scratch: Out) {
        let m = modulus(m, n);
        by_scratch((r, n), (scratch, sec_powm_itch(an, bits, n)), m.len(), |r, scratch| {
            let e = input(e, bits.div_ceil(64) as usize);
            mpn::sec_powm_with_scratch(r, input(a, an), e, bits, m, scratch).or_fail()
        })
    }

    fn sec_invert(r: Out, a: In, m: In, n: Size, _bits: Ulong, scratch: Out) -> c_int {
        let m = modulus(m, n);
        by_scratch((r, n), (scratch, sec_invert_itch(n)), m.len(), |r, scratch| {
            mpn::sec_invert_with_scratch(r, input(a, n), m, scratch).or_fail().into()
        })
    }
}

// None falls as an argument grows, since a client may size its scratch once, for its largest case.
// Where GMP asks for some scratch and we need none, a client may still take a request for 0 bytes
// as a failure. So those ask for one limb.
functions! { "__gmpn_":
    fn sec_add_1_itch(_n: Size) -> Size => 1;
    fn sec_sub_1_itch(_n: Size) -> Size => 1;
    fn sec_mul_itch(_an: Size, _bn: Size) -> Size => 0;
    fn sec_sqr_itch(_n: Size) -> Size => 0;
    fn sec_div_qr_itch(an: Size, _dn: Size) -> Size => an;
    fn sec_div_r_itch(_an: Size, _dn: Size) -> Size => 1;
    fn sec_powm_itch(an: Size, bits: Ulong, n: Size) -> Size =>
        n + mpn::sec_powm_scratch_len(an, bits, n).or_fail();
    fn sec_invert_itch(n: Size) -> Size => n + mpn::sec_invert_scratch_len(n, n).or_fail();
}
