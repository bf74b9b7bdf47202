use proptest::prelude::*;

use crate::geometry::{Coordinates, Projection, Shapes};
use crate::testing::seeded;
use crate::{Drawing, Error, Options, solve};

fn fitted(points: &[[f64; 2]], ring: &[u32]) -> Projection {
    let polygons = if ring.is_empty() { vec![] } else { vec![vec![ring.to_vec()]] };
    Projection::fitted(points, &Shapes { polygons, segments: vec![] }).unwrap()
}

fn in_degrees() -> Options {
    Options { coordinates: Coordinates::Lonlat, ..Options::default() }
}

#[test]
fn a_degree_is_as_long_as_the_tables_for_wgs_84_say() {
    for (true_latitude, metres) in [(0.0, [111_319.0, 110_574.0]), (-60.0, [55_800.0, 111_412.0])] {
        let scales = Projection { true_latitude, seam: None }.metres_per_degree();
        assert_eq!(scales.map(f64::round), metres);
    }
}

#[test]
fn the_shorter_diagonal_is_the_one_that_is_shorter_on_the_ground() {
    let kite = [[9.0, 70.0], [10.0, 69.5], [11.0, 70.0], [10.0, 70.5]];
    assert!(solve(&kite, &Options::default()).unwrap().edges.contains(&[1, 3]));
    let found = solve(&kite, &in_degrees()).unwrap();
    assert!(found.edges.contains(&[0, 2]));
    assert_eq!(found.map.unwrap().true_latitude, 70.0);
}

#[test]
fn a_set_across_the_180th_meridian_weighs_as_it_would_anywhere_else() {
    let around = |east: f64| {
        let wrapped = |x: f64| (x + east + 180.0).rem_euclid(360.0) - 180.0;
        let mut island = Drawing::default();
        let ring = [[-2.0, -17.0], [1.5, -18.0], [0.25, -16.5], [2.0, -15.0], [-1.0, -15.5]];
        island.add_polygon([ring.map(|[x, y]| [wrapped(x), y])]);
        island.solve(&in_degrees()).unwrap()
    };
    assert_eq!(
        (around(180.0).edges, around(180.0).weight),
        (around(0.0).edges, around(0.0).weight)
    );
}

#[test]
fn shapes_that_go_round_the_globe_stay_as_they_are() {
    let band = |east: f64| [[-east, 0.0], [east, 0.0], [east, 10.0], [-east, 10.0]];
    assert_eq!(fitted(&band(180.0), &[0, 1, 2, 3]).seam, None);
    assert_eq!(fitted(&band(120.0), &[0, 1, 2, 3]).seam, None);
    assert_eq!(fitted(&band(120.0), &[]).seam, Some(0.0));
    assert_eq!(fitted(&band(170.0), &[0, 1, 2, 3]).seam, Some(0.0));
    assert_eq!(fitted(&band(89.0), &[]).seam, None);
}

#[test]
fn points_in_line_on_a_grid_stay_in_line() {
    let rows = (0..9).flat_map(|y| (0..=y).map(move |x| [x, y].map(f64::from)));
    let grid: Vec<[f64; 2]> = rows.map(|[x, y]| [101.0 + x / 4.0, 53.0 + y / 2.0]).collect();
    assert_eq!(solve(&grid, &in_degrees()).unwrap().triangles.len(), 64);
}

#[test]
fn metres_are_refused_as_degrees() {
    let survey = [[530_306.8, 180_553.7], [530_703.7, 180_340.2], [530_513.7, 180_201.3]];
    let Err(Error::OutOfRange(why)) = solve(&survey, &in_degrees()) else { panic!("solved") };
    assert!(why.contains("(530306.8, 180553.7) is no longitude"), "{why}");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn degrees_come_back_to_the_bit(points in prop::collection::vec([-180.0..360.0, -90.0..90.0_f64], 1..5)) {
        let map = fitted(&points, &[]);
        prop_assert_eq!(&map.to_degrees(&map.to_metres(&points), &points), &points);
        let typed: Vec<_> = points.iter().map(|point| point.map(|x| (x.min(179.0) * 1e6).round() / 1e6)).collect();
        let map = fitted(&typed, &[]);
        prop_assert_eq!(map.to_degrees(&map.to_metres(&typed), &[]), typed);
    }
}
