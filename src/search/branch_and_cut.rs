//! The loop of branch-and-cut: solve, separate, decide, apply.
//!
//! All open faces go round it together, so that each round is one picture. It returns whenever it
//! has something to show, and goes on from there when it is called again.

use std::collections::VecDeque;

use super::clearest;
use super::decide::decide;
use super::decision::{Decision, Plan};
use super::event::{SearchEvent, Source};
use super::forest::{Forest, Stage};
use crate::cuts::CutChoice;
use crate::support::control::{Control, Stoppable};

impl Forest {
    /// Goes on to the next thing worth showing, or returns `None` once every face is solved.
    pub fn advance(&mut self, control: &Control) -> Stoppable<Option<SearchEvent>> {
        loop {
            if let Some(event) = self.events.pop_front() {
                return Ok(Some(event));
            }
            self.stage = match std::mem::take(&mut self.stage) {
                // Solve the LP of an open node in each face. Its value is a lower bound.
                Stage::Solve => Stage::Decide(self.solve_next_nodes(control)?),
                Stage::Decide(nodes) if nodes.is_empty() => return Ok(None),
                Stage::Decide(nodes) => {
                    let mut plans = VecDeque::new();
                    for round in self.begin_round(nodes) {
                        let tree = &self.trees[round.tree];
                        // Separate: find inequalities that x breaks and no triangulation does.
                        let cuts = tree.separate(&round, &self.settings, control)?;
                        // Decide whether to close the node, add cuts to it, or branch.
                        plans.push_back(decide(tree, round, cuts, &self.settings, control)?);
                    }
                    if self.settings.cut_choice == CutChoice::Clearest && self.rounds == 1 {
                        clearest::keep_one_crossing(&mut plans, &self.trees);
                    }
                    // Nothing is applied yet, so a learner may decide otherwise.
                    Stage::Apply(plans)
                }
                Stage::Apply(mut plans) => match plans.pop_front() {
                    Some(plan) => {
                        self.apply(plan, control)?;
                        Stage::Apply(plans)
                    }
                    None => Stage::Solve,
                },
            };
        }
    }

    /// Right after a round: applies these plans in place of the solver's. The other faces wait,
    /// unless their node is due to close. Returns the event that this makes, if any.
    pub fn overrule(
        &mut self,
        chosen: Vec<Plan>,
        control: &Control,
    ) -> Stoppable<Option<SearchEvent>> {
        if let Stage::Apply(plans) = &mut self.stage {
            plans.retain(|plan| chosen.iter().all(|own| own.round.tree != plan.round.tree));
            let open = plans.iter_mut().filter(|plan| !matches!(plan.decision, Decision::Close(_)));
            open.for_each(|plan| plan.decision = Decision::Wait);
        }
        let untold = self.events.len();
        chosen.into_iter().try_for_each(|plan| self.apply(plan, control))?;
        Ok(if self.events.len() > untold { self.events.pop_front() } else { None })
    }

    fn apply(&mut self, Plan { round, decision, stall }: Plan, control: &Control) -> Stoppable<()> {
        let tree = &mut self.trees[round.tree];
        match decision {
            Decision::Close(reason) => {
                self.closed.push(tree.close(&round.node, round.prove(control)?, reason)?);
            }
            Decision::Cut(batch) => {
                self.cuts += batch.cuts.len();
                // Cuts that follow a stall are the first large ones.
                tree.has_spent_small_cuts |= stall.is_some();
                tree.in_hand = Some(batch.into_node(&round, stall.is_some(), control)?);
            }
            Decision::Branch(branching) => {
                let children = tree.branch(&round, branching.edge, control)?;
                self.events.push_front(SearchEvent::Branched(round, branching, children));
            }
            Decision::Lift(cause) => {
                self.events.push_front(SearchEvent::Lifted(tree.lift(round, cause, control)?))
            }
            Decision::DynamicProgramming(cause) => {
                let (dropped, is_better) = tree.solve_by_dp(&round, control)?;
                self.events.push_front(SearchEvent::SolvedByDp(round, cause, dropped));
                self.events.extend(is_better.then_some(SearchEvent::Improved(Source::Polygons)));
            }
            Decision::Wait => {
                tree.in_hand = Some(round.continued(round.node.relaxation.clone().warm()))
            }
        }
        Ok(())
    }
}
