//! Files in the shapes that bug reports and other programs' samples have, each with its outcome.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures");

/// The result with its points, or else the message of a refusal.
fn solve(folder: &Path, file: &str, flags: &str) -> Result<Value, String> {
    let scratch = tempfile::tempdir().unwrap();
    let result = scratch.path().join("result.json");
    let mut command = Command::new(env!("CARGO_BIN_EXE_mwt"));
    command.current_dir(folder).args(["solve", file, "--coordinates", "plane", "-o"]).arg(&result);
    let output = command.args(flags.split_whitespace()).output().unwrap();
    match output.status.code() {
        Some(0) => Ok(serde_json::from_slice(&fs::read(result).unwrap()).unwrap()),
        Some(2) => Err(String::from_utf8(output.stderr).unwrap()),
        status => panic!("{file} ended with {status:?}"),
    }
}

#[test]
fn every_file_has_its_outcome() {
    check_outcomes(&Path::new(FIXTURES).join("files"));
}

#[test]
fn every_pasted_text_has_its_outcome() {
    check_outcomes(&Path::new(FIXTURES).join("pasted"));
}

fn check_outcomes(folder: &Path) {
    let table = fs::read_to_string(folder.join("outcomes.tsv")).unwrap();
    assert_eq!(table.lines().count(), fs::read_dir(folder).unwrap().count());
    for line in table.lines().skip(1) {
        let [file, outcome, flags, weight, first] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let is_right = |result: &Value| {
            let first = first.split_whitespace().map(|value| value.parse::<f64>().unwrap());
            let ratio = result["weight"].as_f64().unwrap() / weight.parse::<f64>().unwrap();
            (ratio - 1.0).abs() < 1e-10
                && first.enumerate().all(|(axis, value)| result["points"][0][axis] == value)
        };
        match (outcome, solve(folder, file, flags)) {
            ("read" | "either", Ok(result)) => assert!(is_right(&result), "{file}: {result}"),
            ("either", Err(message)) => assert!(message.contains(" --"), "{file}: {message}"),
            ("refuse", Err(message)) => assert!(message.contains(file), "{message}"),
            (_, found) => panic!("{file} must {outcome}: {found:?}"),
        }
    }
}
