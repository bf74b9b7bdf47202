//! Where the point stands in a row, and how it is read from there.

use super::cell::halves;
use super::rows::Row;
use crate::io::read::compass::{self, Side};
use crate::io::read::error::expected;
use crate::io::read::number::{Decimal, coordinate};

#[derive(Clone, Copy, Default)]
pub struct Place {
    /// Of x and of y. They are the same where one cell holds both.
    pub columns: [usize; 2],
    pub form: Form,
    /// A column that was passed over as ids, which the whole file has yet to bear out.
    pub ids: Option<usize>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Form {
    /// Two numbers, each with its own sign.
    #[default]
    Plain,
    Signed([Sign; 2]),
    /// One cell such as "49.4, 1.3", and whether y comes first in it.
    Pair(bool),
    /// One cell of well-known text.
    Geometry,
}

/// What gives a coordinate its sign.
#[derive(Clone, Copy, PartialEq)]
pub enum Sign {
    Written,
    /// N, S, E or W in the same cell, for that axis.
    Inside(usize),
    /// N, S, E or W for that axis, in that other column.
    Beside(usize, usize),
    /// The column's name says that it counts west or south.
    Backwards,
    /// A minus or a plus in the column before the number.
    Detached,
}

impl Sign {
    pub fn axis(self) -> Option<usize> {
        match self {
            Self::Inside(axis) | Self::Beside(axis, _) => Some(axis),
            Self::Written | Self::Backwards | Self::Detached => None,
        }
    }

    fn read(self, row: &Row, column: usize, decimal: Decimal, name: &str) -> Result<f64, String> {
        let cell = row.cell(column);
        match self {
            Self::Written => coordinate(cell, decimal, name),
            Self::Inside(axis) => compass::coordinate(cell, decimal, axis),
            Self::Backwards => coordinate(cell, decimal, name).map(|value| 0.0 - value.abs()),
            Self::Detached => coordinate(&[row.cell(column - 1), cell].concat(), decimal, name),
            Self::Beside(axis, other) => {
                let (value, side) = (coordinate(cell, decimal, name)?, row.cell(other));
                Side::of(side).ok_or_else(|| expected("N, S, E or W", side))?.apply(value, axis)
            }
        }
    }
}

impl Place {
    /// The quick way through nearly every row: two finite numbers as programs write them.
    #[inline]
    pub fn plain_point(&self, row: &Row) -> Option<[f64; 2]> {
        let value = |column: usize| row.cell(column).parse().ok().filter(|v: &f64| v.is_finite());
        let [x, y] = (self.form == Form::Plain).then_some(self.columns)?;
        Some([value(x)?, value(y)?])
    }

    pub fn point(&self, row: &Row, decimal: Decimal) -> Result<[f64; 2], String> {
        let [x, y] = self.columns;
        let signs = match self.form {
            Form::Pair(has_y_first) => return pair(row.cell(x), has_y_first),
            Form::Signed(signs) => signs,
            _ => [Sign::Written; 2],
        };
        Ok([signs[0].read(row, x, decimal, "x")?, signs[1].read(row, y, decimal, "y")?])
    }
}

/// The point in one cell. Its own N, S, E and W overrule the column's order.
fn pair(cell: &str, has_y_first: bool) -> Result<[f64; 2], String> {
    let [first, second] = halves(cell).ok_or_else(|| expected("x and y in one cell", cell))?;
    let by_sides = compass::axis_of(first).map(|axis| axis == 1);
    let [x, y] = if by_sides.unwrap_or(has_y_first) { [second, first] } else { [first, second] };
    Ok([compass::coordinate(x, Decimal::Point, 0)?, compass::coordinate(y, Decimal::Point, 1)?])
}
