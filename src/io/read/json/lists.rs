//! The ways in which JSON lists points, each as a table.

use std::borrow::Cow;
use std::collections::HashMap;

use super::value::{Member, Value};
use crate::io::read::error::{Result, quote};
use crate::io::read::table::{Row, Table};
use crate::io::read::{number::spread, text::line_ends};

type Cells<'a> = Vec<Cow<'a, str>>;

/// The table whose rows start at these values, and are made from their indices.
fn table<'a>(
    starts: &[Value],
    keys: &[Cow<str>],
    cells: impl Fn(usize) -> Cells<'a> + 'a,
) -> Table<'a> {
    let count_on = |(offset, line): &mut (usize, usize), start: &Value| {
        *line += line_ends(&start.document[*offset..start.offset()]);
        *offset = start.offset();
        Some(*line)
    };
    let lines: Vec<usize> = starts.iter().scan((0, 1), count_on).collect();
    Table::listed(keys, move |at| Some(Row::new(at + 1, *lines.get(at)?, cells(at))))
}

/// A list or an object for each point. `keys` are the headings of the lists' places.
pub fn records<'a>(items: &'a [Value<'a>], mut keys: Cells<'a>) -> Table<'a> {
    let mut columns: HashMap<Cow<str>, usize> = HashMap::new();
    for (key, _) in items.iter().flat_map(|item| item.members()) {
        if *columns.entry(key.clone()).or_insert(keys.len()) == keys.len() {
            keys.push(key);
        }
    }
    table(items, &keys, move |at| {
        let mut cells = if items[at].is_list() { items[at].texts() } else { Vec::new() };
        for (key, value) in items[at].members() {
            cells.resize(cells.len().max(columns[&key] + 1), Cow::default());
            cells[columns[&key]] = value.text();
        }
        cells
    })
}

/// A list for each column, or an object from the rows' names to values, as pandas writes.
pub fn series<'a>(columns: &[Member<'a>]) -> Result<Table<'a>> {
    let rows = |all: Value<'a>| (all.items().len(), all.keys());
    if let Some((key, odd)) = columns.iter().find(|(_, all)| rows(*all) != rows(columns[0].1)) {
        let [first, key] = [&columns[0].0, key].map(|key| quote(key));
        return Err(odd.fault(format!("{first} and {key} do not have the same rows")));
    }
    let (keys, cells): (Cells, Vec<Cells>) =
        columns.iter().map(|(key, all)| (key.clone(), all.texts())).unzip();
    let row = move |at: usize| cells.iter().map(|column| column[at].clone()).collect();
    Ok(table(&columns[0].1.items(), &keys, row))
}

/// One list of all coordinates, in pairs unless the file states another `dimension`.
pub fn flat<'a>(list: Value<'a>, dimension: Option<usize>) -> Result<Table<'a>> {
    let (cells, width) = (list.texts(), dimension.unwrap_or(2).clamp(2, 3));
    let thirds = |first| cells.iter().skip(first).step_by(3).filter_map(|cell| cell.parse().ok());
    let [x, y, z] = [0, 1, 2].map(|first| spread(thirds(first)));
    let has_heights = cells.len() % 3 == 0 && cells.len() > 6 && 4.0 * z < x.min(y);
    if cells.len() % width != 0 || dimension.map_or(has_heights, |stated| stated != width) {
        let cause = "these numbers may not be pairs; group them, as in [[1, 2], [3, 4]]";
        return Err(list.fault(cause));
    }
    let starts: Vec<Value> = list.items().into_iter().step_by(width).collect();
    let keys = ["x", "y", "z"].map(Cow::from);
    Ok(table(&starts, &keys[..width], move |at| cells[at * width..][..width].to_vec()))
}
