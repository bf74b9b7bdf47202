use proptest::prelude::*;

use super::prices::{PricedFace, PricedProgram, Role};
use super::shadow::{Shadow, Spot};
use crate::cuts::{CutFamily, is_fractional};
use crate::geometry::Edge;
use crate::learner::{Action, FaceName};
use crate::run::event::{Event, Step};
use crate::run::{Method, Options, Skeleton, Solver};
use crate::testing::{brute, case, is_close, options, seeded, shapes, start};

/// Calls `look` right after each of the first rounds.
fn each_round(points: &[[f64; 2]], options: &Options, mut look: impl FnMut(&Solver, &Step)) {
    let mut solver = start(points, options);
    while let Some(step) = solver.step().unwrap() {
        match step.event {
            Event::Round { round: 40.., .. } => return,
            Event::Round { .. } => look(&solver, &step),
            _ => {}
        }
    }
}

fn any_options() -> impl Strategy<Value = Options> {
    let methods: Vec<Method> = Method::ALL.iter().copied().filter(|&m| m != Method::Fast).collect();
    let choices =
        (prop::sample::select(methods), prop::sample::select(Skeleton::ALL), any::<bool>());
    // Without cuts, small sets branch.
    choices.prop_map(|(method, skeleton, has_cuts)| Options {
        cuts: (!has_cuts).then(Vec::<CutFamily>::new),
        ..options(method, skeleton)
    })
}

/// Adds a program's own numbers up, as the page does, and compares them with the round's x.
fn check_sum(points: &[[f64; 2]], program: &PricedProgram, step: &Step) {
    let Event::Round { x, .. } = &step.event else { panic!("no round") };
    let value: f64 = x.iter().map(|&(edge, x)| x * brute::length(points, edge)).sum();
    let mut sum = program.constant;
    for face in &program.faces {
        let mut reduced = face.costs.clone();
        for row in &face.rows {
            let has_wrong_sign =
                [("<=", 1.0), (">=", -1.0)].contains(&(row.sense, row.price.signum()));
            assert!(row.price == 0.0 || (!has_wrong_sign && row.slack < 1e-6), "{row:?}");
            row.terms
                .iter()
                .for_each(|&([column], factor)| reduced[column as usize] -= row.price * factor);
            sum += row.price * row.rhs;
        }
        assert!(
            reduced
                .iter()
                .zip(&face.reduced)
                .all(|(own, given)| (own - given).abs() <= 1e-10 * value)
        );
        sum += reduced.iter().map(|reduced| reduced.min(0.0)).sum::<f64>();
    }
    assert!(
        [sum, program.bound].iter().all(|total| (total - value).abs() <= 1e-9 * value),
        "{sum} {value}"
    );
}

fn obeys_branches(face: &PricedFace, edges: &[Edge]) -> bool {
    face.rows.iter().all(|row| match row.role {
        Role::Branch { edge } => edges.contains(&edge) == (row.rhs == 1.0),
        _ => true,
    })
}

fn height(shadow: &Shadow, across: f64) -> Option<f64> {
    let on_corner = shadow.corners.iter().find(|corner| (corner.across - across).abs() < 1e-6);
    let side =
        shadow.corners.windows(2).find(|side| (side[0].across..side[1].across).contains(&across));
    let on_side = side.map(|side| {
        let share = (across - side[0].across) / (side[1].across - side[0].across);
        side[0].weight + share * (side[1].weight - side[0].weight)
    });
    on_corner.map(|corner| corner.weight).or(on_side)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_prices_add_up_to_every_rounds_value(points in shapes::any_kind(5..=16), options in any_options()) {
        each_round(&points, &options, |solver, step| check_sum(&points, &solver.priced_program().unwrap(), step));
    }

    #[test]
    fn no_triangulation_with_an_edge_beats_its_reduced_cost(points in shapes::any_kind(5..=8), options in any_options()) {
        let all = brute::triangulations(&points);
        each_round(&points, &Options { skeleton: Some(Skeleton::None), ..options }, |solver, _| {
            let program = solver.priced_program().unwrap();
            for face in &program.faces {
                for edge in &face.edges {
                    let has_it = |edges: &&Vec<Edge>| edges.contains(&edge.edge) && obeys_branches(face, edges);
                    let least = all.iter().find(has_it).map_or(f64::INFINITY, |edges| brute::weight(&points, edges));
                    assert!(least * (1.0 + 1e-9) >= program.constant + face.bound + edge.extra, "{edge:?}");
                    assert!(!edge.ruled_out || least > brute::weight(&points, &all[0]));
                }
            }
        });
    }

    #[test]
    fn a_cut_raises_the_bound_to_where_it_meets_the_shadow(points in shapes::any_kind(6..=8)) {
        let all = brute::triangulations(&points);
        let points = &points[..];
        let mut solver = start(points, &options(Method::Paper, Skeleton::None));
        let mut expected: Option<f64> = None;
        while let Some(step) = solver.step().unwrap() {
            let Event::Round { cuts, .. } = step.event else { continue };
            let program = solver.priced_program().unwrap();
            prop_assert!(expected.is_none_or(|bound| (bound - program.bound).abs() < 1e-9 * bound));
            let (Some(cut), 1) = (cuts.first(), program.faces.len()) else { break };
            let shadow = solver.shadow(cut.face, &cut.edges, f64::from(cut.rhs)).unwrap();
            let Spot { across, weight, .. } = shadow.corners[shadow.lowest];
            prop_assert!((across - cut.lhs).abs() < 1e-6 && (weight - program.bound).abs() < 1e-9 * weight);

            let place = |edges: &Vec<Edge>| {
                (cut.edges.iter().filter(|edge| edges.contains(edge)).count() as f64, brute::weight(points, edges))
            };
            let places: Vec<(f64, f64)> = all.iter().map(place).collect();
            for &(across, weight) in places.iter().filter(|place| (shadow.window[0]..=shadow.window[1]).contains(&place.0)) {
                prop_assert!(height(&shadow, across).unwrap() <= weight * (1.0 + 1e-9));
            }
            prop_assert!(!shadow.dots.is_empty());
            for dot in &shadow.dots {
                prop_assert!(places.iter().any(|&(across, weight)| across == dot.across && (weight - dot.weight).abs() < 1e-9 * weight));
            }
            expected = Some(height(&shadow, f64::from(cut.rhs)).unwrap());
            solver.apply(&Action::Cuts(vec![cut.proposal.clone().into()])).unwrap();
        }
    }
}

