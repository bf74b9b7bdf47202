//! A caller's own separator and branching rule.

use crate::cuts::Cut;
use crate::geometry::{InputPlane, Sites};
use crate::learner::{Action, Due, OwnCut, Refusal};
use crate::run::Solver;
use crate::run::event::Step;
use crate::support::Error;

/// What a callback returns: its choice, or `None` to leave that to the solver. An error ends the run.
pub type Answer<Choice> = Result<Option<Choice>, Box<dyn std::error::Error>>;

type Callback<Choice> = Option<Box<dyn FnMut(&Round) -> Answer<Choice>>>;

/// An LP round, as a callback sees it. Points are named by their places in the input.
pub struct Round<'a> {
    /// Counts rounds from 1.
    pub number: usize,
    /// Every edge above zero, fixed ones too.
    pub x: Vec<([u32; 2], f64)>,
    plane: InputPlane,
    sites: &'a Sites,
    solver: &'a Solver,
}

impl Round<'_> {
    /// A point's coordinates, unless there is no such point in the region. On a map they are metres.
    pub fn point(&self, index: u32) -> Option<[f64; 2]> {
        self.plane.point(index).map(|point| self.sites.input_point(point))
    }

    /// Whether two edges meet in one point that is an end of neither. It is exact.
    ///
    /// # Panics
    ///
    /// If an end is no point in the region.
    pub fn crosses(&self, first: [u32; 2], second: [u32; 2]) -> bool {
        self.plane.crosses(first, second).expect("an edge joins two points of the region")
    }

    /// The violated cuts that the run's families offer, the most violated first.
    pub fn cuts(&self) -> Vec<Cut> {
        self.solver.offered_cuts()
    }
}

#[derive(Default)]
pub(super) struct Callbacks {
    pub separate: Callback<Vec<OwnCut>>,
    pub branch: Callback<[u32; 2]>,
}

impl Callbacks {
    pub fn is_empty(&self) -> bool {
        self.separate.is_none() && self.branch.is_none()
    }

    /// After a round, makes the callbacks' move and returns its step, unless they have none.
    pub fn make_move(&mut self, solver: &mut Solver) -> Result<Option<Step>, Error> {
        if self.is_empty() || solver.due() == Due::Nothing {
            return Ok(None);
        }
        let round = solver.view_after_round()?.forest.rounds;
        let made = self.ask(solver).and_then(|action| match action {
            Some(action) => Ok(Some(solver.apply(&action)?)),
            None => Ok(None),
        });
        made.map_err(|Refusal { why, witness }| Error::Callback { round, why, witness })
    }

    fn ask(&mut self, solver: &Solver) -> Result<Option<Action>, Refusal> {
        let view = solver.view_after_round()?;
        let (number, sites) = (view.forest.rounds, view.sites);
        let round =
            Round { number, x: view.input_values(), plane: InputPlane::of(sites), sites, solver };
        let cuts = self.separate.as_mut().map_or(Ok(None), |separate| separate(&round))?;
        let (action, branches) = match cuts {
            Some(cuts) => {
                let action = solver.move_for(&cuts)?;
                let branches = matches!(action, Some(Action::Branch(_)));
                (action, branches)
            }
            None => (None, solver.due() == Due::Branch),
        };
        let rule = self.branch.as_mut().filter(|_| branches);
        Ok(rule.map_or(Ok(None), |branch| branch(&round))?.map(Action::Branch).or(action))
    }
}
