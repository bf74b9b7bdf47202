//! A first row that has numbers may still be no point: a title, a count, or pandas' column numbers.

use super::cell::Kind;
use super::count::Count;
use super::head::Head;
use super::rows::{Row, Separator};
use super::sample::Sample;
use crate::io::read::error::quote;
use crate::io::read::number::{Decimal, has_fraction, parse, whole};
use crate::io::read::text::line_ends;
use crate::io::read::verdict::{Doubts, Topic};

/// With fewer rows, it may be chance that all have a fraction.
const FEW_ROWS: usize = 6;
/// The blank lines and comments that a file with a count may have besides.
const SPARE_LINES: usize = 30;

fn value(cell: &str) -> Option<f64> {
    parse(cell, Decimal::Point).or_else(|| parse(cell, Decimal::Comma))
}

/// The share of the rows that write a fraction in that column.
fn fractions(rows: &[&Row], column: usize) -> f64 {
    rows.iter().filter(|row| has_fraction(row.cell(column))).count() as f64 / rows.len() as f64
}

/// Whether a row of whole numbers would stand out among these.
fn have_fractions(rows: &[&Row]) -> bool {
    (0..3).any(|column| fractions(rows, column) >= 0.75)
}

/// Whether the row has words where the table has numbers, and numbers unlike the table's.
pub fn is_title(sample: &Sample, at: usize) -> bool {
    let (row, shape) = (&sample.rows[at], &sample.shape);
    let rows: Vec<&Row> = sample.data(at + 1).filter(|row| shape.fits(row)).collect();
    let is_word = |column: usize| {
        row.kind(column).is_word() && row.cell(column).starts_with(char::is_alphabetic)
    };
    let is_remote = |number: f64, column: usize| {
        let values = rows.iter().filter_map(|row| value(row.cell(column)));
        let (least, most) = values.fold((f64::MAX, f64::MIN), |(a, b), v| (a.min(v), b.max(v)));
        least <= most && (number < 2.0 * least - most || number > 2.0 * most - least)
    };
    let is_unlike = |column: usize| {
        let (cell, is_whole) = (row.cell(column), whole(row.cell(column)).is_some());
        let is_version = is_word(0) && cell.len() <= 4 && rows.len() >= FEW_ROWS;
        is_whole && is_word(0) && have_fractions(&rows)
            || (is_whole || is_version) && value(cell).is_some_and(|v| is_remote(v, column))
    };
    let numbers: Vec<usize> =
        (0..row.cells.len()).filter(|&c| row.kind(c) == Kind::Number).collect();
    let is_sentence = row.cells.len() != shape.width
        && is_word(0)
        && numbers.windows(2).all(|pair| pair[1] > pair[0] + 1);
    shape.columns(Kind::is_coordinate).into_iter().any(is_word)
        && (is_sentence || numbers.into_iter().all(is_unlike))
}

