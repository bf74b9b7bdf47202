//! A round's LP as a learner may look into it. None of this is worked out during a run.

mod prices;
mod samples;
mod shadow;
#[cfg(test)]
mod tests;

use crate::run::{SearchView, Solver};
use crate::support::Error;

impl Solver {
    fn view_with_round(&self) -> Result<SearchView<'_>, Error> {
        let view = self.view().filter(|view| view.forest.rounds > 0);
        view.ok_or_else(|| Error::BadRequest("no LP has been solved yet".to_owned()))
    }
}

/// The weight that no LP of the last round counts: settled edges, and faces that are solved.
fn constant(view: &SearchView) -> f64 {
    view.constant + view.forest.resting().map(|tree| tree.best.weight).sum::<f64>()
}

fn unsolvable() -> Error {
    Error::BadRequest("this LP could not be solved reliably".to_owned())
}
