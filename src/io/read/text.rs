//! Turns bytes into text, and text into lines.

use std::borrow::Cow;

use super::error::{ReadError, Result};

const SAMPLE_BYTES: usize = 4096;
const TOP_BYTES: usize = 1 << 20;

/// Decodes UTF-8, UTF-16, UTF-32, or any code page that agrees with ASCII.
/// A line of the text ends in LF, perhaps after a CR.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    let utf16 = |units: Vec<u16>| String::from_utf16_lossy(&units).into();
    let letter = |unit: u32| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER);
    let utf32 = |units: Vec<u32>| units.into_iter().map(letter).collect();
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] => utf32(units(bytes, u32::from_le_bytes)?),
        [0, 0, 0xFE, 0xFF, ..] => utf32(units(bytes, u32::from_be_bytes)?),
        [0xFF, 0xFE, ..] | [1..=255, 0, _, 0, ..] => utf16(units(bytes, u16::from_le_bytes)?),
        [0xFE, 0xFF, ..] | [0, 1..=255, 0, ..] => utf16(units(bytes, u16::from_be_bytes)?),
        _ => str::from_utf8(bytes).map_or_else(|_| legacy(bytes).into(), Cow::Borrowed),
    };
    let text: Cow<str> = match text {
        Cow::Borrowed(text) if !has_old_line_ends(text) => without_marks(text).into(),
        _ => without_marks(&text).replace("\r\n", "\n").replace('\r', "\n").into(),
    };
    let sample = &text.as_bytes()[..text.len().min(SAMPLE_BYTES)];
    let controls = sample.iter().filter(|byte| matches!(byte, 0..=8 | 14..=26 | 28..=31)).count();
    if text.trim_start().is_empty() {
        return Err(ReadError::new("the file is empty"));
    } else if controls > 4 && controls * 16 > sample.len() {
        return Err(ReadError::new("the file is binary data, not text"));
    }
    Ok(text)
}

fn has_old_line_ends(text: &str) -> bool {
    text.split('\r').skip(1).any(|after| !after.starts_with('\n'))
}

/// Drops byte-order marks, and the Ctrl-Z or NUL padding with which old programs end a file.
fn without_marks(text: &str) -> &str {
    text.trim_start_matches('\u{FEFF}').trim_end_matches(['\u{1A}', '\0'])
}

fn units<const N: usize, Unit>(bytes: &[u8], unit: fn([u8; N]) -> Unit) -> Result<Vec<Unit>> {
    match bytes.as_chunks() {
        (units, []) => Ok(units.iter().copied().map(unit).collect()),
        _ => Err(ReadError::new(format!("the file is UTF-{} text that is cut off", 8 * N))),
    }
}

/// Reads whatever is not UTF-8 as Latin-1. Digits and separators are the same in all code pages,
/// so the wrong one can garble a label but never change a point.
fn legacy(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().copied().map(char::from));
    }
    text
}

pub fn first_line(text: &str) -> &str {
    text.lines().next().unwrap_or("")
}

pub fn past_line(text: &str) -> &str {
    // After a row the line ends at once, where this is quicker than `split_once`.
    text.bytes().position(|byte| byte == b'\n').map_or("", |end| &text[end + 1..])
}

/// The lines that are not blank, trimmed, with their numbers.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty())
}

/// Those [`lines`] that are not comments.
pub fn content_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    lines(text).filter(|(_, line)| !is_comment(line))
}

/// Enough of the text to tell its format by, as a whole file may be one line.
pub fn top(text: &str) -> &str {
    start(text, TOP_BYTES)
}

fn start(text: &str, bytes: usize) -> &str {
    (0..=bytes).rev().find_map(|end| text.get(..end.min(text.len()))).unwrap_or("")
}

/// The text above a last line that only says that it is the last, if there is one.
pub fn above_closing(text: &str) -> Option<&str> {
    let text = text.trim_end();
    let (above, last) = text.split_at_checked(text.len().checked_sub(3)?)?;
    let is_closing = ["EOF", "END"].iter().any(|word| last.eq_ignore_ascii_case(word));
    (is_closing && above.trim_end_matches([' ', '\t']).ends_with('\n')).then_some(above)
}

/// How many line ends the text has.
pub fn line_ends(text: &str) -> usize {
    text.bytes().filter(|&byte| byte == b'\n').count()
}

/// Whether the text starts with a comment, or the code fence of a chat message.
#[inline]
pub fn is_comment(text: &str) -> bool {
    match text.as_bytes() {
        [b'#', ..] => !starts_with_error(text),
        [b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..] => true,
        _ => false,
    }
}

/// The text after any white space and comments that it starts with.
pub fn past_comments(text: &str) -> &str {
    let mut rest = text.trim_start();
    while is_comment(rest) {
        rest = past_line(rest).trim_start();
    }
    rest
}

/// The cell without the mark of a comment before it.
pub fn uncommented(cell: &str) -> &str {
    cell.trim_start_matches(['#', '%', '/', ' '])
}

/// The values of a line between blanks, up to a comment.
pub fn values(line: &str) -> impl Iterator<Item = &str> {
    line.split('#').next().unwrap_or(line).split_whitespace()
}

/// Whether the cell is what a spreadsheet, in any language, shows in place of a value.
pub fn is_error(cell: &str) -> bool {
    let Some(rest) = cell.strip_prefix('#') else { return false };
    let is_shouted = rest.ends_with(['!', '?']) && !rest.contains(char::is_lowercase);
    let is_too_narrow = rest.len() >= 2 && rest.bytes().all(|byte| byte == b'#');
    let is_not_available = ["N/A", "NV", "N/D", "N/B", "Н/Д"].contains(&rest);
    is_shouted && rest.len() > 2 || is_too_narrow || is_not_available
}

/// A row that starts with a spreadsheet's error is no comment, and must not vanish.
fn starts_with_error(text: &str) -> bool {
    // Each cell of a long row comes here, so only the start of the rest is looked at.
    const LONGEST: usize = 300;
    let text = start(text, LONGEST);
    let (cell, rest) =
        text.split_at(text.find([',', ';', '|', '\t', ' ', '\r', '\n']).unwrap_or(0));
    if !is_error(cell) {
        return text.starts_with("#N/A");
    }
    let is_value = |word: &str| is_error(word) || super::number::is_number(word);
    let rest = first_line(rest);
    match rest.as_bytes() {
        // With words after it, it is a banner or a Markdown heading.
        [b' ', ..] => {
            cell != "###" && rest.split_whitespace().take(8).all(is_value) && rest.trim() != ""
        }
        _ => rest.contains(|letter: char| letter.is_ascii_digit() || letter == '#'),
    }
}
