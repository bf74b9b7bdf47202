//! The nodes that wait their turn in one face's search tree.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::node::Node;

/// The coefficients in all the parent LPs that are kept for warm starts, at about 100 bytes each.
/// Past this, nodes are solved from scratch.
const WARM_BUDGET: usize = 1_000_000;
/// What a node costs besides its coefficients, in the same unit.
const NODE_SIZE: usize = 100;

/// Which open node of a search tree is explored next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum NodeOrder {
    /// The one with the lowest bound.
    #[default]
    BestBound,
    /// The newest one.
    DepthFirst,
}

impl NodeOrder {
    /// Links store an order by its place here.
    pub(crate) const ALL: &[Self] = &[Self::BestBound, Self::DepthFirst];
}

pub struct Queue {
    /// By priority, and then the newest first.
    nodes: BTreeMap<(u64, Reverse<u32>), Node>,
    order: NodeOrder,
    /// The coefficients that the nodes refer to. Relatives share theirs, so this overstates.
    pub size: usize,
    /// The size of the parent LPs that they hold, each of which two nodes share.
    warm_size: usize,
}

impl Queue {
    pub fn new(order: NodeOrder) -> Self {
        Self { nodes: BTreeMap::new(), order, size: 0, warm_size: 0 }
    }

    pub fn push(&mut self, node: Node) {
        self.size += NODE_SIZE + node.relaxation.size();
        self.warm_size += node.relaxation.warm_size() / 2;
        let priority = match self.order {
            // A bound is positive, so its bits sort as it does.
            NodeOrder::BestBound => node.bound.to_bits(),
            NodeOrder::DepthFirst => 0,
        };
        self.nodes.insert((priority, Reverse(node.id)), node);
    }

    pub fn pop(&mut self) -> Option<Node> {
        let (_, node) = self.nodes.pop_first()?;
        self.size -= NODE_SIZE + node.relaxation.size();
        self.warm_size -= node.relaxation.warm_size() / 2;
        Some(node)
    }

    pub fn has_room_for_warm_starts(&self) -> bool {
        self.warm_size < WARM_BUDGET
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    pub fn lowest_proven(&self) -> f64 {
        self.nodes.values().fold(f64::INFINITY, |lowest, node| node.proven.min(lowest))
    }

    pub fn lowest_bound(&self) -> f64 {
        let mut bounds = self.nodes.values().map(|node| node.bound);
        let lowest = match self.order {
            NodeOrder::BestBound => bounds.next(),
            NodeOrder::DepthFirst => bounds.reduce(f64::min),
        };
        lowest.unwrap_or(f64::INFINITY)
    }
}
