//! JSON, JSON Lines and printouts like them: finds the points among lists and objects.

mod geo;
mod lists;
mod printout;
mod shapes;
mod value;

use serde_json::value::RawValue;

use super::error::{ReadError, Result, list};
use super::text::{first_line, is_among, past_comments, top};
use super::{choices::Choices, limits::MAX_DEPTH, names, reading::Reading, table};
use crate::io::write::Exported;
use shapes::{HOLES, OUTLINES, SEGMENTS};
use value::{Member, Value, member};

/// In order of preference. The last may wrap an object that has the points.
const POINTS: &str =
    "points vertices verts coordinates coords positions pts sites nodes xy data mesh graph";
const INDICES: &str =
    "edges triangles faces simplices indices links lines neighbors neighbours hull";
const DIMENSIONS: &str = "dimensions dimension dims dim ndim stride itemSize";

fn roots(document: &str) -> Result<Vec<Value<'_>>, serde_json::Error> {
    let values = serde_json::Deserializer::from_str(document).into_iter::<&RawValue>();
    values.map(|raw| raw.map(|raw| Value { json: raw.get(), document })).collect()
}

/// None unless the text is lists or objects, or was plainly meant to be.
pub fn read(text: &str, choices: &Choices, reading: &mut Reading) -> Option<Result> {
    let start = past_comments(text);
    let is_list = start.starts_with(['[', '{']);
    if !is_list && !first_line(top(start)).contains(['=', '(']) {
        return None;
    }
    let strict = roots(text);
    let rewritten = strict.is_err().then(|| printout::as_json(text)).flatten();
    match rewritten.as_deref().map_or(strict, roots) {
        Ok(roots) if !roots.iter().all(|root| root.is_container()) => None,
        Ok(roots) => Some(match roots[..] {
            [root] => Reader { choices, reading }.value(root, &[], 0),
            _ => Reader { choices, reading }.records(&roots, &[]),
        }),
        Err(fault) if is_list && (top(text).contains("\":") || fault.is_eof()) => {
            let cause = fault.to_string().replace("EOF while parsing", "it is cut off in");
            let cause = format!("this is not sound JSON: {}", cause.split(" at line ").next()?);
            Some(Err(ReadError::at(fault.line().max(1), cause)))
        }
        Err(_) => None,
    }
}

struct Reader<'a> {
    choices: &'a Choices,
    reading: &'a mut Reading,
}

fn is_shape(key: &str) -> bool {
    [OUTLINES, SEGMENTS, HOLES, "polygons"].iter().any(|keys| is_among(keys, key))
}

/// Whether it is a list of scalars, or an object of them as pandas writes a column.
fn is_series(value: Value) -> bool {
    value.depth() == 1 && value.items().first().is_some_and(|first| !first.is_container())
}

