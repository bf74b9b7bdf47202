//! Loads the points and shapes from a file or from standard input.

use std::fs::{self, File};
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use super::arguments::InputFlags;
use super::failure::Failure;
use super::output::{is_standard, tell};
use crate::io::prepare::prepare;
use crate::io::read::{self, Choices, MAX_BYTES, Question, ReadError, Reading};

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

    let mut outcome = read::read(&bytes, &name, choices);
    if outcome.as_ref().is_err_and(|error| error.cause == read::NEEDS_NODE_FILE) {
        let node_file = Some(node_file(&path.with_extension("node"))?);
        outcome = read::read(&bytes, &name, &Choices { node_file, ..choices.clone() });
    }
    let mut reading = outcome.map_err(refused)?;
    prepare(&mut reading, flags.coordinates)
        .map_err(|error| Failure::usage(format!("{name}: {error}")))?;
    if reading.state.is_some() {
        let used = if reading.shapes.is_empty() { "points" } else { "points and shapes" };
        reading
            .notices
            .push(format!("Only the {used} of saved work are used, not its settings or moves."));
    } else if reading.skips_shapes {
        reading.notices.push(
            "To require the file's lines and polygons as edges, add --shapes keep.".to_owned(),
        );
    }
    Ok(reading)
}

/// The text of the file that has the vertices of a .poly file.
fn node_file(path: &Path) -> Result<String, Failure> {
    let fault = |cause: String| {
        Failure::usage(format!("cannot read {}, which has the vertices: {cause}", path.display()))
    };
    let bytes = fs::read(path).map_err(|error| fault(error.to_string()))?;
    Ok(read::decode(&bytes).map_err(|error| fault(error.cause))?.into_owned())
}

/// The readings to choose from, and the flags that choose.
fn advice(error: &ReadError) -> String {
    let Some(Question { offers, columns, decimal }) = error.question.as_deref() else {
        return String::new();
    };
    let mut advice = String::new();
    for (number, offer) in (1..).zip(offers) {
        let (label, count, [x, y]) = (&offer.label, offer.count, offer.sketch[0]);
        advice += &format!(
            "\n  --reading {number}  {label}: {count} points, the first at ({x:?}, {y:?})"
        );
    }
    let flags = [
        (!offers.is_empty(), "--reading N"),
        (*decimal, "--decimal comma or --decimal point"),
        (columns.is_some(), "--columns X,Y, by name or by number from 1"),
    ];
    let flags: Vec<&str> =
        flags.iter().filter(|(helps, _)| *helps).map(|(_, flag)| *flag).collect();
    format!("{advice}\nChoose with {}.", flags.join(", or with "))
}
