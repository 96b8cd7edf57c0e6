//! The calculator's language, limits and flags.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::Stdio;

use limbkit::{Algorithm, Backend};
use num_bigint::BigUint;

use crate::{feed, limbkit, run};

/// Asserts the value of each line, with and without `--verify`.
#[track_caller]
pub fn assert_values(flags: &[&str], rows: &[(&str, &str)]) {
    let input: String = rows.iter().flat_map(|row| [row.0, "\n"]).collect();
    for verify in [&[][..], &["--verify"]] {
        let output = feed(&[flags, verify].concat(), &input).output();
        let values: Vec<_> =
            output.lines().filter(|line| verify.is_empty() || !line.starts_with('✔')).collect();
        assert_eq!(values.len(), rows.len(), "{output}");
        for ((line, expected), value) in rows.iter().zip(values) {
            assert_eq!(value, *expected, "{line} with {flags:?}");
        }
    }
}

/// Asserts that each line fails at its column with its cause, and prints no value.
#[track_caller]
pub fn assert_faults(flags: &[&str], rows: &[(&str, usize, &str)]) {
    for (line, column, cause) in rows {
        let ending = feed(flags, line);
        ending.assert_failed(1, cause);
        ending.assert_failed(1, &format!("line 1, column {column}:"));
        ending.assert_failed(1, &format!("\n  {line}\n  {:>column$}\n", "^"));
        assert_eq!(ending.out, "");
    }
}

#[test]
fn operators_bind_as_in_mathematics() {
    #[rustfmt::skip]
    assert_values(&[], &[
        ("123 - 124", "-1"), ("1+2*3", "7"), ("(1+2)*3", "9"), ("10-3-2", "5"), ("64/4/2", "8"),
        ("2^3^2", "512"), ("2**3**2", "512"), ("-2^2", "-4"), ("(-2)^3", "-8"), ("2^--2", "4"),
        ("2*-3^2", "-18"), ("+5", "5"), ("-0", "0"), ("0^0", "1"), ("-3!", "-6"), ("2^3!", "64"),
        ("3!^2", "36"), ("(3!)!", "720"), ("0!", "1"), ("1+1<<2", "8"), ("1<<2<5", "1"),
        ("7/2", "3"), ("-7/2", "-3"), ("-7%2", "-1"), ("7%-2", "1"), ("-7>>1", "-4"), ("-1<<3", "-8"),
        ("1<2", "1"), ("2<=1", "0"), ("2>=2", "1"), ("-1>0", "0"), ("3!=6", "1"), ("3!==6", "1"),
        ("(1<2)==1", "1"), ("6×7−2÷2", "41"), ("1≤2", "1"), ("1≠1", "0"), ("2≥3", "0"),
    ]);
}

#[test]
fn functions_and_variables() {
    #[rustfmt::skip]
    assert_values(&[], &[
        ("len(0123)", "3"), ("len(0)", "1"), ("len(-999)", "3"), ("len(2^1000000)", "301030"),
        ("bits(255)", "8"), ("bits(0)", "0"), ("popcount(-7)", "3"), ("abs(-5)", "5"), ("ABS (5)", "5"),
        ("gcd(-12,18)", "6"), ("gcd(0,0)", "0"), ("gcd(12,345)", "3"), ("sqrt(99)", "9"),
        ("fib(0)", "0"), ("fib(90)", "2880067194370816120"), ("25!", "15511210043330985984000000"),
        ("powm(4,13,497)", "445"), ("powm(-2,3,7)", "6"), ("powm(3,-1,7)", "5"),
        ("powm(3, -1, -7)", "5"), ("powm(-2, 3, -5)", "2"),
        ("low(12345,2)", "45"), ("high(12345,2)", "123"), ("shift(12,3)", "12000"),
        ("low(-12345,2)", "-45"), ("high(-12345,2)", "-123"), ("shift(12345,-2)", "123"),
        ("low(5,0)", "0"), ("x = 6; y = x + 1; x * y", "42"), ("x = x * x; x", "36"), ("x == 36", "1"),
    ]);
}

#[test]
fn gcd_and_lcm_take_any_number_of_arguments() {
    #[rustfmt::skip]
    assert_values(&[], &[
        ("gcd(12, 18, 30)", "6"), ("gcd(12,18,30)", "6"), ("gcd(120,180,300,-45)", "15"),
        ("gcd(-4)", "4"), ("gcd()", "0"), ("lcm(4, 6, 10)", "60"), ("lcm(-4)", "4"), ("lcm( )", "1"),
        ("lcm(3, 0, 5)", "0"), ("1 + gcd(2 * 6, lcm(2, 3, 3), 9 + 9)^2", "37"),
    ]);
}

