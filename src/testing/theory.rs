//! Sections 5 and 6 of the paper, and the rival triangulations.

use proptest::prelude::*;

use super::{brute, case, is_close, options, seeded, shapes};
use crate::geometry::{Shapes, sorted};
use crate::lp::{Lp, Relation, Row};
use crate::support::control::Control;
use crate::theory::{delaunay, facet, flip, greedy, length_range, packing, region};
use crate::{Error, Method, Options, Skeleton, Status, solve};

fn longest(points: &[[f64; 2]], edges: &[[u32; 2]]) -> f64 {
    edges.iter().map(|&edge| brute::length(points, edge)).fold(0.0, f64::max)
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn the_outline_and_the_pairs_of_free_points_are_all_their_edges(points in shapes::any_kind(4..=11)) {
        let found = region(&points, Shapes::NONE).unwrap();
        let mut edges: Vec<_> = [found.outline, found.pairs].concat().into_iter().map(sorted).collect();
        let mut expected: Vec<_> = brute::edges(&points).into_iter().map(sorted).collect();
        edges.sort_unstable();
        expected.sort_unstable();
        prop_assert_eq!(edges, expected);
    }

    #[test]
    fn the_flow_has_the_value_of_the_simplex_method(points in shapes::any_kind(4..=11), share in 0.3..1.2_f64) {
        let edges = brute::edges(&points);
        let limit = share * longest(&points, &edges);
        let costs: Vec<f64> = edges.iter().map(|&edge| brute::length(&points, edge) - limit).collect();
        let pairs = (0..edges.len()).flat_map(|a| (0..a).map(move |b| [a, b]));
        let rows: Vec<Row> = pairs
            .filter(|&[a, b]| brute::cross(&points, edges[a], edges[b]))
            .map(|pair| Row { terms: pair.map(|e| (e, 1.0)).to_vec(), relation: Relation::AtMost, rhs: 1.0 })
            .collect();
        let x = Lp::solve(&costs, rows.iter(), true, &Control::default()).ok().unwrap().values();
        let expected: f64 = x.iter().zip(&costs).map(|(x, cost)| -x * cost).sum();

        let found = packing(&points, Some(limit)).unwrap();
        prop_assert!((found.value - expected).abs() <= 1e-9 * limit);
        let value = |index: usize| found.x.iter().find(|(edge, _)| *edge == edges[index]).unwrap().1;
        prop_assert!(rows.iter().all(|row| value(row.terms[0].0) + value(row.terms[1].0) <= 1.0));
    }

    #[test]
    fn length_limits_match_brute_force(points in shapes::any_kind(4..=9), share in 0.95..1.3_f64, bits in 0..6_usize) {
        let all = brute::triangulations(&points);
        let least = all.iter().map(|edges| longest(&points, edges)).fold(f64::INFINITY, f64::min);
        let range = length_range(&points).unwrap();
        let pairs = (0..points.len() as u32).flat_map(|a| (0..a).map(move |b| [a, b]));
        prop_assert!(is_close(range.least, least));
        prop_assert!(is_close(range.longest, longest(&points, &pairs.collect::<Vec<_>>())));

        let method = [Method::Paper, Method::Triangles, Method::Fast][bits / 2];
        let limit = share * least;
        let options = Options { method, length_limit: Some(limit), packing: bits % 2 == 1, ..Options::default() };
        match (solve(&points, &options), all.iter().find(|edges| longest(&points, edges) < limit)) {
            (Ok(found), Some(best)) => {
                prop_assert_eq!(found.status, Status::Restricted);
                prop_assert!(is_close(found.weight, brute::weight(&points, best)));
                prop_assert!(longest(&points, &found.edges) < limit);
            }
            (found, best) => prop_assert_eq!((found, best), (Err(Error::LimitTooLow(range.least)), None)),
        }
    }

    #[test]
    fn a_limit_that_binds_only_inner_edges_matches_brute_force(points in shapes::wheels(8..=10), share in 1.0..1.2_f64) {
        let all = brute::triangulations(&points);
        let limit = share * length_range(&points).unwrap().least;
        let best = all.iter().find(|edges| longest(&points, edges) < limit).unwrap();
        for packing in [false, true] {
            let options = Options { length_limit: Some(limit), packing, ..options(Method::Paper, Skeleton::Lmt) };
            prop_assert!(is_close(solve(&points, &options).unwrap().weight, brute::weight(&points, best)));
        }
    }

    #[test]
    fn the_rivals_are_what_they_claim(points in shapes::any_kind(4..=25)) {
        let found = greedy(&points, Shapes::NONE).unwrap().edges;
        prop_assert!(brute::is_triangulation(&points, &found));
        for edge in brute::edges(&points).into_iter().filter(|edge| !found.contains(edge)) {
            let is_earlier = |other| brute::length(&points, other) <= brute::length(&points, edge) * (1.0 + 1e-14);
            prop_assert!(found.iter().any(|&other| brute::cross(&points, edge, other) && is_earlier(other)));
        }
        let found = delaunay(&points, Shapes::NONE).unwrap();
        prop_assert!(brute::is_triangulation(&points, &found.edges));
        // An edge can flip if some segment crosses it and nothing else.
        let crossed_by = |segment| found.edges.iter().copied().filter(|&edge| brute::cross(&points, segment, edge)).collect();
        let flippable: Vec<_> = brute::edges(&points).into_iter().map(crossed_by).filter(|crossed: &Vec<_>| crossed.len() == 1).flatten().collect();
        for &edge in &found.edges {
            let flipped = flip(&points, Shapes::NONE, &found.edges, edge);
            prop_assert_eq!(flipped.is_ok(), flippable.contains(&edge), "{:?}", edge);
            let Ok(flipped) = flipped else { continue };
            prop_assert!(brute::is_triangulation(&points, &flipped.edges) && !flipped.edges.contains(&edge));
            // Of the two diagonals, Delaunay's faces the smaller angles.
            let apexes = flipped.edges.iter().find(|edge| !found.edges.contains(edge)).unwrap();
            let angles: f64 = apexes.iter().map(|&apex| angle_at(&points, apex, edge)).sum();
            prop_assert!(angles <= std::f64::consts::PI + 1e-6);
        }
    }
}

