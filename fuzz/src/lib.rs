//! What the fuzz targets share: the backends, and the command's own source.

#[path = "../../src/bin/limbkit/calc/language/mod.rs"]
pub mod language;
#[path = "../../src/bin/limbkit/operations/mod.rs"]
pub mod operations;
#[path = "../../src/bin/limbkit/progress.rs"]
pub mod progress;
#[path = "../../src/bin/limbkit/proof/mod.rs"]
pub mod proof;

use std::sync::LazyLock;

use limbkit::Backend;

/// Each backend as it is, and then with its thresholds at their lowest, so that short inputs reach
/// deep recursion and the transform too. The first is `portable`.
pub static BACKENDS: LazyLock<Vec<Backend>> = LazyLock::new(|| {
    let names = || Backend::available().flat_map(Backend::thresholds).map(|threshold| threshold.0);
    let lowered =
        |backend| names().fold(backend, |backend: Backend, name| backend.with_threshold(name, 0));
    Backend::available().chain(Backend::available().map(lowered)).collect()
});
