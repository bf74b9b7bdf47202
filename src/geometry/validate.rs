//! The one definition of a triangulation. Every result passes through here.
//!
//! If each wedge between neighbouring edges closes into a counter-clockwise triangle, and only the
//! boundary has a triangle on one side alone, then the triangles cover the region exactly once. So
//! no test for crossings is needed.

use super::{Edge, Graph, Point, Triangle, orient};
use crate::support::workers::{Workers, ranges};

/// The triangles that `edges` cut the region left of `boundary` into, or what is wrong with them.
/// `edges` include the boundary's, and must reach every point.
pub fn validate(
    points: &[Point],
    boundary: &[Edge],
    edges: &[Edge],
    workers: &Workers,
) -> Result<Vec<Triangle>, &'static str> {
    if edges.iter().any(|[a, b]| a == b) {
        return Err("an edge joins a point to itself");
    }
    let graph = Graph::new(points, &[edges], workers);
    let slot = |edge: Edge| graph.slot(points, edge).ok_or("an edge of the boundary is missing");
    let mut faces_outside = vec![false; graph.slot_count()];
    for &[a, b] in boundary {
        faces_outside[slot([b, a])?] = true;
    }
    for &edge in boundary {
        faces_outside[slot(edge)?] = false;
    }
    let lists = workers.map(ranges(points.len(), 8192), |range| {
        let mut triangles = Vec::with_capacity(2 * range.len());
        for point in range {
            close_wedges(points, &graph, &faces_outside, point as u32, &mut triangles)?;
        }
        Ok(triangles)
    });
    let triangles = lists.into_iter().collect::<Result<Vec<_>, &str>>()?.concat();
    // Each triangle was checked from its lowest corner alone. This shows that no wedge is left.
    let wedges = faces_outside.iter().filter(|&&outside| !outside).count();
    if 3 * triangles.len() == wedges { Ok(triangles) } else { Err(NOT_A_TRIANGLE) }
}

const NOT_A_TRIANGLE: &str = "edges cross, or leave a face that is not a triangle";

fn close_wedges(
    points: &[Point],
    graph: &Graph,
    faces_outside: &[bool],
    a: u32,
    triangles: &mut Vec<Triangle>,
) -> Result<(), &'static str> {
    // The far side of the wedge that lies left of an edge.
    let across = |from: u32, position: usize| {
        let fan = graph.fan(from);
        let inside = !faces_outside[graph.slots(from).start + position];
        inside.then(|| fan.get(position + 1).unwrap_or(&fan[0]).to())
    };
    let follow = |edge: Edge| across(edge[0], graph.position(points, edge)?);
    if graph.fan(a).len() < 2 {
        return Err("a point is the corner of no triangle");
    }
    for (position, link) in graph.fan(a).iter().enumerate() {
        let b = link.to();
        let Some(c) = across(a, position).filter(|&c| a < b && a < c) else { continue };
        let turns_left = orient(points[a as usize], points[b as usize], points[c as usize]) > 0.0;
        if !turns_left || follow([b, c]) != Some(a) || follow([c, a]) != Some(b) {
            return Err(NOT_A_TRIANGLE);
        }
        triangles.push([a, b, c]);
    }
    Ok(())
}

#[cfg(test)]
mod tests;
