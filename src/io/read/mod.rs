//! Reads points from a file of any supported format, which it tells from the content.

mod error;
mod json;
mod names;
mod node;
mod number;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod tsplib;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::work::{self, Work, WorkState};
pub use error::{Question, ReadError};
pub use number::Decimal;

const IN_BROWSER: bool = cfg!(target_arch = "wasm32");
/// The size of the largest file that is read.
pub const MAX_BYTES: u64 = if IN_BROWSER { 512 << 20 } else { 4096 << 20 };
/// The most points that a file may hold.
pub const MAX_POINTS: usize = if IN_BROWSER { 2_000_000 } else { crate::geometry::MAX_POINTS };

/// The user's answers to what a file leaves open.
#[derive(Clone, Debug, Default, Deserialize, Tsify)]
#[serde(default)]
pub struct Choices {
    /// The columns or keys of x and y, each by its name or its position counted from 1.
    pub columns: Option<[String; 2]>,
    pub decimal: Option<Decimal>,
}

/// The top of a table, for choosing its columns.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Tsify)]
pub struct Preview {
    /// One for each column; empty where it has no name.
    pub names: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// The positions of x and y counted from 0: those that were read, or else a suggestion.
    pub chosen: Option<[usize; 2]>,
}

/// What a file holds.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reading {
    /// In the file's order, repeats included.
    pub points: Vec<[f64; 2]>,
    /// A sentence for everything that was skipped or assumed.
    pub notices: Vec<String>,
    pub preview: Option<Preview>,
    /// The rest of the work, if the text is a saved file or a link.
    pub state: Option<WorkState>,
}

impl Reading {
    fn push(&mut self, point: [f64; 2]) -> Result<(), ReadError> {
        check_count(self.points.len() + 1)?;
        self.points.push(point);
        Ok(())
    }

    fn note(&mut self, notice: impl Into<String>) {
        self.notices.push(notice.into());
    }
}

/// Refuses a file by its size alone, so that callers need not load it first.
pub fn check_size(bytes: u64) -> Result<(), ReadError> {
    if bytes <= MAX_BYTES {
        return Ok(());
    }
    Err(ReadError::new(format!("the file is larger than the limit of {} MiB", MAX_BYTES >> 20)))
}

fn check_count(points: usize) -> Result<(), ReadError> {
    if points <= MAX_POINTS {
        return Ok(());
    }
    let millions = MAX_POINTS / 1_000_000;
    Err(ReadError::new(format!("the file has more points than the limit of {millions} million")))
}

/// Reads every point of a file, or says why it cannot.
pub fn read(bytes: &[u8], choices: &Choices) -> Result<Reading, ReadError> {
    check_size(bytes.len() as u64)?;
    let text = text::decode(bytes)?;
    if let Some((carrier, code)) = work::find_code(&text) {
        return read_code(carrier, code);
    }
    let reading = if json::recognises(&text) {
        json::read(&text, choices)?
    } else if tsplib::recognises(&text) {
        without_columns(choices, "a TSPLIB file")?;
        tsplib::read(&text)?
    } else if choices.columns.is_none() && node::recognises(&text) {
        node::read(&text)?
    } else {
        table::read(&text, choices)?
    };
    if reading.points.is_empty() {
        return Err(ReadError::new("the file holds no points"));
    }
    Ok(reading)
}

/// Reads saved work from its code. `carrier` is what a message calls the place that it came from.
pub fn read_code(carrier: &str, code: &str) -> Result<Reading, ReadError> {
    let Work { points, state } =
        Work::from_code(code).map_err(|error| ReadError::new(format!("the {carrier} {error}")))?;
    Ok(Reading { points, state: Some(state), ..Reading::default() })
}

/// What to say about points that repeat an earlier one, if any do.
pub fn merged_notice(repeats: usize) -> Option<String> {
    match repeats {
        0 => None,
        1 => Some("1 repeated point was merged.".to_owned()),
        _ => Some(format!("{repeats} repeated points were merged.")),
    }
}

fn without_columns(choices: &Choices, format: &str) -> Result<(), ReadError> {
    match choices.columns {
        Some(_) => Err(ReadError::new(format!("this is {format}, which has no columns to choose"))),
        None => Ok(()),
    }
}
