//! Lines and polygons in JSON: those of GeoJSON, nested rings, the two forms of the CG:SHOP
//! challenges, and `segments` and `polygons` that name the points by index.

use serde::de::IgnoredAny;

use super::record::Reader;
use super::value::{Kind, Member, Value, member};
use crate::io::attributes::Feature;
use crate::io::read::attempt::ShapeChoice;
use crate::io::read::error::{Result, quote, refuse};
use crate::io::read::names::is_among;
use crate::io::read::number::whole;

/// A file with one of these keys names its region.
const REGION_KEYS: &str = "region_boundary outer_boundary";
/// Under these, a list of points may be an outline, or only points.
const OUTLINE_KEYS: &str = "polygon boundary outer outline exterior shell";
const SEGMENT_KEYS: &str = "segments additional_constraints";

/// How a shape gives its corners.
#[derive(Clone, Copy)]
enum Corner {
    Index,
    /// As the points are given.
    Record,
    GeoJson,
}

/// Whether it is a list of lists of points.
pub fn holds_rings(list: Value) -> bool {
    list.kind() == Kind::List
        && list.first().is_some_and(|ring| ring.holds_records() && !ring.is_empty())
}

/// Whether these are the members of a result that MWT Lab wrote.
pub fn is_result(members: &[Member]) -> bool {
    ["status", "weight", "lower_bound"].iter().all(|key| member(members, key).is_some())
}

impl<'a> Reader<'a> {
    /// A LineString or a Polygon of GeoJSON, single or multi.
    pub fn geo_shape(&mut self, kind: &str, object: Value, coordinates: Value<'a>) -> Result {
        if !self.attempt.choices.keeps_shapes() {
            self.attempt.reading.skip_shape(|| object.line());
        } else if let Some(single) = kind.strip_prefix("Multi") {
            coordinates.list()?.try_for_each(|item| self.geo_shape(single, object, item))?;
        } else if kind == "Polygon" {
            self.polygon(coordinates, Corner::GeoJson)?;
        } else {
            let corners = self.corners(coordinates, Corner::GeoJson)?;
            self.attempt.reading.add_line(&corners);
        }
        Ok(())
    }

    /// Gives a feature's properties to the polygons that were read since there were `start` of them.
    pub fn keep_properties(&mut self, start: usize, feature: &[Member]) {
        let end = self.attempt.reading.shapes.polygons.len();
        let properties = member(feature, "properties").filter(|value| value.kind() == Kind::Object);
        let properties = properties.filter(|_| start < end).map(strict_json);
        self.attempt.reading.attributes.features.extend(properties.map(|properties| Feature {
            polygons: start..end,
            properties,
            ..Feature::default()
        }));
    }

