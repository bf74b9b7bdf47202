//! Rows that start like a comment: most are one, but "#12" and "#ff0000" can be labels.

use super::cell::Kind;
use super::rows::{Row, Separator};
use super::top::Table;
use super::width;
use crate::io::read::attempt::Attempt;
use crate::io::read::labels::pattern;
use crate::io::read::number::{is_number, whole};
use crate::io::read::reading::COMMENT;
use crate::io::read::text::uncommented;

/// Whether such a row is data. If not, it is accounted for here.
pub fn is_data(table: &Table, row: &mut Row, attempt: &mut Attempt) -> bool {
    // Blanks split the label "# 3". It is one only if the other rows' labels are no numbers.
    let is_split = row.cell(0) == "#" && row.cells.len() == table.width() + 1;
    let number = if is_split { Some(row.cell(1)) } else { row.cell(0).strip_prefix("# ") };
    let is_numbered = number.and_then(whole).is_some() && table.shape.kind(0) == Kind::Text;
    if is_numbered && is_split {
        row.cells.remove(1);
    }
    let holds_point = |&column: &usize| Kind::of(uncommented(row.cell(column))).is_coordinate();
    let is_row = row.line > table.head_end && table.place.columns.iter().all(holds_point);
    let label = label(table, row).or(is_numbered.then(|| &row.cell(0)[1..]));
    if is_row && label.is_some_and(|label| is_kept(table, row, label, attempt)) {
        return true;
    } else if table.header.as_ref().is_none_or(|header| header.line != row.line) {
        let deed = if is_row { "Skipped a commented-out row" } else { COMMENT };
        attempt.reading.tally(row.line, deed);
    }
    false
}

/// Whether a comment is words, and not a row that is commented out.
pub fn is_heading(row: &Row) -> bool {
    row.cells.iter().filter(|cell| is_number(uncommented(cell))).count() < 2
}

/// What follows the hash, unless the row is plainly one like the others, commented out.
fn label<'a>(table: &Table, row: &Row<'a>) -> Option<&'a str> {
    let label = row.cell(0).strip_prefix('#')?;
    let fits = row.cells.len() == table.width() || width::is_aligned(table, row);
    let is_apart =
        label.starts_with(' ') || label.is_empty() && table.separator == Separator::Blanks;
    let has_labels = !table.place.columns.contains(&0)
        && (!table.shape.kind(0).is_coordinate() || label.starts_with("##"));
    let is_like_others = label.ends_with(|letter: char| letter.is_ascii_digit())
        && table.cells(0).any(|other| pattern(other) == pattern(label));
    (fits && has_labels && !is_apart && !is_like_others).then_some(label)
}

fn is_kept(table: &Table, row: &Row, label: &str, attempt: &mut Attempt) -> bool {
    let is_colour =
        [3, 6, 8].contains(&label.len()) && label.bytes().all(|b| b.is_ascii_hexdigit());
    let is_word = label.starts_with(char::is_alphabetic) && !is_colour && !table.rows.is_empty();
    match (table.header.is_some(), is_word) {
        (true, false) if table.separator != Separator::Blanks && !label.starts_with(' ') => true,
        (false, true) => false,
        _ => attempt.is_labelled(row.line, row.text),
    }
}
