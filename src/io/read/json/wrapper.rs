//! Finds the points among the members of an object, and accounts for the other members.

use super::lists::{SHORTEST_FLAT, is_flat};
use super::record::{Reader, axes};
use super::value::{Kind, Member, Value, keys, member};
use super::{geo, shapes};
use crate::io::read::attempt::Topic;
use crate::io::read::error::{Result, list, quote};
use crate::io::read::names::{self, is_among};
use crate::io::read::number::whole;

const POINT_KEYS: &str = "vertices verts coordinates coords positions pts sites nodes xy";
const INDEX_KEYS: &str = "edges segments triangles faces simplices indices links lines \
    constraints neighbors neighbours hull pairs";
/// Keys of an object that may wrap the points in turn.
const WRAPPER_KEYS: &str = "data mesh graph";
const DIMENSION_KEYS: &str = "dimensions dimension dims dim ndim stride itemSize";
const RING_KEYS: &str = "coordinates rings polygon";
const MOST_LISTS: usize = 4;
/// Each member is compared with the others, which would take too long for thousands.
const MOST_SEARCHED: usize = 100;

/// Whether it is a list of numbers, or an object of them as pandas writes a column.
fn is_series(value: Value) -> bool {
    value.first().is_some_and(Value::is_number)
}

fn column_names<'a>(list: Value<'a>) -> Vec<&'a str> {
    list.items().take(MOST_SEARCHED).map(Value::text).collect()
}

/// Whether the member names the columns of a table whose rows stand beside it.
fn is_header(&(key, list): &Member) -> bool {
    let names_axes = || !is_series(list) && names::find(&column_names(list)) != Ok(None);
    is_flat(list, 1) && (key == "columns" || names_axes())
}

fn is_point(record: Value) -> bool {
    let numbers = record.entries().filter(|(_, value)| value.is_number());
    numbers.take(2).count() == 2 || record.members().is_ok_and(|members| geo::recognises(&members))
}

/// Whether the list holds indices: by its key, or as all its numbers fit another member's length.
fn holds_indices((key, list): Member, members: &[Member]) -> bool {
    let are_within = |length: usize| {
        let fits = |index: Value| whole(index.text()).is_some_and(|index| index <= length);
        list.items().all(|row| row.entries().all(|(_, index)| fits(index)))
    };
    let own = || list.items().count();
    let series = members.iter().filter(|(_, other)| is_series(*other)).count();
    let others = members.iter().filter(|(name, _)| *name != key && !is_among(INDEX_KEYS, name));
    let lengths = others.take(2 * MOST_LISTS).filter_map(|&(name, other)| {
        let length = other.entries().count();
        // One number for each row is their weight, their index or the like.
        let is_axis =
            is_series(other) && length > 4 && (series > 1 || length != own()) && name != "index";
        (is_axis || other.first().is_some_and(is_point) && other.holds_records()).then_some(length)
    });
    let longest = if is_among(INDEX_KEYS, key) { Some(usize::MAX) } else { lengths.max() };
    list.first().is_some_and(|row| row.kind() == Kind::List || is_among(INDEX_KEYS, key))
        && longest.is_some_and(are_within)
}

/// The members that could be the list of points.
fn point_lists(members: &[Member]) -> Vec<usize> {
    let has_points = |list: Value| list.holds_records() && list.first().is_some_and(is_point);
    let has_numbers = |list: Value| is_series(list) && is_flat(list, SHORTEST_FLAT);
    let is_nested = |value: Value| value.kind() == Kind::Object && !is_series(value);
    let searches: [&dyn Fn(Member) -> bool; 4] = [
        &|(key, value)| is_among(POINT_KEYS, key) && (has_points(value) || is_nested(value)),
        &|(key, value)| is_among(POINT_KEYS, key) && key != "nodes" && has_numbers(value),
        &|(key, list)| has_points(list) && !holds_indices((key, list), members),
        // What is wrong with such a list is then said of its first record.
        &|(key, value)| {
            is_among(WRAPPER_KEYS, key) && (is_nested(value) || value.kind() == Kind::List)
                || value.holds_records() && value.first().is_some_and(|first| !is_point(first))
        },
    ];
    let searched = 0..members.len().min(MOST_SEARCHED);
    let all = searches.iter().map(|fits| searched.clone().filter(|&at| fits(members[at])));
    let mut all = all.map(|found| found.take(MOST_LISTS).collect::<Vec<_>>());
    all.find(|found| !found.is_empty()).unwrap_or_default()
}

