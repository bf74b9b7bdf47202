//! What a learner can ask and do: moves in place of the solver's decisions, and harder points.

mod harder;
mod inspect;
mod judge;
mod moves;

pub use harder::{Goal, harder};
pub use moves::Action;
