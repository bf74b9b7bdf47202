//! The only file that knows microlp. Every variable lies between 0 and 1.

use std::rc::Rc;
use std::time::Duration;

use microlp::{ComparisonOp, OptimizationDirection, Problem, SolveOptions, SolveOutcome, Variable};

use super::{Relation, Row};
use crate::support::control::Control;
use crate::support::control::StopReason;

/// microlp overlooks cost differences below 1e-10, whatever the costs. With the largest cost scaled
/// to this, those are far below the precision that "optimal" promises.
const LARGEST_COST: f64 = 65536.0;
/// An LP with more coefficients can take long enough to miss a stop request.
const HEAVY_SIZE: usize = 20_000;
/// Values this near to 0 or 1 are rounding noise.
const NOISE: f64 = 1e-11;

/// Why an LP has no solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    Infeasible,
    /// The simplex method lost its way.
    Broken,
    Stopped(StopReason),
}

/// A solved LP, ready for a warm start.
#[derive(Clone)]
pub struct Lp {
    solution: microlp::Solution,
    variables: Rc<[Variable]>,
    size: usize,
}

impl Lp {
    /// Minimises from scratch. `presolve` rarely saves time here, but gives a second opinion.
    pub fn solve<'a>(
        costs: &[f64],
        rows: impl Iterator<Item = &'a Row>,
        presolve: bool,
        control: &Control,
    ) -> Result<Self, Failure> {
        let largest = costs.iter().fold(f64::MIN_POSITIVE, |largest, cost| cost.abs().max(largest));
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let add = |cost: &f64| problem.add_var(cost / largest * LARGEST_COST, (0.0, 1.0));
        let variables: Rc<[Variable]> = costs.iter().map(add).collect();
        let mut size = costs.len();
        for row in rows {
            let (terms, comparison) = translate(row, &variables);
            problem.add_constraint(terms, comparison, row.rhs);
            size += row.terms.len();
        }
        let mut options = SolveOptions::default();
        options.presolve = presolve;
        options.time_limit =
            control.seconds_left().map(|left| Duration::from_secs_f64(left.min(1e9)));
        let solution = run(size, control, move || problem.solve_with(options))?;
        Ok(Self { solution, variables, size })
    }

    /// Adds a row and solves again from the last basis.
    pub fn with_row(self, row: &Row, control: &Control) -> Result<Self, Failure> {
        let Self { solution, variables, size } = self;
        let ((terms, comparison), rhs) = (translate(row, &variables), row.rhs);
        let solution = run(size, control, move || solution.add_constraint(terms, comparison, rhs))?;
        Ok(Self { solution, variables, size: size + row.terms.len() })
    }

    pub fn values(&self) -> Vec<f64> {
        let value = |&variable: &Variable| match self.solution.var_value(variable) {
            value if value < NOISE => 0.0,
            value if value > 1.0 - NOISE => 1.0,
            value => value,
        };
        self.variables.iter().map(value).collect()
    }

    /// The count of columns and coefficients, which memory grows with.
    pub fn size(&self) -> usize {
        self.size
    }
}

fn translate(row: &Row, variables: &[Variable]) -> (Vec<(Variable, f64)>, ComparisonOp) {
    let terms = row.terms.iter().map(|&(column, factor)| (variables[column], factor)).collect();
    let comparison = match row.relation {
        Relation::AtMost => ComparisonOp::Le,
        Relation::AtLeast => ComparisonOp::Ge,
        Relation::Equal => ComparisonOp::Eq,
    };
    (terms, comparison)
}

fn run(
    size: usize,
    control: &Control,
    solve: impl FnOnce() -> Result<SolveOutcome, microlp::Error> + Send + 'static,
) -> Result<microlp::Solution, Failure> {
    control.check().map_err(Failure::Stopped)?;
    let outcome = if size > HEAVY_SIZE { control.abandonable(solve) } else { Ok(solve()) };
    match outcome.map_err(Failure::Stopped)? {
        Ok(outcome) => outcome.into_solution().map_err(|_| Failure::Stopped(StopReason::TimeLimit)),
        Err(microlp::Error::Infeasible) => Err(Failure::Infeasible),
        Err(_) => Err(Failure::Broken),
    }
}
