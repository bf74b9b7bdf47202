//! Files in and out, for the command line and the page alike.

pub mod attributes;
pub mod figure;
pub mod grid;
pub mod prepare;
pub mod read;
mod tidy;
pub mod work;
pub mod write;

/// What to say about points that repeat an earlier one, if any do.
pub fn merged_notice(repeats: usize) -> Option<String> {
    match repeats {
        0 => None,
        1 => Some("1 repeated point was merged.".to_owned()),
        _ => Some(format!("{repeats} repeated points were merged.")),
    }
}
