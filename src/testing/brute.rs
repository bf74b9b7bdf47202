//! Brute force on points with whole coordinates. It shares no code with the solver.

pub type Edge = [u32; 2];

pub fn turn(points: &[[f64; 2]], corners: [u32; 3]) -> i128 {
    let [a, b, c] = corners.map(|corner| points[corner as usize].map(|value| value as i128));
    ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])).signum()
}

pub fn cross(points: &[[f64; 2]], [a, b]: Edge, [c, d]: Edge) -> bool {
    turn(points, [a, b, c]) * turn(points, [a, b, d]) < 0
        && turn(points, [c, d, a]) * turn(points, [c, d, b]) < 0
}

pub fn length(points: &[[f64; 2]], edge: Edge) -> f64 {
    let [a, b] = edge.map(|end| points[end as usize]);
    (a[0] - b[0]).hypot(a[1] - b[1])
}

pub fn weight(points: &[[f64; 2]], edges: &[Edge]) -> f64 {
    edges.iter().map(|&edge| length(points, edge)).sum()
}

pub fn is_clear(points: &[[f64; 2]], [a, b]: Edge) -> bool {
    let [p, q] = [a, b].map(|end| points[end as usize]);
    let is_between = |r: [f64; 2]| (p < r && r < q) || (q < r && r < p);
    !(0..points.len() as u32)
        .any(|c| is_between(points[c as usize]) && turn(points, [a, b, c]) == 0)
}

/// Every segment that runs through no point, in sorted order.
pub fn edges(points: &[[f64; 2]]) -> Vec<Edge> {
    let count = points.len() as u32;
    let pairs = (0..count).flat_map(|a| (a + 1..count).map(move |b| [a, b]));
    pairs.filter(|&edge| is_clear(points, edge)).collect()
}

/// A triangulation is a set of edges that do not cross, and that no edge can join.
pub fn is_triangulation(points: &[[f64; 2]], chosen: &[Edge]) -> bool {
    let all = edges(points);
    let is_crossed = |edge: Edge| chosen.iter().any(|&other| cross(points, edge, other));
    all.iter().filter(|edge| chosen.contains(edge)).count() == chosen.len()
        && all.iter().all(|&edge| chosen.contains(&edge) != is_crossed(edge))
}

/// Every triangulation, lightest first.
pub fn triangulations(points: &[[f64; 2]]) -> Vec<Vec<Edge>> {
    let mut found = Vec::new();
    extend(points, &edges(points), &[], &mut Vec::new(), &mut found);
    found.sort_by_cached_key(|edges| weight(points, edges).to_bits());
    found
}

/// `passed` are edges that were left out although nothing chosen crosses them yet.
fn extend(
    points: &[[f64; 2]],
    free: &[Edge],
    passed: &[Edge],
    chosen: &mut Vec<Edge>,
    found: &mut Vec<Vec<Edge>>,
) {
    if !passed.iter().all(|&edge| free.iter().any(|&other| cross(points, edge, other))) {
        return;
    }
    let Some((&edge, rest)) = free.split_first() else { return found.push(chosen.clone()) };
    let uncrossed = |edges: &[Edge]| -> Vec<Edge> {
        edges.iter().copied().filter(|&other| !cross(points, edge, other)).collect()
    };
    chosen.push(edge);
    extend(points, &uncrossed(rest), &uncrossed(passed), chosen, found);
    chosen.pop();
    extend(points, rest, &[passed, &[edge]].concat(), chosen, found);
}

#[test]
fn a_convex_polygon_has_a_catalan_number_of_triangulations() {
    let parabola: Vec<[f64; 2]> = (0..8).map(|x| [f64::from(x), f64::from(x * x)]).collect();
    let found = triangulations(&parabola);
    assert_eq!(found.len(), 132);
    assert!(found.iter().all(|edges| is_triangulation(&parabola, edges)));
    assert!(!is_triangulation(&parabola, &found[0][1..]));
}
