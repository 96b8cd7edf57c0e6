//! The routines of `asm/<arch>/`, as Rust sees them.

// With no C compiler, `build.rs` preprocesses the same sources, and Rust's own assembler reads them.
#[cfg(all(asm_inline, target_arch = "x86_64"))]
core::arch::global_asm!(
    include_str!(concat!(env!("OUT_DIR"), "/kernels.s")),
    options(raw, att_syntax)
);
#[cfg(all(asm_inline, not(target_arch = "x86_64")))]
core::arch::global_asm!(include_str!(concat!(env!("OUT_DIR"), "/kernels.s")), options(raw));

/// Declares assembly routines by their names without the version's prefix.
///
/// The x86-64 ones follow System V everywhere, so where C does not they get a thunk. In the
/// unit tests each is called through the trampoline.
macro_rules! routines {
    ($($($name:ident),+: fn $arguments:tt -> $result:ty;)*) => {$($(
        $crate::backend::assembly::routines!(@one $name, stringify!($name), $arguments -> $result);
    )+)*};
    (@one $name:ident, $symbol:expr, ($($argument:ident: $type:ty),*) -> $result:ty) => {
        #[cfg(not(any(test, microsoft_x86_calls)))]
        unsafe extern "C" {
            #[link_name = concat!(env!("LIMBKIT_ASM_PREFIX"), $symbol)]
            fn $name($($argument: $type),*) -> $result;
        }

        #[cfg(all(test, not(microsoft_x86_calls)))]
        unsafe extern "C" fn $name($($argument: $type),*) -> $result {
            use $crate::backend::assembly::trampoline::{call, word};
            unsafe extern "C" {
                #[link_name = concat!(env!("LIMBKIT_ASM_PREFIX"), $symbol)]
                fn routine();
            }
            // SAFETY: this function has the routine's signature and its contract.
            unsafe { call($symbol, routine as _, &[$(word($argument)),*]) }
        }

        #[cfg(microsoft_x86_calls)]
        unsafe extern "C" fn $name($($argument: $type),*) -> $result {
            unsafe extern "sysv64" {
                #[link_name = concat!(env!("LIMBKIT_ASM_PREFIX"), $symbol)]
                fn routine($($argument: $type),*) -> $result;
            }
            // SAFETY: this function has the routine's signature and its contract.
            unsafe { routine($($argument),*) }
        }
    };
}
pub(super) use routines;

#[cfg(all(test, not(microsoft_x86_calls)))]
pub(super) mod trampoline;
