//! The search's rules of thumb. They change how long it takes, and never its answer.

use super::node::Current;
use crate::control::Stoppable;
use crate::cuts::TOLERANCE;
use crate::model::Model;
use crate::reduce::Patch;
use crate::{CutFamily, StopReason};

/// Rebuilding an LP pays once this many of its cuts, and half of them all, are slack.
const SHED_THRESHOLD: usize = 50;
/// From this many cuts on, a round costs about as much as a node.
const COSTLY_ROWS: usize = 100;
const STALL_ROUNDS: usize = 3;
const REBUILD_CUTS: usize = 20;

/// Rounds have stopped paying when the last few, with at least `cuts` cuts among them, closed less
/// than `share` of the gap.
pub struct Patience {
    cuts: usize,
    share: f64,
}

/// `None` if the node must go on cutting.
///
/// A small LP gets every crossing row that it needs and most of its cuts, which is also the clearest
/// to watch. A large one can save a long edge by squeezing in an extra one anywhere in the face, and
/// cuts chase that from place to place, where one branch would end it.
pub fn patience(rows: usize, has_crossing: bool, families: &[CutFamily]) -> Option<Patience> {
    if rows >= COSTLY_ROWS && !families.is_empty() {
        Some(Patience { cuts: 10, share: 0.3 })
    } else {
        (!has_crossing).then_some(Patience { cuts: 30, share: 0.1 })
    }
}

impl Patience {
    pub fn has_run_out(&self, node: &Current, best: f64) -> bool {
        let mut cuts = 0;
        for (&(then, added), rounds) in node.history.iter().rev().zip(1..) {
            cuts += added;
            if rounds >= STALL_ROUNDS && cuts >= self.cuts {
                return node.bound - then < self.share * (best - then);
            }
        }
        false
    }
}

pub fn should_shed(node: &Current, slack: usize, tight: usize) -> bool {
    slack >= SHED_THRESHOLD.max(tight) && may_shed(node)
}

/// Shedding twice at one bound could go round in circles.
pub fn may_shed(node: &Current) -> bool {
    node.bound > node.shed_at * (1.0 + 1e-9)
}

/// microlp passes over the whole matrix several times for each row that it is given, so many new
/// rows are quicker from scratch. Not in the triangle model, whose first solve is the slow one.
pub fn should_rebuild(model: &Model, new_cuts: usize) -> bool {
    model.triangles.is_empty() && new_cuts >= REBUILD_CUTS
}

/// A long edge near 1/2 moves the bound most in both children.
pub fn branching_edge(patch: &Patch, x: &[f64]) -> Stoppable<u32> {
    let merit = |edge: usize| x[edge] * (1.0 - x[edge]) * patch.lengths[edge];
    let undecided = (0..x.len()).filter(|&edge| x[edge] > 0.0 && x[edge] < 1.0);
    let best = undecided.max_by(|&a, &b| merit(a).total_cmp(&merit(b)));
    best.map(|edge| edge as u32).ok_or(StopReason::Numerical)
}

pub fn is_fractional(x: f64) -> bool {
    x > TOLERANCE && x < 1.0 - TOLERANCE
}
