//! What a backend consists of: its kernels, its capabilities and its thresholds.
//!
//! Scalar kernels and vector code are chosen apart, so a build with no assembler keeps its vector
//! speed on top of the `u128` kernels.
//!
//! A linker keeps all that a table points to. So the [`Table`] that every call reaches has only the
//! linear kernels, and each of the other [`Parts`] is looked up by `part!` in [`built`](super::built).

pub(crate) use super::by_length::SHORT;
use super::by_length::{ByLength, ByLengths};
use super::capabilities::Capabilities;
use super::loops::Loops;
use super::thresholds::{Division, Modular, Product, Radix, Thresholds};
use crate::limb::Limb;

/// The backends of all targets by name, so that a foreign name can be told from an unknown one.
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

/// `(r, a, b, n)`, where `r` may equal each operand or lie below it.
pub(super) type ByVector = unsafe extern "C" fn(*mut Limb, *const Limb, *const Limb, usize) -> Limb;
/// `(r, a, n, x)`, where `r` may be `a` or lie below it.
pub(super) type ByLimb = unsafe extern "C" fn(*mut Limb, *const Limb, usize, Limb) -> Limb;
/// `(r, a, n, bits)` with `bits` 1 to 63, where `r` may slide over `a` in the shift's direction.
pub(super) type Shift = unsafe extern "C" fn(*mut Limb, *const Limb, usize, u32) -> Limb;
/// `(r, a, an, b, bn)` with `an >= bn >= 1`, where `r` has `an + bn` limbs and overlaps neither.
pub(super) type Mul =
    unsafe extern "C" fn(*mut Limb, *const Limb, usize, *const Limb, usize) -> Zero;
/// `(r, a, n)`, where `r` has `2 * n` limbs and does not overlap `a`.
pub(super) type Sqr = unsafe extern "C" fn(*mut Limb, *const Limb, usize) -> Zero;
/// `(t, m, n, inverse, r)`: see [`redc`](super::redc::redc).
pub(super) type Redc = unsafe extern "C" fn(*mut Limb, *const Limb, usize, &[Limb; 2], *mut Limb);
/// `(x, y, n, matrix, carries)`, where `n` may be 0: see [`mul_2x2`](super::gcd::mul_2x2).
pub(super) type Mul2x2 = unsafe extern "C" fn(*mut Limb, *mut Limb, usize, &Small, &mut [Limb; 2]);
/// `(a0, a1, b0, b1)`, the limbs of two odd numbers.
pub(super) type OddGcd = unsafe extern "C" fn(Limb, Limb, Limb, Limb) -> Double;

/// A 2×2 matrix of limbs, by rows.
pub(crate) type Small = [[Limb; 2]; 2];

/// Two limbs that a kernel returns in two registers, the low one first.
#[repr(C)]
pub(super) struct Double(pub(super) Limb, pub(super) Limb);

/// Always 0, which is `LK_OK`, so that `lk_mul` can end in a jump to the kernel.
pub(super) type Zero = core::ffi::c_int;

/// The kernels. None but `odd_gcd` branches on a limb, or indexes by one.
#[derive(Clone, Copy)]
pub(super) struct Kernels {
    pub(super) add_n: ByLength<ByVector>,
    pub(super) sub_n: ByLength<ByVector>,
    pub(super) mul_1: ByLength<ByLimb>,
    pub(super) addmul_1: ByLength<ByLimb>,
    pub(super) submul_1: ByLength<ByLimb>,
    pub(super) lshift: ByLength<Shift>,
    pub(super) rshift: ByLength<Shift>,
    pub(super) loops: Loops,
    pub(super) mul: ByLengths<Mul>,
    pub(super) sqr: ByLength<Sqr>,
    /// The same two for any lengths above 0, with no vectors.
    pub(super) scalar: (Mul, Sqr),
    /// Whether those are compiled code, which may spill limbs to the stack.
    pub(super) scalar_spills: bool,
    /// Where there is none, the reduction is made of `addmul_1`.
    pub(super) redc: Option<Redc>,
    pub(super) mul_2x2: Mul2x2,
    pub(super) odd_gcd: OddGcd,
}

/// All that one backend consists of.
pub(super) struct Parts {
    pub(super) kind: Kind,
    /// Whether this CPU has every instruction that the kernels and the capabilities use.
    pub(super) is_supported: fn() -> bool,
    pub(super) kernels: Kernels,
    pub(super) capabilities: Capabilities,
    pub(super) thresholds: Thresholds,
}

/// The kernels that take linear time.
#[derive(Clone, Copy)]
pub(super) struct Linear {
    pub(super) add_n: ByLength<ByVector>,
    pub(super) sub_n: ByLength<ByVector>,
    pub(super) mul_1: ByLength<ByLimb>,
    pub(super) addmul_1: ByLength<ByLimb>,
    pub(super) submul_1: ByLength<ByLimb>,
    pub(super) lshift: ByLength<Shift>,
    pub(super) rshift: ByLength<Shift>,
    pub(super) loops: Loops,
}

/// The linear kernels for numbers that are no secret. From [`SHORT`] limbs on they may branch on a limb.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only owned numbers call them"))]
pub(super) struct VariableTime {
    pub(super) add_n: ByLength<ByVector>,
    pub(super) sub_n: ByLength<ByVector>,
    pub(super) mul_1: ByLength<ByLimb>,
}

/// What a backend has at hand, one load away.
#[derive(Clone, Copy)]
pub(crate) struct Table {
    /// Where the backend stands in [`BUILT`](super::built::BUILT).
    pub(super) index: usize,
    /// That times the size of [`Kernels::mul`] and of [`Kernels::sqr`], so a short product need not multiply.
    pub(super) mul_offset: usize,
    pub(super) sqr_offset: usize,
    pub(crate) kind: Kind,
    pub(super) is_supported: fn() -> bool,
    pub(super) linear: Linear,
    #[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only owned numbers call them"))]
    pub(super) variable_time: VariableTime,
    pub(crate) scalar_spills: bool,
    pub(crate) product: Product,
    pub(crate) division: Division,
    pub(crate) modular: Modular,
    pub(crate) radix: Radix,
}

impl Table {
    /// The table of the backend at `index` among `all`.
    pub(super) const fn new(all: &[Parts], index: usize) -> Self {
        let Parts { kind, is_supported, kernels, capabilities, ref thresholds } = all[index];
        let Kernels { add_n, sub_n, mul_1, addmul_1, submul_1, lshift, rshift, loops, .. } =
            kernels;
        let Thresholds { product, division, modular, radix } = *thresholds;
        let variable_time = match capabilities.variable_time {
            Some((add, sub, mul)) => VariableTime {
                add_n: add_n.with_long(SHORT + 1, add),
                sub_n: sub_n.with_long(SHORT + 1, sub),
                mul_1: mul_1.with_long(SHORT + 1, mul),
            },
            None => VariableTime { add_n, sub_n, mul_1 },
        };
        Self {
            index,
            mul_offset: index * size_of_val(&kernels.mul),
            sqr_offset: index * size_of_val(&kernels.sqr),
            kind,
            is_supported,
            linear: Linear { add_n, sub_n, mul_1, addmul_1, submul_1, lshift, rshift, loops },
            variable_time,
            scalar_spills: kernels.scalar_spills,
            product,
            division,
            modular,
            radix,
        }
    }
}

/// The detection for a backend that uses only what every CPU of its target has.
pub(super) fn needs_nothing() -> bool {
    true
}
