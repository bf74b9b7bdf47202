//! Looks again at tables that read without a fault, but may not mean what they seem to.

use super::body::Body;
use crate::io::read::error::quote;
use crate::io::read::number::is_grouped;
use crate::io::read::{ReadError, Reading};

impl Body<'_> {
    /// Warns where whole numbers such as 450 and 16.108 may have had their thousands grouped.
    pub fn with_doubt_noted(&self, mut reading: Reading) -> Reading {
        let (mut grouped, mut small, mut example) = (0, 0, String::new());
        let survey = self.for_each_row(|row| {
            Ok(self.columns.iter().map(|&column| row.cell(column)).all(|cell| {
                let is_small = cell.parse::<i16>().is_ok_and(|value| value.unsigned_abs() < 1000);
                let is_grouped = is_grouped(cell, '.');
                if is_grouped && example.is_empty() {
                    example = quote(cell);
                }
                small += usize::from(is_small);
                grouped += usize::from(is_grouped);
                is_small || is_grouped
            }))
        });
        if survey.is_ok()
            && grouped + small == 2 * reading.points.len()
            && (1..=grouped).contains(&small)
        {
            reading.note(format!(
                "The point in {example} is read as a decimal mark, not as grouping thousands."
            ));
        }
        reading
    }

    /// Drops a last row that is labelled as the total, and is the sum of the others.
    pub fn drop_totals(&self, reading: &mut Reading) -> Result<(), ReadError> {
        let Some((last, others)) = reading.points.split_last() else { return Ok(()) };
        let is_sum = |axis: usize| {
            let sum: f64 = others.iter().map(|point| point[axis]).sum();
            // Spreadsheets show a total rounded.
            (sum - last[axis]).abs() <= 1e-3 * sum.abs()
        };
        if !is_sum(0) || !is_sum(1) {
            return Ok(());
        }
        let is_label = |cell: &&str| {
            let cell = cell.to_ascii_lowercase();
            cell.contains("total") || cell.starts_with("sum")
        };
        let mut labelled = None;
        self.for_each_row(|row| {
            labelled = row.cells.iter().any(is_label).then_some(row.line);
            Ok(true)
        })?;
        if let Some(line) = labelled {
            reading.points.pop();
            reading.note(format!("Line {line} is skipped as a row of totals."));
        }
        Ok(())
    }
}
