//! Points that may only sum up the others, as a spreadsheet's totals, means and deviations do.

use std::collections::VecDeque;

use super::attempt::{Attempt, Topic};
use super::error::{excerpt, quote};
use super::labels::{has_word, is_word, names_landmark, names_summary, pattern, shared_pattern};
use super::number::{extremes, is_number};

const MOST_SUMMARIES: usize = 10;
const SUMS: &str = "total totals totale subtotal sum sums suma summe";
const MEANS: &str = "mean means average averages";

/// A row, or a piece of pasted text, that gave a point.
#[derive(Clone, Copy)]
struct Entry<'a> {
    /// Of its point.
    index: usize,
    line: usize,
    /// The row, or the words that lead to the pasted point.
    text: &'a str,
    label: &'a str,
    /// x and y as a table has them. Pasted text has no cells.
    cells: Option<[&'a str; 2]>,
    /// Whether its label is missing, or breaks the pattern of the others.
    is_odd: bool,
}

/// Watches the points go by, and keeps those that may be summaries.
#[derive(Default)]
pub struct Summaries<'a> {
    pattern: Option<&'a str>,
    /// Whether the labels stand before the points. Those after them may be descriptions.
    labels_lead: bool,
    last: VecDeque<Entry<'a>>,
    /// Odd entries anywhere: those with a word such as "Total", and the first.
    suspects: Vec<Entry<'a>>,
    odd_count: usize,
    pub count: usize,
    /// The indices of the points that follow a blank line.
    gaps: Vec<usize>,
}

impl<'a> Summaries<'a> {
    pub fn new(labels: impl Iterator<Item = &'a str> + Clone, labels_lead: bool) -> Self {
        let pattern = shared_pattern(labels.clone()).or(shared_pattern(labels.skip(1)));
        Self { pattern, labels_lead, ..Self::default() }
    }

    /// Takes in the next point. Its label is None where no point has one.
    #[inline]
    pub fn watch(
        &mut self,
        line: usize,
        text: &'a str,
        label: Option<&'a str>,
        cells: Option<[&'a str; 2]>,
        has_gap: bool,
    ) {
        let breaks_pattern = |label| match self.pattern {
            Some(_) => pattern(label) != self.pattern,
            // In a table of names, Max may be a person.
            None => cells.is_none() && names_summary(label),
        };
        let is_odd = label.is_some_and(|label| label.is_empty() || breaks_pattern(label));
        let (index, label) = (self.count, label.unwrap_or(""));
        let entry = Entry { index, line, text, label, cells, is_odd };
        if is_odd && (index == 0 || names_summary(if label.is_empty() { text } else { label })) {
            self.suspects.push(entry);
        }
        if self.last.len() == MOST_SUMMARIES {
            self.last.pop_front();
        }
        self.last.push_back(entry);
        self.gaps.extend((has_gap && index > 0).then_some(index));
        self.count += 1;
        self.odd_count += usize::from(is_odd);
    }

    /// Drops the points that are surely summaries, and asks where any only may be.
    pub fn settle(&self, attempt: &mut Attempt) {
        let (last, points) = (Vec::from(self.last.clone()), &attempt.reading.points);
        let mut tails = (0..last.len()).map(|first| &last[first..]);
        let tail = tails.find(|tail| is_sure(tail, points) || self.is_doubtful(tail, points));
        let tail = tail.unwrap_or(&[]);
        let end = self.count - tail.len();
        let is_summary = |entry: &&Entry| {
            let may_be_name = is_word(entry.label) && !names_landmark(entry.label) && end > 3;
            names_summary(entry.text)
                || may_be_name && entry.shows(&ALL, points[0], &points[1..end])
        };
        let above = self.suspects.iter().filter(|entry| entry.index < end).filter(is_summary);
        let entries: Vec<&Entry> = above.chain(tail).collect();
        let Some(first) = entries.first() else { return };
        let subject = match (first.title(points[first.index]), entries.len() - 1) {
            (title, 0) => title,
            (title, more) => format!("{title}, like {more} more,"),
        };
        let ways = ["a point", "a summary of the others"];
        if entries.len() == tail.len() && is_sure(tail, points)
            || attempt.doubt(Topic::Summaries, first.line, &subject, &ways) == 1
        {
            let mut skipped = entries.into_iter().peekable();
            for (index, point) in (0..).zip(std::mem::take(&mut attempt.reading.points)) {
                match skipped.next_if(|entry| entry.index == index) {
                    Some(entry) => attempt.reading.tally(entry.line, "Skipped a row of totals"),
                    None => attempt.reading.points.push(point),
                }
            }
        }
    }

    /// Whether these last entries stand apart, and the first of them reads as a summary.
    fn is_doubtful(&self, tail: &[Entry], points: &[[f64; 2]]) -> bool {
        let first = tail[0];
        let (above, point) = (&points[..first.index], points[first.index]);
        let are_odd = tail.iter().all(|entry| entry.is_odd);
        if above.len() < 3 || names_landmark(first.label) {
            return false;
        // Max may be a person, if the totals below count him in.
        } else if first.label == "Max" && !are_odd && tail.len() > 1 && is_sure(&tail[1..], points)
        {
            return first.shows(&[GREATEST], point, above);
        } else if self.gaps == [first.index] || are_odd || names_summary(first.text) {
            let are_named = tail.len() > 1 && tail.iter().all(|entry| names_summary(entry.text));
            // A label may be in any language, so any word counts if all others keep the pattern.
            let are_only_odd = are_odd && self.odd_count == tail.len() && self.pattern.is_some();
            let may_be_name = self.labels_lead && (first.label.is_empty() || is_word(first.label));
            return are_named || are_only_odd && may_be_name || first.shows(&ALL, point, above);
        }
        // With no other sign, only two digits rule out chance, or three on a coarse grid.
        let least = if point.iter().all(|value| value % 5.0 == 0.0) { 200.0 } else { 20.0 };
        let steps = [0, 1].map(|axis| point[axis].abs() / first.rounding(point, axis));
        let has_word_first =
            first.text.trim_start_matches([',', ';', ' ']).starts_with(char::is_alphabetic);
        let has_free_label = self.pattern.is_none() && has_word_first;
        // A mean may also be a figure's centre.
        let may_be_mean = has_free_label && point.iter().any(|value| value.fract() != 0.0);
        // A mean that is whole on one axis needs as many digits as both on the other.
        let is_precise = steps.iter().all(|&steps| steps >= least)
            || may_be_mean && steps.iter().any(|&steps| steps >= least * least);
        let shows = |statistics: &[Statistic]| first.shows(statistics, point, above);
        // The fourth corner of a parallelogram at the origin is the sum of the other three.
        let is_sum = || above.len() > 3 && shows(&[sum]);
        is_precise && tail.len() <= 3 && (is_sum() || may_be_mean && shows(&[mean, deviation]))
    }
}

/// Whether each of these last entries is called the total or the mean of those above, and is that.
fn is_sure(tail: &[Entry], points: &[[f64; 2]]) -> bool {
    let above = &points[..tail[0].index];
    let is_summary = |entry: &Entry| {
        let shows = |statistic: Statistic| entry.shows(&[statistic], points[entry.index], above);
        has_word(entry.text, SUMS) && shows(sum) || has_word(entry.text, MEANS) && shows(mean)
    };
    above.len() > 1 && tail.iter().all(is_summary)
}

impl Entry<'_> {
    /// What a question calls it. A pasted point may share its line with many others.
    fn title(&self, [x, y]: [f64; 2]) -> String {
        match self.cells {
            Some(_) => quote(self.text),
            None if pattern(self.label).is_some() => format!("the pair ({x}, {y})"),
            None => format!("{} ({x}, {y})", excerpt(self.label)),
        }
    }

