//! The calculator's language, apart from any terminal or file.
//!
//! [`source`] gives lines, [`unicode`] their plain form, [`lexer`] tokens and [`parser`] steps. A
//! [`Session`] hands the steps to [`evaluation`], which checks them against the [`limit`], runs them
//! on a [`stack`] with [`arithmetic`], [`bitwise`], [`theory`] and [`fraction`], and may [`verify`]
//! each.

mod arithmetic;
mod bitwise;
mod call;
mod evaluation;
mod fault;
mod fraction;
mod lexer;
mod limit;
mod literal;
mod memory;
mod operator;
mod parser;
mod session;
pub mod source;
mod stack;
mod theory;
pub mod unicode;
mod value;
mod verify;

pub use fault::Stop;
pub use parser::MAX_NESTING;
pub use session::{Options, Session};

type Variables = std::collections::HashMap<String, value::Value>;
