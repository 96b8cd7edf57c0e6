//! As much of the C preprocessor as the assembly uses, for builds that have no C compiler.
//!
//! It knows `#include "…"`, `#define`, `#ifdef`, `#ifndef`, `#else` and `#endif`, and `#if` and `#elif`
//! on `defined` terms joined by `&&`. Macros may have parameters, `...` and `##`. Any other directive
//! is an error.

use std::collections::HashMap;
use std::error::Error;
use std::fs;
use std::path::Path;

struct Macro {
    /// `None` if its name takes no parentheses.
    parameters: Option<Vec<String>>,
    body: String,
}

/// The text of one source file, with the given macros defined.
///
/// It ends by forgetting the assembler's macros, so that another file can follow it.
pub fn preprocess(source: &Path, defined: &[(&str, &str)]) -> Result<String, Box<dyn Error>> {
    let plain = |body: &str| Macro { parameters: None, body: body.into() };
    let macros = defined.iter().map(|&(name, body)| (name.into(), plain(body))).collect();
    let mut unit = Unit { macros, text: String::new() };
    unit.include(source)?;
    let names =
        unit.text.lines().filter_map(|line| line.strip_prefix(".macro ")?.split(' ').next());
    let purges: String = names.map(|name| format!(".purgem {name}\n")).collect();
    Ok(unit.text + &purges + ".text\n")
}

struct Unit {
    macros: HashMap<String, Macro>,
    text: String,
}

impl Unit {
    fn include(&mut self, path: &Path) -> Result<(), Box<dyn Error>> {
        // For each open `#if`: whether this branch is taken, and whether one has been.
        let mut branches: Vec<(bool, bool)> = Vec::new();
        for line in fs::read_to_string(path)?.lines() {
            let line = line.split("//").next().unwrap_or_default().trim();
            let is_active = branches.iter().all(|branch| branch.0);
            let (directive, rest) = line.split_once(' ').unwrap_or((line, ""));
            match directive {
                "#if" | "#ifdef" | "#ifndef" => {
                    let holds = match directive {
                        "#if" => self.holds(rest)?,
                        _ => self.macros.contains_key(rest) == (directive == "#ifdef"),
                    };
                    branches.push((holds, holds));
                }
                "#elif" | "#else" => {
                    let (_, was_taken) = branches.pop().ok_or("a branch has no #if")?;
                    let holds = !was_taken && (directive == "#else" || self.holds(rest)?);
                    branches.push((holds, was_taken || holds));
                }
                "#endif" => _ = branches.pop(),
                _ if !is_active || line.is_empty() => {}
                "#include" => self.include(&path.with_file_name(rest.trim_matches('"')))?,
                "#define" => self.define(rest),
                _ if line.starts_with('#') => return Err(format!("cannot read `{line}`").into()),
                _ => self.text += &(self.expand(line, &[]) + "\n"),
            }
        }
        Ok(())
    }

    fn holds(&self, condition: &str) -> Result<bool, String> {
        condition.split("&&").map(str::trim).try_fold(true, |all, term| {
            let name = term.trim_start_matches('!').strip_prefix("defined ");
            let name = name.filter(|name| name.chars().all(is_in_word));
            let name = name.ok_or_else(|| format!("cannot read the condition `{condition}`"))?;
            Ok(all && self.macros.contains_key(name) != term.starts_with('!'))
        })
    }

    fn define(&mut self, definition: &str) {
        let (name, rest) = first_token(definition);
        let (parameters, body) = match arguments(rest) {
            Some((names, body)) => {
                (Some(names.iter().map(|name| name.replace("...", "__VA_ARGS__")).collect()), body)
            }
            None => (None, rest),
        };
        self.macros.insert(name.into(), Macro { parameters, body: body.trim().into() });
    }

    /// `text` with its macros expanded, other than the `outer` ones, within which it stands.
    fn expand(&self, mut text: &str, outer: &[&str]) -> String {
        let mut result = String::new();
        while !text.is_empty() {
            let token;
            (token, text) = first_token(text);
            let found = self.macros.get(token).filter(|_| !outer.contains(&token));
            let body = match (found, arguments(text)) {
                (Some(Macro { parameters: None, body }), _) => body.clone(),
                (Some(Macro { parameters: Some(names), body }), Some((values, rest))) => {
                    text = rest;
                    let values: Vec<_> = values.iter().map(|x| self.expand(x, outer)).collect();
                    substitute(body, names, &values)
                }
                _ => {
                    result += token;
                    continue;
                }
            };
            result += &self.expand(&body, &[outer, &[token]].concat());
        }
        result
    }
}

fn is_in_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// A word or one other character, and the text after it.
fn first_token(text: &str) -> (&str, &str) {
    let end = text.find(|c| !is_in_word(c)).unwrap_or(text.len());
    text.split_at(end.max(text.chars().next().map_or(0, char::len_utf8)))
}

/// The arguments in the parentheses with which `text` starts, and the text after them.
fn arguments(text: &str) -> Option<(Vec<&str>, &str)> {
    let text = text.strip_prefix('(')?;
    let (mut found, mut start, mut depth) = (Vec::new(), 0, 0);
    for (i, c) in text.char_indices() {
        if depth == 0 && (c == ',' || c == ')') {
            found.push(text[start..i].trim());
            start = i + 1;
        }
        match c {
            '(' => depth += 1,
            ')' if depth == 0 => return Some((found, &text[start..])),
            ')' => depth -= 1,
            _ => {}
        }
    }
    None
}

fn substitute(mut body: &str, names: &[String], values: &[String]) -> String {
    let mut result = String::new();
    while !body.is_empty() {
        let token;
        (token, body) = first_token(body);
        match names.iter().position(|name| name == token) {
            Some(i) if token == "__VA_ARGS__" => result += &values[i..].join(", "),
            Some(i) => result += &values[i],
            None => result += token,
        }
    }
    result.replace("##", "")
}
