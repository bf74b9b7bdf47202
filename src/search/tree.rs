//! The search of one face. Weights here count the face's open edges alone.

use std::rc::Rc;

use super::event::{ClosedNode, PruneReason, Source};
use super::incumbent::Incumbent;
use super::node::{Node, NodeReport, Past, Round};
use super::pseudocosts::{Birth, Pseudocosts};
use super::queue::{NodeOrder, Queue};
use super::relaxation::{Constraint, REBUILD_CUTS, Relaxation, Solved};
use crate::cuts::{Crossings, Inequality, LpSolution, crossing_rows, is_fractional};
use crate::geometry::{SiteEdge, weight_of_shortest};
use crate::model::Model;
use crate::reduce::Patch;
use crate::support::control::{Control, StopReason, Stoppable};

pub struct Tree {
    pub face: u32,
    pub patch: Patch,
    pub model: Rc<Model>,
    pub crossings: Crossings,
    pub best: Incumbent,
    /// The lowest bound of any open node.
    pub bound: f64,
    pub root_bound: f64,
    pub rounds: usize,
    pub branchings: usize,
    pub(super) has_spent_small_cuts: bool,
    pub(super) pseudocosts: Pseudocosts,
    pub(super) queue: Queue,
    /// The node that the last round left open, which goes before any in the queue.
    pub(super) in_hand: Option<Node>,
    at_work: Option<AtWork>,
    /// The lowest bound that was proven for a closed node.
    closed_floor: f64,
    nodes_made: u32,
}

/// What is proven for the open work that is not in the queue. A stop can lose the node itself.
struct AtWork {
    /// `None` while the face starts afresh: no node's bound then holds for the whole of it.
    node: Option<u32>,
    proven: f64,
}

impl Tree {
    pub fn new(face: u32, patch: Patch, model: Model, best: Incumbent, order: NodeOrder) -> Self {
        let bound = weight_of_shortest(&patch.points, patch.edges.iter().copied(), patch.need);
        let mut tree = Self {
            face,
            crossings: Crossings::new(&patch),
            patch,
            model: Rc::new(model),
            best,
            bound,
            root_bound: bound,
            rounds: 0,
            branchings: 0,
            has_spent_small_cuts: false,
            pseudocosts: Pseudocosts::default(),
            queue: Queue::new(order),
            in_hand: None,
            at_work: Some(AtWork { node: Some(0), proven: bound }),
            closed_floor: f64::INFINITY,
            nodes_made: 0,
        };
        // In hand, the root is solved even if it cannot win, so that every face shows its LP.
        tree.in_hand = Some(tree.new_node(bound, bound, Relaxation::default()));
        tree
    }

    pub(super) fn new_node(&mut self, bound: f64, proven: f64, relaxation: Relaxation) -> Node {
        self.nodes_made += 1;
        Node { id: self.nodes_made - 1, bound, proven, relaxation, past: Past::default() }
    }

    /// `at_work` is the bound of the open node that is not in the queue, if there is one.
    fn update_bound(&mut self, at_work: Option<f64>) {
        let waiting = self.queue.lowest_bound().min(self.best.weight);
        self.bound = at_work.map_or(waiting, |bound| bound.min(waiting));
    }

    /// Solves the LP of the next open node, closing those on the way that cannot win or have none.
    pub(super) fn solve_next(
        &mut self,
        closed: &mut Vec<ClosedNode>,
        hides_crossing_rows: bool,
        control: &Control,
    ) -> Stoppable<Option<Node<Solved>>> {
        loop {
            self.update_bound(self.in_hand.as_ref().map(|node| node.bound));
            let has_waited = self.in_hand.is_none();
            let next = self.in_hand.take().or_else(|| self.queue.pop());
            self.at_work =
                next.as_ref().map(|node| AtWork { node: Some(node.id), proven: node.proven });
            let Some(mut node) = next else { return Ok(None) };
            if has_waited && self.best.beats(node.bound) {
                closed.push(self.close(&node, node.proven, PruneReason::Bound)?);
                continue;
            }
            let seen = node.relaxation.constraints.len();
            let solved = match std::mem::take(&mut node.relaxation).solve(&self.model, control)? {
                Some(solved) if hides_crossing_rows => self.with_crossing_rows(solved, control)?,
                solved => solved,
            };
            match solved {
                Some(solved) => {
                    node.past.unseen = solved.constraints.len() - seen;
                    return Ok(Some(node.solved(solved)));
                }
                None => closed.push(self.close(&node, f64::INFINITY, PruneReason::Infeasible)?),
            }
        }
    }

    /// Adds crossing rows until x obeys them all. `None` if that makes the LP infeasible.
    pub(super) fn with_crossing_rows(
        &self,
        mut solved: Solved,
        control: &Control,
    ) -> Stoppable<Option<Solved>> {
        loop {
            let x = self.model.edge_values(&solved.columns);
            let violated = crossing_rows(&self.patch, &self.crossings, &x, control)?;
            if violated.is_empty() {
                return Ok(Some(solved));
            }
            let start = if self.model.is_large || violated.len() < REBUILD_CUTS {
                solved.warm()
            } else {
                Relaxation::cold(solved.constraints)
            };
            let rows = violated.iter().map(|cut| Constraint::cut(&self.model, cut));
            let Some(next) = start.with(rows).solve(&self.model, control)? else { return Ok(None) };
            solved = next;
        }
    }

