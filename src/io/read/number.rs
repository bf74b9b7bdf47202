//! Numbers as programs and spreadsheets write them.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::error::quote;

/// The mark before a number's fraction. The other one may group thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Decimal {
    Point,
    Comma,
}

/// A finite coordinate, or the reason why the cell is none. `axis` names it in that reason.
pub fn coordinate(cell: &str, decimal: Decimal, axis: &str) -> Result<f64, String> {
    match parse(cell, decimal) {
        Some(value) if value.is_finite() => Ok(value),
        Some(_) => Err(format!("{axis} is {}, but may not be NaN or infinite", quote(cell))),
        None if cell.is_empty() => Err(format!("{axis} is missing")),
        None => Err(format!("{axis} is {}, which is not a number", quote(cell))),
    }
}

/// The point in two cells that use decimal points.
pub fn point(x: &str, y: &str) -> Result<[f64; 2], String> {
    Ok([plain_coordinate(x, "x")?, plain_coordinate(y, "y")?])
}

fn plain_coordinate(cell: &str, axis: &str) -> Result<f64, String> {
    if cell.contains(',') {
        return Err(format!("{axis} is {}, but this format allows no comma there", quote(cell)));
    }
    coordinate(cell, Decimal::Point, axis)
}

/// Whether the cell is a number with either decimal mark.
pub fn is_number(cell: &str) -> bool {
    parse(cell, Decimal::Point).or_else(|| parse(cell, Decimal::Comma)).is_some()
}

/// The cell's value, NaN and infinity included.
pub fn parse(cell: &str, decimal: Decimal) -> Option<f64> {
    if decimal == Decimal::Point
        && let Ok(value) = cell.parse()
    {
        return Some(value);
    }
    parse_formatted(cell, decimal)
}

/// Longer than any double written out in full.
const LONGEST: usize = 1100;

fn parse_formatted(cell: &str, decimal: Decimal) -> Option<f64> {
    if cell.len() > LONGEST {
        return None;
    }
    let (mark, other) = if decimal == Decimal::Point { ('.', ',') } else { (',', '.') };
    let plain: String = (cell.trim_end_matches('°').chars())
        .map(|letter| match letter {
            '−' | '–' | '－' => '-',
            '０'..='９' => char::from((letter as u32 - '０' as u32) as u8 + b'0'),
            '．' if mark == '.' => '.',
            // Fortran's exponent.
            'D' | 'd' if cell.contains(mark) => 'e',
            '\u{A0}' | '\u{2009}' | '\u{202F}' | '\'' | '’' => '\'',
            _ if letter == other => '\'',
            _ if letter == mark => '.',
            _ => letter,
        })
        .collect();
    // "1," is a number and then a separator.
    if cell.ends_with(',') || cell.starts_with(',') {
        return None;
    }
    if !plain.contains('\'') {
        return plain.parse().ok();
    }
    let (whole, fraction) = plain.split_once('.').unwrap_or((&plain, ""));
    let is_grouped = is_grouped(whole, '\'') && !fraction.contains('\'');
    is_grouped.then(|| plain.replace('\'', "").parse().ok())?
}

/// Whether this is a whole number with `mark` between its thousands.
pub fn is_grouped(text: &str, mark: char) -> bool {
    let Some((first, rest)) = text.trim_start_matches(['-', '+']).split_once(mark) else {
        return false;
    };
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    (1..=3).contains(&first.len())
        && is_digits(first)
        && !first.starts_with('0')
        && rest.split(mark).all(|group| group.len() == 3 && is_digits(group))
}
