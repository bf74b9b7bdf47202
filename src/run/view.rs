//! The search as a watcher sees it. Here a patch's points and edges get the input's indices.

use super::event::{Candidate, Event};
use super::layout::Layout;
use super::problem::Problem;
use super::solver::SearchState;
use crate::cuts::{Cut, CutChoice, Inequality, Proposal, Selection};
use crate::geometry::{Edge, InputIndex, PatchEdge, PatchIndex, SiteEdge, Sites};
use crate::model::Mix;
use crate::search::{
    BranchCause, Branching, BranchingRule, ClosedNode, Decision, Forest, Lift, NodeReport, Plan,
    Round, Scored, SearchEvent, Stall, StallCause, Tree,
};
use crate::support::control::{Control, Stoppable};

pub struct SearchView<'a> {
    pub sites: &'a Sites,
    pub layout: &'a Layout,
    pub forest: &'a Forest,
    /// The weight of the settled edges.
    pub constant: f64,
    pub control: &'a Control,
}

impl<'a> SearchView<'a> {
    pub(super) fn new(problem: &'a Problem, search: &'a SearchState, control: &'a Control) -> Self {
        let SearchState { layout, forest, constant, .. } = search;
        Self { sites: problem.sites(), layout, forest, constant: *constant, control }
    }

    pub fn input_index(&self, tree: &Tree, point: PatchIndex) -> InputIndex {
        self.sites.input_index(tree.patch.site(point))
    }

    /// A directed edge or a triangle of the patch, as events give it.
    pub fn input_indices<const N: usize>(&self, tree: &Tree, points: [PatchIndex; N]) -> [u32; N] {
        points.map(|point| self.input_index(tree, point).0)
    }

    pub fn input_edge(&self, tree: &Tree, edge: PatchEdge) -> Edge {
        self.sites.input_edge(tree.patch.site_edge(edge))
    }

    /// The ends of one of the patch's open edges.
    pub fn open_edge(&self, tree: &Tree, edge: u32) -> Edge {
        self.input_edge(tree, tree.patch.edges[edge as usize].map(PatchIndex))
    }

    /// The last round's x for every edge above zero.
    pub fn edge_values(&self) -> Vec<(SiteEdge, f64)> {
        let solved = self.forest.resting().flat_map(Tree::best_edges);
        let whole = self.layout.settled_edges().chain(solved);
        let mut x: Vec<(SiteEdge, f64)> = whole.map(|edge| (edge, 1.0)).collect();
        for round in &self.forest.last_round {
            let patch = &self.forest.trees[round.tree].patch;
            let used = patch.edges.iter().zip(&round.x).filter(|(_, value)| **value > 0.0);
            x.extend(used.map(|(&edge, &value)| (patch.site_edge(edge.map(PatchIndex)), value)));
        }
        x
    }

    /// The same, as events give it.
    pub fn input_values(&self) -> Vec<(Edge, f64)> {
        let named = |(edge, value)| (self.sites.input_edge(edge), value);
        self.edge_values().into_iter().map(named).collect()
    }

    pub fn describe(&self, tree: &Tree, cut: &Inequality, x: &[f64]) -> Cut {
        let open = |edges: &[u32]| edges.iter().map(|&edge| self.open_edge(tree, edge)).collect();
        let mut edges: Vec<Edge> = open(&cut.edges);
        edges.extend(cut.fixed.iter().map(|&edge| self.input_edge(tree, edge.map(PatchIndex))));
        let name = |point: u32| self.input_index(tree, PatchIndex(point)).0;
        let proposal = match (cut.reason.kind().rules().select)(cut) {
            Selection::Points(points) => Proposal::Points(points.into_iter().map(name).collect()),
            Selection::Edges(edges) => Proposal::Edges(open(&edges)),
        };
        let (reason, lhs) = (cut.reason.renamed(&name), cut.lhs(x));
        Cut { reason, edges, sense: cut.sense, rhs: cut.rhs, lhs, face: tree.face, proposal }
    }

    pub(super) fn event(&self, event: SearchEvent) -> Stoppable<Event> {
        let sites = self.sites;
        Ok(match event {
            SearchEvent::Round => self.round_event(),
            SearchEvent::Improved(source) => {
                let edges = self.layout.settled_edges().chain(self.forest.best_edges());
                Event::Incumbent { source, edges: sites.input_edges(edges) }
            }
            SearchEvent::Branched(round, branching, children) => {
                self.branch_event(&round, branching, children)
            }
            SearchEvent::Lifted(lift) => self.lift_event(lift)?,
            SearchEvent::SolvedByDp(round, cause, dropped) => {
                let (tree, node) = (&self.forest.trees[round.tree], round.node.id);
                let (edges, weight) =
                    (sites.input_edges(tree.best_edges()), sites.input_length(tree.best.weight));
                Event::Recurrence { face: tree.face, node, dropped, cause, edges, weight }
            }
            SearchEvent::Closed(nodes) => {
                let in_input_units = |node: ClosedNode| ClosedNode {
                    bound: sites.input_length(node.bound),
                    best: sites.input_length(node.best),
                    ..node
                };
                Event::Prune { nodes: nodes.into_iter().map(in_input_units).collect() }
            }
        })
    }

