//! Tells "id x y" from "x y z", by every row of the file.

use crate::io::read::number::{DEGREES, extremes, value};

pub const TOO_MANY: &str = "columns hold numbers, and no header says which are x and y";

/// The values of a column that may hold ids.
#[derive(Default)]
pub struct Ids {
    values: Vec<i64>,
    has_other_numbers: bool,
}

impl Ids {
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        let mut ids = Self::default();
        cells.for_each(|cell| ids.add(cell));
        ids
    }

    #[inline]
    pub fn add(&mut self, cell: &str) {
        if let Ok(id @ 0..) = cell.parse() {
            return self.values.push(id);
        }
        match value(cell) {
            Some(id) if id >= 0.0 && id.fract() == 0.0 && !cell.contains(DEGREES) => {
                self.values.push(id as i64)
            }
            Some(_) => self.has_other_numbers = true,
            None => {}
        }
    }

    /// Whether they go 0, 1, 2, … or 1, 2, 3, ….
    pub fn count_rows(&self) -> bool {
        let follows = |first: i64| (first..).zip(&self.values).all(|(n, &id)| id == n);
        !self.has_other_numbers && (follows(0) || follows(1))
    }

    /// The span of the values, if they are whole and no two are the same.
    pub fn span(&self) -> Option<i64> {
        let mut sorted = self.values.clone();
        sorted.sort();
        let are_distinct = sorted.is_sorted_by(|a, b| a < b) && !self.has_other_numbers;
        Some(sorted.last()? - sorted.first()?).filter(|_| are_distinct)
    }

    /// Whether they leave out so few numbers, or so evenly, that they can only be a numbering.
    pub fn are_numbering(&self) -> bool {
        let (ids, count) = (&self.values, self.values.len() as i64);
        let is_even = ids.windows(2).all(|pair| pair[1] - pair[0] == ids[1] - ids[0]);
        let Some(span) = self.span() else { return false };
        let is_shuffled = ids.iter().all(|&id| id <= count);
        is_shuffled || ids.is_sorted() && (is_even || span < 2 * count)
    }

    /// Whether these are the ids of the points, and not the x beside a y and a height.
    pub fn belong_to(&self, points: &[[f64; 2]]) -> bool {
        if self.are_numbering() {
            return true;
        }
        let Some(span) = self.span() else { return false };
        let values = |axis: usize| points.iter().map(move |point| point[axis]);
        let [wide, high] =
            [0, 1].map(|axis| extremes(values(axis))).map(|[least, most]| most - least);
        let (could_be_x, is_flat) = (4.0 * span as f64 >= wide, 4.0 * high < wide);
        if (0..2).all(|axis| values(axis).any(|value| value.fract() != 0.0)) {
            !(could_be_x && is_flat)
        } else {
            let is_like_x = could_be_x && (is_flat || span as f64 <= 2.0 * wide);
            self.values.is_sorted() && !is_like_x
        }
    }
}
