//! "Make it harder", for the page.

use js_sys::Float64Array;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{from_js, pairs, to_js};
use crate::learner;

#[derive(Serialize, Tsify)]
struct Harder {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Float64Array")]
    points: Float64Array,
    moved: Vec<usize>,
    /// How many points are new. They come last.
    added: usize,
}

/// A small change to the points after which their run reaches the goal, if one is found.
#[wasm_bindgen(unchecked_return_type = "Harder | undefined")]
pub fn harder(
    points: &[f64],
    #[wasm_bindgen(unchecked_param_type = "Options")] options: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Goal")] goal: JsValue,
) -> Result<JsValue, JsError> {
    let before = pairs(points)?;
    let goal: learner::Goal = from_js(goal, "goal")?;
    let found = learner::harder(before, &from_js(options, "options")?, goal)?;
    to_js(&found.map(|after| Harder {
        points: after.as_flattened().into(),
        moved: (0..before.len()).filter(|&index| before[index] != after[index]).collect(),
        added: after.len() - before.len(),
    }))
}
