mod drawings;

use proptest::prelude::*;

use super::certificate::{Case, Certificate, MAX_BYTES, MAX_DEPTH, MAX_POINTS};
use super::exhibit::Exhibit;
use super::prover::Prover;
use super::what_if::WhatIf;
use super::{certify, verify, verify_for};
use crate::geometry::Shapes;
use crate::support::Error;
use crate::testing::{brute, case, is_close, seeded, shapes};
use crate::{Options, solve};

fn certificate_of(points: &[[f64; 2]]) -> Certificate {
    let solution = solve(points, &Options::default()).unwrap();
    let json = certify(points, &solution, |_| true).unwrap();
    assert!(is_close(verify(&json).unwrap().weight, solution.weight));
    Certificate::from_json(json.as_bytes()).unwrap()
}

fn refusal(json: impl AsRef<[u8]>) -> String {
    match verify(json) {
        Err(Error::NotProof(why)) => why,
        other => panic!("not refused: {other:?}"),
    }
}

fn regular_wheel(spokes: usize, turn: f64) -> Vec<[f64; 2]> {
    let angles =
        (0..spokes).map(|spoke| turn + std::f64::consts::TAU * spoke as f64 / spokes as f64);
    angles.map(|angle| [angle.cos(), angle.sin()]).chain([[0.0, 0.0]]).collect()
}

