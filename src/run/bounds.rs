//! Lower bounds that need no LP.

use super::problem::Problem;
use crate::geometry::{Graph, is_minute, length, weight, weight_of_shortest};

/// The fixed edges, and as many of the shortest open ones as a triangulation needs.
pub fn of_candidates(problem: &Problem, graph: &Graph) -> f64 {
    let need = problem.edge_count() - graph.fixed_edges().count();
    weight(problem.points(), graph.fixed_edges())
        + weight_of_shortest(problem.points(), graph.open_edges(), need)
}

/// The hull, and three edges at each inner point, none shorter than the way to its nearest
/// neighbour. The Delaunay triangulation holds those.
pub fn of_neighbours(problem: &Problem) -> f64 {
    let points = problem.points();
    let walls = weight(points, problem.walls.iter().copied());
    if problem.is_face || problem.limit.is_finite() || points.iter().copied().any(is_minute) {
        return walls;
    }
    let mut nearest = vec![f64::INFINITY; points.len()];
    for &edge in &problem.first().edges {
        let length = length(points, edge);
        edge.iter().for_each(|&end| nearest[end as usize] = length.min(nearest[end as usize]));
    }
    let closest = nearest.iter().fold(f64::INFINITY, |closest, &length| length.min(closest));
    problem.boundary.iter().for_each(|edge| nearest[edge[0] as usize] = 0.0);
    // The inner points account for 3 ends each, of the 2(3n − 3 − 2h) that inner edges have.
    let other_ends = (3 * points.len() - problem.walls.len() - 6) as f64;
    (walls + 1.5 * nearest.iter().sum::<f64>() + 0.5 * other_ends * closest) * (1.0 - 1e-9)
}
