//! The classic polygon recurrence, over the chords that exist and no others:
//!
//! cost(i, k) = length(i, k) + the least cost(i, j) + cost(j, k) over the apexes j between.

use crate::geometry::{Point, edge_key, orient, sorted};
use crate::support::control::{Poller, Stoppable};

/// A side or chord from one corner of a chain to a later one.
#[derive(Clone, Copy)]
pub struct Arc {
    pub to: u32,
    /// The third corner of the triangle under a chord.
    apex: u32,
    /// A chord's length plus that of the best triangulation under it. Zero for a side.
    pub cost: f64,
}

/// The best triangulation under each chord of a counter-clockwise chain of corners.
#[derive(Default)]
pub struct Arcs {
    corners: Vec<Point>,
    /// The arcs that can be triangulated, from the last corner's back to the first's.
    arcs: Vec<Arc>,
    /// The arcs from corner i are `ends[i + 1]..ends[i]`.
    ends: Vec<usize>,
    /// The chords, lower corner first, in sorted order.
    chords: Vec<[u32; 2]>,
    /// For the corner in hand, the best so far under its chord to each other corner.
    row: Vec<Under>,
}

/// A triangulation under a chord.
#[derive(Clone, Copy)]
struct Under {
    cost: f64,
    apex: u32,
}

/// No candidate can undercut this, which spares the inner loop a test.
const NO_CHORD: Under = Under { cost: f64::NEG_INFINITY, apex: 0 };

/// The apex of a side, which has no triangle under it.
const NO_APEX: u32 = u32::MAX;

/// What the recurrence needs to know besides the corners and chords.
pub trait Chain {
    /// What the step from one corner to a later one costs, if it is a side. The next is always one.
    fn side_cost(&self, from: u32, to: u32) -> Option<f64>;
    fn allows(&self, triangle: [Point; 3]) -> bool;
}

struct Plain;

impl Chain for Plain {
    #[inline(always)]
    fn side_cost(&self, from: u32, to: u32) -> Option<f64> {
        (from + 1 == to).then_some(0.0)
    }

    #[inline(always)]
    fn allows(&self, _: [Point; 3]) -> bool {
        true
    }
}

impl Arcs {
    pub fn solve(
        &mut self,
        corners: impl Iterator<Item = Point>,
        chords: impl Iterator<Item = [u32; 2]>,
        poller: &mut Poller,
    ) -> Stoppable<()> {
        self.solve_chain(&Plain, corners, chords, poller)
    }

    /// Sides that skip corners must be listed among the chords.
    pub fn solve_chain(
        &mut self,
        chain: &impl Chain,
        corners: impl Iterator<Item = Point>,
        chords: impl Iterator<Item = [u32; 2]>,
        poller: &mut Poller,
    ) -> Stoppable<()> {
        self.corners.clear();
        self.corners.extend(corners);
        let count = self.corners.len();
        self.chords.clear();
        self.chords.extend(chords.map(sorted).filter(|[from, to]| from + 1 < *to));
        self.chords.sort_unstable_by_key(|&chord| edge_key(chord));
        self.chords.dedup();
        self.arcs.clear();
        self.ends.clear();
        self.ends.resize(count + 1, 0);
        self.row.clear();
        self.row.resize(count, NO_CHORD);

        let mut end = self.chords.len();
        for from in (0..count - 1).rev() {
            let own = self.chords[..end].iter().rev().take_while(|chord| chord[0] == from as u32);
            let start = end - own.count();
            for &[_, to] in &self.chords[start..end] {
                self.row[to as usize].cost = f64::INFINITY;
            }
            let next = from as u32 + 1;
            let cost = chain.side_cost(from as u32, next).expect("a chain has no gap");
            self.accept(chain, from, Arc { to: next, apex: NO_APEX, cost }, poller)?;
            for index in start..end {
                let [_, to] = self.chords[index];
                let Under { cost: under, apex } =
                    std::mem::replace(&mut self.row[to as usize], NO_CHORD);
                if let Some(cost) = chain.side_cost(from as u32, to) {
                    self.accept(chain, from, Arc { to, apex: NO_APEX, cost }, poller)?;
                } else if under < f64::INFINITY {
                    let cost = under + self.corners[from].distance(self.corners[to as usize]);
                    self.accept(chain, from, Arc { to, apex, cost }, poller)?;
                }
            }
            self.ends[from] = self.arcs.len();
            end = start;
        }
        Ok(())
    }

    /// Records an arc, and offers its far corner as the apex of every longer chord.
    #[inline(never)]
    fn accept(
        &mut self,
        chain: &impl Chain,
        from: usize,
        arc: Arc,
        poller: &mut Poller,
    ) -> Stoppable<()> {
        let apex = arc.to as usize;
        let onward = &self.arcs[self.ends[apex + 1]..self.ends[apex]];
        for next in onward {
            let (cost, best) = (arc.cost + next.cost, &mut self.row[next.to as usize]);
            if cost < best.cost {
                let [a, b, c] = [from, apex, next.to as usize].map(|corner| self.corners[corner]);
                if orient(a, b, c) > 0.0 && chain.allows([a, b, c]) {
                    *best = Under { cost, apex: arc.to };
                }
            }
        }
        let work = onward.len();
        self.arcs.push(arc);
        poller.poll(work)
    }

    /// The arcs from a corner, shortest span first.
    pub fn from(&self, corner: u32) -> &[Arc] {
        &self.arcs[self.ends[corner as usize + 1]..self.ends[corner as usize]]
    }

    pub fn find(&self, from: u32, to: u32) -> Option<Arc> {
        let arcs = self.from(from);
        arcs.binary_search_by_key(&to, |arc| arc.to).ok().map(|index| arcs[index])
    }

    /// Visits the chords of a plain chain's best triangulation under an arc, but not the arc itself.
    pub fn chords_under(&self, from: u32, arc: Arc, mut visit: impl FnMut([u32; 2])) {
        self.arcs_under(from, arc, |[from, to]| {
            if from + 1 < to {
                visit([from, to]);
            }
        });
    }

    /// The same for any chain, with the sides.
    pub fn arcs_under(&self, from: u32, arc: Arc, mut visit: impl FnMut([u32; 2])) {
        // A stack whose top is kept in `next`, so that small faces allocate nothing.
        let mut later = Vec::new();
        let mut next = Some((from, arc));
        while let Some((from, arc)) = next.take().or_else(|| later.pop()) {
            if arc.apex == NO_APEX {
                continue;
            }
            for [from, to] in [[from, arc.apex], [arc.apex, arc.to]] {
                visit([from, to]);
                if from + 1 < to {
                    later.extend(next.take());
                    next = Some((from, self.find(from, to).expect("an apex has both its arcs")));
                }
            }
        }
    }
}
