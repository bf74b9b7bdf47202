//! Points pasted from a worksheet or a program, read by one rule and with no grammar for any:
//! a point is two numbers that the text itself groups, by brackets or by the names x and y.
//! Around the points may stand words and lone numbers, but nothing else that resembles a point.

mod found;
mod grouped;
mod lead;
mod named;
mod plain;

use super::attempt::{Attempt, Topic};
use super::error::{ReadError, Result};
use super::number::point;
use super::text::{line_ends, lines, top};
use found::Found;

/// Where a table can be read, only so many lines are searched for a sign that it is none.
const TOP_LINES: usize = 20;
/// The search copies the text, and nobody pastes more.
const MAX_BYTES: usize = 16 << 20;
/// The doubts that pasted text can raise.
const TOPICS: [Topic; 5] =
    [Topic::HashRows, Topic::Order, Topic::Pairs, Topic::Prose, Topic::Summaries];

/// Reads the text as pasted, where the `other` reader has failed or passes over what the text says.
pub fn in_place_of(other: Result, text: &str, attempt: &mut Attempt) -> Result {
    let has_shapes = attempt.reading.skips_shapes || !attempt.reading.shapes.is_empty();
    // After a turn that only a table takes, the points would be offered under its words.
    let has_other_turn = attempt.turns.keys().any(|topic| !TOPICS.contains(topic));
    let may_be_pasted = match other {
        Ok(()) => !has_shapes && starts_with_pairs(text),
        Err(_) => text.len() <= MAX_BYTES && !has_other_turn,
    };
    if !may_be_pasted || attempt.choices.columns.is_some() {
        return other;
    }
    let numbered = lines(text).find(|(_, line)| plain::is_numbered(line));
    let are_labels = numbered.is_some_and(|(number, line)| attempt.is_labelled(number, line));
    let plain = plain::of(text, are_labels);
    let Some(mut found) = find(&plain) else { return other };
    if !found.is_named && attempt.follows_order_hint() {
        found.points.iter_mut().for_each(|point| point.reverse());
    }
    let mut table = std::mem::take(&mut attempt.reading);
    let pasted = found.account(text, attempt);
    let (rows, pairs, lines) = (table.points.len(), found.points.len(), found.lines().len());
    let is_pasted = match &other {
        Err(error) => pasted.is_ok() || !may_mend_by_columns(error, &found),
        // The table has the same points, but perhaps for its rows of totals.
        _ if found.points.starts_with(&table.points) && [rows, lines].contains(&pairs) => false,
        // The table has taken a whole list for one point, or passes over the names of the axes.
        _ if rows == 1 || found.is_named && 2 * lines > rows => true,
        // The pair that the table skips is skipped here too.
        _ if pasted.is_ok() && attempt.reading.points == table.points => true,
        _ if lines > rows || pasted.is_ok() && pairs > rows => {
            table.must_ask = true;
            let ways = ["a point", "part of a title"];
            attempt.doubt(Topic::Pairs, 1, "a pair that stands apart", &ways) == 0
        }
        _ => false,
    };
    if is_pasted {
        return pasted;
    }
    attempt.doubts.retain(|doubt| doubt.topic != Topic::Prose);
    attempt.reading = table;
    other
}

fn starts_with_pairs(text: &str) -> bool {
    let top: Vec<&str> = lines(top(text)).take(TOP_LINES).map(|(_, line)| line).collect();
    find(&plain::of(&top.join("\n"), true)).is_some()
}

/// Whether the table's fault is worth more than that of the pasted text, as it offers columns.
fn may_mend_by_columns(error: &ReadError, found: &Found) -> bool {
    let Some(preview) = error.preview() else { return false };
    // A list for each axis is no table, nor is a single row under all the others as its title.
    let is_no_table = found.lines().len() < found.points.len() || preview.rows.len() < 2;
    preview.numeric.len() > 1 && !(found.is_named && is_no_table)
}

/// None unless the text groups at least two pairs.
fn find(plain: &str) -> Option<Found<'_>> {
    let searches = [named::by_axes, grouped::find, named::by_letters, grouped::after_labels];
    searches.into_iter().find_map(|search| {
        let mut found = Found { plain, ..Found::default() };
        search(&mut found);
        found.take(plain.len()..plain.len(), "");
        (found.points.len() > 1).then_some(found)
    })
}

/// Reads the `points` of an SVG that draws no other shape. None if the text is no such thing.
pub fn svg(text: &str, attempt: &mut Attempt) -> Option<Result> {
    let start = top(text).find("points=").filter(|_| text.len() <= MAX_BYTES)?;
    let (before, attribute) = text.split_at(start);
    let quoted = attribute["points=".len()..].strip_prefix(['"', '\''])?;
    let (list, after) = quoted.split_once(['"', '\''])?;
    let is_gap = |letter: char| letter == ',' || letter.is_whitespace();
    let values: Vec<&str> = list.split(is_gap).filter(|value| !value.is_empty()).collect();
    // A title may have a number, but more of them outside the tags may be other points.
    let outside = [before.split('<').next()?, after.rsplit('>').next()?].join(" ");
    let numbers = outside.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty());
    let is_alone = numbers.count() <= 1 && !after.contains("points=") && !text.contains("<circle");
    let fault =
        |cause| ReadError::at(1 + line_ends(before), format!("in the SVG's points, {cause}"));
    let mut points = values.chunks(2).map(|pair| point(pair[0], pair.get(1).unwrap_or(&"")));
    (is_alone && values.len() >= 4).then(|| {
        attempt.choices.check_no_columns("an SVG")?;
        attempt.reading.note("The SVG's points are taken with y up, so it is upside down.");
        if text.contains("transform") {
            attempt.reading.note("No transform in the SVG is applied to them.");
        }
        points.try_for_each(|point| attempt.reading.push(point.map_err(fault)?))
    })
}
