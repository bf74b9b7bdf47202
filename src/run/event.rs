//! What the solver reports after each step.
//!
//! In wasm, tables are flat typed arrays: edges as `[a, b, …]`, `x` as `[a, b, value, …]` and
//! `shading` as `[a, b, c, value, …]`.

use serde::Serialize;

use crate::cuts::Cut;
use crate::run::Solution;
use crate::search::{BranchCause, ClosedNode, DpCause, LiftCause, NodeReport, Source, Stall};
use crate::support::rows;

/// One visible step of a run.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Step {
    /// What happened.
    #[serde(flatten)]
    pub event: Event,
    /// A lower bound on the weight of the whole triangulation, by the LPs' values. It never falls,
    /// unless a stopped run has no time left to prove it: `done` has only what is proven.
    pub bound: f64,
    /// The weight of the best triangulation so far. It never rises.
    pub best: f64,
}

/// What happened in a step.
///
/// A run is `start`, its reductions, `split`, `polygons` (method `fast` only), the search, `done`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Event {
    /// The required edges are fixed, and the (constrained) Delaunay triangulation is the first best.
    #[non_exhaustive]
    Start {
        /// Distinct points.
        points: usize,
        /// Input points that repeat an earlier one.
        merged: usize,
        /// The edge count of every triangulation: the paper's M.
        edge_count: usize,
        /// The distinct points that lie outside the region.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        left_out: Vec<u32>,
        /// The hull's sides, or with shapes every required edge in the region.
        #[serde(serialize_with = "rows::indices")]
        #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
        hull: Vec<[u32; 2]>,
        /// The first triangulation.
        #[serde(serialize_with = "rows::indices")]
        #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
        edges: Vec<[u32; 2]>,
    },
    /// A test fixed some edges at 1 and removed others.
    #[non_exhaustive]
    Reduction {
        /// Which test.
        kind: Reduction,
        /// The edges that this step fixed.
        #[serde(serialize_with = "rows::indices")]
        #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
        fixed: Vec<[u32; 2]>,
        /// Every edge that is still undecided.
        #[serde(serialize_with = "rows::indices")]
        #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
        open: Vec<[u32; 2]>,
        /// How many were undecided before. For the first reduction: all pairs but the hull.
        open_before: f64,
    },
    /// The fixed edges split the rest into faces, numbered from 0, that are solved apart.
    #[non_exhaustive]
    Split {
        /// Each face's boundary edges, directed with the face on their left, cycle after cycle,
        /// the outer one first. A lone point p inside a face is the cycle `[p, p]`.
        #[serde(serialize_with = "rows::indices")]
        #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
        boundary: Vec<[u32; 2]>,
        /// For each face, the count of `boundary` edges up to and including its own.
        #[serde(serialize_with = "rows::counts")]
        #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
        boundary_ends: Vec<u32>,
        /// The undecided edges, face after face.
        #[serde(serialize_with = "rows::indices")]
        #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
        open: Vec<[u32; 2]>,
        /// For each face, the count of `open` edges up to and including its own.
        #[serde(serialize_with = "rows::counts")]
        #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
        open_ends: Vec<u32>,
        /// For each face, how many of its open edges a triangulation uses.
        #[serde(serialize_with = "rows::counts")]
        #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
        needs: Vec<u32>,
    },
    /// Dynamic programming solved every face that it could.
    #[non_exhaustive]
    Polygons {
        /// How many faces it solved.
        solved: usize,
        /// The faces left for branch-and-cut.
        left: Vec<u32>,
        /// The edges that it chose.
        #[serde(serialize_with = "rows::indices")]
        #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
        edges: Vec<[u32; 2]>,
    },
    /// The LP of every open face was solved.
    #[non_exhaustive]
    Round {
        /// Counts rounds from 1.
        round: usize,
        /// Every edge above zero, fixed ones too.
        #[serde(serialize_with = "rows::valued")]
        #[cfg_attr(feature = "wasm", tsify(type = "Float64Array"))]
        x: Vec<([u32; 2], f64)>,
        /// In the triangle model, every triangle of an open face that is above zero.
        #[serde(serialize_with = "rows::valued")]
        #[cfg_attr(feature = "wasm", tsify(type = "Float64Array"))]
        shading: Vec<([u32; 3], f64)>,
        /// The cuts that this x violates and the next LP gains.
        cuts: Vec<Cut>,
        /// The node that each open face is at.
        nodes: Vec<NodeReport>,
        /// The faces whose cuts stopped paying in this round, if the run gives its reasons.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        stalls: Vec<Stall>,
        /// Under the cut choice `clearest`: the crossing pairs whose rows this LP has gained besides
        /// the last round's cuts, so that its x obeys them all.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        unseen: Vec<[[u32; 2]; 2]>,
    },
    /// The caller's own cuts replace those of the last round.
    #[non_exhaustive]
    Chosen {
        /// Those cuts.
        cuts: Vec<Cut>,
    },
    /// A node was split on a fractional edge.
    #[non_exhaustive]
    Branch {
        /// The face's number.
        face: u32,
        /// The node that the face was at.
        node: u32,
        /// The edge that is in one child and out of the other.
        edge: [u32; 2],
        /// The edge's x.
        value: f64,
        /// The child that forbids the edge.
        without: u32,
        /// The child that uses it.
        with: u32,
        /// Why the node stopped cutting.
        cause: BranchCause,
        /// The best edges by the branching rule, the chosen one first, if the run gives its reasons.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        candidates: Vec<Candidate>,
    },
    /// A face goes on in the triangle model.
    #[non_exhaustive]
    Lift {
        /// The face's number.
        face: u32,
        /// The node that it was at.
        node: u32,
        /// The node that it goes on at: a new root, unless it never branched.
        root: u32,
        /// The open nodes that are abandoned.
        dropped: Vec<u32>,
        /// Why the face left the edge model.
        cause: LiftCause,
        /// By what share the face's bound is below its best triangulation.
        gap: f64,
        /// The face's open edges that were above zero.
        #[serde(serialize_with = "rows::valued")]
        #[cfg_attr(feature = "wasm", tsify(type = "Float64Array"))]
        x: Vec<([u32; 2], f64)>,
        /// The largest mix of triangles that puts no more than x on either side of any edge.
        #[serde(serialize_with = "rows::valued")]
        #[cfg_attr(feature = "wasm", tsify(type = "Float64Array"))]
        shading: Vec<([u32; 3], f64)>,
        /// How much of each edge's x that mix leaves bare on one side.
        #[serde(serialize_with = "rows::valued")]
        #[cfg_attr(feature = "wasm", tsify(type = "Float64Array"))]
        short: Vec<([u32; 2], f64)>,
        /// What that mix adds up to. Below `triangles`, no mix of triangles makes x.
        fit: f64,
        /// How many triangles a triangulation of the face has.
        triangles: usize,
    },
    /// Dynamic programming solved a face that the search had begun.
    #[non_exhaustive]
    Recurrence {
        /// The face's number.
        face: u32,
        /// The node that the face was at.
        node: u32,
        /// The open nodes that are abandoned.
        dropped: Vec<u32>,
        /// Why the face left the search.
        cause: DpCause,
        /// The inner edges of the face's lightest triangulation.
        #[serde(serialize_with = "rows::indices")]
        #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
        edges: Vec<[u32; 2]>,
        /// Their weight.
        weight: f64,
    },
    /// Nodes were closed.
    #[non_exhaustive]
    Prune {
        /// Those nodes, by face.
        nodes: Vec<ClosedNode>,
    },
    /// A lighter triangulation was found.
    #[non_exhaustive]
    Incumbent {
        /// What found it.
        source: Source,
        /// The whole triangulation.
        #[serde(serialize_with = "rows::indices")]
        #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
        edges: Vec<[u32; 2]>,
    },
    /// The run is over.
    #[non_exhaustive]
    Done {
        /// Its result.
        solution: Solution,
    },
}

/// An edge that the branching rule weighed.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Candidate {
    /// Its ends.
    pub edge: [u32; 2],
    /// Its x.
    pub value: f64,
    /// The higher, the better. Each rule has a scale of its own.
    pub score: f64,
    /// The face's bound without it and with it: estimated by pseudocosts, or tried by strong branching.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bounds: Option<[f64; 2]>,
}

impl Event {
    /// The event as a plain trace has it.
    pub(super) fn without_reasons(mut self) -> Self {
        match &mut self {
            Self::Round { stalls, .. } => stalls.clear(),
            Self::Branch { candidates, .. } => candidates.clear(),
            _ => {}
        }
        self
    }
}

/// A test that settles edges without search.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Reduction {
    /// The β-skeleton is fixed, and the edges that it crosses are removed.
    Beta,
    /// Edges with a point close by on both sides are removed.
    Diamond,
    /// The LMT-skeleton: edges that a flip would always shorten are removed.
    Lmt,
    /// Edges as long as the length limit are removed.
    LengthLimit,
    /// Nemhauser–Trotter fixing from the vertex packing relaxation.
    Packing,
}
