//! GMP's three structures, and the ways to read, grow and write an integer.

mod aliasing;
mod block;
mod read;
mod store;

use core::cell::Cell;
use core::ffi::{c_int, c_long};

use crate::Limb;
pub use aliasing::assign_all;
pub use read::read;
pub use store::{Bounded, Target};

/// `__mpz_struct`.
#[repr(C)]
pub struct Mpz {
    /// `_mp_alloc`: the capacity of a block from the client's allocator. It is 0 where there is no
    /// block yet, and where the limbs are read-only. Only in our temporaries is the sign bit set: the other
    /// bits are then the capacity of limbs on the stack.
    pub alloc: Cell<c_int>,
    /// `_mp_size`: the length without high zero limbs, with the sign of the number.
    pub size: Cell<c_int>,
    /// `_mp_d`. The first limb can always be read, but in a zero it may hold anything.
    pub d: Cell<*mut Limb>,
}

/// `__mpq_struct`.
#[repr(C)]
pub struct Mpq {
    /// `_mp_num`.
    pub num: Mpz,
    /// `_mp_den`.
    pub den: Mpz,
}

/// `__mpf_struct`.
#[repr(C)]
pub struct Mpf {
    /// `_mp_prec`: the precision in limbs. The block has one more.
    pub prec: Cell<c_int>,
    /// `_mp_size`: the length, with the sign of the number.
    pub size: Cell<c_int>,
    /// `_mp_exp`: how many limbs stand before the point. As in GMP, it wraps around if it overflows.
    pub exp: Cell<c_long>,
    /// `_mp_d`.
    pub d: Cell<*mut Limb>,
}
