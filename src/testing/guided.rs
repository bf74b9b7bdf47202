//! The guided method shows fractions, keeps its promises at every step, and ends.

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::{all_steps, brute, case, is_close, seeded, shapes, start};
use crate::cuts::CutKind;
use crate::learner::{Goal, harder};
use crate::run::event::{Event, Step};
use crate::search::{DpCause, LiftCause};
use crate::{Method, Options, Skeleton, StopReason, solve};

fn guided() -> Options {
    Options { method: Method::Guided, ..Options::default() }
}

fn opens_on_fractions(steps: &[Step]) -> bool {
    let first = steps.iter().find_map(|step| match &step.event {
        Event::Round { nodes, .. } => Some(nodes.iter().any(|node| node.fractional > 0)),
        _ => None,
    });
    first == Some(true)
}

fn branches(steps: &[Step]) -> bool {
    steps.iter().any(|step| matches!(step.event, Event::Branch { .. }))
}

#[test]
fn most_scatters_open_on_fractions() {
    let mut runner = TestRunner::new(seeded(1));
    let sets = (0..200).map(|_| shapes::scatters(12..=25).new_tree(&mut runner).unwrap().current());
    let count = sets.filter(|points| opens_on_fractions(&all_steps(points, &guided()))).count();
    assert!(count >= 130, "{count} of 200");
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_step_keeps_its_promises(points in prop_oneof![shapes::any_kind(12..=28), shapes::wheels(12..=28), shapes::circles(9..=20)]) {
        let optimum = solve(&points, &Options::default()).unwrap().weight;
        let mut bound = 0.0;
        for step in all_steps(&points, &guided()) {
            prop_assert!(step.bound >= bound * (1.0 - 1e-13) && step.bound <= optimum * (1.0 + 1e-12));
            bound = step.bound;
            match step.event {
                Event::Round { round, x, cuts, .. } => {
                    let obey = |a: &([u32; 2], f64), b: &([u32; 2], f64)| a.1 + b.1 <= 1.0 + 1e-6 || !brute::cross(&points, a.0, b.0);
                    prop_assert!(round <= 60 && x.iter().all(|a| x.iter().all(|b| obey(a, b))));
                    prop_assert!(cuts.iter().all(|cut| cut.reason.kind() != CutKind::Crossing));
                }
                Event::Lift { x, shading, short, fit, triangles, .. } => {
                    for &([a, b], value) in &x {
                        let on_side = |from: u32, to: u32| {
                            let has = |corners: &[u32; 3]| (0..3).any(|at| [corners[at], corners[(at + 1) % 3]] == [from, to]);
                            shading.iter().filter(|(corners, _)| has(corners)).map(|(_, share)| share).sum::<f64>()
                        };
                        let bare = short.iter().find(|(edge, _)| *edge == [a, b]).map_or(0.0, |found| found.1);
                        prop_assert!(on_side(a, b).max(on_side(b, a)) <= value + 1e-5);
                        prop_assert!((on_side(a, b).min(on_side(b, a)) + bare - value).abs() < 1e-5);
                    }
                    prop_assert_eq!(short.is_empty(), fit > triangles as f64 - 1e-5);
                }
                _ => {}
            }
        }
        prop_assert!(is_close(bound, optimum));
    }
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn large_faces_keep_true_bounds_and_end_at_the_optimum(points in shapes::any_kind(45..=70)) {
        let optimum = solve(&points, &Options::default()).unwrap().weight;
        let steps = all_steps(&points, &Options { skeleton: Some(Skeleton::None), ..guided() });
        prop_assert!(steps.iter().all(|step| step.bound <= optimum * (1.0 + 1e-12)));
        let last = &steps[steps.len() - 1];
        prop_assert!(is_close(last.bound, optimum) && is_close(last.best, optimum));
    }
}

#[test]
fn a_large_face_is_cut_in_all_its_fractional_components_at_once_and_needs_no_lift() {
    let steps = all_steps(&case("uniform-100a"), &guided());
    let most_in_a_face = |step: &Step| match &step.event {
        Event::Round { cuts, .. } => cuts.chunk_by(|a, b| a.face == b.face).map(<[_]>::len).max(),
        _ => None,
    };
    assert!(steps.iter().find_map(most_in_a_face).unwrap() > 15);
    assert!(!steps.iter().any(|step| matches!(step.event, Event::Lift { .. })));
}

