//! What `npm/callbacks.js` needs to ask a caller's separator and branching rule.

use wasm_bindgen::prelude::*;

use super::run::Run;
use super::{from_js, pairs, to_js};
use crate::geometry::{InputPlane, Sites};
use crate::learner::OwnCut;
use crate::support::workers::Workers;

#[wasm_bindgen]
impl Run {
    /// What the solver is about to do.
    #[wasm_bindgen(unchecked_return_type = "Due")]
    pub fn due(&self) -> Result<JsValue, JsError> {
        to_js(&self.solver.due())
    }

    /// Right after a round: the violated cuts that the run's families offer.
    #[wasm_bindgen(js_name = offeredCuts, unchecked_return_type = "Cut[]")]
    pub fn offered_cuts(&self) -> Result<JsValue, JsError> {
        to_js(&self.solver.offered_cuts())
    }

    /// If anything is due: the move that a separator's cuts stand for, or why they are refused.
    #[wasm_bindgen(js_name = moveFor, unchecked_return_type = "{ Ok: Action | undefined } | { Err: Refusal }")]
    pub fn move_for(
        &self,
        #[wasm_bindgen(unchecked_param_type = "readonly unknown[]")] cuts: JsValue,
    ) -> Result<JsValue, JsError> {
        to_js(&self.solver.move_for(&from_js::<Vec<OwnCut>>(cuts, "cuts")?))
    }
}

/// Points, for the exact crossing test.
#[wasm_bindgen]
pub struct Plane(InputPlane);

#[wasm_bindgen]
impl Plane {
    #[wasm_bindgen(constructor)]
    pub fn new(points: &[f64]) -> Result<Plane, JsError> {
        Ok(Self(InputPlane::of(&Sites::new(pairs(points)?, &Workers::default())?)))
    }

    /// Whether the edge from `a` to `b` crosses that from `c` to `d`, unless one is no point.
    pub fn crosses(&self, a: u32, b: u32, c: u32, d: u32) -> Option<bool> {
        self.0.crosses([a, b], [c, d])
    }
}
