//! The search trees of all open faces, advanced together so that each round is one picture.

use std::collections::VecDeque;

use super::event::{BranchCause, ClosedNode, Source};
use super::incumbent::Incumbent;
use super::problem::Problem;
use super::tree::{Plan, Round, Tree};
use crate::control::{Control, Stoppable};
use crate::geometry::Edge;
use crate::model::Model;
use crate::reduce::{Faces, Patch};
use crate::{Method, Options, Skeleton, StopReason};

/// The columns of all faces' LPs together, at about 600 bytes each, on top of a few for each point.
const COLUMN_BUDGET: usize = 1_500_000;
/// The coefficients that all waiting nodes together may refer to, at 16 bytes or less each.
const WAITING_BUDGET: usize = 100_000_000;

/// What one step of the search did.
pub enum Advance {
    Round,
    Improved(Source),
    Branched(Branching),
    Closed(Vec<ClosedNode>),
}

pub struct Branching {
    pub tree: usize,
    pub edge: u32,
    /// The node, its child without the edge, and its child with it.
    pub nodes: [u32; 3],
    pub cause: BranchCause,
}

#[derive(Default)]
pub struct Forest {
    pub trees: Vec<Tree>,
    /// The trees that took part in the last round.
    pub playing: Vec<usize>,
    pub rounds: usize,
    /// Cuts that the LPs have gained, except in the last round.
    cuts: usize,
    improved: Option<Source>,
    /// The trees whose plan may be to branch.
    undecided: VecDeque<usize>,
}

impl Forest {
    /// Starts a tree for each face in `chosen`, with a first triangulation.
    pub fn plant(
        problem: &Problem,
        faces: &Faces,
        chosen: &[u32],
        options: &Options,
        control: &Control,
    ) -> Stoppable<Self> {
        let known = if problem.limit.is_finite() { &problem.first().edges[..] } else { &[] };
        let (mut trees, mut room) = (Vec::new(), COLUMN_BUDGET + 2 * problem.points().len());
        for &index in chosen {
            control.check()?;
            let face = faces.get(index as usize);
            if face.chords.len() > Model::MAX_EDGES {
                return Err(StopReason::MemoryBudget);
            }
            let mut patch = Patch::new(problem.points(), face);
            patch.admit(face, control)?;
            let model = match options.method {
                Method::Paper => Model::of_edges(&patch),
                _ => Model::of_triangles(&patch, options.skeleton() == Skeleton::Lmt, control)?,
            };
            room = room.checked_sub(model.costs.len()).ok_or(StopReason::MemoryBudget)?;
            let best = Incumbent::first(&patch, problem.limit, known);
            trees.push(Tree::new(index, patch, model, best, options.node_order));
        }
        let improved = match options.method {
            Method::Fast if chosen.len() < faces.len() => Some(Source::Polygons),
            _ => (!chosen.is_empty()).then_some(Source::Flips),
        };
        Ok(Self { playing: (0..trees.len()).collect(), trees, improved, ..Self::default() })
    }

    /// Does the next thing, or returns `None` if every face is solved.
    pub fn advance(
        &mut self,
        options: &Options,
        watched: bool,
        control: &Control,
    ) -> Stoppable<Option<Advance>> {
        if let Some(source) = self.improved.take() {
            return Ok(Some(Advance::Improved(source)));
        }
        while let Some(tree) = self.undecided.pop_front() {
            if let Some(Plan::Branch(edge, cause)) = self.trees[tree].plan {
                return Ok(Some(Advance::Branched(self.branch(tree, edge, cause)?)));
            }
        }
        if self.playing.iter().map(|&tree| self.trees[tree].queue.size()).sum::<usize>()
            > WAITING_BUDGET
        {
            return Err(StopReason::MemoryBudget);
        }
        self.cuts = self.cut_count();
        let mut closed = Vec::new();
        for &tree in &self.playing {
            self.trees[tree].prepare(&mut closed, control)?;
        }
        if !closed.is_empty() {
            return Ok(Some(Advance::Closed(closed)));
        }
        if self.trees.iter().all(Tree::is_solved) {
            return Ok(None);
        }
        self.playing.retain(|&tree| !self.trees[tree].is_solved());
        for &tree in &self.playing {
            self.improved =
                self.trees[tree].play_round(options, watched, control)?.or(self.improved);
        }
        self.undecided.extend(&self.playing);
        self.rounds += 1;
        Ok(Some(Advance::Round))
    }

    pub fn branch(&mut self, tree: usize, edge: u32, cause: BranchCause) -> Stoppable<Branching> {
        self.trees[tree].plan = None;
        Ok(Branching { tree, edge, nodes: self.trees[tree].branch(edge)?, cause })
    }

    pub fn cut_count(&self) -> usize {
        let planned = |tree: &usize| match &self.trees[*tree].plan {
            Some(Plan::Cut(cuts)) => cuts.len(),
            _ => 0,
        };
        self.cuts + self.playing.iter().map(planned).sum::<usize>()
    }

    /// All roots count as one.
    pub fn node_count(&self) -> usize {
        1 + self.trees.iter().map(|tree| tree.queue.created as usize - 1).sum::<usize>()
    }

    pub fn total(&self, part: impl Fn(&Tree) -> f64) -> f64 {
        self.trees.iter().fold(0.0, |sum, tree| sum + part(tree))
    }

    pub fn last_round(&self) -> impl Iterator<Item = (&Tree, &Round)> {
        let trees = self.playing.iter().map(|&tree| &self.trees[tree]);
        trees.filter_map(|tree| Some((tree, tree.round.as_ref()?)))
    }

    /// The trees that the last round left out, as they were solved before it.
    pub fn resting(&self) -> impl Iterator<Item = &Tree> {
        let trees = self.trees.iter().enumerate();
        trees.filter(|(index, _)| self.playing.binary_search(index).is_err()).map(|(_, tree)| tree)
    }

    pub fn best_edges(&self) -> impl Iterator<Item = Edge> + '_ {
        self.trees
            .iter()
            .flat_map(|tree| tree.best.edges.iter().map(|&edge| tree.patch.site_edge(edge)))
    }
}
