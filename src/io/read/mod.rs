//! Reads points and shapes from a file of any supported format. `verdict` holds the rule that all follow.

mod attempt;
mod compass;
mod error;
mod foreign;
mod json;
mod labels;
pub mod limits;
mod mesh;
mod names;
mod number;
mod pasted;
mod poly;
mod question;
mod reading;
mod shapes;
mod summaries;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod tsplib;
mod verdict;
mod wkt;

use super::work::{self, Work};
use attempt::Attempt;
pub use attempt::{Choices, ShapeChoice};
pub use error::ReadError;
use error::Result;
pub use limits::check_size;
pub use question::{Offer, Preview, Question};
pub use reading::Reading;
pub use shapes::place_key;
#[cfg(all(feature = "cli", not(target_arch = "wasm32")))]
pub use {limits::MAX_BYTES, number::Decimal, poly::NEEDS_NODE_FILE, text::decode};

const TITLE_LINES: usize = 5;

/// Reads every point of a file, or says why it cannot. The name, if it has one, is evidence too.
pub fn read(bytes: &[u8], name: &str, choices: &Choices) -> Result<Reading> {
    check_size(bytes.len() as u64)?;
    let extension = name.rsplit_once('.').map_or(String::new(), |(_, end)| end.to_lowercase());
    foreign::check_bytes(bytes, &extension)?;
    let text = text::decode(bytes)?;
    let mut reading = if let Some((carrier, code)) = work::find_code(&text) {
        read_code(carrier, code)?
    } else {
        let mut top = text::lines(text::top(&text)).take(TITLE_LINES);
        let order_hint = top.find(|(_, line)| names::hints_y_first(line)).map(|(line, _)| line);
        let start =
            Attempt { choices: choices.clone(), extension, order_hint, ..Attempt::default() };
        verdict::settle(&|attempt| read_text(&text, attempt), &start)?
    };
    reading.obey(choices.shapes);
    Ok(reading)
}

fn read_text(text: &str, attempt: &mut Attempt) -> Result {
    if !json::recognises(text) && tsplib::recognises(text) {
        tsplib::read(text, attempt)?;
    } else if let Some(above) = text::above_closing(text) {
        by_format(above, attempt)?;
        attempt.reading.tally(text::line_ends(above) + 1, "Skipped the closing word");
    } else {
        by_format(text, attempt)?;
    }
    if attempt.reading.needs_shapes() && !attempt.choices.keeps_shapes() {
        attempt.choices.shapes = Some(ShapeChoice::Keep);
        attempt.reading = Reading::default();
        return read_text(text, attempt);
    }
    attempt.reading.close()
}

/// One branch for each format, with tables last. A format that shows what it is has the last word
/// on its files, so the rule for pasted text never takes a polygon's corners for points.
fn by_format(text: &str, attempt: &mut Attempt) -> Result {
    if let Some(outcome) = pasted::svg(text, attempt) {
        return outcome;
    }
    foreign::check_text(text)?;
    let outcome = if json::recognises(text) {
        match json::read(text, attempt) {
            Err(error) if !json::is_meant(text) => Err(error),
            outcome => return outcome,
        }
    } else if wkt::recognises(text) {
        return wkt::read(text, attempt);
    } else if let Some(outcome) = mesh::read(text, attempt) {
        return outcome;
    } else {
        table::read(text, attempt)
    };
    pasted::in_place_of(outcome, text, attempt)
}

/// Reads saved work from its code. `carrier` is what a message calls the place that it came from.
pub fn read_code(carrier: &str, code: &str) -> Result<Reading> {
    let Work { points, state } =
        Work::from_code(code).map_err(|error| ReadError::new(format!("the {carrier} {error}")))?;
    let (shapes, attributes) = (state.shapes.clone(), state.attributes.clone());
    Ok(Reading { points, shapes, attributes, state: Some(state), ..Reading::default() })
}

/// What to say about points that repeat an earlier one, if any do.
pub fn merged_notice(repeats: usize) -> Option<String> {
    match repeats {
        0 => None,
        1 => Some("1 repeated point was merged.".to_owned()),
        _ => Some(format!("{repeats} repeated points were merged.")),
    }
}
