//! Reinelt's TSPLIB format. Its coordinates are in the plane, even those of the type GEO.

use super::error::{ReadError, Result, expected, quote, refuse};
use super::text::{content_lines, is_among, values};
use super::{number, reading::Reading};

const KEYS: &str = "NAME TYPE COMMENT DIMENSION CAPACITY EDGE_WEIGHT_TYPE EDGE_WEIGHT_FORMAT \
    EDGE_DATA_FORMAT NODE_COORD_TYPE DISPLAY_DATA_TYPE EOF";
/// In order of preference.
const POINT_SECTIONS: [&str; 2] = ["NODE_COORD_SECTION", "DISPLAY_DATA_SECTION"];

/// The line's keyword in capitals and its value, if it starts with one.
fn entry(line: &str) -> Option<(String, &str)> {
    let rest = line.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '_');
    let key = Some(&line[..line.len() - rest.len()]).filter(|key| !key.is_empty())?.to_uppercase();
    let is_known = key.ends_with("_SECTION") || is_among(KEYS, &key);
    is_known.then(|| (key, rest.trim_start_matches([' ', '\t', ':'])))
}

pub fn recognises(text: &str) -> bool {
    let mut keys = content_lines(text).take(200).filter_map(|(_, line)| Some(entry(line)?.0));
    keys.any(|key| key.starts_with("EDGE_WEIGHT_") || POINT_SECTIONS.contains(&&*key))
}

pub fn read(text: &str, reading: &mut Reading) -> Result {
    let keys = || content_lines(text).filter_map(|(_, line)| entry(line));
    let found = POINT_SECTIONS.into_iter().find(|&section| keys().any(|(key, _)| key == section));
    let wanted =
        found.ok_or(ReadError::new("this TSPLIB file has distances, but no coordinates"))?;
    let (mut dimension, mut section) = (None, String::new());
    for (number, line) in content_lines(text) {
        match entry(line) {
            Some((key, value)) if key == "DIMENSION" => dimension = Some((number, value)),
            Some((key, _)) if key == wanted && !reading.points.is_empty() => {
                refuse!(number, "a second {wanted} begins; a file may hold only one");
            }
            Some((key, _)) if key == "EOF" || key.ends_with("_SECTION") => section = key,
            Some(_) => {}
            None if line == "-1" => {}
            None if section == wanted => reading.push((node(number, line)?, None))?,
            None if matches!(&*section, "" | "EOF") && node(number, line).is_ok() => {
                refuse!(number, "this point is outside the {wanted}");
            }
            None => reading.tally(number, "Skipped a line outside the points"),
        }
    }
    let found = reading.points.len();
    let announced = |count| values(count).next().and_then(number::whole);
    if let Some((line, count)) = dimension.filter(|&(_, count)| announced(count) != Some(found)) {
        refuse!(line, "DIMENSION is {}, but the {wanted} has {found} points", quote(count));
    }
    Ok(())
}

fn node(number: usize, line: &str) -> Result<[f64; 2]> {
    let mut cells = values(line);
    let point = match [cells.next(), cells.next(), cells.next(), cells.next()] {
        [Some(_), Some(x), Some(y), None] => number::point(x, y),
        _ => Err(expected("\"id x y\" in a plane", line)),
    };
    point.map_err(|cause| ReadError::at(number, cause))
}
