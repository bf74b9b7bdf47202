//! Whether a comma in a number is a decimal mark or groups thousands.

use super::rows::{Row, Separator};
use super::top::Table;
use crate::io::read::attempt::{Attempt, Topic};
use crate::io::read::error::{excerpt, quote};
use crate::io::read::number::{Decimal, is_grouped};
use crate::io::read::reading::Reading;

/// Raises the doubt, if this row has a comma or could not be read. True if it has a comma.
pub fn doubt(table: &Table, row: &Row, has_failed: bool, attempt: &mut Attempt) -> bool {
    let [x, y] = table.place.columns;
    let comma = [row.cell(x), row.cell(y)].into_iter().find(|cell| x != y && cell.contains(','));
    if let Some(cell) = comma.or(has_failed.then(|| row.cell(x))) {
        let grouped = format!("{} (thousands)", excerpt(&cell.replace(',', "")));
        let decimal =
            format!("{} (a decimal comma)", excerpt(&cell.replace('.', "").replace(',', ".")));
        attempt.doubt(Topic::Decimal, row.line, &quote(cell), &[&grouped, &decimal]);
    }
    comma.is_some()
}

pub fn note(table: &Table, decimal: Decimal, has_comma: bool, reading: &mut Reading) {
    let cells =
        table.rows.iter().flat_map(|row| table.place.columns.map(|column| row.cell(column)));
    let is_small = |cell: &&str| cell.parse::<i16>().is_ok_and(|n| n.unsigned_abs() < 1000);
    let (small, large): (Vec<&str>, Vec<&str>) = cells.partition(is_small);
    if decimal == Decimal::Comma {
        // Semicolons separate cells just where the comma is the decimal mark.
        reading.support += u8::from(table.separator == Separator::Byte(b';'));
        reading.note("Numbers are read with a decimal comma, as in 1.234,5.");
    } else if has_comma {
        reading.note("Commas in numbers are read as grouping thousands.");
    } else if (1..=large.len()).contains(&small.len()) && large.iter().all(|c| is_grouped(c, '.')) {
        // Whole numbers such as 450 and 16.108 may have had their thousands grouped.
        let cell = quote(large[0]);
        reading.note(&format!("The point in {cell} is read as a decimal mark, not for thousands."));
    }
}
