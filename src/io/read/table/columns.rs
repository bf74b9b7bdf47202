//! Decides which columns of a table hold the point.

use super::cell::{Kind, digits};
use super::ids::Ids;
use super::place::{Cells, Place, Sign};
use super::rows::Row;
use super::shape::Shape;
use crate::io::read::error::{excerpt, quote};
use crate::io::read::number::{has_fraction, is_number};
use crate::io::read::verdict::{Doubts, Topic};
use crate::io::read::{Choices, Preview, ReadError, names};

const PREVIEW_ROWS: usize = 5;

/// The first rows of data, and the names above them if there are any.
pub struct Columns<'a> {
    pub names: &'a [&'a str],
    pub rows: Vec<&'a Row<'a>>,
    pub shape: &'a Shape,
    /// The line of the header, or else of the first row.
    pub top: usize,
    /// Whether the file's extension says "x y z".
    pub is_xyz: bool,
}

impl Columns<'_> {
    /// The cell count of a full row.
    pub fn width(&self) -> usize {
        if self.names.is_empty() { self.shape.width } else { self.names.len() }
    }

    pub fn name(&self, column: usize) -> &str {
        self.names.get(column).copied().unwrap_or("")
    }

    pub fn cells(&self, column: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().map(move |row| row.cell(column))
    }

    pub fn title(&self, column: usize) -> String {
        match self.name(column) {
            "" => format!("column {}", column + 1),
            name => quote(name),
        }
    }

    pub fn find(&self, choices: &Choices, doubts: &mut Doubts) -> Result<Place, ReadError> {
        let named = match &choices.columns {
            Some(choice) => names::choose(choice, self.names, self.width()).map(Some),
            None => names::find(self.names),
        };
        if let Some(columns) = named.map_err(|cause| self.ask(cause))? {
            return Ok(self.two(columns, None, choices, doubts));
        }
        let by_content = self.by_content(doubts);
        let rival = match self.numeric()[..] {
            [x, y] => Some([x, y]),
            _ => by_content.as_ref().ok().map(|&(columns, _)| columns),
        };
        match self.one_cell(rival, doubts)? {
            Some(place) => Ok(place),
            None => {
                let (columns, ids) = by_content.map_err(|cause| self.ask(cause))?;
                Ok(self.two(columns, ids, choices, doubts))
            }
        }
    }

    pub fn ask(&self, cause: String) -> ReadError {
        ReadError::at(self.top, cause).asking_for_columns(self.preview(None))
    }

    pub fn too_many(count: usize) -> String {
        format!("{count} columns hold numbers, and no header says which are x and y")
    }

    /// The only two columns that can be x and y, and a third that has to be ids for that.
    fn by_content(&self, doubts: &mut Doubts) -> Result<([usize; 2], Option<usize>), String> {
        let sided = [0, 1].map(|axis| self.shape.columns(|kind| kind == Kind::Sided(axis)));
        if let ([x], [y]) = (&sided[0][..], &sided[1][..]) {
            return Ok(([*x, *y], None));
        } else if let Some(name) = self.names.iter().find(|name| names::is_axis(name)) {
            let name = quote(name);
            return Err(format!("the header has {name}, but no column for the other coordinate"));
        }
        let numeric = self.numeric();
        let ids = |column: usize| Ids::of(self.cells(column));
        // The whole file then decides: only if it bears the ids out do they outweigh the extension.
        let mut has_no_ids = || {
            let words =
                || ("column 1 may be ids or x".to_owned(), ["id x y", "x y z"].map(str::to_owned));
            !self.holds_ids(0)
                || numeric.len() == 3 && doubts.raise(Topic::Columns, self.top, words)
        };
        match numeric[..] {
            [x, y] => self.check_only_pair([x, y]).map(|()| ([x, y], None)),
            [id, x, y] if names::is_id(self.name(id)) => Ok(([x, y], None)),
            [0, 1, 2, ..] if self.is_xyz && has_no_ids() => Ok(([0, 1], None)),
            [id, x, y] if ids(id).are_distinct() => Ok(([x, y], Some(id))),
            [] | [_] if self.width() == 2 => Ok(([0, 1], None)),
            [] | [_] => Err("fewer than two columns hold numbers".to_owned()),
            _ => Err(Self::too_many(numeric.len())),
        }
    }

    /// The only two columns of numbers are not the point, if they are an id and a height beside
    /// coordinates in some form that is not read, or beside a column that is left empty.
    pub fn check_only_pair(&self, [x, y]: [usize; 2]) -> Result<(), String> {
        let has_ids = self.holds_ids(x);
        let is_doubtful = has_ids || names::is_height(self.name(y));
        let hides_point = |cell: &str| {
            let numbers =
                || cell.split(|c: char| !c.is_ascii_digit() && c != '.').filter(|n| is_number(n));
            numbers().filter(|number| has_fraction(number)).count() > 1
                || is_doubtful && (numbers().count() > 1 || digits(cell) > 8)
        };
        let mut others = (0..self.width()).filter(|column| ![x, y].contains(column));
        let is_empty = |column: usize| self.width() == 3 && self.shape.kind(column) == Kind::Empty;
        let is_named_so = names::is_id(self.name(x))
            || names::may_be_axis(self.name(y)) && !names::may_be_axis(self.name(x));
        if has_ids && (is_named_so || others.clone().any(is_empty)) {
            return Err(format!(
                "{} numbers the rows, and only one other column holds numbers",
                self.title(x)
            ));
        }
        match others.find(|&column| self.cells(column).all(hides_point)) {
            Some(column) => Err(format!(
                "{} may hold the points, in a form that is not read",
                self.title(column)
            )),
            None => Ok(()),
        }
    }

    fn numeric(&self) -> Vec<usize> {
        let is_numeric = |&column: &usize| match self.shape.kind(column) {
            Kind::Sided(_) => self.cells(column).any(has_fraction),
            kind => kind == Kind::Number,
        };
        (0..self.width()).filter(is_numeric).collect()
    }

    pub fn holds_ids(&self, column: usize) -> bool {
        Ids::of(self.cells(column)).are_numbering()
    }

    pub fn two(
        &self,
        columns: [usize; 2],
        ids: Option<usize>,
        choices: &Choices,
        doubts: &mut Doubts,
    ) -> Place {
        let signs = self.signs(columns, doubts);
        let mut cells = [0, 1].map(|axis| (columns[axis], signs[axis]));
        let is_chosen = choices.columns.is_some();
        if !is_chosen && (signs[0].axis() == Some(1) || signs[1].axis() == Some(0)) {
            cells.reverse();
        }
        let [x, y] = cells.map(|(column, _)| column);
        let is_obvious =
            self.numeric().len() <= 2 || ids.is_some_and(|id| Ids::of(self.cells(id)).count_rows());
        let mut notices = match self.names {
            [] if is_chosen || is_obvious && x < y => Vec::new(),
            [] => vec![format!("Column {} is taken as x, and column {} as y.", x + 1, y + 1)],
            _ => names::notices(self.name(x), self.name(y), is_chosen),
        };
        if signs != [Sign::Written; 2] {
            notices.push("West and south are taken as negative.".to_owned());
        }
        Place { cells: Cells::Two(cells), ids, notices }
    }

    pub fn preview(&self, chosen: Option<[usize; 2]>) -> Preview {
        let padded = |cells: &[&str]| -> Vec<String> {
            (0..self.width()).map(|column| excerpt(cells.get(column).unwrap_or(&""))).collect()
        };
        let rows = self.rows.iter().take(PREVIEW_ROWS).map(|row| padded(&row.cells)).collect();
        Preview { names: padded(self.names), rows, numeric: self.numeric(), chosen }
    }
}