#[test]
fn digits_of_pi() {
    #[rustfmt::skip]
    assert_values(&[], &[
        ("pi(0)", "3"), ("pi(20)", "314159265358979323846"), ("low(pi(768), 10)", "1349999998"),
        ("pi = 4; pi(pi) + pi", "31419"), ("low(pi(10^5), 10)", "5493624646"), ("base(16); pi(2)", "13a"),
    ]);
    run(&["calc", "pi(-1)"]).assert_failed(1, "the argument of `pi` is negative");
    assert!(run(&["calc", "--verify", "x = pi(50000)"]).output().starts_with("✔ pi(50000)"));
    assert_eq!(run(&["calc", "--max-digits", "3", "pi(2)"]).output(), "314\n");
    run(&["calc", "--max-digits", "3", "pi(3)"]).assert_failed(1, "the limit is 3 digits");
}

#[test]
fn number_theory() {
    #[rustfmt::skip]
    assert_values(&[], &[
        ("isprime(2^127 - 1)", "1"), ("is_prime(3215031751)", "0"), ("isprime(-7)", "0"),
        ("isprime(318665857834031151167461)", "0"), ("isprime(3317044064679887385961981)", "0"),
        ("nextprime(2^64) - 2^64", "13"), ("next_prime(-5)", "2"), ("2^64 - prevprime(2^64)", "59"),
        ("jacobi(1001, 9907)", "-1"), ("kronecker(-3, -2)", "1"), ("sqrtm(4, 2^224 - 2^96 + 1)", "2"),
        ("issquare(10^40)", "1"), ("issquare(-4)", "0"), ("ispower(6^35)", "35"), ("ispower(-64)", "3"),
        ("ispower(12)", "0"), ("remove(-7000, -10)", "7"), ("valuation(100!, 10)", "24"),
        ("binomial(52, 5)", "2598960"), ("binomial(-2, 3)", "-4"), ("binomial(3, 10^30)", "0"),
        ("binomial(10^30, 10^30 - 1) == 10^30", "1"), ("primorial(30)", "6469693230"),
        ("9!!", "945"), ("(3!)!!", "48"), ("multifactorial(10, 3)", "280"), ("lucas(10)", "123"),
        ("multifactorial(7, 10^30)", "7"), ("lcm = 4; lucas = 6; lcm(lcm, lucas)", "12"),
        ("binomial(5, -1)", "0"), ("binomial(-5, -7)", "0"), ("binomial(5, -10^30)", "0"),
        ("sqrtm(-7, 1024)", "181"), ("sqrtm(7, 27)", "13"), ("sqrtm(36, 81)", "6"), ("sqrtm(81, 27)", "0"),
        ("IS_PRIME(7)", "1"),
    ]);
}

#[test]
fn roots_and_bits() {
    #[rustfmt::skip]
    assert_values(&[], &[
        ("root(1000, 3)", "10"), ("root(999, 3)", "9"), ("root(-999, 3)", "-9"), ("root(7, 1)", "7"),
        ("root(3^700, 100)", "2187"), ("root(0, 10^30)", "0"), ("root(-9, 10^30 + 1)", "-1"),
        ("and(12, 10)", "8"), ("or(12, 10)", "14"), ("xor(12, 10)", "6"), ("not(12)", "-13"),
        ("AND(-1, 255, -16)", "240"), ("or(-8, 1, 2)", "-5"), ("xor(-2^64, 2^64) == -2^65", "1"),
        ("bitand(6, bitor(1, bitxor(3, bitnot(0))))", "4"),
        ("bit(5, 2)", "1"), ("bit(5, 10^30)", "0"), ("bit(-5, 10^30)", "1"), ("setbit(-8, 0)", "-7"),
        ("clearbit(-1, 100) == -1 - 2^100", "1"), ("flipbit(5, 1)", "7"), ("flipbit(5, 2)", "1"),
        ("setbit(-5, 10^30)", "-5"), ("clearbit(5, 10^30)", "5"),
        ("and = 12; root = 2; floor = 1; root(and(and, 5), root) + floor", "3"),
    ]);
    assert_values(&["--base", "36"], &[("or", "or"), ("or(or, 4)", "ov")]);
}

