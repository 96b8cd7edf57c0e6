//! `check`, `compare` and `info`, and the settings that all subcommands share.

use std::fs;

use limbkit::{Algorithm, Backend, MatrixAlgorithm};
use serde_json::Value;

use crate::{Ending, folder, limbkit, run};

fn backends() -> Vec<&'static str> {
    Backend::available().map(Backend::name).collect()
}

fn compare_json(flags: &[&str]) -> Value {
    serde_json::from_str(&run(&[&["compare", "--json"], flags].concat()).output()).unwrap()
}

fn names(report: &Value) -> Vec<&str> {
    report["series"]
        .as_array()
        .unwrap()
        .iter()
        .map(|series| series["name"].as_str().unwrap())
        .collect()
}

#[test]
fn info_shows_the_backends_and_their_thresholds() {
    let info = run(&["info"]).output();
    assert!(info.contains(&format!("available: {}\n", backends().join(", "))), "{info}");
    assert!(Backend::current().thresholds().all(|(name, _)| info.contains(name)), "{info}");
    let cores = std::thread::available_parallelism().unwrap().get().min(256);
    assert!(info.contains(&format!("threads:   {cores}\n")), "{info}");
}

#[test]
fn a_flag_overrides_the_environment() {
    let info = |flags| {
        let mut command = limbkit(flags);
        Ending::of(command.env("LIMBKIT_BACKEND", "portable").env("LIMBKIT_THREADS", "3"), b"")
            .output()
    };
    let named = info(&["info"]);
    assert!(named.contains("backend:   portable\n") && named.contains("threads:   3\n"), "{named}");
    let flagged = info(&["--backend", "u128", "info", "--threads", "5"]);
    assert!(
        flagged.contains("backend:   u128\n") && flagged.contains("threads:   5\n"),
        "{flagged}"
    );
}

#[test]
fn wrong_usage_has_status_2() {
    let foreign = if cfg!(target_arch = "aarch64") { "mulq" } else { "aarch64" };
    for (arguments, cause) in [
        (&[][..], "Usage"),
        (&["clac"], "calc"),
        (&["calc", "1", "--backend", "fast"], "no backend has that name; available here: portable"),
        (&["check", "--backend", foreign], "cannot run that backend"),
        (&["info", "--threads", "0"], "from 1 up"),
        (&["calc", "1", "--algorithm", "guess"], "toom3"),
        (&["check", "--op", "nothing"], "karatsuba"),
        (&["check", "--num", "0"], "--num"),
        (&["check", "--min", "9", "--max", "8"], "--min 9 is above --max 8"),
        (&["check", "--max", "99999999999999"], "--max"),
        (&["compare", "--sizes", "4,0"], "--sizes"),
        (&["compare", "--json", "--csv"], "cannot be used with"),
        (&["compare", "--algorithms", "--op", "gcd"], "for mul and sqr"),
        (&["compare", "--plot", "chart.png"], "must end in .svg"),
    ] {
        run(arguments).assert_failed(2, cause);
    }
    for (variable, value) in
        [("LIMBKIT_BACKEND", "fast"), ("LIMBKIT_BACKEND", foreign), ("LIMBKIT_THREADS", "all")]
    {
        Ending::of(limbkit(&["calc", "1"]).env(variable, value), b"").assert_failed(2, variable);
    }
}

#[test]
fn check_passes_on_every_backend() {
    let report =
        run(&["check", "--num", "30", "--max", "8000", "--seed", "18446744073709551600"]).output();
    let head = format!("seed 18446744073709551600\nbackends {}\n", backends().join(", "));
    let rows = report.strip_prefix(&head).expect(&report);
    assert!(rows.lines().all(|row| row.starts_with('✔')), "{report}");
    for name in Algorithm::ALL.iter().map(|algorithm| algorithm.name()).chain(["cmp", "add", "sub"])
    {
        assert!(rows.contains(&format!("✔ {name} ")), "{report}");
    }
    run(&["check", "--max", "0", "--num", "20"]).output();
}

#[test]
fn check_picks_a_new_seed_each_time() {
    let [first, second] =
        [(); 2].map(|()| run(&["check", "--op", "cmp", "--backend", "u128"]).output());
    assert!(first.contains("backends portable, u128\n") && first.lines().count() == 3, "{first}");
    assert_ne!(first, second);
}

#[test]
fn compare_gives_times_and_their_ratios() {
    let report = compare_json(&["--op", "addmul_1", "--sizes", "300,100,300"]);
    assert_eq!(report["limbs"], serde_json::json!([100, 300]));
    assert_eq!(names(&report), backends());
    let number = |series: &Value, field| series[field][1].as_f64().unwrap();
    for series in report["series"].as_array().unwrap() {
        let ratio = number(&report["series"][0], "nanoseconds") / number(series, "nanoseconds");
        assert!((number(series, "speedups") - ratio).abs() <= 0.001 * (1.0 + ratio), "{report}");
    }

    let csv =
        run(&["compare", "--csv", "--op", "divrem", "--sizes", "3", "--backend", "u128"]).output();
    let rows: Vec<Vec<_>> = csv.lines().map(|row| row.split(',').collect()).collect();
    assert_eq!(rows[0], ["op", "limbs", "name", "nanoseconds", "speedup"]);
    assert_eq!((&rows[1][..3], rows[1][4]), (&["divrem", "3", "portable"][..], "1.000"));
    assert_eq!((&rows[2][..3], rows.len()), (&["divrem", "3", "u128"][..], 3));
}

#[test]
fn compare_sets_the_algorithms_beside_the_theory() {
    let flags = ["--algorithms", "--sizes", "8,64"];
    let report = compare_json(&flags);
    assert_eq!(names(&report), ["schoolbook", "recursive", "karatsuba", "toom3", "fft", "ntt"]);
    for (series, theory) in
        report["series"].as_array().unwrap().iter().zip([2.0, 2.0, 1.585, 1.465, 1.0, 1.0])
    {
        assert!(
            series["theory_exponent"] == theory && series["fitted_exponent"].is_f64(),
            "{series}"
        );
    }
    assert_eq!(report["crossovers"][0]["to"], "karatsuba");

    let text = run(&[&["compare"][..], &flags].concat()).output();
    assert!(
        ["results agree", "fitted", "1.585", "crossovers"].iter().all(|part| text.contains(part)),
        "{text}"
    );
}

#[test]
fn compare_sets_the_matrix_methods_side_by_side() {
    let methods = MatrixAlgorithm::ALL.iter().map(|method| method.name()).chain(["default"]);
    assert_eq!(
        names(&compare_json(&["--op", "matmul", "--sizes", "3"])),
        methods.collect::<Vec<_>>()
    );
}

#[test]
fn compare_draws_a_chart_with_labelled_axes() {
    let folder = folder("chart");
    let plot = |path: &str| {
        run(&["compare", "--sizes", "10", "--plot", folder.join(path).to_str().unwrap()])
    };
    plot("chart.svg").output();
    let svg = fs::read_to_string(folder.join("chart.svg")).unwrap();
    for part in ["</svg>", "size (64-bit limbs)", "time of one call"].into_iter().chain(backends())
    {
        assert!(svg.contains(part), "{part}");
    }
    plot("missing/chart.svg").assert_failed(1, "cannot write");
}
