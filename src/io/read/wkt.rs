//! The points, lines and polygons of well-known text, as a whole file or as one cell.

use super::attempt::Attempt;
use super::error::{ReadError, Result, expected, refuse};
use super::number;
use super::reading::{EMPTY_POINT, HEIGHTS, Reading};
use super::text::{content_lines, first_line, is_comment, line_ends, past_comments};

const SHAPES: &str = "POINT MULTIPOINT GEOMETRYCOLLECTION LINESTRING MULTILINESTRING POLYGON \
    MULTIPOLYGON LINEARRING CURVEPOLYGON MULTISURFACE";
const MAX_DEPTH: usize = 32;

fn after<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(word.len())?;
    start.eq_ignore_ascii_case(word).then_some(rest)
}

/// The shape that the text starts with, and the text from its bracket or its EMPTY on.
fn shape(text: &str) -> Option<(&'static str, &str)> {
    let text = after(text, "SRID=").map_or(Some(text), |rest| {
        rest.trim_start_matches(|letter: char| letter.is_ascii_digit()).strip_prefix(';')
    })?;
    SHAPES.split(' ').find_map(|name| {
        let rest = after(text, name)?.trim_start().trim_start_matches(['Z', 'M', 'z', 'm']);
        let rest = rest.trim_start();
        (rest.starts_with('(') || after(rest, "EMPTY").is_some()).then_some((name, rest))
    })
}

/// Whether the text starts with a shape, and not with a label such as "Point (1)".
pub fn starts(text: &str) -> bool {
    shape(text).is_some_and(|(name, rest)| {
        let inside = rest.split(')').next().unwrap_or("");
        let first = inside.split(", ").next().unwrap_or("");
        name != "POINT"
            || !rest.starts_with('(')
            || first[1..].split_whitespace().nth(1).is_some() && !inside.contains('=')
    })
}

/// Whether the file is shapes alone, and not a table that starts with one.
pub fn recognises(text: &str) -> bool {
    let Some((_, line)) = content_lines(text).next() else { return false };
    if SHAPES.split(' ').any(|name| name == line) {
        return starts(text.trim_start());
    }
    let is_open = line.matches('(').count() != line.matches(')').count();
    let tail = line.rsplit_once(')').map_or("", |(_, tail)| tail.trim_matches([',', ';', ' ']));
    starts(line) && (is_open || tail.is_empty() || is_comment(tail))
}

pub fn read(text: &str, attempt: &mut Attempt) -> Result {
    attempt.choices.check_no_columns("WKT")?;
    attempt.reading.tally_comments(text);
    read_from(1, text, attempt)
}

/// Adds any number of shapes, which start on that line.
pub fn read_from(line: usize, text: &str, attempt: &mut Attempt) -> Result {
    let Attempt { choices, reading, .. } = attempt;
    let mut parser = Parser { rest: text, line, keeps_shapes: choices.keeps_shapes(), reading };
    parser.advance(text);
    loop {
        parser.shape(0)?;
        let _ = parser.take(",") || parser.take(";");
        if parser.rest.is_empty() {
            return Ok(());
        }
    }
}

struct Parser<'a> {
    rest: &'a str,
    line: usize,
    keeps_shapes: bool,
    reading: &'a mut Reading,
}

impl<'a> Parser<'a> {
    /// Moves on to `rest`, and past white space and comments.
    fn advance(&mut self, rest: &'a str) {
        let rest = past_comments(rest);
        self.line += line_ends(&self.rest[..self.rest.len() - rest.len()]);
        self.rest = rest;
    }

    fn take(&mut self, word: &str) -> bool {
        after(self.rest, word).map(|rest| self.advance(rest)).is_some()
    }

    fn expected(&self, what: &str) -> ReadError {
        ReadError::at(self.line, expected(what, first_line(self.rest)))
    }

    fn shape(&mut self, depth: usize) -> Result {
        let found = shape(self.rest).filter(|_| depth < MAX_DEPTH);
        let (name, rest) = found.ok_or_else(|| self.expected("a WKT shape such as POINT (1 2)"))?;
        let line = self.line;
        self.advance(rest);
        match name {
            "POINT" => self.point(),
            "MULTIPOINT" => self.list(Self::point).map(drop),
            "GEOMETRYCOLLECTION" => self.list(|parser| parser.shape(depth + 1)).map(drop),
            _ if !self.keeps_shapes && rest.starts_with('(') => self.skip_shape(line),
            "LINESTRING" | "LINEARRING" => self.line_string(),
            "MULTILINESTRING" => self.list(Self::line_string).map(drop),
            "MULTIPOLYGON" => self.list(Self::polygon).map(drop),
            "POLYGON" => self.polygon(),
            _ if after(rest, "EMPTY").is_some() => self.polygon(),
            _ => refuse!(line, "a {name} may be curved; save it as a POLYGON"),
        }
    }

    fn list<Item>(&mut self, item: impl Fn(&mut Self) -> Result<Item>) -> Result<Vec<Item>> {
        let line = self.line;
        if self.take("EMPTY") {
            self.reading.tally(line, "Skipped an empty shape");
            return Ok(Vec::new());
        } else if !self.take("(") {
            return Err(self.expected("("));
        }
        let mut items = vec![item(self)?];
        while self.take(",") {
            items.push(item(self)?);
        }
        if self.take(")") { Ok(items) } else { Err(self.expected("a comma or )")) }
    }

    fn corners(&mut self) -> Result<Vec<u32>> {
        self.list(|parser| parser.position().and_then(|point| parser.reading.corner(point)))
    }

    fn line_string(&mut self) -> Result {
        self.corners().map(|corners| self.reading.add_line(&corners))
    }

    fn polygon(&mut self) -> Result {
        self.list(Self::corners).map(|rings| self.reading.add_polygon(rings))
    }

    fn point(&mut self) -> Result {
        let line = self.line;
        if self.take("EMPTY") {
            self.reading.tally(line, EMPTY_POINT);
            return Ok(());
        }
        let is_bracketed = self.take("(");
        let point = self.position()?;
        self.reading.push(point)?;
        if !is_bracketed || self.take(")") { Ok(()) } else { Err(self.expected(")")) }
    }

    fn position(&mut self) -> Result<[f64; 2]> {
        let (inside, rest) = self.rest.split_at(self.rest.find([',', ')', '(']).unwrap_or(0));
        let values: Vec<&str> = inside.split_whitespace().take(5).collect();
        if !(2..=4).contains(&values.len()) || !values[2..].iter().all(|v| number::is_number(v)) {
            return Err(self.expected("x and y with a space between them"));
        } else if values.len() > 2 {
            self.reading.note(HEIGHTS);
        }
        let point = number::point(values[0], values[1]);
        let point = point.map_err(|cause| ReadError::at(self.line, cause));
        self.advance(rest);
        point
    }

    fn skip_shape(&mut self, line: usize) -> Result {
        let mut depth = 0;
        let end = self.rest.bytes().position(|byte| {
            depth += i64::from(byte == b'(') - i64::from(byte == b')');
            depth == 0
        });
        let Some(end) = end else { refuse!(line, "this shape is not closed") };
        self.reading.skip_shape(|| line);
        self.advance(&self.rest[end + 1..]);
        Ok(())
    }
}
