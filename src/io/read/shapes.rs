//! Adds lines and polygons to a reading, whatever format they came in.

use super::error::Result;
use super::reading::{Position, Reading};
use crate::io::prepare::{repair, take_rings};

/// The same for all points at one place. Adding zero turns -0 into 0.
pub fn place_key(point: &[f64; 2]) -> [u64; 2] {
    point.map(|value| (value + 0.0).to_bits())
}

impl Reading {
    /// The index of a shape's corner, which is a new point unless one stands there already.
    pub(super) fn corner(&mut self, (point, height): Position) -> Result<u32> {
        if self.skips_shapes {
            self.has_skipped_corners = true;
            return Ok(0);
        }
        for index in self.indexed..self.points.len() {
            self.index_of.entry(place_key(&self.points[index])).or_insert(index as u32);
        }
        self.indexed = self.points.len();
        let Some(&index) = self.index_of.get(&place_key(&point)) else {
            return self.push((point, height)).map(|()| self.indexed as u32);
        };
        self.attributes.offer_height(index as usize, height);
        Ok(index)
    }

    pub(super) fn add_line(&mut self, corners: &[u32]) {
        let pieces = corners.windows(2).filter(|piece| piece[0] != piece[1]);
        self.shapes.segments.extend(pieces.map(|piece| [piece[0], piece[1]]));
    }

    pub(super) fn add_polygon(&mut self, mut rings: Vec<Vec<u32>>) {
        for ring in &mut rings {
            ring.dedup();
            let first = ring.first().copied().filter(|_| ring.len() > 1);
            ring.pop_if(|last| Some(*last) == first);
        }
        rings.retain(|ring| !ring.is_empty());
        self.shapes.polygons.extend((!rings.is_empty()).then_some(rings));
    }

    /// Makes a polygon of what the segments enclose, less the part round each hole point.
    /// Segments that enclose nothing, with no hole, leave the region to be the hull.
    pub(super) fn enclose(&mut self, holes: &[[f64; 2]]) -> Result<(), String> {
        if self.skips_shapes {
            return Ok(());
        }
        let repairs = repair(&mut self.points, &mut self.shapes, &mut self.attributes);
        self.notices.extend(repairs.map_err(|error| error.to_string())?);
        let rings = take_rings(&self.points, &mut self.shapes, holes);
        let rings = rings.map_err(|error| error.to_string())?;
        if rings.is_empty() && holes.is_empty() {
            self.note("The segments enclose nothing, so the region is the convex hull.");
        } else if rings.is_empty() {
            return Err("the segments enclose no area outside the holes".to_owned());
        }
        self.add_polygon(rings);
        Ok(())
    }
}
