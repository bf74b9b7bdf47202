//! Lines and polygons in JSON: rings of corners, or of the indices of points.

use super::value::{Member, Value, member};
use crate::io::read::error::{Result, quote};
use crate::io::read::reading::{Position, Reading};
use crate::io::read::{names, names::is_geographic, number, text::is_among};

pub const OUTLINES: &str =
    "outer_boundary region_boundary polygon boundary outline outer exterior shell rings";
pub const SEGMENTS: &str = "segments additional_constraints";
pub const HOLES: &str = "holes interiors";

/// `[x, y]`, `[x, y, height]`, or an object whose keys name x and y.
pub fn position(value: Value) -> Result<Position> {
    let (keys, cells) = (value.keys(), value.texts());
    let pairs =
        if keys.is_empty() || keys == ["x", "y"] { vec![[0, 1]] } else { names::pairs(&keys) };
    let ([[x, y]], 2..) = (&pairs[..], cells.len()) else { return Err(value.expected("[x, y]")) };
    let point = number::point(&cells[*x], &cells[*y]).map_err(|cause| value.fault(cause))?;
    let height = (2..cells.len()).find(|&at| keys.get(at).is_none_or(|key| names::is_height(key)));
    Ok((point, height.and_then(|at| cells[at].parse().ok())))
}

fn index(item: Value, count: usize) -> Result<u32> {
    let fault =
        || format!("{} is no index of the {count} points, counting from 0", quote(item.json));
    let index = item.whole().filter(|&index| index < count);
    index.map(|index| index as u32).ok_or_else(|| item.fault(fault()))
}

/// The corners of a line or a ring, each given as a position or by its index.
pub fn corners(list: Value, reading: &mut Reading) -> Result<Vec<u32>> {
    let items = list.list()?;
    let keys = items.first().map_or(Vec::new(), |first| first.keys());
    reading.in_degrees |= names::pairs(&keys).iter().any(|&[x, _]| is_geographic(&keys[x], 0));
    let corner = |item: Value| match item.is_container() {
        true => reading.corner(position(item)?),
        false => index(item, reading.points.len()),
    };
    items.into_iter().map(corner).collect()
}

fn rings(list: Value, reading: &mut Reading) -> Result<Vec<Vec<u32>>> {
    list.list()?.into_iter().map(|ring| corners(ring, reading)).collect()
}

/// One ring, the rings of a polygon, or those of several.
fn polygons(list: Value, reading: &mut Reading) -> Result<Vec<Vec<Vec<u32>>>> {
    match list.depth() {
        ..3 => Ok(vec![vec![corners(list, reading)?]]),
        3 => Ok(vec![rings(list, reading)?]),
        _ => list.items().into_iter().map(|polygon| rings(polygon, reading)).collect(),
    }
}

/// Adds the `coordinates` of a GeoJSON Polygon or MultiPolygon.
pub fn nested_rings(list: Value, reading: &mut Reading) -> Result {
    if list.depth() < 3 {
        return Err(list.expected("rings of [x, y]"));
    }
    polygons(list, reading).map(|all| all.into_iter().for_each(|one| reading.add_polygon(one)))
}

/// Adds the shapes among an object's members, after its points. Where those are one flat list, as
/// for mapbox/earcut, `holes` says where each ring after the first starts.
pub fn beside_points(
    members: &[Member],
    is_flat: bool,
    is_result: bool,
    reading: &mut Reading,
) -> Result {
    let (count, skips_shapes) = (reading.points.len(), reading.skips_shapes);
    let find = |keys: &str| {
        let found = members.iter().filter(|(key, value)| is_among(keys, key) && value.is_filled());
        match Vec::from_iter(found)[..] {
            [&(_, list)] if list.is_list() => Ok(Some(list)),
            [.., (key, odd)] if !skips_shapes => {
                Err(odd.fault(format!("{} must be the only list of its kind", quote(key))))
            }
            _ => Ok(None),
        }
    };
    let (holes, segments) = (find(HOLES)?, find(SEGMENTS)?);
    for segment in segments.map_or(Vec::new(), Value::items) {
        corners(segment, reading).map(|ends| reading.add_line(&ends))?;
    }
    let mut found = Vec::new();
    if let Some(outline) = find(OUTLINES)? {
        let end = |end: Value| index(end, count).ok();
        let differ = |a: Value, b: Value| end(a).zip(end(b)).is_some_and(|(a, b)| a != b);
        let is_side = |pair: Value| matches!(pair.items()[..], [a, b] if differ(a, b));
        if outline.items().into_iter().all(is_side) {
            let advice = "list the corners' indices in their order, as in [0, 1, 2]";
            return Err(outline.fault(format!("these may be corners, or sides by index; {advice}")));
        }
        found = polygons(outline, reading)?;
    }
    let are_rings = |list: Value| list.items().iter().all(|ring| ring.items().len() > 2);
    for polygon in find("polygons")?.map_or(Vec::new(), Value::items) {
        let is_by_index = polygon.depth() == 2 && count > 0 && !polygon.json.contains(['.', '{']);
        // In a result of our own, even a ring that has shrunk to two corners is no [x, y].
        match is_result || is_by_index && are_rings(polygon) {
            true => found.push(rings(polygon, reading)?),
            false => found.extend(polygons(polygon, reading)?),
        }
    }
    match (holes, &mut found[..]) {
        (Some(holes), [polygon]) if are_rings(holes) => polygon.extend(rings(holes, reading)?),
        (_, []) if is_flat && segments.is_none() && member(members, HOLES).is_some() => {
            let starts = holes.map_or(Ok(Vec::new()), |starts| corners(starts, reading))?;
            let bounds = [&[0], &starts[..], &[count as u32]].concat();
            found.push(bounds.windows(2).map(|two| (two[0]..two[1]).collect()).collect());
        }
        // Triangle's bindings give each hole by a point in it, as a .poly file does.
        (Some(holes), []) if segments.is_some() => {
            let points = holes.items().into_iter().map(|hole| Ok(position(hole)?.0));
            let points: Vec<[f64; 2]> = points.collect::<Result<_>>()?;
            reading.enclose(&points).map_err(|cause| holes.fault(cause))?;
        }
        (Some(holes), _) if !reading.skips_shapes => {
            return Err(holes.fault("holes must be rings, beside the one outline that they lie in"));
        }
        _ => {}
    }
    found.into_iter().for_each(|rings| reading.add_polygon(rings));
    Ok(())
}
