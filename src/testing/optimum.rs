//! Every method finds the optimum, whatever its switches.

use proptest::prelude::*;

use super::{brute, is_close, options, seeded, shapes};
use crate::{CutFamily, Method, NodeOrder, Options, Skeleton, Status, solve};

const METHODS: [Method; 4] = [Method::Paper, Method::Triangles, Method::Fast, Method::Guided];
const SKELETONS: [Skeleton; 3] = [Skeleton::None, Skeleton::Beta, Skeleton::Lmt];

fn every_combination() -> impl Iterator<Item = Options> {
    let bases = METHODS.into_iter().flat_map(|method| SKELETONS.map(|s| options(method, s)));
    bases.flat_map(|base| {
        (0..64).map(move |bits: usize| {
            let families = (0..4).filter(|bit| bits >> bit & 1 == 1).map(|bit| CutFamily::ALL[bit]);
            let families = families.chain(bits.is_multiple_of(5).then_some(CutFamily::Rank));
            Options {
                cuts: Some(families.collect()),
                packing: bits & 16 != 0,
                node_order: if bits & 32 != 0 {
                    NodeOrder::DepthFirst
                } else {
                    NodeOrder::BestBound
                },
                cuts_per_round: [None, Some(1), Some(3)][bits % 3],
                ..base.clone()
            }
        })
    })
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_combination_of_switches_matches_brute_force(points in shapes::any_kind(4..=9)) {
        let optimum = brute::weight(&points, &brute::triangulations(&points)[0]);
        for options in every_combination() {
            let solution = solve(&points, &options).unwrap();
            prop_assert_eq!(solution.status, Status::Optimal);
            prop_assert!(is_close(solution.weight, optimum), "{options:?}");
            prop_assert!(is_close(brute::weight(&points, &solution.edges), optimum));
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_methods_agree(points in shapes::any_kind(10..=13)) {
        // With no skeleton, the triangle model rests on no geometric theorem.
        let expected = solve(&points, &options(Method::Triangles, Skeleton::None)).unwrap();
        prop_assert!(brute::is_triangulation(&points, &expected.edges));
        let paper = [Skeleton::Beta, Skeleton::Lmt].map(|skeleton| (Method::Paper, skeleton));
        let guided = [Skeleton::Beta, Skeleton::None].map(|skeleton| (Method::Guided, skeleton));
        let fast = SKELETONS.map(|skeleton| (Method::Fast, skeleton));
        for (method, skeleton) in paper.into_iter().chain(guided).chain(fast) {
            let found = solve(&points, &options(method, skeleton)).unwrap();
            prop_assert_eq!(found.status, Status::Optimal);
            prop_assert!(is_close(found.weight, expected.weight), "{method:?} {skeleton:?}");
            prop_assert!(brute::is_triangulation(&points, &found.edges));
        }
    }

    #[test]
    fn dynamic_programming_agrees_with_the_lp_on_faces_with_holes(points in shapes::wheels(14..=26)) {
        let expected = solve(&points, &options(Method::Triangles, Skeleton::Beta)).unwrap();
        for skeleton in SKELETONS {
            let found = solve(&points, &options(Method::Fast, skeleton)).unwrap();
            prop_assert!(is_close(found.weight, expected.weight), "{skeleton:?}");
        }
    }

    #[test]
    fn the_lmt_skeleton_keeps_the_optimum(points in shapes::any_kind(20..=45)) {
        let expected = solve(&points, &options(Method::Triangles, Skeleton::Beta)).unwrap();
        for method in [Method::Triangles, Method::Fast] {
            let found = solve(&points, &options(method, Skeleton::Lmt)).unwrap();
            prop_assert_eq!(found.status, Status::Optimal);
            prop_assert!(is_close(found.weight, expected.weight), "{method:?}");
        }
    }

    #[test]
    fn scale_and_offset_do_not_matter(
        points in shapes::any_kind(5..=12),
        power in -1000..900_i32,
        method in prop::sample::select(&METHODS[..]),
    ) {
        let options = Options { method, ..Options::default() };
        let scale = 2_f64.powi(power);
        let moved: Vec<[f64; 2]> = points.iter().map(|p| p.map(|v| (v + 4e15) * scale)).collect();
        let expected = solve(&points, &options).unwrap().weight * scale;
        prop_assert!(is_close(solve(&moved, &options).unwrap().weight, expected));
    }

    #[test]
    fn points_one_ulp_apart_are_two(points in shapes::any_kind(4..=9), nudges in [0..4_usize, 0..4, 0..4]) {
        let mut all = points.clone();
        all.push([0.0, 0.0]);
        for (index, nudge) in nudges.into_iter().enumerate() {
            let [x, y] = all[if index == 0 { 0 } else { points.len() }];
            all.push([[x.next_up(), y], [x, y.next_up()], [x.next_down(), y.next_up()], [x, y]][nudge]);
        }
        let distinct = (0..all.len()).filter(|&index| !all[..index].contains(&all[index])).count();
        let expected = solve(&all, &options(Method::Triangles, Skeleton::None)).unwrap();
        prop_assert_eq!(expected.stats.points, distinct);
        for method in METHODS {
            let found = solve(&all, &Options { method, ..Options::default() }).unwrap();
            prop_assert_eq!(found.status, Status::Optimal);
            prop_assert!(is_close(found.weight, expected.weight), "{method:?}");
        }
    }
}
