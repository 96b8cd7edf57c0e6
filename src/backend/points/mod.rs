//! Vectors of complex doubles, for the floating-point transform.

#[cfg(test)]
mod model;
mod quads;
mod wide;

use super::Backend;
use super::field::avx2::Avx2;
pub(crate) use super::field::doubles::Doubles;
use super::table::Vectors;
pub(crate) use quads::{Cutter, DIGIT_BITS, Joiner, Quad};

/// W complex numbers in memory: the bits of their real parts, and of their imaginary parts.
pub(crate) type Point<const W: usize> = [[u64; W]; 2];

/// Lanes on which the floating-point transform pays.
pub(crate) trait Points<const W: usize>: Doubles<W> + 'static {
    /// z − x·y
    fn sub_mul(self, x: Self::Vector, y: Self::Vector, z: Self::Vector) -> Self::Vector;
    /// The lanes on which limbs become digits and back.
    fn narrow(self) -> Avx2;
}

/// Asks the cache for the point that lies some way past this one, whether there is one or not.
#[inline(always)]
pub(crate) fn read_ahead<const W: usize>(point: &Point<W>) {
    use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
    for line in 0..size_of_val(point) / 64 {
        // SAFETY: every x86-64 CPU has the instruction, and it cannot fault.
        unsafe {
            _mm_prefetch::<_MM_HINT_T0>(point.as_ptr().cast::<i8>().wrapping_add(512 + 64 * line))
        }
    }
}

/// Work that is written once over [`Points`].
pub(crate) trait Job {
    fn run<const W: usize, L: Points<W>>(self, lanes: L);
}

impl Backend {
    /// The lanes of this backend's [`Points`], if it has any.
    #[inline]
    pub(crate) fn points_width(self) -> Option<usize> {
        match self.table.vectors {
            Vectors::HalfWords | Vectors::Native => None,
            Vectors::Avx2 => Some(4),
            Vectors::Avx512 => Some(8),
            #[cfg(test)]
            Vectors::Model => super::detect::can_run(super::table::Kind::Avx2).then_some(8),
        }
    }

    /// Runs `job` on this backend's [`Points`], which it must have.
    #[inline]
    pub(crate) fn on_points(self, job: impl Job) {
        assert!(self.points_width().is_some());
        // SAFETY: a `Backend` holds only a table that the CPU can run, and each that has a width
        // needs AVX2.
        unsafe {
            match self.table.vectors {
                Vectors::Avx512 => job.run(wide::Wide::new()),
                #[cfg(test)]
                Vectors::Model => job.run(model::Twice(Avx2::new())),
                _ => job.run(Avx2::new()),
            }
        }
    }
}
