//! Eight doubles in an AVX-512 register.

use core::arch::x86_64::*;

use super::{Avx2, Doubles, Points};
use crate::backend::ifma::{Avx512, Lanes};

#[derive(Clone, Copy)]
pub(super) struct Wide(Avx512);

impl Wide {
    /// # Safety
    /// The CPU has what the `ifma` backend needs.
    pub(super) unsafe fn new() -> Self {
        // SAFETY: the caller's.
        Self(unsafe { Avx512::new() })
    }
}

type V = __m512i;

/// Calls an instruction for doubles on vectors of their bits.
macro_rules! as_doubles {
    ($instruction:ident($($x:ident),*)) => {
        _mm512_castpd_si512($instruction($(_mm512_castsi512_pd($x)),*))
    };
}

impl Doubles<8> for Wide {
    type Vector = V;

    #[inline(always)]
    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        #[inline(never)]
        fn apart<T>(lanes: Avx512, work: impl FnOnce() -> T) -> T {
            lanes.enter(work)
        }
        self.narrow().in_default_mode(|| apart(self.0, work))
    }

    inlined! {
        splat(self, bits: u64) -> V = self.0.splat(bits);
        load(self, bits: &[u64; 8]) -> V = self.0.load(bits);
        to_block(self, x: V) -> [u64; 8] = self.0.to_block(x);
        slide(self, x: V, below: V, lanes: usize) -> V = self.0.slide(x, below, lanes);
        add_words(self, x: V, y: V) -> V = self.0.add(x, y);
        extract(self, x: V, counts: V, mask: V) -> V = self.0.and(self.0.shr(x, counts), mask);
    }

    instructions! {
        add(x: V, y: V) -> V = as_doubles!(_mm512_add_pd(x, y));
        sub(x: V, y: V) -> V = as_doubles!(_mm512_sub_pd(x, y));
        mul(x: V, y: V) -> V = as_doubles!(_mm512_mul_pd(x, y));
        mul_add(x: V, y: V, z: V) -> V = as_doubles!(_mm512_fmadd_pd(x, y, z));
        mul_sub(x: V, y: V, z: V) -> V = as_doubles!(_mm512_fmsub_pd(x, y, z));
    }
}

impl Points<8> for Wide {
    instructions! {
        sub_mul(x: V, y: V, z: V) -> V = as_doubles!(_mm512_fnmadd_pd(x, y, z));
        narrow() -> Avx2 = Avx2::new();
    }
}