impl<'a> Reader<'a> {
    /// `is_alone` is false where more lines follow, each with an object of its own.
    pub(super) fn wrapper(&mut self, object: Value<'a>, is_alone: bool) -> Result {
        let members = object.members()?;
        let keys = keys(&members);
        let is_container = |at: &usize| members[*at].1.kind() != Kind::Scalar;
        let points = keys.iter().position(|key| key.eq_ignore_ascii_case("points"));
        let axes = match &self.attempt.choices.columns {
            Some(choice) if whole(&choice[0]).is_none() => {
                names::choose(choice, &keys, keys.len()).ok()
            }
            _ => axes(&keys).unwrap_or(None),
        };
        let has_length = |at: usize| members[at].1.entries().nth(2).is_some();
        if geo::recognises(&members) && shapes::is_result(&members) {
            return self.own_result(object, &members);
        } else if geo::recognises(&members) {
            return self.geojson(object, &members);
        } else if let Some(at) = points.filter(is_container) {
            return self.under(at, &members);
        } else if is_alone && are_named_points(&members) {
            return members.iter().try_for_each(|(_, point)| self.record(*point));
        } else if axes.is_some_and(|[x, _]| has_length(x)) {
            return self.axes(object, &members);
        }
        let lists = if is_alone || axes.is_none() { point_lists(&members) } else { Vec::new() };
        let series = members.iter().filter(|(_, value)| is_series(*value)).count();
        match (&lists[..], axes) {
            ([_, ..], _) => self.one_of(&lists, &members),
            (_, Some([x, _])) if is_container(&x) => self.axes(object, &members),
            (_, None) if series > 1 && is_alone => self.axes(object, &members),
            _ => self.record(object),
        }
    }

    fn one_of(&mut self, lists: &[usize], members: &[Member<'a>]) -> Result {
        let places = lists.iter().map(|&at| format!("under {}", quote(members[at].0)));
        let places: Vec<String> = places.collect();
        let ways: Vec<&str> = places.iter().map(String::as_str).collect();
        let line = members[lists[0]].1.line();
        let way = self.attempt.doubt(Topic::List, line, "the list of points", &ways);
        // A list that is broken must not leave the field to another.
        self.attempt.reading.must_ask = lists.len() > 1;
        if !member(members, "holes").is_some_and(shapes::holds_rings) {
            self.attempt.reading.note(&format!("The points are those {}.", ways[way]));
        }
        self.under(lists[way], members)
    }

    fn under(&mut self, at: usize, members: &[Member<'a>]) -> Result {
        let (key, points) = members[at];
        let stated = members.iter().find(|(key, _)| is_among(DIMENSION_KEYS, key));
        self.dimensions = stated.and_then(|(_, value)| whole(value.text())).or(self.dimensions);
        let header = members.iter().take(MOST_SEARCHED).position(is_header);
        self.names = header.map_or(Vec::new(), |at| column_names(members[at].1));
        match points.kind() {
            Kind::List if is_among(RING_KEYS, key) && shapes::holds_rings(points) => {
                self.nested_rings(points)?
            }
            Kind::List => self.list(points)?,
            _ => self.wrapper(points, true)?,
        }
        self.others(members, Some(key), [at, header.unwrap_or(at)])
    }

    /// An object with one series for x and one for y.
    fn axes(&mut self, object: Value, members: &[Member<'a>]) -> Result {
        let columns = self.columns(object, members, is_series)?;
        self.series(columns.map(|column| members[column].1))?;
        self.others(members, None, columns)
    }

    /// Reads the shapes beside the points, which stood under `key`, and names what is left.
    fn others(&mut self, members: &[Member<'a>], key: Option<&str>, used: [usize; 2]) -> Result {
        let shapes = self.shapes_beside(members, key)?;
        let is_left = |at: &usize| !used.contains(at) && !members[*at].1.is_empty();
        let left = (0..members.len()).filter(is_left).map(|at| members[at].0);
        let keys = list(&Vec::from_iter(left.filter(|key| !shapes.contains(key))));
        if !keys.is_empty() {
            let what = if shapes.is_empty() { "points" } else { "points and shapes" };
            let notice = format!("Skipped what is under {keys}: only {what} are read.");
            self.attempt.reading.note(&notice);
        }
        Ok(())
    }
}

/// Whether each member is one point under its name, as in {"A": [1, 2], "B": …}.
fn are_named_points(members: &[Member]) -> bool {
    let is_named = |point: Value| {
        let keys: Vec<&str> = point.entries().take(100).map(|(key, _)| key).collect();
        match point.kind() {
            Kind::List => keys.len() == 2,
            _ => axes(&keys) != Ok(None),
        }
    };
    let [(_, first), _, _, ..] = *members else { return false };
    let is_alike = |(_, point): &Member| point.kind() == first.kind() && !point.holds_records();
    is_point(first) && is_named(first) && members.iter().all(is_alike)
}
