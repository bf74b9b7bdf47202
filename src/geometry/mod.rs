//! Points, exact predicates, and the structures built on them.

mod constrain;
mod delaunay;
mod domain;
mod graph;
pub mod hull;
mod index;
mod input_plane;
mod kdtree;
mod map;
mod mesh;
mod overlay;
mod point;
mod predicates;
mod shapes;
mod sites;
mod validate;
mod visibility;

pub use domain::Domain;
pub use graph::Graph;
pub use index::{InputIndex, PatchEdge, PatchIndex, SiteEdge, SiteIndex};
pub use index::{plain_edge, plain_edges, site_edges};
pub use input_plane::InputPlane;
pub use kdtree::{KdNode, KdTree};
pub use map::{Coordinates, Projection, is_on_earth, range};
pub use mesh::Mesh;
pub use overlay::Overlay;
pub use point::{Edge, Point, Triangle, edge_key, length, sorted, weight, weight_of_shortest};
pub use predicates::{TINY, crosses, flip_shortens, is_in_circle, is_minute, on_segment, orient};
pub use shapes::Shapes;
pub use sites::{MAX_POINTS, Sites};
pub use validate::validate;
pub use visibility::SightFilter;
