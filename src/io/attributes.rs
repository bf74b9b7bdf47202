//! All that a file says of its points and shapes, beside where they lie. The solver reads none of it.

use std::borrow::Cow;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::geometry::Projection;

/// A list about points is in their order, repeats included. It may end early, as points are added.
/// Links and saved files hold it as JSON, so a field's name must never change.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
pub struct Attributes {
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "wasm", tsify(type = "(number | null | undefined)[]"))]
    pub heights: Vec<Option<f64>>,
    /// Empty for a point that has none.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub names: Vec<String>,
    /// The heading of the column or the key that gave the names, if it has one.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub name_key: String,
    /// A table's columns, other than those of x, y, the height and the name.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub columns: Vec<Column>,
    /// In the file's order.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub features: Vec<Feature>,
    /// GeoJSON's `crs`, as JSON.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub crs: Option<String>,
    /// The map that the points lie on, if they were given as longitudes and latitudes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub map: Option<Projection>,
    /// Those longitudes and latitudes, if the map alone would not give back their last digits.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub degrees: Vec<[f64; 2]>,
}

/// Sets a point's entry, in a list that may end before it.
#[inline(always)]
pub fn set_entry<Entry: Default>(list: &mut Vec<Entry>, index: usize, entry: Entry) {
    if let Some(old) = list.get_mut(index) {
        *old = entry;
    } else {
        list.resize_with(index, Entry::default);
        list.push(entry);
    }
}

impl Attributes {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    pub fn height(&self, point: usize) -> Option<f64> {
        self.heights.get(point).copied().flatten()
    }

    /// A corner may be given more than once, and keeps the first height that it is given.
    #[inline]
    pub fn offer_height(&mut self, point: usize, height: Option<f64>) {
        if height.is_some_and(f64::is_finite) && self.height(point).is_none() {
            set_entry(&mut self.heights, point, height);
        }
    }

    /// Whether there is no `crs`, or a geographic one. EPSG numbers those from 4000, but for the
    /// newer ones of the USA, Japan and Australia.
    pub fn crs_allows_degrees(&self) -> bool {
        let Some(crs) = &self.crs else { return true };
        let mut codes = crs.split(|letter: char| !letter.is_ascii_digit()).flat_map(str::parse);
        ["CRS84", "CRS83", "CRS27"].iter().any(|name| crs.contains(name))
            || codes.any(|code: u32| matches!(code, 4000..5000 | 6318 | 6668 | 7844))
    }

    pub fn name(&self, point: usize) -> &str {
        self.names.get(point).map_or("", String::as_str)
    }

    /// For each of so many points, polygons or segments, the feature whose `range` holds it.
    pub fn owners(&self, count: usize, range: fn(&Feature) -> &Range<usize>) -> Vec<Option<usize>> {
        let mut owners = vec![None; count];
        for (place, feature) in self.features.iter().enumerate() {
            owners.get_mut(range(feature).clone()).unwrap_or_default().fill(Some(place));
        }
        owners
    }

    /// Moves points from their own coordinates to the map, if there is one.
    pub fn lay_on(&mut self, map: Option<Projection>, points: &mut Vec<[f64; 2]>) {
        (self.map, self.degrees) = (map, Vec::new());
        if let Some(map) = map {
            let degrees = std::mem::take(points);
            *points = map.to_metres(&degrees);
            if map.to_degrees(points, &[]) != degrees {
                self.degrees = degrees;
            }
        }
    }

    /// The way back, for points that may have been moved or added since.
    pub fn own_coordinates<'a>(&self, points: &'a [[f64; 2]]) -> Cow<'a, [[f64; 2]]> {
        self.map.map_or(points.into(), |map| map.to_degrees(points, &self.degrees).into())
    }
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
    #[serde(default, skip_serializing_if = "Option::is_none")]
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
