//! Goes through a table's rows. Each is a point, is skipped with a note, or stops the reading.

use std::{collections::BTreeMap, mem::take};

use super::layout::Layout;
use super::rows::{Row, Table};
use super::split::BLANKS;
use super::strays;
use crate::io::attributes::{Attributes, Column, set_entry};
use crate::io::read::error::{ReadError, Result};
use crate::io::read::number::{has_digit, whole};
use crate::io::read::reading::{COMMENT, EMPTY_SHAPE, Reading};
use crate::io::read::text::{is_among, is_missing};
use crate::io::read::{choices::Choices, compass::is_coordinate, limits, wkt};

const TITLE: &str = "Skipped a title or units";
/// More rows than this that are no points are points that no rule reads.
const MOST_TITLES: usize = 5;
const END: &str = "Skipped the closing word";

/// What became of the rows, by their numbers.
#[derive(Default)]
pub struct Account {
    pub used: Vec<usize>,
    pub broken: Vec<usize>,
    pub first_fault: Option<ReadError>,
    /// Those that were used, but may be no points, with the reason.
    pub doubtful: BTreeMap<usize, &'static str>,
}

/// Whether a row above the points, which is none, is no broken one either.
fn is_title(row: &Row, table: &Table, layout: &Layout) -> bool {
    let is_value = |cell: &str| is_coordinate(cell) || is_missing(cell);
    let [x, y] = layout.axes.map(|at| row.cell(at));
    let is_rule = row.cells.iter().all(|cell| cell.trim_matches(['-', ':', '=']).is_empty());
    // As in "NACA 2412" or "Sample 3 of 10".
    let is_prose = (table.separator, table.header) == (Some(BLANKS), 0)
        && !is_value(row.cell(0))
        && row.cells.iter().all(|cell| !is_value(cell) || whole(cell).is_some());
    let has_no_units = row.cells.len() == 1 || layout.axes[0] == layout.axes[1];
    let has_data = has_no_units || row.cells.iter().any(|cell| is_coordinate(cell));
    let is_lost = |cell: &str| is_value(cell) || cell.ends_with(')') && has_digit(cell);
    let is_broken = has_data && table.header > 0 || is_lost(x) || is_lost(y);
    row.number < table.header || is_rule || is_prose || !is_broken
}

/// The column's own heading, if it has one that no column before it has.
fn key(table: &Table, column: usize) -> String {
    match table.heading(column) {
        "" => format!("column {}", column + 1),
        own if table.headings[..column].iter().all(|other| other != own) => own.to_owned(),
        own => format!("{own} {}", column + 1),
    }
}

/// Adds a row's WKT as a feature, unless it is one point.
fn add_wkt(row: &mut Row, table: &Table, layout: &Layout, reading: &mut Reading) -> Result {
    let at = layout.axes[0];
    let mut feature = reading.feature(|reading| wkt::read(row.line, row.cell(at), reading))?;
    if feature.points.len() == 1 && wkt::is_point(row.cell(at)) {
        return add_point(reading.points.remove(feature.points.start), row, layout, reading);
    }
    let others = (0..row.cells.len()).filter(|&column| column != at);
    let members = others.map(|column| (key(table, column), row.cell(column).into()));
    feature.properties = serde_json::Value::Object(members.collect()).to_string();
    reading.attributes.features.push(feature);
    Ok(())
}

/// Adds a point with its height, and moves the row's other cells to its name and the columns.
#[inline(always)]
fn add_point(point: [f64; 2], row: &mut Row, layout: &Layout, reading: &mut Reading) -> Result {
    let index = reading.points.len();
    let height = layout.height.and_then(|at| layout.value(row.cell(at))).map(|(value, _)| value);
    reading.push((point, height))?;

    let Attributes { names, columns, .. } = &mut reading.attributes;
    columns.resize_with(columns.len().max(row.cells.len()), Column::default);
    limits::check_cells(index.saturating_mul(columns.len()))?;
    for (at, cell) in row.cells.iter_mut().enumerate().filter(|(_, cell)| !cell.is_empty()) {
        let is_height = layout.height == Some(at) && height.is_some();
        if layout.name == Some(at) {
            set_entry(names, index, take(cell).into_owned());
        } else if !layout.axes.contains(&at) && !is_height && !layout.sides.contains(&Some(at)) {
            set_entry(&mut columns[at].cells, index, take(cell).into_owned());
        }
    }
    Ok(())
}

