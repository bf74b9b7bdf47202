//! Points as worksheets and programs give them. A point is two numbers that the text itself groups.

mod axes;
mod found;

use super::error::{ReadError, Result, quote, refuse};
use super::names;
use super::number::has_digit;
use super::table::{Row, Table, order_hint};
use super::text::{is_comment, is_error, line_ends, top};
use found::{Found, value};

/// The typesetting of TeX, Markdown and Mathematica, and other scripts' marks, made plain.
const DROPPED: [&str; 7] = ["\\left", "\\right", "\\,", "$", "**", "`", "\r"];
const RESPELT: [(&str, &str); 4] = [("\\{", "{"), ("\\}", "}"), ("\"", " "), ("; ...", ";")];
const MARKS: [(char, &str); 5] = [('（', "("), ('）', ")"), ('，', ","), ('⟨', "("), ('⟩', ")")];
/// Each of these makes a pair of numbers something other than a point, or leaves points out.
const WARNINGS: [&str; 8] = ["...", "…", "++", "sqrt", "\\frac", "shift=", "rotate=", "POLYGON"];

/// The text without comments and typesetting. Its lines stay where they are.
fn plain(text: &str) -> String {
    let uncommented = |line: &str| {
        let remark = [" % ", " # ", " // "].iter().filter_map(|mark| line.find(mark)).min();
        let first = line.split_whitespace().next().unwrap_or("");
        let kept = match first.strip_prefix('#') {
            // "#3 (1, 2)" may be a comment or a point, so it is to be refused.
            Some(rest) if rest.starts_with(char::is_numeric) => "…",
            _ if is_error(first) && first != "###" => "…",
            _ if is_comment(first) => "",
            _ => &line[..remark.unwrap_or(line.len())],
        };
        kept.to_owned() + "\n"
    };
    let text: String = text.lines().map(uncommented).collect();
    let text = DROPPED.iter().fold(text, |text, mark| text.replace(mark, ""));
    let text = MARKS.iter().fold(text, |text, (from, to)| text.replace(*from, to));
    RESPELT.iter().fold(text, |text, (from, to)| text.replace(from, to))
}

/// The points of an SVG that draws nothing but one polygon or polyline.
fn svg(text: &str) -> Option<Result<Found>> {
    let is_markup = top(text).contains("<poly") || text.starts_with("points=\"");
    let (before, attribute) = is_markup.then(|| text.split_once("points="))??;
    let list = attribute.split(['"', '\'']).nth(1)?.replace(',', " ");
    let drawn = ["<poly", "<circle", "<ellipse", "<path", "<line ", "<use"];
    let shapes = drawn.iter().flat_map(|tag| text.matches(tag)).count();
    let cause = match list.split_whitespace().map(value).collect::<Option<Vec<f64>>>() {
        _ if text.contains("transform") => "the SVG has a transform; apply it to the points first",
        _ if shapes > 1 => "the SVG draws more than one polygon or polyline; paste one alone",
        Some(values) if values.len() % 2 == 0 => {
            let span = before.len()..text.len();
            return Some(Ok(values.chunks(2).map(|pair| (span.clone(), pair.into())).collect()));
        }
        _ => "the SVG's points are not pairs of numbers",
    };
    Some(Err(ReadError::at(line_ends(before) + 1, cause)))
}

/// The points by the first rule that accounts for a third of the numbers.
fn find(text: &str) -> Option<Found> {
    let runs = text.split(|letter: char| !letter.is_ascii_digit() && letter != '.');
    let numbers = runs.filter(|run| has_digit(run)).count();
    let rules = [axes::named, found::bracketed, found::unbracketed].into_iter();
    let count = |found: &Found| found.iter().filter(|(_, values)| !values.is_empty()).count();
    rules.map(|rule| rule(text)).find(|found| 6 * count(found) >= numbers.max(1))
}

