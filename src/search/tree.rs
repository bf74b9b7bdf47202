//! Branch-and-cut on one face. Weights here count the face's open edges alone.

use std::rc::Rc;

use super::bounds;
use super::event::{BranchCause, ClosedNode, Fate, NodeReport, Source};
use super::incumbent::Incumbent;
use super::node::{Current, Queue};
use super::policy::{self, is_fractional};
use super::relaxation::{Constraint, Relaxation};
use crate::control::{Control, Stoppable};
use crate::cuts::{self, Crossings, Inequality, Reason, Request, TOLERANCE};
use crate::model::Model;
use crate::reduce::Patch;
use crate::{CutFamily, NodeOrder, Options, StopReason};

/// What follows a round.
pub enum Plan {
    /// These cuts have been added to the node's LP.
    Cut(Vec<Inequality>),
    Branch(u32, BranchCause),
    Close(Fate),
}

/// A solved LP, as it was before the plan was carried out.
pub struct Round {
    pub report: NodeReport,
    pub x: Vec<f64>,
    pub columns: Vec<f64>,
    pub constraints: Vec<Rc<Constraint>>,
    /// The node before it gained the round's cuts, kept while a caller may ask for others.
    pub before: Option<Current>,
}

pub struct Tree {
    pub face: u32,
    pub patch: Patch,
    pub model: Model,
    pub crossings: Crossings,
    pub best: Incumbent,
    pub root_bound: f64,
    pub queue: Queue,
    pub current: Option<Current>,
    pub round: Option<Round>,
    pub plan: Option<Plan>,
    /// The lowest bound of any open node. It is stored, as a stop can catch a node in hand.
    pub bound: f64,
}

impl Tree {
    pub fn new(face: u32, patch: Patch, model: Model, best: Incumbent, order: NodeOrder) -> Self {
        let bound = bounds::shortest(&patch.points, patch.edges.iter().copied(), patch.need);
        Self {
            face,
            crossings: Crossings::new(&patch),
            patch,
            model,
            best,
            root_bound: bound,
            queue: Queue::new(order, bound),
            current: None,
            round: None,
            plan: None,
            bound,
        }
    }

    pub fn is_solved(&self) -> bool {
        self.current.is_none() && self.queue.is_empty()
    }

    fn update_bound(&mut self) {
        let current = self.current.as_ref().map_or(f64::INFINITY, |node| node.bound);
        self.bound = current.min(self.queue.lowest_bound()).min(self.best.weight);
    }

    /// Carries out a plan to close, then moves on until a node has an LP solution or none is left.
    pub fn prepare(&mut self, closed: &mut Vec<ClosedNode>, control: &Control) -> Stoppable<()> {
        let mut fate =
            if let Some(Plan::Close(fate)) = self.plan.take() { Some(fate) } else { None };
        loop {
            if let Some(node) = &self.current {
                let infeasible = node.relaxation.is_none().then_some(Fate::Infeasible);
                let Some(fate) = fate.take().or(infeasible) else { return Ok(()) };
                let (face, best, face_solved) =
                    (self.face, self.best.weight, self.queue.is_empty());
                closed.push(ClosedNode {
                    face,
                    node: node.id,
                    fate,
                    bound: node.bound,
                    best,
                    face_solved,
                });
                self.current = None;
                self.update_bound();
            }
            let Some(node) = self.queue.pop() else { return Ok(()) };
            // The root is solved even if it cannot win, so that every face shows its LP.
            let relaxation = match node.warm {
                _ if node.id > 0 && self.best.beats(node.bound) => {
                    fate = Some(Fate::Bound);
                    None
                }
                Some(warm) => Relaxation::resume(
                    &self.model,
                    node.constraints,
                    Rc::unwrap_or_clone(warm),
                    control,
                )?,
                None => Relaxation::solve(&self.model, node.constraints, control)?,
            };
            let (id, bound) = (node.id, node.bound);
            self.current =
                Some(Current { id, bound, relaxation, history: Vec::new(), shed: 0, shed_at: 0.0 });
        }
    }

