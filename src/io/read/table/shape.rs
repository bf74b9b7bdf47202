//! What most rows of a table look like.

use super::cell::{Kind, is_bracketed};
use super::rows::Row;
use crate::io::read::number::has_fraction;

/// With fewer rows, it may be chance that all have a fraction.
pub const FEW_ROWS: usize = 6;

#[derive(Default)]
pub struct Shape {
    /// The commonest cell count among rows that could be points; 0 if there are none.
    pub width: usize,
    /// Where the rows differ in width but not in their numbers: the first of those, and how many.
    run: Option<(usize, usize)>,
    /// How many rows have this shape.
    pub rows: usize,
    /// What at least half of the rows hold in each column.
    pub kinds: Vec<Kind>,
    /// How many columns there are up to the last with numbers.
    pub reach: usize,
    /// Whether any row goes on after those.
    pub has_description: bool,
}

pub fn could_be_point(row: &Row) -> bool {
    let (mut numbers, mut axes) = (0, [false; 2]);
    let holds_point = |(cell, kind): (&&str, Kind)| {
        match kind {
            Kind::Number => numbers += 1,
            Kind::Sided(axis) => {
                axes[axis] = true;
                // Without a fraction it may be a label, such as N1.
                numbers += usize::from(has_fraction(cell));
            }
            // A bare pair alone on its line is two cells of another separator.
            Kind::Pair => return row.cells.len() > 1 || is_bracketed(cell) || row.text != *cell,
            Kind::Geometry => return true,
            _ => {}
        }
        numbers > 1 || axes == [true; 2]
    };
    row.cells.iter().zip(row.kinds.iter().copied()).any(holds_point)
}

/// How many of the rows have a fraction in that column.
pub fn fractions(rows: &[Row], column: usize) -> usize {
    rows.iter().filter(|row| has_fraction(row.cell(column))).count()
}

/// Whether a row of whole numbers would stand out among these.
pub fn have_fractions(rows: &[Row]) -> bool {
    !rows.is_empty() && (0..3).any(|column| 4 * fractions(rows, column) >= 3 * rows.len())
}

fn run(row: &Row) -> (usize, usize) {
    let first = row.kinds.iter().copied().take_while(|kind| !kind.is_coordinate()).count();
    let is_part = |kind: &Kind| kind.is_coordinate() || matches!(kind, Kind::Side(_));
    (first, row.kinds.iter().copied().skip(first).take_while(is_part).count())
}

/// The first of the commonest values, and how often it comes.
fn commonest<T: Copy + PartialEq>(values: impl Iterator<Item = T>) -> Option<(T, usize)> {
    let mut counts: Vec<(T, usize)> = Vec::new();
    for value in values {
        match counts.iter_mut().find(|(other, _)| *other == value) {
            Some((_, count)) => *count += 1,
            None => counts.push((value, 1)),
        }
    }
    counts.into_iter().rev().max_by_key(|&(_, count)| count)
}

impl Shape {
    pub fn of<'a>(rows: impl Iterator<Item = &'a Row<'a>>) -> Self {
        let rows: Vec<&Row> = rows.collect();
        let points: Vec<&Row> = rows.iter().copied().filter(|row| could_be_point(row)).collect();
        let (width, wide) = commonest(points.iter().map(|row| row.cells.len())).unwrap_or((0, 0));
        let runs = commonest(points.iter().map(|row| run(row)));
        let runs = runs.filter(|&(_, count)| count > wide);
        let kind = |column: usize| {
            let cells = rows.iter().map(|row| row.kind(column));
            let numbers = cells.clone().filter(|kind| *kind == Kind::Number).count();
            match commonest(cells.filter(|kind| *kind != Kind::Empty)) {
                None => Kind::Empty,
                _ if 2 * numbers >= rows.len() => Kind::Number,
                Some((kind, count)) if 2 * count >= rows.len() => kind,
                Some(_) => Kind::Text,
            }
        };
        let widest = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let kinds: Vec<Kind> = (0..widest).map(kind).collect();
        let reach = kinds.iter().rposition(|kind| kind.is_coordinate()).map_or(0, |last| last + 1);
        let has_description = kinds[reach..].iter().any(|kind| *kind != Kind::Empty);
        let (run, rows) = runs.map_or((None, wide), |(run, count)| (Some(run), count));
        Self { width, run, rows, kinds, reach, has_description }
    }

    pub fn fits(&self, row: &Row) -> bool {
        could_be_point(row) && self.run.map_or(row.cells.len() == self.width, |at| at == run(row))
    }

    pub fn kind(&self, column: usize) -> Kind {
        self.kinds.get(column).copied().unwrap_or(Kind::Empty)
    }

    pub fn columns(&self, wanted: impl Fn(Kind) -> bool) -> Vec<usize> {
        (0..self.kinds.len()).filter(|&column| wanted(self.kinds[column])).collect()
    }
}
