//! Decides which columns of a table hold the point.

use super::cell::{Kind, digits, halves, is_bracketed};
use super::ids::TOO_MANY;
use super::place::{Form, Place, Sign};
use super::rows::Row;
use super::signs;
use super::top::Table;
use crate::io::read::attempt::{Attempt, ORDERS, Topic};
use crate::io::read::error::{Result, quote, refuse};
use crate::io::read::number::{has_fraction, is_number};
use crate::io::read::{compass, names};

/// The columns of x and y, and a third that has to be ids for that.
type Columns = ([usize; 2], Option<usize>);

pub fn find(table: &Table, attempt: &mut Attempt) -> Result<Place> {
    let named = match &attempt.choices.columns {
        Some(choice) => names::choose(choice, table.names(), table.width()).map(Some),
        None => names::find(table.names()),
    };
    if let Some(columns) = named.map_err(|cause| table.ask(cause))? {
        return Ok(two_columns(table, (columns, None), attempt));
    }
    let by_content = by_content(table, attempt);
    // Two plain columns may compete with a cell that holds both coordinates.
    let rival = table.numeric().try_into().ok().or(by_content.as_ref().ok().map(|found| found.0));
    let has_no_rival = rival.is_none_or(|rival| check_only_pair(table, rival).is_err());
    let holds_points = |&column: &usize| match table.shape.kind(column) {
        Kind::Pair => has_no_rival || table.cells(column).any(|c| c.contains(['.', ',', '(', '['])),
        kind => kind == Kind::Geometry,
    };
    match (0..table.shape.kinds.len()).filter(holds_points).collect::<Vec<_>>()[..] {
        [] => by_content.map(|columns| two_columns(table, columns, attempt)),
        [column] => Ok(one_cell(table, column, rival, attempt)),
        [a, b, ..] => {
            let [a, b] = [a, b].map(|column| names::title(table.names(), column));
            refuse!(table.line(), "both {a} and {b} hold points; keep one")
        }
    }
}

/// The only two columns that can be x and y.
fn by_content(table: &Table, attempt: &mut Attempt) -> Result<Columns> {
    let sided = [0, 1].map(|axis| table.shape.columns(|kind| kind == Kind::Sided(axis)));
    let lone_axis = table.names().iter().find(|name| names::is_axis(name));
    if let ([x], [y]) = (&sided[0][..], &sided[1][..]) {
        return Ok(([*x, *y], None));
    } else if let Some(name) = lone_axis.map(|name| quote(name)) {
        return Err(table.ask(format!("the header has {name}, but no column for the other axis")));
    }
    let (numeric, is_xyz) = (table.numeric(), attempt.extension == "xyz");
    let may_be_ids = |column: usize| {
        // "82,416" is whole only if its comma groups thousands.
        let has_commas = table.cells(column).any(|cell| cell.contains(','));
        table.ids(column).span().is_some() && (!has_commas || table.ids(column).are_numbering())
    };
    // The whole file then decides: only if it bears the ids out do they outweigh the extension.
    let mut is_x = || attempt.doubt(Topic::Columns, table.line(), "column 1", &["an id", "x"]) == 1;
    let mut has_no_ids = || !table.ids(0).are_numbering() || numeric.len() == 3 && is_x();
    match numeric[..] {
        [x, y] => check_only_pair(table, [x, y]).map(|()| ([x, y], None)),
        [id, x, y] if names::is_id(table.name(id)) => Ok(([x, y], None)),
        [0, 1, 2, ..] if is_xyz && has_no_ids() => Ok(([0, 1], None)),
        [id, x, y] if may_be_ids(id) => Ok(([x, y], Some(id))),
        [] | [_] if table.width() == 2 => Ok(([0, 1], None)),
        [] | [_] => Err(table.ask("fewer than two columns hold numbers")),
        _ => Err(table.ask(format!("{} {TOO_MANY}", numeric.len()))),
    }
}

