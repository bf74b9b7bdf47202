//! Reads the points of a table.

mod account;
mod delimited;
mod layout;
mod rows;
mod split;
mod strays;
mod view;

pub use delimited::{delimited, order_hint};
pub use rows::{Row, Table};

use super::error::{ReadError, Remedy, Result, quote};
use super::{choices::Choices, compass, names, reading::Reading, wkt};
use layout::Layout;

/// Numbers as ranges, each from its first to its last.
fn ranges(numbers: impl IntoIterator<Item = usize>) -> Vec<[usize; 2]> {
    let mut ranges: Vec<[usize; 2]> = numbers.into_iter().map(|number| [number; 2]).collect();
    ranges.dedup_by(|next, range| (next[0] == range[1] + 1).then(|| range[1] = next[1]).is_some());
    ranges
}

/// Whether the header or a column of WKT says where the points are.
pub fn names_its_points(table: &Table) -> bool {
    let has_wkt = |row: Row| row.cells.iter().any(|cell| wkt::starts(cell));
    !names::pairs(&table.headings).is_empty() || table.rows().take(rows::SAMPLE).any(has_wkt)
}

pub fn read(table: &Table, choices: &Choices, reading: &mut Reading) -> Result {
    let below = table.rows().filter(|row| row.number > table.header && !choices.skips(row.number));
    let body: Vec<Row> = below.take(rows::SAMPLE).filter(Row::may_be_point).collect();
    if body.is_empty() && table.separator.is_some() {
        return Err(ReadError::new("the file holds no points, as no row has two numbers"));
    }
    let layout = Layout::find(table, &body, choices)?;
    let account = account::tabulate((table, &layout, body.first()), choices, reading)?;

    let [x, y] = layout.axes.map(|at| table.heading(at));
    let is_marked = rows::is_mostly(&body, layout.axes[0], |cell| compass::axis_of(cell).is_some());
    reading.in_degrees |= names::are_geographic(x, y);
    reading.may_be_degrees |= is_marked || layout.sides[0].is_some();
    reading.is_table = true;
    if !x.is_empty() && !x.eq_ignore_ascii_case("x") && x != y && choices.columns.is_none() {
        reading.note(&format!("{} is taken as x, and {} as y.", quote(x), quote(y)));
    }
    if reading.wants_grid {
        reading.grid = Some(view::grid(table, &layout, &account, &reading.points));
    }

    let remedy = Remedy::Skip(ranges(account.broken));
    let doubt = account.doubtful.first_key_value().and_then(|(&number, why)| {
        let row = table.rows().find(|row| row.number == number)?;
        let cause = format!("{} may be no point, as it {why}", quote(&row.cells.join(" ")));
        let remedy = Remedy::SkipOrKeep(ranges(account.doubtful.keys().copied()));
        Some(ReadError::at(row.line, cause).mended_by(remedy))
    });
    let fault = account.first_fault.map(|fault| fault.mended_by(remedy));
    layout.question.or(fault).or(doubt).map_or(Ok(()), Err)
}
