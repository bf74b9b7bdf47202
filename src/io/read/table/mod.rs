//! Tables: "x y" and "id x y" lines, CSV, TSV, and cells pasted from a spreadsheet.
//!
//! The top of the file suggests a layout: its separator, its head, and the place of the point in a
//! row. The body then holds every row of the file to that layout.

mod body;
mod cell;
mod comments;
mod count;
mod decimal;
mod first_row;
mod head;
mod ids;
mod locate;
mod place;
mod rows;
mod separator;
mod shape;
mod signs;
mod title;
mod top;
mod width;

use super::attempt::Attempt;
use super::error::{ReadError, Result, expected, refuse};
use cell::Kind;
use shape::Shape;

pub fn read(text: &str, attempt: &mut Attempt) -> Result {
    let mut table = separator::choose(text, attempt)?;
    let count = first_row::explain(&mut table, text, attempt);
    table.rows.truncate(count.as_ref().map_or(usize::MAX, |count| count.points));
    table.shape = Shape::of(table.rows.iter());
    let is_sideways = table.rows.len() == 2 && table.shape.columns(Kind::is_coordinate).len() > 4;
    if table.header.is_none() && table.shape.width == 0 {
        let cause = "the file holds no points, only comments";
        let (line, text) = table.opening.ok_or(ReadError::new(cause))?;
        refuse!(line, "{}", expected("two numbers, x and y", text));
    } else if table.header.is_none() && is_sideways && attempt.choices.columns.is_none() {
        refuse!(table.line(), "there are only two rows; give each point a row of its own");
    }
    attempt.reading.notices.append(&mut table.notices);
    table.place = locate::find(&table, attempt)?;
    body::read(text, &table, count, attempt)
}
