//! A learner's moves are judged rightly, and cannot spoil the answer.

use proptest::prelude::*;
use proptest::sample::Index;

use super::steps::holds_for;
use super::{brute, case, is_close, options, seeded, shapes, start};
use crate::cuts::{Proposal, ProposedCut, Verdict};
use crate::learner::{Action, FaceName};
use crate::run::event::Event;
use crate::{Method, Options, Skeleton, Status, solve};

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_moves_end_at_the_optimum(
        points in shapes::any_kind(7..=14),
        moves in prop::collection::vec((0..4_u8, any::<Index>()), 12),
        skeleton in prop::sample::select(&[Skeleton::None, Skeleton::Beta][..]),
        method in prop::sample::select(&[Method::Paper, Method::Guided][..]),
    ) {
        let mut solver = start(&points, &Options { cuts_per_round: Some(2), ..options(method, skeleton) });
        let mut moves = moves.into_iter();
        while let Some(step) = solver.step().unwrap() {
            let Event::Round { x, shading, nodes, .. } = step.event else { continue };
            let Some((kind, pick)) = moves.next() else { break };
            let offers = solver.violated_cuts().unwrap();
            let fractional: Vec<_> = x.iter().filter(|(_, x)| (1e-5..1.0 - 1e-5).contains(x)).collect();
            if kind == 0 && !offers.is_empty() {
                let cut = pick.get(&offers);
                let chosen = solver.apply(&Action::Cuts(vec![ProposedCut { proposal: cut.proposal.clone(), kind: Some(cut.reason.kind()) }])).unwrap();
                prop_assert_eq!(chosen.event, Event::Chosen { cuts: vec![cut.clone()] });
            } else if kind == 1 && !fractional.is_empty() {
                let wanted = pick.get(&fractional).0;
                let branch = solver.apply(&Action::Branch(wanted)).unwrap().event;
                let is_as_asked = matches!(branch, Event::Branch { edge, .. } if edge == wanted);
                prop_assert!(is_as_asked);
            } else if kind == 2 && shading.is_empty() && pick.get(&nodes).fractional > 0 {
                let wanted = pick.get(&nodes).face;
                let lift = solver.apply(&Action::Lift(FaceName::Number(wanted))).unwrap().event;
                let is_as_asked = matches!(lift, Event::Lift { face, .. } if face == wanted);
                prop_assert!(is_as_asked);
            }
        }
        let solution = solver.finish().unwrap();
        prop_assert_eq!(solution.status, Status::Optimal);
        prop_assert!(is_close(solution.weight, solve(&points, &Options::default()).unwrap().weight));
    }

    #[test]
    fn a_proposal_is_called_valid_only_if_every_triangulation_obeys_it(
        points in shapes::wheels(8..=8),
        selections in prop::collection::vec(prop::collection::vec(any::<Index>(), 1..8), 40),
    ) {
        let (all, edges) = (brute::triangulations(&points), brute::edges(&points));
        let mut solver = start(&points, &options(Method::Paper, Skeleton::None));
        while !matches!(solver.step().unwrap().unwrap().event, Event::Round { .. }) {}
        let mut valid = 0;
        for picks in selections {
            let by_points = Proposal::Points(picks.iter().map(|pick| pick.index(points.len()) as u32).collect());
            let by_edges = Proposal::Edges(picks.iter().map(|pick| *pick.get(&edges)).collect());
            for proposal in [by_points, by_edges] {
                match solver.judge(&proposal.into()).unwrap() {
                    Verdict::Violated { cut } | Verdict::Satisfied { cut } => {
                        prop_assert!(all.iter().all(|edges| holds_for(&cut, edges)), "{cut:?}");
                        valid += 1;
                    }
                    Verdict::Invalid { why, .. } => prop_assert!(why.ends_with('.')),
                }
            }
        }
        // Any four points or more give a polygon cut, and about a third of the picks are that many.
        prop_assert!(valid >= 5, "{valid}");
    }
}

#[test]
fn a_refused_move_changes_nothing() {
    let (points, options) = (case("uniform-20"), options(Method::Paper, Skeleton::Beta));
    let mut solver = start(&points, &options);
    assert!(solver.apply(&Action::Branch([0, 1])).is_err());
    while !matches!(solver.step().unwrap().unwrap().event, Event::Round { .. }) {}
    let bad_cuts = Action::Cuts(vec![Proposal::Points(vec![0, 1]).into()]);
    for action in [
        Action::Lift(FaceName::Edge([0, 99])),
        Action::Branch([0, 99]),
        Action::Branch([3, 3]),
        Action::Cuts(Vec::new()),
        bad_cuts,
    ] {
        assert!(solver.apply(&action).is_err(), "{action:?}");
    }
    assert_eq!(solver.finish(), solve(&points, &options));
}
