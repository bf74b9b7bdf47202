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

/// A finite coordinate, or the reason why the cell is none. `axis` names it in that reason.
pub fn coordinate(cell: &str, decimal: Decimal, axis: &str) -> Result<f64, String> {
    match parse(cell, decimal) {
        Some(value) if value.is_finite() => Ok(value),
        Some(_) => Err(format!("{axis} is {}, but may not be NaN or infinite", quote(cell))),
        None if cell.is_empty() => Err(format!("{axis} is missing")),
        None => Err(format!("{axis} is {}, which is not a number", quote(cell))),
    }
}

/// The point in two cells of a format that allows no comma in them.
pub fn point(x: &str, y: &str) -> Result<[f64; 2], String> {
    let plain = |cell: &str, axis: &str| match cell.contains(',') {
        true => Err(format!("{axis} is {}, but this format allows no comma there", quote(cell))),
        false => coordinate(cell, Decimal::Point, axis),
    };
    Ok([plain(x, "x")?, plain(y, "y")?])
}

/// Whether the cell is a number with either decimal mark.
pub fn is_number(cell: &str) -> bool {
    value(cell).is_some()
}

/// The cell's value with either decimal mark.
pub fn value(cell: &str) -> Option<f64> {
    parse(cell, Decimal::Point).or_else(|| parse(cell, Decimal::Comma))
}

/// The cell's value, NaN and infinity included.
pub fn parse(cell: &str, decimal: Decimal) -> Option<f64> {
    let plain = cell.parse().ok().filter(|_| decimal == Decimal::Point);
    let angle = || cell.contains(DEGREES).then(|| degrees(cell, decimal))?;
    plain.or_else(|| parse_formatted(cell, decimal)).or_else(angle)
}

/// A whole number in plain digits, as counts and indices are written.
pub fn whole(cell: &str) -> Option<usize> {
    cell.parse().ok().filter(|_| !cell.starts_with('+'))
}

/// Whether the cell has a decimal mark with a digit before or after it.
pub fn has_fraction(cell: &str) -> bool {
    cell.contains(['.', ',']) && cell.contains(|letter: char| letter.is_ascii_digit())
}

/// The least and the greatest value. Where there is none, the first is the greater.
pub fn extremes(values: impl Iterator<Item = f64>) -> [f64; 2] {
    values.fold([f64::MAX, f64::MIN], |[least, most], value| [least.min(value), most.max(value)])
}

pub const DEGREES: [char; 2] = ['°', 'º'];
/// The marks of minutes and seconds.
pub const PRIMES: [char; 6] = ['\'', '′', '’', '"', '″', '”'];

/// An angle in degrees, minutes and perhaps seconds, as in 49°26'22.9".
pub fn degrees(cell: &str, decimal: Decimal) -> Option<f64> {
    let size = cell.strip_prefix(['-', '−']).unwrap_or(cell);
    let is_mark = |c: char| DEGREES.contains(&c) || PRIMES.contains(&c) || c == ':' || c == ' ';
    let parts = size.split(is_mark).filter(|part| !part.is_empty());
    let value = |part: &str| {
        let is_plain = part.bytes().all(|byte| byte.is_ascii_digit() || b".,".contains(&byte));
        parse_formatted(part, decimal).filter(|&value| is_plain && value < 60.0)
    };
    let angle = match parts.take(4).collect::<Vec<_>>()[..] {
        [degrees, minutes] => whole(degrees)? as f64 + value(minutes)? / 60.0,
        [degrees, minutes, seconds] if whole(minutes).is_some() => {
            whole(degrees)? as f64 + value(minutes)? / 60.0 + value(seconds)? / 3600.0
        }
        _ => return None,
    };
    Some(if size.len() < cell.len() { -angle } else { angle })
}

/// Longer than any double written out in full.
const LONGEST: usize = 1100;
/// What groups thousands, whichever the decimal mark is.
const GROUPING: [char; 6] = [' ', '\u{A0}', '\u{2009}', '\u{202F}', '\'', '’'];

fn parse_formatted(cell: &str, decimal: Decimal) -> Option<f64> {
    let is_word = || cell.bytes().any(|b| b.is_ascii_alphabetic() && !b"eEdD".contains(&b));
    // "1," is a number and then a separator.
    if cell.len() > LONGEST || is_word() || cell.ends_with(',') || cell.starts_with(',') {
        return None;
    }
    let (mark, other) = if decimal == Decimal::Point { ('.', ',') } else { (',', '.') };
    let plain: String = (cell.trim_end_matches(DEGREES).chars())
        .map(|letter| match letter {
            '−' | '–' | '－' => '-',
            '０'..='９' => char::from((letter as u32 - '０' as u32) as u8 + b'0'),
            '．' if mark == '.' => '.',
            // Fortran's exponent.
            'D' | 'd' if cell.contains(mark) => 'e',
            _ if letter == other || GROUPING.contains(&letter) => '\'',
            _ if letter == mark => '.',
            _ => letter,
        })
        .collect();
    if !plain.contains('\'') {
        return plain.parse().ok();
    }
    let (whole, fraction) = plain.split_once('.').unwrap_or((&plain, ""));
    let is_mixed = cell.contains(other) && cell.contains(GROUPING);
    let is_grouped = is_grouped(whole, '\'') && !fraction.contains('\'') && !is_mixed;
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