/// Moves the head past a first row that is no point. Returns the count, if it is one.
pub fn account(
    sample: &Sample,
    head: &mut Head,
    text: &str,
    extension: &str,
    doubts: &mut Doubts,
) -> Option<Count> {
    let at = (head.data..sample.rows.len()).find(|&at| !sample.rows[at].is_comment)?;
    let (row, below): (&Row, Vec<&Row>) = (&sample.rows[at], sample.data(at + 1).collect());
    if below.is_empty() || head.is_named && head.header.as_ref().is_some_and(|h| !h.is_comment) {
        return None;
    }
    let (line, shown) = (row.line, quote(row.text.trim()));
    let mut may_be = |what: &str| {
        doubts.raise(Topic::FirstRow, line, || {
            let answers = ["a point", what].map(|what| format!("line {line} is {what}"));
            (format!("{shown} may be a point or {what}"), answers)
        })
    };
    if let Some(evidence) = column_numbers(sample.separator, row, &below) {
        if evidence == Evidence::Faint {
            head.notices
                .push(format!("Line {line} ({shown}) is taken as a point, not as a header."));
        } else if evidence == Evidence::Sure || may_be("a header") {
            head.pass(sample, at + 1);
            head.notices.push(format!("Line {line} ({shown}) is skipped as a header."));
        }
        return None;
    } else if below.len() >= FEW_ROWS && sample.shape.fits(row) && is_title(sample, at) {
        if may_be("a title") {
            head.pass(sample, at + 1);
            head.note_titles(std::slice::from_ref(row));
        }
        return None;
    }
    let mut count = Count::announced(row)?;
    count.stands_out = have_fractions(&below[..below.len().min(count.points)]);
    let rows = count.points.saturating_add(count.others);
    let is_likely = count.stands_out
        || count.others <= Count::MOST_AS_FLAG
        || row.cells.len() != below[0].cells.len()
        || line_ends(text).checked_sub(rows).is_some_and(|spare| spare <= SPARE_LINES);
    if count.is_alone || extension == "bln" || is_likely && may_be("a count") {
        head.pass(sample, at + 1);
        head.notices.push(format!("Line {line} ({shown}) is skipped as the count of the points."));
        return Some(count);
    }
    if count.stands_out && line_ends(text).abs_diff(rows) <= rows / 2 {
        head.notices.push(format!("Line {line} ({shown}) is taken as a point, not as a count."));
    }
    None
}

#[derive(PartialEq)]
enum Evidence {
    Sure,
    Open,
    /// The row stands out, but far more files start with this point than with such a header.
    Faint,
}

/// Whether the row is the "0,1" that pandas writes over columns without names.
fn column_numbers(separator: Separator, row: &Row, below: &[&Row]) -> Option<Evidence> {
    let counts =
        |cells: &[&str]| cells.len() > 1 && (0..).zip(cells).all(|(n, c)| whole(c) == Some(n));
    let numbers_rows = |column: usize, first: usize| {
        (first..).zip(below).all(|(n, row)| whole(row.cell(column)) == Some(n))
    };
    let (cells, width) = (&row.cells[..row.filled_width()], below[0].filled_width());
    // A Markdown table has an empty cell before its first bar.
    let index = usize::from(below[0].cell(0).is_empty());
    let is_over_index = whole(row.cell(index)).is_none()
        && (row.cell(index).is_empty() || numbers_rows(index, 0))
        && cells.get(index + 1..).is_some_and(counts);
    if is_over_index || counts(cells) && cells.len() + 1 == width && numbers_rows(0, 0) {
        return Some(Evidence::Sure);
    } else if !counts(cells) || cells.len() != width {
        return None;
    }
    let point = |row: &Row| [0, 1].map(|column| value(row.cell(column)).unwrap_or(f64::NAN));
    let points: Vec<[f64; 2]> = [row].iter().chain(below).map(|row| point(row)).collect();
    let steps: Vec<f64> =
        points.windows(2).take(5).map(|p| (p[0][0] - p[1][0]).hypot(p[0][1] - p[1][1])).collect();
    // As on a regular polygon or a sampled curve.
    let is_in_step =
        steps.len() >= 3 && steps.iter().all(|step| (step / steps[0] - 1.0).abs() < 0.05);
    let is_typed = points.as_flattened().iter().all(|value| value.abs() <= 10.0);
    // pandas writes a fraction in every row of a column, or in none.
    let shares: Vec<f64> = (0..width).map(|column| fractions(below, column)).collect();
    let is_uniform = shares.iter().all(|&share| share == 0.0 || share == 1.0);
    let is_ordinary = separator == Separator::Blanks || width > 2 && numbers_rows(0, 1);
    match (is_uniform, shares.contains(&1.0)) {
        _ if is_in_step && width == 2 => None,
        (true, true) if below.len() >= FEW_ROWS && !is_ordinary => Some(Evidence::Sure),
        (true, true) if below.len() >= FEW_ROWS && width > 2 => Some(Evidence::Open),
        (true, true) if below.len() >= FEW_ROWS => Some(Evidence::Faint),
        _ if is_ordinary || is_typed => None,
        (false, _) if !have_fractions(below) => None,
        _ => Some(Evidence::Open),
    }
}
