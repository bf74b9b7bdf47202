//! The vertices of formats that say what each line is: Triangle's, OFF, qhull's and OBJ.

use std::borrow::Cow;

use super::error::{ReadError, Remedy, Result, expected, quote, refuse};
use super::number::{self, spread, whole};
use super::table::{self, Row, Table};
use super::text::{content_lines, is_among, lines, top, values};
use super::{choices::Choices, poly, reading::Reading};
use crate::io::write::{OBJ_MAP, OBJ_POLYGON, TITLE};

const OBJ_KEYS: &str = "v vt vn vp f l p o g s mtllib usemtl";
/// An empty heading is that of a vertex's number or letter.
const HEADINGS: [&str; 4] = ["", "x", "y", "z"];

/// A line's number and its text.
type Line<'a> = (usize, &'a str);
/// The line that counts the vertices, their count, that of the faces, and the columns' headings.
type Header = (usize, usize, usize, &'static [&'static str]);

fn counts(line: &str) -> Vec<usize> {
    values(line).take(5).map(whole).collect::<Option<_>>().unwrap_or_default()
}

fn header(text: &str, extension: &str) -> Option<Header> {
    let start: Vec<Line> = content_lines(top(text)).take(3).collect();
    let [(line, first), (next, second), ..] = start[..] else { return None };
    // "OFF", and then "vertices faces edges" on the same line or the next.
    let off = first.split_once("OFF").filter(|(mark, _)| is_among(" C N CN ST", mark));
    if let Some((_, rest)) = off {
        let (line, text) = if counts(rest).is_empty() { (next, second) } else { (line, rest) };
        let [points, faces, ..] = counts(text)[..] else { return None };
        return Some((line, points, faces, &HEADINGS[1..]));
    }
    let id = |at: usize| values(start.get(at)?.1).next().and_then(whole);
    let is_numbered = matches!([id(1), id(2)], [Some(0), Some(1)] | [Some(1), Some(2)]);
    let has_remark = !values(first).nth(1).is_some_and(number::is_number);
    let is_node = |dimension: usize, extras: &[usize]| {
        let width = extras.iter().fold(1 + dimension, |sum, &more| sum.saturating_add(more));
        is_among("node poly", extension) || is_numbered && values(second).count() == width
    };
    match (&counts(first)[..], id(0), &counts(second)[..]) {
        // Triangle's "points dimension attributes markers", of which the last two may be left out.
        (&[points, dimension @ (2 | 3), ref extras @ ..], ..) if is_node(dimension, extras) => {
            Some((line, points, 0, &HEADINGS[..=dimension]))
        }
        // qhull's dimension and perhaps a remark, and then the count on a line of its own.
        (_, Some(dimension @ (2 | 3)), &[points]) if has_remark => {
            Some((next, points, 0, &HEADINGS[1..=dimension]))
        }
        _ => None,
    }
}

/// Lines such as "v 1 x y" number their vertices, as OBJ never does, and so are a table.
fn is_obj(text: &str, extension: &str) -> bool {
    let sample = || content_lines(top(text)).take(200).map(|(_, line)| values(line));
    let keys: Vec<&str> = sample().filter_map(|mut values| values.next()).collect();
    let seconds = sample().map(|mut values| values.nth(1).and_then(whole));
    let is_numbered = seconds.is_sorted_by(|a, &b| a.is_some_and(|a| b == Some(a.wrapping_add(1))));
    let is_all_known = keys.iter().all(|key| OBJ_KEYS.split(' ').any(|known| known == *key));
    let vertices = keys.iter().filter(|&&key| key == "v").count();
    vertices > 1 && (extension == "obj" || is_all_known && !is_numbered)
}

/// None unless the text is in one of these formats. `kind` is the file's extension.
pub fn read(text: &str, kind: &str, choices: &Choices, reading: &mut Reading) -> Option<Result> {
    let header = header(text, kind).map(|header| announced(text, header, choices, reading));
    header.or_else(|| is_obj(text, kind).then(|| obj(text, choices, reading)))
}

/// Unless it is certain which axis is up, that is asked where y seems to be.
fn tabulate<'a>(vertices: &'a [Line], headings: &'a [&str], is_certain: bool) -> Table<'a> {
    let spread_of = |axis: &str| {
        let at = headings.iter().position(|&heading| heading == axis)?;
        Some(spread(vertices.iter().filter_map(|(_, line)| values(line).nth(at)?.parse().ok())))
    };
    let [x, y, z] = ["x", "y", "z"].map(spread_of);
    let question = "the vertices are flattest in y, so the ground may be x and z".to_owned();
    let question = (y < z && y < x && !is_certain).then_some(question);
    let row = move |index: usize| {
        let &(line, text) = vertices.get(index)?;
        // Neither a vertex's number nor a height of 0 throughout is worth keeping.
        let is_dull = |at, value: &str| match headings.get(at) {
            Some(&"z") => z == Some(0.0) && value.parse() == Ok(0.0),
            heading => heading == Some(&""),
        };
        let cell = |(at, value)| Cow::from(if is_dull(at, value) { "" } else { value });
        Some(Row::new(line, line, values(text).enumerate().map(cell).collect()))
    };
    Table { question, ..Table::listed(headings, row) }
}

