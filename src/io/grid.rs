//! A table as the page shows it, beside a picture of its points.

use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Grid {
    pub headings: Vec<String>,
    /// The columns of x, y, the height and the name, from 0.
    pub roles: [Option<usize>; 4],
    pub has_decimal_comma: bool,
    /// Both ends of the table, and the first rows that are no plain points.
    pub rows: Vec<GridRow>,
    pub count: usize,
    /// Enough of the points for a small picture.
    pub sketch: Vec<[f64; 2]>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct GridRow {
    pub number: usize,
    pub cells: Vec<String>,
    pub is_used: bool,
    /// Where it lies or would lie, if it can be read.
    pub point: Option<[f64; 2]>,
}
