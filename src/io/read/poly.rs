//! What follows the vertices in a .poly file of Shewchuk's Triangle: segments, holes and regions.

use super::error::{ReadError, Result, quote, refuse};
use super::number::{self, whole};
use super::{reading::Reading, text::values};

/// The lines that a count announces. Each is a number and two values, and then perhaps markers.
fn section<'a, Item>(
    rest: &mut impl Iterator<Item = (usize, &'a str)>,
    what: &str,
    item: impl Fn(&str, &str) -> Result<Item, String>,
) -> Result<Vec<Item>> {
    let Some((top, line)) = rest.next() else { return Ok(Vec::new()) };
    let (Some(count), ..3) = (values(line).next().and_then(whole), values(line).count()) else {
        refuse!(top, "more vertices follow than are announced, or this is no count of {what}");
    };
    let mut items = Vec::new();
    for (number, line) in rest.take(count) {
        let [_, a, b, ..] = Vec::from_iter(values(line))[..] else { break };
        items.push(item(a, b).map_err(|cause| ReadError::at(number, cause))?);
    }
    if items.len() != count {
        refuse!(top, "{count} {what} are announced, but {} follow", items.len());
    }
    Ok(items)
}

/// `first` is the number of the first vertex.
pub fn read(lines: &[(usize, &str)], first: usize, reading: &mut Reading) -> Result {
    let (rest, total) = (&mut lines.iter().copied(), reading.points.len());
    let end = |cell: &str| match whole(cell).and_then(|number| number.checked_sub(first)) {
        Some(index) if index < total => Ok(index as u32),
        _ => Err(format!("{} is no vertex: there are {total}, from {first} on", quote(cell))),
    };
    for ends in section(rest, "segments", |a, b| Ok([end(a)?, end(b)?]))? {
        reading.add_line(&ends);
    }
    let holes = section(rest, "holes", number::point)?;
    if !section(rest, "regions", number::point)?.is_empty() {
        reading.note("The regions' attributes and limits on area are ignored.");
    }
    if let Some((line, _)) = rest.next() {
        refuse!(line, "more lines follow than are announced");
    }
    reading.enclose(&holes).map_err(|cause| ReadError::at(lines[0].0, cause))
}
