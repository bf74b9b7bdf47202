//! Tests that settle edges without search, and the faces that they leave open.

pub mod beta;
pub mod diamond;
mod faces;
mod flow;
pub mod lmt;
pub mod packing;
mod patch;

pub use faces::{Face, Faces};
pub use patch::Patch;

/// The most candidate edges that a run may hold, at up to 32 bytes each. Uniform sets have 12 a
/// point, and contour lines 220.
pub fn candidate_budget(points: usize) -> usize {
    (8_000_000 + 400 * points).min(40_000_000 + 24 * points)
}
