//! The points found in pasted text, and the account of the text around them.

use std::ops::Range;

use super::lead::{ends_with_symbol, is_prose, label, last_line, last_word};
use crate::io::read::attempt::{Attempt, Topic};
use crate::io::read::error::{ReadError, Result, quote};
use crate::io::read::number::is_number;
use crate::io::read::summaries::Summaries;
use crate::io::read::text::line_ends;

pub const NO_PAIR: &str = "has something that is no pair of plain numbers";
pub const BRACKETS: [char; 6] = ['(', '[', '{', ')', ']', '}'];
/// What is left of a point once it is read, and of a coordinate that stands apart from its point.
pub const POINT: &str = "\u{1}";
pub const COORDINATE: &str = "\u{2}";

#[derive(Default)]
pub struct Found<'a> {
    /// The text without its typography. All positions count in this.
    pub plain: &'a str,
    pub points: Vec<[f64; 2]>,
    /// Whether the text says which number is x.
    pub is_named: bool,
    /// The text up to `end`, with marks in place of what is read.
    pub rest: String,
    pub end: usize,
    /// The line of the first fault, and what is wrong with it.
    pub fault: Option<(usize, String)>,
}

impl Found<'_> {
    /// Leaves the marks in place of that piece, and all lines where they were.
    pub fn take(&mut self, piece: Range<usize>, marks: &str) {
        let line_ends = "\n".repeat(line_ends(&self.plain[piece.clone()]));
        self.rest.extend([&self.plain[self.end..piece.start], marks, &line_ends]);
        self.end = piece.end;
    }

    /// Keeps the first fault. The search goes on, to see whether this is pasted text at all.
    pub fn refuse(&mut self, at: usize, cause: &str) {
        self.fault.get_or_insert_with(|| (1 + line_ends(&self.plain[..at]), cause.to_owned()));
    }

    /// The numbers of the lines that hold points.
    pub fn lines(&self) -> Vec<usize> {
        let lines = (1..).zip(self.rest.lines());
        lines.filter(|(_, line)| holds_point(line)).map(|(number, _)| number).collect()
    }

    /// Reads the points, unless the `text` around them may hold another, or a broken one.
    pub fn account(&self, text: &str, attempt: &mut Attempt) -> Result {
        let (written, lines) = (Vec::from_iter(text.lines()), self.lines());
        let fault = |line: usize, cause: &str| {
            Err(ReadError::at(line, format!("{} {cause}", quote(written[line - 1]))))
        };
        if let Some((line, cause)) = &self.fault {
            return fault(*line, cause);
        }
        for (number, line) in (1..).zip(self.rest.lines()) {
            let in_a_row = line.split(BRACKETS).map(numbers_in_a_row).max().unwrap_or(0);
            let is_pointless = !holds_point(line) && line.contains(char::is_alphanumeric);
            let is_among_points = lines[0] < number && number <= lines[lines.len() - 1];
            let says = |word: &&str| written[number - 1].to_lowercase().contains(word);
            if in_a_row > 1 {
                return fault(number, "has numbers that are not grouped as the points are");
            } else if ["...", "…", "dots"].iter().any(|mark| line.contains(mark)) {
                return fault(number, "leaves points out; write them all");
            } else if is_among_points && ["edges", "segments"].iter().any(says) {
                return fault(number, "may start pairs that are no points");
            // A TeX command between points draws something else.
            } else if is_among_points && is_pointless && !line.starts_with('\\') {
                return fault(number, "stands among the points, but holds none");
            } else if is_pointless {
                attempt.reading.tally(number, "Skipped a line with no point");
            } else if in_a_row == 1 {
                attempt.reading.tally(number, "Skipped a number that is in no pair");
            }
        }
        attempt.reading.tally_comments(text);
        self.push_points(attempt)
    }

    /// Reads each pair with the text that leads to it, which may show it to be no point.
    fn push_points(&self, attempt: &mut Attempt) -> Result {
        let leads = self.rest.split(POINT).take(self.points.len());
        let labelled = leads.clone().filter(|lead| ends_with_symbol(lead)).count();
        let are_labelled = labelled >= 3 && !self.is_named;
        let (mut summaries, mut line) = (Summaries::new(leads.clone().map(label), true), 1);
        let mut is_in_prose = false;
        for (index, (lead, &[x, y])) in leads.zip(&self.points).enumerate() {
            line += line_ends(lead);
            let goes_on = is_in_prose && lead.trim_matches([',', ' ']).is_empty();
            is_in_prose = goes_on || are_labelled && is_prose(lead, index == 0);
            if is_in_prose {
                let subject = format!("a pair such as ({x}, {y}) after {}", quote(last_word(lead)));
                let ways = ["a point", "part of the text"];
                if attempt.doubt(Topic::Prose, line, &subject, &ways) == 1 {
                    attempt.reading.tally(line, "Skipped a pair in the text");
                    continue;
                }
            }
            attempt.reading.push([x, y])?;
            summaries.watch(line, last_line(lead), Some(label(lead)), None, lead.contains("\n\n"));
        }
        summaries.settle(attempt);
        Ok(())
    }
}

fn holds_point(line: &str) -> bool {
    line.contains(POINT) || line.contains(COORDINATE)
}

/// The most numbers that follow each other with no word between them.
fn numbers_in_a_row(text: &str) -> usize {
    let is_gap = |letter: char| letter.is_whitespace() || ",;|\"".contains(letter);
    let words: Vec<&str> = text.split(is_gap).filter(|word| !word.is_empty()).collect();
    words.split(|word| !is_number(word)).map(<[_]>::len).max().unwrap_or(0)
}
