//! Numbers as programs and spreadsheets write them.

use serde::{Deserialize, Serialize};

use super::error::quote;

/// The mark before a number's fraction. The other one may group thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Decimal {
    Point,
    Comma,
}

/// The point in two cells of a format whose numbers are plain.
pub fn point(x: &str, y: &str) -> Result<[f64; 2], String> {
    Ok([finite(x.parse().ok(), x, "x")?, finite(y.parse().ok(), y, "y")?])
}

/// The value that was found in a cell, or why that is no coordinate on the axis.
pub fn finite(value: Option<f64>, cell: &str, axis: &str) -> Result<f64, String> {
    match value {
        Some(value) if value.is_finite() => Ok(value),
        Some(_) => Err(format!("{axis} is {}, but may not be NaN or infinite", quote(cell))),
        None if cell.is_empty() => Err(format!("{axis} is missing")),
        None => Err(format!("{axis} is {}, which is not a number", quote(cell))),
    }
}

/// Whether the cell is a number with either decimal mark.
pub fn is_number(cell: &str) -> bool {
    parse(cell, Decimal::Point).or_else(|| parse(cell, Decimal::Comma)).is_some()
}

/// The cell's value, NaN and infinity included.
#[inline(always)]
pub fn parse(cell: &str, decimal: Decimal) -> Option<f64> {
    let plain = match decimal {
        Decimal::Point => cell.parse().ok(),
        Decimal::Comma if cell.contains('.') || cell.trim_matches(',') != cell => None,
        Decimal::Comma => cell.replace(',', ".").parse().ok(),
    };
    let angle = || cell.contains(['°', 'º']).then(|| degrees(cell, decimal))?;
    plain.or_else(|| parse_formatted(cell, decimal)).or_else(angle)
}

/// A whole number in plain digits, as counts and indices are written.
pub fn whole(cell: &str) -> Option<usize> {
    cell.parse().ok().filter(|_| !cell.starts_with('+'))
}

pub fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

/// The greatest value less the least.
pub fn spread(values: impl Iterator<Item = f64>) -> f64 {
    let (least, most) = crate::geometry::range(values);
    most - least
}

/// An angle in degrees, minutes and perhaps seconds, as in 49°26'22.9".
pub fn degrees(cell: &str, decimal: Decimal) -> Option<f64> {
    let size = cell.strip_prefix(['-', '−']).unwrap_or(cell);
    let parts = size.split(|mark| "°º'′’\"″”: ".contains(mark)).filter(|part| !part.is_empty());
    let value = |part| parse_formatted(part, decimal).filter(|value| (0.0..60.0).contains(value));
    let minutes = match Vec::from_iter(parts.clone().skip(1).take(3))[..] {
        [minutes] => value(minutes)?,
        [minutes, seconds] if whole(minutes).is_some() => value(minutes)? + value(seconds)? / 60.0,
        _ => return None,
    };
    let angle = whole(parts.clone().next()?)? as f64 + minutes / 60.0;
    Some(if size.len() < cell.len() { -angle } else { angle })
}

/// What groups thousands, whichever the decimal mark is.
const GROUPING: [char; 6] = [' ', '\u{A0}', '\u{2009}', '\u{202F}', '\'', '’'];

fn parse_formatted(cell: &str, decimal: Decimal) -> Option<f64> {
    let (mark, other) = if decimal == Decimal::Point { ('.', ',') } else { (',', '.') };
    let is_mixed = cell.contains(other) && cell.contains(GROUPING);
    // "1," is a number and then a separator.
    if is_mixed || cell.starts_with(char::is_alphabetic) || cell.trim_matches(',') != cell {
        return None;
    }
    let plain = |letter: char| match letter {
        '−' | '–' | '－' => '-',
        '０'..='９' => char::from((letter as u32 - '０' as u32) as u8 + b'0'),
        '．' if mark == '.' => '.',
        // Fortran's exponent.
        'D' | 'd' if cell.contains(mark) => 'e',
        _ if letter == other || GROUPING.contains(&letter) => '\'',
        _ if letter == mark => '.',
        _ => letter,
    };
    let plain: String = cell.trim_end_matches(['°', 'º']).chars().map(plain).collect();
    let (integer, fraction) = plain.split_once('.').unwrap_or((&plain, ""));
    let is_grouped = |(first, rest): (&str, &str)| {
        let is_three = |group: &str| group.len() == 3 && whole(group).is_some();
        first.len() <= 3 && whole(first) > Some(0) && rest.split('\'').all(is_three)
    };
    let groups = integer.trim_start_matches(['-', '+']).split_once('\'');
    (groups.is_none_or(is_grouped) && !fraction.contains('\''))
        .then(|| plain.replace('\'', "").parse().ok())?
}
