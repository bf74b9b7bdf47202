//! One point of a JSON list: a pair, or an object with keys for x and y.

use super::value::{Member, Value};
use crate::io::read::error::{excerpt, quote};
use crate::io::read::{Choices, Preview, Question, ReadError, Reading, names, number};

/// Where the records keep x and y, as settled by the first of them.
#[derive(Default)]
pub struct Records<'a> {
    keys: Option<[&'a str; 2]>,
    /// The positions of x and y in a list, and its length.
    positions: Option<([usize; 2], usize)>,
}

const LONGEST_LIST: usize = 100;

impl<'a> Records<'a> {
    pub fn read_list(
        &mut self,
        list: Value,
        choices: &Choices,
        reading: &mut Reading,
    ) -> Result<(), ReadError> {
        let ([x, y], length) = match self.positions {
            Some(positions) => positions,
            None => *self.positions.insert(find_positions(list, choices, reading)?),
        };
        let (mut cells, mut count) = (["", ""], 0);
        for item in list.items() {
            if count == x || count == y {
                cells[usize::from(count == y)] = item.text();
            }
            count += 1;
        }
        if count != length {
            return Err(
                list.fault(format!("expected {length} values, but found {}", quote(list.text())))
            );
        }
        push(list, cells, reading)
    }

    pub fn read_object(
        &mut self,
        object: Value,
        members: &[Member<'a>],
        choices: &Choices,
        reading: &mut Reading,
    ) -> Result<(), ReadError> {
        let [x, y] = match self.keys {
            Some(keys) => keys,
            None => {
                let columns = find_keys(object, members, choices, reading)?;
                *self.keys.insert(columns.map(|column| members[column].0))
            }
        };
        let cell = |key: &str| {
            let values = |is_exact: bool| {
                let fits =
                    move |name: &str| name == key || !is_exact && name.eq_ignore_ascii_case(key);
                members.iter().filter(move |(name, _)| fits(name)).map(|(_, value)| value.text())
            };
            let mut values = values(values(true).next().is_some());
            match (values.next(), values.next()) {
                (Some(value), None) => Ok(value),
                (None, _) => Err(object.fault(format!("this point has no {}", quote(key)))),
                _ => Err(object.fault(format!("this point has {} twice", quote(key)))),
            }
        };
        push(object, [cell(x)?, cell(y)?], reading)
    }
}

/// Adds a point. A fault names its index as well, since JSON is often one long line.
pub fn push(record: Value, [x, y]: [&str; 2], reading: &mut Reading) -> Result<(), ReadError> {
    let index = reading.points.len();
    let fault = |cause: String| record.fault(format!("{cause} (point {index}, counting from 0)"));
    reading.push(number::point(x, y).map_err(fault)?)
}

fn find_positions(
    list: Value,
    choices: &Choices,
    reading: &mut Reading,
) -> Result<([usize; 2], usize), ReadError> {
    let cells: Vec<&str> = list.items().take(LONGEST_LIST + 1).map(Value::text).collect();
    let found = match (&choices.columns, cells.len()) {
        (_, length) if !(2..=LONGEST_LIST).contains(&length) => {
            return Err(list.fault(format!("expected [x, y], but found {}", quote(list.text()))));
        }
        (Some(choice), length) => names::choose(choice, &[], length),
        (None, 2) => Ok([0, 1]),
        (None, length) => Err(format!(
            "{} has {length} values, and nothing says which are x and y",
            excerpt(list.text())
        )),
    };
    Ok((settle(list, found, &vec![""; cells.len()], &cells, reading)?, cells.len()))
}

/// The indices of the members that hold x and y.
pub fn find_keys(
    object: Value,
    members: &[Member],
    choices: &Choices,
    reading: &mut Reading,
) -> Result<[usize; 2], ReadError> {
    let (keys, cells): (Vec<&str>, Vec<&str>) =
        members.iter().map(|(key, value)| (*key, value.text())).unzip();
    let missing = || match keys[..] {
        [] => "this object is empty".to_owned(),
        _ => format!(
            "found no \"points\" and no x and y among the keys {}",
            names::list(keys.iter().copied())
        ),
    };
    let found = match &choices.columns {
        Some(choice) => names::choose(choice, &keys, keys.len()),
        None => names::find(&keys).and_then(|found| found.ok_or_else(missing)),
    };
    let [x, y] = settle(object, found, &keys, &cells, reading)?;
    reading.notices.extend(names::notices(keys[x], keys[y], choices.columns.is_some()));
    Ok([x, y])
}

/// Keeps the record as a preview: in the reading if its columns were found, or else in a question.
fn settle(
    record: Value,
    found: Result<[usize; 2], String>,
    names: &[&str],
    cells: &[&str],
    reading: &mut Reading,
) -> Result<[usize; 2], ReadError> {
    let excerpts = |texts: &[&str]| texts.iter().copied().map(excerpt).collect();
    let preview = Preview {
        names: excerpts(names),
        rows: vec![excerpts(cells)],
        chosen: found.clone().ok().or_else(|| names::suggest(names)),
    };
    match found {
        Ok(columns) => {
            reading.preview = Some(preview);
            Ok(columns)
        }
        Err(cause) if cells.len() < 2 => Err(record.fault(cause)),
        Err(cause) => Err(record.fault(cause).asking(Question::Columns { preview })),
    }
}
