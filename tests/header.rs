//! The committed C header is what `cbindgen` makes of the source, and leaves nothing out.

use std::{env, fs, path::Path};

/// A form that works in place is the plain one in C, and a square the product of equal pointers.
#[test]
fn every_slice_function_is_in_the_header() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let header = fs::read_to_string(root.join("include/limbkit.h")).unwrap();
    let mut count = 0;
    for file in root.join("src/mpn/api").read_dir().unwrap() {
        let source = fs::read_to_string(file.unwrap().path()).unwrap();
        let operations = source.split_once("\noperations! {").unwrap_or_default().1;
        for declaration in operations.split("\n    pub fn ").skip(1) {
            let name = declaration.split('(').next().unwrap();
            let c_name = name.replace("_assign", "").replace("sqr_with", "mul_with");
            assert!(header.contains(&format!("lk_{c_name}(")), "mpn::{name} has no C form");
            count += 1;
        }
    }
    assert!(count > 70, "only {count} functions were found");
}

#[test]
fn the_header_is_fresh() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let config = cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap();
    let builder =
        cbindgen::Builder::new().with_config(config).with_src(root.join("src/ffi/capi/mod.rs"));
    let mut fresh = Vec::new();
    builder.generate().unwrap().write(&mut fresh);

    let path = root.join("include/limbkit.h");
    if env::var_os("LIMBKIT_WRITE_HEADER").is_some() {
        fs::write(&path, &fresh).unwrap();
    }
    assert!(
        fs::read(path).unwrap() == fresh,
        "include/limbkit.h is out of date: run `make header`"
    );
}
