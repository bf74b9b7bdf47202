//! Rows with more or fewer cells than the others.

use super::body::Body;
use super::cell::Kind;
use super::rows::{Row, Separator};
use crate::io::read::error::quote;
use crate::io::read::number::{has_fraction, is_number, whole};

impl Body<'_> {
    /// Allows a row of another width only where x and y cannot have slipped into other columns.
    pub fn check_width(&self, row: &Row) -> Result<(), String> {
        let (shape, width, filled) = (self.columns.shape, self.columns.width(), row.filled_width());
        let [x, y] = self.place.cells.columns();
        let (has_header, reach) =
            (self.head.header.is_some(), shape.reach().min(width).max(x.max(y) + 1));
        let is_intact = |column: usize| {
            !shape.kind(column).is_coordinate() || !Kind::of(row.cell(column)).is_word()
        };
        let has_room = !has_header || width > reach || self.separator == Separator::Blanks;
        let is_safe = if filled == width {
            // Among blanks, a longer description can make up for a lost number.
            (x.max(y) + 1..reach).all(is_intact)
        } else if filled < reach {
            let is_whole_point =
                filled == x.max(y) + 1 && (filled == 2 || self.separator != Separator::Blanks);
            (0..filled).all(is_intact)
                && (is_whole_point || has_header && self.separator != Separator::Blanks)
        } else {
            // A description of any number of words may follow the numbers, or none.
            let (before, next) = (row.cell(reach - 1), row.cell(reach));
            let starts_with_count =
                shape.has_description() && has_fraction(before) && whole(next).is_some();
            let is_short = filled < width && has_header && self.separator != Separator::Blanks;
            (0..reach).all(is_intact)
                && (is_short
                    || filled == reach
                    || has_room && (!is_number(next) || starts_with_count))
        };
        if is_safe {
            return Ok(());
        }
        let text = quote(&row.cells[..filled].join(" "));
        if filled == width {
            return Err(format!("{text} has fewer numbers than other rows"));
        }
        let others = if has_header { "the header has" } else { "other rows have" };
        let values = if filled == 1 { "value" } else { "values" };
        Err(format!("found {filled} {values} ({text}), but {others} {width}"))
    }
}
