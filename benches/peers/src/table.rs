//! Times of several libraries at sizes half a decade apart, as Markdown.

use std::error::Error;
use std::fs;
use std::ops::Range;
use std::path::Path;

use crate::race::{self, duration, grouped, three_digits};
use crate::work::{Library, Op, Task};

const OPS: [Op; 4] = [Op::Mul, Op::Divrem, Op::ToStr, Op::FromStr];
const ROUNDS: u32 = 25;

/// A library drops out where one call would take more seconds than this.
const PATIENCE: f64 = 1.0;

/// The sizes that the Markdown shows. The chart has them all.
const SHOWN: [usize; 4] = [1, 10, 1000, 100_000];

/// The times of one operation.
pub struct Table {
    pub op: Op,
    pub sizes: Vec<usize>,
    /// Each library's name, and its seconds at each size until it dropped out.
    pub columns: Vec<(&'static str, Vec<f64>)>,
}

/// Times each operation at 1, 3, 10, 30, … limbs. The first `kept` libraries never drop out.
pub fn measure(
    libraries: &[&dyn Library],
    kept: usize,
    limit: usize,
) -> Result<Vec<Table>, String> {
    let sizes = (0..9).flat_map(|decade| [1, 3].map(|digit| digit * 10usize.pow(decade)));
    let sizes: Vec<_> = sizes.take_while(|&size| size <= limit).collect();
    let table = |op| {
        let mut columns: Vec<_> =
            libraries.iter().map(|library| (library.name(), Vec::new())).collect();
        for (row, &size) in sizes.iter().enumerate() {
            let goes_on = |times: &[f64]| match times {
                [.., before, last] => times.len() == row && last * last / before <= PATIENCE,
                _ => true,
            };
            let runners: Vec<_> =
                (0..libraries.len()).filter(|&i| i < kept || goes_on(&columns[i].1)).collect();
            let field: Vec<_> = runners.iter().map(|&i| libraries[i]).collect();
            let times = race::libraries(&field, &Task::new(op, size), ROUNDS)?;
            runners.into_iter().zip(times).for_each(|(i, time)| columns[i].1.push(time));
        }
        Ok(Table { op, sizes: sizes.clone(), columns })
    };
    OPS.into_iter().map(table).collect()
}

pub fn markdown(setting: &str, tables: &[Table]) -> String {
    let names: Vec<_> = tables[0].columns.iter().map(|column| column.0).collect();
    let mut text = format!("{setting}\n\n| work | n | {} |\n", names.join(" | "));
    text += &format!("|---|{}\n", "--:|".repeat(names.len() + 1));
    for Table { op, sizes, columns } in tables {
        let rows = sizes.iter().zip(&columns[0].1).enumerate();
        for (row, (&size, &ours)) in rows.filter(|(_, (size, _))| SHOWN.contains(size)) {
            let ratio = |time: &f64| format!("{}×", three_digits(time / ours));
            let cells =
                columns[1..].iter().map(|column| column.1.get(row).map_or("–".into(), ratio));
            let cells = cells.collect::<Vec<_>>().join(" | ");
            let work = if row == 0 { op.title() } else { "" };
            text += &format!("| {work} | {} | {} | {cells} |\n", grouped(size), duration(ours));
        }
    }
    text
}

/// A page's text, and the part of it between the markers of that name.
pub fn section(page: &Path, name: &str) -> Result<(String, Range<usize>), Box<dyn Error>> {
    let text = fs::read_to_string(page).map_err(|error| format!("{}: {error}", page.display()))?;
    let (open, close) = (format!("<!-- {name} -->"), format!("<!-- /{name} -->"));
    let start = text.find(&open).map(|at| at + open.len());
    let range = start.and_then(|start| Some(start..start + text[start..].find(&close)?));
    Ok((text, range.ok_or(format!("{} has no {open} with a {close} after it", page.display()))?))
}
