//! A cutting plane, with the reason why it holds.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The direction of an inequality.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
pub enum Sense {
    #[serde(rename = "<=")]
    AtMost,
    #[serde(rename = ">=")]
    AtLeast,
}

/// Why a cut holds for every triangulation.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Reason {
    /// The cut's two edges cross.
    Crossing,
    /// The cut's first `rhs` edges cross none of each other. Its others are all the edges in play
    /// that cross one of them.
    Dominance,
    /// The cut's edges cross pairwise.
    Clique,
    /// Each of the cut's edges crosses the next, and the last crosses the first.
    OddCycle,
    /// The cut's edges join points of a convex polygon and do not lie on its boundary.
    Polygon {
        /// The points on the boundary, counter-clockwise.
        boundary: Vec<u32>,
        /// The points inside that the cut counts.
        inner: Vec<u32>,
    },
}

/// The inequality "the x of `edges` sum to at most, or at least, `rhs`".
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct Cut {
    #[serde(flatten)]
    pub reason: Reason,
    /// Fixed edges are listed too; edges that a reduction removed are not.
    pub edges: Vec<[u32; 2]>,
    pub sense: Sense,
    pub rhs: u32,
    /// The left-hand side under the x that the cut was found for.
    pub lhs: f64,
    /// The face whose LP gains the cut.
    pub face: u32,
    /// The selection that proposes this cut.
    pub proposal: Proposal,
}

/// A selection of points or edges, offered as a cut.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Proposal {
    /// The convex polygon cut on these points.
    Points(Vec<u32>),
    /// A crossing pair, a clique or an odd cycle; or edges that do not cross, for their dominance cut.
    Edges(Vec<[u32; 2]>),
}

/// The answer to a proposal.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "verdict", rename_all = "kebab-case")]
pub enum Verdict {
    /// The cut is valid and the current x breaks it.
    Violated { cut: Cut },
    /// The cut is valid, but the current x already obeys it.
    Satisfied { cut: Cut },
    /// The selection gives no cut. `why` is a sentence; `edges` are the ones at fault, if any.
    Invalid { why: String, edges: Vec<[u32; 2]> },
}
