use proptest::prelude::*;

use super::*;
use crate::geometry::{Overlay, Sites};
use crate::io::attributes::Feature;
use crate::support::workers::Workers;
use crate::testing::seeded;

fn tidied(points: &[[f64; 2]], shapes: &Shapes) -> (Vec<[f64; 2]>, Shapes, Repairs) {
    let (mut points, mut shapes) = (points.to_vec(), shapes.clone());
    let repairs = tidy(&mut points, &mut shapes, &mut Attributes::default()).unwrap();
    (points, shapes, repairs)
}

fn total_length(points: &[[f64; 2]], shapes: &Shapes) -> f64 {
    let length = |[a, b]: Edge| at(points[a as usize]).distance(at(points[b as usize]));
    shapes.sides().map(|(side, _)| length(side)).sum()
}

/// It ends with no crossing by the solver's exact test, keeps the sides' length, and is then at rest.
fn check(given: &[[f64; 2]], shapes: &Shapes) {
    let (points, tidy_shapes, _) = tidied(given, shapes);
    if let Ok(sites) = Sites::new(&points, &Workers::default()) {
        assert_eq!(Overlay::new(&sites, &tidy_shapes).unwrap().crossings, []);
    }
    let [before, after] = [total_length(given, shapes), total_length(&points, &tidy_shapes)];
    assert!((before - after).abs() < 1e-6 * (1.0 + before), "{before} became {after}");
    assert!(given.iter().zip(&points).all(|(&a, &b)| at(a).distance(at(b)) < 1e-6));
    assert_eq!(tidied(&points, &tidy_shapes), (points.clone(), tidy_shapes, at_rest(points.len())));
}

fn at_rest(points: usize) -> Repairs {
    Repairs { joined: BTreeSet::new(), crossings: points as u32..points as u32 }
}

fn ring(count: usize) -> Shapes {
    Shapes { polygons: vec![vec![(0..count as u32).collect()]], segments: vec![] }
}

fn lines(count: usize) -> Shapes {
    Shapes {
        polygons: vec![],
        segments: (0..count as u32).map(|at| [2 * at, 2 * at + 1]).collect(),
    }
}

#[test]
fn a_corner_typed_on_a_slanted_side_splits_it() {
    let points = [[0.0, 0.0], [30.0, 9.0], [12.0, 3.6], [12.0, -5.0]];
    let (same, shapes, repairs) = tidied(&points, &lines(2));
    assert_eq!((same, shapes.segments), (points.to_vec(), vec![[0, 2], [2, 1], [2, 3]]));
    assert_eq!(repairs, Repairs { joined: [2].into(), ..at_rest(4) });
}

#[test]
fn shapes_that_are_sound_are_left_alone_at_any_scale() {
    for (scale, shift) in [(1.0, 0.0), (1e-300, 0.0), (1e300, 0.0), (1.0, 1e15)] {
        let t = [[0.0, 0.0], [4.0, 2.0], [2.0, 1.0], [2.0, 4.0]];
        let points = t.map(|point| point.map(|value| value * scale + shift));
        assert_eq!(tidied(&points, &lines(2)), (points.to_vec(), lines(2), at_rest(4)));
    }
}

#[test]
fn a_crossing_gets_a_height_and_features_keep_their_segments() {
    let mut points = vec![[0.0, 0.0], [8.0, 0.0], [2.0, -1.0], [2.0, 3.0]];
    let features = [0..1, 1..2].map(|segments| Feature { segments, ..Feature::default() }).to_vec();
    let heights = vec![Some(10.0), Some(50.0), None, None];
    let mut attributes = Attributes { heights, features, ..Attributes::default() };
    tidy(&mut points, &mut lines(2), &mut attributes).unwrap();
    assert_eq!((points[4], attributes.height(4)), ([2.0, 0.0], Some(20.0)));
    assert_eq!(Vec::from_iter(attributes.features.into_iter().map(|it| it.segments)), [0..2, 2..4]);
}

#[test]
fn many_lines_through_one_place_get_one_corner() {
    let ends = (0..60)
        .map(|at| (f64::from(at / 2) * 0.1 + f64::from(at % 2) * std::f64::consts::PI).sin_cos());
    let points: Vec<_> = ends.map(|(sin, cos)| [0.3 + cos, 0.7 + sin]).collect();
    assert_eq!(tidied(&points, &lines(30)).2.crossings, 60..61);
    check(&points, &lines(30));
}

/// Places on a coarse grid of decimals, shaken by about as much as the tolerance.
fn shaken_grid() -> impl Strategy<Value = Vec<[f64; 2]>> {
    let coordinate = |power: i32| {
        (0..5, -3.0..3.0).prop_map(move |(at, by)| 0.3 * f64::from(at) + by * 10_f64.powi(power))
    };
    (-17..-9).prop_flat_map(move |power| {
        prop::collection::vec([coordinate(power), coordinate(power)], 4..24)
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn tidying_ends_on_sides_that_all_but_coincide(points in shaken_grid()) {
        check(&points, &ring(points.len()));
        check(&points, &lines(points.len() / 2));
    }

    #[test]
    fn tidying_ends_on_scribbles(points in prop::collection::vec([-9.0..9.0, -9.0..9.0_f64], 4..30)) {
        check(&points, &ring(points.len()));
    }
}
