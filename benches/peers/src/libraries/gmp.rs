//! A build of GMP that the user names, loaded at run time.

use std::error::Error;
use std::ffi::{CStr, c_char, c_int, c_long};
use std::path::Path;

use crate::work::{Answer, Job, Library, Op, Task, job};

/// The functions, with the signatures of GMP's manual.
pub struct Gmp {
    pub version: String,
    mul_n: unsafe extern "C" fn(*mut u64, *const u64, *const u64, c_long),
    sqr: unsafe extern "C" fn(*mut u64, *const u64, c_long),
    tdiv_qr:
        unsafe extern "C" fn(*mut u64, *mut u64, c_long, *const u64, c_long, *const u64, c_long),
    get_str: unsafe extern "C" fn(*mut u8, c_int, *mut u64, c_long) -> usize,
    set_str: unsafe extern "C" fn(*mut u64, *const u8, usize, c_int) -> c_long,
    /// Keeps the functions loaded.
    _library: libloading::Library,
}

impl Gmp {
    pub fn load(path: &Path) -> Result<Self, Box<dyn Error>> {
        // SAFETY: the user vouches that the file is GMP, whose symbols have these types.
        unsafe {
            let library = libloading::Library::new(path)?;
            if **library.get::<*const c_int>("__gmp_bits_per_limb")? != 64 {
                return Err("this GMP does not have 64-bit limbs".into());
            }
            let version = CStr::from_ptr(**library.get::<*const *const c_char>("__gmp_version")?);
            Ok(Self {
                version: version.to_string_lossy().into(),
                mul_n: *library.get("__gmpn_mul_n")?,
                sqr: *library.get("__gmpn_sqr")?,
                tdiv_qr: *library.get("__gmpn_tdiv_qr")?,
                get_str: *library.get("__gmpn_get_str")?,
                set_str: *library.get("__gmpn_set_str")?,
                _library: library,
            })
        }
    }
}

impl Library for Gmp {
    fn name(&self) -> &'static str {
        "GMP"
    }

    /// GMP's digits are values and not ASCII. The change between the two is left out of its time.
    fn job<'a>(&'a self, Task { op, limbs, a, b, text }: &'a Task) -> Box<dyn Job + 'a> {
        let (n, number) = (*limbs as c_long, |r: &Vec<u64>| Answer::numbers([r]));
        match op {
            Op::Mul => job(
                vec![0; 2 * limbs],
                // SAFETY: both operands have n limbs, and the output 2n.
                move |r| unsafe { (self.mul_n)(r.as_mut_ptr(), a.as_ptr(), b.as_ptr(), n) },
                number,
            ),
            Op::Sqr => job(
                vec![0; 2 * limbs],
                // SAFETY: the operand has n limbs, and the output 2n.
                move |r| unsafe { (self.sqr)(r.as_mut_ptr(), a.as_ptr(), n) },
                number,
            ),
            Op::Divrem => job(
                (vec![0; limbs + 1], vec![0; *limbs]),
                // SAFETY: `a` has 2n limbs and `b` has n, of which the top one is not zero.
                move |(q, r)| unsafe {
                    (self.tdiv_qr)(
                        q.as_mut_ptr(),
                        r.as_mut_ptr(),
                        0,
                        a.as_ptr(),
                        2 * n,
                        b.as_ptr(),
                        n,
                    )
                },
                |(q, r)| Answer::numbers([q, r]),
            ),
            Op::ToStr => job(
                (vec![0; 20 * limbs + 1], 0, vec![0; limbs + 1]),
                move |(out, len, copy)| {
                    // GMP destroys its input.
                    copy[..a.len()].copy_from_slice(a);
                    // SAFETY: a limb has at most 20 digits, and both buffers have a place to spare.
                    *len = unsafe { (self.get_str)(out.as_mut_ptr(), 10, copy.as_mut_ptr(), n) };
                },
                |(out, len, _)| {
                    let digits = out[..*len].iter().skip_while(|&&digit| digit == 0);
                    Answer::Text(digits.map(|digit| digit + b'0').collect())
                },
            ),
            Op::FromStr => {
                let digits: Vec<u8> = text.bytes().map(|digit| digit - b'0').collect();
                job(
                    (vec![0; limbs + 2], 0),
                    move |(r, len)| {
                        // SAFETY: the digits fit in n limbs, and the output has more.
                        *len = unsafe {
                            (self.set_str)(r.as_mut_ptr(), digits.as_ptr(), digits.len(), 10)
                        }
                    },
                    |(r, len)| Answer::numbers([&r[..*len as usize]]),
                )
            }
        }
    }
}
