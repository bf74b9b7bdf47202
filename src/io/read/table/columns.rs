//! Decides which two columns of a table hold x and y.

use super::rows::Row;
use crate::io::read::error::excerpt;
use crate::io::read::number::{Decimal, is_number, parse};
use crate::io::read::{Choices, Preview, names};

const PREVIEW_ROWS: usize = 5;

/// The first rows of data, and the names above them if there are any.
pub struct Columns<'a> {
    pub names: &'a [&'a str],
    pub rows: Vec<&'a Row<'a>>,
    pub count: usize,
}

impl Columns<'_> {
    /// The positions of x and y with what to say about them, or why they cannot be told.
    pub fn find(&self, choices: &Choices) -> Result<([usize; 2], Vec<String>), String> {
        let found = match &choices.columns {
            Some(choice) => Some(names::choose(choice, self.names, self.count)?),
            None => names::find(self.names)?,
        };
        let ([x, y], is_plain) = match found {
            Some(columns) => (columns, true),
            None => self.by_content()?,
        };
        let notices = match (self.names.get(x), self.names.get(y)) {
            (Some(x), Some(y)) => names::notices(x, y, choices.columns.is_some()),
            _ if is_plain => Vec::new(),
            _ => vec![format!("Column {} is taken as x, and column {} as y.", x + 1, y + 1)],
        };
        Ok(([x, y], notices))
    }

    /// The only two columns that can be x and y, and whether that is too plain to mention.
    fn by_content(&self) -> Result<([usize; 2], bool), String> {
        if let Some(name) = self.names.iter().find(|name| names::is_axis(name)) {
            let name = excerpt(name);
            return Err(format!(
                "the header has \"{name}\", but no column for the other coordinate"
            ));
        }
        let is_numeric = |&column: &usize| {
            2 * self.rows.iter().filter(|row| is_number(row.cell(column))).count()
                >= self.rows.len()
        };
        let is_empty = |column: usize| self.rows.iter().all(|row| row.cell(column).is_empty());
        let numeric: Vec<usize> = (0..self.count).filter(is_numeric).collect();
        match numeric[..] {
            // An id and one coordinate, beside a column that should have held the other.
            [0, _] if self.count == 3 && self.counts_rows(0) && (1..3).any(is_empty) => {
                Err("column 1 counts the rows, and only one other column holds numbers".to_owned())
            }
            [x, y] => Ok(([x, y], true)),
            [id, x, y] if self.holds_ids(id, [x, y]) => Ok(([x, y], self.counts_rows(id))),
            [] | [_] if self.count == 2 => Ok(([0, 1], true)),
            [] | [_] => Err("fewer than two columns hold numbers".to_owned()),
            _ => Err(format!(
                "{} columns hold numbers, and no header says which are x and y",
                numeric.len()
            )),
        }
    }

    fn values(&self, column: usize) -> impl Iterator<Item = f64> {
        self.rows.iter().map(move |row| parse(row.cell(column), Decimal::Point).unwrap_or(f64::NAN))
    }

    /// Whether the column is distinct whole numbers, with some sign that they are no coordinate.
    fn holds_ids(&self, column: usize, others: [usize; 2]) -> bool {
        let ids: Vec<f64> = self.values(column).collect();
        let is_id =
            |(at, id): (usize, &f64)| *id >= 0.0 && id.fract() == 0.0 && !ids[..at].contains(id);
        let is_gapless = ids.iter().all(|&id| id <= ids.len() as f64);
        let has_fractions = |other: usize| self.values(other).any(|value| value.fract() != 0.0);
        ids.iter().enumerate().all(is_id)
            && (ids.is_sorted() || is_gapless || others.into_iter().all(has_fractions))
    }

    /// Whether the column goes 0, 1, 2, … or 1, 2, 3, ….
    fn counts_rows(&self, column: usize) -> bool {
        [0, 1]
            .into_iter()
            .any(|first| (first..).zip(self.values(column)).all(|(n, id)| id == f64::from(n)))
    }

    pub fn preview(&self, chosen: Option<[usize; 2]>) -> Preview {
        let padded = |cells: &[&str]| -> Vec<String> {
            (0..self.count).map(|column| excerpt(cells.get(column).unwrap_or(&""))).collect()
        };
        let rows = self.rows.iter().take(PREVIEW_ROWS).map(|row| padded(&row.cells)).collect();
        Preview { names: padded(self.names), rows, chosen }
    }
}
