//! Times limbkit beside GMP, malachite, dashu and num-bigint, and checks that their results agree.

mod chart;
mod libraries;
mod memory;
mod race;
mod sweep;
mod table;
mod work;

use std::error::Error;
use std::fs;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::builder::RangedU64ValueParser;
use clap::{Args, Parser};
use limbkit::Backend;

use libraries::{DASHU, Gmp, MALACHITE, NATURAL, NUM_BIGINT, Slices};
use work::{Library, Op};

/// Times limbkit beside its peers. LIMBKIT_BACKEND and LIMBKIT_THREADS reach the library.
#[derive(Parser)]
enum Mode {
    /// Products, division and decimal text, beside all four peers
    Table {
        #[command(flatten)]
        gmp: GmpPath,
        /// The largest size, in limbs
        #[arg(long, default_value_t = 1_000_000, value_parser = limbs(1))]
        to: usize,
        #[command(flatten)]
        page: Page,
        /// Write the log-log chart to this SVG file
        #[arg(long)]
        chart: Option<PathBuf>,
    },
    /// The same for the u128 backend, beside the Rust peers without their vector code
    Scalar {
        /// The largest size, in limbs
        #[arg(long, default_value_t = 100_000, value_parser = limbs(1))]
        to: usize,
        #[command(flatten)]
        page: Page,
    },
    /// Sizes 5% apart: where GMP or malachite wins, and where a smaller input takes longer
    Sweep {
        #[command(flatten)]
        gmp: GmpPath,
        /// The smallest size, in limbs
        #[arg(long, default_value_t = 1, value_parser = limbs(1))]
        from: usize,
        /// The largest size, in limbs
        #[arg(long, default_value_t = 10_000, value_parser = limbs(1))]
        to: usize,
        /// The operations
        #[arg(long, value_delimiter = ',', default_value = "mul,sqr,divrem,to_str")]
        op: Vec<Op>,
        /// Print every size, and not just the findings
        #[arg(long)]
        all: bool,
    },
    /// The peak memory of each operation, at one size and at ten times it
    Memory {
        /// The smaller size, in limbs
        #[arg(long, default_value_t = 20_000, value_parser = limbs(2))]
        limbs: usize,
        #[command(flatten)]
        page: Page,
    },
}

fn limbs(least: u64) -> RangedU64ValueParser<usize> {
    (least..=100_000_000).into()
}

#[derive(Args)]
struct GmpPath {
    /// GMP's shared library. Without this, `run` builds one for this CPU: a distribution's is slower
    #[arg(long, value_name = "libgmp.so")]
    gmp: PathBuf,
}

impl GmpPath {
    fn load(&self) -> Result<Gmp, String> {
        Gmp::load(&self.gmp).map_err(|error| {
            format!(
                "cannot load GMP from {}: {}",
                self.gmp.display(),
                error.source().unwrap_or(&*error)
            )
        })
    }
}

#[derive(Args)]
struct Page {
    /// Also put the result in this Markdown file, between <!-- MODE --> and <!-- /MODE -->
    #[arg(long)]
    page: Option<PathBuf>,
}

impl Page {
    /// Prints what `measure` gives, and puts it in the page. A page with no markers is refused first.
    fn publish(
        &self,
        mode: &str,
        measure: impl FnOnce() -> Result<String, Box<dyn Error>>,
    ) -> Result<(), Box<dyn Error>> {
        if let Some(page) = &self.page {
            table::section(page, mode)?;
        }
        let result = measure()?;
        print!("{result}");
        if let Some(page) = &self.page {
            let (mut text, range) = table::section(page, mode)?;
            text.replace_range(range, &format!("\n{result}\n"));
            fs::write(page, text)?;
        }
        Ok(())
    }
}

/// The backend, the threads and the CPU.
fn setting() -> String {
    let cpu = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let cpu = cpu.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    let (backend, threads) = (Backend::current(), limbkit::threads());
    let (cpu, plural) = (
        cpu.map_or(std::env::consts::ARCH, |halves| halves.1),
        if threads == 1 { "" } else { "s" },
    );
    format!("limbkit on `{backend}` and {threads} thread{plural}, on {cpu}.")
}

fn run(mode: Mode) -> Result<(), Box<dyn Error>> {
    match mode {
        Mode::Table { gmp, to, page, chart } => page.publish("table", || {
            let gmp = gmp.load()?;
            let field: [&dyn Library; 6] =
                [&Slices, &gmp, &NATURAL, &MALACHITE, &DASHU, &NUM_BIGINT];
            let tables = table::measure(&field, 3, to)?;
            if let Some(path) = chart {
                let names = field
                    .iter()
                    .map(|library| library.name())
                    .filter(|&name| name != NATURAL.name());
                chart::draw(&path, &tables, &names.collect::<Vec<_>>())?;
            }
            let setting =
                format!("{} GMP {}; {}.", setting(), gmp.version, libraries::rust_versions());
            Ok(table::markdown(&setting, &tables))
        }),
        Mode::Scalar { to, page } => page.publish("scalar", || {
            "u128".parse::<Backend>()?.set_current();
            let mut tables = table::measure(&[&NATURAL, &MALACHITE, &DASHU, &NUM_BIGINT], 1, to)?;
            // Built so, malachite's transform takes its fused multiply-adds from software, which a
            // CPU that has them would not do. Its times from there on would mislead.
            for table in &mut tables {
                table.columns[1].1.truncate(table.sizes.partition_point(|&size| size < 1000));
            }
            let setting = format!("{} {}.", setting(), libraries::rust_versions());
            Ok(table::markdown(&setting, &tables))
        }),
        Mode::Sweep { from, to, .. } if from > to => {
            Err(format!("--from {from} is above --to {to}").into())
        }
        Mode::Sweep { gmp, from, to, op, all } => {
            let gmp = gmp.load()?;
            println!("{} GMP {}; {}.\n", setting(), gmp.version, libraries::rust_versions());
            Ok(op
                .into_iter()
                .try_for_each(|op| sweep::run(op, from..=to, &[&gmp, &MALACHITE], all))?)
        }
        Mode::Memory { limbs, page } => {
            page.publish("memory", || Ok(memory::markdown(&setting(), limbs)?))
        }
    }
}

fn main() -> ExitCode {
    let Err(error) = run(Mode::parse()) else { return ExitCode::SUCCESS };
    eprintln!("error: {error}");
    ExitCode::FAILURE
}
