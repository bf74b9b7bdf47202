//! The cuts that one round adds, and the LP that they make.

use super::node::{Node, PastRound, Round};
use super::relaxation::{Constraint, REBUILD_CUTS, Relaxation, Solved};
use crate::cuts::{Inequality, TOLERANCE};
use crate::support::control::{Control, Stoppable};

/// Rebuilding an LP pays once this many of its cuts, and half of them all, are slack.
const SHED_THRESHOLD: usize = 50;

/// After a stop there is no time to prove the bound of an LP with this many coefficients, so that
/// is done every few rounds.
const HUGE_SIZE: usize = 150_000;
const ROUNDS_PER_PROOF: usize = 4;

pub struct Batch {
    pub cuts: Vec<Inequality>,
    /// The round's LP with the cuts.
    relaxation: Relaxation,
    /// How many slack cuts that has lost, if it was rebuilt without them.
    shed: Option<usize>,
}

impl Batch {
    /// All of `cuts`, and no other change.
    pub fn exactly(round: &Round, cuts: Vec<Inequality>) -> Self {
        let rows = cuts.iter().map(|cut| Constraint::cut(&round.model, cut));
        Self { relaxation: round.node.relaxation.clone().warm().with(rows), cuts, shed: None }
    }

    /// At most `quota` of the offers. If they are few, each is tried on a copy of the LP, and those
    /// that the earlier ones have dealt with are passed over. The copy then spares the next solve.
    pub fn screened(
        round: &Round,
        mut offers: Vec<Inequality>,
        quota: usize,
        control: &Control,
    ) -> Stoppable<Self> {
        let model = &round.model;
        let is_bulk = model.is_of_edges() && offers.len().min(quota) >= REBUILD_CUTS;
        let (start, shed) = starting_point(round, is_bulk);
        if is_bulk {
            offers.truncate(quota);
            let relaxation = start.with(offers.iter().map(|cut| Constraint::cut(model, cut)));
            return Ok(Self { cuts: offers, relaxation, shed });
        }
        let mut constraints = start.constraints.clone();
        let mut trial = start.solve(model, control)?;
        let (mut cuts, mut x) = (Vec::new(), round.x.clone());
        for cut in offers {
            if cuts.len() < quota && (trial.is_none() || cut.violation(&x) > TOLERANCE) {
                let row = Constraint::cut(model, &cut);
                constraints.push(row.clone());
                cuts.push(cut);
                let Some(before) = trial else { continue };
                trial = before.warm().with([row]).solve(model, control)?;
                x = trial.as_ref().map_or(x, |after| model.edge_values(&after.columns));
            }
        }
        let relaxation = trial.map_or(Relaxation::cold(constraints), Solved::warm);
        Ok(Self { cuts, relaxation, shed })
    }

    /// The round's node, with these cuts. Those of a new kind are not judged by the earlier rounds.
    pub fn into_node(self, round: &Round, is_new_kind: bool, control: &Control) -> Stoppable<Node> {
        let mut node = round.continued(self.relaxation);
        if is_new_kind {
            node.past.rounds.clear();
        }
        node.past.rounds.push(PastRound { bound: node.bound, cuts_added: self.cuts.len() });
        if let Some(shed) = self.shed {
            (node.past.shed, node.past.shed_at) = (shed, node.bound);
        }
        if round.node.relaxation.size() >= HUGE_SIZE
            && node.past.rounds.len().is_multiple_of(ROUNDS_PER_PROOF)
        {
            node.proven = round.prove(control)?;
        }
        Ok(node)
    }
}

/// The LP to which the cuts are added, and how many slack cuts it has shed, if any could be.
fn starting_point(round: &Round, is_bulk: bool) -> (Relaxation, Option<usize>) {
    let Node { relaxation: solved, bound, past, .. } = &round.node;
    let lean = solved.without_slack_cuts();
    let (all, tight) = (solved.constraints.len(), lean.constraints.len());
    // Shedding twice at one bound could go round in circles.
    let may_shed = *bound > past.shed_at * (1.0 + 1e-9);
    if may_shed && (is_bulk || all - tight >= SHED_THRESHOLD.max(tight)) {
        (lean, Some(all - tight))
    } else if is_bulk {
        (Relaxation::cold(solved.constraints.clone()), None)
    } else {
        (solved.clone().warm(), None)
    }
}
