//! The run for a newcomer has something to show on few points, and shows it in order.

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::{all_steps, brute, is_close, options, seeded, shapes};
use crate::cuts::{Cut, Reason, is_fractional};
use crate::run::event::{Event, Step};
use crate::{CutChoice, Method, Options, Skeleton, solve};

type Values = Vec<([u32; 2], f64)>;

fn clearest(method: Method, skeleton: Skeleton) -> Options {
    Options { cut_choice: CutChoice::Clearest, ..options(method, skeleton) }
}

/// Each round's x and cuts, for each of so many seeded sets.
fn runs(sizes: std::ops::RangeInclusive<usize>, count: usize) -> Vec<Vec<(Values, Vec<Cut>)>> {
    let mut runner = TestRunner::new(seeded(1));
    let round = |step: Step| match step.event {
        Event::Round { x, cuts, .. } => Some((x, cuts)),
        _ => None,
    };
    let run = |_| {
        let points = shapes::scatters(sizes.clone()).new_tree(&mut runner).unwrap().current();
        let steps = all_steps(&points, &clearest(Method::Guided, Skeleton::Beta));
        steps.into_iter().filter_map(round).collect()
    };
    (0..count).map(run).collect()
}

#[test]
fn few_clicks_show_a_cut() {
    for (clicks, percent) in [(8, 80), (10, 95)] {
        let runs = runs(clicks..=clicks, 400);
        let shown = runs.iter().filter(|run| run.iter().any(|(_, cuts)| !cuts.is_empty())).count();
        println!("{clicks} clicks: {shown} of 400");
        assert!(shown >= 4 * percent);
    }
}

#[test]
fn small_cuts_on_fractions_follow_the_crossings() {
    let (mut on_fractions, mut is_small, mut rounds) = (Vec::new(), Vec::new(), Vec::new());
    for run in runs(12..=30, 150) {
        let cuts = run.iter().flat_map(|(x, cuts)| cuts.iter().map(move |cut| (x, cut)));
        let later: Vec<_> = cuts.filter(|(_, cut)| cut.reason != Reason::Crossing).collect();
        let Some((x, first)) = later.first() else { continue };
        let terms = x.iter().filter(|(edge, x)| is_fractional(*x) && first.edges.contains(edge));
        on_fractions.push(terms.count() >= 2);
        is_small.extend(later.iter().map(|(_, cut)| cut.edges.len() <= 10));
        rounds.push(run.len());
    }
    let share = |all: &[bool]| all.iter().filter(|&&one| one).count() as f64 / all.len() as f64;
    rounds.sort_unstable();
    let figures = (share(&on_fractions), share(&is_small), rounds[rounds.len() / 2]);
    println!("{figures:?} on {} sets", rounds.len());
    assert!(figures.0 >= 0.9 && figures.1 >= 0.9 && figures.2 <= 12);
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn crossings_take_three_rounds_and_the_first_is_one_pair(
        points in shapes::any_kind(5..=20),
        method in prop::sample::select(vec![Method::Guided, Method::Paper]),
    ) {
        let steps = all_steps(&points, &clearest(method, Skeleton::Beta));
        let optimum = solve(&points, &Options::default()).unwrap().weight;
        prop_assert!(is_close(steps[steps.len() - 1].bound, optimum));
        for step in steps {
            let Event::Round { round, x, cuts, unseen, .. } = step.event else { continue };
            let pairs = x.iter().flat_map(|a| x.iter().map(move |b| (a, b)));
            let violated = pairs.filter(|(a, b)| a.0 < b.0 && a.1 + b.1 > 1.0 + 1e-6 && brute::cross(&points, a.0, b.0)).count();
            let shown = cuts.iter().filter(|cut| cut.reason == Reason::Crossing).count();
            prop_assert!(unseen.iter().all(|&[a, b]| round > 3 && brute::cross(&points, a, b)));
            match round {
                1 => prop_assert!(x.iter().all(|(_, x)| *x == 1.0) && cuts.len() == shown && shown <= 1),
                2 | 3 => prop_assert!(shown <= violated),
                _ => prop_assert_eq!((violated, shown), (0, 0)),
            }
        }
    }
}

#[test]
fn the_first_pair_is_the_one_that_is_easy_to_see() {
    // Two far squares of one shape, so that both have a crossing among the shortest edges.
    let square = |at: f64, side: f64| [[at, 0.0], [at + side, 0.0], [at + side, side], [at, side]];
    let points = [square(0.0, 2.0), square(100.0, 9.0)].concat();
    let first = all_steps(&points, &clearest(Method::Guided, Skeleton::None)).into_iter().find_map(
        |step| if let Event::Round { cuts, .. } = step.event { Some(cuts) } else { None },
    );
    let mut edges = first.unwrap().remove(0).edges;
    edges.sort_unstable();
    assert_eq!(edges, [[4, 6], [5, 7]]);
}

#[test]
fn branching_alone_gives_a_dozen_points_a_small_tree() {
    let options = Options { cuts: Some(Vec::new()), ..clearest(Method::Paper, Skeleton::Beta) };
    let mut runner = TestRunner::new(seeded(1));
    let mut sizes: Vec<_> = (0..100)
        .map(|_| {
            let points = shapes::scatters(12..=12).new_tree(&mut runner).unwrap().current();
            let solution = solve(&points, &options).unwrap();
            assert!(is_close(solution.weight, solve(&points, &Options::default()).unwrap().weight));
            solution.stats.nodes
        })
        .collect();
    sizes.sort();
    assert!(sizes[4] > 1 && sizes[50] <= 25, "{sizes:?}");
}
