//! Pairs that marks group: "A(1, 2)", "{{1, 2}, {3, 4}}", "[1 2; 3 4]" and "1,2 3,4".

use std::ops::Range;

use super::found::{BRACKETS, Found, NO_PAIR, POINT};
use super::plain::number;
use crate::io::read::labels::{is_word, pattern};
use crate::io::read::names;
use crate::io::read::number::is_number;

const OPENERS: [char; 3] = ['(', '[', '{'];
const MAX_DEPTH: usize = 32;
/// After these, a pair is an offset, or belongs to a frame, an axis or a curve.
const NO_POINT_AFTER: [&str; 7] = ["+", "*", "grid", "rectangle", "controls", "shift=", "[->]"];

pub fn find(found: &mut Found) {
    let Some(points) = bare_list(found.plain.trim()) else { return in_brackets(found) };
    found.take(0..found.plain.len(), &POINT.repeat(points.len()));
    found.points = points;
}

/// Two numbers. Only beside a bar or a semicolon can a comma be a decimal mark.
fn pair(text: &str) -> Option<[f64; 2]> {
    let text = text.trim();
    let by_comma = || text.split_once(',').filter(|(_, y)| !y.contains(','));
    let by_blank = || text.split_once(char::is_whitespace).filter(|_| !text.contains(','));
    let (x, y) = text.split_once(['|', ';']).or_else(by_comma).or_else(by_blank)?;
    Some([number(x)?, number(y)?])
}

/// The pairs between those marks, if there is nothing else.
fn list(text: &str, marks: &[char]) -> Option<Vec<[f64; 2]>> {
    let pieces = text.split(marks).filter(|piece| !piece.trim().is_empty());
    pieces.map(pair).collect::<Option<Vec<_>>>().filter(|points| !points.is_empty())
}

/// Pairs with no brackets. On several lines they are a table, unless "1.5,2.5" cannot be one cell.
fn bare_list(text: &str) -> Option<Vec<[f64; 2]>> {
    if text.contains('\n') {
        let is_wrapped = text.contains(' ') && !text.split_whitespace().all(is_number);
        return list(text, &[' ', '\n']).filter(|_| is_wrapped);
    }
    [&[' ', '\t'][..], &[';'], &[',']].into_iter().find_map(|marks| list(text, marks))
}

/// Lines such as "A: 1, 2" and "3. 1.5, 2". Nothing else may stand among them.
pub fn after_labels(found: &mut Found) {
    let labelled = |line: &str| {
        let (start, y) = line.split_once(", ")?;
        let (label, x) = start.rsplit_once(' ')?;
        // In "Site 4, 12.5", "A: W 3, 5" and "1 200, 3", the first number is not x as it stands.
        let label = label.trim();
        let is_symbol =
            !label.contains(' ') && pattern(label.trim_end_matches(['.', ')'])).is_some();
        let is_marked = label.starts_with(char::is_alphabetic) || label.ends_with(['.', ')']);
        let is_label =
            label.ends_with(':') && !names::hints_y_first(label) || is_symbol && is_marked;
        Some((start.len() - x.len(), pair(&[x, y].join(","))?)).filter(|_| is_label)
    };
    let mut at = 0;
    for line in found.plain.split('\n') {
        if let Some((start, point)) = labelled(line) {
            found.take(at + start..at + line.len(), POINT);
            found.points.push(point);
        } else if !line.is_empty() {
            found.refuse(at, NO_PAIR);
        }
        at += line.len() + 1;
    }
    if found.points.is_sorted_by(|above, below| above[0] + 1.0 == below[0]) {
        found.refuse(0, "has a first number that may only count the lines");
    }
}

fn in_brackets(found: &mut Found) {
    let text = found.plain;
    // Where each open bracket stands, and how many points came before it.
    let mut open: Vec<(usize, usize)> = Vec::new();
    // Each pair of brackets, how many points it holds, and whether they stand right in it.
    let mut closed: Vec<(Range<usize>, usize, bool)> = Vec::new();
    for (at, mark) in text.match_indices(BRACKETS) {
        if open.len() > MAX_DEPTH {
            break;
        } else if mark.starts_with(OPENERS) {
            open.push((at, found.points.len()));
        // With no bracket open, this ends a number such as "1)".
        } else if let Some((start, before)) = open.pop() {
            let inside = &text[start + 1..at];
            let points = pair(inside).map(|point| vec![point]).or(list(inside, &[';', '\n']));
            if let Some(points) = &points {
                found.take(start..at + 1, &POINT.repeat(points.len()));
                found.points.extend(points);
            }
            closed.push((start..at + 1, found.points.len() - before, points.is_some()));
        }
    }
    if let Some(&(start, _)) = open.last() {
        found.refuse(start, "has a bracket that is not closed");
    }
    let first = closed.iter().find(|(.., is_taken)| *is_taken);
    let opener = first.map_or("", |(first, ..)| &text[first.start..=first.start]);
    for (Range { start, end }, count, is_taken) in closed {
        let (before, is_alike) = (&text[..start], text[start..].starts_with(opener));
        let follows = |word: &&str| before.trim_end_matches([' ', '{']).ends_with(word);
        let cause = match count {
            0 if is_alike && !is_harmless(before, &text[start..end], &text[end..]) => NO_PAIR,
            2.. if count < found.points.len() => "has a list apart from the rest; paste one alone",
            2.. if starts_rings(text, start) => "nests its points as a polygon's rings are nested",
            _ if is_taken && !is_alike => "has a pair in other brackets than the first",
            _ if is_taken && NO_POINT_AFTER.iter().any(follows) => {
                "has a pair that may be no point"
            }
            _ => continue,
        };
        return found.refuse(start, cause);
    }
}

/// Whether three lists open at once, as in "[[[". The bracket of a call opens none.
fn starts_rings(text: &str, start: usize) -> bool {
    let marks = text[start..].chars().filter(|letter| !letter.is_whitespace());
    let is_call = text[..start].ends_with(char::is_alphanumeric);
    !is_call && marks.take_while(|mark| OPENERS.contains(mark)).count() >= 3
}

/// Whether a group in the points' kind of bracket, which holds no pair, is no broken point either.
fn is_harmless(before: &str, group: &str, after: &str) -> bool {
    let (before, after) = (before.trim_end_matches(' '), after.trim_start_matches(' '));
    let starts_line = before.is_empty() || before.ends_with('\n');
    let is_numbering = starts_line && !after.starts_with('\n') && !after.is_empty();
    match group[1..group.len() - 1].split([',', ';', '|']).take(3).collect::<Vec<_>>()[..] {
        _ if after.starts_with('=') => true,
        [one] if is_numbering && is_number(one) || before.ends_with("circle") => true,
        // Prose has remarks such as "(3 marks)", but "(30:2)" is a polar point of TikZ.
        [one] if group.starts_with('(') => {
            let is_worded =
                one.split_whitespace().last().is_some_and(is_word) && !one.contains('\\');
            is_worded || !one.trim().starts_with(|c: char| c.is_numeric() || "-+.\\".contains(c))
        }
        [one] => !one.split_whitespace().any(is_number),
        ref parts => names::find(parts) == Ok(Some([0, 1])),
    }
}
