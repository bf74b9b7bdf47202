//! The dual simplex method, for the prices that microlp does not give.
//!
//! Every variable has two bounds, so any prices are feasible: a variable sits at whichever bound its
//! reduced cost favours. Each pivot then raises the bound that they prove, and columns may be added
//! or barred at any time.

use super::factors::{Factors, Sparse, nonzeros};
use super::{Relation, Row};

/// Factoring afresh costs about as much as ten pivots, and clears their rounding errors.
const PIVOTS_PER_FACTORING: usize = 80;
const VALUE_TOLERANCE: f64 = 1e-9;
/// A reduced cost may have the wrong sign by this much. The costs should be at most about 1.
const COST_TOLERANCE: f64 = 2e-14;
const SMALLEST_PIVOT: f64 = 1e-7;
/// No row's two sides can be further apart.
const LARGEST_SLACK: f64 = 1e7;

#[derive(Clone)]
struct Variable {
    entries: Sparse,
    cost: f64,
    range: [f64; 2],
}

/// Its variables are the rows' slacks and the caller's columns.
#[derive(Clone, Default)]
pub struct DualSimplex {
    rhs: Vec<f64>,
    variables: Vec<Variable>,
    /// The variable of each of the caller's columns.
    columns: Vec<usize>,
    by_row: Vec<Vec<(u32, f32)>>,
    /// The variable at each place of the basis.
    basis: Vec<usize>,
    /// For each place, the squared length of its row in the inverse, for the steepest-edge rule.
    norms: Vec<f64>,
    /// For each variable: 1 at its lower bound, −1 at its upper, 0 if it is basic or cannot move.
    sides: Vec<f64>,
    reduced: Vec<f64>,
    values: Vec<f64>,
    prices: Vec<f64>,
}

pub enum Progress {
    Rising,
    Optimal,
    /// Along these prices the bound rises without end.
    Infeasible(Vec<f64>),
    /// Rounding has spoilt the basis.
    Lost,
}

impl DualSimplex {
    /// Each row is a relation, a right side and a first price, which must be 0 for an inequality.
    pub fn new(rows: impl Iterator<Item = (Relation, f64, f64)>) -> Self {
        let mut simplex = Self::default();
        rows.for_each(|(relation, rhs, price)| simplex.add_slack(relation, rhs, price));
        simplex
    }

    fn add_slack(&mut self, relation: Relation, rhs: f64, price: f64) {
        let range = match relation {
            Relation::AtMost => [0.0, LARGEST_SLACK],
            Relation::AtLeast => [-LARGEST_SLACK, 0.0],
            Relation::Equal => [0.0, 0.0],
        };
        self.basis.push(self.variables.len());
        self.by_row.push(Vec::new());
        self.add_variable(
            Variable { entries: vec![(self.rhs.len(), 1.0)], cost: price, range },
            0.0,
        );
        self.rhs.push(rhs);
        self.norms.push(1.0);
        self.prices.push(price);
    }

    fn add_variable(&mut self, variable: Variable, side: f64) {
        let index = self.variables.len() as u32;
        variable
            .entries
            .iter()
            .for_each(|&(row, entry)| self.by_row[row].push((index, entry as f32)));
        self.sides.push(side);
        self.reduced.push(variable.cost);
        self.variables.push(variable);
    }

    /// Adds a variable from 0 to 1. Its entries must be small whole numbers.
    pub fn add_column(&mut self, cost: f64, entries: Sparse) {
        self.columns.push(self.variables.len());
        self.add_variable(Variable { entries, cost, range: [0.0, 1.0] }, 1.0);
    }

    pub fn add_row(&mut self, row: &Row) {
        let index = self.rhs.len();
        self.add_slack(row.relation, row.rhs, 0.0);
        for &(column, entry) in &row.terms {
            self.variables[self.columns[column]].entries.push((index, entry));
            self.by_row[index].push((self.columns[column] as u32, entry as f32));
        }
    }

    /// Holds a column at 0.
    pub fn bar(&mut self, column: usize) {
        let variable = self.columns[column];
        (self.variables[variable].range, self.sides[variable]) = ([0.0, 0.0], 0.0);
    }

