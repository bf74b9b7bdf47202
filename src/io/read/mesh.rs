//! The vertices of formats that say what each line is: Triangle's .node, OFF, qhull's and OBJ.

use super::attempt::{Attempt, Choices, Topic};
use super::error::{ReadError, Result, expected, quote, refuse};
use super::limits::check_count;
use super::number::{self, whole};
use super::reading::{HEIGHTS, Reading};
use super::text::{content_lines, values};
use super::{names, poly};
use crate::io::write::{OBJ_POLYGON, TITLE};

const FACE: &str = "Skipped a face";
const OBJ_SAMPLE: usize = 200;

/// What a format's first lines announce.
struct Header {
    /// The line that counts the points. They follow it.
    line: usize,
    points: usize,
    /// The least and the most cells that a vertex may have.
    widths: [usize; 2],
    /// The position of x. After it come y and perhaps a height.
    x: usize,
    dimension: usize,
    /// How many faces follow the points, in a format that has them.
    faces: Option<usize>,
}

fn counts<'a>(cells: impl Iterator<Item = &'a str>) -> Option<Vec<usize>> {
    cells.take(5).map(|cell| cell.parse::<u32>().ok().map(|count| count as usize)).collect()
}

/// "points dimension attributes markers", of which the last two may be left out.
fn node_header(top: &[(usize, &str)], choices: &Choices) -> Option<Header> {
    let &[(line, first), (_, second), ..] = top else { return None };
    let (points, dimension, extras) = match counts(values(first))?[..] {
        [points, 2] => (points, 2, 0),
        [points @ (3..), 2, attributes @ 0..=999] => (points, 2, attributes),
        [points, dimension @ (2 | 3), attributes @ 0..=999, markers @ (0 | 1)] => {
            (points, dimension, attributes + markers)
        }
        _ => return None,
    };
    let width = 1 + dimension + extras;
    let id = |line: &str| values(line).next().and_then(whole);
    let start = id(second).filter(|&start| start <= 1 && values(second).count() == width)?;
    // Whoever chooses columns may have a table that only starts like this.
    let counts_on = top.get(2).is_some_and(|(_, third)| id(third) == Some(start + 1));
    let header = Header { line, points, widths: [width; 2], x: 1, dimension, faces: None };
    (counts_on || choices.columns.is_none()).then_some(header)
}

/// "OFF", and then "vertices faces edges" on the same line or the next.
fn off_header(top: &[(usize, &str)]) -> Option<Header> {
    let &[first, second, ..] = top else { return None };
    let (prefix, rest) = first.1.split_once("OFF")?;
    let (line, text) = if values(rest).next().is_none() { second } else { (first.0, rest) };
    let [points, faces, ..] = counts(values(text))?[..] else { return None };
    // Many programs add a colour to each vertex, and do not say so.
    let has_colours =
        top.last().is_some_and(|(_, vertex)| (6..=7).contains(&values(vertex).count()));
    let widths = if prefix.is_empty() && !has_colours { [2, 3] } else { [3, 12] };
    let header = Header { line, points, widths, x: 0, dimension: 2, faces: Some(faces) };
    prefix.chars().all(|letter| "STCN".contains(letter)).then_some(header)
}

/// The dimension and perhaps a remark, and then the count on a line of its own.
fn qhull_header(top: &[(usize, &str)]) -> Option<Header> {
    let &[(_, first), (line, second), ..] = top else { return None };
    let dimension = values(first).next().and_then(whole).filter(|found| (2..=3).contains(found))?;
    let [points] = counts(values(second))?[..] else { return None };
    let header = Header { line, points, widths: [dimension; 2], x: 0, dimension, faces: None };
    (!values(first).nth(1).is_some_and(number::is_number)).then_some(header)
}

fn is_obj_key(key: &str) -> bool {
    "v vt vn vp f l p o g s mtllib usemtl".split(' ').any(|known| known == key)
}

fn is_obj(text: &str) -> bool {
    let keys = || content_lines(text).take(OBJ_SAMPLE).map(|(_, line)| values(line).next());
    keys().all(|key| key.is_some_and(is_obj_key))
        && keys().filter(|key| *key == Some("v")).count() > 1
}

/// The position of x in lines such as "v 1 x y", which number their vertices as OBJ never does.
fn obj_x(text: &str, attempt: &mut Attempt) -> usize {
    let vertices = || content_lines(text).filter(|(_, line)| values(line).next() == Some("v"));
    let ids = vertices().map(|(_, line)| values(line).nth(1).and_then(whole));
    let are_numbered = ids.is_sorted_by(|a, b| a.is_some() && *b == a.map(|a| a.saturating_add(1)));
    let has_third = |(_, line): &(usize, &str)| is_height(values(line).nth(3).as_ref());
    if are_numbered
        && attempt.choices.columns.is_none()
        && let Some((line, _)) = vertices().find(has_third)
    {
        return 1 + attempt.doubt(Topic::Columns, line, "the number after each v", &["x", "an id"]);
    }
    1
}

