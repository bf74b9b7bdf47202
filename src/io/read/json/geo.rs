//! The points of a GeoJSON document (RFC 7946).

use super::value::{Kind, Member, Value, member};
use crate::io::read::error::quote;
use crate::io::read::{ReadError, Reading, names, number};

const OTHER_SHAPES: [&str; 4] = ["LineString", "MultiLineString", "Polygon", "MultiPolygon"];

/// What has to be said about a document once it is read.
#[derive(Default)]
pub struct Geo<'a> {
    is_used: bool,
    has_heights: bool,
    first_skipped: Option<Value<'a>>,
    skipped: usize,
}

/// The object's GeoJSON type, and the key of what it holds.
fn content_key<'a>(members: &[Member<'a>]) -> Option<(&'a str, &'static str)> {
    let kind = member(members, "type")?.text();
    let key = match kind {
        "FeatureCollection" => "features",
        "GeometryCollection" => "geometries",
        "Feature" => "geometry",
        "Point" | "MultiPoint" => "coordinates",
        _ if OTHER_SHAPES.contains(&kind) => "coordinates",
        _ => return None,
    };
    Some((kind, key))
}

pub fn recognises(members: &[Member]) -> bool {
    content_key(members).is_some_and(|(_, key)| member(members, key).is_some())
}

impl<'a> Geo<'a> {
    pub fn read(
        &mut self,
        object: Value<'a>,
        members: &[Member<'a>],
        reading: &mut Reading,
    ) -> Result<(), ReadError> {
        self.is_used = true;
        let (kind, key) = content_key(members)
            .ok_or_else(|| object.fault("this object has no GeoJSON \"type\""))?;
        let content = member(members, key)
            .ok_or_else(|| object.fault(format!("this {kind} has no \"{key}\"")))?;
        match kind {
            _ if OTHER_SHAPES.contains(&kind) || content.text() == "null" => {
                self.first_skipped.get_or_insert(object);
                self.skipped += 1;
                Ok(())
            }
            "Feature" => self.child(content, reading),
            _ if content.kind() != Kind::List => {
                Err(content.fault(format!("\"{key}\" must be a list")))
            }
            "Point" => self.position(content, reading),
            "MultiPoint" => content.items().try_for_each(|item| self.position(item, reading)),
            _ => content.items().try_for_each(|item| self.child(item, reading)),
        }
    }

    fn child(&mut self, value: Value<'a>, reading: &mut Reading) -> Result<(), ReadError> {
        if value.kind() != Kind::Object {
            return Err(value
                .fault(format!("expected a GeoJSON object, but found {}", quote(value.text()))));
        }
        self.read(value, &value.members()?, reading)
    }

    fn position(&mut self, value: Value, reading: &mut Reading) -> Result<(), ReadError> {
        let mut items = value.items().map(Value::text);
        let (Kind::List, Some(x), Some(y)) = (value.kind(), items.next(), items.next()) else {
            return Err(value.fault(format!("expected [x, y], but found {}", quote(value.text()))));
        };
        self.has_heights |= items.next().is_some();
        reading.push(number::point(x, y).map_err(|cause| value.fault(cause))?)
    }

    pub fn finish(self, reading: &mut Reading) -> Result<(), ReadError> {
        if let Some(first) = self.first_skipped {
            if reading.points.is_empty() {
                return Err(first.fault("this GeoJSON has lines, polygons or empty features, but no Point or MultiPoint"));
            }
            let line = first.line();
            reading.note(match self.skipped {
                1 => format!("1 feature, on line {line}, is not a point and is skipped."),
                count => format!(
                    "{count} features, the first on line {line}, are not points and are skipped."
                ),
            });
        }
        if self.is_used {
            reading.note(names::PLANE_NOTICE);
        }
        if self.has_heights {
            reading.note("Heights, the third coordinates, are ignored.");
        }
        Ok(())
    }
}
