//! Lists of points: a record for each, a list for each axis, or all numbers in a row.

use super::geo;
use super::record::Reader;
use super::value::{Kind, Value};
use crate::io::read::attempt::Topic;
use crate::io::read::error::{Result, quote, refuse};
use crate::io::read::number::extremes;

/// A flat list of fewer numbers is one point.
pub const SHORTEST_FLAT: usize = 6;

/// Whether it is a list that starts with a scalar, and has at least that many items.
pub fn is_flat(list: Value, length: usize) -> bool {
    list.kind() == Kind::List && !list.holds_records() && list.items().nth(length - 1).is_some()
}

impl<'a> Reader<'a> {
    pub fn list(&mut self, list: Value<'a>) -> Result {
        match list.items().take(3).collect::<Vec<_>>()[..] {
            _ if is_flat(list, SHORTEST_FLAT) => self.flat(list),
            _ if !list.holds_records() => self.record(list),
            [first, ..] if first.holds_records() && !first.is_empty() => {
                refuse!(first.line(), "these may be rings or lines; save them as GeoJSON or WKT")
            }
            // Two points would be too few, so these are two axes.
            [xs, ys] if is_flat(xs, 3) && self.attempt.choices.columns.is_none() => {
                self.attempt.reading.note("The first list is taken as x, and the second as y.");
                self.series([xs, ys])
            }
            _ => list.items().try_for_each(|item| self.record(item)),
        }
    }

    pub fn record(&mut self, record: Value<'a>) -> Result {
        let point = match record.kind() {
            Kind::List => self.in_list(record)?,
            Kind::Object => match record.members()? {
                members if geo::recognises(&members) => return self.geojson(record, &members),
                members => self.in_object(record, &members)?,
            },
            Kind::Scalar => return Err(record.expected("a point")),
        };
        self.attempt.reading.push(point)
    }

    /// x, y, x, y, … in one list, or else x, y, z where the file says so or shows signs of that.
    fn flat(&mut self, list: Value<'a>) -> Result {
        const WAYS: [&str; 2] = ["x and y in turn", "x, y and z in turn"];
        self.attempt.choices.check_no_columns("one flat list of numbers")?;
        let (count, line) = (list.items().count(), list.line());
        // MATLAB prints a matrix with no commas, and may have all of x on its first line.
        let rows = list.written().trim_matches(['[', ']']).trim();
        let widths = rows.lines().map(|row| row.split_whitespace().count());
        let is_two_rows = !rows.contains(',') && widths.eq([count / 2; 2]);
        let ways = [WAYS[0], "a row of x above a row of y"];
        if is_two_rows && self.attempt.doubt(Topic::TwoRows, line, "the list", &ways) == 1 {
            let ys = list.items().skip(count / 2);
            return list.items().zip(ys).try_for_each(|(x, y)| self.push(x, y));
        }
        let dimensions = match self.dimensions {
            // TSPLIB calls the count of the points their dimension.
            Some(stated) if stated <= 3 || stated != count / 2 => stated,
            _ if !suggests_triples(list, count) => 2,
            _ => 2 + self.attempt.doubt(Topic::Triples, line, "the list", &WAYS),
        };
        if !(2..=3).contains(&dimensions) {
            refuse!(line, "the points have {dimensions} dimensions, but must lie in a plane");
        } else if !count.is_multiple_of(dimensions) {
            let groups = ["pairs of x and y", "triples of x, y and z"][dimensions - 2];
            refuse!(line, "the list has {count} values, which make no {groups}");
        }
        self.attempt.reading.note(&format!("The list is read as {}.", WAYS[dimensions - 2]));
        let axis = |first: usize| list.items().skip(first).step_by(dimensions);
        axis(0).zip(axis(1)).try_for_each(|(x, y)| self.push(x, y))
    }

    /// All of x and all of y: in two lists, or in two objects by the names of the rows.
    pub fn series(&mut self, [xs, ys]: [Value<'a>; 2]) -> Result {
        let [x_count, y_count] = [xs, ys].map(|series| series.entries().count());
        if x_count != y_count {
            refuse!(ys.line(), "there are {x_count} values of x, but {y_count} of y");
        }
        for ((x_row, x), (y_row, y)) in xs.entries().zip(ys.entries()) {
            if x_row != y_row {
                refuse!(y.line(), "x has the row {} where y has {}", quote(x_row), quote(y_row));
            }
            self.push(x, y)?;
        }
        Ok(())
    }

    fn push(&mut self, x: Value, y: Value) -> Result {
        self.point(x, [x.text(), y.text()]).and_then(|point| self.attempt.reading.push(point))
    }
}

/// Whether every third value varies as little as a height does, or each line holds three.
fn suggests_triples(list: Value, count: usize) -> bool {
    let [x_span, y_span, z_span] = [0, 1, 2].map(|first| {
        let values = list.items().skip(first).step_by(3).take(1000);
        let [least, most] = extremes(values.filter_map(|value| value.text().parse().ok()));
        most - least
    });
    let is_level = z_span == 0.0 || count > 3 * SHORTEST_FLAT && 4.0 * z_span < x_span.min(y_span);
    let lines: Vec<usize> = list.items().take(7).map(Value::line).collect();
    let has_lines_of_three = lines.chunk_by(|a, b| a == b).map(<[_]>::len).eq([3, 3, 1]);
    count.is_multiple_of(3) && (count > SHORTEST_FLAT && is_level || has_lines_of_three)
}
