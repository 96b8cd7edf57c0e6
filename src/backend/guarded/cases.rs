//! The calls that run under guard: one for each kernel and each overlap that it allows.

use alloc::vec;

use crate::backend::{gcd, kernels, product, raw, redc};
use crate::limb::reciprocal::ApproximateReciprocal;
use crate::limb::{join, split};
use crate::{Algorithm, Backend, Limb};

/// A call on operands that start as random limbs. What it returns, and what it leaves in them, must
/// be the same on every backend.
pub(super) struct Case<'a> {
    pub(super) name: &'static str,
    pub(super) lens: &'a [usize],
    pub(super) call: &'a Call<'a>,
}

type Call<'a> = dyn Fn(Backend, &mut [&mut [Limb]]) -> Limb + 'a;

/// Hands some cases of one length to a check.
pub(super) type Cases = fn(usize, &mut dyn FnMut(Case));

/// Hands over the cases `name(operand: length, …) call;`.
macro_rules! cases {
    ($check:ident, $backend:ident; $($name:literal($($operand:ident: $len:expr),*) $call:expr;)*) => {$(
        $check(Case {
            name: $name,
            lens: &[$($len),*],
            call: &|$backend, operands| {
                let [$($operand),*] = operands else { unreachable!() };
                $call.limb()
            },
        });
    )*};
}

/// Calls a kernel on pointers, with `r` at limb `to` of `area` and `a` at limb `from`.
macro_rules! overlapping {
    ($area:ident[$to:expr, $from:expr], |$r:ident, $a:ident| $call:expr) => {{
        let start = $area.as_mut_ptr();
        let ($r, $a) = (start.wrapping_add($to), start.wrapping_add($from));
        // SAFETY: the area holds both operands, and the kernel allows this overlap.
        unsafe { $call }
    }};
}

/// What a call returns, as a limb.
trait Outcome {
    fn limb(self) -> Limb;
}

impl Outcome for Limb {
    fn limb(self) -> Limb {
        self
    }
}

impl Outcome for () {
    fn limb(self) -> Limb {
        0
    }
}

/// The kernels of the table. None may branch on a limb, or index by one.
pub(super) fn kernels(n: usize, check: &mut dyn FnMut(Case)) {
    let bits = (n * 11 % 64) as u32;
    cases! { check, on;
        "add_n"(r: n, a: n, b: n) on.add_n(r, a, b);
        "sub_n"(r: n, a: n, b: n) on.sub_n(r, a, b);
        "add_n, r = a"(r: n, b: n) on.add_n_assign(r, b);
        "sub_n, r = a"(r: n, b: n) on.sub_n_assign(r, b);
        "add_n, r = b"(r: n, a: n) overlapping!(r[0, 0], |r, b| raw::add_n(on, r, a.as_ptr(), b, n));
        "sub_n, r = b"(r: n, a: n) kernels::sub_n_reversed(on, r, a);
        "add_n, r = a = b"(r: n) overlapping!(r[0, 0], |r, a| raw::add_n(on, r, a, a, n));
        "sub_n, r = a = b"(r: n) overlapping!(r[0, 0], |r, a| raw::sub_n(on, r, a, a, n));
        "mul_1"(r: n, a: n, x: 1) on.mul_1(r, a, x[0]);
        "addmul_1"(r: n, a: n, x: 1) on.addmul_1(r, a, x[0]);
        "submul_1"(r: n, a: n, x: 1) on.submul_1(r, a, x[0]);
        "addmul_1, r = a"(r: n, x: 1) overlapping!(r[0, 0], |r, a| raw::addmul_1(on, r, a, n, x[0]));
        "submul_1, r = a"(r: n, x: 1) overlapping!(r[0, 0], |r, a| raw::submul_1(on, r, a, n, x[0]));
        "lshift"(r: n, a: n) on.lshift(r, a, bits);
        "rshift"(r: n, a: n) on.rshift(r, a, bits);
        "sqr"(r: 2 * n, a: n) product::sqr_schoolbook(on, r, a);
        "scalar sqr"(r: 2 * n, a: n) redc::sqr_scalar(on, r, a);
        "mul_2x2"(x: n, y: n, words: 6) mul_2x2(on, [x, y], words);
    }
    for slide in [0, 1, 2, 3, 5, 9] {
        cases! { check, on;
            "add_n, r below a"(area: n + slide, b: n)
                overlapping!(area[0, slide], |r, a| raw::add_n(on, r, a, b.as_ptr(), n));
            "sub_n, r below b"(area: n + slide, a: n)
                overlapping!(area[0, slide], |r, b| raw::sub_n(on, r, a.as_ptr(), b, n));
            "sub_n, r below both"(area: n + 2 * slide)
                overlapping!(area[0, slide], |r, a| raw::sub_n(on, r, a, a.add(slide), n));
            "mul_1, sliding"(area: n + slide, x: 1)
                overlapping!(area[0, slide], |r, a| raw::mul_1(on, r, a, n, x[0]));
            "lshift, sliding"(area: n + slide)
                overlapping!(area[slide, 0], |r, a| raw::lshift(on, r, a, n, bits));
            "rshift, sliding"(area: n + slide)
                overlapping!(area[0, slide], |r, a| raw::rshift(on, r, a, n, bits));
        }
    }
    for m in (1..=n).filter(|&m| m <= 17 || m == n / 2 || m + 1 >= n) {
        cases!(check, on; "mul"(r: n + m, a: n, b: m) product::mul_schoolbook(on, r, a, b););
        if n <= 17 {
            cases!(check, on; "scalar mul"(r: n + m, a: n, b: m) redc::mul_scalar(on, r, a, b););
        }
    }
    if n > 0 {
        cases!(check, on; "redc"(r: n, t: 2 * n, m: n) reduce(on, r, t, m););
    }
}

