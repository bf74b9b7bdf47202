//! Walks round the faces of a graph.
//!
//! A corner is a fixed edge that leaves a point, with the wedge to its left up to the next fixed
//! edge. A point can have several corners in one face. Corners chain into cycles, and open edges
//! tie a face's outer cycle to those of its holes.

use std::ops::Range;

use super::Faces;
use crate::geometry::{Edge, Graph, Point, crosses, orient};
use crate::support::UnionFind;
use crate::support::control::{Poller, Stoppable};

const UNSEEN: u32 = u32::MAX;

/// Collects one group of cycles that open edges tie together.
pub struct Splitter<'a> {
    points: &'a [Point],
    graph: &'a Graph,
    /// For each open slot that was reached, its corner's number within its group.
    corner_of_slot: Vec<u32>,
    boundary: Vec<Edge>,
    cycles: Vec<Range<usize>>,
    /// The open slots in the group's corners, each after its point, in the order they were reached.
    open_slots: Vec<(u32, u32)>,
    /// The open edges, as pairs of corners.
    chords: Vec<[u32; 2]>,
}

impl<'a> Splitter<'a> {
    pub fn new(points: &'a [Point], graph: &'a Graph) -> Self {
        let corner_of_slot = vec![UNSEEN; graph.slot_count()];
        Self {
            points,
            graph,
            corner_of_slot,
            boundary: Vec::new(),
            cycles: Vec::new(),
            open_slots: Vec::new(),
            chords: Vec::new(),
        }
    }

    pub fn has_reached(&self, slot: usize) -> bool {
        self.corner_of_slot[slot] != UNSEEN
    }

    /// Collects the cycles that open edges lead to from this open slot, breadth first.
    pub fn gather(&mut self, point: u32, slot: usize, poller: &mut Poller) -> Stoppable<()> {
        self.boundary.clear();
        self.cycles.clear();
        self.open_slots.clear();
        self.chords.clear();
        self.trace_cycle(point, slot);
        let mut followed = 0;
        while let Some(&(from, slot)) = self.open_slots.get(followed) {
            let to = self.graph.link(slot as usize).to();
            let twin = self.graph.known_slot(self.points, [to, from]);
            if !self.has_reached(twin) {
                self.trace_cycle(to, twin);
            }
            if from < to {
                self.chords.push([slot as usize, twin].map(|slot| self.corner_of_slot[slot]));
            }
            followed += 1;
            poller.poll(16)?;
        }
        Ok(())
    }

    /// Follows the cycle through the corner that holds an open slot.
    fn trace_cycle(&mut self, mut point: u32, slot: usize) {
        let graph = self.graph;
        let start = self.boundary.len();
        let position = slot - graph.slots(point).start;
        let fixed_after = graph
            .slots(point)
            .cycle()
            .skip(position)
            .take(graph.slots(point).len())
            .find(|&slot| graph.link(slot).is_fixed());
        let Some(first_arrival) = fixed_after else {
            // A point with no fixed edge is a hole by itself.
            graph.slots(point).for_each(|slot| self.claim(point, slot));
            self.boundary.push([point, point]);
            return self.cycles.push(start..start + 1);
        };
        let mut slot = first_arrival;
        loop {
            // From the edge that arrives, clockwise through the wedge to the edge that leaves.
            let fan = graph.slots(point);
            loop {
                slot = if slot == fan.start { fan.end - 1 } else { slot - 1 };
                if graph.link(slot).is_fixed() {
                    break;
                }
                self.claim(point, slot);
            }
            let next = graph.link(slot).to();
            self.boundary.push([point, next]);
            slot = graph.known_slot(self.points, [next, point]);
            point = next;
            if slot == first_arrival {
                return self.cycles.push(start..self.boundary.len());
            }
        }
    }

    /// Puts an open slot in the corner that is being traced.
    fn claim(&mut self, point: u32, slot: usize) {
        self.corner_of_slot[slot] = self.boundary.len() as u32;
        self.open_slots.push((point, slot as u32));
    }

    /// Adds the faces of the group that was gathered last.
    pub fn emit(&self, faces: &mut Faces, poller: &mut Poller) -> Stoppable<()> {
        if self.cycles.len() == 1 {
            faces.boundary.extend(&self.boundary);
            faces.chords.extend(&self.chords);
            faces.end_face();
            return Ok(());
        }
        let outers: Vec<usize> =
            (0..self.cycles.len()).filter(|&cycle| self.is_outer(&self.cycles[cycle])).collect();
        // Only an open edge that crosses a fixed one can tie two faces together.
        let face_of = self.face_of_each_cycle(outers.len() > 1, poller)?;
        let mut renumbered = vec![UNSEEN; self.boundary.len()];
        for outer in outers {
            poller.poll(self.chords.len())?;
            let is_member = |cycle: usize| face_of[cycle] == face_of[outer];
            let holes = (0..self.cycles.len()).filter(|&cycle| cycle != outer && is_member(cycle));
            let cycles: Vec<usize> = std::iter::once(outer).chain(holes).collect();
            let is_triangle = cycles.len() == 1 && self.cycles[outer].len() == 3;
            if is_triangle {
                continue;
            }
            let first = faces.boundary.len();
            for cycle in cycles {
                if cycle != outer {
                    faces.holes.push((faces.boundary.len() - first) as u32);
                }
                for corner in self.cycles[cycle].clone() {
                    renumbered[corner] = (faces.boundary.len() - first) as u32;
                    faces.boundary.push(self.boundary[corner]);
                }
            }
            for chord in &self.chords {
                if chord.iter().all(|&corner| is_member(self.cycle_of(corner))) {
                    faces.chords.push(chord.map(|corner| renumbered[corner as usize]));
                }
            }
            faces.end_face();
        }
        Ok(())
    }

    fn cycle_of(&self, corner: u32) -> usize {
        self.cycles.partition_point(|cycle| cycle.end <= corner as usize)
    }

    /// A label for each cycle, which is the same for cycles that a chord inside a face joins.
    fn face_of_each_cycle(
        &self,
        chords_may_cross: bool,
        poller: &mut Poller,
    ) -> Stoppable<Vec<u32>> {
        let mut faces = UnionFind::new(self.cycles.len());
        for &chord in &self.chords {
            let [a, b] = chord.map(|corner| faces.leader(self.cycle_of(corner) as u32));
            if a != b && !(chords_may_cross && self.crosses_boundary(chord, poller)?) {
                faces.join(a, b);
            }
        }
        Ok((0..self.cycles.len() as u32).map(|cycle| faces.leader(cycle)).collect())
    }

    /// A hole's cycle, unlike an outer one, turns right or doubles back at its first point.
    fn is_outer(&self, cycle: &Range<usize>) -> bool {
        let at = |index: u32| self.points[index as usize];
        let edges = &self.boundary[cycle.clone()];
        let first = edges.iter().map(|edge| edge[0]).min_by(|&a, &b| at(a).order(at(b)));
        let turns = edges.iter().zip(edges.iter().cycle().skip(1));
        turns
            .filter(|(arriving, _)| Some(arriving[1]) == first)
            .all(|(&[a, b], &[_, c])| orient(at(a), at(b), at(c)) > 0.0)
    }

    fn crosses_boundary(&self, chord: [u32; 2], poller: &mut Poller) -> Stoppable<bool> {
        poller.poll(self.boundary.len())?;
        let at = |index: u32| self.points[index as usize];
        let ends = chord.map(|corner| at(self.boundary[corner as usize][0]));
        Ok(self.boundary.iter().any(|edge| crosses(ends, edge.map(at))))
    }
}
