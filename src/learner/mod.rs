//! What a learner can ask and do right after a round, in place of what the solver had decided.

mod inspect;
mod judge;
mod moves;

pub use moves::Action;
