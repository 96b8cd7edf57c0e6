//! The table of each backend.
//!
//! Scalar kernels and vector code are chosen apart, so a build with no assembler keeps its vector
//! speed on top of the `u128` kernels.

use super::portable;
use super::thresholds::{division, modular, product, radix};
use crate::limb::{HalfWords, Limb, Native};

/// The backends by name. On one target, a later one is faster.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Portable,
    U128,
    Mulq,
    Avx2,
    Ifma,
    Aarch64,
}

impl Kind {
    pub(super) const ALL: [Self; 6] =
        [Self::Portable, Self::U128, Self::Mulq, Self::Avx2, Self::Ifma, Self::Aarch64];

    pub(crate) const fn c_name(self) -> &'static core::ffi::CStr {
        match self {
            Self::Portable => c"portable",
            Self::U128 => c"u128",
            Self::Mulq => c"mulq",
            Self::Avx2 => c"avx2",
            Self::Ifma => c"ifma",
            Self::Aarch64 => c"aarch64",
        }
    }

    pub(super) fn name(self) -> &'static str {
        self.c_name().to_str().unwrap_or_default()
    }
}

/// `(r, a, b, n)`, where `r` may be `a`, `b` or both.
pub(super) type ByVector = unsafe extern "C" fn(*mut Limb, *const Limb, *const Limb, usize) -> Limb;
/// `(r, a, n, x)`, where `r` may be `a` or lie below it.
pub(super) type ByLimb = unsafe extern "C" fn(*mut Limb, *const Limb, usize, Limb) -> Limb;
/// `(r, a, n, bits)` with `bits` 1 to 63, where `r` may slide over `a` in the shift's direction.
pub(super) type Shift = unsafe extern "C" fn(*mut Limb, *const Limb, usize, u32) -> Limb;
/// `(r, a, an, b, bn)` with `an >= bn`, where `r` overlaps neither.
pub(super) type Product =
    unsafe extern "C" fn(*mut Limb, *const Limb, usize, *const Limb, usize) -> Zero;
/// `(r, a, n)`, where `r` does not overlap `a`.
pub(super) type Square = unsafe extern "C" fn(*mut Limb, *const Limb, usize) -> Zero;
/// See [`kernels::mul_part`](super::kernels::mul_part). It is unsafe only on the wrong CPU.
pub(super) type Part = unsafe fn(&mut [Limb], &[Limb], &[Limb], usize);

/// Always 0, which is `LK_OK`, so that `lk_mul` can end in a jump to the kernel.
pub(super) type Zero = core::ffi::c_int;

/// No backend takes vectors for a product whose operands have this many limbs or fewer.
pub(crate) const SHORT: usize = 8;

/// The kernels. Each needs lengths of 1 or more, and never branches on, or indexes by, a limb.
#[derive(Clone, Copy)]
pub(crate) struct Kernels {
    pub(crate) add_n: ByVector,
    pub(crate) sub_n: ByVector,
    pub(crate) mul_1: ByLimb,
    pub(crate) addmul_1: ByLimb,
    pub(crate) submul_1: ByLimb,
    pub(crate) lshift: Shift,
    pub(crate) rshift: Shift,
    pub(super) mul: Product,
    pub(super) sqr: Square,
    /// The scalar kernels that those two would jump to, for up to [`SHORT`] limbs.
    pub(super) short: (Product, Square),
    /// With the most limbs in its shorter operand.
    pub(super) mul_part: Option<(Part, usize)>,
}

/// What a backend's vector code runs on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Vectors {
    /// None: scalars, multiplied by half-words.
    HalfWords,
    /// None: scalars, multiplied by `u128`.
    Native,
    #[cfg(x86_vectors)]
    Avx2,
    #[cfg(x86_vectors)]
    Avx512,
    #[cfg(neon_vectors)]
    Neon,
    #[cfg(test)]
    Model,
}

/// All that one backend consists of.
#[derive(Clone, Copy)]
pub(crate) struct Table {
    pub(crate) kind: Kind,
    pub(crate) kernels: Kernels,
    pub(crate) vectors: Vectors,
    pub(crate) product: product::Thresholds,
    pub(crate) division: division::Thresholds,
    pub(crate) modular: modular::Thresholds,
    pub(crate) radix: radix::Thresholds,
}

impl Table {
    const fn new(kind: Kind, kernels: Kernels, vectors: Vectors) -> Self {
        Self {
            kind,
            kernels,
            vectors,
            product: product::Thresholds::column(kind as usize),
            division: division::Thresholds::column(kind as usize),
            modular: modular::Thresholds::column(kind as usize),
            radix: radix::Thresholds::column(kind as usize),
        }
    }
}

/// Whether the CPU multiplies 64 by 64 bits into 128. Where it does not, `portable` is the default.
pub(super) const HAS_WIDE_MULTIPLY: bool =
    cfg!(any(target_pointer_width = "64", target_arch = "x86_64", target_arch = "aarch64"))
        && !cfg!(target_family = "wasm");

pub(super) static PORTABLE: Table =
    Table::new(Kind::Portable, portable::kernels::<HalfWords>(), Vectors::HalfWords);

pub(super) const U128: Kernels = portable::kernels::<Native>();

/// The scalar kernels of `avx2` and `ifma`.
#[cfg(all(x86_vectors, asm_kernels))]
pub(super) const AVX2: Kernels = super::assembly::x86_64::AVX2;
#[cfg(all(x86_vectors, not(asm_kernels)))]
pub(super) const AVX2: Kernels = U128;

#[cfg(all(target_arch = "aarch64", asm_kernels))]
const AARCH64: Kernels = super::assembly::aarch64::KERNELS;
#[cfg(all(target_arch = "aarch64", not(asm_kernels)))]
const AARCH64: Kernels = U128;

/// The backends that this build holds, slowest first.
pub(super) static BUILT: &[&Table] = &[
    &PORTABLE,
    &Table::new(Kind::U128, U128, Vectors::Native),
    #[cfg(all(target_arch = "x86_64", asm_kernels))]
    &Table::new(Kind::Mulq, super::assembly::x86_64::MULQ, Vectors::Native),
    #[cfg(x86_vectors)]
    &Table::new(Kind::Avx2, super::fma::kernels::KERNELS, Vectors::Avx2),
    #[cfg(x86_vectors)]
    &Table::new(Kind::Ifma, super::ifma::kernels::AVX512, Vectors::Avx512),
    #[cfg(neon_vectors)]
    &Table::new(Kind::Aarch64, AARCH64, Vectors::Neon),
    #[cfg(all(target_arch = "aarch64", not(neon_vectors)))]
    &Table::new(Kind::Aarch64, AARCH64, Vectors::Native),
];

#[cfg(test)]
impl super::Backend {
    /// The `ifma` backend on its model of the lanes, which any CPU can run.
    pub(crate) const MODEL: Self =
        Self::new(&Table::new(Kind::Ifma, super::ifma::kernels::MODEL, Vectors::Model));
}
