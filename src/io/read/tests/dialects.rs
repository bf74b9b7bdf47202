//! Any mix of dialects gives the points that were written, or none: never others.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::io::read::{Choices, read};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Point {
    Plain,
    /// With y first, under a header that says so.
    Named([&'static str; 2]),
    SidesInside(&'static str),
    SidesBeside,
    Wkt,
    OneCell,
    /// Each number after its axis, with y first.
    Keyed(&'static str),
    /// What stands before, between and after the two numbers.
    Grouped([&'static str; 3]),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Top {
    Nothing,
    Header,
    RowNames,
    Count,
    CountAndEdges(usize),
    ColumnNumbers,
}

#[derive(Clone, Debug)]
struct Dialect {
    separator: &'static str,
    point: Point,
    top: Top,
    /// How many digits follow the decimal mark.
    places: usize,
    has_decimal_comma: bool,
    groups_thousands: bool,
    /// With `$` for the row's number.
    label: Option<&'static str>,
    has_height: bool,
    has_description: bool,
    title: &'static str,
    remark: &'static str,
    has_commented_row: bool,
    /// The label of a last row with the points' mean.
    summary: Option<&'static str>,
    closing: &'static str,
    line_end: &'static str,
}

fn dialect() -> impl Strategy<Value = Dialect> {
    let names = select(&[["x", "y"], ["E", "N"], ["Länge", "Breite"], ["lon", "lat"]][..]);
    const GROUPS: [[&str; 3]; 4] =
        [["A(", ", ", ")"], ["P=(", "|", ")"], ["{", ",", "}"], ["\\left(", ",", "\\right)"]];
    let point = prop_oneof![
        4 => Just(Point::Plain),
        3 => names.prop_map(Point::Named),
        1 => select(&["", " ", "° "][..]).prop_map(Point::SidesInside),
        1 => Just(Point::SidesBeside),
        1 => Just(Point::Wkt),
        1 => Just(Point::OneCell),
        1 => select(&["=", ": ", " = "][..]).prop_map(Point::Keyed),
        2 => select(&GROUPS[..]).prop_map(Point::Grouped),
    ];
    let top = prop_oneof![
        select(&[Top::Nothing, Top::Header, Top::RowNames, Top::Count, Top::ColumnNumbers][..]),
        select(&[Top::Nothing, Top::Header][..]),
        (0..6usize).prop_map(Top::CountAndEdges),
    ];
    let rare = || prop::bool::weighted(0.2);
    let cells =
        (select(&[" ", "\t", ",", ", ", ";", " | "][..]), point, top, 0..5usize, rare(), rare());
    let label = prop::option::of(select(&["$", "P$", "#$", "10$"][..]));
    let title = select(&["", "", "", "NACA 2412\n", "Survey of 2024\n\n", "# 12 points\n"][..]);
    let summary = prop::option::weighted(0.2, select(&["Mean", "Moyenne"][..]));
    let closing = select(&["", "\n", "\nEOF\n", "", "\n\n# edges\n0 1\n1 2\n"][..]);
    let ends = (closing, select(&["\n", "\r\n"][..]), summary);
    let rest = (
        label,
        rare(),
        rare(),
        title,
        select(&["", "", "", " # corner", "#corner"][..]),
        rare(),
        ends,
    );
    (cells, rest).prop_map(|(cells, rest)| {
        let (separator, point, top, places, comma, groups) = cells;
        let (label, has_height, has_description, title, remark, has_commented_row, ends) = rest;
        // These marks cannot stand unquoted in a cell where they also separate cells.
        let has_cells =
            !matches!(point, Point::Wkt | Point::OneCell | Point::Keyed(_) | Point::Grouped(_));
        Dialect {
            separator,
            point,
            top,
            places,
            has_decimal_comma: comma && has_cells && !separator.contains(','),
            groups_thousands: groups && has_cells && separator != " ",
            label,
            has_height,
            has_description,
            title,
            remark,
            has_commented_row,
            summary: ends.2.filter(|_| has_cells && label.is_some() && top == Top::Header),
            closing: ends.0,
            line_end: ends.1,
        }
    })
}

impl Dialect {
    fn number(&self, value: f64) -> String {
        let mut text = format!("{value:.*}", self.places);
        if self.groups_thousands && value.abs() >= 1000.0 {
            text.insert(text.find('.').unwrap_or(text.len()) - 3, ' ');
        }
        if self.has_decimal_comma { text.replace('.', ",") } else { text }
    }

    /// The names of the point's cells, and the cells.
    fn point_cells(&self, [x, y]: [f64; 2]) -> Vec<(&str, String)> {
        let sides = [if x < 0.0 { "W" } else { "E" }, if y < 0.0 { "S" } else { "N" }];
        let [x, y, east, north] = [x, y, x.abs(), y.abs()].map(|value| self.number(value));
        match self.point {
            Point::Plain => vec![("a", x), ("b", y)],
            Point::Named([x_name, y_name]) => vec![(y_name, y), (x_name, x)],
            Point::SidesInside(gap) => {
                vec![("lat", north + gap + sides[1]), ("lon", east + gap + sides[0])]
            }
            Point::SidesBeside => {
                vec![
                    ("lat", north),
                    ("NS", sides[1].into()),
                    ("lon", east),
                    ("EW", sides[0].into()),
                ]
            }
            Point::Keyed(sign) => vec![("a", format!("y{sign}{y}")), ("b", format!("x{sign}{x}"))],
            Point::Grouped([open, between, close]) => {
                vec![("at", format!("{open}{x}{between}{y}{close}"))]
            }
            Point::Wkt => vec![("geom", format!("\"POINT ({x} {y})\""))],
            Point::OneCell => vec![("latlon", format!("\"{y}, {x}\""))],
        }
    }

    fn cells(&self, index: usize, point: [f64; 2]) -> Vec<(&str, String)> {
        // Only some labels start with a hash, as in a list of names.
        let label = self.label.map(|form| if form == "#$" && index % 3 != 1 { "P$" } else { form });
        let label = label.map(|form| ("id", form.replace('$', &format!("{:02}", index + 1))));
        let height = ("height", self.number(100.25 + (index * 7 % 5) as f64));
        let description = ("note", ["TREE", "TOP OF KERB", ""][index % 3].to_owned());
        let extras =
            [self.has_height.then_some(height), self.has_description.then_some(description)];
        label
            .into_iter()
            .chain(self.point_cells(point))
            .chain(extras.into_iter().flatten())
            .collect()
    }

    fn top(&self) -> Top {
        match (self.point, self.top) {
            // Nothing else would say that y comes first.
            (Point::Named(_) | Point::OneCell, top) if top != Top::RowNames => Top::Header,
            // The same bytes would be a file whose first point is (0, 1).
            (_, Top::ColumnNumbers) if self.separator == " " || self.places == 0 => Top::Nothing,
            (_, top) => top,
        }
    }

    fn write(&self, points: &[[f64; 2]]) -> String {
        let line =
            |cells: Vec<String>| cells.join(self.separator).trim_end_matches([',', ' ']).to_owned();
        let names = || self.cells(0, points[0]).into_iter().map(|(name, _)| name);
        let count = points.len().to_string();
        let mut lines = match self.top() {
            Top::Nothing => vec![],
            Top::Header => vec![line(names().map(str::to_owned).collect())],
            Top::RowNames => vec![line(names().map(|name| format!("\"{name}\"")).collect())],
            Top::Count => vec![count],
            Top::CountAndEdges(edges) => vec![line(vec![count, edges.to_string()])],
            Top::ColumnNumbers => vec![line((0..names().count()).map(|n| n.to_string()).collect())],
        };
        let row = |index: usize, point: [f64; 2]| {
            let name = (self.top() == Top::RowNames).then(|| format!("\"{}\"", index + 1));
            let cells = self.cells(index, point).into_iter().map(|(_, cell)| cell);
            line(name.into_iter().chain(cells).collect())
        };
        for (index, &point) in points.iter().enumerate() {
            lines.push(row(index, point) + if index % 4 == 0 { self.remark } else { "" });
            if self.has_commented_row && index == 3 {
                lines.push(format!("#{}", row(51, [55.0, 55.0])));
            }
        }
        if let Some(label) = self.summary {
            let mean = [0, 1]
                .map(|axis| points.iter().map(|p| p[axis]).sum::<f64>() / points.len() as f64);
            let cells = self.cells(0, mean).into_iter().skip(1).map(|(_, cell)| cell);
            lines.push(line([label.to_owned()].into_iter().chain(cells).collect()));
        }
        if let Top::CountAndEdges(edges) = self.top() {
            lines.extend((0..edges).map(|end| line(vec![end.to_string(), (end + 1).to_string()])));
        }
        format!("{}{}{}", self.title, lines.join("\n"), self.closing).replace('\n', self.line_end)
    }
}

#[test]
fn a_mix_of_dialects_gives_its_points_or_none() {
    let count = std::env::var("MWT_MIXES").map_or(2000, |count| count.parse().unwrap());
    let mut runner = TestRunner::deterministic();
    let points = select(&[90.0, 900.0, 9000.0][..])
        .prop_flat_map(|size: f64| prop::collection::vec([-size..size, -size..size], 8..20));
    let cases = (points, dialect());
    let (mut answered, mut misread) = (0, Vec::new());
    for _ in 0..count {
        let (points, dialect) = cases.new_tree(&mut runner).unwrap().current();
        let rounded = |value: f64| format!("{value:.*}", dialect.places).parse::<f64>().unwrap();
        let points: Vec<[f64; 2]> = points.iter().map(|point| point.map(rounded)).collect();
        let text = dialect.write(&points);
        match read(&text, "", &Choices::default()) {
            Ok(reading) if reading.points == points => answered += 1,
            Ok(reading) => misread.push(format!("{text:?} as {:?}", reading.points)),
            Err(_) => {}
        }
    }
    assert!(
        misread.is_empty(),
        "{} are misread and {answered} read:\n{}",
        misread.len(),
        misread.join("\n")
    );
    // Refusing everything would pass so far.
    assert!(3 * answered > count, "only {answered} are read");
}
