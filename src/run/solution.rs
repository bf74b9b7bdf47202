//! The result of a run.

use serde::{Deserialize, Serialize};

use crate::geometry::Projection;
use crate::support::control::StopReason;
use crate::support::rows;

/// What is proven about a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Status {
    /// The weight is within a relative 1e-10 of the minimum.
    Optimal,
    /// The lightest among triangulations whose edges are all shorter than the length limit.
    Restricted,
    /// The run ended early, with a valid triangulation and a true lower bound.
    Stopped,
}

/// Counts that describe a run.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Stats {
    /// Distinct points, but for those that are left out.
    pub points: usize,
    /// Input points that repeat an earlier one.
    pub merged: usize,
    /// Distinct points that lie outside the region, and so are in no triangle.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub left_out: usize,
    /// Faces that the reductions left open.
    pub faces: usize,
    /// LP rounds.
    pub rounds: usize,
    /// Search nodes, all roots counted as one: 1 means that nothing was branched on.
    pub nodes: usize,
    /// Cuts added, crossing rows included.
    pub cuts: usize,
    /// The lower bound when every face had finished cutting at its root.
    pub root_bound: f64,
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}

/// A triangulation and what is proven about it.
///
/// Indices count the input's points from 0, and a repeated point is known by its first index.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Solution {
    /// What is proven.
    pub status: Status,
    /// Why the run stopped, if it did.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stop_reason: Option<StopReason>,
    /// The total edge length, the hull or the required edges included.
    pub weight: f64,
    /// No triangulation (within the length limit, if there is one) is lighter than this.
    pub lower_bound: f64,
    /// For longitudes and latitudes, the map on which lengths are measured, in metres.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub map: Option<Projection>,
    /// The edges, each with its lower index first, in sorted order.
    #[serde(serialize_with = "rows::indices")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
    pub edges: Vec<[u32; 2]>,
    /// The triangles, counter-clockwise with y up.
    #[serde(serialize_with = "rows::indices")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
    pub triangles: Vec<[u32; 3]>,
    /// Counts that describe the run.
    pub stats: Stats,
}
