//! The bindings for JavaScript. Long tables cross as flat typed arrays, and errors as `Error`s
//! whose message is fit to show.

mod callbacks;
mod drawing;
mod files;
mod harder;
mod inspect;
mod proof;
mod run;
mod theory;

use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::geometry::Shapes;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Shapes")]
    pub type JsShapes;
}

/// Shapes that are not given are none.
fn shapes_of(shapes: Option<JsShapes>) -> Result<Shapes, JsError> {
    shapes.map_or(Ok(Shapes::default()), |shapes| from_js(shapes.into(), "shapes"))
}

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsError> {
    // Flattened fields go through a map, which would otherwise arrive as a `Map`.
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true);
    value.serialize(&serializer).map_err(|error| JsError::new(&error.to_string()))
}

/// `what` names the argument in an error.
fn from_js<T: DeserializeOwned>(value: JsValue, what: &str) -> Result<T, JsError> {
    serde_wasm_bindgen::from_value(value).map_err(|error| {
        JsError::new(&format!("bad {what}: {}", error.to_string().trim_start_matches("Error: ")))
    })
}

/// A flat table of x and y, or of the two ends of edges.
fn pairs<T>(flat: &[T]) -> Result<&[[T; 2]], JsError> {
    match flat.as_chunks() {
        (pairs, []) => Ok(pairs),
        _ => Err(JsError::new("a table of pairs has an odd count of numbers")),
    }
}
