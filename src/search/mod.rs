//! The solver: a state machine that does one visible thing a step.

mod bounds;
pub mod event;
mod export;
mod forest;
mod incumbent;
mod judge;
mod node;
mod outcome;
mod policy;
mod polygons;
mod problem;
mod reductions;
mod relaxation;
mod report;
mod solver;
mod takeover;
mod tree;

pub use solver::Solver;
