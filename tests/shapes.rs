//! Files with outlines, holes and required edges, through the program and out again.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

const CASES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/shapes");
const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures");

/// The result, unless the file is refused, and all that was said on standard error.
fn solve(folder: &Path, file: impl AsRef<Path>, flags: &str) -> (Option<Value>, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_mwt"));
    command.current_dir(folder).args(["solve", "--json"]).arg(file.as_ref());
    let output = command.args(flags.split_whitespace()).output().unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    assert!(matches!(output.status.code(), Some(0 | 2)), "{said}");
    (serde_json::from_slice(&output.stdout).ok(), said)
}

fn parsed(path: impl AsRef<Path>) -> Value {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

#[test]
fn every_case_has_its_outcome() {
    let folder = Path::new(CASES);
    let table = fs::read_to_string(folder.join("outcomes.tsv")).unwrap();
    assert_eq!(table.lines().count(), fs::read_dir(folder).unwrap().count());
    for line in table.lines().skip(1) {
        let [file, flags, outcome, weight, edges, triangles] =
            line.split('\t').collect::<Vec<_>>()[..]
        else {
            panic!("{line}")
        };
        for method in ["fast", "guided"] {
            let (result, said) = solve(folder, file, &format!("{flags} --method {method}"));
            assert_eq!(result.is_some(), outcome == "solve", "{file}: {said}");
            let Some(result) = result else {
                let causes = ["on one line", "is no vertex"];
                assert!(causes.iter().any(|cause| said.contains(cause)), "{file}: {said}");
                continue;
            };
            let ratio = result["weight"].as_f64().unwrap() / weight.parse::<f64>().unwrap();
            assert!((ratio - 1.0).abs() < 1e-10 && result["status"] == "optimal", "{file}");
            let count = |key: &str| result[key].as_array().unwrap().len().to_string();
            assert_eq!([count("edges"), count("triangles")], [edges, triangles], "{file}");
        }
    }
}

#[test]
fn notes_say_what_is_left_out() {
    let said = |file, flags| solve(Path::new(CASES), file, flags).1;
    assert!(said("points-outside.geojson", "--shapes keep").contains("2 points lie outside"));
    assert!(!said("shared-borders.geojson", "").contains("repeated"));
}

#[test]
fn an_export_opens_as_the_problem_that_it_came_from() {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path();
    for (file, flags) in [
        ("points-outside.geojson", "--shapes keep"),
        ("points-outside.geojson", "--shapes ignore"),
        ("diamond-trap.json", "--shapes keep"),
        ("island-in-lake.wkt", ""),
        ("field-from-1.poly", ""),
    ] {
        let flags = format!("{flags} -o r.json -o r.geojson -o r.obj");
        solve(folder, Path::new(CASES).join(file), &flags);
        for name in ["r.json", "r.geojson", "r.obj"] {
            let (_, said) = solve(folder, name, "-o again.json");
            let [mut first, mut again] =
                ["r.json", "again.json"].map(|name| parsed(folder.join(name)));
            // OBJ has no place for these.
            (first["attributes"], again["attributes"]) = (Value::Null, Value::Null);
            assert_eq!(first, again, "{file} as {name}");
            assert!(!said.contains("--shapes") && !said.contains("error"), "{said}");
            assert!(!said.contains("Skipped a line or polygon"), "{said}");
        }
    }
}

#[test]
fn each_triangle_keeps_the_properties_of_its_feature() {
    let feature = |properties: &Value, left: u32| {
        let ring = [[left, 0], [left + 4, 0], [left + 4, 3], [left, 3]];
        let geometry = json!({"type": "MultiPolygon", "coordinates": [[ring]]});
        json!({"type": "Feature", "properties": properties, "geometry": geometry})
    };
    let own = [
        json!({"name": "\"},é</b>", "zip": "007", "ids": [u64::MAX]}),
        json!(null),
        json!({"a": "mine"}),
    ];
    let features = [feature(&own[0], 0), feature(&own[1], 4), feature(&own[2], 8)];
    let scratch = tempfile::tempdir().unwrap();
    let input = json!({"type": "FeatureCollection", "features": features});
    fs::write(scratch.path().join("in.geojson"), input.to_string()).unwrap();
    solve(scratch.path(), "in.geojson", "-o out.geojson");

    let output = parsed(scratch.path().join("out.geojson"));
    for triangle in &output["features"].as_array().unwrap()[1..=6] {
        let x = |corner: usize| triangle["geometry"]["coordinates"][0][corner][0].as_f64().unwrap();
        let place = ((x(0) + x(1) + x(2)) / 12.0) as usize;
        let mut properties = triangle["properties"].as_object().unwrap().clone();
        properties.retain(|key, value| !(key.len() == 1 && value.is_u64()));
        assert_eq!(properties, own[place].as_object().cloned().unwrap_or_default());
    }
    assert_eq!(output["features"][7]["geometry"]["type"], "MultiLineString");
}

#[test]
fn pictures_show_the_region_with_its_holes() {
    let scratch = tempfile::tempdir().unwrap();
    solve(scratch.path(), Path::new(CASES).join("three-holes.wkt"), "-o r.svg -o r.tex");
    let text = |name| fs::read_to_string(scratch.path().join(name)).unwrap();
    assert_eq!(
        (text("r.svg").matches('Z').count(), text("r.tex").matches("cycle").count()),
        (4, 4)
    );
    assert!(text("r.svg").contains(r#"stroke-width="5""#));
}

#[test]
fn a_poly_file_finds_its_vertices_beside_it() {
    let scratch = tempfile::tempdir().unwrap();
    let write = |name, text| fs::write(scratch.path().join(name), text).unwrap();
    write("a.1.poly", "0 2 0 1\n3 1\n1 1 2 1\n2 2 3 1\n3 3 1 1\n0\n");
    assert!(solve(scratch.path(), "a.1.poly", "").1.contains("cannot read a.1.node"));
    write("a.1.node", "3 2 0 1\n1 0 0 1\n2 4 0 1\n3 0 3 1\n");
    assert_eq!(solve(scratch.path(), "a.1.poly", "").0.unwrap()["weight"], 12.0);
}

#[test]
fn saved_work_carries_its_shapes() {
    // It was saved while two of its sides crossed.
    let outcome = |flags| solve(Path::new(FIXTURES), "saved-v3.mwt", flags);
    assert!(outcome("").1.contains("crosses the side"));
    assert!(outcome("--shapes ignore").0.is_some());
}
