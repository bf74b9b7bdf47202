//! Branching: which edge to split a node on, and the two nodes that this makes.

use super::news::{BranchCause, Branching};
use super::node::Round;
use super::relaxation::Constraint;
use super::tree::Tree;
use crate::reduce::Patch;
use crate::support::control::{Control, Stoppable};

/// The branching rule: a long edge near 1/2 moves the bound most in both children.
/// `None` if x is whole.
pub fn choose_edge(patch: &Patch, x: &[f64]) -> Option<u32> {
    let merit = |edge: usize| x[edge] * (1.0 - x[edge]) * patch.lengths[edge];
    let undecided = (0..x.len()).filter(|&edge| x[edge] > 0.0 && x[edge] < 1.0);
    undecided.max_by(|&a, &b| merit(a).total_cmp(&merit(b))).map(|edge| edge as u32)
}

impl Tree {
    /// Queues a child without the edge and a child with it. The newer is explored first.
    pub(super) fn branch(
        &mut self,
        round: &Round,
        edge: u32,
        cause: BranchCause,
        control: &Control,
    ) -> Stoppable<Branching> {
        let proven = round.prove(control)?;
        let (parent, is_warm) = (&round.node.relaxation, self.queue.has_room_for_warm_starts());
        let [without, with] = [false, true].map(|is_used| {
            let inherited =
                if is_warm { parent.clone().warm() } else { parent.without_slack_cuts() };
            let relaxation = inherited.with([Constraint::branch(&self.model, edge, is_used)]);
            let child = self.new_node(round.node.bound, proven, relaxation);
            let id = child.id;
            self.queue.push(child);
            id
        });
        self.branchings += 1;
        let value = round.x[edge as usize];
        Ok(Branching { tree: round.tree, node: round.node.id, edge, value, without, with, cause })
    }
}
