//! An open face as a problem of its own, with its points numbered from 0.

use super::Face;
use crate::geometry::{
    Edge, Mesh, PatchEdge, PatchIndex, Point, SiteEdge, SiteIndex, hull, length, sorted, weight,
};
use crate::support::control::{Control, Poller, Stoppable};

pub struct Patch {
    pub points: Vec<Point>,
    /// Directed edges with the face on their left.
    pub boundary: Vec<Edge>,
    /// The open edges in sorted order, once [`Self::admit`] has run.
    pub edges: Vec<Edge>,
    pub lengths: Vec<f64>,
    /// How many open edges a triangulation has.
    pub need: usize,
    outline: Outline,
    /// For each point, its index among all sites, in rising order.
    sites: Vec<SiteIndex>,
    /// A triangulation of the points in which the boundary, and nothing else, is locked.
    mesh: Mesh,
}

/// The parts of a [`Face`] among the patch's points, for dynamic programming.
struct Outline {
    boundary: Vec<Edge>,
    holes: Vec<u32>,
    chords: Vec<[u32; 2]>,
}

impl Patch {
    /// The face without its open edges, which is enough to triangulate it somehow.
    pub fn new(all_points: &[Point], face: Face) -> Self {
        let mut sites: Vec<SiteIndex> =
            face.boundary.iter().map(|edge| SiteIndex(edge[0])).collect();
        sites.sort_unstable();
        sites.dedup();
        let local =
            |site: u32| sites.binary_search(&SiteIndex(site)).expect("a boundary is closed") as u32;
        let sides = face.boundary.iter().filter(|[a, b]| a != b);
        let boundary: Vec<Edge> = sides.map(|edge| edge.map(local)).collect();
        let points: Vec<Point> = sites.iter().map(|&site| all_points[site.0 as usize]).collect();
        let cycle = hull::boundary_of(&points, (0..points.len() as u32).collect());
        let hull: Vec<Edge> = hull::sides(&cycle.expect("a face has an area")).collect();
        let mut mesh = Mesh::delaunay(&points, &hull);
        for &edge in &boundary {
            mesh.force(&points, edge);
        }
        let outline = Outline {
            boundary: face.boundary.iter().map(|edge| edge.map(local)).collect(),
            holes: face.holes.to_vec(),
            chords: Vec::new(),
        };
        let need = face.need();
        Self {
            points,
            boundary,
            edges: Vec::new(),
            lengths: Vec::new(),
            need,
            outline,
            sites,
            mesh,
        }
    }

    /// Takes in the face's open edges, except any that cross its boundary.
    pub fn admit(&mut self, face: Face, control: &Control) -> Stoppable<()> {
        let mut poller = Poller::new(control);
        let mut edges = Vec::with_capacity(face.chords.len());
        for chord in face.chords {
            let edge = sorted(chord.map(|corner| self.face().point_at(corner)));
            poller.poll(self.points.len())?;
            if self.mesh.admits(&self.points, edge) {
                edges.push(edge);
            }
        }
        edges.sort_unstable();
        self.lengths = edges.iter().map(|&edge| length(&self.points, edge)).collect();
        self.edges = edges;
        self.outline.chords = face.chords.to_vec();
        Ok(())
    }

    /// The face again, among this patch's points.
    pub fn face(&self) -> Face<'_> {
        let Outline { boundary, holes, chords } = &self.outline;
        Face { boundary, holes, chords }
    }

    pub fn site(&self, point: PatchIndex) -> SiteIndex {
        self.sites[point.0 as usize]
    }

    pub fn site_edge(&self, edge: PatchEdge) -> SiteEdge {
        edge.map(|point| self.site(point))
    }

    /// The sites of edges that were found among `points`.
    pub fn site_edges(
        &self,
        edges: impl IntoIterator<Item = Edge>,
    ) -> impl Iterator<Item = SiteEdge> {
        edges.into_iter().map(|edge| self.site_edge(edge.map(PatchIndex)))
    }

    pub fn local(&self, site: SiteIndex) -> Option<PatchIndex> {
        self.sites.binary_search(&site).ok().map(|point| PatchIndex(point as u32))
    }

    /// An edge between sites as one among `points`, if both its ends are here.
    pub fn local_edge(&self, [a, b]: SiteEdge) -> Option<Edge> {
        Some(sorted([self.local(a)?.0, self.local(b)?.0]))
    }

    /// The position of an open edge in `edges`.
    pub fn index_of(&self, edge: Edge) -> Option<u32> {
        self.edges.binary_search(&sorted(edge)).ok().map(|index| index as u32)
    }

    #[inline]
    pub fn ends(&self, index: u32) -> [Point; 2] {
        self.edges[index as usize].map(|point| self.points[point as usize])
    }

    /// The inner edges of a triangulation: it takes each of `wishes` that crosses no earlier one,
    /// fills the gaps, and then flips while that shortens it. With their weight.
    pub fn triangulate(&self, wishes: impl Iterator<Item = Edge>) -> (Vec<Edge>, f64) {
        let mut mesh = self.mesh.clone();
        for edge in wishes {
            mesh.try_force(&self.points, edge);
        }
        mesh.unlock_all();
        for &edge in &self.boundary {
            mesh.force(&self.points, edge);
        }
        mesh.shorten(&self.points);
        let edges = mesh.edges_within(&self.boundary);
        let total = weight(&self.points, edges.iter().copied());
        (edges, total)
    }
}
