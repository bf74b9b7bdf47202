//! The .poly format of Shewchuk's Triangle: vertices, segments, and a point in each hole.

use super::attempt::{Attempt, ShapeChoice};
use super::error::{ReadError, Result, expected, quote, refuse};
use super::number::{self, whole};
use super::reading::Reading;
use super::text::{content_lines, values};

pub const NEEDS_NODE_FILE: &str =
    "the vertices are in the .node file of the same name, which is needed too";

/// A line's number, and its values.
type Line<'a> = (usize, Vec<&'a str>);

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let cells = |line| values(line).flat_map(|value| value.split_terminator(',')).collect();
    content_lines(text).map(move |(number, line)| (number, cells(line)))
}

/// Whether a count of segments follows that many vertices, so that the text is no .node file.
pub fn has_segments(text: &str, vertices: usize) -> bool {
    let is_count =
        |cells: &[&str]| matches!(cells, [count] | [count, "0" | "1"] if whole(count).is_some());
    lines(text).nth(vertices + 1).is_some_and(|(_, cells)| is_count(&cells))
}

pub fn read(text: &str, Attempt { choices, reading, .. }: &mut Attempt) -> Result {
    choices.check_no_columns("a .poly file")?;
    let mut rest = lines(text);
    let (mut top, mut first) = vertices(&mut rest, reading)?;
    if reading.points.is_empty() {
        let node_file = choices.node_file.as_ref().ok_or(ReadError::at(top, NEEDS_NODE_FILE))?;
        let in_node_file = |error| ReadError::new(format!("in the .node file beside it, {error}"));
        (_, first) = vertices(&mut lines(node_file), reading).map_err(in_node_file)?;
    }
    let total = reading.points.len();
    let end = |cell: &str| match whole(cell).and_then(|number| number.checked_sub(first)) {
        Some(index) if index < total => Ok(index as u32),
        _ => Err(format!("{} is no vertex: there are {total}, from {first} on", quote(cell))),
    };
    if let Some(count) = rest.next() {
        top = count.0;
        for ends in section(count, &mut rest, "segments", |[_, a, b]| Ok([end(a)?, end(b)?]))? {
            reading.add_line(&ends);
        }
    }
    let mut places = |what: &str| match rest.next() {
        Some(count) => section(count, &mut rest, what, |[_, x, y]| number::point(x, y)),
        None => Ok(Vec::new()),
    };
    let (holes, regions) = (places("holes")?, places("regions")?);
    if let Some((line, _)) = rest.next() {
        refuse!(line, "more lines follow than are announced");
    } else if !regions.is_empty() {
        reading.note("The regions' attributes and limits on area are ignored.");
    }
    if choices.shapes != Some(ShapeChoice::Ignore) {
        reading.enclose(&holes).map_err(|cause| ReadError::at(top, cause))?;
    }
    Ok(())
}

/// Adds the vertices. Returns the line that counts them, and the number of the first.
fn vertices<'a>(
    rest: &mut impl Iterator<Item = Line<'a>>,
    reading: &mut Reading,
) -> Result<(usize, usize)> {
    let count = rest.next().unwrap_or((1, Vec::new()));
    let (top, mut first) = (count.0, None);
    if count.1.get(1).is_some_and(|&dimension| dimension != "2") && count.1[0] != "0" {
        refuse!(top, "the count of the vertices must be followed by 2, the dimension");
    }
    section(count, rest, "vertices", |[id, x, y]| {
        let due = *first.get_or_insert(usize::from(id != "0")) + reading.points.len();
        if whole(id) != Some(due) {
            return Err(expected(&format!("vertex {due}"), id));
        }
        reading.push(number::point(x, y)?).map_err(|error| error.cause)
    })?;
    Ok((top, first.unwrap_or(0)))
}

/// The lines that a count announces. Each is a number and two values, and then perhaps markers.
fn section<'a, Item>(
    (top, cells): Line,
    rest: &mut impl Iterator<Item = Line<'a>>,
    what: &str,
    mut item: impl FnMut([&str; 3]) -> Result<Item, String>,
) -> Result<Vec<Item>> {
    let most_cells = if what == "vertices" { 4 } else { 2 };
    let count = cells.first().and_then(|count| whole(count)).filter(|_| cells.len() <= most_cells);
    let Some(count) = count else {
        refuse!(top, "expected the count of the {what}, as in the .poly files of Triangle");
    };
    let mut items = Vec::new();
    for (line, cells) in rest.take(count) {
        let Some(&values) = cells.first_chunk() else { break };
        items.push(item(values).map_err(|cause| ReadError::at(line, cause))?);
    }
    if items.len() != count {
        refuse!(top, "{count} {what} are announced, but {} follow", items.len());
    }
    Ok(items)
}
