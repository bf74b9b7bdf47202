//! The faces that the reductions leave open, and who solves each: dynamic programming or a search.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::problem::Problem;
use super::{Method, Options, Skeleton};
use crate::dp::{Tables, Tour};
use crate::geometry::{Edge, Graph, Point, SiteEdge, site_edges, weight, weight_of_shortest};
use crate::model::Model;
use crate::reduce::{Face, Faces, Patch};
use crate::search::{Forest, Incumbent, Source, Tree};
use crate::support::control::{Control, Phase, Poller, StopReason, Stoppable};
use crate::support::workers::ranges;

/// The columns of all faces' LPs together, at about 600 bytes each, on top of a few for each point.
const COLUMN_BUDGET: usize = 1_500_000;
const FACES_PER_JOB: usize = 1024;
/// Larger faces wait until the small ones are done, so that a stop leaves little unsolved.
const SMALL_CHORDS: usize = 2000;

#[derive(Default)]
pub struct Layout {
    pub faces: Faces,
    /// The edges that are fixed, followed by those that dynamic programming chose.
    pub settled: Vec<Edge>,
    /// The faces that are not solved yet.
    pub left: Vec<u32>,
}

impl Layout {
    pub fn new(points: &[Point], graph: &Graph, control: &Control) -> Stoppable<Self> {
        control.check()?;
        control.report(Phase::Split, 0.0);
        let faces = Faces::split(points, graph, control)?;
        let mut settled = Vec::with_capacity(3 * points.len());
        settled.extend(graph.fixed_edges());
        Ok(Self { left: (0..faces.len() as u32).collect(), faces, settled })
    }

    pub fn open_faces(&self) -> impl Iterator<Item = Face<'_>> {
        self.left.iter().map(|&index| self.faces.get(index as usize))
    }

    pub fn settled_edges(&self) -> impl Iterator<Item = SiteEdge> {
        site_edges(self.settled.iter().copied())
    }

    pub fn settled_weight(&self, points: &[Point]) -> f64 {
        weight(points, self.settled.iter().copied())
    }

    /// What is settled, and the shortest edges that each open face could do with.
    pub fn bound(&self, points: &[Point]) -> f64 {
        let least = |face: Face| weight_of_shortest(points, face.open_edges(), face.need());
        self.settled_weight(points) + self.open_faces().map(least).sum::<f64>()
    }

    /// Solves the faces that suit dynamic programming. If stopped, it keeps what it has solved.
    pub fn settle(&mut self, points: &[Point], control: &Control) -> Stoppable<()> {
        let (faces, done) = (&self.faces, AtomicUsize::new(0));
        for (max_chords, per_job) in [(SMALL_CHORDS, FACES_PER_JOB), (usize::MAX, 1)] {
            let waiting = std::mem::take(&mut self.left);
            let parts = control.workers.map(ranges(waiting.len(), per_job), |range| {
                let (mut edges, mut left) = (Vec::new(), Vec::new());
                let (mut tables, mut poller) = (Tables::default(), Poller::new(control));
                let mut outcome = control.check();
                for &index in &waiting[range.clone()] {
                    let face = faces.get(index as usize);
                    if outcome.is_ok() && face.chords.len() <= max_chords {
                        match solve_by_dp(points, face, &mut tables, &mut edges, &mut poller) {
                            Ok(true) => continue,
                            Ok(false) => {}
                            Err(reason) => outcome = Err(reason),
                        }
                    }
                    left.push(index);
                }
                let solved = range.len() - left.len();
                let done = done.fetch_add(solved, Ordering::Relaxed) + solved;
                control.report(Phase::Polygons, done as f64 / faces.len() as f64);
                (edges, left, outcome)
            });
            let mut outcome = Ok(());
            for (edges, left, part_outcome) in parts {
                self.settled.extend(edges);
                self.left.extend(left);
                outcome = outcome.and(part_outcome);
            }
            outcome?;
        }
        Ok(())
    }

    /// Starts a search tree for each face that is left, with a first triangulation.
    pub fn plant(
        &self,
        problem: &Problem,
        options: &Options,
        control: &Control,
    ) -> Stoppable<Forest> {
        let known = if problem.limit.is_finite() { &problem.first().edges[..] } else { &[] };
        let settings = options.search_settings();
        let (mut trees, mut room) = (Vec::new(), COLUMN_BUDGET + 2 * problem.points().len());
        for (&index, face) in self.left.iter().zip(self.open_faces()) {
            control.check()?;
            if face.chords.len() > Model::MAX_EDGES {
                return Err(StopReason::MemoryBudget);
            }
            let mut patch = Patch::new(problem.points(), face);
            patch.admit(face, control)?;
            let mut model = match options.method {
                Method::Paper | Method::Guided => Model::of_edges(&patch),
                Method::Triangles | Method::Fast => {
                    Model::of_triangles(&patch, options.skeleton() == Skeleton::Lmt, control)?
                }
            };
            model.is_large = settings.is_large(&patch);
            room = room.checked_sub(model.costs.len()).ok_or(StopReason::MemoryBudget)?;
            let best = Incumbent::first(&patch, problem.limit, known);
            trees.push(Tree::new(index, patch, model, best, options.node_order));
        }
        let source = if trees.len() < self.faces.len() {
            Some(Source::Polygons)
        } else {
            (!trees.is_empty()).then_some(Source::Flips)
        };
        Ok(Forest::new(trees, settings, source))
    }
}

/// Adds the face's inner edges to `edges`, unless it is better left to an LP. Returns whether it did.
fn solve_by_dp(
    points: &[Point],
    face: Face,
    tables: &mut Tables,
    edges: &mut Vec<Edge>,
    poller: &mut Poller,
) -> Stoppable<bool> {
    let is_solved = if face.holes.len() <= 1 {
        tables.solve(points, face, edges, poller)?
    } else {
        let tour = Tour::plan(points, face, poller)?;
        let Some(tour) = tour.filter(Tour::beats_lp) else { return Ok(false) };
        tour.solve(edges, poller)?
    };
    if is_solved { Ok(true) } else { Err(StopReason::Numerical) }
}
