//! Numbers that follow the names of their axes: "x = 1, y = 2", or lists as in "x <- c(1, 2)".

use std::ops::Range;

use super::found::{COORDINATE, Found, NO_PAIR, POINT};
use super::plain::number;
use crate::io::read::compass::Side;
use crate::io::read::names::{axis_of, is_among};
use crate::io::read::number::is_number;
use crate::io::read::text::first_line;

/// With fewer numbers, "X 1 2" above "Y 3 4" are two labelled points.
const SHORTEST_LIST: usize = 3;
const SIGNS: [&str; 5] = [":=", "<-", "->", "=", ":"];
const MARKS: [char; 7] = [',', ';', '|', '"', '\'', ' ', '\t'];
const OPERATORS: [char; 7] = ['*', '/', '+', '-', '^', '×', '·'];
/// Any other word after a number is taken for its unit.
const FACTORS: &str = "π pi sqrt";
const LIST_STARTS: [&str; 6] = ["np.array([", "np.array((", "c(", "[", "(", "{"];

pub fn by_axes(found: &mut Found) {
    read(entries(found.plain, |name, _| axis_of(name)), found);
}

/// "N: 2 E: 1". These letters are also labels and counts, so they are tried last.
pub fn by_letters(found: &mut Found) {
    let axis_of = |name: &str, has_sign| ["E", "N"].iter().position(|n| has_sign && *n == name);
    read(entries(found.plain, axis_of), found);
}

/// Each axis that is named, with the text from its value up to the next such name.
fn entries(text: &str, axis_of: fn(&str, bool) -> Option<usize>) -> Vec<(usize, Range<usize>)> {
    let (mut entries, mut at) = (Vec::<(usize, Range<usize>)>::new(), 0);
    for name in text.split(|letter: char| !is_in_name(letter)) {
        let after = &text[at + name.len()..];
        // A run of marks gives an empty name for each, and must not be searched again for all.
        if !name.is_empty()
            && let Some((value, has_sign)) = value_in(after)
            && let Some(axis) = axis_of(name, has_sign)
        {
            if let Some((_, previous)) = entries.last_mut() {
                previous.end = at;
            }
            entries.push((axis, text.len() - value.len()..text.len()));
        }
        at += name.len() + after.chars().next().map_or(0, char::len_utf8);
    }
    entries
}

/// The text from a name's value on, and whether a sign such as "=" stands before that.
fn value_in(after_name: &str) -> Option<(&str, bool)> {
    let next = after_name.trim_start_matches(['"', '\'', ' ', '\t']);
    let assigned = SIGNS.iter().find_map(|sign| next.strip_prefix(sign));
    let (value, has_sign) =
        (assigned.unwrap_or(next).trim_start_matches(MARKS), assigned.is_some());
    (has_sign || starts_with_digit(value, "-+. ")).then_some((value, has_sign))
}

fn read(entries: Vec<(usize, Range<usize>)>, found: &mut Found) {
    let (text, is_list, mut axes) = (found.plain, entries.len() == 2, [Vec::new(), Vec::new()]);
    for (axis, Range { start, end }) in entries {
        let (before, rest) = text[..end].split_at(start);
        let (numbers, after) = if is_list { list(rest) } else { single(before, rest) };
        // A table reads "3 W", so such a number does not count as found.
        let has_side = Side::of(first_word(after.trim_start_matches(MARKS))).is_some();
        let numbers = numbers.filter(|_| !has_side).unwrap_or_default();
        if numbers.is_empty() || is_continued(after) {
            found.refuse(start, NO_PAIR);
        } else if axes[axis].len() > axes[1 - axis].len() {
            found.refuse(found.end, "has one coordinate, but not the other");
        }
        // The first of a point's two numbers marks its place.
        let mark = if axes[axis].len() < axes[1 - axis].len() { COORDINATE } else { POINT };
        found.take(start..end - after.len(), &mark.repeat(numbers.len()));
        axes[axis].extend(numbers);
    }
    let [xs, ys] = axes.each_ref().map(Vec::len);
    if xs != ys {
        found.refuse(found.end, &format!("ends with {xs} values of x, but {ys} of y"));
    }
    found.points.extend(axes[0].iter().zip(&axes[1]).map(|(&x, &y)| [x, y]));
    found.is_named = true;
}

fn is_in_name(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

fn first_word(text: &str) -> &str {
    text.split(|letter| !is_in_name(letter)).next().unwrap_or("")
}

/// Whether a digit comes first, but for any of those marks.
fn starts_with_digit(text: &str, marks: &str) -> bool {
    text.trim_start_matches(|c| marks.contains(c)).starts_with(|c: char| c.is_ascii_digit())
}

/// The number that the text starts with, and the text after it.
fn single<'a>(before: &str, text: &'a str) -> (Option<Vec<f64>>, &'a str) {
    // Where a bare comma stands before the name, as in "x=1,y=2,7", it is no decimal mark.
    let before_name = before.trim_end_matches([' ', ',', '=', ':']).trim_end_matches(is_in_name);
    let is_end = |&(at, letter): &(usize, char)| match letter {
        ',' => before_name.ends_with(',') || !starts_with_digit(&text[at + 1..], "."),
        _ => MARKS.contains(&letter) || "\n)]}".contains(letter),
    };
    let end = text.char_indices().find(is_end).map_or(text.len(), |(at, _)| at);
    (number(&text[..end]).map(|number| vec![number]), &text[end..])
}

/// The numbers in the brackets that the text starts with, or else on its line, and the text after.
fn list(text: &str) -> (Option<Vec<f64>>, &str) {
    let inside = LIST_STARTS.iter().find_map(|start| text.strip_prefix(start));
    let (values, after) = match inside {
        Some(text) => text.split_at(text.find([')', ']', '}']).unwrap_or(text.len())),
        None => text.split_at(without_last_word(first_line(text)).len()),
    };
    // In cells copied from a sheet, a comma is a decimal mark.
    let has_cells = inside.is_none() && values.contains(['\t', '|']);
    let is_gap = |c: char| c.is_whitespace() || ";|".contains(c) || c == ',' && !has_cells;
    let numbers = values.split(is_gap).filter(|value| !value.is_empty()).map(number);
    (numbers.collect::<Option<Vec<_>>>().filter(|numbers| numbers.len() >= SHORTEST_LIST), after)
}

/// A list with no brackets may end with its unit, or with an "and" before the other.
fn without_last_word(line: &str) -> &str {
    match line.trim_end_matches(MARKS).rsplit_once(MARKS) {
        Some((list, word)) if word.chars().all(char::is_alphabetic) && !is_number(word) => list,
        _ => line,
    }
}

/// Whether what follows a value may change it, as in "[1 2 3] * 2", "2 π" and "1 200".
fn is_continued(after: &str) -> bool {
    let is_operand = after.trim_start_matches([')', ']', '}', ' ', '.']).starts_with(OPERATORS);
    let next = after.trim_start_matches([' ', '\'', '"']);
    let is_factor = is_among(FACTORS, first_word(next));
    let is_harmless = |c: char| c.is_alphabetic() || MARKS.contains(&c) || "\n([{}])".contains(c);
    is_operand || is_factor || next.starts_with(|letter| !is_harmless(letter))
}