#[test]
fn digits_may_be_grouped_in_threes_by_any_space() {
    for space in [" ", "\u{a0}", "\u{2009}", "\u{202f}"] {
        let rows =
            [("123 456 + 25", "123481"), ("123 456+25", "123481"), ("-1 000 000", "-1000000")];
        for (line, value) in rows {
            assert_values(&[], &[(&line.replace(' ', space), value)]);
        }
    }
}

#[test]
fn operands_too_large_to_count_are_fine_where_the_result_is_small() {
    #[rustfmt::skip]
    assert_values(&[], &[
        ("0^999999999999999", "0"), ("1^999999999999999", "1"), ("0^10^30", "0"), ("1^10^400", "1"),
        ("(-1)^10^30", "1"), ("(-1)^(10^30+1)", "-1"), ("0<<10^30", "0"), ("5>>10^30", "0"),
        ("-5>>10^30", "-1"), ("low(5,10^30)", "5"), ("high(5,10^30)", "0"), ("shift(0,10^30)", "0"),
        ("shift(5,-10^30)", "0"), ("2^(10^30-10^30)", "1"),
    ]);
}

#[test]
fn inputs_that_have_broken_other_libraries() {
    let (a, d) = (
        "6277101735386680763835789123314955362437298222279840143829",
        "1461501637330902918203684832716283019655932313743",
    );
    let (quotient, remainder) = (format!("{a} / {d}"), format!("{a} % {d}"));
    let one = BigUint::from(1u8);
    let square = ((&one << 607u32) - (&one << 304u32) - 1u8).pow(2).to_string();
    let [ten_to_112, ten_to_165, ten_to_9000] =
        [112, 165, 9000].map(|k| format!("1{}", "0".repeat(k)));
    let nines = "9".repeat(3000);
    let rows = [
        ("(2^607 - 2^304 - 1)^2", &square[..]),
        ("2^100000 * 2^100000 == 1 << 200000", "1"),
        (&quotient, "4294967295"),
        (&remainder, "1461501637330902618310973779051226782019976108644"),
        ("10^9999 / 10^999", &ten_to_9000),
        ("100^56", &ten_to_112),
        ("10^3000 - 1", &nines),
        ("powm(24, 2^63, 75556710804409716572160)", "25204017012210281742336"),
        ("powm(5, 1, 3)", "2"),
        ("powm(2, 0, 1)", "0"),
        ("powm(0, 0, 1)", "0"),
        ("x = 2^320 - 3; powm(x, x, x)", "0"),
        ("gcd(2^100 - 1, 2^60 - 1)", "1048575"),
        ("sqrt(0)", "0"),
        ("5^165 << 165", &ten_to_165),
        ("51^2020 % 17", "0"),
    ];
    for backend in Backend::available() {
        assert_values(&["--backend", backend.name()], &rows);
    }
}

#[test]
fn every_algorithm_gives_the_power() {
    let expected = format!("{}\n", BigUint::from(51u8).pow(2020));
    assert_eq!(run(&["calc", "51^2020"]).output(), expected);
    for algorithm in Algorithm::ALL {
        for expression in ["51^2020", "51^1000 * 51^1020"] {
            assert_eq!(
                run(&["calc", expression, "--algorithm", algorithm.name()]).output(),
                expected
            );
        }
    }
}

#[test]
fn bases() {
    assert_values(
        &["--base", "2"],
        &[("111 + 1", "1000"), (&"0".repeat(64), "0"), ("len(1000)", "100")],
    );
    #[rustfmt::skip]
    assert_values(&["--base", "16"], &[
        ("0b", "b"), ("0c", "c"), ("FF + a", "109"), ("dead_beef", "deadbeef"), ("low(abcd, 2)", "cd"),
        ("sum = f; sum * 2", "1e"), ("base(10); 0x10", "16"), ("base(2^1); 1+1", "10"),
    ]);
    assert_values(
        &["--base", "36"],
        &[("len(len)", "3"), ("_z = z; _z + 1", "10"), ("2*k", "14"), ("0exit", "exit")],
    );
    assert_values(&["--obase", "16"], &[("47710", "ba5e"), ("base(2); -1111", "-f")]);
    for base in ["0", "1", "37", "-2"] {
        run(&["calc", "--base", base, "1"]).assert_failed(2, "--base");
        run(&["calc", "--obase", base, "1"]).assert_failed(2, "--obase");
        run(&["calc", &format!("base({base})")]).assert_failed(1, "from 2 to 36");
    }
}

