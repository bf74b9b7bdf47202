//! The LP of one search node: the model's rows, the branching decisions above it, and its cuts.

use std::rc::Rc;

use super::engine::Engine;
use crate::cuts::{Inequality, Sense, TOLERANCE};
use crate::lp::{self, Lp, LpFailure, Relation, Row};
use crate::model::Model;
use crate::support::control::{Control, StopReason, Stoppable};

/// microlp passes over the whole matrix several times for each row that it is given, so this many
/// new rows are quicker from scratch. Not in the triangle model, whose first solve is the slow one.
pub const REBUILD_CUTS: usize = 20;

/// A row that the search added.
pub struct Constraint {
    pub row: Row,
    pub origin: Origin,
}

pub enum Origin {
    Cut(Inequality),
    Branch { edge: u32, is_used: bool },
}

impl Constraint {
    pub fn cut(model: &Model, cut: &Inequality) -> Rc<Self> {
        let relation =
            if cut.sense == Sense::AtMost { Relation::AtMost } else { Relation::AtLeast };
        let row = model.row(&cut.edges, relation, f64::from(cut.rhs) - cut.fixed.len() as f64);
        Rc::new(Self { row, origin: Origin::Cut(cut.clone()) })
    }

    pub fn branch(model: &Model, edge: u32, is_used: bool) -> Rc<Self> {
        let (relation, rhs) =
            if is_used { (Relation::AtLeast, 1.0) } else { (Relation::AtMost, 0.0) };
        Rc::new(Self {
            row: model.row(&[edge], relation, rhs),
            origin: Origin::Branch { edge, is_used },
        })
    }

    fn is_cut(&self) -> bool {
        matches!(self.origin, Origin::Cut(_))
    }
}

/// An LP that is yet to be solved.
#[derive(Default)]
pub struct Relaxation {
    pub constraints: Vec<Rc<Constraint>>,
    warm: Option<WarmStart>,
}

/// The solved LP of the first so many constraints.
struct WarmStart {
    lp: Rc<Engine>,
    constraints: usize,
}

/// An LP with its optimum.
#[derive(Clone)]
pub struct Solved {
    pub constraints: Vec<Rc<Constraint>>,
    pub columns: Vec<f64>,
    lp: Rc<Engine>,
}

impl Relaxation {
    pub fn cold(constraints: Vec<Rc<Constraint>>) -> Self {
        Self { constraints, warm: None }
    }

    pub fn with(mut self, more: impl IntoIterator<Item = Rc<Constraint>>) -> Self {
        self.constraints.extend(more);
        self
    }

    /// `None` if it is infeasible. From a warm start, the new rows go in one by one, or in a large
    /// face all at once.
    pub fn solve(self, model: &Model, control: &Control) -> Stoppable<Option<Solved>> {
        let Self { constraints, warm } = self;
        let rows = all_rows(model, &constraints);
        let (mut lp, mut known) = match warm {
            Some(warm) => (Some(warm.lp), model.rows.len() + warm.constraints),
            None => (solve_cold(model, &rows, control)?, rows.len()),
        };
        let at_once = if model.is_large { usize::MAX } else { 1 };
        for new_rows in rows[known..].chunks(at_once) {
            let Some(before) = lp else { break };
            known += new_rows.len();
            lp = match Rc::unwrap_or_clone(before).with_rows(new_rows, control) {
                Ok(after) => Some(Rc::new(after)),
                Err(failure) if is_refuted(failure, model, &rows[..known], control)? => None,
                Err(_) => solve_cold(model, &rows[..known], control)?,
            };
        }
        Ok(lp.map(|lp| Solved { constraints, columns: lp.values(), lp }))
    }

    /// The count of coefficients in its constraints.
    pub fn size(&self) -> usize {
        self.constraints.iter().map(|constraint| constraint.row.terms.len()).sum()
    }

    pub fn warm_size(&self) -> usize {
        self.warm.as_ref().map_or(0, |warm| warm.lp.size())
    }
}

fn all_rows<'a>(model: &'a Model, constraints: &'a [Rc<Constraint>]) -> Vec<&'a Row> {
    model.rows.iter().chain(constraints.iter().map(|constraint| &constraint.row)).collect()
}

/// A false "infeasible" would prune the optimum unseen, so duals must confirm it.
fn is_refuted(
    failure: LpFailure,
    model: &Model,
    rows: &[&Row],
    control: &Control,
) -> Stoppable<bool> {
    match failure {
        LpFailure::Infeasible => lp::is_proven_infeasible(&model.costs, rows, control),
        LpFailure::Broken => Ok(false),
        LpFailure::Stopped(reason) => Err(reason),
    }
}

fn solve_cold(model: &Model, rows: &[&Row], control: &Control) -> Stoppable<Option<Rc<Engine>>> {
    for is_second in [false, true] {
        match Engine::solve(model, rows, is_second, control) {
            Ok(lp) => return Ok(Some(Rc::new(lp))),
            Err(failure) if is_refuted(failure, model, rows, control)? => return Ok(None),
            Err(_) => {}
        }
    }
    Err(StopReason::Numerical)
}

impl Solved {
    /// The same LP, ready to gain rows from its optimum.
    pub fn warm(self) -> Relaxation {
        let warm = WarmStart { lp: self.lp, constraints: self.constraints.len() };
        Relaxation { constraints: self.constraints, warm: Some(warm) }
    }

    /// The constraints that the optimum rests on, and the branching decisions.
    pub fn without_slack_cuts(&self) -> Relaxation {
        let stays =
            |c: &&Rc<Constraint>| !c.is_cut() || c.row.slack(&self.columns).abs() <= TOLERANCE;
        Relaxation::cold(self.constraints.iter().filter(stays).cloned().collect())
    }

    /// The columns at the optimum if the sum of x over `edges` earns `slope` for each unit. That sum
    /// is held within `range` by our own simplex method, which needs bounds, and not by microlp.
    pub fn tilted(
        &self,
        model: &Model,
        edges: &[u32],
        range: [f64; 2],
        slope: f64,
        control: &Control,
    ) -> Result<Vec<f64>, LpFailure> {
        let terms = model.row(edges, Relation::Equal, 0.0).terms;
        if let Some(lp) = self.lp.sifting() {
            return lp.clone().tilted(terms, range, slope, control);
        }
        let mut costs = model.costs.clone();
        terms.iter().for_each(|&(column, factor)| costs[column] -= slope * factor);
        Ok(Lp::solve(&costs, self.rows(model).into_iter(), false, control)?.values())
    }

    /// The model's rows, and then the constraints'.
    pub fn rows<'a>(&'a self, model: &'a Model) -> Vec<&'a Row> {
        all_rows(model, &self.constraints)
    }

    /// A dual for each of [`Self::rows`].
    pub fn duals(&self, model: &Model, control: &Control) -> Stoppable<Vec<f64>> {
        match self.lp.sifting() {
            Some(lp) => Ok(lp.duals()),
            None => lp::duals(&model.costs, &self.rows(model), &self.columns, control),
        }
    }

    pub fn size(&self) -> usize {
        self.lp.size()
    }

    pub fn cut_count(&self) -> usize {
        self.constraints.iter().filter(|constraint| constraint.is_cut()).count()
    }
}