/// Reads all rows. `first` is the first that may be a point.
pub fn tabulate(
    (table, layout, first): (&Table, &Layout, Option<&Row>),
    choices: &Choices,
    reading: &mut Reading,
) -> Result<Account> {
    let ([x, y], mut account) = (layout.axes, Account::default());
    let (mut count, mut last_line, mut is_past_break) = (None, 0, false);
    let mut titles = if table.separator.is_some() { 0 } else { MOST_TITLES + 1 };
    // "#3,5,6" among rows such as "P2,1,2" may be labelled "#3". Among "2,1,2" it is commented out.
    let kind = |row: &Row| row.cell(0).chars().next().filter(|letter| !letter.is_ascii_digit());
    let has_label = |row: &Row| x.min(y) > 0 && first.map(kind) != Some(kind(row));
    let (mut advance, row) = ((table.cursor)(), &mut Row::default());
    while advance(row).is_some() {
        if row.number == table.header {
            continue;
        }
        let follows_gap = row.line > std::mem::replace(&mut last_line, row.line) + 1;
        let is_above = account.used.len() + account.broken.len() == 0 && titles <= MOST_TITLES;
        titles += usize::from(row.number > table.header && !row.is_comment);
        let point = layout.point(row);
        let is_sound = point.is_ok() || x == y && wkt::starts(row.cell(x));
        let is_comment = row.is_comment && !(is_sound && has_label(row));
        if choices.skips(row.number) || is_comment && !choices.keeps(row.number) {
            is_past_break |= is_comment && follows_gap && !account.used.is_empty() && !is_sound;
            reading.tally(row.line, if is_comment { COMMENT } else { "Left out a row" });
            continue;
        }
        let outcome = match point {
            _ if x == y => add_wkt(row, table, layout, reading),
            Ok(point) => Ok(add_point(point, row, layout, reading)?),
            Err(cause) => Err(ReadError::at(row.line, cause)),
        };
        match outcome {
            Ok(()) => {
                account.used.push(row.number);
                let doubt = (row.is_comment.then_some("starts as a comment does"))
                    .or((row.number < table.header).then_some("stands above the header"))
                    .or(is_past_break.then_some("follows a gap and a comment, as new tables do"));
                account.doubtful.extend(doubt.map(|why| (row.number, why)));
            }
            Err(_) if is_above && row.cells.len() == 1 && whole(row.cell(0)).is_some() => {
                count = whole(row.cell(0)).map(|count| (count, row.line));
            }
            Err(_) if is_above && is_title(row, table, layout) => reading.tally(row.line, TITLE),
            Err(_) if x == y && row.cell(x).is_empty() => reading.tally(row.line, EMPTY_SHAPE),
            Err(_) if is_among("EOF END", &row.cells.concat()) => reading.tally(row.line, END),
            Err(fault) => {
                account.broken.push(row.number);
                account.first_fault.get_or_insert(fault);
            }
        }
    }

    let found = account.used.len() + account.broken.len();
    match count.filter(|&(_, line)| line > table.header) {
        Some((count, line)) if count == found => reading.tally(line, "Skipped the count"),
        Some((count, line)) => {
            let cause = format!("the lone number {count} is no count of the {found} rows below");
            account.broken.insert(0, line);
            account.first_fault.get_or_insert(ReadError::at(line, cause));
        }
        None => {}
    }
    let Attributes { names, columns, name_key, .. } = &mut reading.attributes;
    *name_key = layout.name.filter(|_| !names.is_empty()).map_or("", |at| table.heading(at)).into();
    columns.iter_mut().enumerate().for_each(|(at, column)| column.heading = key(table, at));
    if table.is_typed && account.broken.is_empty() && found == reading.points.len() {
        // Labels stand first, among the names, or in a column that only the last two rows fill.
        let is_remark =
            |cells: &[String]| cells.iter().take(found.max(2) - 2).all(String::is_empty);
        let all = columns.iter().map(|column| &column.cells[..]).enumerate();
        let labels = all.filter(|&(at, cells)| at == 0 && x.min(y) > 0 || is_remark(cells));
        let labels = labels.map(|(_, cells)| cells).filter(|cells| !cells.is_empty());
        let summaries = |labels| strays::summaries(&reading.points, labels, table.header > 0);
        let mut doubts: strays::Doubts = labels.chain([&names[..]]).flat_map(summaries).collect();
        let is_bare = table.header == 0 && count.is_none() && found > 0;
        let bare = first.zip(table.separator).filter(|_| is_bare);
        doubts.extend(bare.iter().flat_map(|&(row, mark)| strays::first_row(row, found, mark)));
        for (points, why) in doubts.into_iter().rev() {
            account.doubtful.extend(account.used[points].iter().map(|&number| (number, why)));
        }
    }
    account.doubtful.retain(|&number, _| !choices.keeps(number));
    Ok(account)
}