#[test]
fn karatsuba_sign_and_a_variable_named_k() {
    #[rustfmt::skip]
    assert_values(&[], &[
        ("12 *k 34", "408"), ("12*k34", "408"), ("2*k(3+4)", "14"), ("2 *k -3", "-6"), ("1+2*k3^2", "19"),
        ("k = 10; 2*k", "20"), ("2*k-3", "17"), ("2 *k - 3", "17"), ("2 *k k", "20"), ("k2 = 5; 2*k2", "10"),
    ]);
    assert_values(&["--base", "2"], &[("11 *k 11", "1001")]);
    run(&["calc", "k = 1; 2 *k -3"]).assert_failed(1, "ambiguous");
}

#[test]
fn a_fault_names_its_cause_and_points_at_its_place() {
    #[rustfmt::skip]
    assert_faults(&[], &[
        ("1,000", 2, "comma between digits is ambiguous"),
        ("gcd(1,000)", 6, "comma between digits is ambiguous"),
        ("len(1,234)", 6, "comma between digits is ambiguous"),
        ("1, 2", 2, "only between the arguments"),
        ("1.5", 2, "decimal point"),
        ("1'000", 2, "apostrophe"),
        ("1 00", 3, "a space groups only decimal digits in threes"),
        ("1234 567", 6, "between two numbers"),
        ("1 2345", 3, "between two numbers"),
        ("base(16); 1 000", 13, "between two numbers"),
        ("gcd(120 180)", 5, "put commas between arguments"),
        ("gcd(1,234, 56)", 6, "comma between digits is ambiguous"),
        ("12a", 3, "`a` is not a digit in base 10"),
        ("0b12", 4, "`2` is not a digit in base 2"),
        ("0x", 3, "digits must follow"),
        ("1__0", 2, "between two digits"),
        ("base(8); 1_9", 12, "`9` is not a digit in base 8"),
        ("base(16); 0xff", 12, "only in base 10"),
        ("base(16); a = 1", 11, "a number in base 16"),
        ("a = 1; base(16); a", 18, "both a variable and a number"),
        ("2(3)", 2, "operator is missing"),
        ("1 +", 4, "missing at the end"),
        ("1 + * 2", 5, "number is missing"),
        ("((1)", 1, "never closed"),
        ("(1))", 4, "has no `(`"),
        ("1 = 2", 3, "write `==`"),
        ("1 < 2 < 3", 7, "do not chain"),
        ("5!!!", 4, "multifactorial(n, 3)"),
        ("x + 1", 1, "`x` is neither a variable nor a number"),
        ("log(2)", 1, "not one of the functions"),
        ("len = 3", 1, "reserved"),
        ("ibase=16; 10", 1, "a setting of bc"),
        ("obase=2; 10", 1, "a setting of bc"),
        ("help", 1, "limbkit calc --help"),
        ("low(1)", 6, "`low` takes two arguments"),
        ("sqrt(4,9)", 7, "`sqrt` takes one argument"),
        ("len(1,234)", 6, "`len` takes one argument"),
        ("powm(1,2,3,4)", 11, "`powm` takes three arguments"),
        ("fib()", 1, "`fib` takes one argument"),
        ("abs(1, 2)", 6, "one argument"),
        ("1 + base(2)", 5, "statement of its own"),
        ("base(2) + 1", 9, "statement of its own"),
        ("1 + 1/0", 6, "division by zero"),
        ("1 % 0", 3, "division by zero"),
        ("powm(2, 3, 0)", 1, "division by zero"),
        ("powm(2, -1, 4)", 1, "no inverse"),
        ("jacobi(2, 8)", 1, "must be odd"),
        ("sqrtm(3, 7)", 1, "no square root"),
        ("sqrtm(2, 9)", 1, "no square root"),
        ("sqrtm(2, 3277)", 1, "not prime"),
        ("sqrtm(2, 0)", 1, "division by zero"),
        ("root(-4, 2)", 1, "no even root"),
        ("root(-4, 10^30)", 1, "no even root"),
        ("root(4, 0)", 1, "degree 0"),
        ("root(4, -2)", 1, "negative"),
        ("and(1)", 6, "`and` takes two arguments or more"),
        ("xor()", 1, "`xor` takes two arguments or more"),
        ("or(1,234, 56)", 5, "comma between digits is ambiguous"),
        ("bit(1, -1)", 1, "negative"),
        ("prevprime(2)", 1, "no prime"),
        ("valuation(0, 2)", 1, "any number of times"),
        ("multifactorial(5, 0)", 1, "must be above 0"),
        ("2^-1", 2, "exponent is negative"),
        ("1 << -1", 3, "negative"),
        ("(-1)!", 5, "negative"),
        ("sqrt(-1)", 1, "negative"),
        ("fib(-1)", 1, "negative"),
        ("low(1, -1)", 1, "negative"),
    ]);
}

