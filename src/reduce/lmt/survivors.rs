//! The edges of a graph that have not been dropped, and the triangles on each, found when needed.
//!
//! An apex of an edge is a common neighbour of its ends. Its triangle is taken for empty unless it
//! is seen to hold a neighbour of one of them. That misses no empty triangle, and lets through few others.

use super::neighbours::Neighbours;
use crate::geometry::{Edge, Graph, Point, orient};

pub struct Survivors<'a> {
    pub points: &'a [Point],
    pub graph: &'a Graph,
    pub neighbours: Neighbours,
    /// A bit for each slot.
    alive: Vec<u64>,
}

impl<'a> Survivors<'a> {
    /// It can answer only for edges between `wanted` points.
    pub fn new(points: &'a [Point], graph: &'a Graph, wanted: &[bool]) -> Self {
        let alive = vec![u64::MAX; graph.slot_count() / 64 + 1];
        Self { points, graph, neighbours: Neighbours::new(graph, wanted), alive }
    }

    pub fn drop_edge(&mut self, edge: Edge, slots: [u32; 2]) {
        self.neighbours.remove(edge);
        slots.iter().for_each(|&slot| self.alive[slot as usize / 64] &= !(1 << (slot % 64)));
    }

    pub fn into_alive(self) -> impl Fn(usize) -> bool + use<> {
        let alive = self.alive;
        move |slot| alive[slot / 64] >> (slot % 64) & 1 == 1
    }

    /// The first apex round an edge's first end, where it has this slot, whose triangle holds none of
    /// the neighbours before it. No empty triangle on that side is wider at the edge's second end.
    #[inline(always)]
    pub fn first_apex<const LEFT: bool>(&self, [a, b]: Edge, slot: u32) -> Option<u32> {
        let (fan, mut slot) = (self.graph.slots(a), slot as usize);
        let (start, end) = (self.points[a as usize], self.points[b as usize]);
        let turns = |from: Point, over: Point, to: Point| {
            if LEFT { orient(from, over, to) > 0.0 } else { orient(from, over, to) < 0.0 }
        };
        // The neighbour so far that is nearest to the edge in angle, seen from its second end.
        let mut blocker = None;
        loop {
            slot = if LEFT { self.next_alive(slot, &fan) } else { self.previous_alive(slot, &fan) };
            let apex = self.graph.link(slot).to();
            let point = self.points[apex as usize];
            if !turns(start, end, point) {
                return None;
            }
            if blocker.is_none_or(|blocker| turns(end, blocker, point)) {
                if self.neighbours.has([b, apex]) {
                    return Some(apex);
                }
                blocker = Some(point);
            }
        }
    }

    /// Round the fan, which must have a slot that is alive.
    #[inline(always)]
    fn next_alive(&self, slot: usize, fan: &std::ops::Range<usize>) -> usize {
        let mut next = slot + 1;
        loop {
            next = if next < fan.end { next } else { fan.start };
            let gap = (self.alive[next / 64] >> (next % 64)).trailing_zeros() as usize;
            if gap < 64 && next + gap < fan.end {
                return next + gap;
            }
            next += gap.min(64 - next % 64);
        }
    }

    #[inline(always)]
    fn previous_alive(&self, slot: usize, fan: &std::ops::Range<usize>) -> usize {
        let mut end = slot;
        loop {
            let last = if end > fan.start { end } else { fan.end } - 1;
            let gap = (self.alive[last / 64] << (63 - last % 64)).leading_zeros() as usize;
            if gap < 64 && fan.start + gap <= last {
                return last - gap;
            }
            end = last + 1 - gap.min(last % 64 + 1);
        }
    }
}
