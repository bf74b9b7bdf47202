//! What a file holds, and the account of all in it that is not a point.

use std::collections::HashMap;

use super::error::{ReadError, Result};
use super::limits::check_count;
use super::question::Preview;
use super::text::{is_comment, lines};
use crate::geometry::Shapes;
use crate::io::attributes::Attributes;
use crate::io::work::WorkState;

pub const COMMENT: &str = "Skipped a comment";
pub const EMPTY_POINT: &str = "Skipped an empty point";
pub const HEIGHTS: &str = "Heights, the third coordinates, are ignored.";

/// The lines on which one thing was done.
#[derive(Clone, Debug, PartialEq)]
pub struct Tally {
    deed: &'static str,
    first_line: usize,
    count: usize,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reading {
    /// In the file's order, repeats included.
    pub points: Vec<[f64; 2]>,
    pub shapes: Shapes,
    /// Whether the file says that x and y are longitude and latitude.
    pub in_degrees: bool,
    pub attributes: Attributes,
    /// Whether the file has shapes that are read only on request.
    pub skips_shapes: bool,
    /// A sentence for everything that was skipped or assumed.
    pub notices: Vec<String>,
    pub preview: Option<Preview>,
    /// The rest of the work, if the text is a saved file or a link.
    pub state: Option<WorkState>,
    pub(super) tallies: Vec<Tally>,
    /// How many signs, each too strong to be chance, favour this reading over others that fit.
    pub(super) support: u8,
    /// Whether it is only one of several candidates, even if the others turn out broken.
    pub(super) must_ask: bool,
    /// The first index of each place, among the first `indexed` points.
    pub(super) index_of: HashMap<[u64; 2], u32>,
    pub(super) indexed: usize,
}

impl Reading {
    #[inline]
    pub(super) fn push(&mut self, point: [f64; 2]) -> Result {
        check_count(self.points.len() + 1)?;
        self.points.push(point);
        Ok(())
    }

    /// Adds a notice, unless it is there already.
    pub(super) fn note(&mut self, notice: &str) {
        if self.notices.iter().all(|other| other != notice) {
            self.notices.push(notice.to_owned());
        }
    }

    pub(super) fn tally(&mut self, line: usize, deed: &'static str) {
        self.tally_at(|| line, deed);
    }

    /// For a line that is costly to find, as only the first is needed.
    pub(super) fn tally_at(&mut self, line: impl FnOnce() -> usize, deed: &'static str) {
        match self.tallies.iter_mut().find(|tally| tally.deed == deed) {
            Some(tally) => tally.count += 1,
            None => self.tallies.push(Tally { deed, first_line: line(), count: 1 }),
        }
    }

    pub(super) fn tally_comments(&mut self, text: &str) {
        if ['#', '%', '/'].iter().any(|&mark| text.contains(mark)) {
            let comments = lines(text).filter(|(_, line)| is_comment(line));
            comments.for_each(|(line, _)| self.tally(line, COMMENT));
        }
    }

    /// Puts the account into words, or refuses a file that has left no point.
    pub(super) fn close(&mut self) -> Result {
        if self.points.is_empty() {
            return Err(ReadError::new("the file holds no points"));
        }
        self.tallies.sort_by_key(|tally| tally.first_line);
        for Tally { deed, first_line, count } in self.tallies.drain(..) {
            self.notices.push(match count - 1 {
                0 => format!("{deed} on line {first_line}."),
                more => format!("{deed} on line {first_line}, and {more} more."),
            });
        }
        Ok(())
    }
}
