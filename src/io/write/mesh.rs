//! A result to export, and its form as Wavefront OBJ.

use std::io::{Result, Write};

use crate::geometry::Shapes;
use crate::io::attributes::Attributes;

/// How every title starts.
pub const TITLE: &str = "Triangulation by MWT Lab";
/// How the name starts of an OBJ group whose lines are a polygon's rings.
pub const OBJ_POLYGON: &str = "polygon_";
/// How the line of an OBJ file starts that names its map.
pub const OBJ_MAP: &str = "# map: ";

/// A result, with the points that its indices count.
pub struct MeshExport<'a> {
    /// As they were solved, so on the map if there is one.
    pub points: &'a [[f64; 2]],
    pub shapes: &'a Shapes,
    pub attributes: &'a Attributes,
    /// Counter-clockwise.
    pub triangles: &'a [[u32; 3]],
    /// As in the result's JSON.
    pub status: &'a str,
    pub weight: f64,
    pub lower_bound: f64,
}

impl MeshExport<'_> {
    /// One line that says what is proven.
    pub fn title(&self) -> String {
        let Self { status, weight, lower_bound, .. } = self;
        let map = self.attributes.map.map(|map| format!(", in metres on a map: {map}"));
        let map = map.unwrap_or_default();
        format!("{TITLE}: {status}, weight {weight:?}, lower bound {lower_bound:?}{map}")
    }

    /// A vertex for each point, repeats too, so that vertex k is point k - 1. One with no height lies
    /// at 0. After the triangles come the shapes, as lines.
    pub fn write_obj(&self, out: &mut dyn Write) -> Result<()> {
        writeln!(out, "# {}", self.title())?;
        if let Some(map) = &self.attributes.map {
            writeln!(out, "{OBJ_MAP}{}", serde_json::to_string(map)?)?;
        }
        for (index, [x, y]) in self.attributes.own_coordinates(self.points).iter().enumerate() {
            match self.attributes.height(index) {
                Some(z) => writeln!(out, "v {x:?} {y:?} {z:?}")?,
                None => writeln!(out, "v {x:?} {y:?} 0")?,
            }
        }
        self.triangles.iter().try_for_each(|triangle| write_element(out, 'f', triangle))?;
        for (number, rings) in (1..).zip(&self.shapes.polygons) {
            writeln!(out, "g {OBJ_POLYGON}{number}")?;
            for ring in rings {
                write_element(out, 'l', ring.iter().chain(ring.first()))?;
            }
        }
        if !self.shapes.segments.is_empty() {
            writeln!(out, "g segments")?;
        }
        self.shapes.segments.iter().try_for_each(|segment| write_element(out, 'l', segment))
    }
}

fn write_element<'a>(
    out: &mut dyn Write,
    key: char,
    corners: impl IntoIterator<Item = &'a u32>,
) -> Result<()> {
    write!(out, "{key}")?;
    corners.into_iter().try_for_each(|corner| write!(out, " {}", corner + 1))?;
    writeln!(out)
}