    /// The GeoJSON that MWT Lab writes. Its polygons are the triangles, and its shapes are indices.
    pub fn own_result(&mut self, object: Value<'a>, members: &[Member<'a>]) -> Result {
        let chosen = self.attempt.choices.shapes.replace(ShapeChoice::Ignore);
        self.geojson(object, members)?;
        self.attempt.choices.shapes = chosen;
        self.attempt.reading.skips_shapes = false;
        self.attempt.reading.tallies.clear();
        self.attempt.reading.note("The triangles of this result are skipped.");
        self.shapes_beside(members, None).map(drop)
    }

    /// The `coordinates` of a GeoJSON Polygon or MultiPolygon, alone.
    pub fn nested_rings(&mut self, list: Value<'a>) -> Result {
        if list.first().is_some_and(holds_rings) {
            return list.items().try_for_each(|polygon| self.polygon(polygon, Corner::Record));
        }
        self.polygon(list, Corner::Record)
    }

    /// Reads the shapes that stand beside the points, if they are wanted, and returns their keys.
    /// The points were read from under `points_key`, which may be the outline itself.
    pub fn shapes_beside(
        &mut self,
        members: &[Member<'a>],
        points_key: Option<&str>,
    ) -> Result<Vec<&'a str>> {
        let find = |keys: &str, is_fit: fn(Value<'a>) -> bool| {
            let mut found = members.iter().copied().filter(|(key, _)| is_among(keys, key));
            found.find(|&(_, list)| !list.is_empty() && is_fit(list))
        };
        let region = find(REGION_KEYS, |_| true);
        let outline =
            region.or(find(OUTLINE_KEYS, |list| list.holds_records() && !holds_rings(list)));
        let (segments, polygons) =
            (find(SEGMENT_KEYS, Value::holds_records), find("polygons", Value::holds_records));
        let holes = find("holes", |_| true).filter(|_| outline.or(segments).is_some());
        let is_outline_alone = outline.is_some_and(|(key, _)| Some(key) == points_key);
        let is_meant =
            region.is_some() || is_outline_alone && holes.is_some() || is_result(members);
        if !is_meant && !self.attempt.choices.keeps_shapes() {
            self.attempt.reading.skips_shapes |= outline.or(segments).or(polygons).is_some();
            return Ok(Vec::new());
        }

        for segment in segments.iter().flat_map(|(_, list)| list.items()) {
            let [from, to] = self.corners(segment, Corner::Index)?[..] else {
                return Err(segment.expected("two indices"));
            };
            self.attempt.reading.add_line(&[from, to]);
        }
        for polygon in polygons.iter().flat_map(|(_, list)| list.items()) {
            self.polygon(polygon, Corner::Index)?;
        }
        if let Some((key, outline)) = outline {
            if !is_outline_alone && may_be_sides(outline, self.attempt.reading.points.len()) {
                let advice = "list the corners' indices in their order, as in [0, 1, 2]";
                let (line, key) = (outline.line(), quote(key));
                refuse!(line, "the pairs under {key} may be corners, or sides by index; {advice}");
            }
            let corner = if outline.holds_records() { Corner::Record } else { Corner::Index };
            let mut rings = vec![self.corners(outline, corner)?];
            if let Some((_, holes)) = holes {
                rings.extend(self.rings(holes, corner)?);
            }
            self.attempt.reading.add_polygon(rings);
        } else if let Some((_, holes)) = holes {
            // Triangle's bindings give each hole by a point in it, as a .poly file does.
            let points = holes.list()?.map(|hole| self.place(hole));
            let points: Vec<[f64; 2]> = points.collect::<Result<_, _>>()?;
            self.attempt.reading.enclose(&points).map_err(|cause| holes.fault(cause))?;
        }
        Ok([outline, segments, polygons, holes].into_iter().flatten().map(|(key, _)| key).collect())
    }

    fn polygon(&mut self, rings: Value<'a>, corner: Corner) -> Result {
        self.rings(rings, corner).map(|rings| self.attempt.reading.add_polygon(rings))
    }

    fn rings(&mut self, list: Value<'a>, corner: Corner) -> Result<Vec<Vec<u32>>> {
        list.list()?.map(|ring| self.corners(ring, corner)).collect()
    }

    fn corners(&mut self, list: Value<'a>, corner: Corner) -> Result<Vec<u32>> {
        let corner = |item: Value<'a>| match corner {
            Corner::Index => index(item, self.attempt.reading.points.len()),
            Corner::Record => self.place(item).and_then(|point| self.attempt.reading.corner(point)),
            Corner::GeoJson => {
                self.position(item).and_then(|point| self.attempt.reading.corner(point))
            }
        };
        list.list()?.map(corner).collect()
    }

    fn place(&mut self, record: Value<'a>) -> Result<[f64; 2]> {
        match record.kind() {
            Kind::Object => self.in_object(record, &record.members()?),
            _ => self.in_list(record),
        }
    }
}

/// Whether it is pairs of indices with each index in two pairs, as the sides of rings do.
fn may_be_sides(list: Value, count: usize) -> bool {
    let side = |pair: Value| {
        let ends = pair.list().ok()?.map(|end| index(end, count).ok());
        ends.collect::<Option<Vec<u32>>>().filter(|ends| ends.len() == 2 && ends[0] != ends[1])
    };
    let Some(sides) = list.items().map(side).collect::<Option<Vec<_>>>() else { return false };
    let mut ends = sides.concat();
    ends.sort_unstable();
    ends.chunk_by(|a, b| a == b).all(|same| same.len() == 2)
}

fn index(item: Value, count: usize) -> Result<u32> {
    // NumPy writes whole numbers as 3.0.
    let index = whole(item.text().trim_end_matches(".0")).filter(|&index| index < count);
    let Some(index) = index else {
        let (line, found) = (item.line(), quote(item.text()));
        refuse!(line, "{found} is not the index of one of the {count} points, counting from 0");
    };
    Ok(index as u32)
}

/// As strict JSON, with every number's own digits. A bare word becomes a string.
fn strict_json(value: Value) -> String {
    let written = value.written();
    let string = |text: &str| serde_json::Value::from(text).to_string();
    let parts: Vec<String> = value.items().map(strict_json).collect();
    let pair = |pair: &[String]| match pair[0].starts_with('"') {
        true => pair.join(":"),
        false => format!("{}:{}", string(&pair[0]), pair[1]),
    };
    match value.kind() {
        Kind::List => format!("[{}]", parts.join(",")),
        Kind::Object => {
            format!("{{{}}}", parts.chunks_exact(2).map(pair).collect::<Vec<_>>().join(","))
        }
        Kind::Scalar if serde_json::from_str::<IgnoredAny>(written).is_ok() => written.into(),
        Kind::Scalar => string(value.text()),
    }
}
