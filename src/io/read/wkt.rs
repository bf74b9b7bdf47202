//! The points, lines and polygons of well-known text, as a whole file or as one cell.
//! The `wkt` crate would name neither the line of a fault nor a shape that it does not know.

use super::error::{ReadError, Result, expected, refuse};
use super::reading::{EMPTY_SHAPE, Position, Reading};
use super::text::{first_line, is_comment, line_ends, past_comments};
use super::{limits::MAX_DEPTH, number};

const SHAPES: &str = "POINT MULTIPOINT GEOMETRYCOLLECTION LINESTRING MULTILINESTRING LINEARRING \
    POLYGON MULTIPOLYGON TRIANGLE TIN POLYHEDRALSURFACE \
    CIRCULARSTRING COMPOUNDCURVE CURVEPOLYGON MULTICURVE MULTISURFACE";
const CRS: &str = r#"{"type":"name","properties":{"name":"EPSG:$"}}"#;

fn after<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(word.len())?;
    start.eq_ignore_ascii_case(word).then_some(rest)
}

/// What stands before a shape's bracket or its EMPTY.
struct Head<'a> {
    srid: Option<&'a str>,
    name: &'static str,
    /// Whether a third number is a measure, and no height.
    has_measure_only: bool,
    rest: &'a str,
}

fn head(text: &str) -> Option<Head<'_>> {
    let (srid, text) = match after(text, "SRID=") {
        Some(rest) => rest.split_once(';').map(|(srid, rest)| (Some(srid), rest.trim_start()))?,
        None => (None, text),
    };
    SHAPES.split(' ').find_map(|name| {
        let marked = after(text, name)?.trim_start();
        let rest = marked.trim_start_matches(['Z', 'M', 'z', 'm']).trim_start();
        let head = Head { srid, name, has_measure_only: marked.starts_with(['M', 'm']), rest };
        (rest.starts_with('(') || after(rest, "EMPTY").is_some()).then_some(head)
    })
}

/// Whether the text starts with a shape, and not with a label such as "Point (1)" or "Point(1, 2)".
pub fn starts(text: &str) -> bool {
    head(text).is_some_and(|Head { rest, .. }| {
        let inside = rest.trim_start_matches(|c: char| c == '(' || c.is_whitespace());
        let first = inside.split([',', ')']).next().unwrap_or("").trim();
        let has_parts = first.contains(|c: char| c == '(' || c.is_whitespace());
        has_parts && !first.contains('=') || after(first, "EMPTY").is_some()
    })
}

pub fn is_point(text: &str) -> bool {
    head(text).is_some_and(|head| head.name == "POINT")
}

/// Whether the file is shapes alone, and not a table that starts with one.
pub fn recognises(text: &str) -> bool {
    let text = past_comments(text);
    let line = first_line(text);
    let is_open = || line.matches('(').count() != line.matches(')').count();
    let tail = line.rsplit_once(')').map_or("", |(_, tail)| tail.trim_matches([',', ';', ' ']));
    starts(text) && (tail.is_empty() || is_comment(tail) || is_open())
}

/// Adds any number of shapes, which start on that line.
pub fn read(line: usize, text: &str, reading: &mut Reading) -> Result {
    let mut parser = Parser { rest: text, line, has_measure_only: false, reading };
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
    has_measure_only: bool,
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
        let found = head(self.rest).filter(|_| depth < MAX_DEPTH);
        let head = found.ok_or_else(|| self.expected("a WKT shape such as POINT (1 2)"))?;
        if let Some((srid, code @ 1..)) = head.srid.zip(head.srid.and_then(number::whole)) {
            self.reading.may_be_degrees = true;
            self.reading.attributes.crs = (code != 4326).then(|| CRS.replace('$', srid));
        }
        let line = self.line;
        self.has_measure_only = head.has_measure_only;
        self.advance(head.rest);
        match head.name {
            _ if self.is_empty() => Ok(()),
            "POINT" => self.point(),
            "MULTIPOINT" => self.list(Self::point).map(drop),
            "GEOMETRYCOLLECTION" => self.list(|parser| parser.shape(depth + 1)).map(drop),
            "LINESTRING" | "LINEARRING" => self.line(),
            "MULTILINESTRING" => self.list(Self::line).map(drop),
            "POLYGON" | "TRIANGLE" => self.polygon(),
            "MULTIPOLYGON" | "TIN" | "POLYHEDRALSURFACE" => self.list(Self::polygon).map(drop),
            name => refuse!(line, "a {name} may be curved; save it as a LINESTRING or a POLYGON"),
        }
    }

    fn is_empty(&mut self) -> bool {
        let line = self.line;
        self.take("EMPTY").then(|| self.reading.tally(line, EMPTY_SHAPE)).is_some()
    }

    fn list<Item>(&mut self, item: impl Fn(&mut Self) -> Result<Item>) -> Result<Vec<Item>> {
        if self.is_empty() {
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
        self.list(|parser| parser.position().and_then(|corner| parser.reading.corner(corner)))
    }

    fn line(&mut self) -> Result {
        self.corners().map(|corners| self.reading.add_line(&corners))
    }

    fn polygon(&mut self) -> Result {
        self.list(Self::corners).map(|rings| self.reading.add_polygon(rings))
    }

    fn point(&mut self) -> Result {
        if self.is_empty() {
            return Ok(());
        }
        let is_bracketed = self.take("(");
        let position = self.position()?;
        if is_bracketed && !self.take(")") {
            return Err(self.expected(")"));
        }
        self.reading.push(position)
    }

    fn position(&mut self) -> Result<Position> {
        let (inside, rest) = self.rest.split_at(self.rest.find([',', ')', '(']).unwrap_or(0));
        let values: Vec<&str> = inside.split_whitespace().take(5).collect();
        if !(2..=4).contains(&values.len()) || !values[2..].iter().all(|v| number::is_number(v)) {
            return Err(self.expected("x and y with a space between them"));
        }
        let point = number::point(values[0], values[1]);
        let point = point.map_err(|cause| ReadError::at(self.line, cause))?;
        let height = values.get(2).filter(|_| !self.has_measure_only);
        self.advance(rest);
        Ok((point, height.and_then(|height| height.parse().ok())))
    }
}
