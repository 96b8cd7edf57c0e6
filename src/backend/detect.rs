//! Which backends the CPU can run, from its feature bits and never from its model.

use super::table::Kind;

/// Whether the CPU has the instructions of a backend that was built for this target.
pub(super) fn can_run(kind: Kind) -> bool {
    match kind {
        #[cfg(x86_vectors)]
        Kind::Avx2 | Kind::Ifma => x86::level() >= kind as u8,
        _ => true,
    }
}

#[cfg(x86_vectors)]
mod x86 {
    use core::arch::x86_64::{__cpuid_count, _xgetbv, CpuidResult};
    use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

    use super::Kind;

    /// The best [`Kind`] that the CPU can run. It is kept, since CPUID traps in a virtual machine.
    pub(super) fn level() -> u8 {
        static LEVEL: AtomicU8 = AtomicU8::new(0);
        if LEVEL.load(Relaxed) == 0 {
            LEVEL.store(ask_cpu() as u8, Relaxed);
        }
        LEVEL.load(Relaxed)
    }

    #[allow(unused_unsafe, reason = "the intrinsic is safe only in newer Rust")]
    fn cpuid(leaf: u32) -> CpuidResult {
        // SAFETY: every x86-64 CPU has CPUID.
        unsafe { __cpuid_count(leaf, 0) }
    }

    fn has(register: u32, bits: &[u32]) -> bool {
        bits.iter().all(|bit| (register >> bit) & 1 == 1)
    }

    /// The Skylake parts that report BMI2 and fault on it all lack AVX, so asking for AVX first
    /// rules them out.
    fn ask_cpu() -> Kind {
        let [fma, osxsave, avx] = [12, 27, 28];
        if cfg!(target_env = "sgx") || cpuid(0).eax < 7 || !has(cpuid(1).ecx, &[fma, osxsave, avx])
        {
            return Kind::Mulq;
        }
        // SAFETY: OSXSAVE, checked above, says that XGETBV is enabled.
        let saved_by_os = unsafe { _xgetbv(0) } as u32;
        let [xmm, ymm, masks, zmm_low, zmm_high] = [1, 2, 5, 6, 7];
        let [avx2, bmi2, f, dq, adx, ifma, bw, vl] = [5, 8, 16, 17, 19, 21, 30, 31];
        let vbmi = 1;
        let CpuidResult { ebx, ecx, .. } = cpuid(7);

        if !has(saved_by_os, &[xmm, ymm]) || !has(ebx, &[avx2, bmi2, adx]) {
            Kind::Mulq
        } else if has(saved_by_os, &[masks, zmm_low, zmm_high])
            && has(ebx, &[f, dq, ifma, bw, vl])
            && has(ecx, &[vbmi])
        {
            Kind::Ifma
        } else {
            Kind::Avx2
        }
    }
}
