//! The nodes of one face's search tree.

use std::collections::BinaryHeap;
use std::rc::Rc;

use super::relaxation::{Constraint, Relaxation};
use crate::NodeOrder;
use crate::lp::Lp;

/// The coefficients in all the parent LPs that are kept for warm starts, at about 100 bytes each.
/// Past this, nodes are solved from scratch.
const WARM_BUDGET: usize = 1_000_000;
/// What a node costs besides its coefficients, in the same unit.
const NODE_SIZE: usize = 100;

/// A node that is yet to be solved.
pub struct Waiting {
    pub id: u32,
    pub bound: f64,
    pub constraints: Vec<Rc<Constraint>>,
    /// The parent's LP, which lacks only the last constraint.
    pub warm: Option<Rc<Lp>>,
    /// The highest goes first.
    priority: (u64, u32),
}

impl Waiting {
    fn sizes(&self) -> [usize; 2] {
        let terms: usize =
            self.constraints.iter().map(|constraint| constraint.row.terms.len()).sum();
        [NODE_SIZE + terms, self.warm.as_ref().map_or(0, |lp| lp.size() / 2)]
    }
}

impl Ord for Waiting {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.priority.cmp(&other.priority)
    }
}

impl PartialOrd for Waiting {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Waiting {
    fn eq(&self, other: &Self) -> bool {
        self.priority == other.priority
    }
}

impl Eq for Waiting {}

/// The waiting nodes, in the order in which they will be explored.
pub struct Queue {
    nodes: BinaryHeap<Waiting>,
    order: NodeOrder,
    /// How many nodes there have been.
    pub created: u32,
    sizes: [usize; 2],
}

impl Queue {
    /// Holds the root alone.
    pub fn new(order: NodeOrder, bound: f64) -> Self {
        let mut queue = Self { nodes: BinaryHeap::new(), order, created: 0, sizes: [0; 2] };
        queue.push(bound, Vec::new(), None);
        queue
    }

    fn push(&mut self, bound: f64, constraints: Vec<Rc<Constraint>>, warm: Option<Rc<Lp>>) -> u32 {
        let id = self.created;
        self.created += 1;
        let rank = if self.order == NodeOrder::BestBound { !bound.to_bits() } else { 0 };
        let node = Waiting { id, bound, constraints, warm, priority: (rank, id) };
        self.sizes.iter_mut().zip(node.sizes()).for_each(|(total, size)| *total += size);
        self.nodes.push(node);
        id
    }

    /// Adds a child for each decision, the last of which will be explored first.
    pub fn push_children(
        &mut self,
        parent: Relaxation,
        bound: f64,
        decisions: [Rc<Constraint>; 2],
    ) -> [u32; 2] {
        let (inherited, warm) = if self.sizes[1] < WARM_BUDGET {
            (parent.constraints, Some(Rc::new(parent.lp)))
        } else {
            (parent.without_slack_cuts(), None)
        };
        decisions.map(|decision| {
            self.push(bound, inherited.iter().cloned().chain([decision]).collect(), warm.clone())
        })
    }

    pub fn pop(&mut self) -> Option<Waiting> {
        let node = self.nodes.pop()?;
        self.sizes.iter_mut().zip(node.sizes()).for_each(|(total, size)| *total -= size);
        Some(node)
    }

    /// The coefficients that the nodes refer to. Relatives share theirs, so this overstates.
    pub fn size(&self) -> usize {
        self.sizes[0]
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    pub fn lowest_bound(&self) -> f64 {
        let bound = |node: &Waiting| node.bound;
        let lowest = match self.order {
            NodeOrder::BestBound => self.nodes.peek().map(bound),
            NodeOrder::DepthFirst => self.nodes.iter().map(bound).reduce(f64::min),
        };
        lowest.unwrap_or(f64::INFINITY)
    }
}

/// The node that the search is at.
#[derive(Clone)]
pub struct Current {
    pub id: u32,
    pub bound: f64,
    /// `None` if it is infeasible.
    pub relaxation: Option<Relaxation>,
    /// For each of its rounds, the bound and how many cuts were then added.
    pub history: Vec<(f64, usize)>,
    /// How many slack cuts were dropped before the latest solve.
    pub shed: usize,
    /// The bound at the last shedding.
    pub shed_at: f64,
}
