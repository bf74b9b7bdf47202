//! How the guided method differs: it is made to be watched, so it starts from the paper's whole
//! relaxation, adds few cuts to each fractional component, and changes its means before a search grows long.

use super::batch::Batch;
use super::decision::Decision;
use super::event::{DpCause, LiftCause};
use super::lift;
use super::node::Round;
use super::separate::Offers;
use super::settings::{SMALL_FACE, Settings};
use super::stall::{StallCause, TailingOffTest};
use super::tree::Tree;
use crate::cuts::{Inequality, Selection, TOLERANCE};
use crate::dp;
use crate::support::control::{Control, Stoppable};

/// Below this share of the face's best weight, a gap takes only a few nodes to close.
const NARROW_GAP: f64 = 0.025;
const MAX_BRANCHINGS: usize = 7;
const MAX_ROUNDS: usize = 50;
const AT_ROOT: TailingOffTest = TailingOffTest { rounds: 3, cuts: 0, share: 0.3 };
const BELOW_ROOT: TailingOffTest = TailingOffTest { rounds: 2, cuts: 0, share: 0.3 };
/// In a large face, components that cuts can undo lose over half of their gap in three rounds. What
/// stays wide is a ring or a row of points, on which the edge model is weak.
const LARGE_AND_WIDE: TailingOffTest = TailingOffTest { rounds: 3, cuts: 0, share: 0.5 };
/// Its last components give way one by one, often after some rounds that gain nothing.
const LARGE_AND_NARROW: TailingOffTest = TailingOffTest { rounds: 9, cuts: 0, share: 0.3 };
/// Much of a gap below this share may be the incumbent's own excess, which no cut closes.
const NEARLY_CLOSED_GAP: f64 = 0.01;
/// Cuts that share more points than the ends of one edge are hard to tell apart.
const MAX_SHARED_POINTS: usize = 2;
/// In a large face they are seen one at a time, and may share the ends of one crossing.
const MAX_SHARED_IN_LARGE: usize = 4;

pub fn tailing_off_test(tree: &Tree, round: &Round) -> TailingOffTest {
    let is_nearly_closed = round.node.bound > (1.0 - NEARLY_CLOSED_GAP) * tree.best.weight;
    match (round.node.id == 0, round.model.is_large) {
        (false, _) => BELOW_ROOT,
        (true, false) => AT_ROOT,
        (true, true) if is_nearly_closed || is_gap_narrow(tree, round) => LARGE_AND_NARROW,
        (true, true) => LARGE_AND_WIDE,
    }
}

/// Whether a few nodes would close the gap. That takes as small a gap in a large face as in a small
/// one, so it is a smaller share of the weight.
fn is_gap_narrow(tree: &Tree, round: &Round) -> bool {
    let (best, points) = (tree.best.weight, tree.patch.points.len() as f64);
    let scale = if round.model.is_large { SMALL_FACE as f64 / points } else { 1.0 };
    best - round.node.bound < scale * NARROW_GAP * best
}

/// What follows a round whose node stays open. `stall` is why it should stop cutting, if it should.
pub fn decide(
    tree: &Tree,
    round: &Round,
    offers: Offers,
    stall: Option<StallCause>,
    settings: &Settings,
    control: &Control,
) -> Stoppable<Decision> {
    let is_root = round.node.id == 0;
    let is_lifted = !round.model.is_of_edges();
    let branch =
        |stall| settings.branching.choose(tree, round, stall, control).map(Decision::Branch);
    Ok(match stall {
        _ if is_lifted && dp::suits(&tree.patch.points, tree.patch.face()) => {
            Decision::DynamicProgramming(DpCause::Stalled)
        }
        Some(stall) if is_lifted => branch(stall)?,
        _ if tree.rounds >= MAX_ROUNDS => lift::decision(tree, LiftCause::Slow),
        None => {
            let mut cuts = distinct(tree, round, offers.cuts);
            if round.model.is_large {
                cuts.truncate(offers.quota);
                Decision::Cut(Batch::exactly(round, cuts))
            } else {
                Decision::Cut(Batch::screened(round, cuts, offers.quota, control)?)
            }
        }
        _ if tree.branchings >= MAX_BRANCHINGS => lift::decision(tree, LiftCause::LargeTree),
        Some(stall) if !is_root || is_gap_narrow(tree, round) => branch(stall)?,
        Some(_) => lift::decision(tree, LiftCause::WideGap),
    })
}

/// The offers that lie apart from every earlier one.
fn distinct(tree: &Tree, round: &Round, mut offers: Vec<Inequality>) -> Vec<Inequality> {
    let most_shared = if round.model.is_large { MAX_SHARED_IN_LARGE } else { MAX_SHARED_POINTS };
    let mut taken: Vec<Vec<u32>> = Vec::new();
    offers.retain(|cut| {
        let used = cut.edges.iter().copied().filter(|&edge| round.x[edge as usize] > TOLERANCE);
        let ends = |edge: u32| tree.patch.edges[edge as usize];
        let mut points: Vec<u32> = match (cut.reason.kind().rules().select)(cut) {
            Selection::Points(points) => points,
            Selection::Edges(edges) => edges.into_iter().chain(used).flat_map(ends).collect(),
        };
        points.sort_unstable();
        points.dedup();
        let shared = |other: &Vec<u32>| other.iter().filter(|point| points.contains(point)).count();
        let is_apart = taken.iter().all(|other| shared(other) <= most_shared);
        taken.extend(is_apart.then_some(points));
        is_apart
    });
    offers
}
