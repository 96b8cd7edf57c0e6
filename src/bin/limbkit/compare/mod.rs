//! `limbkit compare`: the times of backends, algorithms or matrix methods, side by side.

mod measure;
mod plot;
mod report;
mod theory;

use std::fs::File;
use std::io::{self, Write};
use std::iter;
use std::path::PathBuf;

use clap::{ArgMatches, Command, value_parser};
use limbkit::{Algorithm, Backend, MatrixAlgorithm};

use crate::failure::Failure;
use crate::operations::{self, Draw, Operation};
use crate::progress::Watched;
use crate::settings::{self, option, switch, value};
use measure::Contender;
use report::{Report, Series};

const MAX_LIMBS: u64 = 1 << 26;

pub fn command() -> Command {
    Command::new("compare").about("Time the backends, or the algorithms, side by side").args([
        settings::operation("The operation to time; matmul compares the methods for 8×8 matrices")
            .default_value("mul"),
        option(
            "sizes",
            "LIST",
            "Sizes in 64-bit limbs, such as 4,64,1000 [default: powers of two]",
        )
        .value_delimiter(',')
        .value_parser(value_parser!(u64).range(1..=MAX_LIMBS)),
        switch("algorithms", "Compare the algorithms for mul or sqr, on one backend"),
        switch("json", "Print JSON"),
        switch("csv", "Print CSV").conflicts_with("json"),
        option("plot", "FILE.svg", "Also write a log-log chart").value_parser(svg_path),
    ])
}

fn svg_path(text: &str) -> Result<PathBuf, &'static str> {
    let path = PathBuf::from(text);
    let is_svg = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("svg"));
    if is_svg { Ok(path) } else { Err("the chart is an SVG, so its name must end in .svg") }
}

pub fn run(matches: &ArgMatches, named: Option<Backend>) -> Result<(), Failure> {
    let operation: &Operation = value(matches, "op");
    let (subject, contenders) = contenders(operation, matches.get_flag("algorithms"), named)?;
    let mut sizes: Vec<usize> = match matches.get_many::<u64>("sizes") {
        Some(sizes) => sizes.map(|&size| size as usize).collect(),
        None => iter::successors(Some(1), |size| Some(2 * size))
            .take_while(|&size| size <= operation.reach)
            .collect(),
    };
    sizes.sort_unstable();
    sizes.dedup();

    let chart = matches.get_one::<PathBuf>("plot");
    let unwritable =
        |path: &PathBuf, error| Failure::Work(format!("cannot write {}: {error}", path.display()));
    if let Some(path) = chart {
        // A path that cannot be written is refused before the timing starts.
        File::options()
            .create(true)
            .append(true)
            .open(path)
            .map_err(|error| unwritable(path, error))?;
    }

    let out = &mut Watched::start();
    let mut series: Vec<_> = contenders.iter().map(Series::new).collect();
    for &size in &sizes {
        let case = (operation.draw)(&mut Draw::for_timing(size))?;
        let times = measure::side_by_side(&contenders, &case, size)?;
        series.iter_mut().zip(times).for_each(|(series, time)| series.times.push(time));
    }
    let report = Report { operation: operation.name, subject, sizes, series };

    if let Some(path) = chart {
        let svg = plot::svg(&report).map_err(io::Error::other);
        svg.and_then(|svg| std::fs::write(path, svg)).map_err(|error| unwritable(path, error))?;
    }
    if matches.get_flag("json") {
        writeln!(out, "{:#}", report.json())?;
    } else if matches.get_flag("csv") {
        report.write_csv(out)?;
    } else {
        report.write_text(out)?;
    }
    Ok(())
}

/// The kind of thing that is compared.
#[derive(Clone, Copy, PartialEq)]
enum Subject {
    Backends,
    Algorithms,
    MatrixMethods,
}

/// The ways to do the operation. The first is the one that the others are measured against.
fn contenders(
    operation: &'static Operation,
    algorithms: bool,
    named: Option<Backend>,
) -> Result<(Subject, Vec<Contender>), Failure> {
    let current = Backend::current();
    if operation.name == "matmul" {
        let by = |method: Option<MatrixAlgorithm>| {
            let name = method.map_or("default", MatrixAlgorithm::name);
            Contender::new(name, move |case, out| case.matrix_product(method, out))
        };
        let methods = MatrixAlgorithm::ALL.iter().copied().map(Some).chain([None]);
        Ok((Subject::MatrixMethods, methods.map(by).collect()))
    } else if !algorithms {
        let on = |backend: Backend| {
            Contender::new(backend.name(), move |case, out| (operation.run)(backend, case, out))
        };
        Ok((Subject::Backends, operations::backends(named).into_iter().map(on).collect()))
    } else if matches!(operation.name, "mul" | "sqr") {
        let by = |&algorithm: &Algorithm| {
            Contender::new(algorithm.name(), move |case, out| case.forced(current, algorithm, out))
        };
        Ok((Subject::Algorithms, Algorithm::ALL.iter().map(by).collect()))
    } else {
        Err(Failure::Usage(format!("--algorithms is for mul and sqr, not for {}", operation.name)))
    }
}
