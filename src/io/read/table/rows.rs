//! Splits text into rows of cells, without copying any.

use crate::io::read::ReadError;
use crate::io::read::text::{first_line, is_comment, line_ends};

/// A spreadsheet's own limit.
const MAX_COLUMNS: usize = 16_384;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Byte(u8),
    /// Any run of white space.
    Blanks,
}

#[derive(Clone, Debug, Default)]
pub struct Row<'a> {
    /// The line that it starts on.
    pub line: usize,
    /// Trimmed, and without their quotes.
    pub cells: Vec<&'a str>,
    pub is_comment: bool,
}

impl Row<'_> {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).copied().unwrap_or("")
    }

    /// The count of cells up to the last one that holds anything.
    pub fn filled_width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    /// Whether it is empty, or a rule such as the one below a Markdown table's header.
    fn is_void(&self) -> bool {
        self.cells.iter().all(|cell| {
            cell.is_empty() || cell.len() >= 3 && cell.bytes().all(|byte| b"-=:+".contains(&byte))
        })
    }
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

    /// Overwrites `row` with the next one that holds anything. False at the end of the text.
    pub fn next_into(&mut self, row: &mut Row<'a>) -> Result<bool, ReadError> {
        while !self.rest.is_empty() {
            row.line = self.line;
            row.cells.clear();
            row.is_comment = is_comment(self.rest.trim_start_matches([' ', '\t']));
            if row.is_comment {
                // A quote in a comment must not reach into the next line.
                Self::new(first_line(self.rest).0, self.separator).split(row);
            } else {
                self.split(row);
                if row.cells.len() > MAX_COLUMNS {
                    let cause = format!("the row has more columns than the limit of {MAX_COLUMNS}");
                    return Err(ReadError::at(row.line, cause));
                }
            }
            self.rest = first_line(self.rest).1;
            self.line += 1;
            if !row.is_void() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn split(&mut self, row: &mut Row<'a>) {
        while row.cells.len() <= MAX_COLUMNS {
            self.skip_padding();
            let Separator::Byte(separator) = self.separator else {
                let has_remark = !row.cells.is_empty() && is_comment(self.rest);
                if has_remark || matches!(self.rest.as_bytes(), [] | [b'\n' | b'\r', ..]) {
                    return;
                }
                row.cells.push(self.quoted().unwrap_or_else(|| self.word()));
                continue;
            };
            row.cells.push(self.quoted().unwrap_or_else(|| self.field(separator)));
            match self.rest.strip_prefix(char::from(separator)) {
                Some(rest) => self.rest = rest,
                None => return,
            }
        }
    }

    fn skip_padding(&mut self) {
        let keeps_tabs = self.separator == Separator::Byte(b'\t');
        self.rest = self.rest.trim_start_matches(|letter: char| match letter {
            '\n' | '\r' => false,
            '\t' => !keeps_tabs,
            // Files that were joined end to end have byte-order marks inside.
            _ => letter.is_whitespace() || letter == '\u{FEFF}',
        });
    }

    fn take(&mut self, end: Option<usize>) -> &'a str {
        let cell;
        (cell, self.rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        cell
    }

    fn word(&mut self) -> &'a str {
        let plain = self.rest.bytes().take_while(u8::is_ascii_graphic).count();
        self.take(self.rest[plain..].find(char::is_whitespace).map(|more| plain + more))
    }

    fn field(&mut self, separator: u8) -> &'a str {
        let ends = |byte: u8| byte == separator || byte == b'\n' || byte == b'\r';
        self.take(self.rest.bytes().position(ends)).trim_end()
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
        let rest = after.trim_start_matches(' ');
        let is_whole = match (rest.bytes().next(), self.separator) {
            (None | Some(b'\n' | b'\r'), _) => true,
            (Some(next), Separator::Byte(separator)) => next == separator,
            (Some(_), Separator::Blanks) => after.starts_with([' ', '\t']),
        };
        is_whole.then(|| {
            self.line += line_ends(&inside[..end]);
            self.rest = rest;
            inside[..end].trim()
        })
    }
}
