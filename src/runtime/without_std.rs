//! What the C libraries have in place of `std`: the C library's heap, and a panic that ends the process.
//!
//! `std` would add its backtraces to every static link, and call functions that only glibc has.

use core::alloc::{GlobalAlloc, Layout};
use core::panic::PanicInfo;

/// No input reaches a panic, so this reports a fault of ours.
#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    super::abort(format_args!("{info}"))
}

// The unwind tables of Rust's precompiled libraries name this routine of `std`. Nothing unwinds through
// them here, so it need only have an address.
core::arch::global_asm!(
    ".pushsection .rodata
    .globl rust_eh_personality
    .hidden rust_eh_personality
    rust_eh_personality: .byte 0
    .popsection"
);

struct Malloc;

#[global_allocator]
static HEAP: Malloc = Malloc;

// SAFETY: `malloc` aligns a block for any scalar that fits in it, and `posix_memalign` as it is told.
// `free` takes the blocks of both.
unsafe impl GlobalAlloc for Malloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let (size, align, mut start) = (layout.size(), layout.align(), core::ptr::null_mut());
        // SAFETY: both take any size. The alignment is a power of two, and at least that of a pointer.
        unsafe {
            if align <= size.min(align_of::<u64>()) {
                start = libc::malloc(size);
            } else if libc::posix_memalign(&mut start, align.max(size_of::<usize>()), size) != 0 {
                return core::ptr::null_mut();
            }
        }
        start.cast()
    }

    unsafe fn dealloc(&self, start: *mut u8, _: Layout) {
        // SAFETY: by the trait's contract the block is from `alloc`, and is not used again.
        unsafe { libc::free(start.cast()) }
    }
}
