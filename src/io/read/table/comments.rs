//! Rows that start like a comment: most are one, but "#12" and "#ff0000" can be labels.

use super::body::Body;
use super::cell::Kind;
use super::rows::{Row, Separator};
use crate::io::read::Reading;
use crate::io::read::error::quote;
use crate::io::read::reading::COMMENT;
use crate::io::read::verdict::{Doubts, Topic};

fn stem(label: &str) -> &str {
    label.trim_end_matches(|letter: char| letter.is_ascii_digit())
}

impl Body<'_> {
    /// Whether such a row is data. If not, it is accounted for here.
    pub fn is_data(&self, row: &Row, reading: &mut Reading, doubts: &mut Doubts) -> bool {
        let holds_point = |&column: &usize| {
            Kind::of(row.cell(column).trim_start_matches(['#', '%', '/', ' '])).is_coordinate()
        };
        let is_row =
            row.line >= self.head.first_line && self.place.cells.columns().iter().all(holds_point);
        if is_row && self.label(row).is_some_and(|label| self.is_kept(label, row.line, doubts)) {
            return true;
        } else if self.head.header.as_ref().is_none_or(|header| header.line != row.line) {
            reading.skip(row.line, if is_row { "a commented-out row" } else { COMMENT });
        }
        false
    }

    /// What follows the hash, unless the row is plainly one like the others, commented out.
    fn label<'a>(&self, row: &Row<'a>) -> Option<&'a str> {
        let label = row.cell(0).strip_prefix('#')?;
        let fits = row.cells.len() == self.columns.width() || self.check_width(row).is_ok();
        let is_apart =
            label.starts_with(' ') || label.is_empty() && self.separator == Separator::Blanks;
        let has_labels = !self.place.cells.columns().contains(&0)
            && (!self.columns.shape.kind(0).is_coordinate() || label.starts_with("##"));
        let is_like_others =
            stem(label) != label && self.columns.cells(0).any(|other| stem(other) == stem(label));
        (fits && has_labels && !is_apart && !is_like_others).then_some(label)
    }

    fn is_kept(&self, label: &str, line: usize, doubts: &mut Doubts) -> bool {
        let is_colour =
            [3, 6, 8].contains(&label.len()) && label.bytes().all(|b| b.is_ascii_hexdigit());
        let is_word =
            label.starts_with(char::is_alphabetic) && !is_colour && !self.columns.rows.is_empty();
        match (self.head.header.is_some(), is_word) {
            (true, false) if self.separator != Separator::Blanks => true,
            (false, true) => false,
            _ => doubts.raise(Topic::HashRows, line, || {
                let answer = |what: &str| format!("rows like line {line} are {what}");
                let cause =
                    format!("{} may be a label, or start a comment", quote(&format!("#{label}")));
                (cause, ["comments", "points"].map(answer))
            }),
        }
    }
}