/// Where the text beside points has what may be another. Words and lone whole numbers may stand
/// there, but no whole line between two points.
fn stray(gap: &str, is_inner: bool) -> Option<usize> {
    let is_broken = |inside: &str| {
        let has_value = has_digit(inside) || inside.contains('?');
        has_value && inside.contains([',', ';', ':', '|']) && !inside.contains('=')
    };
    let broken = found::innermost(gap).find(|inside| is_broken(&gap[inside.clone()]));
    let is_value = |word: &str| value(word.trim_end_matches([')', ']', '}'])).is_some();
    let inside = |word| str::rsplit(word, ['(', '[', '{']).next().unwrap_or(word);
    let mut offset = 0;
    for line in gap.split_inclusive('\n') {
        let words = line.split(|c: char| c.is_whitespace() || ",;|".contains(c));
        let words = Vec::from_iter(words.filter(|word| !word.is_empty() && !word.ends_with('.')));
        let is_between = is_inner && offset > 0 && line.ends_with('\n');
        if WARNINGS.iter().any(|warning| line.contains(warning))
            || words.iter().any(|word| is_value(word) && word.contains('.'))
            || words.windows(2).any(|two| is_value(inside(two[0])) && is_value(two[1]))
            || is_between && line.contains(char::is_alphanumeric)
        {
            return Some(offset);
        }
        offset += line.len();
    }
    broken.map(|inside| inside.start)
}

/// Whether the text before a pair in brackets makes it part of another list, a ring or a figure.
fn sets_apart(gap: &str, is_inner: bool) -> bool {
    let brackets: String = gap.matches(['[', '{', ']', '}']).take(3).collect();
    let parts_lists = ["][", "}{", "]", "}", "[", "{"].contains(&&*brackets) && !gap.contains('\\');
    is_inner && parts_lists
        || ["[[", "{{", "grid", "rectangle"].iter().any(|end| gap.trim_end().ends_with(end))
}

/// The word that ends the text on its line, but for marks such as those in "A = " or "1) ".
fn label(before: &str) -> String {
    let before = before.trim_end_matches(['(', ' ']).trim_end_matches("Point");
    let before = before.trim_end_matches(" at").trim_end_matches([' ', '\t', '=', ':', '.', ')']);
    let start = before.trim_end_matches(|c: char| c.is_alphanumeric() || "_{}'′’".contains(c));
    before[start.len()..].replace(['_', '{', '}'], "")
}

/// The pasted points as a table, or None if the text groups too few of its numbers.
pub fn table<'a>(text: &str) -> Result<Option<Table<'a>>> {
    let (original, question) = (text, order_hint(text));
    let (text, found) = match svg(text) {
        Some(found) => return Ok(Some(tabulate(text, found?))),
        None if find(&plain(top(text))).is_none() => return Ok(None),
        None => (plain(text), find(&plain(text)).unwrap_or_default()),
    };
    let starts = found.iter().map(|(span, _)| span.start).chain([text.len()]);
    let ends = [0].into_iter().chain(found.iter().map(|(span, _)| span.end));
    for (end, start) in ends.zip(starts).filter(|(end, start)| end < start) {
        let (gap, is_inner) = (&text[end..start], end > 0 && start < text.len());
        let is_apart = text[start..].starts_with(['(', '[', '{']) && sets_apart(gap, is_inner);
        if let Some(at) = stray(gap, is_inner).or(is_apart.then_some(gap.len())) {
            let line = line_ends(&text[..end + at]);
            let shown = quote(original.lines().nth(line).unwrap_or(""));
            refuse!(line + 1, "{shown} holds what is no point, or no part of one list of points");
        }
    }
    Ok(Some(Table { question, ..tabulate(&text, found) }))
}

fn tabulate<'a>(text: &str, found: Found) -> Table<'a> {
    let (mut rows, mut last, mut line) = (Vec::new(), 0..0, 1);
    for (span, values) in &found {
        line += line_ends(&text[last.start..span.start]);
        let name = label(text.get(last.end..span.start).unwrap_or(""));
        let cells = [name].into_iter().chain(values.iter().map(f64::to_string));
        rows.push(Row::new(rows.len() + 1, line, cells.map(Into::into).collect()));
        last = span.clone();
    }
    // A word such as "and" before many points is no name.
    if 2 * rows.windows(2).filter(|two| two[0].cell(0) != two[1].cell(0)).count() < rows.len() {
        rows.iter_mut().for_each(|row| row.cells[0] = "".into());
    }
    let mut words = text[last].split(|letter: char| !letter.is_alphabetic());
    let in_degrees = words.any(|word| names::is_geographic(word, 0));
    let headings = if in_degrees { ["name", "lon", "lat", "z"] } else { ["name", "x", "y", "z"] };
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    Table { is_typed: true, ..Table::listed(&headings[..width], move |at| rows.get(at).cloned()) }
}