#[test]
fn a_hash_that_may_be_a_primorial_or_a_base_is_not_taken_for_a_comment() {
    #[rustfmt::skip]
    let lines = [
        "13# + 1", "13#", "16#ff", "2#101#", "(2+3)#", "3!#", "abs(5)# - 1", "x = 5; x#",
        "x_ = 5; x_#", "x = 7#", "gcd(5#, 6)", "base(16); d#", "base(3#)", "13\u{200b}#",
    ];
    for line in lines {
        let ending = feed(&[], line);
        let column = line.chars().position(|c| c == '#').unwrap() + 1;
        for part in [&format!("column {column}:"), "primorial(13)", "base(16); ff", "a comment"] {
            ending.assert_failed(1, part);
        }
        assert_eq!(ending.out, "", "{line}");
    }
    #[rustfmt::skip]
    assert_values(&[], &[
        ("13 # + 1", "13"), ("13\t#ff", "13"), ("13\u{a0}#", "13"), ("13;#ff", "13"), ("#13#\n1", "1"),
        ("13# a prime", "13"), ("x = 5; x#five", "5"), ("(2+3)#five", "5"),
        ("(2+3) #5#", "5"), ("base(10)# ten\n2", "2"), ("12\\\n  # twelve", "12"),
    ]);
    assert_eq!(feed(&[], "1\nexit# done\n2").output(), "1\n");
}

#[test]
fn a_run_stops_at_its_first_fault_or_at_exit() {
    let ending = run(&["calc", "1", "1/0", "3"]);
    ending.assert_failed(1, "division by zero");
    assert_eq!(ending.out, "1\n");
    assert_eq!(run(&["calc", "1", "exit", "3"]).output(), "1\n");
    assert_eq!(feed(&[], "1\nquit # done\n3\n").output(), "1\n");
}

#[test]
fn an_expression_may_start_with_a_minus_sign() {
    let arguments = [
        "--threads",
        "1",
        "calc",
        "-2^2",
        "x=3",
        "-x",
        "--obase",
        "16",
        "--26",
        "-(1)",
        "--",
        "--x",
    ];
    assert_eq!(run(&arguments).output(), "-4\n-3\n1a\n-1\n3\n");
    run(&["calc", "--bsae", "2"]).assert_failed(2, "--base");
}

#[test]
fn what_cannot_fit_is_refused_before_any_step_runs() {
    for expression in [
        "9^9^9^9",
        "(-9)^9^9^9",
        "2^(9^9^9 + 1)",
        "(9^9^9)!",
        "9^9^9 * 9^9^9 * 9^9^9",
        "5^999999999999999",
        "10^1000000000",
        "shift(1, 10^9)",
        "1 << 10^10",
        "200000000!",
        "fib(10^10)",
        "lucas(10^10)",
        "pi(10^10)",
        "primorial(10^10)",
        "400000000!!",
        "2^2^2^2^2^2^2^2",
    ] {
        // Each step that ran would be shown.
        let ending = run(&["calc", "--verify", expression]);
        ending.assert_failed(1, "too large: the limit is 1000000000 digits");
        assert_eq!(ending.out, "", "{expression}");
    }
    for expression in [
        "binomial(10^10, 5*10^9)",
        "multifactorial(10^9, 3)",
        "setbit(0, 10^10)",
        "clearbit(-1, 10^30)",
        "flipbit(5, 10^10)",
    ] {
        run(&["calc", expression]).assert_failed(1, "too large: the limit is");
    }
    run(&["calc", "2^(10^30 - 1)"]).assert_failed(1, "too large");
    run(&["calc", "--max-digits", "18446744073709551615", "2^2^62"]).assert_failed(1, "too large");
}

