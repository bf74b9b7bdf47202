//! What a learner can ask and do: moves in place of the solver's decisions, and harder points.

mod callbacks;
mod harder;
mod inspect;
mod judge;
mod moves;
mod own_cut;
pub mod replay;

pub use callbacks::Due;
pub use harder::{Goal, harder};
pub use moves::{Action, FaceName};
pub use own_cut::{OwnCut, Refusal};
