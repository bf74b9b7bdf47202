//! Two ways out for a face whose search would be long: the triangle model, and dynamic programming.

use std::rc::Rc;

use super::decision::Decision;
use super::event::{DpCause, Lift, LiftCause};
use super::node::Round;
use super::relaxation::Relaxation;
use super::tree::Tree;
use crate::dp::{self, Tables};
use crate::model::Model;
use crate::reduce::Patch;
use crate::support::control::{Control, Poller, StopReason, Stoppable};

/// Past this many triangles the LP takes seconds, so dynamic programming goes first where it can.
const SLOW_TRIANGLES: u64 = 12_000;
/// Past this many, it pays to leave out the triangles that no optimum has.
const MANY_TRIANGLES: u64 = 3_000;
/// Below this many, microlp is as quick as our own simplex method.
const FEW_TRIANGLES: usize = 1_000;

/// Right for a convex polygon, and high for other faces. The square can pass wasm's 32 bits.
fn estimate_triangles(patch: &Patch) -> u64 {
    2 * (patch.edges.len() as u64).pow(2) / (3 * patch.points.len() as u64)
}

/// To lift the face, or to hand it over if its triangles are too many.
pub fn decision(tree: &Tree, cause: LiftCause) -> Decision {
    let patch = &tree.patch;
    if estimate_triangles(patch) > SLOW_TRIANGLES && dp::suits(&patch.points, patch.face()) {
        Decision::DynamicProgramming(DpCause::TooLarge)
    } else {
        Decision::Lift(cause)
    }
}

impl Tree {
    /// Starts the face's search again in the triangle model, from the bound that it has reached.
    pub(super) fn lift(
        &mut self,
        round: Rc<Round>,
        cause: LiftCause,
        control: &Control,
    ) -> Stoppable<Lift> {
        let proven = self.proven_bound(Some((round.node.id, round.prove(control)?)));
        let has_many = estimate_triangles(&self.patch) > MANY_TRIANGLES;
        let mut model = Model::of_triangles(&self.patch, has_many, control)?;
        model.is_large = self.model.is_large && model.triangles.len() >= FEW_TRIANGLES;
        self.model = Rc::new(model);
        let mut dropped = self.drop_open_nodes(round.node.id, proven);
        let mut root = round.continued(Relaxation::default());
        if self.branchings == 0 {
            dropped.clear();
            (root.proven, root.past) = (proven, Default::default());
        } else {
            root = self.new_node(self.bound, proven, Relaxation::default());
        }
        let gap = 1.0 - self.bound / self.best.weight;
        let lift = Lift { round, root: root.id, dropped, cause, gap };
        self.in_hand = Some(root);
        Ok(lift)
    }

    /// Solves the face outright. Returns the abandoned nodes, and whether it beat the incumbent.
    pub(super) fn solve_by_dp(
        &mut self,
        round: &Round,
        control: &Control,
    ) -> Stoppable<(Vec<u32>, bool)> {
        let (patch, poller, mut edges) = (&self.patch, &mut Poller::new(control), Vec::new());
        if !Tables::default().solve(&patch.points, patch.face(), &mut edges, poller)? {
            return Err(StopReason::Numerical);
        }
        let is_better = self.best.try_edges(patch, edges.into_iter());
        self.bound = self.best.weight;
        Ok((self.drop_open_nodes(round.node.id, self.bound), is_better))
    }
}
