//! Questions about a point set that the lessons ask, other than "what is its MWT?".

mod facet;
mod packing;
mod region;
mod rivals;

pub use facet::facet;
pub use packing::{length_range, packing};
pub use region::region;
pub use rivals::{delaunay, flip, greedy};

use crate::geometry::{Edge, Mesh, Sites};
use crate::reduce::candidate_budget;
use crate::support::Error;
use crate::support::control::{Control, StopReason};

/// Nothing here has a time limit, so the memory budget is the only reason to stop.
fn too_large(_: StopReason) -> Error {
    Error::OutOfRange("there are too many points for this: try a smaller set".to_owned())
}

/// Every segment that runs through no point, the hull's first.
fn all_edges(sites: &Sites, control: &Control) -> Result<Vec<Edge>, Error> {
    let (points, hull) = (&sites.points, &sites.hull);
    let budget = candidate_budget(points.len());
    let inner =
        Mesh::delaunay(points, hull).sight_lines(points, hull, f64::INFINITY, budget, control);
    Ok([&hull[..], &inner.map_err(too_large)?].concat())
}
