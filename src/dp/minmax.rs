//! Triangulations without long edges. One that minimises the longest edge holds the hull and a
//! minimum spanning tree (Edelsbrunner and Tan), and those leave faces without holes.

use super::Tables;
use crate::geometry::{Edge, Graph, Mesh, Point, Sites, length, sorted};
use crate::reduce::{Face, Faces, candidate_budget};
use crate::support::control::{Control, Poller, Stoppable};
use crate::support::{Order, UnionFind};

/// The hull, a minimum spanning tree, and the faces between them.
pub struct SpanningFaces<'a> {
    points: &'a [Point],
    fixed: Vec<Edge>,
    faces: Faces,
}

impl<'a> SpanningFaces<'a> {
    pub fn new(sites: &'a Sites, control: &Control) -> Stoppable<Self> {
        let points = &sites.points;
        let mut mesh = Mesh::delaunay(points, &sites.hull);
        let mut fixed: Vec<Edge> = mesh.edges().collect();
        fixed.order_by(|&a, &b| length(points, a).total_cmp(&length(points, b)));
        // No answer needs an edge longer than this triangulation's longest.
        let limit = length(points, *fixed.last().expect("a mesh has edges")).next_up();
        // Kruskal's algorithm. The Delaunay triangulation holds a minimum spanning tree.
        let mut groups = UnionFind::new(points.len());
        fixed.retain(|&[a, b]| groups.join(a, b));
        fixed.extend(&sites.hull);
        fixed.iter_mut().for_each(|edge| *edge = sorted(*edge));
        fixed.sort_unstable();
        fixed.dedup();
        fixed.iter().for_each(|&edge| mesh.force(points, edge));
        let sides: Vec<Edge> = fixed.iter().flat_map(|&[a, b]| [[a, b], [b, a]]).collect();
        let open =
            mesh.sight_lines(points, &sides, limit, candidate_budget(points.len()), control)?;
        let graph = Graph::with_fixed(points, &fixed, &open, &control.workers);
        Ok(Self { points, faces: Faces::split(points, &graph, control)?, fixed })
    }

    /// A triangulation whose edges are all shorter than `limit`, if there is one.
    pub fn triangulate(&self, limit: f64, control: &Control) -> Stoppable<Option<Vec<Edge>>> {
        let is_short = |edge: Edge| length(self.points, edge) < limit;
        if !self.fixed.iter().all(|&edge| is_short(edge)) {
            return Ok(None);
        }
        let (mut edges, mut tables) = (self.fixed.clone(), Tables::default());
        let mut poller = Poller::new(control);
        for face in self.faces.iter() {
            let mut chords = face.chords.to_vec();
            chords.retain(|chord| is_short(chord.map(|corner| face.point_at(corner))));
            let short_face = Face { chords: &chords, ..face };
            let is_solved = tables.solve(self.points, short_face, &mut edges, &mut poller)?;
            if !is_solved {
                return Ok(None);
            }
        }
        Ok(Some(edges))
    }

    /// The least possible length of a triangulation's longest edge, by bisection.
    pub fn least_longest(&self, control: &Control) -> Stoppable<f64> {
        let mut edges = self.fixed.clone();
        self.faces.iter().for_each(|face| edges.extend(face.open_edges()));
        let mut lengths: Vec<f64> = edges.iter().map(|&edge| length(self.points, edge)).collect();
        lengths.order_by(f64::total_cmp);
        let (mut low, mut high) = (0, lengths.len() - 1);
        while low < high {
            let middle = (low + high) / 2;
            match self.triangulate(lengths[middle].next_up(), control)? {
                Some(_) => high = middle,
                None => low = middle + 1,
            }
        }
        Ok(lengths[low])
    }
}
