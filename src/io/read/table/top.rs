//! The top of a table, split at one separator, and all that is learnt from it.

use super::cell::Kind;
use super::ids::Ids;
use super::place::Place;
use super::rows::{Row, Rows, Separator};
use super::shape::{Shape, could_be_point};
use crate::io::read::error::{ReadError, Result, excerpt, quote};
use crate::io::read::number::has_fraction;
use crate::io::read::question::Preview;

const SAMPLE_ROWS: usize = 200;
/// A very wide table is judged by fewer rows.
const SAMPLE_CELLS: usize = 50_000;
const PREVIEW_ROWS: usize = 5;

#[derive(Default)]
pub struct Table<'a> {
    pub separator: Separator,
    /// The first rows that are no comments. Those above the data go as they are explained.
    pub rows: Vec<Row<'a>>,
    /// The last of each run of comments among them, as it may be the header.
    pub comments: Vec<Row<'a>>,
    /// The line and the text of the very first row.
    pub opening: Option<(usize, &'a str)>,
    pub shape: Shape,
    pub header: Option<Row<'a>>,
    /// Whether the header names x and y.
    pub is_named: bool,
    /// The line of a title with "y x", which may be a header that does not line up with the rows.
    pub order_hint: Option<usize>,
    /// The last line that is explained as no data.
    pub head_end: usize,
    pub notices: Vec<String>,
    pub place: Place,
}

impl<'a> Table<'a> {
    pub fn split(text: &'a str, separator: Separator) -> Result<Self> {
        let (mut source, mut row) = (Rows::new(text, separator), Row::default());
        let (mut all, mut cells) = (Vec::<Row>::new(), 0);
        while all.len() < SAMPLE_ROWS && cells < SAMPLE_CELLS && source.next_into(&mut row)? {
            all.pop_if(|last| last.is_comment && row.is_comment);
            cells += if row.is_comment { 0 } else { row.cells.len() };
            all.push(if row.is_comment { row.clone() } else { row.clone().with_kinds() });
        }
        let (comments, rows): (_, Vec<Row>) = all.into_iter().partition(|row| row.is_comment);
        let shape = Shape::of(rows.iter().filter(|row| could_be_point(row)));
        let opening = rows.first().map(|row| (row.line, row.text));
        Ok(Self { separator, rows, comments, opening, shape, ..Self::default() })
    }

    /// Takes out that many of the first rows, with a notice of what they are.
    pub fn skip_rows(&mut self, count: usize, what: &str) {
        let Some(last) = self.rows[..count].last().map(|row| row.line) else { return };
        let (first, text) = (self.rows[0].line, quote(self.rows[0].text));
        self.notices.push(match count {
            1 => format!("Line {first} ({text}) is skipped as {what}."),
            _ => format!("Lines {first} to {last} ({text} …) are skipped as {what}."),
        });
        self.rows.drain(..count);
        self.head_end = last;
    }

    /// The line of the header, or else of the first row.
    pub fn line(&self) -> usize {
        self.header.as_ref().or(self.rows.first()).map_or(1, |row| row.line)
    }

    pub fn names(&self) -> &[&'a str] {
        self.header.as_ref().map_or(&[], |header| &header.cells)
    }

    pub fn name(&self, column: usize) -> &str {
        self.names().get(column).unwrap_or(&"")
    }

    /// The cell count of a full row.
    pub fn width(&self) -> usize {
        self.header.as_ref().map_or(self.shape.width, |header| header.cells.len())
    }

    pub fn cells(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.rows.iter().map(move |row| row.cell(column))
    }

    pub fn ids(&self, column: usize) -> Ids {
        Ids::of(self.cells(column))
    }

    pub fn numeric(&self) -> Vec<usize> {
        let is_numeric = |&column: &usize| match self.shape.kind(column) {
            Kind::Sided(_) => self.cells(column).any(has_fraction),
            kind => kind == Kind::Number,
        };
        (0..self.width()).filter(is_numeric).collect()
    }

    pub fn preview(&self, chosen: Option<[usize; 2]>) -> Preview {
        let padded = |cells: &[&str]| -> Vec<String> {
            (0..self.width()).map(|column| excerpt(cells.get(column).unwrap_or(&""))).collect()
        };
        let rows = self.rows.iter().take(PREVIEW_ROWS).map(|row| padded(&row.cells)).collect();
        Preview { names: padded(self.names()), rows, numeric: self.numeric(), chosen }
    }

    /// A fault that a choice of columns may mend.
    pub fn ask(&self, cause: impl Into<String>) -> ReadError {
        ReadError::at(self.line(), cause).asking_for_columns(self.preview(None))
    }
}
