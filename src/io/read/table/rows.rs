//! Rows of cells, whichever format they were cut from.

use std::borrow::Cow;
use std::rc::Rc;

use crate::io::read::{compass::is_coordinate, wkt};

/// How many rows tell what the columns hold.
pub const SAMPLE: usize = 200;

#[derive(Clone, Default)]
pub struct Row<'a> {
    /// What the choices call it: its line, or in a list its place from 1.
    pub number: usize,
    pub line: usize,
    pub cells: Vec<Cow<'a, str>>,
    /// The mark of a comment is then not in the first cell.
    pub is_comment: bool,
}

impl<'a> Row<'a> {
    pub fn new(number: usize, line: usize, cells: Vec<Cow<'a, str>>) -> Self {
        Self { number, line, cells, is_comment: false }
    }

    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    /// Whether it has two numbers, or a cell that is a point or a shape.
    pub fn may_be_point(&self) -> bool {
        let is_whole = |cell: &str| wkt::starts(cell) || halves(cell).is_some();
        let numbers = self.cells.iter().filter(|cell| is_coordinate(cell)).count();
        !self.is_comment && (numbers > 1 || self.cells.iter().any(|cell| is_whole(cell)))
    }
}

/// The two coordinates in a cell such as "49.4, 1.3".
pub fn halves(cell: &str) -> Option<[&str; 2]> {
    let (first, second) = cell.trim_matches(['(', ')', '[', ']']).split_once(',')?;
    let halves = [first.trim(), second.trim()];
    (!is_coordinate(cell) && halves.into_iter().all(is_coordinate)).then_some(halves)
}

/// Overwrites a row with the next, if there is one, so that a million rows need one list of cells.
pub type Cursor<'a> = Box<dyn FnMut(&mut Row<'a>) -> Option<()> + 'a>;

pub fn each_row(mut advance: Cursor<'_>) -> impl Iterator<Item = Row<'_>> {
    std::iter::repeat_with(Row::default).map_while(move |mut row| advance(&mut row).map(|()| row))
}

pub struct Table<'a> {
    /// Starts at the top, as often as it is called.
    pub cursor: Box<dyn Fn() -> Cursor<'a> + 'a>,
    /// Empty for a column that has none.
    pub headings: Vec<String>,
    /// The number of the row that gave the headings, or 0.
    pub header: usize,
    /// The mark between the cells, if they were cut from lines.
    pub separator: Option<char>,
    /// Whether a person may have written it, and so have added totals.
    pub is_typed: bool,
    /// Why x and y must be chosen, whatever the columns look like.
    pub question: Option<String>,
}

impl<'a> Table<'a> {
    /// The table of the rows that `row` gives for 0, 1, 2 and so on, until it gives none.
    pub fn listed(headings: &[impl ToString], row: impl Fn(usize) -> Option<Row<'a>> + 'a) -> Self {
        let row = Rc::new(row);
        let cursor = Box::new(move || -> Cursor<'a> {
            let (row, mut indices) = (Rc::clone(&row), 0..);
            Box::new(move |next| row(indices.next()?).map(|row| *next = row))
        });
        let headings = headings.iter().map(ToString::to_string).collect();
        Self { cursor, headings, header: 0, separator: None, is_typed: false, question: None }
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> {
        each_row((self.cursor)())
    }

    pub fn heading(&self, column: usize) -> &str {
        self.headings.get(column).map_or("", String::as_str)
    }
}

pub fn width(rows: &[Row]) -> usize {
    rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
}

/// Whether that holds for the column's cell in most of the rows.
pub fn is_mostly(rows: &[Row], column: usize, holds: impl Fn(&str) -> bool) -> bool {
    2 * rows.iter().filter(|row| holds(row.cell(column))).count() > rows.len()
}

/// Whether the column numbers the rows: it never falls, and mostly rises by 1.
/// Along the first row of a lattice x does so too, but then the next column stands still.
pub fn counts_up(rows: &[Row], column: usize) -> bool {
    let id = |row: &Row| row.cell(column).parse::<i32>().ok().map(i64::from);
    let steps = || rows.windows(2).filter_map(|two| Some(id(&two[1])? - id(&two[0])?));
    let varies = rows.iter().any(|row| row.cell(column + 1) != rows[0].cell(column + 1));
    let ones = steps().filter(|&step| step == 1).count();
    varies && steps().all(|step| step > 0) && 2 * ones >= rows.len()
}
