//! The dual simplex method on a [`Program`].
//!
//! microlp gives no duals, and finds them too slowly as an LP of their own. Here they are the state
//! itself: no slack is ever negative, and every pivot raises the bound. So the method can
//! stop as soon as the bound is high enough.

use super::factors::{Factors, Sparse, nonzeros};
use super::program::{Program, Side};

/// Factoring afresh costs about as much as ten pivots, and clears their rounding errors.
const PIVOTS_PER_FACTORING: usize = 100;
/// A value this near to its limit is within it.
const VALUE_TOLERANCE: f64 = 1e-8;
/// How negative a slack may get for the sake of a larger pivot (Harris's ratio test).
const SLACK_TOLERANCE: f64 = 2e-15;
const SMALLEST_PIVOT: f64 = 1e-7;

/// A column of the basis.
#[derive(Clone, Copy)]
struct Member {
    /// `None` for the row's own stand-in, which holds its first price and must have the value 0.
    triangle: Option<usize>,
    cost: f64,
    /// The squared length of its row in the inverse, for the steepest-edge rule.
    norm: f64,
}

/// All that the method needs to go on from where it was.
#[derive(Clone)]
pub struct Basis {
    members: Vec<Member>,
    is_allowed: Vec<bool>,
    /// Most triangles have far too much slack to matter. Pivots watch only those with less than
    /// this, and are taken back if another's slack turns out to have run out.
    horizon: f64,
}

pub enum Outcome {
    /// There is more to do. Holds the bound so far.
    Rising(f64),
    /// These prices, one for each row, give a bound that reaches the goal.
    Reached(Vec<f64>),
    /// The LP's optimum is below the goal. Holds the values of its triangles.
    Optimal(Sparse),
}

impl Basis {
    pub fn new(program: &Program, prices: &[f64]) -> Self {
        let stand_in = |&cost: &f64| Member { triangle: None, cost, norm: 1.0 };
        let members = prices.iter().map(stand_in).collect();
        Self { members, is_allowed: vec![true; program.sides.len()], horizon: 1e-3 }
    }

    pub fn forbid(&mut self, triangles: impl Iterator<Item = usize>) {
        triangles.for_each(|triangle| self.is_allowed[triangle] = false);
    }

    /// Takes a few pivots toward a bound of `goal`. `None` if rounding has spoilt the basis.
    pub fn improve(&mut self, program: &Program, goal: f64) -> Option<Outcome> {
        let mut state = State::new(program, self)?;
        let (first_bound, before) = (state.bound, program.slacks(&state.prices));
        let mut is_watched = vec![false; before.len()];
        self.members.iter().flat_map(|m| m.triangle).for_each(|t| is_watched[t] = true);
        for (triangle, &slack) in before.iter().enumerate() {
            if self.is_allowed[triangle] && !is_watched[triangle] && slack < self.horizon {
                state.watch(triangle, slack);
                is_watched[triangle] = true;
            }
        }
        let outcome = state.climb(goal);
        let (after, members) = (program.slacks(&state.prices), state.members);
        let spent = (0..after.len()).filter(|&t| after[t] < 0.0 && self.is_allowed[t]);
        let missed = spent.filter(|&triangle| !is_watched[triangle]).map(|t| before[t]);
        let missed = missed.reduce(f64::min);
        if let Some(slack) = missed {
            self.horizon = 2.0 * slack;
            return Some(Outcome::Rising(first_bound));
        }
        (self.members, self.horizon) = (members, (self.horizon * 0.85).max(1e-9));
        Some(outcome)
    }
}

/// A basis, and what follows from it.
struct State<'a> {
    program: &'a Program,
    is_allowed: &'a [bool],
    members: Vec<Member>,
    factors: Factors,
    /// For each member.
    values: Vec<f64>,
    prices: Vec<f64>,
    bound: f64,
    /// The triangles that may enter the basis, and for each its sides and its slack.
    watched: Vec<usize>,
    sides: Vec<[Side; 3]>,
    slacks: Vec<f64>,
}

impl<'a> State<'a> {
    fn new(program: &'a Program, basis: &'a Basis) -> Option<Self> {
        let column = |(row, member): (usize, &Member)| match member.triangle {
            Some(triangle) => {
                program.sides[triangle].map(|side| (side.row(), side.sign())).to_vec()
            }
            None => vec![(row, 1.0)],
        };
        let factors = Factors::new(basis.members.iter().enumerate().map(column).collect())?;
        let prices = factors.solve_transposed(basis.members.iter().map(|m| m.cost).collect());
        let rim: f64 = program.rhs.iter().zip(&prices).map(|(rhs, price)| rhs * price).sum();
        Some(Self {
            program,
            is_allowed: &basis.is_allowed,
            members: basis.members.clone(),
            values: factors.solve(program.rhs.clone()),
            factors,
            prices,
            bound: program.constant + rim,
            watched: Vec::new(),
            sides: Vec::new(),
            slacks: Vec::new(),
        })
    }

