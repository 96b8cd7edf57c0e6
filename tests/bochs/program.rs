//! Compares the `ifma` backend with `u128`, on a PC with no operating system. `run` starts it.

#![no_std]
#![no_main]

extern crate alloc;

use alloc::{format, vec, vec::Vec};
use core::alloc::{GlobalAlloc, Layout};
use core::arch::{asm, global_asm};
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use limbkit::{Algorithm, Backend, Error, Limb, mpn};

/// The results of each operation that has vector code. `a` is the longer, and `b` is odd.
fn results(on: Backend, a: &[Limb], b: &[Limb]) -> Result<Vec<Vec<Limb>>, Error> {
    let (an, bn) = (a.len(), b.len());
    let mut all = Vec::new();
    let mut keep = |len, call: &dyn Fn(&mut [Limb]) -> Result<(), Error>| {
        let mut r = vec![0; len];
        call(&mut r).map(|()| all.push(r))
    };
    keep(bn + 1, &|r| Ok(r[bn] = on.add_n(&mut r[..bn], &a[..bn], b)))?;
    keep(bn + 1, &|r| Ok(r[bn] = on.sub_n(&mut r[..bn], &a[..bn], b)))?;
    keep(an + 1, &|r| Ok(r[an] = on.lshift(&mut r[..an], a, 13)))?;
    keep(an + 1, &|r| Ok(r[an] = on.rshift(&mut r[..an], a, 13)))?;
    keep(an + bn, &|r| on.mul(r, a, b))?;
    keep(an + bn, &|r| on.mul_with(r, a, b, Algorithm::Ntt))?;
    keep(2 * an, &|r| on.sqr(r, a))?;
    keep(an + 1, &|both| {
        let (r, q) = both.split_at_mut(bn);
        on.divrem(q, r, a, b)
    })?;
    if bn <= 130 {
        keep(bn, &|r| on.powm(r, a, &a[..1], b))?;
    }
    let mut text = vec![0; mpn::to_str_len(b, 10)?];
    let len = on.to_str(&mut text, b, 10)?;
    all.push(text[..len].iter().map(|&digit| digit.into()).collect());
    Ok(all)
}

fn check() -> Result<usize, Error> {
    let (ifma, reference) = ("ifma".parse()?, "u128".parse()?);
    // Runs of ones and zeros make long carries.
    let mut state: Limb = 1;
    let mut limb = |_| {
        state = state.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1);
        [Limb::MAX, 0, state, state.rotate_left(32)][(state >> 62) as usize]
    };
    let lengths: Vec<usize> = (1..=40).chain([63, 79, 130, 250, 417, 700, 1500, 9000]).collect();
    for &bn in &lengths {
        for an in [bn, 2 * bn + 3] {
            let [mut a, mut b] = [an, bn].map(|len| (0..len).map(&mut limb).collect::<Vec<_>>());
            (a[an - 1], b[bn - 1]) = (a[an - 1].max(1), b[bn - 1].max(1));
            b[0] |= 1;
            let (ours, expected) = (results(ifma, &a, &b)?, results(reference, &a, &b)?);
            for (i, (ours, expected)) in ours.iter().zip(&expected).enumerate() {
                assert!(ours == expected, "result {i}, of {an} and {bn} limbs");
            }
        }
    }
    Ok(2 * lengths.len())
}

#[unsafe(no_mangle)]
#[unsafe(link_section = ".start")]
extern "C" fn _start() -> ! {
    match check() {
        Ok(count) => finish(&format!("passed on {count} pairs of operands")),
        Err(error) => finish(&format!("failed: {error}")),
    }
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    finish(&format!("failed: {}", info.message()))
}

/// Prints a line through Bochs's console port, and switches the PC off through another.
fn finish(line: &str) -> ! {
    for (port, text) in [(0xe9u16, &*format!("\nlimbkit: {line}\n")), (0x8900, "Shutdown")] {
        for byte in text.bytes() {
            // SAFETY: the program runs in ring 0, and the ports touch no memory.
            unsafe { asm!("out dx, al", in("dx") port, in("al") byte) };
        }
    }
    unreachable!()
}

/// Hands out the PC's memory from 16 MiB up, and never takes any back.
struct Heap(AtomicUsize);

#[global_allocator]
static HEAP: Heap = Heap(AtomicUsize::new(16 << 20));

// SAFETY: each block is aligned, starts past the one before, and ends within the PC's 256 MiB.
unsafe impl GlobalAlloc for Heap {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let start = self.0.load(Relaxed).next_multiple_of(layout.align());
        if start + layout.size() > 250 << 20 {
            return core::ptr::null_mut();
        }
        self.0.store(start + layout.size(), Relaxed);
        core::ptr::with_exposed_provenance_mut(start)
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}

// What compiled code expects of a C library. Nothing unwinds here.
global_asm!(
    ".globl memset, memcpy, memmove, memcmp, bcmp, strlen, rust_eh_personality, _Unwind_Resume",
    "memset: mov r8, rdi; mov eax, esi; mov rcx, rdx; rep stosb; mov rax, r8; ret",
    "memmove: mov rax, rdi; sub rax, rsi; cmp rax, rdx; jae memcpy",
    "    mov rax, rdi; mov rcx, rdx; lea rsi, [rsi + rcx - 1]; lea rdi, [rdi + rcx - 1]",
    "    std; rep movsb; cld; ret",
    "memcpy: mov rax, rdi; mov rcx, rdx; rep movsb; ret",
    "memcmp: bcmp: mov rcx, rdx; xor eax, eax; repe cmpsb; setb al; seta dl; sub al, dl",
    "    movsx eax, al; ret",
    "strlen: xor eax, eax; mov rcx, -1; repne scasb; not rcx; lea rax, [rcx - 1]; ret",
    "rust_eh_personality: _Unwind_Resume: ud2",
);
