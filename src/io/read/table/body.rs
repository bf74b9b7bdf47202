//! Reads the points from a table whose layout is known.

use super::rows::{Row, Rows, Separator};
use crate::io::read::error::quote;
use crate::io::read::number::{Decimal, coordinate, is_number};
use crate::io::read::{Question, ReadError, Reading};

pub struct Body<'a> {
    pub text: &'a str,
    pub separator: Separator,
    /// Everything above this line is the table's head.
    pub first_line: usize,
    /// The cell count of a full row.
    pub width: usize,
    pub has_header: bool,
    pub columns: [usize; 2],
}

/// The points as read with one decimal mark.
#[derive(Default)]
struct Attempt {
    reading: Reading,
    /// The first coordinate with a comma, and its line.
    comma: Option<(usize, String)>,
}

impl Body<'_> {
    /// Reads with the decimal mark that was chosen, or else the one that fits every number.
    pub fn read(&self, decimal: Option<Decimal>) -> Result<Reading, ReadError> {
        if let Some(decimal) = decimal {
            return Ok(self.attempt(decimal)?.reading);
        }
        let with_points = match self.attempt(Decimal::Point) {
            Ok(Attempt { reading, comma: None }) => return Ok(self.with_doubt_noted(reading)),
            Err(error) if error.line.is_none() => return Err(error),
            other => other,
        };
        let (mut reading, notice) = match (with_points, self.attempt(Decimal::Comma)) {
            // Semicolons separate cells just where the comma is the decimal mark.
            (Ok(Attempt { comma: Some((line, example)), .. }), Ok(_))
                if self.separator != Separator::Byte(b';') =>
            {
                let cause = format!(
                    "the comma in {} may be a decimal mark or group thousands",
                    quote(&example)
                );
                return Err(ReadError::at(line, cause).asking(Question::Decimal { example }));
            }
            (_, Ok(attempt)) => {
                (attempt.reading, "Numbers are read with a decimal comma, as in 1.234,5.")
            }
            (Ok(attempt), _) => {
                (attempt.reading, "Commas in numbers are read as grouping thousands.")
            }
            // The mark that reads further is the file's own.
            (Err(first), Err(second)) => {
                return Err(if second.line > first.line { second } else { first });
            }
        };
        reading.note(notice);
        Ok(reading)
    }

    fn attempt(&self, decimal: Decimal) -> Result<Attempt, ReadError> {
        let mut attempt = Attempt::default();
        let mut short_line = None;
        self.for_each_row(|row| {
            let fault = |cause: String| ReadError::at(row.line, cause);
            if row.cells.len() != self.width {
                self.check_width(row).map_err(fault)?;
                if row.cells.len() < self.width && self.has_header {
                    short_line.get_or_insert(row.line);
                }
            }
            let [x, y] = self.columns.map(|column| row.cell(column));
            let point = [
                coordinate(x, decimal, "x").map_err(fault)?,
                coordinate(y, decimal, "y").map_err(fault)?,
            ];
            if attempt.comma.is_none() {
                let cell = [x, y].into_iter().find(|cell| cell.as_bytes().contains(&b','));
                attempt.comma = cell.map(|cell| (row.line, cell.to_owned()));
            }
            attempt.reading.push(point).map(|()| true)
        })?;
        self.drop_totals(&mut attempt.reading)?;
        if let Some(line) = short_line {
            attempt.reading.note(format!(
                "Line {line} is shorter than the header; its last cells are taken as empty."
            ));
        }
        Ok(attempt)
    }

    /// Visits the rows of data until `visit` returns false.
    pub(super) fn for_each_row(
        &self,
        mut visit: impl FnMut(&Row) -> Result<bool, ReadError>,
    ) -> Result<(), ReadError> {
        let (mut rows, mut row) = (Rows::new(self.text, self.separator), Row::default());
        while rows.next_into(&mut row)? {
            let is_data =
                row.line >= self.first_line && (!row.is_comment || self.is_labelled(&row));
            if is_data && !visit(&row)? {
                break;
            }
        }
        Ok(())
    }

    /// Whether what looks like a comment is a full row with a label such as "#12" or "#ff0000".
    fn is_labelled(&self, row: &Row) -> bool {
        self.has_header
            && self.separator != Separator::Blanks
            && row.cells.len() == self.width
            && !row.cell(0).starts_with("# ")
            && self.columns.iter().all(|&column| is_number(row.cell(column)))
    }

    /// Allows a row of another width only where x and y cannot have slipped into other columns.
    fn check_width(&self, row: &Row) -> Result<(), String> {
        let (last, filled) = (self.columns[0].max(self.columns[1]), row.filled_width());
        let is_safe = if self.separator == Separator::Blanks {
            // A label of any number of words may follow the numbers.
            row.cells.iter().take_while(|cell| is_number(cell)).count() == last + 1
                && (last == 1 || filled > last + 1)
        } else {
            filled == self.width || filled < self.width && (self.has_header || filled == last + 1)
        };
        if is_safe {
            return Ok(());
        }
        let others = if self.has_header { "the header has" } else { "other rows have" };
        let values = if filled == 1 { "value" } else { "values" };
        let text = quote(&row.cells[..filled].join(" "));
        Err(format!("found {filled} {values} ({text}), but {others} {}", self.width))
    }
}
