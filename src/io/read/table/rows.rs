//! Splits text into rows of cells, without copying any.

use super::cell::{Kind, halves};
use crate::io::read::error::{Result, refuse};
use crate::io::read::number::{DEGREES, PRIMES, whole};
use crate::io::read::text::{first_line, is_comment, line_ends, past_line};

/// A spreadsheet's own limit.
const MAX_COLUMNS: usize = 16_384;
const LONGEST_PAIR: usize = 100;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Separator {
    Byte(u8),
    /// Any run of white space.
    #[default]
    Blanks,
}

#[derive(Clone, Debug, Default)]
pub struct Row<'a> {
    /// The line that it starts on.
    pub line: usize,
    /// As written, without a comment after it.
    pub text: &'a str,
    /// Trimmed, and without their quotes.
    pub cells: Vec<&'a str>,
    /// Of each cell, in the rows of a sample only.
    pub kinds: Vec<Kind>,
    pub is_comment: bool,
    /// Whether a blank line, an empty row or a rule stands just above.
    pub follows_blank: bool,
    /// Whether a comment follows the cells.
    pub has_remark: bool,
}

impl<'a> Row<'a> {
    #[inline]
    pub fn cell(&self, column: usize) -> &'a str {
        self.cells.get(column).copied().unwrap_or("")
    }

    pub fn kind(&self, column: usize) -> Kind {
        self.kinds.get(column).copied().unwrap_or(Kind::Empty)
    }

    /// The columns that hold a number.
    pub fn numbers(&self) -> Vec<usize> {
        (0..self.kinds.len()).filter(|&column| self.kinds[column] == Kind::Number).collect()
    }

    pub fn with_kinds(self) -> Self {
        Self { kinds: self.cells.iter().map(|cell| Kind::of(cell)).collect(), ..self }
    }

    /// The count of cells up to the last one that holds anything.
    pub fn filled_width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    /// Whether it is empty, or a rule such as the one below a Markdown table's header.
    fn is_void(&self) -> bool {
        self.cells.iter().all(|cell| cell.is_empty() || cell.len() >= 3 && is_dashes(cell))
    }
}

/// Whether that column goes `first`, `first + 1`, … down the rows.
pub fn are_numbered(rows: &[Row], column: usize, first: usize) -> bool {
    (first..).zip(rows).all(|(number, row)| whole(row.cell(column)) == Some(number))
}

pub fn is_dashes(cell: &str) -> bool {
    cell.bytes().all(|byte| b"-=:+|".contains(&byte))
}

