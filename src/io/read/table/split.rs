//! Cuts text into rows of cells.

use std::{array::from_fn, borrow::Cow};

use csv_core::{ReadFieldResult, Reader, ReaderBuilder, Terminator};

use super::rows::{Cursor, Row};
use crate::io::read::compass::{Side, is_coordinate};
use crate::io::read::text::{content_lines, is_comment, is_error, line_ends, top};

/// The separator that stands for any run of blanks.
pub const BLANKS: char = ' ';
const LINE_END: Terminator = Terminator::Any(b'\n');

/// Whether a quote is left open.
fn is_open(text: &str) -> bool {
    text.bytes().filter(|&byte| byte == b'"').count() % 2 == 1
}

/// The cells of the row that the text starts with, and its length, unless a quote is left open.
fn quoted_row(csv: &mut Reader, text: &str) -> Option<(Vec<Cow<'static, str>>, usize)> {
    let (mut cells, mut cell, mut chunk, mut rest) = (vec![], vec![], [0; 256], text.as_bytes());
    csv.reset();
    loop {
        // People leave a space before a quote, where CSV allows none.
        rest = &rest[rest.iter().take_while(|&&byte| cell.is_empty() && byte == b' ').count()..];
        let (result, read, written) = csv.read_field(rest, &mut chunk);
        cell.extend_from_slice(&chunk[..written]);
        rest = &rest[read..];
        if !matches!(result, ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull) {
            let bytes = std::mem::take(&mut cell);
            cells.push(String::from_utf8_lossy(&bytes).trim().to_owned().into());
        }
        if matches!(result, ReadFieldResult::Field { record_end: true } | ReadFieldResult::End) {
            let row = &text[..text.len() - rest.len()];
            // Two stray quotes must not make one cell of the rows between them.
            let after = row.rsplit_once('"')?.1.trim();
            let runs_on = row.trim_end().contains('\n') && after.starts_with(char::is_alphanumeric);
            return (!runs_on && !is_open(row)).then_some((cells, row.len()));
        }
    }
}

/// The line without a comment that follows a coordinate.
fn before_remark(line: &str) -> &str {
    let mut marks = line.bytes().enumerate().filter(|&(_, byte)| byte == b'#' || byte == b'/');
    let remark = marks.find(|&(at, _)| {
        let is_remark = |c: char| c == ' ' || c.is_lowercase();
        let follows = |c: char| c.is_ascii_digit() || "NSEW".contains(c);
        let text = line[at..].strip_prefix('#').or(line[at..].strip_prefix("//"));
        text.is_some_and(|text| text.starts_with(is_remark))
            && line[..at].trim_end_matches(' ').ends_with(follows)
    });
    &line[..remark.map_or(line.len(), |(at, _)| at)]
}

/// Between blanks, words beside numbers are one cell, as "New York" is, up to a lone #.
fn join_words(cells: &mut Vec<Cow<str>>) {
    let is_word = |cell: &str| {
        cell.starts_with(char::is_alphabetic) && !is_coordinate(cell) && Side::of(cell).is_none()
    };
    cells.truncate(cells.iter().position(|cell| cell == "#").unwrap_or(cells.len()));
    let has_words = cells.windows(2).any(|two| is_word(&two[0]) && is_word(&two[1]));
    if has_words && cells.iter().filter(|cell| is_coordinate(cell)).count() > 1 {
        cells.dedup_by(|next, cell| {
            (is_word(cell) && is_word(next)).then(|| cell.to_mut().extend([" ", next])).is_some()
        });
    }
}

/// The cells of a line that may have quotes or a remark.
fn cut<'a>(line: &'a str, separator: char, csv: &mut Reader) -> Vec<Cow<'a, str>> {
    let line = Some(before_remark(line)).filter(|rest| !is_open(rest)).unwrap_or(line);
    match line.contains('"').then(|| quoted_row(csv, line)).flatten() {
        Some((cells, _)) => cells,
        None if separator == BLANKS => line.split_whitespace().map(Cow::from).collect(),
        None => line.split(separator).map(|cell| cell.trim().into()).collect(),
    }
}

/// Cuts the first line in one pass and gives its length, unless a byte is not `plain`.
fn plain_row<'a>(text: &'a str, separator: u8, plain: &[bool], row: &mut Row<'a>) -> Option<usize> {
    let mut start = 0;
    for (end, mark) in text.bytes().enumerate().filter(|&(_, byte)| !plain[usize::from(byte)]) {
        if mark != separator && mark != b'\n' && mark != b'\r' {
            break;
        } else if end > start || separator != BLANKS as u8 {
            row.cells.push(text[start..end].trim_ascii().into());
        }
        start = end + 1;
        if mark == b'\n' {
            return Some(start);
        }
    }
    None
}

/// The rows that are not empty, each without the empty cells at its end.
pub fn split(text: &str, separator: char) -> Cursor<'_> {
    let mut csv = ReaderBuilder::new().delimiter(separator as u8).terminator(LINE_END).build();
    let is_plain = |byte| matches!(byte, b' ' | b'+'..=b'.' | b'0'..=b'_' | b'a'..=b'z');
    let plain: [bool; 256] = from_fn(|byte| is_plain(byte as u8) && byte != separator as usize);
    // Where all rows would be comments, their labels start with a hash.
    let has_comments = content_lines(top(text)).nth(1).is_some();
    let (mut rest, mut number) = (text, 0);
    Box::new(move |row| {
        row.cells.clear();
        while row.cells.is_empty() {
            number += 1;
            (row.number, row.line, row.is_comment) = (number, number, false);
            // A row of Markdown starts with a bar.
            rest = rest.strip_prefix('|').filter(|_| separator == '|').unwrap_or(rest);
            let found = plain_row(rest, separator as u8, &plain, row);
            let mut length = found.or_else(|| rest.split_inclusive('\n').next().map(str::len))?;
            if found.is_none() {
                let line = &rest[..length];
                row.cells = cut(line, separator, &mut csv);
                let is_value = |cell: &str| is_error(cell) || is_coordinate(cell);
                let is_marked =
                    is_comment(line.trim_start()) && (has_comments || line.starts_with("# "));
                row.is_comment = is_marked && !(is_error(row.cell(0)) && is_value(row.cell(1)));
                if row.is_comment {
                    let words = line.trim_start_matches(['#', '%', '/', ' ']);
                    row.cells = cut(words, separator, &mut csv);
                } else if let Some(Some(long)) = is_open(line).then(|| quoted_row(&mut csv, rest)) {
                    (row.cells, length) = long;
                    number += line_ends(&rest[..length]).saturating_sub(1);
                }
            }
            rest = &rest[length..];
            while row.cells.pop_if(|cell| cell.is_empty()).is_some() {}
            // Two words beside two numbers are four cells.
            if separator == BLANKS && (found.is_none() || row.cells.len() > 3) {
                join_words(&mut row.cells);
            }
        }
        Some(())
    })
}
