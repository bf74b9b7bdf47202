//! Points that brackets or marks group: "A(1, 2)", "{{1, 2}, {3, 4}}", "[1 2; 3 4; 5 6]", "A: 1, 2".

use std::ops::Range;

use crate::io::read::number::{self, Decimal, has_digit};
use crate::io::read::text::lines;

/// Points, each with the part of the text that it accounts for. A third value is a height.
pub type Found = Vec<(Range<usize>, Vec<f64>)>;

/// A number with either decimal mark, or a fraction such as 3/2.
pub fn value(text: &str) -> Option<f64> {
    let mark = if text.contains(',') { Decimal::Comma } else { Decimal::Point };
    let (above, below) = text.trim().split_once('/').unwrap_or((text.trim(), "1"));
    let value = number::parse(above, mark)? / number::parse(below, mark)?;
    (value.is_finite() && !text.trim().contains([' ', '°'])).then_some(value)
}

/// Two numbers with a semicolon, a bar, a comma or blanks between them.
fn pair(text: &str) -> Option<Vec<f64>> {
    let mark = [';', '|', ',', '\t', ' '].into_iter().find(|&mark| text.trim().contains(mark))?;
    let (x, y) = text.trim().split_once(mark).filter(|(_, y)| !y.trim().contains(mark))?;
    Some(vec![value(x)?, value(y)?])
}

/// Three or more pairs, as in "1 2; 3 4; 5 6" or "1,2 3,4 5,6".
fn pairs(text: &str) -> Option<Vec<Vec<f64>>> {
    [';', ',', ' '].into_iter().find_map(|mark| {
        let parts = text.split([mark, '\n']).filter(|part| !part.trim().is_empty());
        parts.map(pair).collect::<Option<Vec<_>>>().filter(|pairs| pairs.len() > 2)
    })
}

/// What stands in each pair of brackets that has none inside.
pub fn innermost(text: &str) -> impl Iterator<Item = Range<usize>> {
    let brackets = || text.match_indices(['(', '[', '{', ')', ']', '}']);
    let pairs = brackets().zip(brackets().skip(1));
    let closed =
        pairs.filter(|((_, open), (_, close))| "([{".contains(open) && ")]}".contains(close));
    closed.map(|((start, _), (end, _))| start + 1..end)
}

pub fn bracketed(text: &str) -> Found {
    let points = |inside: Range<usize>| {
        let content = &text[inside.clone()];
        let points = pair(content).map(|pair| vec![pair]).or_else(|| pairs(content));
        points.into_iter().flatten().map(move |point| (inside.start - 1..inside.end + 1, point))
    };
    innermost(text).flat_map(points).collect()
}

/// One line that is a list of pairs, or "A: 1, 2" or "3. 1.5, 2" on each line.
pub fn unbracketed(text: &str) -> Found {
    let span = |part: &str| {
        let start = part.as_ptr().addr() - text.as_ptr().addr();
        start..start + part.len()
    };
    if let Some(points) = lines(text).nth(1).is_none().then(|| pairs(text)).flatten() {
        return points.into_iter().map(|point| (span(text), point)).collect();
    }
    let labelled = |(_, line): (usize, &str)| {
        let (label, rest) = line.split_once(": ").or(line.split_once(' '))?;
        let is_letter = label.len() == 1 && !has_digit(label) && label != "-";
        let is_label = line.contains(": ") || label.ends_with(['.', ')']) || is_letter;
        Some((span(rest), (is_label && rest.contains(", ")).then(|| pair(rest))??))
    };
    lines(text).filter_map(labelled).collect()
}
