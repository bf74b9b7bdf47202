//! What can follow a round.

use std::rc::Rc;

use super::batch::Batch;
use super::event::{Branching, DpCause, LiftCause, PruneReason};
use super::node::Round;
use super::stall::Stall;

pub enum Decision {
    Close(PruneReason),
    Cut(Batch),
    Branch(Branching),
    /// The face goes on in the triangle model.
    Lift(LiftCause),
    /// Dynamic programming takes the face.
    DynamicProgramming(DpCause),
    /// The node stays as it is, while the round is about another face.
    Wait,
}

/// One face's round, and what is to follow it.
pub struct Plan {
    pub round: Rc<Round>,
    pub decision: Decision,
    /// Why the decision is not to go on with the same kind of cuts.
    pub stall: Option<Stall>,
}

impl Plan {
    pub fn new(round: Rc<Round>, decision: Decision) -> Self {
        Self { round, decision, stall: None }
    }
}
