//! A learner's moves.

use serde::{Deserialize, Serialize};

use super::judge::{Judgement, judge, locate};
use crate::cuts::{self, Cut, CutFamily, Inequality, ProposedCut, Request, Verdict, is_fractional};
use crate::geometry::{Edge, PatchIndex, sorted};
use crate::run::event::Step;
use crate::run::{SearchView, Solver};
use crate::search::{self, Batch, BranchCause, Branching, Decision, LiftCause, Plan, Tree};
use crate::support::control::Stoppable;
use crate::support::{Error, Order};

/// How many cuts of each family a face offers to choose from.
const OFFERED: usize = 8;

/// What a caller does after a round, in place of what the solver would have done.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Action {
    /// Add these cuts, each of which must be valid.
    Cuts(Vec<ProposedCut>),
    /// Branch on this fractional edge.
    Branch([u32; 2]),
    /// Go on with this face in the triangle model.
    Lift(FaceName),
}

/// How a lift names its face.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum FaceName {
    /// An edge that is open in the face, or a side that has the face on its left.
    Edge([u32; 2]),
    /// Its number in the split, as links up to version 3 have it.
    Number(u32),
}

fn refusal(why: &str) -> Error {
    Error::BadRequest(why.to_owned())
}

impl Solver {
    /// Cuts of every family that the last round's x violates.
    pub fn violated_cuts(&self) -> Result<Vec<Cut>, Error> {
        let view = self.view_after_round()?;
        find_cuts(&view, CutFamily::ALL, true).map_err(|_| refusal("the run has been stopped"))
    }

    /// The same for the run's own families, with the effort that the solver makes. A run that must
    /// stop offers none.
    pub fn offered_cuts(&self) -> Vec<Cut> {
        let find = |view: SearchView| find_cuts(&view, &view.forest.settings.families, false).ok();
        self.view_after_round().ok().and_then(find).unwrap_or_default()
    }

    pub fn judge(&self, choice: &ProposedCut) -> Result<Verdict, Error> {
        Ok(match judge(&self.view_after_round()?, choice)? {
            Judgement::Useful { cut, .. } => Verdict::Violated { cut },
            Judgement::Obeyed { cut, .. } => Verdict::Satisfied { cut },
            Judgement::Useless(verdict) => verdict,
        })
    }

    /// Does this in place of the solver's cuts and branchings. A refused action changes nothing.
    pub fn apply(&mut self, action: &Action) -> Result<Step, Error> {
        self.overrule(|view| match action {
            Action::Cuts(choices) => add_cuts(view, choices),
            Action::Branch(edge) => Ok((vec![branch(view, *edge)?], Vec::new())),
            Action::Lift(face) => Ok((vec![lift(view, *face)?], Vec::new())),
        })
    }
}

/// The most violated come first.
fn find_cuts(view: &SearchView, families: &[CutFamily], is_thorough: bool) -> Stoppable<Vec<Cut>> {
    let mut offers = Vec::new();
    for round in &view.forest.last_round {
        let tree = &view.forest.trees[round.tree];
        let request = Request { families, wanted: OFFERED, guide: &tree.best.edges, is_thorough };
        let found = cuts::separate(&tree.patch, &tree.crossings, &round.x, &request, view.control)?;
        offers.extend(found.iter().map(|cut| view.describe(tree, cut, &round.x)));
    }
    let violation = |cut: &Cut| (cut.lhs - f64::from(cut.rhs)).abs();
    offers.order_by(|a, b| violation(b).total_cmp(&violation(a)));
    Ok(offers)
}

fn add_cuts(view: &SearchView, choices: &[ProposedCut]) -> Result<(Vec<Plan>, Vec<Cut>), Error> {
    let mut rows: Vec<Vec<Inequality>> = vec![Vec::new(); view.forest.trees.len()];
    let mut cuts = Vec::new();
    for choice in choices {
        match judge(view, choice)? {
            Judgement::Useful { tree, row, cut } | Judgement::Obeyed { tree, row, cut } => {
                rows[tree].push(row);
                cuts.push(cut);
            }
            Judgement::Useless(Verdict::Invalid { why, .. }) => return Err(Error::BadRequest(why)),
            // No open face has all its points, so it is only listed.
            Judgement::Useless(Verdict::Satisfied { cut } | Verdict::Violated { cut }) => {
                cuts.push(cut)
            }
        }
    }
    if cuts.is_empty() {
        return Err(refusal("choose at least one cut"));
    }
    let rounds = view.forest.last_round.iter().filter(|round| !rows[round.tree].is_empty());
    let plans = rounds.map(|round| {
        Plan::new(round.clone(), Decision::Cut(Batch::exactly(round, rows[round.tree].clone())))
    });
    Ok((plans.collect(), cuts))
}

pub(super) fn branch(view: &SearchView, edge: Edge) -> Result<Plan, Error> {
    let (round, edge) = locate(view, view.sites.resolve_edges(&[edge])?[0])
        .and_then(|(tree, edge)| Some((view.forest.round_of(tree)?, edge)))
        .filter(|(round, edge)| is_fractional(round.x[*edge as usize]))
        .ok_or_else(|| refusal("branch on an edge whose x lies strictly between 0 and 1"))?;
    let decision =
        Decision::Branch(Branching { edge, cause: BranchCause::Chosen, candidates: Vec::new() });
    Ok(Plan::new(round.clone(), decision))
}

pub(super) fn lift(view: &SearchView, face: FaceName) -> Result<Plan, Error> {
    let is_named = |tree: &Tree| match face {
        FaceName::Number(number) => tree.face == number,
        FaceName::Edge(edge) => {
            let named = |&side: &Edge| view.input_indices(tree, side.map(PatchIndex));
            let mut open = tree.patch.edges.iter().map(named).map(sorted);
            tree.patch.boundary.iter().map(named).any(|side| side == edge)
                || open.any(|open| open == sorted(edge))
        }
    };
    let round =
        view.forest.last_round.iter().find(|round| is_named(&view.forest.trees[round.tree]));
    let round = round.filter(|round| round.model.is_of_edges() && !round.is_triangulation);
    let round = round.ok_or_else(|| refusal("lift a face that is still open in the edge model"))?;
    let decision = search::lift::decision(&view.forest.trees[round.tree], LiftCause::Chosen);
    Ok(Plan::new(round.clone(), decision))
}
