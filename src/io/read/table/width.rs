//! Rows with more or fewer cells than the others.

use super::cell::{Kind, is_common_fraction};
use super::rows::{Row, Separator};
use super::top::Table;
use crate::io::read::attempt::Attempt;
use crate::io::read::error::{Result, quote, refuse};
use crate::io::read::number::{has_fraction, is_number, whole};

/// Holds a row to the table's width. Rows need not be alike where the user has chosen the columns.
#[inline]
pub fn check(table: &Table, row: &Row, attempt: &mut Attempt) -> Result {
    let (line, width, columns) = (row.line, table.width(), table.place.columns);
    let has_blanks = table.separator == Separator::Blanks;
    let is_mixed = |column: usize| {
        is_common_fraction(row.cell(column + 1))
            && whole(row.cell(column).trim_start_matches('-')).is_some()
    };
    if has_blanks && row.cells.len() > 2 && columns.into_iter().any(is_mixed) {
        refuse!(line, "{} has a mixed number; write it as a decimal", quote(row.text));
    } else if row.cells.len() == width && !(has_blanks && table.shape.has_description) {
        return Ok(());
    }
    let (filled, has_header) = (row.filled_width(), table.header.is_some());
    let is_chosen = attempt.choices.columns.is_some() && attempt.trial.is_none();
    if is_aligned(table, row) {
        if row.cells.len() < width && has_header {
            attempt.reading.tally(line, "Read a row that is shorter than the header");
        }
    } else if filled == width {
        refuse!(line, "{} has fewer numbers than other rows", quote(row.text));
    } else if is_chosen && columns.iter().all(|&column| column < filled) {
        attempt.reading.tally(line, "Read a row of another width");
    } else {
        let values = if filled == 1 { "value" } else { "values" };
        let others = if has_header { "the header has" } else { "other rows have" };
        refuse!(line, "found {filled} {values} ({}), but {others} {width}", quote(row.text));
    }
    Ok(())
}

/// Whether x and y cannot have slipped into other columns, in a row of another width.
pub fn is_aligned(table: &Table, row: &Row) -> bool {
    let (shape, width, filled) = (&table.shape, table.width(), row.filled_width());
    let [x, y] = table.place.columns;
    let point_end = x.max(y) + 1;
    let numbers_end = shape.reach.min(width).max(point_end);
    let lacks_number =
        |column: usize| shape.kind(column).is_coordinate() && Kind::of(row.cell(column)).is_word();
    if filled == width {
        // Among blanks, a longer description can make up for a lost number.
        return !(point_end..numbers_end).any(lacks_number);
    } else if (0..filled.min(numbers_end)).any(lacks_number) {
        return false;
    }

    // A separator keeps the place of an empty cell, which blanks do not.
    let keeps_places = table.separator != Separator::Blanks;
    let has_named_places = keeps_places && table.header.is_some();
    if filled == numbers_end || filled < width && has_named_places {
        return true;
    } else if filled < numbers_end {
        return filled == point_end && (filled == 2 || keeps_places);
    }

    // What follows the numbers must be a description, which may start as "12 INCH OAK" does.
    let (last, next) = (row.cell(numbers_end - 1), row.cell(numbers_end));
    let starts_with_count = shape.has_description && has_fraction(last) && whole(next).is_some();
    let has_room = !has_named_places || width > numbers_end;
    has_room && (!is_number(next) || starts_with_count)
}
