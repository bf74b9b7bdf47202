//! What a caller's separator and branching rule need of a run. Their answers become ordinary moves.

use serde::Serialize;

use super::Action;
use super::own_cut::{OwnCut, Refusal, judge_own};
use crate::cuts::{Cut, ProposedCut, Reason, crossing_rows};
use crate::run::{SearchView, Solver};
use crate::search::{Decision, Plan, StallCause};
use crate::support::control::Stoppable;

/// What the solver is about to do.
#[derive(Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Due {
    /// The last step was no round, or it closes all its nodes.
    Nothing,
    /// To cut, or to leave the edge model.
    Cuts,
    Branch,
}

fn open_plans<'a>(view: &SearchView<'a>) -> impl Iterator<Item = &'a Plan> {
    view.forest.plans().filter(|plan| !matches!(plan.decision, Decision::Close(_)))
}

impl Solver {
    pub fn due(&self) -> Due {
        let Ok(view) = self.view_after_round() else { return Due::Nothing };
        if open_plans(&view).any(|plan| matches!(plan.decision, Decision::Branch(_))) {
            Due::Branch
        } else if open_plans(&view).next().is_some() {
            Due::Cuts
        } else {
            Due::Nothing
        }
    }

    /// The move that a separator's answer stands for: its cuts and the crossing rows that x needs,
    /// or if there are none a branch by the run's rule. `None` once the run must stop.
    pub fn move_for(&self, own: &[OwnCut]) -> Result<Option<Action>, Refusal> {
        let view = self.view_after_round()?;
        let mut cuts = Vec::new();
        for cut in own {
            cuts.extend(judge_own(&view, cut)?);
        }
        Ok(with_crossing_rows_or_branch(&view, cuts).ok())
    }
}

fn with_crossing_rows_or_branch(view: &SearchView, mut cuts: Vec<Cut>) -> Stoppable<Action> {
    for Plan { round, decision, .. } in open_plans(view) {
        let tree = &view.forest.trees[round.tree];
        // Where the solver adds nothing but crossing rows, they keep its pace.
        let rows = match decision {
            Decision::Wait => Vec::new(),
            Decision::Cut(batch) if batch.cuts.iter().all(|cut| cut.reason == Reason::Crossing) => {
                batch.cuts.clone()
            }
            _ => crossing_rows(&tree.patch, &tree.crossings, &round.x, view.control)?,
        };
        cuts.extend(rows.iter().map(|row| view.describe(tree, row, &round.x)));
    }
    let mut proposed = Vec::new();
    for Cut { proposal, reason, .. } in cuts {
        let cut = ProposedCut { proposal, kind: Some(reason.kind()) };
        if !proposed.contains(&cut) {
            proposed.push(cut);
        }
    }
    if !proposed.is_empty() {
        return Ok(Action::Cuts(proposed));
    }
    let round =
        &open_plans(view).next().expect("a separator is asked only if a node is open").round;
    let (tree, rule) = (&view.forest.trees[round.tree], view.forest.settings.branching);
    let edge = rule.choose(tree, round, StallCause::NoCuts, view.control)?.edge;
    Ok(Action::Branch(view.open_edge(tree, edge)))
}
