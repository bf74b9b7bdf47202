//! What a caller can do right after a round, in place of what the solver had planned.

use super::Solver;
use super::event::{Action, BranchCause, Event, Step};
use super::forest::{Advance, Forest};
use super::judge::{Reading, locate, values};
use super::policy::is_fractional;
use super::tree::{Plan, Tree};
use crate::control::Stoppable;
use crate::cuts::{Cut, Inequality, Proposal, TOLERANCE, Verdict};
use crate::geometry::Edge;
use crate::{CutFamily, Error};

/// How many cuts of each family a face offers to choose from.
const OFFERED: usize = 8;

fn refusal(why: &str) -> Error {
    Error::BadRequest(why.to_owned())
}

impl Solver {
    /// Cuts of every family that the last round's x violates.
    pub fn violated_cuts(&self) -> Result<Vec<Cut>, Error> {
        let mut offers = Vec::new();
        for (tree, round) in self.forest_after_round()?.last_round() {
            let found = tree.separate(&round.x, CutFamily::ALL, OFFERED, &self.control);
            let found = found.map_err(|_| refusal("the run has been stopped"))?;
            offers.extend(found.iter().map(|cut| self.describe(tree, cut, &round.x)));
        }
        let violation = |cut: &Cut| (cut.lhs - f64::from(cut.rhs)).abs();
        offers.sort_by(|a, b| violation(b).total_cmp(&violation(a)));
        Ok(offers)
    }

    pub fn judge(&self, proposal: &Proposal) -> Result<Verdict, Error> {
        let forest = self.forest_after_round()?;
        Ok(match self.read(forest, proposal)? {
            Reading::Row(tree, inequality) => self.verdict(&forest.trees[tree], &inequality),
            Reading::Answer(verdict) => verdict,
        })
    }

    fn verdict(&self, tree: &Tree, inequality: &Inequality) -> Verdict {
        let x = values(tree);
        let cut = self.describe(tree, inequality, &x);
        let is_violated = inequality.violation(&x) > TOLERANCE;
        if is_violated { Verdict::Violated { cut } } else { Verdict::Satisfied { cut } }
    }

    /// Drops the cuts and branchings that the solver had planned, and does this instead.
    /// A refused action changes nothing.
    pub fn apply(&mut self, action: &Action) -> Result<Step, Error> {
        let outcome = match action {
            Action::Cuts(proposals) => self.apply_cuts(proposals)?,
            Action::Branch(edge) => self.apply_branch(*edge)?,
        };
        self.is_after_round = false;
        match outcome {
            Ok(event) => Ok(self.stamp(event)),
            Err(reason) => {
                self.stop(reason);
                self.done()
            }
        }
    }

    fn forest_after_round(&self) -> Result<&Forest, Error> {
        let forest = self.forest.as_ref().filter(|_| self.is_after_round);
        forest.ok_or_else(|| refusal("you can take over only right after an LP round"))
    }

    fn apply_cuts(&mut self, proposals: &[Proposal]) -> Result<Stoppable<Event>, Error> {
        let forest = self.forest_after_round()?;
        let mut chosen: Vec<Vec<Inequality>> = vec![Vec::new(); forest.trees.len()];
        let mut cuts = Vec::new();
        for proposal in proposals {
            let reading = self.read(forest, proposal)?;
            if let Reading::Answer(Verdict::Invalid { why, .. }) = reading {
                return Err(Error::BadRequest(why));
            }
            if let Reading::Row(tree, inequality) = reading
                && let Verdict::Violated { cut } = self.verdict(&forest.trees[tree], &inequality)
            {
                chosen[tree].push(inequality);
                cuts.push(cut);
            } else {
                return Err(refusal("that cut is valid, but this round's x already obeys it"));
            }
        }
        if cuts.is_empty() {
            return Err(refusal("choose at least one cut"));
        }
        let forest = self.forest.get_or_insert_default();
        drop_plans(forest);
        let mut targets = forest.trees.iter_mut().zip(chosen).filter(|(_, own)| !own.is_empty());
        let outcome = targets.try_for_each(|(tree, own)| {
            tree.plan = Some(Plan::Cut(tree.add_cuts(own, None, &self.control)?));
            Ok(())
        });
        Ok(outcome.map(|()| Event::Chosen { cuts }))
    }

    fn apply_branch(&mut self, edge: Edge) -> Result<Stoppable<Event>, Error> {
        let forest = self.forest_after_round()?;
        let (tree, edge) = locate(forest, self.problem.sites.resolve_edges(&[edge])?[0])
            .filter(|&(tree, edge)| is_fractional(values(&forest.trees[tree])[edge as usize]))
            .ok_or_else(|| refusal("branch on an edge whose x lies strictly between 0 and 1"))?;
        let forest = self.forest.get_or_insert_default();
        drop_plans(forest);
        let branching = forest.branch(tree, edge, BranchCause::Chosen);
        let forest = self.forest_after_round()?;
        Ok(branching.map(|branching| self.search_event(forest, Advance::Branched(branching))))
    }
}

/// Puts every node back as it was before the round's cuts. Nodes that are due to close still do.
fn drop_plans(forest: &mut Forest) {
    for tree in &mut forest.trees {
        if tree.plan.take_if(|plan| !matches!(plan, Plan::Close(_))).is_some() {
            tree.current = tree.round.as_mut().and_then(|round| round.before.take());
        }
    }
}
