//! Finds the N, S, E and W that belong to a table's coordinates.

use super::cell::Kind;
use super::columns::Columns;
use super::place::Sign;
use super::rows::Row;
use crate::io::read::verdict::{Doubts, Topic};
use crate::io::read::{compass, names};

impl Columns<'_> {
    pub fn signs(&self, columns: [usize; 2], doubts: &mut Doubts) -> [Sign; 2] {
        let beside = |column: usize, offset: isize| {
            let column = column.checked_add_signed(offset)?;
            let Kind::Side(axis) = self.shape.kind(column) else { return None };
            // A column with sides of both axes is a heading or a label.
            let is_other = |row: &&Row| row.kind(column) == Kind::Side(1 - axis);
            (!self.rows.iter().any(is_other)).then_some(Sign::Beside { column, axis })
        };
        for offset in [1, -1, 2, -2] {
            if let [Some(x), Some(y)] = columns.map(|column| beside(column, offset))
                && x.axis() != y.axis()
            {
                return [x, y];
            }
        }
        columns.map(|column| {
            let axis = names::geographic_axis(self.name(column));
            let mut near = [1, -1, 2].into_iter().filter_map(|offset| beside(column, offset));
            let words = || {
                let answers = ["the letters are labels", "the letters are sides of the compass"];
                (
                    "the letters may be labels, or sides of the compass".to_owned(),
                    answers.map(str::to_owned),
                )
            };
            let inside = self.cells(column).filter_map(compass::axis_of).next();
            match (inside, near.find(|sign| sign.axis() == axis), beside(column, 1)) {
                (Some(found), ..) if axis.is_some() || self.shape.kind(column) != Kind::Number => {
                    Sign::Inside(found)
                }
                (_, Some(sign), _) => sign,
                (.., Some(sign))
                    if self.names.is_empty() && doubts.raise(Topic::Letters, self.top, words) =>
                {
                    sign
                }
                _ if names::counts_backwards(self.name(column)) => Sign::Backwards,
                _ => Sign::Written,
            }
        })
    }
}
