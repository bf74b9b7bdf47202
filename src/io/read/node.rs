//! The .node format of Shewchuk's Triangle.

use super::text::content_lines;
use super::{ReadError, Reading, check_count, number};

/// The first line: "points dimension attributes markers", of which the last two may be left out.
struct Header {
    points: usize,
    dimension: usize,
    /// The cells of each later line.
    width: usize,
}

fn cells(line: &str) -> impl Iterator<Item = &str> {
    let data = line.split('#').next().unwrap_or(line);
    data.split_whitespace()
}

fn header(line: &str) -> Option<Header> {
    let numbers: Vec<u32> =
        cells(line).take(5).map(|cell| cell.parse().ok()).collect::<Option<_>>()?;
    let (points, dimension, extras) = match numbers[..] {
        [points, dimension @ 2] => (points, dimension, 0),
        [points, dimension @ 2, attributes @ 0..=999] if points > 2 => {
            (points, dimension, attributes)
        }
        [points, dimension @ (2 | 3), attributes @ 0..=999, markers @ (0 | 1)] => {
            (points, dimension, attributes + markers)
        }
        _ => return None,
    };
    let width = (1 + dimension + extras) as usize;
    Some(Header { points: points as usize, dimension: dimension as usize, width })
}

pub fn recognises(text: &str) -> bool {
    let mut lines = content_lines(text).map(|(_, line)| line);
    let (Some(header), Some(first)) = (lines.next().and_then(header), lines.next()) else {
        return false;
    };
    cells(first).count() == header.width && matches!(cells(first).next(), Some("0" | "1"))
}

pub fn read(text: &str) -> Result<Reading, ReadError> {
    let mut lines = content_lines(text);
    let first = lines.next().and_then(|(number, line)| Some((number, header(line)?)));
    let (top, header) = first.ok_or_else(|| ReadError::new("the .node header is missing"))?;
    if header.dimension != 2 {
        return Err(ReadError::at(top, "the points have 3 dimensions, but must lie in a plane"));
    }
    check_count(header.points)?;
    let mut reading = Reading::default();
    for (number, line) in lines {
        let fault = |cause: String| ReadError::at(number, cause);
        let width = cells(line).count();
        if reading.points.len() == header.points {
            return Err(fault(format!(
                "line {top} announces {} points, but more follow",
                header.points
            )));
        } else if width != header.width {
            return Err(fault(format!(
                "found {width} values, but line {top} announces {}",
                header.width
            )));
        }
        let cell = |column: usize| cells(line).nth(column).unwrap_or("");
        reading.push(number::point(cell(1), cell(2)).map_err(fault)?)?;
    }
    if reading.points.len() < header.points {
        let (announced, found) = (header.points, reading.points.len());
        return Err(ReadError::at(
            top,
            format!("{announced} points are announced, but {found} follow"),
        ));
    }
    Ok(reading)
}
