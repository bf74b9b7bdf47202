//! A cutting plane, with the reason why it holds.

use serde::{Deserialize, Serialize};

use super::{CutKind, Reason};

/// The direction of an inequality.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Sense {
    /// The sum is at most the right side.
    #[serde(rename = "<=")]
    AtMost,
    /// The sum is at least the right side.
    #[serde(rename = ">=")]
    AtLeast,
}

/// The inequality "the x of `edges` sum to at most, or at least, `rhs`".
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Cut {
    /// Its family, and why it holds.
    #[serde(flatten)]
    pub reason: Reason,
    /// Fixed edges are listed too; edges that a reduction removed are not.
    pub edges: Vec<[u32; 2]>,
    /// Its direction.
    pub sense: Sense,
    /// The right-hand side.
    pub rhs: u32,
    /// The left-hand side under the x that the cut was found for.
    pub lhs: f64,
    /// The face whose LP gains the cut.
    pub face: u32,
    /// The selection that proposes this cut.
    pub proposal: Proposal,
}

/// A selection of points or edges, offered as a cut.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Proposal {
    /// The convex polygon cut on these points.
    Points(Vec<u32>),
    /// A crossing pair, a clique or an odd cycle; or edges that do not cross, for their dominance cut.
    Edges(Vec<[u32; 2]>),
}

/// A selection, and the kind of cut that it is meant as. Without one, each family reads it in turn.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ProposedCut {
    #[serde(flatten)]
    pub proposal: Proposal,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub kind: Option<CutKind>,
}

impl From<Proposal> for ProposedCut {
    fn from(proposal: Proposal) -> Self {
        Self { proposal, kind: None }
    }
}

/// The answer to a proposal.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "verdict", rename_all = "kebab-case")]
pub enum Verdict {
    /// The cut is valid and the current x breaks it.
    Violated { cut: Cut },
    /// The cut is valid, but the current x already obeys it.
    Satisfied { cut: Cut },
    /// The selection gives no cut. `why` is a sentence; `edges` are the ones at fault, if any.
    Invalid { why: String, edges: Vec<[u32; 2]> },
}
