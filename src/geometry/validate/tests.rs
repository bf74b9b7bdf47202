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
