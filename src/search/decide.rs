//! What follows a round. These rules of thumb change how long a search takes, never its answer.

use std::rc::Rc;

use super::batch::Batch;
use super::clearest;
use super::decision::{Decision, Plan};
use super::event::PruneReason;
use super::guided;
use super::node::Round;
use super::separate::{OfferKind, Offers};
use super::settings::Settings;
use super::stall::{Stall, StallCause, TailingOffTest};
use super::tree::Tree;
use crate::cuts::{CutChoice, CutFamily, Inequality, Reason};
use crate::support::control::{Control, Stoppable};

/// From this many cuts on, a round costs about as much as a node.
const COSTLY_ROWS: usize = 100;
/// In a face of up to this many points, rank cuts nearly always close the gap in the end.
const RANK_FACE: usize = 13;

/// Changes nothing, so a learner's own decision can take its place.
pub fn decide(
    tree: &Tree,
    round: Rc<Round>,
    offers: Offers,
    settings: &Settings,
    control: &Control,
) -> Stoppable<Plan> {
    if round.is_triangulation {
        return Ok(Plan::new(round, Decision::Close(PruneReason::Integral)));
    }
    if tree.best.beats(round.node.bound) {
        return Ok(Plan::new(round, Decision::Close(PruneReason::Bound)));
    }
    if settings.branches_alone() && round.report.fractional == 0 {
        let branching = clearest::branch_on_crossing(tree, &round, control)?;
        return Ok(Plan::new(round, Decision::Branch(branching)));
    }
    let stalled = stall(tree, &round, &offers, settings);
    let stall = match (stalled, offers.kind) {
        (Some(cause), _) => Some(Stall { face: tree.face, cuts: CutChoice::Strongest, cause }),
        (None, OfferKind::AfterSmall(cause)) => {
            Some(Stall { face: tree.face, cuts: CutChoice::Smallest, cause })
        }
        (None, _) => None,
    };
    let decision = match stalled {
        _ if offers.kind == OfferKind::Crossings => {
            let rows = offers.cuts.into_iter().take(offers.quota);
            Decision::Cut(Batch::exactly(&round, rows.collect()))
        }
        _ if settings.is_guided => {
            guided::decide(tree, &round, offers, stalled, settings, control)?
        }
        Some(cause) => Decision::Branch(settings.branching.choose(tree, &round, cause, control)?),
        None => Decision::Cut(Batch::screened(&round, offers.cuts, offers.quota, control)?),
    };
    Ok(Plan { round, decision, stall })
}

/// Why the node should stop cutting, if it should.
fn stall(tree: &Tree, round: &Round, offers: &Offers, settings: &Settings) -> Option<StallCause> {
    if round.report.fractional == 0 {
        // There is no edge to branch on, and two of them cross.
        return None;
    }
    if offers.cuts.is_empty() {
        return Some(StallCause::NoCuts);
    }
    if offers.kind != OfferKind::Strongest {
        // Small cuts have a test of their own, and large ones are not judged by them.
        return None;
    }
    tailing_off_test(tree, round, &offers.cuts, settings)?.tailing_off(round, tree.best.weight)
}

/// `None` if the node must go on cutting.
///
/// A small LP gets every crossing row that it needs and most of its cuts, which is also the clearest
/// to watch. A large one can save a long edge by squeezing in an extra one anywhere in the face, and
/// cuts chase that from place to place, where one branch would end it.
fn tailing_off_test(
    tree: &Tree,
    round: &Round,
    offers: &[Inequality],
    settings: &Settings,
) -> Option<TailingOffTest> {
    if settings.is_guided {
        return Some(guided::tailing_off_test(tree, round));
    }
    if settings.families.contains(&CutFamily::Rank) && tree.patch.points.len() <= RANK_FACE {
        return None;
    }
    if round.report.rows >= COSTLY_ROWS && !settings.families.is_empty() {
        return Some(TailingOffTest { rounds: 3, cuts: 10, share: 0.3 });
    }
    let has_crossing = offers.iter().any(|cut| cut.reason == Reason::Crossing);
    (!has_crossing).then_some(TailingOffTest { rounds: 3, cuts: 30, share: 0.1 })
}
