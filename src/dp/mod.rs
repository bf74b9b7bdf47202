//! Dynamic programming over a face's open edges.
//!
//! These routines only ever glue counter-clockwise triangles to a boundary. Such triangles cover
//! the face exactly once, so nothing here needs a test for crossings, and only the tour, which may
//! skip a hole, needs one for emptiness.

mod annulus;
mod arcs;
mod bridges;
pub mod minmax;
mod tour;

use arcs::Arcs;
pub use tour::Tour;

use crate::geometry::{Edge, Point};
use crate::reduce::Face;
use crate::support::control::{Control, Poller, StopReason, Stoppable};

/// Solves faces one after another, reusing its tables.
#[derive(Default)]
pub struct Tables {
    arcs: Arcs,
}

/// Whether dynamic programming is likely to beat an LP on this face.
pub fn suits(points: &[Point], face: Face) -> bool {
    let tour = || Tour::plan(points, face, &mut Poller::new(&Control::default())).ok().flatten();
    face.holes.len() <= 1 || tour().is_some_and(|tour| tour.beats_lp())
}

impl Tables {
    /// Adds the inner edges of the face's lightest triangulation to `edges`, if it has one.
    pub fn solve(
        &mut self,
        points: &[Point],
        face: Face,
        edges: &mut Vec<Edge>,
        poller: &mut Poller,
    ) -> Stoppable<bool> {
        if face.holes.len() > 1 {
            let tour = Tour::plan(points, face, poller)?.ok_or(StopReason::MemoryBudget)?;
            return tour.solve(edges, poller);
        }
        if face.holes.len() == 1 {
            let Some(found) = annulus::solve(points, face, poller)? else { return Ok(false) };
            edges.extend(found);
            return Ok(true);
        }
        let last = face.boundary.len() as u32 - 1;
        let corners = face.boundary.iter().map(|edge| points[edge[0] as usize]);
        self.arcs.solve(corners, face.chords.iter().copied().chain([[0, last]]), poller)?;
        let Some(whole) = self.arcs.find(0, last) else { return Ok(false) };
        self.arcs.chords_under(0, whole, |chord| edges.push(chord.map(|c| face.point_at(c))));
        Ok(true)
    }
}
