//! The search trees of all open faces, and where their loop stands.

use std::collections::VecDeque;
use std::rc::Rc;

use super::decision::Plan;
use super::event::{ClosedNode, SearchEvent, Source};
use super::node::{Node, Round};
use super::relaxation::Solved;
use super::settings::Settings;
use super::tree::Tree;
use crate::geometry::SiteEdge;
use crate::support::Order;
use crate::support::control::{Control, StopReason, Stoppable};

/// The coefficients that all waiting nodes together may refer to, at 20 bytes or less each.
const WAITING_BUDGET: usize = 100_000_000;

/// What the loop does next.
#[derive(Default)]
pub(super) enum Stage {
    #[default]
    Solve,
    /// These nodes are solved. Each comes with the place of its tree.
    Decide(Vec<(usize, Node<Solved>)>),
    Apply(VecDeque<Plan>),
}

pub struct Forest {
    pub trees: Vec<Tree>,
    pub settings: Settings,
    /// The faces that took part in the last round, in the order of their trees.
    pub last_round: Vec<Rc<Round>>,
    pub rounds: usize,
    /// How many cuts the LPs have gained.
    pub cuts: usize,
    pub(super) stage: Stage,
    /// What has happened and is yet to be told.
    pub(super) events: VecDeque<SearchEvent>,
    /// Nodes that were closed since the last round. They are told together.
    pub(super) closed: Vec<ClosedNode>,
}

impl Forest {
    /// `source` is where the first triangulations came from, if they are new.
    pub fn new(trees: Vec<Tree>, settings: Settings, source: Option<Source>) -> Self {
        Self {
            trees,
            settings,
            last_round: Vec::new(),
            rounds: 0,
            cuts: 0,
            stage: Stage::Solve,
            events: source.map(SearchEvent::Improved).into_iter().collect(),
            closed: Vec::new(),
        }
    }

    pub(super) fn solve_next_nodes(
        &mut self,
        control: &Control,
    ) -> Stoppable<Vec<(usize, Node<Solved>)>> {
        if self.trees.iter().map(|tree| tree.queue.size).sum::<usize>() > WAITING_BUDGET {
            return Err(StopReason::MemoryBudget);
        }
        let mut nodes = Vec::new();
        for (place, tree) in self.trees.iter_mut().enumerate() {
            let hides_crossing_rows = self.settings.hides_crossing_rows(tree);
            let node = tree.solve_next(&mut self.closed, hides_crossing_rows, control)?;
            nodes.extend(node.map(|node| (place, node)));
        }
        if !self.closed.is_empty() {
            self.closed.order_by_key(|node| node.face);
            self.events.push_back(SearchEvent::Closed(std::mem::take(&mut self.closed)));
        }
        Ok(nodes)
    }

    /// Reads each node's x, and rounds it in search of a lighter triangulation.
    pub(super) fn begin_round(&mut self, nodes: Vec<(usize, Node<Solved>)>) -> Vec<Rc<Round>> {
        let mut improved = None;
        self.last_round.clear();
        for (place, node) in nodes {
            let (round, source) = self.trees[place].read(place, node);
            self.last_round.push(Rc::new(round));
            improved = source.or(improved);
        }
        self.rounds += 1;
        self.events.push_back(SearchEvent::Round);
        self.events.extend(improved.map(SearchEvent::Improved));
        self.last_round.clone()
    }

    /// The decisions that are yet to be applied.
    pub fn plans(&self) -> impl Iterator<Item = &Plan> {
        let plans = if let Stage::Apply(plans) = &self.stage { Some(plans) } else { None };
        plans.into_iter().flatten()
    }

    /// A tree's part in the last round, unless it was solved before.
    pub fn round_of(&self, tree: usize) -> Option<&Rc<Round>> {
        let found = self.last_round.binary_search_by_key(&tree, |round| round.tree);
        found.ok().map(|index| &self.last_round[index])
    }

    /// The trees that the last round left out.
    pub fn resting(&self) -> impl Iterator<Item = &Tree> {
        let places = (0..self.trees.len()).filter(|&place| self.round_of(place).is_none());
        places.map(|place| &self.trees[place])
    }

    /// The sum of what is proven for each face, with the last round's bounds as far as `control`
    /// leaves time to prove them.
    pub fn proven_bound(&self, control: &Control) -> f64 {
        let of_tree = |(place, tree): (usize, &Tree)| {
            let round = self.round_of(place);
            tree.proven_bound(
                round.and_then(|round| Some((round.node.id, round.prove(control).ok()?))),
            )
        };
        self.trees.iter().enumerate().map(of_tree).sum()
    }

    /// All roots count as one.
    pub fn node_count(&self) -> usize {
        1 + 2 * self.trees.iter().map(|tree| tree.branchings).sum::<usize>()
    }

    pub fn total(&self, part: impl Fn(&Tree) -> f64) -> f64 {
        self.trees.iter().fold(0.0, |sum, tree| sum + part(tree))
    }

    pub fn best_edges(&self) -> impl Iterator<Item = SiteEdge> + '_ {
        self.trees.iter().flat_map(Tree::best_edges)
    }
}
