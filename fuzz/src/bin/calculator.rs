//! The calculator from bytes to values. Nothing may panic, each step must pass `--verify`, and each
//! fault must have a place that can be shown.

#![no_main]

use limbkit_fuzz::language::source::Lines;
use limbkit_fuzz::language::{Options, Session, Stop};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let session = |verify| {
        // The length picks the mode, so that every byte stays a part of the text.
        let fractions = input.len() % 2 == 1;
        Session::new(
            10,
            Options { obase: None, algorithm: None, fractions, verify, max_digits: 600 },
        )
    };
    // Without `--verify` the steps work in place, which must make no difference.
    let (mut plain, mut verified) = (session(false), session(true));
    let Ok(mut lines) = Lines::new(input) else { return };

    while let Ok(Some(line)) = lines.read() {
        let [plain, verified] = [&mut plain, &mut verified].map(|session| {
            let mut out = Vec::new();
            let mut text = match session.run(&line.text, &mut out) {
                Err(Stop::Fault(fault)) => {
                    assert!(!fault.cause.contains(char::is_control), "{fault:?}");
                    assert!(!fault.cause.starts_with('✘'), "{fault:?}");
                    format!(
                        "{:?} {}\n{}\n",
                        line.position(fault.at),
                        fault.cause,
                        fault.excerpt(&line.text)
                    )
                }
                other => format!("{other:?}\n"),
            };
            let out = String::from_utf8(out).unwrap();
            assert!(!out.contains('✘'), "{out}{text}");
            text.extend(out.split_inclusive('\n').filter(|row| !row.starts_with('✔')));
            text
        });
        assert_eq!(plain, verified);
    }
});
