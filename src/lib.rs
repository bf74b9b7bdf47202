//! Exact minimum weight triangulations of points in the plane.
//!
//! ```
//! let kite = [[0.0, 0.0], [4.0, -3.0], [8.0, 0.0], [4.0, 3.0]];
//! let solution = mwt::solve(&kite, &mwt::Options::default())?;
//! assert_eq!(solution.status, mwt::Status::Optimal);
//! assert_eq!(solution.weight, 26.0);
//! assert!(solution.edges.contains(&[1, 3]));
//! # Ok::<(), mwt::Error>(())
//! ```
//!
//! [`steps`] shows a run round by round, a [`Drawing`] adds polygons and required edges, and
//! [`certify`] and [`verify`] make and check a proof.

// The readers, the writers and the learner's tools serve only the program and the bindings.
#![cfg_attr(not(all(feature = "cli", feature = "wasm")), allow(dead_code, unused_imports))]

mod api;
#[cfg(all(feature = "cli", not(target_arch = "wasm32")))]
#[doc(hidden)]
pub mod cli;
mod cuts;
mod dp;
mod geometry;
mod io;
mod learner;
mod lp;
mod model;
mod proof;
mod reduce;
mod run;
mod search;
mod support;
#[cfg(test)]
mod testing;
mod theory;
// Nothing in Rust calls the bindings. They are compiled natively too, so that clippy sees them.
#[cfg(feature = "wasm")]
#[allow(dead_code)]
mod wasm;

pub use api::{Answer, Canceller, Drawing, Round, Steps, solve, steps};
pub use cuts::{CutChoice, CutFamily};
pub use geometry::{Coordinates, Projection};
pub use learner::OwnCut;
pub use proof::verify::Verified;
pub use proof::{certify, verify, verify_for};
pub use run::{Method, Options, Skeleton, Solution, Stats, Status};
pub use search::{BranchingRule, NodeOrder};
pub use support::Error;
pub use support::control::StopReason;

/// What the [`Steps`] of a run hold. As JSON, each step is a line of `mwt solve --trace`.
pub mod trace {
    pub use crate::cuts::{Cut, Proposal, Reason, Sense};
    pub use crate::run::event::{Candidate, Event, Reduction, Step};
    pub use crate::search::{
        BranchCause, ClosedNode, DpCause as RecurrenceCause, LiftCause, NodeReport,
        PruneReason as Fate, Source, Stall, StallCause,
    };
}
