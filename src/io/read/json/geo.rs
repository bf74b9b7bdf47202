//! The objects of a GeoJSON document (RFC 7946), and the points among them.

use super::record::Reader;
use super::value::{Kind, Member, Value, member};
use crate::io::read::error::{Result, refuse};
use crate::io::read::names::PLANE_NOTICE;
use crate::io::read::number;
use crate::io::read::reading::{EMPTY_POINT, HEIGHTS};

/// The object's GeoJSON type, and the key of what it holds.
fn content_key<'a>(members: &[Member<'a>]) -> Option<(&'a str, &'static str)> {
    let kind = member(members, "type")?.text();
    match kind.strip_prefix("Multi").unwrap_or(kind) {
        "FeatureCollection" => Some((kind, "features")),
        "GeometryCollection" => Some((kind, "geometries")),
        "Feature" => Some((kind, "geometry")),
        "Point" | "LineString" | "Polygon" => Some((kind, "coordinates")),
        _ => None,
    }
}

pub fn recognises(members: &[Member]) -> bool {
    content_key(members).is_some_and(|(_, key)| member(members, key).is_some())
}

impl<'a> Reader<'a> {
    pub fn geojson(&mut self, object: Value, members: &[Member<'a>]) -> Result {
        self.attempt.choices.check_no_columns("GeoJSON")?;
        self.attempt.reading.note(PLANE_NOTICE);
        let Some((kind, key)) = content_key(members) else {
            refuse!(object.line(), "this object has no GeoJSON \"type\"");
        };
        let Some(content) = member(members, key) else {
            refuse!(object.line(), "this {kind} has no \"{key}\"");
        };
        match kind {
            _ if content.text() == "null" => self.skip_empty(object),
            "Point" => self.geo_point(content),
            "MultiPoint" => content.list()?.try_for_each(|item| self.geo_point(item)),
            "Feature" => {
                let start = self.attempt.reading.shapes.polygons.len();
                self.child(content).map(|()| self.keep_properties(start, members))
            }
            _ if key == "coordinates" => self.geo_shape(kind, object, content),
            _ => content.list()?.try_for_each(|item| self.child(item)),
        }
    }

    fn child(&mut self, value: Value<'a>) -> Result {
        match value.kind() {
            Kind::Object if value.is_empty() => self.skip_empty(value),
            Kind::Object => self.geojson(value, &value.members()?),
            _ => Err(value.expected("a GeoJSON object")),
        }
    }

    fn skip_empty(&mut self, value: Value) -> Result {
        self.attempt.reading.tally_at(|| value.line(), EMPTY_POINT);
        Ok(())
    }

    fn geo_point(&mut self, value: Value) -> Result {
        if value.kind() == Kind::List && value.is_empty() {
            return self.skip_empty(value);
        }
        self.position(value).and_then(|point| self.attempt.reading.push(point))
    }

    pub fn position(&mut self, value: Value) -> Result<[f64; 2]> {
        let mut items = value.items().map(Value::text);
        let (Kind::List, Some(x), Some(y)) = (value.kind(), items.next(), items.next()) else {
            return Err(value.expected("[x, y]"));
        };
        if items.next().is_some() {
            self.attempt.reading.note(HEIGHTS);
        }
        number::point(x, y).map_err(|cause| value.fault(cause))
    }
}
