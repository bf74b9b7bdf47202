//! Builds events, in the input's indices and units.

use super::Solver;
use super::event::{ClosedNode, Event, NodeReport, Reduction};
use super::forest::{Advance, Branching, Forest};
use super::tree::{Plan, Tree};
use crate::cuts::{Cut, Inequality, Proposal, Reason};
use crate::geometry::{Edge, Graph};
use crate::reduce::{Face, Faces};

/// The state of play before a reduction.
pub struct Tally {
    /// In sorted order.
    fixed: Vec<Edge>,
    open: f64,
}

impl Solver {
    pub(super) fn start_event(&self) -> Event {
        let sites = &self.problem.sites;
        Event::Start {
            points: sites.points.len(),
            merged: sites.merged,
            edge_count: self.problem.edge_count(),
            hull: sites.input_edges(self.problem.walls.iter().copied()),
            edges: sites.input_edges(self.problem.first().edges.iter().copied()),
        }
    }

    pub(super) fn tally(&self) -> Tally {
        let Some(graph) = &self.graph else {
            let (count, fixed) = (self.problem.points().len() as f64, self.problem.walls.clone());
            return Tally { open: count * (count - 1.0) / 2.0 - fixed.len() as f64, fixed };
        };
        let mut fixed: Vec<Edge> = graph.fixed_edges().collect();
        fixed.sort_unstable();
        Tally { fixed, open: graph.open_edges().count() as f64 }
    }

    pub(super) fn reduction_event(&self, kind: Reduction, graph: &Graph, before: &Tally) -> Event {
        let sites = &self.problem.sites;
        let fixed = graph.fixed_edges().filter(|edge| before.fixed.binary_search(edge).is_err());
        Event::Reduction {
            kind,
            fixed: sites.input_edges(fixed),
            open: sites.input_edges(graph.open_edges()),
            open_before: before.open,
        }
    }

    pub(super) fn split_event(&self, faces: &Faces) -> Event {
        let sites = &self.problem.sites;
        let (mut boundary, mut open) = (Vec::new(), Vec::new());
        let (mut boundary_ends, mut open_ends) = (Vec::new(), Vec::new());
        for face in faces.iter() {
            boundary.extend(face.boundary.iter().map(|&edge| sites.input_indices(edge)));
            open.extend(face.open_edges().map(|edge| sites.input_edge(edge)));
            boundary_ends.push(boundary.len() as u32);
            open_ends.push(open.len() as u32);
        }
        let needs = faces.iter().map(|face: Face| face.need() as u32).collect();
        Event::Split { boundary, boundary_ends, open, open_ends, needs }
    }

    pub(super) fn polygons_event(&self, faces: &Faces) -> Event {
        Event::Polygons {
            solved: faces.len() - self.settled.left.len(),
            left: self.settled.left.clone(),
            edges: self.problem.sites.input_edges(self.settled.edges.iter().copied()),
        }
    }

    pub(super) fn search_event(&self, forest: &Forest, advance: Advance) -> Event {
        let sites = &self.problem.sites;
        match advance {
            Advance::Round => self.round_event(forest),
            Advance::Improved(source) => {
                let edges = sites.input_edges(self.constant_edges().chain(forest.best_edges()));
                Event::Incumbent { source, edges }
            }
            Advance::Branched(Branching { tree, edge, nodes: [node, without, with], cause }) => {
                let tree = &forest.trees[tree];
                let value = tree.round.as_ref().map_or(0.0, |round| round.x[edge as usize]);
                let edge = self.input_edge(tree, tree.patch.edges[edge as usize]);
                Event::Branch { face: tree.face, node, edge, value, without, with, cause }
            }
            Advance::Closed(nodes) => {
                let in_input_units = |node: ClosedNode| ClosedNode {
                    bound: sites.input_length(node.bound),
                    best: sites.input_length(node.best),
                    ..node
                };
                Event::Prune { nodes: nodes.into_iter().map(in_input_units).collect() }
            }
        }
    }

    /// The last round's x for every edge above zero.
    pub(super) fn edge_values(&self, forest: &Forest) -> Vec<(Edge, f64)> {
        let whole = self.constant_edges().map(|edge| (edge, 1.0));
        let mut x: Vec<(Edge, f64)> = whole.collect();
        for tree in forest.resting() {
            x.extend(tree.best.edges.iter().map(|&edge| (tree.patch.site_edge(edge), 1.0)));
        }
        for (tree, round) in forest.last_round() {
            let used = tree.patch.edges.iter().zip(&round.x).filter(|(_, value)| **value > 0.0);
            x.extend(used.map(|(&edge, &value)| (tree.patch.site_edge(edge), value)));
        }
        x
    }

    fn round_event(&self, forest: &Forest) -> Event {
        let sites = &self.problem.sites;
        let mut x = self.edge_values(forest);
        x.iter_mut().for_each(|(edge, _)| *edge = sites.input_edge(*edge));
        let (mut shading, mut cuts, mut nodes) = (Vec::new(), Vec::new(), Vec::new());
        for (tree, round) in forest.last_round() {
            let used = tree.model.triangles.iter().zip(&round.columns).filter(|(_, v)| **v > 0.0);
            shading.extend(
                used.map(|(corners, &value)| (corners.map(|c| self.input_index(tree, c)), value)),
            );
            if let Some(Plan::Cut(planned)) = &tree.plan {
                cuts.extend(planned.iter().map(|cut| self.describe(tree, cut, &round.x)));
            }
            nodes.push(NodeReport {
                bound: sites.input_length(round.report.bound),
                best: sites.input_length(round.report.best),
                ..round.report
            });
        }
        Event::Round { round: forest.rounds, x, shading, cuts, nodes }
    }

    pub(super) fn describe(&self, tree: &Tree, cut: &Inequality, x: &[f64]) -> Cut {
        let open = cut.edges.iter().map(|&edge| &tree.patch.edges[edge as usize]);
        let edges: Vec<Edge> = open.chain(&cut.fixed).map(|&e| self.input_edge(tree, e)).collect();
        let indices = |points: &[u32]| -> Vec<u32> {
            points.iter().map(|&point| self.input_index(tree, point)).collect()
        };
        let (reason, proposal) = match &cut.reason {
            Reason::Polygon { boundary, inner } => {
                let (boundary, inner) = (indices(boundary), indices(inner));
                let members = Proposal::Points([&boundary[..], &inner].concat());
                (Reason::Polygon { boundary, inner }, members)
            }
            Reason::Dominance => {
                (Reason::Dominance, Proposal::Edges(edges[..cut.rhs as usize].to_vec()))
            }
            reason => (reason.clone(), Proposal::Edges(edges.clone())),
        };
        Cut {
            reason,
            edges,
            sense: cut.sense,
            rhs: cut.rhs,
            lhs: cut.lhs(x),
            face: tree.face,
            proposal,
        }
    }

    pub(super) fn input_index(&self, tree: &Tree, point: u32) -> u32 {
        self.problem.sites.input_index(tree.patch.site(point))
    }

    pub(super) fn input_edge(&self, tree: &Tree, edge: Edge) -> Edge {
        self.problem.sites.input_edge(tree.patch.site_edge(edge))
    }
}
