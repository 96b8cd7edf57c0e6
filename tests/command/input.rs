//! Text as people type and save it.

use std::fs;

use crate::{feed, folder, run};

const SAMPLE: &str = "# Größen\n\n  0XfF + 0o17 + 0b1_1\t# prefixes\n1\u{2009}000 × 00\u{202f}002\u{a0}− 1\n12\\\n34\\\n56\n";
const VALUES: &str = "273\n1999\n123456\n";

#[test]
fn every_encoding_and_line_end_gives_the_same_values() {
    for line_end in ["\n", "\r\n", "\r", "\r\r\n", " \n\n"] {
        for mark in ["", "\u{feff}"] {
            let text = format!("{mark}{}", SAMPLE.replace('\n', line_end));
            let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
            for bytes in [
                utf16(u16::to_le_bytes),
                utf16(u16::to_be_bytes),
                text.trim_end().as_bytes().to_vec(),
            ] {
                assert_eq!(feed(&[], &bytes).output(), VALUES, "{bytes:?}");
            }
        }
    }
}

#[test]
fn a_file_an_argument_and_standard_input_are_read_alike() {
    let path = folder("file").join("sums.txt");
    let name = path.to_str().unwrap();
    fs::write(&path, SAMPLE).unwrap();
    assert_eq!(run(&["calc", "--file", name]).output(), VALUES);
    assert_eq!(run(&["calc", SAMPLE]).output(), VALUES);
    assert_eq!(feed(&["--file", "-"], SAMPLE).output(), VALUES);
    assert_eq!(feed(&[], "").output(), "");

    run(&["calc", "--file", name, "1"]).assert_failed(2, "cannot be used with");
    fs::remove_file(&path).unwrap();
    run(&["calc", "--file", name]).assert_failed(1, &format!("cannot read {name}"));
}

#[test]
fn a_comment_is_not_continued_and_may_be_in_any_encoding() {
    assert_eq!(feed(&[], b"1 # C:\\\n2 # Gr\xf6\xdfe\n").output(), "1\n2\n");
}

#[test]
fn what_is_not_whole_text_is_refused() {
    feed(&[], b"6 \xd7 7\n").assert_failed(1, "column 3: this is not UTF-8");
    feed(&[], "\x1b[32m42\x1b[0m").assert_failed(1, "column 1: this is a terminal's colour");
    feed(&[], b"\xff\xfe1\x002").assert_failed(1, "middle of a UTF-16 character");
    feed(&[], b"\xff\xfe\0\x001\0\0\0").assert_failed(1, "not text in UTF-8 or UTF-16");
    for cut_off in ["123\\", "123\\\n", "123\\\n\n"] {
        feed(&[], cut_off).assert_failed(1, "line 1, column 4: a backslash");
    }
}

#[test]
fn a_fault_in_a_long_wrapped_number_is_shown_in_brief() {
    let text =
        format!("1\n{}12x4\\\n{}\n", format!("{}\\\n", "7".repeat(68)).repeat(100), "7".repeat(68));
    let ending = feed(&[], text);
    ending.assert_failed(1, "line 102, column 3: `x` is not a digit");
    let excerpt = format!("\n  …{}12x4{}…\n  {:>34}\n", "7".repeat(30), "7".repeat(30), "^");
    assert!(ending.errors.ends_with(&excerpt), "{ending:?}");
}
