//! The polygons and required edges that come with an input's points.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{Edge, hull};

/// Shapes, by the input's indices. With none, the points are free and the region is their hull.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Shapes {
    /// Each polygon is a list of rings, which bound it by the even-odd rule. A ring may run either
    /// way, and need not repeat its first corner. The region is the union of the polygons.
    pub polygons: Vec<Vec<Vec<u32>>>,
    /// Edges that are required, as the polygons' sides are.
    pub segments: Vec<[u32; 2]>,
}

impl Shapes {
    pub const NONE: &Self = &Self { polygons: Vec::new(), segments: Vec::new() };

    /// A face of a split as a polygon, from its directed boundary edges. An edge with the face on
    /// both sides becomes a segment, and a lone point needs no shape.
    pub fn of_face(boundary: &[Edge]) -> Self {
        let directed: BTreeSet<Edge> = boundary.iter().copied().collect();
        let (mut segments, sides): (Vec<Edge>, Vec<Edge>) =
            directed.iter().partition(|&&[a, b]| directed.contains(&[b, a]));
        segments.retain(|[a, b]| a < b);
        Self { polygons: vec![hull::rings(sides.into_iter())], segments }
    }

    pub fn is_empty(&self) -> bool {
        self.polygons.is_empty() && self.segments.is_empty()
    }

    /// Every side and segment as it was given, a side with the place of its polygon.
    pub fn sides(&self) -> impl Iterator<Item = (Edge, Option<usize>)> + '_ {
        let of_polygons = self.polygons.iter().enumerate().flat_map(|(place, rings)| {
            rings.iter().flat_map(|ring| hull::sides(ring)).map(move |side| (side, Some(place)))
        });
        of_polygons.chain(self.segments.iter().map(|&segment| (segment, None)))
    }
}
