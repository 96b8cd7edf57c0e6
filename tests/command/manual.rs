//! The examples of `docs/command.md`, run by a shell.

use std::env;
use std::path::Path;
use std::process::Command;

use crate::{Ending, PROGRAM, folder};

#[test]
fn the_examples_print_what_the_manual_says() {
    let manual = include_str!("../../docs/command.md");
    let blocks = manual.split("```console").skip(1).map(|rest| rest.split("```").next().unwrap());
    let examples: Vec<_> = blocks.flat_map(|block| block.split("\n$ ").skip(1)).collect();
    assert_eq!(examples.len(), manual.matches("\n$ ").count());
    assert!(!examples.is_empty());

    let path =
        format!("{}:{}", Path::new(PROGRAM).parent().unwrap().display(), env::var("PATH").unwrap());
    let folder = folder("manual");
    for example in examples {
        let (command, expected) = example.split_once('\n').unwrap_or((example, ""));
        let mut shell = Command::new("sh");
        shell.args(["-c", &format!("exec 2>&1; {command}")]).env_clear().env("PATH", &path);
        let ending = Ending::of(shell.current_dir(&folder), b"");
        assert_eq!(ending.out.trim_end(), expected.trim_end(), "{command}");
        assert_eq!(ending.status == Some(0), !expected.contains("error: "), "{command}");
    }
}