    /// The node's round, and the source of a lighter triangulation if its x led to one.
    pub(super) fn read(&mut self, place: usize, mut node: Node<Solved>) -> (Round, Option<Source>) {
        let mut x = self.model.edge_values(&node.relaxation.columns);
        let fractional = x.iter().filter(|&&x| is_fractional(x)).count();
        // A vertex that is whole but for noise must weigh exactly what its triangulation does.
        if fractional == 0 {
            x.iter_mut().for_each(|x| *x = x.round());
        }
        let value = self.weight_of(&x);
        if let Some(birth) = node.past.birth.take() {
            self.pseudocosts.record(birth, (value - node.bound).max(0.0));
        }
        node.bound = node.bound.max(value);
        self.rounds += 1;
        if node.id == 0 {
            self.root_bound = node.bound;
        }
        let report = NodeReport {
            face: self.face,
            node: node.id,
            bound: value,
            best: self.best.weight,
            fractional,
            rows: node.relaxation.cut_count(),
            shed: node.past.shed,
        };
        let is_triangulation = fractional == 0 && !self.has_crossing(&x);
        let source = if is_triangulation { Source::Lp } else { Source::Rounding };
        let improved = self.best.try_rounding(&self.patch, &x).then_some(source);
        self.update_bound(Some(node.bound));
        let model = Rc::clone(&self.model);
        (Round { tree: place, node, model, x, is_triangulation, report }, improved)
    }

    fn has_crossing(&self, x: &[f64]) -> bool {
        let used: Vec<u32> = (0..x.len() as u32).filter(|&edge| x[edge as usize] > 0.0).collect();
        LpSolution { patch: &self.patch, crossings: &self.crossings, x }.pair(&used, true).is_some()
    }

    pub(super) fn weight_of(&self, x: &[f64]) -> f64 {
        x.iter().zip(&self.patch.lengths).map(|(x, length)| x * length).sum()
    }

    /// The crossing rows of one edge.
    pub fn pairs_with(&self, edge: u32) -> impl Iterator<Item = Inequality> + '_ {
        let others = self.crossings.of(&self.patch, edge).iter();
        others.map(move |other| Inequality::exclusive(vec![edge.min(other), edge.max(other)]))
    }

    /// Queues a child without the edge and a child with it. The newer is explored first.
    pub(super) fn branch(
        &mut self,
        round: &Round,
        edge: u32,
        control: &Control,
    ) -> Stoppable<[u32; 2]> {
        let (value, proven) = (round.x[edge as usize], round.prove(control)?);
        let (parent, is_warm) = (&round.node.relaxation, self.queue.has_room_for_warm_starts());
        self.branchings += 1;
        Ok([false, true].map(|is_used| {
            let inherited =
                if is_warm { parent.clone().warm() } else { parent.without_slack_cuts() };
            let relaxation = inherited.with([Constraint::branch(&self.model, edge, is_used)]);
            // An edge that is at 1 already moves nothing, until it keeps out all that cross it.
            let pairs = (is_used && value == 1.0).then(|| self.pairs_with(edge));
            let rows = pairs.into_iter().flatten().map(|pair| Constraint::cut(&self.model, &pair));
            let relaxation = relaxation.with(rows);
            let mut child = self.new_node(round.node.bound, proven, relaxation);
            let change = if is_used { 1.0 - value } else { value };
            child.past.birth = (change > 0.0).then_some(Birth { edge, is_used, change });
            let id = child.id;
            self.queue.push(child);
            id
        }))
    }

    /// Fails unless `proven` shows that the node holds nothing lighter than the best.
    pub(super) fn close<Lp>(
        &mut self,
        node: &Node<Lp>,
        proven: f64,
        reason: PruneReason,
    ) -> Stoppable<ClosedNode> {
        if !self.best.is_proven_by(proven) {
            return Err(StopReason::Numerical);
        }
        self.closed_floor = self.closed_floor.min(proven);
        let (face, best, face_solved) = (self.face, self.best.weight, self.queue.is_empty());
        Ok(ClosedNode { face, node: node.id, fate: reason, bound: node.bound, best, face_solved })
    }

    /// Abandons node `current` and all that wait, for a face that has this proven bound.
    pub(super) fn drop_open_nodes(&mut self, current: u32, proven: f64) -> Vec<u32> {
        self.at_work = Some(AtWork { node: None, proven });
        self.closed_floor = f64::INFINITY;
        let waiting = std::iter::from_fn(|| self.queue.pop()).map(|node| node.id);
        std::iter::once(current).chain(waiting).collect()
    }

    /// What is proven for the whole face. `latest` is a node, and a bound just proven for it.
    pub fn proven_bound(&self, latest: Option<(u32, f64)>) -> f64 {
        let at_work = self.at_work.as_ref().map_or(f64::INFINITY, |work| match latest {
            Some((node, newer)) if work.node == Some(node) => newer.max(work.proven),
            _ => work.proven,
        });
        at_work.min(self.queue.lowest_proven()).min(self.closed_floor).min(self.best.weight)
    }

    /// The inner edges of the best triangulation, between sites.
    pub fn best_edges(&self) -> impl Iterator<Item = SiteEdge> + '_ {
        self.patch.site_edges(self.best.edges.iter().copied())
    }
}
