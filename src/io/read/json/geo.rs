//! GeoJSON (RFC 7946). The `geojson` crate would name no line, and refuse empty points.

use super::shapes::{corners, nested_rings, position};
use super::value::{Member, Value, member};
use crate::io::attributes::set_entry;
use crate::io::read::error::{Result, quote};
use crate::io::read::reading::{EMPTY_SHAPE, Reading};
use crate::io::read::{limits::MAX_DEPTH, names::is_name};

const CONTENTS: &str = "features geometries geometry coordinates";

pub fn recognises(members: &[Member]) -> bool {
    member(members, "type").is_some() && member(members, CONTENTS).is_some()
}

/// In a result of our own, the polygons are the triangles, and the lines repeat its shapes.
pub fn read(objects: &[Value], is_result: bool, reading: &mut Reading) -> Result {
    reading.may_be_degrees = !is_result;
    objects.iter().try_for_each(|&one| object(one, is_result, 0, reading))
}

fn object(value: Value, is_result: bool, depth: usize, reading: &mut Reading) -> Result {
    let members = &value.members();
    let (kind, content) = match (member(members, "type"), member(members, CONTENTS)) {
        _ if depth > MAX_DEPTH => return Err(value.fault("the collections are nested too deep")),
        (Some(kind), Some(content)) => (kind.text().to_lowercase(), content),
        _ => return Err(value.expected("a GeoJSON object with its type and content")),
    };
    if let Some(crs) = member(members, "crs").filter(|crs| !crs.is_empty()) {
        reading.attributes.crs = Some(crs.json.to_owned());
    }
    let parts = if kind.starts_with("multi") { content.list()? } else { vec![content] };
    for part in parts {
        let child = |item, reading: &mut Reading| object(item, is_result, depth + 1, reading);
        match kind.trim_start_matches("multi") {
            _ if part.is_empty() => reading.tally_at(|| part.line(), EMPTY_SHAPE),
            "feature" => keep_feature(members, reading, |reading| child(part, reading))?,
            "featurecollection" | "geometrycollection" => {
                part.list()?.into_iter().try_for_each(|item| child(item, reading))?
            }
            "point" => reading.push(position(part)?)?,
            "linestring" | "polygon" if is_result => {}
            "linestring" if part.depth() != 2 => return Err(part.expected("a list of [x, y]")),
            "linestring" => corners(part, reading).map(|all| reading.add_line(&all))?,
            "polygon" => nested_rings(part, reading)?,
            _ => return Err(value.fault(format!("{} is no type of GeoJSON", quote(&kind)))),
        }
    }
    Ok(())
}

/// Keeps a feature's id and properties for what `add` adds, and a lone point's name.
fn keep_feature(
    members: &[Member],
    reading: &mut Reading,
    add: impl FnOnce(&mut Reading) -> Result,
) -> Result {
    let mut feature = reading.feature(add)?;
    let given = |key: &str| member(members, key).filter(|value| !value.is_empty());
    let properties = given("properties").filter(|all| all.is_object());
    let attributes = &mut reading.attributes;
    feature.id = given("id").map(|id| id.json.to_owned());
    // A line end can stand only between values, and outputs give each feature one line.
    feature.properties = properties.map_or("{}", |all| all.json).lines().map(str::trim).collect();
    let own = properties.filter(|_| feature.points.len() == 1).map_or(Vec::new(), Value::members);
    let known = &attributes.name_key;
    let is_name_key = |key: &str| if known.is_empty() { is_name(key) } else { key == known };
    let names = own.iter().filter(|(key, name)| !name.is_container() && is_name_key(key));
    // "name" is the point's own, and "county_name" is not.
    if let Some((key, name)) = names.min_by_key(|(key, _)| key.len()) {
        attributes.name_key = key.to_string();
        set_entry(&mut attributes.names, feature.points.start, name.text().into_owned());
    }
    let parts = feature.points.len() + feature.polygons.len() + feature.segments.len();
    if parts > 0 && (properties.is_some() || feature.id.is_some()) {
        attributes.features.push(feature);
    }
    Ok(())
}
