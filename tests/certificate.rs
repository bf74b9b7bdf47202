//! `mwt solve --certificate` and `mwt verify`, run as a user runs them.

use std::fs;
use std::path::Path;
use std::process::Command;

/// The exit status, standard output and standard error.
fn mwt(folder: &Path, flags: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_mwt"));
    let output = command.current_dir(folder).args(flags.split(' ')).output().unwrap();
    let [out, error] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, error)
}

fn folder_with(case: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let path = format!("{}/tests/cases/{case}.txt", env!("CARGO_MANIFEST_DIR"));
    fs::copy(path, folder.path().join("in.txt")).unwrap();
    folder
}

#[test]
fn verify_accepts_what_solve_wrote_and_refuses_it_cut_off() {
    let folder = folder_with("wheel-13");
    let folder = folder.path();
    assert_eq!(mwt(folder, "solve in.txt --certificate proof.json").0, 0);
    let (status, out, _) = mwt(folder, "verify proof.json");
    assert!(status == 0 && out.contains("optimal") && out.contains("leaves       2"), "{out}");

    let json = fs::read_to_string(folder.join("proof.json")).unwrap();
    assert_eq!(mwt(folder, "solve in.txt --certificate -").1, json);
    fs::write(folder.join("half.json"), &json[..json.len() / 2]).unwrap();
    let refusal = "error: half.json: not a proof: it is cut off before its end\n";
    assert_eq!(mwt(folder, "verify half.json"), (2, String::new(), refusal.to_owned()));
    assert!(mwt(folder, "verify none.json").2.contains("cannot read none.json"));
}

#[test]
fn says_why_there_is_no_certificate_and_writes_none() {
    for (case, flags, expected, why) in [
        ("wheel-293", "--certificate proof.json", 2, "up to 200 distinct points"),
        ("wheel-13", "--certificate proof.json --length-limit 1e9", 2, "length limit"),
        ("wheel-13", "--certificate proof.json --time-limit 0", 3, "was not written"),
        ("wheel-13", "--certificate in.txt", 2, "named twice"),
        ("wheel-13", "--certificate nowhere/proof.json", 2, "cannot write"),
    ] {
        let folder = folder_with(case);
        let (status, out, error) = mwt(folder.path(), &format!("solve in.txt {flags}"));
        assert!(status == expected && error.contains(why), "{flags}: {status} {error}");
        assert_eq!(out.is_empty(), status == 2, "a refusal comes before any solving");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