impl Reader<'_> {
    fn table(&mut self, table: table::Table) -> Result {
        table::read(&table, self.choices, self.reading)
    }

    /// `beside` are the members of the object that holds the value.
    fn value(&mut self, value: Value, beside: &[Member], nesting: usize) -> Result {
        match value.depth() {
            _ if value.is_empty() || nesting > MAX_DEPTH => Ok(()),
            _ if value.is_object() => self.object(value, nesting),
            1 => self.table(lists::flat(value, member(beside, DIMENSIONS).and_then(Value::whole))?),
            2 => self.records(&value.items(), beside),
            _ => shapes::nested_rings(value, self.reading),
        }
    }

    fn records(&mut self, items: &[Value], beside: &[Member]) -> Result {
        let header = member(beside, "columns cols header fields").map_or(Vec::new(), Value::texts);
        match *items {
            [one, ..] if geo::recognises(&one.members()) => geo::read(items, false, self.reading),
            [xs, ys] if xs.items().len() > 4 => {
                self.table(lists::series(&[("x".into(), xs), ("y".into(), ys)])?)
            }
            _ => self.table(lists::records(items, header)),
        }
    }

    fn object(&mut self, object: Value, nesting: usize) -> Result {
        let members = &object.members();
        let is_result =
            ["status", "weight", "lower_bound"].iter().all(|key| member(members, key).is_some());
        let filled = members.iter().filter(|(_, value)| value.is_filled()).cloned();
        let (shapes, mut others): (Vec<_>, Vec<_>) = filled.partition(|(key, _)| is_shape(key));
        let mut is_flat = false;
        if geo::recognises(members) {
            others.clear();
            geo::read(&[object], is_result, self.reading)?;
        } else if let Some(points) = points_among(&others, !shapes.is_empty()) {
            others.retain(|(key, value)| value.offset() != points.offset() && key != "columns");
            is_flat = points.depth() == 1;
            self.value(points, members, nesting + 1)?;
        } else if shapes.is_empty() && are_named_points(&others) {
            self.table(lists::records(&object.items(), Vec::new()))?;
            let names = others.drain(..).map(|(name, _)| name.into_owned()).zip(1..);
            let names = names.filter(|&(_, row)| !self.choices.skips(row));
            self.reading.attributes.names = names.map(|(name, _)| name).collect();
        } else if let Some(columns) = take_columns(&mut others, !shapes.is_empty()) {
            self.table(lists::series(&columns)?)?;
        } else if shapes.is_empty() {
            let keys = list(" among ", &object.keys());
            return Err(object.fault(format!("no one list{keys} is called \"points\"")));
        }
        if !shapes.is_empty() {
            self.choices.check_indices_hold()?;
        }
        shapes::beside_points(members, is_flat, is_result, self.reading)?;
        if is_result {
            let attributes = &mut self.reading.attributes;
            if let Some(exported) = member(members, "attributes") {
                self.choices.check_indices_hold()?;
                exported.parse::<Exported>()?.restore(attributes);
            }
            attributes.map = member(members, "map").map_or(Ok(None), Value::parse)?;
        } else if !others.is_empty() {
            let keys: Vec<&str> = others.iter().map(|(key, _)| &**key).collect();
            self.reading.note(&format!("Skipped what is{}.", list(" under ", &keys)));
        }
        Ok(())
    }
}

/// What is under a key for points, or else the only list of records, where nothing else gives any.
fn points_among<'a>(members: &[Member<'a>], has_shapes: bool) -> Option<Value<'a>> {
    let keys: Vec<&str> = members.iter().map(|(key, _)| &**key).collect();
    let has_axes = !names::pairs(&keys).is_empty();
    let mut lists =
        members.iter().filter(|(key, list)| list.depth() == 2 && !is_among(INDICES, key));
    let only = lists.next().filter(|_| lists.next().is_none() && !has_axes && !has_shapes);
    member(members, if has_axes { "points" } else { POINTS }).or(only.map(|&(_, list)| list))
}

/// Whether each member is one point under its name, as in {"A": [1, 2], "B": …}.
fn are_named_points(members: &[Member]) -> bool {
    let is_point = |one: Value| {
        one.is_list() && one.items().len() == 2 || !names::pairs(&one.keys()).is_empty()
    };
    members.len() > 2 && members.iter().all(|&(_, value)| is_point(value))
}

/// Takes out the series that are named as axes are, or are as long as the longest. Beside shapes,
/// which have corners of their own, they are points only if they name x and y.
fn take_columns<'a>(members: &mut Vec<Member<'a>>, has_shapes: bool) -> Option<Vec<Member<'a>>> {
    let length = |(key, all): &Member| {
        (is_series(*all) && !is_among(INDICES, key)).then(|| all.items().len())
    };
    let most = members.iter().filter_map(length).max()?;
    let is_column = |one: &Member| {
        length(one).is_some_and(|own| own == most || names::possible_axis(&one.0).is_some())
    };
    let keys = Vec::from_iter(members.iter().filter(|one| is_column(one)).map(|(key, _)| key));
    let are_points = if has_shapes { !names::pairs(&keys).is_empty() } else { keys.len() > 1 };
    are_points.then(|| members.extract_if(.., |one| is_column(one)).collect())
}
