//! The runners of GMP and OpenSSL, which are loaded at run time. The signatures are those of their
//! manuals. The few values that they allocate are left to the end of the process.

use std::ffi::{c_int, c_long, c_ulong, c_void};
use std::ptr::null_mut;

use libloading::{Error, Library};

use crate::{CHAIN, Operands, Runner};

type Pointer = *mut c_void;

/// Declares a library with the named functions, which it finds under `$prefix`.
macro_rules! library {
    ($library:ident, $prefix:literal: $($name:ident($($argument:ty),*) $(-> $result:ty)?;)*) => {
        #[allow(non_snake_case)]
        pub struct $library {
            $($name: unsafe extern "C" fn($($argument),*) $(-> $result)?,)*
            /// Keeps the functions loaded.
            _library: Library,
        }

        impl $library {
            pub fn load(path: &str) -> Result<Self, Error> {
                // SAFETY: the user vouches that the file is this library, whose symbols have these types.
                unsafe {
                    let library = Library::new(path)?;
                    Ok(Self { $($name: *library.get(concat!($prefix, stringify!($name)))?,)* _library: library })
                }
            }
        }
    };
}

/// Room for an `mpz_t`.
type Mpz = [u64; 2];

library! { Gmp, "__g":
    mpz_init(*mut Mpz);
    mpz_import(*mut Mpz, usize, c_int, usize, c_int, usize, *const u64);
    mpz_getlimbn(*const Mpz, c_long) -> u64;
    mpz_mul(*mut Mpz, *const Mpz, *const Mpz);
    mpz_mod(*mut Mpz, *const Mpz, *const Mpz);
    mpn_sec_powm_itch(c_long, c_ulong, c_long) -> c_long;
    mpn_sec_powm(*mut u64, *const u64, c_long, *const u64, c_ulong, *const u64, c_long, *mut u64);
}

impl Gmp {
    fn number(&self, limbs: &[u64]) -> Mpz {
        let mut number = [0; 2];
        // SAFETY: `number` has room for an `mpz_t`, and the count is that of `limbs`.
        unsafe {
            (self.mpz_init)(&mut number);
            (self.mpz_import)(&mut number, limbs.len(), -1, 8, 0, 0, limbs.as_ptr());
        }
        number
    }

    pub fn chain(&self, Operands { m, x, y }: &Operands) -> Runner<'_> {
        let (n, [m, x, y]) = (m.len() as c_long, [m, x, y].map(|a| self.number(a)));
        Runner::new(
            "GMP",
            (x, self.number(&[])),
            // SAFETY: all four numbers are initialized.
            move |(x, product)| unsafe {
                for _ in 0..CHAIN {
                    (self.mpz_mul)(product, x, &y);
                    (self.mpz_mod)(x, product, &m);
                }
            },
            // SAFETY: `x` is initialized, and a limb past its end reads as 0.
            move |(x, _)| (0..n).map(|i| unsafe { (self.mpz_getlimbn)(x, i) }).collect(),
        )
    }

    pub fn sec_powm<'a>(&'a self, Operands { m, x, y }: &'a Operands) -> Runner<'a> {
        let (n, bits) = (m.len() as c_long, 64 * m.len() as c_ulong);
        // SAFETY: it only computes a length.
        let scratch = vec![0; unsafe { (self.mpn_sec_powm_itch)(n, bits, n) } as usize];
        Runner::new(
            "GMP",
            (m.clone(), scratch),
            // SAFETY: each number has n limbs, `m` is odd, and the scratch has the length asked for.
            move |(r, scratch)| unsafe {
                let (r, scratch) = (r.as_mut_ptr(), scratch.as_mut_ptr());
                (self.mpn_sec_powm)(r, x.as_ptr(), n, y.as_ptr(), bits, m.as_ptr(), n, scratch);
            },
            |(r, _)| r.clone(),
        )
    }
}

library! { OpenSsl, "BN_":
    lebin2bn(*const u64, c_int, Pointer) -> Pointer;
    bn2lebinpad(Pointer, *mut u64, c_int) -> c_int;
    CTX_new() -> Pointer;
    MONT_CTX_new() -> Pointer;
    MONT_CTX_set(Pointer, Pointer, Pointer) -> c_int;
    to_montgomery(Pointer, Pointer, Pointer, Pointer) -> c_int;
    mod_mul_montgomery(Pointer, Pointer, Pointer, Pointer, Pointer) -> c_int;
    mod_exp_mont_consttime(Pointer, Pointer, Pointer, Pointer, Pointer, Pointer) -> c_int;
}

impl OpenSsl {
    /// The numbers m, x and y, a context, and the Montgomery context of m.
    fn set_up(&self, Operands { m, x, y }: &Operands) -> [Pointer; 5] {
        // SAFETY: each count is that of its slice, and the contexts are fresh.
        unsafe {
            let [m, x, y] =
                [m, x, y].map(|a| (self.lebin2bn)(a.as_ptr(), 8 * a.len() as c_int, null_mut()));
            let (context, montgomery) = ((self.CTX_new)(), (self.MONT_CTX_new)());
            (self.MONT_CTX_set)(montgomery, m, context);
            [m, x, y, context, montgomery]
        }
    }

    fn limbs(&self, number: Pointer, n: usize) -> Vec<u64> {
        let mut limbs = vec![0; n];
        // SAFETY: `number` comes from OpenSSL, and the count is that of `limbs`.
        unsafe { (self.bn2lebinpad)(number, limbs.as_mut_ptr(), 8 * n as c_int) };
        limbs
    }

    /// With only y in Montgomery's form, x stays a plain number.
    pub fn chain(&self, operands: &Operands) -> Runner<'_> {
        let (n, [_, x, y, context, montgomery]) = (operands.m.len(), self.set_up(operands));
        // SAFETY: all the pointers come from `set_up`.
        unsafe { (self.to_montgomery)(y, y, montgomery, context) };
        // SAFETY: all the pointers come from `set_up`.
        let product = move |x| unsafe { (self.mod_mul_montgomery)(x, x, y, montgomery, context) };
        Runner::new(
            "OpenSSL",
            x,
            move |x| (0..CHAIN).for_each(|_| _ = product(*x)),
            move |x| self.limbs(*x, n),
        )
    }

    /// OpenSSL keeps its Montgomery context from call to call, as it does for a key.
    pub fn sec_powm(&self, operands: &Operands) -> Runner<'_> {
        let (n, [m, x, y, context, montgomery]) = (operands.m.len(), self.set_up(operands));
        Runner::new(
            "OpenSSL",
            self.set_up(operands)[1],
            // SAFETY: all the pointers come from `set_up`.
            move |r| _ = unsafe { (self.mod_exp_mont_consttime)(*r, x, y, m, context, montgomery) },
            move |r| self.limbs(*r, n),
        )
    }
}
