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
    cells: Option<usize>,
}

/// The top of the table at one separator, with its head explained.
struct Split<'a> {
    fit: Fit,
    /// The cells that could be coordinates.
    coordinates: Vec<(&'a str, Kind)>,
    table: Table<'a>,
}

pub fn choose<'a>(text: &'a str, attempt: &mut Attempt) -> Result<Table<'a>> {
    let (mut all, mut fault) = (Vec::new(), None);
    // Commas also serve a table of one column.
    let occurs = |byte: u8| byte == b',' || text.contains(char::from(byte));
    for (separator, name) in SEPARATORS {
        match separator {
            Separator::Byte(byte) if !occurs(byte) => {}
            _ => match Table::split(text, separator) {
                Ok(table) => all.push((name, judge(table))),
                Err(error) => fault = Some(error),
            },
        }
    }
    all.sort_by_key(|(_, split)| Reverse(split.fit));
    // At another separator, one long polygon passes the limit on columns.
    let has_wkt = |(_, best): &(&str, Split)| best.table.shape.kinds.contains(&Kind::Geometry);
    if let Some(fault) = fault.filter(|_| !all.first().is_some_and(has_wkt)) {
        return Err(fault);
    }
    let (name, best) = all.remove(0);
    all.retain(|(_, other)| other.fit == best.fit && other.coordinates != best.coordinates);
    let Some((rival_name, rival)) = all.into_iter().next() else { return Ok(best.table) };
    let ways = [name, rival_name];
    let way = attempt.doubt(Topic::Separator, best.table.line(), "the separator", &ways);
    Ok(if way == 0 { best.table } else { rival.table })
}

fn judge(mut table: Table) -> Split {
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
    let digits = coordinates.iter().map(weight).sum();
    let cells = table.rows.iter().map(|row| row.cells.len()).min().filter(|_| width == 0);
    head::explain(&mut table);
    let has_names = table.is_named && table.width() == width;
    Split { fit: Fit { is_clean, has_names, rows, digits, cells }, coordinates, table }
}
