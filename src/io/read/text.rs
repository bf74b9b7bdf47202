//! Turns bytes into text, and text into lines.

use std::borrow::Cow;

use super::ReadError;

/// How files that people mistake for point lists begin, and what to say about each.
const SIGNATURES: &[(&[u8], &str)] = &[
    (b"PK\x03\x04", "a ZIP archive or a workbook; unpack it, or save the sheet as CSV"),
    (b"\xD0\xCF\x11\xE0", "an old Office document; save the sheet as CSV"),
    (b"\x1F\x8B", "compressed with gzip; unpack it first"),
    (b"\x00\x00\x27\x0A", "a shapefile; convert it to GeoJSON or CSV"),
    (b"%PDF-", "a PDF document, not a list of points"),
    (b"\x89PNG", "an image, not a list of points"),
    (b"\xFF\xD8\xFF", "an image, not a list of points"),
    (b"{\\rtf", "rich text; save it as plain text"),
];
const SAMPLE_BYTES: usize = 4096;

/// Decodes UTF-8, UTF-16, UTF-32, or any code page that agrees with ASCII.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    if let Some((_, what)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(ReadError::new(format!("the file is {what}")));
    }
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] => utf32(bytes, u32::from_le_bytes)?.into(),
        [0, 0, 0xFE, 0xFF, ..] => utf32(bytes, u32::from_be_bytes)?.into(),
        [0xFF, 0xFE, ..] | [1..=255, 0, _, 0, ..] => utf16(bytes, u16::from_le_bytes)?.into(),
        [0xFE, 0xFF, ..] | [0, 1..=255, 0, ..] => utf16(bytes, u16::from_be_bytes)?.into(),
        _ => str::from_utf8(bytes).map_or_else(|_| legacy(bytes).into(), Cow::Borrowed),
    };
    let text = match text {
        Cow::Borrowed(text) => Cow::Borrowed(without_marks(text)),
        Cow::Owned(text) => Cow::Owned(without_marks(&text).to_owned()),
    };
    check_is_plain(&text)?;
    Ok(text)
}

/// Drops byte-order marks, and the Ctrl-Z or NUL padding with which old programs end a file.
fn without_marks(text: &str) -> &str {
    text.trim_start_matches('\u{FEFF}').trim_end_matches(['\u{1A}', '\0'])
}

fn check_is_plain(text: &str) -> Result<(), ReadError> {
    let sample = &text.as_bytes()[..text.len().min(SAMPLE_BYTES)];
    let controls = sample.iter().filter(|byte| matches!(byte, 0..=8 | 14..=26 | 28..=31)).count();
    let start = text.trim_start();
    let cause = if start.is_empty() {
        "the file is empty"
    } else if controls > 4 && controls * 16 > sample.len() {
        "the file is binary data, not text"
    } else if start.starts_with('<') && start.trim_end().ends_with('>') {
        "the file is XML or HTML; convert it to CSV or GeoJSON"
    } else {
        return Ok(());
    };
    Err(ReadError::new(cause))
}

fn units<const N: usize>(bytes: &[u8]) -> Result<&[[u8; N]], ReadError> {
    match bytes.as_chunks() {
        (units, []) => Ok(units),
        _ => Err(ReadError::new(format!("the file is UTF-{} text that is cut off", 8 * N))),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, ReadError> {
    let letters = char::decode_utf16(units(bytes)?.iter().copied().map(unit));
    Ok(letters.map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER)).collect())
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, ReadError> {
    let letters = units(bytes)?.iter().copied().map(unit).map(char::from_u32);
    Ok(letters.map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER)).collect())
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

/// Splits off the first line, which may end in LF, CR LF or CR.
pub fn first_line(text: &str) -> (&str, &str) {
    let end = text.bytes().position(|byte| matches!(byte, b'\n' | b'\r')).unwrap_or(text.len());
    let (line, rest) = text.split_at(end);
    (line, rest.strip_prefix("\r\n").or_else(|| rest.get(1..)).unwrap_or(""))
}

/// The lines that are neither blank nor comments, trimmed, with their numbers.
pub fn content_lines(mut text: &str) -> impl Iterator<Item = (usize, &str)> {
    let lines = std::iter::from_fn(move || {
        let line;
        (line, text) = Some(text).filter(|text| !text.is_empty()).map(first_line)?;
        Some(line.trim())
    });
    (1..).zip(lines).filter(|(_, line)| !line.is_empty() && !is_comment(line))
}

/// How many line ends the text has.
pub fn line_ends(text: &str) -> usize {
    let bytes = text.as_bytes();
    let is_end = |at: &usize| match bytes[*at] {
        b'\r' => bytes.get(at + 1) != Some(&b'\n'),
        byte => byte == b'\n',
    };
    (0..bytes.len()).filter(is_end).count()
}

/// Whether the text starts with a comment, or the code fence of a chat message.
pub fn is_comment(text: &str) -> bool {
    // A row that starts with a spreadsheet's error is a broken row, which must not vanish.
    const ERRORS: [&str; 7] = ["N/A", "DIV/0", "VALUE!", "REF!", "NAME?", "NUM!", "NULL!"];
    match text.as_bytes() {
        [b'#', ..] => !ERRORS.iter().any(|error| text[1..].starts_with(error)),
        [b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..] => true,
        _ => false,
    }
}
