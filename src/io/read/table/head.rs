//! Tells a table's data from what stands above it: a title, the header and its units.

use super::cell::{Kind, digits, is_bracketed};
use super::ids::Ids;
use super::rows::{Row, Separator, are_numbered, is_dashes};
use super::title::is_title;
use super::top::Table;
use crate::io::read::names::{self, is_among};
use crate::io::read::number::is_number;
use crate::io::read::text::uncommented;

const LONGEST_TITLE: usize = 20;
const UNITS: &str =
    "m km cm mm ft in px ° deg degrees degrees_east degrees_north metres meters feet";

/// Takes all that stands above the data out of the table's rows.
pub fn explain(table: &mut Table) {
    // Above the first row of the usual shape, the data may already start with a broken one.
    let typical = table.rows.iter().take_while(|row| !table.shape.fits(row)).count();
    let data = (0..typical).find(|&at| is_data(table, at)).unwrap_or(typical);
    let named = header_places(table, typical).find_map(|row| named_header(table, row));
    table.is_named = named.is_some();
    let has_y_first =
        |row: &&Row| matches!(names::find(&row.cells), Ok(Some([x, y])) if x == y + 1);
    table.order_hint = table.rows[..data].last().filter(has_y_first).map(|row| row.line);
    let Some(header) = named.or_else(|| unnamed_header(table, &table.rows[..data])) else {
        return table.skip_rows(data, "a title");
    };
    table.skip_rows(table.rows.partition_point(|row| row.line < header.line), "a title");
    table.rows.retain(|row| row.line != header.line);
    (table.head_end, table.header) = (header.line, Some(header));
    if let Some(row) = table.rows.first().filter(|row| is_units(row)) {
        table.skip_rows(1, if is_rule(row) { "a rule" } else { "a row of units" });
    }
}

/// Where a header may stand, the likeliest first. `typical` is the index of the first sound row.
fn header_places<'t, 'a>(
    table: &'t Table<'a>,
    typical: usize,
) -> impl Iterator<Item = &'t Row<'a>> {
    let (above, below) = table.rows.split_at(typical);
    let is_above = |comment: &&Row| below.first().is_none_or(|row| comment.line < row.line);
    let mut above: Vec<&Row> = above.iter().chain(table.comments.iter().filter(is_above)).collect();
    above.sort_by_key(|row| row.line);
    // Details such as "Origin,10,20" may stand above the header, and look like labelled points.
    let later = (below.iter().take(LONGEST_TITLE.saturating_sub(typical)))
        .take_while(|row| !is_number(row.cell(0)))
        .filter(|row| !row.kinds.iter().copied().any(Kind::is_coordinate));
    above.into_iter().rev().chain(later)
}

/// Whether a row above the first sound one is a count or a broken point, and so no title or header.
fn is_data(table: &Table, at: usize) -> bool {
    let (row, shape) = (&table.rows[at], &table.shape);
    let (numbers, is_full) = (row.numbers().len(), row.cells.len() == shape.width);
    if is_units(row) {
        return false;
    } else if numbers > 0 {
        return (2 * numbers >= row.filled_width() || is_full) && !is_title(table, at);
    }
    let columns = shape.columns(Kind::is_coordinate);
    let is_broken_pair = |&column: &usize| {
        let cell = row.cell(column);
        let looks_paired = cell.starts_with('(') && cell.contains(',') && digits(cell) > 0;
        row.kind(column) == Kind::Text && looks_paired
    };
    let lacks = |wanted: Kind| columns.iter().filter(|&&c| row.kind(c) == wanted).count();
    let is_header = |above: &Row| [above.cells.len(), above.filled_width()] == [shape.width; 2];
    let is_under_header = table.rows[..at].last().is_some_and(is_header);
    let (missing, empty) = (lacks(Kind::Missing), lacks(Kind::Empty));
    let is_blank = is_full && missing + empty > 1 && (missing > 0 || is_under_header);
    is_blank || columns.iter().any(is_broken_pair)
}

