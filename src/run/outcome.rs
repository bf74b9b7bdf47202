//! Turns the state of a run, finished or not, into a checked result.

use super::layout::Layout;
use super::solver::{Milestone, Solver};
use super::{Solution, Stats, Status, bounds};
use crate::geometry::{Edge, SiteIndex, Triangle, edge_key, plain_edge, site_edges, weight};
use crate::reduce::Patch;
use crate::support::Error;
use crate::support::control::{Control, Phase, StopReason};

/// After a stop there is time to patch faces with this many corners in all, and to bound this many
/// edge ends by their lengths.
const QUICK_CORNERS: usize = 500_000;
const QUICK_SLOTS: usize = 50_000_000;
/// And to improve the first triangulation of this many points.
const QUICK_POINTS: usize = 200_000;
/// And this long to prove the last round's bound.
const PROOF_SECONDS: f64 = 0.5;

impl Solver {
    pub(super) fn conclude(&self, stop_reason: Option<StopReason>) -> Result<Solution, Error> {
        self.control.report(Phase::Check, 0.0);
        let (problem, workers) = (&self.problem, &self.control.workers);
        let (sites, points) = (problem.sites(), problem.points());
        let edges = self.best_edges(stop_reason.is_some());
        let (triangles, (total, sorted_edges)) = workers.join(
            || problem.domain.triangles(&edges, workers),
            || {
                let mut named = sites.input_edges(site_edges(edges.iter().copied()));
                named.sort_unstable_by_key(|&edge| edge_key(edge));
                (weight(points, edges.iter().copied()), named)
            },
        );
        let mut triangles: Vec<Triangle> =
            triangles.map_err(|fault| Error::Internal(fault.to_owned()))?;
        triangles
            .iter_mut()
            .for_each(|triangle| *triangle = sites.input_indices(triangle.map(SiteIndex)));

        let bound = if stop_reason.is_some() { self.best_bound().min(total) } else { total };
        Ok(Solution {
            status: match stop_reason {
                Some(_) => Status::Stopped,
                None if self.options.length_limit.is_some() => Status::Restricted,
                None => Status::Optimal,
            },
            stop_reason,
            weight: problem.input_weight(total)?,
            lower_bound: sites.input_length(bound),
            map: self.map,
            edges: sorted_edges,
            triangles,
            stats: self.stats(bound),
        })
    }

    /// The lightest triangulation that is known, or can be had at once.
    fn best_edges(&self, is_stopped: bool) -> Vec<Edge> {
        let assembled = match &self.milestone {
            Milestone::New | Milestone::Started => self.improve_first(std::iter::empty()),
            Milestone::Reduced(graph) => self.improve_first(graph.fixed_edges()),
            Milestone::Split(layout) | Milestone::Settled(layout) => self.patch_open_faces(layout),
            Milestone::Searching(search) => Some(
                search
                    .layout
                    .settled_edges()
                    .chain(search.forest.best_edges())
                    .map(plain_edge)
                    .collect(),
            ),
        };
        let first = || self.problem.first();
        let is_lightest = |edges: &Vec<Edge>| {
            !is_stopped || weight(self.problem.points(), edges.iter().copied()) < first().weight
        };
        assembled.filter(is_lightest).unwrap_or_else(|| first().edges.clone())
    }

    /// The first triangulation with the fixed edges, shortened by flips.
    fn improve_first(&self, fixed: impl Iterator<Item = Edge>) -> Option<Vec<Edge>> {
        let (problem, points) = (&self.problem, self.problem.points());
        (points.len() <= QUICK_POINTS && problem.limit.is_infinite()).then(|| {
            let mut mesh = problem.domain.mesh();
            fixed.for_each(|edge| mesh.force(points, edge));
            mesh.shorten_at_most(points, 20 * points.len());
            problem.domain.release(&mut mesh);
            problem.domain.edges_of(&mesh)
        })
    }

    fn patch_open_faces(&self, layout: &Layout) -> Option<Vec<Edge>> {
        let corners: usize = layout.open_faces().map(|face| face.boundary.len()).sum();
        let patches = layout.open_faces().map(|face| Patch::new(self.problem.points(), face));
        let inner = patches.flat_map(|patch| {
            let (edges, _) = patch.triangulate(std::iter::empty());
            patch.site_edges(edges).collect::<Vec<_>>()
        });
        let is_possible = self.problem.limit.is_infinite() && corners <= QUICK_CORNERS;
        is_possible.then(|| layout.settled_edges().chain(inner).map(plain_edge).collect())
    }

    fn best_bound(&self) -> f64 {
        let by_progress = match &self.milestone {
            Milestone::Searching(search) => {
                let mut grace = Control::default();
                grace.start_clock(Some(PROOF_SECONDS));
                search.constant + search.forest.proven_bound(&grace)
            }
            Milestone::Split(layout) | Milestone::Settled(layout) => {
                let points = self.problem.points();
                let least = |face| bounds::of_face(points, face);
                layout.settled_weight(points) + layout.open_faces().map(least).sum::<f64>()
            }
            Milestone::Reduced(graph) if graph.slot_count() <= QUICK_SLOTS => {
                bounds::of_candidates(&self.problem, graph)
                    .max(bounds::of_fans(&self.problem, graph))
            }
            Milestone::New | Milestone::Started | Milestone::Reduced(_) => self.bound,
        };
        by_progress.max(bounds::of_neighbours(&self.problem))
    }

    fn stats(&self, bound: f64) -> Stats {
        let sites = self.problem.sites();
        let (points, merged) = (sites.points.len(), sites.merged());
        let mut stats = Stats {
            points,
            merged,
            left_out: self.problem.domain.left_out.len(),
            nodes: 1,
            ..Stats::default()
        };
        let mut root_bound = bound;
        match &self.milestone {
            Milestone::New | Milestone::Started | Milestone::Reduced(_) => {}
            Milestone::Split(layout) | Milestone::Settled(layout) => {
                stats.faces = layout.faces.len()
            }
            Milestone::Searching(search) => {
                let forest = &search.forest;
                stats.faces = search.layout.faces.len();
                (stats.rounds, stats.nodes, stats.cuts) =
                    (forest.rounds, forest.node_count(), forest.cuts);
                root_bound = bound.min(search.constant + forest.total(|tree| tree.root_bound));
            }
        }
        Stats { root_bound: sites.input_length(root_bound), ..stats }
    }
}
