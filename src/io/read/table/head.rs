//! Tells a table's data from what stands above it: a title, a count, the header and its units.

use super::rows::{Row, Separator};
use super::sample::{Sample, could_be_point, numbers};
use crate::io::read::error::quote;
use crate::io::read::names;
use crate::io::read::number::is_number;

const LONGEST_TITLE: usize = 20;
const UNITS: [&str; 15] = [
    "m",
    "km",
    "cm",
    "mm",
    "ft",
    "in",
    "px",
    "°",
    "deg",
    "degrees",
    "degrees_east",
    "degrees_north",
    "metres",
    "meters",
    "feet",
];

#[derive(Default)]
pub struct Head<'a> {
    /// The sample's index of the first row of data.
    pub data: usize,
    pub header: Option<Row<'a>>,
    /// The line and value of a count of points that stands alone above the data.
    pub count: Option<(usize, usize)>,
    pub notices: Vec<String>,
}

impl<'a> Head<'a> {
    pub fn of(sample: &Sample<'a>) -> Self {
        let rows = &sample.rows;
        let is_typical = |row: &Row| row.cells.len() == sample.width && could_be_point(row);
        let typical = rows.iter().position(is_typical).unwrap_or(rows.len());
        if rows.get(typical).is_some_and(|row| row.cells == ["", "0", "1"]) {
            // The header that pandas gives to columns without names.
            return Self { data: typical + 1, ..Self::default() };
        }
        // Details such as "Origin,10,20" may stand above the header, and look like labelled points.
        let later = (typical..rows.len().min(LONGEST_TITLE))
            .take_while(|&at| !is_number(rows[at].cell(0)))
            .filter(|&at| !rows[at].is_comment && numbers(&rows[at]).next().is_none());
        let named =
            (0..typical).rev().chain(later).find_map(|at| Some((at, named_header(sample, at)?)));
        let mut head = Self::default();
        let mut titles = match named {
            Some((at, header)) => {
                head.data = at + 1;
                head.header = Some(header);
                &rows[..at]
            }
            None => head.without_names(sample, typical),
        };
        if let Some(units) =
            rows.get(head.data).filter(|row| head.header.is_some() && is_units(row))
        {
            head.notices.push(format!("Line {} is skipped as a row of units.", units.line));
            head.data += 1;
        }
        if titles.first().is_some_and(|row| row.cell(0).starts_with("sep=")) {
            titles = &titles[1..];
        }
        head.note_titles(titles);
        head
    }

    /// Finds the data when no row names x and y. Returns the rows that are a title.
    fn without_names<'s>(&mut self, sample: &'s Sample<'a>, typical: usize) -> &'s [Row<'a>] {
        let rows = &sample.rows;
        // A broken first point must be reported, not passed over as a title.
        let is_data = |row: &Row| {
            let (numbers, cells) = (numbers(row).count(), row.cells.len());
            !row.is_comment
                && numbers > 0
                && (2 * numbers >= row.filled_width() || cells == sample.width)
        };
        self.data = rows[..typical].iter().position(is_data).unwrap_or(typical);
        let titles = &rows[..self.data];
        if let Some(row) = rows[..typical].get(self.data).filter(|row| row.filled_width() == 1)
            && let Ok(count) = row.cell(0).parse()
        {
            self.count = Some((row.line, count));
            self.data += 1;
        } else if let Some(at) = titles.iter().rposition(|row| !row.is_comment)
            && titles[at].cells.len() == sample.width
            && titles[at].filled_width() > 1
        {
            self.header = Some(titles[at].clone());
            return &titles[..at];
        }
        titles
    }

    fn note_titles(&mut self, rows: &[Row]) {
        let mut titles = rows.iter().filter(|row| !row.is_comment);
        let Some(first) = titles.next() else { return };
        let text = quote(first.cells[..first.filled_width()].join(" ").trim());
        self.notices.push(match titles.next_back() {
            None => format!("Line {} ({text}) is skipped as a title.", first.line),
            Some(last) => {
                format!("Lines {} to {} ({text} …) are skipped as a title.", first.line, last.line)
            }
        });
    }
}

/// The row at that index, if it names x and y.
fn named_header<'a>(sample: &Sample<'a>, at: usize) -> Option<Row<'a>> {
    let mut row = sample.rows[at].clone();
    if row.is_comment {
        row.cells[0] = row.cells[0].trim_start_matches(['#', '%', '/', ' ']);
    }
    if sample.separator == Separator::Blanks {
        // Neither the comment's mark nor the unit in "x (m)" is a column.
        row.cells.retain(|cell| !cell.is_empty() && !cell.starts_with(['(', '[']));
    }
    if !row.is_comment && row.cells.len() + 1 == sample.width && has_row_names(sample, at + 1) {
        row.cells.insert(0, "");
    }
    // In a sentence such as "Points with x and y", the words are no columns.
    let is_prose = row.is_comment || sample.separator == Separator::Blanks;
    let fits = !is_prose || sample.width == 0 || row.cells.len() == sample.width;
    (fits && names::find(&row.cells) != Ok(None)).then_some(row)
}

/// R numbers its rows from 1, in a column that the header leaves out.
fn has_row_names(sample: &Sample, data: usize) -> bool {
    let mut rows = (1..).zip(&sample.rows[data..]);
    sample.separator == Separator::Blanks && rows.all(|(n, row)| row.cell(0).parse() == Ok(n))
}

fn is_units(row: &Row) -> bool {
    let is_unit = |cell: &str| {
        let is_bracketed = cell.starts_with(['(', '[']) && cell.ends_with([')', ']']);
        is_bracketed || UNITS.iter().any(|unit| unit.eq_ignore_ascii_case(cell))
    };
    let has_digit = row.cells.iter().any(|cell| cell.bytes().any(|byte| byte.is_ascii_digit()));
    !row.is_comment && !has_digit && row.cells.iter().filter(|cell| is_unit(cell)).count() >= 2
}
