//! Rows that read as points, but may be none: totals, counts and the like.

use std::ops::Range;

use super::delimited::counts_columns;
use super::rows::Row;
use super::split::BLANKS;
use crate::io::read::{number::has_digit, number::whole, text::is_among};

const TOTALS: &str = "total totals subtotal sum summe gesamt somme suma totale totaal";
const STATISTICS: &str = "mean average avg median min max minimum maximum sd std stdev stddev \
    standarddeviation variance range count centroid mittel mittelwert moyenne media promedio";

/// Points by their indices, and why they may be none.
pub type Doubts = Vec<(Range<usize>, &'static str)>;

/// A spreadsheet's subtotals are labelled "North Total" and the like.
fn is_total(label: &str) -> bool {
    let mut words = label.split(|letter: char| !letter.is_alphanumeric());
    words.any(|word| word.starts_with(['T', 't', 'S', 's', 'G', 'g']) && is_among(TOTALS, word))
}

/// Whether the label is one of a series, as 7, P7 and G are.
fn is_serial(label: &str) -> bool {
    has_digit(label) || label.trim_end_matches(['\'', '′', '’']).chars().count() == 1
}

/// Whether the last point is the sum of the others, divided by `divisor`, as far as its digits go.
fn ends_in_sum(points: &[[f64; 2]], divisor: usize) -> bool {
    let [above @ .., last] = points else { return false };
    [0, 1].into_iter().all(|axis| {
        let sum: f64 = above.iter().map(|point| point[axis]).sum();
        let places = last[axis].to_string().split_once('.').map_or(0, |(_, places)| places.len());
        let rounding = 0.5 / libm::exp10(places as f64) + 1e-9 * last[axis].abs();
        (last[axis] - sum / divisor as f64).abs() <= rounding
    })
}

/// The points that may sum up the others, by their labels or by their values.
pub fn summaries(points: &[[f64; 2]], labels: &[String], has_header: bool) -> Doubts {
    let count = points.len();
    let label = |index: usize| labels.get(index).map_or("", String::as_str);
    let at_ends = |holds: &dyn Fn(&str) -> bool| {
        let first = (0..count).take_while(|&index| holds(label(index))).count();
        let last = (first..count).rev().take_while(|&index| holds(label(index))).count();
        [0..first, count - last..count]
    };
    let is_statistic = |label: &str| is_among(STATISTICS, &label.replace([':', '*', '.', ' '], ""));
    let has_word = |&at: &usize| label(at).bytes().filter(u8::is_ascii_alphabetic).count() > 2;
    let totals = (0..labels.len()).filter(has_word).filter(|&at| is_total(label(at)));
    let called = totals.map(|at| at..at + 1).chain(at_ends(&is_statistic));
    let mut doubts: Doubts = called.map(|rows| (rows, "is labelled as a summary")).collect();

    let [first, last] = at_ends(&|label| !labels.is_empty() && !is_serial(label));
    let mut series = first.end..last.start;
    let is_most = (3..count).contains(&series.len()) && 2 * series.len() >= count;
    if is_most && series.all(|at| is_serial(label(at))) {
        // With no header, the first may be a title such as "Plot 7 2024".
        let first = if has_header { 0..0 } else { first };
        doubts.extend([first, last].map(|rows| (rows, "is not labelled as the others are")));
    }
    // The hub of a wheel is the mean, and a parallelogram's last corner may be the sum.
    for last in (count.saturating_sub(2).max(4)..count).filter(|&at| !is_serial(label(at))) {
        let is_sum_over = |divisor| ends_in_sum(&points[..=last], divisor);
        if is_sum_over(1) && !is_sum_over(last) || !label(last).is_empty() && is_sum_over(last) {
            doubts.push((last..count, "is the sum or the mean of those above"));
        }
    }
    doubts
}

/// With no header, the first of `count` rows may count the points and the edges, or the columns.
pub fn first_row(row: &Row, count: usize, separator: char) -> Doubts {
    let counts = whole(row.cell(0)).zip(whole(row.cell(1))).filter(|_| row.cells.len() == 2);
    match counts.filter(|&(n, m)| n > 2 && [n, n.saturating_add(m)].contains(&(count - 1))) {
        Some((n, _)) => vec![(0..1, "may count the points"), (n + 1..count, "may be an edge")],
        None if separator != BLANKS && counts_columns(row) => vec![(0..1, "numbers the columns")],
        None => Vec::new(),
    }
}
