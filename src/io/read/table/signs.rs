//! Finds the signs that stand apart from their numbers: N, S, E and W, or a loose minus.

use super::cell::Kind;
use super::place::Sign;
use super::top::Table;
use crate::io::read::attempt::{Attempt, Topic};
use crate::io::read::error::quote;
use crate::io::read::number::has_fraction;
use crate::io::read::{compass, names};

pub fn find(table: &Table, columns: [usize; 2], attempt: &mut Attempt) -> [Sign; 2] {
    let beside = |column: usize, offset: isize| {
        let column = column.checked_add_signed(offset)?;
        let Kind::Side(axis) = table.shape.kind(column) else { return None };
        // A column with sides of both axes is a heading or a label.
        let is_mixed = table.rows.iter().any(|row| row.kind(column) == Kind::Side(1 - axis));
        (!is_mixed).then_some(Sign::Beside(axis, column))
    };
    for offset in [1, -1, 2, -2] {
        if let [Some(x), Some(y)] = columns.map(|column| beside(column, offset))
            && x.axis() != y.axis()
        {
            return [x, y];
        }
    }
    columns.map(|column| {
        let axis = names::geographic_axis(table.name(column));
        let mut near = [1, -1, 2].into_iter().filter_map(|offset| beside(column, offset));
        let may_be_inside = axis.is_some() || table.shape.kind(column) != Kind::Number;
        let inside = table.cells(column).find_map(compass::axis_of).filter(|_| may_be_inside);
        let is_side = |_: &Sign| {
            let ways = ["a label", "a side of the compass"];
            table.header.is_none()
                && attempt.doubt(Topic::Letters, table.line(), "N, S, E or W", &ways) == 1
        };
        (inside.map(Sign::Inside))
            .or_else(|| near.find(|sign| sign.axis() == axis))
            .or_else(|| beside(column, 1).filter(is_side))
            .or_else(|| names::counts_backwards(table.name(column)).then_some(Sign::Backwards))
            .or_else(|| detached(table, column, columns, attempt))
            .unwrap_or(Sign::Written)
    })
}

/// The dash in "- 3.17", unless it is a bullet or a mark between the numbers.
fn detached(table: &Table, column: usize, both: [usize; 2], attempt: &mut Attempt) -> Option<Sign> {
    let before = column.checked_sub(1)?;
    let is_dash = |cell: &str| ["-", "−", "–"].contains(&cell);
    let row = table.rows.iter().find(|row| is_dash(row.cell(before)))?;
    // Under a name of its own, a dash stands for no value.
    let may_be_signs = ["", "sign"].contains(&table.name(before))
        && table.cells(before).all(|cell| is_dash(cell) || ["+", ""].contains(&cell))
        && !table.cells(column).any(|cell| cell.starts_with(['-', '−']));
    // A list of whole numbers with a dash before each point is far more often typed than exported.
    let are_bullets = column == both[0]
        && table.cells(before).all(is_dash)
        && !both.iter().any(|&column| table.cells(column).any(has_fraction));
    let (subject, ways) =
        (format!("the dash in {}", quote(row.text)), ["a bullet", "a minus sign"]);
    (may_be_signs && !are_bullets && attempt.doubt(Topic::Dashes, row.line, &subject, &ways) == 1)
        .then_some(Sign::Detached)
}
