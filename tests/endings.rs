//! However a run ends and wherever its output leads, no result is lost or garbled.
#![cfg(unix)]

use std::fs;
use std::io::{BufRead, BufReader};
use std::os::unix::fs::symlink;
use std::path::Path;
use std::process::{Child, Command, Output, Stdio};
use std::time::Duration;

use serde_json::Value;

const ENDLESS: &str = "--method paper --skeleton none --cuts none";
const SQUARE: &str = "0 0\n3 0\n3 4\n0 4\n";

/// Runs a line of shell in which `mwt` is the program, with `in.txt` and `ellipse.txt` at hand.
fn shell(folder: &Path, line: &str) -> Command {
    fs::write(folder.join("in.txt"), SQUARE).unwrap();
    fs::write(folder.join("ellipse.txt"), include_str!("cases/ellipse-60.txt")).unwrap();
    let mut command = Command::new("sh");
    command.current_dir(folder).env("MWT", env!("CARGO_BIN_EXE_mwt"));
    command.arg("-c").arg(line.replace("mwt ", "exec \"$MWT\" solve "));
    command
}

fn run(folder: &Path, line: &str) -> Output {
    shell(folder, line).output().unwrap()
}

fn lines_of(path: &Path) -> Vec<Value> {
    let text = fs::read_to_string(path).unwrap();
    text.lines().map(|line| serde_json::from_str(line).expect(line)).collect()
}

fn has_temporary_file(folder: &Path) -> bool {
    let mut names = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name());
    names.any(|name| name.to_string_lossy().starts_with(".mwt-"))
}

fn signal(child: &Child, names: &[&str]) {
    let kills: Vec<String> =
        names.iter().map(|name| format!("kill -{name} {}", child.id())).collect();
    assert!(Command::new("sh").arg("-c").arg(kills.join(";")).status().unwrap().success());
}

/// A run that has begun, and that cannot end before its trace is read.
fn begun(folder: &Path) -> (Child, impl Iterator<Item = std::io::Result<String>>) {
    let line = format!("mwt ellipse.txt {ENDLESS} --trace - -o out.json");
    let mut child = shell(folder, &line).stdout(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    lines.next().unwrap().unwrap();
    (child, lines)
}

#[test]
fn a_signal_gives_the_best_so_far() {
    for names in [&["INT"][..], &["TERM"], &["INT", "INT"], &["TERM", "TERM"]] {
        let folder = tempfile::tempdir().unwrap();
        let (mut child, lines) = begun(folder.path());
        signal(&child, names);
        let last: Value = serde_json::from_str(&lines.last().unwrap().unwrap()).unwrap();
        assert_eq!(child.wait().unwrap().code(), Some(3), "{names:?}");
        assert_eq!(last["solution"]["stop_reason"], "interrupted");
        assert_eq!(
            lines_of(&folder.path().join("out.json"))[0]["edges"],
            last["solution"]["edges"]
        );
        assert!(!has_temporary_file(folder.path()));
    }
}

#[test]
fn a_later_ctrl_c_leaves_at_once() {
    let folder = tempfile::tempdir().unwrap();
    // Nobody opens this pipe, so the run cannot finish by itself.
    let line = "mkfifo out.json && mwt in.txt --trace - -o out.json";
    let mut child = shell(folder.path(), line).stdout(Stdio::piped()).spawn().unwrap();
    BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    while child.try_wait().unwrap().is_none() {
        signal(&child, &["INT"]);
        std::thread::sleep(Duration::from_millis(100));
    }
    assert_eq!(child.wait().unwrap().code(), Some(130));
}

#[test]
fn a_trace_into_a_redirected_stream_is_whole() {
    let folder = tempfile::tempdir().unwrap();
    for flags in ["/dev/stdout > t", "/dev/fd/1 > t", "t > t", "/dev/stderr 2> t", "/dev/fd/3 3> t"]
    {
        assert!(run(folder.path(), &format!("mwt in.txt --trace {flags}")).status.success());
        let steps = lines_of(&folder.path().join("t"));
        assert_eq!(steps.last().unwrap()["solution"]["weight"], 19.0, "{flags}");
        assert!(steps.len() > 1);
    }
}

#[test]
fn a_symbolic_link_stays_one() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::create_dir(folder.join("sub")).unwrap();
    symlink("target.json", folder.join("sub/near.json")).unwrap();
    symlink("sub/near.json", folder.join("far.json")).unwrap();
    symlink("loop.json", folder.join("loop.json")).unwrap();
    for refused in ["-o far.json -o sub/target.json", "-o loop.json"] {
        assert_eq!(run(folder, &format!("mwt in.txt {refused}")).status.code(), Some(2));
    }
    for _ in ["dangling", "with its target"] {
        assert!(run(folder, "mwt in.txt -o far.json").status.success());
        assert_eq!(lines_of(&folder.join("sub/target.json"))[0]["weight"], 19.0);
        assert!(folder.join("far.json").is_symlink() && folder.join("sub/near.json").is_symlink());
    }
}

#[cfg(target_os = "linux")]
#[test]
fn running_out_of_memory_is_said_in_words() {
    let folder = tempfile::tempdir().unwrap();
    fs::File::create(folder.path().join("big.json")).unwrap().set_len(1 << 30).unwrap();
    let output = run(folder.path(), "ulimit -v 400000 && mwt big.json -o out.json");
    let message = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(1), "{message}");
    assert!(message.starts_with("error: out of memory while reading the points"), "{message}");
    assert!(message.lines().count() == 1 && !has_temporary_file(folder.path()));
}

#[test]
fn tikz_too_large_for_pdflatex_is_written_with_a_warning() {
    let folder = tempfile::tempdir().unwrap();
    let rows: String = (0..13_509).map(|n| format!("{} {}\n", n % 117, n / 117)).collect();
    fs::write(folder.path().join("many.txt"), rows).unwrap();
    let warns = |flags: &str| {
        let output = run(folder.path(), &format!("mwt {flags} --time-limit 0"));
        String::from_utf8(output.stderr).unwrap().contains("pdflatex may run out of memory")
    };
    assert!(warns("many.txt -o big.tex") && folder.path().join("big.tex").exists());
    assert!(!warns("many.txt -o a.svg") && !warns("in.txt -o a.tex"));
}
