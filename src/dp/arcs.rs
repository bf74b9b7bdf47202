//! The classic polygon recurrence, over the chords that exist and no others.

use crate::geometry::{Point, orient, sorted};
use crate::support::control::{Pulse, Stoppable};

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
    pairs: Vec<u64>,
    /// For the corner in hand, the best so far under its chord to each other corner.
    row: Vec<(f64, u32)>,
}

/// No candidate can undercut this, which spares the inner loop a test.
const NO_CHORD: (f64, u32) = (f64::NEG_INFINITY, 0);

impl Arcs {
    pub fn solve(
        &mut self,
        corners: impl Iterator<Item = Point>,
        chords: impl Iterator<Item = [u32; 2]>,
        pulse: &mut Pulse,
    ) -> Stoppable<()> {
        self.corners.clear();
        self.corners.extend(corners);
        let count = self.corners.len();
        self.pairs.clear();
        let spanning = chords.map(sorted).filter(|[from, to]| from + 1 < *to);
        self.pairs.extend(spanning.map(|[from, to]| u64::from(from) << 32 | u64::from(to)));
        self.pairs.sort_unstable();
        self.pairs.dedup();
        self.arcs.clear();
        self.ends.clear();
        self.ends.resize(count + 1, 0);
        self.row.clear();
        self.row.resize(count, NO_CHORD);

        let mut end = self.pairs.len();
        for from in (0..count - 1).rev() {
            let own = self.pairs[..end].iter().rev().take_while(|&&pair| pair >> 32 == from as u64);
            let start = end - own.count();
            for &pair in &self.pairs[start..end] {
                self.row[pair as u32 as usize].0 = f64::INFINITY;
            }
            self.accept(from, Arc { to: from as u32 + 1, apex: 0, cost: 0.0 }, pulse)?;
            for index in start..end {
                let to = self.pairs[index] as u32;
                let (under, apex) = std::mem::replace(&mut self.row[to as usize], NO_CHORD);
                if under < f64::INFINITY {
                    let cost = under + self.corners[from].distance(self.corners[to as usize]);
                    self.accept(from, Arc { to, apex, cost }, pulse)?;
                }
            }
            self.ends[from] = self.arcs.len();
            end = start;
        }
        Ok(())
    }

    /// Records an arc, and offers its far corner as the apex of every longer chord.
    #[inline(never)]
    fn accept(&mut self, from: usize, arc: Arc, pulse: &mut Pulse) -> Stoppable<()> {
        let apex = arc.to as usize;
        let onward = &self.arcs[self.ends[apex + 1]..self.ends[apex]];
        for next in onward {
            let (cost, best) = (arc.cost + next.cost, &mut self.row[next.to as usize]);
            if cost < best.0
                && orient(self.corners[from], self.corners[apex], self.corners[next.to as usize])
                    > 0.0
            {
                *best = (cost, arc.to);
            }
        }
        let work = onward.len();
        self.arcs.push(arc);
        pulse.beat(work)
    }

    /// The arcs from a corner, shortest span first.
    pub fn from(&self, corner: u32) -> &[Arc] {
        &self.arcs[self.ends[corner as usize + 1]..self.ends[corner as usize]]
    }

    pub fn find(&self, from: u32, to: u32) -> Option<Arc> {
        let arcs = self.from(from);
        arcs.binary_search_by_key(&to, |arc| arc.to).ok().map(|index| arcs[index])
    }

    /// Visits the chords of the best triangulation under an arc, but not the arc itself.
    pub fn chords_under(&self, from: u32, arc: Arc, mut visit: impl FnMut([u32; 2])) {
        let mut later = Vec::new();
        let mut next = (from + 1 < arc.to).then_some((from, arc));
        while let Some((from, arc)) = next.take().or_else(|| later.pop()) {
            for [from, to] in [[from, arc.apex], [arc.apex, arc.to]] {
                if from + 1 < to {
                    visit([from, to]);
                    later.extend(next.take());
                    next = self.find(from, to).map(|arc| (from, arc));
                }
            }
        }
    }
}
