//! Picks the part of a table that the page shows.

use super::account::Account;
use super::layout::Layout;
use super::rows::{Row, Table};
use crate::io::{grid::Grid, grid::GridRow, read::number::Decimal};

/// More than these would stall the page.
const MOST_COLUMNS: usize = 60;
const ROWS_AT_AN_END: usize = 100;
const MOST_DOTS: usize = 1500;

pub fn grid(table: &Table, layout: &Layout, account: &Account, points: &[[f64; 2]]) -> Grid {
    let is_used = |row: &Row| account.used.binary_search(&row.number).is_ok();
    let last_end = account.used.iter().nth_back(ROWS_AT_AN_END).copied().unwrap_or(0);
    let mut room = [ROWS_AT_AN_END; 3];
    let is_shown = |row: &Row| {
        let is_odd = !is_used(row) || account.doubtful.contains_key(&row.number);
        let mut parts = room.iter_mut().zip([true, is_odd, row.number > last_end]);
        parts.find(|(room, is_in)| *is_in && **room > 0).map(|(room, _)| *room -= 1).is_some()
    };
    let shown = |row: Row| {
        let cells = row.cells.iter().take(MOST_COLUMNS).map(|cell| format!("{cell:.60}")).collect();
        let point = layout.point(&row).ok();
        GridRow { number: row.number, cells, is_used: is_used(&row), point }
    };
    let rows = table.rows().filter(|row| row.number != table.header);
    // Steps of the golden ratio, as even steps could pick a single column of a lattice.
    let spread =
        |step| points[((step as f64 * 0.618_033_988_7).fract() * points.len() as f64) as usize];
    let is_few = points.len() <= MOST_DOTS;
    Grid {
        headings: table.headings.iter().take(MOST_COLUMNS).cloned().collect(),
        roles: [Some(layout.axes[0]), Some(layout.axes[1]), layout.height, layout.name],
        has_decimal_comma: layout.decimal == Some(Decimal::Comma),
        rows: rows.filter(is_shown).map(shown).collect(),
        count: points.len(),
        sketch: if is_few { points.to_vec() } else { (0..MOST_DOTS).map(spread).collect() },
    }
}