    /// The columns' values, as of the last pivot.
    pub fn columns(&self) -> Vec<f64> {
        let mut values: Vec<f64> =
            (0..self.variables.len()).map(|v| self.resting_value(v)).collect();
        self.basis
            .iter()
            .zip(&self.values)
            .for_each(|(&variable, &value)| values[variable] = value);
        self.columns.iter().map(|&variable| values[variable]).collect()
    }

    pub fn prices(&self) -> &[f64] {
        &self.prices
    }

    /// Takes a few pivots. It reports the optimum only from fresh factors.
    pub fn improve(&mut self) -> Progress {
        let Some(mut factors) = self.refresh() else { return Progress::Lost };
        let mut rates = vec![0.0; self.variables.len()];
        for pivots in 0..PIVOTS_PER_FACTORING {
            let Some((place, excess)) = self.most_infeasible() else {
                return if pivots == 0 { Progress::Optimal } else { Progress::Rising };
            };
            if let Err(direction) = self.pivot(&mut factors, place, excess, &mut rates) {
                return if pivots == 0 {
                    Progress::Infeasible(direction)
                } else {
                    Progress::Rising
                };
            }
        }
        Progress::Rising
    }

    /// The value of a variable that is not basic.
    fn resting_value(&self, variable: usize) -> f64 {
        self.variables[variable].range[usize::from(self.sides[variable] < 0.0)]
    }

    /// Works out the prices and the values from the basis alone.
    fn refresh(&mut self) -> Option<Factors> {
        let basic = || self.basis.iter().map(|&variable| &self.variables[variable]);
        let factors = Factors::new(basic().map(|variable| variable.entries.clone()).collect())?;
        self.prices = factors.solve_transposed(basic().map(|variable| variable.cost).collect());
        let mut left = self.rhs.clone();
        for index in 0..self.variables.len() {
            if self.sides[index] == 0.0 {
                continue;
            }
            let Variable { entries, cost, .. } = &self.variables[index];
            self.reduced[index] =
                entries.iter().fold(*cost, |cost, &(row, entry)| cost - entry * self.prices[row]);
            if self.reduced[index] * self.sides[index] < -10.0 * COST_TOLERANCE {
                self.sides[index] *= -1.0;
            }
            let value = self.resting_value(index);
            if value != 0.0 {
                entries.iter().for_each(|&(row, entry)| left[row] -= entry * value);
            }
        }
        self.values = factors.solve(left);
        Some(factors)
    }

    /// A place of the basis, and how far its value is above its range, or below it.
    fn most_infeasible(&self) -> Option<(usize, f64)> {
        let (mut worst, mut steepest) = (None, 0.0);
        for (place, &value) in
            self.values.iter().enumerate().filter(|(_, value)| value.abs() > VALUE_TOLERANCE)
        {
            let [lower, upper] = self.variables[self.basis[place]].range;
            let excess = value - value.clamp(lower, upper);
            if excess.abs() > VALUE_TOLERANCE && excess * excess > steepest * self.norms[place] {
                (worst, steepest) = (Some((place, excess)), excess * excess / self.norms[place]);
            }
        }
        worst
    }

    /// Moves the prices as far as that raises the bound. Fails with the direction if it always does.
    /// `rates` is scratch space, all 0.
    fn pivot(
        &mut self,
        factors: &mut Factors,
        place: usize,
        excess: f64,
        rates: &mut [f64],
    ) -> Result<(), Vec<f64>> {
        let mut unit = vec![0.0; self.rhs.len()];
        unit[place] = excess.signum();
        let direction = factors.solve_transposed(unit);
        let mut touched = Vec::new();
        for (row, share) in nonzeros(&direction) {
            for &(variable, entry) in &self.by_row[row] {
                let rate = &mut rates[variable as usize];
                if *rate == 0.0 {
                    touched.push(variable as usize);
                }
                *rate += share * f64::from(entry);
            }
        }
        let taken =
            touched.into_iter().map(|variable| (variable, std::mem::take(&mut rates[variable])));
        let falling: Sparse =
            taken.filter(|&(variable, rate)| rate * self.sides[variable] != 0.0).collect();
        let Some((entering, step, passed)) = self.longest_step(&falling, excess.abs()) else {
            return Err(direction);
        };
        falling.iter().for_each(|&(variable, rate)| self.reduced[variable] -= step * rate);
        self.prices.iter_mut().zip(&direction).for_each(|(price, share)| *price += step * share);
        let leaving = self.basis[place];
        let [lower, upper] = self.variables[leaving].range;
        self.reduced[leaving] = -step * excess.signum();
        self.flip(factors, &passed);
        let target = if excess > 0.0 { upper } else { lower };
        self.exchange(factors, place, entering, target, direction, excess.signum());
        self.sides[leaving] = if lower == upper { 0.0 } else { -excess.signum() };
        Ok(())
    }

