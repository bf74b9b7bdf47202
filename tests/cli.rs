//! The `mwt` program, run as a user runs it.

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Child, Command, Output, Stdio};

use serde_json::{Value, json};

/// A rhombus whose short diagonal joins points 1 and 3, and a repeat of point 0.
const RHOMBUS: &str = "-4 0\n0 -3\n4 0\n0 3\n-4 0\n";

fn start(folder: &Path, flags: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_mwt"));
    command.current_dir(folder).arg("solve").args(flags.split(' '));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn run_in(folder: &Path, flags: &str, input: &str) -> Output {
    let mut child = start(folder, flags);
    // The program may refuse its flags and leave before it reads anything.
    child.stdin.take().unwrap().write_all(input.as_bytes()).ok();
    child.wait_with_output().unwrap()
}

fn run(flags: &str, input: &str) -> Output {
    run_in(Path::new(env!("CARGO_MANIFEST_DIR")), flags, input)
}

fn text(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).unwrap()
}

fn parsed(bytes: &[u8]) -> Value {
    serde_json::from_slice(bytes).unwrap()
}

fn names_in(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<String> =
        entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn prints_the_result_as_json_and_notes_apart() {
    for method in ["paper", "triangles", "fast"] {
        let output = run(&format!("- --json --method {method}"), RHOMBUS);
        let result = parsed(&output.stdout);
        assert_eq!(output.status.code(), Some(0));
        assert_eq!((&result["status"], &result["weight"]), (&json!("optimal"), &json!(26.0)));
        assert_eq!(result["edges"], json!([[0, 1], [0, 3], [1, 2], [1, 3], [2, 3]]));
        assert_eq!(result["stats"]["nodes"], 1);
        assert_eq!(text(&output.stderr), "note: 1 repeated point was merged.\n");
    }
    let quiet = run("- --quiet", RHOMBUS);
    assert!(text(&quiet.stdout).starts_with("status       optimal\nweight       26.0\n"));
    assert!(quiet.stderr.is_empty());
}

#[test]
fn a_limit_gives_status_3_and_a_triangulation() {
    let output = run("tests/cases/ellipse-60.txt --method paper --time-limit 0 --json", "");
    let result = parsed(&output.stdout);
    assert_eq!((output.status.code(), &result["status"]), (Some(3), &json!("stopped")));
    assert_eq!(result["triangles"].as_array().unwrap().len(), 58);
}

#[test]
fn a_length_limit_is_never_called_optimal() {
    let output = run("- --method paper --length-limit 7", RHOMBUS);
    assert!(text(&output.stdout).starts_with("status       restricted"));
}

#[test]
fn bad_input_or_usage_gives_status_2_and_its_cause() {
    for (flags, input, cause) in [
        ("-", "0 0\n1 x\n2 2\n", "standard input: line 2: y is \"x\""),
        ("-", "0 0\n1 1\n2 2\n", "one line"),
        ("-", "0 0\n1 1\n", "three"),
        ("-", "0.5 1 2\n", "--columns X,Y"),
        ("-", "1,250\t2\n3,750\t4\n", "--decimal comma"),
        ("-", "3 0\n0 0\n0 4\n3 4\n", "--skip 1, or read it with --keep 1"),
        ("-", "0 0\n4 x\n4 y\n3 4\n5 1\n", "--skip 2-3"),
        ("- --skip 3-2", RHOMBUS, "1,14-16"),
        ("absent.txt", "", "cannot read absent.txt"),
        ("tests", "", "cannot read tests"),
        ("- --method simplex", RHOMBUS, "paper, triangles, fast"),
        ("- --cuts clique,comb", RHOMBUS, "'comb' is not one of"),
        ("- --time-limit -1", RHOMBUS, "time limit"),
        ("- --time-limit nan", RHOMBUS, "time limit"),
        ("- --threads 0", RHOMBUS, "thread count"),
        ("- --columns a", RHOMBUS, "two columns"),
        ("- -o result.bmp", RHOMBUS, ".geojson"),
        ("- -o absent/result.svg", RHOMBUS, "cannot write absent/result.svg"),
    ] {
        let output = run(flags, input);
        assert_eq!(output.status.code(), Some(2), "{flags}");
        assert!(text(&output.stderr).contains(cause), "{flags}: {}", text(&output.stderr));
        assert!(output.stdout.is_empty());
    }
}

#[test]
fn columns_and_the_decimal_mark_can_be_chosen() {
    let table = "a\tb\tc\n9\t0\t0\n9\t3,000\t0\n9\t0\t4,000\n";
    let weight = |mark| {
        parsed(&run(&format!("- --json --columns b,3 --decimal {mark}"), table).stdout)["weight"]
            .clone()
    };
    assert_eq!([weight("comma"), weight("point")], [12.0, 12000.0]);
}

#[test]
fn the_trace_ends_in_the_result_and_has_only_the_chosen_cuts() {
    let flags = "tests/cases/uniform-12.txt --method paper --skeleton none --cuts clique";
    let trace = run(&format!("{flags} --trace -"), "").stdout;
    let steps: Vec<Value> = text(&trace).lines().map(|line| parsed(line.as_bytes())).collect();
    let cuts = steps.iter().filter_map(|step| step["cuts"].as_array()).flatten();
    let kinds: Vec<&str> = cuts.map(|cut| cut["kind"].as_str().unwrap()).collect();
    assert!(
        kinds.contains(&"clique") && kinds.iter().all(|kind| ["clique", "crossing"].contains(kind))
    );
    assert_eq!(
        steps.last().unwrap()["solution"],
        parsed(&run(&format!("{flags} --json"), "").stdout)
    );
}

#[test]
fn writes_each_format_by_its_extension() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    assert!(
        run_in(folder, "- -o r.json -o r.geojson -o r.obj -o r.SVG -o r.tex", RHOMBUS)
            .status
            .success()
    );
    assert_eq!(names_in(folder), ["r.SVG", "r.geojson", "r.json", "r.obj", "r.tex"]);
    let file = |name| fs::read_to_string(folder.join(name)).unwrap();

    let result = parsed(file("r.json").as_bytes());
    let triangles: Vec<[usize; 3]> = serde_json::from_value(result["triangles"].clone()).unwrap();
    let features = &parsed(file("r.geojson").as_bytes())["features"];
    for (index, [a, b, c]) in triangles.into_iter().enumerate() {
        let ring = [a, b, c, a].map(|corner| &result["points"][corner]);
        assert_eq!(features[index + 1]["geometry"]["coordinates"], json!([ring]));
        assert!(file("r.obj").contains(&format!("\nf {} {} {}\n", a + 1, b + 1, c + 1)));
    }
    assert!(file("r.obj").contains("\nv -4.0 0.0 0\nv 0.0 -3.0 0\n"));
    assert!(file("r.SVG").contains("M512 762L512 12"));
    assert_eq!(file("r.tex").matches("\\draw").count(), 5);
    for name in ["r.json", "r.geojson"] {
        assert_eq!(
            parsed(&run_in(folder, &format!("{name} --json"), "").stdout)["edges"],
            result["edges"]
        );
    }
}

