//! The calculator with `--fractions`.

use crate::calc::{assert_faults, assert_values};
use crate::feed;

const FLAG: &[&str] = &["--fractions"];

#[test]
fn arithmetic_is_exact() {
    #[rustfmt::skip]
    assert_values(FLAG, &[
        ("6/-8", "-3/4"), ("1/2 + 1/3", "5/6"), ("1/2 - 1/2", "0"), ("2/3 * 3/2", "1"), ("8/4", "2"),
        ("2/3 *k 6", "4"), ("(1/2) / (1/4)", "2"), ("-7/2 % 1", "-1/2"), ("7 % (3/2)", "1"), ("7 % 4", "3"),
        ("2^-3", "1/8"), ("(-2/3)^-3", "-27/8"), ("10⁻²", "1/100"), ("(1/2)^0", "1"), ("abs(-1/2)", "1/2"),
        ("(-1)^-(10^30 + 1)", "-1"), ("(-1)^-10^30", "1"), ("1/3 < 0.34", "1"), ("0.1 + 0.2 == 0.3", "1"),
        ("x = 1/3; x * x * -x * 9", "-1/3"), ("(8/2)!", "24"), ("gcd(8/2, 6)", "2"), ("7 >> 1", "3"),
    ]);
    let telescope: Vec<_> = (1..=300).map(|n| format!("({n}^9/{}^9)", n + 1)).collect();
    assert_values(FLAG, &[(&format!("{} * 301^8", telescope.join("*")), "1/301")]);
}

#[test]
fn decimals_and_pasted_fractions_are_read() {
    #[rustfmt::skip]
    assert_values(FLAG, &[
        ("1.25e-3", "1/800"), ("-.75", "-3/4"), ("2.", "2"), ("1.000", "1"), ("1 000.5", "2001/2"),
        ("0.000 000 5", "1/2000000"), ("0x1.8", "3/2"), ("٣٫٥", "7/2"), ("1.5 × 10³", "1500"),
        ("½", "1/2"), ("−1½", "-3/2"), ("2 ¾", "11/4"), ("1/½", "2"), ("⅔²", "4/9"), ("3⁄4", "3/4"),
        ("¼+¾+⅓+⅔+⅕+⅖+⅗+⅘+⅙+⅚+⅛+⅜+⅝+⅞+↉", "7"), ("1/⅐ + 1/⅑ + 1/⅒", "26"),
    ]);
    assert_values(&["--fractions", "--base", "16"], &[("a.8", "15/2"), ("-.1", "-1/10")]);
    assert_values(&["--fractions", "--obase", "2"], &[("-3/4", "-11/100")]);
}

#[test]
fn a_fraction_is_rounded_and_taken_apart() {
    for (x, values) in [
        ("5/2", ["2", "3", "3", "2", "5", "2"]),
        ("-5/2", ["-3", "-2", "-3", "-2", "-5", "2"]),
        ("-14/6", ["-3", "-2", "-2", "-2", "-7", "3"]),
        ("-4", ["-4", "-4", "-4", "-4", "-4", "1"]),
    ] {
        let calls = ["floor", "ceil", "round", "trunc", "numerator", "denominator"]
            .map(|function| format!("{function}({x})"));
        assert_values(FLAG, &calls.iter().map(String::as_str).zip(values).collect::<Vec<_>>());
    }
    assert_values(FLAG, &[("⌊7/2⌋ · ⌈7/2⌉", "12")]);
}

#[test]
fn a_fault_names_its_cause() {
    #[rustfmt::skip]
    assert_faults(FLAG, &[
        ("1 + gcd(1/2, 4)", 5, "`gcd` needs whole numbers"), ("½!", 2, "`!` needs whole numbers"),
        ("powm(2, 3, 0.5)", 1, "`powm` needs whole"), ("1 << ½", 3, "`<<` needs whole"),
        ("4^0.5", 2, "root(x, k)"), ("base(5/2)", 6, "from 2 to 36"), ("½/0", 2, "division by zero"),
        ("½ % 0", 3, "division by zero"), ("0^-1", 2, "division by zero"), ("1,5", 2, "ambiguous"),
        ("1 1/2", 3, "operator is missing"), ("0.5½", 4, "operator is missing"),
        ("1e-1000000000", 1, "too large"), ("1e-99999999999999999999", 1, "too large"),
        ("½^10^10", 2, "too large"), ("3^-10^30", 2, "too large"),
    ]);
    feed(FLAG, "3\u{2009}1⁄2").assert_failed(1, "for a mixed number write (3 + 1/2); to group");
    feed(FLAG, "3\u{200b}1⁄2").assert_failed(1, "an operator is missing between two numbers");
    #[rustfmt::skip]
    assert_faults(&[], &[
        ("1½", 1, "needs --fractions"), ("ceil(7/2)", 1, "needs --fractions"), ("⌊7/2⌋", 1, "needs --fractions"),
    ]);
}

#[test]
fn each_part_is_held_to_the_limit() {
    let flags = ["--fractions", "--max-digits", "3"];
    assert_values(&flags, &[("998/999", "998/999")]);
    for line in ["1/999/2", "1/97 + 1/89", "(1/97) * (1/89)", "2^-10"] {
        feed(&flags, line).assert_failed(1, "limit is 3 digits");
    }
}

#[test]
fn a_step_shows_its_fractions_in_parentheses() {
    let steps = "✔ 1 / 2 = 1/2\n✔ (1/2) ^ 2 = 1/4\n1/4\n";
    assert_eq!(feed(&["--fractions", "--verify"], "(1/2)^2").output(), steps);
}
