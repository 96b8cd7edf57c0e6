//! The tables as log-log charts, two by two in one SVG.

use std::error::Error;
use std::path::Path;

use plotters::prelude::*;

use crate::race::{grouped, in_unit};
use crate::table::Table;

/// Okabe and Ito's colours, which people with colour blindness can tell apart.
const COLOURS: [RGBColor; 5] = [
    RGBColor(213, 94, 0),
    RGBColor(0, 0, 0),
    RGBColor(0, 114, 178),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
];

/// Draws the columns of the libraries named. The height is the time for each limb, since in the
/// time itself the growth would dwarf the differences.
pub fn draw(path: &Path, tables: &[Table], names: &[&str]) -> Result<(), Box<dyn Error>> {
    let page = SVGBackend::new(path, (1000, 760)).into_drawing_area();
    page.fill(&WHITE)?;
    for (panel, table) in page.split_evenly((2, 2)).iter().zip(tables) {
        let columns = table.columns.iter().filter(|column| names.contains(&column.0));
        let point = |(&size, time): (&usize, &f64)| (size as f64, time / size as f64);
        let lines: Vec<(_, Vec<_>)> = columns
            .map(|(name, times)| (*name, table.sizes.iter().zip(times).map(point).collect()))
            .collect();
        let heights = lines.iter().flat_map(|line| &line.1).map(|point| point.1);
        let low = heights.clone().fold(f64::INFINITY, f64::min);
        let high = heights.fold(10.0 * low, f64::max);
        let right = table.sizes.last().map_or(10, |&size| size.max(10)) as f64;

        let mut chart = ChartBuilder::on(panel)
            .caption(table.op.title(), ("sans-serif", 21))
            .margin(10)
            .margin_right(36)
            .x_label_area_size(46)
            .y_label_area_size(74)
            .build_cartesian_2d((1.0..right).log_scale(), (low / 1.3..high * 1.3).log_scale())?;
        chart
            .configure_mesh()
            .x_desc("n, in 64-bit limbs")
            .y_desc("time ÷ n (lower is faster)")
            .x_labels(7)
            .y_labels(7)
            .x_label_formatter(&|&size| grouped(size.round() as usize))
            .y_label_formatter(&|&time| format!("{} {}", in_unit(time).0 as f32, in_unit(time).1))
            .label_style(("sans-serif", 15))
            .light_line_style(BLACK.mix(0.04))
            .draw()?;
        for (index, ((name, points), colour)) in lines.into_iter().zip(COLOURS).enumerate().rev() {
            let style = colour.stroke_width(if index == 0 { 4 } else { 2 });
            chart
                .draw_series(LineSeries::new(points, style))?
                .label(name)
                .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style));
        }
        chart
            .configure_series_labels()
            .position(SeriesLabelPosition::UpperLeft)
            .label_font(("sans-serif", 15))
            .background_style(WHITE.mix(0.9))
            .draw()?;
    }
    Ok(page.present()?)
}