#[test]
fn a_wide_gap_is_lifted_and_a_wheel_ends_in_dynamic_programming() {
    let turns = |name: &str| -> Vec<Result<LiftCause, DpCause>> {
        let turn = |step: Step| match step.event {
            Event::Lift { cause, .. } => Some(Ok(cause)),
            Event::Recurrence { cause, .. } => Some(Err(cause)),
            _ => None,
        };
        all_steps(&case(name), &guided()).into_iter().filter_map(turn).collect()
    };
    assert_eq!(turns("drawn/circle-20"), [Ok(LiftCause::WideGap)]);
    assert_eq!(turns("wheel-25"), [Ok(LiftCause::WideGap), Err(DpCause::Stalled)]);
    assert_eq!(turns("wheel-101"), [Err(DpCause::TooLarge)]);
    assert!(turns("double-chain").contains(&Ok(LiftCause::LargeTree)));
}

#[test]
fn a_stop_at_any_step_proves_that_steps_bound_and_no_more_than_the_optimum() {
    for name in ["double-chain", "wheel-25"] {
        let (points, options) = (case(name), guided());
        let steps = all_steps(&points, &options);
        for (index, step) in steps.iter().enumerate().step_by(if steps.len() > 30 { 3 } else { 1 })
        {
            let mut solver = start(&points, &options);
            (0..=index).for_each(|_| _ = solver.step().unwrap());
            solver.stop(StopReason::Interrupted);
            let bound = solver.finish().unwrap().lower_bound;
            assert!(bound >= step.bound * (1.0 - 1e-11), "{name} {index}");
            assert!(bound <= steps[steps.len() - 1].best * (1.0 + 1e-13), "{name} {index}");
        }
    }
}

#[test]
fn easy_sets_are_made_harder_by_a_small_change() {
    let triangle = vec![[0.0, 0.0], [400.0, 0.0], [150.0, 300.0]];
    let names = [
        "square-grid",
        "triangular-grid",
        "two-rows",
        "uniform-12",
        "drawn/grid-25",
        "drawn/star-20",
        "drawn/scatter-20",
    ];
    for points in names.map(case).into_iter().chain([triangle]) {
        assert!(!opens_on_fractions(&all_steps(&points, &guided())));
        for (goal, settings) in [(Goal::Fractions, vec![guided()]), (Goal::Branch, without_cuts())]
        {
            let found = harder(&points, &settings, goal)
                .unwrap()
                .unwrap_or_else(|| panic!("{goal:?} {points:?}"));
            let steps = all_steps(&found.points, &settings[found.setting]);
            let reached = if goal == Goal::Branch { branches } else { opens_on_fractions };
            assert!(reached(&steps[..=found.step]) && !reached(&steps[..found.step]));
            let changed: Vec<usize> = (0..found.points.len())
                .filter(|&at| points.get(at) != found.points.get(at))
                .collect();
            assert!(changed.len() <= 3);
            let apart = |a: [f64; 2], b: [f64; 2]| (a[0] - b[0]).hypot(a[1] - b[1]);
            let size = points.iter().map(|&point| apart(point, points[0])).fold(0.0, f64::max);
            for at in changed {
                let close = |&&other: &&[f64; 2]| apart(other, found.points[at]) < size / 40.0;
                assert_eq!(found.points.iter().filter(close).count(), 1);
            }
        }
    }
}

fn without_cuts() -> Vec<Options> {
    [Method::Guided, Method::Paper]
        .map(|method| Options { method, cuts: Some(Vec::new()), ..Options::default() })
        .into()
}

#[test]
fn no_point_moves_where_a_setting_branches() {
    for points in ["ellipse-12", "clicks-30", "drawn/circle-12"].map(case) {
        let found = harder(&points, &without_cuts(), Goal::Branch).unwrap().unwrap();
        assert_eq!(found.points, points);
    }
}
