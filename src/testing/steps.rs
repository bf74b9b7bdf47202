//! Everything that a step says is true.

use proptest::prelude::*;

use super::{all_steps, brute, case, is_close, options, seeded, shapes, start};
use crate::cuts::{Cut, Reason, Sense, Verdict};
use crate::geometry::Shapes;
use crate::run::Solver;
use crate::run::event::Event;
use crate::support::control::Control;
use crate::{
    BranchingRule, CutChoice, CutFamily, Method, Options, Skeleton, Status, StopReason, solve,
};

pub fn holds_for(cut: &Cut, triangulation: &[[u32; 2]]) -> bool {
    let used = cut.edges.iter().filter(|edge| triangulation.contains(edge)).count() as u32;
    if cut.sense == Sense::AtMost { used <= cut.rhs } else { used >= cut.rhs }
}

fn violation(cut: &Cut, x: &[([u32; 2], f64)]) -> f64 {
    let lhs: f64 = x.iter().filter(|(edge, _)| cut.edges.contains(edge)).map(|(_, x)| x).sum();
    assert!((lhs - cut.lhs).abs() < 1e-9, "{cut:?}");
    (lhs - f64::from(cut.rhs)) * if cut.sense == Sense::AtMost { 1.0 } else { -1.0 }
}

/// Whether the picture that the page draws for a cut is what its kind says.
pub fn has_its_shape(points: &[[f64; 2]], cut: &Cut) -> bool {
    let count = cut.edges.len();
    let cross = |a: usize, b: usize| brute::cross(points, cut.edges[a], cut.edges[b % count]);
    match &cut.reason {
        Reason::Crossing => count == 2 && cross(0, 1),
        Reason::Dominance => {
            let is_rival = |edge: usize| (0..cut.rhs as usize).any(|own| cross(own, edge));
            (0..count).all(|edge| is_rival(edge) == (edge >= cut.rhs as usize))
        }
        Reason::Clique => count >= 3 && (0..count).all(|a| (0..a).all(|b| cross(a, b))),
        Reason::OddCycle => count >= 5 && count % 2 == 1 && (0..count).all(|a| cross(a, a + 1)),
        Reason::Rank { packing } => {
            let fits = |&a: &[u32; 2]| {
                cut.edges.contains(&a) && packing.iter().all(|&b| !brute::cross(points, a, b))
            };
            packing.len() == cut.rhs as usize && packing.iter().all(fits)
        }
        Reason::Polygon { boundary, inner } => {
            let side = |at: usize, point| {
                brute::turn(points, [boundary[at], boundary[(at + 1) % boundary.len()], point])
            };
            cut.rhs as usize == boundary.len() + 3 * inner.len() - 3
                && (0..boundary.len()).all(|at| {
                    boundary.iter().all(|&p| side(at, p) >= 0)
                        && inner.iter().all(|&p| side(at, p) > 0)
                })
        }
    }
}

