//! Lines and comments.

use std::borrow::Cow;

/// The text with an LF at each line's end, and without the Ctrl-Z or NULs that old programs add.
pub fn with_plain_line_ends(text: &str) -> Cow<'_, str> {
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches(['\u{1A}', '\0']);
    let is_plain = text.split('\r').skip(1).all(|after| after.starts_with('\n'));
    if is_plain { text.into() } else { text.replace("\r\n", "\n").replace('\r', "\n").into() }
}

pub fn first_line(text: &str) -> &str {
    text.lines().next().unwrap_or("")
}

/// The lines that are not blank, trimmed, with their numbers.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty())
}

/// Those [`lines`] that are not comments.
pub fn content_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    lines(text).filter(|(_, line)| !is_comment(line))
}

/// Enough of the text to tell its format by, as a whole file may be one line.
pub fn top(text: &str) -> &str {
    const BYTES: usize = 1 << 17;
    (0..=BYTES).rev().find_map(|end| text.get(..end.min(text.len()))).unwrap_or("")
}

/// How many line ends the text has.
pub fn line_ends(text: &str) -> usize {
    text.bytes().filter(|&byte| byte == b'\n').count()
}

/// Whether the text starts with a comment, or the code fence of a chat message.
pub fn is_comment(text: &str) -> bool {
    matches!(text.as_bytes(), [b'#' | b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..])
}

/// The text after any white space and comments that it starts with.
pub fn past_comments(text: &str) -> &str {
    let mut rest = text.trim_start();
    while is_comment(rest) {
        rest = rest[first_line(rest).len()..].trim_start();
    }
    rest
}

/// The values of a line between blanks, up to a comment.
pub fn values(line: &str) -> impl Iterator<Item = &str> {
    let content = line.split('#').next().unwrap_or(line);
    content.split_whitespace().map(|value| value.trim_end_matches(','))
}

/// Whether the cell is what a spreadsheet, in any language, shows in place of a value.
pub fn is_error(cell: &str) -> bool {
    let is_shouted = cell.ends_with(['!', '?']) || cell.starts_with("#N/") || cell == "#NV";
    cell.starts_with("###") || cell.starts_with('#') && is_shouted
}

/// Whether the cell is what a program writes for a value that it lacks.
pub fn is_missing(cell: &str) -> bool {
    is_error(cell) || is_among("n/a na nan null none nil ? - --", cell)
}

/// Whether the word is one of those that blanks separate in `words`, in any letter case.
pub fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}
