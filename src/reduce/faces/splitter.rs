//! Walks round the faces of a graph.
//!
//! A corner is a fixed edge that leaves a point, with the wedge to its left up to the next fixed
//! edge. A point can have several corners in one face. Corners chain into cycles, and open edges
//! tie a face's outer cycle to those of its holes.

use std::ops::Range;

use super::Faces;
use crate::geometry::{Edge, Graph, Point, crosses, orient};
use crate::support::UnionFind;
use crate::support::control::{Pulse, Stoppable};

const UNSEEN: u32 = u32::MAX;

/// Collects one group of cycles that open edges tie together.
pub struct Splitter<'a> {
    points: &'a [Point],
    graph: &'a Graph,
    /// For each open slot that was reached, its corner's number within its group.
    corner_of_slot: Vec<u32>,
    boundary: Vec<Edge>,
    cycles: Vec<Range<usize>>,
    /// While gathering, open slots and their points. Afterwards, pairs of corners.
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
            chords: Vec::new(),
        }
    }

    pub fn has_reached(&self, slot: usize) -> bool {
        self.corner_of_slot[slot] != UNSEEN
    }

    pub fn gather(&mut self, point: u32, slot: usize, pulse: &mut Pulse) -> Stoppable<()> {
        self.boundary.clear();
        self.cycles.clear();
        self.chords.clear();
        self.trace_cycle(point, slot);
        let (mut read, mut written) = (0, 0);
        while let Some(&[from, slot]) = self.chords.get(read) {
            let to = self.graph.link(slot as usize).to();
            let twin = self.graph.slot(self.points, [to, from]).unwrap_or_default();
            if self.corner_of_slot[twin] == UNSEEN {
                self.trace_cycle(to, twin);
            }
            if from < to {
                self.chords[written] = [slot as usize, twin].map(|slot| self.corner_of_slot[slot]);
                written += 1;
            }
            read += 1;
            pulse.beat(16)?;
        }
        self.chords.truncate(written);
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
            slot = graph.slot(self.points, [next, point]).unwrap_or(first_arrival);
            point = next;
            if slot == first_arrival {
                return self.cycles.push(start..self.boundary.len());
            }
        }
    }

    fn claim(&mut self, point: u32, slot: usize) {
        self.corner_of_slot[slot] = self.boundary.len() as u32;
        self.chords.push([point, slot as u32]);
    }

    pub fn emit(&mut self, faces: &mut Faces, pulse: &mut Pulse) -> Stoppable<()> {
        if self.cycles.len() == 1 {
            faces.boundary.extend(&self.boundary);
            faces.chords.extend(&self.chords);
            faces.end_face();
            return Ok(());
        }
        let cycle_of = |corner: u32| self.cycles.partition_point(|c| c.end <= corner as usize);
        let is_outer: Vec<bool> = self.cycles.iter().map(|cycle| self.is_outer(cycle)).collect();
        // Only an open edge that crosses a fixed one can tie two faces together.
        let has_strays = is_outer.iter().filter(|&&outer| outer).count() > 1;
        let mut groups = UnionFind::new(self.cycles.len());
        for &chord in &self.chords {
            let [a, b] = chord.map(|corner| groups.leader(cycle_of(corner) as u32));
            if a != b && !(has_strays && self.crosses_boundary(chord, pulse)?) {
                groups.join(a, b);
            }
        }
        let leaders: Vec<u32> = (0..self.cycles.len() as u32).map(|c| groups.leader(c)).collect();
        let mut renumbered = vec![UNSEEN; self.boundary.len()];
        for outer in (0..self.cycles.len()).filter(|&cycle| is_outer[cycle]) {
            pulse.beat(self.chords.len())?;
            let is_member = |cycle: usize| leaders[cycle] == leaders[outer];
            let holes = (0..self.cycles.len()).filter(|&cycle| cycle != outer && is_member(cycle));
            let cycles: Vec<usize> = std::iter::once(outer).chain(holes).collect();
            if cycles.len() == 1 && self.cycles[outer].len() == 3 {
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
            let own =
                self.chords.iter().filter(|chord| chord.iter().all(|&c| is_member(cycle_of(c))));
            faces.chords.extend(own.map(|chord| chord.map(|corner| renumbered[corner as usize])));
            faces.end_face();
        }
        Ok(())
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

    fn crosses_boundary(&self, chord: [u32; 2], pulse: &mut Pulse) -> Stoppable<bool> {
        pulse.beat(self.boundary.len())?;
        let at = |index: u32| self.points[index as usize];
        let ends = chord.map(|corner| at(self.boundary[corner as usize][0]));
        Ok(self.boundary.iter().any(|edge| crosses(ends, edge.map(at))))
    }
}
