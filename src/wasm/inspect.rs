//! A look into the LPs of a run's last round.

use wasm_bindgen::prelude::*;

use super::run::Run;
use super::{pairs, to_js};

#[wasm_bindgen]
impl Run {
    /// Its rows and variables, with the prices that add up to its bound.
    #[wasm_bindgen(js_name = pricedProgram, unchecked_return_type = "PricedProgram")]
    pub fn priced_program(&self) -> Result<JsValue, JsError> {
        to_js(&self.solver.priced_program()?)
    }

    /// A face's feasible region, with the sum of x over `edges` across and the weight up, near `rhs`.
    #[wasm_bindgen(unchecked_return_type = "Shadow")]
    pub fn shadow(&self, face: u32, edges: &[u32], rhs: f64) -> Result<JsValue, JsError> {
        to_js(&self.solver.shadow(face, pairs(edges)?, rhs)?)
    }
}
