//! Stored moves find their rounds, even in a run whose steps were changed on purpose.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::{case, is_close, options, seeded, shapes, start};
use crate::cuts::{Cut, CutChoice, Proposal, ProposedCut, is_fractional};
use crate::learner::replay::{Move, Placement, place};
use crate::learner::{Action, FaceName};
use crate::run::event::{Event, Step};
use crate::{Method, Options, Skeleton, solve};

fn paper() -> Options {
    Options { cuts_per_round: Some(2), ..options(Method::Paper, Skeleton::None) }
}

/// Each takes other steps than [`paper`] does, on the same edges.
fn other_solvers() -> [Options; 4] {
    [
        Options { cuts_per_round: Some(1), ..paper() },
        Options { cuts_per_round: Some(50), ..paper() },
        Options { cut_choice: CutChoice::Smallest, ..paper() },
        options(Method::Guided, Skeleton::None),
    ]
}

fn cut_move(cut: &Cut) -> Action {
    Action::Cuts(vec![ProposedCut {
        proposal: cut.proposal.clone(),
        kind: Some(cut.reason.kind()),
    }])
}

/// In each round, a cut, a branch or nothing, as the next wish says.
fn play(points: &[[f64; 2]], wishes: &[(u8, Index)]) -> Vec<Move> {
    let (mut solver, mut wishes, mut moves) = (start(points, &paper()), wishes.iter(), Vec::new());
    let mut taken = 0;
    while let Some(Step { event, bound, .. }) = solver.step().unwrap() {
        taken += 1;
        let Event::Round { mut x, .. } = event else { continue };
        let Some((kind, pick)) = wishes.next() else { break };
        x.retain(|&(_, value)| is_fractional(value));
        let offers = solver.violated_cuts().unwrap();
        let action = match kind {
            0 if !offers.is_empty() => cut_move(pick.get(&offers)),
            1 if !x.is_empty() => Action::Branch(pick.get(&x).0),
            _ => continue,
        };
        solver.apply(&action).unwrap();
        moves.push(Move { step: taken - 1, bound: Some(bound), action });
        taken += 1;
    }
    moves
}

fn placed(points: &[[f64; 2]], options: &Options, moves: &[Move]) -> Placement {
    place(|| Ok(start(points, options)), moves).unwrap()
}

fn steps_with(
    points: &[[f64; 2]],
    options: &Options,
    placement: &Placement,
) -> impl Iterator<Item = Step> {
    let mut solver = start(points, options);
    (0..).map_while(move |index| {
        match placement.made.iter().flatten().find(|made| made.step + 1 == index) {
            Some(due) => Some(solver.apply(&due.action).unwrap()),
            None => solver.step().unwrap(),
        }
    })
}

