//! Exact tests on points that a caller names by their places in the input.

use super::{Edge, Point, Sites, crosses};

/// For each input point its scaled coordinates, unless it was left out.
pub struct InputPlane(Vec<Option<Point>>);

impl InputPlane {
    pub fn of(sites: &Sites) -> Self {
        let places = sites.of_every_input().into_iter();
        Self(places.map(|site| Some(sites.points[site?.0 as usize])).collect())
    }

    pub fn point(&self, index: u32) -> Option<Point> {
        *self.0.get(index as usize)?
    }

    /// `None` if an end is no point.
    pub fn crosses(&self, first: Edge, second: Edge) -> Option<bool> {
        let ends = |[a, b]: Edge| Some([self.point(a)?, self.point(b)?]);
        Some(crosses(ends(first)?, ends(second)?))
    }
}
