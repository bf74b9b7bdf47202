//! What the user is shown where a file can be read in several ways.

use serde::Serialize;

use crate::geometry::Shapes;

const SKETCH_POINTS: usize = 1500;

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Question {
    /// Readings that account for the whole file. `Choices::reading` counts them from 1.
    pub offers: Vec<Offer>,
    /// The top of the table, where choosing its columns is an answer too.
    pub columns: Option<Preview>,
    /// Whether the offers differ in their decimal mark.
    pub decimal: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Offer {
    /// What sets this reading apart from the others.
    pub label: String,
    pub count: usize,
    /// Enough of its points for a small picture, starting with the first.
    pub sketch: Vec<[f64; 2]>,
    /// The shapes, if it is they that set it apart. The sketch then has every point.
    pub shapes: Option<Shapes>,
}

impl Offer {
    pub fn new(label: String, points: &[[f64; 2]]) -> Self {
        let count = points.len();
        // Steps of the golden ratio, as even steps could pick a single column of a grid.
        let spread = |step: usize| (step as f64 * 0.618_033_988_749_895).fract() * count as f64;
        let sketch = match count {
            ..=SKETCH_POINTS => points.to_vec(),
            _ => (0..SKETCH_POINTS).map(|step| points[spread(step) as usize]).collect(),
        };
        Self { label, count, sketch, shapes: None }
    }
}

/// The top of a table, for choosing its columns.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Preview {
    /// One for each column; empty where it has no name.
    pub names: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// The positions of the columns that hold numbers, counted from 0.
    pub numeric: Vec<usize>,
    /// The positions of x and y, once they are known.
    pub chosen: Option<[usize; 2]>,
}