/// None if the text is in none of these formats.
pub fn read(text: &str, attempt: &mut Attempt) -> Option<Result> {
    let top: Vec<(usize, &str)> = content_lines(text).take(3).collect();
    let header = node_header(&top, &attempt.choices).or(off_header(&top)).or(qhull_header(&top));
    let mut outcome = match &header {
        Some(header) => Some(read_announced(text, header, attempt)),
        None => is_obj(text).then(|| read_obj(text, attempt)),
    };
    // A .poly file starts as a .node file does, which alone has an id before x.
    let has_segments = |header: Header| header.x == 1 && poly::has_segments(text, header.points);
    let is_poly = || attempt.extension == "poly" || header.is_some_and(has_segments);
    if outcome != Some(Ok(())) && is_poly() {
        attempt.reading = Reading::default();
        outcome = Some(poly::read(text, attempt));
    }
    outcome.inspect(|_| attempt.reading.tally_comments(text))
}

/// Adds the vertex whose x stands at that position, unless other columns are chosen.
fn push(line: usize, cells: &[&str], x: usize, attempt: &mut Attempt) -> Result {
    let fault = |cause: String| ReadError::at(line, cause);
    let [x, y] = match &attempt.choices.columns {
        Some(choice) => names::choose(choice, &[], cells.len()).map_err(fault)?,
        None => [x, x + 1],
    };
    if attempt.choices.columns.is_none() && is_height(cells.get(y + 1)) {
        attempt.reading.note(HEIGHTS);
    }
    let cell = |column: usize| cells.get(column).copied().unwrap_or("");
    attempt.reading.push(number::point(cell(x), cell(y)).map_err(fault)?)
}

fn is_height(cell: Option<&&str>) -> bool {
    cell.is_some_and(|height| height.parse() != Ok(0.0))
}

/// Whether the line is a count of corners, and then at least as many values.
fn is_face(line: &str) -> bool {
    let mut cells = values(line);
    cells.next().and_then(whole).is_some_and(|corners| corners <= cells.count())
}

fn read_announced(text: &str, header: &Header, attempt: &mut Attempt) -> Result {
    let &Header { line: top, points, widths: [least, most], x, faces, .. } = header;
    let is_chosen = attempt.choices.columns.is_some();
    if header.dimension > 2 && !is_chosen {
        refuse!(top, "the points have 3 dimensions, but must lie in a plane");
    }
    check_count(points)?;
    let (mut row, mut faces_left) = (Vec::new(), faces.unwrap_or(0));
    for (number, line) in content_lines(text).skip_while(|&(number, _)| number <= top) {
        row.clear();
        row.extend(values(line).take(most + 1));
        if attempt.reading.points.len() < points {
            if !(least..=most).contains(&row.len()) {
                let found = values(line).count();
                refuse!(number, "found {found} values, but line {top} announces {most}");
            }
            // What follows y in a .node file is no height.
            push(number, if x == 1 && !is_chosen { &row[..3] } else { &row }, x, attempt)?;
        } else if faces_left > 0 && is_face(line) {
            faces_left -= 1;
            attempt.reading.tally(number, FACE);
        } else {
            refuse!(number, "line {top} announces {points} points, but more follow");
        }
    }
    let found = attempt.reading.points.len();
    if found < points {
        refuse!(top, "{points} points are announced, but {found} follow");
    } else if faces_left > 0 {
        refuse!(top, "fewer vertices or faces follow than are announced here");
    }
    Ok(())
}

fn read_obj(text: &str, attempt: &mut Attempt) -> Result {
    let (x, mut row) = (obj_x(text, attempt), Vec::new());
    let is_result = text.strip_prefix("# ").is_some_and(|text| text.starts_with(TITLE));
    // A result has a group of closed lines for each polygon.
    let (mut polygons, mut is_in_polygon) = (Vec::<Vec<Vec<u32>>>::new(), false);
    for (number, line) in content_lines(text) {
        row.clear();
        row.extend(values(line).take(8));
        let reading = &mut attempt.reading;
        match row.first().copied().unwrap_or("") {
            "v" => push(number, &row, x, attempt)?,
            "f" => reading.tally(number, FACE),
            "g" if is_result => {
                is_in_polygon = line.contains(OBJ_POLYGON);
                polygons.push(Vec::new());
            }
            "l" if is_result || attempt.choices.keeps_shapes() => {
                let corners = obj_line(line, reading.points.len());
                let corners = corners.map_err(|cause| ReadError::at(number, cause))?;
                match polygons.last_mut().filter(|_| is_in_polygon) {
                    Some(rings) => rings.push(corners),
                    None => reading.add_line(&corners),
                }
            }
            "l" => reading.skip_shape(|| number),
            key if is_obj_key(key) => reading.tally(number, "Skipped another statement"),
            _ => refuse!(number, "{}", expected("a line such as \"v x y z\"", line)),
        }
    }
    polygons.into_iter().for_each(|rings| attempt.reading.add_polygon(rings));
    Ok(())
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
