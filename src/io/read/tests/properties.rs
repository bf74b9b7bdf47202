use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::io::read::{Choices, read};

/// What stands above the points, each point with `{i}`, `{x}` and `{y}`, what joins them, the end.
const FORMS: &[[&str; 4]] = &[
    ["", "{x} {y}", "\n", "\n"],
    ["# set\n", "{i}\t{x}\t{y}", "\n", ""],
    ["Title\n\nname,Y,X\n", "\"é, {i}\",{y},{x}", "\n,,\n", "\n"],
    ["lat;lon\n", "{y};{x}", "\n", "\n\n"],
    ["[", "[{x},{y}]", ",\n", "]"],
    ["{\"points\":[", "{\"i\":{i},\"y\":{y},\"x\":{x}}", ",", "]}"],
    ["{\"type\":\"MultiPoint\",\"coordinates\":[\n", "[{x},{y}]", ",", "]}"],
    ["DIMENSION : {n}\nNODE_COORD_SECTION\n", " {i}  {x} {y}", "\n", "\nEOF\n"],
    ["", "P{i}({x}, {y})", "\n", ""],
    ["P = [", "{x} {y}", ";\n", "]"],
    ["{", "{{x}, {y}}", ",\n", "}"],
    ["", "y = {y}, x = {x}", "\n", "\n"],
    ["{n} 2 0 1\n", "{i} {x} {y} 0", "\n", "\n"],
];

fn written(points: &[[f64; 2]], [head, row, joint, tail]: [&str; 4]) -> String {
    let rows = points.iter().enumerate().map(|(index, [x, y])| {
        let row = row.replace("{x}", &format!("{x:?}")).replace("{y}", &format!("{y:?}"));
        let row = row.replace("{i}", &index.to_string());
        if head.contains("lat;") { row.replace('.', ",") } else { row }
    });
    head.replace("{n}", &points.len().to_string()) + &rows.collect::<Vec<_>>().join(joint) + tail
}

fn points() -> impl Strategy<Value = Vec<[f64; 2]>> {
    let finite = any::<u64>().prop_map(f64::from_bits).prop_filter("finite", |v| v.is_finite());
    let coordinate = prop_oneof![finite, (-9999..9999).prop_map(|n| f64::from(n) / 8.0)];
    prop::collection::vec([coordinate.clone(), coordinate], 3..20)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_form_gives_the_same_bits(
        points in points(),
        form in select(FORMS),
        line_end in select(&["\n", "\r\n", "\r"][..]),
    ) {
        let text = written(&points, form).replace('\n', line_end);
        let found = read(&text, "", &Choices::default()).unwrap().points;
        let bits = |points: &[[f64; 2]]| points.iter().map(|p| p.map(f64::to_bits)).collect::<Vec<_>>();
        prop_assert_eq!(bits(&found), bits(&points));
    }

    #[test]
    fn a_broken_coordinate_is_never_passed_over(
        mut points in points(),
        form in select(FORMS),
        at in any::<Index>(),
        axis in 0..2usize,
        junk in select(&["NaN", "-inf", "oops", "", "1.2.3", "#REF!"][..]),
    ) {
        at.get_mut(&mut points)[axis] = 123456789e20;
        let text = written(&points, form).replace("1.23456789e28", junk).replace("1,23456789e28", junk);
        prop_assert!(!text.contains("23456789e28"));
        prop_assert!(read(&text, "", &Choices::default()).is_err(), "{text}");
    }

    #[test]
    fn damage_gives_finite_points_or_a_message(
        points in points(),
        form in select(FORMS),
        edits in prop::collection::vec((any::<Index>(), select(&b"\0\n\r\t \"',;:#[]{}\\-e.0\xC3\xFF"[..])), 1..6),
    ) {
        let sound = written(&points, form).into_bytes();
        let mut bytes = sound.clone();
        for (at, byte) in &edits {
            *at.get_mut(&mut bytes) = *byte;
        }
        let line_ends = bytes.iter().filter(|byte| b"\n\r".contains(byte)).count();
        match read(&String::from_utf8_lossy(&bytes), "", &Choices::default()) {
            Ok(reading) => prop_assert!(reading.points.as_flattened().iter().all(|v| v.is_finite())),
            Err(error) => {
                prop_assert!(bytes != sound, "{error}");
                prop_assert!(error.line.is_none_or(|line| (1..=line_ends + 1).contains(&line)), "{error}");
                prop_assert!(!error.cause.contains(char::is_control), "{error}");
            }
        }
    }
}
