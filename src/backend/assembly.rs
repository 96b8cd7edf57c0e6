//! The declarations of the kernels in `asm/`.
