//! The first prices of a proof, worked out a slice at a time.

use super::program::Program;
use crate::lp;

pub struct Guess(lp::Guess);

impl Guess {
    pub fn new(program: &Program) -> Self {
        let columns = program.sides.iter().map(|sides| sides.map(|side| (side.row(), side.sign())));
        Self(lp::Guess::new(program.rhs.clone(), columns, 1.0 / program.sites.points.len() as f64))
    }

    /// The share of the work that is done.
    pub fn done(&self) -> f64 {
        self.0.done()
    }

    /// The last time, it returns prices that leave no slack negative.
    pub fn refine(&mut self, program: &Program) -> Option<Vec<f64>> {
        self.0.refine(program.slacks(&self.0.prices));
        (self.done() == 1.0).then(|| self.affordable(program))
    }

    /// The largest share of the prices that every triangle can pay.
    fn affordable(&self, program: &Program) -> Vec<f64> {
        let slacks = program.slacks(&self.0.prices).into_iter().zip(&program.costs);
        let short = slacks.filter(|&(slack, _)| slack < 0.0);
        let share = short.map(|(slack, cost)| cost / (cost - slack)).fold(1.0, f64::min);
        self.0.prices.iter().map(|price| price * share).collect()
    }
}
