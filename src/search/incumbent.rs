//! The best triangulation of one face so far.

use crate::cuts::TOLERANCE;
use crate::geometry::{Edge, length, site_edges, weight};
use crate::reduce::Patch;
use crate::support::Order;

/// A node is closed when its LP cannot gain this share.
const OPTIMALITY_GAP: f64 = 2e-11;
/// Prices must confirm that to this share of the face's edges, with each boundary edge at half its
/// length. Over all faces that stays below the 1e-10 which "optimal" promises.
const PROOF_GAP: f64 = 8e-11;

pub struct Incumbent {
    /// The inner edges.
    pub edges: Vec<Edge>,
    pub weight: f64,
    /// Every edge must be shorter than this.
    limit: f64,
    perimeter: f64,
}

impl Incumbent {
    /// The better of the Delaunay and the greedy triangulation, each improved by flips. Under a
    /// limit, `known` are the edges of a triangulation of all sites that obeys it.
    pub fn first(patch: &Patch, limit: f64, known: &[Edge]) -> Self {
        let perimeter = weight(&patch.points, patch.boundary.iter().copied());
        let mut best = Self { edges: Vec::new(), weight: f64::INFINITY, limit, perimeter };
        best.try_edges(
            patch,
            site_edges(known.iter().copied()).filter_map(|edge| patch.local_edge(edge)),
        );
        best.try_rounding(patch, &vec![1.0; patch.edges.len()]);
        best
    }

    /// Whether a node with this bound can be closed.
    pub fn beats(&self, bound: f64) -> bool {
        bound >= self.weight * (1.0 - OPTIMALITY_GAP)
    }

    pub fn is_proven_by(&self, bound: f64) -> bool {
        bound >= self.weight - PROOF_GAP * (self.weight + self.perimeter / 2.0)
    }

    /// For each open edge, 1 if it is used.
    pub fn values(&self, patch: &Patch) -> Vec<f64> {
        let mut x = vec![0.0; patch.edges.len()];
        self.edges
            .iter()
            .filter_map(|&edge| patch.index_of(edge))
            .for_each(|e| x[e as usize] = 1.0);
        x
    }

    /// Takes edges by falling x and then rising length. Returns whether that was an improvement.
    pub fn try_rounding(&mut self, patch: &Patch, x: &[f64]) -> bool {
        let lengths = &patch.lengths;
        let mut used: Vec<usize> = (0..x.len()).filter(|&edge| x[edge] > TOLERANCE).collect();
        used.order_by(|&a, &b| x[b].total_cmp(&x[a]).then(lengths[a].total_cmp(&lengths[b])));
        self.try_edges(patch, used.iter().map(|&edge| patch.edges[edge]))
    }

    /// Completes the wishes to a triangulation, and keeps that if it is lighter.
    pub fn try_edges(&mut self, patch: &Patch, wishes: impl Iterator<Item = Edge>) -> bool {
        let (edges, weight) = patch.triangulate(wishes);
        let is_allowed = edges.iter().all(|&edge| length(&patch.points, edge) < self.limit);
        let is_better = is_allowed && weight < self.weight * (1.0 - 1e-14);
        if is_better {
            (self.edges, self.weight) = (edges, weight);
        }
        is_better
    }
}
