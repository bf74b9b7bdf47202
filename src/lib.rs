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

#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod cli;
mod clock;
mod control;
mod cuts;
mod dp;
mod error;
mod geometry;
mod io;
mod lp;
mod model;
mod options;
mod reduce;
mod rows;
mod search;
mod solution;
#[cfg(test)]
mod testing;
mod theory;
// Nothing in Rust calls the bindings. They are compiled natively too, so that clippy sees them.
#[allow(dead_code)]
mod wasm;
mod workers;

pub use error::Error;
pub use options::{CutFamily, Method, NodeOrder, Options, Skeleton};
pub use solution::{Solution, Stats, Status, StopReason};

/// Finds a minimum weight triangulation of `points`, given as `[x, y]`.
///
/// # Errors
///
/// If a coordinate is not finite, the points span no area, or an option makes no sense.
pub fn solve(points: &[[f64; 2]], options: &Options) -> Result<Solution, Error> {
    search::Solver::new(points, options, control::Control::default())?.finish()
}
