//! Words of 64 bits as text: `v4.`, then each word and a checksum in letters and digits only.
//! Chat programs take `_` and `*` for emphasis, and cut a closing `-` or `=` off a link.

use crc::{CRC_32_ISO_HDLC, Crc};

use super::CodeError;

const DIGITS: &[u8; 62] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const WORD_DIGITS: usize = 11;
const CHECK_DIGITS: usize = 6;
/// Taken over the text itself, so that any change within four adjacent characters is certain to show.
const CHECK: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

/// The layouts that can be read. The last is the one that is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
pub enum Version {
    One,
    Two,
    Three,
    Four,
}

fn push_digits(text: &mut String, mut value: u64, count: usize) {
    for _ in 0..count {
        text.push(char::from(DIGITS[(value % 62) as usize]));
        value /= 62;
    }
}

fn value_of(digits: &[u8]) -> Option<u64> {
    digits.iter().rev().try_fold(0u64, |value, &digit| {
        let digit = match digit {
            b'0'..=b'9' => digit - b'0',
            b'A'..=b'Z' => digit - b'A' + 10,
            b'a'..=b'z' => digit - b'a' + 36,
            _ => return None,
        };
        value.checked_mul(62)?.checked_add(u64::from(digit))
    })
}

pub fn seal(words: &[u64]) -> String {
    let mut text = "v4.".to_owned();
    for &word in words {
        push_digits(&mut text, word, WORD_DIGITS);
    }
    let check = CHECK.checksum(text.as_bytes());
    push_digits(&mut text, u64::from(check), CHECK_DIGITS);
    text
}

pub fn open(text: &str) -> Result<(Version, Vec<u64>), CodeError> {
    // Mail wraps long lines, and a sentence's last mark sticks to a link.
    let text = text.trim_end_matches(|letter: char| !letter.is_alphanumeric());
    let text: Vec<u8> = text.bytes().filter(|byte| !byte.is_ascii_whitespace()).collect();
    let (sealed, check) = text.split_last_chunk::<CHECK_DIGITS>().ok_or(CodeError::Damaged)?;
    let (version, digits) = match sealed {
        [b'v', b'1', b'.', digits @ ..] => (Version::One, digits),
        [b'v', b'2', b'.', digits @ ..] => (Version::Two, digits),
        [b'v', b'3', b'.', digits @ ..] => (Version::Three, digits),
        [b'v', b'4', b'.', digits @ ..] => (Version::Four, digits),
        [b'v', b'1'..=b'9', _, ..] => return Err(CodeError::UnknownVersion),
        _ => return Err(CodeError::Damaged),
    };
    match digits.as_chunks::<WORD_DIGITS>() {
        (words, []) if value_of(check) == Some(u64::from(CHECK.checksum(sealed))) => {
            let words: Option<Vec<u64>> = words.iter().map(|word| value_of(word)).collect();
            Ok((version, words.ok_or(CodeError::Damaged)?))
        }
        _ => Err(CodeError::Damaged),
    }
}
