//! An LP with too many columns for microlp. Most have far too much slack to matter, so the dual
//! simplex method is given each only once the prices have nearly used its slack up.

use std::rc::Rc;

use super::dual_simplex::{DualSimplex, Progress};
use super::duals::{by_column, jittered};
use super::factors::Sparse;
use super::guess::Guess;
use super::simplex::{cleaned, largest_size};
use super::{Failure, Relation, Row};
use crate::support::control::Control;

/// A slack below this share of a typical cost is nearly used up.
const HORIZON: f64 = 0.002;
/// A slower fall of a slack is rounding noise.
const LEAST_RATE: f64 = 1e-9;
const NOT_ADMITTED: u32 = u32::MAX;

/// The costs, divided by `unit`, and the entries in the first rows: the triangle model's equations.
struct Columns {
    costs: Vec<f64>,
    entries: Vec<Sparse>,
    rows: usize,
    unit: f64,
    horizon: f64,
}

#[derive(Clone)]
pub struct Sifted {
    all: Rc<Columns>,
    /// The rows after the equations, each with its terms in order.
    later_rows: Vec<Row>,
    simplex: DualSimplex,
    /// For each column, its number in `simplex`.
    places: Vec<u32>,
    admitted: u32,
}

impl Sifted {
    pub fn solve(costs: &[f64], rows: &[&Row], control: &Control) -> Result<Self, Failure> {
        let unit = largest_size(costs);
        let (equations, later) =
            rows.split_at(rows.iter().take_while(|row| row.relation == Relation::Equal).count());
        let cheapest = |row: &&Row| {
            row.terms.iter().fold(1.0, |least, term| (costs[term.0] / unit).min(least))
        };
        let typical = equations.iter().map(cheapest).sum::<f64>() / equations.len() as f64;
        let all = Rc::new(Columns {
            costs: jittered(costs.iter().map(|cost| cost / unit)).collect(),
            entries: by_column(costs.len(), equations.iter().map(|row| &row.terms)),
            rows: equations.len(),
            unit,
            horizon: HORIZON * typical,
        });
        let rhs = equations.iter().map(|row| row.rhs);
        let mut guess = Guess::new(rhs.clone().collect(), all.entries.iter(), typical / 2.0);
        let places = vec![NOT_ADMITTED; costs.len()];
        let mut lp = Self {
            all,
            later_rows: Vec::new(),
            simplex: DualSimplex::default(),
            places,
            admitted: 0,
        };
        while guess.done() < 1.0 {
            control.check().map_err(Failure::Stopped)?;
            guess.refine(lp.slacks(&guess.prices));
        }
        lp.simplex = DualSimplex::new(
            rhs.zip(guess.prices).map(|(rhs, price)| (Relation::Equal, rhs, price)),
        );
        later.iter().for_each(|row| lp.add_row(row));
        lp.optimised(control)
    }

    pub fn with_row(mut self, row: &Row, control: &Control) -> Result<Self, Failure> {
        self.add_row(row);
        self.optimised(control)
    }

    pub fn values(&self) -> Vec<f64> {
        let admitted = self.simplex.columns();
        self.places
            .iter()
            .map(|&place| admitted.get(place as usize).copied().map_or(0.0, cleaned))
            .collect()
    }

    pub fn prices(&self) -> Vec<f64> {
        self.simplex.prices().iter().map(|price| price * self.all.unit).collect()
    }

    pub fn size(&self) -> usize {
        4 * self.admitted as usize + self.places.len() / 25
    }

    fn add_row(&mut self, row: &Row) {
        let admitted = row.terms.iter().filter(|term| self.places[term.0] != NOT_ADMITTED);
        let terms =
            admitted.map(|&(column, entry)| (self.places[column] as usize, entry)).collect();
        self.simplex.add_row(&Row { terms, relation: row.relation, rhs: row.rhs });
        self.later_rows.push(row.clone());
    }

    /// For each column, what its rows charge it at these prices.
    fn charges(&self, prices: &[f64]) -> Vec<f64> {
        let charge =
            |entries: &Sparse| entries.iter().map(|&(row, entry)| entry * prices[row]).sum();
        let mut charges: Vec<f64> = self.all.entries.iter().map(charge).collect();
        for (row, price) in self.later_rows.iter().zip(&prices[self.all.rows..]) {
            row.terms.iter().for_each(|&(column, entry)| charges[column] += entry * price);
        }
        charges
    }

    fn slacks(&self, prices: &[f64]) -> Vec<f64> {
        self.all
            .costs
            .iter()
            .zip(self.charges(prices))
            .map(|(cost, charge)| cost - charge)
            .collect()
    }

    /// Returns whether any of the wanted columns is new.
    fn admit(&mut self, is_wanted: impl Fn(usize) -> bool) -> bool {
        let before = self.admitted;
        for column in 0..self.places.len() {
            if self.places[column] == NOT_ADMITTED && is_wanted(column) {
                let later =
                    self.later_rows.iter().zip(self.all.rows..).filter_map(|(row, index)| {
                        let found = row.terms.binary_search_by_key(&column, |term| term.0).ok()?;
                        Some((index, row.terms[found].1))
                    });
                let entries = self.all.entries[column].iter().copied().chain(later).collect();
                self.simplex.add_column(self.all.costs[column], entries);
                (self.places[column], self.admitted) = (self.admitted, self.admitted + 1);
            }
        }
        self.admitted > before
    }

    fn optimised(mut self, control: &Control) -> Result<Self, Failure> {
        for _ in 0..100 + self.all.rows {
            control.check().map_err(Failure::Stopped)?;
            let (slacks, horizon) = (self.slacks(self.simplex.prices()), self.all.horizon);
            self.admit(|column| slacks[column] < horizon);
            match self.simplex.improve() {
                Progress::Rising => {}
                Progress::Optimal => return Ok(self),
                Progress::Infeasible(direction) => {
                    let rates = self.charges(&direction);
                    if !self.admit(|column| rates[column] > LEAST_RATE) {
                        return Err(Failure::Infeasible);
                    }
                }
                Progress::Lost => break,
            }
        }
        Err(Failure::Broken)
    }
}