    fn watch(&mut self, triangle: usize, slack: f64) {
        self.watched.push(triangle);
        self.sides.push(self.program.sides[triangle]);
        self.slacks.push(slack);
    }

    fn climb(&mut self, goal: f64) -> Outcome {
        for _ in 0..PIVOTS_PER_FACTORING {
            if self.bound >= goal {
                return Outcome::Reached(self.prices.clone());
            }
            let Some(leaving) = self.most_infeasible() else {
                let named = |(at, value): (usize, f64)| Some((self.members[at].triangle?, value));
                return Outcome::Optimal(nonzeros(&self.values).filter_map(named).collect());
            };
            if !self.pivot(leaving, goal) {
                return Outcome::Reached(self.prices.clone());
            }
        }
        Outcome::Rising(self.bound)
    }

    /// The member's triangle, unless it must have the value 0.
    fn allowed(&self, member: &Member) -> Option<usize> {
        member.triangle.filter(|&triangle| self.is_allowed[triangle])
    }

    fn most_infeasible(&self) -> Option<usize> {
        let (mut worst, mut steepest) = (None, 0.0);
        for (position, (&value, member)) in self.values.iter().zip(&self.members).enumerate() {
            if value.abs() > VALUE_TOLERANCE
                && value * value > steepest * member.norm
                && (value < 0.0 || self.allowed(member).is_none())
            {
                (worst, steepest) = (Some(position), value * value / member.norm);
            }
        }
        worst
    }

    /// Moves the prices until a slack runs out, and takes that triangle in for `leaving`. Returns
    /// false, and leaves the basis behind, if none has run out when the bound is well past `goal`.
    fn pivot(&mut self, leaving: usize, goal: f64) -> bool {
        let mut unit = vec![0.0; self.values.len()];
        unit[leaving] = self.values[leaving].signum();
        let direction = self.factors.solve_transposed(unit);
        let rates = Side::sums(&self.sides, &direction);
        let (gain, entering) = (self.values[leaving].abs(), self.first_to_run_out(&rates));
        let reach = entering.map_or(f64::INFINITY, |at| self.slacks[at].max(0.0) / rates[at]);
        let step = reach.min((goal * (1.0 + 1e-6) - self.bound) / gain);
        self.prices.iter_mut().zip(&direction).for_each(|(price, rate)| *price += step * rate);
        self.bound += step * gain;
        let Some(at) = entering.filter(|_| step == reach) else { return false };
        self.slacks.iter_mut().zip(&rates).for_each(|(slack, rate)| *slack -= step * rate);

        let (entering, overdraft) = (self.watched.swap_remove(at), self.slacks.swap_remove(at));
        self.sides.swap_remove(at);
        if let Some(triangle) = self.allowed(&self.members[leaving]) {
            self.watch(triangle, step);
        }
        let norm = self.exchange(leaving, entering, direction);
        let cost = self.program.costs[entering] - overdraft.min(0.0);
        self.members[leaving] = Member { triangle: Some(entering), cost, norm };
        true
    }

    /// Among the watched triangles, whose slacks fall at these rates.
    fn first_to_run_out(&self, rates: &[f64]) -> Option<usize> {
        let (mut limit, mut near) = (f64::MAX, Vec::new());
        for (at, (&rate, &slack)) in rates.iter().zip(&self.slacks).enumerate() {
            if (rate > SMALLEST_PIVOT) & (slack <= limit * rate) {
                limit = limit.min((slack.max(0.0) + SLACK_TOLERANCE) / rate);
                near.push(at);
            }
        }
        near.retain(|&at| self.slacks[at] <= limit * rates[at]);
        near.into_iter().max_by(|&a, &b| rates[a].total_cmp(&rates[b]))
    }

    /// Updates the values, the norms and the factors, and returns the new member's norm.
    /// `direction` is the leaving member's row of the inverse, times the sign of its value.
    fn exchange(&mut self, leaving: usize, entering: usize, direction: Vec<f64>) -> f64 {
        let mut column = vec![0.0; self.values.len()];
        self.program.sides[entering].iter().for_each(|side| column[side.row()] = side.sign());
        let column = self.factors.solve(column);
        let norm: f64 = direction.iter().map(|rate| rate * rate).sum();
        let overlaps = self.factors.solve(direction);
        let (value, pivot) = (self.values[leaving], column[leaving]);
        for (position, entry) in nonzeros(&column) {
            let (ratio, member) = (entry / pivot, &mut self.members[position]);
            self.values[position] -= ratio * value;
            let change = ratio * (ratio * norm - 2.0 * value.signum() * overlaps[position]);
            // A row of the inverse times a column of three ±1 is 1, so it is never shorter.
            member.norm = (member.norm + change).max(1.0 / 3.0);
        }
        self.values[leaving] = value / pivot;
        self.factors.exchange(leaving, &column);
        norm / (pivot * pivot)
    }
}
