//! Polygons and required edges, against brute force and against the solver without its reductions.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::steps::any_options;
use super::{brute, drawings, is_close, options, seeded, shapes};
use crate::cuts::ProposedCut;
use crate::dp::{Tables, Tour};
use crate::geometry::{Domain, Graph, Overlay, Shapes, Sites, weight};
use crate::learner::Action;
use crate::reduce::Faces;
use crate::run::Solver;
use crate::run::event::Event;
use crate::support::control::{Control, Poller};
use crate::support::workers::Workers;
use crate::theory::{delaunay, greedy};
use crate::{Drawing, Error, Method, Options, Skeleton, Status, StopReason};

fn any_drawing() -> impl Strategy<Value = Drawing> {
    prop_oneof![
        2 => drawings::valid(shapes::any_kind(5..=9)),
        1 => drawings::scribbles(shapes::any_kind(4..=8)),
    ]
}

fn larger_drawing() -> impl Strategy<Value = Drawing> {
    drawings::valid(prop_oneof![shapes::any_kind(12..=36), shapes::gaps(12..=36)])
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn every_setting_finds_the_optimum_or_rightly_refuses(drawing in any_drawing(), options in any_options()) {
        let all = drawings::triangulations(&drawing);
        let Some(lightest) = all.first() else {
            prop_assert!(matches!(drawing.solve(&options), Err(Error::BadShapes(_))));
            return Ok(());
        };
        let optimum = brute::weight(&drawing.points, lightest);
        for step in drawing.steps(&options).unwrap().map(Result::unwrap) {
            prop_assert!(step.bound <= optimum * (1.0 + 1e-12) && step.best >= optimum * (1.0 - 1e-12));
            match step.event {
                Event::Start { edge_count, left_out, .. } => {
                    let is_unused = |point: &u32| !lightest.as_flattened().contains(point);
                    prop_assert_eq!(edge_count, lightest.len());
                    prop_assert!(left_out.into_iter().eq((0..drawing.points.len() as u32).filter(is_unused)));
                }
                Event::Done { solution } => {
                    prop_assert_eq!(solution.status, Status::Optimal);
                    prop_assert!(all.contains(&solution.edges) && is_close(solution.weight, optimum));
                }
                _ => {}
            }
        }
    }

    #[test]
    fn a_stopped_run_and_the_rivals_give_triangulations(drawing in drawings::valid(shapes::any_kind(5..=9)), options in any_options(), steps in 0..8_usize) {
        let all = drawings::triangulations(&drawing);
        let mut run = drawing.steps(&options).unwrap();
        run.by_ref().take(steps).for_each(drop);
        run.canceller().cancel();
        let solution = run.finish().unwrap();
        prop_assert!(all.contains(&solution.edges));
        prop_assert!(solution.lower_bound <= brute::weight(&drawing.points, &all[0]) * (1.0 + 1e-12));
        for rival in [delaunay, greedy] {
            prop_assert!(all.contains(&rival(&drawing.points, &drawing.shapes()).unwrap().edges));
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn each_reduction_and_the_tour_keep_the_optimum(drawing in larger_drawing()) {
        let unreduced = drawing.solve(&options(Method::Triangles, Skeleton::None)).unwrap().weight;
        for (skeleton, packing) in [(Skeleton::None, false), (Skeleton::Beta, false), (Skeleton::Lmt, false), (Skeleton::Beta, true)] {
            let reduced = drawing.solve(&Options { packing, ..options(Method::Fast, skeleton) }).unwrap();
            prop_assert!(reduced.status == Status::Optimal && is_close(reduced.weight, unreduced));
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_learners_cuts_keep_the_optimum(drawing in drawings::valid(shapes::circles(9..=12))) {
        let (shapes, paper) = (drawing.shapes(), options(Method::Paper, Skeleton::None));
        let mut solver = Solver::with_shapes(&drawing.points, &shapes, &paper, Control::default()).unwrap();
        while let Some(step) = solver.step().unwrap() {
            if let Event::Round { round: ..6, .. } = step.event
                && let Some(cut) = solver.violated_cuts().unwrap().pop()
            {
                let choice = ProposedCut { kind: Some(cut.reason.kind()), proposal: cut.proposal };
                solver.apply(&Action::Cuts(vec![choice])).unwrap();
            }
        }
        let optimum = drawing.solve(&Options::default()).unwrap().weight;
        prop_assert!(is_close(solver.finish().unwrap().weight, optimum));
    }
}

fn unreduced_faces(drawing: &Drawing) -> (Domain, Faces) {
    let control = Control::default();
    let sites = Sites::new(&drawing.points, &control.workers).unwrap();
    let domain = Domain::new(sites, &drawing.shapes(), &control.workers).unwrap();
    let (points, mesh) = (domain.points(), domain.mesh());
    let open = mesh.sight_lines(points, &domain.boundary, f64::INFINITY, usize::MAX, &control);
    let graph = Graph::with_fixed(points, &domain.required, &open.unwrap(), &control.workers);
    let faces = Faces::split(points, &graph, &control).unwrap();
    (domain, faces)
}

#[test]
fn planning_a_tour_heeds_a_stop_and_gives_up_on_too_many_routes() {
    let points = (0..196).map(|at| [at % 14, at / 14].map(f64::from)).collect();
    let (domain, faces) = unreduced_faces(&Drawing { points, ..Drawing::default() });
    assert_eq!(faces.get(0).holes.len(), 144);
    let plans = |control: Control| {
        let tour = Tour::plan(domain.points(), faces.get(0), &mut Poller::new(&control));
        tour.map(|tour| tour.is_some())
    };
    assert_eq!(plans(Control::default()), Ok(false));
    assert_eq!(plans(Control::new(Arc::new(true.into()), |_| {})), Err(StopReason::Interrupted));
}

#[test]
fn dynamic_programming_solves_faces_with_holes_as_the_lp_does() {
    let (mut runner, control, mut toured) = (TestRunner::new(seeded(1)), Control::default(), 0);
    let poller = &mut Poller::new(&control);
    for _ in 0..150 {
        let drawing =
            drawings::valid(shapes::any_kind(10..=14)).new_tree(&mut runner).unwrap().current();
        let (domain, faces) = unreduced_faces(&drawing);
        let (points, mut edges) = (domain.points(), domain.required.clone());
        if faces.iter().any(|face| face.holes.len() > 4) {
            continue;
        }
        for face in faces.iter() {
            assert!(Tables::default().solve(points, face, &mut edges, poller).unwrap());
            toured += usize::from(face.holes.len() > 1);
        }
        let expected = drawing.solve(&options(Method::Triangles, Skeleton::None)).unwrap();
        assert_eq!(edges.len(), expected.edges.len());
        let found = domain.sites.input_length(weight(points, edges));
        assert!(is_close(found, expected.weight), "{drawing:?}");
    }
    assert!(toured >= 20, "{toured}");
}

const SQUARE: [[f64; 2]; 4] = [[0.0, 0.0], [8.0, 0.0], [8.0, 8.0], [0.0, 8.0]];

#[test]
fn a_refusal_says_which_sides_cross_and_where() {
    let bow_tie = Drawing {
        points: SQUARE.to_vec(),
        polygons: vec![vec![vec![0, 2, 1, 3]]],
        ..Drawing::default()
    };
    let message = bow_tie.solve(&Options::default()).unwrap_err().to_string();
    assert!(message.contains("crosses the side from (8, 0) to (0, 8) at (4, 4)"), "{message}");
    let stray = Drawing { segments: vec![[0, 4]], polygons: Vec::new(), ..bow_tie };
    assert!(stray.solve(&Options::default()).unwrap_err().to_string().contains("point 4"));
}

#[test]
fn a_corner_may_be_named_by_a_repeat() {
    let points = [&SQUARE[..], &[SQUARE[0], SQUARE[2]]].concat();
    let half = Drawing { points, polygons: vec![vec![vec![4, 1, 5]]], ..Drawing::default() };
    let solution = half.solve(&Options::default()).unwrap();
    assert_eq!(solution.edges, [[0, 1], [0, 2], [1, 2]]);
    assert_eq!((solution.stats.points, solution.stats.merged, solution.stats.left_out), (3, 2, 1));
}

#[test]
fn the_outside_and_hole_points_eat_up_to_the_segments() {
    let points = [&SQUARE[..], &[[2.0, 2.0], [6.0, 2.0], [4.0, 6.0], [20.0, 4.0]]].concat();
    let segments = vec![[0, 1], [1, 2], [2, 3], [3, 0], [4, 5], [5, 6], [6, 4], [1, 7]];
    let shapes = Shapes { segments, polygons: Vec::new() };
    let sites = Sites::new(&points, &Workers::default()).unwrap();
    let overlay = Overlay::without_crossings(&sites, &shapes).unwrap();
    let rings = |holes: &[[f64; 2]]| overlay.enclosed_rings(holes);
    assert_eq!(rings(&[[19.0, 7.0], [-1e300, 0.0]]).unwrap(), [[1, 2, 3, 0]]);
    assert_eq!(rings(&[[4.0, 3.0]]).unwrap(), [vec![1, 2, 3, 0], vec![6, 5, 4]]);
    assert!(rings(&[[4.0, 2.0]]).is_err());
}
