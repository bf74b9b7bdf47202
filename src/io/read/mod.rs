//! Reads a file's points and shapes, and all that it says of them. docs/formats.md has the rules.
//! Each format whose points come in rows only cuts its text into a `Table`, and one loop reads that.

mod choices;
mod compass;
mod error;
mod foreign;
mod json;
pub mod limits;
mod mesh;
mod names;
mod number;
mod pasted;
mod poly;
mod reading;
mod shapes;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod tsplib;
mod wkt;

use super::grid::Grid;
use super::work::{self, Work};
use crate::geometry::{Shapes, Sites};
use crate::support::workers::Workers;
pub use choices::{Choices, ShapeChoice};
use error::Result;
pub use error::{ReadError, Remedy};
pub use limits::check_size;
pub use reading::Reading;
pub use shapes::place_key;
#[cfg(all(feature = "cli", not(target_arch = "wasm32")))]
pub use {limits::MAX_BYTES, number::Decimal};

/// Reads every point of a text, or says why it cannot. The file's name, if any, is evidence too.
pub fn read(text: &str, name: &str, choices: &Choices) -> Result<Reading> {
    let is_ignoring = choices.shapes == Some(ShapeChoice::Ignore);
    let mut reading = Reading { skips_shapes: is_ignoring, ..Reading::default() };
    fill(text, name, choices, &mut reading)?;
    if reading.has_skipped_corners && Sites::new(&reading.points, &Workers::default()).is_err() {
        // The loose points pose no problem, so the corners are wanted as free points.
        reading = Reading::default();
        fill(text, name, choices, &mut reading)?;
    }
    let Choices { columns, height, name, skip, .. } = choices;
    let picks = columns.is_some() || height.is_some() || name.is_some() || !skip.is_empty();
    if picks && !reading.is_table {
        return Err(ReadError::new("this format has no columns or rows to choose"));
    }
    if is_ignoring {
        reading.shapes = Shapes::default();
        reading.attributes.features.retain(|feature| !feature.points.is_empty());
    }
    if text.contains('\u{FFFD}') {
        reading.note("Letters that are not UTF-8 show as \u{FFFD}. Save the file as UTF-8.");
    }
    reading.close()
}

/// The text's table as these choices read it, and why it cannot be opened so.
pub fn grid(text: &str, name: &str, choices: &Choices) -> (Option<Grid>, Option<ReadError>) {
    let mut reading = Reading { wants_grid: true, ..Reading::default() };
    let fault = fill(text, name, choices, &mut reading).err();
    (reading.grid, fault)
}

/// One branch for each format. Those that say what they are come first, and tables last.
fn fill(text: &str, name: &str, choices: &Choices, reading: &mut Reading) -> Result {
    let extension = name.rsplit_once('.').map_or(String::new(), |(_, end)| end.to_lowercase());
    let text: &str = &text::with_plain_line_ends(text);
    foreign::check(text, &extension)?;
    if let Some((carrier, code)) = work::find_code(text) {
        read_code(carrier, code).map(|work| *reading = work)
    } else if let Some(outcome) = json::read(text, choices, reading) {
        outcome
    } else if tsplib::recognises(text) {
        tsplib::read(text, reading)
    } else if wkt::recognises(text) {
        wkt::read(1, text, reading)
    } else if let Some(outcome) = mesh::read(text, &extension, choices, reading) {
        outcome
    } else {
        let table = table::delimited(text, &extension, choices);
        let pasted = if table::names_its_points(&table) { None } else { pasted::table(text)? };
        table::read(&pasted.unwrap_or(table), choices, reading)
    }
}

/// Reads saved work from its code. `carrier` is what a message calls the place that it came from.
pub fn read_code(carrier: &str, code: &str) -> Result<Reading> {
    let Work { points, state } =
        Work::from_code(code).map_err(|error| ReadError::new(format!("the {carrier} {error}")))?;
    let (shapes, attributes) = (state.shapes.clone(), state.attributes.clone());
    Ok(Reading { points, shapes, attributes, state: Some(state), ..Reading::default() })
}
