//! The labels of points: the pattern that they may follow, and the words that break it.

use super::names::is_among;

const SUMMARIES: &str = "total totals subtotal sum mean average avg median min max minimum maximum \
    sd std stdev deviation variance count range";
/// These are points, though they follow no pattern.
const LANDMARKS: &str = "depot origin start end finish goal home base hub warehouse centre center";
/// The pattern of A, B, C. No numbered label has it, as it ends with a digit.
const LETTERS: &str = "0";

/// What the labels of one series share: "P" for P1, P2, P3, and nothing for plain numbers.
#[inline]
pub fn pattern(label: &str) -> Option<&str> {
    let digits = label.bytes().rev().take_while(u8::is_ascii_digit).count();
    match digits {
        0 => (label.chars().count() == 1).then_some(LETTERS),
        _ => Some(&label[..label.len() - digits]),
    }
}

/// The pattern of the first three labels, if they have one.
pub fn shared_pattern<'a>(labels: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let mut patterns = labels.take(3).map(pattern);
    patterns.next()?.filter(|&first| patterns.all(|other| other == Some(first)))
}

pub fn has_word(text: &str, words: &str) -> bool {
    text.split(|letter: char| !letter.is_alphabetic()).any(|word| is_among(words, word))
}

pub fn names_summary(text: &str) -> bool {
    has_word(text, SUMMARIES)
}

pub fn names_landmark(label: &str) -> bool {
    has_word(label, LANDMARKS)
}

/// Whether it is a word, in any language, and no symbol such as "Q1", "AA" or "O'".
pub fn is_word(label: &str) -> bool {
    let letters = label.chars().filter(|letter| letter.is_alphabetic()).count();
    !label.contains(|letter: char| letter.is_ascii_digit()) && (letters > 2 || label.len() > 3)
}
