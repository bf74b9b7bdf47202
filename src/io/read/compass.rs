//! N, S, E and W, which give a coordinate its axis and its sign.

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
            _ if found != wanted => Err(format!("found {found} where {wanted} is due")),
            "o" => Err("O may mean east or west; write E or W".to_owned()),
            // Subtracting leaves no negative zero.
            "south" | "west" => Ok(0.0 - value.abs()),
            _ => Ok(value),
        }
    }
}

/// The cell's value, and the side that it is marked with, as "1.5° W" is.
pub fn value(cell: &str, decimal: Decimal) -> Option<(f64, Option<Side>)> {
    number::parse(cell, decimal).map(|plain| (plain, None)).or_else(|| marked(cell, decimal))
}

fn marked(cell: &str, decimal: Decimal) -> Option<(f64, Option<Side>)> {
    let is_letter = |letter: char| letter.is_ascii_alphabetic();
    let (before, after) = (cell.trim_end_matches(is_letter), cell.trim_start_matches(is_letter));
    let suffixed = Side::of(&cell[before.len()..]).map(|side| (side, before.trim()));
    let prefixed = || Some((Side::of(&cell[..cell.len() - after.len()])?, after.trim()));
    let (side, size) = suffixed.or_else(prefixed)?;
    // Beside a side, even "49 26 22" is an angle.
    Some((number::parse(size, decimal).or_else(|| number::degrees(size, decimal))?, Some(side)))
}

/// The axis of a cell that is marked with its side.
pub fn axis_of(cell: &str) -> Option<usize> {
    marked(cell, Decimal::Point).or_else(|| marked(cell, Decimal::Comma))?.1.map(Side::axis)
}

/// Whether the cell is a number, with or without a side.
pub fn is_coordinate(cell: &str) -> bool {
    value(cell, Decimal::Point).or_else(|| value(cell, Decimal::Comma)).is_some()
}
