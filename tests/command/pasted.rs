//! Numbers and signs as people paste them into the calculator.

use crate::calc::{assert_faults, assert_values};
use crate::{feed, run};

const HEX: &[&str] = &["--base", "16"];

/// Asserts the value of `line` with each of the characters in place of every `@`.
#[track_caller]
fn assert_each(characters: &str, line: &str, value: &str) {
    let lines: Vec<_> = characters.chars().map(|c| line.replace('@', &c.to_string())).collect();
    assert_values(&[], &lines.iter().map(|line| (&line[..], value)).collect::<Vec<_>>());
}

#[test]
fn the_digits_of_every_script_are_read() {
    for zero in "٠۰߀०০੦૦୦௦౦೦൦๐໐༠၀០᠐０𝟎𝟘𝟢𝟬𝟶𞥐🯰".chars()
    {
        let digits: String = (zero..).take(10).collect();
        assert_values(&[], &[(&digits, "123456789")]);
    }
    #[rustfmt::skip]
    assert_values(&[], &[
        ("١٬٢٣٤ + ۵", "1239"), ("gcd(١٢، ١٨)", "6"), ("０ｘＦＦ", "255"), ("７ｅ３", "7000"),
        ("ｇｃｄ（１２，１８）！", "720"), ("１\u{3000}０００", "1000"), ("𝑥 = 3；𝑥 ＊＊ x ＃ ＼", "27"),
        ("h = 2; 𝐴 = 3; ℎ * A", "6"),
    ]);
    #[rustfmt::skip]
    assert_faults(&[], &[("2 × ⑤", 5, "U+2464"), ("٩٪٠", 2, "division by zero"), ("Ⅻ", 1, "U+216B")]);
}

#[test]
fn every_form_of_a_sign_or_a_bracket_is_read() {
    assert_each("-−‐‑‒–—―﹣－➖", "@7 @ 2", "-9");
    assert_each("+＋﹢➕", "@7@2", "9");
    assert_each("*×·⋅∙•∗✕✖⨯＊・", "6@7", "42");
    assert_each("/÷∕⁄／➗", "85@2", "42");
    assert_each("^＾ˆ", "2@5", "32");
    assert_each("≤≦⩽≥≧⩾", "2@2", "1");
    for pair in ["[]", "{}", "（）", "［］", "｛｝", "【】", "⟮⟯", "﹙﹚"] {
        let [open, close] = [0, 1].map(|i| pair.chars().nth(i).unwrap());
        let line = format!("2^{open}1 + 2{close} *k {open}abs{open}(-5){close}{close}");
        assert_values(&[], &[(&line, "40")]);
    }
    #[rustfmt::skip]
    assert_faults(&[], &[
        ("2××3", 3, "number is missing"), ("2··3", 3, "number is missing"),
        ("(1]", 3, "has no `[`"), ("[(1])", 4, "has no `[`"), ("{1", 1, "bracket is never closed"),
        ("2∧3", 2, "a^b for a power, or and(a, b)"), ("2 ≪ 3", 3, "to shift, and < or > to compare"),
        ("6 & 3", 3, "and(a, b)"), ("√4", 1, "sqrt(x)"), ("101₂", 4, "digits in a base, x1 for a name"),
        ("6:3", 2, "--base 16; to divide"), ("2^6⁄3", 4, "a^(b/c) or (a^b)/c"),
        ("8/-4⁄2", 5, "a/(b/c) or (a/b)/c"),
    ]);
}

#[test]
fn a_superscript_is_a_power() {
    #[rustfmt::skip]
    assert_values(&[], &[
        ("2¹²⁷ − 1", "170141183460469231731687303715884105727"), ("1⁰¹²³⁴⁵⁶⁷⁸⁹", "1"),
        ("−3²", "-9"), ("(−3)²", "9"), ("2·3²·5", "90"), ("2^3²", "512"), ("(2³)²", "64"),
        ("3!²", "36"), ("2²!", "24"), ("2⁺³", "8"), ("2⁵⁻²", "8"), ("2⁹⁻⁽⁴⁺²⁾", "8"), ("2⁵ ⁻ ² ", "8"),
        ("p = 5; 2ᵖ⁻¹·(2ᵖ − 1)", "496"), ("bits(2¹ ⁰⁰⁰)", "1001"), ("abs(−2)³ # a cube", "8"),
    ]);
    assert_values(HEX, &[("2¹⁰", "10000")]);
    #[rustfmt::skip]
    assert_faults(&[], &[
        ("2²^3", 3, "(a^b)^c or a^(b^c)"), ("2⁻¹", 2, "needs --fractions"), ("²", 1, "must follow"),
        ("2² ³", 4, "operator is missing"), ("2²3", 3, "operator is missing"), ("2⁵⁻", 3, "is missing"),
        ("2⁽³)", 2, "never closed"), ("(2³⁾", 4, "has no `(`"), ("2²#", 3, "primorial"),
        ("2¹²⁷ − 1/0", 9, "division by zero"), ("2² +", 5, "missing at the end"),
        ("9⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹", 2, "too large"),
    ]);
}

