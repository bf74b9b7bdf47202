//! Certificates and the what-if, with shapes.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::refusal;
use crate::proof::certificate::{Case, Certificate, MAX_SHAPE_ENTRIES};
use crate::proof::what_if::WhatIf;
use crate::testing::{brute, drawings, is_close, seeded, shapes};
use crate::{Drawing, Error, Options, verify, verify_for};

fn certificate_of(drawing: &Drawing) -> Certificate {
    let solution = drawing.solve(&Options::default()).unwrap();
    let json = drawing.certify(&solution, |_| true).unwrap();
    let verified = drawing.verify(&json).unwrap();
    assert!(is_close(verified.weight, solution.weight));
    assert_eq!(verified.points, solution.stats.points);
    assert_eq!(verified.left_out, solution.stats.left_out);
    let version = if drawing.shapes().is_empty() { 1 } else { 2 };
    assert!(json.contains(&format!("\"version\":{version},")));
    Certificate::from_json(json.as_bytes()).unwrap()
}

fn any_drawing() -> impl Strategy<Value = Drawing> {
    prop_oneof![
        2 => drawings::valid(shapes::any_kind(5..=8)),
        1 => drawings::scribbles(shapes::any_kind(4..=7)),
    ]
}

/// A square with a triangular hole, a wall, a point on a side, and a point in the hole.
fn yard() -> Drawing {
    let mut yard = Drawing::default();
    yard.add_polygon([
        vec![[0.0, 0.0], [20.0, 0.0], [20.0, 20.0], [0.0, 20.0]],
        vec![[3.0, 3.0], [9.0, 4.0], [4.0, 9.0]],
    ]);
    yard.points.extend([[19.0, 6.0], [7.0, 19.0], [15.0, 15.0], [10.0, 0.0], [5.0, 5.0]]);
    yard.points.push([11.0, 11.0]);
    yard.segments.push([7, 8]);
    yard
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn just_the_lightest_triangulations_of_the_shapes_pass(drawing in any_drawing()) {
        let (points, all) = (&drawing.points, drawings::triangulations(&drawing));
        let Some(lightest) = all.first() else {
            let (edges, tree) = (Vec::new(), Case::Leaf { prices: Vec::new() });
            let empty = Certificate { points: points.clone(), shapes: drawing.shapes(), map: None, edges, tree };
            let why = refusal(empty.to_json());
            prop_assert!(why.contains("crosses the side") || why.contains("no triangle"), "{why}");
            return Ok(());
        };
        let (mut certificate, least) = (certificate_of(&drawing), brute::weight(points, lightest));
        prop_assert_eq!(&certificate.shapes, &drawing.shapes());
        for edges in all.iter().take(12) {
            certificate.edges.clone_from(edges);
            let excess = brute::weight(points, edges) / least - 1.0;
            if excess > 2e-10 {
                prop_assert!(refusal(certificate.to_json()).contains("a bound of only"));
            } else if excess < 1e-12 {
                prop_assert!(verify(certificate.to_json()).is_ok(), "a tie is as good");
            }
        }
        for edges in brute::triangulations(points).into_iter().filter(|edges| !all.contains(edges)).take(6) {
            certificate.edges = edges;
            prop_assert!(refusal(certificate.to_json()).contains("triangulation"));
            prop_assert!(!refusal(certificate.to_json()).contains("a bound of only"));
        }
    }

    #[test]
    fn with_other_shapes_it_proves_their_optimum_or_nothing(
        drawing in drawings::valid(shapes::any_kind(5..=8)),
        which: prop::sample::Index,
        corner: prop::sample::Index,
        change in 0..4,
    ) {
        let (mut certificate, mut other) = (certificate_of(&drawing), drawing.clone());
        let whole = certificate.to_json();
        let Drawing { points, polygons, segments } = &mut other;
        let corner = corner.index(points.len()) as u32;
        match (change, polygons.first_mut()) {
            (0, _) if !segments.is_empty() => _ = segments.remove(which.index(segments.len())),
            (1, Some(rings)) => _ = rings.remove(which.index(rings.len())),
            (2, Some(rings)) => rings[0][0] = corner,
            _ => segments.push([which.index(points.len()) as u32, corner]),
        }
        let all = drawings::triangulations(&other);
        certificate.shapes = other.shapes();
        if verify(certificate.to_json()).is_ok() {
            prop_assert!(all.contains(&certificate.edges));
            let [own, least] = [&certificate.edges, &all[0]].map(|edges| brute::weight(&other.points, edges));
            prop_assert!(is_close(own, least));
        }
        if other.verify(whole).is_ok() {
            prop_assert_eq!(all.into_iter().collect::<BTreeSet<_>>(), drawings::triangulations(&drawing).into_iter().collect());
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn larger_shapes_are_proven_however_they_are_written(
        drawing in drawings::valid(prop_oneof![shapes::any_kind(12..=30), shapes::gaps(12..=30)]),
    ) {
        let json = certificate_of(&drawing).to_json();
        // The points twice and backward, and the shapes on the repeats, backward too.
        let mut other = drawing.clone();
        other.points.extend(&drawing.points);
        other.points.reverse();
        let last = other.points.len() as u32 - 1;
        other.polygons.reverse();
        for ring in other.polygons.iter_mut().flatten() {
            *ring = ring.iter().rev().map(|corner| last - corner).collect();
        }
        other.segments = drawings::required(&drawing).iter().map(|[a, b]| [last - b, last - a]).collect();
        prop_assert!(other.verify(&json).is_ok());
        prop_assert!(drawing.verify(certificate_of(&other).to_json()).is_ok());
        prop_assert_eq!(verify_for(&json, &drawing.points).is_ok(), drawing.shapes().is_empty());
    }

    #[test]
    fn the_lightest_with_and_without_each_edge_is_brute_forces(drawing in drawings::valid(shapes::any_kind(5..=8))) {
        let (points, all) = (&drawing.points, drawings::triangulations(&drawing));
        let what_if = WhatIf::new(points, &drawing.shapes(), &all[all.len() - 1], None).unwrap();
        let inside: BTreeSet<u32> = all[0].as_flattened().iter().copied().collect();
        let pairs = inside.iter().flat_map(|&a| inside.range(a + 1..).map(move |&b| [a, b]));
        for (edge, is_used) in pairs.flat_map(|edge| [(edge, true), (edge, false)]) {
            let expected = all.iter().find(|edges| edges.contains(&edge) == is_used);
            let found = what_if.lightest(edge, is_used).unwrap();
            prop_assert_eq!(found.is_some(), expected.is_some(), "{:?} {}", edge, is_used);
            if let (Some(found), Some(expected)) = (found, expected) {
                prop_assert!(all.contains(&found.edges) && found.edges.contains(&edge) == is_used);
                prop_assert!(is_close(found.weight, brute::weight(points, expected)));
            }
        }
    }

    #[test]
    fn a_garbled_certificate_proves_the_optimum_or_nothing(
        drawing in drawings::valid(shapes::any_kind(5..=7)),
        slips in prop::collection::vec((any::<prop::sample::Index>(), "[-0-9e.,{}\\[\\]]{0,3}"), 40),
    ) {
        let json = certificate_of(&drawing).to_json();
        let least = brute::weight(&drawing.points, &drawings::triangulations(&drawing)[0]);
        for (place, typed) in slips {
            let (mut garbled, place) = (json.clone(), place.index(json.find("\"tree\"").unwrap()));
            garbled.replace_range(place..=place, &typed);
            match drawing.verify(garbled) {
                Ok(verified) => prop_assert!(is_close(verified.weight, least)),
                Err(error) => prop_assert!(matches!(error, Error::NotProof(_))),
            }
        }
    }
}

#[test]
fn tampered_shapes_are_refused_with_their_fault() {
    let whole = certificate_of(&yard()).to_json();
    let crowd = format!("[{}[7,8]]", "[7,8],".repeat(MAX_SHAPE_ENTRIES / 3));
    for (old, new, fault) in [
        ("[[7,8]]", "[]", "a bound of only"),
        ("[[7,8]]", "[[9,12]]", "crosses a required edge"),
        ("[[7,8]]", "[[7,8],[9,12]]", "crosses the side from (11.0, 11.0)"),
        ("[[7,8]]", "[[7,13]]", "names point 13"),
        ("[[7,8]]", "[[7,-8]]", "the index of a point"),
        ("[[7,8]]", &crowd, "limit of 30000"),
        (",[4,5,6]", "", "and a triangulation has"),
        (",[4,5,6]", "],[[4,5,6]", "and a triangulation has"),
        ("[4,5,6]", "[4,5,11]", "and a triangulation has"),
        ("[4,5,6]", "[0,1,2,3]", "polygons hold no triangle"),
        ("\"version\":2", "\"version\":1", "and a triangulation has"),
    ] {
        let why = refusal(whole.replacen(old, new, 1));
        assert!(why.contains(fault), "{old}: {why}");
    }
}

#[test]
fn a_certificate_holds_only_for_its_own_shapes() {
    let json = certificate_of(&yard()).to_json();
    let with = |segments: &[[u32; 2]]| Drawing { segments: segments.to_vec(), ..yard() };
    let filled = vec![vec![vec![0, 1, 2, 3]], vec![vec![4, 5, 6]]];
    let free = Drawing { points: yard().points, ..Drawing::default() };
    for (other, difference) in [
        (&with(&[]), "it also requires the edge from (7.0, 19.0) to (19.0, 6.0)"),
        (&with(&[[7, 8], [2, 9]]), "it does not require the edge from (15.0, 15.0)"),
        (&with(&[[7, 8], [9, 12]]), "have no triangulation"),
        (&Drawing { polygons: filled, ..yard() }, "its region differs beside"),
        (&free, "it is about shapes"),
    ] {
        let why = other.verify(&json).unwrap_err().to_string();
        assert!(why.contains(difference), "{why}");
    }
    let why = yard().verify(certificate_of(&free).to_json()).unwrap_err().to_string();
    assert!(why.contains("it is about free points"), "{why}");
}

#[test]
fn version_1_is_about_free_points_whatever_other_keys_it_has() {
    let free = Drawing { points: yard().points, ..Drawing::default() };
    let json = certificate_of(&free).to_json().replacen('{', r#"{"segments":"none","#, 1);
    assert_eq!(free.verify(json).unwrap().required_edges, 0);
}

#[test]
fn the_stored_certificate_of_version_2_still_holds() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/certificate-v2.json");
    // A yard, and apart from it a wheel that needs a branch.
    let json = std::fs::read(path).unwrap();
    let Certificate { points, shapes, .. } = Certificate::from_json(&json).unwrap();
    let drawing = Drawing { points, polygons: shapes.polygons, segments: shapes.segments };
    let verified = drawing.verify(json).unwrap();
    assert_eq!((verified.points, verified.left_out, verified.required_edges), (26, 1, 22));
    assert!(verified.bounds.len() > 1);
    assert!(is_close(verified.weight, drawing.solve(&Options::default()).unwrap().weight));
}

#[test]
fn no_triangulation_lacks_an_edge_that_is_required_or_that_nothing_crosses() {
    let mut islands = Drawing::default();
    islands.add_polygon([[[10.0, 0.0], [1e15, 0.0], [10.0, 1e15]]]);
    for dart in [false, true] {
        if dart {
            islands.add_polygon([[[0.0, 0.0], [2.0, 1.0], [4.0, 0.0], [2.0, 4.0]]]);
        }
        let edges = islands.solve(&Options::default()).unwrap().edges;
        let what_if = WhatIf::new(&islands.points, &islands.shapes(), &edges, None).unwrap();
        assert!(edges.iter().all(|&edge| what_if.lightest(edge, false).unwrap().is_none()));
    }
}
