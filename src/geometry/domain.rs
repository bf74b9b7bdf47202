//! What is to be triangulated: points, a region, and the edges that are required in it.

use super::constrain::Passage;
use super::overlay::Overlay;
use super::{
    Edge, InputIndex, Mesh, Point, Shapes, SiteIndex, Sites, Triangle, plain_edges, sorted,
    validate,
};
use crate::support::Error;
use crate::support::workers::Workers;

/// A region in which every site is the corner of a triangle, and no two required edges cross.
pub struct Domain {
    pub sites: Sites,
    /// Each required edge once for each of its sides that lies in the region, with that on its left.
    pub boundary: Vec<Edge>,
    /// The required edges, the region's own sides among them, in sorted order.
    pub required: Vec<Edge>,
    /// The input's distinct points that lie outside the region, and so are no sites.
    pub left_out: Vec<InputIndex>,
    pub triangle_count: usize,
    /// For shapes, how many holes the required edges leave in the region. A lone point is one.
    drawn_holes: Option<usize>,
    /// A triangulation with the required edges locked. The hull's is made only when it is needed.
    constrained: Option<Mesh>,
}

impl Domain {
    /// The region of `shapes`, which is the convex hull if they have no polygon.
    pub fn new(sites: Sites, shapes: &Shapes, workers: &Workers) -> Result<Self, Error> {
        if shapes.is_empty() {
            let triangle_count = 2 * sites.points.len() - 2 - sites.hull.len();
            return Ok(Self::bounded_by(sites.hull.clone(), sites, triangle_count, None));
        }
        let overlay = Overlay::without_crossings(&sites, shapes)?;
        let (is_inside, mesh) = (overlay.inside_polygons(), overlay.mesh);
        let triangle_count = is_inside.iter().filter(|&&is_inside| is_inside).count();
        if triangle_count == 0 {
            return Err(Error::BadShapes("the polygons enclose no area".to_owned()));
        }
        let (mut boundary, mut is_corner) = (Vec::new(), vec![false; sites.points.len()]);
        for side in mesh.sides().filter(|&side| is_inside[side as usize / 3]) {
            is_corner[mesh.origin(side) as usize] = true;
            boundary.extend(mesh.is_wall(side).then(|| mesh.edge(side)));
        }
        // By Euler's formula, a face has two triangles fewer than sides, and two more for each hole.
        let drawn_holes =
            Some((triangle_count + 2 * mesh.face_count(&is_inside) - boundary.len()) / 2);
        let whole =
            Self { drawn_holes, ..Self::bounded_by(boundary, sites, triangle_count, Some(mesh)) };
        if is_corner.contains(&false) { whole.keeping(&is_corner, workers) } else { Ok(whole) }
    }

    fn bounded_by(
        boundary: Vec<Edge>,
        sites: Sites,
        triangle_count: usize,
        constrained: Option<Mesh>,
    ) -> Self {
        let mut required: Vec<Edge> = boundary.iter().map(|&edge| sorted(edge)).collect();
        required.sort_unstable();
        required.dedup();
        Self {
            sites,
            boundary,
            required,
            left_out: Vec::new(),
            triangle_count,
            drawn_holes: None,
            constrained,
        }
    }

    /// The same region, with the sites outside it left out. The others get new numbers.
    fn keeping(self, is_kept: &[bool], workers: &Workers) -> Result<Self, Error> {
        let dropped = (0..).zip(is_kept).filter(|(_, is_kept)| !**is_kept);
        let mut left_out: Vec<InputIndex> =
            dropped.map(|(site, _)| self.sites.input_index(SiteIndex(site))).collect();
        left_out.sort_unstable();
        let named = |edge: &Edge| self.sites.input_indices(edge.map(SiteIndex));
        let named: Vec<Edge> = self.boundary.iter().map(named).collect();
        let sites = self.sites.subset(is_kept, workers)?;
        let boundary = plain_edges(&sites.resolve_edges(&named)?).to_vec();
        let mut mesh = Mesh::delaunay(&sites.points, &sites.hull);
        boundary.iter().for_each(|&edge| mesh.force(&sites.points, edge));
        mesh.restore_delaunay(&sites.points);
        let kept = Self::bounded_by(boundary, sites, self.triangle_count, Some(mesh));
        Ok(Self { left_out, drawn_holes: self.drawn_holes, ..kept })
    }

    pub fn points(&self) -> &[Point] {
        &self.sites.points
    }

    /// Whether the points are free: the region is their hull, and nothing else is required.
    pub fn is_hull(&self) -> bool {
        self.constrained.is_none()
    }

    /// Whether the region comes from shapes.
    pub fn is_drawn(&self) -> bool {
        self.drawn_holes.is_some()
    }

    /// Whether required edges lead straight from one site to the other.
    pub fn requires(&self, [mut from, to]: Edge) -> bool {
        while from != to {
            match self.constrained.as_ref().map(|mesh| mesh.passage(self.points(), [from, to])) {
                Some(Passage::Clear { stop, .. })
                    if self.required.binary_search(&sorted([from, stop])).is_ok() =>
                {
                    from = stop;
                }
                _ => return false,
            }
        }
        true
    }

    /// How many holes the required edges leave in the region. A point with no required edge is one.
    pub fn hole_count(&self) -> usize {
        self.drawn_holes.unwrap_or(self.points().len().saturating_sub(self.required.len()))
    }

    /// How many edges every triangulation has: the paper's M. An edge that is not required is a side
    /// of two triangles.
    pub fn edge_count(&self) -> usize {
        (3 * self.triangle_count - self.boundary.len()) / 2 + self.required.len()
    }

    /// A triangulation of the whole hull, in which the required edges cannot flip. For shapes and
    /// for free points, it is the (constrained) Delaunay triangulation.
    pub fn mesh(&self) -> Mesh {
        self.constrained.clone().unwrap_or_else(|| Mesh::delaunay(self.points(), &self.sites.hull))
    }

    /// The edges in the region, of a mesh in which the required edges and no others are locked.
    pub fn edges_of(&self, mesh: &Mesh) -> Vec<Edge> {
        if self.is_hull() {
            return mesh.edges().collect();
        }
        [mesh.edges_within(&self.boundary), self.required.clone()].concat()
    }

    /// Unlocks all but the required edges.
    pub fn release(&self, mesh: &mut Mesh) {
        mesh.unlock_all();
        self.required.iter().for_each(|&edge| mesh.force(self.points(), edge));
    }

    /// The triangles that `edges` cut the region into, or why they are no triangulation of it.
    pub fn triangles(
        &self,
        edges: &[Edge],
        workers: &Workers,
    ) -> Result<Vec<Triangle>, &'static str> {
        validate(self.points(), &self.boundary, edges, workers)
    }
}
