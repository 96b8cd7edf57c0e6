//! The committed C header is what `cbindgen` makes of the source.

use std::{env, fs, path::Path};

#[test]
fn the_header_is_fresh() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let config = cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap();
    let builder =
        cbindgen::Builder::new().with_config(config).with_src(root.join("src/capi/mod.rs"));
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