#[test]
fn spaces_and_invisible_marks_change_nothing() {
    let marks = "\u{ad}\u{61c}\u{200b}\u{200c}\u{200d}\u{200e}\u{200f}\u{202a}\u{202c}\u{202d}\
                 \u{2060}\u{2066}\u{2069}\u{fe0f}\u{feff}";
    assert_each(marks, "@12@@34@ @+@2@¹@⁰@", "2258");
    assert_each("\u{a0}\u{2002}\u{2005}\u{2007}\u{2009}\u{202f}\u{205f}", "@1@000@+@1@", "1001");
    feed(&[], "\u{202e}123").assert_failed(1, "in reverse");
    feed(&[], "\u{202a}1\u{200e}2/0").assert_failed(1, "column 5: division by zero");
}

#[test]
fn the_caret_stands_under_its_place_in_wide_text() {
    feed(&[], "１２／０").assert_failed(1, "column 3: division by zero\n  １２／０\n      ^\n");
}

#[test]
fn a_whole_number_may_have_an_exponent() {
    #[rustfmt::skip]
    assert_values(&[], &[
        ("7e3", "7000"), ("7E3", "7000"), ("7e+03", "7000"), ("1.5e3", "1500"), ("1.25E+2", "125"),
        (".5e1", "5"), ("5.e1", "50"), ("7000e-3", "7"), ("7 000e−3", "7"), ("1_0.0_0e0", "10"),
        ("6.626 070 15e8", "662607015"), ("-2e1^2", "-400"), ("2e1-3", "17"), ("0x7e3", "2019"),
        ("0e99999999999999999999", "0"), ("0.0e-99999999999999999999", "0"), ("len(1e100000)", "100001"),
        (&format!("1{}e-299", "0".repeat(300)), "10"), ("e = 2; e3 = 5; 7*e3 + 7e3 + e", "7037"),
    ]);
    assert_values(HEX, &[("7e3", "7e3"), ("7E+3", "81")]);
    assert_values(&["--max-digits", "5"], &[("9.9999e4", "99999")]);
    feed(&["--max-digits", "5"], "1e5").assert_failed(1, "limit is 5 digits");
    #[rustfmt::skip]
    assert_faults(&[], &[
        ("1.25e1", 1, "not whole"), ("7e-1", 1, "needs --fractions"), ("1e-99999999999999999999", 1, "not whole"),
        ("1.000", 2, "needs --fractions; to group digits"), ("1.000.000", 6, "only one point"),
        ("7e", 2, "not a digit"), ("7e3x", 4, "not a digit"), ("1e2.5", 4, "only one point"),
        ("1,5e3", 2, "ambiguous"), ("gcd(1,000e3)", 6, "ambiguous"), ("base(8); 7e3", 11, "only in base 10"),
        ("1e1000000000", 1, "too large"), ("1e99999999999999999999", 1, "too large"),
        ("1e900000000^2", 12, "too large"),
    ]);
}

#[test]
fn bytes_are_read_as_a_certificate_shows_them() {
    #[rustfmt::skip]
    assert_values(&["--base", "16", "--obase", "10"], &[
        ("00:ba:0b", "47627"), ("BA:0B", "47627"), ("00 ba 0b", "47627"), ("００：ｂａ：０ｂ", "47627"),
        ("00:\u{200b}ba:  0b + 1", "47628"), ("gcd(00:0c, 00:12)", "6"),
        ("    00:\n    ba:\r\n\n    0b", "47627"), ("n = 01:00: \n\t00; n", "65536"), ("1 # ab:", "1"),
    ]);
    #[rustfmt::skip]
    assert_faults(HEX, &[
        ("00:ba:", 6, "may have been cut off"), ("00:b:0b", 4, "two hexadecimal digits"),
        ("00:ba0b", 4, "two hexadecimal digits"), ("100:10", 4, "bytes of two digits"),
        ("12 34", 4, "operator is missing"),
    ]);
    for line in ["00:ba:0b", "ba:0b", "0b:1a", "12:30"] {
        assert_faults(&[], &[(line, 3, "only with --base 16; to divide")]);
    }
    feed(HEX, "    00:ba:\n    0b:1g\n").assert_failed(1, "line 2, column 8: a byte has");
    assert_eq!(run(&["calc", "--base", "16", "00:ba:\n    0b"]).output(), "ba0b\n");
}
