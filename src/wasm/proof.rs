//! Certificates, and the lightest triangulation with or without an edge. `points` are `x, y, …`
//! and `edges` are `a, b, …`.

use wasm_bindgen::prelude::*;

use super::{JsShapes, from_js, pairs, shapes_of, to_js};
use crate::proof::exhibit::Exhibit;
use crate::proof::prover::{self, Proving};
use crate::proof::{self, certificate, what_if};
use crate::support::Error;

/// Makes the certificate of an optimal result.
#[wasm_bindgen]
pub struct Prover(prover::Prover);

#[wasm_bindgen]
impl Prover {
    /// Throws the reason if there can be none. The points lie on `map` already.
    #[wasm_bindgen(constructor)]
    pub fn new(
        points: &[f64],
        edges: &[u32],
        #[wasm_bindgen(unchecked_param_type = "Status")] status: JsValue,
        shapes: Option<JsShapes>,
        #[wasm_bindgen(unchecked_optional_param_type = "Projection")] map: JsValue,
    ) -> Result<Prover, JsError> {
        proof::check_status(from_js(status, "status")?)?;
        let mut prover = prover::Prover::new(pairs(points)?, &shapes_of(shapes)?, pairs(edges)?)?;
        prover.map = from_js(map, "map")?;
        Ok(Self(prover))
    }

    /// Does a slice of the work. Returns the share that is done, or at last the certificate's text.
    #[wasm_bindgen(unchecked_return_type = "number | string")]
    pub fn advance(&mut self) -> Result<JsValue, JsError> {
        Ok(match self.0.advance()? {
            Proving::Working(done) => done.into(),
            Proving::Done(json) => json.into(),
        })
    }
}

/// Throws if a certificate of that many bytes is too large to check.
#[wasm_bindgen(js_name = checkCertificateSize)]
pub fn check_certificate_size(bytes: f64) -> Result<(), JsError> {
    Ok(certificate::check_size(bytes as u64).map_err(Error::NotProof)?)
}

/// What a certificate proves. Throws the reason if it proves nothing, or nothing about `points`
/// and `shapes`.
#[wasm_bindgen(unchecked_return_type = "Verified")]
pub fn verify(
    certificate: &[u8],
    points: Option<Vec<f64>>,
    shapes: Option<JsShapes>,
) -> Result<JsValue, JsError> {
    to_js(&match points {
        Some(points) => {
            proof::verify_for_shapes(certificate, pairs(&points)?, &shapes_of(shapes)?)?
        }
        None => proof::verify(certificate)?,
    })
}

/// Checks a certificate, compares it with what is open, and gives all that it takes to draw it.
#[wasm_bindgen(unchecked_return_type = "Exhibit")]
pub fn exhibit(
    certificate: &[u8],
    points: &[f64],
    shapes: Option<JsShapes>,
) -> Result<JsValue, JsError> {
    to_js(&Exhibit::new(certificate, pairs(points)?, &shapes_of(shapes)?)?)
}

/// Answers questions about single edges of one point set.
#[wasm_bindgen]
pub struct WhatIf(what_if::WhatIf);

#[wasm_bindgen]
impl WhatIf {
    /// `edges` are any triangulation.
    #[wasm_bindgen(constructor)]
    pub fn new(
        points: &[f64],
        edges: &[u32],
        length_limit: Option<f64>,
        shapes: Option<JsShapes>,
    ) -> Result<WhatIf, JsError> {
        let shapes = shapes_of(shapes)?;
        Ok(Self(what_if::WhatIf::new(pairs(points)?, &shapes, pairs(edges)?, length_limit)?))
    }

    /// The lightest triangulation that has the edge from `a` to `b`, or that lacks it, if any does.
    #[wasm_bindgen(unchecked_return_type = "Alternative | undefined")]
    pub fn lightest(&self, a: u32, b: u32, is_used: bool) -> Result<JsValue, JsError> {
        to_js(&self.0.lightest([a, b], is_used)?)
    }
}
