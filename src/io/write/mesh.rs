//! A triangulation as GeoJSON or Wavefront OBJ.

use std::io::{Result, Write};

/// A result, with the points that its indices count.
pub struct Mesh<'a> {
    pub points: &'a [[f64; 2]],
    /// Counter-clockwise.
    pub triangles: &'a [[u32; 3]],
    /// As in the result's JSON.
    pub status: &'a str,
    pub weight: f64,
    pub lower_bound: f64,
}

impl Mesh<'_> {
    /// One line that says what is proven.
    pub fn title(&self) -> String {
        let Self { status, weight, lower_bound, .. } = self;
        format!(
            "Triangulation by MWT Lab: {status}, weight {weight:?}, lower bound {lower_bound:?}"
        )
    }

    /// A MultiPoint of all the points in their order, then a Polygon for each triangle.
    pub fn write_geojson(&self, out: &mut dyn Write) -> Result<()> {
        let Self { status, weight, lower_bound, .. } = self;
        let position = |&[x, y]: &[f64; 2]| format!("[{x:?},{y:?}]");
        let positions: Vec<String> = self.points.iter().map(position).collect();
        writeln!(
            out,
            r#"{{"type":"FeatureCollection","status":"{status}","weight":{weight:?},"lower_bound":{lower_bound:?},"features":["#
        )?;
        write!(
            out,
            r#"{{"type":"Feature","properties":{{}},"geometry":{{"type":"MultiPoint","coordinates":[{}]}}}}"#,
            positions.join(",")
        )?;
        for &[a, b, c] in self.triangles {
            let [p, q, r] = [a, b, c].map(|corner| &positions[corner as usize]);
            writeln!(out, ",")?;
            write!(
                out,
                r#"{{"type":"Feature","properties":{{"a":{a},"b":{b},"c":{c}}},"geometry":{{"type":"Polygon","coordinates":[[{p},{q},{r},{p}]]}}}}"#
            )?;
        }
        writeln!(out, "\n]}}")
    }

    /// A vertex at height 0 for each point, repeats too, so that vertex k is point k - 1.
    pub fn write_obj(&self, out: &mut dyn Write) -> Result<()> {
        writeln!(out, "# {}", self.title())?;
        self.points.iter().try_for_each(|[x, y]| writeln!(out, "v {x:?} {y:?} 0"))?;
        self.triangles
            .iter()
            .try_for_each(|[a, b, c]| writeln!(out, "f {} {} {}", a + 1, b + 1, c + 1))
    }
}