/// The only two columns of numbers are not the point, if they are an index and one series, or an id
/// and a height beside coordinates in some form that is not read.
fn check_only_pair(table: &Table, [x, y]: [usize; 2]) -> Result {
    let (ids, [x_name, y_name]) = (table.ids(x), [x, y].map(|column| table.name(column)));
    let (has_ids, counts_rows) = (ids.are_numbering(), ids.count_rows());
    let others: Vec<usize> = (0..table.width()).filter(|column| ![x, y].contains(column)).collect();
    let ask = |column, cause| table.ask(format!("{} {cause}", names::title(table.names(), column)));
    // A title of one word also leaves the first column without a name.
    let has_corner = |header: &Row| !header.text.starts_with(char::is_alphabetic);
    let both_count_rows = counts_rows && table.ids(y).count_rows();
    let is_cut_off = |cell: &str| cell.strip_suffix(',').is_some_and(is_number);
    let is_unnamed = x_name.starts_with("Unnamed")
        || x_name.is_empty() && table.header.as_ref().is_some_and(has_corner);
    let signs_of_index = [
        names::is_id(x_name) || is_unnamed,
        names::may_be_axis(y_name) && !names::may_be_axis(x_name),
        both_count_rows && !others.is_empty() && table.rows.len() > 2,
        others.iter().any(|&column| table.cells(column).any(is_cut_off)),
        others.len() == 1 && table.shape.kind(others[0]) == Kind::Empty,
        others.iter().filter(|&&column| table.cells(column).all(has_fraction)).count() > 1,
    ];
    let only_one = "numbers the rows, and only one other column holds plain numbers";
    // A data frame's own index was never data, but a sheet with an empty corner may have x there.
    let is_sheet = table.rows.iter().any(|row| row.text.contains('\t'));
    if has_ids && is_unnamed && counts_rows && !is_sheet {
        refuse!(table.line(), "column {} {only_one}; if it is x, name it in the header", x + 1);
    } else if has_ids && signs_of_index.contains(&true) {
        return Err(ask(x, only_one));
    }
    let is_doubtful = has_ids || names::is_height(y_name);
    let hides_point = |cell: &str| {
        let numbers = cell.split(|c| !"0123456789.".contains(c)).filter(|part| is_number(part));
        numbers.clone().filter(|number| has_fraction(number)).count() > 1
            || is_doubtful && (numbers.count() > 1 || digits(cell) > 8)
    };
    let hiding = others.into_iter().find(|&column| table.cells(column).all(hides_point));
    hiding.map_or(Ok(()), |column| Err(ask(column, "may hold points in a form that is not read")))
}

/// The place of a point that has a column for each coordinate.
fn two_columns(table: &Table, (mut columns, ids): Columns, attempt: &mut Attempt) -> Place {
    let mut signs = signs::find(table, columns, attempt);
    let is_chosen = attempt.choices.columns.is_some();
    attempt.order_hint = attempt.order_hint.or(table.order_hint);
    let is_open = !table.is_named && signs == [Sign::Written; 2];
    let is_reversed = signs[0].axis() == Some(1) || signs[1].axis() == Some(0);
    if !is_chosen && (is_reversed || is_open && attempt.follows_order_hint()) {
        columns.reverse();
        signs.reverse();
    }
    let ([x, y], reading) = (columns, &mut attempt.reading);
    let is_obvious = table.numeric().len() <= 2 || ids.is_some_and(|id| table.ids(id).count_rows());
    if table.header.is_some() {
        reading.notices.extend(names::notices(table.name(x), table.name(y), is_chosen));
    } else if !is_chosen && (!is_obvious || y < x) {
        reading.note(&format!("Column {} is taken as x, and column {} as y.", x + 1, y + 1));
    }
    if signs.iter().any(|sign| !matches!(sign, Sign::Written | Sign::Detached)) {
        reading.note("West and south are taken as negative.");
    }
    reading.preview = Some(table.preview(Some(columns)));
    let form = if signs == [Sign::Written; 2] { Form::Plain } else { Form::Signed(signs) };
    Place { columns, form, ids }
}

/// The place of a point that has both coordinates in that column, unless two rivals have them.
fn one_cell(table: &Table, at: usize, rivals: Option<[usize; 2]>, attempt: &mut Attempt) -> Place {
    let title = |column: usize| names::title(table.names(), column);
    let is_wkt = table.shape.kind(at) == Kind::Geometry;
    if let Some([x, y]) = rivals.filter(|&[x, _]| !is_wkt && !table.ids(x).are_numbering()) {
        let ways = [format!("in {}", title(at)), format!("in {} and {}", title(x), title(y))];
        if attempt.doubt(Topic::OneCell, table.line(), "the point", &[&ways[0], &ways[1]]) == 1 {
            return two_columns(table, ([x, y], None), attempt);
        }
    }
    attempt.reading.note(&format!("The points are those in {}.", title(at)));
    let form = if is_wkt { Form::Geometry } else { Form::Pair(has_y_first(table, at, attempt)) };
    if form == Form::Pair(true) {
        attempt.reading.note("Their second number is taken as x.");
    }
    Place { columns: [at; 2], form, ids: None }
}

fn has_y_first(table: &Table, column: usize, attempt: &mut Attempt) -> bool {
    let has_sides = |cell: &str| halves(cell).is_some_and(|h| compass::axis_of(h[0]).is_some());
    let is_plain = table.width() == 1 || table.cells(column).all(is_bracketed);
    let subject = format!("the first number in {}", names::title(table.names(), column));
    match names::has_y_first(table.name(column)) {
        Some(has_y_first) => has_y_first,
        None if table.cells(column).all(has_sides) => false,
        None if is_plain && table.header.is_none() => attempt.follows_order_hint(),
        None => attempt.doubt(Topic::Order, table.line(), &subject, &ORDERS) == 1,
    }
}
