//! JSON: pairs, objects, either under "points", a list for each axis, JSON Lines and GeoJSON.

mod geo;
mod record;
mod value;

use super::error::quote;
use super::text::content_lines;
use super::{Choices, ReadError, Reading, names, without_columns};
use geo::Geo;
use record::Records;
use value::{Kind, Member, Scanner, Value, member};

pub fn recognises(text: &str) -> bool {
    match content_lines(text).next().map(|(_, line)| line.split_at_checked(1)) {
        Some(Some(("{", _))) => true,
        // A table's title may start with a bracket too, but goes on with a word.
        Some(Some(("[" | "(", rest))) => {
            !rest.trim_start().starts_with(|c: char| c.is_ascii_alphabetic())
        }
        _ => false,
    }
}

pub fn read(text: &str, choices: &Choices) -> Result<Reading, ReadError> {
    let mut reader = Reader {
        choices,
        reading: Reading::default(),
        records: Records::default(),
        geo: Geo::default(),
    };
    let mut scanner = Scanner::new(text);
    while let Some(root) = scanner.next_root()? {
        reader.root(root)?;
    }
    reader.geo.finish(&mut reader.reading)?;
    Ok(reader.reading)
}

struct Reader<'a> {
    choices: &'a Choices,
    reading: Reading,
    records: Records<'a>,
    geo: Geo<'a>,
}

fn holds_records(value: Value) -> bool {
    value.kind() == Kind::List
        && value.items().next().is_none_or(|first| first.kind() != Kind::Scalar)
}

impl<'a> Reader<'a> {
    fn root(&mut self, root: Value<'a>) -> Result<(), ReadError> {
        if holds_records(root) {
            return self.list(root);
        } else if root.kind() != Kind::Object {
            return self.record(root);
        }
        let members = root.members()?;
        let keys: Vec<&str> = members.iter().map(|(key, _)| *key).collect();
        // Only the first object can wrap the points; any later one is a line of JSON Lines.
        if geo::recognises(&members) || !self.reading.points.is_empty() {
            return self.object(root, &members);
        }
        match member(&members, "points").map(|points| (points.kind(), points)) {
            Some((Kind::List, points)) => return self.list(points),
            Some((Kind::Object, points)) => return self.root(points),
            _ => {}
        }
        let axes = match &self.choices.columns {
            Some(choice) if choice[0].parse::<usize>().is_err() => {
                names::choose(choice, &keys, keys.len()).ok()
            }
            _ => names::find(&keys).unwrap_or(None),
        };
        let mut lists = members.iter().filter(|(_, value)| holds_records(*value));
        match (axes, lists.next(), lists.next()) {
            (Some([x, _]), ..) if members[x].1.kind() == Kind::List => self.axes(root, &members),
            (None, Some((key, list)), None) => {
                self.reading.note(format!("The points are those under {}.", quote(key)));
                self.list(*list)
            }
            _ => self.object(root, &members),
        }
    }

    fn list(&mut self, list: Value<'a>) -> Result<(), ReadError> {
        list.items().try_for_each(|item| self.record(item))
    }

    fn record(&mut self, record: Value<'a>) -> Result<(), ReadError> {
        match record.kind() {
            Kind::List => self.records.read_list(record, self.choices, &mut self.reading),
            Kind::Object => self.object(record, &record.members()?),
            Kind::Scalar => {
                Err(record.fault(format!("expected a point, but found {}", quote(record.text()))))
            }
        }
    }

    fn object(&mut self, object: Value<'a>, members: &[Member<'a>]) -> Result<(), ReadError> {
        if geo::recognises(members) {
            without_columns(self.choices, "GeoJSON")?;
            return self.geo.read(object, members, &mut self.reading);
        }
        self.records.read_object(object, members, self.choices, &mut self.reading)
    }

    /// An object with one list for x and one for y.
    fn axes(&mut self, object: Value, members: &[Member]) -> Result<(), ReadError> {
        let columns = record::find_keys(object, members, self.choices, &mut self.reading)?;
        let [xs, ys] = columns.map(|column| members[column].1);
        let [x_count, y_count] = [xs, ys].map(|list| list.items().count());
        if x_count != y_count {
            return Err(ys.fault(format!("there are {x_count} values of x, but {y_count} of y")));
        }
        let mut pairs = xs.items().zip(ys.items());
        pairs.try_for_each(|(x, y)| record::push(x, [x.text(), y.text()], &mut self.reading))
    }
}