#[test]
fn a_failed_run_changes_no_file() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join("old.json"), "[[0,0],[1,0],[0,1]]").unwrap();
    for flags in
        ["- -o old.json --trace t.jsonl", "old.json -o ./old.json", "old.json --trace old.json"]
    {
        assert_eq!(run_in(folder, flags, "0 0\n1 1\n2 2\n").status.code(), Some(2), "{flags}");
        assert_eq!(names_in(folder), ["old.json"]);
        assert_eq!(fs::read_to_string(folder.join("old.json")).unwrap(), "[[0,0],[1,0],[0,1]]");
    }
}

#[test]
fn a_closed_pipe_is_no_fault() {
    let mut child = start(Path::new("."), "- --json --quiet");
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(RHOMBUS.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), text(&output.stderr)), (Some(0), ""));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_reported() {
    let output = run("- --trace /dev/full", RHOMBUS);
    assert_eq!(output.status.code(), Some(1));
    assert!(text(&output.stderr).contains("cannot write /dev/full"));
}

#[test]
fn rows_can_be_struck_out_or_kept() {
    let table = "id,x,y\n1,0,0\n2,3,0\n3,0,4\nDepot,3,4\n";
    let weight = |flags| parsed(&run(&format!("- --json {flags}"), table).stdout)["weight"].clone();
    assert_eq!([weight("--skip 5"), weight("--keep 5")], [12.0, 19.0]);
}
