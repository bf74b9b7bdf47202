use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::*;
use crate::cuts::{CutKind, Proposal, ProposedCut};
use crate::io::attributes::{Attributes, Column, Feature};
use crate::io::read::{Choices, read};
use crate::learner::{Action, FaceName};

fn fixture(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/fixtures/{name}", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
}

/// What the fixtures hold: every field, and every way to write a coordinate.
fn fixture_work() -> Work {
    let proposals = [Proposal::Points(vec![0, 1, 2, 3]), Proposal::Edges(vec![[0, 2], [1, 3]])];
    let settings = WorkSettings {
        method: Some(Method::Triangles),
        skeleton: Some(Skeleton::None),
        cuts: Some(vec![CutFamily::Polygon, CutFamily::Clique]),
        node_order: Some(NodeOrder::DepthFirst),
        packing: Some(true),
        length_limit: Some(12.5),
        ..WorkSettings::default()
    };
    let state = WorkState {
        settings,
        defaults: Some(WorkSettings {
            skeleton: Some(Skeleton::Lmt),
            cuts_per_round: Some(100),
            ..WorkSettings::default()
        }),
        moves: vec![
            Move {
                step: 3,
                bound: None,
                action: Action::Cuts(proposals.map(ProposedCut::from).to_vec()),
            },
            Move { step: 40, bound: None, action: Action::Branch([1, 3]) },
        ],
        position: WorkPosition::At(Landmark {
            index: 41,
            kind: "branch".into(),
            bound: 21.25,
            digest: 0xBEEF,
            is_applied: false,
        }),
        // They hold this as a face's boundary.
        shapes: Shapes { polygons: vec![vec![vec![1, 2, 3, 0]]], segments: Vec::new() },
        attributes: Attributes::default(),
    };
    let points = vec![[-1.25, 1e-300], [4.5, 0.1 + 0.2], [3.0, 16.0 / 3.0], [-0.0, 5.0 + 1e-15]];
    Work { points, state }
}

/// What version 2 added.
fn fixture_work_2() -> Work {
    let mut work = fixture_work();
    let with_kind =
        |&kind| ProposedCut { proposal: Proposal::Edges(vec![[0, 2]]), kind: Some(kind) };
    let kinds = [CutKind::Crossing, CutKind::Dominance, CutKind::OddCycle, CutKind::Rank];
    let action = Action::Cuts(kinds.iter().map(with_kind).collect());
    work.state.moves.extend([
        Move { step: 50, bound: None, action },
        Move { step: 60, bound: None, action: Action::Lift(FaceName::Number(3)) },
    ]);
    work.state.defaults.as_mut().unwrap().method = Some(Method::Guided);
    work
}

/// What version 3 added.
fn fixture_work_3() -> Work {
    let mut work = fixture_work_2();
    work.state.settings.branching = Some(BranchingRule::Strong);
    work.state.settings.skeleton = None;
    work.state.defaults.as_mut().unwrap().cut_choice = Some(CutChoice::Smallest);
    work.state.shapes = Shapes {
        polygons: vec![vec![vec![0, 1, 2, 3], vec![2, 1, 3]], vec![vec![3, 0, 1]]],
        segments: vec![[0, 2]],
    };
    work
}

/// What version 4 added, and left out.
fn fixture_work_4() -> Work {
    let mut work = fixture_work_3();
    work.state.defaults = None;
    let action = Action::Lift(FaceName::Edge([3, 0]));
    work.state.moves.push(Move { step: 70, bound: Some(20.5), action });
    let kind = "round".into();
    work.state.position =
        WorkPosition::At(Landmark { index: 72, kind, bound: 21.0, digest: 7, is_applied: true });
    work
}