#[test]
fn the_limit_on_digits_is_exact() {
    let (nines, padded) = ("9".repeat(50), format!("{}7", "0".repeat(99)));
    let limit = ["--max-digits", "50"];
    for fits in [&nines, &padded, "10^49", "2^166", "41!", "fib(240)", "1<<166", "shift(9,49)"] {
        assert!(feed(&limit, fits).output().len() <= 51, "{fits}");
    }
    for long in
        [&format!("{nines}+1"), &format!("{nines}0"), "10^50", "2^167", "42!", "fib(241)", "1<<167"]
    {
        feed(&limit, long).assert_failed(1, "limit is 50 digits");
    }
}

#[test]
fn a_chain_of_products_has_the_value_that_it_has_from_left_to_right() {
    let factors: Vec<_> = (2..=400u32).map(|n| n.to_string()).collect();
    let (chain, product) = (factors.join("*"), (2..=400u32).product::<BigUint>());
    let rows = [
        (chain.clone(), product.to_string()),
        (factors.join(" *k "), product.to_string()),
        (format!("-{chain} * -1 *k -3"), format!("-{}", &product * 3u8)),
        (format!("{chain} * 0 * {chain}"), "0".into()),
        (format!("{chain} / 401 * 401 + 1"), (&product / 401u32 * 401u32 + 1u8).to_string()),
        (
            format!("{chain} * ({chain}) * 2^3 - {chain}"),
            (product.pow(2) * 8u8 - &product).to_string(),
        ),
        (format!("x = {chain}; x * 2 * x * gcd(x * 3, 5 * x)"), (product.pow(3) * 2u8).to_string()),
        (format!("powm({chain}, 1, {chain} * 2)"), product.to_string()),
    ];
    let rows = rows.each_ref().map(|(line, value)| (&line[..], &value[..]));
    assert_values(&[], &rows);
    assert_values(&["--algorithm", "toom3"], &rows[..1]);

    let steps = "✔ 2 * 3 = 6\n✔ 6 * 4 = 24\n✔ 24 * 5 = 120\n120\n";
    assert_eq!(feed(&["--verify"], "2*3*4*5").output(), steps);
}

#[test]
fn a_chain_of_products_fails_at_the_first_step_that_is_too_large() {
    // No bound is known for a difference, so the limit is met only in the work.
    let chain = |count| "(11-1)*".repeat(count);
    let limit = ["--max-digits", "300"];
    assert_eq!(feed(&limit, chain(299) + "9").output(), format!("9{}\n", "0".repeat(299)));
    for end in ["1", "0", "(1/0)"] {
        let cause = format!("column {}: too large", chain(299).len());
        feed(&limit, chain(400) + end).assert_failed(1, &cause);
    }
}

#[test]
fn a_fault_in_the_syntax_comes_before_any_other() {
    for line in ["9^9^9^9 + )", "1/0 + )", "2 * 3 + )"] {
        let ending = feed(&["--verify"], line);
        ending.assert_failed(1, "a number is missing");
        assert_eq!(ending.out, "");
    }
}

#[test]
fn nesting_has_a_limit_and_length_has_none() {
    let nested = |depth| format!("{}1{}", "1+-(".repeat(depth), ")".repeat(depth));
    assert_eq!(feed(&[], nested(1000)).output(), "1\n");
    feed(&[], nested(1001)).assert_failed(1, "more than 1000 levels of nesting");
    assert_eq!(feed(&[], "-".repeat(100_001) + "1").output(), "-1\n");
    assert_eq!(feed(&[], "1^".repeat(100_000) + "1").output(), "1\n");
    assert_eq!(feed(&[], "1+".repeat(1_000_000) + "0").output(), "1000000\n");

    let help = run(&["calc", "--help"]).output();
    assert!(help.contains("a billion digits") && help.contains("1000 levels"), "{help}");
}

#[test]
fn each_line_is_answered_before_the_next_is_read() {
    let mut child =
        limbkit(&["calc"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (question, answer) in [("7\n", "7"), ("6*7\r", "42"), ("\n1+1\r\n", "2")] {
        input.write_all(question.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut command = limbkit(&["calc", "--obase", "2", "2^4000000", "1/0"]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let end = child.wait_with_output().unwrap();
    assert!(end.status.success() && end.stderr.is_empty(), "{end:?}");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
    let end = limbkit(&["calc", "1"]).stdout(full).output().unwrap();
    assert_eq!(end.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&end.stderr).contains("cannot write the output"), "{end:?}");
}
