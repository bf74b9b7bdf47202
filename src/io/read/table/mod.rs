//! Tables: "x y" and "id x y" lines, CSV, TSV, and cells pasted from a spreadsheet.

mod body;
mod columns;
mod doubts;
mod head;
mod rows;
mod sample;

use super::error::quote;
use super::{Choices, Question, ReadError, Reading};
use body::Body;
use columns::Columns;
use head::Head;
use rows::Row;
use sample::Sample;

pub fn read(text: &str, choices: &Choices) -> Result<Reading, ReadError> {
    let sample = Sample::of(text)?;
    let head = Head::of(&sample);
    let rows: Vec<&Row> = sample.rows[head.data..].iter().filter(|row| !row.is_comment).collect();
    let top = head.header.as_ref().or(rows.first().copied().filter(|_| sample.width > 0));
    let top = top.ok_or_else(|| no_points(&sample))?.line;
    let first_line = head.data.checked_sub(1).map_or(1, |above| sample.rows[above].line + 1);
    let names = head.header.as_ref().map_or(&[][..], |header| &header.cells);
    let width = if names.is_empty() { sample.width } else { names.len() };
    let table = Columns { names, rows, count: width };
    let (columns, notices) = table.find(choices).map_err(|cause| {
        ReadError::at(top, cause)
            .asking(Question::Columns { preview: table.preview(super::names::suggest(names)) })
    })?;

    let has_header = head.header.is_some();
    let body = Body { text, separator: sample.separator, first_line, width, has_header, columns };
    let mut reading = body.read(choices.decimal)?;
    if reading.points.is_empty() {
        return Err(ReadError::at(top, "no points follow this header"));
    }
    if let Some((line, count)) = head.count.filter(|&(_, count)| count != reading.points.len()) {
        let found = reading.points.len();
        let cause = format!(
            "the lone number {count} is neither a point nor the count of the {found} that follow"
        );
        return Err(ReadError::at(line, cause));
    }
    reading.notices = [head.notices.clone(), notices, reading.notices].concat();
    reading.preview = Some(table.preview(Some(columns)));
    Ok(reading)
}

fn no_points(sample: &Sample) -> ReadError {
    let Some(row) = sample.rows.iter().find(|row| !row.is_comment) else {
        return ReadError::new("the file holds no points");
    };
    let text = quote(&row.cells.join(" "));
    ReadError::at(row.line, format!("expected two numbers, x and y, but found {text}"))
}
