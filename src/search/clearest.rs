//! The run for a newcomer. It opens where the model does, on the shortest edges, and shows one pair
//! that crosses, then the pairs that cross next, and then all the rest. Cuts on fractions follow.

use std::collections::VecDeque;

use super::decision::{Decision, Plan};
use super::event::{BranchCause, Branching};
use super::node::Round;
use super::tree::Tree;
use crate::cuts::{self, Inequality, Reason, is_fractional};
use crate::support::Order;
use crate::support::control::{Control, Stoppable};

/// After this many rounds, crossing rows are added unseen.
pub const CROSSING_ROUNDS: usize = 3;
/// A search with no cuts settles this many crossings by a branch, before their rows are added
/// unseen. Without those rows the bound is weak, and the tree would soon be too large to follow.
pub const CROSSING_BRANCHES: usize = 7;
/// For this many rounds after the crossings, cuts on fractions go first. Dominance cuts mostly have none, but they are
/// strong: to put them off for longer takes more rounds and larger cuts.
const FRACTION_ROUNDS: usize = 4;

/// The crossing rows that the round shows, the easiest to see first.
pub fn crossing_rows(tree: &Tree, round: &Round, control: &Control) -> Stoppable<Vec<Inequality>> {
    let mut rows = cuts::crossing_rows(&tree.patch, &tree.crossings, &round.x, control)?;
    rows.order_by(|a, b| clearance(tree, b).total_cmp(&clearance(tree, a)));
    if tree.rounds == 1 {
        rows.truncate(1);
    }
    Ok(rows)
}

/// For a whole x that is no triangulation: a branch on an edge of the clearest pair that crosses.
pub fn branch_on_crossing(tree: &Tree, round: &Round, control: &Control) -> Stoppable<Branching> {
    let edge = crossing_rows(tree, round, control)?[0].edges[0];
    Ok(Branching { edge, cause: BranchCause::Crossing, candidates: Vec::new() })
}

/// How near an end of either edge comes to the other's line. It is small if they are short, or
/// nearly parallel, or barely touch.
fn clearance(tree: &Tree, pair: &Inequality) -> f64 {
    let from_line = |line: u32, edge: u32| {
        let [start, end] = tree.patch.ends(line);
        let [a, b] = tree.patch.ends(edge).map(|point| (end - start).cross(point - start).abs());
        a.min(b) / tree.patch.lengths[line as usize]
    };
    from_line(pair.edges[0], pair.edges[1]).min(from_line(pair.edges[1], pair.edges[0]))
}

/// Of the first round's crossings, one for each face, keeps the clearest. The other faces wait.
pub fn keep_one_crossing(plans: &mut VecDeque<Plan>, trees: &[Tree]) {
    let with_clearance = |plan: &Plan| match &plan.decision {
        Decision::Cut(batch) if batch.cuts[0].reason == Reason::Crossing => {
            Some(clearance(&trees[plan.round.tree], &batch.cuts[0]))
        }
        _ => None,
    };
    let mut crossed: Vec<_> =
        plans.iter_mut().filter_map(|plan| Some((with_clearance(plan)?, plan))).collect();
    crossed.order_by(|a, b| b.0.total_cmp(&a.0));
    crossed.into_iter().skip(1).for_each(|(_, plan)| plan.decision = Decision::Wait);
}

/// Brings forward the cuts with two fractional terms or more, which the picture shows.
pub fn put_fractions_first(cuts: &mut [Inequality], tree: &Tree, round: &Round) {
    if tree.rounds <= CROSSING_ROUNDS + FRACTION_ROUNDS {
        let is_shown = |edge: &&u32| is_fractional(round.x[**edge as usize]);
        cuts.order_by_key(|cut| cut.edges.iter().filter(is_shown).count() < 2);
    }
}
