//! A sum of limb products, held in three limbs.

use super::Limb;

/// Adds `x * y` to `sum`, which must not overflow.
///
/// On x86-64 this is four instructions. The compiler's own code saves each carry in a register and
/// reorders the sums, and takes twice the time.
#[inline(always)]
#[allow(unsafe_code)]
pub(crate) fn accumulate(sum: &mut [Limb; 3], x: Limb, y: Limb) {
    #[cfg(all(target_arch = "x86_64", not(miri)))]
    // SAFETY: every x86-64 CPU has these instructions, and they write only the named registers and
    // the flags.
    unsafe {
        core::arch::asm!(
            "mulq {y}",
            "add %rax, {low}",
            "adc %rdx, {middle}",
            "adc $0, {high}",
            y = in(reg) y,
            low = inout(reg) sum[0],
            middle = inout(reg) sum[1],
            high = inout(reg) sum[2],
            inout("rax") x => _,
            out("rdx") _,
            options(att_syntax, pure, nomem, nostack),
        );
    }
    #[cfg(not(all(target_arch = "x86_64", not(miri))))]
    {
        use super::{Native, Wide};
        let (low, high) = Native::mul_add(x, y, sum[0], 0);
        let (middle, carry) = sum[1].overflowing_add(high);
        *sum = [low, middle, sum[2] + Limb::from(carry)];
    }
}
