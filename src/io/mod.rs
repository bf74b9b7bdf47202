//! Files in and out, for the command line and the page alike.

pub mod attributes;
pub mod figure;
pub mod prepare;
pub mod read;
mod tidy;
pub mod work;
pub mod write;
