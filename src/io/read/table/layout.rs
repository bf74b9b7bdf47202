//! Which columns hold x, y, the height and the name, and how their numbers are written.

use super::rows::{Row, Table, counts_up, is_mostly, width};
use super::split::BLANKS;
use crate::io::read::compass::{self, Side};
use crate::io::read::error::{ReadError, Remedy, Result, expected, list, quote};
use crate::io::read::number::{self, Decimal, is_number};
use crate::io::read::{choices::Choices, names, text::is_missing, wkt};

/// Columns are given by their positions from 0.
pub struct Layout {
    /// Those of x and y. A column of WKT is both.
    pub axes: [usize; 2],
    pub height: Option<usize>,
    pub name: Option<usize>,
    /// Those of E or W, and of N or S.
    pub sides: [Option<usize>; 2],
    /// Whether each axis counts west or south.
    backwards: [bool; 2],
    /// None while no cell has shown it.
    pub decimal: Option<Decimal>,
    /// Between blanks, a row with no value in this column has lost a cell somewhere.
    last: Option<usize>,
    /// A number in this column means that a row's cells are out of place.
    end: usize,
    /// What the user must answer. The rest is then only a suggestion.
    pub question: Option<ReadError>,
}

/// x and y by their places: the only two columns of numbers, or the two after an id. Or why not.
fn by_place(table: &Table, body: &[Row]) -> ([usize; 2], Option<&'static str>) {
    let mut found = Vec::from_iter((0..width(body)).filter(|&at| is_mostly(body, at, is_number)));
    let is_unheaded = |at: usize| table.heading(at).is_empty() && !table.heading(at + 1).is_empty();
    found.retain(|&at| !is_unheaded(at) && !names::is_id(table.heading(at)));
    let has_spare = found.len() > 2;
    found.retain(|&at| !has_spare || !names::is_height(table.heading(at)));
    if found.len() > 2 && counts_up(body, found[0]) {
        found.remove(0);
    }
    let axis = |at: usize| names::possible_axis(table.heading(at));
    let is_misnamed = |x, y| axis(x) == Some(1) || (axis(x), axis(y)) == (None, Some(0));
    let has_dash = |at: usize| body.iter().any(|row| ["-", "−", "–"].contains(&row.cell(at)));
    let doubt = match found[..] {
        [] | [_] => Some("no two columns hold coordinates, and one that numbers the rows is none"),
        [x, y] if y > x + 1 => Some("the two columns of numbers stand apart"),
        [x, y] if is_misnamed(x, y) => Some("the header names only one of x and y"),
        [x, _] if x > 0 && has_dash(x - 1) => Some("the dash before x may be a minus sign"),
        [_, _] => None,
        _ => Some("more than two columns hold numbers, and no names say which are x and y"),
    };
    (found.first_chunk().copied().unwrap_or([0, 1]), doubt)
}

/// The decimal mark that one of the cells shows, or the cell that leaves it open.
fn decimal_mark<'a>(cells: &[&'a str], table: &Table) -> Result<Option<Decimal>, &'a str> {
    let fits = |cell: &str, mark| compass::value(cell, mark).is_some();
    let shown = |cell: &&str| match [Decimal::Point, Decimal::Comma].map(|mark| fits(cell, mark)) {
        [true, false] => Some(Decimal::Point),
        [false, true] => Some(Decimal::Comma),
        _ => None,
    };
    let open = cells.iter().find(|cell| cell.contains(',') && fits(cell, Decimal::Point));
    match (cells.iter().find_map(shown), open) {
        (None, Some(_)) if table.separator == Some(';') => Ok(Some(Decimal::Comma)),
        (None, Some(cell)) => Err(cell),
        (mark, _) => Ok(mark),
    }
}

