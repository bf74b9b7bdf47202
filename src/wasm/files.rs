//! The page's way to the readers, the writers and the link codec.

use std::collections::HashSet;
use std::io::Write;

use js_sys::Float64Array;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::drawing::parts_of;
use super::run::Run;
use super::{from_js, pairs, to_js};
use crate::geometry::Shapes;
use crate::io::attributes::Attributes;
use crate::io::figure::Figure;
use crate::io::read::{self, Choices, ReadError, Reading, Remedy};
use crate::io::work::{Work, WorkState};
use crate::io::write::{MeshExport, cplex_lp};
use crate::io::{grid::Grid, merged_notice, prepare::prepare};

/// The points of a file, or why it has none.
#[derive(Serialize, Tsify)]
#[serde(tag = "outcome", rename_all = "kebab-case")]
enum FileOutcome {
    Read {
        #[serde(with = "serde_wasm_bindgen::preserve")]
        #[tsify(type = "Float64Array")]
        points: Float64Array,
        shapes: Shapes,
        attributes: Box<Attributes>,
        notices: Vec<String>,
        is_table: bool,
        state: Option<Box<WorkState>>,
    },
    Refused {
        message: String,
        line: Option<usize>,
        remedy: Option<Remedy>,
    },
}

fn outcome(result: Result<Reading, ReadError>) -> Result<JsValue, JsError> {
    let prepared = |mut reading| match prepare(&mut reading, None) {
        Ok(()) => Ok(reading),
        Err(error) => Err(ReadError::new(error.to_string())),
    };
    let outcome = match result.and_then(prepared) {
        Ok(Reading { points, shapes, attributes, mut notices, is_table, state, .. }) => {
            notices.extend(merged_notice(repeats(&points)));
            let state =
                state.map(|state| Box::new(WorkState { attributes: attributes.clone(), ..state }));
            FileOutcome::Read {
                points: points.as_flattened().into(),
                shapes,
                attributes: Box::new(attributes),
                notices,
                is_table,
                state,
            }
        }
        Err(error) => FileOutcome::Refused {
            message: error.to_string(),
            line: error.line,
            remedy: error.remedy,
        },
    };
    to_js(&outcome)
}

fn repeats(points: &[[f64; 2]]) -> usize {
    points.len() - points.iter().map(read::place_key).collect::<HashSet<_>>().len()
}

fn written(write: impl FnOnce(&mut dyn Write) -> std::io::Result<()>) -> Result<Vec<u8>, JsError> {
    let mut bytes = Vec::new();
    write(&mut bytes)?;
    Ok(bytes)
}

/// Throws if a file of that many bytes is too large to read.
#[wasm_bindgen(js_name = checkFileSize)]
pub fn check_file_size(bytes: f64) -> Result<(), JsError> {
    read::check_size(bytes as u64).map_err(|error| JsError::new(&error.cause))
}

/// Reads the text of a file of points and shapes, of saved work or of a link.
#[wasm_bindgen(js_name = readFile, unchecked_return_type = "FileOutcome")]
pub fn read_file(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "Choices")] choices: JsValue,
    name: &str,
) -> Result<JsValue, JsError> {
    outcome(read::read(text, name, &from_js::<Choices>(choices, "choices")?))
}

/// A table as some choices read it, and why it cannot be opened so.
#[derive(Serialize, Tsify)]
struct GridOutcome {
    grid: Option<Grid>,
    fault: Option<String>,
    remedy: Option<Remedy>,
}

#[wasm_bindgen(js_name = readGrid, unchecked_return_type = "GridOutcome")]
pub fn read_grid(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "Choices")] choices: JsValue,
    name: &str,
) -> Result<JsValue, JsError> {
    let (grid, error) = read::grid(text, name, &from_js::<Choices>(choices, "choices")?);
    let fault = error.as_ref().map(ReadError::to_string);
    to_js(&GridOutcome { grid, fault, remedy: error.and_then(|error| error.remedy) })
}

/// Reads the part of a link after `#`.
#[wasm_bindgen(js_name = readLink, unchecked_return_type = "FileOutcome")]
pub fn read_link(code: &str) -> Result<JsValue, JsError> {
    outcome(read::read_code("link", code))
}

/// The text of a saved file, or else the part of a link after `#`.
#[wasm_bindgen(js_name = writeWork)]
pub fn write_work(
    points: &[f64],
    #[wasm_bindgen(unchecked_param_type = "WorkState")] state: JsValue,
    as_file: bool,
) -> Result<String, JsError> {
    let mut state: WorkState = from_js(state, "work")?;
    let points = state.attributes.own_coordinates(pairs(points)?).into_owned();
    state.attributes.degrees.clear();
    let work = Work { points, state };
    Ok(if as_file { work.to_file() } else { work.to_code() })
}

/// A picture as the bytes of a file.
#[wasm_bindgen(js_name = writeFigure)]
pub fn write_figure(
    #[wasm_bindgen(unchecked_param_type = "Figure")] figure: JsValue,
    #[wasm_bindgen(unchecked_param_type = "\"svg\" | \"tex\"")] format: &str,
) -> Result<Vec<u8>, JsError> {
    let figure: Figure = from_js(figure, "figure")?;
    written(|out| if format == "svg" { figure.write_svg(out) } else { figure.write_tikz(out) })
}

/// A result as the bytes of a file. For JSON, only the members that follow the result's own.
#[wasm_bindgen(js_name = writeMesh)]
pub fn write_mesh(
    #[wasm_bindgen(unchecked_param_type = "Dataset")] drawing: JsValue,
    triangles: &[u32],
    status: &str,
    weight: f64,
    lower_bound: f64,
    #[wasm_bindgen(unchecked_param_type = "\"json\" | \"geojson\" | \"obj\"")] format: &str,
) -> Result<Vec<u8>, JsError> {
    let ((points, shapes, attributes), triangles) = (&parts_of(drawing)?, triangles.as_chunks().0);
    let mesh = MeshExport { points, shapes, attributes, triangles, status, weight, lower_bound };
    written(|out| match format {
        "json" => Ok(serde_json::to_writer(out, &mesh.input()?)?),
        "obj" => mesh.write_obj(out),
        _ => mesh.write_geojson(out),
    })
}

#[wasm_bindgen]
impl Run {
    /// The last round's LP as the bytes of a file in CPLEX LP format.
    #[wasm_bindgen(js_name = linearProgram)]
    pub fn linear_program(&self) -> Result<Vec<u8>, JsError> {
        let program =
            self.solver.program().ok_or_else(|| JsError::new("no LP has been solved yet"))?;
        written(|out| cplex_lp(out, &program))
    }
}
