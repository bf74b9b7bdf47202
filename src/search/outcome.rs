//! Turns the state of a run, finished or not, into a checked result.

use super::{Solver, bounds};
use crate::control::Phase;
use crate::geometry::{Edge, Triangle, validate, weight};
use crate::reduce::{Faces, Patch};
use crate::{Error, Solution, Stats, Status};

/// After a stop there is time to patch faces with this many corners in all, and to bound this many
/// edge ends by their lengths.
const QUICK_CORNERS: usize = 100_000;
const QUICK_SLOTS: usize = 8_000_000;

impl Solver {
    pub(super) fn conclude(&self) -> Result<Solution, Error> {
        self.control.report(Phase::Check, 0.0);
        let (problem, workers) = (&self.problem, &self.control.workers);
        let (sites, points) = (&problem.sites, problem.points());
        let edges = self.best_edges();
        let (triangles, (total, sorted_edges)) = workers.join(
            || validate(points, &problem.boundary, &edges, workers),
            || {
                let mut keys: Vec<u64> =
                    edges.iter().map(|&edge| pack(sites.input_edge(edge))).collect();
                keys.sort_unstable();
                (weight(points, edges.iter().copied()), keys.into_iter().map(unpack).collect())
            },
        );
        let mut triangles: Vec<Triangle> =
            triangles.map_err(|fault| Error::Internal(fault.to_owned()))?;
        triangles.iter_mut().for_each(|triangle| *triangle = sites.input_indices(*triangle));

        let bound = if self.stop_reason.is_some() { self.best_bound().min(total) } else { total };
        let forest = self.forest.as_ref();
        let root_bound =
            forest.map_or(bound, |forest| self.constant + forest.total(|t| t.root_bound));
        Ok(Solution {
            status: match self.stop_reason {
                Some(_) => Status::Stopped,
                None if self.options.length_limit.is_some() => Status::Restricted,
                None => Status::Optimal,
            },
            stop_reason: self.stop_reason,
            weight: problem.input_weight(total)?,
            lower_bound: sites.input_length(bound),
            edges: sorted_edges,
            triangles,
            stats: Stats {
                points: points.len(),
                merged: sites.merged,
                faces: self.faces.as_ref().map_or(0, Faces::len),
                rounds: forest.map_or(0, |forest| forest.rounds),
                nodes: forest.map_or(1, |forest| forest.node_count()),
                cuts: forest.map_or(0, |forest| forest.cut_count()),
                root_bound: sites.input_length(root_bound.min(bound)),
            },
        })
    }

    /// The lightest triangulation that is known, or can be had at once.
    fn best_edges(&self) -> Vec<Edge> {
        let first = || self.problem.first();
        let is_lightest = |edges: &Vec<Edge>| {
            self.stop_reason.is_none()
                || weight(self.problem.points(), edges.iter().copied()) < first().weight
        };
        let inner = match &self.forest {
            Some(forest) => Some(forest.best_edges().collect()),
            None => self.patch_open_faces(),
        };
        let assembled = inner.map(|inner: Vec<Edge>| self.constant_edges().chain(inner).collect());
        assembled.filter(is_lightest).unwrap_or_else(|| first().edges.clone())
    }

    fn patch_open_faces(&self) -> Option<Vec<Edge>> {
        let faces = self.faces.as_ref().filter(|_| self.problem.limit.is_infinite())?;
        let open = || self.settled.left.iter().map(|&index| faces.get(index as usize));
        let is_quick = open().map(|face| face.boundary.len()).sum::<usize>() <= QUICK_CORNERS;
        let patches = open().map(|face| Patch::new(self.problem.points(), face));
        let inner = patches.flat_map(|patch| {
            let (edges, _) = patch.triangulate(std::iter::empty());
            edges.into_iter().map(move |edge| patch.site_edge(edge))
        });
        is_quick.then(|| inner.collect())
    }

    fn best_bound(&self) -> f64 {
        let by_progress = match (&self.forest, &self.faces, &self.graph) {
            (Some(forest), ..) => self.constant + forest.total(|tree| tree.bound),
            (None, Some(faces), _) => self.bound_by_faces(faces),
            (None, None, Some(graph)) if graph.slot_count() <= QUICK_SLOTS => {
                bounds::of_candidates(&self.problem, graph)
            }
            _ => 0.0,
        };
        self.bound.max(by_progress).max(bounds::of_neighbours(&self.problem))
    }

    /// What is settled, and the shortest edges that each open face could do with.
    pub(super) fn bound_by_faces(&self, faces: &Faces) -> f64 {
        let points = self.problem.points();
        let open = self.settled.left.iter().map(|&index| faces.get(index as usize));
        let least = open.map(|face| bounds::shortest(points, face.open_edges(), face.need()));
        weight(points, self.constant_edges()) + least.sum::<f64>()
    }
}

fn pack([a, b]: Edge) -> u64 {
    u64::from(a) << 32 | u64::from(b)
}

fn unpack(key: u64) -> Edge {
    [(key >> 32) as u32, key as u32]
}
