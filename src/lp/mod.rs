//! Linear programs: as plain data, solved, and with prices that prove their bounds.

mod dual_simplex;
mod duals;
mod factors;
mod guess;
mod program;
mod safe_bound;
mod sifted;
mod simplex;

pub use dual_simplex::{DualSimplex, Progress};
pub use duals::{is_proven_infeasible, prices};
pub use guess::Guess;
pub use program::{Column, NamedRow, Program, Relation, Row};
pub use safe_bound::safe_bound;
pub use sifted::Sifted;
pub use simplex::{Failure, Lp};