fn leaves(case: &mut Case) -> Vec<&mut Vec<(u32, u32, f64)>> {
    match case {
        Case::Leaf { prices } => vec![prices],
        Case::Branch { without, with, .. } => {
            leaves(without).into_iter().chain(leaves(with)).collect()
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_optimum_is_proven_at_any_scale(
        points in shapes::any_kind(3..=30),
        scale in prop::sample::select(vec![1.0, 0.1, 1e-290, 1e280]),
        repeats in 0..3_usize,
    ) {
        let mut points: Vec<[f64; 2]> = points.iter().map(|point| point.map(|c| c * scale)).collect();
        points.splice(0..0, points[points.len() - repeats..].to_vec());
        prop_assume!(solve(&points, &Options::default()).is_ok());
        prop_assert_eq!(certificate_of(&points).points, points);
    }

    #[test]
    fn no_heavier_triangulation_is_accepted_or_certified(points in shapes::any_kind(4..=7)) {
        let mut certificate = certificate_of(&points);
        let least = brute::weight(&points, &certificate.edges);
        for edges in brute::triangulations(&points) {
            let excess = brute::weight(&points, &edges) / least - 1.0;
            certificate.edges = edges;
            if excess > 2e-10 {
                prop_assert!(refusal(certificate.to_json()).contains("a bound of only"));
                let mut prover = Prover::new(&points, Shapes::NONE, &certificate.edges).unwrap();
                let error = std::iter::repeat_with(|| prover.advance()).take(1000).find_map(Result::err);
                prop_assert!(matches!(error, Some(Error::BadRequest(_))), "{error:?}");
            } else if excess < 1e-12 {
                prop_assert!(verify(certificate.to_json()).is_ok(), "a tie is as good");
            }
        }
    }

    #[test]
    fn no_prices_give_a_bound_above_the_optimum(
        points in shapes::any_kind(4..=7),
        factors in prop::collection::vec(0.9..1.2_f64, 21),
    ) {
        let all = brute::triangulations(&points);
        let [least, most] = [0, all.len() - 1].map(|rank| brute::weight(&points, &all[rank]));
        prop_assume!(most > least * (1.0 + 2e-10));
        let mut certificate = certificate_of(&points);
        certificate.edges = all[all.len() - 1].clone();
        for prices in leaves(&mut certificate.tree) {
            prices.iter_mut().zip(&factors).for_each(|(price, factor)| price.2 *= factor);
        }
        let why = refusal(certificate.to_json());
        let bound: f64 = why.split([' ', ',']).find_map(|word| word.parse().ok()).unwrap();
        prop_assert!(bound <= least * (1.0 + 1e-14), "{why}");
    }

    #[test]
    fn a_spoiled_price_is_refused(
        points in shapes::scatters(4..=16),
        which: prop::sample::Index,
        sign in prop::sample::select(vec![-1.0, 1.0]),
    ) {
        let mut certificate = certificate_of(&points);
        let (&[a, b], weight) = (which.get(&certificate.edges), brute::weight(&points, &certificate.edges));
        let is_inner = |side: i128| (0..points.len() as u32).any(|c| brute::turn(&points, [a, b, c]) == side);
        prop_assume!(is_inner(1) && is_inner(-1));
        for prices in leaves(&mut certificate.tree) {
            let old = prices.iter().find(|price| [price.0, price.1] == [a, b]).map_or(0.0, |price| price.2);
            prices.push((a, b, old + sign * weight * 1e-8));
        }
        prop_assert!(refusal(certificate.to_json()).contains("a bound of only"));
    }

    #[test]
    fn a_garbled_certificate_proves_the_optimum_or_nothing(
        points in shapes::any_kind(4..=7),
        slips in prop::collection::vec((any::<prop::sample::Index>(), "[-0-9e.,{}\\[\\]]{0,3}"), 40),
    ) {
        let json = certificate_of(&points).to_json();
        let least = brute::weight(&points, &brute::triangulations(&points)[0]);
        for (place, typed) in slips {
            let (mut garbled, place) = (json.clone(), place.index(json.len()));
            garbled.replace_range(place..=place, &typed);
            match verify_for(garbled, &points) {
                Ok(verified) => prop_assert!(is_close(verified.weight, least)),
                Err(error) => prop_assert!(matches!(error, Error::NotProof(_))),
            }
        }
    }

    #[test]
    fn edges_that_are_no_triangulation_are_refused(
        points in shapes::any_kind(4..=9),
        which: prop::sample::Index,
        other in prop::array::uniform2(0..10_u32),
    ) {
        let mut certificate = certificate_of(&points);
        certificate.edges.swap_remove(which.index(certificate.edges.len()));
        prop_assert!(refusal(certificate.to_json()).contains("edges, and a triangulation has"));
        certificate.edges.push([other[0].min(other[1]), other[0].max(other[1])]);
        if !brute::is_triangulation(&points, &certificate.edges) {
            let why = refusal(certificate.to_json());
            prop_assert!(why.contains("no triangulation") || why.contains("does not join"), "{why}");
        }
    }

    #[test]
    fn the_lightest_with_and_without_each_edge_is_brute_forces(
        points in shapes::any_kind(4..=8),
        has_limit: bool,
    ) {
        let mut all = brute::triangulations(&points);
        let longest = |edges: &[[u32; 2]]| edges.iter().map(|&e| brute::length(&points, e)).fold(0.0, f64::max);
        let limit = has_limit.then(|| longest(&all[all.len() / 2]) * (1.0 + 1e-13));
        all.retain(|edges| limit.is_none_or(|limit| longest(edges) < limit));
        let what_if = WhatIf::new(&points, Shapes::NONE, &all[0], limit).unwrap();
        let count = points.len() as u32;
        for (edge, is_used) in (0..count).flat_map(|a| (a + 1..count).flat_map(move |b| [([a, b], true), ([a, b], false)])) {
            let expected = all.iter().find(|edges| edges.contains(&edge) == is_used);
            let found = what_if.lightest(edge, is_used).unwrap();
            prop_assert_eq!(found.is_some(), expected.is_some(), "{:?} {}", edge, is_used);
            if let (Some(found), Some(expected)) = (found, expected) {
                prop_assert!(all.contains(&found.edges) && found.edges.contains(&edge) == is_used);
                prop_assert!(is_close(found.weight, brute::weight(&points, expected)));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn a_dropped_branch_is_refused(spokes in prop::sample::select(vec![13, 19, 25]), turn in 0.0..1.0) {
        let mut certificate = certificate_of(&regular_wheel(spokes, turn));
        let whole = certificate.to_json();
        let Case::Branch { without, with, .. } = certificate.tree.clone() else { panic!("no branch") };
        for half in [without, with] {
            certificate.tree = *half;
            prop_assert!(refusal(certificate.to_json()).contains("a bound of only"));
        }
        for side in ["with", "without"] {
            let renamed = whole.replacen(&format!("\"{side}\":"), "\"other\":", 1);
            let lack = format!("lacks its \"{side}\" case");
            prop_assert!(refusal(renamed).contains(&lack));
        }
    }
}

#[test]
fn the_awkward_cases_are_proven() {
    let names = "almost-on-hull distant-clusters far-from-origin huge line-and-apex near-repeats \
        repeats ring-three-inside rotated-grid square-grid three-wheels tiny two-rings circle-40";
    names.split(' ').for_each(|name| _ = certificate_of(&case(name)));
}

#[test]
fn forbidding_a_spoke_of_a_wheel_costs_nothing_though_it_needs_branching() {
    let points = regular_wheel(13, 0.0);
    let solution = solve(&points, &Options::default()).unwrap();
    let what_if = WhatIf::new(&points, Shapes::NONE, &solution.edges, None).unwrap();
    for (spoke, is_used) in (0..13).flat_map(|rim| [([rim, 13], true), ([rim, 13], false)]) {
        let found = what_if.lightest(spoke, is_used).unwrap().unwrap();
        assert!(is_close(found.weight, solution.weight) && found.edges.contains(&spoke) == is_used);
    }
}

#[test]
fn progress_never_falls_and_can_be_stopped() {
    let points = case("wheel-25");
    let solution = solve(&points, &Options::default()).unwrap();
    let mut shares = Vec::new();
    let record = |done: f64| {
        shares.push(done);
        true
    };
    certify(&points, &solution, record).unwrap();
    assert!(shares.is_sorted() && shares[0] < 0.1 && (0.9..=1.0).contains(shares.last().unwrap()));
    assert_eq!(certify(&points, &solution, |done| done < 0.5), Err(Error::Stopped));
}

#[test]
fn what_cannot_be_certified_is_refused_at_once() {
    let why = |points: &[[f64; 2]], options: Options| {
        let solution = solve(points, &options).unwrap();
        certify(points, &solution, |_| panic!("it began")).unwrap_err().to_string()
    };
    let grid: Vec<[f64; 2]> =
        (0..=MAX_POINTS).map(|i| [(i % 15) as f64, (i / 15) as f64]).collect();
    assert!(why(&grid, Options::default()).contains("up to 200 distinct points"));
    let points = case("uniform-20");
    assert!(
        why(&points, Options { length_limit: Some(1e9), ..Options::default() })
            .contains("length limit")
    );
    assert!(
        why(&points, Options { time_limit: Some(0.0), ..Options::default() }).contains("stopped")
    );
    assert!(why(&[[0.0, 0.0], [5e-324, 0.0], [0.0, 5e-324]], Options::default()).contains("scale"));
}

#[test]
fn a_broken_file_is_refused_with_its_fault() {
    let whole = certificate_of(&case("wheel-13")).to_json();
    for length in (1..whole.len() - 1).step_by(7) {
        assert_eq!(refusal(&whole[..length]), "it is cut off before its end");
    }
    let with = |points: &str, tree: &str| {
        format!(
            r#"{{"format":"mwt-proof","version":1,"points":{points},"edges":[[0,1],[1,2],[0,2]],"tree":{tree}}}"#
        )
    };
    let (corners, leaf) =
        ("[[0,0],[4,0],[0,3],[-0.0,0]]", r#"{"prices":[[0,1,2],[1,2,2.5],[2,0,1.5]]}"#);
    let chain = |depth: usize| {
        let branch =
            |below: String, _| format!(r#"{{"branch":[0,1],"with":{leaf},"without":{below}}}"#);
        with(corners, &(0..depth).fold(leaf.to_owned(), branch))
    };
    assert_eq!(verify(format!("\u{feff}{}", chain(MAX_DEPTH))).unwrap().weight, 12.0);
    assert!(refusal(b"\xff\xfe{\0}\0").contains("UTF-16"));
    let many: Vec<[usize; 2]> = (0..=MAX_POINTS).map(|x| [x, x * x]).collect();
    for (json, fault) in [
        (" ".to_owned(), "empty"),
        ("1 2\n3 4".to_owned(), "expected an object"),
        (r#"{"points":[]}"#.to_owned(), "lacks a certificate's"),
        (whole.replace("\"version\":1", "\"version\":2"), "missing field `polygons`"),
        (whole.replace("\"version\":1", "\"version\":3"), "missing field `map`"),
        (whole.replace("\"version\":1", "\"version\":4"), "version 4"),
        (whole.replace("\"tree\"", "\"bush\""), "missing field `tree`"),
        (whole.clone() + &" ".repeat(MAX_BYTES), "limit of 64 MB"),
        (chain(2000), "120 branches deep"),
        (with(&format!("{many:?}"), leaf), "201 distinct points"),
        (with("[[0,0],[1,1],[2,2]]", leaf), "no triangle"),
        (with("[]", leaf), "no triangle"),
        (with("[[0,0],[4,0],[0,1e999]]", leaf), "out of range"),
        (with(corners, "{}"), "neither prices nor a branch"),
        (with(corners, r#"{"prices":[[0,3,1]]}"#), "edge 0-3 does not join"),
        (with(corners, r#"{"prices":[[0,1,-1e308]]}"#), "a bound of only"),
        (with(corners, r#"{"prices":[]}"#), "a bound of only"),
    ] {
        let why = refusal(json);
        assert!(why.contains(fault), "{why}");
    }
}

#[test]
fn a_certificate_holds_only_for_its_own_points() {
    let points = [[0.0, 0.0], [4.0, -3.0], [8.0, 0.0], [4.0, 3.0], [4.0, 3.0]];
    let json = certificate_of(&points).to_json();
    let reordered = [[4.0, 3.0], [8.0, -0.0], [0.0, 0.0], [4.0, -3.0], [0.0, 0.0]];
    assert_eq!(verify_for(&json, &reordered).unwrap().weight, 26.0);
    let nudged = [[0.0, 0.0], [4.0, -3.0], [8_f64.next_up(), 0.0], [4.0, 3.0]];
    for (others, difference) in [
        (&nudged[..], "it lacks (8.000000000000002, 0.0)"),
        (&points[1..], "it also has (0.0, 0.0)"),
        (&[], "it also has"),
        (&[&points[..], &[[1.0, f64::NAN]]].concat(), "it lacks (1.0, NaN)"),
    ] {
        let why = verify_for(&json, others).unwrap_err().to_string();
        assert!(why.contains(difference), "{why}");
    }
}

#[test]
fn a_leafs_prices_do_not_reach_the_next_leaf() {
    let mut certificate = certificate_of(&[[0.0, 0.0], [4.0, -3.0], [8.0, 0.0], [4.0, 3.0]]);
    let (without, with) = (Box::new(certificate.tree), Box::new(Case::Leaf { prices: Vec::new() }));
    certificate.tree = Case::Branch { branch: [0, 2], without, with };
    assert!(refusal(certificate.to_json()).contains("a bound of only 10"));
}

#[test]
fn a_vast_tree_is_checked_whole_and_exhibited_in_part() {
    let mut certificate = certificate_of(&[[0.0, 0.0], [0.0, 0.0], [4.0, 0.0], [0.0, 3.0]]);
    for _ in 0..11 {
        let half = Box::new(certificate.tree);
        certificate.tree = Case::Branch { branch: [0, 2], without: half.clone(), with: half };
    }
    let exhibit = Exhibit::new(certificate.to_json().as_bytes(), &[], Shapes::NONE).unwrap();
    let exhibit = serde_json::to_value(exhibit).unwrap();
    let count = |list: &serde_json::Value| list.as_array().unwrap().len();
    assert_eq!((count(&exhibit["verified"]["bounds"]), count(&exhibit["leaves"])), (2048, 500));
    let mut corners: [u32; 3] = serde_json::from_value(exhibit["triangles"][0].clone()).unwrap();
    corners.sort_unstable();
    assert_eq!(corners, [0, 2, 3]);
}

#[test]
fn the_stored_certificate_of_version_1_still_holds() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/certificate-v1.json");
    let verified = verify(std::fs::read(path).unwrap()).unwrap();
    assert_eq!((verified.points, verified.bounds.len()), (14, 2));
    assert!(is_close(
        verified.weight,
        solve(&case("wheel-13"), &Options::default()).unwrap().weight
    ));
}
