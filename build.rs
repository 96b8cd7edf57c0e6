//! Assembles the kernels of `asm/<arch>/`, and tells the library what it may use:
//!
//! - `cfg(asm_kernels)`: the assembly was built. Its symbols start with `$LIMBKIT_ASM_PREFIX`.
//! - `cfg(x86_vectors)`: the target is x86-64 and may touch vector registers, as a kernel may not.
//! - `cfg(neon_vectors)`: the same for little-endian AArch64.
//! - `cfg(microsoft_x86_calls)`: the target's C calling convention is not the assembly's.
//! - `cfg(gmp_abi)`: the feature `gmp-abi` or `unstable-gmp` is on, and the target's GMP has our
//!   limbs and can be replaced.

use std::env;

/// One of the target's `cfg` values.
fn target(key: &str) -> String {
    env::var(format!("CARGO_CFG_TARGET_{key}")).unwrap_or_default()
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let has = |feature| target("FEATURE").split(',').any(|name| name == feature);
    if target("ARCH") == "x86_64" && has("sse2") {
        println!("cargo::rustc-cfg=x86_vectors");
    }
    if target("ARCH") == "aarch64" && has("neon") && target("ENDIAN") == "little" {
        println!("cargo::rustc-cfg=neon_vectors");
    }
    if target("ARCH") == "x86_64" && ["windows", "uefi", "cygwin"].contains(&&*target("OS")) {
        println!("cargo::rustc-cfg=microsoft_x86_calls");
    }
    let serves_gmp = cfg!(any(feature = "gmp-abi", feature = "unstable-gmp"));
    if serves_gmp && target("OS") == "linux" && target("POINTER_WIDTH") == "64" {
        println!("cargo::rustc-cfg=gmp_abi");
    }
    #[cfg(feature = "asm")]
    if let Err(cause) = assemble() {
        println!("cargo::warning=no assembly kernels, so the Rust ones take their place: {cause}");
    }
}

#[cfg(feature = "asm")]
fn assemble() -> Result<(), Box<dyn std::error::Error>> {
    let folder = std::path::Path::new("asm").join(target("ARCH"));
    if !folder.is_dir() || target("POINTER_WIDTH") != "64" {
        return Ok(());
    }
    println!("cargo::rerun-if-changed=asm");

    let mut build = cc::Build::new();
    let compiler = build.try_get_compiler()?;
    if compiler.is_like_msvc() {
        return Err("MSVC does not read GNU assembly".into());
    }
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
    build
        .files(sources)
        .define("PREFIX", prefix.as_str())
        .cargo_warnings(false)
        .try_compile(&name)?;
    println!("cargo::rustc-cfg=asm_kernels");
    println!("cargo::rustc-env=LIMBKIT_ASM_PREFIX={prefix}");
    Ok(())
}