    fn branch_event(&self, round: &Round, branching: Branching, children: [u32; 2]) -> Event {
        let (Branching { edge, cause, candidates }, [without, with]) = (branching, children);
        let (tree, node) = (&self.forest.trees[round.tree], round.node.id);
        // Only this rule's score has a unit.
        let is_length = self.forest.settings.branching == BranchingRule::LongEdge;
        let describe = |Scored { edge, value, score, bounds }: Scored| Candidate {
            edge: self.open_edge(tree, edge),
            value,
            score: if is_length { self.sites.input_length(score) } else { score },
            bounds: bounds.map(|both| both.map(|bound| self.sites.input_length(bound))),
        };
        let candidates = candidates.into_iter().map(describe).collect();
        let (edge, value) = (self.open_edge(tree, edge), round.x[edge as usize]);
        Event::Branch { face: tree.face, node, edge, value, without, with, cause, candidates }
    }

    fn stall_in_input_units(&self, mut stall: Stall) -> Stall {
        if let StallCause::TailingOff { rise, gap, .. } = &mut stall.cause {
            *rise = self.sites.input_length(*rise);
            *gap = self.sites.input_length(*gap);
        }
        stall
    }

    fn lift_event(&self, Lift { round, root, dropped, cause, gap }: Lift) -> Stoppable<Event> {
        let tree = &self.forest.trees[round.tree];
        let mix = Mix::nearest(&tree.patch, &round.x, self.control)?;
        let named = |(edge, value): (u32, f64)| (self.open_edge(tree, edge), value);
        let x = (0..).zip(round.x.iter().copied()).filter(|(_, value)| *value > 0.0);
        let shading = mix
            .triangles
            .iter()
            .map(|(corners, share)| (self.input_indices(tree, corners.map(PatchIndex)), *share));
        Ok(Event::Lift {
            face: tree.face,
            node: round.node.id,
            root,
            dropped,
            cause,
            gap,
            x: x.map(named).collect(),
            shading: shading.collect(),
            short: mix.shortfalls.into_iter().map(named).collect(),
            fit: mix.triangles.iter().fold(0.0, |sum, (_, share)| sum + share),
            triangles: (2 * tree.patch.need + tree.patch.boundary.len()) / 3,
        })
    }

    fn round_event(&self) -> Event {
        let x = self.input_values();
        let (mut shading, mut cuts, mut nodes) = (Vec::new(), Vec::new(), Vec::new());
        let mut unseen = Vec::new();
        for Plan { round, decision, .. } in self.forest.plans() {
            let tree = &self.forest.trees[round.tree];
            let triangles = round.model.triangles.iter().zip(&round.node.relaxation.columns);
            for (corners, &value) in triangles.filter(|(_, value)| **value > 0.0) {
                shading.push((self.input_indices(tree, corners.map(PatchIndex)), value));
            }
            if let Decision::Cut(batch) = decision {
                cuts.extend(batch.cuts.iter().map(|cut| self.describe(tree, cut, &round.x)));
            }
            if let Decision::Branch(Branching { edge, cause: BranchCause::Crossing, .. }) = decision
            {
                // Both children obey this row, so the branch stands in for it.
                let pair = tree.pairs_with(*edge).find(|pair| pair.violation(&round.x) > 0.5);
                cuts.extend(pair.map(|pair| self.describe(tree, &pair, &round.x)));
            }
            if self.forest.settings.cut_choice == CutChoice::Clearest {
                unseen.extend(
                    round.unseen_rows().map(|pair| pair.map(|edge| self.open_edge(tree, edge))),
                );
            }
            nodes.push(NodeReport {
                bound: self.sites.input_length(round.report.bound),
                best: self.sites.input_length(round.report.best),
                ..round.report
            });
        }
        // The triangle model is given no cuts that could stall.
        let cutting = self.forest.plans().filter(|plan| plan.round.model.is_of_edges());
        let stalls = cutting.filter_map(|plan| plan.stall.clone());
        let stalls = stalls.map(|stall| self.stall_in_input_units(stall)).collect();
        Event::Round { round: self.forest.rounds, x, shading, cuts, nodes, stalls, unseen }
    }
}
