//! How nearly a mix of triangles can make an x of the edge model. Where it falls short, the
//! triangle model rules that x out.

use super::{Model, Region};
use crate::geometry::Triangle;
use crate::lp::{Lp, LpFailure, Relation, Row};
use crate::reduce::Patch;
use crate::support::control::{Control, Poller, StopReason, Stoppable};

const NOISE: f64 = 1e-6;

/// The most triangles that fit when those on each side of an edge may sum to its x.
pub struct Mix {
    pub triangles: Vec<(Triangle, f64)>,
    /// Open edges, each with the part of its x that has no triangle on its barer side.
    pub shortfalls: Vec<(u32, f64)>,
}

impl Mix {
    pub fn nearest(patch: &Patch, x: &[f64], control: &Control) -> Stoppable<Self> {
        let is_used = |edge: usize| x[edge] > NOISE;
        let poller = &mut Poller::new(control);
        let cells = Region::of(patch).empty_triangles(&is_used, Model::MAX_TRIANGLES, poller)?;
        let room = x.iter().flat_map(|&x| [x, x]).chain(patch.boundary.iter().map(|_| 1.0));
        let mut sides: Vec<Row> =
            room.map(|rhs| Row { terms: Vec::new(), relation: Relation::AtMost, rhs }).collect();
        for (column, cell) in cells.iter().enumerate() {
            cell.sides.iter().for_each(|&side| sides[side].terms.push((column, 1.0)));
        }
        let rows = sides.iter().filter(|row| !row.terms.is_empty());
        let shares = match Lp::solve(&vec![-1.0; cells.len()], rows, false, control) {
            Ok(lp) => lp.values(),
            Err(LpFailure::Stopped(reason)) => return Err(reason),
            Err(_) => return Err(StopReason::Numerical),
        };
        let bare =
            |edge: usize| sides[2 * edge].slack(&shares).max(sides[2 * edge + 1].slack(&shares));
        let shortfalls = (0..x.len()).map(|edge| (edge as u32, bare(edge)));
        let triangles = cells.iter().map(|cell| cell.corners).zip(shares.iter().copied());
        Ok(Self {
            triangles: triangles.filter(|(_, share)| *share > NOISE).collect(),
            shortfalls: shortfalls.filter(|(_, amount)| *amount > NOISE).collect(),
        })
    }
}
