//! Proposition 2 of the paper: the cut of a convex polygon is a facet of the independent set
//! polytope exactly when no other edge crosses every triangulation of the polygon.

use serde::Serialize;

use super::{all_edges, too_large};
use crate::dp::Tables;
use crate::geometry::{
    Edge, InputIndex, Point, SiteIndex, Sites, crosses, hull, on_segment, orient, site_edges,
    sorted,
};
use crate::reduce::Face;
use crate::support::Error;
use crate::support::control::{Control, Poller};
use crate::support::rows;

/// Each edge of the set costs a cubic table on the polygon.
const MAX_POINTS: usize = 100;
const MAX_CORNERS: usize = 40;

/// The cut "at most `rhs` of `diagonals`", and whether it is a facet.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Facet {
    /// The corners, counter-clockwise.
    #[serde(serialize_with = "rows::counts")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
    pub polygon: Vec<u32>,
    #[serde(serialize_with = "rows::indices")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
    pub diagonals: Vec<[u32; 2]>,
    pub rhs: u32,
    pub facet: bool,
    /// The edges that cross every triangulation of the polygon. It is a facet if there are none.
    #[serde(serialize_with = "rows::indices")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
    pub blockers: Vec<[u32; 2]>,
}

pub fn facet(input: &[[f64; 2]], corners: &[u32]) -> Result<Facet, Error> {
    let control = Control::default();
    let sites = Sites::new(input, &control.workers)?;
    let points = &sites.points;
    let corners = sites.resolve(corners.iter().copied().map(InputIndex))?;
    let polygon = convex_polygon(points, corners.iter().map(|site| site.0).collect())
        .map_err(Error::BadRequest)?;
    let boundary: Vec<Edge> = hull::sides(&polygon).collect();
    let count = polygon.len() as u32;
    let pairs = (0..count).flat_map(|b| (0..b.saturating_sub(1)).map(move |a| [a, b]));
    let chords: Vec<[u32; 2]> = pairs.filter(|&chord| chord != [0, count - 1]).collect();
    let face = Face { boundary: &boundary, holes: &[], chords: &chords };
    let diagonals: Vec<Edge> = face.open_edges().map(sorted).collect();
    let ends = |edge: Edge| edge.map(|end| points[end as usize]);
    if diagonals.iter().any(|&edge| points.iter().any(|&point| on_segment(ends(edge), point))) {
        let why = "A diagonal of this polygon runs through another point, so it is no edge.";
        return Err(Error::BadRequest(why.to_owned()));
    }

    let (mut tables, mut poller) = (Tables::default(), Poller::new(&control));
    let mut blockers = Vec::new();
    let mut others = all_edges(&sites, &control)?;
    others.retain(|&edge| !diagonals.contains(&sorted(edge)));
    for edge in others {
        let clear = chords.iter().zip(&diagonals).filter(|(_, d)| !crosses(ends(**d), ends(edge)));
        let chords: Vec<[u32; 2]> = clear.map(|(&chord, _)| chord).collect();
        let avoiding = Face { chords: &chords, ..face };
        let can_avoid = tables.solve(points, avoiding, &mut Vec::new(), &mut poller);
        if !can_avoid.map_err(too_large)? {
            blockers.push(sites.input_edge(edge.map(SiteIndex)));
        }
    }
    Ok(Facet {
        polygon: polygon.iter().map(|&corner| sites.input_index(SiteIndex(corner)).0).collect(),
        diagonals: sites.input_edges(site_edges(diagonals)),
        rhs: count - 3,
        facet: blockers.is_empty(),
        blockers,
    })
}

fn convex_polygon(points: &[Point], mut corners: Vec<u32>) -> Result<Vec<u32>, String> {
    corners.sort_unstable();
    corners.dedup();
    if points.len() > MAX_POINTS || corners.len() > MAX_CORNERS {
        return Err(format!("This works on up to {MAX_POINTS} points and {MAX_CORNERS} corners."));
    }
    if corners.len() < 4 {
        return Err("Choose at least four corners: a triangle has no diagonal.".to_owned());
    }
    let count = corners.len();
    let polygon = hull::boundary_of(points, corners).unwrap_or_default();
    let at = |index: usize| points[polygon[index % count] as usize];
    if polygon.len() < count || (0..count).any(|i| orient(at(i), at(i + 1), at(i + 2)) == 0.0) {
        return Err("These points are not the corners of a convex polygon: one lies inside it, \
                    or on a side."
            .to_owned());
    }
    Ok(polygon)
}
