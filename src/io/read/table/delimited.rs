//! Finds the separator and the header of a table in plain text.

use super::rows::{Cursor, Row, SAMPLE, Table, counts_up, each_row, halves, is_mostly, width};
use super::split::{BLANKS, split};
use crate::io::read::names;
use crate::io::read::number::{has_digit, whole};
use crate::io::read::text::{is_among, is_missing, top};
use crate::io::read::{choices::Choices, compass::is_coordinate, error::quote, wkt};

/// Where two fit as well, the earlier is the separator. The later may stand inside a number.
const SEPARATORS: [char; 5] = ['\t', ';', '|', BLANKS, ','];

/// The first rows of a text, as one separator cuts them.
struct Sample<'a> {
    text: &'a str,
    separator: char,
    rows: Vec<Row<'a>>,
}

/// Whether the rows start with a label or a number of their own.
fn have_labels(body: &[Row]) -> bool {
    counts_up(body, 0) || !is_mostly(body, 0, is_coordinate)
}

/// Whether the cell can be no heading. A year can be one, but no other number, and nor can "x=1".
fn is_value(cell: &str) -> bool {
    let is_set = |(key, value)| names::possible_axis(key).is_some() && has_digit(value);
    is_coordinate(cell) && whole(cell).is_none() || cell.split_once(['=', ':']).is_some_and(is_set)
}

/// Whether the row is 0, 1, 2 and so on, as pandas heads columns that have no names.
pub fn counts_columns(row: &Row) -> bool {
    let cells = row.cells.iter().skip_while(|cell| cell.is_empty());
    cells.enumerate().all(|(place, cell)| whole(cell) == Some(place))
}

impl<'a> Sample<'a> {
    fn body(&self, header: usize) -> Vec<Row<'a>> {
        self.rows.iter().filter(|row| row.number > header && row.may_be_point()).cloned().collect()
    }

    /// How many rows of numbers the separator cuts cleanly. Naming x and y counts as one more.
    fn score(&self) -> usize {
        let spans_commas =
            |cell: &str| cell.ends_with(',') || halves(cell).is_some() || wkt::starts(cell);
        let is_cut = |row: &&Row| match self.separator {
            BLANKS => !row.cells.iter().any(|cell| spans_commas(cell)),
            separator => row.cells.len() > 1 || separator == ',',
        };
        self.body(0).iter().filter(is_cut).count() + usize::from(self.named_header().is_some())
    }

    /// The row's cells as headings, unless they cannot be lined up with the points below.
    fn headings(&self, row: &Row) -> Option<Vec<String>> {
        let body = &self.body(row.number);
        let mut headings: Vec<String> = row.cells.iter().map(|cell| cell.to_string()).collect();
        headings.retain(|word| self.separator != BLANKS || !word.starts_with(['(', '[']));
        // R and pandas write no heading for the rows' names.
        let is_narrow = width(body) == headings.len() + 1 && !row.cell(0).is_empty();
        let is_last_filled = is_mostly(body, headings.len(), |cell| !cell.is_empty());
        if is_narrow && is_last_filled && have_labels(body) {
            headings.insert(0, String::new());
        }
        let last_number = (0..width(body)).rfind(|&column| is_mostly(body, column, is_coordinate));
        let fits = headings.len() <= width(body) && last_number < Some(headings.len());
        if fits || self.separator != BLANKS && !row.is_comment {
            return Some(headings);
        }
        // Headings of several words are set apart by wider gaps.
        let line = self.text.lines().nth(row.line - 1).filter(|_| !row.is_comment)?;
        let parts = line.split("  ").map(str::trim).filter(|part| !part.is_empty());
        Some(Vec::from_iter(parts.map(str::to_owned))).filter(|parts| parts.len() >= width(body))
    }

    /// The row that names x and y above their numbers. It may be a comment.
    fn named_header(&self) -> Option<&Row<'a>> {
        let is_header = |row: &&Row| {
            let has_value = row.cells.iter().any(|cell| is_value(cell));
            let pair = if has_value { None } else { names::pairs(&row.cells).pop() };
            let pairs = names::pairs(&pair.and_then(|_| self.headings(row)).unwrap_or_default());
            let has_numbers = |&at: &usize| is_mostly(&self.body(row.number), at, is_coordinate);
            pairs.iter().any(|pair| pair.iter().all(has_numbers))
        };
        // A title may name them too, so the last such row above the points is taken.
        let first = self.rows.iter().position(|row| is_header(&row))?;
        let below = self.rows[first + 1..].iter().take_while(|row| !row.may_be_point());
        below.filter(is_header).last().or(self.rows.get(first))
    }

    /// The last row of words above the points, or "0,1" above points that are plainly others.
    fn plain_header(&self) -> Option<&Row<'a>> {
        let place = self.rows.iter().position(Row::may_be_point)?;
        let (first, body) = (&self.rows[place], self.body(self.rows[place].number));
        let is_far = |cell: &str| cell.replace(',', ".").parse().is_ok_and(|v: f64| v.abs() > 10.0);
        let are_others = body.iter().all(|row| row.cells.concat().contains(['.', ',']))
            && body.iter().any(|row| row.cells.iter().any(|cell| is_far(cell)));
        let has_index = first.cell(0).is_empty() || first.cells.len() < width(&body);
        if counts_columns(first) && (has_index || self.separator != BLANKS && are_others) {
            return Some(first);
        }
        let is_word = |cell: &str| !is_coordinate(cell) && !is_missing(cell) && !is_value(cell);
        let is_wide = |row: &&Row| !row.is_comment && row.cells.len() >= first.cells.len().min(2);
        let above = self.rows[..place].iter().filter(is_wide);
        let has_wkt = |row: &&Row| row.cells.iter().any(|cell| is_among("wkt geom geometry", cell));
        above.filter(|row| row.cells.iter().all(|cell| is_word(cell))).max_by_key(has_wkt)
    }
}