pub fn any_options() -> impl Strategy<Value = Options> {
    let methods = prop_oneof![3 => Just(Method::Paper), 2 => Just(Method::Guided), 1 => Just(Method::Triangles), 1 => Just(Method::Fast)];
    let skeletons = prop::sample::select(&[Skeleton::None, Skeleton::Beta, Skeleton::Lmt][..]);
    let families = prop::sample::subsequence(CutFamily::ALL, 0..=CutFamily::ALL.len());
    let rules = (prop::sample::select(CutChoice::ALL), prop::sample::select(BranchingRule::ALL));
    (methods, skeletons, families, 1..20_u32, prop::bool::weighted(0.2), rules).prop_map(
        |(method, skeleton, families, per_round, packing, (cut_choice, branching))| Options {
            cut_choice,
            branching,
            cuts: Some(families),
            cuts_per_round: Some(per_round),
            packing,
            ..options(method, skeleton)
        },
    )
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn cuts_are_violated_and_valid_and_bounds_are_true(points in shapes::any_kind(5..=9), options in any_options()) {
        let all = brute::triangulations(&points);
        let optimum = brute::weight(&points, &all[0]);
        let solution = solve(&points, &options).unwrap();
        // A cut leaves out the edges that a reduction removed, so it binds only what is left.
        let is_unreduced = options.skeleton == Some(Skeleton::None) && !options.packing;
        let (mut bound, mut best) = (0.0, f64::INFINITY);
        for step in all_steps(&points, &options) {
            prop_assert!(step.bound <= optimum * (1.0 + 1e-12) && step.best >= optimum * (1.0 - 1e-12));
            prop_assert!(step.bound >= bound * (1.0 - 1e-13) && step.best <= best * (1.0 + 1e-13));
            (bound, best) = (step.bound, step.best);
            match step.event {
                Event::Round { x, cuts, nodes, .. } => {
                    let total: f64 = x.iter().map(|(_, x)| x).sum();
                    prop_assert!((total - all[0].len() as f64).abs() < 1e-7);
                    prop_assert!(cuts.len() <= nodes.len() * options.cuts_per_round.unwrap() as usize);
                    for cut in &cuts {
                        prop_assert!(violation(cut, &x) > 1e-7 && has_its_shape(&points, cut), "{cut:?}");
                        prop_assert!(options.packing || holds_for(cut, &all[0]), "{cut:?}");
                        prop_assert!(!is_unreduced || all.iter().all(|edges| holds_for(cut, edges)));
                    }
                }
                Event::Start { edges, .. } | Event::Incumbent { edges, .. } => {
                    prop_assert!(brute::is_triangulation(&points, &edges));
                    prop_assert!(is_close(brute::weight(&points, &edges), best));
                }
                Event::Done { solution: watched } => prop_assert_eq!(&watched, &solution),
                _ => {}
            }
        }
        prop_assert!(is_close(bound, optimum));
    }

    #[test]
    fn a_run_stopped_at_any_step_has_a_triangulation_and_a_true_bound(
        points in shapes::any_kind(5..=11),
        options in any_options(),
        steps in 0..12_usize,
    ) {
        let optimum = solve(&points, &Options::default()).unwrap().weight;
        let mut solver = start(&points, &options);
        let seen = (0..steps).filter_map(|_| solver.step().unwrap()).last();
        solver.stop(StopReason::Interrupted);
        let solution = solver.finish().unwrap();
        prop_assert!(brute::is_triangulation(&points, &solution.edges));
        prop_assert!(0.0 < solution.lower_bound && solution.lower_bound <= optimum * (1.0 + 1e-12));
        prop_assert!(solution.status == Status::Stopped || is_close(solution.weight, optimum));
        prop_assert!(seen.is_none_or(|step| solution.weight <= step.best * (1.0 + 1e-12)));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn faces_solved_alone_add_up_to_the_whole(points in shapes::any_kind(15..=30)) {
        let steps = all_steps(&points, &options(Method::Fast, Skeleton::Beta));
        let mut total = 0.0;
        for step in &steps {
            match &step.event {
                Event::Start { hull: fixed, .. } | Event::Reduction { fixed, .. } => {
                    total += brute::weight(&points, fixed);
                }
                Event::Split { boundary, boundary_ends, .. } => {
                    let starts = std::iter::once(&0).chain(boundary_ends);
                    for (&start, &end) in starts.zip(boundary_ends) {
                        total += inner_weight(&points, &boundary[start as usize..end as usize]);
                    }
                }
                _ => {}
            }
        }
        prop_assert!(is_close(total, steps[steps.len() - 1].best));
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn cuts_on_large_faces_are_violated_and_hold_for_the_optimum(points in shapes::scatters(40..=60)) {
        let optimum = solve(&points, &Options::default()).unwrap();
        let mut solver = start(&points, &options(Method::Paper, Skeleton::None));
        let mut groups = 0;
        while let Some(step) = solver.step().unwrap() {
            prop_assert!(step.bound <= optimum.weight * (1.0 + 1e-12));
            let Event::Round { x, cuts, .. } = step.event else { continue };
            for cut in cuts.into_iter().filter(|cut| cut.reason == Reason::Dominance) {
                prop_assert!(violation(&cut, &x) > 1e-7 && has_its_shape(&points, &cut), "{cut:?}");
                prop_assert!(holds_for(&cut, &optimum.edges), "{cut:?}");
                groups += usize::from(cut.rhs > 1);
                prop_assert_eq!(solver.judge(&cut.proposal.clone().into()).unwrap(), Verdict::Violated { cut });
            }
        }
        prop_assert!(groups > 0 && is_close(solver.finish().unwrap().weight, optimum.weight));
    }
}

fn inner_weight(points: &[[f64; 2]], boundary: &[[u32; 2]]) -> f64 {
    let mut named = boundary.as_flattened().to_vec();
    named.sort_unstable();
    named.dedup();
    let own: Vec<[f64; 2]> = named.iter().map(|&index| points[index as usize]).collect();
    let local = |index| named.binary_search(&index).unwrap() as u32;
    let boundary: Vec<[u32; 2]> = boundary.iter().map(|edge| edge.map(local)).collect();
    let options = options(Method::Triangles, Skeleton::None);
    let shapes = Shapes::of_face(&boundary);
    let mut solver = Solver::with_shapes(&own, &shapes, &options, Control::default()).unwrap();
    let mut edges = solver.finish().unwrap().edges;
    edges.retain(|&[a, b]| !boundary.contains(&[a, b]) && !boundary.contains(&[b, a]));
    brute::weight(&own, &edges)
}

#[test]
fn each_family_finds_cuts_by_itself_and_only_when_switched_on() {
    for &family in CutFamily::ALL {
        let options =
            Options { cuts: Some(vec![family]), ..options(Method::Paper, Skeleton::None) };
        let mut found = Vec::new();
        for step in all_steps(&case("uniform-12"), &options) {
            let Event::Round { cuts, .. } = step.event else { continue };
            found.extend(cuts.iter().filter_map(|cut| match cut.reason {
                Reason::Crossing => None,
                Reason::Dominance => Some(CutFamily::Dominance),
                Reason::Clique => Some(CutFamily::Clique),
                Reason::OddCycle => Some(CutFamily::OddCycle),
                Reason::Polygon { .. } => Some(CutFamily::Polygon),
                Reason::Rank { .. } => Some(CutFamily::Rank),
            }));
        }
        found.dedup();
        assert_eq!(found, [family]);
    }
}

#[test]
fn polygon_cuts_count_inner_points() {
    let steps = all_steps(&case("uniform-50"), &options(Method::Paper, Skeleton::Beta));
    let has_inner =
        |cut: &Cut| matches!(&cut.reason, Reason::Polygon { inner, .. } if !inner.is_empty());
    assert!(steps.iter().any(
        |step| matches!(&step.event, Event::Round { cuts, .. } if cuts.iter().any(has_inner))
    ));
}
