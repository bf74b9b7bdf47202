//! A checked certificate, laid out for drawing.

use std::collections::BTreeMap;

use serde::Serialize;

use super::certificate::{Case, Certificate};
use super::verify::{self, Proven, Verified};
use crate::geometry::{Edge, Shapes, sorted};
use crate::support::{Error, rows};

/// All leaves are checked, but nobody looks through more than these.
const MOST_LEAVES: usize = 500;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Exhibit {
    verified: Verified,
    /// How its points or shapes differ from the viewer's, if they do.
    difference: Option<String>,
    #[serde(serialize_with = "rows::coordinates")]
    #[cfg_attr(feature = "wasm", tsify(type = "Float64Array"))]
    points: Vec<[f64; 2]>,
    shapes: Option<Shapes>,
    #[serde(serialize_with = "rows::indices")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
    edges: Vec<[u32; 2]>,
    /// With the region on its left.
    border: Vec<[u32; 2]>,
    /// The other required edges.
    walls: Vec<[u32; 2]>,
    /// Counter-clockwise.
    triangles: Vec<[u32; 3]>,
    /// The first few hundred, in the order of `verified.bounds`.
    leaves: Vec<Leaf>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Leaf {
    /// The edges that the branches above it use, and those that they forbid.
    with: Vec<[u32; 2]>,
    without: Vec<[u32; 2]>,
    #[serde(serialize_with = "rows::valued")]
    #[cfg_attr(feature = "wasm", tsify(type = "Float64Array"))]
    prices: Vec<([u32; 2], f64)>,
}

impl Exhibit {
    /// `open_points` and `open_shapes` are those that the viewer has, if any.
    pub fn new(json: &[u8], open_points: &[[f64; 2]], open_shapes: &Shapes) -> Result<Self, Error> {
        let certificate = Certificate::from_json(json).map_err(Error::NotProof)?;
        let Proven { verified, border, walls, triangles } =
            verify::check(&certificate).map_err(Error::NotProof)?;
        let difference = verify::check_subject(&certificate, open_points, open_shapes).err();
        let Certificate { points, shapes, edges, tree, .. } = certificate;
        let shapes = (!shapes.is_empty()).then_some(shapes);
        let mut leaves = Vec::new();
        list_leaves(tree, &[], &[], &mut leaves);
        Ok(Self { verified, difference, points, shapes, edges, border, walls, triangles, leaves })
    }
}

fn list_leaves(case: Case, used: &[Edge], forbidden: &[Edge], leaves: &mut Vec<Leaf>) {
    match case {
        _ if leaves.len() == MOST_LEAVES => {}
        Case::Leaf { prices } => {
            // Of two prices for one edge, the later counts.
            let mut latest = BTreeMap::new();
            for (from, to, price) in prices {
                latest.insert(sorted([from, to]), ([from, to], price));
            }
            let prices = latest.into_values().collect();
            leaves.push(Leaf { with: used.to_vec(), without: forbidden.to_vec(), prices });
        }
        Case::Branch { branch, without, with } => {
            list_leaves(*without, used, &[forbidden, &[branch]].concat(), leaves);
            list_leaves(*with, &[used, &[branch]].concat(), forbidden, leaves);
        }
    }
}
