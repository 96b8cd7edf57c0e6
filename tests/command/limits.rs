//! The calculator on long input, with little memory or little time.

use std::process::Command;

use crate::{Ending, PROGRAM};

/// Runs the calculator after `ulimit` with this flag and value.
fn limited(limit: &str, input: impl AsRef<[u8]>) -> Ending {
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("ulimit {limit} && exec \"$@\""), "sh", PROGRAM, "calc"]);
    Ending::of(shell.args(["--threads", "1"]), input.as_ref())
}

#[test]
fn a_sum_of_four_megabytes_needs_little_memory() {
    assert_eq!(limited("-v 30000", "1+".repeat(2_000_000) + "0").output(), "2000000\n");
}

#[test]
fn long_input_of_each_kind_needs_little_memory() {
    const N: usize = 250_000;
    let nested = "(".repeat(999) + "1" + &")".repeat(999);
    for (input, value) in [
        (format!("bits({}1)", "2*".repeat(N)), N + 1),
        (format!("gcd({}4)", "6,".repeat(N)), 2),
        ("1^".repeat(N) + "1", 1),
        ("--".repeat(N) + "1", 1),
        (format!("1+1+1+1+{nested}-").repeat(50) + "1", 151),
        (format!("len(1{})", "_234".repeat(N)), 3 * N + 1),
        (format!("len(１{})", "２".repeat(N)), N + 1),
        ("1²·".repeat(N / 10) + &"\u{200e}".repeat(N) + "1", 1),
        (format!("base(16); popcount({}01) == 0{N:x} + 1", "01:\n".repeat(N)), 1),
        (format!("len({}7)", "7\\\n".repeat(N)), N + 1),
        (format!("x=0\n{}x", "x=x+1\n".repeat(N / 10)), N / 10),
    ] {
        let output = limited("-v 30000", &input).output();
        assert_eq!(output, format!("{value}\n"), "{}", &input[..20]);
    }
}

#[test]
fn a_lack_of_memory_is_an_error() {
    let utf16 = format!("#{}", "€".repeat(3_000_000));
    let variables: String = (0..200_000).map(|i| format!("x{i}=1<<300\n")).collect();
    for input in [
        "-".repeat(1_500_000).into_bytes(),
        format!("x=1<<9000; gcd({}x)", "x+1,".repeat(30_000)).into(),
        format!("gcd({}4)", "6,".repeat(600_000)).into(),
        "7\\\n".repeat(1_500_000).into(),
        "3^(10^8)".into(),
        "7e100000000".into(),
        "pi(5 * 10^6)".into(),
        "pi(5 * 10^8)".into(),
        "setbit(0, 10^9)".into(),
        variables.into(),
        vec![b'7'; 20_000_000],
        vec![0xf6; 6_000_000],
        utf16.encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ] {
        limited("-v 20000", input).assert_failed(1, "out of memory");
    }
}

#[test]
fn a_fault_in_a_long_line_is_shown_without_a_copy_of_the_line() {
    let line = " ".repeat(20_000_000) + "$";
    limited("-v 45000", line).assert_failed(1, "column 20000001: unexpected character");
}

#[test]
fn a_chain_of_products_takes_less_than_quadratic_time() {
    // From left to right this takes 2 × 10^10 products of limbs, and as a tree a fraction of a second.
    let chain = format!("x = 3^200; {}1 == 3^(200 * 40000)", "x * ".repeat(40_000));
    assert_eq!(limited("-t 3", chain).output(), "1\n");
}
