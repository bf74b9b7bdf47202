//! Triangulations to compare the MWT with: Delaunay's, the greedy one, and the learner's own.

use serde::Serialize;

use super::too_large;
use crate::geometry::{
    Domain, Edge, Mesh, Shapes, SiteIndex, Sites, length, plain_edge, plain_edges, site_edges,
    sorted, weight,
};
use crate::reduce::candidate_budget;
use crate::support::control::Control;
use crate::support::rows;
use crate::support::workers::Workers;
use crate::support::{Error, Order};

/// A triangulation in the input's indices and units.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Triangulation {
    #[serde(serialize_with = "rows::indices")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
    pub edges: Vec<[u32; 2]>,
    #[serde(serialize_with = "rows::indices")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
    pub triangles: Vec<[u32; 3]>,
    pub weight: f64,
}

fn describe(domain: &Domain, mut mesh: Mesh) -> Result<Triangulation, Error> {
    domain.release(&mut mesh);
    let (sites, edges) = (&domain.sites, domain.edges_of(&mesh));
    let triangles = domain
        .triangles(&edges, &Workers::default())
        .map_err(|fault| Error::Internal(fault.to_owned()))?;
    let weight = sites.input_length(weight(&sites.points, edges.iter().copied()));
    let mut edges = sites.input_edges(site_edges(edges));
    edges.sort_unstable();
    let triangles =
        triangles.into_iter().map(|corners| sites.input_indices(corners.map(SiteIndex))).collect();
    Ok(Triangulation { edges, triangles, weight })
}

fn start(input: &[[f64; 2]], shapes: &Shapes) -> Result<(Domain, Mesh), Error> {
    let workers = Workers::default();
    let domain = Domain::new(Sites::new(input, &workers)?, shapes, &workers)?;
    let mesh = domain.mesh();
    Ok((domain, mesh))
}

pub fn delaunay(input: &[[f64; 2]], shapes: &Shapes) -> Result<Triangulation, Error> {
    let (domain, mesh) = start(input, shapes)?;
    describe(&domain, mesh)
}

/// Takes edges from the shortest up, each unless it crosses an earlier or a required one.
pub fn greedy(input: &[[f64; 2]], shapes: &Shapes) -> Result<Triangulation, Error> {
    let (domain, mut mesh) = start(input, shapes)?;
    let (points, control) = (domain.points(), Control::default());
    let mut sides = domain.boundary.clone();
    let mut taken = domain.required.len();
    // In bands of length, so that short edges block the view before long ones are listed.
    while taken < domain.edge_count() {
        let shortest = mesh.edges_within(&sides).into_iter().map(|edge| length(points, edge));
        let limit = (2.0 * shortest.fold(f64::INFINITY, f64::min)).next_up();
        let band =
            mesh.sight_lines(points, &sides, limit, candidate_budget(points.len()), &control);
        let mut band = band.map_err(too_large)?;
        band.order_by(|&a, &b| length(points, a).total_cmp(&length(points, b)));
        for [a, b] in band {
            if mesh.try_force(points, [a, b]) {
                sides.extend([[a, b], [b, a]]);
                taken += 1;
            }
        }
    }
    describe(&domain, mesh)
}

/// The triangulation `edges` with `edge` flipped, or the reason why it cannot be.
pub fn flip(
    input: &[[f64; 2]],
    shapes: &Shapes,
    edges: &[Edge],
    edge: Edge,
) -> Result<Triangulation, Error> {
    let (domain, mut mesh) = start(input, shapes)?;
    let sites = &domain.sites;
    let edges = plain_edges(&sites.resolve_edges(edges)?).to_vec();
    let edge = plain_edge(sorted(sites.resolve_edges(&[edge])?[0]));
    domain.triangles(&edges, &Workers::default()).map_err(|fault| {
        Error::BadRequest(format!("Those edges are no triangulation: {fault}."))
    })?;
    edges.iter().for_each(|&edge| mesh.force(&sites.points, edge));
    domain.release(&mut mesh);
    let holds = |edges: &[Edge]| edges.iter().any(|&other| sorted(other) == edge);
    let refusal = |why: &str| Error::BadRequest(why.to_owned());
    if !holds(&edges) {
        return Err(refusal("That edge is not in the triangulation."));
    }
    if holds(&domain.required) {
        let what = if domain.is_hull() { "on the hull" } else { "required" };
        return Err(refusal(&format!("That edge is {what}, so every triangulation has it.")));
    }
    let not_convex =
        "The two triangles on that edge do not form a convex quadrilateral, so it cannot flip.";
    mesh.flip_edge(&sites.points, edge).ok_or_else(|| refusal(not_convex))?;
    describe(&domain, mesh)
}
