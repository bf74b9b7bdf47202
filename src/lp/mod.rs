//! Linear programs: as plain data, and solved.

mod program;
mod simplex;

pub use program::{Column, NamedRow, Program, Relation, Row};
pub use simplex::{Failure, Lp};
