//! How much is read.

use super::error::{ReadError, Result};

const IN_BROWSER: bool = cfg!(target_arch = "wasm32");
/// The size of the largest file that is read.
pub const MAX_BYTES: u64 = if IN_BROWSER { 512 << 20 } else { 4096 << 20 };
/// The most points that a file may hold.
pub const MAX_POINTS: usize = if IN_BROWSER { 2_000_000 } else { crate::geometry::MAX_POINTS };
/// The most levels that lists or collections may be nested.
pub const MAX_DEPTH: usize = 32;

fn check(is_within: bool, limit: impl Fn() -> String) -> Result {
    let fault = || ReadError::new(format!("the file passes the limit of {}", limit()));
    is_within.then_some(()).ok_or_else(fault)
}

/// Refuses a file by its size alone, so that callers need not load it first.
pub fn check_size(bytes: u64) -> Result {
    check(bytes <= MAX_BYTES, || format!("{} MiB", MAX_BYTES >> 20))
}

pub fn check_count(points: usize) -> Result {
    check(points <= MAX_POINTS, || format!("{} million points", MAX_POINTS / 1_000_000))
}

/// Empty cells count too, as a column has an entry for every point.
pub fn check_cells(cells: usize) -> Result {
    check(cells <= 20 * MAX_POINTS, || format!("{} million cells", MAX_POINTS / 50_000))
}
