//! Valid inequalities, and the routines that find violated ones. Each family is one file with a
//! `separate` function, listed in `strategy.rs`.

mod clique;
mod crossings;
mod cut;
pub mod dominance;
mod hall;
mod inequality;
pub mod odd_cycle;
pub mod polygon;
mod strategy;
mod support;

pub use crossings::Crossings;
pub use cut::{Cut, Proposal, Reason, Sense, Verdict};
pub use inequality::Inequality;
pub use strategy::{Request, separate};

/// Values within this of 0 or 1 count as whole, and violations below it as none.
pub const TOLERANCE: f64 = 1e-6;
