//! Adds lines and polygons to a reading, whatever format they came in.

use std::collections::HashSet;

use super::attempt::ShapeChoice;
use super::error::Result;
use super::reading::Reading;
use crate::geometry::{Edge, Overlay, Shapes, Sites, hull, sorted};
use crate::support::Error;
use crate::support::workers::Workers;

/// The same for all points at one place. Adding zero turns -0 into 0.
pub fn place_key(point: &[f64; 2]) -> [u64; 2] {
    point.map(|value| (value + 0.0).to_bits())
}

impl Reading {
    /// The index of a shape's corner, which is a new point unless one stands there already.
    pub(super) fn corner(&mut self, point: [f64; 2]) -> Result<u32> {
        for index in self.indexed..self.points.len() {
            self.index_of.entry(place_key(&self.points[index])).or_insert(index as u32);
        }
        self.indexed = self.points.len();
        match self.index_of.get(&place_key(&point)) {
            Some(&index) => Ok(index),
            None => self.push(point).map(|()| self.indexed as u32),
        }
    }

    pub(super) fn add_line(&mut self, corners: &[u32]) {
        let pieces = corners.windows(2).filter(|piece| piece[0] != piece[1]);
        self.shapes.segments.extend(pieces.map(|piece| [piece[0], piece[1]]));
    }

    pub(super) fn add_polygon(&mut self, mut rings: Vec<Vec<u32>>) {
        for ring in &mut rings {
            ring.dedup();
            if ring.len() > 1 && ring.first() == ring.last() {
                ring.pop();
            }
        }
        rings.retain(|ring| !ring.is_empty());
        self.shapes.polygons.extend((!rings.is_empty()).then_some(rings));
    }

    /// Makes a polygon of what the segments enclose, less the part round each hole point.
    pub(super) fn enclose(&mut self, holes: &[[f64; 2]]) -> Result<(), String> {
        let rings = || -> Result<Vec<Vec<u32>>, Error> {
            let sites = Sites::new(&self.points, &Workers::default())?;
            Overlay::without_crossings(&sites, &self.shapes)?.enclosed_rings(holes)
        };
        let rings = rings().map_err(|error| error.to_string())?;
        if rings.is_empty() {
            return Err("the segments enclose no area outside the holes".to_owned());
        }
        let sides: HashSet<Edge> =
            rings.iter().flat_map(|ring| hull::sides(ring)).map(sorted).collect();
        self.shapes.segments.retain(|&segment| !sides.contains(&sorted(segment)));
        self.add_polygon(rings);
        Ok(())
    }

    pub(super) fn skip_shape(&mut self, line: impl FnOnce() -> usize) {
        self.tally_at(line, "Skipped a line or polygon");
        self.skips_shapes = true;
    }

    /// Whether the skipped shapes must be what is meant, as the loose points pose no problem.
    pub(super) fn needs_shapes(&self) -> bool {
        self.skips_shapes && Sites::new(&self.points, &Workers::default()).is_err()
    }

    pub(super) fn obey(&mut self, choice: Option<ShapeChoice>) {
        if choice == Some(ShapeChoice::Ignore) {
            (self.shapes, self.attributes.features, self.skips_shapes) =
                (Shapes::default(), Vec::new(), false);
        } else if choice == Some(ShapeChoice::Keep) && self.shapes.is_empty() {
            self.note("No lines or polygons were read, so the points are free.");
        }
    }
}