/// The row as a header, if it names x and y.
fn named_header<'a>(table: &Table, row: &Row<'a>) -> Option<Row<'a>> {
    let (mut row, shape) = (as_header(table, row), &table.shape);
    // In a sentence such as "Points with x and y", the words are no columns.
    let is_prose = row.is_comment || table.separator == Separator::Blanks;
    let has_room = [0, row.cells.len()].contains(&shape.width)
        || shape.has_description && (shape.reach..=shape.reach + 1).contains(&row.cells.len());
    if is_prose && !has_room {
        row.cells = phrases(&row, shape.width).filter(|_| !row.is_comment)?;
    }
    // In a broken row such as ",N,1.5,E", the letters are no names.
    let is_words = row.numbers().is_empty() || row.cells.iter().any(|cell| names::is_axis(cell));
    (is_words && names::find(&row.cells) != Ok(None)).then_some(row)
}

/// That many names of several words, as in "CUST NO.  XCOORD.  YCOORD.  READY TIME".
fn phrases<'a>(row: &Row<'a>, width: usize) -> Option<Vec<&'a str>> {
    let phrases = row.text.split("  ").flat_map(|part| part.split('\t')).map(str::trim);
    let mut cells: Vec<&str> = phrases.filter(|phrase| !phrase.is_empty()).collect();
    if cells.len() < width && names::is_id(row.cell(1)) {
        cells = row.cells[1..].to_vec();
    }
    let starts_with_point = match names::find(&cells) {
        Ok(Some([0, 1] | [1, 0])) => true,
        Ok(Some([1, 2] | [2, 1])) => names::is_id(cells[0]),
        _ => false,
    };
    let fits = cells.len() == width || cells.len() > width && width > 2 && starts_with_point;
    fits.then(|| cells[..width].to_vec())
}

/// The last of the rows above the data or their units, if it has a word for each column.
fn unnamed_header<'a>(table: &Table, above: &[Row<'a>]) -> Option<Row<'a>> {
    let (depth, width) = (if is_units(above.last()?) { 2 } else { 1 }, table.shape.width);
    let is_full = |row: &Row| row.cells.len() == width && row.filled_width() >= width.min(2);
    let rows = above[above.len().saturating_sub(depth)..].iter().map(|row| as_header(table, row));
    rows.filter(is_full).find(|row| row.numbers().is_empty())
}

/// The row with its cells over the columns that they would name.
fn as_header<'a>(table: &Table, row: &Row<'a>) -> Row<'a> {
    let mut header = row.clone();
    if row.is_comment {
        header.cells[0] = uncommented(row.cells[0]);
    }
    if table.separator == Separator::Blanks {
        // Neither the comment's mark nor the unit in "x (m)" is a column.
        header.cells.retain(|cell| !cell.is_empty() && !cell.starts_with(['(', '[']));
    }
    if !row.is_comment && header.cells.len() + 1 == table.shape.width && has_row_names(table, row) {
        header.cells.insert(0, "");
    }
    header.with_kinds()
}

/// R and pandas name or number the rows, in a column that the header leaves out.
fn has_row_names(table: &Table, header: &Row) -> bool {
    let rows = &table.rows[table.rows.partition_point(|row| row.line <= header.line)..];
    let [from_zero, from_one] = [0, 1].map(|first| are_numbered(rows, 0, first));
    let is_wider = rows.iter().any(|row| row.filled_width() > header.cells.len());
    let has_blanks = table.separator == Separator::Blanks;
    if rows.iter().chain([header]).all(|row| row.text.starts_with('"')) {
        // R quotes its row names, and no number.
        let ends_unquoted = !rows.iter().any(|row| row.text.ends_with('"'));
        from_one || is_wider && (ends_unquoted || names::is_axis(header.cell(0)))
    } else if names::is_axis(header.cell(0)) {
        let are_ids = Ids::of(rows.iter().map(|row| row.cell(0))).are_numbering();
        let are_labels = has_blanks && (are_ids || table.shape.kind(0) != Kind::Number);
        let are_words = rows.iter().all(|row| row.kind(0) == Kind::Text);
        is_wider && (from_zero || from_one || are_labels || are_words)
    } else {
        let is_printed = from_one || from_zero && header.text.starts_with(' ');
        is_wider && has_blanks && is_printed
    }
}

/// Markdown's rule under the header. Further down, such short dashes are missing values.
fn is_rule(row: &Row) -> bool {
    row.text.contains('|') && row.cells.iter().all(|cell| is_dashes(cell))
}

/// Whether the row is one that may stand between the header and the data.
fn is_units(row: &Row) -> bool {
    let units = row.cells.iter().filter(|cell| is_bracketed(cell) || is_among(UNITS, cell)).count();
    digits(row.text) == 0 && (units >= 2 || is_rule(row))
}
