//! The top of a table, split at the separator that fits it best.

use super::rows::{Row, Rows, Separator};
use crate::io::read::ReadError;
use crate::io::read::number::is_number;

const SAMPLE_ROWS: usize = 200;
/// In order of preference, where several fit equally well.
const SEPARATORS: [Separator; 5] = [
    Separator::Byte(b'\t'),
    Separator::Byte(b';'),
    Separator::Byte(b','),
    Separator::Byte(b'|'),
    Separator::Blanks,
];

pub struct Sample<'a> {
    pub separator: Separator,
    /// Of each run of comments, only the last is here.
    pub rows: Vec<Row<'a>>,
    /// The commonest cell count among rows that could be points; 0 if there are none.
    pub width: usize,
    /// How many such rows have that width, and how much of all such rows is numbers.
    fit: (usize, usize),
}

/// The row's cells that are numbers.
pub fn numbers<'a>(row: &Row<'a>) -> impl Iterator<Item = &'a str> {
    row.cells.iter().copied().filter(|cell| is_number(cell))
}

pub fn could_be_point(row: &Row) -> bool {
    !row.is_comment && numbers(row).nth(1).is_some()
}

impl<'a> Sample<'a> {
    pub fn of(text: &'a str) -> Result<Self, ReadError> {
        let mut best = Self::split(text, SEPARATORS[0])?;
        for &separator in &SEPARATORS[1..] {
            let sample = Self::split(text, separator)?;
            if (sample.fit, sample.widest()) > (best.fit, best.widest()) {
                best = sample;
            }
        }
        Ok(best)
    }

    /// Where no row has two numbers, the split into most cells gives the most useful message.
    fn widest(&self) -> usize {
        let widths = self.rows.iter().filter(|row| !row.is_comment).map(|row| row.cells.len());
        widths.min().filter(|_| self.width == 0).unwrap_or(0)
    }

    fn split(text: &'a str, separator: Separator) -> Result<Self, ReadError> {
        let (mut source, mut row) = (Rows::new(text, separator), Row::default());
        let mut rows: Vec<Row> = Vec::new();
        while rows.len() < SAMPLE_ROWS && source.next_into(&mut row)? {
            rows.pop_if(|last| last.is_comment && row.is_comment);
            rows.push(row.clone());
        }
        let points: Vec<&Row> = rows.iter().filter(|row| could_be_point(row)).collect();
        let count = |width: usize| points.iter().filter(|row| row.cells.len() == width).count();
        let widths = points.iter().rev().map(|row| row.cells.len());
        let width = widths.max_by_key(|&width| count(width)).unwrap_or(0);
        let fit = (count(width), points.iter().flat_map(|row| numbers(row)).map(str::len).sum());
        Ok(Self { separator, rows, width, fit })
    }
}
