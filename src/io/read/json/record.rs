//! One point of a JSON list: a pair, or an object with keys for x and y.

use std::iter::repeat;

use super::value::{Kind, Member, Value, keys};
use crate::io::read::attempt::Attempt;
use crate::io::read::compass::Side;
use crate::io::read::error::{Result, excerpt, list, quote, refuse};
use crate::io::read::question::Preview;
use crate::io::read::{names, number, wkt};

const LONGEST_LIST: usize = 100;

pub struct Reader<'a> {
    pub attempt: &'a mut Attempt,
    /// The names of a list's positions, where the file gives them apart.
    pub names: Vec<&'a str>,
    /// How many values of a flat list make a point, where the file says.
    pub dimensions: Option<usize>,
    /// The keys of x and y, as the first object settles them.
    pub keys: Option<[&'a str; 2]>,
    /// Their positions, and the length of each list, as the first list settles them.
    pub positions: Option<([usize; 2], usize)>,
}

/// The positions of x and y among keys. pandas numbers the columns that have no names.
pub fn axes(keys: &[&str]) -> Result<Option<[usize; 2]>, String> {
    if keys == ["0", "1"] { Ok(Some([0, 1])) } else { names::find(keys) }
}

impl<'a> Reader<'a> {
    pub fn in_list(&mut self, record: Value<'a>) -> Result<[f64; 2]> {
        let ([x, y], length) = self.positions.map_or_else(|| self.find_positions(record), Ok)?;
        let (mut cells, mut count) = (["", ""], 0);
        for item in record.items() {
            if count == x || count == y {
                cells[usize::from(count == y)] = item.text();
            }
            count += 1;
        }
        if count != length {
            return Err(record.expected(&format!("{length} values")));
        }
        self.point(record, cells)
    }

    fn find_positions(&mut self, record: Value<'a>) -> Result<([usize; 2], usize)> {
        let length = record.items().take(LONGEST_LIST + 1).count();
        if !(2..=LONGEST_LIST).contains(&length) {
            return Err(record.expected("[x, y]"));
        }
        let names = self.names.iter().copied().filter(|_| self.names.len() == length);
        let members: Vec<Member> = names.chain(repeat("")).zip(record.items()).collect();
        let mut columns = self.columns(record, &members, Value::is_number)?;
        let is_open = self.names.is_empty() && self.attempt.choices.columns.is_none();
        if is_open && self.attempt.follows_order_hint() {
            columns.reverse();
        }
        Ok(*self.positions.insert((columns, length)))
    }

    pub fn in_object(&mut self, record: Value, members: &[Member<'a>]) -> Result<[f64; 2]> {
        let [x, y] = match self.keys {
            Some(keys) => keys,
            None => self.columns(record, members, Value::is_number)?.map(|at| members[at].0),
        };
        self.keys = Some([x, y]);
        let cell = |key: &str| {
            let is_exact = members.iter().any(|(name, _)| *name == key);
            let fits = |name: &str| name == key || !is_exact && name.eq_ignore_ascii_case(key);
            let mut values = members.iter().filter(|(name, _)| fits(name));
            match (values.next(), values.next()) {
                (Some((_, value)), None) => Ok(value.text()),
                (None, _) => refuse!(record.line(), "this point has no {}", quote(key)),
                _ => refuse!(record.line(), "this point has {} twice", quote(key)),
            }
        };
        self.point(record, [cell(x)?, cell(y)?])
    }

    /// A fault names the point's index as well, since JSON is often one long line.
    pub fn point(&self, record: Value, [x, y]: [&str; 2]) -> Result<[f64; 2]> {
        let index = self.attempt.reading.points.len();
        let fault = |cause| record.fault(format!("{cause} (point {index}, counting from 0)"));
        number::point(x, y).map_err(fault)
    }

    /// The indices of the members that hold x and y. Only those that are `is_numeric` can.
    pub fn columns(
        &mut self,
        record: Value,
        members: &[Member<'a>],
        is_numeric: fn(Value<'a>) -> bool,
    ) -> Result<[usize; 2]> {
        let (Attempt { choices, reading, .. }, keys) = (&mut *self.attempt, keys(members));
        let (count, shown) = (keys.len(), excerpt(record.text()));
        let found = match (&choices.columns, axes(&keys)) {
            (Some(choice), _) => names::choose(choice, &keys, count),
            (None, Ok(Some(columns))) => Ok(columns),
            (None, Err(cause)) => Err(cause),
            _ if count == 0 => Err("this object is empty".to_owned()),
            _ if record.kind() == Kind::Object => {
                Err(format!("found no \"points\" and no x and y among the keys {}", list(&keys)))
            }
            _ if count == 2 => Ok([0, 1]),
            _ => Err(format!("{shown} has {count} values, and nothing says which are x and y")),
        };
        // Beside WKT, other numbers are ids and heights, and no choice among them would help.
        let has_wkt = members.iter().any(|(_, value)| wkt::starts(value.text()));
        let has_side = |axis: usize| {
            let mut cells = members.iter().map(|(_, value)| value.first().unwrap_or(*value).text());
            cells.any(|cell| Side::of(cell).is_some_and(|side| side.axis() == axis))
        };
        if has_wkt && found.is_err() && choices.columns.is_none() {
            refuse!(record.line(), "WKT is not read inside JSON; save the data as CSV or GeoJSON");
        } else if found.is_ok() && has_side(0) && has_side(1) {
            refuse!(
                record.line(),
                "N, S, E and W are not read in JSON; make south and west negative"
            );
        }
        let preview = Preview {
            names: keys.iter().map(|key| excerpt(key)).collect(),
            rows: vec![members.iter().map(|(_, value)| excerpt(value.text())).collect()],
            numeric: (0..count).filter(|&at| is_numeric(members[at].1)).collect(),
            chosen: found.clone().ok(),
        };
        let [x, y] =
            found.map_err(|cause| record.fault(cause).asking_for_columns(preview.clone()))?;
        if !keys[x].is_empty() {
            reading.notices.extend(names::notices(keys[x], keys[y], choices.columns.is_some()));
        }
        reading.preview = Some(preview);
        Ok([x, y])
    }
}