#[test]
fn the_prices_add_up_below_a_branch_in_both_models() {
    let no_cuts = Options { cuts: Some(Vec::new()), ..options(Method::Paper, Skeleton::None) };
    for (name, options) in
        [("ellipse-8-thirds", no_cuts), ("wheel-13", options(Method::Triangles, Skeleton::None))]
    {
        let (points, mut priced_branches) = (case(name), 0);
        each_round(&points, &options, |solver, step| {
            let program = solver.priced_program().unwrap();
            check_sum(&points, &program, step);
            let rows = program.faces.iter().flat_map(|face| &face.rows);
            priced_branches += rows
                .filter(|row| matches!(row.role, Role::Branch { .. }) && row.price != 0.0)
                .count();
        });
        assert!(priced_branches > 0, "{name}");
    }
}

#[test]
fn a_branch_casts_its_childrens_bounds_in_the_triangle_model() {
    let (mut ends, mut children) = (Vec::new(), Vec::new());
    each_round(&case("wheel-13"), &options(Method::Triangles, Skeleton::None), |solver, _| {
        let program = solver.priced_program().unwrap();
        let face = &program.faces[0];
        if face.node == 0 {
            for edge in face.edges.iter().filter(|edge| is_fractional(edge.x)) {
                let shadow = solver.shadow(face.face, &[edge.edge], 0.0).unwrap();
                assert!(
                    [0.0, 1.0].iter().all(|&end| shadow.dots.iter().any(|dot| dot.across == end))
                );
                ends.push((edge.edge, [0.0, 1.0].map(|end| height(&shadow, end).unwrap())));
            }
        } else if let (1 | 2, Some(row)) = (face.node, face.rows.last())
            && let Role::Branch { edge } = row.role
        {
            children.push((edge, row.rhs as usize, program.bound));
        }
    });
    assert_eq!(children.len(), 2);
    for (edge, side, bound) in children {
        let (_, heights) = ends.iter().find(|end| end.0 == edge).unwrap();
        assert!((heights[side] - bound).abs() < 1e-9 * bound);
    }
}

#[test]
fn a_large_face_shows_its_prices_and_shadows_and_takes_a_learners_moves() {
    let points = case("uniform-100a");
    let mut solver = start(&points, &options(Method::Guided, Skeleton::Beta));
    let (mut rounds, mut least_bound) = (0, 0.0);
    while let Some(step) = solver.step().unwrap() {
        let Event::Round { cuts, x, .. } = &step.event else { continue };
        let program = solver.priced_program().unwrap();
        check_sum(&points, &program, &step);
        assert!(program.bound >= least_bound * (1.0 - 1e-9));
        let is_large = |face: u32| {
            let trees = &solver.view().unwrap().forest.trees;
            trees.iter().any(|tree| tree.face == face && tree.model.is_large)
        };
        let Some(cut) = cuts.iter().find(|cut| is_large(cut.face)) else { continue };
        rounds += 1;
        let action = match rounds {
            1 | 2 => {
                let shadow = solver.shadow(cut.face, &cut.edges, f64::from(cut.rhs)).unwrap();
                assert!(
                    shadow.corners.iter().all(|spot| spot.weight >= program.bound * (1.0 - 1e-9))
                );
                least_bound = height(&shadow, f64::from(cut.rhs)).unwrap();
                Action::Cuts(vec![cut.proposal.clone().into()])
            }
            3 => Action::Branch(x.iter().find(|(_, x)| is_fractional(*x)).unwrap().0),
            _ => Action::Lift(FaceName::Number(cut.face)),
        };
        solver.apply(&action).unwrap();
        if rounds >= 3 {
            least_bound = 0.0;
        }
    }
    let optimum = crate::solve(&points, &Options::default()).unwrap().weight;
    assert!(is_close(solver.finish().unwrap().weight, optimum));
    assert_eq!(rounds, 4, "two cuts, a branch and a lift");
}
