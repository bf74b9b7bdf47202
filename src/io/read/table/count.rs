//! Holds a table to the count above it: so many points, and then perhaps so many edges.

use super::rows::Row;
use super::shape::have_fractions;
use crate::io::read::error::{Result, refuse};
use crate::io::read::names::is_among;
use crate::io::read::number::whole;
use crate::io::read::reading::Reading;
use crate::io::read::text::line_ends;

const NOUNS: &str = "points vertices nodes cities sites";

#[derive(Default)]
pub struct Count {
    line: usize,
    pub points: usize,
    /// The sum of the row's other numbers. They count edges, or are a flag or a dimension.
    pub others: usize,
    /// Whether the row has no other number, and so cannot be a point.
    pub is_alone: bool,
    /// Whether the row is written unlike the points below it.
    pub stands_out: bool,
    seen: usize,
    edges: usize,
}

impl Count {
    pub const MOST_AS_FLAG: usize = 3;

    pub fn announced(row: &Row, below: &[Row]) -> Option<Self> {
        let numbers = numbers(row)?;
        let (points, others) = match numbers[..] {
            [points] => (points, 0),
            // qhull's order, with the dimension first.
            [2, points @ (3..)] => (points, 2),
            [points @ (3..), ref others @ ..] if others.len() <= 3 => {
                (points, others.iter().copied().fold(0, usize::saturating_add))
            }
            _ => return None,
        };
        let (line, is_alone) = (row.line, numbers.len() == 1);
        let stands_out = have_fractions(&below[..below.len().min(points)]);
        Some(Self { line, points, others, is_alone, stands_out, ..Self::default() })
    }

    /// The points and the edges together.
    pub fn rows(&self) -> usize {
        self.points.saturating_add(self.others)
    }

    /// Whether it announces edges, and the text below it is long enough for them.
    pub fn may_have_edges(&self, text: &str) -> bool {
        self.others > 1 && line_ends(text.trim_end()) + 1 >= self.rows().saturating_add(self.line)
    }

    pub fn nearly_fits(&self, text: &str) -> bool {
        self.stands_out && line_ends(text).abs_diff(self.rows()) <= self.rows() / 2
    }

    /// Whether the row is one of the points. Any other must be an edge, or count further points.
    pub fn admits(&mut self, row: &Row, is_last: bool, reading: &mut Reading) -> Result<bool> {
        self.seen += 1;
        if self.seen <= self.points || self.is_alone {
            return Ok(true);
        }
        let (line, points) = (row.line, self.points);
        let next = Self::announced(row, &[]).filter(|next| next.others <= 1 && !next.is_alone);
        let is_index = |column: usize| whole(row.cell(column)).is_some_and(|at| at <= points);
        if let Some(next) = next.filter(|_| self.others <= 1 && self.edges == 0 && !is_last) {
            *self = Self { stands_out: self.stands_out, ..next };
            reading.tally(line, "Skipped a count of further points");
        } else if is_index(0) && is_index(1) {
            self.edges += 1;
            reading.tally(line, "Skipped an edge, which the triangulation need not keep,");
        } else {
            refuse!(self.line, "{points} points are announced, but line {line} is one more");
        }
        Ok(false)
    }

    pub fn finish(self, reading: &mut Reading) -> Result {
        let Self { line, points, others, edges, stands_out, .. } = self;
        let (found, is_flag) = (self.seen - edges, edges == 0 && others <= Self::MOST_AS_FLAG);
        if found != points && self.is_alone {
            refuse!(line, "the lone number {points} is no point, and {found} points follow it");
        } else if found != points {
            refuse!(line, "{points} points are announced, but {found} follow");
        } else if edges != others && !is_flag && !stands_out {
            refuse!(line, "{others} edges are announced, but {edges} follow");
        }
        reading.support += u8::from(stands_out && edges == others && edges > 1);
        Ok(())
    }
}

/// The whole numbers of a row that has no more than a count may have.
fn numbers(row: &Row) -> Option<Vec<usize>> {
    // Lednicer's airfoils count their upper and their lower side, as in "18. 17.".
    let side = |cell: &str| whole(cell.strip_suffix('.').or(cell.strip_suffix(".0"))?);
    let sides = [0, 1, 2].map(|column| side(row.cell(column)).filter(|n| (3..1000).contains(n)));
    if let [Some(upper), Some(lower), None] = sides {
        return Some(vec![upper + lower, 0]);
    }
    let cells = match row.cells[..row.filled_width()] {
        [_, noun] if is_among(NOUNS, noun) => &row.cells[..1],
        // Surfer gives a name after the flag.
        [_, "0" | "1", name] if name.starts_with(char::is_alphabetic) => &row.cells[..2],
        ref cells => cells,
    };
    cells.iter().map(|cell| whole(cell)).collect()
}