fn announced(text: &str, header: Header, choices: &Choices, reading: &mut Reading) -> Result {
    let (top, points, faces, headings) = header;
    let is_below = |&(line, text): &Line| line > top && !is_among("EOF END", text);
    let mut rest: Vec<Line> = content_lines(text).filter(is_below).collect();
    let vertices: Vec<Line> = match &choices.node_file {
        _ if points > 0 => rest.drain(..points.min(rest.len())).collect(),
        Some(node_file) => content_lines(node_file).skip(1).collect(),
        None => {
            let cause = "the vertices are in the .node file of the same name, which is needed too";
            return Err(ReadError::at(top, cause).mended_by(Remedy::NodeFile));
        }
    };
    let width = |line: &str| values(line).count();
    let first = vertices.first().map_or("", |(_, line)| line);
    let is_numbered = headings[0].is_empty();
    let start = usize::from(values(first).next() != Some("0"));
    for (due, &(number, line)) in (start..).zip(&vertices) {
        let is_due = !is_numbered || values(line).next().and_then(whole) == Some(due);
        if !is_due || width(line) != width(first) {
            refuse!(number, "{} is not vertex {due} with {} values", quote(line), width(first));
        }
    }
    if vertices.len() < points || !is_numbered && rest.len() != faces {
        let found = vertices.len() + rest.len();
        refuse!(top, "{points} points and {faces} faces are announced, but {found} lines follow");
    }
    table::read(&tabulate(&vertices, headings, false), choices, reading)?;
    if is_numbered && !rest.is_empty() {
        return choices.check_indices_hold().and_then(|()| poly::read(&rest, start, reading));
    }
    rest.iter().for_each(|&(line, _)| reading.tally(line, "Skipped a face"));
    Ok(())
}

fn obj(text: &str, choices: &Choices, reading: &mut Reading) -> Result {
    let is_result = text.starts_with(&format!("# {TITLE}"));
    let map = lines(text).take(3).find_map(|(_, line)| line.strip_prefix(OBJ_MAP));
    let map = map.filter(|_| is_result).map(serde_json::from_str).transpose();
    reading.attributes.map = map.map_err(|_| ReadError::at(2, "the map is damaged"))?;
    // A result has a group of closed lines for each polygon.
    let (mut polygons, mut is_in_polygon) = (Vec::<Vec<Vec<u32>>>::new(), false);
    let mut vertices = Vec::new();
    for (number, line) in content_lines(text) {
        match values(line).next().unwrap_or("") {
            "v" => vertices.push((number, line)),
            "f" => reading.tally(number, "Skipped a face"),
            "g" if is_result => {
                is_in_polygon = line.contains(OBJ_POLYGON);
                polygons.push(Vec::new());
            }
            "l" => {
                choices.check_indices_hold()?;
                let corners = obj_line(line, vertices.len());
                let corners = corners.map_err(|cause| ReadError::at(number, cause))?;
                match polygons.last_mut().filter(|_| is_in_polygon) {
                    Some(rings) => rings.push(corners),
                    None => reading.add_line(&corners),
                }
            }
            key if is_among(OBJ_KEYS, key) => reading.tally(number, "Skipped another statement"),
            _ => refuse!(number, "{}", expected("a line such as \"v x y z\"", line)),
        }
    }
    polygons.into_iter().for_each(|rings| reading.add_polygon(rings));
    table::read(&tabulate(&vertices, &HEADINGS, is_result), choices, reading)
}

/// The corners of "l 1 2 3". They count from 1, or back from the last vertex if they are negative.
fn obj_line(line: &str, vertices: usize) -> Result<Vec<u32>, String> {
    let corner = |cell: &str| {
        let number: i32 = cell.split('/').next()?.parse().ok()?;
        let index = if number < 0 { vertices as i32 + number } else { number - 1 };
        (0..vertices as i32).contains(&index).then_some(index as u32)
    };
    let fault = |cell| format!("{} is none of the {vertices} vertices above", quote(cell));
    values(line).skip(1).map(|cell| corner(cell).ok_or_else(|| fault(cell))).collect()
}
