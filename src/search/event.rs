//! What the search has to tell after a step.

use std::rc::Rc;

use serde::Serialize;

use super::node::Round;

pub enum SearchEvent {
    /// Every open face has an LP solution, and a decision that awaits.
    Round,
    Improved(Source),
    /// With the numbers of the child without the edge, and of the child with it.
    Branched(Rc<Round>, Branching, [u32; 2]),
    Closed(Vec<ClosedNode>),
    Lifted(Lift),
    /// With the open nodes that are abandoned.
    SolvedByDp(Rc<Round>, DpCause, Vec<u32>),
}

pub struct Lift {
    /// The face's last round in the edge model.
    pub round: Rc<Round>,
    pub root: u32,
    pub dropped: Vec<u32>,
    pub cause: LiftCause,
    pub gap: f64,
}

/// An edge to branch on, and how it was chosen.
pub struct Branching {
    pub edge: u32,
    pub cause: BranchCause,
    /// What the rule weighed, if a rule chose the edge.
    pub candidates: Vec<Scored>,
}

/// An edge that a rule weighed.
#[derive(Clone, Debug, PartialEq)]
pub struct Scored {
    pub edge: u32,
    /// Its x.
    pub value: f64,
    pub score: f64,
    /// The bounds of the children without and with it, estimated or found by a trial.
    pub bounds: Option<[f64; 2]>,
}

/// Why the search stopped cutting and branched.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum BranchCause {
    /// No cut of the chosen families was found that x violates by enough.
    NoCuts,
    /// The last rounds closed too little of the gap.
    Stalled,
    /// The caller named the edge.
    Chosen,
    /// x uses both the edge and one that crosses it, and there are no cuts to add.
    Crossing,
}

/// Why a face went on in the triangle model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum LiftCause {
    /// The cuts stalled too far below the best triangulation for branching to be quick.
    WideGap,
    /// The tree has reached 15 nodes.
    LargeTree,
    /// The face has had too many rounds.
    Slow,
    /// The caller asked for it.
    Chosen,
}

/// Why dynamic programming took a face from the search.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum DpCause {
    /// The triangle model's LP is fractional too.
    Stalled,
    /// The face was due to be lifted, but has too many triangles.
    TooLarge,
}

/// A node that needs no more work.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ClosedNode {
    /// The face's number.
    pub face: u32,
    /// The node's number in that face's tree.
    pub node: u32,
    /// Why it was closed.
    pub fate: PruneReason,
    /// The node's bound, over this face's open edges alone.
    pub bound: f64,
    /// The same sum for the best triangulation so far.
    pub best: f64,
    /// Whether it was the face's last open node.
    pub face_solved: bool,
}

/// Why a node was closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PruneReason {
    /// Its LP solution is a triangulation.
    Integral,
    /// Its bound is no better than the best triangulation.
    Bound,
    /// Its decisions contradict each other.
    Infeasible,
}

/// Where a triangulation came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Source {
    /// The first triangulation or the greedy one, improved by flips.
    Flips,
    /// A fractional LP solution, rounded and improved by flips.
    Rounding,
    /// An LP solution that is a triangulation.
    Lp,
    /// Dynamic programming.
    Polygons,
}
