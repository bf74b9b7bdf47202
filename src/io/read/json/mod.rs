//! JSON, and what Python and JavaScript print like it: lists of points, bare or inside an object.

mod geo;
mod lists;
mod record;
mod shapes;
mod value;
mod wrapper;

use super::attempt::Attempt;
use super::error::Result;
use super::text::{content_lines, top};
use record::Reader;
use value::{Kind, Scanner};

/// The search of a wrapper counts the lines above it, which would take too long for thousands.
const MOST_WRAPPERS: usize = 100;

pub fn recognises(text: &str) -> bool {
    let first =
        content_lines(top(text.trim_start())).next().map_or("", |(_, line)| value::past_call(line));
    match first.split_at_checked(1) {
        Some(("{", _)) => true,
        // A table's title may start with a bracket too, and so does R's header "[,1] [,2]".
        Some(("[" | "(", rest)) => {
            !rest.trim_start().starts_with(|c: char| c.is_ascii_alphabetic() || c == ',')
        }
        _ => false,
    }
}

/// Whether the text is lists and objects alone, or was meant to be, and so is in no other language.
pub fn is_meant(text: &str) -> bool {
    let is_plain = |letter: char| letter.is_whitespace() || "0123456789[],.+-e".contains(letter);
    let mut scanner = Scanner::new(text);
    let mut roots = std::iter::from_fn(|| scanner.next_root().transpose());
    let is_sound = roots.all(|root| root.is_ok_and(|root| root.kind() != Kind::Scalar));
    is_sound || text.contains("\":") || text.contains("[[") && text.chars().all(is_plain)
}

pub fn read(text: &str, attempt: &mut Attempt) -> Result {
    attempt.reading.tally_comments(text);
    let mut reader =
        Reader { attempt, names: vec![], dimensions: None, keys: None, positions: None };
    let (mut scanner, mut roots) = (Scanner::new(text), 0);
    while let Some(root) = scanner.next_root()? {
        roots += 1;
        // Only the first value with points can wrap them; any later one is a line of JSON Lines.
        let is_first = reader.attempt.reading.points.is_empty() && roots <= MOST_WRAPPERS;
        let is_last = scanner.is_at_end();
        match root.kind() {
            Kind::List if shapes::holds_rings(root) => reader.nested_rings(root)?,
            Kind::List if root.holds_records() || is_first && is_last => reader.list(root)?,
            Kind::Object if is_first => reader.wrapper(root, is_last)?,
            _ => reader.record(root)?,
        }
    }
    Ok(())
}
