//! Valid inequalities, and the routines that find violated ones. `family.rs` lists the families.

mod clique;
mod crossings;
mod cut;
mod dominance;
mod dominance_groups;
mod family;
mod inequality;
mod odd_cycle;
pub mod polygon;
mod rank;
mod rules;
mod small;
mod strategy;
mod support;

pub use crossings::Crossings;
pub use cut::{Cut, Proposal, ProposedCut, Sense, Verdict};
pub use family::{CutFamily, CutKind, Reason};
pub use inequality::Inequality;
pub use rank::largest_packing;
pub use rules::{Interpretation, LpSolution, Selection};
pub use small::{CutChoice, separate_small};
pub use strategy::{Request, crossing_rows, separate};

/// Values within this of 0 or 1 count as whole, and violations below it as none.
pub const TOLERANCE: f64 = 1e-6;

pub fn is_fractional(x: f64) -> bool {
    x > TOLERANCE && x < 1.0 - TOLERANCE
}
