//! No callback can make an answer wrong.

use std::cell::RefCell;
use std::rc::Rc;

use proptest::prelude::*;
use proptest::sample::Index;

use super::{brute, case, is_close, options, seeded, shapes};
use crate::cuts::{Reason, is_fractional};
use crate::run::event::Event;
use crate::{Answer, CutChoice, Error, Method, Options, OwnCut, Round, Skeleton, Status, steps};

type Edge = [u32; 2];

/// The most of these edges that one triangulation has.
fn most_used(triangulations: &[Vec<Edge>], edges: &[Edge]) -> u32 {
    let used = |all: &Vec<Edge>| all.iter().filter(|edge| edges.contains(edge)).count();
    triangulations.iter().map(used).max().unwrap() as u32
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn random_callbacks_end_at_the_optimum_or_are_rightly_refused(
        points in prop_oneof![shapes::any_kind(6..=9), shapes::circles(6..=9)],
        script in prop::collection::vec((0..12_u8, prop::collection::vec(any::<Index>(), 1..8)), 1..12),
        skeleton in prop::sample::select(&[Skeleton::None, Skeleton::Beta][..]),
        method in prop::sample::select(&[Method::Paper, Method::Guided][..]),
        cut_choice in prop::sample::select(CutChoice::ALL),
    ) {
        let all = brute::triangulations(&points);
        let optimum = all.iter().map(|edges| brute::weight(&points, edges)).fold(f64::INFINITY, f64::min);
        // The round of the answer that must be refused, with words of the refusal and the cut.
        let fault = Rc::new(RefCell::new(None));
        let (planted, triangulations, any_edges) = (fault.clone(), all.clone(), brute::edges(&points));
        let separate = move |round: &Round| -> Answer<Vec<OwnCut>> {
            let (kind, picks) = &script[round.number % script.len()];
            let crossed = round.x.iter().filter(|(e, _)| round.x.iter().any(|(f, _)| round.crosses(*e, *f)));
            let mut edges: Vec<Edge> = crossed.map(|(edge, _)| *edge).collect();
            edges.extend(picks.iter().skip(4).map(|pick| *pick.get(&any_edges)));
            let rank = most_used(&triangulations, &edges);
            let lhs: f64 = round.x.iter().filter(|(edge, _)| edges.contains(edge)).map(|(_, x)| x).sum();
            let plant = |words, rhs| planted.replace(Some((round.number, words, edges.clone(), rhs)));
            Ok(match kind {
                0 => { plant("it broke", 0); return Err("it broke".into()) }
                1 if rank > 0 => { plant("false", rank - 1); Some(vec![OwnCut::at_most(edges, rank - 1)]) }
                2..=7 if lhs > f64::from(rank) + 1e-4 => Some(vec![OwnCut::at_most(edges, rank)]),
                2 if lhs < f64::from(rank) + 1e-9 => { plant("not violated", rank); Some(vec![OwnCut::at_most(edges, rank)]) }
                8 | 9 => Some(round.cuts().into_iter().take(picks.len()).map(OwnCut::from).collect()),
                10 => None,
                _ => Some(Vec::new()),
            })
        };
        let branch = |round: &Round| Ok(round.x.iter().rfind(|(_, x)| is_fractional(*x)).map(|(edge, _)| *edge));
        let run = steps(&points, &Options { cut_choice, ..options(method, skeleton) }).unwrap();
        let outcome = run.separate(separate).unwrap().branch(branch).unwrap().finish();
        match (outcome, fault.take()) {
            (Ok(solution), None) => prop_assert!(solution.status == Status::Optimal && is_close(solution.weight, optimum)),
            (Err(Error::Callback { round, why, witness }), Some((number, words, edges, rhs))) => {
                prop_assert!(round == number && why.contains(words), "{round}: {why}");
                prop_assert_eq!(witness.is_some(), words == "false");
                if let Some(witness) = witness {
                    prop_assert!(witness.iter().all(|edge| edges.contains(edge)));
                    prop_assert!(witness.len() as u32 > rhs && most_used(&all, &witness) == witness.len() as u32);
                }
            }
            unexpected => prop_assert!(false, "{unexpected:?}"),
        }
    }
}

const HEXAGON: [[f64; 2]; 6] =
    [[0.0, 38.0], [33.0, 74.0], [71.0, 75.0], [99.0, 56.0], [105.0, 30.0], [88.0, 0.0]];
const RING: [Edge; 5] = [[0, 2], [1, 3], [2, 4], [3, 5], [1, 4]];

fn guided(points: &[[f64; 2]]) -> crate::Steps {
    steps(points, &options(Method::Guided, Skeleton::None)).unwrap()
}

#[test]
fn a_ring_of_five_crossings_is_read_as_an_odd_cycle() {
    let run = guided(&HEXAGON).separate(|_| Ok(Some(vec![OwnCut::at_most(RING, 2)]))).unwrap();
    let reasons: Vec<Reason> = run
        .flat_map(
            |step| if let Event::Chosen { cuts } = step.unwrap().event { cuts } else { Vec::new() },
        )
        .map(|cut| cut.reason)
        .collect();
    assert_eq!(reasons, [Reason::OddCycle]);
}

#[test]
fn other_faults_are_named_with_their_round() {
    let refusal = |run: Result<crate::Steps, Error>| run.unwrap().finish().unwrap_err().to_string();
    let answering = |points: &[[f64; 2]], edges: Vec<Edge>| {
        refusal(
            guided(points).separate(move |_| Ok(Some(vec![OwnCut::at_most(edges.clone(), 40)]))),
        )
    };
    let circle = case("drawn/circle-20");
    assert!(answering(&circle, brute::edges(&circle)).ends_with("too large to judge"));
    assert_eq!(answering(&HEXAGON, vec![[0, 9]]), "round 1: there is no point 9");
    assert_eq!(answering(&HEXAGON, vec![[1, 1]]), "round 1: [1, 1] is no edge");
    let on_a_side =
        guided(&HEXAGON).separate(|_| Ok(Some(Vec::new()))).unwrap().branch(|_| Ok(Some([0, 1])));
    assert!(refusal(on_a_side).starts_with("round 1: branch on an edge whose x"));
    assert!(steps(&HEXAGON, &Options::default()).unwrap().branch(|_| Ok(None)).is_err());
}
