//! A first row that has numbers may still be no point: pandas' header, a title, or a count.

use super::count::Count;
use super::rows::{Row, Separator, are_numbered};
use super::shape::{FEW_ROWS, fractions, have_fractions};
use super::title::may_be_title;
use super::top::Table;
use crate::io::read::attempt::{Attempt, Topic};
use crate::io::read::error::quote;
use crate::io::read::number::{value, whole};
use crate::io::read::text::line_ends;

/// The blank lines and comments that a file with a count may have besides.
const SPARE_LINES: usize = 30;
/// People who type a few points, one of them (0, 1), seldom go beyond this.
const LARGEST_TYPED: f64 = 10.0;

/// How much speaks for the row being something other than a point.
#[derive(Clone, Copy, PartialEq)]
enum Evidence {
    /// Enough for a note, but far more files start with such a point.
    Faint,
    /// Enough to ask.
    Open,
    Sure,
}

/// Takes a first row that is no point out of the table. Returns the count, if it is one.
pub fn explain(table: &mut Table, text: &str, attempt: &mut Attempt) -> Option<Count> {
    let (row, below) = table.rows.split_first()?;
    let is_under_names = table.is_named && table.header.as_ref().is_some_and(|row| !row.is_comment);
    if below.is_empty() || is_under_names {
        return None;
    }
    let (what, evidence, count) = if let Some(evidence) = as_header(table.separator, row, below) {
        ("a header", evidence, None)
    } else if table.shape.fits(row) && may_be_title(table, row, below) {
        ("a title", Evidence::Open, None)
    } else {
        let count = Count::announced(row, below)?;
        ("a count", as_count(&count, table, text, &attempt.extension)?, Some(count))
    };

    let (line, shown) = (row.line, quote(row.text));
    let is_skipped = match evidence {
        Evidence::Faint => false,
        Evidence::Open => attempt.doubt(Topic::FirstRow, line, &shown, &["a point", what]) == 1,
        Evidence::Sure => true,
    };
    if is_skipped {
        table.skip_rows(1, what);
        return count;
    } else if evidence == Evidence::Faint || count.is_some_and(|count| count.nearly_fits(text)) {
        table.notices.push(format!("Line {line} ({shown}) is taken as a point, not as {what}."));
    }
    None
}

/// What speaks for a row such as "12 0" counting the points, and perhaps the edges after them.
fn as_count(count: &Count, table: &Table, text: &str, extension: &str) -> Option<Evidence> {
    // Surfer's files always start with a count.
    if count.is_alone || extension == "bln" {
        return Some(Evidence::Sure);
    } else if has_sure_header(table) && !count.may_have_edges(text) {
        return None;
    }
    let stands_out = count.stands_out || table.rows[0].cells.len() != table.rows[1].cells.len();
    let has_flag = count.others <= Count::MOST_AS_FLAG;
    let fills_file = || line_ends(text).checked_sub(count.rows()).is_some_and(|n| n <= SPARE_LINES);
    (stands_out || has_flag || fills_file()).then_some(Evidence::Open)
}

/// Whether the words above are surely the columns' names. Among blanks, they may be a title.
fn has_sure_header(table: &Table) -> bool {
    let Some(header) = &table.header else { return false };
    let are_symbols = header.cells.iter().all(|name| name.chars().count() <= 2);
    let names_count = header.cell(0).eq_ignore_ascii_case("n");
    table.is_named || !names_count && (are_symbols || table.separator != Separator::Blanks)
}

/// What speaks for the row being the "0,1" that pandas writes over columns without names.
fn as_header(separator: Separator, row: &Row, below: &[Row]) -> Option<Evidence> {
    let (cells, width) = (&row.cells[..row.filled_width()], below[0].filled_width());
    if leaves_out_index(row, cells, below) {
        return Some(Evidence::Sure);
    } else if !count_up(cells) || cells.len() != width {
        return None;
    }
    let point = |row: &Row| [0, 1].map(|column| value(row.cell(column)).unwrap_or(f64::NAN));
    let points: Vec<[f64; 2]> = [row].into_iter().chain(below).map(point).collect();
    if width == 2 && are_evenly_spaced(&points) {
        return None;
    }

    // pandas writes a fraction in every row of a column, or in none.
    let is_uniform = (0..width).all(|column| [0, below.len()].contains(&fractions(below, column)));
    let has_floats = (0..width).any(|column| fractions(below, column) == below.len());
    // It writes no blanks, and "0,1,2" above "1,…" and "2,…" may be the point with id 0.
    let is_ordinary = separator == Separator::Blanks || width > 2 && are_numbered(below, 0, 1);
    if is_uniform && has_floats && below.len() >= FEW_ROWS {
        return Some(match (is_ordinary, width) {
            (false, _) => Evidence::Sure,
            (true, 2) => Evidence::Faint,
            (true, _) => Evidence::Open,
        });
    }
    let is_typed = points.as_flattened().iter().all(|value| value.abs() <= LARGEST_TYPED);
    (!is_ordinary && !is_typed && (is_uniform || have_fractions(below))).then_some(Evidence::Open)
}

/// Whether the cells are 0, 1, 2, ….
fn count_up(cells: &[&str]) -> bool {
    cells.len() > 1 && (0..).zip(cells).all(|(number, cell)| whole(cell) == Some(number))
}

/// Whether the row's filled `cells` number all columns but the first, which holds pandas' index.
fn leaves_out_index(row: &Row, cells: &[&str], below: &[Row]) -> bool {
    if count_up(cells) {
        return cells.len() + 1 == below[0].filled_width() && are_numbered(below, 0, 0);
    }
    // A Markdown table has an empty cell before its first bar.
    let index = usize::from(below[0].cell(0).is_empty());
    let corner = row.cell(index);
    let is_index = corner.is_empty() || whole(corner).is_none() && are_numbered(below, index, 0);
    is_index && cells.get(index + 1..).is_some_and(count_up)
}

/// Whether the first steps are equal to a twentieth, as on a regular polygon or a sampled curve.
fn are_evenly_spaced(points: &[[f64; 2]]) -> bool {
    let length = |step: &[[f64; 2]]| (step[0][0] - step[1][0]).hypot(step[0][1] - step[1][1]);
    let steps: Vec<f64> = points.windows(2).take(5).map(length).collect();
    steps.len() >= 3 && steps.iter().all(|step| (step / steps[0] - 1.0).abs() < 0.05)
}
