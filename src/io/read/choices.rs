//! The user's answers to what a file leaves open.

use serde::{Deserialize, Serialize};

use super::error::{ReadError, Result};
use super::number::Decimal;

/// Whether a file's lines and polygons are required edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum ShapeChoice {
    Keep,
    Ignore,
}

/// A column is given by its name or its number. Rows are ranges of lines, or of a list's points.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
pub struct Choices {
    /// Those of x and y.
    pub columns: Option<[String; 2]>,
    /// A column, or "none".
    pub height: Option<String>,
    /// A column, or "none".
    pub name: Option<String>,
    /// Rows that are struck out.
    pub skip: Vec<[usize; 2]>,
    /// Rows that are points, whatever else they resemble.
    pub keep: Vec<[usize; 2]>,
    pub decimal: Option<Decimal>,
    pub shapes: Option<ShapeChoice>,
    /// The text of the .node file beside a .poly file that has no vertices of its own.
    pub node_file: Option<String>,
}

impl Choices {
    pub(super) fn skips(&self, row: usize) -> bool {
        self.skip.iter().any(|&[first, last]| (first..=last).contains(&row))
    }

    pub(super) fn keeps(&self, row: usize) -> bool {
        self.keep.iter().any(|&[first, last]| (first..=last).contains(&row))
    }

    /// Refuses to strike out points that the file's shapes count on.
    pub(super) fn check_indices_hold(&self) -> Result {
        let cause = "no row can be left out, as the file's shapes name the points by index";
        if self.skip.is_empty() { Ok(()) } else { Err(ReadError::new(cause)) }
    }
}