/// A saved file has all of these, and a link the names and the map.
#[test]
fn attributes_are_stored_bit_for_bit() {
    let short = r#"{"names": ["Å", "", "\"C\""], "map": {"true_latitude": -17.5, "seam": 0.25}}"#;
    let short: Attributes = serde_json::from_str(short).unwrap();
    let feature = Feature {
        id: Some("7".into()),
        properties: "{}".into(),
        points: 0..1,
        polygons: 0..2,
        segments: 0..1,
    };
    let all = Attributes {
        heights: vec![Some(0.1), None],
        name_key: "well".into(),
        columns: vec![Column { heading: "zip".into(), cells: vec!["007".into()] }],
        features: vec![feature],
        crs: Some(r#"{"type":"name"}"#.into()),
        ..short.clone()
    };
    let mut work = fixture_work_4();
    work.state.attributes = all;
    let saved = fixture("saved-attributes-v4.mwt");
    assert_eq!(work.to_file(), saved);
    assert_eq!(Work::from_code(super::find_code(&saved).unwrap().1).as_ref(), Ok(&work));
    assert_eq!(Work::from_code(&work.to_code()).unwrap().state.attributes, short);
}

#[test]
fn every_version_opens_whole() {
    let works = [fixture_work(), fixture_work_2(), fixture_work_3(), fixture_work_4()];
    for (version, work) in (1..).zip(works) {
        for name in [format!("link-v{version}.txt"), format!("saved-v{version}.mwt")] {
            let reading = read(&fixture(&name), "", &Choices::default()).unwrap();
            let found = Work { points: reading.points, state: reading.state.unwrap() };
            assert_eq!(format!("{found:?}"), format!("{work:?}"), "{name}");
        }
    }
}

#[test]
fn the_latest_version_is_written_bit_for_bit() {
    let work = fixture_work_4();
    assert_eq!(fixture("saved-v4.mwt"), work.to_file());
    assert_eq!(fixture("link-v4.txt").trim_end().split_once('#').unwrap().1, work.to_code());
}

#[test]
fn every_cut_and_every_changed_character_is_noticed() {
    let code = fixture_work_4().to_code();
    for at in 0..code.len() {
        assert!(Work::from_code(&code[..at]).is_err());
        assert!(Work::from_code(&[&code[..at], &code[at + 1..]].concat()).is_err());
        for letter in ('!'..='~').filter(|&letter| !code[at..].starts_with(letter)) {
            assert!(
                Work::from_code(&format!("{}{letter}{}", &code[..at], &code[at + 1..])).is_err()
            );
        }
    }
    assert_eq!(Work::from_code(&code.replacen("v4", "v5", 1)), Err(CodeError::UnknownVersion));
}

#[test]
fn a_code_survives_wrapping_and_the_end_of_a_sentence() {
    let code = fixture_work_4().to_code();
    let pasted = format!("{}\r\n {}).", &code[..30], &code[30..]);
    assert_eq!(Work::from_code(&pasted), Ok(fixture_work_4()));
}

#[test]
fn clicked_points_take_under_four_characters_each() {
    let points = (0..100).map(|n| [f64::from(n * 37 % 1000), f64::from(n * 91 % 800)]).collect();
    assert!(Work { points, state: WorkState::default() }.to_code().len() < 400);
}

fn finite() -> impl Strategy<Value = f64> + Clone {
    any::<u64>().prop_map(f64::from_bits).prop_filter("finite", |value| value.is_finite())
}

fn points() -> impl Strategy<Value = Vec<[f64; 2]>> {
    (0..20i32, 1..54u32).prop_flat_map(|(places, width)| {
        let decimal = (-1i64 << width..1i64 << width)
            .prop_map(move |whole| whole as f64 / 10f64.powi(places));
        let coordinate = prop_oneof![20 => decimal, 1 => finite(), 1 => Just(-0.0)];
        vec([coordinate.clone(), coordinate], 0..300)
    })
}

fn settings() -> impl Strategy<Value = WorkSettings> {
    (
        option::of(select(Method::ALL)),
        option::of(select(Skeleton::ALL)),
        option::of(vec(select(CutFamily::ALL), 0..5)),
        option::of(any::<u32>()),
        option::of(select(NodeOrder::ALL)),
        option::of(any::<bool>()),
        option::of(finite()),
        (option::of(select(CutChoice::ALL)), option::of(select(BranchingRule::ALL))),
    )
        .prop_map(
            |(method, skeleton, cuts, cuts_per_round, node_order, packing, length_limit, newer)| {
                WorkSettings {
                    method,
                    skeleton,
                    cuts,
                    cuts_per_round,
                    node_order,
                    packing,
                    length_limit,
                    cut_choice: newer.0,
                    branching: newer.1,
                }
            },
        )
}

fn state() -> impl Strategy<Value = WorkState> {
    let proposal = prop_oneof![
        vec(any::<u32>(), 0..6).prop_map(Proposal::Points),
        vec([0..99u32, 0..99u32], 0..6).prop_map(Proposal::Edges),
    ];
    let choice = (proposal, option::of(select(CutKind::ALL)))
        .prop_map(|(proposal, kind)| ProposedCut { proposal, kind });
    let action = prop_oneof![
        vec(choice, 0..3).prop_map(Action::Cuts),
        any::<[u32; 2]>().prop_map(Action::Branch),
        any::<u32>().prop_map(FaceName::Number).prop_map(Action::Lift),
        any::<[u32; 2]>().prop_map(FaceName::Edge).prop_map(Action::Lift)
    ];
    let moves = vec(
        (any::<u32>(), option::of(finite()), action).prop_map(|(step, bound, action)| Move {
            step,
            bound,
            action,
        }),
        0..4,
    );
    let landmark = (any::<u32>(), finite(), any::<u16>(), any::<bool>()).prop_map(
        |(index, bound, digest, is_applied)| {
            WorkPosition::At(Landmark { index, kind: "round".into(), bound, digest, is_applied })
        },
    );
    let position = prop_oneof![Just(WorkPosition::FirstRound), Just(WorkPosition::End), landmark];
    (settings(), moves, position).prop_map(|(settings, moves, position)| WorkState {
        settings,
        moves,
        position,
        ..WorkState::default()
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_work_comes_back_bit_for_bit(points in points(), state in state()) {
        let work = Work { points, state };
        let code = work.to_code();
        prop_assert!(code[3..].bytes().all(|byte| byte.is_ascii_alphanumeric()));
        // Debug tells every two finite doubles apart, the two zeros included.
        prop_assert_eq!(format!("{:?}", Work::from_code(&code).unwrap()), format!("{work:?}"));
    }

    #[test]
    fn nonsense_under_a_true_checksum_is_refused_or_sound(flips in vec((any::<Index>(), 0..64u32), 1..4)) {
        let mut words = layout::write(&fixture_work_4());
        for (word, bit) in flips {
            *word.get_mut(&mut words) ^= 1 << bit;
        }
        if let Ok(work) = Work::from_code(&code::seal(&words)) {
            prop_assert!(work.points.as_flattened().iter().all(|value| value.is_finite()));
            prop_assert!(work.state.shapes.sides().flat_map(|(side, _)| side).all(|end| (end as usize) < work.points.len()));
        }
    }
}
