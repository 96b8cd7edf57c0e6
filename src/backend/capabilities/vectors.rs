//! The lanes of each architecture, on which the two transforms run.
//!
//! A transform is generic code in `mpn`, so no table can point to it. It is handed over as a job,
//! and this file compiles that job once for each kind of lanes.

#[cfg(neon_vectors)]
use crate::backend::aarch64::neon::Neon;
use crate::backend::portable::field::Scalars;
#[cfg(any(x86_vectors, neon_vectors))]
use crate::backend::simd::field::doubles::Floats;
use crate::backend::simd::{complex, field};
#[cfg(x86_vectors)]
use crate::backend::x86_64::avx2::Avx2;
#[cfg(any(x86_vectors, test))]
use crate::backend::x86_64::ifma;
use crate::limb::{HalfWords, Native};

/// See [`Backend::field_vectors`](crate::Backend::field_vectors).
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum FieldVectors {
    /// Pairs of scalars, multiplied by half-words.
    HalfWords,
    /// Pairs of scalars, multiplied by `u128`.
    Native,
    #[cfg(x86_vectors)]
    Avx2(Avx2),
    #[cfg(x86_vectors)]
    Avx512(ifma::Avx512),
    #[cfg(neon_vectors)]
    Neon,
    #[cfg(test)]
    Model,
}

impl FieldVectors {
    /// The residues in one vector.
    pub(crate) fn width(self) -> usize {
        match self {
            Self::HalfWords | Self::Native => 2,
            #[cfg(x86_vectors)]
            Self::Avx2(_) => 4,
            #[cfg(x86_vectors)]
            Self::Avx512(_) => 8,
            #[cfg(neon_vectors)]
            Self::Neon => 4,
            #[cfg(test)]
            Self::Model => 8,
        }
    }

    /// Runs `job` on the field of the first prime.
    pub(crate) fn run(self, job: impl field::Job) {
        match self {
            Self::HalfWords => job.run(Scalars::<HalfWords>::new(0)),
            Self::Native => job.run(Scalars::<Native>::new(0)),
            #[cfg(x86_vectors)]
            Self::Avx2(lanes) => job.run(Floats::new(lanes, 0)),
            #[cfg(x86_vectors)]
            Self::Avx512(lanes) => job.run(ifma::field::Digits::new(lanes, 0)),
            #[cfg(neon_vectors)]
            Self::Neon => job.run(Floats::new(Neon, 0)),
            #[cfg(test)]
            Self::Model => job.run(ifma::field::Digits::new(ifma::Model, 0)),
        }
    }
}

/// See [`Backend::complex_vectors`](crate::Backend::complex_vectors).
#[derive(Clone, Copy)]
pub(crate) enum ComplexVectors {
    #[cfg(x86_vectors)]
    Avx2(Avx2),
    #[cfg(x86_vectors)]
    Avx512(ifma::Avx512),
    #[cfg(neon_vectors)]
    Neon,
    /// Eight lanes in two AVX2 registers.
    #[cfg(all(x86_vectors, test))]
    Model,
}

impl ComplexVectors {
    /// Only the model can be in a table whose CPU lacks its instructions.
    #[inline(always)]
    pub(super) fn can_run(self) -> bool {
        #[cfg(all(x86_vectors, test))]
        if let Self::Model = self {
            return Avx2::detect().is_some();
        }
        true
    }

    /// The complex numbers in one pair of vectors.
    #[inline]
    pub(crate) fn width(self) -> usize {
        match self {
            #[cfg(x86_vectors)]
            Self::Avx2(_) => 4,
            #[cfg(x86_vectors)]
            Self::Avx512(_) => 8,
            #[cfg(neon_vectors)]
            Self::Neon => 4,
            #[cfg(all(x86_vectors, test))]
            Self::Model => 8,
        }
    }

    /// Runs `job` on the lanes.
    #[inline]
    #[allow(unused_variables, reason = "some targets have no such lanes")]
    pub(crate) fn run(self, job: impl complex::Job) {
        match self {
            #[cfg(x86_vectors)]
            Self::Avx2(lanes) => job.run(lanes),
            #[cfg(x86_vectors)]
            Self::Avx512(lanes) => job.run(ifma::complex::Wide(lanes)),
            #[cfg(neon_vectors)]
            Self::Neon => job.run(Neon),
            #[cfg(all(x86_vectors, test))]
            Self::Model => job.run(ifma::complex_model::Twice(Avx2::detect().unwrap())),
        }
    }
}
