//! What a file holds, and the account of all in it that was skipped.

use std::collections::HashMap;

use super::error::{ReadError, Result};
use super::limits::check_count;
use crate::geometry::{Shapes, is_on_earth};
use crate::io::attributes::{Attributes, Feature};
use crate::io::{grid::Grid, work::WorkState};
use crate::support::Order;

pub const COMMENT: &str = "Skipped a comment";
pub const EMPTY_SHAPE: &str = "Skipped an empty point or shape";

/// A place, and perhaps its height.
pub type Position = ([f64; 2], Option<f64>);

/// The lines on which one thing was done.
#[derive(Clone, Debug, PartialEq)]
pub struct Tally {
    deed: &'static str,
    first_line: usize,
    count: usize,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reading {
    /// In the file's order and coordinates, repeats included.
    pub points: Vec<[f64; 2]>,
    pub shapes: Shapes,
    /// Whether the file says that x and y are longitude and latitude.
    pub in_degrees: bool,
    pub attributes: Attributes,
    /// A sentence for everything that was skipped or assumed.
    pub notices: Vec<String>,
    /// The rest of the work, if the text is a saved file or a link.
    pub state: Option<WorkState>,
    /// Whether the points came in rows, so that there is a grid to show.
    pub is_table: bool,
    pub(super) wants_grid: bool,
    pub(super) grid: Option<Grid>,
    pub(super) skips_shapes: bool,
    pub(super) has_skipped_corners: bool,
    /// Whether the format says degrees, which holds if its `crs` and its points allow.
    pub(super) may_be_degrees: bool,
    pub(super) tallies: Vec<Tally>,
    /// The first index of each place, among the first `indexed` points.
    pub(super) index_of: HashMap<[u64; 2], u32>,
    pub(super) indexed: usize,
}

impl Reading {
    #[inline(always)]
    pub(super) fn push(&mut self, (point, height): Position) -> Result {
        check_count(self.points.len() + 1)?;
        self.attributes.offer_height(self.points.len(), height);
        self.points.push(point);
        Ok(())
    }

    /// The points and shapes that `add` adds, as a feature with no properties.
    pub(super) fn feature(&mut self, add: impl FnOnce(&mut Self) -> Result) -> Result<Feature> {
        let counts =
            |all: &Self| [all.points.len(), all.shapes.polygons.len(), all.shapes.segments.len()];
        let before = counts(self);
        add(self)?;
        let [mut points, polygons, segments] = [0, 1, 2].map(|at| before[at]..counts(self)[at]);
        if !polygons.is_empty() || !segments.is_empty() {
            points.start = points.end;
        }
        Ok(Feature { id: None, properties: "{}".to_owned(), points, polygons, segments })
    }

    pub(super) fn note(&mut self, notice: &str) {
        self.notices.push(notice.to_owned());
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

    /// Puts the account into words, or refuses a file that has left no point.
    pub(super) fn close(mut self) -> Result<Self> {
        let count = self.points.len();
        if count == 0 && self.state.is_none() {
            return Err(ReadError::new("the file holds no points"));
        }
        self.may_be_degrees &= self.attributes.crs_allows_degrees();
        self.in_degrees |= self.may_be_degrees && self.points.iter().all(is_on_earth);

        let Attributes { heights, names, columns, .. } = &mut self.attributes;
        heights.resize(if heights.is_empty() { 0 } else { count }, None);
        columns.retain(|column| !column.cells.is_empty());
        let lists = columns.iter_mut().map(|column| &mut column.cells).chain([names]);
        lists.filter(|list| !list.is_empty()).for_each(|list| list.resize(count, String::new()));

        self.tallies.order_by_key(|tally| tally.first_line);
        for Tally { deed, first_line, count } in self.tallies.drain(..) {
            let more = if count > 1 { format!(", and {} more", count - 1) } else { String::new() };
            self.notices.push(format!("{deed} on line {first_line}{more}."));
        }
        Ok(self)
    }
}
