//! What one cell of a table holds.

use crate::io::read::compass::{self, Side};
use crate::io::read::number::{DEGREES, is_number, whole};
use crate::io::read::{names, text, wkt};

const MISSING: &str = "n/a na n.a. null none nil missing unknown tbd - -- ?";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Empty,
    Number,
    /// A number with N, S, E or W, which puts it on that axis.
    Sided(usize),
    /// That letter alone.
    Side(usize),
    /// Both coordinates, as in "49.4, 1.3".
    Pair,
    /// Well-known text.
    Geometry,
    /// A word that stands for no value.
    Missing,
    Text,
}

impl Kind {
    pub fn of(cell: &str) -> Self {
        if cell.is_empty() {
            Self::Empty
        } else if is_number(cell) {
            Self::Number
        } else if let Some(side) = Side::of(cell) {
            Self::Side(side.axis())
        } else if let Some(axis) = compass::axis_of(cell) {
            Self::Sided(axis)
        } else if wkt::starts(cell) {
            Self::Geometry
        } else if halves(cell).is_some() {
            Self::Pair
        } else if text::is_error(cell) || names::is_among(MISSING, cell) {
            Self::Missing
        } else {
            Self::Text
        }
    }

    pub fn is_coordinate(self) -> bool {
        matches!(self, Self::Number | Self::Sided(_) | Self::Pair | Self::Geometry)
    }

    pub fn is_word(self) -> bool {
        matches!(self, Self::Text | Self::Side(_))
    }
}

pub fn is_bracketed(cell: &str) -> bool {
    cell.starts_with(['(', '[']) && cell.ends_with([')', ']'])
}

/// The two coordinates in one cell.
pub fn halves(cell: &str) -> Option<[&str; 2]> {
    let inside = if is_bracketed(cell) { cell[1..cell.len() - 1].trim() } else { cell };
    let after_side = || inside.find(['N', 'S', 'E', 'W']).map(|at| inside.split_at(at + 1));
    let splits = [inside.split_once([',', ';']), inside.split_once(' '), after_side()];
    let is_half =
        |half: &&str| !half.contains(',') && (is_number(half) || compass::axis_of(half).is_some());
    let mut pairs = splits.into_iter().flatten().map(|(left, right)| [left.trim(), right.trim()]);
    pairs.find(|[first, second]| {
        // GeoGebra writes a polar point as "(4; 30°)", and "1. 5" starts a numbered line.
        let is_polar = is_bracketed(cell) && second.contains(DEGREES) && !first.contains(DEGREES);
        let is_numbered = first.ends_with('.') && !second.ends_with('.') && !is_bracketed(cell);
        let are_alike = is_number(first) == is_number(second) && !is_polar && !is_numbered;
        is_half(first) && is_half(second) && are_alike
    })
}

/// Whether it is a fraction such as 1/2 or ¾, and no date such as 12/31.
pub fn is_common_fraction(cell: &str) -> bool {
    match cell.split_once('/') {
        Some((above, below)) => whole(below)
            .is_some_and(|below| below <= 16 && whole(above).is_some_and(|above| above < below)),
        None => cell.starts_with(|letter| matches!(letter, '¼'..='¾' | '⅐'..='⅞')),
    }
}

pub fn digits(cell: &str) -> usize {
    cell.bytes().filter(u8::is_ascii_digit).count()
}
