//! The lessons' questions about a point set. `points` are `x, y, …` and `edges` are `a, b, …`.

use wasm_bindgen::prelude::*;

use super::{JsShapes, pairs, shapes_of, to_js};
use crate::geometry::{Overlay, Shapes, Sites};
use crate::support::workers::Workers;
use crate::theory;

/// Where sides of the shapes cross: at least one place if they do.
#[wasm_bindgen(js_name = sideCrossings, unchecked_return_type = "SideCrossing[]")]
pub fn side_crossings(points: &[f64], shapes: JsShapes) -> Result<JsValue, JsError> {
    let sites = Sites::new(pairs(points)?, &Workers::default())?;
    to_js(&Overlay::new(&sites, &shapes_of(Some(shapes))?)?.crossings)
}

/// One face of a `split` step as a polygon, from its part of `boundary`.
#[wasm_bindgen(js_name = faceShapes, unchecked_return_type = "Shapes")]
pub fn face_shapes(boundary: &[u32]) -> Result<JsValue, JsError> {
    to_js(&Shapes::of_face(pairs(boundary)?))
}

/// What the points and shapes leave to be triangulated.
#[wasm_bindgen(unchecked_return_type = "Region")]
pub fn region(points: &[f64], shapes: Option<JsShapes>) -> Result<JsValue, JsError> {
    to_js(&theory::region(pairs(points)?, &shapes_of(shapes)?)?)
}

/// The Delaunay triangulation, constrained by the shapes.
#[wasm_bindgen(unchecked_return_type = "Triangulation")]
pub fn delaunay(points: &[f64], shapes: Option<JsShapes>) -> Result<JsValue, JsError> {
    to_js(&theory::delaunay(pairs(points)?, &shapes_of(shapes)?)?)
}

/// The greedy triangulation.
#[wasm_bindgen(unchecked_return_type = "Triangulation")]
pub fn greedy(points: &[f64], shapes: Option<JsShapes>) -> Result<JsValue, JsError> {
    to_js(&theory::greedy(pairs(points)?, &shapes_of(shapes)?)?)
}

/// A triangulation with the edge from `a` to `b` flipped. Throws the reason if it cannot flip.
#[wasm_bindgen(unchecked_return_type = "Triangulation")]
pub fn flip(
    points: &[f64],
    edges: &[u32],
    a: u32,
    b: u32,
    shapes: Option<JsShapes>,
) -> Result<JsValue, JsError> {
    to_js(&theory::flip(pairs(points)?, &shapes_of(shapes)?, pairs(edges)?, [a, b])?)
}

/// The vertex packing relaxation under a U, by default one above every distance.
#[wasm_bindgen(unchecked_return_type = "Packing")]
pub fn packing(points: &[f64], limit: Option<f64>) -> Result<JsValue, JsError> {
    to_js(&theory::packing(pairs(points)?, limit)?)
}

/// The distances that matter when choosing U.
#[wasm_bindgen(js_name = lengthRange, unchecked_return_type = "LengthRange")]
pub fn length_range(points: &[f64]) -> Result<JsValue, JsError> {
    to_js(&theory::length_range(pairs(points)?)?)
}

/// Whether the cut of a convex polygon is a facet. Throws the reason if it is not convex.
#[wasm_bindgen(unchecked_return_type = "Facet")]
pub fn facet(points: &[f64], polygon: &[u32]) -> Result<JsValue, JsError> {
    to_js(&theory::facet(pairs(points)?, polygon)?)
}