/// The inner loops of the algorithms, where they have assembly or vector code.
pub(super) fn inner_loops(n: usize, check: &mut dyn FnMut(Case)) {
    cases! { check, on;
        "variable-time add_n"(r: n, a: n, b: n) variable_time_sum(on, r, a, b, false);
        "variable-time sub_n"(r: n, a: n, b: n) variable_time_sum(on, r, a, b, true);
        "variable-time mul_1"(r: n, x: 1) overlapping!(r[0, 0], |r, a| {
            on.table.variable_time.mul_1.at(n)(r, a, n, x[0] >> (n % 3 * 20))
        });
        "divrem_1"(q: n, a: n, x: 1) on.divrem_1(q, a, x[0].max(1)).unwrap();
        "divrem_1, q = a"(a: n, x: 1) on.divrem_1_assign(a, x[0].max(1)).unwrap();
        "rem_1"(a: n, x: 1) on.rem_1(a, x[0].max(1)).unwrap();
        "odd_gcd"(a: 2, b: 2) odd_gcd(on, a, b);
        "low half"(r: n, a: n, b: n) part(on, r, a, b, 0);
        "high half"(r: 2 * n, a: n, b: n) part(on, r, a, b, n - 1);
    }
    for qn in [1, 2, 9] {
        cases! { check, on;
            "division in place"(q: qn, u: qn + n, d: n) divide_in_place(on, q, u, d);
            "division"(q: qn, r: n, a: qn + n - 1, d: n) {
                d[n - 1] = d[n - 1].max(1);
                on.divrem(q, r, a, d).unwrap()
            };
        }
    }
}

/// The vector code that reads and writes the caller's limbs in long products.
pub(super) fn long_products(n: usize, check: &mut dyn FnMut(Case)) {
    for algorithm in [Algorithm::Schoolbook, Algorithm::Ntt, Algorithm::Fft] {
        cases! { check, on;
            "mul_with"(r: 2 * n + 3, a: n + 3, b: n) on.mul_with(r, a, b, algorithm).unwrap();
            "sqr_with"(r: 2 * n, a: n) on.sqr_with(r, a, algorithm).unwrap();
        }
    }
}

fn mul_2x2(on: Backend, pair: [&mut [Limb]; 2], words: &mut [Limb]) {
    let matrix = [[words[2] / 2, words[3] / 2], [words[4] / 2, words[5] / 2]];
    [words[0], words[1]] = gcd::mul_2x2(on, pair, &matrix, [words[0] / 2, words[1] / 2]);
}

fn odd_gcd(on: Backend, a: &mut [Limb], b: &[Limb]) {
    (a[0], a[1]) = split(gcd::odd_gcd(on, join(a[0] | 1, a[1]), join(b[0] | 1, b[1])));
}

fn reduce(on: Backend, r: &mut [Limb], t: &mut [Limb], m: &mut [Limb]) {
    m[0] |= 1;
    redc::redc(on, r, t, m, &redc::negated_inverse(m));
    t.fill(0);
}

/// Backends may round a part differently, so this checks it here, and clears it.
fn part(on: Backend, r: &mut [Limb], a: &[Limb], b: &[Limb], from: usize) {
    if let Some(kernel) = on.partial_product(a.len()) {
        kernel.mul(r, a, b, from);
        let mut whole = vec![0; a.len() + b.len()];
        product::mul_schoolbook(on, &mut whole, a, b);
        let error = &mut whole[from..r.len()];
        let _ = on.sub_n_assign(error, &r[from..]);
        assert!(on.cmp(error, &[(from > 0).into()]).is_le(), "{on}, {} limbs", a.len());
    }
    r.fill(0);
}

/// Leaves the quotient in `q` and the remainder in `u`.
fn divide_in_place(on: Backend, q: &mut [Limb], u: &mut [Limb], d: &mut [Limb]) {
    let (n, top) = (d.len(), u.len() - 1);
    d[n - 1] |= 1 << 63;
    u[top] = u[top].min(d[n - 1] - 1);
    if let Some(kernel) = on.schoolbook_division(n) {
        kernel.divide(q, u, d, ApproximateReciprocal::new(d[n - 2], d[n - 1]));
    } else {
        let (mut long, a) = (vec![0; q.len() + 1], u.to_vec());
        on.divrem(&mut long, &mut u[..n], &a, d).unwrap();
        q.copy_from_slice(&long[..q.len()]);
    }
    u[n..].fill(0);
}

/// Sums apart and then in place. Runs in the operands soon end the vectors, so some low limbs are scrambled.
fn variable_time_sum(on: Backend, r: &mut [Limb], a: &mut [Limb], b: &[Limb], minus: bool) -> Limb {
    let (n, table) = (r.len(), &on.table.variable_time);
    let scrambled = n * (a[0] % 3) as usize / 2;
    for (limb, at) in a[..scrambled].iter_mut().zip(1..) {
        *limb ^= Limb::wrapping_mul(at, 0x9e37_79b9_7f4a_7c15);
    }
    let (kernel, r) = (if minus { table.sub_n } else { table.add_n }.at(n), r.as_mut_ptr());
    // SAFETY: all three have `n` limbs, and the result may be an operand.
    unsafe { 2 * kernel(r, a.as_ptr(), b.as_ptr(), n) + kernel(r, r, b.as_ptr(), n) }
}
