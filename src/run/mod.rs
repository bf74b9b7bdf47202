//! A run: its stages, the events that tell of them, and its result.

mod bounds;
pub mod catalogue;
pub mod event;
mod export;
mod layout;
mod options;
mod outcome;
mod problem;
mod reductions;
mod report;
mod solution;
mod solver;
mod view;

pub use options::{Method, Options, Skeleton};
pub use solution::{Solution, Stats, Status};
pub use solver::Solver;
pub use view::SearchView;
