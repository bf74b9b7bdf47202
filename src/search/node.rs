//! A node of a search tree, before its LP is solved and after.

use std::rc::Rc;

use super::news::NodeReport;
use super::relaxation::{Relaxation, Solved};
use crate::model::Model;

/// A part of a face's triangulations: those that obey the branching decisions above it.
pub struct Node<Lp = Relaxation> {
    /// Each face counts its nodes from 0, the root.
    pub id: u32,
    /// None of its triangulations is lighter.
    pub bound: f64,
    pub relaxation: Lp,
    pub past: Past,
}

impl Node {
    pub fn solved(self, relaxation: Solved) -> Node<Solved> {
        Node { id: self.id, bound: self.bound, relaxation, past: self.past }
    }
}

/// What a node's rounds so far have done.
#[derive(Clone, Default)]
pub struct Past {
    pub rounds: Vec<PastRound>,
    /// How many slack cuts were dropped before the latest solve.
    pub shed: usize,
    /// The bound at the last shedding.
    pub shed_at: f64,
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
    /// The same node, to be solved again as `relaxation`.
    pub fn continued(&self, relaxation: Relaxation) -> Node {
        let Node { id, bound, past, .. } = &self.node;
        Node { id: *id, bound: *bound, relaxation, past: Past { shed: 0, ..past.clone() } }
    }
}
