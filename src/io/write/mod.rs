//! Writes results and linear programs. Every number reads back to the same bits.

mod geojson;
mod json;
mod lp;
mod mesh;

pub use json::Exported;
pub use lp::cplex_lp;
pub use mesh::{MeshExport, OBJ_MAP, OBJ_POLYGON, TITLE};
