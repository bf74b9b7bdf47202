//! The one step from what a file holds to what is solved and drawn. After it, points lie in a plane
//! and sides meet only at corners. [`Attributes::own_coordinates`] is the way back.

use std::collections::HashSet;

use super::attributes::Attributes;
use super::read::Reading;
use super::tidy::tidy;
use crate::geometry::{Coordinates, Edge, Overlay, Shapes, Sites, hull, sorted};
use crate::support::{Error, workers::Workers};

/// Lays degrees on their map and tidies the shapes. `asked` overrules what the file says.
pub fn prepare(reading: &mut Reading, asked: Option<Coordinates>) -> Result<(), Error> {
    let Reading { points, shapes, attributes, notices, .. } = reading;
    let fitted = || Coordinates::Lonlat.map(points, shapes);
    let map = match asked {
        Some(Coordinates::Plane) => None,
        // Saved work and our own exports name their map.
        _ if attributes.map.is_some() => attributes.map,
        Some(Coordinates::Lonlat) => fitted()?,
        None if reading.in_degrees => fitted().unwrap_or_else(|cause| {
            notices.push(format!("The points are taken to lie in a plane, as {cause}."));
            None
        }),
        None => None,
    };
    attributes.lay_on(map, points);
    // Saved work opens just as it was left.
    if reading.state.is_none() {
        notices.extend(map.map(|map| format!("Lengths are in metres, on a map: {map}.")));
        notices.extend(repair(points, shapes, attributes)?);
    }
    Ok(())
}

/// Tidies the shapes, and says what that took.
pub fn repair(
    points: &mut Vec<[f64; 2]>,
    shapes: &mut Shapes,
    attributes: &mut Attributes,
) -> Result<Vec<String>, Error> {
    let repairs = tidy(points, shapes, attributes)?;
    let own = attributes.own_coordinates(points);
    let sentence = |count: usize, first: Option<u32>, [one, many]: [&str; 2]| {
        let [x, y] = own[first? as usize];
        Some(match count {
            1 => format!("{one}, at ({x}, {y})."),
            _ => format!("{count} {many}, the first at ({x}, {y})."),
        })
    };
    let joins = [
        "1 point was joined to a side that it all but touched",
        "points were joined to sides that they all but touched",
    ];
    let splits =
        ["1 crossing of sides became a new corner", "crossings of sides became new corners"];
    let joined = sentence(repairs.joined.len(), repairs.joined.first().copied(), joins);
    let split = sentence(repairs.crossings.len(), repairs.crossings.clone().next(), splits);
    Ok(joined.into_iter().chain(split).collect())
}

/// Takes out the segments round what they enclose, less the part at each hole point, as rings.
pub fn take_rings(
    points: &[[f64; 2]],
    shapes: &mut Shapes,
    holes: &[[f64; 2]],
) -> Result<Vec<Vec<u32>>, Error> {
    let sites = Sites::new(points, &Workers::default())?;
    let rings = Overlay::without_crossings(&sites, shapes)?.enclosed_rings(holes)?;
    let sides: HashSet<Edge> =
        rings.iter().flat_map(|ring| hull::sides(ring)).map(sorted).collect();
    shapes.segments.retain(|&segment| !sides.contains(&sorted(segment)));
    Ok(rings)
}
