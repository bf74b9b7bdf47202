//! The one definition of a triangulation. Every result passes through here.
//!
//! If each wedge between neighbouring edges closes into a counter-clockwise triangle, and only the
//! boundary has a triangle on one side alone, then the triangles cover the region exactly once. So
//! no test for crossings is needed.

use super::{Edge, Graph, Point, Triangle, orient};
use crate::workers::{Workers, ranges};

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
mod tests {
    use super::*;

    /// A square, a point at its centre and one more inside.
    fn check(inner: &[Edge]) -> Result<usize, &'static str> {
        let points = [(0, 0), (4, 0), (4, 4), (0, 4), (2, 2), (2, 1)]
            .map(|(x, y)| Point { x: f64::from(x), y: f64::from(y) });
        let hull = [[0, 1], [1, 2], [2, 3], [3, 0]];
        let edges = [&hull, inner].concat();
        validate(&points, &hull, &edges, &Workers::default()).map(|triangles| triangles.len())
    }

    const GOOD: [Edge; 7] = [[0, 4], [1, 4], [2, 4], [3, 4], [0, 5], [1, 5], [4, 5]];

    #[test]
    fn accepts_a_triangulation() {
        assert_eq!(check(&GOOD), Ok(6));
    }

    #[test]
    fn rejects_any_edge_dropped_added_or_replaced() {
        let others = [[0, 2], [1, 3], [2, 5], [3, 5], [0, 1], [4, 4]];
        for dropped in 0..GOOD.len() {
            let mut edges = GOOD.to_vec();
            let old = edges.remove(dropped);
            assert!(check(&edges).is_err(), "without {old:?}");
            for new in others {
                let is_flip = [([1, 4], [2, 5]), ([0, 4], [3, 5])].contains(&(old, new));
                assert_eq!(check(&[&edges[..], &[new]].concat()).is_ok(), is_flip, "{new:?}");
                assert!(check(&[&GOOD[..], &[new]].concat()).is_err(), "with {new:?}");
            }
        }
    }
}