    /// Reads the current LP's solution and decides what follows. Returns the source of a lighter
    /// triangulation, if it found one.
    pub fn play_round(
        &mut self,
        options: &Options,
        watched: bool,
        control: &Control,
    ) -> Stoppable<Option<Source>> {
        let Some(node) = &mut self.current else { return Ok(None) };
        let Some(relaxation) = &node.relaxation else { return Ok(None) };
        let mut x = self.model.edge_values(&relaxation.columns);
        // A vertex that is whole but for noise must weigh exactly what its triangulation does.
        if !x.iter().any(|&x| is_fractional(x)) {
            x.iter_mut().for_each(|x| *x = x.round());
        }
        let value: f64 = x.iter().zip(&self.patch.lengths).map(|(x, length)| x * length).sum();
        node.bound = node.bound.max(value);
        let report = NodeReport {
            face: self.face,
            node: node.id,
            bound: value,
            best: self.best.weight,
            fractional: x.iter().filter(|&&x| is_fractional(x)).count(),
            rows: relaxation.cut_count(),
            shed: std::mem::take(&mut node.shed),
        };
        let (columns, constraints) = (relaxation.columns.clone(), relaxation.constraints.clone());
        let (before, bound) = (watched.then(|| node.clone()), node.bound);
        if node.id == 0 {
            self.root_bound = bound;
        }
        let improved = self.best.try_rounding(&self.patch, &x);
        self.update_bound();

        let families = if self.best.beats(bound) { &[] } else { options.families() };
        let wanted = options.cuts_per_round();
        let offers = self.separate(&x, families, wanted, control)?;
        let has_crossing = offers.iter().any(|cut| cut.reason == Reason::Crossing);
        let is_triangulation = report.fractional == 0 && !has_crossing;
        let has_stalled = self.current.as_ref().is_some_and(|node| {
            let patience = policy::patience(report.rows, has_crossing, families);
            patience.is_some_and(|patience| patience.has_run_out(node, self.best.weight))
        });
        self.plan = Some(if self.best.beats(bound) {
            Plan::Close(if is_triangulation { Fate::Integral } else { Fate::Bound })
        } else if offers.is_empty() {
            Plan::Branch(policy::branching_edge(&self.patch, &x)?, BranchCause::NoCuts)
        } else if has_stalled && report.fractional > 0 {
            Plan::Branch(policy::branching_edge(&self.patch, &x)?, BranchCause::Stalled)
        } else if policy::should_rebuild(&self.model, offers.len().min(wanted)) {
            Plan::Cut(self.rebuild_with(offers.into_iter().take(wanted).collect(), control)?)
        } else {
            self.shed_slack_cuts(control)?;
            Plan::Cut(self.add_cuts(offers, Some(wanted), control)?)
        });
        self.round = Some(Round { report, x, columns, constraints, before });
        Ok(improved.then_some(if is_triangulation { Source::Lp } else { Source::Rounding }))
    }

    pub fn separate(
        &self,
        x: &[f64],
        families: &[CutFamily],
        wanted: usize,
        control: &Control,
    ) -> Stoppable<Vec<Inequality>> {
        let request = Request { families, wanted, guide: &self.best.edges };
        cuts::separate(&self.patch, &self.crossings, x, request, control)
    }

    /// Adds all `cuts` at once, to an LP that is solved from scratch without its slack cuts.
    fn rebuild_with(
        &mut self,
        cuts: Vec<Inequality>,
        control: &Control,
    ) -> Stoppable<Vec<Inequality>> {
        let Some(node) = &mut self.current else { return Ok(cuts) };
        let Some(relaxation) = node.relaxation.take() else { return Ok(cuts) };
        let mut rows = relaxation.without_slack_cuts();
        if policy::may_shed(node) {
            (node.shed, node.shed_at) = (relaxation.constraints.len() - rows.len(), node.bound);
        } else {
            rows = relaxation.constraints;
        }
        rows.extend(cuts.iter().map(|cut| Constraint::cut(&self.model, cut)));
        node.relaxation = Relaxation::solve(&self.model, rows, control)?;
        node.history.push((node.bound, cuts.len()));
        Ok(cuts)
    }

    fn shed_slack_cuts(&mut self, control: &Control) -> Stoppable<()> {
        let Some(node) = &mut self.current else { return Ok(()) };
        let Some(relaxation) = &node.relaxation else { return Ok(()) };
        let kept = relaxation.without_slack_cuts();
        let slack = relaxation.constraints.len() - kept.len();
        if policy::should_shed(node, slack, kept.len()) {
            node.relaxation = Relaxation::solve(&self.model, kept, control)?;
            (node.shed, node.shed_at) = (slack, node.bound);
        }
        Ok(())
    }

    /// Adds cuts one by one, each from a warm start. With a `quota`, it adds no more than that, and
    /// passes over those that the earlier ones have already dealt with.
    pub fn add_cuts(
        &mut self,
        offers: Vec<Inequality>,
        quota: Option<usize>,
        control: &Control,
    ) -> Stoppable<Vec<Inequality>> {
        let mut added = Vec::new();
        let Some(node) = &mut self.current else { return Ok(added) };
        let mut x: Option<Vec<f64>> = None;
        for cut in offers {
            let is_needless = x.as_ref().is_some_and(|x| cut.violation(x) <= TOLERANCE);
            if quota.is_some_and(|quota| added.len() == quota || is_needless) {
                continue;
            }
            if let Some(relaxation) = node.relaxation.take() {
                node.relaxation = relaxation.with_cut(&self.model, &cut, control)?;
                x = node.relaxation.as_ref().map(|next| self.model.edge_values(&next.columns));
            }
            added.push(cut);
        }
        node.history.push((node.bound, added.len()));
        Ok(added)
    }

    /// Splits the current node. Returns it, the child without `edge` and the child with it.
    pub fn branch(&mut self, edge: u32) -> Stoppable<[u32; 3]> {
        let node = self.current.take().ok_or(StopReason::Numerical)?;
        let parent = node.relaxation.ok_or(StopReason::Numerical)?;
        let decisions =
            [false, true].map(|is_used| Constraint::decision(&self.model, edge, is_used));
        let [without, with] = self.queue.push_children(parent, node.bound, decisions);
        Ok([node.id, without, with])
    }
}
