//! The times as a table, as CSV and as JSON.

use std::io::{self, Write};
use std::iter;

use limbkit::{Algorithm, Backend};
use serde_json::{Value, json};

use super::measure::Contender;
use super::{Subject, theory};
use crate::table;

/// One contender's nanoseconds at each size.
pub struct Series {
    pub name: &'static str,
    pub times: Vec<f64>,
}

impl Series {
    pub fn new(contender: &Contender) -> Self {
        Self { name: contender.name, times: Vec::new() }
    }

    fn algorithm(&self) -> Option<Algorithm> {
        self.name.parse().ok()
    }
}

pub(super) struct Report {
    pub operation: &'static str,
    pub subject: Subject,
    /// The sizes in limbs, from the smallest up.
    pub sizes: Vec<usize>,
    /// The first series is the baseline of the speed-ups.
    pub series: Vec<Series>,
}

impl Report {
    pub fn title(&self) -> String {
        let (operation, backend, threads) =
            (self.operation, Backend::current(), limbkit::threads());
        let plural = if threads == 1 { "" } else { "s" };
        let what = match self.subject {
            Subject::Backends => "by backend".into(),
            Subject::Algorithms => format!("by algorithm, on {backend}"),
            Subject::MatrixMethods => format!("of 8×8 matrices by method, on {backend}"),
        };
        format!("{operation} {what}, with {threads} thread{plural}")
    }

    fn speedup(&self, series: &Series, index: usize) -> f64 {
        self.series[0].times[index] / series.times[index]
    }

    /// The exponent that was fitted, and that of theory.
    fn exponents(&self, series: &Series) -> [Option<f64>; 2] {
        [
            theory::fitted_exponent(&self.sizes, &series.times),
            series.algorithm().and_then(theory::exponent),
        ]
    }

    /// Each algorithm, the next one, and the size from which that is the faster. The four-product
    /// recursion grows as schoolbook does, so it is left out.
    fn crossovers(&self) -> impl Iterator<Item = (&str, &str, Option<usize>)> {
        let line =
            self.series.iter().filter(|series| series.algorithm() != Some(Algorithm::Recursive));
        line.clone().zip(line.skip(1)).map(|(old, new)| {
            (old.name, new.name, theory::crossover(&self.sizes, &old.times, &new.times))
        })
    }

    pub fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}. The results agree.", self.title())?;
        writeln!(out, "The time of one call, and the speed-up over {}:\n", self.series[0].name)?;
        let names = self.series.iter().map(|series| series.name);
        let mut rows = vec![iter::once("limbs").chain(names).map(String::from).collect()];
        for (index, size) in self.sizes.iter().enumerate() {
            let mut row = vec![size.to_string(), duration(self.series[0].times[index])];
            row.extend(self.series[1..].iter().map(|series| {
                let speedup = self.speedup(series, index);
                let places = three_digits(speedup) + usize::from(speedup < 0.0995);
                format!("{} {speedup:4.places$}×", duration(series.times[index]))
            }));
            rows.push(row);
        }
        table::write(out, &rows)?;
        if self.subject == Subject::Algorithms && self.sizes.len() > 1 {
            self.write_theory(out)?;
        }
        Ok(())
    }

    fn write_theory(&self, out: &mut dyn Write) -> io::Result<()> {
        let from = self.sizes[theory::fit_start(&self.sizes)];
        writeln!(out, "\nThe exponent of the growth, from {from} limbs up:\n")?;
        let mut rows = vec![["algorithm", "fitted", "theory"].map(String::from).to_vec()];
        for series in &self.series {
            let exponents = self.exponents(series);
            let [fitted, mut theory] =
                exponents.map(|k| k.map_or("-".into(), |k| format!("{k:.3}")));
            if matches!(series.algorithm(), Some(Algorithm::Fft | Algorithm::Ntt)) {
                theory = "n log n".into();
            }
            rows.push(vec![series.name.into(), fitted, theory]);
        }
        table::write(out, &rows)?;

        writeln!(out, "\nThe crossovers:\n")?;
        self.crossovers().try_for_each(|(old, new, size)| match size {
            Some(size) if size == self.sizes[0] => {
                writeln!(out, "{new} beats {old} at all these sizes")
            }
            Some(size) => writeln!(out, "{new} beats {old} from about {size} limbs"),
            None => writeln!(out, "{new} has not overtaken {old} at the largest size"),
        })
    }

    pub fn write_csv(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "op,limbs,name,nanoseconds,speedup")?;
        for (index, size) in self.sizes.iter().enumerate() {
            for series in &self.series {
                let (time, speedup) = (series.times[index], self.speedup(series, index));
                writeln!(out, "{},{size},{},{time:.3},{speedup:.3}", self.operation, series.name)?;
            }
        }
        Ok(())
    }

    pub fn json(&self) -> Value {
        let round = |x: f64| (x * 1000.0).round() / 1000.0;
        let series = self.series.iter().map(|series| {
            let speedups = (0..self.sizes.len()).map(|index| round(self.speedup(series, index)));
            let [fitted, theory] = self.exponents(series).map(|k| k.map(round));
            json!({
                "name": series.name,
                "nanoseconds": series.times.iter().copied().map(round).collect::<Value>(),
                "speedups": speedups.collect::<Value>(),
                "fitted_exponent": fitted,
                "theory_exponent": theory,
            })
        });
        let mut report = json!({
            "op": self.operation,
            "backend": (self.subject != Subject::Backends).then(|| Backend::current().name()),
            "threads": limbkit::threads(),
            "limbs": self.sizes,
            "series": series.collect::<Value>(),
        });
        if self.subject == Subject::Algorithms {
            let crossover = |(from, to, limbs)| json!({ "from": from, "to": to, "limbs": limbs });
            report["crossovers"] = self.crossovers().map(crossover).collect();
        }
        report
    }
}

/// Nanoseconds in the unit that suits them.
pub fn in_unit(nanoseconds: f64) -> (f64, &'static str) {
    let units = [(1e9, "s"), (1e6, "ms"), (1e3, "µs")];
    let (scale, unit) =
        units.into_iter().find(|unit| nanoseconds >= 0.9995 * unit.0).unwrap_or((1.0, "ns"));
    (nanoseconds / scale, unit)
}

/// A time to three significant digits.
fn duration(nanoseconds: f64) -> String {
    let (time, unit) = in_unit(nanoseconds);
    format!("{time:.*} {unit}", three_digits(time))
}

/// The decimal places that give a number from 1 to 1000 three significant digits.
fn three_digits(x: f64) -> usize {
    usize::from(x < 99.95) + usize::from(x < 9.995)
}