impl Layout {
    /// `body` are the first rows that may be points.
    pub fn find(table: &Table, body: &[Row], choices: &Choices) -> Result<Self> {
        let all = 0..width(body).max(table.headings.len());
        let column =
            |holds: &dyn Fn(&str) -> bool| all.clone().find(|&at| is_mostly(body, at, holds));
        let chosen = |wanted: &str| names::position(wanted, &table.headings, all.end);

        let named = names::pairs(&table.headings);
        let has_lines = |&at: &usize| !is_mostly(body, at, wkt::is_point);
        let shapes = column(&wkt::starts).filter(|at| named.is_empty() || has_lines(at));
        let marked = [0, 1].map(|axis| column(&|cell| compass::axis_of(cell) == Some(axis)));
        let sides = [0, 1].map(|axis| column(&|cell| Side::of(cell).map(Side::axis) == Some(axis)));
        let is_y_up = table.question.is_some() && !table.is_typed;
        let ([x, y], doubt) = match (&choices.columns, shapes, &named[..], marked, sides) {
            (Some([x, y]), ..) => ([chosen(x)?, chosen(y)?], None),
            (_, Some(at), ..) => ([at; 2], None),
            // A mesh is asked about only where y seems to be up, so x and z are suggested.
            (_, _, &[[x, y]], ..) if is_y_up => ([x, y + 1], None),
            (_, _, [pair], ..) => (*pair, None),
            (_, _, [pair, ..], ..) => (*pair, Some("more than one pair is named as x and y are")),
            (.., [Some(x), Some(y)], _) => ([x, y], None),
            (.., [Some(x @ 1..), Some(y @ 1..)]) if x.abs_diff(y) == 2 => ([x - 1, y - 1], None),
            _ => by_place(table, body),
        };
        if x == y && shapes != Some(x) {
            return Err(ReadError::new("x and y must be different columns"));
        }
        let headed = |why| format!("{why}{}", list(": ", &table.headings));
        let doubt =
            table.question.clone().filter(|_| choices.columns.is_none()).or(doubt.map(headed));
        let is_geographic = names::are_geographic(table.heading(x), table.heading(y));
        let has_sides = is_geographic || sides == [Some(x + 1), Some(y + 1)];
        let sides = sides.map(|side| side.filter(|_| has_sides));
        let backwards =
            [0, 1].map(|axis| names::counts_backwards(table.heading([x, y][axis]), axis));
        let role = |choice: &Option<String>, fits: &[&dyn Fn(usize) -> bool]| {
            let free = all.clone().filter(|&at| at != x && at != y && !sides.contains(&Some(at)));
            match choice.as_deref() {
                Some("none") => Ok(None),
                Some(wanted) => chosen(wanted).map(Some),
                None => Ok(fits.iter().find_map(|fits| free.clone().find(|&at| fits(at)))),
            }
        };
        let is_height = |at| names::is_height(table.heading(at)) && is_mostly(body, at, is_number);
        let is_up = |at| table.heading(at) == "y" && table.heading(y) == "z";
        let height = role(&choices.height, &[&is_height, &is_up])?;
        let is_label = |at| table.heading(at).is_empty() || !is_mostly(body, at, is_number);
        let is_name = |at| names::is_name(table.heading(at));
        let is_id = |at| names::is_id(table.heading(at));
        let name = role(&choices.name, &[&is_name, &is_id, &|at| at < x.min(y) && is_label(at)])?;

        let numeric = [x, y, height.unwrap_or(x)];
        let cells: Vec<&str> = body.iter().flat_map(|row| numeric.map(|at| row.cell(at))).collect();
        let decimal =
            choices.decimal.map_or_else(|| decimal_mark(&cells, table), |mark| Ok(Some(mark)));
        let open = |cell| format!("the comma in {} may mark decimals or thousands", quote(cell));
        let question = (doubt.map(|why| ReadError::new(why).mended_by(Remedy::Columns)))
            .or(decimal.err().map(|cell| ReadError::new(open(cell)).mended_by(Remedy::Decimal)));

        let last_number = all.clone().rfind(|&at| is_mostly(body, at, is_number));
        let may_shift = table.separator == Some(BLANKS) && choices.columns.is_none();
        let last = last_number.filter(|&at| may_shift && at != x && at != y);
        let end = match last_number {
            _ if table.header > 0 => table.headings.len(),
            _ if choices.columns.is_some() => usize::MAX,
            _ => table.headings.len().max(last_number.unwrap_or(0).max(x.max(y)) + 1),
        };
        let decimal = decimal.unwrap_or(Some(Decimal::Point));
        Ok(Self { axes: [x, y], height, name, sides, backwards, decimal, last, end, question })
    }

    /// The cell's value and side, unless it has a comma that may mean two things.
    pub fn value(&self, cell: &str) -> Option<(f64, Option<Side>)> {
        let mark = self.decimal.or((!cell.contains(',')).then_some(Decimal::Point))?;
        compass::value(cell, mark)
    }

    fn coordinate(&self, row: &Row, axis: usize) -> Result<f64, String> {
        let cell = row.cell(self.axes[axis]);
        let (value, side) = self.value(cell).unzip();
        if value.is_none() && is_number(cell) {
            return Err(format!("{} has another decimal mark than the rows above", quote(cell)));
        }
        let value = number::finite(value, cell, ["x", "y"][axis])?;
        let beside = |cell| Side::of(cell).ok_or_else(|| expected("N, S, E or W", cell));
        match side.flatten().or(self.sides[axis].map(|at| beside(row.cell(at))).transpose()?) {
            Some(side) => side.apply(value, axis),
            None => Ok(if self.backwards[axis] { 0.0 - value } else { value }),
        }
    }

    /// The row's x and y, or why it is no point.
    #[inline(always)]
    pub fn point(&self, row: &Row) -> Result<[f64; 2], String> {
        let is_signed = self.sides != [None; 2] || self.backwards != [false; 2];
        let is_plain = !is_signed && self.decimal != Some(Decimal::Comma);
        let plain = |at| row.cell(at).parse().ok().filter(|value: &f64| value.is_finite());
        let point = match (plain(self.axes[0]), plain(self.axes[1])) {
            (Some(x), Some(y)) if is_plain => [x, y],
            _ => [self.coordinate(row, 0)?, self.coordinate(row, 1)?],
        };
        if self.last.is_some_and(|at| !is_number(row.cell(at)) && !is_missing(row.cell(at))) {
            return Err("this row has fewer numbers than the others".to_owned());
        }
        // The fraction of a mixed number, as in "3 1/2", is one too many as well.
        let is_value = |cell: &str| cell.split('/').all(is_number) || "¼½¾⅓⅔".contains(cell);
        match row.cell(self.end) {
            extra if extra.is_empty() || !is_value(extra) => Ok(point),
            extra => Err(format!("{} is one number too many for the columns", quote(extra))),
        }
    }
}
