//! The calculator's language, apart from any terminal or file.
//!
//! [`source`] gives lines, [`lexer`] tokens and [`parser`] steps. A [`Session`] checks the steps
//! against the [`limit`], runs them with [`arithmetic`] and [`theory`], and may [`verify`] each.

mod arithmetic;
mod call;
mod fault;
mod lexer;
mod limit;
mod literal;
mod operator;
mod parser;
mod session;
pub mod source;
mod theory;
mod verify;

pub use parser::MAX_NESTING;
pub use session::{Options, Session, Stop};

type Variables = std::collections::HashMap<String, limbkit::Integer>;
