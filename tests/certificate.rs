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

#[test]
fn verify_ties_a_proof_to_a_file_of_points() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join("in.txt"), "0 0\n4 -3\n8 0\n4 3\n").unwrap();
    fs::write(folder.join("same.csv"), "b,a\n3,4\n0,8\n0,0\n-3,4\n0,0\n").unwrap();
    fs::write(folder.join("other.txt"), "0 0\n4 -3\n8 0\n4 5\n").unwrap();
    assert_eq!(mwt(folder, "solve in.txt --certificate proof.json").0, 0);
    for (flags, expected, words) in [
        ("proof.json --points in.txt", 0, "the same as  in.txt"),
        ("proof.json --points same.csv --columns a,b", 0, "optimal"),
        ("proof.json --points other.txt", 2, "about other points: it lacks (4.0, 5.0)"),
        ("proof.json --points none.txt", 2, "cannot read none.txt"),
        ("- --points -", 2, "only one of"),
    ] {
        let (status, out, error) = mwt(folder, &format!("verify {flags}"));
        let told = if status == 0 { &out } else { &error };
        assert!(status == expected && told.contains(words), "{flags}: {status} {told}");
        assert_eq!(out.is_empty(), status == 2);
    }
}

#[test]
fn verify_ties_a_proof_to_a_files_shapes() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    for (name, text) in [
        ("kite.json", r#"{"points":[[0,0],[4,-3],[8,0],[4,3]],"segments":[[0,2]]}"#),
        ("frame.wkt", "POLYGON((0 0,9 0,9 9,0 9,0 0),(3 3,6 3,6 6,3 3))"),
        ("turned.wkt", "POLYGON((9 9,9 0,0 0,0 9),(6 6,6 3,3 3))"),
        ("filled.wkt", "MULTIPOLYGON(((0 0,9 0,9 9,0 9)),((3 3,6 3,6 6)))"),
    ] {
        fs::write(folder.join(name), text).unwrap();
    }
    for (flags, expected, words) in [
        ("solve kite.json --shapes ignore --certificate free.json", 0, "26"),
        ("solve kite.json --certificate wall.json", 0, "28"),
        ("solve frame.wkt --certificate frame.json", 0, "optimal"),
        ("verify wall.json", 0, "region       the convex hull\nrequired     5 edges"),
        ("verify wall.json --points kite.json", 0, "the same as"),
        ("verify wall.json --points kite.json --shapes ignore", 2, "it is about shapes"),
        ("verify free.json --points kite.json --shapes ignore", 0, "the same as"),
        ("verify free.json --points kite.json", 2, "it is about free points"),
        ("verify frame.json --points turned.wkt", 0, "1 polygon\nrequired     7 edges"),
        ("verify frame.json --points filled.wkt", 2, "its region differs"),
    ] {
        let (status, out, error) = mwt(folder, flags);
        let told = if status == 0 { &out } else { &error };
        assert!(status == expected && told.contains(words), "{flags}: {status} {told}");
    }
}

#[cfg(target_os = "linux")]
fn verify_within_limits(points: &[[f64; 2]], edges: &[[usize; 2]], tree: &str) -> (i32, String) {
    verify_text_within_limits(&format!(
        r#"{{"format":"mwt-proof","version":1,"points":{points:?},"edges":{edges:?},"tree":{tree}}}"#
    ))
}

/// Checks a certificate with 500 MB of address space. The cap on time only ends a hang.
#[cfg(target_os = "linux")]
fn verify_text_within_limits(json: &str) -> (i32, String) {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("proof.json"), json).unwrap();
    let line = r#"ulimit -v 488000; ulimit -t 120; exec "$0" verify proof.json 2>&1"#;
    let mut shell = Command::new("sh");
    let output = shell.current_dir(&folder).args(["-c", line, env!("CARGO_BIN_EXE_mwt")]).output();
    let output = output.unwrap();
    (output.status.code().unwrap_or(-1), String::from_utf8(output.stdout).unwrap())
}

#[test]
#[cfg(target_os = "linux")]
fn a_deep_tree_over_a_million_negative_slacks_stays_within_500_mb() {
    // The first point's tiny y makes every number a thousand bits long.
    let points: Vec<[f64; 2]> = (0..200).map(f64::from).map(|x| [x, x * x + 1e-300]).collect();
    let fan = (2..200).map(|corner| [0, corner]);
    let edges: Vec<[usize; 2]> = (1..200).map(|corner| [corner - 1, corner]).chain(fan).collect();
    // Each triangle has two sides that run to a higher index, and is overcharged.
    let pairs = (0..200).flat_map(|a| (a + 1..200).map(move |b| format!("[{a},{b},1e300]")));
    let deepest = format!(r#"{{"prices":[{}]}}"#, pairs.collect::<Vec<_>>().join(","));
    let tree = (2..122).fold(deepest, |below, end| {
        format!(r#"{{"branch":[0,{end}],"with":{{"prices":[]}},"without":{below}}}"#)
    });
    let (status, told) = verify_within_limits(&points, &edges, &tree);
    assert!(status == 2 && told.contains("a bound of only"), "{status} {told}");
}

#[test]
#[cfg(target_os = "linux")]
fn a_leaf_costs_only_its_own_prices_and_triangles() {
    // Points on a line and one beside it have a single triangulation, and 198 empty triangles.
    let points: Vec<[f64; 2]> = (0..199).map(|x| [f64::from(x), 0.0]).chain([[0.0, 1.0]]).collect();
    let spokes = (0..199).map(|point| [point, 199]);
    let edges: Vec<[usize; 2]> = (1..199).map(|point| [point - 1, point]).chain(spokes).collect();
    // Without the hull's edge 0-1 no triangle offsets its price, so one price is a proof.
    let leaf = r#"{"prices":[[0,1,1e9]]}"#.to_owned();
    let many = (0..17)
        .fold(leaf, |half, _| format!(r#"{{"branch":[0,1],"without":{half},"with":{half}}}"#));
    let walls: Vec<String> = (1..199)
        .map(|x| {
            let [left, right] = [x - 1, x].map(|x| f64::from(x).hypot(1.0));
            format!("[{},{x},{}]", x - 1, (1.0 + left + right) / 2.0)
        })
        .collect();
    let whole = format!(r#"{{"prices":[{}]}}"#, walls.join(","));
    let tree = format!(r#"{{"branch":[0,1],"without":{many},"with":{whole}}}"#);
    let (status, told) = verify_within_limits(&points, &edges, &tree);
    assert!(status == 0 && told.contains("leaves       131073"), "{status} {told}");
}

#[test]
#[cfg(target_os = "linux")]
fn a_crowd_of_polygons_stays_within_500_mb() {
    // Each polygon's long side is split into 198 pieces.
    let points: Vec<[f64; 2]> = (0..199).map(|x| [f64::from(x), 0.0]).chain([[0.0, 1.0]]).collect();
    for (polygon, count, why) in
        [("[[0,198,199]]", 6000, "a triangulation has 397"), ("[[0]]", 5_000_000, "limit of 30000")]
    {
        let polygons = vec![polygon; count].join(",");
        let (status, told) = verify_text_within_limits(&format!(
            r#"{{"format":"mwt-proof","version":2,"points":{points:?},"polygons":[{polygons}],
            "segments":[],"edges":[],"tree":{{"prices":[]}}}}"#
        ));
        assert!(status == 2 && told.contains(why), "{status} {told}");
    }
}
