//! The text that leads to a pasted pair: a label, a name or a sentence.

use crate::io::read::labels::{is_word, names_landmark, names_summary, pattern};
use crate::io::read::names::axis_of;

pub fn last_line(text: &str) -> &str {
    text.rsplit('\n').next().unwrap_or("")
}

/// A name such as "Mean" in the text that leads to a point. After "A" or "and", it counts as numbered.
pub fn label(lead: &str) -> &str {
    let mut words = last_line(lead).rsplit(|c: char| !c.is_alphanumeric());
    let word = words.find(|word| !word.is_empty() && axis_of(word).is_none()).unwrap_or("");
    let is_name = is_word(word) && !word.starts_with(char::is_lowercase) || names_summary(word);
    if is_name { word } else { "1" }
}

fn is_gap_or_sign(letter: char) -> bool {
    letter.is_whitespace() || "=:".contains(letter)
}

/// The word that stands right before a pair, but for a sign such as "=".
pub fn last_word(lead: &str) -> &str {
    let lead = lead.trim_end_matches(is_gap_or_sign);
    lead.rsplit(|letter: char| !letter.is_alphanumeric()).next().unwrap_or("")
}

/// Whether a label such as "A", "B'", "p2", "3." or "d)" leads to the pair.
pub fn ends_with_symbol(lead: &str) -> bool {
    let lead = last_line(lead).trim_end_matches(is_gap_or_sign);
    let word = last_word(lead.trim_end_matches(['\'', '’', '′', '″', '.', ')']));
    // A small letter alone may be a word, or the name of a vector.
    pattern(word).is_some() && (lead.ends_with(')') || !word.chars().all(char::is_lowercase))
}

/// Whether a sentence leads to the pair, as in "move them by (3, 4)". A name is left to `Summaries`,
/// but for the first, which may be a title.
pub fn is_prose(lead: &str, is_first: bool) -> bool {
    let word = last_word(lead);
    let is_name = names_summary(word) || names_landmark(word) || !is_first && label(lead) == word;
    let is_tex_command = lead.trim_end().trim_end_matches(word).ends_with('\\');
    word.ends_with(char::is_lowercase) && !is_name && !is_tex_command
}
