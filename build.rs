//! Assembles the kernels of `asm/<arch>/`, and tells the library what it may use:
//!
//! - `cfg(asm_kernels)`: the assembly was built. Its symbols start with `$LIMBKIT_ASM_PREFIX`.
//! - `cfg(asm_inline)`: no C compiler could build it, so it waits in `$OUT_DIR/kernels.s` for
//!   `global_asm!`.
//! - `cfg(x86_vectors)`: the target is x86-64 and may touch vector registers, as a kernel may not.
//! - `cfg(neon_vectors)`: the same for little-endian AArch64.
//! - `cfg(microsoft_x86_calls)`: the target's C calling convention is not the assembly's.
//! - `cfg(unoptimized)`: the compiler does not optimize, so code that only guides it would cost time.
//! - `cfg(c_library)`: the Makefiles are building one of the C libraries, and so set `$LIMBKIT_C_LIBRARY`.
//! - `cfg(without_std)`: that library is for Linux, and takes from the C library all that it would from `std`.
//! - `cfg(gmp_abi)`: the target's GMP has our limbs, and we stand in for it: by the feature `gmp-abi`
//!   on Linux, or by `unstable-gmp` on Linux, macOS or Windows.

use std::env;
use std::path::Path;

/// One of the target's `cfg` values.
fn target(key: &str) -> String {
    env::var(format!("CARGO_CFG_TARGET_{key}")).unwrap_or_default()
}

fn main() {
    build("".as_ref());
}

/// `root` is the folder of this script, which `compat/num-bigint/core` runs from another.
pub fn build(root: &Path) {
    println!("cargo::rerun-if-changed={}", root.join("build.rs").display());
    let has = |feature| target("FEATURE").split(',').any(|name| name == feature);
    let is_on = |systems: &[&str]| systems.contains(&&*target("OS"));
    if target("ARCH") == "x86_64" && has("sse2") {
        println!("cargo::rustc-cfg=x86_vectors");
    }
    if target("ARCH") == "aarch64" && has("neon") && target("ENDIAN") == "little" {
        println!("cargo::rustc-cfg=neon_vectors");
    }
    if target("ARCH") == "x86_64" && is_on(&["windows", "uefi", "cygwin"]) {
        println!("cargo::rustc-cfg=microsoft_x86_calls");
    }
    let serves_gmp = cfg!(feature = "gmp-abi") && is_on(&["linux"])
        || cfg!(feature = "unstable-gmp") && is_on(&["linux", "macos", "windows"]);
    if serves_gmp && target("POINTER_WIDTH") == "64" {
        println!("cargo::rustc-cfg=gmp_abi");
    }
    println!("cargo::rerun-if-env-changed=LIMBKIT_C_LIBRARY");
    if env::var_os("LIMBKIT_C_LIBRARY").is_some() {
        println!("cargo::rustc-cfg=c_library");
        // The oldest Rust lacks `global_asm!` on some of the other architectures.
        let has_asm = ["x86", "x86_64", "aarch64", "riscv64", "s390x"].contains(&&*target("ARCH"));
        if is_on(&["linux"]) && has_asm {
            println!("cargo::rustc-cfg=without_std");
        }
    }
    if env::var("OPT_LEVEL").is_ok_and(|level| level == "0") {
        println!("cargo::rustc-cfg=unoptimized");
    }
    println!("cargo::rustc-check-cfg=cfg(asm_inline, unoptimized, without_std)");
    #[cfg(feature = "asm")]
    if let Err(cause) = assemble::kernels(root) {
        println!("cargo::warning=no assembly kernels, so the Rust ones take their place: {cause}");
    }
}

#[cfg(feature = "asm")]
#[path = "asm/preprocess.rs"]
mod preprocess;

#[cfg(feature = "asm")]
mod assemble {
    use std::error::Error;
    use std::path::{Path, PathBuf};
    use std::{env, fs};

    use super::{preprocess::preprocess, target};

    pub fn kernels(root: &Path) -> Result<(), Box<dyn Error>> {
        let folder = root.join("asm").join(target("ARCH"));
        if !folder.is_dir() || target("POINTER_WIDTH") != "64" {
            return Ok(());
        }
        println!("cargo::rerun-if-changed={}", root.join("asm").display());
        let mut sources = Vec::new();
        for entry in folder.read_dir()? {
            sources.push(entry?.path());
        }
        sources.retain(|path| path.extension().is_some_and(|ending| ending == "S"));
        sources.sort();

        // With the version in every symbol, two versions of the crate link into one program.
        let version = env::var("CARGO_PKG_VERSION")?.replace(|c: char| !c.is_alphanumeric(), "_");
        let name = format!("limbkit_{version}");
        let prefix = format!("{name}_");
        if !by_c_compiler(&sources, &name, &prefix) {
            for_rust(&sources, &prefix)?;
            println!("cargo::rustc-cfg=asm_inline");
        }
        println!("cargo::rustc-cfg=asm_kernels");
        println!("cargo::rustc-env=LIMBKIT_ASM_PREFIX={prefix}");
        Ok(())
    }

    /// Builds a static library, if there is a C compiler that reads GNU assembly, as MSVC does not.
    fn by_c_compiler(sources: &[PathBuf], name: &str, prefix: &str) -> bool {
        let mut build = cc::Build::new();
        build.files(sources).define("PREFIX", prefix).cargo_warnings(false);
        build.try_get_compiler().is_ok_and(|compiler| !compiler.is_like_msvc())
            && build.try_compile(name).is_ok()
    }

    /// Writes the sources as one text for `global_asm!`.
    fn for_rust(sources: &[PathBuf], prefix: &str) -> Result<(), Box<dyn Error>> {
        let system = match (&*target("VENDOR"), &*target("OS")) {
            ("apple", _) => "__APPLE__",
            (_, "windows" | "uefi" | "cygwin") => "_WIN32",
            _ => "__ELF__",
        };
        let mut text = String::new();
        for (index, source) in sources.iter().enumerate() {
            let unit = format!("{prefix}{index}_");
            let defined = [("PREFIX", prefix), ("UNIT", &unit), ("INLINE", ""), (system, "")];
            text += &preprocess(source, &defined)?;
        }
        Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("kernels.s"), text)?)
    }
}
