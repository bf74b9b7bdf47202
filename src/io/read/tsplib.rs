//! Reinelt's TSPLIB format.

use super::attempt::Attempt;
use super::error::{ReadError, Result, expected, quote, refuse};
use super::limits::check_count;
use super::names::is_among;
use super::number;
use super::text::{content_lines, values};

const KEYS: &str = "NAME TYPE COMMENT DIMENSION CAPACITY EDGE_WEIGHT_TYPE EDGE_WEIGHT_FORMAT \
    EDGE_DATA_FORMAT NODE_COORD_TYPE DISPLAY_DATA_TYPE EOF";
/// In order of preference.
const POINT_SECTIONS: [&str; 2] = ["NODE_COORD_SECTION", "DISPLAY_DATA_SECTION"];
const LONGEST_HEAD: usize = 200;
const NO_COORDINATES: &str =
    "this TSPLIB file has no NODE_COORD_SECTION or DISPLAY_DATA_SECTION, so no coordinates";
const GEO_NOTICE: &str =
    "Latitude and longitude are taken as plane coordinates x and y, as written.";

/// The line's keyword in capitals and its value, if it starts with one.
fn entry(line: &str) -> Option<(String, &str)> {
    let end = line.find(|c: char| !c.is_ascii_alphabetic() && c != '_').unwrap_or(line.len());
    let key = line[..end].to_ascii_uppercase();
    let is_known = end > 0 && (key.ends_with("_SECTION") || is_among(KEYS, &key));
    is_known.then(|| (key, line[end..].trim_start_matches([' ', '\t', ':'])))
}

fn keys(text: &str, most_lines: usize) -> impl Iterator<Item = String> {
    content_lines(text).take(most_lines).filter_map(|(_, line)| Some(entry(line)?.0))
}

pub fn recognises(text: &str) -> bool {
    let is_telling =
        |key: String| key.starts_with("EDGE_WEIGHT_") || POINT_SECTIONS.contains(&&*key);
    keys(text, LONGEST_HEAD).any(is_telling)
}

pub fn read(text: &str, Attempt { choices, reading, .. }: &mut Attempt) -> Result {
    choices.check_no_columns("a TSPLIB file")?;
    let has = |section: &&str| keys(text, usize::MAX).any(|key| key == *section);
    let wanted = POINT_SECTIONS.into_iter().find(has).ok_or(ReadError::new(NO_COORDINATES))?;
    let (mut dimension, mut section) = (None, String::new());
    for (number, line) in content_lines(text) {
        match entry(line) {
            Some((key, value)) if key == "DIMENSION" => {
                let Some(Ok(count)) = value.split_whitespace().next().map(str::parse) else {
                    refuse!(number, "DIMENSION is {}, which is not a count", quote(value));
                };
                check_count(count)?;
                dimension = Some((number, count));
            }
            Some((key, value)) if key == "EDGE_WEIGHT_TYPE" && value.starts_with("GEO") => {
                reading.note(GEO_NOTICE);
            }
            Some((key, _)) if key == wanted && !reading.points.is_empty() => {
                refuse!(number, "a second {wanted} begins; a file may hold only one");
            }
            Some((key, _)) if key == "EOF" || key.ends_with("_SECTION") => section = key,
            Some(_) => {}
            None if line == "-1" => {}
            None if section == wanted => reading.push(node(number, line)?)?,
            None if matches!(&*section, "" | "EOF") && node(number, line).is_ok() => {
                refuse!(number, "this point is outside the {wanted}");
            }
            None => reading.tally(number, "Skipped a line outside the points"),
        }
    }
    let found = reading.points.len();
    if let Some((line, count)) = dimension.filter(|&(_, count)| count != found) {
        refuse!(line, "DIMENSION is {count}, but the {wanted} has {found} points");
    } else if wanted != POINT_SECTIONS[0] {
        reading.note(&format!("The points are those of the {wanted}."));
    }
    reading.tally_comments(text);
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