pub fn delimited<'a>(text: &'a str, extension: &str, choices: &Choices) -> Table<'a> {
    let samples = SEPARATORS.map(|separator| {
        let rows = each_row(split(top(text), separator)).filter(|row| !choices.skips(row.number));
        Sample { text, separator, rows: rows.take(SAMPLE).collect() }
    });
    // Where blanks cut all rows alike, a second tab only lines up the columns.
    let is_even = samples[3].rows.iter().map(|row| row.cells.len()).is_sorted_by(|a, b| a == b);
    let samples = &samples[usize::from(is_even && top(text).contains("\t\t"))..];
    let sample = samples.iter().rev().max_by_key(|one| one.score()).unwrap_or(&samples[0]);

    let row = sample.named_header().or_else(|| sample.plain_header());
    let row = row.filter(|row| !choices.keeps(row.number) && sample.headings(row).is_some());
    let (header, separator) = (row.map_or(0, |row| row.number), sample.separator);
    let body = &sample.body(header);
    let mut headings = row.and_then(|row| sample.headings(row)).unwrap_or_default();
    if extension == "xyz" && header == 0 && !have_labels(body) {
        headings = ["x", "y", "z"].map(str::to_owned).into();
    }
    let is_named = !names::pairs(&headings).is_empty();
    let question = order_hint(text).filter(|_| !is_named);
    let cursor = Box::new(move || split(text, separator));
    let separator = Some(separator);
    let table = Table { cursor, headings, header, separator, is_typed: true, question };
    match (0..width(body)).find(|&at| is_mostly(body, at, |cell| halves(cell).is_some())) {
        Some(column) if !is_named => halved(table, column, body[0].cell(column)),
        _ => table,
    }
}

/// The question that a title such as "Towns (lat, lon):" raises.
pub fn order_hint(text: &str) -> Option<String> {
    let title = top(text).lines().take(10).find(|line| names::puts_y_first(line))?;
    Some(format!("{} may put y first", quote(title)))
}

/// Makes two columns of one whose cells hold both coordinates.
fn halved<'a>(mut table: Table<'a>, column: usize, first_cell: &str) -> Table<'a> {
    let axes = names::both_axes(table.heading(column));
    let is_told = axes.is_some() || first_cell.contains(['N', 'S']);
    table.question = (!is_told).then(|| format!("{} may put y first", quote(first_cell)));
    if column < table.headings.len() {
        let numbered = [1, 2].map(|half| format!("{} {half}", table.headings[column]));
        table.headings.splice(column..=column, axes.unwrap_or(numbered));
    }
    let halve = move |row: &mut Row<'a>| {
        if let Some(cells) = halves(row.cell(column)).map(|all| all.map(str::to_owned)) {
            row.cells.splice(column..=column, cells.map(Into::into));
        }
    };
    let halving = move |mut advance: Cursor<'a>| -> Cursor<'a> {
        Box::new(move |row| advance(row).map(|()| halve(row)))
    };
    Table { cursor: Box::new(move || halving((table.cursor)())), ..table }
}
