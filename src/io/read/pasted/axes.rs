//! Points whose numbers follow the names of their axes: "x=1, y=2", or "x <- c(1, 3, 5)" and y alike.

use std::ops::Range;

use super::found::{Found, value};
use crate::io::read::names;

/// The axis that a word names, where 2 is the height, and its numbers.
type Entry = (usize, Range<usize>, Vec<f64>);

/// The numbers that the text starts with, in brackets or along the line, and the text after them.
fn numbers(text: &str) -> (Vec<f64>, &str) {
    let call =
        text.trim_start_matches(|letter: char| letter.is_alphabetic() || " .".contains(letter));
    if call.starts_with(['(', '[', '{']) {
        let inside = call.trim_start_matches(['(', '[', '{']);
        let (inside, rest) = inside.split_once([')', ']', '}']).unwrap_or_default();
        let parts = inside.split([',', ';', ' ', '\t', '\n']).filter(|part| !part.is_empty());
        let values: Option<Vec<f64>> = parts.map(value).collect();
        return (values.filter(|all| all.len() > 2).unwrap_or_default(), rest);
    }
    let (mut values, mut rest) = (Vec::new(), text);
    loop {
        let start = rest.trim_start_matches([' ', '\t', ',', ';', '|']);
        let after =
            start.trim_start_matches(|c: char| c.is_alphanumeric() || "+-−./*^".contains(c));
        let word = &start[..start.len() - after.len()];
        let Some(number) = value(word) else { return (values, rest) };
        values.push(number);
        rest = after;
    }
}

fn entries(text: &str) -> Vec<Entry> {
    let (mut entries, mut rest) = (Vec::new(), text);
    while let Some(start) = rest.find(char::is_alphabetic) {
        let from_word = &rest[start..];
        rest = from_word.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        let word = &from_word[..from_word.len() - rest.len()];
        let after = rest.trim_start_matches([' ', '\t', '\'']);
        let signed = ["=", ":", "->", "<-"].iter().find_map(|sign| after.strip_prefix(sign));
        // "X(1, 2)" is a labelled point.
        let axis = match word {
            "z" | "Z" => Some(2),
            "E" | "N" if signed.is_some() => Some(usize::from(word == "N")),
            _ => names::axis_of(word),
        };
        let Some(axis) = axis.filter(|_| !after.starts_with(['(', '[', '{'])) else { continue };
        let (values, after) = numbers(signed.unwrap_or(after));
        if !values.is_empty() {
            entries.push((axis, text.len() - from_word.len()..text.len() - after.len(), values));
            rest = after;
        }
    }
    entries
}

/// The entries in turn make a point each, or are a list for each axis. Others give an empty point.
pub fn named(text: &str) -> Found {
    let entries = entries(text);
    let width = if entries.iter().any(|&(axis, ..)| axis == 2) { 3 } else { 2 };
    let is_gap = |c: char| c.is_ascii_alphabetic() || c.is_whitespace() || ",;|)]}'".contains(c);
    let points = |group: &[Entry]| -> Option<Found> {
        let count = group[0].2.len();
        let of_axis = |axis| group.iter().find(|entry| entry.0 == axis && entry.2.len() == count);
        let axes: Vec<&Entry> = (0..width).map(of_axis).collect::<Option<_>>()?;
        // Only marks, a unit or a joining word may stand between the entries of a point.
        let mut gaps = group.windows(2).map(|two| &text[two[0].1.end..two[1].1.start]);
        let is_joined = gaps.all(|gap| gap.chars().all(is_gap) && !gap.contains("pi"));
        let span = group[0].1.start..group[width - 1].1.end;
        let point = |at: usize| (span.clone(), axes.iter().map(|entry| entry.2[at]).collect());
        let is_sound = is_joined && (count == 1 || count > 2 && entries.len() == width);
        is_sound.then(|| (0..count).map(point).collect())
    };
    let broken = |group: &[Entry]| vec![(group[0].1.clone(), Vec::new())];
    entries.chunks(width).flat_map(|group| points(group).unwrap_or_else(|| broken(group))).collect()
}
