//! What the triangle model is built on, and its empty triangles.

use crate::geometry::{Edge, Point, Triangle, orient};
use crate::reduce::Patch;
use crate::support::control::{Poller, StopReason, Stoppable};

/// A part of the plane that is to be triangulated. None of its edges passes through a point.
#[derive(Clone, Copy)]
pub struct Region<'a> {
    pub points: &'a [Point],
    /// The open edges, each with its lower end first.
    pub edges: &'a [Edge],
    /// Directed edges that every triangulation has, with the region on their left.
    pub boundary: &'a [Edge],
}

/// A triangle and the side opposite each corner. Open edge e has the sides 2e (from its lower end)
/// and 2e + 1. The boundary's edges follow.
#[derive(Clone, Copy)]
pub(super) struct EmptyTriangle {
    pub corners: Triangle,
    pub sides: [usize; 3],
}

/// A side, as seen from the point where it starts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Outgoing {
    to: u32,
    side: usize,
    /// See [`Region::tallies`].
    tally: i32,
}

impl<'a> Region<'a> {
    pub fn of(patch: &'a Patch) -> Self {
        Self { points: &patch.points, edges: &patch.edges, boundary: &patch.boundary }
    }

    /// Those whose open sides are all allowed, counter-clockwise. Fails if they are over `most`.
    pub(super) fn empty_triangles(
        self,
        is_allowed: &dyn Fn(usize) -> bool,
        most: usize,
        poller: &mut Poller,
    ) -> Stoppable<Vec<EmptyTriangle>> {
        let at = |point: u32| self.points[point as usize];
        let outgoing = self.outgoing_sides(is_allowed, poller)?;
        let mut found = Vec::new();
        for a in 0..self.points.len() as u32 {
            for ab in outgoing[a as usize].iter().filter(|ab| a < ab.to) {
                for bc in outgoing[ab.to as usize].iter().filter(|bc| a < bc.to) {
                    poller.poll(8)?;
                    let (b, c) = (ab.to, bc.to);
                    let from_c = &outgoing[c as usize];
                    let Ok(place) = from_c.binary_search_by_key(&a, |ca| ca.to) else { continue };
                    let ca = from_c[place];
                    let inside = ab.tally + bc.tally + ca.tally + 1;
                    if inside == 0 && orient(at(a), at(b), at(c)) > 0.0 {
                        let sides = [bc.side, ca.side, ab.side];
                        found.push(EmptyTriangle { corners: [a, b, c], sides });
                    }
                }
                if found.len() > most {
                    return Err(StopReason::MemoryBudget);
                }
            }
        }
        Ok(found)
    }

    /// For each point, in the order of their other ends.
    fn outgoing_sides(
        self,
        is_allowed: &dyn Fn(usize) -> bool,
        poller: &mut Poller,
    ) -> Stoppable<Vec<Vec<Outgoing>>> {
        let mut outgoing = vec![Vec::new(); self.points.len()];
        let mut add = |[from, to]: Edge, side: usize, tally: i32| {
            outgoing[from as usize].push(Outgoing { to, side, tally });
        };
        for (edge, &[a, b]) in self.edges.iter().enumerate().filter(|&(edge, _)| is_allowed(edge)) {
            poller.poll(self.points.len())?;
            let [forward, backward] = self.tallies([a, b]);
            add([a, b], 2 * edge, forward);
            add([b, a], 2 * edge + 1, backward);
        }
        for (side, &edge) in (2 * self.edges.len()..).zip(self.boundary) {
            poller.poll(self.points.len())?;
            add(edge, side, self.tallies(edge)[0]);
        }
        outgoing.iter_mut().for_each(|sides| sides.sort_unstable());
        Ok(outgoing)
    }

    /// Numbers for an edge and its reverse. Round a counter-clockwise triangle they add up to the
    /// count of points inside, less 1 (Eppstein, Overmars, Rote and Woeginger, 1992).
    ///
    /// Those points are below its upper sides, which run leftward, and not below its lower ones.
    /// If it has two lower sides, their shared corner is below the upper side too, so each lower
    /// side takes off one more.
    fn tallies(self, edge: Edge) -> [i32; 2] {
        let [from, to] = edge.map(|point| self.points[point as usize]);
        let runs_rightward = from.precedes(to);
        let (left, right) = if runs_rightward { (from, to) } else { (to, from) };
        let is_below = |&&point: &&Point| {
            left.precedes(point) && point.precedes(right) && orient(left, right, point) < 0.0
        };
        let below = self.points.iter().filter(is_below).count() as i32;
        if runs_rightward { [-below - 1, below] } else { [below, -below - 1] }
    }
}