fn wishes(kinds: std::ops::Range<u8>) -> impl Strategy<Value = Vec<(u8, Index)>> {
    prop::collection::vec((kinds, any::<Index>()), 8)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_same_solver_makes_each_move_where_it_was_made(points in shapes::any_kind(7..=13), wishes in wishes(0..3)) {
        let moves = play(&points, &wishes);
        let exact = Placement { made: moves.iter().cloned().map(Some).collect(), unmade: Vec::new() };
        prop_assert_eq!(&placed(&points, &paper(), &moves), &exact);
        let early: Vec<_> = moves.iter().map(|made| Move { bound: None, ..made.clone() }).collect();
        prop_assert_eq!(&placed(&points, &paper(), &early), &exact);
        // As if the solver had since gained steps that change nothing, or lost them.
        let renumbered: Vec<_> = moves.iter().map(|made| Move { step: made.step + 7, ..made.clone() }).collect();
        if let (Some(made), Some(Some(found))) = (moves.first(), placed(&points, &paper(), &renumbered).made.first()) {
            prop_assert!((made.bound.unwrap() / found.bound.unwrap() - 1.0).abs() < 1e-8);
        }
    }

    #[test]
    fn another_solver_gets_every_cut_and_names_what_it_cannot_do(
        points in shapes::any_kind(7..=13),
        wishes in wishes(0..3),
        other in select(other_solvers().to_vec()),
        has_bounds in any::<bool>(),
    ) {
        let mut moves = play(&points, &wishes);
        moves.iter_mut().for_each(|made| made.bound = made.bound.filter(|_| has_bounds));
        let placement = placed(&points, &other, &moves);
        let steps: Vec<_> = steps_with(&points, &other, &placement).collect();
        let mut unmade = placement.unmade.iter();
        for (wanted, made) in moves.iter().zip(&placement.made) {
            match (&wanted.action, made.as_ref().map(|made| &steps[made.step as usize + 1].event)) {
                (Action::Cuts(wanted), Some(Event::Chosen { cuts })) => {
                    prop_assert_eq!(Some(cuts[0].reason.kind()), wanted[0].kind);
                }
                (Action::Branch(wanted), Some(Event::Branch { edge, .. })) => prop_assert_eq!(wanted, edge),
                (Action::Branch(_), None) => prop_assert_eq!(unmade.next(), Some(&wanted.action)),
                found => prop_assert!(false, "{found:?}"),
            }
        }
        prop_assert_eq!(unmade.next(), None);
        let optimum = solve(&points, &Options::default()).unwrap().weight;
        let last = steps.last().unwrap();
        prop_assert!(is_close(last.best, optimum) && last.bound > optimum * (1.0 - 1e-8));
    }
}

#[test]
fn what_cannot_be_made_is_named_and_the_rest_goes_on() {
    let points = case("wheel-13");
    let mut solver = start(&points, &paper());
    while !matches!(solver.step().unwrap().unwrap().event, Event::Round { .. }) {}
    let Action::Cuts(good) = cut_move(&solver.violated_cuts().unwrap()[0]) else { panic!() };
    let bad: ProposedCut = Proposal::Points(vec![0, 1, 99]).into();
    let actions = [
        Action::Branch([0, 99]),
        Action::Cuts(vec![bad.clone(), good[0].clone()]),
        Action::Lift(FaceName::Number(9)),
        Action::Cuts(good.clone()),
    ];
    let moves = actions.clone().map(|action| Move { step: 0, bound: None, action });
    let Placement { made, unmade } = placed(&points, &paper(), &moves);
    let made: Vec<_> = made.into_iter().map(|made| Some(made?.action)).collect();
    // The second time, no round violates it.
    let good = Some(Action::Cuts(good));
    assert_eq!(made, [None, good.clone(), None, good]);
    assert_eq!(unmade, [actions[0].clone(), Action::Cuts(vec![bad]), actions[2].clone()]);
}

#[test]
fn a_lift_finds_its_face_under_another_number() {
    let points = case("three-wheels");
    let lifted = |options: &Options, face: FaceName| {
        let wanted = Move { step: 0, bound: None, action: Action::Lift(face) };
        let placement = placed(&points, options, &[wanted]);
        let Move { step, action, .. } = placement.made[0].clone()?;
        let next = steps_with(&points, options, &placement).nth(step as usize + 1)?;
        let Event::Lift { face, x, .. } = &next.event else { panic!() };
        Some((*face, x[0].0[0] / 20, action))
    };
    let (lmt, beta) =
        (options(Method::Paper, Skeleton::Lmt), options(Method::Paper, Skeleton::Beta));
    let mut renumbered = 0;
    for (number, wheel, action) in (0..8).filter_map(|face| lifted(&lmt, FaceName::Number(face))) {
        let Action::Lift(name @ FaceName::Edge(_)) = action else { panic!() };
        assert_eq!(lifted(&lmt, name), Some((number, wheel, action)));
        let (other_number, ..) = lifted(&beta, name).unwrap();
        renumbered += usize::from(other_number != number);
    }
    assert!(renumbered > 0);
}