pub struct Rows<'a> {
    rest: &'a str,
    line: usize,
    separator: Separator,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, separator: Separator) -> Self {
        Self { rest: text, line: 1, separator }
    }

    pub fn is_at_end(&self) -> bool {
        self.rest.trim_start().is_empty()
    }

    /// Overwrites `row` with the next one that holds anything. False at the end of the text.
    pub fn next_into(&mut self, row: &mut Row<'a>) -> Result<bool> {
        let start = self.line;
        while !self.rest.is_empty() {
            (row.line, row.follows_blank) = (self.line, self.line > start);
            row.is_comment = is_comment(self.rest.trim_start_matches([' ', '\t']));
            if row.is_comment {
                // A quote in a comment must not reach into the next line.
                Self::new(first_line(self.rest), self.separator).split(row);
            } else if !self.split(row) {
                refuse!(row.line, "the row has more columns than the limit of {MAX_COLUMNS}");
            }
            self.rest = past_line(self.rest);
            self.line += 1;
            if !row.is_void() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// False if the row has too many cells.
    fn split(&mut self, row: &mut Row<'a>) -> bool {
        let start = self.rest;
        row.cells.clear();
        row.has_remark = false;
        while row.cells.len() <= MAX_COLUMNS && self.next_cell(row) {}
        row.text = &start[..start.len() - self.rest.len()];
        row.cells.len() <= MAX_COLUMNS
    }

    /// Adds a cell to the row, if one is left. False once the row has ended.
    #[inline]
    fn next_cell(&mut self, row: &mut Row<'a>) -> bool {
        self.skip_padding();
        if self.separator == Separator::Blanks {
            let is_overflow = self.rest.starts_with("####");
            row.has_remark = !row.cells.is_empty() && !is_overflow && is_comment(self.rest);
            if row.has_remark || is_line_end(self.rest) {
                return false;
            }
        }
        let cell = self.number().or_else(|| self.quoted()).unwrap_or_else(|| self.unquoted(row));
        row.cells.push(cell);
        row.has_remark |= self.rest.starts_with('#');
        let Separator::Byte(separator) = self.separator else { return !row.has_remark };
        !self.take(usize::from(self.rest.as_bytes().first() == Some(&separator))).is_empty()
    }

    #[inline]
    fn skip_padding(&mut self) {
        if self.rest.as_bytes().first().is_some_and(u8::is_ascii_graphic) {
            return;
        }
        let keeps_tabs = self.separator == Separator::Byte(b'\t');
        self.rest = self.rest.trim_start_matches(|letter: char| match letter {
            '\n' | '\r' => false,
            '\t' => !keeps_tabs,
            // Files that were joined end to end have byte-order marks inside.
            _ => letter.is_whitespace() || letter == '\u{FEFF}',
        });
    }

    fn take(&mut self, length: usize) -> &'a str {
        let cell;
        (cell, self.rest) = self.rest.split_at(length);
        cell
    }

    fn ends_cell(&self, letter: char) -> bool {
        match self.separator {
            Separator::Byte(byte) => [char::from(byte), '\n', '\r'].contains(&letter),
            Separator::Blanks => letter.is_whitespace(),
        }
    }

    /// The quick way through nearly every cell: the letters of a number alone.
    #[inline]
    fn number(&mut self) -> Option<&'a str> {
        let end = self.rest.bytes().position(|byte| !matches!(byte, b'0'..=b'9' | b'.' | b'-'))?;
        self.ends_cell(self.rest[end..].chars().next()?).then(|| self.take(end))
    }

    /// Where the next cell would end, searching from that position on.
    fn cell_end(&self, from: usize) -> usize {
        let length = self.rest[from..].find(|letter| self.ends_cell(letter));
        length.map_or(self.rest.len(), |length| from + length)
    }

    /// Text up to the separator, but for one inside "(1, 2)" or "49° 26'", or else up to a comment.
    fn unquoted(&mut self, row: &mut Row) -> &'a str {
        let (rest, mut end) = (self.rest, self.cell_end(0));
        let has_blanks = self.separator == Separator::Blanks;
        if let Some(at) = rest[..end].find(|c| if has_blanks { "#(" } else { "#(%/" }.contains(c)) {
            let is_pair = |length: &usize| at == 0 && halves(&rest[..*length]).is_some();
            let holds_together = |length: &usize| has_blanks || is_pair(length);
            if let Some(length) = bracket_length(&rest[at..]).filter(holds_together) {
                end = self.cell_end(at + length);
            } else if starts_remark(&row.cells, rest.split_at(at), is_line_end(&rest[end..])) {
                (row.has_remark, end) = (true, at);
            }
        }
        for _ in ["minutes", "seconds"] {
            if rest[end..].starts_with(' ') && rest[..end].contains(DEGREES) {
                let next = &rest[end..self.cell_end(end + 1)];
                let is_part = next.trim_end_matches(['N', 'S', 'E', 'W', ',']).ends_with(PRIMES);
                end += if is_part && !next.contains(DEGREES) { next.len() } else { 0 };
            }
        }
        self.take(end).trim_end()
    }

    /// A cell in quotes. One whose quotes do not enclose all of it is left to be read as it stands,
    /// so that a stray quote swallows no rows.
    fn quoted(&mut self) -> Option<&'a str> {
        let inside = self.rest.strip_prefix('"')?;
        let mut end = inside.find('"')?;
        while inside[end + 1..].starts_with('"') {
            end += 2 + inside[end + 2..].find('"')?;
        }
        let after = &inside[end + 1..];
        let rest =
            if self.separator == Separator::Blanks { after } else { after.trim_start_matches(' ') };
        let is_whole = rest.chars().next().is_none_or(|next| next == '#' || self.ends_cell(next));
        is_whole.then(|| {
            self.line += line_ends(&inside[..end]);
            self.rest = rest;
            inside[..end].trim()
        })
    }
}

fn is_line_end(text: &str) -> bool {
    matches!(text.as_bytes(), [] | [b'\n' | b'\r', ..])
}

/// The length of the short piece in brackets that the text starts with.
fn bracket_length(text: &str) -> Option<usize> {
    let near = text.strip_prefix('(')?.bytes().take(LONGEST_PAIR);
    near.take_while(|byte| !b"\t\n\r".contains(byte)).position(|byte| byte == b')').map(|at| at + 2)
}

/// Tells "1,2 # corner" from cells such as "12 #3 Main St", "50 %" and "#ff0000".
fn starts_remark(cells: &[&str], (before, rest): (&str, &str), is_last: bool) -> bool {
    let words = rest.trim_start_matches(['#', '%', '/']);
    let has_words = words.trim_start_matches(' ').starts_with(char::is_alphanumeric);
    let is_remark = match Kind::of(before.trim()) {
        _ if !is_comment(rest) => false,
        Kind::Empty => words.starts_with(' ') && has_words,
        Kind::Text | Kind::Missing => false,
        _ if words.starts_with(|letter: char| letter.is_ascii_digit()) => is_last,
        _ => has_words || rest.starts_with('#'),
    };
    let coordinates = |cell: &&str| match Kind::of(cell) {
        Kind::Pair | Kind::Geometry => 2,
        kind => usize::from(kind.is_coordinate()),
    };
    let earlier = cells.iter().rev().take(8).map(coordinates);
    is_remark && earlier.sum::<usize>() + coordinates(&before.trim()) > 1
}
