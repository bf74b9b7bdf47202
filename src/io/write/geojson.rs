//! A triangulation as GeoJSON, with all that the input said of its points and shapes.

use std::io::{Error, Result, Write};
use std::ops::Range;

use indexmap::IndexMap;
use serde::Serialize;
use serde_json::value::{RawValue, to_raw_value};

use super::{Exported, MeshExport};
use crate::geometry::{Edge, Overlay, Shapes, Sites, hull};
use crate::io::attributes::{Attributes, Column, Feature};
use crate::support::workers::Workers;

/// In the input's order, and with each value as the input wrote it.
type Properties = IndexMap<String, Box<RawValue>>;

impl MeshExport<'_> {
    /// All the points in their order, a Polygon for each triangle, a MultiLineString for each of the
    /// input's lines that had an id or properties, and one of all the shapes' sides.
    pub fn write_geojson(&self, out: &mut dyn Write) -> Result<()> {
        let Self { shapes, attributes, .. } = self;
        let position = |(index, [x, y]): (usize, &[f64; 2])| match attributes.height(index) {
            Some(z) => format!("[{x:?},{y:?},{z:?}]"),
            None => format!("[{x:?},{y:?}]"),
        };
        let own = attributes.own_coordinates(self.points);
        let positions: Vec<String> = own.iter().enumerate().map(position).collect();
        let lines = |sides: &[Edge]| {
            let line =
                |&[a, b]: &Edge| format!("[{},{}]", positions[a as usize], positions[b as usize]);
            format!("[{}]", sides.iter().map(line).collect::<Vec<_>>().join(","))
        };
        self.write_members(out)?;
        let mut separator = "";
        let mut add = |id: Option<&String>, properties: &str, kind: &str, coordinates: &str| {
            write!(out, "{}\n{{\"type\":\"Feature\",", std::mem::replace(&mut separator, ","))?;
            id.iter().try_for_each(|id| write!(out, r#""id":{id},"#))?;
            let geometry = format_args!(r#"{{"type":"{kind}","coordinates":{coordinates}}}"#);
            write!(out, r#""properties":{properties},"geometry":{geometry}}}"#)
        };
        for PointGroup { points, id, properties } in self.point_groups()? {
            match &positions[points] {
                [one] => add(id, &properties, "Point", one)?,
                all => add(id, &properties, "MultiPoint", &format!("[{}]", all.join(",")))?,
            }
        }
        let inherited = attributes.features.iter().map(inherited).collect::<Result<Vec<_>>>()?;
        for (&[a, b, c], source) in self.triangles.iter().zip(self.sources()?) {
            let corners = format!(r#""a":{a},"b":{b},"c":{c}"#);
            let properties = match source.map(|feature| &inherited[feature]) {
                Some((members, true)) => format!("{{{members}}}"),
                Some((members, _)) if !members.is_empty() => format!("{{{corners},{members}}}"),
                _ => format!("{{{corners}}}"),
            };
            let [p, q, r] = [a, b, c].map(|corner| &positions[corner as usize]);
            add(None, &properties, "Polygon", &format!("[[{p},{q},{r},{p}]]"))?;
        }
        for Feature { id, properties, segments, .. } in &attributes.features {
            if let Some(sides @ [_, ..]) = shapes.segments.get(segments.clone()) {
                add(id.as_ref(), properties, "MultiLineString", &lines(sides))?;
            }
        }
        if !shapes.is_empty() {
            let sides: Vec<Edge> = shapes.sides().map(|(side, _)| side).collect();
            add(None, r#"{"required":true}"#, "MultiLineString", &lines(&sides))?;
        }
        writeln!(out, "\n]}}")
    }

    /// All that stands before the features: the result, and what it takes to open the file again.
    fn write_members(&self, out: &mut dyn Write) -> Result<()> {
        let Self { status, weight, lower_bound, shapes, attributes, .. } = self;
        write!(out, r#"{{"type":"FeatureCollection","status":"{status}","#)?;
        write!(out, r#""weight":{weight:?},"lower_bound":{lower_bound:?},"#)?;
        attributes.crs.iter().try_for_each(|crs| write!(out, r#""crs":{crs},"#))?;
        attributes.map.iter().try_for_each(|map| write_member(out, "map", map))?;
        if !shapes.is_empty() {
            write!(out, r#""polygons":{:?},"segments":{:?},"#, shapes.polygons, shapes.segments)?;
        }
        let of_shapes = |feature: &&Feature| feature.polygons.len() + feature.segments.len() > 0;
        let features = attributes.features.iter().filter(of_shapes);
        let features =
            features.map(|feature| Feature { points: 0..0, ..feature.clone() }).collect();
        let of_shapes = Exported::of(Attributes { features, ..Attributes::default() })?;
        of_shapes.iter().try_for_each(|exported| write_member(out, "attributes", exported))?;
        write!(out, r#""features":["#)
    }

    /// Neighbours in the list stay together if they came from one feature, or nothing is said of them.
    fn point_groups(&self) -> Result<Vec<PointGroup<'_>>> {
        let attributes = self.attributes;
        let owners = attributes.owners(self.points.len(), |feature| &feature.points);
        let numeric: Vec<bool> = attributes.columns.iter().map(holds_numbers).collect();
        let mut groups: Vec<PointGroup> = Vec::new();
        for (index, &owner) in owners.iter().enumerate() {
            let feature = owner.map(|owner| &attributes.features[owner]);
            let properties = point_properties(attributes, &numeric, feature, index)?;
            match groups.last_mut() {
                Some(last)
                    if last.properties == properties
                        && owners[index - 1] == owner
                        && (owner.is_some() || properties == "{}") =>
                {
                    last.points.end += 1;
                }
                _ => {
                    let id = feature.and_then(|feature| feature.id.as_ref());
                    groups.push(PointGroup { points: index..index + 1, id, properties });
                }
            }
        }
        Ok(groups)
    }

    /// For each triangle, the feature of the first polygon that holds it.
    fn sources(&self) -> Result<Vec<Option<usize>>> {
        let owners =
            self.attributes.owners(self.shapes.polygons.len(), |feature| &feature.polygons);
        if owners.iter().all(Option::is_none) {
            return Ok(vec![None; self.triangles.len()]);
        }
        // With every side required, the overlay has these very triangles.
        let segments = self.triangles.iter().flat_map(|triangle| hull::sides(triangle)).collect();
        let shapes = Shapes { polygons: self.shapes.polygons.clone(), segments };
        let sites = Sites::new(self.points, &Workers::default()).map_err(Error::other)?;
        let on_left = Overlay::new(&sites, &shapes).map_err(Error::other)?.polygons_on_left();
        Ok(self.triangles.iter().map(|&[a, b, _]| owners[*on_left.get(&[a, b])?]).collect())
    }
}

struct PointGroup<'a> {
    points: Range<usize>,
    id: Option<&'a String>,
    properties: String,
}

fn write_member(out: &mut dyn Write, key: &str, value: &impl Serialize) -> Result<()> {
    write!(out, r#""{key}":{},"#, serde_json::to_string(value)?)
}

fn properties_of(feature: &Feature) -> Properties {
    serde_json::from_str(&feature.properties).unwrap_or_default()
}

/// What a polygon's triangles inherit, as the members of an object, and whether those use the keys
/// of a triangle's corners. An id must be unique, so it becomes a property.
fn inherited(feature: &Feature) -> Result<(String, bool)> {
    if feature.polygons.is_empty() {
        return Ok((String::new(), false));
    }
    let mut properties = properties_of(feature);
    if let Some(id) = &feature.id {
        properties.entry("feature_id".to_owned()).or_insert(RawValue::from_string(id.clone())?);
    }
    let object = serde_json::to_string(&properties)?;
    let uses_corner_keys = ["a", "b", "c"].iter().any(|&key| properties.contains_key(key));
    Ok((object[1..object.len() - 1].to_owned(), uses_corner_keys))
}

/// Its feature's properties, its name, and its row's other cells.
fn point_properties(
    attributes: &Attributes,
    numeric: &[bool],
    feature: Option<&Feature>,
    index: usize,
) -> Result<String> {
    let mut properties = feature.map(properties_of).unwrap_or_default();
    let name = attributes.name(index);
    let key = if attributes.name_key.is_empty() { "name" } else { &attributes.name_key };
    // A name that was given as a number stays one.
    if !name.is_empty() && properties.get(key).is_none_or(|given| given.get() != name) {
        properties.insert(key.to_owned(), to_raw_value(name)?);
    }
    for (Column { heading, cells }, &is_numeric) in attributes.columns.iter().zip(numeric) {
        let Some(cell) = cells.get(index).filter(|cell| !cell.is_empty()) else { continue };
        let value =
            if is_numeric { RawValue::from_string(cell.clone()) } else { to_raw_value(cell) };
        properties.insert(heading.clone(), value?);
    }
    Ok(serde_json::to_string(&properties)?)
}

/// Codes such as 007, and those too long for a double, are text.
fn holds_numbers(column: &Column) -> bool {
    column.cells.iter().filter(|cell| !cell.is_empty()).all(|cell| {
        cell.parse::<serde_json::Number>().is_ok() && (cell.len() <= 15 || cell.contains('.'))
    })
}
