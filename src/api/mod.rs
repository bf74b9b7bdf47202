//! The library's public functions. `lib.rs` lists them.

mod callbacks;
mod drawing;
#[cfg(feature = "geo-types")]
mod geo;
mod steps;

pub use callbacks::{Answer, Round};
pub use drawing::Drawing;
pub use steps::{Canceller, Steps, steps};

use crate::run::{Options, Solution};
use crate::support::Error;

/// Finds a minimum weight triangulation of `points`, given as `[x, y]`.
///
/// ```
/// let square = [[0.0, 0.0], [3.0, 0.0], [3.0, 4.0], [0.0, 4.0]];
/// let mut options = mwt::Options::default();
/// options.method = mwt::Method::Paper;
/// assert_eq!(mwt::solve(&square, &options)?.weight, 19.0);
/// # Ok::<(), mwt::Error>(())
/// ```
///
/// # Errors
///
/// If a coordinate is not finite, the points span no area, or an option makes no sense.
pub fn solve(points: &[[f64; 2]], options: &Options) -> Result<Solution, Error> {
    steps(points, options)?.finish()
}
