//! Changes to a whole drawing: what its coordinates are, and the tidying of its shapes.

use js_sys::Float64Array;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{from_js, pairs, to_js};
use crate::geometry::{Coordinates, Shapes};
use crate::io::attributes::Attributes;
use crate::io::prepare::repair;

/// Points as they are solved and drawn, with all that belongs to them.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Dataset {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Float64Array")]
    points: Float64Array,
    #[tsify(optional, type = "Shapes | undefined")]
    shapes: Option<Shapes>,
    #[tsify(optional, type = "Attributes | undefined")]
    attributes: Option<Attributes>,
}

type Parts = (Vec<[f64; 2]>, Shapes, Attributes);

pub fn parts_of(dataset: JsValue) -> Result<Parts, JsError> {
    let Dataset { points, shapes, attributes } = from_js(dataset, "drawing")?;
    let points = pairs(&points.to_vec())?.to_vec();
    Ok((points, shapes.unwrap_or_default(), attributes.unwrap_or_default()))
}

fn dataset((points, shapes, attributes): Parts) -> Dataset {
    let attributes = Some(attributes).filter(|attributes| !attributes.is_empty());
    Dataset { points: points.as_flattened().into(), shapes: Some(shapes), attributes }
}

/// The same drawing, with its own coordinates taken to be of this kind.
#[wasm_bindgen(js_name = withCoordinates, unchecked_return_type = "Dataset")]
pub fn with_coordinates(
    #[wasm_bindgen(unchecked_param_type = "Dataset")] drawing: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Coordinates")] coordinates: JsValue,
) -> Result<JsValue, JsError> {
    let (points, shapes, mut attributes) = parts_of(drawing)?;
    let mut points = attributes.own_coordinates(&points).into_owned();
    let map = from_js::<Coordinates>(coordinates, "coordinates")?.map(&points, &shapes)?;
    attributes.lay_on(map, &mut points);
    to_js(&dataset((points, shapes, attributes)))
}

/// The drawing with sides that meet only at corners, and what that took.
#[wasm_bindgen(js_name = withTidyShapes, unchecked_return_type = "[Dataset, string[]]")]
pub fn with_tidy_shapes(
    #[wasm_bindgen(unchecked_param_type = "Dataset")] drawing: JsValue,
) -> Result<JsValue, JsError> {
    let (mut points, mut shapes, mut attributes) = parts_of(drawing)?;
    let notices = repair(&mut points, &mut shapes, &mut attributes)?;
    to_js(&(dataset((points, shapes, attributes)), notices))
}
