//! The calculator's language, apart from any terminal or file.
//!
//! [`source`] gives lines, [`lexer`] tokens and [`parser`] steps. A [`Session`] holds the steps
//! against the [`limit`], runs them with [`arithmetic`], and may [`verify`] each.

mod arithmetic;
mod fault;
mod lexer;
mod limit;
mod literal;
mod operator;
mod parser;
mod session;
pub mod source;
mod verify;

pub use parser::MAX_NESTING;
pub use session::{Options, Session, Stop};

type Variables = std::collections::HashMap<String, limbkit::Integer>;