    /// Whether its point is one of those statistics of the others, as a spreadsheet rounds it.
    fn shows(&self, statistics: &[Statistic], point: [f64; 2], others: &[[f64; 2]]) -> bool {
        // Far from the origin, any point is within a thousandth of the mean.
        let share = if names_summary(self.text) { 1e-3 } else { 1e-9 };
        let is_near = |axis: usize, exact: f64| {
            (exact - point[axis]).abs() <= self.rounding(point, axis) + share * exact.abs()
        };
        statistics.iter().any(|of| (0..2).all(|axis| is_near(axis, of(others, axis))))
    }

    /// Half a unit of the coordinate's last digit. Only its cell shows the zeros of "20.00".
    fn rounding(&self, point: [f64; 2], axis: usize) -> f64 {
        let cell = self.cells.map(|cells| cells[axis]).filter(|cell| is_number(cell));
        let written = cell.map_or_else(|| point[axis].to_string(), str::to_owned);
        let places = written.rsplit_once(['.', ',']).map_or(0, |(_, fraction)| fraction.len());
        0.5 * 0.1_f64.powi(places as i32)
    }
}

/// Of the points' coordinates on one axis.
type Statistic = fn(&[[f64; 2]], usize) -> f64;
const LEAST: Statistic = |points, axis| extremes(points.iter().map(|point| point[axis]))[0];
const GREATEST: Statistic = |points, axis| extremes(points.iter().map(|point| point[axis]))[1];
const ALL: [Statistic; 5] = [LEAST, GREATEST, sum, mean, deviation];

fn sum(points: &[[f64; 2]], axis: usize) -> f64 {
    points.iter().map(|point| point[axis]).sum()
}

fn mean(points: &[[f64; 2]], axis: usize) -> f64 {
    sum(points, axis) / points.len() as f64
}

fn deviation(points: &[[f64; 2]], axis: usize) -> f64 {
    let mean = mean(points, axis);
    let squares: f64 = points.iter().map(|point| (point[axis] - mean).powi(2)).sum();
    (squares / (points.len() - 1) as f64).sqrt()
}
