//! A node of a search tree, before its LP is solved and after.

use std::rc::Rc;

use serde::Serialize;

use super::pseudocosts::Birth;
use super::relaxation::{Origin, Relaxation, Solved};
use crate::lp;
use crate::model::Model;
use crate::support::control::{Control, Stoppable};

/// A part of a face's triangulations: those that obey the branching decisions above it.
pub struct Node<Lp = Relaxation> {
    /// Each face counts its nodes from 0, the root.
    pub id: u32,
    /// The highest value that the LP solver has found for it or for a node above it.
    pub bound: f64,
    /// As much of that as duals have proven. Only this can close the node.
    pub proven: f64,
    pub relaxation: Lp,
    pub past: Past,
}

impl Node {
    pub fn solved(self, relaxation: Solved) -> Node<Solved> {
        Node { id: self.id, bound: self.bound, proven: self.proven, relaxation, past: self.past }
    }
}

/// What a node's rounds so far have done.
#[derive(Clone, Default)]
pub struct Past {
    pub rounds: Vec<PastRound>,
    /// How many slack cuts were dropped before the latest solve.
    pub shed: usize,
    /// How many crossing rows the latest solve added by itself. They are the last constraints.
    pub unseen: usize,
    /// The bound at the last shedding.
    pub shed_at: f64,
    /// How the node came to be, until its first LP has shown what that gained.
    pub birth: Option<Birth>,
}

#[derive(Clone, Copy)]
pub struct PastRound {
    pub bound: f64,
    pub cuts_added: usize,
}

/// A node's LP solution, as a watcher sees it. Nothing changes it once it is made.
pub struct Round {
    /// The place of its tree in the forest.
    pub tree: usize,
    pub node: Node<Solved>,
    pub model: Rc<Model>,
    /// For each open edge, its x.
    pub x: Vec<f64>,
    pub is_triangulation: bool,
    pub report: NodeReport,
}

impl Round {
    /// A dual for each of the model's rows, and then for each of the node's constraints.
    pub fn duals(&self, control: &Control) -> Stoppable<Vec<f64>> {
        self.node.relaxation.duals(&self.model, control)
    }

    /// A bound on the node that holds whatever the LP solver did. It takes another LP.
    pub fn prove(&self, control: &Control) -> Stoppable<f64> {
        let rows = self.node.relaxation.rows(&self.model);
        Ok(lp::safe_bound(&self.model.costs, &rows, &self.duals(control)?).max(self.node.proven))
    }

    /// The pairs of edges whose crossing rows the LP gained unseen, on its way to this x.
    pub fn unseen_rows(&self) -> impl Iterator<Item = [u32; 2]> {
        let all = &self.node.relaxation.constraints;
        all[all.len() - self.node.past.unseen..].iter().map(|row| match &row.origin {
            Origin::Cut(pair) => [pair.edges[0], pair.edges[1]],
            Origin::Branch { .. } => unreachable!("only crossing rows are added unseen"),
        })
    }

    /// The same node, to be solved again as `relaxation`.
    pub fn continued(&self, relaxation: Relaxation) -> Node {
        let Node { id, bound, proven, .. } = self.node;
        Node { id, bound, proven, relaxation, past: Past { shed: 0, ..self.node.past.clone() } }
    }
}

/// One face's LP in a round. Each face numbers its nodes from 0, the root.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NodeReport {
    /// The face's number.
    pub face: u32,
    /// The node that it is at.
    pub node: u32,
    /// The LP's value: the weight of this face's open edges alone.
    pub bound: f64,
    /// The same sum for the best triangulation so far.
    pub best: f64,
    /// How many of the face's edges are fractional.
    pub fractional: usize,
    /// How many cuts the LP holds.
    pub rows: usize,
    /// How many slack cuts were dropped just before this solve.
    pub shed: usize,
}
