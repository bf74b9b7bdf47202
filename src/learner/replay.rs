//! Finds the rounds for stored moves, in a run that may differ from the one that they were made in.

use serde::{Deserialize, Serialize};

use super::moves::{self, Action, FaceName};
use crate::cuts::Verdict;
use crate::geometry::PatchIndex;
use crate::run::Solver;
use crate::run::event::Event;
use crate::support::Error;

/// A move's round is looked for this many rounds beyond its landmark. A run that never comes to
/// the landmark's bound is given up after this many steps more.
const MOST_ROUNDS_LATE: usize = 50;
const MOST_STEPS_LATE: i64 = 2000;
/// Bounds that differ by a smaller share differ only by rounding.
const SAME_BOUND: f64 = 1e-9;

/// What a learner did after a round. `step` and `bound` are only a landmark for that round.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Move {
    /// The round's index among the steps.
    pub step: u32,
    /// The round's lower bound. Links up to version 3 lack it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bound: Option<f64>,
    pub action: Action,
}

/// What becomes of a list of moves in one run.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Placement {
    /// Each move as this run makes it, with the exact step and bound, or nothing if it cannot.
    pub made: Vec<Option<Move>>,
    /// Whatever cannot be made: a whole move, or some of its cuts.
    pub unmade: Vec<Action>,
}

/// Each move goes to the nearest round where it fits, after that of the move before. Cuts that no
/// round violates are added all the same. `start` begins the run, and is called again to go back.
pub fn place(
    start: impl Fn() -> Result<Solver, Error>,
    moves: &[Move],
) -> Result<Placement, Error> {
    let mut placement = Placement::default();
    let mut run = Replay { solver: start()?, taken: 0 };
    // A landmark with no bound drifts as far as the one before it did.
    let mut drift = 0;
    for wanted in moves {
        let step = i64::from(wanted.step) + if wanted.bound.is_none() { drift } else { 0 };
        let made = run.nearest_fit(wanted, step)?;
        placement.unmade.extend(left_over(&wanted.action, made.as_ref()));
        drift = made.as_ref().map_or(drift, |made| i64::from(made.step) - i64::from(wanted.step));
        match &made {
            Some(made) if made.step + 1 == run.taken => run.apply(&made.action)?,
            _ => run = Replay::through(start()?, placement.made.iter().chain([&made]).flatten())?,
        }
        placement.made.push(made);
    }
    Ok(placement)
}

struct Replay {
    solver: Solver,
    /// How many steps it has taken.
    taken: u32,
}

impl Replay {
    /// The run right after the last of these moves, whose steps are exact.
    fn through<'a>(solver: Solver, moves: impl Iterator<Item = &'a Move>) -> Result<Self, Error> {
        let mut run = Self { solver, taken: 0 };
        for made in moves {
            while run.taken <= made.step {
                run.solver.step()?;
                run.taken += 1;
            }
            run.apply(&made.action)?;
        }
        Ok(run)
    }

    fn apply(&mut self, action: &Action) -> Result<(), Error> {
        self.taken += 1;
        self.solver.apply(action).map(drop)
    }

    /// The index and bound of the next round.
    fn next_round(&mut self) -> Result<Option<(u32, f64)>, Error> {
        while let Some(step) = self.solver.step()? {
            self.taken += 1;
            if matches!(step.event, Event::Round { .. }) {
                return Ok(Some((self.taken - 1, step.bound)));
            }
        }
        Ok(None)
    }

    /// The nearest round is the nearest in bound, and among those in steps.
    fn nearest_fit(&mut self, wanted: &Move, wanted_step: i64) -> Result<Option<Move>, Error> {
        let mut nearest: Option<((bool, f64, i64), Move)> = None;
        let mut rounds_late = 0;
        while rounds_late < MOST_ROUNDS_LATE
            && i64::from(self.taken) < wanted_step + MOST_STEPS_LATE
            && let Some((step, bound)) = self.next_round()?
        {
            let rise = wanted.bound.map(|wanted| bound - wanted);
            let rise = rise.filter(|rise| rise.abs() > SAME_BOUND * bound).unwrap_or(0.0);
            let lateness = i64::from(step) - wanted_step;
            if let Some((action, is_idle)) = fit(&self.solver, &wanted.action) {
                let distance = (is_idle, rise.abs(), lateness.abs());
                if nearest.as_ref().is_none_or(|(least, _)| distance < *least) {
                    nearest = Some((distance, Move { step, bound: Some(bound), action }));
                }
            }
            if (rise, lateness) >= (0.0, 0) {
                // The bound never falls, so from here on each round is farther than the last.
                let so_far = (false, rise, lateness.abs());
                if nearest.as_ref().is_some_and(|(least, _)| *least <= so_far) {
                    break;
                }
                rounds_late += 1;
            }
        }
        Ok(nearest.map(|(_, made)| made))
    }
}

/// As much of the action as can be done after this round, and whether that would leave x as it is.
fn fit(solver: &Solver, action: &Action) -> Option<(Action, bool)> {
    let view = solver.view_after_round().ok()?;
    match action {
        Action::Cuts(cuts) => {
            let (mut valid, mut is_idle) = (Vec::new(), true);
            for cut in cuts {
                match solver.judge(cut) {
                    Ok(Verdict::Invalid { .. }) | Err(_) => continue,
                    Ok(verdict) => is_idle &= matches!(verdict, Verdict::Satisfied { .. }),
                }
                valid.push(cut.clone());
            }
            (!valid.is_empty()).then_some((Action::Cuts(valid), is_idle))
        }
        Action::Branch(edge) => moves::branch(&view, *edge).ok().map(|_| (action.clone(), false)),
        Action::Lift(face) => {
            let tree = &view.forest.trees[moves::lift(&view, *face).ok()?.round.tree];
            let side = view.input_indices(tree, tree.patch.boundary[0].map(PatchIndex));
            let face = if matches!(face, FaceName::Edge(_)) { *face } else { FaceName::Edge(side) };
            Some((Action::Lift(face), false))
        }
    }
}

fn left_over(wanted: &Action, made: Option<&Move>) -> Option<Action> {
    match (wanted, made.map(|made| &made.action)) {
        (_, None) => Some(wanted.clone()),
        (Action::Cuts(cuts), Some(Action::Cuts(added))) if added.len() < cuts.len() => {
            Some(Action::Cuts(cuts.iter().filter(|cut| !added.contains(cut)).cloned().collect()))
        }
        _ => None,
    }
}