    /// The variable that enters, the step, and the variables whose reduced cost changes sign on the
    /// way. Each of those flattens the `slope` at which the bound rises.
    fn longest_step(&self, falling: &Sparse, mut slope: f64) -> Option<(usize, f64, Vec<usize>)> {
        let blocks = falling
            .iter()
            .filter(|&&(variable, rate)| rate * self.sides[variable] > SMALLEST_PIVOT);
        let mut ahead: Vec<(usize, f64, f64)> = blocks
            .map(|&(variable, rate)| {
                (variable, rate.abs(), (self.reduced[variable] / rate).max(0.0))
            })
            .collect();
        let mut passed = Vec::new();
        while !ahead.is_empty() {
            // Among those that run out at about the same step, the largest rate is the safest pivot.
            let limit = ahead
                .iter()
                .fold(f64::MAX, |limit, &(_, rate, step)| limit.min(step + COST_TOLERANCE / rate));
            let group: Vec<_> = ahead.extract_if(.., |&mut (_, _, step)| step <= limit).collect();
            let width = |variable: usize| {
                self.variables[variable].range[1] - self.variables[variable].range[0]
            };
            slope -= group.iter().map(|&(variable, rate, _)| rate * width(variable)).sum::<f64>();
            if slope <= VALUE_TOLERANCE {
                let &(entering, _, step) = group.iter().max_by(|a, b| a.1.total_cmp(&b.1))?;
                return Some((entering, step, passed));
            }
            passed.extend(group.iter().map(|&(variable, ..)| variable));
        }
        None
    }

    /// Sends variables to their other bound.
    fn flip(&mut self, factors: &Factors, variables: &[usize]) {
        if variables.is_empty() {
            return;
        }
        let mut change = vec![0.0; self.rhs.len()];
        for &index in variables {
            let Variable { entries, range: [lower, upper], .. } = &self.variables[index];
            entries.iter().for_each(|&(row, entry)| {
                change[row] += entry * self.sides[index] * (upper - lower)
            });
            self.sides[index] *= -1.0;
        }
        self.values
            .iter_mut()
            .zip(factors.solve(change))
            .for_each(|(value, change)| *value -= change);
    }

    /// Puts `entering` at `place`, whose value goes to `target`. `direction` is that place's row of
    /// the inverse, times `sign`.
    fn exchange(
        &mut self,
        factors: &mut Factors,
        place: usize,
        entering: usize,
        target: f64,
        direction: Vec<f64>,
        sign: f64,
    ) {
        let mut column = vec![0.0; self.rhs.len()];
        self.variables[entering].entries.iter().for_each(|&(row, entry)| column[row] = entry);
        let column = factors.solve(column);
        let norm: f64 = direction.iter().map(|share| share * share).sum();
        let overlaps = factors.solve(direction);
        let (pivot, distance) = (column[place], self.values[place] - target);
        for (other, entry) in nonzeros(&column) {
            let ratio = entry / pivot;
            self.values[other] -= ratio * distance;
            let change = ratio * (ratio * norm - 2.0 * sign * overlaps[other]);
            self.norms[other] = (self.norms[other] + change).max(1e-4);
        }
        self.values[place] = self.resting_value(entering) + distance / pivot;
        (self.basis[place], self.norms[place]) = (entering, norm / (pivot * pivot));
        self.sides[entering] = 0.0;
        factors.exchange(place, &column);
    }
}
