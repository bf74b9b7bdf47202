//! The shortcuts for wide gaps agree with the solver that takes none.

use proptest::prelude::*;
use proptest::sample::Index;

use super::{brute, case, drawings, is_close, options, seeded, shapes, start};
use crate::dp::Tables;
use crate::geometry::{Domain, Edge, Graph, Sites, weight};
use crate::lp::{self, Lp, Relation, Sifting};
use crate::model::Model;
use crate::reduce::lmt::{self, Crowding};
use crate::reduce::{Faces, Patch, diamond};
use crate::support::control::{Control, Poller};
use crate::{Method, Options, Skeleton, Status, StopReason, solve};

fn any_shape(count: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = Vec<[f64; 2]>> {
    prop_oneof![2 => shapes::gaps(count.clone()), 1 => shapes::any_kind(count)]
}

fn unreduced_weight(points: &[[f64; 2]]) -> f64 {
    solve(points, &options(Method::Triangles, Skeleton::None)).unwrap().weight
}

/// The optimum of a copy in which the fans, the blocks and the bridges to holes all differ. A quarter
/// turn is exact. Any other would round points off their lines, and so change the optimum.
fn weight_when_turned(points: &[[f64; 2]]) -> f64 {
    let turned: Vec<[f64; 2]> = points.iter().rev().map(|&[x, y]| [-y, x]).collect();
    let found = solve(&turned, &Options::default()).unwrap();
    assert_eq!(found.status, Status::Optimal);
    found.weight
}

fn candidates(points: &[[f64; 2]]) -> (Sites, Graph) {
    let control = Control::default();
    let sites = Sites::new(points, &control.workers).unwrap();
    let mut graph = Graph::new(
        &sites.points,
        &diamond::candidates(&sites, &control).unwrap(),
        &control.workers,
    );
    sites.hull.iter().for_each(|&edge| graph.fix(&sites.points, edge));
    (sites, graph)
}

fn crowding(crowded_degree: usize, listed_degree: usize) -> Crowding {
    Crowding { crowded_degree, listed_degree, affordable_work: 0, ..Crowding::NEVER }
}

/// The optimum among what is left when points count as crowded from so few edges on, and how many
/// edges are left open.
fn weight_with_crowds(points: &[[f64; 2]], crowding: Crowding) -> (f64, usize) {
    let (sites, mut graph) = candidates(points);
    let edges = lightest_with_crowds(&sites, &mut graph, crowding);
    assert_eq!(edges.len(), 3 * sites.points.len() - 3 - sites.hull.len());
    (sites.input_length(weight(&sites.points, edges)), graph.open_edges().count())
}

fn lightest_with_crowds(sites: &Sites, graph: &mut Graph, crowding: Crowding) -> Vec<Edge> {
    let control = Control::default();
    lmt::reduce_with(sites, graph, crowding, &control).unwrap();
    let mut edges: Vec<Edge> = graph.fixed_edges().collect();
    for face in Faces::split(&sites.points, graph, &control).unwrap().iter() {
        assert!(
            Tables::default()
                .solve(&sites.points, face, &mut edges, &mut Poller::new(&control))
                .unwrap()
        );
    }
    edges
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn witnesses_keep_the_optimum(points in any_shape(8..=30), crowded in 0..10_usize, most_listed in 0..10_usize) {
        prop_assert!(is_close(weight_with_crowds(&points, crowding(crowded, most_listed)).0, unreduced_weight(&points)));
    }

    #[test]
    fn witnesses_keep_the_optimum_among_required_edges(drawing in drawings::valid(any_shape(8..=24)), crowded in 0..10_usize, most_listed in 0..10_usize) {
        let control = Control::default();
        let sites = Sites::new(&drawing.points, &control.workers).unwrap();
        let domain = Domain::new(sites, &drawing.shapes(), &control.workers).unwrap();
        let open = diamond::visible::candidates(&domain, &control).unwrap();
        let mut graph = Graph::with_fixed(domain.points(), &domain.required, &open, &control.workers);
        let edges = lightest_with_crowds(&domain.sites, &mut graph, crowding(crowded, most_listed));
        let unreduced = drawing.solve(&options(Method::Triangles, Skeleton::None)).unwrap();
        prop_assert_eq!(edges.len(), unreduced.edges.len());
        prop_assert!(is_close(domain.sites.input_length(weight(domain.points(), edges)), unreduced.weight));
    }

    #[test]
    fn a_run_stopped_before_its_search_has_a_triangulation_and_a_true_bound(
        points in any_shape(6..=30),
        steps in 0..5_usize,
        skeleton in prop::sample::select(Skeleton::ALL),
    ) {
        let mut solver = start(&points, &options(Method::Triangles, skeleton));
        (0..steps).for_each(|_| _ = solver.step().unwrap());
        solver.stop(StopReason::Interrupted);
        let found = solver.finish().unwrap();
        prop_assert!(brute::is_triangulation(&points, &found.edges));
        prop_assert!(0.0 < found.lower_bound && found.lower_bound <= solve(&points, &Options::default()).unwrap().weight * (1.0 + 1e-12));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn witnesses_leave_at_most_twice_as_much_open_as_listing_all_triangles(points in any_shape(150..=260)) {
        let (listed, open) = weight_with_crowds(&points, Crowding::NEVER);
        // With the second limits, most points are too crowded to list, but few to be thinned.
        for limits in [crowding(0, 0), crowding(40, 8)] {
            let (witnessed, still_open) = weight_with_crowds(&points, limits);
            prop_assert!(is_close(witnessed, listed));
            prop_assert!(still_open <= 2 * open + 10, "{still_open} for {open}");
        }
    }

    #[test]
    fn sifting_agrees_with_microlp_below_any_branches(
        points in prop_oneof![shapes::wheels(12..=22), shapes::gaps(12..=22)],
        branches in prop::collection::vec((any::<Index>(), any::<bool>()), 4),
    ) {
        let (control, (sites, graph)) = (Control::default(), candidates(&points));
        for face in Faces::split(&sites.points, &graph, &control).unwrap().iter() {
            let mut patch = Patch::new(&sites.points, face);
            patch.admit(face, &control).unwrap();
            let model = Model::of_triangles(&patch, false, &control).unwrap();
            let mut rows = model.rows.clone();
            let mut sifted = Sifting::solve(&model.costs, &rows.iter().collect::<Vec<_>>(), &control);
            for (pick, is_used) in &branches {
                let expected = Lp::solve(&model.costs, rows.iter(), false, &control);
                prop_assert_eq!(sifted.as_ref().err(), expected.as_ref().err());
                let (Ok(lp), Ok(expected)) = (sifted, expected) else { break };
                let cost = |values: Vec<f64>| values.iter().zip(&model.costs).map(|(value, cost)| value * cost).sum();
                let optimum = cost(expected.values());
                prop_assert!(is_close(cost(lp.values()), optimum));
                prop_assert!(is_close(lp::safe_bound(&model.costs, &rows.iter().collect::<Vec<_>>(), &lp.duals()), optimum));
                let (relation, rhs) = if *is_used { (Relation::AtLeast, 1.0) } else { (Relation::AtMost, 0.0) };
                rows.push(model.row(&[pick.index(patch.edges.len()) as u32], relation, rhs));
                sifted = lp.with_rows(&[&rows[rows.len() - 1]], &control);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn a_large_gap_weighs_the_same_when_turned(points in shapes::gaps(900..=1000)) {
        let turned = points.iter().map(|[x, y]| [3.0 * x - 4.0 * y, 4.0 * x + 3.0 * y]).collect();
        let [first, second] = [points, turned].map(|points| solve(&points, &Options::default()).unwrap());
        prop_assert_eq!([first.status, second.status], [Status::Optimal; 2]);
        prop_assert!(is_close(second.weight, 5.0 * first.weight));
    }
}

#[test]
fn slanted_lines_inside_a_circle_are_not_left_as_holes() {
    let circle =
        (0..200).map(|at| (f64::from(at) * std::f64::consts::TAU / 200.0).sin_cos().into());
    let line = |[run, rise, shift]: [f64; 3]| {
        (-100..100).map(move |at| [run * f64::from(at), rise * f64::from(at) + shift])
    };
    let points: Vec<[f64; 2]> = circle
        .chain([[0.0031, 0.0017, 0.3], [0.0043, -0.0011, -0.4]].into_iter().flat_map(line))
        .collect();
    let found = solve(&points, &Options::default()).unwrap();
    assert_eq!((found.status, found.stats.rounds), (Status::Optimal, 0));
    assert!(is_close(brute::weight(&points, &found.edges), weight_when_turned(&points)));
}

#[test]
fn a_face_with_four_holes_is_solved_by_a_tour_as_by_the_lp() {
    let points = case("gaps/ring-four-rings");
    let found = solve(&points, &Options::default()).unwrap();
    let by_lp = solve(&points, &options(Method::Triangles, Skeleton::Lmt)).unwrap();
    assert_eq!((found.status, found.stats.rounds), (Status::Optimal, 0));
    assert!(is_close(brute::weight(&points, &found.edges), by_lp.weight));
}

#[test]
fn a_stopped_run_on_curves_counts_the_edges_across_their_gaps() {
    let circle = |count: u32, radius: f64| {
        (0..count).map(move |at| {
            let (sin, cos) = (std::f64::consts::TAU * f64::from(at) / f64::from(count)).sin_cos();
            [radius * cos, radius * sin]
        })
    };
    let points: Vec<[f64; 2]> = circle(120, 1.0).chain(circle(60, 2.0)).collect();
    let optimum = solve(&points, &Options::default()).unwrap().weight;
    // After the diamond test, and after the split.
    for steps in [2, 4] {
        let mut solver = start(&points, &options(Method::Triangles, Skeleton::Lmt));
        (0..steps).for_each(|_| _ = solver.step().unwrap());
        solver.stop(StopReason::Interrupted);
        let bound = solver.finish().unwrap().lower_bound;
        assert!(120.0 / 2.0 < bound && bound <= optimum, "{bound}");
    }
}
