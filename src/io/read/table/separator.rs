//! Finds the separator that accounts for most of a table.

use std::cmp::Reverse;

use super::cell::{Kind, digits};
use super::head;
use super::rows::{Row, Separator};
use super::shape::{Shape, could_be_point};
use super::top::Table;
use crate::io::read::attempt::{Attempt, Topic};
use crate::io::read::error::Result;

/// In order of preference, where several give the same numbers.
const SEPARATORS: [(Separator, &str); 5] = [
    (Separator::Byte(b'\t'), "a tab"),
    (Separator::Byte(b';'), "a semicolon"),
    (Separator::Byte(b','), "a comma"),
    (Separator::Byte(b'|'), "a bar"),
    (Separator::Blanks, "a space"),
];

/// How well a separator does. Earlier fields count first.
#[derive(PartialEq, Eq, PartialOrd, Ord, Clone, Copy)]
struct Fit {
    /// False where another separator is left standing between the numbers, as a cell of its own.
    is_clean: bool,
    has_names: bool,
    rows: usize,
    digits: usize,
    /// Where no row could be a point, the split into most cells gives the most useful message.
    cells: usize,
}

/// The top of the table at its best separator, with its head explained.
pub fn choose<'a>(text: &'a str, attempt: &mut Attempt) -> Result<Table<'a>> {
    let (mut all, mut fault) = (Vec::new(), None);
    for (separator, name) in SEPARATORS {
        match separator {
            // Commas also serve a table of one column.
            Separator::Byte(byte) if byte != b',' && !text.contains(char::from(byte)) => {}
            _ => match Table::split(text, separator) {
                Ok(table) => all.push((name, judge(table))),
                Err(error) => fault = Some(error),
            },
        }
    }
    all.sort_by_key(|&(_, (fit, ..))| Reverse(fit));
    // At another separator, one long polygon passes the limit on columns.
    let has_wkt = |(_, (.., best)): &(_, (_, _, Table))| best.shape.kinds.contains(&Kind::Geometry);
    if let Some(fault) = fault.filter(|_| !all.first().is_some_and(has_wkt)) {
        return Err(fault);
    }
    let (name, (fit, cells, best)) = &all[0];
    let rival = all.iter().position(|(_, other)| other.0 == *fit && other.1 != *cells);
    let chosen = rival.filter(|&rival| {
        attempt.doubt(Topic::Separator, best.line(), "the separator", &[name, all[rival].0]) == 1
    });
    Ok(all.swap_remove(chosen.unwrap_or(0)).1.2)
}

/// Explains the table's head. Returns it with its fit, and the cells that could be coordinates.
fn judge(mut table: Table<'_>) -> (Fit, Vec<(&str, Kind)>, Table<'_>) {
    let Shape { width, rows, .. } = table.shape;
    let points = table.rows.iter().filter(|row| could_be_point(row));
    let cells = points.flat_map(|row| row.cells.iter().copied().zip(row.kinds.iter().copied()));
    let coordinates: Vec<(&str, Kind)> = cells.filter(|(_, kind)| kind.is_coordinate()).collect();
    // A side is accounted for only with its number, and two cells are better than a pair.
    let weight = |&(cell, kind): &(&str, Kind)| match kind {
        Kind::Sided(_) => digits(cell) + 1,
        Kind::Pair => digits(cell).saturating_sub(1),
        _ => digits(cell),
    };
    let has_stray = |row: &&Row| {
        let end = row.kinds.iter().rposition(|kind| kind.is_coordinate()).unwrap_or(0);
        table.separator == Separator::Blanks
            && row.cells[..end].iter().any(|cell| ["|", ";", ","].contains(cell))
    };
    let is_clean = table.rows.iter().filter(has_stray).count() < rows;
    let narrowest = table.rows.iter().map(|row| row.cells.len()).min();
    let (digits, cells) = (coordinates.iter().map(weight).sum(), narrowest.filter(|_| width == 0));
    head::explain(&mut table);
    let has_names = table.is_named && table.width() == width;
    (Fit { is_clean, has_names, rows, digits, cells: cells.unwrap_or(0) }, coordinates, table)
}
