//! N, S, E and W, which give a coordinate its axis and its sign.

use super::error::quote;
use super::number::{self, Decimal};

/// A side by its name. O is east in German and Dutch, and west in French and Spanish.
#[derive(Clone, Copy)]
pub struct Side(&'static str);

impl Side {
    pub fn of(word: &str) -> Option<Self> {
        let is_named =
            |name: &&str| [name, &name[..1]].iter().any(|n| n.eq_ignore_ascii_case(word));
        ["north", "south", "east", "west", "o"].into_iter().find(is_named).map(Self)
    }

    pub fn axis(self) -> usize {
        usize::from(matches!(self.0, "north" | "south"))
    }

    /// The value with this side's sign, where the side must lie on `axis`.
    pub fn apply(self, value: f64, axis: usize) -> Result<f64, String> {
        let [found, wanted] = [self.axis(), axis].map(|axis| ["E or W", "N or S"][axis]);
        match self.0 {
            _ if found != wanted => Err(format!("found {found} where other rows have {wanted}")),
            "o" => Err("O may mean east or west; write E or W".to_owned()),
            // Subtracting leaves no negative zero.
            "south" | "west" => Ok(0.0 - value.abs()),
            _ => Ok(value),
        }
    }
}

/// The side that stands before or after a number in one cell, and the rest of the cell.
fn split(cell: &str) -> Option<(Side, &str)> {
    let is_letter = |letter: char| letter.is_ascii_alphabetic();
    let (before, after) = (cell.trim_end_matches(is_letter), cell.trim_start_matches(is_letter));
    let suffixed = Side::of(&cell[before.len()..]).map(|side| (side, before.trim()));
    suffixed.or_else(|| Some((Side::of(&cell[..cell.len() - after.len()])?, after.trim())))
}

/// Beside a side, even "49 26 22" is an angle.
fn size(text: &str, decimal: Decimal) -> Option<f64> {
    number::parse(text, decimal)
        .or_else(|| number::degrees(text, decimal))
        .filter(|v| v.is_finite())
}

/// The axis of a cell such as "1.5° W".
pub fn axis_of(cell: &str) -> Option<usize> {
    let (side, rest) = split(cell)?;
    size(rest, Decimal::Point).or_else(|| size(rest, Decimal::Comma)).map(|_| side.axis())
}

/// A coordinate on `axis` that may have its side in the cell.
pub fn coordinate(cell: &str, decimal: Decimal, axis: usize) -> Result<f64, String> {
    let name = ["x", "y"][axis];
    let Some((side, rest)) = split(cell) else { return number::coordinate(cell, decimal, name) };
    let fault = || format!("{name} is {}, which is not a number", quote(cell));
    side.apply(size(rest, decimal).ok_or_else(fault)?, axis)
}
