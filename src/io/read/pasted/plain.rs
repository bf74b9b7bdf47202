//! Takes the typography out of pasted text, and leaves each line in its place.

use super::found::{COORDINATE, POINT};
use crate::io::read::number::{Decimal, is_grouped, parse};
use crate::io::read::text::is_comment;

const SPELLINGS: [(&[&str], &str); 7] = [
    (&["\\left", "\\right", "\\,", "\\;", "\\!", "\\ ", "$", "**", "`"], ""),
    // The text must not pass its own control characters off as these marks.
    (&[POINT, COORDINATE], "?"),
    (&["−", "–"], "-"),
    (&["（", "⟨"], "("),
    (&["）", "⟩"], ")"),
    (&["，"], ","),
    // Mathematica's exponent.
    (&["*^"], "e"),
];
/// NumPy's types add nothing to the number in their brackets, nor do the braces of a subscript.
const WRAPPINGS: [&str; 5] = ["np.float64(", "np.float32(", "np.int64(", "np.int32(", "_{"];

/// With `keeps_numbered`, a line that starts as "#1" does is no comment.
pub fn of(text: &str, keeps_numbered: bool) -> String {
    let lines = text.lines().map(str::trim_start).map(|line| match line {
        line if keeps_numbered && is_numbered(line) => without_comment(&line[1..]),
        line => without_comment(line),
    });
    let mut plain = lines.collect::<Vec<_>>().join("\n");
    for (spellings, meaning) in SPELLINGS {
        for spelling in spellings {
            plain = plain.replace(spelling, meaning);
        }
    }
    for opening in WRAPPINGS {
        let closing = if opening.ends_with('{') { '}' } else { ')' };
        let mut parts = plain.split(opening);
        let start = parts.next().unwrap_or("").to_owned();
        plain = parts.fold(start, |whole, part| whole + &part.replacen(closing, "", 1));
    }
    plain
}

pub fn is_numbered(line: &str) -> bool {
    line.strip_prefix('#').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
}

/// A comment starts a line or follows a point. "Point #1" and "#REF!" are none.
fn without_comment(line: &str) -> &str {
    let follows_point = |&(at, _): &(usize, &str)| {
        let is_end = |letter: char| letter.is_ascii_digit() || ")]},;".contains(letter);
        let (before, after) = (line[..at].trim_end(), &line[at..]);
        let is_error = after[1..].trim_start_matches(char::is_uppercase).starts_with('!');
        let is_label = is_numbered(after) && !before.is_empty();
        (before.is_empty() || before.ends_with(is_end))
            && !is_label
            && !is_error
            && is_comment(after)
    };
    let end = line.match_indices(['#', '%', '/']).find(follows_point);
    let line = line[..end.map_or(line.len(), |(at, _)| at)].trim_start_matches("* ").trim();
    // MATLAB's mark for a line that goes on.
    line.strip_suffix("...").filter(|rest| rest.trim_end().ends_with(';')).unwrap_or(line)
}

/// A finite number or a fraction. A comma in it is a decimal mark, unless it may group thousands.
pub fn number(text: &str) -> Option<f64> {
    let decimal = |text: &str| {
        let text = text.trim();
        let mark = if text.contains(',') { Decimal::Comma } else { Decimal::Point };
        let is_one = !text.contains([' ', '°']) && !is_grouped(text, ',');
        parse(text, mark).filter(|_| is_one)
    };
    let value = match text.split_once('/') {
        Some((above, below)) => decimal(above)? / decimal(below)?,
        None => decimal(text)?,
    };
    value.is_finite().then_some(value)
}
