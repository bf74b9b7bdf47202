//! What points and shapes leave to be triangulated, for the picture of a run's start.

use serde::Serialize;

use super::too_large;
use crate::geometry::{Domain, Shapes, SiteIndex, Sites, hull, site_edges};
use crate::support::control::Control;
use crate::support::workers::Workers;
use crate::support::{Error, rows};

/// Beyond this many points, all pairs are a blot.
const MOST_POINTS_FOR_PAIRS: usize = 60;

/// A domain, in the input's indices.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Region {
    /// The directed edges round the region, ring after ring.
    #[serde(serialize_with = "rows::indices")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
    pub outline: Vec<[u32; 2]>,
    /// How many segments leave it.
    pub strays: usize,
    /// Every edge that may be chosen, unless there are too many points to draw them all.
    #[serde(serialize_with = "rows::indices")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
    pub pairs: Vec<[u32; 2]>,
}

pub fn region(input: &[[f64; 2]], shapes: &Shapes) -> Result<Region, Error> {
    let workers = Workers::default();
    let domain = Domain::new(Sites::new(input, &workers)?, shapes, &workers)?;
    let (sites, points) = (&domain.sites, domain.points());
    let rings = Shapes::of_face(&domain.boundary).polygons.concat();
    let sides = rings.iter().flat_map(|ring| hull::sides(ring));
    let outline = sides.map(|side| sites.input_indices(side.map(SiteIndex))).collect();

    let site_of = sites.of_every_input();
    let is_stray = |segment: &&[u32; 2]| match segment.map(|end| site_of[end as usize]) {
        [Some(from), Some(to)] => !domain.requires([from.0, to.0]),
        _ => true,
    };
    let strays = shapes.segments.iter().filter(is_stray).count();

    let mut pairs = Vec::new();
    if points.len() <= MOST_POINTS_FOR_PAIRS {
        let (mesh, control) = (domain.mesh(), Control::default());
        let open = mesh.sight_lines(points, &domain.boundary, f64::INFINITY, usize::MAX, &control);
        pairs = sites.input_edges(site_edges(open.map_err(too_large)?));
    }
    Ok(Region { outline, strays, pairs })
}
