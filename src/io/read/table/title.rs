//! Titles with numbers in them, such as "NACA 2412" and "Sample 3 of 10".

use super::cell::Kind;
use super::rows::Row;
use super::shape::{FEW_ROWS, have_fractions};
use super::top::Table;
use crate::io::read::labels::{names_landmark, pattern, shared_pattern};
use crate::io::read::number::{extremes, value, whole};

/// Whether the row has words where the table has numbers, and numbers unlike the table's.
pub fn is_title(table: &Table, at: usize) -> bool {
    let (row, shape) = (&table.rows[at], &table.shape);
    if !shape.columns(Kind::is_coordinate).into_iter().any(|column| has_word(row, column)) {
        return false;
    }
    let below: Vec<Row> =
        table.rows[at + 1..].iter().filter(|row| shape.fits(row)).cloned().collect();
    let is_unlike = |&column: &usize| {
        let is_whole = whole(row.cell(column)).is_some();
        let is_version = has_word(row, 0) && row.cell(column).len() <= 4 && below.len() >= FEW_ROWS;
        is_whole && has_word(row, 0) && have_fractions(&below)
            || (is_whole || is_version) && is_remote(row, column, &below)
    };
    let stand_apart = row.numbers().windows(2).all(|pair| pair[1] > pair[0] + 1);
    let is_sentence = has_word(row, 0) && stand_apart && row.cells.len() != shape.width;
    is_sentence || row.numbers().iter().all(is_unlike)
}

/// Whether a first row that could be a point is worth a question, as "Plot 7 2024" is.
pub fn may_be_title(table: &Table, row: &Row, below: &[Row]) -> bool {
    let is_counting = |&column: &usize| whole(row.cell(column)).is_some_and(|number| number > 0);
    let is_plausible = table.header.is_none()
        && below.len() >= 3
        && has_word(row, 0)
        && !names_landmark(row.cell(0))
        && row.numbers().iter().all(is_counting);
    let labels = shared_pattern(below.iter().map(|row| row.cell(0)));
    // Any one of these signs may be chance.
    let signs = [
        labels.is_some() && labels != pattern(row.cell(0)),
        row.numbers().iter().any(|&column| is_remote(row, column, below)),
        have_fractions(below),
    ];
    is_plausible && signs.iter().filter(|&&sign| sign).count() >= 2
        || below.len() >= FEW_ROWS && is_title(table, 0)
}

fn has_word(row: &Row, column: usize) -> bool {
    row.kind(column).is_word() && row.cell(column).starts_with(char::is_alphabetic)
}

/// Whether the row's number lies further from those below it than they lie from each other.
fn is_remote(row: &Row, column: usize, below: &[Row]) -> bool {
    let [least, most] = extremes(below.iter().filter_map(|row| value(row.cell(column))));
    let near = 2.0 * least - most..=2.0 * most - least;
    least <= most && value(row.cell(column)).is_some_and(|number| !near.contains(&number))
}
