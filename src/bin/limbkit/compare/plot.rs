//! The times as a log-log chart.

use plotters::prelude::*;

use super::report::{Report, in_unit};

/// Okabe and Ito's colours, which people with colour blindness can tell apart.
const COLOURS: [RGBColor; 6] = [
    RGBColor(0, 0, 0),
    RGBColor(230, 159, 0),
    RGBColor(0, 158, 115),
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(204, 121, 167),
];

pub(super) fn svg(report: &Report) -> Result<String, DrawingAreaErrorKind<std::io::Error>> {
    let sizes: Vec<f64> = report.sizes.iter().map(|&size| size as f64).collect();
    let times = report.series.iter().flat_map(|series| series.times.iter().copied());

    let mut svg = String::new();
    let page = SVGBackend::with_string(&mut svg, (880, 560)).into_drawing_area();
    page.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&page)
        .caption(report.title(), ("sans-serif", 24))
        .margin(16)
        .margin_right(40)
        .x_label_area_size(56)
        .y_label_area_size(88)
        .build_cartesian_2d(
            decades(sizes.iter().copied()).log_scale(),
            decades(times).log_scale(),
        )?;
    chart
        .configure_mesh()
        .x_desc("size (64-bit limbs)")
        .y_desc("time of one call")
        .x_label_formatter(&|size| format!("{size:.0}"))
        .y_label_formatter(&|&time| {
            let (time, unit) = in_unit(time);
            format!("{} {unit}", time as f32)
        })
        .label_style(("sans-serif", 17))
        .light_line_style(BLACK.mix(0.05))
        .draw()?;

    for (series, colour) in report.series.iter().zip(COLOURS.into_iter().cycle()) {
        let style = colour.filled().stroke_width(2);
        let points = sizes.iter().copied().zip(series.times.iter().copied());
        chart
            .draw_series(LineSeries::new(points, style).point_size(3))?
            .label(series.name)
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style));
    }
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperLeft)
        .label_font(("sans-serif", 17))
        .background_style(WHITE)
        .border_style(BLACK.mix(0.3))
        .draw()?;
    page.present()?;
    drop((chart, page));
    Ok(svg)
}

/// The whole powers of ten that hold all the values.
fn decades(values: impl Iterator<Item = f64> + Clone) -> std::ops::Range<f64> {
    let low = values.clone().fold(f64::INFINITY, f64::min).log10().floor();
    let high = values.fold(0.0, f64::max).log10().ceil().max(low + 1.0);
    10f64.powf(low)..10f64.powf(high)
}
