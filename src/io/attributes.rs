//! All that a file says of its points and shapes, beside where they lie. The solver reads none of it.

use std::ops::Range;

use serde::{Deserialize, Serialize};

/// Each list about points is empty, or has an entry for every point, repeats included.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
pub struct Attributes {
    pub heights: Vec<Option<f64>>,
    /// Empty for a point that has none.
    pub names: Vec<String>,
    /// The heading of the column or the key that gave the names, if it has one.
    pub name_key: String,
    /// A table's columns, other than those of x, y, the height and the name.
    pub columns: Vec<Column>,
    /// In the file's order.
    pub features: Vec<Feature>,
    /// GeoJSON's `crs`, as JSON.
    pub crs: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Column {
    /// Unlike that of any other column.
    pub heading: String,
    /// The text of each point's cell.
    pub cells: Vec<String>,
}

/// A feature of GeoJSON, a JSON object with more than a point's keys, or a row with WKT in it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Feature {
    /// A string or a number, as JSON.
    pub id: Option<String>,
    /// An object, as JSON.
    pub properties: String,
    /// Its loose points. The corners of its shapes are not among them.
    #[cfg_attr(feature = "wasm", tsify(type = "{ start: number, end: number }"))]
    pub points: Range<usize>,
    /// Its places among the shapes' polygons.
    #[cfg_attr(feature = "wasm", tsify(type = "{ start: number, end: number }"))]
    pub polygons: Range<usize>,
    /// Its places among the shapes' segments.
    #[cfg_attr(feature = "wasm", tsify(type = "{ start: number, end: number }"))]
    pub segments: Range<usize>,
}
