//! How much is read.

use super::error::{ReadError, Result};

const IN_BROWSER: bool = cfg!(target_arch = "wasm32");
/// The size of the largest file that is read.
pub const MAX_BYTES: u64 = if IN_BROWSER { 512 << 20 } else { 4096 << 20 };
/// The most points that a file may hold.
pub const MAX_POINTS: usize = if IN_BROWSER { 2_000_000 } else { crate::geometry::MAX_POINTS };

/// Refuses a file by its size alone, so that callers need not load it first.
pub fn check_size(bytes: u64) -> Result {
    if bytes <= MAX_BYTES {
        return Ok(());
    }
    Err(ReadError::new(format!("the file is larger than the limit of {} MiB", MAX_BYTES >> 20)))
}

pub fn check_count(points: usize) -> Result {
    if points <= MAX_POINTS {
        return Ok(());
    }
    let millions = MAX_POINTS / 1_000_000;
    Err(ReadError::new(format!("the file has more points than the limit of {millions} million")))
}