fn angle_at(points: &[[f64; 2]], apex: u32, edge: [u32; 2]) -> f64 {
    let [a, b] =
        edge.map(|end| [0, 1].map(|axis| points[end as usize][axis] - points[apex as usize][axis]));
    (a[0] * b[1] - a[1] * b[0]).abs().atan2(a[0] * b[0] + a[1] * b[1])
}

#[test]
fn twice_the_shortest_length_solves_the_triangular_grid() {
    let points = case("triangular-grid");
    let full = packing(&points, None).unwrap();
    assert_eq!((full.x.iter().filter(|(_, x)| *x == 0.5).count(), full.x.len()), (126, 141));

    let reduced = packing(&points, Some(2.0 * length_range(&points).unwrap().shortest)).unwrap();
    let used: Vec<_> = reduced.x.iter().filter(|(_, x)| *x == 1.0).map(|(edge, _)| *edge).collect();
    assert!(reduced.triangulation);
    assert!(is_close(
        brute::weight(&points, &used),
        solve(&points, &Options::default()).unwrap().weight
    ));
}

#[test]
fn proposition_2_agrees_with_a_rank_computation() {
    for count in 6..=8_u32 {
        let points: Vec<[f64; 2]> = (0..count).map(|x| [x, x * x].map(f64::from)).collect();
        let edges = brute::edges(&points);
        let all = brute::triangulations(&points);
        let mut verdicts = Vec::new();
        for subset in (0..1_u32 << count).filter(|subset| subset.count_ones() >= 4) {
            let corners: Vec<u32> = (0..count).filter(|corner| subset >> corner & 1 == 1).collect();
            let found = facet(&points, &corners).unwrap();
            // The independent sets on the face are the subsets of triangulations that fill the
            // polygon. Those with at most one edge more span all the others.
            let mut on_face = Vec::new();
            for triangulation in &all {
                let (inside, outside): (Vec<_>, Vec<_>) =
                    triangulation.iter().partition(|e| found.diagonals.contains(e));
                for extra in outside
                    .iter()
                    .map(Some)
                    .chain([None])
                    .filter(|_| inside.len() == found.rhs as usize)
                {
                    on_face.push(
                        edges
                            .iter()
                            .map(|e| f64::from(inside.contains(e) || extra == Some(e)))
                            .collect(),
                    );
                }
            }
            // The face misses the origin, so it is a facet when its vertices have full rank.
            assert_eq!(found.facet, rank(on_face) == edges.len(), "{corners:?} of {count}");
            verdicts.push(found.facet);
        }
        assert!(verdicts.contains(&true) && verdicts.contains(&false));
    }
}

fn rank(rows: Vec<Vec<f64>>) -> usize {
    let mut basis: Vec<(usize, Vec<f64>)> = Vec::new();
    for mut row in rows {
        for (pivot, other) in &basis {
            let factor = row[*pivot] / other[*pivot];
            row.iter_mut().zip(other).for_each(|(value, other)| *value -= factor * other);
        }
        basis.extend(row.iter().position(|value| value.abs() > 1e-9).map(|pivot| (pivot, row)));
    }
    basis.len()
}
