//! Loads the points and shapes from a file or from standard input.

use std::borrow::Cow;
use std::fs::{self, File};
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use super::arguments::InputFlags;
use super::failure::Failure;
use super::output::{is_standard, tell};
use crate::io::prepare::prepare;
use crate::io::read::{self, Choices, MAX_BYTES, ReadError, Reading, Remedy};

pub fn load(path: &Path, flags: &InputFlags) -> Result<Reading, Failure> {
    let choices = &flags.choices();
    let name = if is_standard(path) { "standard input".into() } else { path.to_string_lossy() };
    let unreadable = |error: io::Error| Failure::usage(format!("cannot read {name}: {error}"));
    let refused = |error: ReadError| Failure::usage(format!("{name}: {error}{}", advice(&error)));

    let mut bytes = Vec::new();
    let source: Box<dyn Read> = if is_standard(path) {
        if io::stdin().is_terminal() {
            tell("Type one point a line as \"x y\", then Ctrl-D.");
        }
        Box::new(io::stdin())
    } else {
        let file = File::open(path).map_err(unreadable)?;
        let size = file.metadata().map_err(unreadable)?.len();
        read::check_size(size).map_err(refused)?;
        bytes.reserve_exact(size as usize);
        Box::new(file)
    };
    source.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(unreadable)?;

    let text = decode(&bytes);
    let mut outcome = read::read(&text, &name, choices);
    if outcome.as_ref().is_err_and(|error| error.remedy == Some(Remedy::NodeFile)) {
        let node_file = Some(node_file(&path.with_extension("node"))?);
        outcome = read::read(&text, &name, &Choices { node_file, ..choices.clone() });
    }
    let mut reading = outcome.map_err(refused)?;
    prepare(&mut reading, flags.coordinates)
        .map_err(|error| Failure::usage(format!("{name}: {error}")))?;
    if reading.state.is_some() {
        let used = if reading.shapes.is_empty() { "points" } else { "points and shapes" };
        reading
            .notices
            .push(format!("Only the {used} of saved work are used, not its settings or moves."));
    }
    Ok(reading)
}

/// UTF-8, or UTF-16 after its byte-order mark, just as a browser decodes a file.
fn decode(bytes: &[u8]) -> Cow<'_, str> {
    encoding_rs::UTF_8.decode(bytes).0
}

/// The text of the file that has the vertices of a .poly file.
fn node_file(path: &Path) -> Result<String, Failure> {
    let fault = |cause: io::Error| {
        Failure::usage(format!("cannot read {}, which has the vertices: {cause}", path.display()))
    };
    Ok(decode(&fs::read(path).map_err(fault)?).into_owned())
}

/// Ranges as `--skip` takes them.
fn rows(ranges: &[[usize; 2]]) -> String {
    const MOST: usize = 20;
    let range = |&[first, last]: &[usize; 2]| match first == last {
        true => first.to_string(),
        false => format!("{first}-{last}"),
    };
    let shown: Vec<String> = ranges.iter().take(MOST).map(range).collect();
    shown.join(",") + if ranges.len() > MOST { " and more" } else { "" }
}

/// The flags that may mend the fault.
fn advice(error: &ReadError) -> String {
    match &error.remedy {
        Some(Remedy::Columns) => "\nChoose with --columns X,Y, by name or by number from 1. \
            --height and --name pick the other columns."
            .to_owned(),
        Some(Remedy::Decimal) => "\nChoose with --decimal comma or --decimal point.".to_owned(),
        Some(Remedy::Skip(broken)) => {
            format!("\nMend the file, or leave out what is no point with --skip {}.", rows(broken))
        }
        Some(Remedy::SkipOrKeep(doubtful)) => {
            let rows = rows(doubtful);
            format!("\nLeave that out with --skip {rows}, or read it with --keep {rows}.")
        }
        Some(Remedy::NodeFile) | None => String::new(),
    }
}
