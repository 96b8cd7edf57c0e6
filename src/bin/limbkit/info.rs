//! `limbkit info`: the backend in use, those available, and their thresholds.

use std::io::{self, Write};
use std::iter;

use clap::Command;
use limbkit::Backend;

use crate::failure::Failure;
use crate::{settings, table};

pub fn command() -> Command {
    Command::new("info").about("Show the backend in use, those available, and their thresholds")
}

pub fn run() -> Result<(), Failure> {
    let out = &mut io::stdout();
    writeln!(out, "version:   {}", env!("CARGO_PKG_VERSION"))?;
    writeln!(out, "backend:   {}", Backend::current())?;
    writeln!(out, "available: {}", settings::available_backends())?;
    writeln!(out, "threads:   {}\n", limbkit::threads())?;

    let mut names = Vec::new();
    for (name, _) in Backend::available().flat_map(Backend::thresholds) {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    let row = |label: &str, cell: &dyn Fn(Backend) -> String| {
        iter::once(label.into()).chain(Backend::available().map(cell)).collect()
    };
    let mut rows = vec![row("threshold, in limbs", &|backend| backend.to_string())];
    rows.extend(names.into_iter().map(|name| {
        row(name, &|backend| {
            let found = backend.thresholds().find(|threshold| threshold.0 == name);
            found.map_or("never".into(), |(_, limbs)| limbs.to_string())
        })
    }));
    Ok(table::write(out, &rows)?)
}
