//! What every layer needs, and that knows nothing of triangulations.

pub mod clock;
pub mod control;
mod error;
pub mod fence;
mod order;
pub mod rows;
pub mod sample;
mod union_find;
pub mod workers;

pub use error::Error;
pub use order::Order;
pub use union_find::UnionFind;
