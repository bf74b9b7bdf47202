//! Holds every row of a table to what its top suggests, and reads the points.

use super::count::Count;
use super::ids::{Ids, TOO_MANY};
use super::place::{Form, Place};
use super::rows::{Row, Rows};
use super::top::Table;
use super::{comments, decimal, width};
use crate::io::read::attempt::{Attempt, Topic};
use crate::io::read::error::{ReadError, Result, quote, refuse};
use crate::io::read::number::Decimal;
use crate::io::read::reading::COMMENT;
use crate::io::read::summaries::Summaries;
use crate::io::read::wkt;

pub fn read(text: &str, table: &Table, mut count: Option<Count>, attempt: &mut Attempt) -> Result {
    let Place { columns, form, ids: id_column } = table.place;
    let (chosen, mut has_comma) = (attempt.choices.decimal, false);
    let decimal = chosen.unwrap_or([Decimal::Point, Decimal::Comma][attempt.way(Topic::Decimal)]);
    let label_column = label_column(table);
    let labels = label_column.into_iter().flat_map(|column| table.cells(column));
    let mut summaries = Summaries::new(labels, label_column < Some(columns[0]));
    let (mut rows, mut row, mut ids) =
        (Rows::new(text, table.separator), Row::default(), Ids::default());
    // What stands between this row and the last point.
    let (mut has_gap, mut has_heading) = (false, false);
    while rows.next_into(&mut row)? {
        has_gap |= row.follows_blank && summaries.count > 0;
        if row.has_remark && !row.is_comment {
            attempt.reading.tally(row.line, COMMENT);
        }
        let is_comment = row.is_comment && !comments::is_data(table, &mut row, attempt);
        if is_comment || row.line <= table.head_end {
            has_heading |= summaries.count > 0 && comments::is_heading(&row);
            continue;
        } else if let Some(count) = &mut count {
            if !count.admits(&row, rows.is_at_end(), &mut attempt.reading)? {
                continue;
            }
        } else if has_gap && has_heading && starts_other_table(&row, attempt) {
            break;
        }
        width::check(table, &row, attempt)?;
        if let Some(point) = table.place.plain_point(&row).filter(|_| decimal == Decimal::Point) {
            attempt.reading.push(point)?;
        } else if form == Form::Geometry {
            wkt::read_from(row.line, row.cell(columns[0]), attempt)?;
        } else {
            let point = table.place.point(&row, decimal);
            has_comma = has_comma
                || chosen.is_none() && decimal::doubt(table, &row, point.is_err(), attempt);
            attempt.reading.push(point.map_err(|cause| ReadError::at(row.line, cause))?)?;
        }
        if let Some(column) = id_column {
            ids.add(row.cell(column));
        }
        let label = label_column.map(|column| row.cell(column));
        let cells = columns.map(|column| row.cell(column));
        summaries.watch(row.line, row.text, label, Some(cells), has_gap);
        (has_gap, has_heading) = (false, false);
    }

    let reading = &mut attempt.reading;
    count.map_or(Ok(()), |count| count.finish(reading))?;
    if summaries.count == 0 {
        refuse!(table.line(), "no points follow this header");
    } else if id_column.is_some() && !ids.belong_to(&reading.points) {
        return Err(table.ask(format!("3 {TOO_MANY}")));
    } else if chosen.is_none() {
        decimal::note(table, decimal, has_comma, reading);
    }
    // Ids that the whole file bears out outweigh the extension.
    reading.support += u8::from(id_column.is_some() && attempt.extension == "xyz");
    // A cell of WKT may give many points, or none.
    if summaries.count == reading.points.len() && reading.shapes.is_empty() {
        summaries.settle(attempt);
    }
    Ok(())
}

/// The first column beside the point's that is filled in the top rows.
fn label_column(table: &Table) -> Option<usize> {
    let is_filled = |&column: &usize| table.cells(column).take(3).all(|cell| !cell.is_empty());
    (0..table.width()).filter(|column| !table.place.columns.contains(column)).find(is_filled)
}

/// Whether the points end above this row, which follows a blank line and a heading.
fn starts_other_table(row: &Row, attempt: &mut Attempt) -> bool {
    let (line, ways) = (row.line, ["one more point", "the start of another table"]);
    let is_other = attempt.doubt(Topic::SecondTable, line, &quote(row.text), &ways) == 1;
    if is_other {
        attempt.reading.note(&format!("All from line {line} on is skipped as another table."));
        // A broken row below must not make the points above pass for all.
        attempt.reading.must_ask = true;
    }
    is_other
}
