//! The LP of one search node: the model's rows, the branching decisions above it, and its cuts.

use std::rc::Rc;

use crate::StopReason;
use crate::control::{Control, Stoppable};
use crate::cuts::{Inequality, Reason, Sense, TOLERANCE};
use crate::lp::{Failure, Lp, Relation, Row};
use crate::model::Model;

/// A row that the search added.
pub struct Constraint {
    pub row: Row,
    /// The cut's family, or `None` for a branching decision.
    pub family: Option<&'static str>,
}

impl Constraint {
    pub fn cut(model: &Model, cut: &Inequality) -> Rc<Self> {
        let relation =
            if cut.sense == Sense::AtMost { Relation::AtMost } else { Relation::AtLeast };
        let row = model.row(&cut.edges, relation, f64::from(cut.rhs) - cut.fixed.len() as f64);
        let family = match cut.reason {
            Reason::Crossing => "crossing",
            Reason::Dominance => "dominance",
            Reason::Clique => "clique",
            Reason::OddCycle => "odd_cycle",
            Reason::Polygon { .. } => "polygon",
        };
        Rc::new(Self { row, family: Some(family) })
    }

    pub fn decision(model: &Model, edge: u32, is_used: bool) -> Rc<Self> {
        let (relation, rhs) =
            if is_used { (Relation::AtLeast, 1.0) } else { (Relation::AtMost, 0.0) };
        Rc::new(Self { row: model.row(&[edge], relation, rhs), family: None })
    }

    fn is_slack_cut(&self, columns: &[f64]) -> bool {
        let lhs: f64 =
            self.row.terms.iter().map(|&(column, factor)| factor * columns[column]).sum();
        self.family.is_some() && (lhs - self.row.rhs).abs() > TOLERANCE
    }
}

/// A solved LP. Functions that return `None` in its place found it infeasible.
#[derive(Clone)]
pub struct Relaxation {
    pub constraints: Vec<Rc<Constraint>>,
    pub columns: Vec<f64>,
    pub lp: Lp,
}

impl Relaxation {
    /// Solves from scratch. A false "infeasible" would prune the optimum unseen, so any failure
    /// gets a second opinion.
    pub fn solve(
        model: &Model,
        constraints: Vec<Rc<Constraint>>,
        control: &Control,
    ) -> Stoppable<Option<Self>> {
        let attempt = |presolve: bool| {
            let added = constraints.iter().map(|constraint| &constraint.row);
            Lp::solve(&model.costs, model.rows.iter().chain(added), presolve, control)
        };
        match attempt(false).or_else(|first| attempt(true).map_err(|second| [first, second])) {
            Ok(lp) => Ok(Some(Self { constraints, columns: lp.values(), lp })),
            Err([Failure::Infeasible, Failure::Infeasible]) => Ok(None),
            Err([Failure::Stopped(reason), _] | [_, Failure::Stopped(reason)]) => Err(reason),
            Err(_) => Err(StopReason::Numerical),
        }
    }

    /// Solves from `warm`, the solved LP of all but the last of the constraints.
    pub fn resume(
        model: &Model,
        constraints: Vec<Rc<Constraint>>,
        warm: Lp,
        control: &Control,
    ) -> Stoppable<Option<Self>> {
        match warm.with_row(&constraints[constraints.len() - 1].row, control) {
            Ok(lp) => Ok(Some(Self { constraints, columns: lp.values(), lp })),
            Err(Failure::Stopped(reason)) => Err(reason),
            Err(_) => Self::solve(model, constraints, control),
        }
    }

    pub fn with_cut(
        mut self,
        model: &Model,
        cut: &Inequality,
        control: &Control,
    ) -> Stoppable<Option<Self>> {
        self.constraints.push(Constraint::cut(model, cut));
        Self::resume(model, self.constraints, self.lp, control)
    }

    pub fn cut_count(&self) -> usize {
        self.constraints.iter().filter(|constraint| constraint.family.is_some()).count()
    }

    /// The constraints that the solution rests on, and the branching decisions.
    pub fn without_slack_cuts(&self) -> Vec<Rc<Constraint>> {
        self.constraints.iter().filter(|c| !c.is_slack_cut(&self.columns)).cloned().collect()
    }
}
