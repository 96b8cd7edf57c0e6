//! The routines of `asm/<arch>/`, as Rust sees them.

/// Declares assembly routines by their names without the version's prefix.
///
/// The x86-64 ones follow System V everywhere, so where C does not they get a thunk. In the
/// unit tests each is called through the trampoline.
macro_rules! routines {
    ($($($name:ident),+: fn $arguments:tt -> $result:ty;)*) => {
        $($($crate::backend::assembly::routines!(@one $name $arguments -> $result);)+)*
    };
    (@one $name:ident($($argument:ident: $type:ty),*) -> $result:ty) => {
        #[cfg(not(any(test, microsoft_x86_calls)))]
        unsafe extern "C" {
            #[link_name = concat!(env!("LIMBKIT_ASM_PREFIX"), stringify!($name))]
            pub(in crate::backend) fn $name($($argument: $type),*) -> $result;
        }

        #[cfg(all(test, not(microsoft_x86_calls)))]
        pub(in crate::backend) unsafe extern "C" fn $name($($argument: $type),*) -> $result {
            use $crate::backend::assembly::trampoline::{call, word};
            unsafe extern "C" {
                #[link_name = concat!(env!("LIMBKIT_ASM_PREFIX"), stringify!($name))]
                fn routine();
            }
            // SAFETY: the caller's.
            unsafe { call(stringify!($name), routine as _, &[$(word($argument)),*]) }
        }

        #[cfg(microsoft_x86_calls)]
        pub(in crate::backend) unsafe extern "C" fn $name($($argument: $type),*) -> $result {
            unsafe extern "sysv64" {
                #[link_name = concat!(env!("LIMBKIT_ASM_PREFIX"), stringify!($name))]
                fn routine($($argument: $type),*) -> $result;
            }
            // SAFETY: the caller's.
            unsafe { routine($($argument),*) }
        }
    };
}
pub(super) use routines;

#[cfg(all(test, not(microsoft_x86_calls)))]
pub(super) mod trampoline;
